"""Checks of a hall's members, and the lightest roof diagonal that passes.

The roof bracing must pass by both the code's model and the spatial analysis.
"""

from dataclasses import dataclass, replace
from itertools import pairwise
from math import hypot

import numpy as np

from bracing_lib import eurocode
from bracing_lib._inputs.errors import InstabilityError
from bracing_lib.models._bracings.roof import nodal_loads
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.methods import by_method
from bracing_lib.models._members.bars import Check, check_bars, strut_resistance
from bracing_lib.sections import Section, family, section


@dataclass(frozen=True)
class MemberCheck:
    member: str
    check: Check
    unit: str  # in which to show it: "kN", "kNm", "MPa" or ""
    basis: str


def _bars(hall: Hall, member: str, name: str, forces: np.ndarray, L: float) -> MemberCheck:
    worst = check_bars(section(name), forces, L, hall.f_y)
    return MemberCheck(
        f"{member} {name}",
        worst,
        "kN",
        "6.2.3" if worst.name == "tension" else f"6.3.1, L_cr = {L / 1000:.2f} m",
    )


def _purlin_checks(hall: Hall, N: float) -> list[MemberCheck]:
    model, purlin, name = hall.sheeted_purlin, section(hall.purlin), f"purlin {hall.purlin}"
    moment = hall.spacing * hall.bay**2 / 8
    down = Check("bending, gravity", hall.roof_load * moment, model.resistance())
    up = Check("bending, uplift", hall.uplift * moment, model.resistance(uplift=True))
    N_b_Rd = strut_resistance(purlin, hall.bay, hall.f_y)
    if model.restraint().holds_bending:  # it can still bend upright, or twist about its top flange
        c, i_0 = purlin.h / 2, eurocode.polar_radius(purlin.A, purlin.I_y, purlin.I_z, purlin.h / 2)
        N_cr_T = eurocode.torsional_force(purlin.I_t, purlin.I_w + purlin.I_z * c**2, i_0, hall.bay)
        N_cr = min(N_cr_T, eurocode.euler_force(purlin.I_y, hall.bay))
        N_b_Rd = eurocode.buckling_resistance(purlin.A, hall.f_y, N_cr, purlin.curve())
    both = Check(
        "worse bending, with compression", max(down.utilisation, up.utilisation) + N / N_b_Rd, 1.0
    )
    return [
        MemberCheck(name, down, "kNm", "6.3.2.2, BB.2"),
        MemberCheck(name, up, "kNm", "6.3.2.2, BB.2"),
        MemberCheck(name, both, "", "M/M_b,Rd + N/N_b,Rd: a simple sum, not 6.3.3"),
    ]


def _uplift_check(hall: Hall, N_Ed: float) -> MemberCheck:
    """The bottom chord as a strut between its holds, unless the whole roof buckles sooner.

    N_Ed is from uplift alone. The wind that causes it adds more: the bracing's chord forces turn
    at the ridge, and so lift one truss of the braced bay.
    """
    chord, holds = section(hall.bottom_chord), [0, *hall.vertical_nodes, hall.panels]
    L_cr = hall.spacing * max(after - before for before, after in pairwise(holds))
    P, wind = -hall.uplift * hall.spacing * hall.bay, nodal_loads(hall.wind_on_bracing, hall.panels)
    try:
        lifted = hall.braced_unit.analyse(P, wind=wind, warn=False)
    except InstabilityError:
        N_b_Rd, basis = 0.0, "the roof is unstable under uplift"
    else:
        N_Ed = max(N_Ed, float(-lifted.bottom.min()))
        N_cr = min(
            eurocode.euler_force(chord.I_z, L_cr),
            eurocode.euler_force(chord.I_min, hall.spacing),
            lifted.frame.critical_factor * N_Ed,
        )
        N_b_Rd = eurocode.buckling_resistance(chord.A, hall.f_y, N_cr, chord.curve())
        basis = f"6.3.1, N_cr = {N_cr / 1000:.1f} kN"
    return MemberCheck(
        f"bottom chord {chord.name}", Check("buckling under uplift", N_Ed, N_b_Rd), "kN", basis
    )


