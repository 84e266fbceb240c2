"""One student's numbers for one set, and their answers."""

import hashlib
import json
import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import pairwise

from bracing_lib._inputs.errors import InputError
from bracing_lib.sections import section
from bracing_lib.teaching._arithmetic import evaluate
from bracing_lib.teaching.homework._sets.definition import HomeworkSet

_ATTEMPTS = 2000


def digest(*parts: object) -> str:
    """The same text for the same parts on every machine and in every release."""
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()


def fingerprint(variants: Sequence["Variant"]) -> str:
    """Tells a sheet with these numbers from one with any others."""
    return digest([sorted(variant.given.items()) for variant in variants])[:12]


@cache
def _properties(name: str, section_name: str) -> dict[str, float]:
    properties = vars(section(section_name)).items()
    return {f"{name}_{k}": v for k, v in properties if isinstance(v, float) and math.isfinite(v)}


def _numbers(given: Mapping[str, float | str]) -> dict[str, float]:
    """A section named `purlin` offers purlin_A, purlin_I_z and so on, in mm."""
    values: dict[str, float] = {}
    for name, value in given.items():
        if isinstance(value, str):
            values |= _properties(name, value)
        else:
            values[name] = float(value)
    return values


@dataclass(frozen=True)
class Variant:
    set: HomeworkSet
    given: Mapping[str, float | str]

    @cached_property
    def values(self) -> dict[str, float]:
        """The givens, and the answer to each question under its symbol."""
        values = _numbers(self.given)
        for question in self.set.questions:
            values[question.name] = question.on(values).answer()
        return values

    @property
    def answers(self) -> list[float]:
        return [self.values[question.name] for question in self.set.questions]


def _holds(condition: str, values: Mapping[str, float]) -> bool:
    sides = condition.split("<")
    if len(sides) < 2:
        raise InputError(f"require: write {condition!r} with <, as in '0.1 < r < 0.4'")
    return all(a < b for a, b in pairwise(evaluate(side, values) for side in sides))


def draw_variant(homework: HomeworkSet, seed: str, student_id: str) -> Variant:
    """Draw again and again, by hash, until the set's requirements hold."""
    failures: Counter[str] = Counter()
    for attempt in range(_ATTEMPTS):
        given: dict[str, float | str] = {}
        try:
            for each in homework.givens:
                if each.formula:
                    given[each.name] = float(f"{evaluate(each.formula, _numbers(given)):.6g}")
                else:
                    choice = int(digest(seed, homework.name, student_id, attempt, each.name), 16)
                    given[each.name] = each.options[choice % len(each.options)]
            variant = Variant(homework, given)
            unmet = [f"{rule!r} is not met" for rule in homework.require if not _holds(rule, variant.values)]
            if not unmet and all(variant.answers):
                for question in homework.questions:  # a faulty slip must show now, not in marking
                    for slip in question.slips:
                        question.on(variant.values).answer(slip)
                return variant
            failures.update(unmet or ["an answer is zero, so a relative tolerance cannot mark it"])
        except InputError as error:  # such as the root of a negative number, for these givens
            failures[str(error)] += 1
    raise InputError(
        f"Set {homework.name}: no variant found in {_ATTEMPTS} tries. Most often: {failures.most_common(1)[0][0]}"
    )
