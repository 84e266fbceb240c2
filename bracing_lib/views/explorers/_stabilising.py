"""Lesson 03: the load that bowed girders put on their bracing."""

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models import BowedChord
from bracing_lib.views._canvas.chart import Chart, bar_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, BAR, INK, REFERENCE, kN, number
from bracing_lib.views._scene.bracings import pushing_chord
from bracing_lib.views.explorers._explorer import Explorer, Goal, Preset, Slider, View, panel

_LONGEST_ARROW = 10.5 * u.kN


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
    drawing = panel(f"The reduction factor against the number of girders, and the forces. {sentence}")
    _draw_reduction(drawing, m)
    drawing.title((5, 205), "Forces on the bracing [kN]")
    rows = [
        ("whole load q_d·L", q_d * L / u.kN, ACCENT),
        ("at each end, R_d", R_d / u.kN, ACCENT),
        ("at a splice", splice / u.kN, REFERENCE),
    ]
    bar_rows(drawing, (130, 222, 435, 312), rows, largest=30)
    scene = pushing_chord(
        BowedChord(L, 8, e_0 + delta_q, N_sum, N_sum), 6 * u.m, times=20, longest=_LONGEST_ARROW
    )
    scene.hold_camera((-3 * u.m, 31 * u.m), (-5 * u.m, 7 * u.m), (0,))
    return View(drawing, sentence, True, scene, q_d=q_d, whole=q_d * L, share=q_d * L / N_sum, e_0=e_0)


def _draw_reduction(drawing: Drawing, m: int) -> None:
    counts, alpha_m = range(1, 21), eurocode.reduction_factor(m)
    chart = Chart(drawing, (50, 36, 425, 140), (1, 20), (0.6, 1.02), "α_m", "number of girders m")
    chart.curve(counts, [eurocode.reduction_factor(count) for count in counts], BAR)
    drawing.dot(chart.at(m, alpha_m), INK, 13)
    clear_of_the_axis = m + 1.2 if m < 3 else m
    chart.mark(clear_of_the_axis, alpha_m, f"{alpha_m:.3f}")


def stabilising_force() -> Explorer:
    """Span, number of girders and compression against e_0, q_d and the splice force."""
    return Explorer(
        "The stabilising force",
        _draw,
        [
            Slider("span", "Span L [m]", value=24, low=9, high=48, step=1),
            Slider("m", "Number of girders m", value=5, low=1, high=20, step=1),
            Slider("N_Ed", "Force in each chord [kN]", value=300, low=50, high=1500, step=10),
            Slider("delta_q", "Bracing deflection [mm]", value=0, low=0, high=60, step=1),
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
        goals=[
            Goal(
                "Halve q_d, but keep the whole load",
                lambda s: abs(s["span"] - 48) < 1 and 18.3e3 < s["whole"] < 18.9e3,
            ),
            Goal("Get the whole load below 1.17 % of the compression", lambda s: s["share"] < 0.0117),
            Goal("Double the load by deflection alone", lambda s: abs(s["delta_q"] / s["e_0"] - 1) < 0.04),
        ],
        name="stabilising_force",
    )
