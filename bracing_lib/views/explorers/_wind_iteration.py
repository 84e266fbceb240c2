"""Lesson 04: a roof bracing under wind and imperfection."""

from functools import cache
from typing import NamedTuple

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InstabilityError
from bracing_lib.models import BracingForces, Check, RoofBracing, Stabilised, check_bars, nodal_loads
from bracing_lib.published import lecture_roof as example
from bracing_lib.sections import Section, round_bar, section
from bracing_lib.views._canvas.chart import Chart, utilisation_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import LOAD, kN, number
from bracing_lib.views._scene.bracings import bowing_bracing, how_it_fails
from bracing_lib.views._scene.scene import Scene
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
_ROUNDS = 7  # of the iteration, in the chart and in the scene
_HIGHEST_LOAD = 30  # kN/m, on the chart, whatever the settings


class _Roof(NamedTuple):
    """The explorer's settings, in N and mm."""

    bracing: RoofBracing
    diagonal: Section
    N_Ed: float
    m: float
    wind: Floats


def _draw(
    span: float, panels: int, bay: float, m: float, N_Ed: float, wind: float, diagonals: str, d: int
) -> View:
    """What the explorer shows. The arguments are its controls, in the units on their labels."""
    rods = diagonals == _RODS
    diagonal = round_bar(d) if rods else section(diagonals.removeprefix("rigid "))
    bracing = RoofBracing(span * u.m, panels, bay * u.m, example.CHORD.A, example.PURLIN.A, diagonal.A, rods)
    roof = _Roof(bracing, diagonal, N_Ed * u.kN, m, nodal_loads(wind * u.kN, panels))
    try:
        result = bracing.stabilise(roof.N_Ed, roof.m, roof.wind)
    except InstabilityError as error:
        return _running_away(roof, reason=str(error))
    return _settling(roof, result)


def _settling(roof: _Roof, result: Stabilised) -> View:
    diagonal, chord = _checks(roof, result)
    sentence = _sentence(roof, result, diagonal, chord)

    loads = [step.q_d for step in result.steps[: _ROUNDS - 1]]
    while len(loads) < _ROUNDS:  # the last is the limit, and the curve goes on level if it has settled early
        loads.append(result.q_d)
    drawing = panel(f"The iteration, and how near each part is to its limit. {sentence}")
    _draw_rounds(drawing, loads, bottom=160, settles=True)
    ratios = {"diagonal": diagonal.utilisation, "top chord": chord.utilisation, "feedback r": result.feedback}
    utilisation_rows(drawing, (95, 212, 435, 294), ratios)

    return View(
        drawing,
        sentence,
        good=diagonal.passes and chord.passes,
        beside=_scene(roof, loads, runs_away=False),
        # The other names are facts, for the goals to look at.
        stands=True,
        q_d=result.q_d,
        N_rod=diagonal.E_d,
        r=result.feedback,
        passes=diagonal.passes,
    )


def _running_away(roof: _Roof, reason: str) -> View:
    steps = roof.bracing.iterate(roof.N_Ed, roof.m, roof.wind, _ROUNDS)
    drawable = [step for step in steps if step.delta_q < 0.25 * roof.bracing.span]
    loads = [step.q_d for step in (drawable if len(drawable) >= 2 else steps[:2])]
    drawing = panel("The stabilising load grows faster in every round.")
    _draw_rounds(drawing, loads, bottom=270, settles=False)
    return View(drawing, reason, good=False, beside=_scene(roof, loads, runs_away=True), stands=False)


def _checks(roof: _Roof, result: Stabilised) -> tuple[Check, Check]:
    """Of the worst diagonal, and of the top chord between two purlins."""
    return (
        _check_diagonals(roof, _in_diagonals(roof, result.forces)),
        _check_chords(roof, _in_chords(roof, result.forces)),
    )


def _in_chords(roof: _Roof, forces: BracingForces) -> list[float]:
    """The bracing's own forces add to the girders' compression."""
    return (forces.chords - roof.N_Ed).ravel().tolist()


def _check_chords(roof: _Roof, forces: list[float]) -> Check:
    f_y, _ = eurocode.strengths("S235", roof.diagonal.t_max)
    return check_bars(example.CHORD, forces, roof.bracing.spacing, f_y)


def _in_diagonals(roof: _Roof, forces: BracingForces) -> list[float]:
    return (forces.diagonals + roof.bracing.squeeze(roof.N_Ed)).ravel().tolist()


def _check_diagonals(roof: _Roof, forces: list[float]) -> Check:
    f_y, f_u = eurocode.strengths("S235", roof.diagonal.t_max)
    length = roof.bracing.diagonal_length
    return check_bars(roof.diagonal, forces, length, f_y, f_u, on_plan=length)


