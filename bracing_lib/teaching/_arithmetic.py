"""Evaluate a formula given as text. Only arithmetic is understood, so no code can run."""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from bracing_lib._inputs.errors import InputError
from bracing_lib.eurocode import E, G

CONSTANTS = {"pi": math.pi, "E": E, "G": G}
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "round": lambda value, digits=0: round(value, int(digits)),
    **{
        name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "atan", "ceil", "floor")
    },
}
_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
}


@lru_cache(maxsize=4096)
def _parse(formula: str) -> ast.expr:
    return ast.parse(formula.strip(), mode="eval").body


def _value(node: Any, values: Mapping[str, float]) -> float:
    match node:
        case ast.Constant(int() | float() as number):
            return float(number)
        case ast.Name(name):
            return values[name] if name in values else CONSTANTS[name]
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_value(left, values), _value(right, values))
        case ast.UnaryOp(op, operand) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_value(operand, values))
        case ast.Call(ast.Name(name), arguments, []) if name in _FUNCTIONS:
            return float(_FUNCTIONS[name](*(_value(each, values) for each in arguments)))
    raise ValueError(
        f"{ast.unparse(node)!r} is not arithmetic; use + - * / ** and {', '.join(_FUNCTIONS)}"
    )


def evaluate(formula: str, values: Mapping[str, float]) -> float:
    try:
        result = _value(_parse(formula), values)
    except KeyError as name:
        raise InputError(f"The formula {formula!r} uses {name}, which is not defined") from None
    except (
        SyntaxError,
        ArithmeticError,
        ValueError,
        TypeError,
        RecursionError,
        MemoryError,
    ) as error:
        raise InputError(f"The formula {formula!r} cannot be evaluated: {error}") from None
    if not math.isfinite(result):
        raise InputError(f"The formula {formula!r} gives {result}")
    return result
