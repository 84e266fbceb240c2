"""Lesson 04: a roof bracing under wind and imperfection."""

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib._inputs.errors import InstabilityError
from bracing_lib.models import RoofBracing, check_bars, nodal_loads
from bracing_lib.published import lecture_roof as example
from bracing_lib.sections import round_bar, section
from bracing_lib.views._canvas.chart import Chart, reach, utilisation_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import LOAD, kN, number
from bracing_lib.views._scene.bracings import bowing_bracing
from bracing_lib.views.explorers._explorer import (
    Choice,
    Explorer,
    Goal,
    Preset,
    Settings,
    Slider,
    View,
    panel,
)

_RODS = "rods, tension only"
_DIAGONALS = (_RODS, "rigid CHS 60.3x5", "rigid CHS 88.9x3.2", "rigid CHS 114.3x3.2")


_ROUNDS = 7


def _chart(drawing: Drawing, loads: list[float], bottom: float) -> Chart:
    """The iteration's curve, which grows round by round with the scene."""
    rounds = range(len(loads))
    box, ticks = (50, 36, 425, bottom), {i: str(i) for i in rounds}
    chart = Chart(
        drawing, box, (0, len(loads) - 1), reach(loads), "q_d [kN/m]", "round of the iteration", ticks
    )
    for i in rounds:
        drawing.line([chart.at(k, loads[k]) for k in (max(i - 1, 0), i)], LOAD, 3)
        drawing.dot(chart.at(i, loads[i]), LOAD, 9)
        drawing.from_step(i, count=2)
    return chart


def _draw(
    span: float, panels: int, bay: float, m: float, N_Ed: float, wind: float, diagonals: str, d: int
) -> View:
    rods = diagonals == _RODS
    bar = round_bar(d) if rods else section(diagonals.removeprefix("rigid "))
    bracing = RoofBracing(span * u.m, panels, bay * u.m, example.CHORD.A, example.PURLIN.A, bar.A, rods)
    gusts, e_0 = nodal_loads(wind * u.kN, panels), eurocode.bow_imperfection(bracing.span, m)
    try:
        result = bracing.stabilise(N_Ed * u.kN, m, gusts)
        steps = (*result.steps, *result.steps[-1:] * _ROUNDS)[:_ROUNDS]
    except InstabilityError as error:
        result, reason = None, str(error)
        steps = bracing.iterate(N_Ed * u.kN, m, gusts, _ROUNDS)
        steps = steps[: max(sum(step.delta_q < 0.25 * bracing.span for step in steps), 2)]
    loads = [step.q_d for step in steps]
    pushes = [round(q_d, 3) for q_d in (0.0, *loads[:-1])]  # the last rounds look alike
    solved = {q_d: bracing.solve(gusts + nodal_loads(q_d * bracing.span, panels)) for q_d in set(pushes)}
    rounds = [solved[q_d] for q_d in pushes]
    scene, drawing = bowing_bracing(bracing, e_0, rounds, runs_away=result is None), panel()
    if result is None:
        _chart(drawing, loads, bottom=270)
        drawing.alt = "The stabilising load grows faster in every round."
        return View(drawing, reason, False, scene, stands=False)

    squeeze, length = bracing.squeeze(N_Ed * u.kN), bracing.diagonal_length
    f_y, f_u = eurocode.strengths("S235", bar.t_max)
    worst = check_bars(bar, result.forces.diagonals + squeeze, length, f_y, f_u, on_plan=length)
    chord = check_bars(example.CHORD, result.forces.chords - N_Ed * u.kN, bracing.spacing, f_y)
    sentence = (
        f"q_d = {number(result.q_d, 4)} kN/m and δ_q = {number(result.delta_q)} mm. The worst diagonal "
        f"carries {kN(worst.E_d)}, and {'passes' if worst.passes else 'fails'} in {worst.name}."
    )
    if not rods:
        sentence += f" Up to {kN(-squeeze.min())} of that comes from the shortening of the chords."
    if not chord.passes:
        sentence += " The top chord fails between the purlins."
    if result.delta_q > bracing.span / 100:
        sentence += " The deflection is over L/100: far too much."
    drawing.alt = f"The iteration, and how near each part is to its limit. {sentence}"
    _chart(drawing, loads, bottom=160)
    ratios = {"diagonal": worst.utilisation, "top chord": chord.utilisation, "feedback r": result.feedback}
    utilisation_rows(drawing, (95, 212, 435, 294), ratios)
    facts = {"q_d": result.q_d, "N_rod": worst.E_d, "r": result.feedback, "passes": worst.passes}
    return View(drawing, sentence, worst.passes and chord.passes, scene, **facts)


def _is_the_lectures_roof(s: Settings) -> bool:
    return (round(s["span"], 1), s["bay"], s["m"], s["N_Ed"], round(s["wind"], 1)) == (
        22.2,
        6,
        6.5,
        302,
        46.6,
    )


def _is_the_thinnest(s: Settings) -> bool:
    if not (s["diagonals"] == _RODS and s["good"] and _is_the_lectures_roof(s)):
        return False
    names = ("span", "panels", "bay", "m", "N_Ed", "wind", "diagonals")
    return not _draw(**{name: s[name] for name in names}, d=s["d"] - 1).good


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
        goals=[
            Goal("Find the thinnest rod that passes in this roof", _is_the_thinnest),
            Goal(
                "Pass with tubes",
                lambda s: s["diagonals"] != _RODS and s["good"] and _is_the_lectures_roof(s),
            ),
            Goal("Make it run away with rods of 12 mm or more", lambda s: not s["stands"] and s["d"] >= 12),
        ],
        name="wind_and_imperfection",
    )
