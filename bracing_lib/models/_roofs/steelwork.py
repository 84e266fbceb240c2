"""A space frame that knows what its members are, and how trusses and bracings are put together.

x runs along the span, y along the hall and z up. The roof by itself and the whole hall are both built with it.
"""

from collections.abc import Container, Sequence
from itertools import pairwise
from math import dist
from typing import NamedTuple

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.analysis import FrameResult, SpaceFrame
from bracing_lib.sections import section

LOCAL_BOW = 1 / 200  # EN 1993-1-1, Table 5.1, curve c


class Member(NamedTuple):
    kind: str  # such as "column" or "roof diagonal"
    section: str
    bay: int = 0  # for a member that runs along the hall, counted from 1


class Bar(NamedTuple):
    """What a pin-ended member is made of. With a bow, as a share of its length, it needs its I."""

    kind: str
    section: str
    A: float
    tension_only: bool = False
    bow: float = 0.0
    I: float = 0.0

    @staticmethod
    def of(kind: str, name: str, tension_only: bool = False) -> "Bar":
        """A straight one, from the catalogue."""
        return Bar(kind, name, section(name).A, tension_only)


class TrussParts(NamedTuple):
    """What a truss is made of. With I_web, its top chord and posts get local bows."""

    top_chord: str
    bottom_chord: str
    web: Bar
    diagonal_ends: Sequence[tuple[int, int]]  # the top node and the bottom node of each diagonal
    I_web: float = 0.0
    alternate: bool = True  # the top chord's bows change sides from panel to panel


class GirderIndices(NamedTuple):
    """The numbers that one truss got in a frame."""

    top_nodes: list[int]
    bottom_nodes: dict[int, int]  # by their place along the span; the two at the columns may be missing
    top: list[int]
    bottom: dict[int, int]  # by panel
    diagonals: list[int]
    posts: list[int]


class Steelwork(SpaceFrame):
    """`members` says what each member of the frame is, and `girders` has the numbers of each truss."""

    def __init__(self) -> None:
        super().__init__()
        self.members: list[Member] = []
        self.girders: list[GirderIndices] = []

    def beam(
        self,
        kind: str,
        name: str,
        start: int,
        end: int,
        parts: int = 2,
        bow: float = 0.0,
        turned: bool = False,
    ) -> int:
        """A continuous member, bowed by `bow` about its weak axis. A `turned` one has its web along y."""
        shape = section(name)
        I_y, I_z = (shape.I_z, shape.I_y) if turned else (shape.I_y, shape.I_z)
        offset = (0.0, 0.0, bow) if I_y <= I_z else (0.0, bow, 0.0)
        self.members.append(Member(kind, name))
        return self.add_beam(start, end, shape.A, I_y, I_z, shape.I_t, offset, parts)

    def bar(self, bar: Bar, start: int, end: int, bay: int = 0) -> int:
        bow = bar.bow * dist(self.nodes[start], self.nodes[end]) if bar.bow else 0.0
        self.members.append(Member(bar.kind, bar.section, bay))
        return self.add_bar(start, end, bar.A, bar.tension_only, bow, bar.I)

    def cross(self, bar: Bar, near: Sequence[int], far: Sequence[int], bay: int) -> list[int]:
        """An X between two opposite sides of a panel, each given by its two nodes."""
        return [self.bar(bar, near[0], far[1], bay), self.bar(bar, near[1], far[0], bay)]

    def k_bracing(self, name: str, near: GirderIndices, far: GirderIndices, node: int, bay: int) -> list[int]:
        """A vertical bracing at one node of two trusses: both halves of its strut, then its diagonals."""
        feet = near.bottom_nodes[node], far.bottom_nodes[node]
        heads = near.top_nodes[node], far.top_nodes[node]
        x, y, z = ((a + b) / 2 for a, b in zip(self.nodes[feet[0]], self.nodes[feet[1]]))
        middle = self.add_node(x, y, z, f"the middle of the vertical bracing in bay {bay}")
        self.hold(middle, "x")  # stands for the bending stiffness of the one-piece strut
        bar = Bar.of("vertical bracing", name)
        return [self.bar(bar, middle, end, bay) for end in (*feet, *heads)]

    def tie(self, name: str, near: GirderIndices, far: GirderIndices, node: int, bay: int) -> int:
        """Joins two bottom chords, so that a bracing in another bay holds them both."""
        return self.bar(Bar.of("tie", name), near.bottom_nodes[node], far.bottom_nodes[node], bay)

    def truss(
        self, parts: TrussParts, top: list[int], low: dict[int, int], pushed: Container[int]
    ) -> GirderIndices:
        """Join the `top` nodes and the `low` ones. The bottom chord can buckle in the `pushed` panels."""
        panels = len(top) - 1
        top_chord = self._top_chord(parts, top)
        bottom_chord = {}
        for i in range(min(low), max(low)):
            pieces = 2 if i in pushed else 1  # a tie needs no point between its nodes
            bottom_chord[i] = self.beam("bottom chord", parts.bottom_chord, low[i], low[i + 1], pieces)
        diagonal = parts.web._replace(kind="truss diagonal")
        diagonals = [self.bar(diagonal, top[upper], low[lower]) for upper, lower in parts.diagonal_ends]
        post = parts.web._replace(kind="post", bow=LOCAL_BOW if parts.I_web else 0.0, I=parts.I_web)
        posts = [self.bar(post, top[i], low[i]) for i in range(1, panels)]
        if 0 not in low:
            for end in (1, panels - 1):
                self.hold(low[end], "rx")  # pin-ended bars cannot stop the chord's twist
        self.girders.append(GirderIndices(top, low, top_chord, bottom_chord, diagonals, posts))
        return self.girders[-1]

    def _top_chord(self, parts: TrussParts, top: list[int]) -> list[int]:
        panel = self.nodes[top[1]][0] - self.nodes[top[0]][0]
        bow, pieces = (-LOCAL_BOW * panel, 4) if parts.I_web else (0.0, 2)
        members = []
        for start, end in pairwise(top):
            members.append(self.beam("top chord", parts.top_chord, start, end, pieces, bow))
            if parts.alternate:
                bow = -bow
        return members

    def bottom_bending(self, result: FrameResult, truss: GirderIndices) -> Floats:
        """The largest stress from sideways bending in each panel of a bottom chord."""
        stresses = np.zeros(len(truss.top))
        for panel, member in truss.bottom.items():
            M_z = np.abs(result.moments(member)[:, 1]).max()
            stresses[panel] = M_z / section(self.members[member].section).W_el_z
        return stresses

    def bottom_forces(self, result: FrameResult, truss: GirderIndices) -> Floats:
        """The force in each panel of a bottom chord; 0 where there is none."""
        forces = np.zeros(len(truss.top))
        forces[list(truss.bottom)] = result.forces[list(truss.bottom.values())]
        return forces
