"""What a side wall and its bracings carry in the flat model."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from bracing_lib import eurocode
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.wind import worse_gable
from bracing_lib.models._members.check import Working
from bracing_lib.models._site.uplift import SUCTION_INSIDE

FIRST_ORDER_IS_ENOUGH = 10  # from this α_cr on; EN 1993-1-1, 5.2.1(3)


def wall_loads(hall: Hall) -> tuple[float, float]:
    """The compression in each of a `hall`'s columns, and the horizontal force on one side wall, in N."""
    N_Ed, columns = hall.roof_load * hall.bay * hall.span / 2, hall.bays + 1
    H_phi = eurocode.sway_force(eurocode.sway_imperfection(hall.height, columns), columns * N_Ed)
    return N_Ed, hall.hall_wind.at_roof / 2 + H_phi


def wall_share(hall: Hall) -> float:
    """The share of a wall's load on its busiest bracing, if no joint slips. The load comes in at the nearer gable.

    Each braced bay is a spring, and so are the eaves struts that lead on to the next.
    """
    return _share_by_stiffness(hall, hall.wall_bays)


def _share_by_stiffness(hall: Hall, bays: Sequence[int]) -> float:
    wall = hall.wall_bracing
    k_bay = 1 / wall.solve(1.0).sway
    k_strut = eurocode.E * wall.A_strut / hall.bay

    def share_of_first(gaps: list[int]) -> float:
        beyond = 0.0  # the stiffness of the struts and bracings further along the wall
        for gap in reversed(gaps):
            beyond = 1 / (1 / (k_bay + beyond) + gap / k_strut)
        return k_bay / (k_bay + beyond)

    gaps = [after - before for before, after in pairwise(bays)]
    return max(share_of_first(gaps), share_of_first(gaps[::-1]))


def wall_bracings(hall: Hall) -> list[list[int]]:
    """The bays of each bracing in a side wall. Braced bays that touch are one bracing."""
    runs = groupby(enumerate(hall.wall_bays), key=lambda each: each[1] - each[0])
    return [[bay for _, bay in run] for _, run in runs]


class WallLoad(NamedTuple):
    """The horizontal force at the eaves in the flat model, in N."""

    on_bracing: float  # the busiest one
    on_bay: float  # its busiest bay


def flat_wall_load(hall: Hall, c_pi: float = SUCTION_INSIDE, leaning: bool = True) -> WallLoad:
    """As in the roof, one of several bracings takes a whole gable, since the bolts of the eaves struts may slip.

    It also takes the friction and the `leaning` columns that are nearer to it than to another.
    """
    wind, bracings = hall.hall_wind, wall_bracings(hall)
    along_wall = wind.friction_at_roof / 2 + (wall_loads(hall)[1] - wind.at_roof / 2 if leaning else 0.0)
    if len(bracings) == 1:
        from_gables = wind.on_gables / 4
    else:
        from_gables = worse_gable(hall, c_pi) * wind.gable_area / 4
    borders = [0, *((before[-1] + after[0]) / 2 for before, after in pairwise(bracings)), hall.bays + 1]

    loads = []
    for number, (bays, (start, end)) in enumerate(zip(bracings, pairwise(borders))):
        is_next_to_a_gable = number in (0, len(bracings) - 1)
        F = along_wall * (end - start) / (hall.bays + 1) + (from_gables if is_next_to_a_gable else 0.0)
        loads.append(WallLoad(F, F * _share_by_stiffness(hall, bays)))
    return WallLoad(max(each.on_bracing for each in loads), max(each.on_bay for each in loads))


def wall_critical_factor(hall: Hall, working: Working) -> float:
    """α_cr of a side wall against sway, under the roof load. Its step is added to `working`."""
    N_Ed, F = wall_loads(hall)
    sway = hall.wall_bracing.solve(F * wall_share(hall)).sway
    return working.step(eurocode.sway_critical_factor, F, (hall.bays + 1) * N_Ed, hall.height, sway)


def sway_amplification(alpha_cr: float) -> float:
    """On the horizontal load, for second order by 5.2.2(5)B. α_cr must be over 1."""
    return 1.0 if alpha_cr >= FIRST_ORDER_IS_ENOUGH else 1 / (1 - 1 / alpha_cr)
