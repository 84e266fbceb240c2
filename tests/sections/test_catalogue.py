"""Looking sections up: names, refusals, and what each one offers to the member checks."""

from dataclasses import replace
from math import isfinite

import pytest
from pytest import approx

from bracing_lib import InputError
from bracing_lib.sections import family, round_bar, section

COUNTS = {
    "IPE": 18, "HEA": 24, "HEB": 24, "T": 66, "UPE": 14, "UPN": 18, "L": 156, "2L": 156, "RD": 22,
    "CHS": 171, "SHS": 161, "RHS": 197, "CHS CF": 92, "SHS CF": 150, "RHS CF": 197,
}  # fmt: skip


@pytest.mark.parametrize("name", COUNTS)
def test_a_family_is_complete(name):
    fields = ["A", "I_y", "I_z", "I_t", "I_w", "h", "b", "t_w", "t_f", "r", "W_el_y", "W_el_z"]
    fields += ["y_s"] * (name in ("T", "L", "2L", "UPE", "UPN")) + ["I_v"] * (name == "L")
    fields += ["W_pl_y", "W_pl_z"] * (name not in ("T", "L", "2L"))
    assert len(family(name)) == COUNTS[name]
    for s in family(name):
        assert all(isfinite(getattr(s, field)) for field in fields), s.name
        assert (s.family, s.cold_formed) == (name.split()[0], name.endswith("CF"))
        assert section(s.name) is s


def test_the_sections_have_the_values_that_the_lecture_prints():
    s, channel = section("IPE 300"), section("C 300p")
    assert (s.I_y, s.I_z, s.I_t, s.I_w, s.W_pl_y) == approx((8356e4, 603.8e4, 20.12e4, 125_900e6, 628.4e3))
    assert (channel.i_y, channel.i_z) == approx((121, 30.1), 4e-3)


def test_a_pair_of_angles_is_twice_one():
    one, pair = section("L 60x60x6"), section("2L 60x60x6")
    assert (pair.A, pair.I_y) == approx((2 * one.A, 2 * one.I_y), 1e-3)


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        ("IPE 300", ["ipe300"]),
        ("HEA 120", ["HE 120 A"]),
        ("CHS 60.3x5", ["CHS 60,3×5.0"]),
        ("RD 20", ["Ø20", "ø 20", "M20", "fi 20"]),
        ("RD 26", ["RD 26"]),
        ("L 80x80x8", ["L 80x8", "L80x80x8"]),
        ("2L 90x90x9", ["2 L 90x9"]),
        ("1/2 HEB 220", ["½ HEB 220", "1/2 HE 220 B"]),
        ("UPN 200", ["UNP 200"]),
        ("SHS 100x100x4", ["SHS 100x4", "RHS 100x100x4"]),
        ("RHS 100x50x4", ["RHS 50x100x4"]),
        ("SHS 100x100x4 CF", ["CFSHS 100x100x4", "CF SHS 100x4", "SHS 100x4 cold"]),
        ("RHS 100x50x4 CF", ["CFRHS 100x50x4", "RHS 50x100x4 cold-formed"]),
        ("CHS 88.9x4 CF", ["CFCHS 88.9x4"]),
    ],
)
def test_names_as_people_type_them(name, typed):
    assert {section(each).name for each in typed} == {name}


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("IPE 210", "'IPE 210'.*try IPE 200, IPE 220$"),
        ("UPE 170", "try UPE 160, UPE 180$"),
        ("1/2 HEA 310", "try 1/2 HEA 300, 1/2 HEA 320$"),
        ("SHS 100x100x7", "try SHS 100x100x6.3, SHS 100x100x8$"),
        ("SHS 100x7 CF", "try SHS 100x100x6.3 CF, SHS 100x100x8 CF$"),
        ("SHS 100x3", "try SHS 100x100x3 CF, SHS 100x100x3.6$"),
        ("SHS 100x100", "try SHS 100x100x"),
        ("SHS 100x50x4", "try RHS 100x50x4"),
        ("CHS 60x4", "CHS 60.3x4"),
        ("IPE 300 CF", "try IPE 300"),
        ("Z 200x2", "EN 1993-1-3.*try UPE 200, IPE 200"),
        ("C 200x60x2", "EN 1993-1-3.*try UPE 200, IPE 200"),
        ("Sigma 200x2", "EN 1993-1-3"),
        ("L 100x50x6", "unequal.*try L 100x100x6"),
        ("HE 200 M", "HEM.*try HEB 200"),
        ("IPN 200", "try IPE 200"),
        ("UB 457x191x67", "try IPE 450"),
        ("UC 203x203x46", "try HEB 200"),
        ("W12x26", "try IPE 300"),
        ("FL 100x2", "a flat is.*FL 80x8"),
        *[(name, "6 to 100") for name in ("RD 5", "RD 101", "RD 20x2")],
        *[(name, "try") for name in ("", "IPE", "L 0x0", "RHS 100x4", "RHS 4x100x50", "?", "RD -9")],
        (300, "give a name"),
    ],
)
def test_a_refusal_says_what_to_try(typed, message):
    with pytest.raises(InputError, match=message):
        section(typed)


def test_the_thickness_that_decides_the_yield_strength():
    wanted = {"HEB 300": 19, "1/2 IPE 300": 10.7, "L 80x8": 8, "CHS 60.3x5": 5, "RD 42": 42, "C 300p": 0}
    assert {name: section(name).t_max for name in wanted} == wanted


@pytest.mark.parametrize(
    ("s", "curves"),
    [
        (section("IPE 300"), "a b a0 a0"),
        (replace(section("HEB 1000"), t_f=40), "a b a0 a0"),
        (replace(section("HEB 1000"), t_f=41), "b c a a"),
        (section("HEB 360"), "b c a a"),  # h/b is exactly 1.2
        (replace(section("HEB 300"), t_f=101), "d d c c"),
        (section("CHS 60.3x5"), "a a a0 a0"),
        (section("SHS 100x4 CF"), "c c c c"),
        *[(section(name), "b b b b") for name in ("L 60x6", "2L 60x6")],
        *[(section(name), "c c c c") for name in ("UPE 200", "UPN 200", "1/2 IPE 300", "C 300p")],
        (round_bar(20), "c c c c"),
    ],
)
def test_buckling_curves_follow_table_6_2(s, curves):
    assert [s.curve(axis, f_y) for f_y in (420, 460) for axis in "yz"] == curves.split()
    assert s.curve() == curves.split()[1]
