"""What the sketches share."""

import numpy as np

from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.narrowing import NARROW
from bracing_lib.views._canvas.shapes import Point
from bracing_lib.views._canvas.style import INK, LOAD, MUTED


def sheet(title: str, alt: str, height: int) -> Drawing:
    drawing = Drawing(f"{title}. {alt}", height, NARROW)
    drawing.title((5, 13), title)
    return drawing


def force(drawing: Drawing, tail: Point, tip: Point, text: str, at: Point, colour: str = LOAD) -> None:
    drawing.arrow(tail, tip, colour, 3)
    drawing.text(at, text, colour, size=16)


def pointer(drawing: Drawing, target: Point, at: Point, text: str) -> None:
    drawing.line([target, at], MUTED, 1)
    drawing.text(at, text, INK)


def wave(left: float, right: float, y: float, rise: float, halves: int = 1) -> list[Point]:
    """Half waves of a sine, all on one side of the level y."""
    s = np.linspace(0, 1, 33)
    return list(
        zip((left + s * (right - left)).tolist(), (y + rise * np.abs(np.sin(halves * np.pi * s))).tolist())
    )
