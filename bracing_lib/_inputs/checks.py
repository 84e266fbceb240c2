"""Checks of inputs, not of steel. `check.positive(L=L)` passes quietly if L is good.

Otherwise each raises an InputError with the input's name, value and allowed range."""

import math
from collections.abc import Collection, Iterable
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bracing_lib._inputs.errors import InputError, bad_value

Floats = NDArray[np.float64]

_HUGE = 1e30  # far above any steel structure, and its square is still a float


def _number(name: str, value: Any) -> None:
    is_number = type(value) in (float, int) or (isinstance(value, Real) and type(value) is not bool)
    if not is_number or not abs(value) < _HUGE:
        raise bad_value(name, repr(value), "it must be a finite number")


def _positive(name: str, value: float) -> None:
    _number(name, value)
    if value < 1 / _HUGE:
        raise bad_value(name, f"{value:g}", "it must be greater than zero")


def finite(**values: float) -> None:
    for name, value in values.items():
        _number(name, value)


def positive(**values: float) -> None:
    for name, value in values.items():
        _positive(name, value)


def not_negative(**values: float) -> None:
    for name, value in values.items():
        _number(name, value)
        if value < 0:
            raise bad_value(name, f"{value:g}", "it must be zero or more")


def between(low: float, high: float, **values: float) -> None:
    for name, value in values.items():
        _number(name, value)
        if not low <= value <= high:
            limit = f"at least {low:g}" if high == math.inf else f"from {low:g} to {high:g}"
            raise bad_value(name, f"{value:g}", f"it must be {limit}")


def _at_least(least: float, unit: str, advice: str, values: dict[str, float]) -> None:
    for name, value in values.items():
        _positive(name, value)
        if value < least:
            raise bad_value(
                name,
                f"{value:g} {unit}",
                f"{advice.format(f'{value:g}')} (the least accepted is {least:g} {unit})",
            )


def length(**values: float) -> None:
    """A span, bay or height: something that people think of in metres."""
    _at_least(200, "mm", "for metres write {} * u.m", values)
    for name, value in values.items():
        if value > 2e6:
            message = f"{name} = {value:g} mm is over 2 km; was u.m applied twice?"
            raise InputError(message, field=name, reason="that makes a length of over 2 km")


def area(least: float = 0.5, **values: float) -> None:
    _at_least(least, "mm²", "for cm² write {} * u.cm**2", values)


def stress(**values: float) -> None:
    """A yield strength in MPa."""
    between(100, 1000, **values)


def pressure(**values: float) -> None:
    not_negative(**values)
    for name, value in values.items():
        if value > 0.05:
            raise InputError(
                f"{name} = {value:g} MPa, above the limit of 50 kPa; for kPa write {value:g} * u.kPa",
                field=name,
                reason="that makes a pressure of over 50 kPa",
            )


def wind_speed(**values: float) -> None:
    """A basic wind speed in m/s. Europe's maps stay well below the limit."""
    positive(**values)
    for name, value in values.items():
        if value > 50:
            advice = f"if that is km/h, it is {value / 3.6:.3g} m/s"
            message = f"{name} = {value:g} m/s, above the limit of 50 m/s; {advice}"
            raise InputError(message, field=name, reason=f"it is over 50 m/s; {advice}")


def count(low: int, high: int, **values: Any) -> None:
    for name, value in values.items():
        if type(value) is bool or not isinstance(value, (int, np.integer)):
            raise bad_value(name, repr(value), f"it must be a whole number, {low} to {high}")
    between(low, high, **values)


def choice(allowed: Collection[Any], **values: Any) -> None:
    for name, value in values.items():
        if value not in list(allowed):
            raise bad_value(name, repr(value), f"choose from {', '.join(map(repr, allowed))}")


def numbers(name: str, values: ArrayLike, size: int | None = None) -> Floats:
    """`values` as a new flat array of finite floats."""
    try:
        array = np.array(values, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise bad_value(name, repr(values), "it must be a list of numbers") from None
    if array.ndim != 1 or (size is not None and array.size != size):
        wanted = "numbers" if size is None else f"{size} numbers"
        raise InputError(f"{name} must be a flat list of {wanted}; it has {array.size}")
    good = np.abs(array) < _HUGE
    if not good.all():
        i = int(good.argmin())
        raise InputError(f"{name}[{i}] = {array[i]}; it must be a finite number")
    return array


def flag(**values: Any) -> None:
    choice((True, False), **values)


def whole_numbers(low: int, high: int, name: str, values: Any) -> tuple[int, ...]:
    """A list of node or bay numbers, sorted and without repeats."""
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise bad_value(name, repr(values), f"it must be a list of whole numbers, such as [{high}]")
    listed = list(values)
    for value in listed:
        try:
            count(low, high, **{name: value})
        except InputError as error:
            reason = f"there is no number {value!r}; they run from {low} to {high}"
            raise InputError(str(error), field=name, reason=reason) from None
    return tuple(sorted(set(map(int, listed))))


def instance(kind: type, **values: Any) -> None:
    for name, value in values.items():
        if not isinstance(value, kind):
            advice = (
                f"; write section({value!r})" if kind.__name__ == "Section" and isinstance(value, str) else ""
            )
            raise bad_value(name, repr(value), f"it must be a {kind.__name__}{advice}")
