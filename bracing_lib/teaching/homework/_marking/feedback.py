"""What comes back after marking: a page for each student."""

import html
from collections.abc import Sequence

from bracing_lib.teaching.homework._handouts.folder import Homework
from bracing_lib.teaching.homework._handouts.sheets import asked
from bracing_lib.teaching.homework._marking.marks import Mark
from bracing_lib.teaching.homework._marking.results import Result
from bracing_lib.teaching.homework._readers.roster import Student
from bracing_lib.views._canvas.page import page
from bracing_lib.views._canvas.style import FAIL, LOAD, SLACK, number, rich
from bracing_lib.views._canvas.text import box

WORDS = {
    "right": ("✓ Right.", LOAD),
    "follow-through": ("✓ This follows correctly from your earlier answers, so it earns its marks.", LOAD),
    "wrong": ("✗ Not right.", FAIL),
    "blank": ("Not answered.", SLACK),
}


def comment(position: int, mark: Mark, more: str = "") -> str:
    words, colour = WORDS[mark.status]
    question = mark.question
    typed = html.escape(" ".join(mark.typed[:200].split())).replace("$", "&#36;")  # not Markdown
    yours = f"Your answer: <code>{typed}</code>. " if mark.typed else ""
    expected = rich(f"{number(mark.right, 4)} {question.unit}".strip())
    if mark.given is not None:
        words = "Marked by your instructor."
    more = (f"<br><b>Note:</b> {html.escape(mark.note)}" if mark.note else "") + more
    return box(
        f"{asked(position, question)}<br>{yours}Expected: {expected}.<br><b>{words}</b> "
        f"{rich(mark.remark)} <b>{mark.earned:g} / {question.marks:g}</b>{more}",
        colour,
    ).markup


def score(marks: Sequence[Mark]) -> tuple[float, float]:
    """The total, and its percentage."""
    total = sum(mark.earned for mark in marks)
    return total, round(100 * total / sum(mark.question.marks for mark in marks), 2)


def student_page(homework: Homework, student: Student, result: Result | None) -> str:
    body = f"<p><b>{html.escape(student.label)}</b><br>{html.escape(homework.title)}</p>"
    if result is None:
        return page("Feedback", body + "<p>No submission could be marked. Please ask your instructor.</p>")
    body += f"<p>Total: <b>{result.total:g} marks, {result.percent:.0f} %</b></p>"
    if result.is_late:
        cost = f", which cost {result.penalty:g} % of its marks" if result.penalty else ""
        body += f"<p>This was handed in late{cost}.</p>"
    body += f"<p><b>Note:</b> {html.escape(result.note)}</p>" if result.note.strip() else ""
    return page("Feedback", body + "\n".join(comment(n, mark) for n, mark in enumerate(result.marks, 1)))
