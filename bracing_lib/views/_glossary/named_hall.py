"""A hall as it stands on site, half clad, for the glossary. The parts that no model has are only typical."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from bracing_lib import units as u
from bracing_lib.models import HallFrame, example_hall
from bracing_lib.sections import section
from bracing_lib.views._scene.scene import Scene

_FRAME, _LIGHT_STEEL, _BRACE, _PLATE = "#6F7D8B", "#A9B6C2", "#8C6AA8", "#D2B04C"
_SHEET, _RIB, _CONCRETE = "#D5E4EC", "#9DB8C7", "#C9C5BA"
_COLOURS = {"purlin": _LIGHT_STEEL, "cleat": _PLATE}
_COLOURS |= dict.fromkeys(("roof diagonal", "wall diagonal", "vertical bracing", "tie"), _BRACE)
_RIBS_IN_A_BAY = 12


def _line(scene: Scene, name: str, ends: list[np.ndarray], depth: float, colour: str) -> None:
    scene.member(scene.add_points(ends), name, depth, colour=colour)


def _add_ends_and_turnbuckle(scene: Scene, start: np.ndarray, end: np.ndarray) -> None:
    """They are drawn larger than they are, so that they can be tapped."""
    for name, shares, depth in (
        ("gusset", (0, 0.05), 380),
        ("gusset", (0.95, 1), 380),
        ("turnbuckle", (0.24, 0.31), 190),
    ):
        _line(scene, name, [start + share * (end - start) for share in shares], depth, _PLATE)


def _add_cladding(scene: Scene, model: HallFrame) -> None:
    """Sheets on the last bay of the roof, and girts along the last two bays of both walls."""
    lift, last = np.array([0, 0, 300]), model.hall.panels
    near, far = (scene.points[model.frames[i].top_nodes] + lift for i in (-2, -1))
    for low, high in ((0, last // 2), (last, last // 2)):
        scene.face(scene.add_points([near[low], near[high], far[high], far[low]]), _SHEET)
        for share in np.linspace(0, 1, _RIBS_IN_A_BAY + 1):
            rib = [near[node] + share * (far[node] - near[node]) + lift / 4 for node in (low, high)]
            _line(scene, "sheeting", rib, 110, _RIB)
    for feet in pairwise(model.feet[-3:]):
        for side, share in ((side, share) for side in (0, 1) for share in (0.25, 0.5, 0.75)):
            up = np.array([0, 0, share * model.hall.height])
            _line(scene, "girt", [scene.points[each[side]] + up for each in feet], 130, _LIGHT_STEEL)


def named_hall() -> Scene:
    """Each member's name is its kind."""
    smaller = replace(example_hall(), span=18 * u.m, height=6.5 * u.m, panels=6, vertical_nodes=(3,))
    model = HallFrame(replace(smaller, bays=4, braced_bays=(1,), wall_bay=1))
    shape = model.model.unloaded()
    alt = "A steel hall, half clad: columns, trusses, purlins, and rods in the roof and the walls of its first bay."
    scene = Scene(alt, "tap any part; drag to turn the hall", turn=52, tilt=20, unit="")
    scene.add_points(shape.points)
    scene.ground = 0.0
    for member, path in zip(model.members, shape.paths):
        depth = max(section(member[1]).h, 70)
        scene.member(path, member.kind, depth, colour=_COLOURS.get(member.kind, _FRAME))
        if member.kind == "wall diagonal":
            _add_ends_and_turnbuckle(scene, scene.points[path[0]], scene.points[path[-1]])
    for foot in (scene.points[foot] for feet in model.feet for foot in feet):
        _line(scene, "foundation", [foot + (0, along, -400) for along in (-450, 450)], 800, _CONCRETE)
    _add_cladding(scene, model)
    return scene
