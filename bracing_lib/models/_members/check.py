"""The outcome of a check, with the formulas that led to it."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto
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


class CheckKind(Enum):
    """What a check is about. Code tells checks apart by this, and their names are only shown."""

    TENSION = auto()  # of the whole section, or at a thread
    NET_SECTION = auto()
    TEARING_OUT = auto()  # at a joint's bolts, which only a pull can do
    BOLTS = auto()
    BUCKLING = auto()
    BUCKLING_UNDER_UPLIFT = auto()
    BENDING = auto()
    STABILITY = auto()  # of a whole bracing or roof
    BEYOND_THE_THEORY = auto()
    NOT_SOLVED = auto()
    OTHER = auto()


# A member that fails one of these bows. One that fails any other breaks.
BOWING = CheckKind.BUCKLING, CheckKind.BUCKLING_UNDER_UPLIFT, CheckKind.BENDING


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
        left: the limit states that could govern the member and were not checked, in words. See `not_checked`.
        working: the clauses that were called, for a report to write out.
        note: why the result may surprise, or what would help.
        checked: the limit states that it verifies.
        unchecked: each limit state or action that was not checked, with the words for it.
        kind: an identifier for what is checked, which stays when the name is reworded.
    """

    name: str
    E_d: float
    R_d: float
    bending: float = 0.0
    basis: str = ""
    left: str = ""
    working: tuple[Formula, ...] = field(default=(), repr=False, compare=False)
    note: str = ""
    checked: frozenset[Enum] = field(default=frozenset(), repr=False, compare=False)
    unchecked: Mapping[Enum, str] = field(default_factory=dict, repr=False, compare=False)
    kind: CheckKind = field(default=CheckKind.OTHER, repr=False, compare=False)

    @property
    def not_checked(self) -> str:
        """The limit states that could govern the member and were not checked, in words; "" if there are none."""
        return self.left

    @property
    def utilisation(self) -> float:
        """The share of the resistance that is used. Above 1, the check fails."""
        return self.E_d / self.R_d + self.bending if self.R_d else inf

    @property
    def passes(self) -> bool:
        """Whether this one check is met. The member is safe only if `not_checked` is empty, too."""
        return self.R_d > 0 and self.E_d <= self.R_d * (1 - self.bending)


def worst(*checks: Check) -> Check:
    """The one with the highest utilisation, with the limit states that any of them has checked or has not."""
    found = max(checks, key=lambda each: each.utilisation)
    return verifying(with_unchecked_of(found, checks), *(state for each in checks for state in each.checked))


def verifying(check: Check, *limit_states: Enum) -> Check:
    """The check, as evidence for more limit states. One that is unchecked stays so."""
    return replace(check, checked=check.checked.union(limit_states).difference(check.unchecked))


def with_unchecked(check: Check, what: Enum, words: str = "") -> Check:
    """The check, with one more unchecked limit state or action. `words` say more than its usual name does."""
    return _adding_unchecked(check, {what: words or what.value})


def with_unchecked_of(check: Check, others: Iterable[Check]) -> Check:
    """The check, with the unchecked limit states of the `others`."""
    for other in others:
        if other.unchecked:
            check = _adding_unchecked(check, other.unchecked)
    return check


def _adding_unchecked(check: Check, more: Mapping[Enum, str]) -> Check:
    unchecked = {
        **check.unchecked,
        **{what: words for what, words in more.items() if what not in check.unchecked},
    }
    left = "; ".join(dict.fromkeys(unchecked.values()))
    return replace(check, left=left, unchecked=unchecked, checked=check.checked.difference(unchecked))


def with_note(check: Check, sentence: str) -> Check:
    """The check, with one more sentence in its note."""
    return replace(check, note=f"{check.note} {sentence}".strip())
