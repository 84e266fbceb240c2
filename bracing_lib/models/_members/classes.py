"""The class of a whole section, and the area and the moduli that it may use."""

from math import isnan
from typing import NamedTuple

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib.models._members.check import Check, Working, verifying, with_unchecked
from bracing_lib.models._members.limit_states import LimitState
from bracing_lib.sections import Section

I_SECTIONS = ("IPE", "HEA", "HEB")
CHANNELS = ("UPE", "UPN")
TUBES = ("CHS", "SHS", "RHS")
ANGLES = ("L", "2L")
TIES = ("RD", "FL")  # solid, and too slender to push
CLASS_4 = "class 4: its thin plates buckle first, which needs EN 1993-1-5; choose a thicker section"


class _Plates(NamedTuple):
    """Equal flat parts of a section. An outstand has one free edge."""

    how_many: int
    width: float
    t: float
    is_outstand: bool


def _plates(section: Section) -> list[_Plates]:
    """With the widths of EN 1993-1-1, Table 5.2."""
    kind, h, b, t_w, t_f, r = section.family, section.h, section.b, section.t_w, section.t_f, section.r
    if kind in ANGLES:
        return [_Plates(2 if kind == "L" else 4, h, t_w, is_outstand=True)]
    if kind == "SHS":
        return [_Plates(4, h - 3 * t_w, t_w, is_outstand=False)]
    if kind == "RHS":
        return [_Plates(2, side - 3 * t_w, t_w, is_outstand=False) for side in (h, b)]
    web = _Plates(1, h - 2 * (t_f + r), t_w, is_outstand=False)
    if kind in CHANNELS:
        return [web, _Plates(2, b - t_w - r, t_f, is_outstand=True)]
    half_flange = (b - t_w) / 2 - r
    if kind == "T":
        return [
            _Plates(1, h - t_f - r, t_w, is_outstand=True),
            _Plates(2, half_flange, t_f, is_outstand=True),
        ]
    return [web, _Plates(4, half_flange, t_f, is_outstand=True)]


def section_class(section: Section, f_y: float, N_Ed: float | None = None) -> int:
    """The class of a section, from 1 to 4, by EN 1993-1-1, Table 5.2.

    Args:
        section: from `sections.section`.
        f_y: the yield strength, in MPa.
        N_Ed: None for pure compression. For bending about y, the compression that goes with it, in N.
    """
    check.instance(Section, section=section)
    if section.family in TIES or isnan(
        section.t_w
    ):  # solid; or the lecture's channel, which it calls class 1
        return 1
    if section.family == "CHS":
        return eurocode.tube_class(section.h / section.t_w, f_y)
    if section.family in ANGLES:
        return eurocode.angle_class(section.h / section.t_w, f_y)
    return max(_plate_class(section, plate, f_y, N_Ed) for plate in _plates(section))


def _plate_class(section: Section, plate: _Plates, f_y: float, N_Ed: float | None) -> int:
    c_over_t = plate.width / plate.t
    if plate.is_outstand:
        return eurocode.outstand_class(c_over_t, f_y)
    if N_Ed is None or section.family in TUBES:
        return eurocode.web_class(c_over_t, f_y)
    alpha = min(0.5 * (1 + N_Ed / (plate.width * plate.t * f_y)), 1.0)
    psi = min(2 * N_Ed / (section.A * f_y) - 1, 1.0)
    return eurocode.web_class(c_over_t, f_y, alpha, psi)


def of_class(found: Check, its_class: int) -> Check:
    """Up to class 3 a plate yields before it buckles. For class 4, local buckling is left."""
    if its_class == 4:
        return with_unchecked(found, LimitState.LOCAL_BUCKLING, CLASS_4)
    return verifying(found, LimitState.LOCAL_BUCKLING)


def working_area(section: Section, f_y: float, its_class: int, working: Working) -> float:
    """The area that resists compression: for class 4, what the buckled plates leave.

    A circular tube has no plates, and keeps its whole area. The shift of the centroid is not counted.
    """
    area = section.A
    if its_class < 4 or section.family == "CHS":
        return area
    for plate in _plates(section):
        factor = eurocode.outstand_plate_factor if plate.is_outstand else eurocode.internal_plate_factor
        if factor(plate.width, plate.t, f_y) < 1:
            rho = working.step(factor, plate.width, plate.t, f_y)
            area = working.step(eurocode.effective_area, area, plate.how_many, rho, plate.width, plate.t)
    return area


def moduli(section: Section, plastic: bool) -> tuple[float, float]:
    """W_y and W_z. A single angle bends about its slanting axes, which adds a quarter to its stress."""
    if plastic:
        return section.W_pl_y, section.W_pl_z
    share = 0.8 if section.family == "L" else 1.0
    return share * section.W_el_y, share * section.W_el_z
