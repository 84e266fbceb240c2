"""Against *Steel Buildings in Europe* (SBE), and the libraries metku 0.1.35 and blue-prints 0.8.0."""

from math import radians, sqrt

import pytest
from pytest import approx

from bracing_lib import InputError
from bracing_lib import eurocode as ec

PA = 1e-6


def test_sbe_single_storey_part_3():
    """It cuts c_e from 1.566 to 1.56 before it multiplies."""
    q_b = ec.basic_velocity_pressure(26)
    assert q_b == approx(422.5 * PA)
    assert 1.56 <= ec.exposure_factor(8000, "III") < 1.57
    assert ec.gust_pressure(1.56, q_b) == approx(659 * PA, abs=0.5 * PA)
    assert ec.snow_load(650 * PA) == approx(520 * PA)


@pytest.mark.parametrize(
    ("v_b", "z", "terrain", "metku"),
    [
        (22, 8, "I", 797.42),
        (24, 1.5, "II", 512.43),
        (26, 12.5, "II", 1054.49),
        (30, 40, "III", 1518.51),
        (21, 7, "IV", 324.18),
        (28, 150, "IV", 1619.22),
    ],
)
def test_the_peak_pressure(v_b, z, terrain, metku):
    """metku's terrain 0 is the Finnish annex's, so it is not compared."""
    assert ec.peak_velocity_pressure(v_b, 1000 * z, terrain) == approx(metku * PA, rel=2e-5)


def test_the_walls_and_the_roof():
    metku = {"A": -1.2, "B": -0.8, "C": -0.5, "D": 0.8, "E": -0.55}
    assert ec.wall_coefficients(20e3, 10e3) == approx(metku) and ec.zone_length(24e3, 20e3) == 24e3
    assert [ec.wall_coefficients(h, 40e3)["E"] for h in (5e3, 10e3, 25e3)] == approx([-0.3, -0.3, -0.4])
    assert ec.roof_coefficients(radians(4.99)) == {"F": -1.8, "G": -1.2, "H": -0.7, "I": -0.2}
    assert ec.roof_coefficients(radians(10), pressing=True) == approx(dict(F=-1.45, G=-1.3, H=-0.65, I=-0.55))
    assert [ec.inside_coefficient(0.8, ratio) for ratio in (2, 2.5, 3, 9)] == approx([0.6, 0.66, 0.72, 0.72])


def test_shear_in_each_grade():
    blue_prints = [47_040, 39_200, 58_800, 49_000, 58_800, 94_080, 98_000]  # with A_s = 245 mm²
    assert [ec.bolt_shear_resistance(20, grade) for grade in ec.BOLT_STRENGTHS] == approx(
        blue_prints, rel=1e-3
    )


@pytest.mark.parametrize(
    ("grade", "d", "f_u", "t", "e_1", "p_1", "e_2", "blue_prints"),
    [
        ("4.6", 20, 430, 10, 90, 120, 28, [119_273, 119_273]),
        ("8.8", 12, 360, 6, 20, 30, 16, [18_568, 18_800]),
        ("10.9", 30, 490, 20, 70, 100, 60, [415_758, 446_939]),
    ],
)
def test_bearing_at_an_end_bolt_and_an_inner_one(grade, d, f_u, t, e_1, p_1, e_2, blue_prints):
    d_0, f_ub = ec.hole_diameter(d), ec.BOLT_STRENGTHS[grade]
    factors = ec.end_factor(e_1, d_0, f_ub, f_u), ec.pitch_factor(p_1, d_0, f_ub, f_u)
    ours = [ec.bearing_resistance(ec.edge_factor(e_2, d_0), alpha_b, f_u, d, t) for alpha_b in factors]
    assert ours == approx(blue_prints, abs=1)


def test_block_tearing():
    metku = [425_039, 366_239]
    assert [ec.block_tearing_resistance(300, 1500, 355, 490, k) for k in (1, 0.5)] == approx(metku, abs=1)


@pytest.mark.parametrize("steel", ec.STEELS)
def test_a_weld_in_shear_just_meets_the_directional_method(steel):
    """4.5.3.2, (4.1): √3·τ ≤ f_u/(β_w·γ_M2)."""
    f_u, beta_w = ec.strengths(steel, 10)[1], ec.WELD_FACTORS[steel]
    tau = ec.fillet_weld_resistance(5, 110, 2, f_u, beta_w) / (2 * 5 * 100)
    assert sqrt(3) * tau == approx(f_u / (beta_w * 1.25))


def test_the_corners_of_the_tables_for_angles_long_joints_and_single_laps():
    assert [ec.angle_factor(n, p_1, 20) for n in (2, 5) for p_1 in (44, 50, 100, 150)] == approx(
        [0.4, 0.4, 0.7, 0.7, 0.5, 0.5, 0.7, 0.7]
    )
    assert [ec.long_joint_resistance(1, d * 20, 20) for d in (10, 15, 40, 65, 99)] == [
        1,
        1,
        0.875,
        0.75,
        0.75,
    ]
    assert [ec.single_lap_bearing(F, 360, 20, 10) for F in (5e4, 2e5)] == approx([5e4, 86_400])
    assert [ec.hole_diameter(d) - d for d in (12, 14, 16, 24, 27)] == [1, 1, 2, 2, 3]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: ec.peak_velocity_pressure(94, 8000, "II"), "km/h, it is 26.1 m/s"),
        (lambda: ec.peak_velocity_pressure(26, 8, "II"), "z = 8 mm.*u.m"),
        (lambda: ec.peak_velocity_pressure(26, 250e3, "II"), "z = 250000"),
        (lambda: ec.peak_velocity_pressure(26, 8000, "V"), "terrain = 'V'.*'IV'"),
        (lambda: ec.snow_load(0.9), "u.kPa"),
        (lambda: ec.roof_coefficients(radians(35)), "pitch is 35°"),
        (lambda: ec.wall_coefficients(60e3, 6e3), "10 times as high"),
        (lambda: ec.bolt_shear_resistance(20, "12.9"), "grade = '12.9'"),
        (lambda: ec.fillet_weld_resistance(2, 100, 4, 360, 0.8), "a = 2"),
        (lambda: ec.fillet_weld_resistance(4, 30, 4, 360, 0.8), "L_w = 30"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
