"""The whole hall in space: columns, girders, purlins, gable posts and every bracing.

x runs along the span, y along the hall and z up. Columns are pinned along the hall, so without
a wall bracing it is a mechanism. An I-girder's lateral-torsional buckling is not in it.
The design checks do not use this model; the pictures do.
"""

from dataclasses import dataclass
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib.analysis import Collapse, FrameResult, SpaceFrame
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.loads import design_uplift
from bracing_lib.models._roofs.failure import diagnose, reworded
from bracing_lib.models._roofs.steelwork import Built
from bracing_lib.sections import section

_GABLE_POST, _POST_GAP = "HEA 240", 300.0  # it stands outside the frame, and passes it no weight


@dataclass(frozen=True)
class Bracings:
    """The bays, from 1, that have each family of bracing. Any of them may be empty."""

    roof: tuple[int, ...] = ()
    wall: tuple[int, ...] = ()
    vertical: tuple[int, ...] = ()
    lower: tuple[int, ...] = ()
    along_top: bool = False  # longitudinal bracings beside the eaves
    along_bottom: bool = False

    @staticmethod
    def of(hall: Hall) -> "Bracings":
        return Bracings(hall.braced_bays, hall.wall_bays, hall.braced_bays if hall.vertical_nodes else ())


class Member(NamedTuple):
    kind: str  # such as "column" or "roof diagonal"
    section: str
    bay: int = 0  # for a member that runs along the hall


