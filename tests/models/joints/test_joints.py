import random
from dataclasses import replace
from itertools import product

import pytest
from pytest import approx

from bracing_lib import InputError, views
from bracing_lib.models import (
    JOINT_MODES,
    Joint,
    JointedBar,
    check_hall,
    example_hall,
    lightest_diagonal,
    smallest_joint,
)
from bracing_lib.sections import section

BARS = [
    "L 50x5",
    "L 100x10",
    "2L 60x60x6",
    "FL 80x8",
    "RD 16",
    "RD 42",
    "CHS 88.9x4",
    "SHS 100x100x5",
    "RHS 350x150x5",
]
SMALL = replace(example_hall(), bays=3, braced_bays=(1, 3), wall_bay=2)


def resistances(end):
    return {each.check.name: each.check.R_d / 1000 for each in end.failures}


def joint_rows(hall):
    return [row for row in check_hall(hall) if "joint of" in row.member]


def test_the_angle_of_steel_buildings_in_europe():
    """Multi-Storey Part 4, A.6. It rounds α_b to 0.76 and β to 0.59, and its bolts shear before its holes stretch."""
    angle = replace(section("L 120x120x12"), A=2270)
    ours = resistances(JointedBar(angle, Joint(3, 20, plate=15, e_1=50, p_1=80, e_2=80), "S275"))
    assert ours["bearing in the angle"] == approx(471 * (50 / 66) / 0.76, abs=0.5)
    assert ours["net section of the angle"] == approx(407 * (0.5 + 0.2 * 25 / 55) / 0.59, abs=0.5)


def test_a_tube_by_hand():
    tube = section("CHS 88.9x4")
    ours = resistances(
        JointedBar(tube, Joint(3, 20, plate=8, e_1=45, p_1=70, e_2=60, throat=3, weld_length=130))
    )
    assert ours["shear in the welds"] == approx(4 * 3 * 124 * 0.2078, rel=1e-3)
    assert ours["tearing beside the welds"] == approx(4 * 4 * 130 * 0.1357, rel=1e-3)
    assert ours["net section of the tube at its slot"] == approx((tube.A - 2 * 8 * 4) * 0.2592)
    assert ours["net section of the end plate"] == approx((120 - 22) * 8 * 0.2592)
    # Each hole gives way before its bolt's 94 kN, so they add up.
    assert ours["bearing in the end plate"] == approx((45 / 66 + 2 * (70 / 66 - 0.25)) * 2.5 * 0.288 * 20 * 8)


def test_each_bolt_has_the_weaker_of_its_two_holes():
    """Two equal plates with short ends: both bolts are end bolts, one in each plate."""
    end = JointedBar(section("FL 100x8"), Joint(2, 24, "10.9", plate=8, e_1=32, p_1=100))
    assert end.weakest.check.R_d == approx(2 * 2.5 * 32 / 78 * 288 * 24 * 8)


def test_an_angle_that_pushes_through_one_bolt_gets_no_tick():
    hall = replace(SMALL, roof_diagonal="L 120x12", roof_joint=Joint(1, 24))
    assert (
        "single bolt"
        in next(row for row in check_hall(hall) if row.kind == "roof diagonal").check.not_checked
    )


def test_the_scene_shows_a_joint_that_does_not_fit():
    hall = replace(SMALL, wind=1e-4, wall_diagonal="FL 30x10")
    assert "joint of wall diagonal" in views.hall_scene(hall).alt


def test_one_bolt_a_long_line_and_a_pair_of_angles():
    one = resistances(JointedBar(section("L 80x8"), Joint(1, 20, e_1=70, e_2=35)))
    assert one["bearing in the angle"] == approx(1.5 * 0.288 * 20 * 8)
    assert one["net section of the angle"] == approx(2 * (35 - 11) * 8 * 0.288)
    close, far = (resistances(JointedBar(section("FL 80x8"), Joint(6, 12, p_1=p_1))) for p_1 in (35, 84))
    assert far["shear in the bolts"] == approx(0.9 * close["shear in the bolts"])
    single, pair = (resistances(JointedBar(section(name), Joint())) for name in ("L 60x60x6", "2L 60x60x6"))
    for name in ("shear in the bolts", "net section of the angle", "block tearing of the angle"):
        assert pair[name] == approx(2 * single[name], rel=1e-3)


