"""The tables against a finite-element analysis of each section's own dimensions."""

import pytest
from pytest import approx
from sectionproperties.analysis import Section
from sectionproperties.pre import library

from bracing_lib import InputError
from bracing_lib.sections import family, section


def analysed(s, mesh=0, arcs=12):
    if s.family == "CHS":
        shape = library.circular_hollow_section(s.h, s.t_w, 96)
    elif s.family == "RD":
        shape = library.circular_section(s.h, 96)
    elif s.family in ("SHS", "RHS"):
        shape = library.rectangular_hollow_section(s.h, s.b, s.t_w, s.r, arcs, r_in=s.t_w)
    elif s.family == "T":
        shape = library.tee_section(s.h, s.b, s.t_f, s.t_w, s.r, arcs)
    elif s.family == "L":
        shape = library.angle_section(s.h, s.b, s.t_w, s.r, s.r / 2, arcs)
    else:
        shape = library.i_section(s.h, s.b, s.t_f, s.t_w, s.r, arcs)
    result = Section(shape.create_mesh([mesh], coarse=not mesh))
    result.calculate_geometric_properties()
    return result


@pytest.mark.parametrize("name", ["IPE", "HEA", "HEB", "CHS", "SHS", "RHS", "RD", "T", "L"])
def test_area_and_bending_properties_of_every_section(name):
    for s in family(name):
        exact = analysed(s)
        assert (s.A, s.I_y, s.I_z) == approx((exact.get_area(), *exact.get_ic()[:2]), 3e-3), s.name
        assert s.I_min == approx(min(exact.get_ip()), 3e-3), s.name
        if name != "L":
            moduli = min(exact.get_z()[:2]), exact.get_z()[2]
            assert (s.W_el_y, s.W_el_z) == approx(moduli, 3e-3), s.name


@pytest.mark.parametrize("name", ["IPE 120", "IPE 300", "HEA 120", "HEA 550", "HEB 220"])
def test_plastic_and_torsional_properties(name):
    s = section(name)
    exact = analysed(s, mesh=s.A / 150, arcs=8)
    exact.calculate_plastic_properties()
    exact.calculate_warping_properties()
    assert s.W_pl_y == approx(exact.get_s()[0], 3e-3)
    # Catalogues use thin-walled formulas for these two, which are a few per cent off at the fillets.
    assert (s.I_t, s.I_w) == approx((exact.get_j(), exact.get_gamma()), 0.04)


def test_the_families_are_complete():
    assert [len(family(name)) for name in ("IPE", "HEA", "HEB")] == [18, 24, 24]


def test_the_sections_have_the_values_that_the_lecture_prints():
    s, channel = section("IPE 300"), section("C 300p")
    assert (s.I_y, s.I_z, s.I_t, s.I_w, s.W_pl_y) == approx(
        (8356e4, 603.8e4, 20.12e4, 125_900e6, 628.4e3)
    )
    assert (channel.i_y, channel.i_z) == approx((121, 30.1), 4e-3)


def test_a_pair_of_angles_is_twice_one():
    one, pair = section("L 60x60x6"), section("2L 60x60x6")
    assert (pair.A, pair.I_y) == approx((2 * one.A, 2 * one.I_y), 1e-3)


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("ipe300", "IPE 300"),
        ("HE 120 A", "HEA 120"),
        ("CHS 60,3×5.0", "CHS 60.3x5"),
        ("Ø25", "RD 25"),
    ],
)
def test_names_as_people_type_them(typed, name):
    assert section(typed).name == name


def test_an_unknown_name_gets_suggestions():
    with pytest.raises(InputError, match="'IPE 210'.*IPE 2"):
        section("IPE 210")


def test_buckling_curves_follow_table_6_2():
    curves = {
        "IPE 300": "ab",
        "HEA 120": "bc",
        "CHS 60.3x5": "aa",
        "L 60x60x6": "bb",
        "RD 20": "cc",
    }
    assert {name: section(name).curve("y") + section(name).curve("z") for name in curves} == curves
