"""A numerical exercise: a chain of steps, and the slips that students make in it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from bracing_lib.teaching._answer_key import AnswerKey, Case, Feedback
from bracing_lib.teaching._arithmetic import CONSTANTS, evaluate
from bracing_lib.teaching._near_misses import near_misses, safe_sizes, unsafe_sizes
from bracing_lib.views._canvas.style import number
from bracing_lib.views._canvas.templates import part
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._maths.formula import equation, in_unit, sides
from bracing_lib.views._maths.notebook import display_maths
from bracing_lib.views._maths.reading_units import BARE, SIZES

_SAFE_SIDES = {"least": 1, "largest": -1}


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
    limit: str = ""  # "least" or "largest", if the answer is a size that may be rounded only to the safe side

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

    @cached_property
    def key(self) -> AnswerKey:
        right, side = self.answer(), _SAFE_SIDES.get(self.limit)
        cases = [
            *(unsafe_sizes(right, side, self.unit) if side else ()),
            Case([right], self.tolerance, True, self.praise),
            *(Case([self.answer(slip)], self.tolerance, False, slip[2]) for slip in self.slips),
            *(safe_sizes(right, side, self.unit) if side else ()),
            *near_misses(right, self.tolerance, self.unit),
        ]
        return AnswerKey(
            [self._introduced(case) for case in cases],
            places=[{}],
            unit=self.unit,
            otherwise=f"Not yet. {self.hint}",
            unreadable=f"That cannot be read as {self._wanted}. Write it like 1,25 or 3 * 2^2 / sqrt(5).",
            wrong_unit=f"What follows the number is not a unit for this. Give {self._wanted}.",
        )

    def _introduced(self, case: Case) -> Case:
        if not case.right:
            return case._replace(words=f"Not yet. {case.words}")
        return (
            case
            if case.values == [self.answer()]
            else case._replace(words=f"Right: {case.words} {self.moral}")
        )

    @property
    def _wanted(self) -> str:
        return f"a number in {self.unit}" if self.unit else "a number"

    def judge(self, answer: Any) -> Feedback:
        if answer is None or answer is ...:
            return Feedback(None, f"Replace None with your answer, {self._wanted}, and run the cell.")
        if isinstance(answer, str):
            return self.key.judge_text(answer)
        try:
            value = float(answer)
        except (TypeError, ValueError, OverflowError):
            return Feedback(None, f"Give {self._wanted}, with a decimal point: 1.25.")
        return self.key.judge([[value]], digits=len(str(abs(answer))) if type(answer) is int else 0)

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
        written = [(why, Html(display_maths([equation(*step)]))) for why, step in steps]
        return part("teaching/exercises.html.j2", "solution", written, self.moral).markup
