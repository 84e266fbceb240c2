"""The outcome of a check, with the formulas that led to it."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from math import inf
from typing import Any, NamedTuple


class Formula(NamedTuple):
    """One call of a clause, which a report can write out. `name` renames its result."""

    function: Callable[..., float]
    arguments: tuple[Any, ...]
    name: str


class Working(list[Formula]):
    """Call it with a clause and its arguments: it returns the result, and remembers the call."""

    def __call__(self, function: Callable[..., float], *arguments: Any, name: str = "") -> float:
        self.append(Formula(function, arguments, name))
        return function(*arguments)


@dataclass(frozen=True)
class Check:
    """A demand E_d against a resistance R_d. `bending` is the share that bending uses up as well."""

    name: str
    E_d: float
    R_d: float
    bending: float = 0.0
    basis: str = ""  # the clause, and what it assumes
    left: str = ""  # what could govern the member and was not checked
    working: tuple[Formula, ...] = field(default=(), repr=False, compare=False)

    @property
    def utilisation(self) -> float:
        return self.E_d / self.R_d + self.bending if self.R_d else inf

    @property
    def passes(self) -> bool:
        """Whether this one check is met. The member is safe only if nothing is `left`, too."""
        return self.R_d > 0 and self.E_d <= self.R_d * (1 - self.bending)


def worst(*checks: Check) -> Check:
    """The one with the highest utilisation, with whatever any of them has left."""
    found = max(checks, key=lambda each: each.utilisation)
    return replace(found, left=found.left or next((each.left for each in checks if each.left), ""))
