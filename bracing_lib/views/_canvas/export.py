"""A Drawing as a matplotlib figure, for the formats that SVG does not cover."""

import io
from pathlib import Path

from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.files import write_new
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import SUBSCRIPT

_POINTS = 0.72  # in a pixel, at 100 pixels to the inch


def to_figure(drawing: Drawing) -> Figure:
    figure = Figure(figsize=(drawing.width / 100, drawing.height / 100), dpi=100)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, drawing.width), ylim=(drawing.height, 0))
    axes.set_axis_off()
    areas = [shape for shape in drawing._shapes if shape.fill != "none"]
    lines = [shape for shape in drawing._shapes if shape.fill == "none"]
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
        )
    )
    for label in drawing._labels:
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
    return figure


def save(drawing: Drawing, path: Path) -> None:
    kind = path.suffix.lower()
    check.choice((".svg", ".png", ".pdf"), suffix=kind)
    content = io.BytesIO()
    if kind == ".svg":
        content.write(drawing.svg().encode())
    else:
        to_figure(drawing).savefig(content, format=kind[1:], dpi=200)
    write_new(path, content.getvalue())
