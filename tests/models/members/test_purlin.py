import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.linalg import eigh

from bracing_lib import InputError, eurocode
from bracing_lib.eurocode import E, G
from bracing_lib.models import imposed_axis_moment
from bracing_lib.models._members.beam import spring_held_moment
from bracing_lib.published.lecture_sheeting import PURLIN, SHEET
from bracing_lib.sections import section


@pytest.mark.parametrize(("name", "L", "C_theta"), [("IPE 300", 6000, 0), ("IPE 140", 7000, 900)])
def test_the_series_agrees_with_finite_differences(name, L, C_theta):
    s, n = section(name), 300
    dx, c = L / n, s.h / 2
    second = (np.eye(n - 1, k=1) + np.eye(n - 1, k=-1) - 2 * np.eye(n - 1)) / dx**2
    stored = E * (s.I_w + s.I_z * c**2) * second @ second - G * s.I_t * second + C_theta * np.eye(n - 1)
    x = np.arange(1, n) / n
    moment = np.diag(4 * x * (1 - x))
    work = -c * (moment @ second + second @ moment) - 8 / L**2 * c * np.eye(n - 1)
    factors = eigh(work, stored, eigvals_only=True)
    assert imposed_axis_moment(s, L, C_theta=C_theta) == approx(1 / factors[-1], rel=1e-3)
    assert factors[0] > 0  # so the reversed load, gravity, has no critical value
    assert imposed_axis_moment(s, L, uplift=False) == math.inf


def test_one_term_is_the_closed_form():
    s = section("IPE 300")
    top = G * s.I_t + (math.pi / 6000) ** 2 * E * (s.I_w + s.I_z * 150**2)
    assert imposed_axis_moment(s, 6000, 1) == approx(top / (150 * (4 / 3 - 4 / math.pi**2)))


def test_the_four_outcomes():
    loose = replace(PURLIN, every_rib=False)
    tiny = replace(
        PURLIN, purlin=section("IPE 100"), case="5", sheet=SHEET.scaled(0.7, 18), span=1000, spacing=1000
    )
    verdicts = [PURLIN.restraint(), PURLIN.restraint(uplift=True), loose.restraint(), tiny.restraint()]
    assert [v.verdict for v in verdicts] == [
        "fully protected",
        "partly protected",
        "not protected",
        "held against twist only",
    ]
    assert PURLIN.resistance() == approx(147.674e6, abs=1e3)
    assert (
        PURLIN.resistance()
        > PURLIN.resistance(uplift=True)
        > loose.resistance(uplift=True)
        > loose.resistance()
    )


def test_a_soft_web_and_a_plastic_analysis_both_count_against_the_purlin():
    plain = PURLIN.restraint(uplift=True)
    other = replace(PURLIN, C_theta_D=plain.C_theta_k, K_upsilon=1.0).restraint(uplift=True)
    assert (other.C_theta_k, other.C_theta_req) == approx((plain.C_theta_k / 2, plain.C_theta_req / 0.35))


def test_only_i_sections_are_covered():
    with pytest.raises(InputError, match="'IPE', 'HEA', 'HEB'"):
        replace(PURLIN, purlin=section("RD 20"))


@pytest.mark.parametrize("share", [0.5, 1.0, 1.3])
def test_a_fully_held_purlin_is_used_up_at_its_plastic_moment(share):
    assert PURLIN.check(0, share * PURLIN.purlin.W_pl_y * 235, 0).utilisation == approx(share)


def test_the_utilisation_rises_with_the_moments_right_through_failure():
    used = [PURLIN.check(2e4, M, M / 30).utilisation for M in np.linspace(1e7, 3e8, 200).tolist()]
    assert (np.diff(used) > 0).all() and np.diff(used).max() < 0.03


def finite_elements(s, L, S, pieces=24):
    """Vlasov's beam in cubic elements, with v, v′, θ and θ′ at each node, and forks at both ends.

    Returns the stiffness, and the geometric stiffness of a unit compression and of a unit moment at midspan.
    """
    size, a, c = 4 * (pieces + 1), L / pieces, s.h / 2
    K, from_N, from_M = np.zeros((3, size, size))
    for piece in range(pieces):
        for place, weight in zip(*np.polynomial.legendre.leggauss(5)):
            t, dx = (place + 1) / 2, weight * a / 2
            cubics = [
                np.poly1d(each) for each in ([2, -3, 0, 1], [a, -2 * a, a, 0], [-2, 3, 0, 0], [a, -a, 0, 0])
            ]
            v, theta = np.zeros((2, 3, size))  # each with its first two derivatives
            for order in range(3):
                values = [each.deriv(order)(t) / a**order for each in cubics]
                v[order, 4 * piece + np.array([0, 1, 4, 5])] = values
                theta[order, 4 * piece + np.array([2, 3, 6, 7])] = values
            shear, x = v[1] + c * theta[1], (piece + t) / pieces
            for stiffness, strain in (
                (E * s.I_z, v[2]),
                (E * s.I_w, theta[2]),
                (G * s.I_t, theta[1]),
                (S, shear),
            ):
                K += stiffness * np.outer(strain, strain) * dx
            from_N += (np.outer(v[1], v[1]) + (s.I_y + s.I_z) / s.A * np.outer(theta[1], theta[1])) * dx
            from_M -= 4 * x * (1 - x) * (np.outer(v[2], theta[0]) + np.outer(theta[0], v[2])) * dx
            from_M += 8 / L**2 * c * np.outer(theta[0], theta[0]) * dx
    free = np.delete(np.arange(size), [0, 2, size - 4, size - 2])
    return [matrix[np.ix_(free, free)] for matrix in (K, from_N, from_M)]


def argument_of(check, function, place):
    return next(step.arguments[place] for step in check.working if step.function is function)


@pytest.mark.parametrize(("name", "L"), [("IPE 180", 6000), ("IPE 300", 7500), ("HEA 140", 5000)])
@pytest.mark.parametrize("spacing", [400, 1500, 3000])
def test_a_sheet_that_falls_short_is_the_spring_of_a_finite_element_model(name, L, spacing):
    purlin = replace(PURLIN, purlin=section(name), span=L, spacing=spacing, every_rib=False, b_roof=6000)
    held = purlin.restraint()
    assert 0 < held.S < held.S_req and not held.holds_torsion
    K, from_N, from_M = finite_elements(purlin.purlin, L, held.S)
    bending = eigh(from_M, K, eigvals_only=True)
    for uplift, M_cr in ((False, 1 / bending[-1]), (True, -1 / bending[0])):
        assert argument_of(purlin.check(0, 1e6, 0, uplift), eurocode.slenderness_LT, 2) == approx(
            M_cr, rel=2e-3
        )
    N_cr = 1 / eigh(from_N, K, eigvals_only=True)[-1]
    assert argument_of(purlin.check(1e4, 0, 0), eurocode.buckling_resistance, 2) == approx(N_cr, rel=1e-4)


@pytest.mark.parametrize("uplift", [False, True])
def test_the_spring_lies_between_a_bare_beam_and_a_held_one(uplift):
    s = section("IPE 200")
    bare = eurocode.critical_moment(s.I_z, s.I_t, s.I_w, 6000, 1.127, 0.454, -100 if uplift else 100)
    moments = [spring_held_moment(s, 6000, S, uplift) for S in (0, 1e4, 1e5, 1e6, 1e7, 1e11)]
    assert moments[0] == approx(bare, rel=0.01) and moments == sorted(moments)
    assert (
        moments[-1] == approx(imposed_axis_moment(s, 6000), rel=1e-3) if uplift else moments[-1] > 1e3 * bare
    )
