"""The steel as a builder meets it. Sections have their catalogue's sizes; plates and bolts are only typical."""

from collections.abc import Callable
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib._inputs import checks as check
from bracing_lib.sections import Section, section
from bracing_lib.views._scene.profiles import Corner, ring
from bracing_lib.views._scene.scene import Scene
from bracing_lib.views._scene.solids import Solids, rectangle

_GIRDER, _PURLIN, _BRACE, _PLATE = "#8E9BA8", "#B9C4CE", "#B08CC0", "#E3C878"
_SHEET, _BOLT = "#C4DAE6", "#555C63"
_TYPICAL = "plates and bolts are typical, not designed"


def _plates(of: Section) -> list[list[Corner]]:
    """The section as convex outlines."""
    x, z, t_w, t_f = of.b / 2, of.h / 2, of.t_w, of.t_f
    if of.family == "RD":
        return [ring(of.h, 12)]
    if of.family == "CHS":
        outer, inner = ring(of.h, 14), ring(of.h - 2 * t_w, 14)
        return [[outer[i - 1], outer[i], inner[i], inner[i - 1]] for i in range(len(outer))]
    flanges = [rectangle(-x, x, z - t_f, z), rectangle(-x, x, -z, t_f - z)]
    left, right = rectangle(-x, t_w - x, t_f - z, z - t_f), rectangle(x - t_w, x, t_f - z, z - t_f)
    shapes = {
        "L": [flanges[1], rectangle(-x, t_w - x, t_f - z, z)],
        "UPE": [*flanges, left],
        "SHS": [*flanges, left, right],
    }
    return shapes.get(of.family, [*flanges, rectangle(-t_w / 2, t_w / 2, t_f - z, z - t_f)])


def _bar(
    solids: Solids, name: str, start: ArrayLike, end: ArrayLike, colour: str, up: ArrayLike = (0, 0, 1)
) -> None:
    for outline in _plates(section(name)):
        solids.prism(outline, start, end, colour, up)


def _bolt(solids: Solids, at: ArrayLike, way: ArrayLike, grip: float, d: float = 16) -> None:
    """Through plates that are `grip` thick, from `at` onwards along the unit vector `way`."""

    def place(distance: float) -> np.ndarray:
        return np.add(at, np.multiply(way, distance))

    solids.round(1.75 * d, place(-0.65 * d), place(0), _BOLT, sides=6)
    solids.round(1.75 * d, place(grip), place(grip + 0.8 * d), _BOLT, sides=6)
    solids.round(d, place(grip + 0.8 * d), place(grip + 1.3 * d), _BOLT, sides=6)


def _purlin_on_cleat(solids: Solids, name: str, start: float, end: float) -> None:
    """It runs along x, over a girder whose top is at z = 0. The cleat stands on the side of negative y."""
    purlin, t = section(name), 8.0
    _bar(solids, name, (start, 0, purlin.h / 2), (end, 0, purlin.h / 2), _PURLIN)
    # The cleat is one plate, bent around the purlin's flange. Across is −y for a part that runs along x.
    web, edge, knee = purlin.t_w / 2, purlin.b / 2 + 4, 0.42 * purlin.h
    slope = [(edge, 25), (edge + t, 25), (web + t, knee), (web, knee)]
    foot, toe = rectangle(edge, edge + 60, 0, t), rectangle(edge, edge + t, t, 25)
    for outline in (foot, toe, slope, rectangle(web, web + t, knee, 0.82 * purlin.h)):
        solids.prism(outline, (-70, 0, 0), (70, 0, 0), _PLATE)
    for x in (-38, 38):
        _bolt(solids, (x, -web - t, 0.63 * purlin.h), (0, 1, 0), t + purlin.t_w)


def _shapes() -> Scene:
    solids = Solids()
    names = {
        "IPE 200": "I-section",
        "UPE 160": "channel",
        "L 100x100x10": "angle",
        "SHS 120x120x6.3": "square tube",
        "CHS 114.3x5": "round tube",
        "RD 30": "rod",
    }
    for i, (name, words) in enumerate(names.items()):
        x, z = 190 * i, section(name).h / 2
        _bar(solids, name, (x, 0, z), (x, 420, z), _PURLIN)
        solids.name(words, (x, 0, 0), (x, -40, -50 - 50 * (i % 2)))
    alt = f"Short lengths of steel, to one scale: {', '.join(names.values())}."
    return solids.scene(alt, "to one scale: the I-section is an IPE 200", 20, 20)


