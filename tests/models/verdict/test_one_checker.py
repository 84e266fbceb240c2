"""Three models get the same hall, and each row has the worst of them."""

from dataclasses import replace
from math import hypot

import numpy as np
import pytest
from pytest import approx

from bracing_lib import InputError, InstabilityError, models
from bracing_lib import units as u
from bracing_lib.models import Bracings, Hall, HallFrame, check_hall, example_hall

SMALL = replace(
    example_hall(), span=18 * u.m, panels=6, vertical_nodes=(3,), bays=3, braced_bays=(1, 3), wall_bay=(1, 3)
)


# Zones D and E of Table 7.1, for that hall with a flat roof: h/d = 8/18.
C_D, C_E = np.interp(8 / 18, (0.25, 1), (0.7, 0.8)), np.interp(8 / 18, (0.25, 1), (0.3, 0.5))


def row_of(hall, words):
    return next(row for row in check_hall(hall) if words in f"{row.member}: {row.check.name}")


def forces_of(frame, kind):
    return frame.solve().forces[[member.kind == kind for member in frame.members]]


def test_the_roof_and_the_walls_are_the_two_parts_of_the_one_verdict():
    rows = check_hall(SMALL)
    assert models.check_roof(SMALL) + models.check_wall(SMALL) == rows
    assert all(row.model in row.basis and str(row.case) in row.basis for row in rows)
    assert all(
        row.check.utilisation == max(each.utilisation for each in row.by_model.values()) for row in rows
    )


@pytest.mark.parametrize("spacing", [None, 6 * u.m, 9 * u.m])
def test_with_one_bracing_all_three_models_give_the_rod_the_winds_shear(spacing):
    hall = replace(
        SMALL,
        depth_at_ridge=1800,
        roof_load=1e-6,
        uplift=0,
        braced_bays=(2,),
        wall_bay=2,
        gable_post_spacing=spacing,
    )
    on_posts = (C_D + C_E) * hall.wind * hall.height / 2 * (hall.span - (spacing or hall.spacing))
    rod = on_posts / 2 * hypot(3, 6) / 6
    by_model = row_of(hall, "roof diagonal").by_model
    assert (by_model["flat model"].E_d, by_model["whole frame"].E_d) == approx((rod, rod), rel=0.05)
    # The braced unit's pins take a small end moment, which moves force from one end rod to the other.
    in_unit = models.by_method(hall, "spatial").diagonals.max(axis=1)
    assert (in_unit[0] + in_unit[-1]) / 2 == approx(rod, rel=0.05)
    assert by_model["braced unit"].E_d >= in_unit.max()


def test_stiff_purlins_share_the_gables_between_two_bracings():
    hall = replace(
        SMALL, depth_at_ridge=1800, roof_load=1e-6, uplift=0, purlin="HEB 300", roof_diagonal="RD 16"
    )
    in_each_bracing = forces_of(HallFrame(hall), "roof diagonal").reshape(2, -1).max(axis=1)
    alone = row_of(hall, "roof diagonal").by_model["flat model"].E_d
    assert in_each_bracing.mean() / alone == approx((C_D + C_E) / 2 / (C_D + 0.3), rel=0.02)


@pytest.mark.parametrize("uplift", [False, True])
def test_gable_posts_give_the_roof_their_reactions_and_carry_none_of_it(uplift):
    drawn, plain = (HallFrame(SMALL, uplift=uplift, posts=posts).solve().forces for posts in (True, False))
    assert drawn[: len(plain)] == approx(plain, abs=0.005 * np.abs(plain).max())


def test_the_gable_strips_make_up_the_gable():
    hall = Hall(i_girder="HEA 700", panels=9, girder_rise=3000, gable_post_spacing=8 * u.m, braced_bays=(4,))
    assert hall.wind_on_bracing == approx(hall.hall_wind.at_roof)


def test_a_purlin_has_the_whole_frames_compression_if_that_is_larger():
    hall = replace(example_hall(), roof_diagonal="CHS 114.3x4")
    row = row_of(hall, "purlin")
    assert row.model == "whole frame" and row.check.E_d >= -0.995 * forces_of(HallFrame(hall), "purlin").min()


