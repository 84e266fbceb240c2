"""Checks of single pin-ended bars: ties and struts."""

from dataclasses import replace
from math import inf

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib.models._members.beam_column import buckling_resistances, check_beam_column, critical_forces
from bracing_lib.models._members.check import Check, Working, worst
from bracing_lib.models._members.classes import CHANNELS, I_SECTIONS, moduli
from bracing_lib.sections import Section

_GAMMA_G = 1.35
_HOLES = {50: 11.0, 60: 13.0, 75: 18.0, 100: 22.0, inf: 26.0}  # in an angle's leg under each width


def strut_resistance(section: Section, L_cr: float, f_y: float) -> float:
    """Buckling resistance in the weakest mode, for a section of class 1 to 3."""
    check.instance(Section, section=section)
    N_cr = critical_forces(section, L_cr, L_cr, Working())
    return min(buckling_resistances(section, f_y, N_cr, Working()))


def weight_moment(section: Section, length: float, on_plan: float) -> float:
    """The design moment from a bar's own weight. `on_plan` is its length seen from above."""
    return _GAMMA_G * eurocode.UNIT_WEIGHT * section.A * length * on_plan / 8


def check_tie(
    section: Section, N_Ed: float, f_y: float, f_u: float | None = None, M_Ed: float = 0.0
) -> Check:
    """The gross section; and with f_u a rod's thread, or an angle's two bolts in one leg."""
    working = Working()
    N_t_Rd = working(eurocode.tension_resistance, section.A, f_y)
    bending = 0.0
    if M_Ed and section.family != "RD":  # a rod hangs like a cable
        M_y_Rd, M_z_Rd = (W * f_y for W in moduli(section, plastic=False))
        bending = (
            working(eurocode.linear_interaction, N_Ed, N_t_Rd, M_Ed, M_y_Rd, 0.0, M_z_Rd) - N_Ed / N_t_Rd
        )
    name, basis = ("tension with own weight", "6.2.1(7)") if bending else ("tension", "6.2.3")
    gross = Check(name, N_Ed, N_t_Rd, bending, basis, working=tuple(working))
    if f_u is None or section.family not in ("RD", "L", "2L"):
        return gross
    if section.family == "RD":
        size = eurocode.thread_size(section.h)
        R_d = working(eurocode.thread_resistance, working(eurocode.stress_area, size), f_u)
        name, basis = "tension at the thread", f"EN 1993-1-8, 3.6.1(3), M{size}"
    else:
        d_0 = next(hole for width, hole in _HOLES.items() if section.h < width)
        holed = section.t_w * (2 if section.family == "2L" else 1)
        R_d = working(eurocode.bolted_angle_resistance, section.A, holed, d_0, f_u)
        name, basis = "tension at the bolts", f"EN 1993-1-8, 3.10.3, two holes of {d_0:g} mm"
    return worst(Check(name, N_Ed, R_d, basis=basis, working=tuple(working)), gross)


def check_strut(section: Section, N_Ed: float, L_cr: float, f_y: float, M_Ed: float = 0.0) -> Check:
    """A compression N_Ed, with the moment M_Ed from the bar's own weight."""
    working, M_cr = Working(), inf
    N_cr = critical_forces(section, L_cr, L_cr, working)
    if M_Ed and section.family in (*I_SECTIONS, *CHANNELS):
        M_cr = working(eurocode.critical_moment, section.I_z, section.I_t, section.I_w, L_cr, 1.127)
    found = check_beam_column(section, f_y, N_Ed, (M_Ed, 0.0), N_cr, M_cr, working)
    name = "buckling with own weight" if M_Ed else "buckling"
    return replace(found, name=name, basis=f"{found.basis}, L_cr = {L_cr / 1000:.2f} m")


def check_bars(
    section: Section,
    forces: ArrayLike,
    L_cr: float,
    f_y: float,
    f_u: float | None = None,
    on_plan: float = 0.0,
) -> Check:
    """The worst check of equal bars that carry `forces`.

    With f_u their ends are checked too, and with their length `on_plan` they carry their own weight.
    """
    check.instance(Section, section=section)
    check.not_negative(on_plan=on_plan)
    N = check.numbers("forces", np.ravel(forces))
    M_Ed = weight_moment(section, L_cr, on_plan) if section.family != "C" else 0.0
    tie = check_tie(section, float(N.max(initial=0)), f_y, f_u, M_Ed)
    if N.min(initial=0) == 0:
        return tie
    return worst(tie, check_strut(section, float(-N.min()), L_cr, f_y, M_Ed))
