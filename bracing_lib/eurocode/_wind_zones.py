"""Pressure coefficients c_pe,10 for wind along a ridge. A positive one pushes, and a negative one sucks."""

from math import degrees

import numpy as np

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError

# Table 7.1, for each h/d.
_WALL_SHAPES = (0.25, 1, 5)
_WALLS = {
    "A": (-1.2, -1.2, -1.2),
    "B": (-0.8, -0.8, -0.8),
    "C": (-0.5, -0.5, -0.5),
    "D": (0.7, 0.8, 0.8),
    "E": (-0.3, -0.5, -0.7),
}
# Table 7.2, with sharp eaves. Zone I may also have +0.2.
_FLAT_ROOF = {"F": -1.8, "G": -1.2, "H": -0.7, "I": -0.2}
# Table 7.4b, for each pitch in degrees.
_PITCHES = (5, 15, 30)
_PITCHED_ROOF = {
    "F": (-1.6, -1.3, -1.1),
    "G": (-1.3, -1.3, -1.4),
    "H": (-0.7, -0.6, -0.8),
    "I": (-0.6, -0.5, -0.5),
}


def zone_length(b: float, h: float) -> float:
    """Length e, from which the zones are measured.

    EN 1991-1-4:2005, 7.2.2, Figure 7.5

    Args:
        b: the building's width across the wind, in mm.
        h: its height, in mm.
    """
    check.length(b=b, h=h)
    e = min(b, 2 * h)  # mm
    return e


def wall_coefficients(h: float, d: float) -> dict[str, float]:
    """Coefficients of the side walls' zones A to C, the windward wall D and the leeward wall E.

    EN 1991-1-4:2005, 7.2.2, Table 7.1

    Args:
        h: the building's height, in mm.
        d: its length along the wind, in mm.
    """
    check.length(h=h, d=d)
    if h / d > _WALL_SHAPES[-1]:
        raise InputError(
            f"The building is {h / d:.3g} times as high as it is long; the table of pressures stops at 5"
        )
    return {zone: float(np.interp(h / d, _WALL_SHAPES, row)) for zone, row in _WALLS.items()}


def roof_coefficients(pitch: float, pressing: bool = False) -> dict[str, float]:
    """Coefficients of the zones F to I of a duo-pitch roof, for wind along its ridge.

    EN 1991-1-4:2005, 7.2.3, Table 7.2, and 7.2.5, Table 7.4b

    Args:
        pitch: the slope, in radians, up to 30°. Below 5° the roof counts as flat.
        pressing: zone I of a flat roof may suck or press, and both must be tried.
    """
    check.not_negative(pitch=pitch)
    angle = round(degrees(pitch), 6)
    if angle > _PITCHES[-1]:
        raise InputError(
            f"The roof's pitch is {angle:.3g}°; the workbook's tables of wind and snow stop at {_PITCHES[-1]}°"
        )
    if angle < _PITCHES[0]:
        return _FLAT_ROOF | {"I": 0.2} if pressing else dict(_FLAT_ROOF)
    return {zone: float(np.interp(angle, _PITCHES, row)) for zone, row in _PITCHED_ROOF.items()}


def inside_coefficient(c_pe: float, ratio: float = 3.0) -> float:
    """Coefficient c_pi inside a building with a dominant opening.

    EN 1991-1-4:2005, 7.2.9(5), (7.1) and (7.2)

    Args:
        c_pe: the coefficient outside, at the opening.
        ratio: the area of the openings in that face, over that in all the others; at least 2.
    """
    check.between(-3, 3, c_pe=c_pe)
    check.between(2, float("inf"), ratio=ratio)
    c_pi = min(0.75 + 0.15 * (ratio - 2), 0.9) * c_pe
    return c_pi
