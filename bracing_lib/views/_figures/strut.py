"""A strut and its braces, in plan."""

import numpy as np

from bracing_lib._inputs import checks as check
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.narrowing import NARROW
from bracing_lib.views._canvas.style import ACCENT, COMPRESSION, LOAD, MUTED


def spring(drawing: Drawing, x: float, top: float, bottom: float) -> None:
    """An upright spring, with its anchor at the bottom."""
    zigzag = [0, 0, 7, -7, 7, -7, 7, -7, 0, 0]
    drawing.line([(x + dx, y) for dx, y in zip(zigzag, np.linspace(top, bottom, 10).tolist())], ACCENT, 2)
    drawing.line([(x - 13, bottom), (x + 13, bottom)], MUTED, 3)


def braced_strut(braces: int, bay: float) -> Drawing:
    """A pinned strut with so many `braces`, each a `bay` in mm from the next."""
    check.count(1, 12, braces=braces)
    check.length(bay=bay)
    drawing = Drawing(f"A pinned strut with {braces} equal braces, {bay / 1000:g} m apart.", 140, NARROW)
    xs = np.linspace(60, 380, braces + 2).tolist()
    for x in xs[1:-1]:
        spring(drawing, x, 60, 115)
    drawing.line([(60, 60), (380, 60)], COMPRESSION, 6)
    for end, outwards in ((60, -1), (380, 1)):
        drawing.support((end, 63), roller=outwards > 0)
        drawing.arrow((end + 48 * outwards, 60), (end + 6 * outwards, 60), LOAD, 3)
        drawing.text((end + 34 * outwards, 44), "N", LOAD, size=16)
    drawing.dimension((xs[0], 32), (xs[1], 32), f"L_b = {bay / 1000:g} m", -1)
    drawing.text((xs[1] + 22, 92), "k", ACCENT, size=16)
    return drawing
