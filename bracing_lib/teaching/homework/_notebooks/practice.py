"""A variant that is drawn and marked inside a notebook."""

import os
import secrets
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from bracing_lib._inputs import checks as check
from bracing_lib.teaching.homework._handouts import sheets
from bracing_lib.teaching.homework._marking import feedback
from bracing_lib.teaching.homework._marking.marks import Typed, mark
from bracing_lib.teaching.homework._sets.definition import HomeworkSet, load_set, parse_set
from bracing_lib.teaching.homework._sets.variants import draw_variant
from bracing_lib.views._canvas.style import FAIL
from bracing_lib.views._canvas.templates import render
from bracing_lib.views._canvas.text import Html, fold, say
from bracing_lib.views._maths.notebook import Markdown


class Practice:
    """Display it to see the problem. Get one from `practice`."""

    def __init__(self, homework: HomeworkSet, student_id: str, seed: str) -> None:
        self._arguments = homework, student_id, seed
        self._variant = draw_variant(homework, seed, student_id)

    @property
    def answers(self) -> list[float]:
        return self._variant.answers

    def _repr_html_(self) -> str:
        return render(
            "teaching/homework/_notebooks/practice.html.j2",
            has_no_id=self._arguments[1] == sheets.NO_ID,
            fail=FAIL,
            problem=Html(sheets.problem(self._variant)),
            variant=self._arguments[1],
            questions=[Html(sheets.asked(*each)) for each in enumerate(self._variant.set.questions, 1)],
        )

    def mark(self, *answers: Typed) -> Markdown:
        """Feedback on the answers, in the order of the questions. None leaves one out."""
        questions = self._variant.set.questions
        check.count(0, len(questions), number_of_answers=len(answers))
        marks = mark(self._variant, [*answers, *[None] * (len(questions) - len(answers))])
        comments = [
            feedback.comment(
                n,
                each,
                fold("Worked solution", sheets.working(self._variant, each.question, in_notebook=True)),
            )
            for n, each in enumerate(marks, 1)
            if each.status != "blank"
        ]
        total, percent = feedback.score(marks)
        summary = (
            f"{total:g} of {sum(each.marks for each in questions):g} marks, {percent:.0f} %."
            if comments
            else "Give your answers, in order."
        )
        return Markdown("".join(comments) + say(summary).markup)

    def earns(self, number: int, names: Mapping[str, Any]) -> bool:
        """Whether answer_N among `names` earns its marks: the test in an nbgrader notebook.

        When nbgrader marks, the variant is that of the folder's student, whatever ID was typed.
        """
        homework, student_id, seed = self._arguments
        check.count(1, len(homework.questions), number=number)
        if os.environ.get("NBGRADER_EXECUTION") == "autograde":
            student_id = _START.parent.name  # autograded/STUDENT/ASSIGNMENT
        answers = [names.get(f"answer_{n}") for n in range(1, len(homework.questions) + 1)]
        return mark(draw_variant(homework, seed, student_id), answers)[number - 1].earned > 0


_START = Path.cwd()  # before a student's cell can change it


def practice(
    name: str | Path, variant: str | int | None = None, seed: str = "", *, source: str = ""
) -> Practice:
    """One variant of a set, to display and to mark.

    Args:
        name: a set's name, or its file.
        variant: a student's ID or any number; None for a new variant each time.
        seed: as it was given to `make`.
        source: the text of a set's file, for a set that travels inside a notebook.
    """
    homework = parse_set(source, str(name)) if source else load_set(name)
    return Practice(homework, str(secrets.randbelow(10**6) if variant is None else variant).strip(), seed)
