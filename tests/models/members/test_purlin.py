import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.linalg import eigh

from bracing_lib import InputError
from bracing_lib.eurocode import E, G
from bracing_lib.models import imposed_axis_moment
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
