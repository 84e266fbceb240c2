"""The instructor's page: what needs an eye, then how the class did."""

import html
from collections import Counter
from collections.abc import Mapping, Sequence

from bracing_lib.teaching.homework._handouts.folder import OVERRIDES, Homework
from bracing_lib.teaching.homework._marking.feedback import WORDS
from bracing_lib.teaching.homework._marking.results import Doubt, Result
from bracing_lib.views._canvas.chart import bar_chart
from bracing_lib.views._canvas.page import page
from bracing_lib.views._canvas.style import spelled
from bracing_lib.views._canvas.text import Html, table

_CELL = '<pre style="white-space:pre-wrap;background:#F5F6F7;padding:.4em">{}</pre>'


def _to_look_at(doubts: Sequence[Doubt]) -> str:
    if not doubts:
        return "<h2>To look at</h2><p>Nothing.</p>"
    items = "".join(
        f"<li>{html.escape(text)}{_CELL.format(html.escape(cell[:1500])) * bool(cell)}</li>"
        for text, cell in doubts
    )
    advice = f"To correct an answer or a mark, add a row to {OVERRIDES} and mark again."
    return f"<h2>To look at</h2><p>{advice}</p><ul>{items}</ul>"


def _spread(results: Mapping[str, Result]) -> str:
    percents = [result.percent for result in results.values()]
    counts = Counter(min(int(percent // 20), 4) for percent in percents)
    bands = {f"{20 * i} to {'under ' * (i < 4)}{20 * i + 20} %": counts[i] for i in range(5)}
    mean = sum(percents) / len(percents)
    return f"<h2>Spread of marks</h2><p>Mean: <b>{mean:.0f} %</b></p>{bar_chart('Students', bands).svg()}"


def _questions(homework: Homework, results: Mapping[str, Result]) -> str:
    labels = [f"Q{n} {spelled(q.name)}" for n, q in enumerate(homework.questions, 1)]
    by_question = dict(zip(labels, zip(*(result.marks for result in results.values()))))
    counts = {label: Counter(mark.status for mark in marks) for label, marks in by_question.items()}
    shares = {
        label: 100 * sum(m.earned > 0 for m in marks) / len(marks) for label, marks in by_question.items()
    }
    body = f"<h2>Questions</h2>{bar_chart('Students who earned marks [%]', shares).svg()}"
    body += table(
        ["Question", *WORDS], [(label, *(c[s] for s in WORDS)) for label, c in counts.items()]
    ).markup
    slips = Counter((label, m.remark) for label, marks in by_question.items() for m in marks if m.remark)
    if slips:
        common = [(*slip, n) for slip, n in slips.most_common(10)]
        body += (
            f"<h2>Commonest slips</h2>{table(['Question', 'What they were told', 'Students'], common).markup}"
        )
    return body


def _class_list(homework: Homework, results: Mapping[str, Result]) -> str:
    rows: list[list[str | Html]] = []
    for student in homework.students:
        result, name = (
            results.get(student.id),
            Html(f'<a href="feedback/{student.file_stem}.html">{html.escape(student.label)}</a>'),
        )
        rows.append(
            [name, f"{result.total:g}", f"{result.percent:g}", "late" * result.is_late]
            if result
            else [name, "", "", "not marked"]
        )
    return f"<h2>Class list</h2>{table(['Student', 'Marks', '%', ''], rows).markup}"


def class_page(homework: Homework, results: Mapping[str, Result], doubts: Sequence[Doubt]) -> str:
    body = (
        f"<p>{html.escape(homework.title)}. Marked: {len(results)} of {len(homework.students)} students.</p>"
    )
    figures = _spread(results) + _questions(homework, results) if results else ""
    return page("Class summary", body + _to_look_at(doubts) + figures + _class_list(homework, results))
