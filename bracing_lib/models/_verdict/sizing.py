"""Find sections that pass. The work is done an analysis at a time, so that a page can show it and stop it."""

from collections.abc import Generator, Sequence
from dataclasses import replace
from math import inf
from typing import Any, NamedTuple, TypeVar

from bracing_lib._inputs.errors import InputError
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.frame import Bracings
from bracing_lib.models._verdict.forces import Forces
from bracing_lib.models._verdict.joint_checks import JOINTS
from bracing_lib.models._verdict.lighter import same_family
from bracing_lib.models._verdict.rows import MemberCheck
from bracing_lib.models._verdict.rules import RULES, section_name
from bracing_lib.models._verdict.solving import analyses, solve_all
from bracing_lib.models._verdict.verdict import check_hall
from bracing_lib.sections import Section, section

_Result = TypeVar("_Result")
# It yields what it is doing and the share of that which is done, and then returns its result.
Job = Generator[tuple[str, float], None, _Result]

# The argument of Hall whose section decides each kind of row.
SECTION_KEYS = {rule.kind: rule.key for rule in RULES if rule.key}
SECTION_KEYS |= {rule.kind: rule.diagonal for rule in JOINTS.values()}
SECTION_KEYS |= {"roof bracing": "roof_diagonal", "side wall": "wall_diagonal"}

_MAY_YET_PASS = 1.15  # under the forces of another section, since its own will differ
_FAILURES_BEFORE_DOUBT = 3  # then see whether even the heaviest helps
_ROUNDS = 10
_STEP_UP = 1.25  # in area, where the forces do not tell how much is needed


class Checked(NamedTuple):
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
        return all(row.check.R_d for row in self.rows)


def section_of(hall: Hall, key: str) -> Section:
    return section(section_name(hall, key))


def checking(hall: Hall, doing: str = "Checking the hall") -> Job[Checked]:
    """`check_hall`, in steps. What has been solved is remembered, so each step adds one analysis."""
    wanted = analyses(hall, Bracings.of(hall))
    for done in range(len(wanted)):
        yield doing, done / len(wanted)
        outcomes = solve_all(wanted[: done + 1])
    return Checked(hall, check_hall(hall), [each for each in outcomes if isinstance(each, Forces)])


def _with(hall: Hall, key: str, size: Section) -> Hall | None:
    """None if it does not fit the rest of the hall."""
    change: dict[str, Any] = {key: size.name}
    try:
        return replace(hall, **change)
    except InputError:
        return None


def _could_pass(known: Checked, key: str, size: Section, limit: float) -> bool:
    """Whether it is used no more than this under the `known` forces, with no part of class 4 left unchecked."""
    trial = _with(known.hall, key, size)
    if not trial:
        return False
    checks = (
        rule.applied(trial, forces)
        for rule in RULES
        for forces in known.forces
        if rule.key == key and forces.case.uplift in rule.uplift
    )
    try:
        return all(check.utilisation <= limit and "class 4" not in check.left for check in checks if check)
    except InputError:  # a tube too thin for the Eurocode's rules
        return False


def _sizes(known: Checked, key: str) -> Sequence[Section]:
    """A column is never made lighter, since its bending is not checked."""
    present = section_of(known.hall, key)
    return [size for size in same_family(present) if key != "column" or size.A >= present.A]


def lightest_section(hall: Hall, key: str) -> Job[Section | None]:
    """The lightest of the present section's family with which its own rows pass; None if there is none.

    Each size that comes near to passing under the latest forces gets the whole check.
    """
    known = yield from checking(hall)
    untried, best, failures = list(_sizes(known, key)), None, 0
    heaviest = untried[-1] if untried else None
    if not known.stands and key in known.failing:  # its forces are unknown, but lighter will not do
        untried = [size for size in untried if size.A > section_of(known.hall, key).A]
    while size := next((each for each in untried if _could_pass(known, key, each, _MAY_YET_PASS)), None):
        untried.remove(size)
        tried = yield from checking(_with(hall, key, size) or hall, f"Trying {size.name}")
        if key not in tried.failing and (tried.stands or not known.stands):
            best, known, untried = size, tried, [each for each in untried if each.A < size.A]
        elif not best:
            known, failures = tried if tried.stands else known, failures + 1
            if failures == _FAILURES_BEFORE_DOUBT and heaviest and (most := _with(hall, key, heaviest)):
                at_most = yield from checking(most, f"Trying {heaviest.name}")
                if key in at_most.failing:
                    return None
    return best


def _stronger(known: Checked, key: str) -> Section | None:
    present = section_of(known.hall, key)
    rows = [row for row in known.rows if SECTION_KEYS.get(row.kind) == key and row.verdict == "fails"]
    is_of_strength = all(row.check.R_d and row.unit.startswith("kN") for row in rows)
    least = present.A * (1.001 if is_of_strength else _STEP_UP)
    heavier = [size for size in _sizes(known, key) if least <= size.A]
    enough = (size for size in heavier if _could_pass(known, key, size, 1.0))
    # A member near to buckling has forces that no section can carry, and that fall once it is stiffer.
    stepped_up = (
        size for size in heavier if present.A * _STEP_UP <= size.A and _could_pass(known, key, size, inf)
    )
    return next(enough, None) or next(stepped_up, None)


def strengthened(hall: Hall) -> Job[Checked]:
    """Make each section that fails heavier, until none fails or none can be helped. A lighter hall may exist."""
    known = yield from checking(hall)
    for number in range(1, _ROUNDS + 1):
        keys = [key for key in known.failing if key]
        if "" in known.failing and not keys:  # the whole roof gives way
            keys = ["roof_diagonal", "i_girder" if hall.i_girder else "top_chord"]
        changes: dict[str, Any] = {key: size.name for key in keys if (size := _stronger(known, key))}
        if not changes:
            break
        known = yield from checking(
            replace(known.hall, **changes), f"Trying heavier sections, round {number}"
        )
    return known