def _failing(roof: _Roof, forces: BracingForces) -> dict[int, str]:
    """How each bar fails, by its number in the scene: there the chords come first, and the diagonals last."""
    failing = {}
    first_diagonal = forces.chords.size + forces.purlins.size
    for check, in_each, first in (
        (_check_chords, _in_chords(roof, forces), 0),
        (_check_diagonals, _in_diagonals(roof, forces), first_diagonal),
    ):
        if check(roof, in_each).passes:
            continue
        for member, N in enumerate(in_each, first):
            if N and not (one := check(roof, [N])).passes:
                failing[member] = how_it_fails(one)
    return failing


def _sentence(roof: _Roof, result: Stabilised, diagonal: Check, chord: Check) -> str:
    sentence = (
        f"q_d = {number(result.q_d, 4)} kN/m and δ_q = {number(result.delta_q)} mm. The worst diagonal "
        f"carries {kN(diagonal.E_d)}, and {'passes' if diagonal.passes else 'fails'} in {diagonal.name}."
    )
    if not roof.bracing.tension_only:
        squeeze = -roof.bracing.squeeze(roof.N_Ed).min()
        sentence += f" Up to {kN(squeeze)} of that comes from the shortening of the chords."
    if not chord.passes:
        sentence += " The top chord fails between the purlins."
    if result.delta_q > roof.bracing.span / 100:
        sentence += " The deflection is over L/100: far too much."
    return sentence


def _scene(roof: _Roof, loads: list[float], runs_away: bool) -> Scene:
    """In each round the bracing carries the wind, and the q_d that the round before has found."""
    bracing = roof.bracing

    @cache  # remembers its answers, so that a q_d which comes again is not solved again
    def under(q_d: float) -> BracingForces:
        return bracing.solve(roof.wind + nodal_loads(q_d * bracing.span, bracing.panels))

    found_before = [0.0, *loads[:-1]]
    if not runs_away:
        found_before[-1] = loads[-1]  # so that the scene ends in the state that the sentence tells
    rounds = [under(round(q_d, 3)) for q_d in found_before]
    e_0 = eurocode.bow_imperfection(bracing.span, roof.m)
    scene = bowing_bracing(bracing, e_0, rounds, runs_away, _failing(roof, rounds[-1]))
    scene.hold_camera((-2 * u.m, 28 * u.m), (-3 * u.m, 12 * u.m), (0,))
    return scene


def _draw_rounds(drawing: Drawing, loads: list[float], bottom: float, settles: bool) -> None:
    """The curve of q_d, which grows round by round with the scene. `bottom` is in pixels from the top."""
    rounds = range(len(loads))
    box = (50, 36, 425, bottom)  # left, top, right, bottom
    ticks = {i: str(i) for i in rounds}
    if settles:
        ticks[rounds[-1]] = "end"
    axes = (0, _ROUNDS - 1), (0, _HIGHEST_LOAD), "q_d [kN/m]", "round of the iteration"
    chart = Chart(drawing, box, *axes, ticks)
    before = chart.at(0, min(loads[0], _HIGHEST_LOAD))
    for i, load in enumerate(loads):
        point = chart.within(i, load, LOAD)
        drawing.line([before, point], LOAD, 3, dashed=settles and i == rounds[-1])
        drawing.dot(point, LOAD, 9)
        drawing.from_step(i, count=2)
        if load > _HIGHEST_LOAD:
            break
        before = point


def _is_the_lectures_roof(s: Settings) -> bool:
    lectures = {"span": 22.2, "bay": 6, "m": 6.5, "N_Ed": 302, "wind": 46.6}
    return all(round(s[name], 1) == value for name, value in lectures.items())


def _is_the_thinnest(s: Settings) -> bool:
    if not (s["diagonals"] == _RODS and s["good"] and _is_the_lectures_roof(s)):
        return False
    thinner = _draw(s["span"], s["panels"], s["bay"], s["m"], s["N_Ed"], s["wind"], _RODS, s["d"] - 1)
    return not thinner.good


def wind_and_imperfection() -> Explorer:
    """The lecture's Example 2, with its sizes, loads and diagonals to change."""
    return Explorer(
        "Wind and imperfection",
        _draw,  # is called after each move, with the value of each control under that control's name
        [
            Slider("span", "Span L [m]", value=example.SPAN / u.m, low=12, high=42, step=0.6),
            Slider("panels", "Panels", value=example.PANELS, low=2, high=14, step=1),
            Slider("bay", "Bay [m]", value=example.BAY / u.m, low=4, high=9, step=0.5),
            Slider("m", "Number of girders m", value=example.M, low=1, high=16, step=0.5),
            Slider(
                "N_Ed",
                "Force in each chord [kN]",
                value=round(example.N_ED / u.kN),
                low=50,
                high=2000,
                step=1,
            ),
            Slider(
                "wind",
                "Total wind [kN]",
                value=round(example.wind_total() / u.kN, 1),
                low=0,
                high=200,
                step=0.1,
            ),
            Slider(
                "d",
                "Rod diameter [mm]",
                value=25,
                low=4,
                high=40,
                step=1,
                active=lambda s: s["diagonals"] == _RODS,
            ),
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
