"""The whole hall: the wind's path through it, how hard each member works, and how it fails."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import ConvergenceError
from bracing_lib.analysis import Collapse, FrameShape
from bracing_lib.models import Bracings, Hall, HallFrame, MemberCheck, check_hall
from bracing_lib.models._members.check import BOWING
from bracing_lib.models._verdict.cases import LoadCase, load_cases
from bracing_lib.models._verdict.joint_checks import by_member
from bracing_lib.models._verdict.loaded import LoadedFrame, loaded_frame
from bracing_lib.models._verdict.trial import most_loaded
from bracing_lib.sections import section
from bracing_lib.views._canvas.progress import progress_bar
from bracing_lib.views._canvas.style import ACCENT, FAIL, LOAD
from bracing_lib.views._scene.motion import give_way
from bracing_lib.views._scene.scene import SNAPS, Scene, box_of, magnification

_WALL, _ROOF, _DOOR = "#DDE3E8", "#B7C0C8", "#F0D98C"
_BRACING = {"roof diagonal": "roof", "wall diagonal": "wall", "vertical bracing": "vertical"}


def building(
    model: HallFrame, shape: FrameShape, alt: str, note: str, unit: str = "kN", loads: bool = True
) -> Scene:
    """The members, ground, bases, cladding and loads, with no motion yet."""
    scene = Scene(alt, note, turn=52, tilt=20, unit=unit)
    scene.add_points(shape.points)
    scene.ground, scene.supports = 0.0, list(model.supports)
    for (kind, name, _), element, path in zip(model.members, model.model.elements, shape.paths):
        scene.steel(path, kind, section(name), element.tension_only, turned=kind == "gable post")
    _add_stays(scene, model)
    scene.close_up, scene.room = model.frames[1].top_nodes[-1], _room(model)
    for bay in range(1, model.hall.bays + 1):
        for corners, part in _bay_faces(model, bay):
            scene.face(corners, _ROOF if part == "roof" else _WALL, "cladding")
    for end in (0, -1):
        scene.face(_gable(model, end), _WALL, "cladding")
    if loads:
        _add_wind(scene, model)
        _add_roof_load(scene, model)
    return scene


def _add_stays(scene: Scene, model: HallFrame) -> None:
    """The model has none, so they are drawn by points of their own, and larger than they are."""
    hall = model.hall
    for frame, node in product(model.frames, hall.frame.stays):
        top = scene.points[frame.top_nodes[node]]
        path = scene.add_points(top + [(0, -1100, 0), (0, 0, -1000), (0, 1100, 0)])
        scene.member(path, "stay", 100, colour=ACCENT)


def _room(model: HallFrame) -> list[tuple[float, ...]]:
    """For the wind's arrows and for a collapse, so that the camera never has to move."""
    hall = model.hall
    length, over = hall.bays * hall.bay, 0.62 * hall.height
    return [
        *box_of((0, hall.span), (0, length), (0, hall.height)),
        *box_of((0, hall.span), (-over, length + over), (0.75 * hall.height,)),
        *box_of((hall.span / 2,), (0, length), (hall.height + hall.rise + 0.09 * hall.span,)),
    ]


