"""Shapes and labels through matplotlib, for the formats that SVG does not cover."""

import io
from collections.abc import Sequence

from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from bracing_lib.views._canvas.shapes import Label, Shape
from bracing_lib.views._canvas.style import SUBSCRIPT

_POINTS = 0.72  # in a pixel, at 100 pixels to the inch


def render(
    shapes: Sequence[Shape], labels: Sequence[Label], size: tuple[int, int], kind: str, dpi: int = 200
) -> bytes:
    """The content of a "png" or "pdf" file."""
    width, height = size
    figure = Figure(figsize=(width / 100, height / 100), dpi=100)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0))
    axes.set_axis_off()
    areas = [shape for shape in shapes if shape.fill != "none"]
    lines = [shape for shape in shapes if shape.fill == "none"]
    axes.add_collection(
        PolyCollection([s.points for s in areas], facecolors=[(s.fill, s.opacity) for s in areas])
    )
    axes.add_collection(
        LineCollection(
            [s.points for s in lines],
            colors=[s.colour for s in lines],
            linewidths=[s.width * _POINTS for s in lines] or 1,
            linestyles=["--" if s.dashed else "-" for s in lines] or "-",
            capstyle="round",
            snap=False,  # or a dot, which is a very short line, may vanish
        )
    )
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
