"""The flat model of a side wall, by hand."""

from dataclasses import replace
from math import hypot

import pytest
from pytest import approx

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models import check_hall, example_hall

# Ten bays of 6 m, so h/d is under 0.25, and zones D and E have 0.7 and 0.3.
HALL = replace(
    example_hall(),
    span=12 * u.m,
    panels=4,
    vertical_nodes=(2,),
    bays=10,
    braced_bays=(1, 10),
    depth_at_ridge=1800,
)
ON_GABLE = 0.7 * u.kPa * 12 * u.m * 8 * u.m / 4  # for each side wall, with a coefficient of 1
FRICTION = 0.04 * 0.7 * u.kPa * (12 + 8) * u.m * (60 - 24) * u.m / 2
LEAN = eurocode.sway_imperfection(8 * u.m, 11) * 11 * 1.36 * u.kPa * 6 * u.m * 6 * u.m


def row_of(hall, kind):
    return next(row for row in check_hall(hall) if row.kind == kind)


def pull_at_the_eaves(hall):
    return row_of(hall, "wall diagonal").by_model["flat model"].E_d * 6 / hypot(6, 8)


@pytest.mark.parametrize(
    ("wall_bay", "share"), [(5, 1), ((1, 10), 1 / 2), ((1, 5), 8 / 11), ((1, 5, 10), 3.5 / 11)]
)
def test_each_bracing_takes_its_own_gable_and_what_is_nearest_to_it(wall_bay, share):
    """One bracing has both gables, 0.7 + 0.3. One of several has a gable and the suction inside, 0.7 + 0.3."""
    by_hand = (0.7 + 0.3) * ON_GABLE + share * (FRICTION + LEAN)
    assert pull_at_the_eaves(replace(HALL, wall_bay=wall_bay)) == approx(by_hand)


def test_braced_bays_that_touch_share_their_load():
    assert 0.5 < pull_at_the_eaves(replace(HALL, wall_bay=(5, 6))) / (ON_GABLE + FRICTION + LEAN) < 0.55


def test_a_critical_factor_under_10_selects_the_second_order_forces_and_is_no_failure():
    hall = replace(HALL, wall_bay=5, wall_diagonal="RD 16", steel="S460", roof_load=3.6 * u.kPa)
    stability = row_of(hall, "side wall")
    alpha_cr = stability.check.R_d
    assert 3 < alpha_cr < 10 and stability.verdict != "fails" and "second order" in stability.basis
    first_order = ON_GABLE + FRICTION + LEAN * 3.6 / 1.36
    assert pull_at_the_eaves(hall) == approx(first_order / (1 - 1 / alpha_cr))
    by_model = row_of(hall, "wall diagonal").by_model
    assert by_model["whole frame"].E_d == approx(by_model["flat model"].E_d, rel=0.03)
