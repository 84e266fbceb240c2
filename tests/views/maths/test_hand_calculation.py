import inspect
import json
import re

import pytest
from pytest import approx

from bracing_lib import InputError, eurocode
from bracing_lib.views import hand_calculation
from bracing_lib.views._maths.formula import LAYOUTS, lay_out
from bracing_lib.views._maths.reading_units import working_unit
from tests.views.maths.typeset import value_of

ARGUMENTS = {
    "L": 22_200, "m": 6.5, "N_Ed_sum": 1.964e6, "e_0": 33.7, "delta_q": 6.65, "q_d": 1.287,
    "M_Ed": 9.3e8, "h": 6000, "N_Ed": 1.4e5, "phi": 0.003, "w_windward": 8e-4, "w_leeward": 5e-4,
    "A_ref": 2.8e7, "girth": 22_600, "d": 72_000, "b": 22_200, "c_fr": 0.01, "q_p": 7e-4,
    "A_fr": 1.3e9, "A": 869, "f_y": 235, "gamma_M0": 1.1, "gamma_M1": 1.1, "I": 3.3e5,
    "L_cr": 7049, "lambda_bar": 1.3, "curve": "b", "N_cr": 1.4e5,
    "t": 0.88, "b_roof": 14_000, "s": 2000, "h_w": 18, "I_w": 1.259e11, "I_t": 2.012e5,
    "I_z": 6.038e6, "I_y": 8.356e7, "k": 4, "I_eff": 37, "p": 13, "pitch": 72, "b_sheet": 36,
    "a": 75, "C_D_A": 1806, "C_D_C": 15_540, "C_theta_D": 6e4, "M_pl_k": 1.477e8, "K_theta": 4,
    "K_upsilon": 0.35, "C_1": 1.127, "C_2": 0.454, "z_g": -150, "W_y": 6.284e5, "M_cr": 2.1e8,
    "lambda_LT": 1.1, "method": "rolled", "chi_LT": 0.6, "k_c": 0.94, "t_f": 24, "t_w": 12.5,
    "i_f_z": 81, "M_c_Rd": 1.1e9, "M_y_Ed": 9e8, "N_f_Ed": 2e6, "y_s": 60, "i_0": 138, "L_T": 3000,
    "N_cr_y": 5e6, "N_cr_T": 2.2e6, "H_Ed": 8e4, "V_Ed": 1.76e6, "delta_H": 11,
    "d_thread": 20, "A_s": 245, "f_u": 360, "k_cut": 0.85, "gamma_M2": 1.25, "d_0": 18, "beta": 0.5,
    "N_cr_v": 9e4, "C_m": 0.95, "n": 0.3, "N_b_Rd": 4e5, "k_y": 1.1, "k_z": 0.7, "M_b_Rd": 1.5e9,
    "M_z_Ed": 2e7, "M_z_Rd": 2e8, "N_Rd": 9e5, "M_y_Rd": 1.8e9, "a_web": 0.4, "i_z": 71.5, "psi": 0.2,
    "g_k": 2.5e-4, "c_pe": 0.7, "c_pi": 0.2, "t_nom": 0.88, "t_zinc": 0.04, "C_100": 2600, "b_a": 150,
    "b_R": 250, "b_T": 54, "grade": "8.8", "k_1": 2.1, "alpha_b": 0.6, "F_Rd": 9e4, "e_2": 25, "p_1": 50,
    "b_p": 60, "rho": 0.8, "v_b": 26, "rho_air": 1.25e-6, "z": 8000, "terrain": "III", "c_e": 1.6, "q_b": 4e-4,
    "ratio": 2.4, "s_k": 9e-4, "mu_1": 0.8, "C_e": 1.2, "C_t": 0.9, "q_k_1": 7e-4, "q_k_2": 3e-4, "psi_0": 0.6,
    "gamma_G": 1.35, "gamma_Q": 1.5, "e_1": 40, "f_ub": 800, "F_b_end": 6e4, "F_b_inner": 7e4, "F_b_Rd": 9e4,
    "F_v_Rd": 6e4, "L_j": 400, "A_nt": 147, "A_nv": 476, "k_ex": 0.5, "L_w": 120, "beta_w": 0.8,
    "r_0": 15, "f_y0": 235, "f_yi": 275, "b_i": 200, "h_i": 120, "t_i": 4, "p_eff": 99, "k_shape": 0.8, "k_fy": 0.9,
    "gamma_M5": 1.1, "theta": 0.6, "g_gap": 12, "A_0": 19_000, "b_0": 300, "alpha": 0.4, "A_v": 14_000,
    "N_cr_z": 6e4, "S": 5e6, "z_S": 90,
}  # fmt: skip
# Where a symbol has a second meaning.
OTHER_MEANINGS = {
    "bolt_shear_resistance": {"d": 20},
    "bearing_resistance": {"d": 20},
    "bolt_group_resistance": {"n": 2},
    "effective_area": {"n": 2},
    "ductile_group_resistance": {"n": 3},
    "bearing_bolt_by_bolt": {"n": 3, "F_b_first": 5e4, "F_b_last": 6e4},
    "single_lap_bearing": {"d": 20},
    "long_joint_resistance": {"d": 20},
    "angle_factor": {"n": 3},
    "block_shear_area": {"n": 3},
    "fillet_weld_resistance": {"n": 4, "a": 4},
}
FORMULAS = [
    f
    for _, f in inspect.getmembers(eurocode, inspect.isfunction)
    if inspect.signature(f).return_annotation is float
]