def test_the_strut_of_a_k_is_checked_over_the_whole_bay():
    row = row_of(replace(example_hall(), vertical_bars="CHS 42.4x3.2"), "vertical bracing")
    assert "L_cr = 6.00 m" in row.basis and row.verdict == "fails"


def test_a_typed_uplift_does_not_let_the_trusses_hold_a_purlin_down():
    hall = replace(example_hall(), bottom_chord="HEA 240", purlin="IPE 140", roof_load=0.9e-3, wind=1.1e-3)
    auto, typed = (row_of(replace(hall, uplift=uplift), "compression, uplift") for uplift in (None, 0.70e-3))
    assert typed.verdict == auto.verdict == "fails"
    assert typed.check.utilisation == approx(auto.check.utilisation, abs=0.01)


def test_a_diagonal_that_reverses_under_the_halls_own_wind_gets_no_tick():
    hall = replace(
        example_hall(),
        web="pratt",
        web_members="SHS 50x50x4",
        roof_load=1.2e-3,
        wind=0.9e-3,
        bottom_chord="HEA 200",
    )
    reversed_ = row_of(hall, "truss diagonal")
    for uplift in (0, 0.1e-3, 0.8 * models.design_uplift(hall)):
        row = row_of(replace(hall, uplift=uplift), "truss diagonal")
        assert reversed_.verdict == "fails" != "passes" != row.verdict
    left_out = {row.kind: row for row in check_hall(replace(hall, uplift=0))}
    assert f"fails at {reversed_.check.utilisation:.2f}" in left_out["truss diagonal"].check.not_checked
    assert left_out["post"].verdict == left_out["purlin"].verdict == "open"
    assert left_out["wall diagonal"].verdict == "passes"


def test_a_purlin_that_the_sheet_just_fails_to_hold_loses_little_and_says_so():
    hall = replace(SMALL, span=15 * u.m, roof_load=1.8e-3)
    lighter, heavier = (row_of(replace(hall, purlin=name), "purlin") for name in ("IPE 180", "IPE 200"))
    assert heavier.check.utilisation < lighter.check.utilisation < 1
    assert "9 % short of (BB.2), so it counts as a spring" in heavier.basis


def test_angles_and_flats_that_only_pull_carry_what_a_rod_of_their_area_does():
    rigid = row_of(replace(SMALL, roof_diagonal="L 70x7"), "roof diagonal")
    assert rigid.verdict == "fails" and '"tension only"' in rigid.check.note
    for name, cross in (("L 70x7", "tension only"), ("FL 80x8", None)):
        hall = replace(SMALL, roof_diagonal=name, wall_diagonal=name, roof_cross=cross, wall_cross=cross)
        diameter = (4 * hall.roof_bracing.A_diagonal / np.pi) ** 0.5
        rods = replace(SMALL, roof_diagonal=f"RD {diameter:.3f}", wall_diagonal=f"RD {diameter:.3f}")
        for kind in ("roof diagonal", "wall diagonal"):
            row = row_of(hall, kind)
            assert row.verdict == "passes" and row.check.E_d == approx(row_of(rods, kind).check.E_d, rel=1e-3)


def test_joining_an_x_helps_but_not_four_times_since_the_chords_squeeze_it():
    hall = replace(SMALL, roof_diagonal="CHS 60.3x5")
    free, joined = (row_of(replace(hall, roof_cross=cross), "roof diagonal") for cross in ("rigid", "joined"))
    assert joined.check.name == "buckling of the whole X" and '"joined"' in free.check.note
    assert free.check.utilisation / 3 < joined.check.utilisation < free.check.utilisation


def test_a_gable_post_by_hand():
    hall = replace(SMALL, depth_at_ridge=1800, gable_post="SHS 200x200x8", gable_post_spacing=6 * u.m)
    post = row_of(hall, "gable post SHS").check
    assert post.E_d == approx((C_D + 0.3) * 0.7 * 6 * 8**2 / 8 * u.kNm)
    assert row_of(replace(hall, gable_post="IPE 160"), "gable post").verdict == "fails"


