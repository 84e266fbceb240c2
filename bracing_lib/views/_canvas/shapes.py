"""What a picture is made of. Coordinates are pixels from the top left corner."""

from collections.abc import Sequence
from typing import NamedTuple

from bracing_lib.views._canvas.style import SUBSCRIPT

Point = tuple[float, float]


Box = tuple[float, float, float, float]  # left, top, right, bottom


# Widths of Arial's letters in ems, rounded up, for keeping labels apart.
_WIDTHS = {
    **dict.fromkeys("ijl.,:;'|!· \u00a0ftI/", 0.28),
    **dict.fromkeys("r()-²³[]°", 0.34),
    **dict.fromkeys("cksvxyz", 0.5),
    **dict.fromkeys("ABCDEFGHKNOPQRSTUVXYZwØΣΔ", 0.73),
    **dict.fromkeys("mMW%→←—", 0.9),
}


class Shape(NamedTuple):
    points: Sequence[Point]
    colour: str
    width: float = 0.0
    dashed: bool = False
    fill: str = "none"
    opacity: float = 1.0
    pin: Point | None = None  # a symbol keeps its shape about this point when the picture is narrowed
    step: int | None = None  # the key frame of the scene beside it, from which it is shown
    is_passing: bool = False  # it is shown at that key frame alone


class Label(NamedTuple):
    at: Point  # the anchor, at mid-height of the text
    text: str
    size: float
    colour: str
    anchor: str
    bold: bool
    box: Box


def measured_label(at: Point, text: str, size: float, colour: str, anchor: str, bold: bool) -> Label:
    parts = SUBSCRIPT.split(text)
    ems = sum(_WIDTHS.get(c, 0.57) * (0.8 if i % 2 else 1) for i, p in enumerate(parts) for c in p)
    width = ems * size * (1.07 if bold else 1)
    left = at[0] - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
    box = (left, at[1] - size * 0.52, left + width, at[1] + size * 0.52)
    return Label(at, text, size, colour, anchor, bold, box)


def meet(a: Box, b: Box, gap: float = 0.0) -> bool:
    return a[0] < b[2] + gap and b[0] < a[2] + gap and a[1] < b[3] and b[1] < a[3]
