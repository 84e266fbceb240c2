"""The joints of a truss's web, against EN 1993-1-8, Table 7.21 by hand."""

from dataclasses import replace
from math import atan, pi, radians, sin, sqrt

import pytest
from pytest import approx

from bracing_lib import InputError, eurocode
from bracing_lib.models import check_hall, example_hall, load_hall, save_hall
from bracing_lib.models._joints.tube_on_chord import TubeOnChord
from bracing_lib.sections import section

HALL = replace(example_hall(), bays=2, braced_bays=(1, 2), wall_bay=1)


def rows_of(hall):
    rows = {row.kind: row for row in check_hall(hall)}
    return rows["truss diagonal"], rows["web joint"]


def joint(tube, chord, degrees=45, steel="S235"):
    return TubeOnChord(section(tube), section(chord), radians(degrees), steel)


@pytest.mark.parametrize(
    ("end", "name", "R_d"),
    [
        # HEA 160 has t_w = 6, r = 15 and t_f = 9, so p_eff = 99.
        (joint("SHS 100x100x3.6", "HEA 160"), "brace failure", 2 * 235 * 3.6 * 99),
        (joint("SHS 100x100x3.6", "HEA 160", steel="S460"), "brace failure", 0.9 * 2 * 460 * 3.6 * 99),
        (joint("SHS 40x40x4", "HEA 160"), "brace failure", 2 * 235 * 4 * (40 + 40 - 8)),
        (joint("CHS 88.9x4", "HEA 160"), "brace failure", pi / 4 * 2 * 235 * 4 * 99),
        # The tables' shear area of HEA 160 is 13.21 cm², and a circular tube lends it no flange.
        (joint("CHS 88.9x8", "HEA 160", 60), "shear in the chord", 235 * 1321 / sqrt(3) / sin(radians(60))),
        # IPE 600 has t_w = 12, r = 24 and t_f = 19, so b_w = 120 + 215.
        (joint("SHS 120x120x12.5", "IPE 600", 90), "yield of the chord's web", 235 * 12 * 335),
    ],
)
def test_each_way_to_fail_by_hand(end, name, R_d):
    assert (end.of_the_tube.name, end.of_the_tube.R_d) == (name, approx(R_d, rel=1e-3))


def test_the_shear_in_the_gap_weakens_the_chord():
    assert eurocode.gap_factor(9 * sqrt(3) / 2, 9) == approx(sqrt(1 / 2))
    end = joint("CHS 88.9x8", "HEA 160", 30)
    V_pl = 235 * 1321 / sqrt(3)
    resistances = [end.in_the_gap(2 * share * V_pl, 0).R_d for share in (0, 0.6, 1.5)]
    assert resistances == approx([235 * (3877 - lost * 1321) for lost in (0, 0.2, 1)], rel=1e-3)


def test_a_thin_wide_tube_passes_as_a_bar_and_fails_at_its_joint():
    hall = replace(
        HALL, top_chord="HEA 160", bottom_chord="HEA 160", web_members="SHS 100x100x3.6", roof_load=2.2e-3
    )
    bar, end = rows_of(hall)
    assert bar.check.passes and end.verdict == "fails" and "web joint" in end.member
    assert end.check.R_d == approx(2 * 235 * 3.6 * 99)
    assert end.check.E_d == approx(3.5 * hall.P / sin(atan(1.8 / 3)) * 1.8 / 1.95, rel=0.08)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({}, "the welds"),
        (dict(bottom_chord="SHS 150x150x5"), "a chord that is not an I-section"),
        (dict(depth_at_eaves=1200), "less than 30°"),
        (dict(web_members="RHS 100x60x5"), "neither square nor round"),
        (dict(web_members="SHS 150x150x5"), "wider than the chord"),
        (dict(web_members="SHS 60x60x2 CF"), "4.1(1)"),
        (dict(web_members="2L 90x90x9"), "block tearing"),
        (dict(web_members="2L 70x70x7", web_ends="welded"), "the welds, and any gusset"),
    ],
)
def test_what_is_left_is_named(change, words):
    _, end = rows_of(replace(HALL, **change))
    assert words in end.check.not_checked and end.verdict != "passes"


def test_angles_have_two_bolts_unless_the_hall_gives_them_more_or_welds_them():
    hall = replace(HALL, web="pratt", web_members="2L 70x70x7")
    two, four, welded = (rows_of(replace(hall, web_ends=ends)) for ends in (None, "4 bolts", "welded"))
    assert two == rows_of(replace(hall, web_ends="2 bolts"))
    net = (2 * 940 - 2 * 7 * 18) * 360 / 1.25
    assert (two[0].check.R_d, four[0].check.R_d) == approx((0.4 * net, 0.5 * net), rel=2e-3)
    assert four[1].check.R_d == approx(2 * two[1].check.R_d)
    assert "net section" not in welded[0].check.name and welded[1].check.E_d == two[1].check.E_d


@pytest.mark.parametrize(
    ("typed", "ends"), [('"Welded"', "welded"), ("4", "4 bolts"), ('"3-bolt"', "3 bolts"), ('"auto"', None)]
)
def test_the_ends_in_a_file(typed, ends, tmp_path):
    path = tmp_path / "hall.toml"
    save_hall(replace(HALL, web_members="2L 70x70x7"), path)
    path.write_text(path.read_text().replace('web_ends = "auto"', f"web_ends = {typed}"))
    assert load_hall(path).web_ends == ends


@pytest.mark.parametrize(
    ("ends", "message"), [("3 bolts", "only angles and flats"), ("9 bolts", "'6 bolts'")]
)
def test_ends_that_cannot_be_made_are_refused(ends, message):
    with pytest.raises(InputError, match=message):
        replace(HALL, web_ends=ends)
