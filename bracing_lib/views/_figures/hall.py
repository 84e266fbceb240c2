"""A whole hall with the names of its parts."""

from itertools import pairwise, product

from bracing_lib.views._canvas.camera import Camera
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, BAR, CAUTION, INK, LOAD, MUTED

_Node = tuple[float, float, float]
_Bar = tuple[_Node, _Node]

_BRACINGS = {"roof bracing": BAR, "vertical bracing": ACCENT, "wall bracing": CAUTION}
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
    bars: dict[str, list[_Bar]] = {name: [] for name in ("light", "frame", *_BRACINGS)}
    for (x, x2), (y, y2) in product(pairwise(_XS), _BRACED):
        bars["roof bracing"] += _cross(_top(x, y), _top(x2, y), _top(x, y2), _top(x2, y2))
    bars["vertical bracing"] = [(_bottom(12, 0), _bottom(12, 42))]
    for y, y2 in _BRACED:
        bars["vertical bracing"] += _cross(_top(12, y), _bottom(12, y), _top(12, y2), _bottom(12, y2))
        for x in (0, 24):
            bars["wall bracing"] += _cross(_top(x, y), _foot(x, y), _top(x, y2), _foot(x, y2))
    for y in _YS:
        outline = [_foot(0, y), _top(0, y), _top(12, y), _top(24, y), _foot(24, y)]
        bars["frame"] += [*pairwise(outline), (_bottom(0, y), _bottom(24, y))]
    bars["light"] = [(_top(x, 0), _top(x, 42)) for x in _XS]
    bars["light"] += [(_top(x, y), _bottom(x, y)) for x in _XS[1:-1] for y in _YS]
    bars["frame"] += [((0, 0, z), (24, 0, z)) for z in (2.3, 4.6)]
    bars["frame"] += [(_foot(x, 0), _top(x, 0)) for x in _XS[1:-1]]
    return bars


def _labelled(width: int, height: int) -> Drawing:
    drawing = Drawing(
        "A hall of eight trussed frames, joined by purlins. The gable has posts and girts. Both end "
        "bays have diagonals in the roof, in the side walls and upright under the ridge.",
        height,
        width,
    )
    bars, size = _bars(), width / 900
    camera = Camera(
        [*bars["frame"], ((6, -9, 3), (18, -9, 3))], (width / 9, 30, width * 8 / 9, height - 55), 52
    )
    drawing.area(camera([_foot(0, 0), _top(0, 0), _top(12, 0), _top(24, 0), _foot(24, 0)]), LOAD, 0.08)
    looks = {"light": ("#C4C4C4", 1), "frame": (MUTED, 1.4)} | {
        name: (c, 2.2) for name, c in _BRACINGS.items()
    }
    for name, (colour, thickness) in looks.items():
        for bar in bars[name]:
            drawing.line(camera(bar), colour, thickness)
    for x, y in product((0, 24), _YS):
        drawing.dot(camera(_foot(x, y))[0], MUTED, 7)
    for x in (6, 12, 18):
        tail, tip = camera([(x, -9, 3.5), (x, -0.5, 3.5)])
        drawing.arrow(tail, tip, LOAD, 3)
    for text, node, (dx, dy) in [
        ("wind", (12, -9, 3.5), (-30, 22)),
        ("girt", (1.5, 0, 2.3), (-60, -30)),
        ("gable post", (20, 0, 1), (95, 40)),
        ("purlin", _top(4, 21), (-20, -55)),
        ("truss", _top(2, 12), (-60, -40)),
        ("column", (24, 24, 2), (55, 45)),
    ]:
        start = camera(node)[0]
        end = start[0] + dx * size, start[1] + dy * (0.4 + 0.6 * size)
        drawing.line([start, end], INK, 1)
        drawing.text(end, text, size=16)
    drawing.key((12, height - 34), _BRACINGS.items())
    return drawing


def hall() -> Drawing:
    """A hall with the names of its parts."""
    drawing = _labelled(900, 450)
    drawing.for_a_phone = lambda: _labelled(440, 290)
    return drawing
