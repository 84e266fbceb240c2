"""Evaluate a formula given as text. Only arithmetic is understood, so no code can run."""

import ast
import math
import operator
import re
from collections.abc import Callable, Container, Mapping
from functools import lru_cache
from typing import Any

from bracing_lib._inputs.errors import InputError

_FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "ln": math.log,
    "round": lambda value, digits=0: round(value, int(digits)),
    **{name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "atan", "exp", "ceil", "floor")},
}
_ARGUMENTS: dict[str, Container[int]] = {
    "min": range(2, 99),
    "max": range(2, 99),
    "round": (1, 2),
}  # or else one
_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
}


Compiled = Callable[[Mapping[str, float]], float]


@lru_cache(maxsize=4096)
def _compiled(formula: str) -> Compiled:
    return _compile(ast.parse(formula.strip(), mode="eval").body)


def _compile(node: Any) -> Compiled:
    """The tree as nested functions, so that it is walked once and not for every student."""
    match node:
        case ast.Constant(int() | float() as constant):
            number = float(constant)
            return lambda _: number
        case ast.Name(name):
            return operator.itemgetter(name)
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            apply, first, second = _OPERATORS[type(op)], _compile(left), _compile(right)
            return lambda values: apply(first(values), second(values))
        case ast.UnaryOp(op, operand) if type(op) in _OPERATORS:
            apply, first = _OPERATORS[type(op)], _compile(operand)
            return lambda values: apply(first(values))
        case ast.Call(ast.Name(name), arguments, []) if name in _FUNCTIONS:
            apply, parts = _FUNCTIONS[name], [_compile(each) for each in arguments]
            return lambda values: float(apply(*[part(values) for part in parts]))
    raise ValueError(f"{ast.unparse(node)!r} is not arithmetic; use + - * / ** and {', '.join(_FUNCTIONS)}")


def refuse_decimal_commas(formula: str) -> None:
    """In min(1,5, x), Python would take 1,5 for two numbers. In min(1,5) it can be nothing else."""
    for comma in re.finditer(r"(?<![\w.])(?=(\d+,\d+))", formula):
        with_a_point = formula[: comma.start()] + comma[1].replace(",", ".") + formula[comma.end(1) :]
        if (_is_sound(with_a_point) and "round" not in formula) or not _is_sound(formula):
            raise InputError(
                f"in {formula!r}, the comma of {comma[1]} may be a decimal comma. "
                "Write a decimal point, and a space after each comma between two numbers"
            )


def _is_sound(formula: str) -> bool:
    """Whether it is arithmetic, with as many arguments as each function takes."""
    try:
        _compiled(formula)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return False
    calls = (node for node in ast.walk(ast.parse(formula.strip())) if isinstance(node, ast.Call))
    return all(len(call.args) in _ARGUMENTS.get(ast.unparse(call.func), (1,)) for call in calls)


def evaluate(formula: str, values: Mapping[str, float]) -> float:
    try:
        result = _compiled(formula)(values)
    except KeyError as name:
        raise InputError(f"The formula {formula!r} uses {name}, which is not defined") from None
    except (SyntaxError, ArithmeticError, ValueError, TypeError, RecursionError, MemoryError) as error:
        raise InputError(f"The formula {formula!r} cannot be evaluated: {error}") from None
    if not math.isfinite(result):
        raise InputError(f"The formula {formula!r} gives {result}")
    return result
