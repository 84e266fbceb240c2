"""Which model solves which load case, and in what order."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import NamedTuple

from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.frame import Bracings
from bracing_lib.models._verdict.cases import FLAT_MODEL, LoadCase, load_cases, wind_directions
from bracing_lib.models._verdict.forces import (
    UNSOLVED,
    Failure,
    Outcome,
    braced_unit,
    flat_roof,
    flat_walls,
    whole_frame,
    with_lighter_gables,
)


class Analysis(NamedTuple):
    """One model of a hall, and one load case for it."""

    solver: Callable[[Hall, Bracings, LoadCase], Outcome]
    hall: Hall
    bracings: Bracings
    case: LoadCase


Progress = Callable[[list[Analysis]], Iterable[Analysis]]


def flat_analyses(hall: Hall) -> list[Analysis]:
    """The flat model always takes the bow the way that is worse."""
    cases = [case for case in load_cases(hall) if case.bow > 0]
    own = Bracings.of(hall)
    return [Analysis(solver, hall, own, case) for solver in (flat_roof, flat_walls) for case in cases]


def analyses(hall: Hall, bracings: Bracings) -> list[Analysis]:
    """Every model with every load case. A part is analysed by itself only if the hall describes it."""
    cases, own = load_cases(hall), Bracings.of(hall)
    has_part: dict[Callable[..., Outcome], bool] = {
        flat_roof: bracings.roof == own.roof,
        flat_walls: bracings.wall == own.wall,
    }
    found = [each for each in flat_analyses(hall) if has_part[each.solver]]
    holds_bottom_chords_otherwise = bracings.lower or bracings.vertical != own.vertical
    if has_part[flat_roof] and hall.frame.truss and not holds_bottom_chords_otherwise:
        found += [Analysis(braced_unit, hall, own, case) for case in cases]
    for wind in wind_directions(hall, bracings):
        found += [Analysis(whole_frame, hall, bracings, case._replace(wind=wind)) for case in cases]
    return found


def lighter_gable_analyses(hall: Hall, bracings: Bracings) -> list[Analysis]:
    """Under the heaviest snow, if a K stands in an end bay. Elsewhere both of its trusses sag alike."""
    if not {1, hall.bays} & set(bracings.vertical):
        return []
    case = load_cases(hall)[0]
    return [
        Analysis(with_lighter_gables, hall, bracings, case._replace(wind=wind))
        for wind in wind_directions(hall, bracings)
    ]


def solve_all(wanted: list[Analysis], progress: Progress = iter) -> list[Outcome]:
    """Once the hall has given way in space under snow, or under uplift, that load is settled.

    That model's other forces under it are dropped, so that they do not depend on the order of the cases.
    """
    outcomes: list[Outcome] = []
    settled: set[bool] = set()
    for analysis in progress(wanted):
        uplift = analysis.case.uplift
        if uplift in settled:
            continue
        outcome = _solve(analysis)
        if isinstance(outcome, Failure) and outcome.model != FLAT_MODEL and outcome.cause != UNSOLVED:
            settled.add(uplift)
            outcomes = [
                each for each in outcomes if (each.model, each.case.uplift) != (outcome.model, uplift)
            ]
        outcomes.append(outcome)
    return outcomes


@lru_cache(maxsize=128)  # a table, a scene and a report all ask about the same hall
def _solve(analysis: Analysis) -> Outcome:
    outcome = analysis.solver(analysis.case.loading(analysis.hall), analysis.bracings, analysis.case)
    if isinstance(outcome, Failure) and outcome.error:
        outcome.error.__traceback__ = outcome.error.__context__ = None  # they hold on to the equations
    return outcome


def forget() -> None:
    """Start again with nothing solved."""
    _solve.cache_clear()
