"""A frame's beams cut into parts, and the whole frame's shape with the points between its nodes."""

from dataclasses import dataclass
from functools import cached_property
from math import pi

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InstabilityError
from bracing_lib.analysis._banded import Ints

UNCUT = 0  # the `parts` of a pin-ended bar; a beam has at least one


def divide(points: Floats, ends: Ints, parts: Ints, bows: Floats) -> tuple[Floats, Ints, Ints]:
    """Cut the beams into parts. Returns all nodes, each part's two nodes, and each part's member."""
    owners = np.arange(len(parts)).repeat(parts)
    parts_before = parts.cumsum() - parts
    number = np.arange(len(owners)) - parts_before[owners] + 1  # within its beam, from 1
    is_first, is_last = number == 1, number == parts[owners]

    # Each part but a beam's last one ends at a new point, which lies on the beam's bow.
    beams = owners[~is_last]
    s = (number[~is_last] / parts[beams])[:, None]
    new_points = (1 - s) * points[ends[beams, 0]] + s * points[ends[beams, 1]] + np.sin(pi * s) * bows[beams]
    new_numbers = len(points) + np.cumsum(~is_last) - 1

    second = np.where(is_last, ends[owners, 1], new_numbers)
    first = np.where(is_first, ends[owners, 0], np.roll(second, 1))  # it starts where the one before ends
    return np.vstack([points, new_points]), np.column_stack([first, second]), owners


@dataclass(frozen=True, eq=False)
class FrameShape:
    """A loaded frame. Its points are the nodes, and then those between the parts of each beam."""

    points: Floats  # (points, 3)
    displacements: Floats  # (points, 3)
    forces: Floats  # (members,), tension positive
    ends: Ints  # (members, 2)
    parts: Ints  # (members,); UNCUT for a bar

    @cached_property
    def paths(self) -> list[list[int]]:
        """The points along each member, from its start to its end."""
        between = np.maximum(self.parts - 1, 0).tolist()
        paths, next_point = [], len(self.points) - sum(between)
        for (start, end), count in zip(self.ends.tolist(), between):
            paths.append([start, *range(next_point, next_point + count), end])
            next_point += count
        return paths


class Collapse(InstabilityError):
    """A frame gives way.

    Attributes:
        share: of the load, at the last state that is stable.
        shape: that state.
        mode: how each point then moves, as (points, 3); the largest shift is 1.
        member: the kind of member that gives way, such as "top chord", if a model has named it.
    """

    share: float
    shape: FrameShape
    mode: Floats
    member: str = ""

    @property
    def when(self) -> str:
        """The share in words, such as "at about 80 % of the load"."""
        if not self.share:
            return "under almost no load"
        return f"at about {min(100 * self.share, 99):.0f} % of the load"