def _bay_faces(model: HallFrame, bay: int) -> list[tuple[list[int], str]]:
    """The corners of both slopes and both walls."""
    near, far, n = model.frames[bay - 1].top_nodes, model.frames[bay].top_nodes, model.hall.panels
    slopes = [([near[a], near[b], far[b], far[a]], "roof") for a, b in ((0, n // 2), (n // 2, n))]
    feet = zip(model.feet[bay - 1], model.feet[bay], (0, n))
    return slopes + [([first, near[end], far[end], second], "wall") for first, second, end in feet]


def _gable(model: HallFrame, end: int) -> list[int]:
    top, feet = model.frames[end].top_nodes, model.feet[end]
    return [feet[0], top[0], top[len(top) // 2], top[-1], feet[1]]


def _add_wind(scene: Scene, model: HallFrame) -> None:
    hall, windward = model.hall, 0 if model.wind > 0 else -1
    if hall.wind:
        scene.face(_gable(model, windward), LOAD, "glass")
        y = scene.points[model.feet[windward][0], 1]
        tips = scene.add_points([(share * hall.span, y, hall.height / 2) for share in (0.2, 0.5, 0.8)])
        for tip, text in zip(tips, ("", "wind", "")):
            scene.arrow(tip, (0, model.wind * 0.2 * hall.span, 0), text=text)


def _add_roof_load(scene: Scene, model: HallFrame) -> None:
    hall = model.hall
    size, text = (0.09 * hall.span, "uplift") if model.uplift else (-0.09 * hall.span, "snow")
    for number, frame in enumerate(model.frames):
        ridge = frame.top_nodes[hall.panels // 2]
        scene.arrow(ridge, (0, 0, size), text=text if number == hall.bays // 2 else "", pulls=model.uplift)


def collapse(model: HallFrame, error: Collapse) -> Scene:
    """A hall that does not stand, folding by its calculated mode."""
    scene = building(model, error.shape, f"The hall gives way. {error}", "thick and red: what gives way")
    _mark_what_turns(scene, model, error.shape, error.mode)
    scene.frame("Before the load", loads=0)
    scene.frame("The load comes on…", seconds=0.7)
    give_way(scene, error.shape, error.mode, _reach(model, error.mode), f"It gives way {error.when}")
    return scene


def bent(model: HallFrame, shape: FrameShape, alt: str, text: str) -> Scene:
    """A hall that has buckled into a new balance."""
    times = magnification(np.abs(shape.displacements).max(), 0.6 * model.hall.bay)
    scene = building(model, shape, alt, f"movement × {times}; thick and red: what gives way")
    _mark_what_turns(scene, model, shape, shape.displacements)
    scene.frame("Before the load", loads=0)
    scene.frame(text, {scene.shape(times * shape.displacements): 1}, seconds=2.5)
    scene.plays = True
    return scene


def _mark_what_turns(scene: Scene, model: HallFrame, shape: FrameShape, moves: Floats) -> None:
    turns = np.array(
        [np.ptp(moves[path], axis=0).max() / np.ptp(shape.points[path], axis=0).max() for path in shape.paths]
    )
    turns[[member.kind in ("cleat", "post", "truss diagonal") for member in model.members]] = 0
    for member in np.flatnonzero(turns > 0.4 * turns.max()).tolist():
        scene.paint(member, FAIL, least_depth=200)


def _reach(model: HallFrame, mode: Floats) -> float:
    """Columns may go a long way over; a chord should stay within its bay."""
    sways = abs(mode[model.frames[0].top_nodes[0], 1]) > 0.5
    return 0.62 * model.hall.height if sways else 0.45 * model.hall.bay


def standing(
    model: HallFrame, shape: FrameShape, alt: str, text: str = "It stands", moves: bool = True
) -> Scene:
    """The loads come on, and the hall takes them."""
    times = magnification(np.abs(shape.displacements).max(), 0.06 * model.hall.span)
    scene = building(
        model, shape, alt, f"movement × {times}" if moves else "the bending of a bar is only a sketch"
    )
    moved, forces = scene.shape(times * shape.displacements), scene.values(shape.forces / 1000)
    scene.frame("Before the load", loads=0)
    scene.frame(text, {moved: moves}, {forces: 1}, seconds=1.5)
    return scene


def wind_path(
    model: HallFrame, shape: FrameShape, steps: Mapping[str, Collection[str]], rest: int, turn: float
) -> Scene:
    """One frame for each of `steps`, from a caption to the kinds of member that light up then."""
    times = magnification(np.abs(shape.displacements[:, 1]).max(), 0.05 * model.hall.span)
    scene = building(
        model, shape, "The wind's path through a braced hall.", f"wind alone; movement × {times}", loads=False
    )
    _add_wind(scene, model)
    kind_of = [member.kind for member in model.members]
    for post in (i for i, kind in enumerate(kind_of) if kind == "gable post"):
        scene.paint(post, LOAD)  # it bends, so it has no axial force to colour it by
    for level in (1, 2):
        ends = scene.points[list(model.feet[0])] + (0, 0, level * model.hall.height / 3)
        scene.member(scene.add_points(ends), "girt, drawn but not calculated", 180, colour=LOAD)
        kind_of.append("girt")
    moved, forces = scene.shape(times * shape.displacements), scene.values(shape.forces / 1000)
    for number, (text, kinds) in enumerate(steps.items(), 1):
        lit = [i for i, kind in enumerate(kind_of) if kind in kinds]
        scene.frame(text, {moved: number / len(steps)}, {forces: 1}, seconds=1.5, lit=lit)
    for kind in ("roof diagonal", "wall diagonal"):
        of_kind = [i for i, each in enumerate(kind_of) if each == kind]
        scene.tagged += sorted(of_kind, key=lambda i: -shape.forces[i])[:1]
    scene.rest, scene.view, scene.follows = rest, (turn, scene.view[1]), "step"
    return scene


def add_failure(
    scene: Scene, loaded: LoadedFrame, row: MemberCheck, text: str, values: dict[int, float]
) -> None:
    """What follows when a row fails: a rod snaps, a strut bows, a chord takes the hall's mode."""
    model, shape = loaded.model, loaded.shape
    member = most_loaded(model, shape, row)
    kind = model.members[member].kind
    if kind in ("top chord", "bottom chord") and shape.forces[member] < 0:
        give_way(scene, shape, loaded.mode(), 0.3 * model.hall.bay, text, values)
        return
    bends = row.check.kind in BOWING
    bowed = {_add_bow(scene, shape, member, kind): 1.0} if bends else {}
    snapped = {} if bends else {member: SNAPS}
    for seconds in (1.3, 0.8):
        scene.frame(text, bowed, values, seconds=seconds, lit=[member], failing=snapped)
    if row.kind in _BRACING:
        _lose_bracing(scene, loaded, row.case, member, values)


def _add_bow(scene: Scene, shape: FrameShape, member: int, kind: str) -> int:
    """A shape in which one member bows as a sine between its ends, drawn by points of its own."""
    first_node, last_node = shape.ends[member].tolist()
    start, end = shape.points[first_node], shape.points[last_node]
    length, s = np.linalg.norm(end - start), np.linspace(0, 1, 9)[1:-1, None]
    unmoved = np.zeros_like(scene.points)
    scene.reroute(member, [first_node, *scene.add_points(start + s * (end - start)), last_node])
    if kind in ("column", "post", "truss diagonal", "gable post", "girder"):
        way = (0, 1, 0)
    elif abs(end[2] - start[2]) > 0.6 * length:  # it is more upright than level
        way = (-1, 0, 0)
    else:
        way = (0, 0, -1)
    return scene.shape(np.vstack([unmoved, 0.17 * length * np.sin(np.pi * s) * way]))


def _lose_bracing(
    scene: Scene, loaded: LoadedFrame, case: LoadCase, member: int, values: dict[int, float]
) -> None:
    """The same load then breaks the other bays' bars too, and the hall is left without that family."""
    model, shape = loaded.model, loaded.shape
    kind = model.members[member].kind
    lost: dict[str, Any] = {_BRACING[kind]: ()}
    try:
        error = loaded_frame(model.hall, replace(model.bracings, **lost), case).collapse
    except ConvergenceError:
        return
    if not error:
        return
    nearest = np.abs(shape.points[:, None] - error.shape.points[None]).sum(axis=2).argmin(axis=1)
    mode = error.mode[nearest]
    gone = [i for i, each in enumerate(model.members) if each.kind == kind]
    kept = [i for i in range(len(shape.ends)) if i not in gone]
    paths = replace(shape, ends=shape.ends[kept], parts=shape.parts[kept])
    give_way(scene, paths, mode, _reach(model, mode), f"With no {kind} left, the hall follows", values, gone)


def _under(hall: Hall, case: LoadCase, draw: Callable[[LoadedFrame], Scene]) -> Scene:
    """What `draw` makes of one of the checker's load cases, if the hall stands under it."""
    try:
        loaded = loaded_frame(hall, Bracings.of(hall), case)
    except ConvergenceError as error:
        return bare_frames(hall, Bracings.of(hall), f"The hall with no load. {error}")
    return collapse(loaded.model, loaded.collapse) if loaded.collapse else draw(loaded)


def hall_scene(hall: Hall) -> Scene:
    """The `hall` coloured by `check_hall`, and then how it would fail first."""
    return checked_hall(hall, check_hall(hall, progress_bar(hall)))


def checked_hall(hall: Hall, rows: list[MemberCheck]) -> Scene:
    """Every member has the colour of the worst row of its kind."""
    of_strength = [
        row for row in by_member(rows) if row.unit in ("kN", "kNm") or row.joint or not row.check.R_d
    ]
    first = max(of_strength, key=lambda row: row.check.utilisation)
    return _under(hall, first.case, partial(_coloured, of_strength, first))


def _coloured(of_strength: list[MemberCheck], first: MemberCheck, loaded: LoadedFrame) -> Scene:
    model, shape = loaded.model, loaded.shape
    used: dict[str, float] = {}
    for row in of_strength:
        used[row.kind] = max(used.get(row.kind, 0.0), min(row.check.utilisation, 9.99))
    used["truss diagonal"] = max(used.get("truss diagonal", 0.0), used.get("web joint", 0.0))
    used["tie"] = used.get("vertical bracing", 0.0)

    words = f"{first.member}, {first.check.name}"
    alt = f"The hall, coloured by utilisation. The first to fail would be the {words}."
    scene = building(
        model, shape, alt, "strength used: green to 70 %, amber to 100 %; red with ✗ fails", unit=""
    )
    for row in {row.kind: row for row in of_strength if row.check.utilisation > 1}.values():
        path = shape.paths[most_loaded(model, shape, row)]
        scene.label(path[len(path) // 2], f"✗ {row.kind}")
    values = {scene.values([used.get(member.kind, 0.0) for member in model.members]): 1.0}
    scene.frame("Utilisation, by the worst member of each kind", values=values)
    add_failure(scene, loaded, first, f"First to fail: {words}", values)
    scene.rest, scene.plays = 0, False
    return scene


def failing(hall: Hall, row: MemberCheck, alt: str) -> Scene:
    """The load case of a row that fails comes on, and that member gives way. It plays by itself."""

    def draw(loaded: LoadedFrame) -> Scene:
        scene = standing(loaded.model, loaded.shape, alt, text="The load comes on…", moves=False)
        the_forces = {0: 1.0}
        add_failure(scene, loaded, row, f"The {row.kind} fails", the_forces)
        scene.plays = True
        return scene

    return _under(hall, row.case, draw)


def bare_frames(hall: Hall, bracings: Bracings, alt: str) -> Scene:
    """The unloaded hall, with its bracings picked out."""
    model = HallFrame(hall, bracings)
    scene = building(model, model.model.unloaded(), alt, "tap a bay of the roof or of a wall", loads=False)
    for i, member in enumerate(model.members):
        if member.kind in (*_BRACING, "tie"):
            scene.paint(i, ACCENT, least_depth=130)
    return scene


def add_bays(scene: Scene, model: HallFrame, doors: Collection[int] = ()) -> None:
    """Faces to click, for a roof bracing or a wall bracing in each bay. Walls with `doors` have none."""
    for bay in range(1, model.hall.bays + 1):
        for corners, family in _bay_faces(model, bay):
            if family == "wall" and bay in doors:
                _add_door(scene, scene.points[corners[0]], model.hall)
            else:
                scene.face(corners, "#9AA5AE", "pick", pick=(family, bay))
        (place,) = scene.add_points((1.08 * model.hall.span, (bay - 0.5) * model.hall.bay, 0))
        scene.label(place, str(bay))


def _add_door(scene: Scene, foot: Floats, hall: Hall) -> None:
    """In the bay that starts at this column's `foot`."""
    outline = [(0.15, 0), (0.15, 0.7), (0.85, 0.7), (0.85, 0)]
    corners = scene.add_points([foot + (0, along * hall.bay, up * hall.height) for along, up in outline])
    scene.face(corners, _DOOR)


def loaded_hall(hall: Hall) -> Scene:
    """The snow and the wind come on, and the `hall` takes them, unless `check_hall` finds that it fails.

    It plays by itself, once.
    """
    worst = max(by_member(check_hall(hall)), key=lambda row: row.check.utilisation)
    if worst.verdict == "fails":
        return failing(hall, worst, f"A steel hall under {worst.case}. The {worst.kind} fails.")

    def draw(loaded: LoadedFrame) -> Scene:
        scene = standing(
            loaded.model, loaded.shape, "A steel hall under snow and wind.", "Under snow and wind"
        )
        scene.plays = True
        return scene

    return _under(hall, load_cases(hall)[0], draw)


def plain_hall(hall: Hall) -> Scene:
    """The `hall` with the wind on its gable. No force is shown, so it gives no answer away."""
    model = HallFrame(hall)
    alt = "A steel hall: a row of frames, with purlins on top and diagonals in a few bays. Wind blows on one end."
    scene = building(model, model.model.unloaded(), alt, "drag to turn it", loads=False)
    _add_wind(scene, model)
    return scene
