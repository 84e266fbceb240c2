"""What a student is handed: a notebook, a printable page, and later the worked solution."""

import html
import json
from collections.abc import Iterator, Sequence
from typing import Any

from bracing_lib._inputs.files import KERNELSPEC
from bracing_lib.teaching._arithmetic import CONSTANTS
from bracing_lib.teaching.homework._handouts.folder import FORMAT
from bracing_lib.teaching.homework._readers.roster import Student
from bracing_lib.teaching.homework._sets.definition import Question
from bracing_lib.teaching.homework._sets.drawings import draw
from bracing_lib.teaching.homework._sets.variants import Variant, fingerprint
from bracing_lib.views._canvas.page import page
from bracing_lib.views._canvas.style import rich, spelled
from bracing_lib.views._canvas.text import table
from bracing_lib.views._maths.formula import equation, sides, with_unit
from bracing_lib.views._maths.mathml import offline_equation
from bracing_lib.views._maths.notebook import display_maths

_RULES = (
    "Keep at least three significant digits. A later answer that follows correctly from your own "
    "earlier one earns its marks, so answer every question."
)
_HOW = (
    "Replace each `None` with your answer, in the unit that is asked for. If you calculate an answer "
    "in Python, keep the last line of its cell, and run the cell before you save. "
    "Hand in this file."
)


def numbered(variants: Sequence[Variant]) -> Iterator[tuple[Variant, list[tuple[int, Question]]]]:
    first = 1
    for variant in variants:
        yield variant, list(enumerate(variant.set.questions, first))
        first += len(variant.set.questions)


def problem(variant: Variant) -> str:
    """The story, the drawing and the table of givens."""
    homework, drawing = variant.set, draw(variant.set.drawing, variant.values)
    rows = []
    for each in homework.givens:
        value = variant.given[each.name]
        shown = value if isinstance(value, str) else f"{spelled(each.name)} = {value:g} {each.unit}"
        rows.append((each.text, shown.replace("= -", "= −")))
    picture = f"<p>{drawing._repr_html_()}</p>" if drawing else ""
    return f"<h2>{rich(homework.title)}</h2><p>{rich(homework.story)}</p>{picture}{table(['Given', ''], rows).markup}"


def asked(number: int, question: Question) -> str:
    unit = f" in {question.unit}" if question.unit else ""
    worth = f"{question.marks:g} mark{'s' * (question.marks != 1)}, to {100 * question.tolerance:g} %"
    return f"<b>Question {number}.</b> {rich(f'{question.text} Give {spelled(question.name)}{unit}.')} <i>({worth})</i>"


def working(variant: Variant, question: Question, in_notebook: bool = False) -> str:
    """The worked solution: MathML for a page, or Markdown."""
    values = CONSTANTS | question.on(variant.values).values()
    steps = [
        (name, sides(formula, values), with_unit(values[name], unit))
        for name, formula, unit in question.steps
    ]
    if in_notebook:
        return display_maths([equation(*step) for step in steps])
    return "".join(offline_equation(*step) for step in steps)


def printable(student: Student, variants: Sequence[Variant], solved: bool) -> str:
    body = [f"<p><b>{html.escape(student.label)}</b></p>", "" if solved else f"<p>{_RULES}</p>"]
    for variant, questions in numbered(variants):
        body.append(problem(variant))
        for number, question in questions:
            name, unit = rich(spelled(question.name)), rich(question.unit)
            blank = f'<div class="equation">{name} = <span class="blank"></span> {unit}</div>'
            answer = working(variant, question) if solved else blank
            body.append(f'<div class="together"><p>{asked(number, question)}</p>{answer}</div>')
    return page("Worked solution" if solved else "Homework", "\n".join(body))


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


def notebook(student: Student, variants: Sequence[Variant], tag: str) -> bytes:
    """It needs no library, so it works in any Jupyter. The name is in a raw cell, and stays text."""
    numbers = fingerprint(variants)
    cells = [
        ("markdown", f"# Homework\n\n{_HOW} {_RULES}"),
        ("raw", f"Student: {student.label}\nID: {student.id}\nSheet: {tag}\nNumbers: {numbers}"),
        ("code", "from math import cos, pi, sin, sqrt  # run this first, if you calculate here"),
    ]
    for variant, questions in numbered(variants):
        cells.append(("markdown", problem(variant)))
        for number, question in questions:
            cells.append(("markdown", f"<p>{asked(number, question)}</p>"))
            cells.append(("code", f"{answer_line(number, question)}\nanswer_{number}"))
    return notebook_json(
        [(*cell, {}) for cell in cells], student_id=student.id, homework=tag, numbers=numbers
    )
