"""Resistance of ties and struts, for cross-sections of class 1 to 3."""

from math import pi, sqrt

from bracing_lib._inputs import checks as check
from bracing_lib.eurocode._steel import E, G

IMPERFECTION_FACTORS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}  # Table 6.1


def tension_resistance(A: float, f_y: float, gamma_M0: float = 1.0) -> float:
    """Plastic resistance N_t,Rd of a tie's gross section.

    EN 1993-1-1:2005, 6.2.3(2), (6.6)

    Threads, bolt holes and connections need their own checks.

    Args:
        A: the area of the cross-section, in mm².
        f_y: the yield strength, in MPa.
        gamma_M0: the partial factor for a cross-section.
    """
    check.area(A=A)
    check.stress(f_y=f_y)
    check.positive(gamma_M0=gamma_M0)
    N_t_Rd = A * f_y / gamma_M0  # N
    return N_t_Rd


def euler_force(I: float, L_cr: float) -> float:
    """Elastic critical force N_cr for flexural buckling.

    Euler's formula, for EN 1993-1-1:2005, 6.3.1.2(1)

    The member is straight and elastic, and its force is constant.

    Args:
        I: the second moment of area about the axis of buckling, in mm⁴.
        L_cr: the buckling length, in mm.
    """
    check.positive(I=I)
    check.length(L_cr=L_cr)
    N_cr = pi**2 * E * I / L_cr**2  # N
    return N_cr


def chi(lambda_bar: float, curve: str) -> float:
    """Reduction factor χ for buckling.

    EN 1993-1-1:2005, 6.3.1.2(1), (6.49)

    Args:
        lambda_bar: the relative slenderness.
        curve: the buckling curve: "a0", "a", "b", "c" or "d".
    """
    check.not_negative(lambda_bar=lambda_bar)
    check.choice(IMPERFECTION_FACTORS, curve=curve)
    alpha = IMPERFECTION_FACTORS[curve]
    Phi = 0.5 * (1 + alpha * (lambda_bar - 0.2) + lambda_bar**2)
    chi = min(1 / (Phi + sqrt(Phi**2 - lambda_bar**2)), 1.0)
    return chi


def buckling_resistance(A: float, f_y: float, N_cr: float, curve: str, gamma_M1: float = 1.0) -> float:
    """Buckling resistance N_b,Rd of a strut.

    EN 1993-1-1:2005, 6.3.1.1(3), (6.47)

    For class 1 to 3, and a force on the axis. Class 4 takes its effective area.

    Args:
        A: the area of the cross-section, in mm².
        f_y: the yield strength, in MPa.
        N_cr: the elastic critical force, in N.
        curve: the buckling curve: "a0", "a", "b", "c" or "d".
        gamma_M1: the partial factor for buckling.
    """
    check.area(A=A)
    check.stress(f_y=f_y)
    check.positive(N_cr=N_cr, gamma_M1=gamma_M1)
    lambda_bar = sqrt(A * f_y / N_cr)
    chi_b = chi(lambda_bar, curve)
    N_b_Rd = chi_b * A * f_y / gamma_M1  # N
    return N_b_Rd


def angle_buckling_resistance(A: float, f_y: float, N_cr_v: float, N_cr_y: float) -> float:
    """Buckling resistance N_b,Rd of a single angle that is fixed by one leg.

    EN 1993-1-1:2005, BB.1.2(1)

    It allows for the eccentricity and for the fixity of the ends, which need a weld or two bolts.

    Args:
        A: the area of the cross-section, in mm².
        f_y: the yield strength, in MPa.
        N_cr_v: Euler's force about the weakest axis v, in N.
        N_cr_y: Euler's force about an axis parallel to a leg, in N.
    """
    check.area(A=A)
    check.stress(f_y=f_y)
    check.positive(N_cr_v=N_cr_v, N_cr_y=N_cr_y)
    lambda_eff_v = 0.35 + 0.7 * sqrt(A * f_y / N_cr_v)
    lambda_eff_y = 0.5 + 0.7 * sqrt(A * f_y / N_cr_y)
    chi_b = chi(max(lambda_eff_v, lambda_eff_y), "b")
    N_b_Rd = chi_b * A * f_y  # N
    return N_b_Rd


