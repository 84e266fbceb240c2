"""The last cell of a sheet, which says whether each answer can be read.

A sheet needs no library, so the cell carries the source of the marker's own reader. The two then cannot differ.
"""

import ast
import inspect
import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from bracing_lib._inputs import quantities, sums, unit_names
from bracing_lib._inputs.unit_names import factor, unit_of
from bracing_lib.teaching import _typed
from bracing_lib.teaching._typed import read_answer
from bracing_lib.teaching.homework._readers.notebook import SELF_CHECK


def _as_typed(number: int, history: Sequence[str]) -> str:
    """What was last run for an answer, if it is a number or a sum. The marker takes that, even if Python cannot."""
    lines = re.findall(rf"(?im)^([^#\n]*?)answer_{number} *([-+*/]*)=(?!=)([^#;\n]*)", "\n".join(history))
    if not lines or lines[-1][0] or lines[-1][1]:
        return ""
    typed = lines[-1][2].strip().strip("\"'“”")
    found = read_answer(typed)
    return typed if found and unit_of(found.unit) else ""


def _as_text(value: Any) -> str:
    if isinstance(value, tuple) and [type(part) for part in value] == [int, int]:
        return f"{value[0]},{value[1]}"
    try:
        (single,) = [value] if isinstance(value, str) or not hasattr(value, "__len__") else value
        return " ".join(single.split()) if isinstance(single, str) else format(float(single), ".6g")
    except (TypeError, ValueError, OverflowError):
        return ""


def check_answers(names: Mapping[str, Any], units: Sequence[str]) -> None:
    """`names` are the notebook's, with its history of inputs as `In`."""
    for number, unit in enumerate(units, 1):
        value = names.get(f"answer_{number}")
        text = _as_typed(number, names.get("In", [])) or ("" if isinstance(value, bool) else _as_text(value))
        found = read_answer(text)
        if not found:
            why = "is empty, or its cell has not run" if value is None else "is not a single number"
            print(f"Answer {number} {why}, so it cannot be read.")
        elif factor(found.unit or unit, unit) is None:
            wanted = f"is in {unit}" if unit else "has no unit"
            print(f"Answer {number} has a unit that does not fit: it {wanted}.")
        else:
            print(f"answer_{number} = {text}: can be read")


@cache
def _reader_source() -> str:
    """Without docstrings and our own imports, and with the data file written in."""
    parts: list[Any] = [unit_names, sums, quantities, _typed, _as_typed, _as_text, check_answers]
    lines = ["from __future__ import annotations", f"UNITS_FILE = {unit_names.UNITS_FILE | {'about': ''}!r}"]
    for part in parts:
        tree = ast.parse(inspect.getsource(part))
        for node in ast.walk(tree):
            if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef) and ast.get_docstring(node):
                node.body = node.body[1:] or [ast.Pass()]
        statements = map(ast.unparse, tree.body)
        lines += [each for each in statements if not each.startswith(("from bracing_lib", "UNITS_FILE ="))]
    return "\n".join(lines)


def last_cell(units: Sequence[str]) -> str:
    """The reader runs among names of its own, so that it and the student's cells leave each other alone."""
    return (
        f"{SELF_CHECK} It says whether each answer can be read, not whether it is right.\n"
        f"_reader = {{}}\nexec({_reader_source()!r}, _reader)\n"
        f"_reader['check_answers'](globals(), {list(units)!r})\n"
        'print("Now save the notebook.")'
    )
