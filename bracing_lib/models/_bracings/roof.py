"""The Eurocode's flat model of a transverse roof bracing.

Seen from above, the bracing is a truss. Its two chords are the top chords of two girders:

    loads    ↓     ↓     ↓     ↓
    chord 0  o-----o-----o-----o
             | \\ / | \\ / | \\ / |     purlins run across, with an X in each panel
             | / \\ | / \\ | / \\ |
    chord 1  o-----o-----o-----o
            pin              roller
"""

from dataclasses import dataclass
from functools import cache, cached_property
from math import hypot
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InstabilityError
from bracing_lib.analysis import PlaneTruss, TrussResult
from bracing_lib.models._bracings.iteration import (
    MOST_STEPS,
    NextStep,
    Step,
    first_steps,
    steps_until_settled,
)

_MAX_PANELS = 200
_PURLIN, _CHORD_0, _CHORD_1, _DIAGONAL = range(4)  # the kinds of member
_ALONG, _ACROSS = 0, 1  # the directions: along the chords, and along the purlins


def nodal_loads(total: float, panels: int) -> Floats:
    """A uniform load as forces on the nodes, in N. The two end nodes take half as much as the others.

    Args:
        total: the whole load, in N.
        panels: how many spaces there are between the nodes.
    """
    check.finite(total=total)
    check.count(1, _MAX_PANELS, panels=panels)
    loads = np.full(panels + 1, total / panels)
    loads[[0, -1]] /= 2
    return loads


@dataclass(frozen=True, eq=False)
class BracingForces:
    """The forces in a roof bracing, in N, tension positive. A slack rod has exactly 0.

    Attributes:
        chords: a row for chord 0 and a row for chord 1, each with a force for every panel.
        purlins: one for each node.
        diagonals: two for each panel. [i, 0] joins node i of chord 0 to node i + 1 of chord 1.
        deflections: of chord 0's nodes from the line through its ends, towards chord 1, in mm.
        loads: what was applied to chord 0's nodes.
    """

    chords: Floats
    purlins: Floats
    diagonals: Floats
    deflections: Floats
    loads: Floats

    @property
    def bow(self) -> float:
        """Chord 0's largest deflection from the line through its ends: δ_q, in mm."""
        return float(np.abs(self.deflections).max())


@dataclass(frozen=True, eq=False)
class Stabilised:
    """Where the iteration of EN 1993-1-1, 5.3.3(2) settles.

    Attributes:
        q_d: the stabilising load, in N/mm, which is also kN/m.
        delta_q: the bracing's deflection under it and the wind, in mm.
        e_0: the bow that the chords had to begin with, in mm.
        feedback: r, the share of q_d that comes back through its own deflection; below 1.
        steps: the rounds. The first has the deflection from the wind alone. If 60 are not
            enough, one more jumps to the limit.
        forces: under the wind and q_d.
    """

    q_d: float
    delta_q: float
    e_0: float
    feedback: float
    steps: tuple[Step, ...]
    forces: BracingForces


class _Layout(NamedTuple):
    """A bracing whose panels are unit squares. The nodes of chord 0 and of chord 1 take turns."""

    nodes: Floats
    members: np.ndarray
    kinds: np.ndarray
    held: np.ndarray


@cache
def _layout(panels: int) -> _Layout:
    nodes = np.array([(i, chord) for i in range(panels + 1) for chord in (0, 1)], dtype=float)
    members = []
    for i in range(panels + 1):
        on_0, on_1 = 2 * i, 2 * i + 1
        members.append((on_0, on_1, _PURLIN))
        if i < panels:
            next_on_0, next_on_1 = on_0 + 2, on_1 + 2
            members += [(on_0, next_on_0, _CHORD_0), (on_1, next_on_1, _CHORD_1)]
            members += [(on_0, next_on_1, _DIAGONAL), (on_1, next_on_0, _DIAGONAL)]
    held = np.zeros(nodes.shape, dtype=bool)
    held[1] = True  # the pin
    held[-1, _ACROSS] = True  # the roller
    table = np.array(members)
    return _Layout(nodes, table[:, :2].copy(), table[:, 2], held)


