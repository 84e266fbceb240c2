import math

import pytest
from pytest import approx

from bracing_lib import InputError, eurocode
from bracing_lib import units as u
from bracing_lib.models import HallWind


def test_one_member_has_the_full_bow_and_many_tend_to_one_over_root_two():
    assert eurocode.bow_imperfection(24_000, 1) == 48
    assert eurocode.bow_imperfection(24_000, 1e9) == approx(48 / math.sqrt(2))


def test_stabilising_load_is_the_arch_load_and_its_reactions_balance_it():
    q_d = eurocode.stabilising_load(300e3, 40, 24_000, delta_q=8)
    assert q_d * 24_000**2 / 8 == approx(300e3 * 48)
    assert eurocode.stabilising_reaction(q_d, 24_000) == approx(4 * 300e3 * 48 / 24_000)


def test_splice_and_flange_forces():
    assert eurocode.splice_force(500e3, 1) == approx(5e3)
    assert eurocode.flange_force(450 * u.kNm, 600) == approx(750e3)


@pytest.mark.parametrize(("h", "alpha_h"), [(3, 1), (4, 1), (6.25, 0.8), (9, 2 / 3), (30, 2 / 3)])
def test_sway_keeps_alpha_h_within_its_limits(h, alpha_h):
    assert eurocode.sway_imperfection(h * u.m, 1) == approx(alpha_h / 200)


def test_friction_of_steel_buildings_in_europe_ssb03():
    A_fr = eurocode.friction_area((2 * 6 + 4 * 8.25) * u.m, 60 * u.m, 32 * u.m, 8 * u.m)
    assert A_fr == approx(1260 * u.m**2)
    assert eurocode.friction_force(0.01, 0.66 * u.kPa, A_fr) == approx(8316)


def test_a_short_hall_has_no_friction():
    assert eurocode.friction_area(40_000, 20_000, 32_000, 8000) == 0
    assert HallWind(30_000, 36_000, 7000, 8000, 1 * u.kPa).friction == 0  # 1586 m² < 4 × 450 m²


def test_wind_on_a_flat_roofed_hall_by_hand():
    wind = HallWind(20_000, 100_000, 5000, 5000, 1 * u.kPa)
    assert wind.on_gables == approx(1.3 * 100 * u.kN)
    assert wind.friction == approx(0.01 * 30 * 80 * u.kN)
    assert wind.at_roof == approx((65 + 0.01 * 25 * 80) * u.kN)


@pytest.mark.parametrize(
    ("curve", "values"),  # the published tables of χ, at λ = 0.5, 1 and 2
    [
        ("a0", (0.9513, 0.7253, 0.2323)),
        ("a", (0.9243, 0.6656, 0.2229)),
        ("b", (0.8842, 0.5970, 0.2095)),
        ("c", (0.8430, 0.5399, 0.1962)),
        ("d", (0.7793, 0.4671, 0.1766)),
    ],
)
def test_buckling_curves(curve, values):
    assert [eurocode.chi(x, curve) for x in (0.5, 1, 2)] == approx(values, abs=5e-5)
    assert eurocode.chi(0, curve) == eurocode.chi(0.2, curve) == 1


def test_partial_factors_divide_the_resistances():
    assert eurocode.tension_resistance(1000, 235, gamma_M0=1.25) == approx(188e3)
    assert eurocode.buckling_resistance(1000, 235, 235e3, "b", 1.1) == approx(0.597 * 235e3 / 1.1, 1e-3)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: eurocode.bow_imperfection(22.2, 3), r"L = 22.2 mm; for metres write 22.2 \* u.m"),
        (lambda: eurocode.bow_imperfection(math.nan, 3), "L = nan"),
        (lambda: eurocode.bow_imperfection("24", 3), "L = '24'"),
        (lambda: eurocode.bow_imperfection(0, 3), "greater than zero"),
        (lambda: eurocode.bow_imperfection(24e6, 3), "twice"),
        (lambda: eurocode.bow_imperfection(24_000, 0.5), "m = 0.5; it must be at least 1"),
        (lambda: eurocode.stabilising_load(-1, 48, 24_000), "N_Ed_sum = -1"),
        (lambda: eurocode.chi(1, "e"), "'a0', 'a', 'b', 'c', 'd'"),
        (lambda: eurocode.gable_force(0.8, 0.5, 1e8), r"0.8 \* u.kPa"),
        (lambda: eurocode.tension_resistance(500, 235e6), "f_y"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
