"""Lesson 07: how far the trusses lean, and what that does to the rods."""

from dataclasses import replace

import numpy as np

from bracing_lib import units as u
from bracing_lib.published import niewiadomski_zamorowski as example
from bracing_lib.views._canvas.chart import Chart, reach
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, COMPRESSION, INK, LOAD, SLACK, TENSION, kN, number
from bracing_lib.views.explorers._explorer import Choice, Explorer, Preset, Slider, View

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
    result = roof.analyse(P * u.kN, bow, warn=False)
    code = example.BRACING.stabilise(float(girder.top_compression(P * u.kN).max()), example.M, np.zeros(9))
    rods, code_rods = result.diagonals[0].max(axis=1), code.forces.diagonals.max(axis=1)
    ratio = rods.max() / code_rods.max()
    sentence = " ".join(
        [
            f"The largest rod force is {kN(rods.max())}: {ratio:.2f} times the code's {kN(code_rods.max())}.",
            *result.frame.cautions,
        ]
    )
    drawing = Drawing(f"A leaning truss in section and in plan, and the forces in the rods. {sentence}")

    x, top, bottom = girder.stations / u.m, bow + result.u_top[0], np.pad(result.u_bottom[0], 1)
    shown = slice(None) if to_columns else slice(1, -1)
    limits = reach(top, bottom, [-20, 50])
    plan = Chart(drawing, (55, 40, 600, 195), (0, 24), limits, "In plan: sideways position [mm]")
    plan.curve(x, top, COMPRESSION)
    plan.curve(x[shown], bottom[shown], TENSION, dots=True)
    for node in roof.vertical:
        drawing.line([plan.at(x[node], top[node]), plan.at(x[node], bottom[node])], ACCENT, 5)
    drawing.key(
        (55, 236), [("top chord", COMPRESSION), ("bottom chord", TENSION), ("vertical bracing", ACCENT)]
    )

    worst = 1 + int(((top - bottom) / girder.depths)[1:4].argmax())
    drawing.title((650, 20), f"In section at {x[worst]:g} m")
    scale = min(1.1, 190 / (limits[1] - limits[0]))
    upright, height = 670 - scale * limits[0], 70 * girder.depths[worst] / u.m
    head, foot = ((upright + scale * top[worst], 385 - height), (upright + scale * bottom[worst], 385))
    drawing.line([(upright, 100), (upright, 405)], SLACK, 1.5, dashed=True)
    drawing.line([head, foot], INK, 4)
    drawing.dot(head, COMPRESSION, 18)
    drawing.dot(foot, TENSION, 18)
    drawing.arrow((head[0], head[1] - 55), (head[0], head[1] - 12), LOAD, 3)
    drawing.text((head[0] + 16, head[1] - 40), "P", LOAD, size=17)
    drawing.text((770, 428), f"Δu = {number(top[worst] - bottom[worst])} mm", size=17)
    drawing.text((770, 454), "(the lean is exaggerated)", SLACK)

    panels = np.arange(1, 9)
    chart = Chart(
        drawing,
        (55, 290, 600, 420),
        (0.4, 8.6),
        reach(rods / u.kN, code_rods / u.kN),
        "Force in the rod of each panel [kN]",
        x_ticks={i: str(i) for i in range(1, 9)},
    )
    chart.bars(panels - 0.19, code_rods / u.kN, 0.36, "#B5B5B5")
    chart.bars(panels + 0.19, rods / u.kN, 0.36, TENSION)
    drawing.key((55, 464), [("the code's flat model", "#B5B5B5"), ("spatial, second order", TENSION)])
    return View(drawing, sentence, bool(ratio <= 1.01))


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
                "With the bottom chord well held, the code's model is about right.",
            ),
        ],
        slow=True,
    )
