"""overrides.csv: the instructor's corrections, which every marking applies again."""

import difflib
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from bracing_lib._inputs import quantities
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.unit_names import factor
from bracing_lib.teaching._typed import read_answer
from bracing_lib.teaching.homework._handouts.folder import OVERRIDE_COLUMNS, OVERRIDES, Homework
from bracing_lib.teaching.homework._readers.people import People
from bracing_lib.teaching.homework._readers.tables import read_table, simplified
from bracing_lib.teaching.homework._sets.definition import Question

WHOLE, LATE = 0, -1  # in place of a question's number


class Override(NamedTuple):
    answer: str
    marks: float | None
    note: str


def _number(text: str, questions: Sequence[Question]) -> int:
    names, found = (
        [each.name for each in questions],
        re.fullmatch(r"(?i)(?:q|question|answer_?)? ?(\d{1,4})(?:[.,]0+| .*)?", text),
    )
    if text.lower() in ("", "late"):
        return LATE if text else WHOLE
    if names.count(text) == 1:
        return names.index(text) + 1
    if not found or not 1 <= int(found[1]) <= len(questions):
        raise InputError(f"the question {text[:40]!r} must be a number from 1 to {len(questions)}, or late")
    return int(found[1])


def _override(cells: dict[str, str], number: int, questions: Sequence[Question]) -> Override:
    answer, marks, note = (cells.get(name, "") for name in OVERRIDE_COLUMNS[2:])
    if number == LATE and (marks or answer.lower() not in ("yes", "no")):
        raise InputError("for late, the answer must be yes or no, with no marks")
    if number == WHOLE and (answer or marks):
        raise InputError("an answer or marks need a question")
    if not (answer or marks or note):
        raise InputError("it has no answer, marks or note")
    if number <= WHOLE:
        return Override(answer.lower(), None, note)
    question, read, given = questions[number - 1], read_answer(answer), quantities.split(marks)
    if answer and (not read or factor(read.unit or question.unit, question.unit) is None):
        raise InputError(f"the answer {answer[:40]!r} is not a number in a fitting unit")
    if marks and (not given or given[1] or not 0 <= given[0][0] <= question.marks):
        raise InputError(f"the marks {marks[:40]!r} must be a number from 0 to {question.marks:g}")
    return Override(answer, given[0][0] if given else None, note)


def read_overrides(
    folder: Path, homework: Homework, people: People
) -> tuple[dict[str, dict[int, Override]], list[str]]:
    """The corrections by student and question, and a line for each row that could not be used."""
    found: dict[str, dict[int, Override]] = {}
    if not (folder / OVERRIDES).exists() or not (folder / OVERRIDES).stat().st_size:
        return found, []
    header, at, rows = read_table(folder / OVERRIDES)
    titles, problems = [simplified(title) for title in header], []
    # Other columns, such as a name, are the instructor's own.
    for title in set(titles) - {*OVERRIDE_COLUMNS, titles[at]}:
        if meant := difflib.get_close_matches(
            title, [each for each in OVERRIDE_COLUMNS if each not in titles], 1
        ):
            raise InputError(f"{OVERRIDES} has the column {title!r}; did you mean {meant[0]!r}?")
    for row in rows:
        cells, student = dict(zip(titles, row.cells)), people.by_id(row.id)
        try:
            if student is None:
                raise InputError(f"the ID {row.id[:80]!r} is not on the roster")
            if row.excess > 0:
                raise InputError(
                    "it has too many cells; put a text or a number with a comma in quotation marks"
                )
            number = _number(cells.get("question", ""), homework.questions)
            if number in found.get(student, {}):
                raise InputError("an earlier row corrects the same question")
            correction = _override(cells, number, homework.questions)
            found.setdefault(student, {})[number] = correction
        except InputError as error:
            problems.append(f"Not applied: {OVERRIDES}, line {row.line}: {error}")
    return found, problems
