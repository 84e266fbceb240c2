"""A space frame of continuous beams, pin-ended bars and tension-only rods.

z points up. Put imperfections straight into the coordinates. Second-order theory here means
equilibrium in the deformed shape, for small strains and rotations up to about 0.1 rad. Only axial
forces change the stiffness, so lateral-torsional buckling of a beam is not found.
"""

import warnings
from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError, ValidityWarning
from bracing_lib.analysis import _elements
from bracing_lib.analysis._critical import critical
from bracing_lib.analysis._equations import State, largest
from bracing_lib.analysis._frame_result import FrameResult
from bracing_lib.analysis._loading import VALID_ROTATION, Limit, largest_rotation, load_up
from bracing_lib.analysis._mesh import UNCUT, Collapse, FrameShape
from bracing_lib.analysis._structure import MAX_NODES, FrameMember, Mesh, Structure, checked_arrays, prepare

_DIRECTIONS = ("x", "y", "z", "rx", "ry", "rz")
_MOST_MEMBERS_KEPT = 500  # a larger frame's equations take too much memory to remember


class NodalLoad(NamedTuple):
    node: int
    x: float
    y: float
    z: float


class SpaceFrame:
    """Add nodes, members, supports and loads, then `solve`. Each `add` returns a number.

    Args:
        E: Young's modulus of every member, in MPa.
        G: the shear modulus, in MPa.

    Attributes:
        nodes: the (x, y, z) of each node, in mm.
        elements: each beam and bar, as it was added.
        held: the supported directions. Direction d of a node, from x = 0 to rz = 5, is 6·node + d.
        hinges: each hinge, as the number of its beam and of its node.
        loads: each force, with its node.

    Example:
        A pinned column 5 m high carries 100 kN. It would buckle under Euler's 332 kN.

        >>> from bracing_lib.analysis import SpaceFrame
        >>> frame = SpaceFrame()
        >>> foot, head = frame.add_node(0, 0, 0), frame.add_node(0, 0, 5000)
        >>> column = frame.add_beam(foot, head, A=3000, I_y=9e6, I_z=4e6, I_t=1e5)
        >>> frame.hold(foot, "x y z rz")
        >>> frame.hold(head, "x y")
        >>> frame.load(head, z=-100_000)
        >>> round(frame.solve().critical_factor, 2)
        3.32
    """

    def __init__(self, E: float = 210_000.0, G: float = 81_000.0) -> None:
        check.positive(E=E, G=G)
        self._E, self._G = E, G
        self._names: list[str] = []
        self.nodes: list[tuple[float, float, float]] = []
        self.elements: list[FrameMember] = []
        self.held: list[int] = []
        self.hinges: list[tuple[int, int]] = []
        self.loads: list[NodalLoad] = []

    def add_node(self, x: float, y: float, z: float, name: str = "") -> int:
        """A node at x, y and z, in mm. An error calls it by its `name`."""
        if len(self.nodes) >= MAX_NODES:
            raise InputError(f"The frame is too large: the limit is {MAX_NODES:,} nodes")
        self.nodes.append((x, y, z))
        self._names.append(name or f"node {len(self._names)}")
        return len(self.nodes) - 1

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
        """A beam with rigid joints, between the nodes `start` and `end`.

        Args:
            A: its area, in mm².
            I_y: what resists bending in its upright plane, in mm⁴.
            I_z: what resists bending sideways, in mm⁴.
            I_t: its torsion constant, in mm⁴.
            bow: the (x, y, z) offset of its middle, in mm. The points between its parts lie on a sine.
            parts: how many elements it is cut into.
        """
        if type(parts) is not int or not 1 <= parts <= 64 or len(bow) != 3:
            raise InputError(f"parts = {parts!r}, bow = {bow!r}; give 1 to 64 parts and 3 offsets")
        self.elements.append(FrameMember(start, end, parts, A, I_y, I_z, I_t, bow[0], bow[1], bow[2]))
        return len(self.elements) - 1

    def add_bar(
        self, start: int, end: int, A: float, tension_only: bool = False, bow: float = 0.0, I: float = 0.0
    ) -> int:
        """A pin-ended bar between the nodes `start` and `end`.

        Args:
            A: its area, in mm².
            tension_only: it goes slack where it would be compressed.
            bow: how far its middle is from straight, in mm. This softens it in a second-order analysis.
            I: its second moment of area, in mm⁴; needed only with a bow.
        """
        if bow and (tension_only or not I > 0):
            raise InputError("A bar with a bow needs I greater than zero, and cannot be tension-only")
        self.elements.append(
            FrameMember(start, end, UNCUT, A, I or 1.0, bow_x=bow, tension_only=tension_only)
        )
        return len(self.elements) - 1

    def hinge(self, beam: int, node: int) -> None:
        """Let a `beam` turn freely in its upright plane at this `node`, which is one of its two ends."""
        check.count(0, len(self.elements) - 1, beam=beam)
        member = self.elements[beam]
        if member.parts == UNCUT or node not in (member.start, member.end):
            raise InputError(f"beam = {beam}, node = {node!r}; a hinge must be at one end of a beam")
        self.hinges.append((beam, node))

    def hold(self, node: int, directions: str) -> None:
        """Support a node in directions such as "y z rx", where rx is the rotation about x."""
        self._check_node(node)
        for name in directions.split():
            check.choice(_DIRECTIONS, direction=name)
            self.held.append(6 * node + _DIRECTIONS.index(name))

    def load(self, node: int, x: float = 0.0, y: float = 0.0, z: float = 0.0) -> None:
        """Add a force to a node, by its parts along x, y and z, in N."""
        self._check_node(node)
        self.loads.append(NodalLoad(node, x, y, z))

    def _check_node(self, node: int) -> None:
        if not isinstance(node, (int, np.integer)) or not 0 <= node < len(self.nodes):
            raise InputError(f"node = {node!r}; it must be from 0 to {len(self.nodes) - 1}")

    def solve(self, order: int = 2, warn: bool = True) -> FrameResult:
        """The forces and displacements.

        Raises Collapse if the frame does not stand, and ConvergenceError if the solver cannot tell.

        Args:
            order: 2 for equilibrium in the deformed shape, or 1 for the shape as built.
            warn: each of the result's cautions is also a ValidityWarning.
        """
        check.choice((1, 2), order=order)
        second_order = order == 2
        points, table = checked_arrays(self.nodes, self.elements)
        preparing = prepare if len(table) < _MOST_MEMBERS_KEPT else prepare.function
        held, hinges = np.array(self.held, np.intp), np.array(self.hinges, np.intp).reshape(-1, 2)
        structure = preparing(points, table, held, hinges, self._E, self._G, second_order)

        state = load_up(structure.equations, self._load_vector(structure.mesh), second_order)
        if isinstance(state, Limit):
            raise self._collapse(state, structure.mesh)

        result = _result(points, structure, state, second_order)
        if warn:
            for caution in result.cautions:
                warnings.warn(caution, ValidityWarning, stacklevel=2)
        return result

    def unloaded(self) -> FrameShape:
        """The frame as it is built, without solving it."""
        return Mesh(*checked_arrays(self.nodes, self.elements)).unloaded()

    def _load_vector(self, mesh: Mesh) -> Floats:
        """The load in each of the six directions of each point."""
        loads = check.numbers("loads", [*chain(*self.loads)]).reshape(-1, 4)
        applied = np.zeros((len(mesh.points), 6))
        np.add.at(applied[:, :3], loads[:, 0].astype(np.intp), loads[:, 1:])
        return applied.ravel()

    def _collapse(self, limit: Limit, mesh: Mesh) -> Collapse:
        shape = mesh.shape(limit.state.u, limit.state.N) if limit.state else mesh.unloaded()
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


