"""Lesson 04: a roof bracing under wind and imperfection."""

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models import RoofBracing, check_bars, nodal_loads
from bracing_lib.published import lecture_roof as example
from bracing_lib.sections import round_bar, section
from bracing_lib.views._canvas.chart import Chart, reach, utilisation_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import LOAD, kN, number
from bracing_lib.views._figures.bracing_plan import FORCE_KEY, draw_forces
from bracing_lib.views.explorers._explorer import Choice, Explorer, Preset, Slider, View

_RODS = "rods, tension only"
_DIAGONALS = (_RODS, "rigid CHS 60.3x5", "rigid CHS 88.9x3.2", "rigid CHS 114.3x3.2")


def _draw(
    span: float, panels: int, bay: float, m: float, N_Ed: float, wind: float, diagonals: str, d: int
) -> View:
    rods = diagonals == _RODS
    bar = round_bar(d) if rods else section(diagonals.removeprefix("rigid "))
    bracing = RoofBracing(span * u.m, panels, bay * u.m, example.CHORD.A, example.PURLIN.A, bar.A, rods)
    result = bracing.stabilise(N_Ed * u.kN, m, nodal_loads(wind * u.kN, panels))
    squeeze = bracing.squeeze(N_Ed * u.kN)
    worst = check_bars(
        bar,
        result.forces.diagonals + squeeze,
        bracing.diagonal_length,
        *eurocode.strengths("S235", bar.t_max),
        on_plan=bracing.diagonal_length,
    )
    chord = check_bars(example.CHORD, result.forces.chords - N_Ed * u.kN, bracing.spacing, example.F_Y)
    sentence = (
        f"q_d = {number(result.q_d, 4)} kN/m and δ_q = {number(result.delta_q)} mm. The worst "
        f"diagonal carries {kN(worst.E_d)}, and {'passes' if worst.passes else 'fails'} in "
        f"{worst.name} ({worst.utilisation:.2f})."
    )
    if not rods:
        sentence += f" Up to {kN(-squeeze.min())} of that comes from the shortening of the chords."
    if not chord.passes:
        sentence += " The top chord, a CHS 108×10, fails between the purlins."
    if result.delta_q > bracing.span / 100:
        sentence += " The deflection is over L/100: far too much for any real roof."
    drawing = Drawing(f"Forces on the plan of the bracing, and the iteration. {sentence}")
    drawing.title((10, 16), "Loads and forces [kN]")
    drawing.key((520, 16), FORCE_KEY[: 2 + rods])
    draw_forces(drawing, (45, 94, 855, 248), result.forces, rods)

    loads = [step.q_d for step in result.steps[:9]]
    steps = range(len(loads))
    chart = Chart(
        drawing,
        (55, 322, 410, 432),
        (0, 8),
        reach(loads, 1.15 * result.q_d),
        "q_d [kN/m]",
        "step of the iteration",
        {i: str(i) for i in range(9)},
    )
    chart.level(result.q_d, f"limit {number(result.q_d, 4)}")
    chart.curve(steps, loads, LOAD, dots=True)
    drawing.title((470, 302), "How near to the limit?")
    ratios = {"diagonal": worst.utilisation, "top chord": chord.utilisation, "feedback r": result.feedback}
    utilisation_rows(drawing, (610, 322, 890, 440), ratios)
    return View(drawing, sentence, worst.passes and chord.passes)


def wind_and_imperfection() -> Explorer:
    """The lecture's Example 2, with every input on a slider."""
    return Explorer(
        "Wind and imperfection",
        _draw,
        [
            Slider("span", "Span L [m]", example.SPAN / u.m, 12, 42, 0.6),
            Slider("panels", "Panels", example.PANELS, 2, 14, 1),
            Slider("bay", "Bay [m]", example.BAY / u.m, 4, 9, 0.5),
            Slider("m", "Number of girders m", example.M, 1, 16, 0.5),
            Slider("N_Ed", "Force in each chord [kN]", round(example.N_ED / u.kN), 50, 2000, 1),
            Slider("wind", "Total wind [kN]", round(example.wind_total() / u.kN, 1), 0, 200, 0.1),
            Slider("d", "Rod diameter [mm]", 25, 4, 40, 1, lambda s: s["diagonals"] == _RODS),
            Choice("diagonals", "Diagonals", _RODS, _DIAGONALS),
        ],
        [
            Preset(
                "1 Thin rods",
                {"d": 14},
                "A thinner rod attracts more force, not less, because the bracing bends further.",
            ),
            Preset("1 Run away", {"d": 5}, "Stiffness, not only strength, is what a bracing is for."),
            Preset(
                "2 Rigid diagonals",
                {"diagonals": _DIAGONALS[1]},
                "The two bars share the shear, yet the tube fails, because it buckles.",
            ),
            Preset(
                "3 Seven panels",
                {"panels": 7},
                "The middle panel has no shear, so both of its rods are slack.",
            ),
        ],
    )
