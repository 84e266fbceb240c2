"""Compare a row with the limit states and actions that it needs.

Any that was not checked is named, and the row is then only checked in part.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from bracing_lib import eurocode
from bracing_lib.models._hall import loads, wind
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.usual_values import USUAL, unusual_values
from bracing_lib.models._hall.walls import flat_wall_load, wall_bracings
from bracing_lib.models._hall.weight import weight_is_a_guess
from bracing_lib.models._members.check import verifying, with_unchecked
from bracing_lib.models._site.uplift import PRESSURE_INSIDE
from bracing_lib.models._verdict.forces import Forces, Outcome
from bracing_lib.models._verdict.rows import MemberCheck, envelope
from bracing_lib.models._verdict.rules import IN_THE_WALLS, REVERSED_BY_UPLIFT, VERTICAL_BRACING
from bracing_lib.models._verdict.table import Action, Entry

_CORNER_SUCTION = 1.8  # zone F of a flat roof, which no zone of a duo-pitch one exceeds


class Evidence(NamedTuple):
    """What the analyses of a hall have shown."""

    hall: Hall
    has_forces: tuple[bool, bool] = (True, True)  # from every analysis under the roof load, and under uplift
    with_own_uplift: Sequence[MemberCheck] = ()  # the rows under the wind's own uplift, if less was typed
    lighter_gables: Sequence[Outcome] = ()  # with half a bay on each gable frame, where that matters


class Finding(NamedTuple):
    is_checked: bool
    words: str = ""  # for what is left, if the action's usual name does not say enough


_CHECKED = Finding(True)
_NO_FORCES = Finding(False, "its force in a load case that gave no forces")


def _roof_load(evidence: Evidence, _: MemberCheck) -> Finding:
    if loads.load_is_too_low(evidence.hall):
        return Finding(False, "a roof load that includes the roof's own weight")
    if evidence.hall.site and weight_is_a_guess(evidence.hall):
        return Finding(False, "the real weight of the sandwich panels")
    return _CHECKED if evidence.has_forces[0] else _NO_FORCES


def _upkeep(evidence: Evidence, _: MemberCheck) -> Finding:
    words = "the imposed load for upkeep, which is more than this roof's snow"
    return Finding(not loads.upkeep_governs(evidence.hall), words)


def _wind_along(evidence: Evidence, _: MemberCheck) -> Finding:
    if wind.is_beyond_the_tables(evidence.hall):
        return Finding(False, "the wind on a shape beyond the Eurocode's tables")
    if any(
        key in ("wind", "wind_speed") and value < USUAL[key].least
        for key, value in unusual_values(evidence.hall)
    ):
        return Finding(False, "a wind as strong as any real site has")
    return Finding(evidence.hall.wind > 0, "the wind")


def _uplift(evidence: Evidence, row: MemberCheck) -> Finding:
    if not evidence.has_forces[1]:
        return _NO_FORCES
    own = "the uplift that this wind gives"
    failing = [each for each in evidence.with_own_uplift if each.kind == row.kind and each.verdict == "fails"]
    if any(each.no_forces for each in failing):
        return Finding(False, f"{own}, under which it gives way")
    if failing:
        return Finding(
            False, f"{own}, under which it fails at {max(each.check.utilisation for each in failing):.2f}"
        )
    is_unknown = any(each.no_forces for each in evidence.with_own_uplift) or loads.uplift_is_too_low(
        evidence.hall
    )
    return Finding(not (is_unknown and row.kind in REVERSED_BY_UPLIFT), own)


def _lighter_gables(evidence: Evidence, _: MemberCheck) -> Finding:
    results = [each for each in evidence.lighter_gables if isinstance(each, Forces)]
    if not evidence.has_forces[0] or len(results) < len(evidence.lighter_gables):
        return _NO_FORCES
    found = envelope(evidence.hall, VERTICAL_BRACING, results)
    used = found[0].check.utilisation if found else 0.0
    return Finding(used <= 1, f"{Action.LIGHTER_GABLES.value}, under which it fails at {used:.2f}")


def _imperfections(evidence: Evidence, _: MemberCheck) -> Finding:
    """Every spatial analysis has them."""
    return _CHECKED if all(evidence.has_forces) else _NO_FORCES


def _wind_across(evidence: Evidence, row: MemberCheck) -> Finding:
    """It is not a load case. But it presses on a flat roof no harder than wind along the ridge does."""
    hall = evidence.hall
    if row.kind != "purlin":
        return Finding(False)
    lift = loads.roof_uplift(hall)
    may_lift = eurocode.net_uplift(lift.wind, lift.on_purlins, _CORNER_SUCTION) > 0
    if row.case.uplift or (may_lift and not loads.design_uplift(hall, on_purlins=True)):
        return Finding(False, "wind across the hall, which may suck harder here")
    return Finding(lift.zones.is_flat, "wind across the hall, which presses on a pitched roof")


def _gable_suction(evidence: Evidence, row: MemberCheck) -> Finding:
    """It pulls both gables outwards, which cancels in a single bracing.

    Each of several takes one gable. The row then holds if it would with all of its force raised in proportion.
    """
    hall, in_the_walls = evidence.hall, row.kind in IN_THE_WALLS
    if len(wall_bracings(hall) if in_the_walls else hall.braced_bays) == 1 or not hall.wind:
        return _CHECKED
    at_one_wall = wind.suction_across(hall, PRESSURE_INSIDE) * hall.hall_wind.gable_area / 4
    along = flat_wall_load(hall, leaning=False).on_bracing if in_the_walls else hall.wind_on_bracing / 2
    more = at_one_wall / along - 1
    words = f"wind across the hall, which may pull a gable {max(100 * more, 1):.0f} % harder"
    return Finding(more <= 0 or row.check.utilisation * (1 + more) <= 1, words)


# An action that is not here is never checked.
_FINDINGS: dict[Action, Callable[[Evidence, MemberCheck], Finding]] = {
    Action.ROOF_LOAD: _roof_load,
    Action.LIGHTER_GABLES: _lighter_gables,
    Action.UPKEEP: _upkeep,
    Action.WIND_ALONG: _wind_along,
    Action.UPLIFT: _uplift,
    Action.IMPERFECTIONS: _imperfections,
    Action.WIND_ACROSS: _wind_across,
    Action.GABLE_SUCTION: _gable_suction,
}


def against_the_table(row: MemberCheck, entry: Entry, evidence: Evidence) -> MemberCheck:
    check = row.check
    for limit_state in entry.limit_states:
        if limit_state not in check.checked:
            check = with_unchecked(check, limit_state)
    for action in entry.actions:
        found = _FINDINGS[action](evidence, row) if action in _FINDINGS else Finding(False)
        check = verifying(check, action) if found.is_checked else with_unchecked(check, action, found.words)
    return row.with_check(check)
