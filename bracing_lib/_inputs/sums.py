"""Numbers and sums as they are written on paper or on a calculator: 1 250,5 or 2cos(50°) × 24² / √2.

Nothing is run as code. The book's `typed-sums.js` is the same grammar:

    sum     = product {("+" | "-") product}
    product = signed {("*" | "/" | nothing) signed}
    signed  = {"+" | "-"} atom ["^" signed]
    atom    = (number | name | function atom | function "(" sum {"," sum} ")" | "(" sum ")") ["°"]
"""

import math
import re
import unicodedata
from collections.abc import Callable, Mapping

_FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "√": math.sqrt,
    "atan": math.atan,
    "arctan": math.atan,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "exp": math.exp,
    "ln": math.log,
    "abs": abs,
    "ceil": math.ceil,
    "floor": math.floor,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "round": lambda value, digits=0: math.floor(value * 10.0**digits + 0.5) / 10.0**digits,
}
_WITH_A_LIST = ("min", "max", "round")
_SIGNS = {"−": "-", "–": "-", "×": "*", "·": "*", "⋅": "*", "∙": "*", "÷": "/", "’": "'", "π": "pi", "º": "°"}
# The ways to write a number, each with its mark between thousands. The first that fits is taken.
_GROUPED = (
    (r"[0-9]{1,3}(?:[ '_][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?", "[ '_]"),
    (r"[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+\.[0-9]+|(?:,[0-9]{3}){2,}(?![0-9]))", ","),
    (r"[1-9][0-9]{0,2}(?:(?:\.[0-9]{3})+,[0-9]+|(?:\.[0-9]{3}){2,}(?![0-9]))", r"\."),
)
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")


class NotASum(Exception):
    pass


def plain_signs(text: str) -> str:
    """With one spelling for each sign, and one space for any run of them."""
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", r"^\g<0>", text[:200]).translate(str.maketrans(_SIGNS))
    text = unicodedata.normalize("NFKC", text).replace("−", "-").replace("**", "^")
    text = re.sub(r"\b(?:math|numpy|np|sp)\.", "", " ".join(text.split()))
    return re.sub(r" ?\* ?u\.deg\b", "°", text)


class Sum:
    """Reads as much of the start of a text as is a sum. `rest` is then what follows it, such as a unit.

    A number like 1,250 is read with a decimal mark, unless that mark is among `thousands`.
    """

    def __init__(self, text: str, symbols: Mapping[str, float], thousands: str = "") -> None:
        self.rest, self._symbols, self._thousands = text, symbols, thousands
        self._commas_part_a_list = any(f"{name}(" in text.replace(" ", "") for name in _WITH_A_LIST)
        self._is_in_a_function = False

    def _take(self, pattern: str) -> str:
        found = re.match(f" ?({pattern})", self.rest)
        self.rest = self.rest[found.end() :] if found else self.rest
        return found[1] if found else ""

    def value(self) -> float:
        """Raises NotASum, also if it has no finite value."""
        value = self._product()
        while sign := self._take("[-+](?=.)"):
            value = _finite(value + self._product() * (1 if sign == "+" else -1))
        return value

    def _product(self) -> float:
        value = self._signed()
        while True:
            before = self.rest
            sign = self._take(r"[*/]|x(?= ?[0-9(])")
            try:
                if not sign and re.match(" ?[-+0-9.,]", self.rest):
                    return value
                operand = self._signed()
            except NotASum:  # so the product has ended, perhaps at its unit
                self.rest = before
                return value
            if sign == "/" and not operand:
                raise NotASum
            value = _finite(value / operand if sign == "/" else value * operand)

    def _signed(self) -> float:
        if sign := self._take("[-+]"):
            return self._signed() * (1 if sign == "+" else -1)
        base = self._atom()
        return _applied(math.pow, base, self._signed()) if self._take(r"\^") else base

    def _atom(self) -> float:
        value = self._bare_atom()
        is_an_angle = self.rest.strip() != "°" or self._is_in_a_function  # or else the degree is its unit
        return math.radians(value) if is_an_angle and self._take("°") else value

    def _bare_atom(self) -> float:
        if re.match(" ?[.,]?[0-9]", self.rest):
            return self._number()
        if self._take(r"\("):
            return self._closed([self.value()])[0]
        if name := self._take("|".join(_FUNCTIONS)):
            self._is_in_a_function = True
            return _applied(
                _FUNCTIONS[name], *(self._arguments() if name in _WITH_A_LIST else [self._atom()])
            )
        if self._take("pi"):
            return math.pi
        for name in sorted(self._symbols, key=len, reverse=True):
            if self._take(_spellings(name)):
                return self._symbols[name]
        raise NotASum

    def _arguments(self) -> list[float]:
        if not self._take(r"\("):
            raise NotASum
        values = [self.value()]
        while self._take("[,;]"):
            values.append(self.value())
        return self._closed(values)

    def _closed(self, values: list[float]) -> list[float]:
        if not self._take(r"\)"):
            raise NotASum
        return values

    def _number(self) -> float:
        digits = self._digits()
        # In a formula, the e of 4e0 may be a symbol.
        has_e = any(name[0] in "eE" for name in self._symbols)
        exponent = "" if has_e else self._take("[eE] ?[-+]?[0-9]{1,3}(?![0-9])")
        try:
            return _finite(float(digits.replace(",", ".") + exponent.replace(" ", "")))
        except ValueError:
            raise NotASum from None

    def _digits(self) -> str:
        if self._commas_part_a_list:
            return self._take(r"[0-9]+\.?[0-9]*|\.[0-9]+")
        for pattern, between_thousands in _GROUPED:
            if digits := self._take(pattern):
                return re.sub(between_thousands, "", digits)
        digits = self._take(r"[0-9]*[.,][0-9]+|[0-9]+\.?")
        ambiguous = _AMBIGUOUS.fullmatch(digits)
        return digits.replace(ambiguous[1], "") if ambiguous and ambiguous[1] in self._thousands else digits


def _spellings(symbol: str) -> str:
    """N_Ed may be typed as NEd, Ned or N_{Ed}."""
    letters = [f"[{each.lower()}{each.upper()}]" for each in symbol.replace("_", "")]
    return "[_{,]*".join(letters) + r"\}?"


def _finite(value: float) -> float:
    if not math.isfinite(value):
        raise NotASum
    return value


def _applied(function: Callable[..., float], *arguments: float) -> float:
    try:
        return _finite(float(function(*arguments)))
    except (ArithmeticError, ValueError, TypeError):
        raise NotASum from None
