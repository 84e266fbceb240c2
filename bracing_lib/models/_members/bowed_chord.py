"""The forces on the purlins from a bowed chord whose compression varies along it.

After Biegus and Czepiżak (2017). s = x/L runs from 0 to 1. N is positive in compression, and a
sideways force is positive the way that a positive bow points (the paper's tables use the other
sign). Slopes are small, so sin φ is taken as the slope: at L/500 that is right to 0.004 %.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError


def _handed_over(V: Floats) -> Floats:
    """Each node's force: the sideways force V that arrives, less the one that leaves."""
    return -np.diff(V, prepend=0.0, append=0.0)


def _check_places(s: Floats) -> None:
    places = check.numbers("s", np.ravel(s))
    if places.min(initial=0) < 0 or places.max(initial=0) > 1:
        raise InputError(f"s runs from {places.min():g} to {places.max():g}; s = x/L must be from 0 to 1")


def purlin_forces(N: ArrayLike, offsets: ArrayLike, spacing: float) -> Floats:
    """The n + 1 forces on the purlins, by equilibrium of the nodes: the paper's (16).

    Args:
        N: the compression in each of n straight segments, in N.
        offsets: how far each of the n + 1 nodes is out of line, in mm. Slopes above 1 in 5 are refused.
        spacing: the length of a segment, in mm.
    """
    N = check.numbers("N", N)
    check.count(1, 1_000_000, segments=len(N))
    check.positive(spacing=spacing)
    slopes = np.diff(check.numbers("offsets", offsets, len(N) + 1)) / spacing
    if np.abs(slopes).max() > 0.2:
        raise InputError(
            f"offsets change by {np.abs(slopes).max() * spacing:g} mm over spacing = {spacing:g} mm, "
            f"above the limit of 1 in 5; for metres write {spacing:g} * u.m"
        )
    return _handed_over(N * slopes)


def collected_forces(V: Callable[[Floats], Floats], panels: int) -> Floats:
    """The forces on the purlins from a smooth chord with the sideways force V(s) = N·y′.

    Each purlin collects q = −V′ up to the middle of the next panel, and an eaves purlin also
    takes the end force. For a parabolic N and bow these are the paper's (14) and (15).

    Args:
        V: a function from s = x/L to the sideways force, in N.
        panels: how many spaces there are between the purlins.
    """
    check.count(1, 1_000_000, panels=panels)
    return _handed_over(check.numbers("V", V((np.arange(panels) + 0.5) / panels), panels))


@dataclass(frozen=True)
class BowedChord:
    """A symmetric chord whose compression is a parabola from N_end to N_mid and back.

    For m chords and a bracing that deflects, give the sums of their forces, and e_0 + δ for e_0.

    Args:
        span: in mm.
        panels: how many spaces there are between the purlins.
        e_0: the bow at midspan, in mm.
        N_mid: the compression at midspan, in N.
        N_end: the compression at the supports, in N; negative for tension.
        bow: its shape: "parabola" or "sine".
        truss: the force changes in steps: each panel has that at its end nearer to midspan.

    Example:
        With a constant force, each inner purlin gets the Eurocode's 8·N·e_0/L² over its 3 m:

        >>> from bracing_lib import units as u
        >>> from bracing_lib.models import BowedChord
        >>> chord = BowedChord(24 * u.m, 8, e_0=48, N_mid=180 * u.kN, N_end=180 * u.kN)
        >>> print(chord.purlin_forces().round().tolist())
        [-1260.0, 360.0, 360.0, 360.0, 360.0, 360.0, 360.0, 360.0, -1260.0]
    """

    span: float
    panels: int
    e_0: float
    N_mid: float
    N_end: float = 0.0
    bow: str = "parabola"
    truss: bool = False

    def __post_init__(self) -> None:
        check.length(span=self.span)
        check.count(2, 10_000, panels=self.panels)
        check.between(-self.span / 20, self.span / 20, e_0=self.e_0)
        check.finite(N_mid=self.N_mid, N_end=self.N_end)
        check.choice(("parabola", "sine"), bow=self.bow)
        check.flag(truss=self.truss)

    def force(self, s: Floats) -> Floats:
        """The smooth compression N, in N, at the places s = x/L."""
        _check_places(s)
        return self.N_end + (self.N_mid - self.N_end) * 4 * s * (1 - s)

    def offset(self, s: Floats) -> Floats:
        """The bow y, in mm, at the places s = x/L."""
        _check_places(s)
        return self.e_0 * (np.sin(np.pi * s) if self.bow == "sine" else 4 * s * (1 - s))

    def shear(self, s: Floats) -> Floats:
        """The sideways force V = N·y′, in N, at the places s = x/L; the paper's (8)."""
        slope, _ = self._derivatives(s)
        return self.force(s) * slope

    def load(self, s: Floats) -> Floats:
        """The load q = −(N·y′)′, in N/mm, at the places s = x/L; the paper's (9) and (13)."""
        slope, curvature = self._derivatives(s)
        growth = (self.N_mid - self.N_end) * 4 * (1 - 2 * s) / self.span
        return -growth * slope - self.force(s) * curvature

    def panel_forces(self) -> Floats:
        """The stepped compression of a truss, in N, for each panel."""
        nodes = np.linspace(0, 1, self.panels + 1)
        left_half = nodes[:-1] + nodes[1:] < 1
        return self.force(np.where(left_half, nodes[1:], nodes[:-1]))

    def purlin_forces(self) -> Floats:
        """The sideways force on each purlin, in N, from one eaves to the other."""
        if not self.truss:
            return collected_forces(self.shear, self.panels)
        offsets = self.offset(np.linspace(0, 1, self.panels + 1))
        return purlin_forces(self.panel_forces(), offsets, self.span / self.panels)

    def by_code(self) -> "BowedChord":
        """What EN 1993-1-1 assumes: a parabola, with the largest compression all along it."""
        N = max(self.N_mid, self.N_end, 0.0)
        return BowedChord(self.span, self.panels, self.e_0, N, N)

    def _derivatives(self, s: Floats) -> tuple[Floats, Floats]:
        _check_places(s)
        e, L = self.e_0, self.span
        if self.bow == "sine":
            return e * np.pi / L * np.cos(np.pi * s), -e * (np.pi / L) ** 2 * np.sin(np.pi * s)
        return 4 * e * (1 - 2 * s) / L, np.full(np.shape(s), -8 * e / L**2)


def rod_forces(loads: ArrayLike, spacing: float, bay: float) -> Floats:
    """The force in the taut rod of each panel, in N, by statics.

    Args:
        loads: the force on each purlin, in N.
        spacing: the distance between two purlins, in mm.
        bay: the distance between two girders, in mm.
    """
    F = check.numbers("loads", loads)
    check.count(2, 1_000_001, number_of_loads=len(F))
    check.between(20, np.inf, spacing=spacing)
    check.length(bay=bay)
    left_reaction = F @ np.linspace(1, 0, len(F))  # by the lever rule
    shear = left_reaction - np.cumsum(F[:-1])
    return np.abs(shear) * np.hypot(spacing, bay) / bay
