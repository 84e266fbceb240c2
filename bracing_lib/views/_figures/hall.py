"""A whole hall in three dimensions, with its families of bracing."""

from collections.abc import Collection
from itertools import pairwise, product

from bracing_lib.models import BRACING_FAMILIES
from bracing_lib.views._canvas.camera import Camera
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.shapes import Box
from bracing_lib.views._canvas.style import ACCENT, AMBER, COMPRESSION, INK, LOAD, MUTED, TENSION

_Node = tuple[float, float, float]
_Bar = tuple[_Node, _Node]

_COLOURS = dict(zip(BRACING_FAMILIES, (TENSION, "#56B4E9", ACCENT, AMBER, INK, COMPRESSION)))
_XS, _YS, _EAVES, _BRACED = range(0, 25, 4), range(0, 43, 6), 7.0, ((0, 6), (36, 42))


def _top(x: float, y: float) -> _Node:
    return x, y, _EAVES + 3.6 - abs(x - 12) / 6


def _bottom(x: float, y: float) -> _Node:
    return x, y, _EAVES


def _foot(x: float, y: float) -> _Node:
    return x, y, 0


def _cross(a: _Node, b: _Node, c: _Node, d: _Node) -> list[_Bar]:
    """The diagonals between the sides a–b and c–d."""
    return [(a, d), (b, c)]


def _bars() -> dict[str, list[_Bar]]:
    panels, edges = list(pairwise(_XS)), [(0, 4), (20, 24)]
    bars: dict[str, list[_Bar]] = {name: [] for name in (*BRACING_FAMILIES, "frame")}
    for name, at in (("upper", _top), ("lower", _bottom)):
        for kind, cells in (
            ("transverse", product(panels, _BRACED)),
            ("longitudinal", product(edges, pairwise(_YS[1:-1]))),
        ):
            for (x, x2), (y, y2) in cells:
                bars[f"{name} {kind}"] += _cross(at(x, y), at(x2, y), at(x, y2), at(x2, y2))
    bars["vertical"] = [(_bottom(12, 0), _bottom(12, 42))]
    for y, y2 in _BRACED:
        bars["vertical"] += _cross(_top(12, y), _bottom(12, y), _top(12, y2), _bottom(12, y2))
        for x in (0, 24):
            bars["wall"] += _cross(_top(x, y), _foot(x, y), _top(x, y2), _foot(x, y2))
    for y in _YS:
        outline = [_foot(0, y), _top(0, y), _top(12, y), _top(24, y), _foot(24, y)]
        bars["frame"] += [*pairwise(outline), (_bottom(0, y), _bottom(24, y))]
    bars["purlins"] = [(_top(x, 0), _top(x, 42)) for x in _XS]
    bars["purlins"] += [(_top(x, y), _bottom(x, y)) for x in _XS[1:-1] for y in _YS]
    bars["girts"] = [((0, 0, z), (24, 0, z)) for z in (2.3, 4.6)]
    bars["gable posts"] = [(_foot(x, 0), _top(x, 0)) for x in _XS[1:-1]]
    return bars


def draw_hall(
    drawing: Drawing, box: Box, present: Collection[str], turn: float, lit: str = "", broken: bool = False
) -> Camera:
    """`lit` names a link of the wind's path to highlight; if `broken`, it is drawn as missing."""
    bars = _bars()
    camera = Camera([*bars["frame"], ((6, -9, 3), (18, -9, 3))], box, turn)
    gable = [_foot(0, 0), _top(0, 0), _top(12, 0), _top(24, 0), _foot(24, 0)]
    drawing.area(camera(gable), LOAD, 0.4 if lit == "cladding" else 0.08)
    roof = next((n for n in ("upper transverse", "lower transverse") if n in present), "upper transverse")
    family = {"roof bracing": roof, "wall bracing": "wall"}.get(lit, lit)
    for bar in bars.get(family, []):
        if broken:
            drawing.line(camera(bar), COMPRESSION, 2, dashed=True)
        else:
            drawing.line(camera(bar), "#7FE0C0", 9)
    plain = {
        "purlins": ("#C4C4C4", 1),
        "frame": (MUTED, 1.4),
        "girts": (MUTED, 1.4),
        "gable posts": (MUTED, 2),
    }
    for name, (colour, width) in {**plain, **{n: (_COLOURS[n], 2.2) for n in present}}.items():
        for bar in bars[name]:
            drawing.line(camera(bar), colour, width)
    for x, y in product((0, 24), _YS):
        glows = lit == "foundations" and any(y in bay for bay in _BRACED)
        drawing.dot(camera(_foot(x, y))[0], LOAD if glows else MUTED, 17 if glows else 7)
    for x in (6, 12, 18):
        tail, tip = camera([(x, -9, 3.5), (x, -0.5, 3.5)])
        drawing.arrow(tail, tip, LOAD, 3)
    return camera


def family_key(present: Collection[str]) -> list[tuple[str, str]]:
    return [(name, _COLOURS[name]) for name in BRACING_FAMILIES if name in present]


def hall() -> Drawing:
    """A hall with the names of its parts."""
    drawing = Drawing(
        "A hall of eight trussed frames, joined by purlins. The gable has posts and girts. Both end "
        "bays have diagonals in the roof, in the side walls and upright under the ridge.",
        450,
    )
    present = ("upper transverse", "vertical", "wall")
    camera = draw_hall(drawing, (110, 30, 790, 400), present, turn=52)
    for text, node, (dx, dy) in [
        ("wind", (12, -9, 3.5), (-30, 22)),
        ("girt", (1.5, 0, 2.3), (-60, -30)),
        ("gable post", (20, 0, 1), (95, 40)),
        ("purlin", _top(4, 21), (-40, -50)),
        ("truss", _top(2, 12), (-50, -45)),
        ("column", (24, 24, 2), (55, 45)),
    ]:
        x, y = camera(node)[0]
        drawing.line([(x, y), (x + dx, y + dy)], INK, 1)
        drawing.text((x + dx, y + dy), text, size=16)
    drawing.key((20, 434), [(f"{name} bracing", colour) for name, colour in family_key(present)])
    return drawing
