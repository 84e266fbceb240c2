"""An exercise whose answer is a formula. Any equivalent form is right."""

import random
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import sympy as sp

from bracing_lib._inputs.errors import InputError
from bracing_lib.teaching._arithmetic import evaluate
from bracing_lib.teaching._exercise import Feedback
from bracing_lib.teaching._typed import as_python
from bracing_lib.views._canvas.style import rich
from bracing_lib.views._maths.formula import symbol
from bracing_lib.views._maths.notebook import display_maths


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

    def judge(self, answer: Any) -> Feedback:
        wanted = f"a formula in {', '.join(self.symbols)}"
        if isinstance(answer, str):
            answer = as_python(answer[:300].rpartition("=")[2])
            try:
                evaluate(answer, dict.fromkeys(self.symbols, 0.371))
            except InputError:
                return Feedback(None, f"Give {wanted}, with * for every product: 2 * s * (1 - s)^2.")
        elif not isinstance(answer, sp.Expr) or answer.is_Matrix:
            return Feedback(None, f"Set the answer to {wanted}.")
        strangers = sorted({str(each) for each in getattr(answer, "free_symbols", ())} - set(self.symbols))
        if strangers:
            return Feedback(False, f"Not yet. Give {wanted}, without {', '.join(strangers)}.")
        if self._same(answer, self.answer()):
            return Feedback(True, self.praise)
        hints = (slip[2] for slip in self.slips if self._same(answer, self.answer(slip)))
        return Feedback(False, f"Not yet. {next(hints, self.hint)}")

    @property
    def praise(self) -> str:
        return f"Right. {self.moral}"

    def places(self) -> list[dict[str, float]]:
        """Formulas are compared at random points, which never hangs as simplifying can."""
        rng = random.Random(0)
        return [{name: rng.uniform(0.05, 0.95) for name in self.symbols} for _ in range(8)]

    def sampled(self, formula: Any) -> list[complex]:
        if isinstance(formula, str):
            return [evaluate(formula, at) for at in self.places()]
        return [
            complex(formula.doit().subs({x: at[str(x)] for x in formula.free_symbols}))
            for at in self.places()
        ]

    def _same(self, first: Any, second: Any) -> bool:
        try:
            return all(abs(a - b) <= 1e-6 * abs(b) for a, b in zip(self.sampled(first), self.sampled(second)))
        except (TypeError, ValueError):
            return False

    def solution(self) -> str:
        values = self.values()
        return (
            "".join(
                f"<div>{rich(why)}</div>"
                + display_maths([f"{symbol(name)} &= {sp.latex(sp.factor(values[name]))}"])
                for name, _, why in self.steps
            )
            + f"<div>{rich(self.moral)}</div>"
        )
