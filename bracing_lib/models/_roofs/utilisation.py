"""Utilisation of a roof's trusses, by formulas (7) and (8) of Gremza and Zamorowski (2021)."""

from math import hypot

import numpy as np

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib.models._roofs.spatial_roof import RoofResult, SpatialRoof
from bracing_lib.models._roofs.steelwork import LOCAL_BOW, GirderIndices
from bracing_lib.sections import Section, section


def peak_stress(shape: Section, N: float, moments: Floats, flange_up: bool) -> float:
    """The largest stress anywhere along a chord, from its force and its moments M_y and M_z."""
    M_y, M_z = moments.T
    axial, sideways = N / shape.A, np.abs(M_z) / shape.W_el_z
    if shape.family != "T":
        return float((abs(axial) + np.abs(M_y) / shape.W_el_y + sideways).max())
    # A tee: the tip of the stem feels only M_y, and the tips of the flange feel both.
    to_stem = shape.I_y / shape.W_el_y  # from the centroid
    in_stem = M_y / shape.W_el_y if flange_up else -M_y / shape.W_el_y
    in_flange = -in_stem * (shape.h - to_stem) / to_stem
    return float(np.maximum(np.abs(axial + in_stem), np.abs(axial + in_flange) + sideways).max())


def _by_buckling(shape: Section, N: float, L: float, f_y: float) -> float:
    """Formula (7), with curve c. N is negative."""
    return -N / eurocode.buckling_resistance(shape.A, f_y, eurocode.euler_force(shape.I_min, L), "c")


def _bar(shape: Section, N: float, L: float, f_y: float, has_bow: bool) -> float:
    if not has_bow:
        return _by_buckling(shape, N, L, f_y) if N < 0 else N / shape.A / f_y
    grown_bow = LOCAL_BOW * L / (1 + N / eurocode.euler_force(shape.I_min, L))
    return abs(N) * (1 / shape.A + grown_bow / shape.W_el_y) / f_y


def truss_utilisation(
    roof: SpatialRoof, result: RoofResult, web: Section, f_y: float, bowed: bool
) -> dict[str, Floats]:
    """The "top", "bottom", "web" and "posts" of the trusses, with the worst truss for each member.

    Args:
        roof: the trusses and their bracings.
        result: from analysing that roof.
        web: the section of the posts and the diagonals.
        f_y: the yield strength, in MPa.
        bowed: the analysis was of second order and had local bows, so that members are checked by
            stress, (8). Otherwise compressed members are checked for buckling, (7).
    """
    check.stress(f_y=f_y)
    girder, frame = roof.girder, result.frame
    N, depths = frame.forces, girder.depths.tolist()
    upper, lower = section(girder.top_chord), section(girder.bottom_chord)
    panel = girder.span / girder.panels
    slope_length = hypot(panel, depths[1] - depths[0])
    diagonal_lengths = [hypot(panel, depths[top]) for top, _ in girder.diagonal_ends]

    def top_chord(member: int) -> float:
        if N[member] < -1 and not bowed:
            return _by_buckling(upper, N[member], slope_length, f_y)
        return peak_stress(upper, N[member], frame.moments(member), flange_up=True) / f_y

    def bottom_chord(member: int | None) -> float:
        if member is None:  # the chord stops short of this panel
            return 0.0
        return peak_stress(lower, N[member], frame.moments(member), flange_up=False) / f_y

    def of_one(truss: GirderIndices) -> dict[str, list[float]]:
        return {
            "top": [top_chord(member) for member in truss.top],
            "bottom": [bottom_chord(truss.bottom.get(i)) for i in range(girder.panels)],
            "web": [
                _bar(web, N[i], L, f_y, has_bow=False) for i, L in zip(truss.diagonals, diagonal_lengths)
            ],
            "posts": [_bar(web, N[i], L, f_y, has_bow=bowed) for i, L in zip(truss.posts, depths[1:])],
        }

    by_truss = [of_one(truss) for truss in result.model.girders]
    return {name: np.max([each[name] for each in by_truss], axis=0) for name in by_truss[0]}
