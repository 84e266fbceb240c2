"""The ends of a bar: a rod's thread, or the line of bolts that fix an angle or a flat.

The bolts are of grade 8.8, 2.5 holes apart, and far enough from the end not to tear it out.
"""

from math import inf

from bracing_lib import eurocode
from bracing_lib.models._members.check import Check, CheckKind, Working
from bracing_lib.models._members.classes import ANGLES
from bracing_lib.sections import Section

BOLTED_FAMILIES = (*ANGLES, "FL")
USUAL_BOLTS, _GRADE = 2, "8.8"
_PITCH = 2.5  # in diameters of a hole
# For a leg or a flat narrower than each width: the diameters of its bolts and of their holes.
_BOLT_SIZES = {50: (10, 11.0), 60: (12, 13.0), 75: (16, 18.0), 100: (20, 22.0), inf: (24, 26.0)}


def check_ends(section: Section, tension: float, compression: float, f_u: float) -> list[Check]:
    """Each way in which the ends can fail. Other sections are taken as welded, and have none."""
    if section.family == "RD":
        return [_check_thread(section, tension, f_u)]
    if section.family not in BOLTED_FAMILIES:
        return []
    return [check_net_section(section, tension, f_u), *check_bolts(section, max(tension, compression), f_u)]


def check_bolts(section: Section, N_Ed: float, f_u: float, bolts: int = USUAL_BOLTS) -> list[Check]:
    """In shear, and in bearing on the bar."""
    return [_check_shear(section, N_Ed, bolts), _check_bearing(section, N_Ed, f_u, bolts)]


def _bolt_and_hole(section: Section) -> tuple[int, float]:
    return next(size for width, size in _BOLT_SIZES.items() if section.h < width)


def _plies(section: Section) -> int:
    """A pair of angles has one on each side of the gusset."""
    return 2 if section.family == "2L" else 1


def _check_thread(rod: Section, N_Ed: float, f_u: float) -> Check:
    working = Working()
    size = eurocode.thread_size(rod.h)
    A_s = working.step(eurocode.stress_area, size)
    F_t_Rd = working.step(eurocode.thread_resistance, A_s, f_u)
    basis = f"EN 1993-1-8, 3.6.1(3), M{size}"
    return Check(
        "tension at the thread", N_Ed, F_t_Rd, basis=basis, working=tuple(working), kind=CheckKind.TENSION
    )


def check_net_section(section: Section, N_Ed: float, f_u: float, bolts: int = USUAL_BOLTS) -> Check:
    (_, d_0), working = _bolt_and_hole(section), Working()
    holed = _plies(section) * section.t_w
    if section.family == "FL":
        N_u_Rd, clause = working.step(eurocode.net_section_resistance, section.A, holed, d_0, f_u), "6.2.3"
    else:
        beta = eurocode.angle_factor(bolts, _PITCH * d_0, d_0)
        N_u_Rd = working.step(eurocode.bolted_angle_resistance, section.A, holed, d_0, f_u, beta)
        clause = "EN 1993-1-8, 3.10.3"
    basis = f"{clause}, {bolts} holes of {d_0:g} mm"
    return Check(
        "tension in the net section",
        N_Ed,
        N_u_Rd,
        basis=basis,
        working=tuple(working),
        kind=CheckKind.NET_SECTION,
    )


def _check_shear(section: Section, N_Ed: float, bolts: int) -> Check:
    (d, _), working = _bolt_and_hole(section), Working()
    F_v_Rd = working.step(eurocode.bolt_shear_resistance, d, _GRADE)
    N_Rd = working.step(eurocode.bolt_group_resistance, bolts * _plies(section), F_v_Rd)
    basis = f"EN 1993-1-8, Table 3.4, {bolts} M{d} {_GRADE}"
    return Check("shear in the bolts", N_Ed, N_Rd, basis=basis, working=tuple(working), kind=CheckKind.BOLTS)


def _check_bearing(section: Section, N_Ed: float, f_u: float, bolts: int) -> Check:
    (d, d_0), working = _bolt_and_hole(section), Working()
    free_width = section.h if section.family == "FL" else section.h - section.t_w
    k_1 = working.step(eurocode.edge_factor, free_width / 2, d_0)
    alpha_b = working.step(eurocode.pitch_factor, _PITCH * d_0, d_0)
    F_b_Rd = working.step(eurocode.bearing_resistance, k_1, alpha_b, f_u, d, _plies(section) * section.t_w)
    N_Rd = working.step(eurocode.bolt_group_resistance, bolts, F_b_Rd)
    basis = f"EN 1993-1-8, Table 3.4, {bolts} M{d}"
    return Check(
        "bearing at the bolts", N_Ed, N_Rd, basis=basis, working=tuple(working), kind=CheckKind.BOLTS
    )
