"""A chord's force, its stabilising load, and the bracing's forces beside the Eurocode's."""

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.models import BowedChord, rod_forces
from bracing_lib.views._canvas.chart import Chart, Range, reach
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.shapes import Box
from bracing_lib.views._canvas.style import BAR, COMPRESSION, FAIL, INK, REFERENCE, SLACK, TENSION, kN

Curve = tuple[Floats, Floats]  # values of s, and the values there


def compared_bars(
    drawing: Drawing,
    box: Box,
    title: str,
    x: Floats,
    ours: Floats,
    code: Floats,
    axes: tuple[Range, Range] | None = None,
) -> int:
    """Bars of forces beside the Eurocode's, on `axes` that fit unless they are given. Returns how many are above it."""
    ours, code, width = ours / 1000, code / 1000, 0.4 * (x[1] - x[0])
    over = np.abs(ours) > 1.01 * np.abs(code) + 1e-6  # the bow may point either way
    across, up = axes or ((x[0] - 1.3 * width, x[-1] + 1.3 * width), reach(ours, code))
    chart = Chart(drawing, box, across, up, title)
    chart.bars(x - width / 2, code, width, REFERENCE)
    chart.bars(x[~over] + width / 2, ours[~over], width, BAR)
    chart.bars(x[over] + width / 2, ours[over], width, FAIL)
    for place in x[over].tolist():
        drawing.dot((chart.at(place + width / 2, 0)[0], box[1]), FAIL, 7)
    return int(over.sum())


def draw_chord_loads(N: Curve, q: Curve, F: Floats, code: BowedChord, bay: float) -> tuple[Drawing, str]:
    """Four charts along the span, and a sentence about them."""
    drawing, metres, a = Drawing("", 460), code.span / 1000, code.span / code.panels
    for box, title, (s, values), level in [
        ((55, 40, 420, 175), "Compression N [kN]", (N[0], N[1] / 1000), code.N_mid / 1000),
        ((505, 40, 870, 175), "Stabilising load q [kN/m]", q, float(code.load(np.zeros(1))[0])),
    ]:
        chart = Chart(drawing, box, (0, metres), reach(values, level), title)
        chart.curve(s * metres, values, BAR)
        chart.curve((0, metres), (level, level), REFERENCE)
    F_code, nodes = code.purlin_forces(), np.linspace(0, metres, code.panels + 1)
    rods, rods_code, middles = rod_forces(F, a, bay), rod_forces(F_code, a, bay), (nodes[1:] + nodes[:-1]) / 2
    purlins = compared_bars(drawing, (55, 245, 420, 395), "Force on each purlin [kN]", nodes, F, F_code)
    weak = compared_bars(
        drawing, (505, 245, 870, 395), "Force in each taut rod [kN]", middles, rods, rods_code
    )
    drawing.key((55, 444), [("the Eurocode", REFERENCE), ("this chord", BAR), ("• above it", FAIL)])
    sentence = (
        f"The largest rod force is {kN(rods.max())}, against the Eurocode's {kN(rods_code.max())}. "
        f"Its model is too low for {purlins} of the purlins and {weak} of the rods."
    )
    drawing.alt = (
        f"Charts of the chord's force, its load, and the bracing's forces, along the span in m. {sentence}"
    )
    drawing.for_a_phone = lambda: drawing.stacked(450)
    return drawing, sentence


def girder_forces() -> Drawing:
    """A plate girder and a truss, with the compression in the top chord of each."""
    drawing = Drawing(
        "A simply supported plate girder and a truss. Under each, the compression in its top chord: "
        "a parabola for the girder, steps for the truss, and the Eurocode's constant value above both.",
        330,
    )
    s = np.linspace(0, 1, 33)
    for left, title in ((40, "Plate girder"), (490, "Truss")):
        xs = np.linspace(left, left + 370, 9).tolist()
        drawing.title((left, 16), title)
        if title == "Truss":
            for i, (x, after) in enumerate(zip(xs, xs[1:])):
                drawing.line([(x, 50), (after, 100)] if i < 4 else [(x, 100), (after, 50)], SLACK)
            for x in xs:
                drawing.line([(x, 50), (x, 100)], SLACK)
            s = np.linspace(0, 1, 9).repeat(2)[1:-1]
            N = BowedChord(1000, 8, 0, 1).panel_forces().repeat(2)
        else:
            drawing.rectangle((left, 50, left + 370, 100), "#E2E2E2")
            N = 4 * s * (1 - s)
        drawing.line([(left, 50), (left + 370, 50)], COMPRESSION, 5)
        drawing.line([(left, 100), (left + 370, 100)], TENSION, 3)
        drawing.support((left, 100))
        drawing.support((left + 370, 100), roller=True)
        outline = [(left, 280), *zip((left + 370 * s).tolist(), (280 - 95 * N).tolist()), (left + 370, 280)]
        drawing.area(outline, COMPRESSION, 0.35)
        drawing.line([(left, 185), (left + 370, 185)], INK, 2, dashed=True)
        drawing.text((left + 185, 168), "the Eurocode assumes N_Ed all along")
        drawing.text((left + 185, 245), "real compression N")
        drawing.dimension((left, 298), (left + 370, 298), "s = x/L runs from 0 to 1")
    drawing.for_a_phone = lambda: drawing.stacked(450)
    return drawing
