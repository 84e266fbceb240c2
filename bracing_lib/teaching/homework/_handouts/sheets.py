"""What a student is handed: a notebook, a printable page, and later the worked solution."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from bracing_lib._inputs.files import KERNELSPEC
from bracing_lib.teaching._arithmetic import CONSTANTS
from bracing_lib.teaching.homework._handouts.folder import FORMAT, Homework
from bracing_lib.teaching.homework._handouts.self_check import last_cell
from bracing_lib.teaching.homework._readers.roster import Student
from bracing_lib.teaching.homework._sets.definition import Question
from bracing_lib.teaching.homework._sets.drawings import draw
from bracing_lib.teaching.homework._sets.variants import Variant, fingerprint
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import spelled
from bracing_lib.views._canvas.templates import part, render
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._maths.formula import equation, sides, with_unit
from bracing_lib.views._maths.mathml import offline_equation
from bracing_lib.views._maths.notebook import display_maths

_part = partial(part, "teaching/homework/_handouts/problem.html.j2")
NO_ID = "type your ID here"
RULES = (
    "Keep at least three significant digits. Give a force as a positive size, unless its sign is asked for."
)
_FOLLOWS = " A later answer that follows correctly from your own earlier one earns its marks, so answer every question."
_HOW = (
    "Replace each `None` with your answer, in the unit that is asked for. If you calculate an answer "
    "in Python, keep the last line of its cell, and run the cell before you save. "
    "Run the last cell to see whether your answers can be read. Hand in this file."
)


def numbered(variants: Sequence[Variant]) -> Iterator[tuple[Variant, list[tuple[int, Question]]]]:
    first = 1
    for variant in variants:
        yield variant, list(enumerate(variant.set.questions, first))
        first += len(variant.set.questions)


def problem(variant: Variant, show: Callable[[Drawing], str] = Drawing.img) -> str:
    """The story, the drawing and the table of givens."""
    homework, drawing = variant.set, draw(variant.set.drawing, variant.values)
    rows = []
    for each in homework.givens:
        value = variant.given[each.name]
        shown = value if isinstance(value, str) else f"{spelled(each.name)} = {value:g} {each.unit}"
        rows.append((each.text, shown.replace("= -", "= −")))
    story = f"{homework.story} {homework.conventions}".strip()
    return _part("problem", homework.title, story, Html(show(drawing)) if drawing else None, rows).markup


def asked(number: int, question: Question) -> str:
    return _part("asked", number, question).markup


def steps(variant: Variant, question: Question) -> list[tuple[str, list[str], str]]:
    """Each step's symbol, its formula and substitution, and its result, in LaTeX."""
    values = CONSTANTS | question.on(variant.values).values()
    return [
        (name, sides(formula, values), with_unit(values[name], unit))
        for name, formula, unit in question.steps
    ]


def working(variant: Variant, question: Question, in_notebook: bool = False) -> str:
    """The worked solution: MathML for a page, or Markdown."""
    if in_notebook:
        return display_maths([equation(*step) for step in steps(variant, question)])
    return "".join(offline_equation(*step) for step in steps(variant, question))


def _particulars(homework: Homework) -> str:
    lessons = ", ".join(dict.fromkeys(each.lesson for each in homework.sets if each.lesson))
    facts = []
    if lessons:
        facts.append(f"Lesson {lessons}")
    if homework.due:
        facts.append(f"Due: {homework.due}")
    return " · ".join([*facts, f"Total: {homework.total:g} marks"])


def _rules(homework: Homework) -> str:
    return RULES + _FOLLOWS if all(each.follow_through for each in homework.sets) else RULES


class _Part(NamedTuple):
    variant: Variant
    problem: Html
    questions: list[tuple[int, Question]]


class Paper(NamedTuple):
    """One student's problems, one for each set."""

    student: Student
    parts: list[_Part]

    @staticmethod
    def of(homework: Homework, student: Student) -> "Paper":
        sets = numbered(homework.variants[student.id])
        return Paper(
            student, [_Part(variant, Html(problem(variant)), questions) for variant, questions in sets]
        )


def printable(
    title: str, homework: Homework, papers: Sequence[Paper], solved: bool, heading: bool = True
) -> bytes:
    """A page on which each paper starts on a new sheet."""
    return render(
        "teaching/homework/_handouts/papers.html.j2",
        title=title,
        has_heading=heading,
        homework=homework,
        papers=papers,
        solved=solved,
        particulars=_particulars(homework),
        rules=_rules(homework),
        working=working,
    ).encode()


def notebook_json(cells: Sequence[tuple[str, str, dict[str, Any]]], **bracing: str) -> bytes:
    """A notebook from (kind, source, metadata). Written directly: validating thousands is slow."""
    made: list[dict[str, Any]] = []
    for i, (kind, source, metadata) in enumerate(cells):
        extra: dict[str, Any] = {"execution_count": None, "outputs": []} if kind == "code" else {}
        made.append({"cell_type": kind, "id": f"cell-{i}", "metadata": metadata, "source": source, **extra})
    about = {"kernelspec": KERNELSPEC, "bracing": {"format": FORMAT, **bracing}}
    return json.dumps(
        {"cells": made, "metadata": about, "nbformat": 4, "nbformat_minor": 5}, indent=1
    ).encode()


def answer_line(number: int, question: Question) -> str:
    return f"answer_{number} = None  # {' '.join(question.unit.split()) or 'no unit'}"


def notebook(homework: Homework, paper: Paper) -> bytes:
    """It needs no library, so it works in any Jupyter. The name is in a raw cell, and stays text."""
    student, tag = paper.student, homework.tag
    numbers = fingerprint(homework.variants[student.id])
    title, particulars = (
        _as_markdown(text) for text in (homework.given_title or "Homework", _particulars(homework))
    )
    cells = [
        ("markdown", f"# {title}\n\n**{particulars}**\n\n{_rules(homework)} {_HOW}"),
        ("raw", f"Student: {student.label}\nID: {student.id}\nSheet: {tag}\nNumbers: {numbers}"),
        ("code", "from math import cos, pi, sin, sqrt  # run this first, if you calculate here"),
    ]
    for _, stated, questions in paper.parts:
        cells.append(("markdown", stated.markup))
        for number, question in questions:
            cells.append(("markdown", f"<p>{asked(number, question)}</p>"))
            cells.append(("code", f"{answer_line(number, question)}\nanswer_{number}"))
    units = [question.unit for question in homework.questions]
    folded = "code", last_cell(units), {"jupyter": {"source_hidden": True}}
    return notebook_json(
        [*((*cell, {}) for cell in cells), folded], student_id=student.id, homework=tag, numbers=numbers
    )


def _as_markdown(text: str) -> str:
    return re.sub(r"[&<>\\`*_$\[\]#~|]", lambda sign: f"&#{ord(sign[0])};", " ".join(text.split()))
