"""The Eurocode's flat model of a transverse roof bracing."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from math import hypot

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InstabilityError
from bracing_lib.analysis import PlaneTruss

_MAX_PANELS = 200
_MAX_STEPS = 60
_TOLERANCE = 1e-9


def nodal_loads(total: float, panels: int) -> Floats:
    """A uniform load of resultant `total` as forces on the nodes; the end nodes take half."""
    check.finite(total=total)
    check.count(1, _MAX_PANELS, panels=panels)
    loads = np.full(panels + 1, total / panels)
    loads[[0, -1]] /= 2
    return loads


@dataclass(frozen=True, eq=False)
class BracingForces:
    """Member forces, tension positive. A slack rod has exactly 0."""

    chords: Floats  # (2, panels)
    purlins: Floats  # (panels + 1,)
    diagonals: Floats  # (panels, 2); [i, 0] joins node i of chord 0 to node i + 1 of chord 1
    deflections: Floats  # of chord 0's nodes from the line through its ends, towards chord 1
    loads: Floats  # what was applied to chord 0

    @property
    def bow(self) -> float:
        """Chord 0's largest deflection from the line through its ends: δ_q."""
        return float(np.abs(self.deflections).max())


@dataclass(frozen=True)
class Step:
    """One round of the iteration: a deflection, and the load that follows from it."""

    delta_q: float
    q_d: float


@dataclass(frozen=True, eq=False)
class Stabilised:
    """The converged result of EN 1993-1-1, 5.3.3(2)."""

    q_d: float
    delta_q: float
    e_0: float
    feedback: float  # the share of q_d that comes back through its own deflection; below 1
    steps: tuple[Step, ...]  # the first has the deflection from wind alone
    forces: BracingForces


@cache
def _layout(panels: int) -> tuple[np.ndarray, ...]:
    """Nodes on a unit grid, members, the kind of each member, and the held directions."""
    # Node 2i is node i of chord 0, and node 2i + 1 is node i of chord 1.
    grid = np.array([(i, chord) for i in range(panels + 1) for chord in (0, 1)], dtype=float)
    # Five kinds of member a panel: purlin, chord 0, chord 1, two diagonals. Then the last purlin.
    pattern = np.array([[0, 1], [0, 2], [1, 3], [0, 3], [1, 2]])
    members = (2 * np.arange(panels + 1)[:, None, None] + pattern).reshape(-1, 2)[:-4]
    held = np.zeros(grid.shape, dtype=bool)
    held[1] = held[-1, 1] = True
    return grid, members, np.arange(len(members)) % 5, held


def _limit(step_from: Callable[[float], Step], below: float) -> float:
    """The q_d that a slow iteration creeps up to, by bisection."""
    above = 2 * below
    while step_from(above).q_d > above:
        above *= 2
    while above - below > _TOLERANCE * above / 100:
        middle = (below + above) / 2
        if step_from(middle).q_d > middle:
            below = middle
        else:
            above = middle
    return above


