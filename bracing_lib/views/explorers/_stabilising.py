"""Lesson 03: the load that bowed girders put on their bracing."""

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.views._canvas.chart import Chart, bar_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, AMBER, COMPRESSION, LOAD, SLACK, TENSION, kN, number
from bracing_lib.views._figures.bowed_chord import bow_points
from bracing_lib.views.explorers._explorer import Explorer, Preset, Slider, View


def _draw(span: float, m: int, N_Ed: float, delta_q: float) -> View:
    L, N_sum = span * u.m, m * N_Ed * u.kN
    e_0 = eurocode.bow_imperfection(L, m)
    q_d = eurocode.stabilising_load(N_sum, e_0, L, delta_q)
    R_d = eurocode.stabilising_reaction(q_d, L)
    splice = m * eurocode.splice_force(N_Ed * u.kN, m)
    sentence = (
        f"e_0 = {number(e_0)} mm and q_d = {number(q_d)} kN/m. The whole load q_d·L is "
        f"{kN(q_d * L)}, or {100 * q_d * L / N_sum:.2f} % of the compression in the chords."
    )
    drawing = Drawing(f"A bowed chord with its stabilising load. {sentence}")
    drawing.title((10, 16), f"One line stands for all the chords: ΣN_Ed = {kN(N_sum)}")
    half, rise = 130 + 5 * span, 0.4 * (e_0 + delta_q)
    left, right = 450 - half, 450 + half
    drawing.line([(left, 125), (right, 125)], SLACK, 1, dashed=True)
    drawing.line(bow_points(left, right, 125, rise), COMPRESSION, 5)
    arrow = 8 + 62 * q_d / (q_d + 2)
    for x, y in bow_points(left, right, 125, rise, 16):
        drawing.arrow((x, y - 4 - arrow), (x, y - 4), LOAD)
    drawing.text((450, 44), f"q_d = {number(q_d)} kN/m", LOAD, size=17)
    for x in (left, right):
        drawing.arrow((x, 150 + 55 * R_d / (R_d + 2e4)), (x, 130), ACCENT, 4)
        drawing.text((x, 218), f"R_d = {kN(R_d)}", ACCENT)
    drawing.text((450, 218), f"e_0 + δ_q = {number(e_0 + delta_q)} mm over {span:g} m")

    counts = range(1, 21)
    chart = Chart(drawing, (55, 285, 400, 430), (1, 20), (0.6, 1.02), "α_m", "number of girders m")
    chart.curve(counts, [eurocode.reduction_factor(n) for n in counts], TENSION)
    alpha_m = eurocode.reduction_factor(m)
    drawing.dot(chart.at(m, alpha_m), COMPRESSION, 13)
    chart.mark(m + 1.2 * (m < 3), alpha_m, f"{alpha_m:.3f}", COMPRESSION)
    drawing.title((470, 265), "Forces on the bracing [kN]")
    rows = [
        ("whole load q_d·L", q_d * L / u.kN, LOAD),
        ("at each end, R_d", R_d / u.kN, ACCENT),
        ("at a splice of all chords", splice / u.kN, AMBER),
    ]
    bar_rows(drawing, (640, 290, 890, 430), rows)
    return View(drawing, sentence)


def stabilising_force() -> Explorer:
    """Span, number of girders and compression against e_0, q_d and the splice force."""
    return Explorer(
        "The stabilising force",
        _draw,
        [
            Slider("span", "Span L [m]", 24, 9, 48, 1),
            Slider("m", "Number of girders m", 5, 1, 20, 1),
            Slider("N_Ed", "Force in each chord [kN]", 300, 50, 1500, 10),
            Slider("delta_q", "Bracing deflection [mm]", 0, 0, 60, 1),
        ],
        [
            Preset(
                "1 Double the span",
                {"span": 48},
                "The bow doubles, q_d halves, and the whole load stays the same.",
            ),
            Preset(
                "2 Twenty girders",
                {"m": 20},
                "α_m hardly falls any more, so the load grows almost in step with m.",
            ),
            Preset("3 A soft bracing", {"delta_q": 37}, "A deflection as large as the bow doubles the load."),
        ],
    )
