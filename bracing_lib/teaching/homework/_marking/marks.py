"""One rule for marking an answer: tolerance, units, follow-through and known slips."""

import contextlib
import math
from collections.abc import Sequence
from typing import NamedTuple

from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.unit_names import factor
from bracing_lib.teaching._exercise import Exercise
from bracing_lib.teaching._near_misses import near_misses
from bracing_lib.teaching._typed import read_answer
from bracing_lib.teaching.homework._sets.definition import Question
from bracing_lib.teaching.homework._sets.variants import Variant

_CREDIBLE = 4  # the factor by which it may be out
Typed = str | float | tuple[int, int] | None  # Python reads 37,89 as a pair


class Mark(NamedTuple):
    question: Question
    typed: str
    right: float
    status: str  # "right", "follow-through", "wrong" or "blank"
    remark: str
    unreadable: bool  # something was typed, but not a number in a fitting unit
    value: float = math.nan  # as it was read, in the question's unit
    given: float | None = None  # marks that the instructor has set
    note: str = ""  # from the instructor

    @property
    def earned(self) -> float:
        if self.given is not None:
            return self.given
        return self.question.marks if self.status in ("right", "follow-through") else 0


def _read(typed: str, unit: str) -> tuple[list[float], str]:
    """The readings of an answer in the question's unit, or else why there are none."""
    found = read_answer(typed)
    if not found:
        return (
            [],
            "No number could be read. If you calculate an answer, run its cell and keep the cell's last line.",
        )
    scale = factor(found.unit or unit, unit)
    if scale is None:
        return ([], f"The unit does not fit: this answer {f'is in {unit}' if unit else 'has no unit'}.")
    return [value * scale for value in found.values], ""


def _answer(exercise: Exercise, slip: Sequence[str] = ("", "")) -> float:
    """NaN where a student's own numbers make the formula impossible."""
    with contextlib.suppress(InputError):
        return exercise.answer(slip)
    return math.nan


def _near(value: float, target: float, tolerance: float) -> bool:
    return target != 0 and abs(value - target) <= tolerance * abs(target) * (1 + 1e-9)


def _matching(readings: list[float], targets: list[float], tolerance: float) -> float | None:
    near = [x for target in targets for x in readings if _near(x, target, tolerance)]
    return near[-1] if near else None


def _nearest_in_size(readings: list[float], right: float) -> float:
    """Which of the two readings of "18,200" the student meant."""
    return min(readings, key=lambda x: abs(abs(x) - abs(right)) / (abs(x) + abs(right) or 1))


def _slip(value: float, exercises: Sequence[Exercise]) -> str:
    for exercise in exercises:
        for slip in exercise.slips:
            if _near(value, _answer(exercise, slip), exercise.tolerance):
                return slip[2]
    right, tolerance = exercises[0].answer(), exercises[0].tolerance
    if exercises[0].unit in ("", "rad") and _near(value, 100 * right, tolerance):
        return "That is the answer in per cent. Give it as a ratio, or write % after it."
    return next(
        (case.words for case in near_misses(right, tolerance, exercises[0].unit) if case.fits([value])), ""
    )


def _is_credible(value: float, right: float, follows: float) -> bool:
    """Whether an answer that is no known slip could still be an honest attempt."""
    return any(1 / _CREDIBLE <= value / each <= _CREDIBLE for each in (right, follows) if each)


def _text(answer: Typed) -> str:
    if isinstance(answer, tuple) and [type(part) for part in answer] == [int, int]:
        return f"{answer[0]},{answer[1]}"
    typed = "" if answer is None else str(answer).strip()
    return "" if typed in ("-", "–") else typed


def mark(variant: Variant, answers: Sequence[Typed], follow_through: bool = True) -> list[Mark]:
    """A later answer also earns its marks if it follows from the student's own earlier ones.

    It may bypass one wrong answer, as when q_d is found by iterating and not from a wrong r.
    An absurd answer is not carried forward.
    """
    own, marks = dict(variant.values), []
    mended: list[dict[str, float]] = []  # each wrong answer, as it should have followed
    for question, answer in zip(variant.set.questions, answers, strict=True):
        typed = _text(answer)
        right, follows = variant.values[question.name], _answer(question.on(own))
        readings, remark = _read(typed, question.unit) if typed else ([], "")
        if (value := _matching(readings, [right], question.tolerance)) is not None:
            status = "right"
        else:
            targets = [follows, *(_answer(question.on(own | each)) for each in mended)]
            is_allowed = follow_through and variant.set.follow_through
            value = _matching(readings, targets if is_allowed else [], question.tolerance)
            if value is not None:
                status = "follow-through"
            else:
                status = "wrong" if typed else "blank"
        if value is None and readings:
            value = _nearest_in_size(readings, right)
            remark = _slip(value, [question.on(variant.values), question.on(own)])
            mended += [{question.name: follows}] if math.isfinite(follows) else []
        marks.append(
            Mark(question, typed, right, status, remark, bool(typed and not readings), value or math.nan)
        )
        if status == "wrong" and value and not remark and not _is_credible(value, right, follows):
            value = None
        # Nothing is carried forward from a blank or a zero, which would make later zeros "right".
        own[question.name] = value or (follows if math.isfinite(follows) else right)
    return marks
