"""The whole hall in space: columns, girders, purlins, gable posts and every bracing.

x runs along the span, y along the hall and z up. Columns are pinned along the hall, so without
a wall bracing it is a mechanism. An I-girder's lateral-torsional buckling is not in it.
"""

from dataclasses import dataclass
from itertools import pairwise
from math import pi, sin
from typing import NamedTuple

import numpy as np

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib.analysis import Collapse, FrameResult
from bracing_lib.models._bracings.roof import nodal_loads
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.inputs import TENSION_ONLY
from bracing_lib.models._hall.loads import net_uplift
from bracing_lib.models._hall.wind import gable_reactions
from bracing_lib.models._roofs.failure import Diagnosis, diagnose, reworded
from bracing_lib.models._roofs.steelwork import Bar, GirderIndices, Steelwork
from bracing_lib.models._site.uplift import SUCTION_INSIDE
from bracing_lib.sections import section

_POST_GAP = 300.0  # a gable post stands this far outside the frame
_BRACING_KINDS = ("roof diagonal", "wall diagonal", "vertical bracing", "tie")


@dataclass(frozen=True)
class Bracings:
    """The bays, from 1, that have each family of bracing. Any of them may be empty.

    Args:
        roof: transverse bracings between the top chords.
        wall: bracings in both side walls.
        vertical: a K at each of the hall's `vertical_nodes`. The other bays then get ties.
        lower: transverse bracings between the bottom chords.
        along_top: there are longitudinal bracings beside the eaves, between the top chords.
        along_bottom: the same, between the bottom chords.
    """

    roof: tuple[int, ...] = ()
    wall: tuple[int, ...] = ()
    vertical: tuple[int, ...] = ()
    lower: tuple[int, ...] = ()
    along_top: bool = False
    along_bottom: bool = False

    @staticmethod
    def of(hall: Hall) -> "Bracings":
        """Those that the hall itself names."""
        return Bracings(hall.braced_bays, hall.wall_bays, hall.k_bays)


class GablePost(NamedTuple):
    """Where a post lies in the frame."""

    head: int  # the girder's node that holds it
    pieces: list[int]  # its beams
    wind: float  # all that acts on it, along the hall


