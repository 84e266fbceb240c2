"""Lesson 02: does the sheeting protect the purlin?"""

from dataclasses import replace

import numpy as np

from bracing_lib import units as u
from bracing_lib.models import Restraint, SheetedPurlin
from bracing_lib.published.lecture_sheeting import SHEET
from bracing_lib.sections import family, section
from bracing_lib.views._canvas.chart import Chart, utilisation_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import INK, kN, number
from bracing_lib.views._scene.members import purlins
from bracing_lib.views.explorers._explorer import Choice, Explorer, Goal, Preset, Slider, View, panel

_COLOURS = {"fully protected": "#A9D7B0", "partly protected": "#F5E48A", "not protected": "#F3B8B8"}
_MEANING = {
    "fully protected": "it cannot buckle",
    "partly protected": "its top flange is held, and it can still twist about that flange",
    "not protected": "calculate it as a free beam",
}
# In this range the screws alone never hold the twist, so the fourth outcome does not arise.
_THICKNESSES, _DEPTHS = (0.5, 1.5), (15.0, 60.0)


def _draw(
    purlin: str, span: float, spacing: float, t: float, h_w: float, b_roof: float, fastening: str, load: str
) -> View:
    uplift = load == "uplift"
    sheet = SHEET.scaled(t, h_w)
    model = SheetedPurlin(
        section(purlin), span * u.m, spacing * u.m, b_roof * u.m, sheet, fastening == "every rib"
    )
    held, M_b_Rd = model.restraint(uplift), model.resistance(uplift)
    sentence = (
        f"The sheet gives S = {kN(held.S)}. The purlin is {held.verdict}: {_MEANING[held.verdict]}. "
        f"M_b,Rd = {number(M_b_Rd / u.kNm)} kNm under {load}. {held.remark}"
    ).strip()
    drawing = panel(f"Both checks of the sheeting, and a map over its thickness and depth. {sentence}")
    _draw_checks(drawing, held)
    _draw_map(drawing, model, uplift)
    scene = purlins(model.purlin, model.span, [held.verdict], uplift, screws=1 if model.every_rib else 2)
    scene.hold_camera((-1000, 1000), (0, 9 * u.m), (-700, 900))
    return View(
        drawing,
        sentence,
        held.holds_torsion,
        scene,
        M_b_Rd=M_b_Rd,
        S=held.S,
        S_req=held.S_req,
        held=held.holds_bending,
    )


def _draw_checks(drawing: Drawing, held: Restraint) -> None:
    drawing.title((5, 14), "Stiffness required / provided")
    if held.S:
        ratios = {"shear S": held.S_req / held.S, "rotation C_θ": held.C_theta_req / held.C_theta_k}
        utilisation_rows(drawing, (100, 28, 435, 82), ratios)
    else:
        drawing.text((100, 55), "too thin to count on", anchor="start")


def _deepest_sheet(model: SheetedPurlin, t: float) -> float:
    """S falls in proportion to 1/h_w, so each thickness t has a depth at which it is just enough."""
    h_w = model.sheet.h_w
    held = replace(model, sheet=SHEET.scaled(t, h_w)).restraint()
    return float(np.clip(h_w * held.S / held.S_req, *_DEPTHS))


def _draw_map(drawing: Drawing, model: SheetedPurlin, uplift: bool) -> None:
    """Which sheets hold this purlin."""
    axes = "Depth of the sheet [mm]", "thickness of the sheet [mm]"
    chart = Chart(drawing, (50, 134, 425, 250), _THICKNESSES, _DEPTHS, *axes)
    thicknesses = [0.5, 0.659, *np.linspace(0.66, 1.5, 12).tolist()]  # nothing counts below 0.66 mm
    edge = [chart.at(t, _deepest_sheet(model, t)) for t in thicknesses]
    below_the_edge = "partly protected" if uplift else "fully protected"
    drawing.rectangle(chart.box, _COLOURS["not protected"])
    drawing.area([*edge, (425, 250), (50, 250)], _COLOURS[below_the_edge])
    drawing.dot(chart.at(model.sheet.t, model.sheet.h_w), INK, 13)
    chart.mark(model.sheet.t, model.sheet.h_w, "your sheet")
    drawing.line(edge, INK, 1.5)
    sides = [
        (f"below the line: {below_the_edge}", _COLOURS[below_the_edge]),
        ("above: not", _COLOURS["not protected"]),
    ]
    drawing.key((20, 307), sides)


def sheeting() -> Explorer:
    """The lecture's Example 1. Other sheets are its T 18 scaled, not real products."""
    return Explorer(
        "Sheeting as a restraint",
        _draw,
        [
            Slider("t", "Sheet thickness [mm]", value=SHEET.t, low=0.5, high=1.5, step=0.02),
            Slider("h_w", "Sheet depth [mm]", value=18, low=15, high=60, step=1),
            Slider("span", "Purlin span [m]", value=6, low=3, high=12, step=0.5),
            Slider("spacing", "Purlin spacing [m]", value=2, low=1, high=4, step=0.25),
            Slider("b_roof", "Roof width [m]", value=14, low=6, high=40, step=1),
            Choice("purlin", "Purlin", "IPE 300", [s.name for s in family("IPE")[1:12]]),
            Choice("fastening", "Fasteners in", "every rib", ("every rib", "every second rib")),
            Choice("load", "Load", "gravity", ("gravity", "uplift")),
        ],
        [
            Preset(
                "1 Every second rib",
                {"fastening": "every second rib"},
                "Half of the screws leave a fifth of the stiffness.",
            ),
            Preset(
                "2 A deeper sheet",
                {"h_w": 40},
                "A deep profile distorts more easily in shear, so it is the poorer restraint.",
            ),
            Preset(
                "3 Uplift",
                {"load": "uplift"},
                "Now the free flange is the compressed one, and no sheet on the map protects it fully.",
            ),
        ],
        goals=[
            Goal(
                "Hold the IPE 300 with a sheet 30 mm deep or more",
                lambda s: s["held"] and s["h_w"] >= 30 and s["purlin"] == "IPE 300",
            ),
            Goal(
                "Hold a purlin with screws in every second rib",
                lambda s: s["held"] and s["fastening"] != "every rib",
            ),
            Goal(
                "Carry 115 kNm under uplift", lambda s: s["load"] == "uplift" and s["M_b_Rd"] >= 115 * u.kNm
            ),
        ],
        name="sheeting",
    )
