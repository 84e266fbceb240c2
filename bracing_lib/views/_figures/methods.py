"""One roof's results by every method, side by side."""

from collections.abc import Mapping

from bracing_lib import units as u
from bracing_lib.models import (
    METHODS,
    MethodResult,
)
from bracing_lib.views._canvas.chart import bar_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import COMPRESSION, INK, MUTED, TENSION, kN

SAFE_UP_TO = 1.005  # the largest ratio of two forces that is still printed as 1.00


_QUANTITIES = {
    "diagonal": ("Roof diagonal [kN]", u.kN),
    "purlin": ("Inner purlin [kN]", u.kN),
    "vertical": ("Vertical bracing [kN]", u.kN),
    "bottom_bending": ("Bottom chord, sideways bending [MPa]", u.MPa),
}


def draw_methods(results: Mapping[str, MethodResult | str]) -> tuple[Drawing, str, bool]:
    """The drawing, a sentence about it, and whether the code's diagonal force is on the safe side."""
    code, reference = results["code"], results["spatial"]
    if isinstance(reference, str) or isinstance(code, str):
        sentence, safe = reference if isinstance(reference, str) else str(code), False
    else:
        ratio = reference.diagonal / code.diagonal
        sentence = (
            f"The roof diagonal carries {kN(reference.diagonal)}: "
            f"{ratio:.2f} times the code's {kN(code.diagonal)}."
        )
        sentence = " ".join(
            [sentence, *(reference.spatial.frame.cautions if reference.spatial else ())]
        )
        safe = ratio <= SAFE_UP_TO
    drawing = Drawing(f"Four results of one roof by five methods. {sentence}")
    for i, (name, (title, unit)) in enumerate(_QUANTITIES.items()):
        left, top = 450 * (i % 2), 225 * (i // 2)
        drawing.title((left + 10, top + 18), title)
        target, rows = getattr(reference, name, None), []
        for method, result in results.items():
            value = getattr(result, name, None)
            if value is None:
                rows.append(
                    (
                        METHODS[method],
                        "unstable" if isinstance(result, str) else "not in this model",
                        MUTED,
                    )
                )
            elif name == "vertical" and value == 0:
                rows.append((METHODS[method], "none in this hall", MUTED))
            else:
                low = target is not None and value < 0.995 * target
                rows.append(
                    (
                        METHODS[method],
                        value / unit,
                        INK if method == "spatial" else COMPRESSION if low else TENSION,
                    )
                )
        bar_rows(drawing, (left + 180, top + 38, left + 440, top + 205), rows)
    drawing.key(
        (10, 464),
        [("the reference", INK), ("at or above it", TENSION), ("below it: unsafe", COMPRESSION)],
    )
    return drawing, sentence, safe
