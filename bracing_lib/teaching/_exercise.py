"""A numerical exercise: a chain of steps, and the slips that students make in it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from bracing_lib._inputs import quantities
from bracing_lib.teaching._arithmetic import CONSTANTS, evaluate
from bracing_lib.teaching._typed import read_answer
from bracing_lib.views._canvas.style import number, rich
from bracing_lib.views._maths.formula import equation, in_unit, sides
from bracing_lib.views._maths.notebook import display_maths
from bracing_lib.views._maths.reading_units import BARE, SIZES

UNIT_SLIP = "The digits are right but the size is not. Check mm against m, and N against kN."
UNIT_SCALES = (1e-6, 1e-3, 1e-2, 1e-1, 1e1, 1e2, 1e3, 1e6)
SIGN_SLIP = "The size is right but the sign is not."


class Feedback(NamedTuple):
    right: bool | None  # None: there is no answer to judge
    text: str


def generic_slip(answer: float, right: float, tolerance: float) -> str:
    """The name of a slip that any question can have, or ""."""
    if math.isclose(answer, -right, rel_tol=tolerance):
        return SIGN_SLIP
    return UNIT_SLIP if any(math.isclose(answer, s * right, rel_tol=tolerance) for s in UNIT_SCALES) else ""


@dataclass(frozen=True)
class Exercise:
    given: Mapping[str, float]
    steps: Sequence[Sequence[str]]  # (symbol, formula, unit, explanation); the last is the answer
    slips: Sequence[Sequence[str]]  # (symbol, what a student puts in its place, hint)
    hint: str
    moral: str
    tolerance: float = 0.01
    # The units of the givens. With them, the formulas work in N and mm and need no conversions.
    units: Mapping[str, str] | None = None
    sketch: str = ""  # a name for `views.sketch`

    def _units(self) -> dict[str, str]:
        if self.units is None:
            return {}
        steps = {name: unit.removesuffix(BARE).strip(", ") for name, _, unit, *_ in self.steps}
        return {"E": "GPa", "G": "GPa", **self.units, **steps}

    def values(self, slip: Sequence[str] = ("", "")) -> dict[str, float]:
        """Every symbol's value, with one of them replaced if a slip is given."""
        values = dict(self.given)
        for name, unit in (self.units or {}).items():
            values[name] *= SIZES[unit]
        if slip[0] in values:
            values[slip[0]] = evaluate(slip[1], values)
        for name, formula, *_ in self.steps:
            values[name] = evaluate(slip[1] if name == slip[0] else formula, values)
        return values

    def answer(self, slip: Sequence[str] = ("", "")) -> float:
        """In the unit that is asked for."""
        name = self.steps[-1][0]
        return self.values(slip)[name] / SIZES[self._units().get(name, "")]

    @property
    def unit(self) -> str:
        return self.steps[-1][2].removesuffix(BARE).strip(", ")

    def _readings(self, answer: Any) -> list[float] | str:
        """The answer in the unit that is asked for, or why it cannot be read."""
        wanted = f"a number in {self.unit}" if self.unit else "a number"
        if answer is None or answer is ...:
            return f"Replace None with your answer, {wanted}, and run the cell."
        if not isinstance(answer, str):
            try:
                return [float(answer)]
            except (TypeError, ValueError, OverflowError):
                return f"Give {wanted}, with a decimal point: 1.25."
        found = read_answer(answer)
        if not found:
            return f"That cannot be read as {wanted}. Write it like 1,25 or 3 * 2^2 / sqrt(5)."
        scale = quantities.factor(found[1], self.unit) if found[1] else 1.0
        if scale is None:
            return f"“{found[1]}” is not a unit for this. Give {wanted}."
        return [scale * value for value in found[0]]

    def judge(self, answer: Any) -> Feedback:
        readings, right = self._readings(answer), self.answer()
        if isinstance(readings, str):
            return Feedback(None, readings)
        if any(abs(value - right) <= self.tolerance * abs(right) for value in readings):
            return Feedback(True, self.praise)
        for slip in self.slips:
            if any(math.isclose(value, self.answer(slip), rel_tol=self.tolerance) for value in readings):
                return Feedback(False, f"Not yet. {slip[2]}")
        return Feedback(False, f"Not yet. {generic_slip(readings[0], right, self.tolerance) or self.hint}")

    @property
    def praise(self) -> str:
        return f"Right: {number(self.answer())} {self.unit}".strip() + f". {self.moral}"

    def working(self) -> list[tuple[str, list[str], str]]:
        """Each step's symbol, its formula and substitution, and its result."""
        values, units = CONSTANTS | self.values(), self._units()
        return [
            (
                name,
                sides(formula, values, None if unit.endswith(BARE) else units),
                in_unit(values[name], units[name]),
            )
            for name, formula, unit, _ in self.steps
        ]

    def solution(self) -> str:
        steps = zip((step[3] for step in self.steps), self.working())
        working = "".join(f"<div>{rich(why)}</div>{display_maths([equation(*step)])}" for why, step in steps)
        return f"{working}<div>{rich(self.moral)}</div>"
