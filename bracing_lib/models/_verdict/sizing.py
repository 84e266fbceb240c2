"""Try other sections in a hall. The work is done an analysis at a time, so that a page can show it and stop it."""

from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar

from bracing_lib._inputs.errors import InputError
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.frame import Bracings
from bracing_lib.models._joints.layout import too_thin_to_weld
from bracing_lib.models._members.check import Check
from bracing_lib.models._members.limit_states import LimitState
from bracing_lib.models._verdict.forces import Forces
from bracing_lib.models._verdict.joint_checks import JOINTS, joint_row
from bracing_lib.models._verdict.lighter import same_family
from bracing_lib.models._verdict.rows import MemberCheck
from bracing_lib.models._verdict.rules import RULES, RowRule, section_name
from bracing_lib.models._verdict.solving import analyses, lighter_gable_analyses, solve_all
from bracing_lib.models._verdict.verdict import check_hall
from bracing_lib.sections import Section, section

_Result = TypeVar("_Result")
# It yields what it is doing and the share of that which is done, and then returns its result.
Job = Generator[tuple[str, float], None, _Result]

# The argument of Hall whose section decides each kind of row.
_STIFFENED_BY = {"roof bracing": "roof_diagonal", "side wall": "wall_diagonal"}
SECTION_KEYS = {rule.kind: rule.key for rule in RULES if rule.key}
SECTION_KEYS |= {rule.kind: rule.diagonal for rule in JOINTS.values()} | _STIFFENED_BY
CHORDS = ("top_chord", "bottom_chord")  # the web's joints depend on these too

# A section that leaves one of these unchecked is a poor choice, since another would not.
AVOIDABLE = {LimitState.LOCAL_BUCKLING, LimitState.DEFLECTION, LimitState.SHEAR}

_MAY_YET_PASS = 1.15  # under the forces of another section, since its own will differ
_FAILURES_BEFORE_DOUBT = 3  # then see whether even the heaviest helps


@dataclass(frozen=True)
class Checked:
    hall: Hall
    rows: list[MemberCheck]
    forces: list[Forces]

    @property
    def failing(self) -> list[str]:
        """The keys of the sections that fail; "" for a failure that no one section decides."""
        kinds = [row.kind for row in self.rows if row.verdict == "fails"]
        return list(dict.fromkeys(SECTION_KEYS.get(kind, "") for kind in kinds))

    @property
    def stands(self) -> bool:
        return not any(row.no_forces for row in self.rows)

    @cached_property
    def worst_first(self) -> list[Forces]:
        """The forces that govern a row come first, so that a section that will not do is soon seen."""
        governing = {(row.model, row.case) for row in self.rows}
        return sorted(self.forces, key=lambda forces: (forces.model, forces.case) not in governing)


def section_of(hall: Hall, key: str) -> Section:
    return section(section_name(hall, key))


def checking(hall: Hall, doing: str = "Checking the hall") -> Job[Checked]:
    """`check_hall`, in steps. What has been solved is remembered, so each step adds one analysis."""
    wanted = analyses(hall, Bracings.of(hall))
    for done in range(len(wanted)):
        yield doing, done / len(wanted)
        outcomes = solve_all(wanted[: done + 1])
    rows = check_hall(hall)
    if not any(row.no_forces for row in rows):  # a vertical bracing is only checked in part without these
        outcomes += solve_all(lighter_gable_analyses(hall, Bracings.of(hall)))
    return Checked(hall, rows, [each for each in outcomes if isinstance(each, Forces)])


def with_section(hall: Hall, key: str, size: Section) -> Hall | None:
    """None if it does not fit the rest of the hall."""
    change: dict[str, Any] = {key: size.name}
    try:
        return replace(hall, **change)
    except InputError:
        return None


def _depends_on(rule: RowRule, key: str) -> bool:
    return rule.key == key or (rule.kind == "web joint" and key in CHORDS)


def _estimates(known: Checked, trial: Hall, key: str) -> Iterator[Check]:
    """The checks that this key decides, for the `trial` hall under the `known` forces."""
    softer = section_of(known.hall, key).A / section_of(trial, key).A
    for row in known.rows:
        if _STIFFENED_BY.get(row.kind) == key and not row.no_forces:
            yield replace(row.check, E_d=softer * row.check.E_d)
    rules = [rule for rule in RULES if _depends_on(rule, key)]
    for forces in known.worst_first:
        for rule in rules:
            if forces.case.uplift in rule.uplift and (check := rule.applied(trial, forces)):
                yield check
    for joint in JOINTS.values():
        if joint.diagonal == key and any(row.kind == joint.kind for row in known.rows):
            check = joint_row(trial, joint, known.forces).check
            if not check.passes:  # one that is left to the checker is always nearly used up
                yield check


def could_pass(known: Checked, trial: Hall | None, key: str, limit: float, avoiding: set[LimitState]) -> bool:
    """Whether this key's section in the `trial` hall is used no more than `limit` under the `known` forces.

    It must not leave any limit state that we are `avoiding` unchecked.
    """
    if not trial:
        return False
    try:
        return all(
            check.utilisation <= limit and not avoiding & check.unchecked.keys()
            for check in _estimates(known, trial, key)
        )
    except InputError:  # a tube too thin for the Eurocode's rules
        return False


def sizes(hall: Hall, key: str) -> Sequence[Section]:
    """Of the present family, lightest first. A column is never made lighter, since its bending is not checked."""
    present = section_of(hall, key)
    least = present.A if key == "column" else 0.0
    return [size for size in same_family(present) if least <= size.A and not too_thin_to_weld(size)]


def lightest_section(hall: Hall, key: str) -> Job[Section | None]:
    """The lightest of the present section's family with which its own rows pass; None if there is none.

    Each size that comes near to passing under the latest forces gets the whole check.
    """
    known = yield from checking(hall)
    untried, best, failures = list(sizes(hall, key)), None, 0
    heaviest = untried[-1] if untried else None
    if not known.stands and key in known.failing:  # its forces are unknown, but lighter will not do
        untried = [size for size in untried if size.A > section_of(known.hall, key).A]

    def is_hopeful(size: Section) -> bool:
        return could_pass(
            known, with_section(hall, key, size), key, _MAY_YET_PASS, {LimitState.LOCAL_BUCKLING}
        )

    while size := next(filter(is_hopeful, untried), None):
        untried.remove(size)
        tried = yield from checking(with_section(hall, key, size) or hall, f"Trying {size.name}")
        if key not in tried.failing and (tried.stands or not known.stands):
            best, known, untried = size, tried, [each for each in untried if each.A < size.A]
        elif not best:
            known, failures = tried if tried.stands else known, failures + 1
            if (
                failures == _FAILURES_BEFORE_DOUBT
                and heaviest
                and (most := with_section(hall, key, heaviest))
            ):
                at_most = yield from checking(most, f"Trying {heaviest.name}")
                if key in at_most.failing:
                    return None
    return best
