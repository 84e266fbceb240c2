"""Drawings of a bowed chord and of the forces that hold it."""

import numpy as np

from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.shapes import Point
from bracing_lib.views._canvas.style import ACCENT, COMPRESSION, FAINT, INK, LOAD, MUTED, SLACK


def bow_points(left: float, right: float, y: float, rise: float, n: int = 24) -> list[Point]:
    """n + 1 points on a parabola that hangs `rise` pixels below the level y."""
    shares = np.linspace(0, 1, n + 1).tolist()
    return [(left + s * (right - left), y + 4 * rise * s * (1 - s)) for s in shares]


def bowed_chord(span: str = "L", force: str = "N", bow: str = "e_0", panels: int = 8) -> Drawing:
    """A bowed chord in plan, above the straight chord and the loads that replace it.

    Args:
        span: the text on its dimension line.
        force: the text on its forces.
        bow: the text on its bow.
        panels: how many spaces there are between the purlins.
    """
    drawing = Drawing(
        "Plan of a compressed chord with a parabolic bow, held by purlins. Below it, a straight "
        "chord with a uniform load q and an opposite force R at each end.",
        400,
    )
    drawing.title((10, 16), "As built, in plan (the bow is exaggerated)")
    drawing.line([(170, 60), (730, 60)], SLACK, 1, dashed=True)
    for x, y in bow_points(170, 730, 60, 50, panels):
        drawing.line([(x, y), (x, 165)], SLACK, 2)
    drawing.line(bow_points(170, 730, 60, 50), COMPRESSION, 5)
    drawing.line([(170, 165), (730, 165)], INK, 3)
    drawing.text((450, 181), "the purlins lead to the bracing", MUTED)
    drawing.arrow((110, 39), (164, 58), INK, 3)
    drawing.arrow((790, 39), (736, 58), INK, 3)
    drawing.text((130, 72), force, anchor="end")
    drawing.text((770, 72), force, anchor="start")
    drawing.dimension((450, 60), (450, 108), bow)
    drawing.title((10, 220), "As calculated: a straight chord and an equivalent load")
    for x, _ in bow_points(170, 730, 0, 0, 16):
        drawing.arrow((x, 262), (x, 295), LOAD)
    drawing.line([(170, 262), (730, 262)], LOAD, 1.5)
    drawing.text((450, 248), "q", LOAD, size=17)
    drawing.line([(170, 300), (730, 300)], COMPRESSION, 5)
    for x in (170, 730):
        drawing.arrow((x, 356), (x, 306), ACCENT, 4)
        drawing.text((x + (-18 if x < 400 else 18), 335), "R", ACCENT, size=17)
    drawing.dimension((170, 370), (730, 370), span)
    return drawing


def random_bows(m: int, seed: int = 0) -> Drawing:
    """m girders, each with a random bow, and the mean of the bows. Another `seed` gives other bows."""
    bows = np.random.default_rng(seed).normal(size=m)
    drawing = Drawing(f"{m} girders bow at random to either side; their mean bow is smaller.", 250)
    drawing.title((10, 16), f"{m} girders seen from above, each with its own bow")
    scale = min(300 / m, 30) / np.abs(bows).max()
    places = [*np.linspace(50, 690, m).tolist(), 820]
    for x, bow, colour in zip(places, [*bows, bows.mean()], [*[INK] * m, ACCENT]):
        drawing.line([(x, 45), (x, 210)], FAINT, 2)
        drawing.line([(b, a) for a, b in bow_points(45, 210, x, scale * bow)], colour, 3)
    drawing.text((820, 230), "their mean", ACCENT)
    return drawing
