"""Shapes and labels through matplotlib, for the formats that SVG does not cover."""

import io
from collections.abc import Sequence
from itertools import groupby

from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from bracing_lib.views._canvas.shapes import Label, Shape
from bracing_lib.views._canvas.style import SUBSCRIPT

_POINTS = 0.72  # in a pixel, at 100 pixels to the inch


def _areas(areas: Sequence[Shape]) -> PolyCollection:
    return PolyCollection(
        [s.points for s in areas], facecolors=[(s.fill, s.opacity) for s in areas], zorder=1
    )


def _lines(lines: Sequence[Shape]) -> LineCollection:
    return LineCollection(
        [s.points for s in lines],
        colors=[s.colour for s in lines],
        linewidths=[s.width * _POINTS for s in lines],
        linestyles=["--" if s.dashed else "-" for s in lines],
        capstyle="round",
        snap=False,  # or a dot, which is a very short line, may vanish
        zorder=1,
    )


def render(
    shapes: Sequence[Shape], labels: Sequence[Label], size: tuple[int, int], kind: str, dpi: int = 200
) -> bytes:
    """The content of a "png" or "pdf" file."""
    width, height = size
    figure = Figure(figsize=(width / 100, height / 100), dpi=100)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0))
    axes.set_axis_off()
    # In their order, since a part hides the lines of what lies behind it.
    for is_line, run in groupby(shapes, key=lambda shape: shape.fill == "none"):
        collection = _lines if is_line else _areas
        axes.add_collection(collection(list(run)))
    for label in labels:
        axes.text(
            *label.at,
            SUBSCRIPT.sub(r"$_\\mathrm{\1}$", label.text),
            size=0.9 * label.size * _POINTS,  # matplotlib's font is wider than Arial
            color=label.colour,
            weight="bold" if label.bold else "normal",
            ha={"start": "left", "middle": "center", "end": "right"}[label.anchor],
            va="center",
            bbox={"facecolor": "white", "edgecolor": "none", "pad": 0.5, "alpha": 0.8},
        )
    content = io.BytesIO()
    figure.savefig(content, format=kind, dpi=dpi)
    return content.getvalue()
