"""A quantity in a hall file or in the studio: text with a unit. What could mean two things is never guessed."""

import re
from math import inf
from typing import Any

from bracing_lib._inputs import quantities
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.unit_names import factor
from bracing_lib.models._hall.usual_values import BASE_UNITS, USUAL, in_unit

# What a Hall would refuse in a programmer's terms, by the unit that the file writes.
_LIMITS = {"m": ("metres", 0.2, 2000), "kPa": ("kPa", 0, 50)}


def bad_entry(where: str, key: str, shown: str, reason: str) -> InputError:
    """The error for a key of the table `where`, such as "[site]"."""
    return InputError(f"{where} {key} = {shown}; {reason}", field=key, reason=reason)


def written_quantity(value: float, unit: str, key: str) -> str:
    """It reads back as the same value: a number that could be taken for thousands gets a fourth decimal."""
    number = f"{in_unit(value, unit):.12g}"
    could_be_thousands = re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", number) and _is_possible(
        key, 1000 * float(number)
    )
    return f"{number}0 {unit}" if could_be_thousands else f"{number} {unit}"


def _is_possible(key: str, number: float) -> bool:
    """Whether a hall could have so much, in the key's own unit."""
    return abs(number) <= 2 * USUAL[key].most


def read_quantity(where: str, key: str, unit: str, typed: Any) -> float:
    found = quantities.read_quantity(str(typed), thousands=",.")
    if not found:
        raise bad_entry(where, key, repr(typed), f'give a number and its unit, as in "2.5 {unit}"')
    usual = USUAL[key]
    if not found.unit:
        is_likely = usual.least <= found.values[0] <= usual.most
        advice = f'did you mean "{typed} {unit}"?' if is_likely else f"give it with its unit, such as {unit}"
        raise InputError(f"{where} {key} = {typed} has no unit; {advice}", field=key, reason=advice)
    scale = factor(found.unit, unit)
    if scale is None:
        reason = f"{found.unit!r} is not a unit for this; convert the value to {unit}"
        raise InputError(f"{where} {key}: {reason}", field=key, reason=reason)
    number, *in_thousands = found.values
    if in_thousands and _is_possible(key, in_thousands[0] * scale):
        raise bad_entry(
            where,
            key,
            repr(typed),
            f"that could be {number:g} or {in_thousands[0]:g} {found.unit}. "
            "Write thousands with no mark between them, or a decimal with more or fewer than three places",
        )
    unit_in_words, lowest, highest = _LIMITS.get(unit, ("", 0, inf))
    if (usual.least > 0 and 0 < number * scale < lowest) or number * scale > highest:
        raise bad_entry(
            where,
            key,
            typed,
            f"that is {number * scale:g} in {unit_in_words}, and halls have "
            f"from {usual.least:g} to {usual.most:g}. Check the number and its unit",
        )
    return number * (factor(found.unit, BASE_UNITS[unit]) or 1)
