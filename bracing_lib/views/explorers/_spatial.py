"""Lesson 08: ways to model a crooked roof."""

from functools import lru_cache

import numpy as np

from bracing_lib import units as u
from bracing_lib.models import ROOF_MODELS, RoofResult, analyse_model
from bracing_lib.published import gremza_zamorowski as example
from bracing_lib.views._canvas.chart import Chart, reach
from bracing_lib.views._canvas.style import BAR, REFERENCE
from bracing_lib.views._scene.roofs import side_by_side
from bracing_lib.views.explorers._explorer import Choice, Explorer, Goal, Preset, Slider, View, panel

_NAMES = {model: f"{model}: {text}" for model, text in ROOF_MODELS.items()}
_PLAIN = {
    "N1": "the crooked roof",
    "L1": "load on the top chord",
    "N3s": "loads on both chords",
    "N1s": "crooked, but with no kink",
    "N2s": "tilt loads on the top chord",
    "L2": "linear, on both chords",
    "N": "straight, second order",
    "L": "straight, linear",
}


@lru_cache(maxsize=4)  # the reference and the chosen model
def _solved(model: str, P: float, bow: float, kink: float) -> RoofResult:
    return analyse_model(example.ROOF, model, P * u.kN, bow, kink, example.WEB.I_min, warn=False)


def _draw(bow: float, kink: float, P: float, turn: float, model: str) -> View:
    model, name = model.partition(":")[0], _PLAIN[model.partition(":")[0]]
    reference, result = _solved("N1", P, bow, kink), _solved(model, P, bow, kink * (model == "N1"))
    stress, stress_real = (each.bottom_bending.max(axis=0) for each in (result, reference))
    K, K_real = (np.abs(each.vertical).max() / u.kN for each in (result, reference))
    found = (
        f"In this model the bottom chord bends sideways with {stress.max():.1f} MPa (really {stress_real.max():.1f}), "
        f"and the vertical bracing carries {K:.1f} kN (really {K_real:.1f})."
    )
    sentence = " ".join([found, *result.frame.cautions])
    drawing, panels = panel(f"The bottom chord's stress in each panel. {sentence}"), np.arange(1, 9)
    title, ticks = "Bottom chord, sideways bending [MPa]", {i: str(i) for i in range(1, 9)}
    chart = Chart(
        drawing, (50, 36, 425, 232), (0.4, 8.6), reach(stress, stress_real, 5), title, "panel", ticks
    )
    chart.bars(panels - 0.2, stress_real, 0.38, REFERENCE)
    chart.bars(panels + 0.2, stress, 0.38, BAR)
    drawing.key((8, 290), [("the real roof", REFERENCE), (f"model: {name}", BAR)])
    scene = side_by_side(example.ROOF, {"the real roof": reference, "this model": result})
    scene.view = turn, scene.view[1]
    share = float(stress.max() / max(stress_real.max(), 1e-6))
    is_near = stress.max() >= 0.8 * stress_real.max() - 0.1
    return View(drawing, sentence, is_near, scene, share=share, real=float(stress_real.max()))


def spatial_imperfections() -> Explorer:
    """The roof of the 2021 paper by any of its models, beside the crooked roof itself."""
    return Explorer(
        "Models of a crooked roof",
        _draw,
        [
            Slider("bow", "Bow of the top chord [mm]", 48, 0, 96, 4),
            Slider("kink", "Bottom chord's kink [mm]", 12, 0, 48, 2),
            Slider("P", "Load P on a node [kN]", 36.6, 10, 55, 0.2),
            Choice(
                "model", "Model", _NAMES["L1"], [_NAMES[code] for code in _PLAIN], labels=[*_PLAIN.values()]
            ),
        ],
        [
            Preset(
                "1 The Eurocode's load",
                {"model": _NAMES["L1"], "bow": 96},
                "A load on the top chord alone never reaches the bottom chord or the vertical bracing.",
            ),
            Preset(
                "2 Loads on both chords",
                {"model": _NAMES["N3s"]},
                "A pair of forces twists the truss, as the real bow does.",
            ),
            Preset(
                "3 A large kink",
                {"model": _NAMES["N1s"], "kink": 48},
                "Leaving out a kink of 12 mm loses a sixth of the bending; at 48 mm it loses over 40 %.",
            ),
        ],
        goals=[
            Goal(
                "Find a straight model that sees 80 % of the bending",
                lambda s: s["share"] >= 0.8 and s["real"] > 5 and s["model"][:2] != "N1",
            ),
            Goal(
                "Make that model miss half of it",
                lambda s: s["model"].startswith("N3s") and s["share"] <= 0.5 and s["real"] > 5,
            ),
        ],
        fixed={"turn": 80},
        name="spatial_imperfections",
    )