class HallFrame:
    """The whole hall under one load case. Its columns lean by φ the way that the wind blows.

    Args:
        hall: its sizes, sections and loads.
        bracings: in place of the hall's own.
        uplift: the roof has its net uplift on it, and not the roof load.
        wind: 1 if it blows on the first gable, −1 if on the last.
        c_pi: the coefficient of the pressure inside.
        bow: 1 if the top chords bow by e_0 the way that the wind blows, −1 if against it.
        posts: False leaves the gable posts out and applies their reactions, which is quicker.
            Posts that a lower bracing holds too are always there.
        end_share: of an inner frame's roof load, on each of the two gable frames. They really carry half a bay.
    """

    def __init__(
        self,
        hall: Hall,
        bracings: Bracings | None = None,
        uplift: bool = False,
        wind: int = 1,
        c_pi: float = SUCTION_INSIDE,
        bow: int = 1,
        posts: bool = True,
        end_share: float = 1.0,
    ) -> None:
        check.choice((1, -1), wind=wind, bow=bow)
        check.between(0, 1, end_share=end_share)
        self.hall, self.bracings = hall, bracings or Bracings.of(hall)
        self.uplift, self.wind, self.c_pi, self.bow = uplift, wind, c_pi, bow
        for name in ("roof", "wall", "vertical", "lower"):
            check.whole_numbers(1, hall.bays, name, getattr(self.bracings, name))
        self.model = Steelwork()
        self.members = self.model.members
        self.frames = self.model.girders
        self.feet: list[tuple[int, int]] = []  # of each frame's columns
        self.supports: list[int] = []
        self.posts: list[GablePost] = []
        self.loads: list[tuple[int, float, float]] = []  # node, force along the hall, force upwards
        self._lean = wind * eurocode.sway_imperfection(hall.height, hall.bays + 1)

        for number in range(hall.bays + 1):
            self._add_columns(self._add_girder(number * hall.bay), number * hall.bay)
        for bay in range(1, hall.bays + 1):
            self._add_purlins(bay)
            self._add_crosses(bay)
            self._add_vertical_bracings(bay)
        self._load_roof(end_share)
        for outwards in (-1, 1):
            self._add_gable(outwards, posts or bool(self.bracings.lower))
        for node, along, up in self.loads:
            self.model.load(node, y=along, z=up)

    def solve(self, order: int = 2) -> FrameResult:
        """The forces, by an analysis of this `order`. Raises Collapse if the hall does not stand."""
        try:
            return self.model.solve(order, warn=False)
        except Collapse as error:
            raise reworded(error, self._diagnose(error)) from None

    def _node(self, x: float, y: float, z: float) -> int:
        return self.model.add_node(x, y + self._lean * z, z)

    def _add_girder(self, y: float) -> GirderIndices:
        hall, n = self.hall, self.hall.panels
        e_0 = self.wind * self.bow * eurocode.bow_imperfection(hall.span, hall.m)
        top = [
            self._node(i * hall.spacing, y + e_0 * sin(pi * i / n), hall.height_at(i)) for i in range(n + 1)
        ]
        return hall.frame.add_to(self.model, top, lambda x, z: self._node(x, y, z), self.uplift)

    def _add_columns(self, girder: GirderIndices, y: float) -> None:
        hall = self.hall
        feet = self._node(0.0, y, 0.0), self._node(hall.span, y, 0.0)
        for foot, end in zip(feet, (0, hall.panels)):
            self.model.hold(foot, "x y z rz")
            if end in girder.bottom_nodes:
                joints = [foot, girder.bottom_nodes[end], girder.top_nodes[end]]
            else:
                joints = [foot, girder.top_nodes[end]]
                self.model.hold(foot, "ry")  # with no knee, only fixed bases hold the frame upright
            for start, stop in pairwise(joints):
                self.model.beam("column", hall.column, start, stop)
        self.feet.append(feet)
        self.supports += feet

    def _add_purlins(self, bay: int) -> None:
        hall, near, far = self.hall, self.frames[bay - 1], self.frames[bay]
        strut, purlin = Bar.of("eaves strut", hall.eaves_strut), Bar.of("purlin", hall.purlin)
        for i, (start, end) in enumerate(zip(near.top_nodes, far.top_nodes)):
            self.model.bar(strut if i in (0, hall.panels) else purlin, start, end, bay)

    def _add_crosses(self, bay: int) -> None:
        hall, has, sides = self.hall, self.bracings, self.frames[bay - 1 : bay + 1]
        in_wall = Bar.of("wall diagonal", hall.wall_diagonal, hall.wall_action == TENSION_ONLY)
        in_roof = Bar.of("roof diagonal", hall.roof_diagonal, hall.roof_action == TENSION_ONLY)
        if bay in has.wall:
            for wall, end in enumerate((0, hall.panels)):
                near, far = [(self.feet[at][wall], self.frames[at].top_nodes[end]) for at in (bay - 1, bay)]
                self.model.cross(in_wall, near, far, bay)
        for i in range(hall.panels):
            beside_eaves = i in (0, hall.panels - 1)
            if bay in has.roof or (has.along_top and beside_eaves):
                near, far = [(side.top_nodes[i], side.top_nodes[i + 1]) for side in sides]
                self.model.cross(in_roof, near, far, bay)
            if i in sides[0].bottom and (bay in has.lower or (has.along_bottom and beside_eaves)):
                near, far = [(side.bottom_nodes[i], side.bottom_nodes[i + 1]) for side in sides]
                self.model.cross(in_roof._replace(kind="lower diagonal"), near, far, bay)

    def _add_vertical_bracings(self, bay: int) -> None:
        hall, has, n = self.hall, self.bracings, self.hall.panels
        near, far = self.frames[bay - 1], self.frames[bay]
        for node in near.bottom_nodes:
            is_held = bool(has.vertical) and node in hall.vertical_nodes
            if is_held and bay in has.vertical:
                self.model.k_bracing(hall.vertical_bars, near, far, node, bay)
            elif is_held or has.lower or (has.along_bottom and node in (0, 1, n - 1, n)):
                self.model.tie(hall.vertical_bars, near, far, node, bay)

    def _load_roof(self, end_share: float) -> None:
        """Every frame has the same share of the wind's friction."""
        hall = self.hall
        pressure = net_uplift(hall) if self.uplift else -hall.roof_load
        upwards = nodal_loads(pressure * hall.span * hall.bay, hall.panels)
        friction = self.wind * hall.hall_wind.friction_at_roof / len(self.frames)
        along = nodal_loads(friction, hall.panels).tolist()
        for number, frame in enumerate(self.frames):
            share = end_share if number in (0, hall.bays) else 1.0
            self.loads += zip(frame.top_nodes, along, (share * upwards).tolist())

    def _add_gable(self, outwards: int, with_posts: bool) -> None:
        hall, wind = self.hall, self.hall.hall_wind
        frame = self.frames[0 if outwards < 0 else -1]
        faces_the_wind = outwards != self.wind
        pressure = wind.on_windward_gable(self.c_pi) if faces_the_wind else wind.on_leeward_gable(self.c_pi)
        for i, reaction in enumerate(gable_reactions(hall, self.wind * pressure).tolist()):
            if with_posts and i in hall.post_nodes:
                self._add_post(frame, i, outwards, 2 * reaction)
            else:
                self.loads.append((frame.top_nodes[i], reaction, 0.0))

    def _add_post(self, frame: GirderIndices, i: int, outwards: int, wind: float) -> None:
        """A gable post under node i, with its `wind` as one force at its middle.

        A real post has a slotted hole at its head, so that the roof does not rest on it. This one
        hangs from two cleats and slides at its foot, which comes to the same.
        """
        hall, model = self.hall, self.model
        x, height = i * hall.spacing, hall.height_at(i)
        y = (0.0 if outwards < 0 else hall.bays * hall.bay) + outwards * _POST_GAP
        cleats = {height: frame.top_nodes[i], 0.96 * height: frame.top_nodes[i]}
        if i in frame.bottom_nodes and self.bracings.lower:
            cleats[hall.height - hall.depth_at_eaves] = frame.bottom_nodes[i]
        nodes = {z: self._node(x, y, z) for z in sorted({0.0, height / 2, *cleats})}
        pieces = []
        for start, end in pairwise(nodes.values()):
            is_short = model.nodes[end][2] - model.nodes[start][2] < height / 4
            pieces.append(
                model.beam("gable post", hall.post_section, start, end, 1 if is_short else 2, turned=True)
            )
        for z, on_frame in cleats.items():
            model.bar(Bar.of("cleat", hall.purlin), nodes[z], on_frame)
        # The head sways with the frame. Were it held still, the wind's push on the short cleats
        # would tip the frame over across the hall.
        model.bar(Bar.of("cleat", "RD 20"), nodes[height], frame.top_nodes[i - 1])
        model.hold(nodes[0.0], "x y rz")
        self.supports.append(nodes[0.0])
        self.loads.append((nodes[height / 2], wind, 0.0))
        self.posts.append(GablePost(frame.top_nodes[i], pieces, wind))

    def _diagnose(self, error: Collapse) -> Diagnosis:
        """What gives way, from the points that move most in the error's mode."""
        moves, has = np.abs(error.mode), self.bracings
        eaves = [frame.top_nodes[end] for frame in self.frames for end in (0, -1)]
        tops = [node for frame in self.frames for node in frame.top_nodes]
        point = moves.max(axis=1).argmax()
        kind = next(member.kind for member, path in zip(self.members, error.shape.paths) if point in path)
        if not has.wall:
            what = "Nothing holds the columns, so they fall like dominoes"
            return Diagnosis("side wall", what, "Brace each side wall")
        if moves[eaves, 1].max() > 0.5:
            cure = "Use thicker wall diagonals, or brace more bays"
            return Diagnosis("side wall", "The side walls sway over", cure)
        if moves[eaves, 0].max() > 0.5:
            return Diagnosis("column", "The frames sway across the hall", "Use heavier columns")
        if not has.roof and moves[tops, 1].max() > 0.5:
            what = "Nothing holds the top chords, so the roof bends sideways"
            return Diagnosis("roof bracing", what, "Brace a bay of the roof")
        if kind in ("column", "gable post", "girder"):
            return Diagnosis(kind, f"A {kind} buckles", "Use a heavier one")
        holds = len(self.hall.vertical_nodes) if has.vertical else 0
        return diagnose(error, self.frames, holds, self.uplift)


def bracing_mass(hall: Hall, bracings: Bracings) -> float:
    """Of the diagonals, the vertical bracings and their ties, in kg."""
    frame = HallFrame(hall, bracings, posts=False)
    shape = frame.model.unloaded()
    lengths = np.linalg.norm(shape.points[shape.ends[:, 1]] - shape.points[shape.ends[:, 0]], axis=1)
    return sum(
        section(member.section).mass * length / 1000
        for member, length in zip(frame.members, lengths.tolist())
        if member.kind in _BRACING_KINDS
    )
