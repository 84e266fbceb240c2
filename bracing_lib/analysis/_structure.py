"""All of a space frame that does not depend on its loads: its elements and its equations."""

from itertools import chain
from math import pi
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.caching import cached_by_value
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError
from bracing_lib.analysis import _elements
from bracing_lib.analysis._banded import Ints
from bracing_lib.analysis._equations import Equations
from bracing_lib.analysis._mesh import UNCUT, FrameShape, divide

MAX_NODES = 40_000


class FrameMember(NamedTuple):
    """A beam, or with no `parts` a bar. A bar's bow has no direction, and is kept in bow_x."""

    start: int
    end: int
    parts: int
    A: float
    I_y: float
    I_z: float = 1.0
    I_t: float = 1.0
    bow_x: float = 0.0
    bow_y: float = 0.0
    bow_z: float = 0.0
    tension_only: bool = False


# The columns of a table that has one FrameMember in each row.
_ENDS, _PARTS, _SECTION, _BOW, _TENSION_ONLY = slice(0, 2), 2, slice(3, 7), slice(7, 10), 10


def checked_arrays(
    nodes: list[tuple[float, float, float]], members: list[FrameMember]
) -> tuple[Floats, Floats]:
    """The nodes' coordinates, and the members as a table."""
    points = check.numbers("coordinates", [*chain(*nodes)]).reshape(-1, 3)
    table = check.numbers("members", [*chain(*members)]).reshape(-1, len(FrameMember._fields))
    ends = table[:, _ENDS].astype(np.intp)
    if not len(table) or ends.min() < 0 or ends.max() >= len(points):
        raise InputError(f"The frame needs members that join nodes 0 to {len(points) - 1}")
    points_between = np.maximum(table[:, _PARTS] - 1, 0).sum()
    if len(points) + points_between > MAX_NODES:
        raise InputError(f"The frame is too large: the limit is {MAX_NODES:,} nodes, parts included")
    has_no_section = (table[:, _SECTION] <= 0).any(axis=1)
    has_no_length = (points[ends[:, 0]] == points[ends[:, 1]]).all(axis=1)
    if (bad := has_no_section | has_no_length).any():
        raise InputError(f"member {bad.argmax()}: its length, A and I must be greater than zero")
    return points, table


class Mesh:
    """The frame with its beams cut into pieces. Each piece is one element, and so is each bar."""

    def __init__(self, nodes: Floats, table: Floats) -> None:
        self.ends = table[:, _ENDS].astype(np.intp)
        self.parts = table[:, _PARTS].astype(np.intp)
        self.points, self.pieces, self.owners = divide(nodes, self.ends, self.parts, table[:, _BOW])

    @property
    def is_bar(self) -> NDArray[np.bool_]:
        return self.parts == UNCUT

    def hinged(self, hinges: Ints) -> NDArray[np.bool_]:
        """For each end of each piece, whether it is among the `hinges`: rows of a beam and one of its nodes."""
        found = np.zeros(self.pieces.shape, dtype=bool)
        for beam, node in hinges.tolist():
            found |= (self.owners == beam)[:, None] & (self.pieces == node)
        return found

    def unloaded(self) -> FrameShape:
        elements = len(self.pieces) + np.count_nonzero(self.is_bar)
        return self.shape(np.zeros(6 * len(self.points)), np.zeros(elements))

    def shape(self, u: Floats, N: Floats) -> FrameShape:
        """From the points' displacements and the elements' forces. A beam gets the mean of its pieces."""
        in_pieces, in_bars = N[: len(self.pieces)], N[len(self.pieces) :]
        forces = np.bincount(self.owners, in_pieces, len(self.parts)) / np.maximum(self.parts, 1)
        forces[self.is_bar] = in_bars
        return FrameShape(
            self.points.copy(), u.reshape(-1, 6)[:, :3], forces, self.ends.copy(), self.parts.copy()
        )


class Structure(NamedTuple):
    mesh: Mesh
    beams: _elements.Elements
    rigidities: Floats  # EA, EI_y, EI_z and GI_t of each piece of a beam
    free: NDArray[np.bool_]  # (points, 6): the directions that are not held
    equations: Equations


@cached_by_value(4)  # a slider often changes only the loads
def prepare(
    nodes: Floats, table: Floats, held: Ints, hinges: Ints, E: float, G: float, second_order: bool
) -> Structure:
    mesh = Mesh(nodes, table)
    rigidities = table[mesh.owners, _SECTION] * (E, E, E, G)
    beams = _elements.beams(mesh.points, mesh.pieces, rigidities, mesh.hinged(hinges))

    is_bar = mesh.is_bar
    A, I, _, _ = table[is_bar, _SECTION].T
    bars = _elements.bars(mesh.points, mesh.ends[is_bar], E * A)
    bows = table[is_bar, _BOW][:, 0]
    bowed = np.flatnonzero(bows if second_order else [])
    L = bars.length[bowed]
    law = _elements.BarLaw(
        k=bars.k,
        rods=table[is_bar, _TENSION_ONLY] > 0,
        bowed=bowed,
        N_cr=pi**2 * E * I[bowed] / L**2,
        slack=pi**2 * bows[bowed] ** 2 / (4 * L),
    )

    free = np.zeros((len(mesh.points), 6), dtype=bool)
    free[:, :3] = True
    free[mesh.pieces.ravel(), 3:] = True  # only beams resist a node's rotation
    free.ravel()[held] = False
    if not free.any():
        raise InputError("every direction is held, so there is nothing to solve")
    return Structure(mesh, beams, rigidities, free, Equations(mesh.points, beams, bars, law, free.ravel()))
