"""Values marked metku were computed with the Python library of that name (K. Mela and others)."""

import pytest
from pytest import approx

from bracing_lib import InputError, eurocode


@pytest.mark.parametrize(
    ("slenderness", "n", "metku"),
    [
        (0.3, 0.2, [0.969, 0.95, 0.9842, 0.9, 0.99571]),
        (0.8, 0.35, [1.1495, 1.2825, 1.1096, 0.96, 0.98]),
        (1.7, 0.6, [1.406, 1.748, 1.292, 0.91429, 0.95714]),
    ],
)
def test_annex_b_factors(slenderness, n, metku):
    """The first two elastic k_yy are by hand: metku has min(λ, 0.6) where Table B.1 has 0.6·λ."""
    rules = (
        eurocode.k_plastic,
        eurocode.k_plastic_weak,
        eurocode.k_elastic,
        eurocode.k_twisting_plastic,
        eurocode.k_twisting_elastic,
    )
    assert [rule(0.95, slenderness, n) for rule in rules] == approx(metku, abs=1e-5)


@pytest.mark.parametrize(
    ("ratio", "alpha", "psi", "metku"),
    [
        (25, 1, 1, 1),
        (30, 1, 1, 2),
        (35, 1, 1, 4),
        (45, 0.7, -0.4, 2),
        (50, 0.6, -0.6, 2),
        (66, 0.6, -0.6, 3),
        (75, 0.6, -0.6, 4),
    ],
)
def test_the_class_of_a_web_in_s355(ratio, alpha, psi, metku):
    assert eurocode.web_class(ratio, 355, alpha, psi) == metku


def test_the_other_classes_change_at_the_limits_of_table_5_2():
    assert [eurocode.outstand_class(x, 235) for x in (9, 9.1, 10.1, 14, 14.1)] == [1, 2, 3, 3, 4]
    assert [eurocode.tube_class(x, 470) for x in (24.9, 25.1, 35.1, 45.1)] == [1, 2, 3, 4]
    assert [eurocode.angle_class(x, 235) for x in (5, 11.5, 11.6)] == [3, 3, 4]


@pytest.mark.parametrize(
    ("d", "A_s"), [(12, 84.3), (14, 115), (16, 157), (20, 245), (25, 353), (28, 459), (30, 561), (36, 817)]
)
def test_stress_areas_are_those_of_the_bolt_tables(d, A_s):
    assert eurocode.stress_area(eurocode.thread_size(d)) == approx(A_s, rel=4e-3)


def test_a_thread_resists_what_a_bolt_does():
    assert eurocode.thread_resistance(245, 800) == approx(141.1e3, rel=1e-3)  # M20, grade 8.8
    assert eurocode.thread_resistance(245, 800, 0.85) == approx(0.85 * 141.1e3, rel=1e-3)


@pytest.mark.parametrize("steel", eurocode.STEELS)
def test_the_thread_governs_in_every_steel(steel):
    for d in eurocode.THREAD_PITCHES:
        f_y, f_u = eurocode.strengths(steel, d)
        if d <= 40:
            assert eurocode.thread_resistance(eurocode.stress_area(d), f_u) < 0.7854 * d * d * f_y


def test_thick_parts_are_weaker():
    assert [eurocode.strengths("S355", t) for t in (40, 45)] == [(355, 490), (335, 470)]
    with pytest.raises(InputError, match="thickness"):
        eurocode.strengths("S355", 90)


def test_angles_by_hand():
    assert eurocode.bolted_angle_resistance(1230, 8, 22, 360) == approx(0.4 * 1054 * 288)
    # λ_v = 1.5 and λ_y = 0.96 give λ_eff = 1.4, for which curve b has χ = 0.3817.
    N_pl = 1230 * 235
    assert eurocode.angle_buckling_resistance(1230, 235, N_pl / 1.5**2, N_pl / 0.96**2) == approx(
        0.3817 * N_pl, rel=1e-3
    )


def test_the_main_rule_for_the_screws():
    assert eurocode.connection_stiffness(2600, 150, 0.88, 72, 36) == approx(5810, rel=1e-3)  # metku
    assert eurocode.connection_stiffness(2600, 100, 0.75, 370, 160) == approx(2600 / 4)


def test_stable_length_uplift_and_sway():
    assert eurocode.stable_length(71.5, 235) == approx(2502.5)
    assert eurocode.stable_length(50, 235, psi=0) == approx(3000)
    assert eurocode.net_uplift(7e-4, 2.8e-4) == approx(3.5e-4)
    assert [eurocode.sway_is_negligible(H, 100) for H in (14, 15)] == [False, True]


def test_cross_sections_by_hand():
    assert eurocode.plastic_interaction(0, 0.4, 80, 100, 9, 25) == approx(1)
    assert eurocode.plastic_interaction(0.4, 0.4, 45, 100, 20, 25) == approx(0.36 + 0.64)
    assert eurocode.linear_interaction(1, 4, 1, 2, 1, 4) == approx(1)


def test_the_bolts_of_steel_buildings_in_europe_msb04():
    """Multi-Storey Part 4, A.6: M20 8.8 in a leg of 12 mm, with d_0 = 22, e_1 = 50, p_1 = e_2 = 80 mm."""
    k_1 = eurocode.edge_factor(80, 22)
    at_end, inside = (
        eurocode.bearing_resistance(k_1, alpha_b, 430, 20, 12)
        for alpha_b in (50 / 66, eurocode.pitch_factor(80, 22))
    )
    assert (at_end, inside) == approx((156.9e3, 198.1e3), rel=0.005)
    assert eurocode.bolt_group_resistance(3, at_end) == approx(471e3, rel=0.005)
    assert eurocode.bolt_shear_resistance(20, "8.8") == approx(0.6 * 800 * 245 / 1.25, rel=1e-3)
    assert eurocode.bolt_shear_resistance(20, "10.9") == approx(0.5 * 1000 * 245 / 1.25, rel=1e-3)


def test_a_plate_works_whole_up_to_its_limit_and_then_as_winter_found():
    assert eurocode.internal_plate_factor(10, 1, 235) == eurocode.outstand_plate_factor(5, 1, 235) == 1
    sigma_cr = 4 * 3.1416**2 * 210_000 / (12 * (1 - 0.3**2) * 80**2)
    root = (sigma_cr / 235) ** 0.5
    assert eurocode.internal_plate_factor(80, 1, 235) == approx(root * (1 - 0.22 * root), rel=2e-3)
