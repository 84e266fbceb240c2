"""Lesson 08: ways to model a crooked roof."""

from functools import lru_cache

import numpy as np

from bracing_lib import units as u
from bracing_lib._inputs.checks import Floats
from bracing_lib.models import ROOF_MODELS, RoofResult, analyse_model
from bracing_lib.published import gremza_zamorowski as example
from bracing_lib.views._canvas.chart import Chart
from bracing_lib.views._canvas.drawing import Drawing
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
    code, _, _ = model.partition(":")
    real = _solved("N1", P, bow, kink)
    modelled = real if code == "N1" else _solved(code, P, bow, 0.0)  # no other model has the kink
    stress, real_stress = modelled.bottom_bending.max(axis=0), real.bottom_bending.max(axis=0)
    sentence = _sentence(modelled, real)
    drawing = panel(f"The bottom chord's stress in each panel. {sentence}")
    _draw_stresses(drawing, stress, real_stress, _PLAIN[code])
    scene = side_by_side(example.ROOF, {"the real roof": real, "this model": modelled})
    scene.view = turn, scene.view[1]
    share = float(stress.max() / max(real_stress.max(), 1e-6))
    is_near = stress.max() >= 0.8 * real_stress.max() - 0.1
    return View(drawing, sentence, is_near, scene, share=share, real=float(real_stress.max()))


def _sentence(modelled: RoofResult, real: RoofResult) -> str:
    stress, real_stress = modelled.bottom_bending.max(), real.bottom_bending.max()
    force, real_force = np.abs(modelled.vertical).max() / u.kN, np.abs(real.vertical).max() / u.kN
    found = (
        f"In this model the bottom chord bends sideways with {stress:.1f} MPa (really {real_stress:.1f}), "
        f"and the vertical bracing carries {force:.1f} kN (really {real_force:.1f})."
    )
    return " ".join([found, *modelled.frame.cautions])


def _draw_stresses(drawing: Drawing, modelled: Floats, real: Floats, name: str) -> None:
    panels, ticks = np.arange(1, 9), {i: str(i) for i in range(1, 9)}
    title = "Bottom chord, sideways bending [MPa]"
    chart = Chart(drawing, (50, 36, 425, 232), (0.4, 8.6), (0, 45), title, "panel", ticks)
    chart.bars(panels - 0.2, real, 0.38, REFERENCE)
    chart.bars(panels + 0.2, modelled, 0.38, BAR)
    drawing.key((8, 290), [("the real roof", REFERENCE), (f"model: {name}", BAR)])


def spatial_imperfections() -> Explorer:
    """The roof of the 2021 paper by any of its models, beside the crooked roof itself."""
    return Explorer(
        "Models of a crooked roof",
        _draw,
        [
            Slider("bow", "Bow of the top chord [mm]", value=48, low=0, high=96, step=4),
            Slider("kink", "Bottom chord's kink [mm]", value=12, low=0, high=48, step=2),
            Slider("P", "Load P on a node [kN]", value=36.6, low=10, high=55, step=0.2),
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
                lambda s: s["share"] >= 0.8 and s["real"] > 5 and not s["model"].startswith("N1"),
            ),
            Goal(
                "Make that model miss half of it",
                lambda s: s["model"].startswith("N3s") and s["share"] <= 0.5 and s["real"] > 5,
            ),
        ],
        fixed={"turn": 80},
        name="spatial_imperfections",
    )
