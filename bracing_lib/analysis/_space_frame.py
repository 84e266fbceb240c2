"""A space frame of continuous beams, pin-ended bars and tension-only rods.

z points up. Put imperfections straight into the coordinates. Second-order theory here means
equilibrium in the deformed shape, for small strains and rotations up to about 0.1 rad. Only axial
forces change the stiffness, so lateral-torsional buckling of a beam is not found.
"""

import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import chain
from math import pi

import numpy as np

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError, InstabilityError, ValidityWarning
from bracing_lib.analysis import _elements
from bracing_lib.analysis._banded import Ints
from bracing_lib.analysis._equilibrium import Equations, largest
from bracing_lib.analysis._loading import VALID_ROTATION, Limit, largest_rotation, load_up
from bracing_lib.analysis._mesh import Collapse, FrameShape, divide

_DIRECTIONS = ("x", "y", "z", "rx", "ry", "rz")
_MAX_NODES = 40_000


def bowed_stiffness(A: float, I: float, L: float, e_0: float, N: float, E: float = 210_000.0) -> float:
    """Secant stiffness (EA)_eq of a pin-ended bar with a sine bow, under a compression N.

    Gremza and Zamorowski (2021), formula (4)
    """
    check.positive(A=A, I=I, L=L, N=N, E=E)
    check.not_negative(e_0=e_0)
    N_cr = pi**2 * E * I / L**2  # N
    if N_cr <= N:
        raise InstabilityError(f"N = {N:.0f} N is not below the bar's N_cr = {N_cr:.0f} N")
    e = e_0 / (1 - N / N_cr)  # mm
    Delta_A = N * L / (E * A)  # mm
    Delta_bow = pi**2 * (e**2 - e_0**2) / (4 * L)  # mm
    EA_eq = N * L / (Delta_A + Delta_bow)  # N
    return EA_eq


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


@lru_cache(maxsize=4)  # a slider often changes only the loads
def _prepare(
    nodes: bytes, table: bytes, held: tuple[int, ...], E: float, G: float, order: int
) -> tuple[Floats, Ints, Floats, np.ndarray, Equations]:
    """All that needs no loads: the points, each part's member and rigidities, and the equations."""
    points, members = np.frombuffer(nodes).reshape(-1, 3), np.frombuffer(table).reshape(-1, 11)
    ends, parts = members[:, :2].astype(np.intp), members[:, 2].astype(np.intp)
    mesh, pieces, owners = divide(points, ends, parts, members[:, 7:10])
    rigidities, rows = members[owners, 3:7] * (E, E, E, G), members[parts == 0]
    beams = _elements.beams(mesh, pieces, rigidities)
    bars = _elements.bars(mesh, ends[parts == 0], E * rows[:, 3])
    bowed = np.flatnonzero(rows[:, 7] * (order == 2))
    L, I, e_0 = bars.length[bowed], rows[bowed, 4], rows[bowed, 7]
    law = _elements.BarLaw(bars.k, rows[:, 10] > 0, bowed, pi**2 * E * I / L**2, pi**2 * e_0**2 / (4 * L))
    free = np.zeros((len(mesh), 6), dtype=bool)
    free[:, :3] = free[pieces.ravel(), 3:] = True  # only beams resist a node's rotation
    free.ravel()[list(held)] = False
    if not free.any():
        raise InputError("every direction is held, so there is nothing to solve")
    return mesh, owners, rigidities, free, Equations(mesh, beams, bars, law, free.ravel())


