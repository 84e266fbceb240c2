"""Lesson 08: eight models of one roof."""

from functools import lru_cache

import numpy as np

from bracing_lib import units as u
from bracing_lib.models import ROOF_MODELS, RoofResult, analyse_model
from bracing_lib.published import gremza_zamorowski as example
from bracing_lib.views._canvas.chart import Chart, reach
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT
from bracing_lib.views._figures.bracing_plan import FORCE_KEY
from bracing_lib.views._figures.roof_3d import draw_roof
from bracing_lib.views.explorers._explorer import Choice, Explorer, Preset, Slider, View

_NAMES = {model: f"{model}: {text}" for model, text in ROOF_MODELS.items()}


@lru_cache(maxsize=2)  # the reference and the chosen model, so that turning the view is quick
def _solved(model: str, P: float, bow: float, kink: float) -> RoofResult:
    return analyse_model(example.ROOF, model, P * u.kN, bow, kink, example.WEB.I_min, warn=False)


def _draw(bow: float, kink: float, P: float, turn: float, model: str) -> View:
    model = model.partition(":")[0]
    reference, result = _solved("N1", P, bow, kink), _solved(model, P, bow, kink)
    stress, stress_N1 = (r.bottom_bending.max(axis=0) for r in (result, reference))
    K, K_N1 = (np.abs(r.vertical).max() / u.kN for r in (result, reference))
    sentence = " ".join(
        [
            f"In {model} the bottom chord bends sideways with {stress.max():.1f} MPa "
            f"(N1: {stress_N1.max():.1f}), "
            f"and the vertical bracing carries {K:.1f} kN (N1: {K_N1:.1f}).",
            *result.frame.cautions,
        ]
    )
    drawing = Drawing(f"The deformed roof coloured by force, and the bottom chord's stress. {sentence}")
    caption = draw_roof(drawing, (35, 60, 530, 420), example.ROOF, result, turn)
    drawing.title((10, 16), f"Axial forces; {caption}")
    drawing.key((10, 462), FORCE_KEY[:2])
    panels = np.arange(1, 9)
    chart = Chart(
        drawing,
        (610, 60, 890, 390),
        (0.4, 8.6),
        reach(stress, stress_N1, 5),
        "Bottom chord, sideways bending [MPa]",
        "panel",
        {i: str(i) for i in range(1, 9)},
    )
    chart.bars(panels - 0.2, stress_N1, 0.38, "#B5B5B5")
    chart.bars(panels + 0.2, stress, 0.38, ACCENT)
    drawing.key((610, 462), [("N1, the reference", "#B5B5B5"), (model, ACCENT)])
    return View(drawing, sentence, bool(stress.max() >= 0.8 * stress_N1.max() - 0.1))


def spatial_imperfections() -> Explorer:
    """The roof of the 2021 paper by any of its models, beside the reference N1."""
    return Explorer(
        "Eight models of one roof",
        _draw,
        [
            Slider("bow", "Bow of the top chord [mm]", 48, 0, 96, 4),
            Slider("kink", "Kink of the bottom chord [mm]", 12, 0, 48, 2),
            Slider("P", "Load P on a node [kN]", 36.6, 10, 55, 0.2),
            Slider("turn", "Angle of view [°]", 50, 0, 90, 5),
            Choice("model", "Model", _NAMES["N1s"], tuple(_NAMES.values())),
        ],
        [
            Preset(
                "1 The code's load",
                {"model": _NAMES["L1"]},
                "A load on the top chord alone never reaches the bottom chord or the vertical bracing.",
            ),
            Preset(
                "2 Loads on both chords",
                {"model": _NAMES["N3s"]},
                "A pair of forces twists the truss, as the real bow does.",
            ),
            Preset(
                "3 A large kink",
                {"kink": 48},
                "At the tolerance of 12 mm N1s is a sixth too low; at 48 mm it misses over 40 %.",
            ),
        ],
        slow=True,
    )
