"""Shapes and labels as SVG elements."""

import html

from bracing_lib.views._canvas.shapes import Label, Shape
from bracing_lib.views._canvas.style import SUBSCRIPT


def shape_svg(shape: Shape) -> str:
    points = " ".join([f"{x:.1f},{y:.1f}" for x, y in shape.points])
    if shape.fill != "none":
        edge = f' stroke="{shape.colour}" stroke-width="{shape.width}"' if shape.width else ""
        return f'<polygon points="{points}" fill="{shape.fill}" opacity="{shape.opacity}"{edge}/>'
    dash = ' stroke-dasharray="6 6"' if shape.dashed else ""
    dash += "" if shape.step is None else f' data-step="{shape.step}"'
    dash += ' data-passing="" opacity="0"' if shape.is_passing else ""
    return (
        f'<polyline points="{points}" fill="none" stroke="{shape.colour}" '
        f'stroke-width="{shape.width:.1f}"{dash}/>'
    )


def label_svg(label: Label) -> str:
    parts = [html.escape(part) for part in SUBSCRIPT.split(label.text)]
    body = parts[0] + "".join(
        f'<tspan dy="4" font-size="80%">{low}</tspan><tspan dy="-4">{after}</tspan>'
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