@pytest.mark.parametrize("function", FORMULAS)
def test_what_is_shown_evaluates_to_what_is_returned(function):
    known = ARGUMENTS | OTHER_MEANINGS.get(function.__name__, {})
    arguments = {name: known[name] for name in inspect.signature(function).parameters}
    shown = hand_calculation(function, **arguments)
    assert shown.value == shown.lines[-1].value == function(**arguments)
    assert "EN 199" in shown.clause
    assert len(shown.lines[-1].working) == 2
    assert all(
        working_unit(name) is not None
        for name in arguments
        if name not in ("curve", "method", "grade", "terrain")
    )
    for line in shown.lines:
        if line.working:  # each substituted number is rounded to four digits
            assert value_of(line.working[-1]) == approx(line.value, rel=2e-3), line.latex
        assert "0.000 " not in line.latex and "zq" not in line.latex and "<" not in line.latex


def test_a_result_has_its_unit_and_flat_subscripts():
    latex = hand_calculation(eurocode.tension_resistance, 1000, 235).lines[-1].latex
    assert latex.startswith(r"N_{\mathrm{t,Rd}}") and latex.endswith(r"235\ \mathrm{kN}")


def test_a_substitution_is_in_an_engineers_units():
    (line,) = hand_calculation(eurocode.gable_force, 8e-4, 5e-4, 28.583e6).lines
    numbers = re.findall(r"([\d.]+)\\ \\mathrm\{(\w+)", line.latex)
    assert numbers == [("0.8", "kPa"), ("0.5", "kPa"), ("28.583", "m"), ("37.16", "kN")]


def test_a_users_own_formula_gets_no_units_that_we_would_have_to_guess():
    def moment(q, L):
        M = q * L**2 / 8  # kNm
        return M

    (line,) = hand_calculation(moment, 2, 6).lines
    assert "mathrm" not in line.working[1] and line.result == r"9\ \mathrm{kNm}"


def test_bad_input_and_non_formulas_are_refused():
    with pytest.raises(InputError, match="u.m"):
        hand_calculation(eurocode.bow_imperfection, 24, 1)
    with pytest.raises(InputError, match="not a plain formula"):
        hand_calculation(eurocode.friction_is_negligible, 1, 1)


def test_stored_layouts_are_what_handcalcs_gives():
    """If this fails, write {} into layouts.json and run python -m scripts.refresh."""
    for expression, stored in list(json.loads(LAYOUTS.read_bytes()).items())[::12]:
        assert json.loads(json.dumps(lay_out(expression))) == stored
