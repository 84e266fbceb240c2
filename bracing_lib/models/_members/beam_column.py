"""A member in compression and bending, by 6.3.3 and Annex B.

The clause is written for doubly symmetric sections. The others get its elastic factors here.
"""

from collections.abc import Callable
from math import inf, sqrt

from bracing_lib import eurocode
from bracing_lib.models._members.check import Check, Working, worst
from bracing_lib.models._members.classes import CHANNELS, CLASS_4, I_SECTIONS, TUBES, moduli, section_class
from bracing_lib.sections import Section

_C_M = 0.95  # a uniform load on a simple span


def critical_forces(section: Section, L_y: float, L_z: float, working: Working) -> tuple[float, float]:
    """N_cr about y and about z; the second is lowered if a mode with twist comes first."""
    N_cr_y = working(eurocode.euler_force, section.I_y, L_y, name="N_cr_y")
    if section.family == "L":
        return N_cr_y, working(eurocode.euler_force, section.I_v, L_z, name="N_cr_v")
    N_cr_z = working(eurocode.euler_force, section.I_z, L_z, name="N_cr_z")
    if section.family in (*I_SECTIONS, *TUBES, "RD"):
        return N_cr_y, N_cr_z
    i_0 = working(eurocode.polar_radius, section.A, section.I_y, section.I_z, section.y_s)
    N_cr_T = working(eurocode.torsional_force, section.I_t, section.I_w, i_0, L_z)
    coupled = N_cr_z if section.family in ("T", "2L") else N_cr_y  # about the axis of symmetry
    N_cr_TF = working(eurocode.torsional_flexural_force, coupled, N_cr_T, section.y_s, i_0)
    return N_cr_y, min(N_cr_z, N_cr_TF)


def buckling_resistances(
    section: Section, f_y: float, N_cr: tuple[float, float], working: Working
) -> tuple[float, float]:
    """N_b,Rd about y and about z."""
    if section.family == "L":
        # BB.1.2 counts on stiff ends, which a gusset may not give; so take no more than with pins.
        pinned = working(eurocode.buckling_resistance, section.A, f_y, N_cr[1], "b")
        by_one_leg = working(eurocode.angle_buckling_resistance, section.A, f_y, N_cr[1], N_cr[0])
        N_b_Rd = min(pinned, by_one_leg)
        return N_b_Rd, N_b_Rd
    about_y, about_z = (
        working(
            eurocode.buckling_resistance,
            section.A,
            f_y,
            force,
            section.curve(axis, f_y),
            name=f"N_b_{axis}_Rd",
        )
        for axis, force in zip("yz", N_cr)
    )
    return about_y, about_z


def lateral_resistance(section: Section, W_y: float, f_y: float, M_cr: float, working: Working) -> float:
    """M_b,Rd by the general method of 6.3.2.2."""
    chi_LT = 1.0
    if M_cr < inf:
        curve = "a" if section.h / section.b <= 2 else "b"
        lambda_LT = working(eurocode.slenderness_LT, W_y, f_y, M_cr)
        chi_LT = working(eurocode.chi_LT_general, lambda_LT, "d" if section.family in CHANNELS else curve)
    return working(eurocode.bending_resistance, chi_LT, W_y, f_y)


def _factors(
    section: Section,
    plastic: bool,
    twists: bool,
    about_y: tuple[float, float],
    about_z: tuple[float, float],
    working: Working,
) -> tuple[tuple[float, float], tuple[float, float]]:
    """(k_yy, k_yz) and (k_zy, k_zz), from the slenderness and the n of each axis."""
    strong = eurocode.k_plastic if plastic else eurocode.k_elastic
    weak = eurocode.k_plastic_weak if plastic and section.family in I_SECTIONS else strong
    k_yy = working(strong, _C_M, *about_y, name="k_yy")
    k_zz = working(weak, _C_M, *about_z, name="k_zz")
    if twists:
        rule = eurocode.k_twisting_plastic if plastic else eurocode.k_twisting_elastic
        k_zy = working(rule, _C_M, *about_z)
    else:
        k_zy = (0.6 if plastic else 0.8) * k_yy
    return (k_yy, 0.6 * k_zz if plastic else k_zz), (k_zy, k_zz)


def check_beam_column(
    section: Section,
    f_y: float,
    N_Ed: float,
    moments: tuple[float, float],
    N_cr: tuple[float, float],
    M_cr: float,
    working: Working,
    is_beam: bool = False,
) -> Check:
    """The worst of (6.61), (6.62) and the cross-section. M_cr is infinite if it cannot twist.

    `moments` and N_cr are about y and z. A strut is classified in pure compression, a beam not.
    """
    grade = section_class(section, f_y, N_Ed if is_beam else None)
    left = CLASS_4 if grade == 4 else ""
    N_b_Rd = buckling_resistances(section, f_y, N_cr, working)
    if not any(moments):
        basis = f"{'6.3.1, BB.1.2' if section.family == 'L' else '6.3.1'}, class {grade}"
        return Check("buckling", N_Ed, min(N_b_Rd), basis=basis, left=left, working=tuple(working))

    plastic = grade <= 2 and section.family in (*I_SECTIONS, *TUBES)
    (M_y_Ed, M_z_Ed), (W_y, W_z), N_pl_Rd = moments, moduli(section, plastic), section.A * f_y
    M_b_Rd, M_y_Rd, M_z_Rd = (lateral_resistance(section, W_y, f_y, M_cr, working), W_y * f_y, W_z * f_y)
    about_y, about_z = (
        (sqrt(N_pl_Rd / critical), min(N_Ed / resistance, 1.0)) for critical, resistance in zip(N_cr, N_b_Rd)
    )
    factors = _factors(section, plastic, M_cr < inf, about_y, about_z, working)

    def outcome(clause: str, R_d: float, rule: Callable[..., float], *arguments: float) -> Check:
        own = Working(working)
        bending = own(rule, *arguments) - N_Ed / R_d
        return Check("buckling", N_Ed, R_d, bending, f"{clause}, class {grade}", left, tuple(own))

    checks = [
        outcome(clause, R_d, eurocode.member_interaction, N_Ed, R_d, k_y, M_y_Ed, M_b_Rd, k_z, M_z_Ed, M_z_Rd)
        for clause, R_d, (k_y, k_z) in zip(("6.3.3 (6.61)", "6.3.3 (6.62)"), N_b_Rd, factors)
    ]
    in_section = M_y_Ed, M_y_Rd, M_z_Ed, M_z_Rd
    a_web = min(1 - 2 * section.b * section.t_f / section.A, 0.5)
    if plastic and section.family in I_SECTIONS and N_Ed <= a_web * N_pl_Rd:
        exact = outcome("6.2.9.1", N_pl_Rd, eurocode.plastic_interaction, N_Ed / N_pl_Rd, a_web, *in_section)
        # Its squares make a failing section look worse than it is, so it only breaks a pass.
        is_decisive = not exact.passes and all(each.passes for each in checks)
        return exact if is_decisive else worst(*checks)
    return worst(
        *checks, outcome("6.2.1(7)", N_pl_Rd, eurocode.linear_interaction, N_Ed, N_pl_Rd, *in_section)
    )
