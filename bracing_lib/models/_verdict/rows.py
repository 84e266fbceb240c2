"""One row of a verdict: the worst that any model finds, under any load case."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import inf

from bracing_lib.models._hall.description import Hall
from bracing_lib.models._joints.jointed_bar import JointedBar
from bracing_lib.models._members.check import Check, CheckKind, with_unchecked_of
from bracing_lib.models._verdict.cases import LoadCase
from bracing_lib.models._verdict.forces import UNSOLVED, UNSTABLE, Failure, Forces
from bracing_lib.models._verdict.rules import RULES, RowRule


@dataclass(frozen=True)
class MemberCheck:
    """One check of one kind of member.

    Attributes:
        member: its kind and its section, such as "roof diagonal RD 20".
        check: the governing one, with its utilisation and its working.
        unit: in which to show it: "kN", "kNm", "mm" or "".
        basis: the clause, the model and the load case that govern, and the check's note.
        kind: the start of `member`, without the section.
        model: "flat model", "braced unit" or "whole frame".
        case: the load case; `str` gives it in words.
        by_model: the worst check by each model that sees the member.
        joint: in a joint's row, the one that was checked.
        no_forces: "" unless the row stands for an analysis that gave no forces. Then it says why: the
            hall is "unstable", or "too flexible" for the theory, or the analysis is "unsolved".
    """

    member: str
    check: Check
    unit: str
    basis: str
    kind: str = ""
    model: str = ""
    case: LoadCase = LoadCase()
    by_model: Mapping[str, Check] = field(default_factory=dict, repr=False, compare=False)
    joint: JointedBar | None = field(default=None, repr=False, compare=False)
    no_forces: str = ""

    @property
    def verdict(self) -> str:
        """One of "passes", "fails", and "open" if something that could govern is left unchecked.

        What could govern each kind of member is listed in one table, which the manual shows.
        """
        if not self.check.passes:
            return "fails"
        return "open" if self.check.not_checked else "passes"

    def with_check(self, check: Check) -> "MemberCheck":
        """The same row, with something added to its check."""
        return replace(self, check=check, basis=_basis(check, self.model, self.case))


def _basis(check: Check, model: str, case: LoadCase) -> str:
    return f"{check.basis.rstrip('.')}. By the {model}, under {case}. {check.note}".strip()


def _row(hall: Hall, rule: RowRule, check: Check, source: Forces | Failure) -> MemberCheck:
    member = f"{rule.kind} {rule.section_in(hall)}".strip()
    basis = _basis(check, source.model, source.case)
    return MemberCheck(member, check, rule.unit, basis, rule.kind, source.model, source.case)


def envelope(hall: Hall, rule: RowRule, results: Sequence[Forces]) -> tuple[MemberCheck, Forces] | None:
    """The row, and the forces that govern it; None if no model sees such a member."""
    checks: dict[Forces, Check] = {}
    for forces in results:
        if forces.case.uplift in rule.uplift and (check := rule.applied(hall, forces)):
            checks[forces] = check
    if not checks:
        return None
    # The worst comes first. Of two that differ only by rounding, the earlier one does.
    ranked = sorted(checks, key=lambda each: (-round(checks[each].utilisation, 9), -round(checks[each].E_d)))
    by_model: dict[str, Check] = {}
    for forces in ranked:
        by_model.setdefault(forces.model, checks[forces])
    everywhere = frozenset.intersection(*(check.checked for check in checks.values()))
    governing = with_unchecked_of(
        replace(checks[ranked[0]], checked=everywhere), (checks[each] for each in ranked)
    )
    return replace(_row(hall, rule, governing, ranked[0]), by_model=by_model), ranked[0]


def failure_row(hall: Hall, failure: Failure) -> MemberCheck:
    """A row with no resistance, under the name of what gives way. An unsolved analysis blames no member."""
    named = [rule for rule in RULES if rule.kind == failure.member]
    rule = named[0] if named else RULES[0]._replace(kind="spatial analysis", key="")
    if failure.cause == UNSOLVED:
        check = Check(
            "could not be solved",
            0.0,
            inf,
            basis=failure.reason,
            left="whether the hall stands",
            kind=CheckKind.NOT_SOLVED,
        )
    elif failure.member == "bottom chord" and failure.case.uplift:
        check = Check(
            "buckling under uplift", 1.0, 0.0, basis=failure.reason, kind=CheckKind.BUCKLING_UNDER_UPLIFT
        )
    elif failure.cause == UNSTABLE:
        check = Check("stability", 1.0, 0.0, basis=failure.reason, kind=CheckKind.STABILITY)
    else:
        name = "within the limits of the theory"
        check = Check(name, 1.0, 0.0, basis=failure.reason, kind=CheckKind.BEYOND_THE_THEORY)
    return replace(_row(hall, rule._replace(unit=""), check, failure), no_forces=failure.cause)
