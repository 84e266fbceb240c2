"""One roof's results by every method, side by side."""

from collections.abc import Mapping

from bracing_lib import units as u
from bracing_lib.models import METHODS, MethodResult
from bracing_lib.views._canvas.chart import bar_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.shapes import Box
from bracing_lib.views._canvas.style import FAIL, INK, MUTED, PASS, kN

SAFE_UP_TO = 1.005  # the largest ratio of two forces that is still printed as 1.00


QUANTITIES = {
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
    return value / unit, FAIL if too_low else PASS


def conclusion(results: Mapping[str, MethodResult | str]) -> tuple[str, bool]:
    """A sentence, and whether the flat model's diagonal force is on the safe side."""
    code, reference = results["code"], results.get("spatial")
    if isinstance(reference, str) or isinstance(code, str):
        sentence, safe = reference if isinstance(reference, str) else str(code), False
    elif reference is None:
        sentence = (
            f"The roof diagonal carries {kN(code.diagonal)} by the Eurocode's model. "
            "The other three methods need a truss, so this roof of I-girders has no reference."
        )
        safe = True
    else:
        ratio = reference.diagonal / code.diagonal
        found = (
            f"The roof diagonal carries {kN(reference.diagonal)}: "
            f"{ratio:.2f} times the Eurocode's {kN(code.diagonal)}."
        )
        sentence = " ".join([found, *(reference.spatial.frame.cautions if reference.spatial else ())])
        safe = ratio <= SAFE_UP_TO
    return sentence, safe


def draw_quantity(drawing: Drawing, box: Box, name: str, results: Mapping[str, MethodResult | str]) -> None:
    """One of QUANTITIES as a bar for each method; red is below the reference."""
    (title, unit), (left, top, right, bottom) = QUANTITIES[name], box
    drawing.title((left + 5, top + 14), title)
    target = getattr(results.get("spatial"), name, None)
    rows = [
        (METHODS[method], *_bar(name, unit, method, result, target)) for method, result in results.items()
    ]
    bar_rows(drawing, (left + 185, top + 28, right - 4, bottom), rows)


def draw_shares(drawing: Drawing, box: Box, name: str, results: Mapping[str, MethodResult | str]) -> None:
    """As `draw_quantity`, but in per cent of the reference: a scale that no slider changes."""
    target = getattr(results.get("spatial"), name, None)
    if not target:
        draw_quantity(drawing, box, name, results)
        return
    left, top, right, bottom = box
    drawing.title((left + 5, top + 14), f"{QUANTITIES[name][0].partition(' [')[0]} [% of reference]")
    rows = [
        (METHODS[method], *_bar(name, target / 100, method, result, target))
        for method, result in results.items()
    ]
    bar_rows(drawing, (left + 185, top + 28, right - 4, bottom), rows, largest=130)


def draw_methods(results: Mapping[str, MethodResult | str]) -> tuple[Drawing, str, bool]:
    """All four results, with the conclusion."""
    sentence, safe = conclusion(results)
    drawing = Drawing(f"Four results of one roof by each method. {sentence}", 400, 760)
    for i, name in enumerate(QUANTITIES):
        left, top = 380 * (i % 2), 185 * (i // 2)
        draw_quantity(drawing, (left, top, left + 376, top + 172), name, results)
    drawing.key((10, 384), [("the reference", INK), ("✓ at or above it", PASS), ("✗ below it: unsafe", FAIL)])
    drawing.for_a_phone = lambda: drawing.stacked(380)
    return drawing, sentence, safe
