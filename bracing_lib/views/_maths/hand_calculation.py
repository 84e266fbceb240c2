"""Hand calculations read from the library's own functions, so no formula is written twice."""

import ast
import inspect
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from bracing_lib._inputs.errors import InputError
from bracing_lib.views._canvas.style import MUTED, rich
from bracing_lib.views._maths.formula import equation, sides
from bracing_lib.views._maths.notebook import display_maths


@dataclass(frozen=True)
class Line:
    name: str
    working: list[str]  # LaTeX of the formula and of its substitution
    value: float
    unit: str

    @property
    def latex(self) -> str:
        return equation(self.name, self.working, self.value, self.unit, convert=True)


@dataclass(frozen=True, repr=False)
class HandCalculation:
    title: str
    clause: str
    lines: tuple[Line, ...]
    value: float  # what the function returned

    def _repr_markdown_(self) -> str:
        heading = (
            f'<b>{rich(self.title)}</b> <span style="color:{MUTED}">{rich(self.clause)}</span>'
        )
        return f"<div>{heading}</div>{display_maths([line.latex for line in self.lines])}"

    def __repr__(self) -> str:
        return f"{self.title} {self.value:.5g}"


def _lines(function: Callable[..., float], *args: Any, **kwargs: Any) -> list[Line]:
    """Run the function's assignments one by one, opening any call to another formula."""
    arguments = inspect.signature(function).bind(*args, **kwargs)
    arguments.apply_defaults()
    scope = {**function.__globals__, **arguments.arguments}
    source = textwrap.dedent(inspect.getsource(function))
    definition = ast.parse(source).body[0]
    lines = []
    for statement in getattr(definition, "body", []):
        if not isinstance(statement, ast.Assign):
            continue
        name, node = ast.unparse(statement.targets[0]), statement.value
        expression = ast.unparse(node)
        value = eval(expression, scope)
        unit = source.splitlines()[(statement.end_lineno or 1) - 1].partition("# ")[2]
        called = eval(ast.unparse(node.func), scope) if isinstance(node, ast.Call) else None
        if isinstance(node, ast.Call) and inspect.isfunction(called):
            node.args.insert(0, node.func)
            node.func = ast.Name("_lines")
            *inner, last = eval(ast.unparse(node), {**scope, "_lines": _lines})
            lines += [*inner, Line(name, last.working, last.value, last.unit)]
        elif isinstance(node, ast.Subscript | ast.IfExp):  # a value from a table
            lines.append(Line(name, [], value, unit))
        else:
            lines.append(Line(name, sides(expression, scope), value, unit))
        scope[name] = value
    return lines


def hand_calculation(function: Callable[..., float], *args: Any, **kwargs: Any) -> HandCalculation:
    """Formula, substitution and result for one of the library's formulas."""
    value = function(*args, **kwargs)
    lines = _lines(function, *args, **kwargs) if inspect.isfunction(function) else []
    if not lines or lines[-1].value != value:
        raise InputError(f"{function.__name__} is not a plain formula, so it cannot be shown")
    title, clause, *_ = [*(inspect.getdoc(function) or "").split("\n\n"), ""]
    return HandCalculation(title, clause, tuple(lines), value)


def show(function: Callable[..., float], *args: Any, **kwargs: Any) -> float:
    """Display the hand calculation of `function`, and return its result."""
    from IPython.display import display

    calculation = hand_calculation(function, *args, **kwargs)
    display(calculation)
    return calculation.value
