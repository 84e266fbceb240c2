"""How a member buckles: about each of its axes as a strut, and sideways as a beam."""

from math import inf, sqrt
from typing import NamedTuple

from bracing_lib import eurocode
from bracing_lib.models._members.check import Working
from bracing_lib.models._members.classes import CHANNELS, I_SECTIONS, TIES, TUBES, working_area
from bracing_lib.sections import Section

# The factors of M_cr for a uniform load on a simple span.
C_1, C_2 = 1.127, 0.454


class Critical(NamedTuple):
    """An elastic critical force or moment, with the steps that gave it."""

    value: float
    working: Working


CANNOT_TWIST = Critical(inf, Working())


class Buckling(NamedTuple):
    """A strut's resistance about one axis, with the steps that gave it."""

    N_b_Rd: float
    slenderness: float
    working: Working


def flexural_force(I: float, L_cr: float, name: str) -> Critical:
    """Euler's force, which the working calls `name`."""
    working = Working()
    return Critical(working.step(eurocode.euler_force, I, L_cr, name=name), working)


def critical_forces(section: Section, L_y: float, L_z: float) -> tuple[Critical, Critical]:
    """N_cr about y and about z; the second is lowered if a mode with twist comes first."""
    if section.family in ("CHS", "SHS", "RD") and L_y == L_z:  # both axes are alike
        either = flexural_force(section.I_y, L_y, "N_cr")
        return either, either
    about_y = flexural_force(section.I_y, L_y, "N_cr_y")
    if section.family == "L":
        return about_y, flexural_force(section.I_v, L_z, "N_cr_v")
    about_z = flexural_force(section.I_z, L_z, "N_cr_z")
    if section.family in (*I_SECTIONS, *TUBES, *TIES):
        return about_y, about_z
    about_symmetry_axis = about_y if section.family in CHANNELS else about_z
    working = Working(about_symmetry_axis.working)
    i_0 = working.step(eurocode.polar_radius, section.A, section.I_y, section.I_z, section.y_s)
    N_cr_T = working.step(eurocode.torsional_force, section.I_t, section.I_w, i_0, L_z)
    N_cr_TF = working.step(
        eurocode.torsional_flexural_force, about_symmetry_axis.value, N_cr_T, section.y_s, i_0
    )
    return about_y, (Critical(N_cr_TF, working) if N_cr_TF < about_z.value else about_z)


def critical_moment(section: Section, L: float, z_g: float = 0.0) -> Critical:
    """M_cr of a simple span L with a uniform load, z_g above the shear centre."""
    if section.family not in (*I_SECTIONS, *CHANNELS):
        return CANNOT_TWIST
    working = Working()
    M_cr = working.step(eurocode.critical_moment, section.I_z, section.I_t, section.I_w, L, C_1, C_2, z_g)
    return Critical(M_cr, working)


def buckling_resistances(
    section: Section, f_y: float, its_class: int, N_cr: tuple[Critical, Critical]
) -> tuple[Buckling, Buckling]:
    """About y and about z. `its_class` is the section's, from 1 to 4."""
    for_area = Working()
    A = working_area(section, f_y, its_class, for_area)
    N_cr_y, N_cr_z = N_cr

    def about(axis: str, critical: Critical, name: str) -> Buckling:
        working = Working([*for_area, *critical.working])
        curve = section.curve(axis, f_y)
        N_b_Rd = working.step(eurocode.buckling_resistance, A, f_y, critical.value, curve, name=name)
        return Buckling(N_b_Rd, sqrt(A * f_y / critical.value), working)

    if N_cr_y is N_cr_z:
        either = about("y", N_cr_y, "N_b_Rd")
        return either, either
    if section.family != "L":
        return about("y", N_cr_y, "N_b_y_Rd"), about("z", N_cr_z, "N_b_z_Rd")

    # BB.1.2 counts on stiff ends, which a gusset may not give; so take no more than with pins.
    weakest = about("z", N_cr_z, "N_b_Rd")
    working = Working([*for_area, *N_cr_y.working, *N_cr_z.working])
    by_one_leg = working.step(eurocode.angle_buckling_resistance, A, f_y, N_cr_z.value, N_cr_y.value)
    if by_one_leg < weakest.N_b_Rd:
        weakest = Buckling(by_one_leg, weakest.slenderness, working)
    return weakest._replace(slenderness=sqrt(A * f_y / N_cr_y.value)), weakest


def lateral_resistance(section: Section, W_y: float, f_y: float, M_cr: Critical, working: Working) -> float:
    """M_b,Rd by the general method of 6.3.2.2. Its steps are added to `working`."""
    working.extend(M_cr.working)
    chi_LT = 1.0
    if M_cr.value < inf:
        lambda_LT = working.step(eurocode.slenderness_LT, W_y, f_y, M_cr.value)
        chi_LT = working.step(eurocode.chi_LT_general, lambda_LT, _lateral_curve(section))
    return working.step(eurocode.bending_resistance, chi_LT, W_y, f_y)


def _lateral_curve(section: Section) -> str:
    """By Table 6.4."""
    if section.family in CHANNELS:
        return "d"
    return "a" if section.h / section.b <= 2 else "b"
