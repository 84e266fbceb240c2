"""The tables against sectionproperties' analysis of their dimensions, and against printed values."""

import random
import re
from math import atan, degrees, hypot

import numpy as np
import pytest
from pytest import approx
from sectionproperties.analysis import Section
from sectionproperties.pre import library
from shapely.geometry.polygon import orient

from bracing_lib.sections import family, section

I_SECTIONS, BOXES = ["IPE", "HEA", "HEB"], ["SHS", "RHS", "SHS CF", "RHS CF"]
FAMILIES = [*I_SECTIONS, *BOXES, "CHS", "CHS CF", "RD", "T", "L", "2L", "UPE", "UPN"]


def drawn(s, arcs=16):
    """The outline; of a pair, that of the angle to the right of the z axis."""
    t = s.t_w
    if s.family == "CHS":
        return library.circular_hollow_section(s.h, t, 96)
    if s.family == "RD":
        return library.circular_section(s.h, 96)
    if s.family in ("SHS", "RHS"):
        outer, inner = (2, 1) if t <= 6 else (2.5, 1.5) if t <= 10 else (3, 2)
        outer, inner = (outer, inner) if s.cold_formed else (1.5, 1)
        assert s.r == approx(outer * t)
        return library.rectangular_hollow_section(s.h, s.b, t, s.r, arcs, r_in=inner * t)
    if s.family == "T":
        return library.tee_section(s.h, s.b, s.t_f, t, s.r, arcs)
    if s.family in ("L", "2L"):
        return library.angle_section(s.h, s.h, t, s.r, s.r / 2, arcs)
    if s.family == "UPE":
        return library.channel_section(s.h, s.b, s.t_f, t, s.r, arcs)
    if s.family == "UPN":  # up to UPN 300, t_f is at b/2, and not in the middle of the outstand
        slope, t_f = (0.08, s.t_f - 0.08 * t / 2) if s.h <= 300 else (0.05, s.t_f)
        alpha = degrees(atan(slope))
        return library.tapered_flange_channel(s.h, s.b, t_f, t, s.r, np.ceil(s.r) / 2, alpha, arcs)
    return library.i_section(s.h, s.b, s.t_f, t, s.r, arcs)


@pytest.mark.parametrize("name", FAMILIES)
def test_area_and_bending_properties_of_every_section(name):
    for s in family(name):
        shape, n = orient(drawn(s).geom), 2 if name == "2L" else 1
        origin = (shape.centroid.x if n == 1 else 0, shape.centroid.y)
        rings = [np.array(ring.coords) - origin for ring in (shape.exterior, *shape.interiors)]
        a, b = np.vstack([r[:-1] for r in rings]), np.vstack([r[1:] for r in rings])
        areas = n * (a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]) / 2  # of triangles from the origin
        I = sum(p.T * areas @ p for p in (a, b, a + b)) / 12
        (I_z, I_y), (y, z) = I.diagonal(), abs(a).max(axis=0)
        exact = areas.sum(), I_y, I_z, I_y / z, I_z / y
        assert (s.A, s.I_y, s.I_z, s.W_el_y, s.W_el_z) == approx(exact, 3e-3), s.name
        assert n == 2 or s.I_min == approx(np.linalg.eigvalsh(I)[0], 3e-3), s.name


@pytest.mark.parametrize("name", FAMILIES)
def test_the_dimensions_are_those_in_the_name(name):
    for s in family(name):
        if name == "T":
            whole = section(s.name.removeprefix("1/2"))
            assert (2 * s.h, s.b, s.t_w, s.t_f, s.r) == (whole.h, whole.b, whole.t_w, whole.t_f, whole.r)
        elif "x" in s.name:
            *outer, t = map(float, re.findall(r"[\d.]+", s.name.split()[1]))
            assert (s.h, s.b, s.t_w, s.t_f) == (outer[0], outer[-1] * (1 + (name == "2L")), t, t)


def sample():
    for name in FAMILIES:
        first, *more = random.Random(name).sample([s.name for s in family(name)], 3)
        yield first
        yield from (pytest.param(each, marks=pytest.mark.slow) for each in more)


@pytest.mark.parametrize("name", [*sample(), "UPN 350"])
def test_plastic_and_torsional_properties(name):
    s = section(name)
    # One element through a stocky open plate overestimates I_t by over 1 %, so those get two.
    mesh = s.t_w**2 / (4 if s.family in ("T", "L", "2L", "UPE", "UPN") else 1)
    exact = Section(drawn(s, arcs=12).create_mesh([mesh], min_angle=20))
    exact.calculate_geometric_properties()
    exact.calculate_warping_properties()
    if s.family not in ("T", "L", "2L"):
        exact.calculate_plastic_properties()
        assert (s.W_pl_y, s.W_pl_z) == approx(exact.get_s(), 3e-3)
    # Thin-walled formulas, which these follow, are a few per cent off at fillets and corners.
    tolerance = 0.04 if s.family in I_SECTIONS + BOXES else 0.01
    assert s.I_t == approx(exact.get_j() * (2 if s.family == "2L" else 1), tolerance)
    if s.family in (*I_SECTIONS, "UPE", "UPN"):
        assert s.I_w == approx(exact.get_gamma(), tolerance)
    if s.family in ("T", "L", "2L", "UPE", "UPN"):
        y, z = np.subtract(exact.get_sc(), exact.get_c())
        assert s.y_s == approx(abs(z) if s.family == "2L" else hypot(y, z), 0.01)


# In cm. The angles and UPE 200 are from structuralcodes, and the others from steelsnakes.
PRINTED = {
    "L 80x80x8": {"A": 12.3, "I_y": 72.25, "I_v": 29.72, "W_el_y": 12.58},
    "L 150x150x15": {"A": 43.0, "I_y": 898.1, "I_v": 368.9, "W_el_y": 83.52},
    "2L 90x90x9": {"A": 31.0, "I_y": 232, "i_z": 3.73, "W_el_y": 35.8},
    "UPE 200": {"A": 29.0, "I_y": 1909, "I_z": 187.3, "I_t": 8.89, "W_pl_y": 220.1},
    "UPN 200": {"A": 32.2, "I_y": 1910, "I_z": 148, "W_pl_y": 228, "W_pl_z": 51.8},
    "CHS 273x10 CF": {"A": 82.6, "I_y": 7150, "I_t": 14300, "W_pl_y": 692},
    "SHS 200x200x12.5": {"A": 92.1, "I_y": 5340, "I_t": 8490, "W_pl_y": 643},
    "SHS 200x200x12.5 CF": {"A": 87.0, "I_y": 4860, "I_t": 8500, "W_pl_y": 594},
    "SHS 100x100x4 CF": {"A": 14.9, "I_y": 226, "I_t": 362, "W_pl_y": 53.3},
    "RHS 200x100x8 CF": {"A": 43.2, "I_y": 2090, "I_z": 705, "I_t": 1810, "W_pl_z": 165},
}


@pytest.mark.parametrize("name", PRINTED)
def test_values_that_catalogues_print(name):
    unit = {"i": 10, "A": 1e2, "W": 1e3, "I": 1e4}
    found = {symbol: getattr(section(name), symbol) / unit[symbol[0]] for symbol in PRINTED[name]}
    assert found == approx(PRINTED[name], 0.01)
