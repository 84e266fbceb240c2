"""The zones of pressure on a duo-pitch hall, for wind along its ridge."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import atan2, radians, tan

import numpy as np

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats

_STEEPEST, _TALLEST = radians(30), 5  # where the tables stop: the pitch, and the height over the length


@dataclass(frozen=True)
class WindZones:
    """Where each zone lies, and what a frame or a purlin gets from them. y runs from the windward gable.

    Args:
        span: the width of the gable, in mm.
        length: of the hall, in mm.
        h_eaves: from the ground to the eaves, in mm.
        h_ridge: from the ground to the ridge, in mm.
    """

    span: float
    length: float
    h_eaves: float
    h_ridge: float

    def __post_init__(self) -> None:
        check.length(span=self.span, length=self.length, h_eaves=self.h_eaves, h_ridge=self.h_ridge)
        self.c_pe  # noqa: B018 (it refuses a shape that the tables do not cover)

    @property
    def pitch(self) -> float:
        """Of the roof, in radians."""
        return atan2(self.h_ridge - self.h_eaves, self.span / 2)

    @property
    def is_flat(self) -> bool:
        """Whether the pitch is below 5°, so that the wind can press on the roof's far end."""
        return eurocode.roof_coefficients(self.pitch, pressing=True)["I"] > 0

    @property
    def e(self) -> float:
        """The length from which the zones are measured, in mm."""
        return eurocode.zone_length(self.span, self.h_ridge)

    @cached_property
    def c_pe(self) -> dict[str, float]:
        """The coefficient of each zone, from "A" to "I". Zone I has its suction."""
        return eurocode.wall_coefficients(self.h_ridge, self.length) | eurocode.roof_coefficients(self.pitch)

    @property
    def stretches(self) -> dict[str, tuple[float, float]]:
        """From which y to which each zone of the side walls and the roof reaches. A short hall lacks some."""
        e, far = self.e, self.length
        ends = {"A": (0, e / 5), "B": (e / 5, e), "C": (e, far)}
        ends |= {"F": (0, e / 10), "G": (0, e / 10), "H": (e / 10, e / 2), "I": (e / 2, far)}
        return {zone: (start, min(end, far)) for zone, (start, end) in ends.items() if start < far}

    @property
    def most_pressing(self) -> float:
        """The largest coefficient on the roof: the most pressure, or else the least suction."""
        roof = eurocode.roof_coefficients(self.pitch, pressing=True)
        return max(c_pe for zone, c_pe in roof.items() if zone in self.stretches)

    def on_frame(self, number: int, bay: float) -> float:
        """The mean coefficient on the roof that a frame carries. Its `number` is 0 at the windward gable.

        The purlins span one `bay`, and share each load between two frames by the lever rule.
        """
        share_of_F = 2 * (self.e / 4) / self.span
        at_the_edge = share_of_F * self.c_pe["F"] + (1 - share_of_F) * self.c_pe["G"]
        y, c_pe = self._along_roof(
            max(number - 1, 0) * bay, min((number + 1) * bay, self.length), at_the_edge
        )
        return float(np.average(c_pe, weights=1 - np.abs(y / bay - number)))

    def on_purlin(self, bay: float) -> float:
        """The even coefficient that would bend a purlin as much as the zones bend the worst one.

        That one is in the first `bay`, and runs through the worse of the zones F and G.
        """
        y, c_pe = self._along_roof(0, bay, min(self.c_pe["F"], self.c_pe["G"]))
        # The moment at each point of a simple span of length 1, from a unit load at each other point.
        s = y / bay
        influences = np.minimum.outer(s, s) * (1 - np.maximum.outer(s, s))
        return float(8 * (influences @ c_pe).min() / len(s))

    def _along_roof(self, start: float, end: float, at_the_edge: float) -> tuple[Floats, Floats]:
        """The middles of many equal pieces, and the mean coefficient on each."""
        borders = np.linspace(start, end, 202)
        rows = [(0.0, self.e / 10, at_the_edge), (self.e / 10, self.e / 2, self.c_pe["H"])]
        rows.append((self.e / 2, max(self.length, self.e), self.c_pe["I"]))
        summed = np.sum([c_pe * np.diff(borders.clip(low, high)) for low, high, c_pe in rows], axis=0)
        return (borders[:-1] + borders[1:]) / 2, summed / np.diff(borders)


@lru_cache(maxsize=16)  # each trial section of a hall asks again
def nearest_zones(span: float, length: float, h_eaves: float, h_ridge: float) -> WindZones:
    """Those of this shape, or of the nearest one that the tables cover."""
    least_eaves = h_ridge - span / 2 * tan(_STEEPEST)
    return WindZones(span, max(length, h_ridge / _TALLEST), max(h_eaves, least_eaves), h_ridge)
