"""The instructor's page: what needs an eye, then how the class did."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from bracing_lib.teaching.homework._handouts.folder import OVERRIDES, Homework
from bracing_lib.teaching.homework._marking.feedback import WORDS
from bracing_lib.teaching.homework._marking.results import Result, ReviewItem
from bracing_lib.views._canvas.chart import bar_chart
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import spelled
from bracing_lib.views._canvas.templates import render
from bracing_lib.views._canvas.text import Html, table

_BANDS = ("0 to under 20 %", "20 to under 40 %", "40 to under 60 %", "60 to under 80 %", "80 to 100 %")


class _Figures(NamedTuple):
    mean: float
    spread: Drawing
    earned: Drawing
    statuses: Html
    slips: list[tuple[str, str, int]]  # the question, the remark, and how many students got it


def _figures(homework: Homework, results: Sequence[Result]) -> _Figures:
    percents = [result.percent for result in results]
    in_band = Counter(min(int(percent // 20), len(_BANDS) - 1) for percent in percents)
    earned = {}
    statuses: list[tuple[str | int, ...]] = []
    slips: Counter[tuple[str, str]] = Counter()
    for place, question in enumerate(homework.questions):
        label = f"Q{place + 1} {spelled(question.name)}"
        marks = [result.marks[place] for result in results]
        earned[label] = 100 * sum(mark.earned > 0 for mark in marks) / len(marks)
        counts = Counter(mark.status for mark in marks)
        statuses.append((label, *(counts[status] for status in WORDS)))
        slips.update((label, mark.remark) for mark in marks if mark.remark)
    return _Figures(
        mean=sum(percents) / len(percents),
        spread=bar_chart("Students", {band: in_band[i] for i, band in enumerate(_BANDS)}),
        earned=bar_chart("Students who earned marks [%]", earned),
        statuses=table(["Question", *WORDS], statuses),
        slips=[(label, remark, count) for (label, remark), count in slips.most_common(10)],
    )


def class_page(homework: Homework, results: Mapping[str, Result], to_review: Sequence[ReviewItem]) -> str:
    return render(
        "teaching/homework/_marking/summary.html.j2",
        homework=homework,
        results=results,
        to_review=to_review,
        overrides=OVERRIDES,
        figures=_figures(homework, list(results.values())) if results else None,
    )
