"""Answers that any numerical question can get: rounded, nearly right, or out by a sign or a unit."""

import math
from collections.abc import Iterator

from bracing_lib._inputs.unit_names import factor
from bracing_lib.teaching._answer_key import Case
from bracing_lib.views._canvas.style import number

UNIT_SCALES = (1e-6, 1e-3, 1e-2, 1e-1, 1e1, 1e2, 1e3, 1e6)
SIGN_SLIP = "The size is right but the sign is not."
_ROUNDED = "Close: give three digits."
_NEARLY = (
    "Close, but not close enough. Keep more digits in each step, and look for a small term that is missing."
)
_EXACTLY = 1e-9
_MOST_ROUNDING, _MOST_RESERVE = 0.1, 0.2  # as shares of the answer


def unit_slip(unit: str) -> str:
    """With advice that suits the `unit` of the answer."""
    if factor(unit, "MPa"):
        return (
            "The digits are right but the size is not. 1 kPa is 1 kN/m², and 1 MPa is 1 N/mm², or 1000 kPa."
        )
    return "The digits are right but the size is not. Check mm against m, and N against kN."


def near_misses(right: float, tolerance: float, unit: str) -> Iterator[Case]:
    """None of them is right. Try the right answer and the named slips first."""
    for digits in (2, 1):
        rounded = float(f"{right:.{digits}g}")
        if abs(rounded - right) <= _MOST_ROUNDING * abs(right):
            yield Case([rounded], _EXACTLY, False, _ROUNDED)
    yield Case([right], tolerance + 0.02, False, _NEARLY)
    yield Case([-right], tolerance, False, SIGN_SLIP)
    for scale in UNIT_SCALES:
        yield Case([scale * right], tolerance, False, unit_slip(unit))


def _round_values(limit: float, towards: int) -> list[float]:
    """The numbers of two digits beyond a positive `limit`, nearest first: upwards for 1, and downwards for −1."""
    step = 10.0 ** (math.floor(math.log10(limit)) - 1)
    first = math.floor(towards * limit / step + _EXACTLY) + 1
    values = (towards * (first + i) * step for i in range(20))
    return [float(f"{value:.3g}") for value in values if abs(value - limit) <= _MOST_RESERVE * limit]


def unsafe_sizes(limit: float, safe_side: int, unit: str) -> Iterator[Case]:
    """The round number just on the wrong side of a `limit`. Try it first, since it may lie within the tolerance."""
    way = "up" if safe_side > 0 else "down"
    for size in _round_values(limit, -safe_side)[:1]:
        words = f"{size:g} {unit} is just on the unsafe side. Give three digits, or round a size {way}."
        is_true_to_three_digits = size == float(f"{limit:.3g}")  # as 18.0 is for 18.04, which 18 is not
        yield Case([size], _EXACTLY, False, words, fewer_digits_than=3 if is_true_to_three_digits else 0)


def safe_sizes(limit: float, safe_side: int, unit: str) -> Iterator[Case]:
    """The next round number on the safe side is right. Those further out are told what is wanted."""
    nearest, *further = _round_values(limit, safe_side)
    yield Case(
        [nearest], _EXACTLY, True, f"{nearest:g} {unit} is on the safe side of {number(limit)} {unit}."
    )
    wanted = "least" if safe_side > 0 else "largest"
    for size in further:
        yield Case(
            [size],
            _EXACTLY,
            False,
            f"That is on the safe side, but the question asks for the {wanted} value.",
        )