@dataclass(frozen=True)
class RoofBracing:
    """A flat truss of two chords (the girders), purlins, and an X in each panel.

    Chord 0 takes the loads. Chord 1 has a pin at one end and a roller at the other.

    Args:
        span: of the girders, in mm.
        panels: how many X's there are, up to 200.
        bay: the distance between the two girders, in mm.
        A_chord: the area of one chord, in mm².
        A_purlin: the area of one purlin, in mm².
        A_diagonal: the area of one diagonal, in mm².
        tension_only: the diagonals are rods, which go slack where they would be compressed.

    Example:
        Rods of 25 mm hold 6.5 girders, each compressed by 302 kN, in a wind of 46.6 kN:

        >>> from bracing_lib import units as u
        >>> from bracing_lib.models import RoofBracing, nodal_loads
        >>> bracing = RoofBracing(22.2 * u.m, 6, 6 * u.m, A_chord=3080, A_purlin=4590, A_diagonal=491)
        >>> result = bracing.stabilise(N_Ed=302 * u.kN, m=6.5, wind=nodal_loads(46.6 * u.kN, 6))
        >>> print(f"q_d = {result.q_d:.2f} kN/m; a rod pulls {result.forces.diagonals.max() / u.kN:.1f} kN")
        q_d = 1.29 kN/m; a rod pulls 36.8 kN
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
        """The length of a panel, in mm."""
        return self.span / self.panels

    @property
    def diagonal_length(self) -> float:
        """From corner to corner of a panel, in mm."""
        return hypot(self.spacing, self.bay)

    def stabilise(self, N_Ed: float, m: float, wind: ArrayLike) -> Stabilised:
        """The wind, plus the stabilising load q_d of the bowed chords that the bracing holds.

        q_d bends the bracing, which bows the chords further, which raises q_d. So it is found by
        going round until it settles. Raises InstabilityError if it never would.

        q_d acts the way that the wind bends the bracing. Its two end reactions are not applied,
        which changes only the eaves purlins.

        Args:
            N_Ed: the compression in one chord, in N.
            m: how many chords the bracing holds. It may be a fraction, if bracings share one.
            wind: a force for each node of chord 0, in N; `nodal_loads` makes such a list.
        """
        wind = self._checked_wind(N_Ed, wind)
        e_0 = eurocode.bow_imperfection(self.span, m)
        unit_load = self._unit_load(wind)

        # Bend the bracing with 1 N/mm. How many N/mm does that bend alone call for? The ratio has no unit.
        unit_deflection = self.solve(unit_load).bow
        feedback = eurocode.stabilising_load(m * N_Ed, e_0=0.0, L=self.span, delta_q=unit_deflection)
        if feedback > 1 - 1e-6:  # 1 or more, to within rounding
            raise InstabilityError(
                f"The iteration runs away. Each 1 kN/m of q_d bends the bracing enough to add "
                f"{feedback:.2f} kN/m more, so no equilibrium exists: the bracing is too soft "
                f"and buckles together with the chords, at N_Ed = {N_Ed / feedback / 1000:.0f} kN "
                "each. Make it stiffer, or let it hold fewer girders."
            )

        steps = steps_until_settled(self._one_round(m * N_Ed, e_0, wind, unit_load))
        settled = steps[-1]
        forces = self.solve(wind + settled.q_d * unit_load)
        return Stabilised(settled.q_d, settled.delta_q, e_0, feedback, tuple(steps), forces)

    def _one_round(self, N_Ed_sum: float, e_0: float, wind: Floats, unit_load: Floats) -> NextStep:
        """Returns the function that makes one round of the iteration, for these loads."""

        def next_step(q_d: float) -> Step:
            delta_q = self.solve(wind + q_d * unit_load).bow  # load the bracing, and see how far it bends
            new_q_d = eurocode.stabilising_load(N_Ed_sum, e_0, self.span, delta_q)
            return Step(delta_q, new_q_d)

        return next_step

    def _checked_wind(self, N_Ed: float, wind: ArrayLike) -> Floats:
        check.not_negative(N_Ed=N_Ed)
        return check.numbers("wind", wind, self.panels + 1)

    def _unit_load(self, wind: Floats) -> Floats:
        """The nodal forces of a load of 1 N/mm, acting the way that the wind bends the bracing."""
        towards_chord_1 = nodal_loads(total=1.0 * self.span, panels=self.panels)
        if wind.min() >= 0:
            return towards_chord_1
        bent = self.solve(wind).deflections
        return towards_chord_1 if bent.max() >= -bent.min() else -towards_chord_1

    def iterate(self, N_Ed: float, m: float, wind: ArrayLike, steps: int) -> tuple[Step, ...]:
        """The first `steps` rounds, up to 60, even if they run away. N_Ed, m and wind are as in `stabilise`."""
        check.count(1, MOST_STEPS, steps=steps)
        wind = self._checked_wind(N_Ed, wind)
        e_0 = eurocode.bow_imperfection(self.span, m)
        next_step = self._one_round(m * N_Ed, e_0, wind, self._unit_load(wind))
        return tuple(first_steps(next_step, steps))

    def solve_splice(self, N_Ed: float, m: float, wind: ArrayLike, node: int) -> BracingForces:
        """Wind plus the local force of 5.3.3(4), with all m chords spliced at one `node`, counted from 0.

        N_Ed, m and wind are as in `stabilise`.
        """
        check.count(0, self.panels, node=node)
        loads = self._checked_wind(N_Ed, wind)
        way = np.sign(self._unit_load(loads)[0])
        loads[node] += way * m * eurocode.splice_force(N_Ed, m)
        return self.solve(loads)

    def solve_buckling_case(self, N_Ed: float, m: float, wind: ArrayLike) -> BracingForces:
        """The lecture's "buckling" case: wind plus one chord's α_m·N_Ed/100 at every node.

        The end nodes take half. The standard has this force at splices only: `solve_splice`.
        N_Ed, m and wind are as in `stabilise`.
        """
        wind = self._checked_wind(N_Ed, wind)
        q = eurocode.splice_force(N_Ed, m) / self.spacing
        return self.solve(wind + q * self._unit_load(wind))

    def solve(self, loads: ArrayLike) -> BracingForces:
        """The forces from `loads`: one for each node of chord 0, in N, positive towards chord 1."""
        loads = check.numbers("loads", loads, self.panels + 1)
        applied = np.zeros((self.panels + 1, 2, 2))  # by node, by chord, and by direction
        applied[:, 0, _ACROSS] = loads  # at every node, on chord 0, across the bay
        result = self._truss.solve(applied)

        moved = result.displacements.reshape(applied.shape)[:, 0, _ACROSS]
        straight = moved[0] + (moved[-1] - moved[0]) * np.arange(self.panels + 1) / self.panels
        return BracingForces(
            chords=np.array([self._forces_in(_CHORD_0, result), self._forces_in(_CHORD_1, result)]),
            purlins=self._forces_in(_PURLIN, result),
            diagonals=self._forces_in(_DIAGONAL, result).reshape(-1, 2),
            deflections=moved - straight,
            loads=loads,
        )

    def squeeze(self, N_Ed: float) -> Floats:
        """The diagonals' forces, in N, from a compression N_Ed along both chords, which shortens them too.

        Rigid diagonals are compressed, on top of any other force. Rods just go slack.
        """
        check.not_negative(N_Ed=N_Ed)
        if self.tension_only:
            return np.zeros((self.panels, 2))
        applied = np.zeros((self.panels + 1, 2, 2))
        applied[0, :, _ALONG] = N_Ed
        applied[-1, :, _ALONG] = -N_Ed
        return self._forces_in(_DIAGONAL, self._truss.solve(applied)).reshape(-1, 2)

    @cached_property
    def _truss(self) -> PlaneTruss:
        layout = _layout(self.panels)
        area_of_kind = np.array([self.A_purlin, self.A_chord, self.A_chord, self.A_diagonal])
        return PlaneTruss(
            nodes=layout.nodes * (self.spacing, self.bay),
            members=layout.members,
            EA=eurocode.E * area_of_kind[layout.kinds],
            held=layout.held,
            tension_only=(layout.kinds == _DIAGONAL) if self.tension_only else False,
        )

    def _forces_in(self, kind: int, result: TrussResult) -> Floats:
        return result.forces[_layout(self.panels).kinds == kind]