def _result(nodes: Floats, structure: Structure, state: State, second_order: bool) -> FrameResult:
    shape = structure.mesh.shape(state.u, state.N)
    pieces = len(structure.rigidities)
    N_pieces = state.N[:pieces] if second_order else np.zeros(pieces)  # in first order they bend nothing
    reactions = np.where(structure.free, 0.0, state.unbalanced.reshape(-1, 6))
    return FrameResult(
        points=nodes,
        ends=shape.ends,
        displacements=state.u.reshape(-1, 6)[: len(nodes)],
        reactions=reactions[: len(nodes)],
        forces=shape.forces,
        cautions=_cautions(structure, state.u, N_pieces),
        _moments=_elements.end_moments(structure.beams, structure.rigidities, N_pieces, state.u),
        _starts=np.append(0, shape.parts.cumsum()),
        _buckle=lambda: critical(structure.equations, state, second_order),
        _shape=shape,
    )


def _cautions(structure: Structure, u: Floats, N_pieces: Floats) -> tuple[str, ...]:
    """Where the theory is stretched."""
    cautions = []
    rotation = largest_rotation(u, structure.equations.groups)
    if rotation > VALID_ROTATION:
        cautions.append(f"A member turns by {rotation:.2f} rad; the theory holds up to 0.1 rad.")
    weaker_EI = structure.rigidities[:, 1:3].min(axis=1)
    if (-N_pieces * structure.beams.length**2 > 3 * weaker_EI).any():
        cautions.append("A part of a beam carries over 30 % of its own Euler load; use more parts.")
    return tuple(cautions)
