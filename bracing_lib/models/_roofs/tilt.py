"""The flat bracing under leaning trusses, after Niewiadomski and Zamorowski (2017).

Sideways displacements are positive the way the top chord bows, so a bottom chord's are negative.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError, InstabilityError
from bracing_lib.models._bracings.roof import BracingForces, RoofBracing
from bracing_lib.models._roofs.truss_girder import TrussGirder


def tilt_force(P: float, Delta_u: float, h: float) -> float:
    """Force H on the bracing from a load P on a post that leans by Δu over its height h.

    Niewiadomski and Zamorowski (2017), formula (1)

    Args:
        P: the load on the post, in N.
        Delta_u: how far its head is to the side of its foot, in mm.
        h: its height, in mm.
    """
    check.finite(P=P, Delta_u=Delta_u)
    check.length(h=h)
    H = P * Delta_u / h  # N
    return H


def tilt_loads(girder: TrussGirder, P: float, lean: Floats) -> Floats:
    """`tilt_force` at each node of a truss whose posts lean by `lean`."""
    posts = zip(lean.tolist(), girder.depths.tolist())
    return np.array([tilt_force(P, Delta_u, h) for Delta_u, h in posts])


def bottom_chord_shape(shape: str, panels: int, held_at: Sequence[int], amplitude: float) -> Floats:
    """An assumed displacement of the inner bottom nodes, away from the bow.

    "sine" is a half wave between supports: K1 with no vertical bracing, K2 with some.
    "beam" (K3) is a uniformly loaded beam, pinned at the eaves and fixed at each vertical bracing.

    Args:
        shape: "sine" or "beam".
        panels: of the truss.
        held_at: the nodes with a vertical bracing, counted from 0 at the eaves.
        amplitude: the largest displacement, in mm.
    """
    check.choice(("sine", "beam"), shape=shape)
    check.count(2, 40, panels=panels)
    check.not_negative(amplitude=amplitude)
    held_at = check.whole_numbers(1, panels - 1, "held_at", held_at)
    curve = np.zeros(panels + 1)
    for start, end in pairwise(sorted({0, *held_at, panels})):
        s = np.linspace(0, 1, end - start + 1)
        if shape == "sine":
            curve[start : end + 1] = np.sin(np.pi * s)
        else:
            curve[start : end + 1] = _beam_shape(s, pinned_left=start == 0, pinned_right=end == panels)
    return -amplitude * curve[1:-1].round(12)


def _beam_shape(s: Floats, pinned_left: bool, pinned_right: bool) -> Floats:
    """The deflection of a uniformly loaded beam, scaled to a peak of 1. An end that is not pinned is fixed."""
    if pinned_left and pinned_right:
        return 3.2 * (s - 2 * s**3 + s**4)
    if not pinned_left and not pinned_right:
        return 16 * s**2 * (1 - s) ** 2
    from_pin = s if pinned_left else 1 - s
    return (from_pin - 3 * from_pin**3 + 2 * from_pin**4) / 0.26


@dataclass(frozen=True, eq=False)
class Tilted:
    """Arrays over the nodes of one truss, and the forces in the bracing from all m of them."""

    u_initial: Floats  # the top chord's bow
    u_elastic: Floats  # the bracing's deflection
    u_bottom: Floats
    H: Floats
    steps: tuple[Floats, ...]  # H in each round, starting with a rigid bracing
    forces: BracingForces


def tilt(
    bracing: RoofBracing,
    girder: TrussGirder,
    P: float,
    m: float,
    e_0: float,
    sway: ArrayLike,
    wind: ArrayLike | None = None,
) -> Tilted:
    """Iterate the tilt forces of m trusses with the bracing's deflection.

    Args:
        bracing: the flat bracing that holds the trusses.
        girder: one truss, with the same span and panels.
        P: the load on each inner top node, in N.
        m: how many trusses the bracing holds.
        e_0: the top chords' sine bow, in mm.
        sway: the displacement of the inner bottom nodes, in mm, from `bottom_chord_shape` or
            `TrussGirder.sway`. It stays the same in every round, as in the paper.
        wind: a force for each node of the bracing, in N.
    """
    if (bracing.span, bracing.panels) != (girder.span, girder.panels):
        raise InputError("The bracing and the girder must have the same span and number of panels")
    check.not_negative(P=P, e_0=e_0)
    check.between(1, np.inf, m=m)
    n = girder.panels + 1
    u_initial = girder.sine_bow(e_0)
    u_bottom = np.pad(check.numbers("sway", sway, n - 2), 1)  # the ends do not move
    external = np.zeros(n) if wind is None else check.numbers("wind", wind, n)
    H_per_mm = tilt_loads(girder, P, np.ones(n))

    u_elastic, steps = np.zeros(n), []  # the bracing starts rigid
    for _ in range(500):
        lean = u_initial + u_elastic - u_bottom
        H = H_per_mm * lean.round(9)
        steps.append(H)
        forces = bracing.solve(external + m * H)
        has_settled = np.abs(forces.deflections - u_elastic).max() <= 1e-7 * forces.bow
        if has_settled:
            return Tilted(u_initial, forces.deflections, u_bottom, H, tuple(steps), forces)
        if forces.bow > bracing.span:
            break
        u_elastic = forces.deflections
    raise InstabilityError(
        "The trusses lean further in every round: the bracing is too soft. "
        "Use thicker diagonals, or more bracings."
    )
