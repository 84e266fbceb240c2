"""An exercise's right answer and named slips as numbers, so that a page can mark it with no formula."""

from typing import Any

from bracing_lib._inputs import quantities
from bracing_lib.teaching._exercise import SIGN_SLIP, UNIT_SCALES, UNIT_SLIP
from bracing_lib.views._canvas.style import rich


def answer_key(task: Any) -> dict[str, Any]:
    """`cases` are (values at `places`, words), the right one first. A number has one place, with no symbols."""
    slips = [(task.answer(slip), slip[2]) for slip in task.slips]
    if hasattr(task, "symbols"):
        cases = [
            ([value.real for value in task.sampled(formula)], words)
            for formula, words in [(task.answer(), task.praise), *slips]
        ]
        places, tolerance, wanted = task.places(), 1e-6, f"a formula in {', '.join(task.symbols)}"
    else:
        right = task.answer()
        slips += [(-right, SIGN_SLIP), *((scale * right, UNIT_SLIP) for scale in UNIT_SCALES)]
        cases = [([value], words) for value, words in [(right, task.praise), *slips]]
        places, tolerance, wanted = (
            [{}],
            task.tolerance,
            f"a number in {task.unit}" if task.unit else "a number",
        )
    return {
        "cases": [(values, rich(words)) for values, words in cases],
        "places": places,
        "tolerance": tolerance,
        "units": quantities.factors(task.unit),
        "hint": rich(task.hint),
        "wanted": wanted,
    }
