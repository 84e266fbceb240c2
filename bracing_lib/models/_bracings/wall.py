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
    """Forces from the horizontal load alone, tension positive."""

    diagonals: Floats  # rising from the left foot, then rising from the right foot
    columns: Floats  # left, right
    strut: float
    sway: float  # of the loaded corner
    uplift: float  # on the windward foundation


@dataclass(frozen=True)
class WallBracing:
    """Two pinned columns, the eaves strut between their heads, and two diagonals."""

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
        return hypot(self.height, self.bay)

    @property
    def _truss(self) -> PlaneTruss:
        return PlaneTruss(
            nodes=[(0, 0), (self.bay, 0), (0, self.height), (self.bay, self.height)],
            members=[(0, 3), (1, 2), (0, 2), (1, 3), (2, 3)],
            EA=eurocode.E * np.array([*[self.A_diagonal] * 2, *[self.A_column] * 2, self.A_strut]),
            held=[(True, True)] * 2 + [(False, False)] * 2,
            tension_only=[self.tension_only] * 2 + [False] * 3,
        )

    def solve(self, F: float) -> WallForces:
        """F acts at the head of the left column, positive to the right."""
        check.finite(F=F)
        result = self._truss.solve([(0, 0), (0, 0), (F, 0), (0, 0)])
        N, sway = result.forces, float(result.displacements[2, 0])
        return WallForces(N[:2], N[2:4], float(N[4]), sway, float(-result.reactions[:2, 1].min()))

    def squeeze(self, N_Ed: float) -> Floats:
        """The diagonals' forces from N_Ed on both columns. Rods just go slack."""
        check.not_negative(N_Ed=N_Ed)
        return self._truss.solve([(0, 0), (0, 0), (0, -N_Ed), (0, -N_Ed)]).forces[:2]
