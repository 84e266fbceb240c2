"""Lesson 10: a strut on springs."""

from dataclasses import replace
from functools import cache

import numpy as np

from bracing_lib import units as u
from bracing_lib._inputs.errors import InstabilityError
from bracing_lib.models import BracedStrut
from bracing_lib.sections import section
from bracing_lib.views._canvas.chart import Chart
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, BAR, MUTED, kN, number
from bracing_lib.views._scene.strut import bowed_strut, buckling_strut, in_words
from bracing_lib.views.explorers._explorer import Choice, Explorer, Goal, Preset, Slider, View, panel, refusal

_SECTION, _BAY = "HEA 140", 4.5 * u.m
_LENGTH_OVER_BOW = 1000
_STIFFEST, _MOST_PER_CENT = 720, 3  # the ends of the charts
_STRAIGHT, _BOWED = "straight", "bowed"
_BOX = (55, 44, 425, 270)
_ACROSS = "stiffness of each brace k [kN/m]"


def _draw(stiffness: float, braces: int, strut: str, N: float) -> View:
    model = BracedStrut((braces + 1) * _BAY, section(_SECTION).I_z, braces, stiffness)
    view = _straight(model) if strut == _STRAIGHT else _bowed(model, N * u.kN)
    if view.scene:
        view.scene.hold_camera((-0.3 * _BAY, 0.5 * _BAY), (-0.4 * _BAY, 4.4 * _BAY), (0,))
    return view


def _straight(strut: BracedStrut) -> View:
    N_cr, is_full = strut.critical_force, strut.half_waves > strut.braces
    sentence = f"The strut buckles at {kN(N_cr)}, {in_words(strut)}."
    if is_full:
        sentence += " A stiffer brace cannot help."
    drawing = panel(f"The buckling force against the braces' stiffness. {sentence}")
    chart = Chart(drawing, _BOX, (0, _STIFFEST), (0, 450), "Buckling force [kN]", _ACROSS)
    # The curve goes only as far as the student has, so that it does not give away what lies ahead.
    passed = [point for point in _strengths(replace(strut, stiffness=0)) if point[0] < strut.stiffness]
    _curve(chart, [*passed, (strut.stiffness, N_cr / u.kN)])
    _mark(drawing, chart, strut.stiffness, N_cr / u.kN, kN(N_cr))
    if is_full:
        chart.curve([strut.ideal_stiffness] * 2, (0, N_cr / u.kN), MUTED, dashed=True)
        x, y = chart.at(strut.ideal_stiffness, 40)
        drawing.text((x + 6, y), f"k_i = {number(strut.ideal_stiffness)} kN/m", MUTED, "start")
    return View(drawing, sentence, is_full, buckling_strut(strut, section(_SECTION)), N_cr=N_cr, full=is_full)


@cache
def _strengths(strut: BracedStrut) -> list[tuple[float, float]]:
    """Points of the curve, up to the ideal stiffness. Beyond that it is level."""
    stiffnesses = (strut.ideal_stiffness * np.linspace(0, 1, 21) ** 2).tolist()
    return [(k, replace(strut, stiffness=k).critical_force / u.kN) for k in stiffnesses]


def _per_cent(strut: BracedStrut, N: float) -> float:
    """The largest force in a brace, as a share of N."""
    return 100 * float(strut.brace_forces(N, strut.length / _LENGTH_OVER_BOW).max()) / N


def _bowed(strut: BracedStrut, N: float) -> View:
    try:
        share = _per_cent(strut, N)
    except InstabilityError as error:
        return refusal("It buckles", str(error), buckling_strut(strut, section(_SECTION)))
    e_0 = strut.length / _LENGTH_OVER_BOW
    sentence = (
        f"With a bow of {e_0:g} mm, the busiest brace carries {kN(share / 100 * N)}: "
        f"{share:.2f} % of the strut's {kN(N)}."
    )
    drawing = panel(f"The force in a brace against its stiffness. {sentence}")
    chart = Chart(drawing, _BOX, (0, _STIFFEST), (0, _MOST_PER_CENT), "Force in a brace [% of N]", _ACROSS)
    chart.level(1, "1 %", MUTED)
    _curve(chart, _shares(replace(strut, stiffness=0), N))
    label = f"{share:.2f} %" + (" ↑" if share > _MOST_PER_CENT else "")
    _mark(drawing, chart, strut.stiffness, min(share, _MOST_PER_CENT), label)
    return View(drawing, sentence, True, bowed_strut(strut, section(_SECTION), N, e_0), share=share)


@cache
def _shares(strut: BracedStrut, N: float) -> list[tuple[float, float]]:
    """Points of the curve, where the strut stands and the chart has room."""
    points = []
    for k in range(0, _STIFFEST + 1, 10):
        trial = replace(strut, stiffness=k)
        if trial.stands(N) and (share := _per_cent(trial, N)) <= _MOST_PER_CENT:
            points.append((float(k), share))
    return points


def _curve(chart: Chart, points: list[tuple[float, float]]) -> None:
    chart.curve([x for x, _ in points], [y for _, y in points], BAR)


def _mark(drawing: Drawing, chart: Chart, x: float, y: float, text: str) -> None:
    drawing.dot(chart.at(x, y), ACCENT, 13)
    chart.mark(x, y, text, ACCENT)


def brace_stiffness() -> Explorer:
    """An HEA 140 with a spring every 4.5 m, straight or with a bow of a thousandth of its length."""
    return Explorer(
        "How stiff must a brace be?",
        _draw,
        [
            Slider("stiffness", "Stiffness k [kN/m]", value=60, low=0, high=_STIFFEST, step=20),
            Slider("braces", "Braces, 4.5 m apart", value=1, low=1, high=4, step=1),
            Choice("strut", "The strut is", _STRAIGHT, (_STRAIGHT, _BOWED)),
            Slider(
                "N",
                "Force N [kN]",
                value=180,
                low=30,
                high=390,
                step=10,
                active=lambda s: s["strut"] == _BOWED,
            ),
        ],
        [
            Preset(
                "1 Stiff enough", {"stiffness": 180}, "From here on, the brace is as good as a rigid one."
            ),
            Preset(
                "2 Four braces",
                {"stiffness": 180, "braces": 4},
                "What was enough for one brace is too soft for four.",
            ),
            Preset(
                "3 Only just stiff enough",
                {"stiffness": 200, "strut": _BOWED, "N": 390},
                "A brace that is enough for a straight strut is pressed hard by a bowed one.",
            ),
        ],
        goals=[
            Goal(
                "Find the softest single brace that does not move",
                lambda s: s["full"] and (s["braces"], s["stiffness"]) == (1, 180),
            ),
            Goal(
                "Do the same for four braces",
                lambda s: s["full"] and (s["braces"], s["stiffness"]) == (4, 340),
            ),
            Goal(
                "Bow the strut, and carry 390 kN with under 1 % in a single brace",
                lambda s: s["share"] < 1 and (s["braces"], s["N"]) == (1, 390),
            ),
        ],
        name="brace_stiffness",
    )