class SpaceFrame:
    """Add nodes, members, supports and loads, then `solve`. Each `add` returns a number."""

    def __init__(self, E: float = 210_000.0, G: float = 81_000.0) -> None:
        check.positive(E=E, G=G)
        self._E, self._G = E, G
        self._points: list[tuple[float, float, float]] = []
        self._names: list[str] = []
        # Rows of: start, end, parts (0 for a bar), A, I_y, I_z, I_t, bow (3 values), is a rod.
        self._members: list[tuple[float, ...]] = []
        self._held: list[int] = []
        self._loads: list[tuple[float, ...]] = []

    def add_node(self, x: float, y: float, z: float, name: str = "") -> int:
        if len(self._points) >= _MAX_NODES:
            raise InputError(f"The frame is too large: the limit is {_MAX_NODES:,} nodes")
        self._points.append((x, y, z))
        self._names.append(name or f"node {len(self._names)}")
        return len(self._points) - 1

    def add_beam(
        self,
        start: int,
        end: int,
        A: float,
        I_y: float,
        I_z: float,
        I_t: float,
        bow: Sequence[float] = (0.0, 0.0, 0.0),
        parts: int = 4,
    ) -> int:
        """A beam with rigid joints. I_y resists bending in its upright plane.

        `bow` is the (x, y, z) offset of its middle; the points between `parts` lie on a sine.
        """
        if type(parts) is not int or not 1 <= parts <= 64 or len(bow) != 3:
            raise InputError(f"parts = {parts!r}, bow = {bow!r}; give 1 to 64 parts and 3 offsets")
        self._members.append((start, end, parts, A, I_y, I_z, I_t, *bow, 0))
        return len(self._members) - 1

    def add_bar(
        self, start: int, end: int, A: float, tension_only: bool = False, bow: float = 0.0, I: float = 0.0
    ) -> int:
        """A pin-ended bar. With a `bow` and its I, it softens in a second-order analysis."""
        if bow and (tension_only or not I > 0):
            raise InputError("A bar with a bow needs I greater than zero, and cannot be tension-only")
        self._members.append((start, end, 0, A, I or 1.0, 1.0, 1.0, bow, 0, 0, tension_only))
        return len(self._members) - 1

    def hold(self, node: int, directions: str) -> None:
        """Support a node in directions such as "y z rx"."""
        self._check_node(node)
        for name in directions.split():
            check.choice(_DIRECTIONS, direction=name)
            self._held.append(6 * node + _DIRECTIONS.index(name))

    def load(self, node: int, x: float = 0.0, y: float = 0.0, z: float = 0.0) -> None:
        """Add a force to a node."""
        self._check_node(node)
        self._loads.append((node, x, y, z))

    def _check_node(self, node: int) -> None:
        if not isinstance(node, (int, np.integer)) or not 0 <= node < len(self._points):
            raise InputError(f"node = {node!r}; it must be from 0 to {len(self._points) - 1}")

    def solve(self, order: int = 2, warn: bool = True) -> FrameResult:
        """First- or second-order analysis. With `warn`, each caution is also a ValidityWarning."""
        check.choice((1, 2), order=order)
        points, members, ends, parts = self._arrays()
        loads = check.numbers("loads", [*chain(*self._loads)]).reshape(-1, 4)
        prepare = _prepare if len(members) < 500 else _prepare.__wrapped__  # large ones are not kept
        structure = points.tobytes(), members.tobytes(), tuple(self._held), self._E, self._G
        mesh, owners, rigidities, free, equations = prepare(*structure, order)
        beams, applied = equations.groups[0], np.zeros((len(mesh), 6))
        np.add.at(applied[:, :3], loads[:, 0].astype(np.intp), loads[:, 1:])

        def shape_of(u: Floats, N: Floats) -> FrameShape:
            forces = np.bincount(owners, N[: len(owners)], len(parts)) / np.maximum(parts, 1)
            forces[parts == 0] = N[len(owners) :]
            return FrameShape(mesh.copy(), u.reshape(-1, 6)[:, :3], forces, ends, parts)

        state = load_up(equations, applied.ravel(), order == 2)
        if isinstance(state, Limit):
            unloaded = np.zeros(free.size), np.zeros(len(equations.k))
            raise self._collapse(state, shape_of(*(state.state or unloaded)[:2]))

        rotation, shape = largest_rotation(state.u, equations.groups), shape_of(state.u, state.N)
        N_beams, cautions = state.N[: len(owners)], []
        if rotation > VALID_ROTATION:
            cautions.append(f"A member turns by {rotation:.2f} rad; the theory holds up to 0.1 rad.")
        if order == 2 and (-N_beams * beams.length**2 > 3 * rigidities[:, 1:3].min(axis=1)).any():
            cautions.append("A part of a beam carries over 30 % of its own Euler load; use more parts.")
        for caution in cautions if warn else []:
            warnings.warn(caution, ValidityWarning, stacklevel=2)
        return FrameResult(
            points=points,
            ends=ends,
            displacements=state.u.reshape(-1, 6)[: len(points)],
            reactions=(state.unbalanced.reshape(-1, 6) * ~free)[: len(points)],
            forces=shape.forces,
            cautions=tuple(cautions),
            _moments=_elements.end_moments(beams, rigidities, N_beams * (order == 2), state.u),
            _starts=np.append(0, parts.cumsum()),
            _buckle=lambda: equations.critical(state, order == 2),
            _shape=shape,
        )

    def unloaded(self) -> FrameShape:
        """The frame as it is built, without solving it."""
        points, members, ends, parts = self._arrays()
        mesh = divide(points, ends, parts, members[:, 7:10])[0]
        return FrameShape(mesh, np.zeros_like(mesh), np.zeros(len(ends)), ends, parts)

    def _arrays(self) -> tuple[Floats, Floats, Ints, Ints]:
        """The nodes and the members, checked; and the members' ends and parts."""
        points = check.numbers("coordinates", [*chain(*self._points)]).reshape(-1, 3)
        members = check.numbers("members", [*chain(*self._members)]).reshape(-1, 11)
        ends, parts = members[:, :2].astype(np.intp), members[:, 2].astype(np.intp)
        if not len(members) or ends.min() < 0 or ends.max() >= len(points):
            raise InputError(f"The frame needs members that join nodes 0 to {len(points) - 1}")
        if len(points) + np.maximum(parts - 1, 0).sum() > _MAX_NODES:
            raise InputError(f"The frame is too large: the limit is {_MAX_NODES:,} nodes, parts included")
        bad = (members[:, 3:7] <= 0).any(axis=1) | (points[ends[:, 0]] == points[ends[:, 1]]).all(axis=1)
        if bad.any():
            raise InputError(f"member {bad.argmax()}: its length, A and I must be greater than zero")
        return points, members, ends, parts

    def _collapse(self, limit: Limit, shape: FrameShape) -> Collapse:
        point, direction = divmod(largest(limit.mode), 6)
        if point < len(self._names):
            what = self._names[point]
        else:
            start, *_, end = next(path for path in shape.paths if point in path)
            what = f"the beam from {self._names[start]} to {self._names[end]}"
        moves = f"{'moves along' if direction < 3 else 'turns about'} {'xyz'[direction % 3]}"
        error = Collapse()
        error.share, error.shape, error.mode = limit.share, shape, limit.mode.reshape(-1, 6)[:, :3]
        error.args = (f"The structure {limit.reason}: {what} {moves}. It gives way {error.when}.",)
        return error
