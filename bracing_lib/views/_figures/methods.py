"""One roof's results by every method, side by side."""

from collections.abc import Mapping

from bracing_lib import units as u
from bracing_lib.models import METHODS, MethodResult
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


def _bar(
    quantity: str, unit: float, method: str, result: MethodResult | str, target: float | None
) -> tuple[float | str, str]:
    """One method's value and colour, or the words that stand in its place."""
    if isinstance(result, str):
        return "unstable", MUTED
    value = getattr(result, quantity)
    if value is None:
        return "not in this model", MUTED
    if quantity == "vertical" and value == 0:
        return "none in this hall", MUTED
    if method == "spatial":
        return value / unit, INK
    too_low = target is not None and value < 0.995 * target
    return value / unit, COMPRESSION if too_low else TENSION


def draw_methods(results: Mapping[str, MethodResult | str]) -> tuple[Drawing, str, bool]:
    """The drawing, a sentence about it, and whether the code's diagonal force is on the safe side."""
    code, reference = results["code"], results.get("spatial")
    if isinstance(reference, str) or isinstance(code, str):
        sentence, safe = reference if isinstance(reference, str) else str(code), False
    elif reference is None:
        sentence = (
            f"The roof diagonal carries {kN(code.diagonal)} by the code's model. "
            "The other three methods need a truss, so this roof of I-girders has no reference."
        )
        safe = True
    else:
        ratio = reference.diagonal / code.diagonal
        found = f"The roof diagonal carries {kN(reference.diagonal)}: {ratio:.2f} times the code's {kN(code.diagonal)}."
        sentence = " ".join([found, *(reference.spatial.frame.cautions if reference.spatial else ())])
        safe = ratio <= SAFE_UP_TO
    drawing = Drawing(f"Four results of one roof by each method. {sentence}")
    for i, (name, (title, unit)) in enumerate(_QUANTITIES.items()):
        left, top = 450 * (i % 2), 225 * (i // 2)
        drawing.title((left + 10, top + 18), title)
        target = getattr(reference, name, None)
        rows = [
            (METHODS[method], *_bar(name, unit, method, result, target)) for method, result in results.items()
        ]
        bar_rows(drawing, (left + 180, top + 38, left + 440, top + 205), rows)
    drawing.key(
        (10, 464), [("the reference", INK), ("at or above it", TENSION), ("below it: unsafe", COMPRESSION)]
    )
    return drawing, sentence, safe
