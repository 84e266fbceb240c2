"""One line of arithmetic as LaTeX, through handcalcs.

handcalcs lays out each formula once, with stand-ins for its symbols and numbers. Putting the
real ones in afterwards keeps subscripts flat and small numbers readable, and is quick. The layouts
of the workbook's own formulas are stored, since each takes handcalcs a twentieth of a second.
"""

import ast
import json
import math
import re
import unicodedata
import warnings
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from string import ascii_lowercase
from typing import Any

from bracing_lib.views._canvas.style import GREEK
from bracing_lib.views._maths.reading_units import SIZES

_SYMBOLS = {
    "d_thread": "d",
    "p_thread": "p",
    "a_web": "a",
    "g_gap": "g",
    "r_0": "r",
    "rho_air": r"\rho",
    "lambda_eff_v": r"\bar{\lambda}_{\mathrm{eff,v}}",
    "lambda_eff_y": r"\bar{\lambda}_{\mathrm{eff,y}}",
    "Delta_u": r"\Delta u",
    "EA_eq": r"(EA)_{\mathrm{eq}}",
    "lambda_bar": r"\bar{\lambda}",
    "lambda_p": r"\bar{\lambda}_{\mathrm{p}}",
    "lambda_LT": r"\bar{\lambda}_{\mathrm{LT}}",
}


def symbol(name: str) -> str:
    """N_b_Rd as N with the subscript b,Rd; a name ending in _sum gets a Σ."""
    if name in _SYMBOLS:
        return _SYMBOLS[name]
    if name.endswith("_sum"):
        return r"\Sigma " + symbol(name.removesuffix("_sum"))
    head, *tail = name.split("_")
    if head in GREEK:
        base = f"\\{head}"
    else:
        base = head if len(head) == 1 else rf"\mathrm{{{head}}}"
    low = ",".join(f"\\{part}" if part in GREEK and name != "c_pi" else part for part in tail)
    return rf"{base}_{{\mathrm{{{low}}}}}" if tail else base


def numeral(value: float) -> str:
    """Five significant digits where that is all of the number, otherwise four."""
    if value == math.inf:
        return r"\infty"
    text = f"{value:.5g}" if math.isclose(float(f"{value:.5g}"), value) else f"{value:.4g}"
    if 1e4 <= abs(value) < 1e6:
        text = f"{value:.0f}"
    mantissa, _, exponent = text.partition("e")
    return rf"{mantissa} \times 10^{{{int(exponent)}}}" if exponent else text


def with_unit(value: float, unit: str) -> str:
    unit = re.sub(r"[^\w/%°·() ]|_", "", unit)  # an instructor's text must not become LaTeX
    if unit == "°":
        return numeral(value) + r"^{\circ}"
    text = re.sub("[²³⁴⁶]", lambda power: f"^{{{unicodedata.digit(power[0])}}}", unit).replace("%", r"\%")
    return numeral(value) + (rf"\ \mathrm{{{text}}}" if unit and value != math.inf else "")


def in_unit(value: float, unit: str) -> str:
    """A value in N and mm, written in `unit`."""
    return with_unit(value / SIZES[unit], unit)


class _StandIn(float):
    text = ""

    def __format__(self, _: str) -> str:
        return self.text


LAYOUTS = Path(__file__).with_name("layouts.json")  # written by scripts/refresh.py


@cache
def _stored() -> dict[str, Any]:
    return json.loads(LAYOUTS.read_bytes())


@cache
def lay_out(expression: str) -> tuple[tuple[str, ...], str, str]:
    """The names in `expression`, and its LaTeX with <S0>, <S1> ... and with <V0>, <V1> ..."""
    from handcalcs.handcalcs import LatexRenderer  # slow to import

    tree = ast.parse(expression, mode="eval")
    called = [node.func for node in ast.walk(tree) if isinstance(node, ast.Call)]
    nodes = [n for n in ast.walk(tree) if isinstance(n, ast.Name) and n not in called]
    names = tuple(dict.fromkeys(node.id for node in nodes))
    if isinstance(tree.body, ast.Name):
        return names, "<S0>", "<V0>"
    values: dict[str, float] = {"zz": 0.0}
    for node in nodes:
        i = names.index(node.id)
        node.id = f"zq{ascii_lowercase[i]}"
        values[node.id] = stand_in = _StandIn()
        stand_in.text = f"<V{i}>"
    for part in reversed(list(ast.walk(tree))):  # a*b/c as one fraction needs (a*b)/c
        match part:
            case ast.BinOp(ast.BinOp(op=ast.Mult()), ast.Div()):
                part.left = ast.Name(f"({ast.unparse(part.left)})")
    options = {"precision": 6, "sci_not": False, "override": "long"}
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):  # its parser's
        latex = LatexRenderer(f"zz = {ast.unparse(tree)}", values, options).render()
    _, formula, *rest = re.split(r"(?:\\\\)?&=", latex)
    formula = re.sub(r"\\mathrm\{zq(.)\}", lambda m: f"<S{ascii_lowercase.index(m[1])}>", formula)
    return names, _tidy(formula), _tidy(rest[0]) if names else ""


def _tidy(latex: str) -> str:
    latex = re.sub(r"(\d\.\d*?)0+(?!\d)", r"\1", latex)
    latex = re.sub(r"(?<=\d)\.(?!\d)", "", latex)
    # handcalcs writes a/b inside a function's arguments as a·1/b.
    latex = re.sub(r"(?<![\d.])(\d+|<[SV]\d+>) \\cdot \\frac\{1\} ", r"\\frac{\1}", latex)
    return re.sub(r"\\left\( (<S\d+>) \\right\) \^", r"{\1}^", latex).strip()


def in_symbols(expression: str) -> str:
    """The formula alone."""
    names, formula, _ = _stored().get(expression) or lay_out(expression)
    return re.sub(r"<S(\d+)>", lambda m: symbol(names[int(m[1])]), formula)


def sides(expression: str, values: Mapping[str, float], units: Mapping[str, str] | None = None) -> list[str]:
    """The formula and its substitution; nothing for a bare number.

    With `units`, the values are in N and mm, and each is written in the unit that its name has there.
    """
    if re.fullmatch(r"[-\d.e ]+", expression):
        return []
    names, _, substitution = _stored().get(expression) or lay_out(expression)

    def value(match: re.Match[str]) -> str:
        name = names[int(match["i"])]
        text = r"\pi" if name == "pi" else in_unit(values[name], (units or {}).get(name, ""))
        is_compound = "times" in text or "mathrm" in text
        plain = not text.startswith("-") and not (match["power"] and is_compound)
        return (text if plain else rf"\left( {text} \right)") + ("^" if match["power"] else "")

    formula = in_symbols(expression)
    slot = r"(?P<open>\\left\( )?<V(?P<i>\d+)>(?(open)(?P<power> \\right\) \^))"
    return [formula, re.sub(slot, value, substitution)] if substitution else [formula]


def equation(name: str, working: list[str], result: str) -> str:
    """Rows for an aligned block: name = formula = substitution = result."""
    width = len(re.sub(r"\\[a-z]+|[{}\s^_]", "", "".join(working) + result))
    joint = " = " if width < 62 else r" \\ &= "
    return f"{symbol(name)} &= " + joint.join([*working, result])
