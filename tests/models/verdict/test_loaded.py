"""A picture of a loaded hall is the checker's own analysis."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from bracing_lib import units as u
from bracing_lib import views
from bracing_lib.models import Bracings, HallFrame, Site, check_hall, example_hall
from bracing_lib.models._verdict.cases import LoadCase
from bracing_lib.models._verdict.loaded import loaded_frame

HALL = replace(
    example_hall(), span=18 * u.m, panels=6, vertical_nodes=(3,), bays=3, braced_bays=(1, 3), wall_bay=2
)
TALL = replace(HALL, height=11 * u.m, wind=1.3 * u.kPa, wall_diagonal="RD 39", roof_diagonal="RD 27")


def test_gable_posts_neither_hold_the_frames_across_the_hall_nor_push_them_over():
    with_posts, without = (HallFrame(TALL, posts=posts).solve().critical_factor for posts in (True, False))
    assert with_posts == approx(without, rel=0.02)


def test_the_posts_that_are_drawn_move_as_those_that_are_solved():
    hall = replace(HALL, gable_post="IPE 200")
    drawn, solved = loaded_frame(hall, Bracings.of(hall), LoadCase()).shape, HallFrame(hall).solve().shape
    assert drawn.points == approx(solved.points)
    # The solved post has its wind as one force, which bends it 8/5 as far as the spread load does.
    frame = HallFrame(hall)
    for post in frame.posts:
        middle = drawn.ends[post.pieces[0], 1]
        bows = [
            each.displacements[middle, 1] - each.displacements[post.head, 1] / 2 for each in (drawn, solved)
        ]
        assert bows[0] == approx(5 / 8 * bows[1], rel=0.15)
    others = [
        point
        for member, path in zip(frame.members, drawn.paths)
        if member.kind == "top chord"
        for point in path
    ]
    assert drawn.displacements[others] == approx(
        solved.displacements[others], abs=0.02 * np.abs(solved.displacements[others]).max()
    )


@pytest.mark.parametrize(
    "change",
    [
        {},
        dict(height=11 * u.m, wind=1.3 * u.kPa, wall_diagonal="RD 42", roof_diagonal="RD 30", bottom_chord="HEA 220", vertical_bars="SHS 90x90x4", web_members="SHS 90x90x5"),
        dict(site=Site(terrain="III", wind_speed=24, snow=0.9 * u.kPa)),
        dict(roof_diagonal="RD 10"),
        dict(top_chord="HEA 100", roof_load=6e-3),
        dict(chord_to_columns=False),
    ],
)  # fmt: skip
def test_the_picture_stands_only_if_no_row_fails(change):
    hall = replace(HALL, **change)
    passes = all(row.verdict != "fails" for row in check_hall(hall))
    assert (views.loaded_hall(hall).data["frames"][-1]["text"] == "Under snow and wind") == passes
