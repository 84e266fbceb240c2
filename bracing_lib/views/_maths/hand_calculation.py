"""Hand calculations read from the library's own functions, so no formula is written twice."""

import ast
import inspect
import re
import textwrap
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from bracing_lib._inputs.errors import InputError
from bracing_lib.views._canvas.style import MUTED
from bracing_lib.views._canvas.templates import part
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._maths.formula import equation, in_unit, sides, with_unit
from bracing_lib.views._maths.notebook import display_maths
from bracing_lib.views._maths.reading_units import BARE, SIZES, reading_unit, working_unit

_CONSTANTS = {"E": "the elastic modulus of steel", "G": "the shear modulus of steel"}


@dataclass(frozen=True)
class Line:
    name: str
    working: list[str]  # LaTeX of the formula and of its substitution
    value: float
    unit: str  # the working unit, in N and mm
    is_bare: bool = False  # the substitution is in N and mm, with no units written
    meanings: tuple[tuple[str, str], ...] = ()  # of the function's arguments that stand in the formula

    @property
    def result(self) -> str:
        reading = reading_unit(self.unit, self.value)
        if reading == self.unit or reading not in SIZES:
            return with_unit(self.value, self.unit)
        as_calculated = f"{with_unit(self.value, self.unit)} = " if self.is_bare else ""
        return as_calculated + in_unit(self.value, reading)

    @property
    def latex(self) -> str:
        return equation(self.name, self.working, self.result)


@dataclass(frozen=True, repr=False)
class HandCalculation:
    title: str
    clause: str
    lines: tuple[Line, ...]
    value: float  # what the function returned

    def _repr_markdown_(self) -> str:
        maths = Html(display_maths([line.latex for line in self.lines]))
        return part("views/_maths/maths.html.j2", "calculation", self.title, self.clause, MUTED, maths).markup

    def __repr__(self) -> str:
        return f"{self.title} {self.value:.5g}"


@cache
def assignments(function: Callable[..., float]) -> list[tuple[str, ast.expr, str]]:
    """Each assignment's name, expression and comment."""
    source = textwrap.dedent(inspect.getsource(function))
    rows = source.splitlines()
    return [
        (ast.unparse(each.targets[0]), each.value, rows[(each.end_lineno or 1) - 1].partition("# ")[2])
        for each in getattr(ast.parse(source).body[0], "body", [])
        if isinstance(each, ast.Assign)
    ]


@cache
def _meanings(function: Callable[..., float]) -> dict[str, str]:
    """What the docstring says each argument is, without its unit."""
    listed = (inspect.getdoc(function) or "").partition("Args:")[2]
    found = re.findall(r"^    (\w+): (.*?)(?:, in |[;:.](?: |$)|$)", listed, re.MULTILINE)
    return {name: words for name, words in found if not words.startswith(("from `", "in "))} | _CONSTANTS


def _lines(function: Callable[..., float], *args: Any, **kwargs: Any) -> list[Line]:
    """Run the function's assignments one by one, opening any call to another formula."""
    arguments = inspect.signature(function).bind(*args, **kwargs)
    arguments.apply_defaults()
    scope = {**function.__globals__, **arguments.arguments}
    is_ours = function.__module__.startswith("bracing_lib.")  # we cannot know others' units
    units = {name: working_unit(name) for name in (*arguments.arguments, "E", "G")}
    lines = []
    for name, node, comment in assignments(function):
        expression = ast.unparse(node)
        value = eval(expression, scope)
        unit = comment.removesuffix(BARE).strip(", ")
        used = {each.id for each in ast.walk(node) if isinstance(each, ast.Name)}
        meanings = tuple(pair for pair in _meanings(function).items() if pair[0] in used)
        called = eval(ast.unparse(node.func), scope) if isinstance(node, ast.Call) else None
        if isinstance(node, ast.Call) and inspect.isfunction(called):
            opened = ast.Call(ast.Name("_lines"), [node.func, *node.args], node.keywords)
            *inner, last = eval(ast.unparse(opened), {**scope, "_lines": _lines})
            lines += [*inner, replace(last, name=name)]
        elif isinstance(node, ast.Subscript | ast.IfExp):  # a value from a table
            lines.append(Line(name, [], value, unit))
        elif comment.endswith(BARE) or not is_ours:
            lines.append(Line(name, sides(expression, scope), value, unit, True, meanings))
        else:
            reading = {
                key: reading_unit(each, scope[key]) for key, each in units.items() if each and key in scope
            }
            lines.append(Line(name, sides(expression, scope, reading), value, unit, meanings=meanings))
        scope[name], units[name] = value, lines[-1].unit
    return lines


def hand_calculation(function: Callable[..., float], *args: Any, **kwargs: Any) -> HandCalculation:
    """What `show` displays for a `function` and its `args` and `kwargs`, as an object to display later."""
    value = function(*args, **kwargs)
    lines = _lines(function, *args, **kwargs) if inspect.isfunction(function) else []
    if not lines or lines[-1].value != value:
        raise InputError(f"{function.__name__} is not a plain formula, so it cannot be shown")
    title, clause, *_ = [*(inspect.getdoc(function) or "").split("\n\n"), ""]
    return HandCalculation(title, clause, tuple(lines), value)


def show(function: Callable[..., float], *args: Any, **kwargs: Any) -> float:
    """Display a formula, its substitution and its result, and return the result in N and mm.

    `function` is one of `eurocode`'s, or a plain formula of your own. `args` and `kwargs` are its arguments.
    """
    from IPython.display import display

    calculation = hand_calculation(function, *args, **kwargs)
    display(calculation)
    return calculation.value
