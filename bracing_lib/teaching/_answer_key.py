"""An exercise's answers as numbers, each with its feedback. A notebook and the book both mark by this key."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from bracing_lib._inputs.quantities import Quantity
from bracing_lib._inputs.unit_names import factor
from bracing_lib.teaching._typed import read_answer
from bracing_lib.views._canvas.style import rich


class Feedback(NamedTuple):
    right: bool | None  # None: there is no answer to judge
    text: str


class Case(NamedTuple):
    """An answer that we know. A formula has a value at each of the key's places, and a number has just one."""

    values: Sequence[float]
    tolerance: float  # relative
    right: bool
    words: str
    fewer_digits_than: int = 0  # if given, only a plain number with fewer significant digits is this case

    def fits(self, values: Sequence[float], digits: int = 0) -> bool:
        if self.fewer_digits_than and not 0 < digits < self.fewer_digits_than:
            return False
        return all(abs(typed - own) <= self.tolerance * abs(own) for typed, own in zip(values, self.values))


class AnswerKey(NamedTuple):
    """The first case that fits counts. `marking.js` judges in the same way."""

    cases: Sequence[Case]
    places: Sequence[Mapping[str, float]]  # values for the symbols; a number has one place, with none
    unit: str
    otherwise: str
    unreadable: str
    wrong_unit: str

    def judge_text(self, typed: str) -> Feedback:
        found: list[Quantity] = []
        for symbols in self.places:
            if not (at_this_place := read_answer(typed, symbols)):
                return Feedback(None, self.unreadable)
            found.append(at_this_place)
        scale = factor(found[0].unit, self.unit) if found[0].unit else 1.0
        if scale is None:
            return Feedback(None, self.wrong_unit)
        readings = zip(*([scale * value for value in each.values] for each in found))
        return self.judge(list(readings), found[0].digits)

    def judge(self, readings: Sequence[Sequence[float]], digits: int = 0) -> Feedback:
        """`readings` has each way to read the answer, as its value at each place."""
        for case in self.cases:
            if any(case.fits(values, digits) for values in readings):
                return Feedback(case.right, case.words)
        return Feedback(False, self.otherwise)


def answer_key(task: Any) -> dict[str, Any]:
    """For a page, with its words as markup."""
    key = task.key
    cases = [case._replace(words=rich(case.words))._asdict() for case in key.cases]
    words = {name: rich(getattr(key, name)) for name in ("otherwise", "unreadable", "wrong_unit")}
    return key._asdict() | words | {"cases": cases}
