import random
from dataclasses import replace

import pytest
from pytest import approx

from bracing_lib import InputError, models
from bracing_lib import units as u
from bracing_lib.models import Hall, by_method

PAPER = Hall(top_chord="HEA 120", purlin="IPE 160", wind=0)


def test_without_wind_the_2017_papers_hall_has_its_printed_forces():
    assert (PAPER.P, PAPER.m) == approx((24_480, 4))
    assert by_method(PAPER, "code").diagonal == approx(6340, rel=0.02)  # Table 4, N2
    assert by_method(PAPER, "spatial").diagonal == approx(7470, rel=0.05)  # P1
    assert by_method(replace(PAPER, chord_to_columns=False), "spatial").diagonal == approx(
        8737, rel=0.05
    )  # P2


def test_with_almost_no_roof_load_every_method_gives_the_winds_shear():
    hall = Hall(roof_load=0.001 * u.kPa, depth_at_ridge=1800, braced_bays=(1,), surface="smooth", bays=3)
    rod = (1.0 + 0.3 * (8 / 18 - 0.25) / 0.75) * 0.7 * 24 * 8 / 2 * 1000 * 7 / 16 * 45**0.5 / 6
    for method in models.METHODS:
        rods = by_method(hall, method).diagonals.max(axis=1)
        assert (rods[0] + rods[-1]) / 2 == approx(rod, rel=0.01), method


def test_the_tilt_models_vertical_bracing_is_near_the_spatial_one():
    assert by_method(PAPER, "tilt").vertical == approx(by_method(PAPER, "spatial").vertical, rel=0.15)


@pytest.mark.parametrize(
    ("bays", "braced", "m"),
    [(7, (1, 7), 4), (12, (1, 12), 7), (7, (1, 2), 7), (12, (1, 6, 12), 6), (1, (1,), 2)],
)
def test_the_busiest_bracing(bays, braced, m):
    assert Hall(bays=bays, braced_bays=braced).m == m


def test_the_first_of_several_bracings_takes_its_gable_with_internal_suction():
    hall = Hall(bays=3, braced_bays=(1, 3), depth_at_ridge=1800)
    assert hall.wind_on_bracing == approx(
        (0.7 + 0.1 * (8 / 18 - 0.25) / 0.75 + 0.3) * 0.7 * 24 * 8 / 2 * 1000
    )


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Hall(every_rib="false"), "every_rib"),
        (lambda: Hall(chord_to_columns=None), "chord_to_columns"),
        (lambda: Hall(braced_bays=4), "list of whole numbers"),
        (lambda: Hall(fastened_flange=100), "narrower than the rib pitch"),
        (lambda: Hall(bottom_chord="L 60x60x6"), "bottom_chord"),
        (lambda: Hall(wall_bay=()), "wall_bay is empty"),
        (lambda: by_method(Hall(i_girder="HEA 700"), "tilt"), "needs trusses"),
        (lambda: Hall(eaves_strut="RD 8"), "eaves_strut"),
        (lambda: models.strut_resistance("HEA 120", 3000, 235), r"write section\('HEA 120'\)"),
        (lambda: models.BowedChord(24_000, 12, 48, 1e5).load(6000), "s = x/L"),
    ],
)
def test_bad_input_is_named(make, message):
    with pytest.raises(InputError, match=message):
        make()


def test_the_walls_load_by_hand():
    N_Ed, F = models.wall_loads(replace(PAPER, height=9000))
    assert (N_Ed, F) == approx((1.36 * 6 * 12e3, 8 * 1.36 * 6 * 12e3 * (2 / 3) * 0.75 / 200))


@pytest.mark.parametrize("seed", range(25))
def test_ordinary_halls_are_solved_by_every_method(seed):
    rng = random.Random(seed)
    panels, bays = rng.choice([4, 6, 8, 10, 12]), rng.randint(3, 12)
    span = panels * rng.uniform(2400, 3200)
    hall = Hall(
        span=span,
        panels=panels,
        bays=bays,
        braced_bays=(1, bays),
        depth_at_eaves=span / 14,
        depth_at_ridge=span / 10,
        web=rng.choice(["pratt", "warren"]),
        top_chord="HEA 160",
        bottom_chord="HEA 160",
        wind=rng.choice([0, 0.02, 0.8]) * u.kPa,
        vertical_nodes=rng.choice([(), (panels // 2,), (1, panels - 1)]),
        roof_diagonal=rng.choice(["RD 24", "CHS 88.9x4"]),
    )
    assert [r for r in models.compare_methods(hall).values() if isinstance(r, str)] == []
