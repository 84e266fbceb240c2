"""One student's result: which attempt counts, its marks, and what the instructor should look at."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bracing_lib.teaching.homework._handouts.folder import Homework
from bracing_lib.teaching.homework._handouts.sheets import numbered
from bracing_lib.teaching.homework._marking.copying import Keys
from bracing_lib.teaching.homework._marking.marks import Mark, mark
from bracing_lib.teaching.homework._marking.overrides import LATE, WHOLE, Override
from bracing_lib.teaching.homework._marking.submissions import Attempt
from bracing_lib.teaching.homework._readers.outputs import NUMBER
from bracing_lib.teaching.homework._readers.roster import Student

ATTEMPT_RULES = ("ask", "first", "last", "best")


class ReviewItem(NamedTuple):
    text: str
    cell: str = ""  # what the student wrote


@dataclass(frozen=True)
class Result:
    marks: list[Mark]
    to_review: list[ReviewItem]
    is_late: bool = False
    penalty: float = 0.0  # in per cent of what was earned
    note: str = ""

    @property
    def total(self) -> float:
        return round(sum(each.earned for each in self.marks) * (1 - self.penalty / 100), 4)

    @property
    def percent(self) -> float:
        return round(100 * self.total / sum(each.question.marks for each in self.marks), 2)


def _shows(text: str, mark: Mark, scales: Sequence[float]) -> bool:
    """Whether the right answer is among the numbers in a text."""
    numbers = re.findall(NUMBER, re.sub(r"(?<=\d)[ \u00a0](?=\d{3}\b)", "", text) + " " + text)
    readings = {way for each in numbers for way in (each.replace(",", "."), each.replace(",", ""))}
    values = [abs(float(each.replace("−", "-"))) for each in readings]
    return any(
        abs(value / abs(scale * mark.right) - 1) <= mark.question.tolerance
        for value in values
        for scale in scales
    )


def _zeros_to_look_at(
    label: str, marks: Sequence[Mark], written: Sequence[tuple[int, str]]
) -> Iterator[ReviewItem]:
    """Every zero for which a person, reading the notebook, might have given marks."""
    if not written and all(each.status == "blank" and each.given is None for each in marks):
        yield ReviewItem(f"Check: {label} handed in no answers, and has 0")
    for n, each in enumerate(marks, 1):
        if each.earned or each.given is not None or not each.question.marks:
            continue
        own = "\n\n".join(text for under, text in written if under == n)
        # With no answer at all, one in other units may be meant.
        scales = (1, 1e-6, 1e-3, 1e2, 1e3, 1e6) if each.status == "blank" else (1,)
        showing = next((text for _, text in written if _shows(text, each, scales)), "")
        if each.unreadable:
            seen = " ".join(each.typed.split())[:80]
            yield ReviewItem(
                f"Check: {label} has 0 for an answer that could not be read: Q{n} {seen!r}", own or showing
            )
        elif showing or (own and each.status == "blank"):
            seen = " ".join((showing or own).split())[:80]
            why = "the right value can be seen" if showing else "something is written there"
            yield ReviewItem(f"Check: {label} has 0 for Q{n}, but {why}: {seen!r}", showing or own)


class Marker:
    def __init__(self, homework: Homework, rule: str, late_penalty: float) -> None:
        self._homework, self._rule, self._penalty, self._keys = homework, rule, late_penalty, Keys(homework)

    def _mark(self, student: Student, attempt: Attempt, overrides: Mapping[int, Override]) -> Result:
        typed = attempt.answers | {n: each.answer for n, each in overrides.items() if each.answer}
        marks, to_review = [], []
        for which, (variant, questions) in enumerate(numbered(self._homework.variants[student.id])):
            answers = [typed.get(n) for n, _ in questions]
            found = mark(variant, answers)
            if other := self._keys.lookalike(which, found):
                found = mark(variant, answers, follow_through=False)
                text = (
                    f"{other[1]} answers of {student.label} match the key of {other[0]}, so no follow-through"
                )
                to_review.append(ReviewItem(f"Copied? {text}"))
            marks += found
        for n, each in overrides.items():
            if n > WHOLE:
                marks[n - 1] = marks[n - 1]._replace(given=each.marks, note=each.note)
        settled = [
            each._replace(given=0) if n in overrides and overrides[n].answer else each
            for n, each in enumerate(marks, 1)
        ]
        to_review += _zeros_to_look_at(student.label, settled, attempt.written)
        is_late = overrides[LATE].answer == "yes" if LATE in overrides else attempt.is_late
        if is_late:
            cost = f", who loses {self._penalty:g} %" if self._penalty else ""
            to_review.append(ReviewItem(f"Late: {student.label}{cost}"))
        note = " ".join(overrides[n].note for n in (WHOLE, LATE) if n in overrides)
        return Result(marks, to_review, is_late, self._penalty if is_late else 0, note)

    def result(
        self, student: Student, attempts: Sequence[Attempt], overrides: Mapping[int, Override]
    ) -> tuple[Result | None, str]:
        """None if there is nothing to mark, or no way to choose; and a line about several attempts."""
        counted = [each for each in attempts if not each.is_doubtful] or list(attempts)
        counted = sorted([each for each in counted if each.answers] or counted, key=lambda each: each.when)
        if not counted:
            is_corrected = any(
                n > WHOLE and (each.answer or each.marks is not None) for n, each in overrides.items()
            )
            return self._mark(student, Attempt("", {}, (), False), overrides) if is_corrected else None, ""
        first, last = counted[0], counted[-1]
        places = (
            f"Duplicate: {student.label} is in {' and '.join(sorted(each.where for each in attempts))}; "
            * (len(attempts) > 1)
        )
        if all(each.answers == first.answers for each in counted):
            chosen = first._replace(written=[text for each in attempts for text in each.written])
            return self._mark(
                student, chosen, overrides
            ), places and f"{places}marked once, from {first.where}"
        if (
            len(counted) == 2
            and first.is_on_paper != last.is_on_paper
            and not first.answers.keys() & last.answers.keys()
        ):
            both = last._replace(
                answers=first.answers | last.answers, written=[*first.written, *last.written]
            )
            return self._mark(
                student, both, overrides
            ), f"{places}they answer different questions, and both count"
        if self._rule == "best":
            result, chosen = max(
                ((self._mark(student, each, overrides), each) for each in counted),
                key=lambda pair: pair[0].total,
            )
            return result, f"{places}the best counts: {chosen.where}"
        chosen = first if self._rule == "first" else last
        is_tied = any(each.when == chosen.when and each.answers != chosen.answers for each in counted)
        if self._rule == "ask" or is_tied or len({each.is_on_paper for each in counted}) > 1:
            advice = (
                "remove all but one, or give --attempts"
                if self._rule == "ask"
                else "their order is not known, so remove all but one"
            )
            return None, f"{places}they differ, so NOT marked; {advice}"
        return self._mark(student, chosen, overrides), f"{places}the {self._rule} counts: {chosen.where}"