@dataclass(frozen=True)
class RoofBracing:
    """A flat truss of two chords (the girders), purlins, and an X in each panel.

    Chord 0 takes the loads. Chord 1 has a pin at one end and a roller at the other.
    """

    span: float
    panels: int
    bay: float
    A_chord: float
    A_purlin: float
    A_diagonal: float
    tension_only: bool = True

    def __post_init__(self) -> None:
        check.count(1, _MAX_PANELS, panels=self.panels)
        check.length(span=self.span, bay=self.bay)
        check.area(least=100, A_chord=self.A_chord, A_purlin=self.A_purlin)
        check.area(A_diagonal=self.A_diagonal)
        check.flag(tension_only=self.tension_only)

    @property
    def spacing(self) -> float:
        """The length of a panel."""
        return self.span / self.panels

    @property
    def diagonal_length(self) -> float:
        return hypot(self.spacing, self.bay)

    @cached_property
    def _truss(self) -> PlaneTruss:
        grid, members, kind, held = _layout(self.panels)
        areas = np.array([self.A_purlin, *[self.A_chord] * 2, *[self.A_diagonal] * 2])
        rods = kind > 2 if self.tension_only else False
        return PlaneTruss(grid * (self.spacing, self.bay), members, eurocode.E * areas[kind], held, rods)

    def solve(self, loads: ArrayLike) -> BracingForces:
        """Forces from one load at each node of chord 0, positive towards chord 1."""
        loads = check.numbers("loads", loads, self.panels + 1)
        applied = np.zeros((2 * self.panels + 2, 2))
        applied[::2, 1] = loads
        result = self._truss.solve(applied)
        v = result.displacements[::2, 1]
        straight = v[0] + (v[-1] - v[0]) / self.panels * np.arange(self.panels + 1)
        by_panel = result.forces[:-1].reshape(-1, 5)
        return BracingForces(by_panel[:, 1:3].T, result.forces[::5], by_panel[:, 3:], v - straight, loads)

    def squeeze(self, N_Ed: float) -> Floats:
        """The diagonals' forces from N_Ed along both chords, which shortens them too.

        Rigid diagonals are compressed, on top of any other force. Rods just go slack.
        """
        check.not_negative(N_Ed=N_Ed)
        if self.tension_only:
            return np.zeros((self.panels, 2))
        applied = np.zeros((2 * self.panels + 2, 2))
        applied[:2, 0], applied[-2:, 0] = N_Ed, -N_Ed
        return self._truss.solve(applied).forces[:-1].reshape(-1, 5)[:, 3:]

    def iterate(self, N_Ed: float, m: float, wind: ArrayLike, steps: int) -> tuple[Step, ...]:
        """The first `steps` rounds of the iteration, whether they settle or run away."""
        check.count(1, _MAX_STEPS, steps=steps)
        step_from, _, _ = self._iteration(N_Ed, m, wind)
        done = [step_from(0.0)]
        while len(done) < steps:
            done.append(step_from(done[-1].q_d))
        return tuple(done)

    def stabilise(self, N_Ed: float, m: float, wind: ArrayLike) -> Stabilised:
        """Wind plus the stabilising load of m chords, each compressed by N_Ed.

        q_d acts the way that the wind bends the bracing. Its end reactions are not applied,
        which changes only the two eaves purlins. If 60 steps are not enough, the last step
        is the iteration's limit, found directly.
        """
        step_from, wind, unit = self._iteration(N_Ed, m, wind)
        feedback = eurocode.stabilising_load(m * N_Ed, 0.0, self.span, self.solve(unit).bow)
        if feedback > 1 - 1e-6:
            raise InstabilityError(
                f"The iteration runs away. Each 1 kN/m of q_d bends the bracing enough to add "
                f"{feedback:.2f} kN/m more, so no equilibrium exists: the bracing is too soft "
                f"and buckles together with the chords, at N_Ed = {N_Ed / feedback / 1000:.0f} kN "
                "each. Make it stiffer, or let it hold fewer girders."
            )
        steps = [step_from(0.0)]
        for _ in range(_MAX_STEPS):
            steps.append(step_from(steps[-1].q_d))
            if abs(steps[-1].q_d - steps[-2].q_d) <= _TOLERANCE * steps[-1].q_d:
                break
        else:
            steps.append(step_from(_limit(step_from, steps[-1].q_d)))
        last, e_0 = steps[-1], eurocode.bow_imperfection(self.span, m)
        forces = self.solve(wind + last.q_d * unit)
        return Stabilised(last.q_d, last.delta_q, e_0, feedback, tuple(steps), forces)

    def _iteration(
        self, N_Ed: float, m: float, wind: ArrayLike
    ) -> tuple[Callable[[float], Step], Floats, Floats]:
        """The rule that takes one q_d to the next, the wind loads, and the loads of q_d = 1."""
        check.not_negative(N_Ed=N_Ed)
        loads = check.numbers("wind", wind, self.panels + 1)
        e_0 = eurocode.bow_imperfection(self.span, m)
        unit = self._adverse_unit_load(loads)

        def step_from(q_d: float) -> Step:
            delta_q = self.solve(loads + q_d * unit).bow
            return Step(delta_q, eurocode.stabilising_load(m * N_Ed, e_0, self.span, delta_q))

        return step_from, loads, unit

    def solve_splice(self, N_Ed: float, m: float, wind: ArrayLike, node: int) -> BracingForces:
        """Wind plus the local force of 5.3.3(4), with all m chords spliced at one node."""
        check.count(0, self.panels, node=node)
        _, loads, unit = self._iteration(N_Ed, m, wind)
        loads[node] += np.sign(unit[0]) * m * eurocode.splice_force(N_Ed, m)
        return self.solve(loads)

    def solve_buckling_case(self, N_Ed: float, m: float, wind: ArrayLike) -> BracingForces:
        """The lecture's "buckling" case: wind plus one chord's α_m·N_Ed/100 at every node.

        The end nodes take half. The standard has this force at splices only: `solve_splice`.
        """
        _, loads, unit = self._iteration(N_Ed, m, wind)
        return self.solve(loads + eurocode.splice_force(N_Ed, m) * unit / self.spacing)

    def _adverse_unit_load(self, wind: Floats) -> Floats:
        """Nodal loads of q = 1 N/mm, acting the way that the wind bends the bracing."""
        direction = 1.0
        if wind.min() < 0:
            bent = self.solve(wind).deflections
            direction = 1.0 if bent.max() >= -bent.min() else -1.0
        return nodal_loads(direction * self.span, self.panels)
