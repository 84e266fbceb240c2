"""The one checker. Nothing else decides whether a hall passes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from bracing_lib._inputs import checks
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.frame import Bracings
from bracing_lib.models._hall.loads import (
    load_is_too_low,
    upkeep_governs,
    uplift_is_lowered,
    uplift_is_too_low,
)
from bracing_lib.models._members.check import not_checking
from bracing_lib.models._verdict.cases import WHOLE_FRAME
from bracing_lib.models._verdict.forces import Failure, Forces, Outcome
from bracing_lib.models._verdict.joint_checks import JOINTS, joint_row, with_joints_of
from bracing_lib.models._verdict.lighter import with_lighter_rival
from bracing_lib.models._verdict.rows import MemberCheck, envelope, failure_row
from bracing_lib.models._verdict.rules import CARRYING_THE_ROOF, IN_THE_WALLS, REVERSED_BY_UPLIFT, RULES
from bracing_lib.models._verdict.solving import Progress, analyses, solve_all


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
    rows = _rows(hall, solve_all(analyses(hall, bracings), progress))
    hidden_rows = []
    if uplift_is_lowered(hall):  # so look at what that hides
        windy = replace(hall, uplift=None)
        lifted = [each for each in analyses(windy, bracings) if each.case.uplift]
        hidden_rows = _rows(with_joints_of(windy, rows), solve_all(lifted, progress))
    return [_with_doubts(hall, row, hidden_rows) for row in rows]


def _rows(hall: Hall, outcomes: Sequence[Outcome]) -> list[MemberCheck]:
    results = [each for each in outcomes if isinstance(each, Forces)]
    rows = []
    for rule in RULES:
        if found := envelope(hall, rule, results):
            row, governing = found
            rows.append(row.with_check(with_lighter_rival(hall, rule, row.check, governing)))
    rows += [joint_row(hall, JOINTS[row.kind], results) for row in rows if row.kind in JOINTS]
    rows.sort(key=lambda row: row.kind in IN_THE_WALLS)  # the roof's joint ends the roof's rows
    failures = [each for each in outcomes if isinstance(each, Failure)]
    return _with_failures(hall, rows, failures) if failures else rows


def _with_failures(hall: Hall, rows: list[MemberCheck], failures: list[Failure]) -> list[MemberCheck]:
    """One row for each thing that gives way, after the others. No member's force is then fully known."""
    giving_way: dict[tuple[str, str], MemberCheck] = {}
    for failure in failures:
        row = failure_row(hall, failure)
        giving_way.setdefault((row.member, row.check.name), row)
    unknown = "its force in a load case that gave no forces"
    others = [
        row if row.kind == "gable post" else row.with_check(not_checking(row.check, unknown))
        for row in rows
        if (row.member, row.check.name) not in giving_way
    ]
    return others + list(giving_way.values())


def _with_doubts(hall: Hall, row: MemberCheck, hidden_rows: list[MemberCheck]) -> MemberCheck:
    """A load that is left out, or is given too low, takes the tick from what it could govern."""
    check = row.check
    if not hall.wind:
        check = not_checking(check, "the wind")
    if load_is_too_low(hall) and row.kind != "gable post":
        check = not_checking(check, "a roof load that includes the roof's own weight")
    for doubt in _left_by_a_site(hall, row) if hall.site else ():
        check = not_checking(check, doubt)

    if not check.passes:
        return row.with_check(check)
    own_uplift = "the uplift that this wind gives"
    failing = [each.check for each in hidden_rows if each.kind == row.kind and each.verdict == "fails"]
    if any(not each.R_d for each in failing):
        check = not_checking(check, f"{own_uplift}, under which it gives way")
    elif failing:
        most = max(each.utilisation for each in failing)
        check = not_checking(check, f"{own_uplift}, under which it fails at {most:.2f}")
    elif uplift_is_too_low(hall) and row.kind in REVERSED_BY_UPLIFT:
        check = not_checking(check, own_uplift)
    return row.with_check(check)


def _left_by_a_site(hall: Hall, row: MemberCheck) -> Iterator[str]:
    """What could govern this row, and is not among a site's combinations."""
    carries_the_snow = row.kind in CARRYING_THE_ROOF and not row.case.uplift
    if row.kind == "gable post" or (row.kind == "purlin" and row.case.uplift):
        yield "wind across the hall, which may suck harder here"
    elif carries_the_snow and not hall.wind_zones.is_flat:
        yield "wind across the hall, which presses on a pitched roof"
    if carries_the_snow and upkeep_governs(hall):
        yield "the imposed load for upkeep, which is more than this site's snow"
