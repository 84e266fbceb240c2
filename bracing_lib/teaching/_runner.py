"""Run a lesson in IPython, and keep what each cell shows as Python objects.

The shipped notebooks' still outputs, the book and the lectures are all made from these.
"""

import contextlib
import io
import json
import re
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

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


def run_cells(cells: list[Cell]) -> dict[str, Any]:
    """Fills in each cell's `shown`, and returns the lesson's names. No student's answers are seen.

    A cell's error is raised, with a note of which cell it was.
    """
    from bracing_lib.teaching._shell import recording_shell

    shell = recording_shell()
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch), shell.afresh():
        for number, cell in enumerate(cells, 1):
            if cell.kind != "code":
                continue
            shell.shown = cell.shown
            with contextlib.redirect_stdout(io.StringIO()) as printed:
                result = shell.run_cell(cell.source, store_history=True)
            if error := result.error_before_exec or result.error_in_exec:
                error.add_note(f"It happened in cell {number} of the lesson.")
                raise error
            if printed.getvalue():
                cell.shown.append(Printed(printed.getvalue()))
        return {name: value for name, value in shell.user_ns.items() if name not in shell.user_ns_hidden}
