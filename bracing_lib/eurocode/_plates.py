"""What is left of a class 4 section in uniform compression, once its thin plates have buckled."""

from math import sqrt

from bracing_lib._inputs import checks as check


def internal_plate_factor(b_p: float, t: float, f_y: float) -> float:
    """Share ρ that still works of a compressed plate held along both edges.

    EN 1993-1-5:2006, 4.4(2), (4.2)

    Args:
        b_p: the plate's width, in mm.
        t: its thickness, in mm.
        f_y: the yield strength, in MPa.
    """
    check.positive(b_p=b_p, t=t)
    check.stress(f_y=f_y)
    epsilon = sqrt(235 / f_y)
    lambda_p = max(b_p / t / (28.4 * epsilon * sqrt(4)), 0.673)
    rho = min((lambda_p - 0.22) / lambda_p**2, 1)
    return rho


def outstand_plate_factor(b_p: float, t: float, f_y: float) -> float:
    """Share ρ that still works of a compressed plate with one free edge.

    EN 1993-1-5:2006, 4.4(2), (4.3)

    Args:
        b_p: the plate's width, in mm.
        t: its thickness, in mm.
        f_y: the yield strength, in MPa.
    """
    check.positive(b_p=b_p, t=t)
    check.stress(f_y=f_y)
    epsilon = sqrt(235 / f_y)
    lambda_p = max(b_p / t / (28.4 * epsilon * sqrt(0.43)), 0.748)
    rho = min((lambda_p - 0.188) / lambda_p**2, 1)
    return rho


def effective_area(A: float, n: int, rho: float, b_p: float, t: float) -> float:
    """Effective area A_eff, for (6.48) of EN 1993-1-1.

    EN 1993-1-5:2006, 4.3(3)

    Args:
        A: the area of the cross-section, in mm².
        n: how many equal plates buckle.
        rho: the share of each that still works.
        b_p: the width of one, in mm.
        t: its thickness, in mm.
    """
    check.area(A=A)
    check.count(1, 8, n=n)
    check.between(0, 1, rho=rho)
    check.positive(b_p=b_p, t=t)
    A_eff = A - n * (1 - rho) * b_p * t  # mm²
    return A_eff