def check_roof(hall: Hall) -> list[MemberCheck]:
    """Purlins, roof bracing, trusses and vertical bracing."""
    code, reference = by_method(hall, "code"), by_method(hall, "spatial")
    r, a, bottom = reference.spatial, hall.spacing, section(hall.bottom_chord)
    assert r is not None
    lifted = -hall.uplift / hall.roof_load  # uplift reverses the forces from the roof load
    slope = hypot(a, 2 * (hall.depth_at_ridge - hall.depth_at_eaves) / hall.panels)
    diagonals = np.append(code.diagonals, reference.diagonals)
    stress = float((r.bottom / bottom.A + r.bottom_bending).max())
    # Where an end bay has no bracing, its purlins bring the gable's wind to one.
    passed_on = (
        0.0 if {1, hall.bays} <= set(hall.braced_bays) else hall.wind_on_bracing / hall.panels
    )
    checks = [
        *_purlin_checks(hall, max(code.purlin, reference.purlin, passed_on)),
        _bars(
            hall, "roof diagonal", hall.roof_diagonal, diagonals, hall.roof_bracing.diagonal_length
        ),
        _bars(hall, "top chord", hall.top_chord, np.append(r.top, -code.top_chord), slope),
        MemberCheck(
            f"bottom chord {bottom.name}",
            Check("tension with sideways bending", stress, hall.f_y),
            "MPa",
            "6.2.1, elastic",
        ),
    ]
    if hall.uplift and r.bottom.max() > 1:
        checks.append(_uplift_check(hall, float(-lifted * r.bottom.max())))
    for member, forces, L in (
        ("truss diagonal", r.web, hypot(a, hall.depth_at_ridge)),
        ("post", r.posts, hall.depth_at_ridge),
    ):
        checks.append(_bars(hall, member, hall.web_members, np.append(forces, lifted * forces), L))
    if hall.vertical_nodes:
        # The strut of a K, and the ties, are free sideways over the whole bay.
        largest = -np.abs(r.vertical).max(keepdims=True)
        checks.append(
            _bars(
                hall,
                "vertical bracing",
                hall.vertical_bars,
                largest,
                max(hall.bay, hypot(hall.bay / 2, hall.depth_at_ridge)),
            )
        )
    beyond = Check("within the limits of the theory", 1.0, 0.0)
    return checks + [MemberCheck("spatial analysis", beyond, "", text) for text in r.frame.cautions]


def wall_loads(hall: Hall) -> tuple[float, float]:
    """The compression in each column, and the horizontal force on one side wall's bracing."""
    N_Ed, columns = hall.roof_load * hall.bay * hall.span / 2, hall.bays + 1
    H_phi = eurocode.sway_force(eurocode.sway_imperfection(hall.height, columns), columns * N_Ed)
    return N_Ed, hall.hall_wind.at_roof / 2 + H_phi


def check_wall(hall: Hall) -> list[MemberCheck]:
    """One braced bay in each side wall."""
    wall, (N_Ed, F) = hall.wall_bracing, wall_loads(hall)
    forces = wall.solve(F)
    alpha_cr = eurocode.sway_critical_factor(F, (hall.bays + 1) * N_Ed, hall.height, forces.sway)
    return [
        _bars(
            hall,
            "wall diagonal",
            hall.wall_diagonal,
            forces.diagonals + wall.squeeze(N_Ed),
            wall.diagonal_length,
        ),
        _bars(hall, "eaves strut", hall.eaves_strut, np.array([-F]), hall.bay),
        _bars(hall, "column", hall.column, forces.columns - N_Ed, hall.height),
        MemberCheck(
            "side wall", Check("first order is enough: 10/α_cr", 10.0, alpha_cr), "", "5.2.1"
        ),
    ]


@dataclass(frozen=True)
class Candidate:
    """A roof diagonal's utilisation by each method: infinite if unstable, None if not reached."""

    section: Section
    by_code: float
    in_space: float | None

    @property
    def passes(self) -> bool:
        return self.in_space is not None and self.in_space <= 1


def lightest_diagonal(hall: Hall, kind: str | None = None) -> list[Candidate]:
    """Try a family of sections, lightest first, with the whole analysis redone for each.

    `kind` is the hall's own family unless given. The list ends with the first that passes, if any.
    """

    def utilisation(trial: Hall, method: str) -> float:
        try:
            forces = by_method(trial, method).diagonals
        except InstabilityError:
            return np.inf
        return check_bars(
            section(trial.roof_diagonal), forces, trial.roof_bracing.diagonal_length, hall.f_y
        ).utilisation

    tried = []
    for bar in family(kind or section(hall.roof_diagonal).family):
        trial = replace(hall, roof_diagonal=bar.name)
        by_code = utilisation(trial, "code")
        tried.append(
            Candidate(bar, by_code, utilisation(trial, "spatial") if by_code <= 1 else None)
        )
        if tried[-1].passes:
            break
    return tried
