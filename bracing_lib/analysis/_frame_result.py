"""What a solved space frame tells."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib.analysis._banded import Ints
from bracing_lib.analysis._mesh import FrameShape


@dataclass(frozen=True, eq=False)
class FrameResult:
    """Arrays over the nodes and members, by the numbers that the frame gave them."""

    points: Floats  # (nodes, 3)
    ends: Ints  # (members, 2)
    displacements: Floats  # (nodes, 6): x, y, z, and rotations about them
    reactions: Floats  # (nodes, 6)
    forces: Floats  # (members,), tension positive
    cautions: tuple[str, ...]  # where the theory is stretched; empty if it is not
    _moments: Floats = field(repr=False)
    _starts: Ints = field(repr=False)
    _buckle: Callable[[], tuple[float, Floats]] = field(repr=False)
    _shape: FrameShape | None = field(default=None, repr=False)

    @property
    def shape(self) -> FrameShape:
        """The displacements with the points between the nodes too."""
        assert self._shape is not None
        return self._shape

    @property
    def whole_mode(self) -> Floats:
        """`critical_mode` as shifts of all the points of `shape`."""
        return self._critical[1].reshape(-1, 6)[:, :3]

    def moments(self, member: int) -> Floats:
        """M_y (upright) and M_z (sideways) at the ends of a beam's parts; no rows for a bar."""
        check.count(0, len(self.ends) - 1, member=member)
        return self._moments[self._starts[member] : self._starts[member + 1]].reshape(-1, 2)

    @cached_property
    def _critical(self) -> tuple[float, Floats]:
        return self._buckle()

    @property
    def critical_factor(self) -> float:
        """The lowest factor on the loads at which the frame buckles.

        Slack rods stay slack, so with many of them this is a cautious value.
        """
        return self._critical[0]

    @property
    def critical_mode(self) -> Floats:
        """(nodes, 6), scaled so that the largest shift, at a node or between two, is 1."""
        return self._critical[1].reshape(-1, 6)[: len(self.points)]
