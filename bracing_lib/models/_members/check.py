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
    """The written steps of a calculation, in order: its "working", as in "show your working"."""

    def step(self, function: Callable[..., float], *arguments: Any, name: str = "") -> float:
        """Call a clause with its arguments, remember the call, and return the result."""
        self.append(Formula(function, arguments, name))
        return function(*arguments)


@dataclass(frozen=True)
class Check:
    """A demand against a resistance.

    Attributes:
        name: what is checked, such as "buckling".
        E_d: the demand, in N, Nmm or mm.
        R_d: the resistance or the limit, in the same unit. It is 0 for what does not stand, and
            infinite for a force that is only reported.
        bending: the share of the member that bending uses up as well.
        basis: the clause, and what it assumes.
        left: what is left for the designer: it could govern the member, and was not checked.
        working: the clauses that were called, for a report to write out.
        note: why the result may surprise, or what would help.
    """

    name: str
    E_d: float
    R_d: float
    bending: float = 0.0
    basis: str = ""
    left: str = ""
    working: tuple[Formula, ...] = field(default=(), repr=False, compare=False)
    note: str = ""

    @property
    def utilisation(self) -> float:
        """The share of the resistance that is used. Above 1, the check fails."""
        return self.E_d / self.R_d + self.bending if self.R_d else inf

    @property
    def passes(self) -> bool:
        """Whether this one check is met. The member is safe only if nothing is `left`, too."""
        return self.R_d > 0 and self.E_d <= self.R_d * (1 - self.bending)


def worst(*checks: Check) -> Check:
    """The one with the highest utilisation, with whatever any of them has left."""
    found = max(checks, key=lambda each: each.utilisation)
    return replace(found, left=found.left or next((each.left for each in checks if each.left), ""))


def not_checking(check: Check, what: str) -> Check:
    """The check, with one more thing that is left unchecked."""
    return replace(check, left=f"{check.left}; {what}" if check.left else what)


def noting(check: Check, sentence: str) -> Check:
    """The check, with one more sentence in its note."""
    return replace(check, note=f"{check.note} {sentence}".strip())
