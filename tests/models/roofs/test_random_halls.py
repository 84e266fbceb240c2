"""The solver neither calls a stable roof unstable, nor the other way round."""

from dataclasses import replace

import pytest
from pytest import approx

from bracing_lib.analysis import Collapse
from bracing_lib.models import Hall, by_method, nodal_loads


@pytest.mark.parametrize(
    "seed", [0, 2, 3, 5, *(pytest.param(n, marks=pytest.mark.slow) for n in (1, 4, 6, 7))]
)
def test_opensees_confirms_each_result_and_each_refusal(seed, peer):
    from benchmarks import random_halls

    assert set(random_halls.compare(seed).values()) <= set(random_halls.AGREED)


def lifted(hall):
    blowing = replace(hall.hall_wind, c_windward=0.8)  # as in OpenSeesPy's model
    friction = blowing.friction_at_roof * hall.m / (hall.bays + 1)
    wind = nodal_loads(blowing.on_windward_gable(-0.3) * blowing.gable_area / 2 + friction, hall.panels)
    return hall.braced_unit.analyse(-hall.uplift * hall.spacing * hall.bay, wind=wind)


SHALLOW = Hall(
    span=27e3,
    bays=5,
    height=9400,
    panels=10,
    depth_at_eaves=1240,
    depth_at_ridge=2360,
    web="pratt",
    top_chord="SHS 160x160x6",
    bottom_chord="HEA 140",
    web_members="SHS 120x120x5",
    purlin="HEA 160",
    roof_diagonal="RD 25",
    vertical_bars="SHS 80x80x3.2",
    uplift=6e-5,
    wind=8.6e-4,
    surface="rough",
    braced_bays=(1, 5),
    vertical_nodes=(5,),
)
DEEP = Hall(
    span=33e3,
    bay=7500,
    bays=8,
    height=8500,
    panels=12,
    depth_at_eaves=3540,
    depth_at_ridge=3830,
    web="pratt",
    chord_to_columns=False,
    top_chord="SHS 150x150x6.3",
    web_members="SHS 120x120x6.3",
    purlin="HEA 200",
    roof_diagonal="RD 28",
    vertical_bars="SHS 80x80x3.6",
    uplift=9e-5,
    wind=1.21e-3,
    surface="smooth",
    braced_bays=(1, 8),
    vertical_nodes=(3, 6, 9),
)


@pytest.mark.parametrize(("hall", "factor", "N"), [(SHALLOW, 1.61, -41.7e3), (DEEP, 1.21, -29.0e3)])
def test_a_roof_that_one_newton_step_overshoots_is_stable(hall, factor, N):
    """The values are OpenSeesPy's."""
    roof = lifted(hall)
    assert (roof.frame.critical_factor, roof.bottom.min()) == approx((factor, N), rel=0.01)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"chord_to_columns": False}, "swings about its one hold.* almost no load.*to the columns"),
        ({"uplift": 6e-4}, r"bottom chord.*buckles sideways, at about \d+ %.*vertical bracing"),
    ],
)
def test_a_refusal_under_uplift_says_what_when_and_the_cure(change, words):
    with pytest.raises(Collapse, match=words):
        lifted(Hall(**change))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"roof_load": 6e-3}, "top chord.* between the purlins, at about .*heavier top chord"),
        ({"roof_diagonal": "RD 8", "roof_load": 4e-3}, "at about .*thicker roof diagonals"),
    ],
)
def test_a_refusal_under_gravity_does_too(change, words):
    with pytest.raises(Collapse, match=words):
        by_method(Hall(**change), "spatial")


def test_the_roof_stands_just_below_the_share_that_is_named():
    hall = Hall(roof_load=6e-3, wind=0)
    with pytest.raises(Collapse) as refusal:
        by_method(hall, "spatial")
    assert by_method(replace(hall, roof_load=6e-3 * refusal.value.share * 0.99), "spatial").spatial
    with pytest.raises(Collapse):
        by_method(replace(hall, roof_load=6e-3 * (refusal.value.share + 0.05)), "spatial")
