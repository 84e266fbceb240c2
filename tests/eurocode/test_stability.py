import numpy as np
import pytest
from pytest import approx
from scipy.linalg import eigh

from bracing_lib import InputError, eurocode
from bracing_lib.sections import section


def test_ipe_330_of_steel_buildings_in_europe_msb04():
    s = section("IPE 330")
    # The printed value follows from G = E/2.6. The standard's 81 000 MPa gives 114.0 kNm.
    I_t = s.I_t * eurocode.E / 2.6 / eurocode.G
    M_cr = eurocode.critical_moment(s.I_z, I_t, s.I_w, 5700, C_1=1.127, C_2=0.454, z_g=165)
    assert M_cr == approx(113.9e6, abs=0.05e6)
    slenderness = eurocode.slenderness_LT(s.W_pl_y, 235, M_cr)
    chi = eurocode.chi_LT(slenderness, "c", "rolled")
    assert (slenderness, chi) == approx((1.288, 0.480), abs=5e-4)
    assert chi / eurocode.chi_LT_modified(chi, slenderness, 0.94) == approx(0.984, abs=5e-4)


def test_the_two_methods_are_different_curves():
    assert eurocode.chi_LT(1, "b", "general") == approx(0.5970, abs=5e-5)
    assert eurocode.chi_LT(1, "b", "rolled") == approx(0.6997, abs=5e-5)
    assert [eurocode.chi_LT(x, "b", "rolled") for x in (0, 0.4, 3)] == approx([1, 1, 1 / 9])
    with pytest.raises(InputError, match="'general', 'rolled'"):
        eurocode.chi_LT(1, "b", "mixed")


def test_torsional_flexural_force_is_the_lowest_root_of_the_coupled_problem():
    N_y, N_T, y_s, i_0 = 5e6, 2e6, 60, 140
    roots = eigh(np.diag([N_y, N_T * i_0**2]), [[1, y_s], [y_s, i_0**2]], eigvals_only=True)
    assert eurocode.torsional_flexural_force(N_y, N_T, y_s, i_0) == approx(roots[0])
    assert eurocode.torsional_flexural_force(N_y, N_T, 0, i_0) == approx(N_T)


def test_shear_stiffness_by_hand():
    assert eurocode.sheeting_shear_stiffness(1, 8000, 2000, 50) == approx(1000 * 250 * 40)
    assert eurocode.required_shear_stiffness(1.259e11, 2.07e5, 6.04e6, 300, 6000) == approx(24_764e3, abs=500)


@pytest.mark.parametrize(
    ("change", "limit"),
    [
        ({"p": 5.1}, "one fastener a rib"),
        ({"t": 0.65}, "0.66 mm"),
        ({"b_sheet": 121}, "120 mm"),
        ({"a": 24}, "25 mm"),
    ],
)
def test_each_condition_of_the_130p_rule_is_named(change, limit):
    at_the_limits = {"p": 5, "pitch": 200, "t": 0.66, "b_sheet": 120, "a": 25}
    assert eurocode.fastener_stiffness(**at_the_limits) == 650
    with pytest.raises(InputError, match=limit):
        eurocode.fastener_stiffness(**at_the_limits | change)


def test_springs_in_series():
    assert eurocode.rotational_stiffness(6, 3) == approx(2)
    assert eurocode.rotational_stiffness(6, 3, C_theta_D=2) == approx(1)


def test_restraint_spacing_makes_6_59_an_equality():
    L_c = eurocode.restraint_spacing(50, 235, 600e6, 400e6, k_c=0.8)
    assert 0.8 * L_c / (50 * 93.9) == approx(0.5 * 1.5)
    assert eurocode.flange_radius(300, 20, 500, 1e-9) == approx(300 / 12**0.5)
    with pytest.raises(InputError, match="M_c,Rd = 600 kNm"):
        eurocode.restraint_spacing(50, 235, 600e6, 601e6)


def test_forces_at_a_plastic_hinge():
    assert eurocode.hinge_connection_force(1e6) == approx(25e3)
    assert eurocode.hinge_bracing_force(1e6, 1) == approx(15e3)
