"""Lesson 07: how far the trusses lean, and what that does to the rods."""

from dataclasses import replace

import numpy as np

from bracing_lib import units as u
from bracing_lib.analysis import Collapse
from bracing_lib.published import niewiadomski_zamorowski as example
from bracing_lib.views._canvas.chart import Chart, reach
from bracing_lib.views._canvas.style import ACCENT, BAR, COMPRESSION, REFERENCE, TENSION, kN
from bracing_lib.views._scene.roofs import leaning_roof, roof_collapse
from bracing_lib.views.explorers._explorer import Choice, Explorer, Goal, Preset, Slider, View, panel, refusal

_VERTICAL = ((), (4,), (3, 5))


def _draw(vertical: int, depth: float, P: float, bottom_chord: str, to_columns: bool) -> View:
    girder = replace(
        example.GIRDER, h_ridge=depth * u.m, h_eaves=0.75 * depth * u.m, bottom_chord=bottom_chord
    )
    # Half of the paper's hall: four trusses on one bracing.
    roof = replace(
        example.HALL,
        girder=girder,
        trusses=4,
        braced=(0,),
        vertical=_VERTICAL[vertical],
        to_columns=to_columns,
    )
    bow = girder.sine_bow(example.E_0)
    try:
        result = roof.analyse(P * u.kN, bow, warn=False)
    except Collapse as error:
        return refusal("Unstable", str(error), roof_collapse(roof, error))
    code = example.BRACING.stabilise(float(girder.top_compression(P * u.kN).max()), example.M, np.zeros(9))
    rods, code_rods = result.diagonals[0].max(axis=1), code.forces.diagonals.max(axis=1)
    ratio = rods.max() / code_rods.max()
    sentence = " ".join(
        [
            f"The largest rod force is {kN(rods.max())}: {ratio:.2f} times the Eurocode's {kN(code_rods.max())}.",
            *result.frame.cautions,
        ]
    )
    drawing = panel(f"One truss's chords in plan, and the forces in the rods. {sentence}")
    x, top, bottom = girder.stations / u.m, bow + result.u_top[0], np.pad(result.u_bottom[0], 1)
    shown = slice(None) if to_columns else slice(1, -1)
    limits = reach(top, bottom, [-20, 50])
    plan = Chart(drawing, (50, 34, 425, 140), (0, 24), limits, "Plan: sideways position [mm]", x_ticks={})
    plan.curve(x, top, COMPRESSION)
    plan.curve(x[shown], bottom[shown], TENSION, dots=True)
    for node in roof.vertical:
        drawing.line([plan.at(x[node], top[node]), plan.at(x[node], bottom[node])], ACCENT, 5)
    plan.mark(x[6], top[6], "top chord", COMPRESSION)
    plan.mark(x[2], bottom[2], "bottom chord", TENSION)

    panels, heights = np.arange(1, 9), reach(rods / u.kN, code_rods / u.kN)
    ticks = {i: str(i) for i in range(1, 9)}
    chart = Chart(drawing, (50, 182, 425, 268), (0.4, 8.6), heights, "Rod in each panel [kN]", x_ticks=ticks)
    chart.bars(panels - 0.19, code_rods / u.kN, 0.36, REFERENCE)
    chart.bars(panels + 0.19, rods / u.kN, 0.36, BAR)
    drawing.key((50, 307), [("flat model", REFERENCE), ("roof in space", BAR)])
    return View(drawing, sentence, ratio <= 1.01, leaning_roof(roof, [result]), ratio=float(ratio))


def tilting_trusses() -> Explorer:
    """Four trusses of the 2017 paper on one bracing, by second-order analysis in space."""
    return Explorer(
        "Tilting trusses",
        _draw,
        [
            Slider("vertical", "Vertical bracings", 1, 0, 2, 1),
            Slider("depth", "Depth at the ridge [m]", 2.4, 1.8, 3.6, 0.1),
            Slider("P", "Load P on a node [kN]", 24.5, 5, 40, 0.5),
            Choice(
                "bottom_chord",
                "Bottom chord",
                "HEA 120",
                ("IPE 120", "HEA 100", "HEA 120", "HEA 160", "HEA 200"),
            ),
            Choice("to_columns", "Chord reaches the columns", True),
        ],
        [
            Preset(
                "1 No vertical bracing",
                {"vertical": 0},
                "The bottom chord swings out freely. With an HEA 100, the factor reaches three.",
            ),
            Preset(
                "2 Short bottom chord",
                {"to_columns": False},
                "A bar with no axial force was doing important work.",
            ),
            Preset(
                "3 Two vertical bracings",
                {"vertical": 2},
                "With the bottom chord well held, the flat model is about right.",
            ),
        ],
        goals=[
            Goal("Find a roof for which the flat model is safe", lambda s: s["ratio"] <= 1.01),
            Goal("Make it wrong by a factor of three", lambda s: s["ratio"] >= 3),
            Goal("Get under 1.8 with no vertical bracing", lambda s: s["ratio"] < 1.8 and s["vertical"] == 0),
        ],
        name="tilting_trusses",
    )
