"""Drawings of beams and what holds them: sheeting, purlins and stays."""

import math

import numpy as np

from bracing_lib.models import Stay
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.shapes import Point
from bracing_lib.views._canvas.style import ACCENT, BAR, COMPRESSION, INK, LOAD, MUTED, SLACK, TENSION, number


def _i_section(drawing: Drawing, top: Point, depth: float, colour: str, twist: float = 0.0) -> None:
    """An I hanging from the middle of its top flange, turned about that point."""
    c, s, half = math.cos(twist), math.sin(twist), min(depth / 4, 32)
    for bar in ([(-half, 0), (half, 0)], [(0, 0), (0, depth)], [(-half, depth), (half, depth)]):
        drawing.line([(top[0] + c * x + s * y, top[1] - s * x + c * y) for x, y in bar], colour, 4)


def purlin_restraints() -> Drawing:
    """A purlin in section under its sheet: free, held sideways, and fully held."""
    drawing = Drawing(
        "Three sections through a purlin. Free, it moves sideways and twists. Held sideways by the "
        "sheet's shear stiffness, it twists about its top flange. Also held against twist, it stays.",
        270,
    )
    cases = [
        ("not protected", "moves sideways and twists", 40, -0.25),
        ("partly protected", "twists about the top flange", 0, 0.35),
        ("fully protected", "cannot buckle", 0, 0),
    ]
    for i, (title, text, shift, twist) in enumerate(cases):
        x = 150 + 300 * i
        drawing.text((x, 18), title, size=16, bold=True)
        _i_section(drawing, (x, 92), 125, "#C4C4C4")
        _i_section(drawing, (x + shift, 92), 125, INK, twist)
        drawing.text((x, 250), text, MUTED)
        if i:
            drawing.rectangle((x - 125, 72, x + 125, 86), "#BBBBBB")
            drawing.arrow((x + 100, 98), (x + 38, 98), LOAD, 3)
            drawing.text((x + 92, 116), "shear S", LOAD)
            drawing.text((x - 95, 60), "sheet", MUTED)
    arc = [(750 + 30 * math.cos(a), 85 - 30 * math.sin(a)) for a in np.linspace(0.2, 2.6, 12)]
    drawing.line(arc, ACCENT, 3)
    drawing.arrow(arc[-1], (716, 86), ACCENT, 3)
    drawing.text((830, 52), "rotation C_θ", ACCENT)
    drawing.for_a_phone = lambda: drawing.stacked(300, 600)
    return drawing


def sheeted_roof(span: float, spacing: float, b_roof: float) -> Drawing:
    """Purlins and the ribs of the sheet, in plan.

    Args:
        span: the purlins' span, in mm.
        spacing: the distance between two purlins, in mm.
        b_roof: the width of the roof, in mm.
    """
    drawing = Drawing(
        f"Plan of purlins of span {span / 1000:g} m at {spacing / 1000:g} m centres, on a roof "
        f"{b_roof / 1000:g} m wide. The sheet's ribs run across the purlins.",
        290,
    )
    xs = np.linspace(130, 760, round(b_roof / spacing) + 1).tolist()
    for y in range(72, 215, 12):
        drawing.line([(130, y), (760, y)], "#C4C4C4", 1.5)
    for y in (60, 220):
        drawing.line([(130, y), (760, y)], INK, 4)
    for x in xs:
        drawing.line([(x, 60), (x, 220)], BAR, 4)
    drawing.title((10, 22), "Plan")
    drawing.key((130, 24), [("girder", INK), ("purlin", BAR), ("rib of the sheet", "#C4C4C4")])
    drawing.dimension(
        (130, 248),
        (760, 248),
        f"width of the roof b_roof = {b_roof / 1000:g} m, purlins at s = {spacing / 1000:g} m",
    )
    drawing.dimension((785, 60), (785, 220), f"L = {span / 1000:g} m")
    return drawing


def critical_lengths() -> Drawing:
    """A girder fixed to its columns, with the buckling length for each form of instability."""
    drawing = Drawing(
        "A girder fixed to two columns. Every second purlin is tied to the bracing, and stays hold "
        "the bottom flange near the columns. Dimension lines mark three critical lengths, and the compressed zone.",
        330,
    )
    for x in (60, 840):
        drawing.line([(x, 110), (x, 290)], INK, 5)
    for y, squeezed in ((110, [(225, 675)]), (160, [(60, 225), (675, 840)])):
        drawing.line([(60, y), (840, y)], TENSION, 4)
        for start, end in squeezed:
            drawing.line([(start, y), (end, y)], COMPRESSION, 6)
    for i in range(13):
        x = 60 + 65 * i
        drawing.rectangle((x - 5, 90, x + 5, 106), SLACK if i % 2 else INK)
        if i in (2, 10):
            drawing.line([(x, 104), (x, 160)], ACCENT, 4)
    drawing.key(
        (40, 18),
        [
            ("flange in compression", COMPRESSION),
            ("purlin tied to the bracing", INK),
            ("other purlin", SLACK),
            ("stay", ACCENT),
        ],
    )
    drawing.dimension((320, 72), (450, 72), "B: between tied purlins", side=-1)
    drawing.dimension((66, 185), (190, 185), "C: to a stay")
    drawing.dimension((675, 185), (834, 185), "D: compressed zone")
    drawing.dimension((66, 270), (834, 270), "A: the span")
    return drawing


def draw_stay(drawing: Drawing, top: float, stay: Stay, Q: str = "Q", force: str = "stay") -> None:
    """Two girders in section, the purlin between them and the stays, about 270 px high."""
    scale = min(600 / stay.purlin_span, 170 / stay.depth)
    left, right = 450 - scale * stay.purlin_span / 2, 450 + scale * stay.purlin_span / 2
    y, depth, L_1 = top + 62, scale * stay.depth, scale * stay.L_1
    drawing.line([(left - 50, y - 7), (right + 50, y - 7)], SLACK, 9)
    drawing.text((right + 60, y - 7), "purlin", MUTED, "start")
    for x, inwards in ((left, 1), (right, -1)):
        _i_section(drawing, (x, y), depth, INK)
        drawing.line([(x, y + depth), (x + inwards * L_1, y - 3)], ACCENT, 4)
    drawing.arrow((left - 80, y + depth), (left - 36, y + depth), LOAD, 3)
    drawing.text((left - 60, y + depth + 22), Q, LOAD)
    drawing.text((left + L_1 / 2 + 24, y + depth / 2 + 8), force, ACCENT, "start")
    drawing.dimension((left, y - 28), (left + L_1, y - 28), f"L_1 = {number(stay.L_1 / 1000, 2)} m", -1)
    drawing.dimension((left + L_1, y - 28), (right - L_1, y - 28), f"L_2 = {number(stay.L_2 / 1000)} m", -1)
    drawing.dimension((right + 45, y + 8), (right + 45, y + depth + 8), f"H = {stay.depth / 1000:g} m")


def stay_section(stay: Stay) -> Drawing:
    """A `stay` from each end of a purlin, down to the bottom flanges of two girders."""
    drawing = Drawing(
        f"Section through two girders {stay.depth:g} mm deep. A stay runs from each bottom flange up "
        f"to the purlin at {math.degrees(stay.angle):.0f}°, and takes the flange's sideways force Q.",
        round(110 + min(600 * stay.depth / stay.purlin_span, 170)),
    )
    draw_stay(drawing, 0, stay)
    return drawing
