"""What comes back after marking: a page for each student."""

from collections.abc import Sequence

from bracing_lib.teaching.homework._handouts.folder import Homework
from bracing_lib.teaching.homework._marking.marks import Mark
from bracing_lib.teaching.homework._marking.results import Result
from bracing_lib.teaching.homework._readers.roster import Student
from bracing_lib.views._canvas.style import FAIL, LOAD, SLACK
from bracing_lib.views._canvas.templates import part, render
from bracing_lib.views._canvas.text import Html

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
    typed = " ".join(mark.typed[:200].split())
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
