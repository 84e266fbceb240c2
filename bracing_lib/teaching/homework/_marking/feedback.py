"""What comes back after marking: a page for each student, and a few lines for a course site."""

import re
from collections.abc import Sequence

from bracing_lib._inputs.decoding import printable
from bracing_lib.teaching.homework._handouts.folder import Homework
from bracing_lib.teaching.homework._marking.marks import Mark
from bracing_lib.teaching.homework._marking.results import Result
from bracing_lib.teaching.homework._readers.roster import Student
from bracing_lib.views._canvas.style import FAIL, LOAD, SLACK
from bracing_lib.views._canvas.templates import part, render
from bracing_lib.views._canvas.text import Html

COMMENTS = "comments.csv"
_LONG_DECIMAL = re.compile(r"(?<![\d.,])\d{1,6}\.\d{9,}(?![\deE])")  # as Python prints a result
WORDS = {
    "right": ("✓ Right.", LOAD),
    "follow-through": ("✓ This follows correctly from your earlier answers, so it earns its marks.", LOAD),
    "wrong": ("✗ Not right.", FAIL),
    "blank": ("Not answered.", SLACK),
}


def comment(position: int, mark: Mark, more: str = "") -> str:
    """`more` is markup that follows it, in the same box."""
    words, colour = WORDS[mark.status]
    if mark.given is not None:
        words = "Marked by your instructor."
    typed = _LONG_DECIMAL.sub(lambda long: f"{float(long[0]):.6g}", " ".join(mark.typed[:200].split()))
    template = "teaching/homework/_marking/comment.html.j2"
    return part(template, "comment", position, mark, typed, words, colour, Html(more)).markup


def score(marks: Sequence[Mark]) -> tuple[float, float]:
    """The total, and its percentage."""
    total = sum(mark.earned for mark in marks)
    return total, round(100 * total / sum(mark.question.marks for mark in marks), 2)


def student_page(homework: Homework, student: Student, result: Result | None) -> str:
    comments = [Html(comment(n, mark)) for n, mark in enumerate(result.marks if result else [], 1)]
    template = "teaching/homework/_marking/feedback.html.j2"
    return render(template, homework=homework, student=student, result=result, comments=comments)


def in_short(result: Result) -> str:
    """Plain text: a line for each question, with its marks and its named slip."""
    lines = [f"Marks: {result.total:g} of {sum(each.question.marks for each in result.marks):g}."]
    if result.penalty:
        lines.append(f"Handed in late, which cost {result.penalty:g} %.")
    for number, mark in enumerate(result.marks, 1):
        remark = "" if mark.given is not None else {"blank": "Not answered."}.get(mark.status, mark.remark)
        lines.append(f"Q{number}: {mark.earned:g}/{mark.question.marks:g}. {remark} {mark.note}")
    return "\n".join(printable(" ".join(line.split())) for line in (*lines, result.note) if line.strip())
