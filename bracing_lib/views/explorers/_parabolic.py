"""Lesson 06: a chord force that varies, against the code's constant one."""

import numpy as np

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models import BowedChord
from bracing_lib.published.biegus_czepizak import BAY
from bracing_lib.views._figures.chord_loads import draw_chord_loads
from bracing_lib.views.explorers._explorer import Choice, Explorer, Preset, Slider, View


def _draw(span: float, spacing: float, N_mid: float, N_end: float, girder: str, bow: str) -> View:
    L, panels = span * u.m, max(2, round(span / spacing))
    e_0 = eurocode.bow_imperfection(L, 1)
    chord = BowedChord(L, panels, e_0, N_mid * u.kN, N_end * u.kN, bow, girder == "truss")
    s = np.linspace(0, 1, 49)
    force = s, chord.force(s)
    if chord.truss:
        force = np.linspace(0, 1, panels + 1).repeat(2)[1:-1], chord.panel_forces().repeat(2)
    drawing, sentence, safe = draw_chord_loads(
        force, (s, chord.load(s)), chord.purlin_forces(), chord.by_code(), BAY
    )
    if abs(span / panels - spacing) > 1e-6:
        sentence += f" The span divides into {panels} panels of {span / panels:.2f} m."
    return View(drawing, sentence, safe)


def parabolic_force() -> Explorer:
    """One chord with a bow of L/500, in a bay of 6 m."""
    return Explorer(
        "The parabolic chord force",
        _draw,
        [
            Slider("N_mid", "N at midspan [kN]", 164, -400, 400, 4),
            Slider("N_end", "N at the supports [kN]", 0, -600, 400, 4),
            Slider("span", "Span [m]", 24, 12, 42, 1),
            Slider("spacing", "Purlin spacing [m]", 2, 1, 4, 0.5),
            Choice("girder", "Girder", "plate girder", ("plate girder", "truss")),
            Choice("bow", "Shape of the bow", "parabola", ("parabola", "sine")),
        ],
        [
            Preset("1 Constant force", {"N_end": 164}, "The code's model is this one special case."),
            Preset(
                "2 Fixed ends",
                {"N_end": -328},
                "The tension at the supports is ignored by the code, and it loads the end rods most.",
            ),
            Preset(
                "3 Sine bow",
                {"bow": "sine"},
                "A sine is more sharply curved at midspan, just where the force is largest.",
            ),
        ],
    )