@pytest.mark.parametrize("seed", range(12))
def test_no_standard_joint_that_is_smaller_passes(seed):
    rng = random.Random(seed)
    bar = section(BARS[seed % len(BARS)])
    N = rng.uniform(0.2, 0.6) * 235 * bar.A
    found = smallest_joint(bar, N)
    assert found.check(N).passes
    for size in product(range(2, 7), (12, 16, 20, 24, 30), (6, 8, 10, 12, 15, 20, 25, 30)):
        rival = JointedBar(bar, Joint(size[0], size[1], plate=size[2]))
        if size < (found.joint.bolts, found.joint.d, found.joint.plate) and not rival.faults:
            assert not rival.check(N).passes


@pytest.mark.parametrize("name", BARS)
def test_every_failure_is_drawn_differently_and_with_its_dimensions(name):
    end = smallest_joint(section(name), 0.5 * 235 * section(name).A)
    modes = JOINT_MODES if end.has_end_plate else JOINT_MODES[:-1]
    pictures = [views.joint(end, mode) for mode in ("", *modes)]
    assert len(
        {picture.content("svg").partition(b"<text")[0].partition(b"<rect")[2] for picture in pictures}
    ) == len(pictures)
    for picture in pictures:
        assert picture.clashes() == []
        assert all(f" {length:g}<" in picture.svg() for length in (end.e_1, end.p_1, end.e_2))


@pytest.mark.parametrize(
    ("bar", "joint", "message"),
    [
        ("L 50x5", Joint(d=20), "50 mm leg of L 50x50x5 does not fit an M20"),
        ("FL 40x5", Joint(d=16), "40 mm width"),
        ("L 70x7", Joint(e_1=20), "e_1 is 20 mm.*at least 21.6"),
        ("L 70x7", Joint(p_1=39), "p_1 is 39 mm.*at least 39.6"),
        ("L 70x7", Joint(e_2=20), "e_2 is 20 mm"),
        ("L 70x7", Joint(e_2=55), "beside the other leg"),
        ("FL 80x8", Joint(throat=4), "no welds"),
        ("FL 80x8", Joint(e_2=30), "along its middle"),
        ("CHS 88.9x4", Joint(e_2=40), "end plate is 80 mm wide"),
        ("CHS 88.9x4", Joint(throat=2), "at least 3 mm"),
        ("CHS 88.9x4", Joint(weld_length=60), "from 116 mm"),
        ("CHS 42.4x3.2", Joint(plate=25), "slot"),
    ],
)
def test_a_joint_that_cannot_be_made_says_why_and_has_no_resistance(bar, joint, message):
    with pytest.raises(InputError, match=message):
        JointedBar(section(bar), joint).check(1000)
    with pytest.raises(InputError, match=f"wall_joint cannot be made.*{message}"):
        replace(SMALL, wall_diagonal=bar, wall_joint=joint)


def test_a_hall_gets_the_smallest_joints_for_its_largest_forces_and_typing_them_changes_nothing():
    rows = {row.kind: row for row in check_hall(SMALL)}
    roof, wall = joint_rows(SMALL)
    for row, kind in ((roof, "roof diagonal"), (wall, "wall diagonal")):
        assert row.verdict == "passes" and row.check.E_d == approx(rows[kind].check.E_d)
        assert row.joint == smallest_joint(row.joint.bar, row.check.E_d)
    typed = joint_rows(replace(SMALL, roof_joint=roof.joint.joint, wall_joint=wall.joint.joint))
    assert [row.check.utilisation for row in typed] == [row.check.utilisation for row in (roof, wall)]


@pytest.mark.parametrize(
    ("change", "verdict", "words"),
    [
        (dict(wall_joint=Joint(1, 12)), "fails", "1 M12"),
        (dict(wall_diagonal="L 30x4", wall_cross="tension only"), "fails", "does not fit an M12"),
        (
            dict(wall_diagonal="L 40x4", wall_cross="tension only"),
            "fails",
            "No standard joint on this bar is strong",
        ),
        (dict(wall_diagonal="CHS 168.3x5"), "open", "gusset's buckling"),
        (dict(wall_diagonal="HEA 160"), "open", "the whole joint"),
    ],
)
def test_a_joint_gets_no_tick_that_it_has_not_earned(change, verdict, words):
    row = joint_rows(replace(SMALL, **change))[1]
    assert row.verdict == verdict and words in f"{row.basis} {row.check.not_checked}"
    assert views.hall_scene(replace(SMALL, **change)).data


def test_the_lightest_angle_has_a_joint_that_can_be_made():
    calm = replace(SMALL, wind=1e-4, roof_cross="tension only")
    best = lightest_diagonal(calm, "L")[-1].section
    assert best.h > 30
    assert all(row.verdict != "fails" for row in check_hall(replace(calm, roof_diagonal=best.name)))
