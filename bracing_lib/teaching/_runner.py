"""Run a lesson with no kernel, and keep what each cell shows as Python objects.

The shipped notebooks' still outputs, the book and the lectures are all made from these.
"""

import ast
import contextlib
import io
import json
import linecache
import re
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple
from unittest import mock

from bracing_lib._inputs.errors import InputError


class Printed(str):
    """What a cell has printed."""


@dataclass
class Cell:
    kind: str  # "markdown" or "code"
    source: str
    tags: list[str]
    shown: list[Any] = field(default_factory=list)


def read_cells(notebook: Path) -> list[Cell]:
    try:
        return [
            Cell(cell["cell_type"], "".join(cell["source"]), cell["metadata"].get("tags", []))
            for cell in json.loads(notebook.read_bytes())["cells"]
        ]
    except (ValueError, KeyError, TypeError):
        raise InputError(f"{notebook.name} is damaged, or is not a notebook") from None


class Opening(NamedTuple):
    title: str
    question: str  # as Markdown


def opening_of(cells: list[Cell]) -> Opening:
    """A lesson starts with its title, and then asks its question in bold."""
    found = re.match(r"# (?P<title>[^\n]+).*?\*\*(?P<question>.+?)\*\*", cells[0].source, re.DOTALL)
    if not found:
        raise InputError("A lesson's first cell must have a title, and then a question in bold")
    return Opening(**found.groupdict())


def _run_cell(cell: Cell, names: dict[str, Any], label: str) -> None:
    linecache.cache[label] = (len(cell.source), None, cell.source.splitlines(True), label)  # for handcalcs
    tree = ast.parse(cell.source)
    last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None

    def display(*shown: Any, **_: Any) -> None:
        cell.shown += shown

    def show_figure() -> None:
        pyplot = sys.modules["matplotlib.pyplot"]
        display(pyplot.gcf())
        pyplot.close()

    with contextlib.ExitStack() as stack:
        printed = stack.enter_context(contextlib.redirect_stdout(io.StringIO()))
        stack.enter_context(mock.patch("IPython.display.display", display))
        if "plt.show()" in cell.source:
            stack.enter_context(mock.patch("matplotlib.pyplot.show", show_figure))
        exec(compile(tree, label, "exec"), names)
        if isinstance(last, ast.Expr):
            value = eval(compile(ast.Expression(last.value), label, "eval"), names)
            if value is not None:
                cell.shown.append(value)
    if printed.getvalue():
        cell.shown.append(Printed(printed.getvalue()))


def run_cells(cells: list[Cell]) -> dict[str, Any]:
    """Fills in each cell's `shown`, and returns the lesson's names. No student's answers are seen."""
    import matplotlib

    matplotlib.use("Agg")
    names: dict[str, Any] = {"__name__": "lesson"}
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        for number, cell in enumerate(cells):
            if cell.kind == "code":
                _run_cell(cell, names, f"lesson-cell-{number}.py")
    return names
