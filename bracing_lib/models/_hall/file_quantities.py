"""A quantity in a hall file: text with a unit."""

from typing import Any

from bracing_lib._inputs import quantities
from bracing_lib._inputs.errors import InputError

_BASE = {"m": "mm", "mm": "mm", "kPa": "MPa", "cm4/m": "mm4/mm", "m/s": "m/s"}


def written_quantity(value: float, unit: str) -> str:
    return f"{value / (quantities.factor(unit, _BASE[unit]) or 1):.12g} {unit}"


def read_quantity(where: str, key: str, unit: str, typed: Any) -> float:
    found = quantities.split(str(typed))
    if not found:
        raise InputError(f'{where} {key} = {typed!r}; give a number and its unit, as in "2.5 {unit}"')
    (number, *other), typed_unit = found
    if not typed_unit:
        raise InputError(f'{where} {key} = {typed} has no unit; did you mean "{typed} {unit}"?')
    scale = quantities.factor(typed_unit, _BASE[unit])
    if scale is None and key in (
        "snow",
        "wind_speed",
    ):  # in kg/m² or as a pressure, the number would differ too
        raise InputError(f"{where} {key}: {typed_unit!r} is not a unit for this; convert it to {unit}")
    if scale is None:
        raise InputError(
            f'{where} {key}: {typed_unit!r} is not a unit for this; did you mean "{number:g} {unit}"?'
        )
    may_be_thousands = key == "altitude" or (typed_unit.lower() in ("mm", "cm", "pa") and unit != "mm")
    if other and may_be_thousands:  # "24,000 mm"
        raise InputError(
            f"{where} {key} = {typed!r} could be {number:g} or {other[0]:g}; write it without a comma"
        )
    return number * scale
