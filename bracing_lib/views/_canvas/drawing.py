"""A picture as a list of lines and labels, written out as SVG.

Coordinates are pixels from the top left corner. SVG keeps text sharp on a projector, and takes
about a millisecond to write, which is what lets a picture follow a slider.
"""

import base64
import html
import math
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from bracing_lib.views._canvas.style import INK, MUTED, SLACK, SUBSCRIPT, force_colour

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


class Label(NamedTuple):
    at: Point  # the anchor, at mid-height of the text
    text: str
    size: float
    colour: str
    anchor: str
    bold: bool
    box: Box


def _label(at: Point, text: str, size: float, colour: str, anchor: str, bold: bool) -> Label:
    parts = SUBSCRIPT.split(text)
    ems = sum(_WIDTHS.get(c, 0.57) * (0.75 if i % 2 else 1) for i, p in enumerate(parts) for c in p)
    width = ems * size * (1.07 if bold else 1)
    left = at[0] - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
    box = (left, at[1] - size * 0.52, left + width, at[1] + size * 0.52)
    return Label(at, text, size, colour, anchor, bold, box)


def _meet(a: Box, b: Box, gap: float = 0.0) -> bool:
    return a[0] < b[2] + gap and b[0] < a[2] + gap and a[1] < b[3] and b[1] < a[3]


class Drawing:
    """`alt` says in words what the picture shows, for those who cannot see it."""

    def __init__(self, alt: str, height: int = 480, width: int = 900) -> None:
        self.alt, self.width, self.height = alt, width, height
        self._shapes: list[Shape] = []
        self._labels: list[Label] = []

    def line(
        self, points: Sequence[Point], colour: str = INK, width: float = 2, dashed: bool = False
    ) -> None:
        self._shapes.append(Shape(points, colour, width, dashed))

    def area(self, points: Sequence[Point], fill: str, opacity: float = 1.0) -> None:
        self._shapes.append(Shape(points, "none", fill=fill, opacity=opacity))

    def rectangle(self, box: Box, fill: str) -> None:
        left, top, right, bottom = box
        self.area([(left, top), (right, top), (right, bottom), (left, bottom)], fill)

    def dot(self, at: Point, colour: str = INK, size: float = 8) -> None:
        self.line([at, (at[0] + 0.1, at[1])], colour, size)

    def arrow(self, tail: Point, tip: Point, colour: str = INK, width: float = 2) -> None:
        length = math.dist(tail, tip)
        if length < 2:
            return
        head = min(6 + 2 * width, length)
        dx, dy = (head * (tip[i] - tail[i]) / length for i in (0, 1))
        x, y = tip[0] - dx, tip[1] - dy
        self.line([tail, (x, y)], colour, width)
        self.area([tip, (x + 0.4 * dy, y - 0.4 * dx), (x - 0.4 * dy, y + 0.4 * dx)], colour)

    def member(
        self, points: Sequence[Point], force: float, largest: float, rod: bool = False
    ) -> None:
        """A bar coloured by the sign of its force, thicker for more; a slack rod is dashed."""
        colour = force_colour(force, largest)
        width = 1.5 + (0 if colour == SLACK else 4.5 * min(abs(force) / largest, 1))
        self.line(points, colour, width, dashed=rod and colour == SLACK)

    def support(self, at: Point, roller: bool = False) -> None:
        x, y = at
        self.line([at, (x - 9, y + 14), (x + 9, y + 14), at], INK, 1.5)
        ground = y + (19 if roller else 14)
        self.line([(x - 14, ground), (x + 14, ground)], INK, 1.5)

    def dimension(self, start: Point, end: Point, text: str, side: int = 1) -> None:
        """A dimension line, labelled below or to the right; `side` = -1 for above or left."""
        self.line([start, end], MUTED, 1)
        for x, y in (start, end):
            self.line([(x - 4, y + 4), (x + 4, y - 4)], MUTED, 1.5)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if abs(start[0] - end[0]) >= abs(start[1] - end[1]):
            self.text((x, y + 14 * side), text, MUTED)
        else:
            self.text((x + 8 * side, y), text, MUTED, "start" if side > 0 else "end")

    def text(
        self,
        at: Point,
        text: str,
        colour: str = INK,
        anchor: str = "middle",
        size: float = 15,
        bold: bool = False,
    ) -> None:
        self._labels.append(_label(at, text, size, colour, anchor, bold))

    def title(self, at: Point, text: str) -> None:
        self.text(at, text, anchor="start", size=16, bold=True)

    def note(
        self,
        places: Iterable[Point],
        text: str,
        colour: str = INK,
        anchor: str = "middle",
        size: float = 15,
    ) -> None:
        """Text at the first of `places` that is free; left out if there is no room."""
        for at in places:
            label = _label(at, text, size, colour, anchor, False)
            if self._inside(label.box) and not any(
                _meet(label.box, other.box, 4) for other in self._labels
            ):
                self._labels.append(label)
                return

    def key(self, at: Point, entries: Iterable[tuple[str, str] | tuple[str, str, bool]]) -> None:
        """A legend in a row, from (text, colour) or (text, colour, dashed); it wraps if long."""
        x, y = at
        for text, colour, *dashed in entries:
            if _label((x + 30, y), text, 15, INK, "start", False).box[2] > self.width:
                x, y = at[0], y + 21
            self.line([(x, y), (x + 24, y)], colour, 2 if any(dashed) else 4, any(dashed))
            self.text((x + 30, y), text, anchor="start")
            x = self._labels[-1].box[2] + 18

    def clashes(self) -> list[str]:
        """The labels that overlap another or leave the picture."""
        return [
            a.text
            for i, a in enumerate(self._labels)
            if not self._inside(a.box) or any(_meet(a.box, b.box) for b in self._labels[:i])
        ]

    def _inside(self, box: Box) -> bool:
        return box[0] >= 0 and box[1] >= 0 and box[2] <= self.width and box[3] <= self.height

    def svg(self) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self.width} {self.height}" '
            f'width="{self.width}" height="{self.height}" role="img" '
            f'aria-label="{html.escape(self.alt)}" stroke-linecap="round" stroke-linejoin="round" '
            'font-family="Arial,Helvetica,Liberation Sans,sans-serif">'
            '<rect width="100%" height="100%" fill="#fff"/>'
            f"{''.join(map(_shape_svg, self._shapes))}"
            f"{''.join(map(_label_svg, self._labels))}</svg>"
        )

    def _repr_html_(self) -> str:
        data = base64.b64encode(self.svg().encode()).decode()
        return (
            f'<img alt="{html.escape(self.alt)}" src="data:image/svg+xml;base64,{data}" '
            'style="max-width:100%;height:auto">'
        )

    def __repr__(self) -> str:
        return f"Drawing: {self.alt}"

    def save(self, path: str | Path) -> None:
        """Write a new .svg, .png or .pdf file, for a slide or a report."""
        from bracing_lib.views._canvas.export import save

        save(self, Path(path))


