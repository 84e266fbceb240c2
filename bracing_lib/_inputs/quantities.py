"""A number or a sum with its unit, as people type it: "1,287", "36.8 kN", "3 × 8 m". Every reader uses this one."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from bracing_lib._inputs.sums import NotASum, Sum, plain_signs
from bracing_lib._inputs.unit_names import unit_of


class Quantity(NamedTuple):
    values: list[float]  # "1,287" has two readings, and the one with a decimal mark is first
    unit: str  # all that follows the number, which may be no unit at all
    digits: int  # how many significant ones were typed; 0 for a sum


def read_quantity(
    text: str, thousands: str = ",", symbols: Mapping[str, float] | None = None
) -> Quantity | None:
    """`thousands` has the marks that may also part thousands, and so give a second reading."""
    text, values = plain_signs(text), []
    for marks in ("", thousands):
        reader = Sum(text, symbols or {}, marks)
        try:
            values.append(reader.value())
        except NotASum:
            return None
    unit = _unit(reader.rest.strip())
    if unit is None:
        return None
    number = re.fullmatch("[-+]? ?([0-9.,'_ ]+)", text[: len(text) - len(reader.rest)])
    digits = len(re.sub("[^0-9]", "", number[1]).lstrip("0")) if number else 0
    return Quantity(list(dict.fromkeys(values)), unit, digits)


def _unit(rest: str) -> str | None:
    """None if the sum goes on in a way that cannot be read. In 2 * N, the N is more likely a force than a unit."""
    if rest.startswith("*"):
        unit = rest[1:].strip()
        return unit.replace("u.", "") if len(unit) > 1 and unit[0].isalpha() and unit_of(unit) else None
    if enclosed := re.fullmatch(r"\[([^\]]*)\]", rest):
        rest = enclosed[1].strip()
    return rest if rest in ("", "-") or rest[0].isalpha() or rest[0] in "%°" else None


def split(text: str) -> tuple[list[float], str] | None:
    """The readings and the unit of a plain number. A sum is not one: 1/2 may mean one mark out of two."""
    found = read_quantity(text)
    return (found.values, found.unit) if found and (found.digits or not any(found.values)) else None
