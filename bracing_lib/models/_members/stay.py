"""A stay from a purlin down to the bottom flange of a girder."""

from dataclasses import dataclass
from math import cos, degrees, sin, tan

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError


@dataclass(frozen=True)
class Stay:
    """A bar from a purlin down to a girder's bottom flange. The rules are the lecture's, not clauses.

    Args:
        depth: of the girder, in mm.
        angle: between the stay and the purlin, in radians: from 45 * u.deg to 60 * u.deg.
        purlin_span: the distance between two girders, in mm.
    """

    depth: float
    angle: float
    purlin_span: float

    def __post_init__(self) -> None:
        check.length(depth=self.depth, purlin_span=self.purlin_span)
        check.finite(angle=self.angle)
        if not 45 <= round(degrees(self.angle), 6) <= 60:
            raise InputError(
                f"angle = {degrees(self.angle):g}°; a stay must lie at 45° to 60° (write 45 * u.deg)"
            )
        if self.L_2 <= 0:
            raise InputError(
                f"depth = {self.depth:g} mm is too much: the stays from two girders would cross. "
                f"The limit is {self.purlin_span / 2 * tan(self.angle):.0f} mm"
            )

    @property
    def L_1(self) -> float:
        """From the girder to where the stay meets the purlin."""
        return self.depth / tan(self.angle)

    @property
    def L_2(self) -> float:
        """The purlin's length between the stays at its two ends."""
        return self.purlin_span - 2 * self.L_1

    @property
    def length(self) -> float:
        """From the purlin to the flange, in mm."""
        return self.depth / sin(self.angle)

    @property
    def purlin_is_simple(self) -> bool:
        """Whether the purlin may be calculated as if the stays did not prop it."""
        return self.L_2 >= 8 * self.L_1 * (1 - 1e-9)

    def force(self, Q: float) -> float:
        """The push or pull in one stay that takes all of the flange's sideways force Q, in N."""
        check.not_negative(Q=Q)
        return Q / cos(self.angle)
