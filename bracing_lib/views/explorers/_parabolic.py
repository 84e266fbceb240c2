"""Lesson 06: a chord force that varies, against the Eurocode's constant one."""

import numpy as np

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models import BowedChord, rod_forces
from bracing_lib.published.biegus_czepizak import BAY
from bracing_lib.views._canvas.chart import Chart
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.shapes import Box
from bracing_lib.views._canvas.style import BAR, FAIL, REFERENCE, kN
from bracing_lib.views._figures.chord_loads import compared_bars
from bracing_lib.views._scene.bracings import pushing_chord
from bracing_lib.views.explorers._explorer import Choice, Explorer, Goal, Preset, Slider, View, panel

_LONGEST_ARROW = 0.7 * u.kN


def _draw(span: float, spacing: float, N_mid: float, N_end: float, girder: str, bow: str) -> View:
    L, panels = span * u.m, max(2, round(span / spacing))
    e_0 = eurocode.bow_imperfection(L, m=1)
    chord = BowedChord(L, panels, e_0, N_mid * u.kN, N_end * u.kN, bow, truss=girder == "truss")
    purlins, purlins_by_code = chord.purlin_forces(), chord.by_code().purlin_forces()
    rods = rod_forces(purlins, L / panels, BAY)
    rods_by_code = rod_forces(purlins_by_code, L / panels, BAY)
    weak_purlins = int((np.abs(purlins) > 1.01 * np.abs(purlins_by_code) + 1e-3).sum())

    drawing = panel()
    draw_load(drawing, (50, 34, 425, 128), chord)
    middles = 100 * (np.arange(panels) + 0.5) / panels
    title = "Force in each rod [kN], along the span [%]"
    axes = (0, 100), (0, 2.5)
    weak_rods = compared_bars(drawing, (50, 170, 425, 262), title, middles, rods, rods_by_code, axes)
    drawing.key((8, 306), [("Eurocode", REFERENCE), ("this chord", BAR), ("• Eurocode too low", FAIL)])

    sentence = (
        f"The largest rod force is {kN(rods.max())}, against the Eurocode's {kN(rods_by_code.max())}. "
        f"Its model is too low for {weak_purlins} of the purlins and {weak_rods} of the rods."
    )
    if abs(span / panels - spacing) > 1e-6:
        sentence += f" The span divides into {panels} panels of {span / panels:.2f} m."
    drawing.alt = f"The load along the chord, and the forces in the rods. {sentence}"
    scene = pushing_chord(chord, BAY, longest=_LONGEST_ARROW)
    scene.hold_camera((-3 * u.m, 31 * u.m), (-5 * u.m, 7 * u.m), (0,))
    return View(
        drawing,
        sentence,
        good=weak_rods == 0 and weak_purlins == 0,
        beside=scene,
        chord=chord,
        rod=float(rods.max()),
        weak_rods=weak_rods,
        end_rod_is_weak=bool(rods[0] > 1.01 * rods_by_code[0]),
    )


def draw_load(drawing: Drawing, box: Box, chord: BowedChord) -> Chart:
    """q along the chord, against the Eurocode's, which is constant."""
    s, q_by_code = np.linspace(0, 1, 49), float(chord.by_code().load(np.zeros(1))[0])
    chart = Chart(drawing, box, (0, 1), (-0.5, 0.3), "Stabilising load q [kN/m]", x_ticks={})
    chart.curve((0, 1), (q_by_code, q_by_code), REFERENCE)
    chart.curve(s, chord.load(s), BAR)
    return chart


def parabolic_force() -> Explorer:
    """One chord with a bow of L/500, in a bay of 6 m."""
    return Explorer(
        "The parabolic chord force",
        _draw,
        [
            Slider("N_mid", "N at midspan [kN]", value=164, low=-400, high=400, step=4),
            Slider("N_end", "N at the supports [kN]", value=0, low=-600, high=400, step=4),
            Slider("span", "Span [m]", value=24, low=12, high=42, step=1),
            Slider("spacing", "Purlin spacing [m]", value=2, low=1, high=4, step=0.5),
            Choice("girder", "Girder", "plate girder", ("plate girder", "truss")),
            Choice("bow", "Shape of the bow", "parabola", ("parabola", "sine")),
        ],
        [
            Preset("1 Constant force", {"N_end": 164}, "The Eurocode's model is this one special case."),
            Preset(
                "2 Fixed ends",
                {"N_end": -328},
                "The tension at the supports is ignored by the Eurocode, and it loads the end rods most.",
            ),
            Preset(
                "3 Sine bow",
                {"bow": "sine"},
                "A sine is more sharply curved at midspan, just where the force is largest.",
            ),
        ],
        goals=[
            Goal(
                "Make the Eurocode's model exactly right",
                lambda s: s["N_end"] == s["N_mid"] > 0 and s["bow"] == "parabola",
            ),
            Goal("Make it unsafe for the end rod", lambda s: s["end_rod_is_weak"] and s["N_mid"] > 0),
            Goal(
                "Make it unsafe for some rod with no force at the supports",
                lambda s: s["weak_rods"] and s["N_end"] == 0 < s["N_mid"],
            ),
        ],
        name="parabolic_force",
    )
