"""The one checker. Nothing else decides whether a hall passes."""

from collections.abc import Sequence
from dataclasses import replace

from bracing_lib._inputs import checks
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.frame import Bracings
from bracing_lib.models._hall.loads import uplift_is_lowered
from bracing_lib.models._members.check import CheckKind
from bracing_lib.models._verdict.cases import WHOLE_FRAME
from bracing_lib.models._verdict.evidence import Evidence, against_the_table
from bracing_lib.models._verdict.forces import Failure, Forces, Outcome
from bracing_lib.models._verdict.joint_checks import JOINTS, joint_row, with_joints_of
from bracing_lib.models._verdict.lighter import with_lighter_rival
from bracing_lib.models._verdict.rows import MemberCheck, envelope, failure_row
from bracing_lib.models._verdict.rules import IN_THE_WALLS, RULES
from bracing_lib.models._verdict.solving import Progress, analyses, lighter_gable_analyses, solve_all
from bracing_lib.models._verdict.table import TABLE, Entry


def check_hall(hall: Hall, progress: Progress = iter) -> list[MemberCheck]:
    """Every row of a hall's verdict. The hall passes if no row's `verdict` is "fails".

    Each row has the worst of three models under every load case: the Eurocode's flat model, the
    busiest bracing with its trusses in space, and the whole frame. If the hall does not stand,
    a row with no resistance says what gives way. If an analysis cannot be solved, a row says so, and
    nothing that depends on it passes.

    Args:
        hall: its sizes, sections, bracings and loads.
        progress: wraps the list of analyses while they are solved, as `tqdm.tqdm` does.
    """
    checks.instance(Hall, hall=hall)
    return check_with(hall, Bracings.of(hall), progress)


def check_roof(hall: Hall) -> list[MemberCheck]:
    """The roof's rows of `check_hall`. Raises InstabilityError if the roof gives way under its load."""
    rows = check_hall(hall)
    for outcome in solve_all(analyses(hall, Bracings.of(hall))):
        is_of_the_roof = outcome.model != WHOLE_FRAME and not outcome.case.uplift
        if (
            is_of_the_roof
            and isinstance(outcome, Failure)
            and outcome.error
            and outcome.member != "side wall"
        ):
            raise outcome.error
    return [row for row in rows if row.kind not in IN_THE_WALLS]


def check_wall(hall: Hall) -> list[MemberCheck]:
    """The rows of `check_hall` that are about the side walls and the gables."""
    return [row for row in check_hall(hall) if row.kind in IN_THE_WALLS]


def check_with(hall: Hall, bracings: Bracings, progress: Progress = iter) -> list[MemberCheck]:
    """`check_hall`, with any bracings."""
    outcomes = solve_all(analyses(hall, bracings), progress)
    found, failures = _found(hall, outcomes), _failure_rows(hall, outcomes)
    with_own_uplift = []
    if uplift_is_lowered(hall):  # so look at what that hides
        windy = replace(hall, uplift=None)
        lifted = solve_all([each for each in analyses(windy, bracings) if each.case.uplift], progress)
        windy = with_joints_of(windy, [row for row, _ in found])
        with_own_uplift = [row for row, _ in _found(windy, lifted)] + _failure_rows(windy, lifted)

    with_no_forces = {each.case.uplift for each in outcomes if isinstance(each, Failure)}
    has_forces = False not in with_no_forces, True not in with_no_forces
    lighter_gables = solve_all(lighter_gable_analyses(hall, bracings)) if has_forces[0] else []
    evidence = Evidence(hall, has_forces, with_own_uplift, lighter_gables)
    replaced = {(row.member, row.check.kind) for row in failures}
    rows = [against_the_table(row, entry, evidence) for row, entry in found]
    return [row for row in rows if (row.member, row.check.kind) not in replaced] + failures


def _found(hall: Hall, outcomes: Sequence[Outcome]) -> list[tuple[MemberCheck, Entry]]:
    """Each row as the forces give it, with the entry that it has yet to be held against."""
    results = [each for each in outcomes if isinstance(each, Forces)]
    found = []
    for rule in RULES:
        if worst := envelope(hall, rule, results):
            row, governing = worst
            found.append((row.with_check(with_lighter_rival(hall, rule, row.check, governing)), rule.entry))
    for joint in [JOINTS[row.kind] for row, _ in found if row.kind in JOINTS]:
        found.append((joint_row(hall, joint, results), TABLE[joint.kind]))
    return sorted(
        found, key=lambda each: each[0].kind in IN_THE_WALLS
    )  # the roof's joint ends the roof's rows


def _failure_rows(hall: Hall, outcomes: Sequence[Outcome]) -> list[MemberCheck]:
    """One row for each thing that gives way, and one if an analysis could not be solved."""
    rows: dict[tuple[str, CheckKind], MemberCheck] = {}
    for row in (failure_row(hall, each) for each in outcomes if isinstance(each, Failure)):
        rows.setdefault((row.member, row.check.kind), row)
    return list(rows.values())