def _sheet() -> Scene:
    solids, purlin = Solids(), section("IPE 300")
    _bar(solids, "HEA 200", (0, -420, -95), (0, 420, -95), _GIRDER)
    _purlin_on_cleat(solids, purlin.name, -620, 420)
    top, pitch, depth = purlin.h, 72, 18
    for x in range(-610, -100, pitch):  # one rib: its valley, a slope, its crest and a slope
        for (a, low), (b, high) in pairwise([(0, 0), (36, 0), (45, depth), (63, depth), (pitch, 0)]):
            strip = [
                (x + a, top + low),
                (x + b, top + high),
                (x + b, top + high + 1.5),
                (x + a, top + low + 1.5),
            ]
            solids.prism(strip, (0, -110, 0), (0, 480, 0), _SHEET)
        solids.round(16, (x + 18, -40, top + 1.5), (x + 18, -40, top + 10), "#33383D", sides=6)
    solids.name("ribbed sheet", (-330, 330, top + depth), (-330, 420, top + 170))
    solids.name("a screw in every rib", (-520, -40, top + 10), (-640, -100, top + 190))
    solids.name("purlin", (330, -5, 200), (520, -160, 130))
    solids.name("cleat", (-60, -60, 70), (-330, -220, -40))
    solids.name("girder", (100, -330, -5), (330, -400, -130))
    alt = "A ribbed sheet is screwed to a purlin in every rib. The purlin is bolted to a cleat on the girder."
    return solids.scene(alt, _TYPICAL, 24, 22)


def _rod() -> Scene:
    solids, way, side = Solids(), np.array([0.94, 0.342, 0]), np.array([-0.342, 0.94, 0])
    _bar(solids, "CHS 108x10", (0, -300, 0), (0, 420, 0), _GIRDER)
    gusset = [(45, -130), (250, 0), (215, 150), (45, 170)]
    solids.prism(gusset, (0, 0, 5), (0, 0, -5), _PLATE, up=(0, 1, 0))
    solids.prism(rectangle(-36, 36, 5, 17), 95 * way, 380 * way, _BRACE)
    for distance in (135, 200):
        _bolt(solids, distance * way + (0, 0, 17), (0, 0, -1), 22, d=20)

    def place(distance: float) -> np.ndarray:
        return distance * way + (0, 0, 11)

    for start, end in ((270, 760), (860, 1320)):
        solids.round(25, place(start), place(end), _BRACE)
    for start, end in ((650, 690), (930, 970)):  # one nut has a left-hand thread
        solids.round(62, place(start), place(end), _GIRDER, sides=6)
    for across in (-26, 26):
        solids.prism(rectangle(-6, 6, -9, 9), place(670) + across * side, place(950) + across * side, _GIRDER)
    solids.name("top chord", (0, 330, 54), (-40, 420, 210))
    solids.name("gusset", (130, -60, 5), (230, -260, -60))
    solids.name("end plate", place(250) + 25 * side, place(300) + (0, 120, 190))
    solids.name("turnbuckle", place(810) - 26 * side, place(830) + (0, -200, -90))
    solids.name("rod", place(1180), place(1150) + (0, 60, 150))
    alt = "A rod is welded to an end plate, which is bolted to a gusset on the top chord. A turnbuckle tightens it."
    return solids.scene(alt, _TYPICAL, 22, 34)


def _stay() -> Scene:
    solids, girder, purlin = Solids(), section("HEA 550"), section("IPE 200")
    _bar(solids, girder.name, (0, -330, -girder.h / 2), (0, 420, -girder.h / 2), _GIRDER)
    _purlin_on_cleat(solids, purlin.name, -420, 1050)
    low, web = girder.t_f - girder.h, -purlin.t_w / 2
    gusset = [(6, low), (150, low), (210, low + 130), (150, low + 190), (6, low + 130)]
    solids.prism(gusset, (0, -60, 0), (0, -50, 0), _PLATE)
    foot, way = np.array([70, -60, low + 50]), np.array([1, 0, 1]) / np.sqrt(2)
    length = np.sqrt(2) * (0.6 * purlin.h - foot[2])
    _bar(solids, "L 60x60x6", foot + (0, -30, 0), foot + length * way + (0, -30, 0), _BRACE)
    # A spacer keeps the stay clear of the purlin's flange.
    head = foot + (length - 55) * way
    solids.prism(rectangle(-55, 55, -50, 50), head, (head[0], web, head[2]), _PLATE)
    for distance in (35, 90, length - 85, length - 30):
        _bolt(solids, foot + distance * way + (0, -6, 0), (0, 1, 0), 16, d=14)
    solids.name("stay", foot + 0.45 * length * way + (0, -30, 0), (620, -120, -400))
    solids.name("purlin", (900, 0, purlin.h), (950, 60, 350))
    solids.name("cleat", (-60, -12, 110), (-330, -160, 330))
    solids.name("compressed flange", (120, -330, low), (480, -420, -660))
    alt = "An angle, the stay, runs at 45° from the girder's bottom flange up to the purlin. Each end has two bolts."
    return solids.scene(alt, _TYPICAL, 24, 12)


_CLOSE_UPS: dict[str, Callable[[], Scene]] = {"shapes": _shapes, "sheet": _sheet, "rod": _rod, "stay": _stay}


def close_up(name: str) -> Scene:
    """Steel with its real shape, to turn in the hand. The `name` is "shapes", "sheet", "rod" or "stay"."""
    check.choice(_CLOSE_UPS, name=name)
    return _CLOSE_UPS[name]()
