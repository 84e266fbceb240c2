"""What comes back after marking: a page for each student, and the class summary."""

import html
from collections import Counter
from collections.abc import Mapping, Sequence

from bracing_lib.teaching.homework._handouts.folder import Homework
from bracing_lib.teaching.homework._handouts.sheets import asked
from bracing_lib.teaching.homework._marking.marks import Mark
from bracing_lib.teaching.homework._readers.roster import Student
from bracing_lib.views._canvas.chart import bar_chart
from bracing_lib.views._canvas.page import page
from bracing_lib.views._canvas.style import FAIL, LOAD, SLACK, number, rich, spelled
from bracing_lib.views._canvas.text import box, table

_WORDS = {
    "right": ("✓ Right.", LOAD),
    "follow-through": ("✓ This follows correctly from your earlier answers, so it earns its marks.", LOAD),
    "wrong": ("✗ Not right.", FAIL),
    "blank": ("Not answered.", SLACK),
}


def comment(position: int, mark: Mark, more: str = "") -> str:
    words, colour = _WORDS[mark.status]
    question = mark.question
    typed = html.escape(" ".join(mark.typed[:200].split())).replace("$", "&#36;")  # not Markdown
    yours = f"Your answer: <code>{typed}</code>. " if mark.typed else ""
    expected = rich(f"{number(mark.right, 4)} {question.unit}".strip())
    return box(
        f"{asked(position, question)}<br>{yours}Expected: {expected}.<br><b>{words}</b> "
        f"{rich(mark.remark)} <b>{mark.earned:g} / {question.marks:g}</b>{more}",
        colour,
    ).markup


def score(marks: Sequence[Mark]) -> tuple[float, float]:
    """The total, and its percentage."""
    total = sum(mark.earned for mark in marks)
    return total, round(100 * total / sum(mark.question.marks for mark in marks), 2)


def student_page(homework: Homework, student: Student, marks: Sequence[Mark] | None) -> str:
    body = f"<p><b>{html.escape(student.label)}</b><br>{rich(homework.title)}</p>"
    if marks is None:
        return page("Feedback", body + "<p>No submission could be marked. Please ask your instructor.</p>")
    total, percent = score(marks)
    body += f"<p>Total: <b>{total:g} marks, {percent:.0f} %</b></p>"
    return page("Feedback", body + "\n".join(comment(n, mark) for n, mark in enumerate(marks, 1)))


def class_page(homework: Homework, marked: Mapping[str, Sequence[Mark]], problems: Sequence[str]) -> str:
    body = f"<p>{rich(homework.title)}. Marked: {len(marked)} of {len(homework.students)} students.</p>"
    if marked:
        mean = sum(score(marks)[1] for marks in marked.values()) / len(marked)
        labels = [f"Q{n} {spelled(q.name)}" for n, q in enumerate(homework.questions, 1)]
        by_question = dict(zip(labels, zip(*marked.values())))
        counts = {label: Counter(mark.status for mark in marks) for label, marks in by_question.items()}
        shares = {
            label: 100 * (c["right"] + c["follow-through"]) / len(marked) for label, c in counts.items()
        }
        body += (
            f"<p>Mean: <b>{mean:.0f} %</b></p>{bar_chart('Students who earned the marks [%]', shares).svg()}"
        )
        body += table(
            ["Question", *_WORDS], [(label, *(c[s] for s in _WORDS)) for label, c in counts.items()]
        ).markup
        slips = Counter((label, m.remark) for label, marks in by_question.items() for m in marks if m.remark)
        if slips:
            common = [(f"{i}", *slip, n) for i, (slip, n) in enumerate(slips.most_common(10), 1)]
            bars = {f"slip {i}, {label}": 100 * n / len(marked) for i, label, _, n in common}
            body += f"<h2>Commonest slips</h2>{bar_chart('Students who made it [%]', bars).svg()}"
            body += table(["Slip", "Question", "What they were told", "Students"], common).markup
    if problems:
        body += f"<h2>To look at</h2><ul>{''.join(f'<li>{html.escape(p)}</li>' for p in problems)}</ul>"
    return page("Class summary", body)