def polar_radius(A: float, I_y: float, I_z: float, y_s: float = 0.0) -> float:
    """Polar radius of gyration i_0 about the shear centre, which is y_s from the centroid.

    EN 1993-1-3:2006, 6.2.3

    Args:
        A: the area of the cross-section, in mm².
        I_y: the second moment of area about the strong axis, in mm⁴.
        I_z: the second moment of area about the weak axis, in mm⁴.
        y_s: from the centroid to the shear centre, in mm.
    """
    check.area(A=A)
    check.positive(I_y=I_y, I_z=I_z)
    check.finite(y_s=y_s)
    i_0 = sqrt((I_y + I_z) / A + y_s**2)  # mm
    return i_0


def torsional_force(I_t: float, I_w: float, i_0: float, L_T: float) -> float:
    """Elastic critical force N_cr,T for torsional buckling.

    EN 1993-1-3:2006, 6.2.3, for EN 1993-1-1:2005, 6.3.1.4

    Args:
        I_t: the torsion constant, in mm⁴.
        I_w: the warping constant, in mm⁶.
        i_0: the polar radius of gyration about the shear centre, in mm.
        L_T: the length between restraints against twist, in mm.
    """
    check.positive(I_t=I_t, i_0=i_0)
    check.not_negative(I_w=I_w)
    check.length(L_T=L_T)
    N_cr_T = (G * I_t + pi**2 * E * I_w / L_T**2) / i_0**2  # N
    return N_cr_T


def torsional_flexural_force(N_cr_y: float, N_cr_T: float, y_s: float, i_0: float) -> float:
    """Elastic critical force N_cr,TF of a section that is symmetric about its y axis.

    EN 1993-1-3:2006, 6.2.3, for EN 1993-1-1:2005, 6.3.1.4

    Args:
        N_cr_y: Euler's force about the axis y, in N.
        N_cr_T: the critical force for torsional buckling, in N.
        y_s: from the centroid to the shear centre, in mm.
        i_0: the polar radius of gyration about the shear centre, in mm.
    """
    check.positive(N_cr_y=N_cr_y, N_cr_T=N_cr_T, i_0=i_0)
    check.between(-0.999 * i_0, 0.999 * i_0, y_s=y_s)
    beta = 1 - (y_s / i_0) ** 2
    rho = N_cr_T / N_cr_y
    N_cr_TF = N_cr_y / (2 * beta) * (1 + rho - sqrt((1 - rho) ** 2 + 4 * (1 - beta) * rho))  # N
    return N_cr_TF


def sheeted_critical_force(N_cr_z: float, N_cr_T: float, S: float, z_S: float, i_0: float) -> float:
    """Elastic critical force N_cr,S of an I-section whose flange a sheet holds as a spring.

    For EN 1993-1-1:2005, 6.3.1.4, where the sheet falls short of (BB.2)

    It bows and twists together, in one half wave. The formula is elastic theory, and is not in the standard.

    Args:
        N_cr_z: Euler's force about the weak axis, in N.
        N_cr_T: the critical force for torsional buckling, in N.
        S: the shear stiffness of the sheet, in N.
        z_S: from the shear centre up to the sheet, in mm.
        i_0: the polar radius of gyration about the shear centre, in mm.
    """
    check.positive(N_cr_z=N_cr_z, N_cr_T=N_cr_T, i_0=i_0)
    check.not_negative(S=S, z_S=z_S)
    N_bow = N_cr_z + S  # N
    N_twist = N_cr_T + S * (z_S / i_0) ** 2  # N
    N_cr_S = (N_bow + N_twist - sqrt((N_bow - N_twist) ** 2 + (2 * S * z_S / i_0) ** 2)) / 2  # N
    return N_cr_S
