"""Checks of a hall's side walls under wind along it."""

from dataclasses import replace

import numpy as np

from bracing_lib import eurocode
from bracing_lib._inputs.errors import InstabilityError
from bracing_lib.models._bracings.roof import nodal_loads
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.loads import wall_loads
from bracing_lib.models._hall.member_check import MemberCheck, bars_check, leaving, row
from bracing_lib.models._members.check import Check, Working


def wall_share(hall: Hall) -> float:
    """The share of a wall's load on its busiest bracing. The load comes in at the nearer gable.

    Each braced bay is a spring, and so are the eaves struts that lead on to the next.
    """
    wall, bays = hall.wall_bracing, hall.wall_bays
    k_bay, shares = 1 / wall.solve(1.0).sway, []
    for gaps in (np.diff(bays), np.diff(bays)[::-1]):
        beyond = 0.0  # the stiffness of the struts and bracings further along the wall
        for gap in gaps.tolist():
            beyond = 1 / (1 / (k_bay + beyond) + gap * hall.bay / (eurocode.E * wall.A_strut))
        shares.append(k_bay / (k_bay + beyond))
    return max(shares)


def check_wall(hall: Hall) -> list[MemberCheck]:
    """The busiest braced bay of a side wall."""
    wall, (N_Ed, F) = hall.wall_bracing, wall_loads(hall)
    forces, working = wall.solve(F * wall_share(hall)), Working()
    alpha_cr = working.step(
        eurocode.sway_critical_factor, F, (hall.bays + 1) * N_Ed, hall.height, forces.sway
    )
    stiffness = Check("first order is enough: 10/α_cr", 10.0, alpha_cr, basis="5.2.1", working=tuple(working))
    in_diagonals = forces.diagonals + wall.squeeze(N_Ed)
    diagonal = bars_check(hall, hall.wall_diagonal, in_diagonals, wall.diagonal_length, hall.bay)
    strut = bars_check(hall, hall.eaves_strut, [-max(F, _roof_reaction(hall))], hall.bay, hall.bay)
    column = bars_check(hall, hall.column, forces.columns - N_Ed, hall.height, on_plan=0.0)
    bracing = [
        row(f"wall diagonal {hall.wall_diagonal}", diagonal),
        row(f"eaves strut {hall.eaves_strut}", strut),
    ]
    if not stiffness.passes:
        bracing = [leaving(each, "the growth of its force as the wall sways") for each in bracing]
    across = "bending from wind across the hall, and sway in the frame's plane, which usually decide a column"
    column_row = leaving(row(f"column {hall.column}", replace(column, name="axial force alone")), across)
    return [*bracing, column_row, row("side wall", stiffness, unit="")]


def _roof_reaction(hall: Hall) -> float:
    """At the end of the roof bracing, from the wind and the bow; 0 if the roof has no equilibrium."""
    N_Ed, wind = (
        float(hall.top_compression(hall.roof_load).max()),
        nodal_loads(hall.wind_on_bracing, hall.panels),
    )
    try:
        return float(hall.roof_bracing.stabilise(N_Ed, hall.m, wind).forces.loads.sum() / 2)
    except InstabilityError:
        return 0.0
