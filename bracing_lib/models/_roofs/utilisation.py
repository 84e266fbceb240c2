"""Utilisation of a roof's trusses, by formulas (7) and (8) of Gremza and Zamorowski (2021)."""

from math import hypot

import numpy as np

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib.models._roofs.spatial_roof import RoofResult, SpatialRoof
from bracing_lib.models._roofs.steelwork import LOCAL_BOW, Built
from bracing_lib.sections import Section, section


def _peak_stress(shape: Section, N: float, moments: Floats, flange_up: bool) -> float:
    M_y, sideways = moments[:, 0], np.abs(moments[:, 1]) / shape.W_el_z
    if shape.family != "T":
        return float((abs(N) / shape.A + np.abs(M_y) / shape.W_el_y + sideways).max())
    # A tee: the tip of the stem feels only M_y, and the tips of the flange feel both.
    stem = M_y / shape.W_el_y * (1 if flange_up else -1)
    flange = -stem * (shape.h * shape.W_el_y / shape.I_y - 1)
    return float(np.maximum(np.abs(N / shape.A + stem), np.abs(N / shape.A + flange) + sideways).max())


def truss_utilisation(
    roof: SpatialRoof, result: RoofResult, web: Section, f_y: float, bowed: bool
) -> dict[str, Floats]:
    """The "top", "bottom", "web" and "posts" of the trusses, the worst truss for each member.

    If the analysis was of second order and `bowed` (it had local bows), all members are checked
    by stress, (8). Otherwise compressed members are checked for buckling with curve c, (7).
    """
    check.stress(f_y=f_y)
    girder, frame = roof.girder, result.frame
    a, depths = girder.span / girder.panels, girder.depths.tolist()

    def buckling(shape: Section, N: float, L: float) -> float:
        return -N / eurocode.buckling_resistance(shape.A, f_y, eurocode.euler_force(shape.I_min, L), "c")

    def chord(shape: Section, member: int, L: float, flange_up: bool) -> float:
        N = frame.forces[member]
        if N < -1 and not bowed and flange_up:
            return buckling(shape, N, L)
        return _peak_stress(shape, N, frame.moments(member), flange_up) / f_y

    def bar(member: int, L: float, has_bow: bool) -> float:
        N = frame.forces[member]
        if N < 0 and not has_bow:
            return buckling(web, N, L)
        bow = has_bow * LOCAL_BOW * L / (1 + N / eurocode.euler_force(web.I_min, L))
        return abs(N) * (1 / web.A + bow / web.W_el_y) / f_y

    def bottom(truss: Built, panel: int) -> float:
        return chord(lower, truss.bottom[panel], a, flange_up=False) if panel in truss.bottom else 0.0

    upper, lower = section(girder.top_chord), section(girder.bottom_chord)
    slope, ends = hypot(a, depths[1] - depths[0]), girder.diagonal_ends
    found = {
        "top": [[chord(upper, m, slope, flange_up=True) for m in t.top] for t in result.model.girders],
        "bottom": [[bottom(t, i) for i in range(girder.panels)] for t in result.model.girders],
        "web": [
            [bar(m, hypot(a, depths[top]), has_bow=False) for m, (top, _) in zip(t.diagonals, ends)]
            for t in result.model.girders
        ],
        "posts": [
            [bar(m, h, has_bow=bowed) for m, h in zip(t.posts, depths[1:])] for t in result.model.girders
        ],
    }
    return {name: np.max(values, axis=0) for name, values in found.items()}
