"""The class of a whole section, and the section moduli that it may use."""

from math import isnan

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib.sections import Section

I_SECTIONS, CHANNELS, TUBES = ("IPE", "HEA", "HEB"), ("UPE", "UPN"), ("CHS", "SHS", "RHS")
CLASS_4 = "class 4: its thin plates buckle first, which needs EN 1993-1-5; choose a thicker section"


def section_class(section: Section, f_y: float, N_Ed: float | None = None) -> int:
    """The class in pure compression; or in bending about y, with a compression N_Ed, if given."""
    check.instance(Section, section=section)
    kind, h, b, t_w, t_f, r = (getattr(section, n) for n in ("family", "h", "b", "t_w", "t_f", "r"))
    if kind == "RD" or isnan(t_w):  # solid; or the lecture's channel, which it calls class 1
        return 1
    if kind == "CHS":
        return eurocode.tube_class(h / t_w, f_y)
    if kind in ("L", "2L"):
        return eurocode.angle_class(h / t_w, f_y)
    if kind in TUBES:
        return eurocode.web_class(max(h, b) / t_w - 3, f_y)
    outstand = b - t_w - r if kind in CHANNELS else (b - t_w) / 2 - r
    flange = eurocode.outstand_class(outstand / t_f, f_y)
    if kind == "T":
        return max(flange, eurocode.outstand_class((h - t_f - r) / t_w, f_y))
    c, alpha, psi = h - 2 * (t_f + r), 1.0, 1.0
    if N_Ed is not None:
        alpha = min(0.5 * (1 + N_Ed / (c * t_w * f_y)), 1.0)
        psi = min(2 * N_Ed / (section.A * f_y) - 1, 1.0)
    return max(flange, eurocode.web_class(c / t_w, f_y, alpha, psi))


def moduli(section: Section, plastic: bool) -> tuple[float, float]:
    """W_y and W_z. A single angle bends about its slanting axes, which adds a quarter to its stress."""
    if plastic:
        return section.W_pl_y, section.W_pl_z
    share = 0.8 if section.family == "L" else 1.0
    return share * section.W_el_y, share * section.W_el_z
