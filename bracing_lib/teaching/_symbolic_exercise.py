"""An exercise whose answer is a formula. Any equivalent form is right."""

import random
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import sympy as sp

from bracing_lib.teaching._answer_key import AnswerKey, Case, Feedback
from bracing_lib.views._canvas.templates import part
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._maths.formula import symbol
from bracing_lib.views._maths.notebook import display_maths

_TOLERANCE = 1e-6


def _sampled(formula: Any, places: Sequence[Mapping[str, float]]) -> list[float]:
    return [float(formula.doit().subs({x: at[str(x)] for x in formula.free_symbols})) for at in places]


@dataclass(frozen=True)
class SymbolicExercise:
    symbols: Sequence[str]
    steps: Sequence[Sequence[str]]  # (symbol, sympy formula, explanation); the last is the answer
    slips: Sequence[Sequence[str]]  # (symbol, what a student puts in its place, hint)
    hint: str
    moral: str
    sketch: str = ""
    unit = ""

    def values(self, slip: Sequence[str] = ("", "")) -> dict[str, Any]:
        values = {name: sp.Symbol(name, real=True) for name in self.symbols}
        for name, formula, _ in self.steps:
            values[name] = sp.sympify(slip[1] if name == slip[0] else formula, dict(values))
        return values

    def answer(self, slip: Sequence[str] = ("", "")) -> Any:
        return self.values(slip)[self.steps[-1][0]]

    @cached_property
    def key(self) -> AnswerKey:
        """Formulas are compared at random points, which never hangs as simplifying can."""
        rng = random.Random(0)
        places = [{name: rng.uniform(0.05, 0.95) for name in self.symbols} for _ in range(8)]
        cases = [Case(_sampled(self.answer(), places), _TOLERANCE, True, self.praise)]
        for slip in self.slips:
            cases.append(Case(_sampled(self.answer(slip), places), _TOLERANCE, False, f"Not yet. {slip[2]}"))
        unreadable = (
            f"That cannot be read as {self._wanted}. Write * for every product, as in 2 * s * (1 - s)^2."
        )
        return AnswerKey(cases, places, "", f"Not yet. {self.hint}", unreadable, wrong_unit=unreadable)

    @property
    def _wanted(self) -> str:
        return f"a formula in {', '.join(self.symbols)}"

    def judge(self, answer: Any) -> Feedback:
        if isinstance(answer, str):
            return self.key.judge_text(answer)
        if not isinstance(answer, sp.Expr) or answer.is_Matrix:
            return Feedback(None, f"Set the answer to {self._wanted}.")
        strangers = sorted({str(each) for each in answer.free_symbols} - set(self.symbols))
        if strangers:
            return Feedback(False, f"Not yet. Give {self._wanted}, without {', '.join(strangers)}.")
        try:
            return self.key.judge([_sampled(answer, self.key.places)])
        except (TypeError, ValueError):  # it is not a real number there
            return Feedback(False, self.key.otherwise)

    @property
    def praise(self) -> str:
        return f"Right. {self.moral}"

    def solution(self) -> str:
        values = self.values()
        written = [
            (why, Html(display_maths([f"{symbol(name)} &= {sp.latex(sp.factor(values[name]))}"])))
            for name, _, why in self.steps
        ]
        return part("teaching/exercises.html.j2", "solution", written, self.moral).markup
