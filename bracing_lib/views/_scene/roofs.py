"""Roofs in space: trusses that lean, models side by side, and a chord that buckles."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from bracing_lib._inputs.caching import cached_by_value
from bracing_lib._inputs.checks import Floats
from bracing_lib.analysis import Collapse, FrameShape
from bracing_lib.models import RoofResult, SpatialRoof
from bracing_lib.sections import section
from bracing_lib.views._canvas.style import ACCENT, INK
from bracing_lib.views._scene.motion import give_way
from bracing_lib.views._scene.scene import SHAPE_ONLY, Scene, box_of, magnification


def _as_drawn(roof: SpatialRoof, shape: FrameShape) -> Floats:
    """The points without their bows, which are shown magnified together with the movement."""
    points = shape.points.copy()
    points[:, 1] = np.round(points[:, 1] / (roof.bay / 2)) * roof.bay / 2 + 0.0  # not −0
    return points


def _kind(roof: SpatialRoof, start: Sequence[float], end: Sequence[float], is_beam: bool) -> tuple[str, str]:
    """What a member is, and its section, from where it lies."""
    high, across = min(start[2], end[2]) > 1, abs(start[0] - end[0]) > 1
    if is_beam:
        return ("top chord", roof.girder.top_chord) if high else ("bottom chord", roof.girder.bottom_chord)
    if start[1] == end[1]:
        return "truss diagonal" if across else "post", ""
    if not high:
        return "vertical bracing", roof.vertical_bar
    return ("roof diagonal", roof.diagonal) if across else ("purlin", roof.purlin)


class _Member(NamedTuple):
    path: list[int]
    kind: str
    section: str
    depth: float
    is_rod: bool


@cached_by_value(4)  # a slider seldom changes which members there are
def _layout(
    roof: SpatialRoof, first: int, at: Floats, nodes: np.ndarray, parts: np.ndarray
) -> tuple[list[_Member], list[int], dict[int, int], list[int]]:
    """The members, the top nodes, the foot of the post at each, and the supports, counted from `first`."""
    shape = FrameShape(at, 0 * at, np.zeros(len(nodes)), nodes, parts)
    points, members, tops, feet = at.tolist(), [], set(), {}
    for path, is_beam in zip(shape.paths, shape.parts > 0):
        kind, name = _kind(roof, points[path[0]], points[path[-1]], is_beam)
        if kind == "top chord":
            tops |= {first + path[0], first + path[-1]}
        if kind == "post":
            top, bottom = sorted((path[0], path[-1]), key=lambda i: -points[i][2])
            feet[first + top] = first + bottom
        # Purlins are drawn thin, so that the trusses stand out.
        depth = section(name).h * (0.4 if kind == "purlin" else 1) if name else 50
        is_rod = kind == "roof diagonal" and roof.tension_only
        members.append(_Member([first + i for i in path], kind, name, depth, is_rod))
    at_columns = np.unique(nodes[np.isclose(at[nodes, 0], 0) | np.isclose(at[nodes, 0], roof.girder.span)])
    return members, sorted(tops), feet, (first + at_columns).tolist()


def _make_room(scene: Scene, roof: SpatialRoof, shift: float) -> None:
    """For the trusses to lean in, and to be made deeper."""
    along = -0.45 * roof.bay, shift + (roof.trusses - 0.55) * roof.bay
    scene.room = box_of((0, roof.girder.span), along, (-600, max(roof.girder.h_ridge, 3600) + 600))


def _add_roof(scene: Scene, roof: SpatialRoof, shape: FrameShape, shift: float = 0.0) -> list[list[int]]:
    """Adds members and supports. Returns the top nodes of each truss."""
    drawn, n = _as_drawn(roof, shape), roof.girder.panels + 1
    first = scene.add_points(drawn + (0, shift, 0))[0]
    members, tops, feet, supports = _layout(roof, first, drawn, shape.ends, shape.parts)
    for member in members:
        name = f"{member.kind} {member.section}".strip()
        scene.kinds[scene.member(member.path, name, member.depth, member.is_rod)] = member.kind
    trusses = [tops[i : i + n] for i in range(0, len(tops), n)]
    scene.supports += supports
    _make_room(scene, roof, shift)
    for truss in trusses:  # tinted, so that each truss reads as one surface
        for a, b in pairwise(truss[1:-1]):
            scene.face([a, b, feet[b], feet[a]], "#F0DFA8", "glass")
    return trusses


def _main_members(scene: Scene) -> list[int]:
    """Only these are coloured, or the roof would be a tangle."""
    main = ("top chord", "bottom chord", "vertical bracing")
    return [member for member, kind in scene.kinds.items() if kind in main]


def _sideways(roof: SpatialRoof, shape: FrameShape) -> tuple[Floats, Floats]:
    """The bow, and the movement along the hall under load."""
    return (shape.points - _as_drawn(roof, shape)), shape.displacements * (0, 1, 0)


def _add_weight(scene: Scene, trusses: Sequence[Sequence[int]], size: float) -> None:
    for truss in trusses:
        for node in truss[1:-1]:
            scene.arrow(node, (0, 0, -size))


def leaning_roof(roof: SpatialRoof, results: Sequence[RoofResult], times: float | None = None) -> Scene:
    """The trusses lean as the load rises.

    Args:
        roof: the trusses and their bracings.
        results: from analysing it at equal steps of the load.
        times: the magnification of sideways movement; None chooses one.
    """
    shapes = [result.frame.shape for result in results]
    bow, moved = _sideways(roof, shapes[-1])
    times = times or magnification(np.abs(bow + moved).max(), 0.3 * roof.bay)
    alt = f"{roof.trusses} trusses with bowed top chords lean as the load rises, and their bottom chords swing out."
    scene = Scene(alt, f"sideways × {times:g}", turn=74, tilt=20)
    trusses = _add_roof(scene, roof, shapes[0])
    _add_weight(scene, trusses[-1:], 0.07 * roof.girder.span)
    bowed = scene.shape(times * bow)
    scene.frame("As built: the top chords are bowed", {bowed: 1}, loads=0)
    for step, shape in enumerate(shapes, 1):
        share, moves = step / len(shapes), scene.shape(times * _sideways(roof, shape)[1])
        text = (
            "Under load: watch the bottom chords"
            if len(shapes) == 1
            else f"Rising to {100 * share:.0f} % of the load"
        )
        forces = {scene.values(shape.forces / 1000): 1.0}
        scene.frame(text, {bowed: 1, moves: 1}, forces, share, 2.4 / len(shapes), _main_members(scene))
    return scene


def crooked_roof(roof: SpatialRoof, top: Floats, bottom: Floats | None = None, times: float = 30) -> Scene:
    """A roof as built, before any load.

    Args:
        roof: the trusses and their bracings.
        top: the sideways offset of each top node, in mm.
        bottom: the same for the bottom nodes; None leaves the bottom chords straight.
        times: the magnification of the offsets.
    """
    shape = roof.analyse(1.0, top=top, bottom=bottom, order=1, warn=False).frame.shape
    below = "straight" if bottom is None else "kinked"
    alt = f"{roof.trusses} trusses before any load. Their top chords are bowed, and their bottom chords are {below}."
    scene = Scene(alt, f"sideways × {times:g}; pale: as drawn", turn=84, tilt=15)
    nearest = _add_roof(scene, roof, shape)[-1]
    colours = {"top chord": INK, "bottom chord": ACCENT}
    for member, kind in scene.kinds.items():
        if kind in colours:
            scene.paint(member, colours[kind], least_depth=130)
    x, y, z = scene.points[nearest[len(nearest) // 2]]
    under = int(np.abs(scene.points - (0.85 * roof.girder.span, y, 0)).sum(axis=1).argmin())
    names = scene.add_points([(x, y + 0.8 * roof.bay, z + 1200), (1.7 * x, y + 0.8 * roof.bay, -900)])
    scene.label(names[0], "top chord: bowed", to=nearest[len(nearest) // 2])
    scene.label(names[1], f"bottom chord: {below}", to=under)
    scene.frame("As built, with no load yet", {scene.shape(times * _sideways(roof, shape)[0]): 1})
    return scene


def roof_collapse(roof: SpatialRoof, error: Collapse) -> Scene:
    scene = Scene(f"The roof gives way. {error}", SHAPE_ONLY, turn=68, tilt=24)
    _add_weight(scene, _add_roof(scene, roof, error.shape)[-1:], 0.07 * roof.girder.span)
    forces = {scene.values(error.shape.forces / 1000): 1.0}
    scene.frame("Before the load", loads=0)
    scene.frame("The load rises…", values=forces)
    give_way(scene, error.shape, error.mode, 0.3 * roof.bay, f"It gives way {error.when}", forces)
    return scene


def side_by_side(roof: SpatialRoof, results: Mapping[str, RoofResult], times: float = 30) -> Scene:
    """The same roof by several models, each under its name, with its own sideways loads.

    Args:
        roof: the trusses and their bracings.
        results: from analysing it, by the name to show under each.
        times: the magnification of sideways movement.
    """
    alt = (
        f"One roof by {len(results)} models, side by side, with their loads and shapes: {'; '.join(results)}."
    )
    scene = Scene(alt, f"sideways × {times:g}", turn=80, tilt=19)
    scene.flat = True
    bows, moves, forces = [], [], []
    for place, (name, result) in enumerate(results.items()):
        shape, first, shift = result.frame.shape, len(scene.points), place * (roof.trusses + 0.6) * roof.bay
        _add_weight(scene, _add_roof(scene, roof, shape, shift)[-1:], 0.05 * roof.girder.span)
        for load in result.model.loads:
            if load.y and shape.points[load.node, 1] < 1000:  # on the nearest truss
                scene.arrow(first + load.node, (0, np.clip(2.2 * load.y, -3000, 3000), 0), ACCENT)
        scene.label(scene.add_points((1.05 * roof.girder.span, shift + roof.bay / 2, -900))[0], name)
        bow, moved = (np.vstack([each, (0, 0, 0)]) for each in _sideways(roof, shape))
        bows.append(bow)
        moves.append(moved)
        forces.append(shape.forces)
    bowed, moving = (scene.shape(times * np.vstack(each)) for each in (bows, moves))
    scene.frame("As modelled, before the load", {bowed: 1}, loads=0)
    loaded = {scene.values(np.concatenate(forces) / 1000): 1.0}
    scene.frame(
        "Under load: compare the bottom chords", {bowed: 1, moving: 1}, loaded, 1, 2.4, _main_members(scene)
    )
    return scene


def buckling_roof(roof: SpatialRoof, result: RoofResult) -> Scene:
    """The lowest buckling mode of a `roof`, from the `result` of analysing it."""
    frame = result.frame
    scene = Scene(
        "The top chord buckles like a snake: up in one panel, down in the next.", SHAPE_ONLY, turn=14, tilt=14
    )
    _add_weight(scene, _add_roof(scene, roof, frame.shape)[-1:], 0.05 * roof.girder.span)
    forces = scene.values(frame.forces / 1000)
    scene.frame("The design load", values={forces: 1}, loads=1 / frame.critical_factor)
    critical = {forces: frame.critical_factor}
    scene.frame(f"Rising to {frame.critical_factor:.1f} times that load", values=critical, seconds=1.5)
    give_way(
        scene,
        frame.shape,
        frame.whole_mode,
        520,
        f"At {frame.critical_factor:.1f} times the load, it buckles",
        critical,
    )
    return scene