def _shape_svg(shape: Shape) -> str:
    points = " ".join([f"{x:.1f},{y:.1f}" for x, y in shape.points])
    if shape.fill != "none":
        return f'<polygon points="{points}" fill="{shape.fill}" opacity="{shape.opacity}"/>'
    dash = ' stroke-dasharray="6 6"' if shape.dashed else ""
    return (
        f'<polyline points="{points}" fill="none" stroke="{shape.colour}" '
        f'stroke-width="{shape.width:.1f}"{dash}/>'
    )


def _label_svg(label: Label) -> str:
    parts = [html.escape(part) for part in SUBSCRIPT.split(label.text)]
    body = parts[0] + "".join(
        f'<tspan dy="4" font-size="75%">{low}</tspan><tspan dy="-4">{after}</tspan>'
        for low, after in zip(parts[1::2], parts[2::2])
    )
    bold = ' font-weight="bold"' if label.bold else ""
    left, top, right, bottom = label.box
    return (
        f'<rect x="{left - 1:.0f}" y="{top:.0f}" width="{right - left + 2:.0f}" '
        f'height="{bottom - top:.0f}" rx="3" fill="#fff" opacity=".92"/>'
        f'<text x="{label.at[0]:.1f}" y="{label.at[1] + 0.35 * label.size:.1f}" '
        f'font-size="{label.size}" fill="{label.colour}" text-anchor="{label.anchor}"{bold}>'
        f"{body}</text>"
    )
