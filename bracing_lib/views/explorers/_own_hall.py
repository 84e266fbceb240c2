"""Lesson 09: one hall by every method."""

from dataclasses import replace
from functools import partial

from bracing_lib import units as u
from bracing_lib.analysis import Collapse
from bracing_lib.models import Hall, MethodResult, by_method, compare_methods, example_hall
from bracing_lib.views._figures.methods import QUANTITIES, conclusion, draw_shares
from bracing_lib.views._figures.safety_map import with_vertical
from bracing_lib.views._scene.roofs import leaning_roof, roof_collapse
from bracing_lib.views.explorers._explorer import Choice, Explorer, Goal, Preset, Slider, View, panel


def _draw(hall: Hall, wind: float, roof_load: float, vertical: int, to_columns: bool, result: str) -> View:
    hall = replace(
        hall, site=None, wind=wind * u.kPa, roof_load=roof_load * u.kPa, chord_to_columns=to_columns
    )
    if vertical != len(hall.vertical_nodes):
        hall = with_vertical(hall, vertical)
    results = compare_methods(hall)
    sentence, safe = conclusion(results)
    drawing = panel(f"The roof diagonal and one more result, by each method. {sentence}")
    draw_shares(drawing, (0, 0, 440, 158), "diagonal", results)
    draw_shares(drawing, (0, 160, 440, 318), result, results)
    code, reference = results["code"], results.get("spatial")
    if isinstance(reference, str):
        try:
            by_method(hall, "spatial")
        except Collapse as error:
            return View(drawing, sentence, False, roof_collapse(hall.braced_unit, error), stands=False)
    if isinstance(code, str) or not isinstance(reference, MethodResult) or not reference.spatial:
        return View(drawing, sentence, safe)
    scene = leaning_roof(hall.braced_unit, [reference.spatial], times=20)
    return View(drawing, sentence, safe, scene, ratio=reference.diagonal / code.diagonal, results=results)


def every_method(hall: Hall | None = None) -> Explorer:
    """Five methods side by side, starting from `hall` or from the example hall."""
    start = hall or example_hall()
    wind, load, vertical = start.wind / u.kPa, start.roof_load / u.kPa, len(start.vertical_nodes)
    others = list(QUANTITIES)[1:]
    presets = [
        Preset(
            "1 No wind",
            {"wind": 0},
            "Wind hid the differences: every method gives the diagonal about the same force from it.",
        ),
        Preset(
            "2 No vertical bracing",
            {"wind": 0, "vertical": 0},
            "Only the methods that have a bottom chord notice the change.",
        ),
        Preset(
            "3 With the wind again",
            {"vertical": 0},
            "Wind dilutes the error, but the Eurocode's force is still too low.",
        ),
    ]
    return Explorer(
        "One hall, every method",
        partial(_draw, start),
        [
            Slider("wind", "Wind pressure [kPa]", value=wind, low=0, high=max(2, wind), step=0.05),
            Slider(
                "roof_load", "Roof load [kPa]", value=load, low=min(0.4, load), high=max(3, load), step=0.04
            ),
            Slider("vertical", "Vertical bracings", value=vertical, low=0, high=max(3, vertical), step=1),
            Choice("to_columns", "Chord reaches the columns", start.chord_to_columns),
            Choice(
                "result",
                "Also compare",
                "bottom_bending",
                others,
                labels=["purlin", "vertical bracing", "bottom chord"],
            ),
        ],
        # The findings were checked for the example hall only.
        presets if start in (example_hall(), Hall()) else [replace(preset, finding="") for preset in presets],
        goals=[
            Goal("Make the flat model at least 50 % too low", lambda s: s["ratio"] >= 1.5),
            Goal("Make it safe with no wind", lambda s: s["ratio"] <= 1.005 and s["wind"] == 0),
        ],
        name="every_method",
    )
