"""A picture as a list of lines and labels, written out as SVG.

Coordinates are pixels from the top left corner. SVG keeps text sharp on a projector, and takes
about a millisecond to write, which is what lets a picture follow a slider.
"""

import base64
import html
import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.files import write_new
from bracing_lib.views._canvas.narrowing import NARROW, placed, squeezed
from bracing_lib.views._canvas.shapes import Box, Label, Point, Shape, measured_label, meet
from bracing_lib.views._canvas.style import INK, MUTED, SLACK, force_colour
from bracing_lib.views._canvas.svg import label_svg, shape_svg


class Drawing:
    """A flat picture, `width` by `height` pixels, with x to the right and y downwards.

    `alt` says in words what it shows, for those who cannot see it.
    """

    def __init__(self, alt: str, height: int = 480, width: int = 900) -> None:
        self.alt, self.width, self.height = alt, width, height
        self._shapes: list[Shape] = []
        self._labels: list[Label] = []
        self._optional: set[Label] = set()  # notes, which may be left out
        self._keys: list[tuple[list[Any], range, range]] = []  # entries, with their shapes and labels
        self.for_a_phone: Callable[[], Drawing] | None = None  # makes a layout of its own

    def line(
        self, points: Sequence[Point], colour: str = INK, width: float = 2, dashed: bool = False
    ) -> None:
        self._shapes.append(Shape(points, colour, width, dashed))

    def area(self, points: Sequence[Point], fill: str, opacity: float = 1.0, edge: float = 0) -> None:
        """An `edge` of its own colour, so many pixels wide, hides the seam to its neighbour."""
        self._shapes.append(Shape(points, fill if edge else "none", edge, fill=fill, opacity=opacity))

    def rectangle(self, box: Box, fill: str) -> None:
        left, top, right, bottom = box
        self.area([(left, top), (right, top), (right, bottom), (left, bottom)], fill)

    def dot(self, at: Point, colour: str = INK, size: float = 8) -> None:
        self.line([at, (at[0] + 0.3, at[1])], colour, size)

    def arrow(self, tail: Point, tip: Point, colour: str = INK, width: float = 2) -> None:
        length = math.dist(tail, tip)
        if length < 2:
            return
        head = min(6 + 2 * width, length)
        dx, dy = (head * (tip[i] - tail[i]) / length for i in (0, 1))
        x, y = tip[0] - dx, tip[1] - dy
        self.line([tail, (x, y)], colour, width)
        head_points = [tip, (x + 0.4 * dy, y - 0.4 * dx), (x - 0.4 * dy, y + 0.4 * dx)]
        self._shapes.append(Shape(head_points, "none", fill=colour, pin=tip))

    def member(self, points: Sequence[Point], force: float, largest: float, rod: bool = False) -> None:
        """A bar coloured by the sign of its force, thicker for more; a slack rod is dashed."""
        colour = force_colour(force, largest)
        width = 1.5 + (0 if colour == SLACK else 4.5 * min(abs(force) / largest, 1))
        self.line(points, colour, width, dashed=rod and colour == SLACK)

    def support(self, at: Point, roller: bool = False) -> None:
        x, y = at
        ground = y + (19 if roller else 14)
        for points in ([at, (x - 9, y + 14), (x + 9, y + 14), at], [(x - 14, ground), (x + 14, ground)]):
            self._shapes.append(Shape(points, INK, 1.5, pin=at))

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
        if text:
            self._labels.append(measured_label(at, text, size, colour, anchor, bold))

    def title(self, at: Point, text: str) -> None:
        self.text(at, text, anchor="start", size=16, bold=True)

    def note(
        self, places: Iterable[Point], text: str, colour: str = INK, anchor: str = "middle", size: float = 15
    ) -> None:
        """Text at the first of `places` that is free; left out if there is no room."""
        for at in places:
            label = measured_label(at, text, size, colour, anchor, False)
            if self._inside(label.box) and not any(meet(label.box, other.box, 4) for other in self._labels):
                self._labels.append(label)
                self._optional.add(label)
                return

    def key(self, at: Point, entries: Iterable[tuple[str, str] | tuple[str, str, bool]]) -> None:
        """A legend in a row, from (text, colour) or (text, colour, dashed); it wraps if long."""
        (x, y), listed, first = at, list(entries), (len(self._shapes), len(self._labels))
        for text, colour, *dashed in listed:
            if measured_label((x + 30, y), text, 15, INK, "start", False).box[2] > self.width:
                x, y = at[0], y + 21
            self.line([(x, y), (x + 24, y)], colour, 2 if any(dashed) else 4, any(dashed))
            self.text((x + 30, y), text, anchor="start")
            x = self._labels[-1].box[2] + 18
        self._keys.append((listed, range(first[0], len(self._shapes)), range(first[1], len(self._labels))))

    def from_step(self, step: int, count: int = 1) -> None:
        """Tie the last `count` lines to a key frame of the scene that is shown beside this picture."""
        self._shapes[-count:] = [shape._replace(step=step) for shape in self._shapes[-count:]]

    def at_step(self, step: int) -> None:
        """Show the last line or dot only while the scene beside this picture is at that key frame."""
        self._shapes[-1] = self._shapes[-1]._replace(step=step, is_passing=True)

    def narrow(self) -> "Drawing":
        """The picture laid out again for an upright phone, with labels of the same size."""
        if self.for_a_phone:
            return self.for_a_phone()
        return self if self.width <= NARROW else self.refit(NARROW)

    def refit(self, width: int, down: float = 1.0) -> "Drawing":
        """The lines squeezed to `width`, and by the factor `down` in height. Labels keep their size."""
        keys = [entry for entries, _, _ in self._keys for entry in entries]
        shapes = [each for i, each in enumerate(self._shapes) if not any(i in key[1] for key in self._keys)]
        labels = [each for i, each in enumerate(self._labels) if not any(i in key[2] for key in self._keys)]
        narrowed = Drawing(self.alt, 10_000, width)
        narrowed._shapes = squeezed(shapes, width / self.width, down)
        narrowed._labels = placed(labels, self._optional, width / self.width, down, width)
        lowest = [y for shape in narrowed._shapes for _, y in shape.points] + [
            each.box[3] for each in narrowed._labels
        ]
        narrowed.key((8, max(lowest, default=0) + 22), keys)
        narrowed.height = round(max(lowest + [each.box[3] for each in narrowed._labels], default=0) + 10)
        return narrowed

    def stacked(self, *columns: float) -> "Drawing":
        """For `narrow`: cut the picture at these x, and put the pieces under one another."""
        edges = list(pairwise([0, *columns, self.width]))
        keys = [entry for entries, _, _ in self._keys for entry in entries]
        height = min([self._labels[key[2][0]].box[1] - 6 for key in self._keys] + [self.height])
        result = Drawing(
            self.alt, round(height * len(edges)) + (44 if keys else 0), round(max(b - a for a, b in edges))
        )
        for row, (left, right) in enumerate(edges):
            for shape in self._shapes:
                if left <= shape.points[0][0] < right and shape.points[0][1] <= height:
                    points = [(x - left, y + row * height) for x, y in shape.points]
                    result._shapes.append(shape._replace(points=points))
            for (x, y), text, size, colour, anchor, bold, _ in self._labels:
                if left <= x < right and y <= height:
                    result.text((x - left, y + row * height), text, colour, anchor, size, bold)
        result.key((8, height * len(edges) + 12), keys)
        return result

    def clashes(self) -> list[str]:
        """The labels that overlap another or leave the picture."""
        return [
            a.text
            for i, a in enumerate(self._labels)
            if not self._inside(a.box) or any(meet(a.box, b.box) for b in self._labels[:i])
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
            f"{''.join(map(shape_svg, self._shapes))}"
            f"{''.join(map(label_svg, self._labels))}</svg>"
        )

    def wordless_svg(self) -> str:
        """SVG of the lines and areas alone, cropped to them, for a small picture."""
        in_keys = {place for _, shapes, _ in self._keys for place in shapes}
        shapes = [shape for place, shape in enumerate(self._shapes) if place not in in_keys]
        xs, ys = zip(*(point for shape in shapes for point in shape.points))
        box = f"{min(xs) - 8:.0f} {min(ys) - 8:.0f} {max(xs) - min(xs) + 16:.0f} {max(ys) - min(ys) + 16:.0f}"
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{box}" stroke-linecap="round" '
            f'stroke-linejoin="round">{"".join(map(shape_svg, shapes))}</svg>'
        )

    def img(self) -> str:
        """An HTML element that shows it even in a notebook that is not trusted."""
        data = base64.b64encode(self.svg().encode()).decode()
        return (
            f'<img alt="{html.escape(self.alt)}" src="data:image/svg+xml;base64,{data}" '
            'style="max-width:100%;height:auto">'
        )

    def _repr_html_(self) -> str:
        return self.img()

    def __repr__(self) -> str:
        return f"Drawing: {self.alt}"

    def content(self, kind: str, dpi: int = 200) -> bytes:
        """Of a file of this `kind`: "svg", "png" or "pdf". `dpi` sets how sharp a PNG is."""
        if kind == "svg":
            return self.svg().encode()
        from bracing_lib.views._canvas.export import render  # matplotlib is slow to import

        return render(self._shapes, self._labels, (self.width, self.height), kind, dpi)

    def save(self, path: str | Path) -> None:
        """Write a new .svg, .png or .pdf file at `path`, for a slide or a report."""
        suffix = Path(path).suffix.lower()
        check.choice((".svg", ".png", ".pdf"), suffix=suffix)
        write_new(Path(path), self.content(suffix.removeprefix(".")))