class HallFrame:
    """Under the roof load or under `uplift`, with the `wind` on the first gable (1) or the last (−1).

    The columns lean by φ and the top chords bow by e_0, both the way that the wind blows.
    """

    def __init__(
        self, hall: Hall, bracings: Bracings | None = None, uplift: bool = False, wind: int = 1
    ) -> None:
        check.choice((1, -1), wind=wind)
        self.hall, self.bracings, self.uplift, self.wind = hall, bracings or Bracings.of(hall), uplift, wind
        for name in ("roof", "wall", "vertical", "lower"):
            check.whole_numbers(1, hall.bays, name, getattr(self.bracings, name))
        self.model = SpaceFrame()
        self.members: list[Member] = []
        self.feet: list[tuple[int, int]] = []  # of each frame's columns
        self.supports: list[int] = []
        self.loads: list[tuple[int, float, float]] = []  # node, force along the hall, force upwards
        self._low = hall.height - hall.depth_at_eaves  # the level of the bottom chords
        self._lean = wind * eurocode.sway_imperfection(hall.height, hall.bays + 1)
        self.frames = [self._add_frame(number * hall.bay) for number in range(hall.bays + 1)]
        for bay in range(1, hall.bays + 1):
            self._add_bay(bay)
        self._add_gable(self.frames[0], outwards=-1)
        self._add_gable(self.frames[-1], outwards=1)
        for node, along, up in self.loads:
            self.model.load(node, y=along, z=up)

    def solve(self, order: int = 2) -> FrameResult:
        """Raises Collapse, in a builder's words, if the hall does not stand."""
        try:
            return self.model.solve(order, warn=False)
        except Collapse as error:
            raise self._explained(error) from None

    def _node(self, x: float, y: float, z: float) -> int:
        return self.model.add_node(x, y + self._lean * z, z)

    def _beam(self, kind: str, name: str, start: int, end: int, turned: bool = False) -> int:
        shape = section(name)
        I_y, I_z = (shape.I_z, shape.I_y) if turned else (shape.I_y, shape.I_z)
        self.members.append(Member(kind, name))
        parts = 1 if kind == "bottom chord" and not self.uplift else 2  # a tie needs no point between
        return self.model.add_beam(start, end, shape.A, I_y, I_z, shape.I_t, parts=parts)

    def _bar(self, kind: str, name: str, start: int, end: int, bay: int = 0) -> int:
        shape = section(name)
        self.members.append(Member(kind, name, bay))
        return self.model.add_bar(start, end, shape.A, tension_only=shape.family == "RD")

    def _cross(self, kind: str, name: str, near: tuple[int, int], far: tuple[int, int], bay: int) -> None:
        self._bar(kind, name, near[0], far[1], bay)
        self._bar(kind, name, near[1], far[0], bay)

    def _add_frame(self, y: float) -> Built:
        hall, n = self.hall, self.hall.panels
        s = np.linspace(0, 1, n + 1)
        xs, zs = (s * hall.span).tolist(), (hall.height + hall.rise * (1 - np.abs(2 * s - 1))).tolist()
        bow = (self.wind * eurocode.bow_imperfection(hall.span, hall.m) * np.sin(np.pi * s)).tolist()
        top = [self._node(x, y + offset, z) for x, offset, z in zip(xs, bow, zs)]
        kind, name = ("girder", hall.i_girder) if hall.i_girder else ("top chord", hall.top_chord)
        built = Built(top, {}, [self._beam(kind, name, *ends) for ends in pairwise(top)], {}, [], [])
        if not hall.i_girder:
            low, first = built.bottom_nodes, 0 if hall.chord_to_columns else 1
            low |= {i: self._node(xs[i], y, self._low) for i in range(first, n + 1 - first)}
            for i in range(first, n - first):
                built.bottom[i] = self._beam("bottom chord", hall.bottom_chord, low[i], low[i + 1])
            for upper, lower in hall.girder.diagonal_ends:
                built.diagonals.append(self._bar("truss diagonal", hall.web_members, top[upper], low[lower]))
            built.posts.extend(self._bar("post", hall.web_members, top[i], low[i]) for i in range(1, n))
            if first:
                self.model.hold(low[1], "rx")  # pin-ended bars cannot stop its twist
        feet = self._node(0.0, y, 0.0), self._node(hall.span, y, 0.0)
        for foot, end in zip(feet, (0, n)):
            knee = built.bottom_nodes.get(end)
            for ends in pairwise([foot, top[end]] if knee is None else [foot, knee, top[end]]):
                self._beam("column", hall.column, *ends)
            # With no knee, only fixed bases hold the frame upright in its own plane.
            self.model.hold(foot, "x y z rz ry" if knee is None else "x y z rz")
        self.feet.append(feet)
        self.supports += feet
        wind = hall.hall_wind
        friction = self.wind * (wind.at_roof - wind.on_gables / 2) / (hall.bays + 1) / n
        lift = (design_uplift(hall) if self.uplift else -hall.roof_load) * hall.spacing * hall.bay
        for i, node in enumerate(top):
            share = 0.5 if i in (0, n) else 1.0
            self.loads.append((node, share * friction, share * lift))
        return built

    def _add_bay(self, bay: int) -> None:
        hall, has, n = self.hall, self.bracings, self.hall.panels
        near, far = self.frames[bay - 1], self.frames[bay]
        for i, ends in enumerate(zip(near.top_nodes, far.top_nodes)):
            kind, name = ("eaves strut", hall.eaves_strut) if i in (0, n) else ("purlin", hall.purlin)
            self._bar(kind, name, *ends, bay)
        for side, end in enumerate((0, n) if bay in has.wall else ()):
            columns = [(self.feet[at][side], self.frames[at].top_nodes[end]) for at in (bay - 1, bay)]
            self._cross("wall diagonal", hall.wall_diagonal, columns[0], columns[1], bay)
        for i in range(n):
            beside_eaves = i in (0, n - 1)
            if bay in has.roof or (has.along_top and beside_eaves):
                sides = [(frame.top_nodes[i], frame.top_nodes[i + 1]) for frame in (near, far)]
                self._cross("roof diagonal", hall.roof_diagonal, sides[0], sides[1], bay)
            if i in near.bottom and (bay in has.lower or (has.along_bottom and beside_eaves)):
                sides = [(frame.bottom_nodes[i], frame.bottom_nodes[i + 1]) for frame in (near, far)]
                self._cross("lower diagonal", hall.roof_diagonal, sides[0], sides[1], bay)
        for i, start in near.bottom_nodes.items():
            end, is_held = far.bottom_nodes[i], bool(has.vertical) and i in hall.vertical_nodes
            if is_held and bay in has.vertical:
                middle = self._node(i * hall.spacing, (bay - 0.5) * hall.bay, self._low)
                self.model.hold(middle, "x")  # stands for the bending stiffness of the one-piece strut
                for node in (start, end, near.top_nodes[i], far.top_nodes[i]):
                    self._bar("vertical bracing", hall.vertical_bars, middle, node, bay)
            elif is_held or has.lower or (has.along_bottom and i in (0, 1, n - 1, n)):
                self._bar("tie", hall.vertical_bars, start, end, bay)

    def _add_gable(self, frame: Built, outwards: int) -> None:
        """A post at every second node. The wind on each is one force, half-way up."""
        hall, wind, n = self.hall, self.hall.hall_wind, self.hall.panels
        pressure = self.wind * wind.q_p * (wind.c_windward if outwards != self.wind else wind.c_leeward)
        y = (0.0 if outwards < 0 else hall.bays * hall.bay) + outwards * _POST_GAP
        places = sorted({*range(0, n, 2), n})
        widths = np.diff([0, *(np.add(places[1:], places[:-1]) / 2), n]) * hall.spacing
        for i, width in zip(places, widths.tolist()):
            x, _, height = self.model.nodes[frame.top_nodes[i]]
            if i in (0, n):  # the column takes it
                self.loads.append((frame.top_nodes[i], pressure * width * height / 2, 0.0))
                continue
            held = {height: frame.top_nodes[i]}
            if i in frame.bottom_nodes and self.bracings.lower:
                held[self._low] = frame.bottom_nodes[i]
            nodes = {z: self._node(x, y, z) for z in sorted({0.0, height / 2, *held})}
            for ends in pairwise(nodes.values()):
                self._beam("gable post", _GABLE_POST, *ends, turned=True)
            for z, node in held.items():
                self._bar("cleat", hall.purlin, nodes[z], node)
            self.model.hold(nodes[0.0], "x y z rz")
            self.model.hold(nodes[height], "x")  # by the girts
            self.supports.append(nodes[0.0])
            self.loads.append((nodes[height / 2], pressure * width * height, 0.0))

    def _explained(self, error: Collapse) -> Collapse:
        moves, has = np.abs(error.mode), self.bracings
        eaves = [frame.top_nodes[end] for frame, end in product(self.frames, (0, -1))]
        tops = [node for frame in self.frames for node in frame.top_nodes]
        point = moves.max(axis=1).argmax()
        kind = next(m.kind for m, path in zip(self.members, error.shape.paths) if point in path)
        if not has.wall:
            what, cure = "Nothing holds the columns, so they fall like dominoes", "Brace each side wall"
        elif moves[eaves, 1].max() > 0.5:
            what, cure = "The side walls sway over", "Use thicker wall diagonals, or brace more bays"
        elif not has.roof and moves[tops, 1].max() > 0.5:
            what, cure = "Nothing holds the top chords, so the roof bends sideways", "Brace a bay of the roof"
        elif kind in ("column", "gable post"):
            what, cure = f"A {kind} buckles", "Use a heavier one"
        else:
            held = len(self.hall.vertical_nodes) if has.vertical else 0
            return reworded(error, diagnose(error, self.frames, held, self.uplift))
        error.args = (f"{what}, {error.when}. {cure}.",)
        return error
