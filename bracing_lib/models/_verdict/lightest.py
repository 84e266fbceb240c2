"""The lightest roof diagonal that passes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import inf

from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.frame import Bracings
from bracing_lib.models._hall.inputs import possible_actions
from bracing_lib.models._members.check import Check
from bracing_lib.models._members.limit_states import LimitState
from bracing_lib.models._verdict.forces import UNSOLVED, Failure, Forces
from bracing_lib.models._verdict.joint_checks import JOINTS, joint_row
from bracing_lib.models._verdict.lighter import same_family
from bracing_lib.models._verdict.rows import envelope
from bracing_lib.models._verdict.rules import ROOF_DIAGONAL
from bracing_lib.models._verdict.solving import Analysis, Progress, analyses, flat_analyses, solve_all
from bracing_lib.sections import Section, family, section


@dataclass(frozen=True)
class Candidate:
    """A roof diagonal that was tried. A utilisation is infinite if the hall gives way.

    Attributes:
        section: the diagonal.
        by_code: its utilisation by the Eurocode's flat model.
        in_space: its utilisation in `check_hall`, by all three models; None if it failed before that.
    """

    section: Section
    by_code: float
    in_space: float | None

    @property
    def passes(self) -> bool:
        """Whether `check_hall` passes it."""
        return self.in_space is not None and self.in_space <= 1


def _diagonal_check(hall: Hall, wanted: list[Analysis], progress: Progress = iter) -> Check | None:
    """The diagonal's check, or its joint's if only that fails; None if the hall gives way under its roof load."""
    outcomes = solve_all(wanted, progress)
    for each in outcomes:
        if isinstance(each, Failure) and each.error and each.cause == UNSOLVED:
            raise each.error
    if any(not isinstance(each, Forces) and not each.case.uplift for each in outcomes):
        return None
    results = [each for each in outcomes if isinstance(each, Forces)]
    found = envelope(hall, ROOF_DIAGONAL, results)
    if not found:
        return None
    bar = found[0].check
    if bar.passes and (joint := joint_row(hall, JOINTS[ROOF_DIAGONAL.kind], results)).verdict == "fails":
        return replace(joint.check, unchecked=bar.unchecked)
    return bar


def _try(hall: Hall, bar: Section, progress: Progress) -> Candidate | None:
    """None for a section of class 4, whose resistance is not fully known here."""
    action = hall.roof_cross if hall.roof_cross in possible_actions(bar) else None
    trial = replace(hall, roof_diagonal=bar.name, roof_cross=action, roof_joint=None)
    flat = _diagonal_check(trial, flat_analyses(trial))
    if flat is None:
        return Candidate(bar, inf, None)
    if LimitState.LOCAL_BUCKLING in flat.unchecked:
        return None
    if not flat.passes:
        return Candidate(bar, flat.utilisation, None)
    whole = _diagonal_check(trial, analyses(trial, Bracings.of(trial)), progress)
    return Candidate(bar, flat.utilisation, whole.utilisation if whole else inf)


def lightest_diagonal(hall: Hall, kind: str | None = None, progress: Progress = iter) -> list[Candidate]:
    """Try roof diagonals, lightest first, with the whole analysis redone for each.

    The list ends with the first that passes, if any does.

    Args:
        hall: the hall, whose own diagonal and its joint are ignored.
        kind: a family such as "RD", "FL", "L" or "CHS"; that of the hall's own diagonal unless given.
        progress: as in `check_hall`.
    """
    sizes: Sequence[Section] = family(kind) if kind else same_family(section(hall.roof_diagonal))
    tried: list[Candidate] = []
    has_given_way = False
    for bar in sizes:
        candidate = _try(hall, bar, progress)
        if candidate is None:
            continue
        tried.append(candidate)
        if candidate.passes:
            break
        if candidate.in_space == inf and not has_given_way:
            has_given_way = True
            heaviest = _try(hall, sizes[-1], progress)
            if heaviest and heaviest.in_space == inf:  # the diagonal is not what gives way
                return [*tried, heaviest]
    return tried
