"""Lateral-torsional buckling of beams of class 1 to 3."""

from math import sqrt

from bracing_lib._inputs import checks as check
from bracing_lib.eurocode._members import IMPERFECTION_FACTORS, euler_force
from bracing_lib.eurocode._steel import G


def critical_moment(
    I_z: float, I_t: float, I_w: float, L: float, C_1: float = 1.0, C_2: float = 0.0, z_g: float = 0.0
) -> float:
    """Elastic critical moment M_cr of a doubly symmetric beam between fork supports.

    The three-factor formula, for EN 1993-1-1:2005, 6.3.2.2(2)

    The defaults are for a constant moment.

    Args:
        I_z: the second moment of area about the weak axis, in mm⁴.
        I_t: the torsion constant, in mm⁴.
        I_w: the warping constant, in mm⁶.
        L: the length between the supports, in mm.
        C_1: a factor for the shape of the moment diagram: 1.127 for a uniform load.
        C_2: a factor for the height of the load: 0.454 for a uniform load.
        z_g: from the shear centre to the load, in mm. It is positive for a load that acts towards the shear
            centre, as gravity on a top flange does.
    """
    check.positive(I_t=I_t, C_1=C_1)
    check.not_negative(I_w=I_w, C_2=C_2)
    check.finite(z_g=z_g)
    N_cr_z = euler_force(I_z, L)
    z = C_2 * z_g  # mm
    M_cr = C_1 * N_cr_z * (sqrt(I_w / I_z + G * I_t / N_cr_z + z**2) - z)  # Nmm
    return M_cr


def slenderness_LT(W_y: float, f_y: float, M_cr: float) -> float:
    """Relative slenderness for lateral-torsional buckling.

    EN 1993-1-1:2005, 6.3.2.2(1)

    Args:
        W_y: the section modulus about y, in mm³: plastic for classes 1 and 2, and elastic for class 3.
        f_y: the yield strength, in MPa.
        M_cr: the elastic critical moment, in Nmm.
    """
    check.positive(W_y=W_y, M_cr=M_cr)
    check.stress(f_y=f_y)
    lambda_LT = sqrt(W_y * f_y / M_cr)
    return lambda_LT


def chi_LT_general(lambda_LT: float, curve: str) -> float:
    """Reduction factor χ_LT, general case.

    EN 1993-1-1:2005, 6.3.2.2(1), (6.56)

    Args:
        lambda_LT: the relative slenderness for lateral-torsional buckling.
        curve: "a" to "d". A rolled I-section takes "a" up to h/b = 2, and "b" above that (Table 6.4).
    """
    check.not_negative(lambda_LT=lambda_LT)
    check.choice(("a", "b", "c", "d"), curve=curve)
    alpha_LT = IMPERFECTION_FACTORS[curve]
    Phi_LT = 0.5 * (1 + alpha_LT * (lambda_LT - 0.2) + lambda_LT**2)
    chi_LT = min(1 / (Phi_LT + sqrt(Phi_LT**2 - lambda_LT**2)), 1.0)
    return chi_LT


def chi_LT_rolled(lambda_LT: float, curve: str) -> float:
    """Reduction factor χ_LT, rolled sections.

    EN 1993-1-1:2005, 6.3.2.3(1), (6.57)

    Args:
        lambda_LT: the relative slenderness for lateral-torsional buckling.
        curve: a rolled I-section takes "b" up to h/b = 2, and "c" above that (Table 6.5).
    """
    check.not_negative(lambda_LT=lambda_LT)
    check.choice(("a", "b", "c", "d"), curve=curve)
    alpha_LT = IMPERFECTION_FACTORS[curve]
    Phi_LT = 0.5 * (1 + alpha_LT * (lambda_LT - 0.4) + 0.75 * lambda_LT**2)
    chi_max = 1 / max(lambda_LT**2, 1)
    chi_LT = min(1 / (Phi_LT + sqrt(Phi_LT**2 - 0.75 * lambda_LT**2)), chi_max)
    return chi_LT


_METHODS = {"general": chi_LT_general, "rolled": chi_LT_rolled}


def chi_LT(lambda_LT: float, curve: str, method: str) -> float:
    """Reduction factor χ_LT by the "general" or the "rolled" method.

    EN 1993-1-1:2005, 6.3.2.2 or 6.3.2.3

    Args:
        lambda_LT: the relative slenderness for lateral-torsional buckling.
        curve: "a" to "d".
        method: "general" or "rolled".
    """
    check.choice(_METHODS, method=method)
    chi_LT = _METHODS[method](lambda_LT, curve)
    return chi_LT


def chi_LT_modified(chi_LT: float, lambda_LT: float, k_c: float) -> float:
    """Reduction factor χ_LT,mod, which allows for the shape of the moment diagram.

    EN 1993-1-1:2005, 6.3.2.3(2), (6.58)

    It belongs to the rolled method only.

    Args:
        chi_LT: the reduction factor for lateral-torsional buckling.
        lambda_LT: the relative slenderness for lateral-torsional buckling.
        k_c: a factor for the shape of the moment diagram: 0.94 for a uniform load on a simple span.
    """
    check.between(0, 1, chi_LT=chi_LT, k_c=k_c)
    check.not_negative(lambda_LT=lambda_LT)
    f = min(1 - 0.5 * (1 - k_c) * (1 - 2 * (lambda_LT - 0.8) ** 2), 1)
    chi_max = 1 / max(lambda_LT**2, 1)
    chi_LT_mod = min(chi_LT / f, chi_max)
    return chi_LT_mod


def bending_resistance(chi_LT: float, W_y: float, f_y: float, gamma_M1: float = 1.0) -> float:
    """Buckling resistance moment M_b,Rd.

    EN 1993-1-1:2005, 6.3.2.1(3), (6.55)

    Args:
        chi_LT: the reduction factor for lateral-torsional buckling.
        W_y: the section modulus about y, in mm³: plastic for classes 1 and 2, and elastic for class 3.
        f_y: the yield strength, in MPa.
        gamma_M1: the partial factor for buckling.
    """
    check.between(0, 1, chi_LT=chi_LT)
    check.positive(W_y=W_y, gamma_M1=gamma_M1)
    check.stress(f_y=f_y)
    M_b_Rd = chi_LT * W_y * f_y / gamma_M1  # Nmm
    return M_b_Rd