def test_the_sway_and_the_pull_on_the_anchors_by_hand():
    hall = replace(SMALL, wall_bay=1, column="HEB 600", eaves_strut="SHS 300x300x10", uplift=0.5e-3)
    F, A = models.wall_loads(hall)[1], hall.wall_bracing.A_diagonal
    sway = row_of(hall, "sway in service")
    assert sway.by_model["flat model"].E_d == approx(F * 10_000**3 / (210_000 * A * 6000**2) / 1.5, rel=0.06)
    assert "practice" in sway.basis and "practice" in row_of(hall, "deflection").basis
    anchors = row_of(hall, "anchors")
    pull = hall.hall_wind.at_roof / 2 * 8 / 6 + 0.5 * 6 * 9 * u.kN
    assert anchors.by_model["flat model"].E_d == approx(pull) and anchors.verdict == "open"


def test_a_hall_that_gives_way_has_a_row_that_says_how_and_no_member_keeps_its_tick():
    hall = replace(SMALL, top_chord="HEA 100", roof_load=6e-3)
    rows = check_hall(hall)
    (falls,) = [row for row in rows if not row.check.R_d]
    assert falls.member == "top chord HEA 100" and "between the purlins" in falls.basis
    assert not any(row.verdict == "passes" for row in rows)
    with pytest.raises(InstabilityError, match="top chord"):
        models.check_roof(hall)


def test_bracings_that_a_hall_file_cannot_name_are_tried_on_the_whole_frame():
    trials = models.try_bracings(SMALL, Bracings(roof=(1, 3), wall=(1,), lower=(1, 3)))
    assert len(trials) == 4 and {"lower diagonal", "vertical bracing"} <= set(trials[0].worst)
    assert "dominoes" in str(models.try_bracings(SMALL, Bracings(roof=(1,)))[-1].collapse)


def test_an_extra_bracing_hides_no_other_members_failure():
    for weak in (dict(gable_post="IPE 140"), dict(i_girder="IPE 270")):
        hall = replace(SMALL, **weak)
        trials = models.try_bracings(hall, replace(Bracings.of(hall), along_top=True))
        same_case = [row for row in check_hall(hall) if row.case.uplift == trials[-1].model.uplift]
        most = max(row.check.utilisation for row in same_case)
        assert trials[-1].utilisation == approx(most, rel=0.02) and most > 1


def test_a_tee_that_its_rigid_joints_overstress_gets_no_tick():
    hall = replace(
        SMALL,
        web="pratt",
        vertical_nodes=(2, 4),
        chord_to_columns=False,
        depth_at_eaves=600,
        depth_at_ridge=1500,
        top_chord="1/2 HEA 260",
        roof_load=1.9e-3,
    )
    chord = row_of(hall, "top chord")
    assert chord.verdict == "open" and "rigid joints" in chord.check.not_checked


def test_columns_that_sway_across_the_hall_are_named_and_not_the_chords():
    hall = replace(
        SMALL, vertical_nodes=(2, 4), chord_to_columns=False, depth_at_ridge=3800, column="1/2 HEB 160"
    )
    gives_way = {row.kind for row in check_hall(hall) if not row.check.R_d}
    assert "column" in gives_way and not gives_way & {"top chord", "bottom chord"}


def test_a_member_that_fails_names_any_lighter_one_that_would_do_better():
    hall = replace(SMALL, span=12 * u.m, panels=4, vertical_nodes=(2,), top_chord="1/2 HEA 140")
    assert "would do better" in row_of(hall, "top chord").basis


def test_progress_sees_every_analysis():
    seen = []
    check_hall(SMALL, lambda analyses: (seen.append(each) or each for each in analyses))
    assert len(seen) == len(set(seen)) == 8 + 8 + 8


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (dict(roof_cross="rigid"), "roof_cross = 'rigid' will not do for RD 20"),
        (dict(wall_diagonal="CHS 88.9x4", wall_cross="tension only"), "'rigid', 'joined'"),
        (dict(gable_post_spacing=5 * u.m), "choose from 3 m, 6 m, 9 m"),
        (dict(gable_post="L 70x7"), "gable_post"),
        (dict(vertical_bays=()), "empty vertical_nodes"),
        (dict(vertical_bays=(4,)), "vertical_bays = 4"),
        (dict(eaves_strut="FL 80x8"), "it is a strut"),
    ],
)
def test_bad_input_is_named(change, message):
    with pytest.raises(InputError, match=message):
        replace(SMALL, **change)
