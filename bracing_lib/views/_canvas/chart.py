"""Axes, curves and bars inside a Drawing."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib._inputs import checks as check
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.narrowing import NARROW
from bracing_lib.views._canvas.shapes import Box, Point, measured_label
from bracing_lib.views._canvas.style import BAR, FAIL, FAINT, INK, MUTED, PASS, SERIES, number

Range = tuple[float, float]


def _ticks(low: float, high: float, most: float) -> list[float]:
    rough = (high - low) / max(most, 1.5)
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * size for size in (1, 2, 5, 10) if power * size >= rough)
    first, last = math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9)
    return [i * step for i in range(first, last + 1)]


def _tick_text(value: float) -> str:
    return f"{value:.10g}".replace("-", "−")


def reach(*values: ArrayLike) -> Range:
    """A range that holds zero and all of `values`, with a little room."""
    flat = np.concatenate([np.ravel(each) for each in values])
    low, high = min(float(flat.min()), 0.0), max(float(flat.max()), 0.0)
    room = 0.1 * (high - low) if high - low > 1e-9 else 1.0
    return (low - room if low < -1e-9 else 0.0), high + room


class Chart:
    """Axes in `box`. The title above them names the vertical axis."""

    def __init__(
        self,
        drawing: Drawing,
        box: Box,
        x: Range,
        y: Range,
        title: str,
        x_label: str = "",
        x_ticks: Mapping[Any, str] | None = None,
        y_ticks: Mapping[float, str] | None = None,
    ) -> None:
        self.drawing, self.box, self.x, self.y = drawing, box, x, y
        left, top, right, bottom = box
        drawing.title((max(left - 45, 8), top - 20), title)
        if x_label:
            drawing.text(((left + right) / 2, bottom + 34), x_label, MUTED)
        if y_ticks is None:
            y_ticks = {v: _tick_text(v) for v in _ticks(*y, (bottom - top) / 26)}
        if x_ticks is None:
            x_ticks = {v: _tick_text(v) for v in _ticks(*x, (right - left) / 55)}
        for value, text in y_ticks.items():
            level = self.at(x[0], value)[1]
            drawing.line([(left, level), (right, level)], MUTED if value == 0 else FAINT, 1)
            drawing.note([(left - 7, level)], text, MUTED, "end")
        for value, text in x_ticks.items():
            across = self.at(value, y[0])[0]
            drawing.line([(across, bottom), (across, bottom + 4)], MUTED, 1)
            drawing.note([(across, bottom + 15)], text, MUTED)
        drawing.line([(left, top), (left, bottom), (right, bottom)], MUTED, 1)

    def at(self, x: float, y: float) -> Point:
        left, top, right, bottom = self.box
        return (
            left + (x - self.x[0]) / (self.x[1] - self.x[0]) * (right - left),
            bottom - (y - self.y[0]) / (self.y[1] - self.y[0]) * (bottom - top),
        )

    def _holds(self, y: float) -> bool:
        return self.y[0] - 1e-9 <= y <= self.y[1] + 1e-9

    def within(self, x: float, y: float, colour: str) -> Point:
        """As `at`. A value that is off the scale stops at the edge, where an arrowhead says that it goes on."""
        low, high = self.y
        across, level = self.at(x, min(max(y, low), high))
        if not self._holds(y):
            out = -1 if y > high else 1
            head = [(across - 6, level + 3 * out), (across + 6, level + 3 * out), (across, level + 12 * out)]
            self.drawing.area(head, colour)
        return across, level

    def curve(
        self, x: ArrayLike, y: ArrayLike, colour: str, dashed: bool = False, dots: bool = False
    ) -> None:
        pairs = list(zip(np.ravel(x).tolist(), np.ravel(y).tolist()))
        points = [self.within(*pair, colour) for pair in pairs]
        is_off = [not self._holds(value) for _, value in pairs]
        # Between two points that are both off the scale there is no line, since it would look level.
        gaps = [i for i in range(1, len(points)) if is_off[i - 1] and is_off[i]]
        for start, stop in pairwise([0, *gaps, len(points)]):
            self.drawing.line(points[start:stop], colour, 2 if dashed else 3, dashed)
        for point in points if dots else []:
            self.drawing.dot(point, colour, 9)

    def bars(self, x: ArrayLike, y: ArrayLike, width: float, colour: str) -> None:
        for middle, height in zip(np.ravel(x).tolist(), np.ravel(y).tolist()):
            (left, base), (right, _) = self.at(middle - width / 2, 0), self.at(middle + width / 2, 0)
            self.drawing.rectangle((left, self.within(middle, height, colour)[1], right, base), colour)

    def level(self, y: float, text: str = "", colour: str = INK) -> None:
        """A dashed horizontal line."""
        self.curve(self.x, (y, y), colour, dashed=True)
        right, height = self.at(self.x[1], y)
        if text:
            self.drawing.note([(right, height - 13), (right, height + 14)], text, colour, "end")

    def mark(self, x: float, y: float, text: str, colour: str = INK) -> None:
        """Text just above or below a point."""
        px, py = self.at(x, y)
        places = [(px + dx, py + dy) for dx in (0, 30, -30) for dy in (-15, 17)]
        self.drawing.note(places, text, colour)


def course_of(values: ArrayLike) -> str:
    """A curve in words, for those who cannot see it."""
    y = np.ravel(values)
    first, last, highest, lowest = (number(float(each)) for each in (y[0], y[-1], y.max(), y.min()))
    if highest == lowest:
        return f"stays at {first}"
    turns = [
        f"{word} {each}"
        for word, each in (("up to", highest), ("down to", lowest))
        if each not in (first, last)
    ]
    return f"goes from {first} to {last}" + (f", and {' and '.join(turns)} on the way" if turns else "")


def plot(
    x: ArrayLike,
    curves: Mapping[str, ArrayLike],
    x_label: str,
    y_label: str,
    dots: bool = False,
    level: tuple[float, str] | None = None,
) -> Drawing:
    """A chart of named curves over the same x.

    Args:
        x: the values across.
        curves: the values up, by the name of each curve.
        x_label: with its unit.
        y_label: with its unit.
        dots: mark each point.
        level: a (value, text) to compare with.
    """
    xs = check.numbers("x", x)
    ys = {name: check.numbers(name, y, len(xs)) for name, y in curves.items()}
    check.count(1, len(SERIES), curves=len(ys))
    check.positive(range_of_x=float(np.ptp(xs)) if len(xs) else 0.0)
    told = "; ".join(f"{name} {course_of(y)}" for name, y in ys.items())
    alt = f"Chart of {y_label} against {x_label}: {told}."
    whole = {v: f"{v:g}" for v in xs.tolist()} if dots and len(xs) <= 16 else None
    heights = reach(*ys.values(), level[0] if level else 0)

    def laid_out(width: int) -> Drawing:
        drawing = Drawing(alt, 370 if width > NARROW else 335 + 21 * len(ys), width)
        box = (70, 40, 860, 275) if width > NARROW else (55, 40, width - 20, 275)
        chart = Chart(drawing, box, (xs.min(), xs.max()), heights, y_label, x_label, whole)
        for y, colour in zip(ys.values(), SERIES):
            chart.curve(xs, y, colour, dots=dots)
        drawing.key((box[0], 334), zip(ys, SERIES))
        if level:
            chart.level(*level)
        return drawing

    wide = laid_out(900)
    wide.for_a_phone = lambda: laid_out(NARROW)
    return wide


def _bar_text(value: float) -> str:
    if value >= 1:
        return number(value)
    if abs(value) < 0.005:
        return "0" if abs(value) < 1e-9 else "< 0.01"
    return f"{abs(value):.2f}"


def bar_rows(
    drawing: Drawing,
    box: Box,
    rows: Sequence[tuple[str, float | str, str]],
    limit: tuple[float, str] | None = None,
    largest: float | None = None,
    thickness: float = 26,
) -> None:
    """Horizontal bars from (name, value, colour), names left of `box` and values at the ends.

    A text in place of a value has no bar.
    """
    left, top, right, bottom = box
    values = [value for _, value, _ in rows if not isinstance(value, str)]
    largest = largest or max([*values, limit[0] if limit else 0, 1e-9])
    scale, pitch = (right - left - 62) / largest, (bottom - top) / len(rows)
    for i, (name, value, colour) in enumerate(rows):
        y, half = top + (i + 0.5) * pitch, min(0.34 * pitch, thickness / 2)
        if name:
            drawing.text((left - 8, y), name, anchor="end")
        if isinstance(value, str):
            drawing.text((left + 6, y), value, colour, "start")
            continue
        end = left + scale * min(value, largest)
        drawing.rectangle((left, y - half, end, y + half), colour)
        if value > largest:  # a break in the bar shows that it is cut short
            gap = [(end - 16, y + half), (end - 9, y - half), (end - 4, y - half), (end - 11, y + half)]
            drawing.area(gap, "#FFFFFF")
        text = _bar_text(value) + {PASS: " ✓", FAIL: " ✗"}.get(colour, "")
        reach = measured_label((end + 6, y), text, 15, INK, "start", False).box[2] + 10
        if limit and end < left + scale * limit[0] < reach:  # the limit's line would cross it
            end = left + scale * limit[0]
        drawing.text((end + 6, y), text, anchor="start")
    drawing.line([(left, top), (left, bottom)], MUTED, 1)
    if limit:
        x = left + scale * limit[0]
        drawing.line([(x, top), (x, bottom)], INK, 1.5, dashed=True)
        drawing.text((x, bottom + 12), limit[1])


def utilisation_rows(drawing: Drawing, box: Box, rows: Mapping[str, float]) -> None:
    """Bars of demand over resistance, against the limit of 1."""
    coloured = [(name, u, PASS if u <= 1 else FAIL) for name, u in rows.items()]
    bar_rows(drawing, box, coloured, (1.0, "limit 1.0"), largest=1.6)


def bar_chart(
    title: str, values: Mapping[str, float], limit: tuple[float, str] | None = None, most: bool = False
) -> Drawing:
    """Named values as bars.

    Args:
        title: above the bars, with their unit.
        values: by name, in that unit.
        limit: a (value, text) to compare with. Bars below it change colour.
        most: the limit is an upper one, so bars above it change colour.
    """
    listed = "; ".join(f"{name}: {number(value)}" for name, value in values.items())
    against = f" The limit, {limit[1]}, is {number(limit[0])}." if limit else ""
    drawing = Drawing(f"Bar chart. {title}. {listed}.{against}", 72 + 34 * len(values))
    drawing.title((10, 18), title)

    def colour(value: float) -> str:
        if limit is None:
            return BAR
        return FAIL if (value > limit[0] if most else value < limit[0]) else PASS

    def names_above_bars() -> Drawing:
        narrow = Drawing(drawing.alt, 72 + 46 * len(values), NARROW)
        narrow.title((10, 18), title)
        bars = [("", value, colour(value)) for value in values.values()]
        bar_rows(narrow, (12, 50, NARROW - 8, narrow.height - 24), bars, limit, thickness=16)
        for i, name in enumerate(values):
            narrow.text((16, 53 + (narrow.height - 74) / len(values) * i), name, anchor="start")
        return narrow

    left = 24 + 7.6 * max(map(len, values))
    rows = [(name, value, colour(value)) for name, value in values.items()]
    bar_rows(drawing, (left, 40, 880, drawing.height - 30), rows, limit)
    drawing.for_a_phone = names_above_bars
    return drawing
