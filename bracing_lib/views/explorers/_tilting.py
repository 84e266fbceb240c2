"""Lesson 07: how far the trusses lean, and what that does to the rods."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from bracing_lib import units as u
from bracing_lib._inputs.checks import Floats
from bracing_lib.analysis import Collapse
from bracing_lib.models import SpatialRoof
from bracing_lib.published import niewiadomski_zamorowski as example
from bracing_lib.views._canvas.chart import Chart
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, BAR, COMPRESSION, REFERENCE, TENSION, kN
from bracing_lib.views._scene.roofs import leaning_roof, roof_collapse
from bracing_lib.views.explorers._explorer import Choice, Explorer, Goal, Preset, Slider, View, panel, refusal

_VERTICAL = ((), (4,), (3, 5))


def _roof(vertical: int, depth: float, bottom_chord: str, to_columns: bool) -> SpatialRoof:
    """Half of the paper's hall: four trusses on one bracing. `depth` is in m."""
    girder = replace(
        example.GIRDER, h_ridge=depth * u.m, h_eaves=0.75 * depth * u.m, bottom_chord=bottom_chord
    )
    nodes = _VERTICAL[vertical]
    return replace(example.HALL, girder=girder, trusses=4, braced=(0,), vertical=nodes, to_columns=to_columns)


@lru_cache(maxsize=4)  # the flat model knows nothing of the bottom chord, so most moves leave it as it was
def _flat_rods(N_Ed: float) -> Floats:
    flat = example.BRACING.stabilise(N_Ed, example.M, wind=np.zeros(example.BRACING.panels + 1))
    return flat.forces.diagonals.max(axis=1)


def _draw(vertical: int, depth: float, P: float, bottom_chord: str, to_columns: bool) -> View:
    roof = _roof(vertical, depth, bottom_chord, to_columns)
    bow = roof.girder.sine_bow(example.E_0)
    try:
        result = roof.analyse(P * u.kN, bow, warn=False)
    except Collapse as error:
        return refusal("Unstable", str(error), roof_collapse(roof, error))
    rods = result.diagonals[0].max(axis=1)
    flat_rods = _flat_rods(N_Ed=float(roof.girder.top_compression(P * u.kN).max()))

    ratio = rods.max() / flat_rods.max()
    found = (
        f"The largest rod force is {kN(rods.max())}: {ratio:.2f} times the Eurocode's {kN(flat_rods.max())}."
    )
    sentence = " ".join([found, *result.frame.cautions])
    drawing = panel(f"One truss's chords in plan, and the forces in the rods. {sentence}")
    top, bottom = bow + result.u_top[0], np.pad(result.u_bottom[0], 1)
    _draw_chords(drawing, roof, top, bottom)
    _draw_rods(drawing, rods / u.kN, flat_rods / u.kN)
    scene = leaning_roof(roof, [result], times=30)
    return View(drawing, sentence, ratio <= 1.01, scene, ratio=float(ratio), top=top, bottom=bottom)


def _draw_chords(drawing: Drawing, roof: SpatialRoof, top: Floats, bottom: Floats) -> None:
    """One truss from above, from the sideways positions of its nodes."""
    x = roof.girder.stations / u.m
    has_chord = slice(None) if roof.to_columns else slice(1, -1)
    plan = Chart(drawing, (50, 34, 425, 140), (0, 24), (-90, 60), "Plan: sideways position [mm]", x_ticks={})
    plan.curve(x, top, COMPRESSION)
    plan.curve(x[has_chord], bottom[has_chord], TENSION, dots=True)
    for node in roof.vertical:
        drawing.line([plan.at(x[node], top[node]), plan.at(x[node], bottom[node])], ACCENT, 5)
    plan.mark(x[6], top[6], "top chord", COMPRESSION)
    plan.mark(x[2], max(bottom[2], -60), "bottom chord", TENSION)


def _draw_rods(drawing: Drawing, in_space: Floats, flat: Floats) -> None:
    panels, ticks = np.arange(1, 9), {i: str(i) for i in range(1, 9)}
    title = "Rod in each panel [kN]"
    chart = Chart(drawing, (50, 182, 425, 268), (0.4, 8.6), (0, 20), title, x_ticks=ticks)
    chart.bars(panels - 0.19, flat, 0.36, REFERENCE)
    chart.bars(panels + 0.19, in_space, 0.36, BAR)
    drawing.key((50, 307), [("flat model", REFERENCE), ("roof in space", BAR)])


def tilting_trusses() -> Explorer:
    """Four trusses of the 2017 paper on one bracing, by second-order analysis in space."""
    return Explorer(
        "Tilting trusses",
        _draw,
        [
            Slider("vertical", "Vertical bracings", value=1, low=0, high=2, step=1),
            Slider("depth", "Depth at the ridge [m]", value=2.4, low=1.8, high=3.6, step=0.1),
            Slider("P", "Load P on a node [kN]", value=24.5, low=5, high=40, step=0.5),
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
