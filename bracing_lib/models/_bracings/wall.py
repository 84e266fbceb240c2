"""One X-braced bay standing upright: a wall bracing, or a vertical bracing between trusses."""

from dataclasses import dataclass
from math import hypot

import numpy as np

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib.analysis import PlaneTruss


@dataclass(frozen=True, eq=False)
class WallForces:
    """Forces from the horizontal load alone, in N, tension positive.

    Attributes:
        diagonals: the one that rises from the left foot, then the one from the right foot.
        columns: left, then right.
        strut: the eaves strut.
        sway: of the loaded corner, in mm.
        uplift: on the windward foundation.
    """

    diagonals: Floats
    columns: Floats
    strut: float
    sway: float
    uplift: float


@dataclass(frozen=True)
class WallBracing:
    """Two pinned columns, the eaves strut between their heads, and two diagonals.

    Args:
        height: of the columns, in mm.
        bay: the distance between them, in mm.
        A_column: the area of one column, in mm².
        A_strut: the area of the eaves strut, in mm².
        A_diagonal: the area of one diagonal, in mm².
        tension_only: the diagonals are rods, which go slack where they would be compressed.

    Example:
        A square bay with rods: the one that pulls carries √2 times the load.

        >>> from bracing_lib import units as u
        >>> from bracing_lib.models import WallBracing
        >>> wall = WallBracing(6 * u.m, 6 * u.m, A_column=7680, A_strut=1520, A_diagonal=707)
        >>> print((wall.solve(F=100 * u.kN).diagonals / u.kN).round(1).tolist())
        [141.4, 0.0]
    """

    height: float
    bay: float
    A_column: float
    A_strut: float
    A_diagonal: float
    tension_only: bool = True

    def __post_init__(self) -> None:
        check.length(height=self.height, bay=self.bay)
        check.area(least=100, A_column=self.A_column, A_strut=self.A_strut)
        check.area(A_diagonal=self.A_diagonal)
        check.flag(tension_only=self.tension_only)

    @property
    def diagonal_length(self) -> float:
        """From a foot to the opposite head, in mm."""
        return hypot(self.height, self.bay)

    @property
    def _truss(self) -> PlaneTruss:
        left_foot, right_foot, left_head, right_head = range(4)
        diagonals = [(left_foot, right_head), (right_foot, left_head)]
        columns = [(left_foot, left_head), (right_foot, right_head)]
        areas = [self.A_diagonal, self.A_diagonal, self.A_column, self.A_column, self.A_strut]
        return PlaneTruss(
            nodes=[(0, 0), (self.bay, 0), (0, self.height), (self.bay, self.height)],
            members=[*diagonals, *columns, (left_head, right_head)],
            EA=eurocode.E * np.array(areas),
            held=[(True, True), (True, True), (False, False), (False, False)],
            tension_only=[self.tension_only, self.tension_only, False, False, False],
        )

    def solve(self, F: float) -> WallForces:
        """The forces, in first order, from F in N at the head of the left column, positive to the right."""
        check.finite(F=F)
        result = self._truss.solve([(0, 0), (0, 0), (F, 0), (0, 0)])
        left_head, feet = result.displacements[2], result.reactions[:2]
        return WallForces(
            diagonals=result.forces[:2],
            columns=result.forces[2:4],
            strut=float(result.forces[4]),
            sway=float(left_head[0]),
            uplift=float(-feet[:, 1].min()),
        )

    def squeeze(self, N_Ed: float) -> Floats:
        """The diagonals' forces, in N, from a compression N_Ed on both columns. Rods just go slack."""
        check.not_negative(N_Ed=N_Ed)
        return self._truss.solve([(0, 0), (0, 0), (0, -N_Ed), (0, -N_Ed)]).forces[:2]
