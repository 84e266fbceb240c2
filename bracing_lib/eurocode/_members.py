"""Resistance of ties and struts, for cross-sections of class 1 to 3."""

from math import pi, sqrt

from bracing_lib import _checks as check
from bracing_lib.eurocode._steel import E

IMPERFECTION_FACTORS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}  # Table 6.1


def tension_resistance(A: float, f_y: float, gamma_M0: float = 1.0) -> float:
    """Plastic resistance N_t,Rd of a tie's gross section.

    EN 1993-1-1:2005, 6.2.3(2), (6.6)

    Threads, bolt holes and connections need their own checks.
    """
    check.area(A=A)
    check.stress(f_y=f_y)
    check.positive(gamma_M0=gamma_M0)
    N_t_Rd = A * f_y / gamma_M0  # N
    return N_t_Rd


def euler_force(I: float, L_cr: float) -> float:
    """Elastic critical force N_cr for flexural buckling.

    Euler's formula, for EN 1993-1-1:2005, 6.3.1.2(1)
    """
    check.positive(I=I)
    check.length(L_cr=L_cr)
    N_cr = pi**2 * E * I / L_cr**2  # N
    return N_cr


def chi(lambda_bar: float, curve: str) -> float:
    """Reduction factor χ for buckling.

    EN 1993-1-1:2005, 6.3.1.2(1), (6.49)

    curve is "a0", "a", "b", "c" or "d".
    """
    check.not_negative(lambda_bar=lambda_bar)
    check.choice(IMPERFECTION_FACTORS, curve=curve)
    alpha = IMPERFECTION_FACTORS[curve]
    Phi = 0.5 * (1 + alpha * (lambda_bar - 0.2) + lambda_bar**2)
    chi = min(1 / (Phi + sqrt(Phi**2 - lambda_bar**2)), 1.0)
    return chi


def buckling_resistance(
    A: float, f_y: float, N_cr: float, curve: str, gamma_M1: float = 1.0
) -> float:
    """Buckling resistance N_b,Rd of a strut.

    EN 1993-1-1:2005, 6.3.1.1(3), (6.47)
    """
    check.area(A=A)
    check.stress(f_y=f_y)
    check.positive(N_cr=N_cr, gamma_M1=gamma_M1)
    lambda_bar = sqrt(A * f_y / N_cr)
    chi_b = chi(lambda_bar, curve)
    N_b_Rd = chi_b * A * f_y / gamma_M1  # N
    return N_b_Rd
