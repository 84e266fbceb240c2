"""The formulas to revise, read from the clause functions: their titles, clauses, conditions and arithmetic."""

import ast
import inspect
from collections.abc import Callable, Iterator
from typing import NamedTuple

from bracing_lib import eurocode
from bracing_lib._course import LESSON_FILES, lesson_data
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.templates import part
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._figures.sketches import sketch
from bracing_lib.views._maths.formula import in_symbols, symbol
from bracing_lib.views._maths.hand_calculation import assignments
from bracing_lib.views._maths.notebook import Markdown

Clause = Callable[..., float]


class Card(NamedTuple):
    lesson: str
    sketch: str
    clauses: tuple[Clause, ...]


def cards() -> list[Card]:
    """Each lesson's own data lists its formulas."""
    return [
        Card(number, card["sketch"], tuple(getattr(eurocode, name) for name in card["clauses"]))
        for number in LESSON_FILES
        for card in lesson_data(number).get("formulas", [])
    ]


def _steps(clause: Clause) -> Iterator[tuple[str, str]]:
    """Each name and its formula. A call to another clause is opened, and a value from a table is left out."""
    for name, node, _ in assignments(clause):
        called = clause.__globals__.get(ast.unparse(node.func)) if isinstance(node, ast.Call) else None
        if called is eurocode.stress_area or isinstance(node, ast.Subscript):
            continue
        if inspect.isfunction(called):
            *inner, (_, formula) = _steps(called)
            yield from (*inner, (name, formula))
        else:
            yield name, ast.unparse(node)


class _Written(NamedTuple):
    title: str
    source: str
    formulas: Html
    conditions: str


def _written(clause: Clause) -> _Written:
    title, source, conditions, *_ = (
        " ".join(each.split()) for each in (inspect.getdoc(clause) or "").split("\n\n")
    )
    formulas = " \u2003 ".join(  # each in braces, or JupyterLab breaks it at its "="
        rf"$\displaystyle {{{symbol(name)} = {in_symbols(formula)}}}$" for name, formula in _steps(clause)
    )
    return _Written(title, source, Html(formulas), conditions)


class FormulaSheet(Markdown):
    @property
    def picture(self) -> Drawing:
        """It stands for the sheet on the book's first page."""
        return sketch("bow")


def formula_sheet() -> FormulaSheet:
    """The workbook's main formulas from the Eurocodes, each with its sketch, its clause and its conditions."""
    written = [
        (card.lesson, Html(sketch(card.sketch).img()), [*map(_written, card.clauses)]) for card in cards()
    ]
    return FormulaSheet(part("views/_maths/maths.html.j2", "formula_sheet", written, LESSON_FILES).markup)
