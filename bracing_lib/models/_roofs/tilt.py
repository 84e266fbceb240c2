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
    """
    check.choice(("sine", "beam"), shape=shape)
    check.count(2, 40, panels=panels)
    check.not_negative(amplitude=amplitude)
    held_at = check.whole_numbers(1, panels - 1, "held_at", held_at)
    curve = np.zeros(panels + 1)
    for start, end in pairwise(sorted({0, *held_at, panels})):
        s = np.linspace(0, 1, end - start + 1)
        pinned_left, pinned_right = start == 0, end == panels
        if shape == "sine":
            part = np.sin(np.pi * s)
        elif pinned_left and pinned_right:
            part = 3.2 * (s - 2 * s**3 + s**4)
        elif pinned_left or pinned_right:
            s = s if pinned_left else 1 - s
            part = (s - 3 * s**3 + 2 * s**4) / 0.26  # 0.26 is the numerator's peak
        else:
            part = 16 * s**2 * (1 - s) ** 2
        curve[start : end + 1] = part
    return -amplitude * curve[1:-1].round(12)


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

    `sway` is the displacement of the inner bottom nodes, from `bottom_chord_shape` or
    `TrussGirder.sway`. It stays the same in every round, as in the paper.
    """
    if (bracing.span, bracing.panels) != (girder.span, girder.panels):
        raise InputError("The bracing and the girder must have the same span and number of panels")
    check.not_negative(P=P, e_0=e_0)
    check.between(1, np.inf, m=m)
    n = girder.panels + 1
    u_initial, u_bottom = girder.sine_bow(e_0), np.pad(check.numbers("sway", sway, n - 2), 1)
    external = np.zeros(n) if wind is None else check.numbers("wind", wind, n)
    per_mm = tilt_loads(girder, P, np.ones(n))
    u_elastic, steps = np.zeros(n), []
    for _ in range(500):
        steps.append(per_mm * (u_initial + u_elastic - u_bottom).round(9))
        forces = bracing.solve(external + m * steps[-1])
        if np.abs(forces.deflections - u_elastic).max() <= 1e-7 * forces.bow:
            return Tilted(u_initial, forces.deflections, u_bottom, steps[-1], tuple(steps), forces)
        u_elastic = forces.deflections
        if forces.bow > bracing.span:
            break
    raise InstabilityError(
        "The trusses lean further in every round: the bracing is too soft. "
        "Use thicker diagonals, or more bracings."
    )
