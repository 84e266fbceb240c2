"""A frame's beams cut into parts, and the whole frame's shape with the points between its nodes."""

from dataclasses import dataclass
from functools import cached_property
from math import pi

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InstabilityError
from bracing_lib.analysis._banded import Ints


def divide(points: Floats, ends: Ints, parts: Ints, bows: Floats) -> tuple[Floats, Ints, Ints]:
    """Cut the beams into parts. Returns all nodes, each part's two nodes, and each part's member."""
    owners = np.arange(len(parts)).repeat(parts)
    place = np.arange(len(owners)) - (parts.cumsum() - parts)[owners] + 1
    inner = place < parts[owners]
    s, member = (place / parts[owners])[inner, None], owners[inner]
    new = (1 - s) * points[ends[member, 0]] + s * points[ends[member, 1]] + np.sin(pi * s) * bows[member]
    second = np.where(inner, len(points) + inner.cumsum() - 1, ends[owners, 1])
    first = np.where(place == 1, ends[owners, 0], np.roll(second, 1))
    return np.vstack([points, new]), np.column_stack([first, second]), owners


@dataclass(frozen=True, eq=False)
class FrameShape:
    """A loaded frame. Its points are the nodes, and then those between the parts of each beam."""

    points: Floats  # (points, 3)
    displacements: Floats  # (points, 3)
    forces: Floats  # (members,), tension positive
    ends: Ints  # (members, 2)
    parts: Ints  # (members,); 0 for a bar

    @cached_property
    def paths(self) -> list[list[int]]:
        """The points along each member, from its start to its end."""
        between = np.maximum(self.parts - 1, 0)
        firsts = len(self.points) - between.sum() + between.cumsum() - between
        rows = zip(self.ends.tolist(), firsts.tolist(), between.tolist())
        return [[start, *range(first, first + count), end] for (start, end), first, count in rows]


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
