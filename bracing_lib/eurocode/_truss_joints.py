"""A hollow brace that is welded to the flange of an I-section chord, in a T, Y, K or N joint with a gap."""

from math import pi, sin, sqrt

from bracing_lib._inputs import checks as check


def brace_effective_width(
    t_w: float, r_0: float, t_f: float, f_y0: float, f_yi: float, b_i: float, h_i: float, t_i: float
) -> float:
    """Width p_eff of a brace's wall that the chord's web holds through the flange.

    EN 1993-1-8:2005, 7.6, Table 7.21

    Args:
        t_w: the thickness of the chord's web, in mm.
        r_0: its root radius, in mm.
        t_f: the thickness of its flange, in mm.
        f_y0: the chord's yield strength, in MPa.
        f_yi: the brace's, in MPa.
        b_i: the brace's width or diameter, in mm.
        h_i: its depth or diameter, in mm.
        t_i: the thickness of its wall, in mm.
    """
    check.positive(t_w=t_w, r_0=r_0, t_f=t_f, b_i=b_i, h_i=h_i, t_i=t_i)
    check.stress(f_y0=f_y0, f_yi=f_yi)
    p_eff = min(t_w + 2 * r_0 + 7 * t_f * f_y0 / f_yi, b_i + h_i - 2 * t_i)  # mm
    return p_eff


def brace_failure_resistance(
    f_yi: float, t_i: float, p_eff: float, k_shape: float = 1.0, k_fy: float = 1.0, gamma_M5: float = 1.0
) -> float:
    """Resistance N_i,Rd of a hollow brace at an I-section chord, where only a part of its wall works.

    EN 1993-1-8:2005, 7.6, Table 7.21

    Args:
        f_yi: the brace's yield strength, in MPa.
        t_i: the thickness of its wall, in mm.
        p_eff: from `brace_effective_width`, in mm.
        k_shape: 1 for a square or rectangular brace, and π/4 for a circular one.
        k_fy: 0.9 for steel of over 355 MPa, by 7.1.1(4), and otherwise 1.
        gamma_M5: the partial factor for joints in hollow sections.
    """
    check.stress(f_yi=f_yi)
    check.positive(t_i=t_i, p_eff=p_eff, gamma_M5=gamma_M5)
    check.between(pi / 4, 1, k_shape=k_shape, k_fy=k_fy)
    N_i_Rd = k_fy * k_shape * 2 * f_yi * t_i * p_eff / gamma_M5  # N
    return N_i_Rd


def chord_web_resistance(
    f_y0: float,
    t_w: float,
    t_f: float,
    r_0: float,
    h_i: float,
    t_i: float,
    theta: float,
    k_fy: float = 1.0,
    gamma_M5: float = 1.0,
) -> float:
    """Force N_i,Rd in a hollow brace at which the web of an I-section chord yields under it.

    EN 1993-1-8:2005, 7.6, Table 7.21

    Args:
        f_y0: the chord's yield strength, in MPa.
        t_w: the thickness of its web, in mm.
        t_f: the thickness of its flange, in mm.
        r_0: its root radius, in mm.
        h_i: the brace's depth or diameter, in mm.
        t_i: the thickness of its wall, in mm.
        theta: the angle between the brace and the chord, in radians.
        k_fy: 0.9 for steel of over 355 MPa, by 7.1.1(4), and otherwise 1.
        gamma_M5: the partial factor for joints in hollow sections.
    """
    check.stress(f_y0=f_y0)
    check.positive(t_w=t_w, t_f=t_f, r_0=r_0, h_i=h_i, t_i=t_i, theta=theta, k_fy=k_fy, gamma_M5=gamma_M5)
    check.between(0, pi / 2, theta=theta)
    s_f = t_f + r_0  # mm
    b_w = min(h_i / sin(theta) + 5 * s_f, 2 * t_i + 10 * s_f)  # mm
    N_i_Rd = k_fy * f_y0 * t_w * b_w / (sin(theta) * gamma_M5)  # N
    return N_i_Rd


def gap_factor(g_gap: float, t_f: float) -> float:
    """Share α of a flange that carries shear across the gap between two square or rectangular braces.

    EN 1993-1-8:2005, 7.6, Table 7.21

    For circular braces it is 0.

    Args:
        g_gap: the gap, in mm.
        t_f: the thickness of the chord's flange, in mm.
    """
    check.positive(g_gap=g_gap, t_f=t_f)
    alpha = sqrt(1 / (1 + 4 * g_gap**2 / (3 * t_f**2)))
    return alpha


def gap_shear_area(A_0: float, b_0: float, t_f: float, t_w: float, r_0: float, alpha: float) -> float:
    """Shear area A_v of an I-section chord in the gap between two braces.

    EN 1993-1-8:2005, 7.6, Table 7.21

    Args:
        A_0: the chord's area, in mm².
        b_0: its width, in mm.
        t_f: the thickness of its flange, in mm.
        t_w: the thickness of its web, in mm.
        r_0: its root radius, in mm.
        alpha: from `gap_factor`.
    """
    check.area(A_0=A_0)
    check.positive(b_0=b_0, t_f=t_f, t_w=t_w, r_0=r_0)
    check.between(0, 1, alpha=alpha)
    A_v = A_0 - (2 - alpha) * b_0 * t_f + (t_w + 2 * r_0) * t_f  # mm²
    return A_v


def chord_shear_resistance(
    f_y0: float, A_v: float, theta: float, k_fy: float = 1.0, gamma_M5: float = 1.0
) -> float:
    """Force N_i,Rd in a brace at which the chord shears in the gap.

    EN 1993-1-8:2005, 7.6, Table 7.21

    Args:
        f_y0: the chord's yield strength, in MPa.
        A_v: from `gap_shear_area`, in mm².
        theta: the angle between the brace and the chord, in radians.
        k_fy: 0.9 for steel of over 355 MPa, by 7.1.1(4), and otherwise 1.
        gamma_M5: the partial factor for joints in hollow sections.
    """
    check.stress(f_y0=f_y0)
    check.area(A_v=A_v)
    check.positive(theta=theta, k_fy=k_fy, gamma_M5=gamma_M5)
    check.between(0, pi / 2, theta=theta)
    N_i_Rd = k_fy * f_y0 * A_v / (sqrt(3) * sin(theta) * gamma_M5)  # N
    return N_i_Rd


def chord_gap_resistance(
    f_y0: float, A_0: float, A_v: float, V_Ed: float, k_fy: float = 1.0, gamma_M5: float = 1.0
) -> float:
    """Axial resistance N_0,Rd of the chord in the gap, with the shear that crosses it.

    EN 1993-1-8:2005, 7.6, Table 7.21

    Args:
        f_y0: the chord's yield strength, in MPa.
        A_0: its area, in mm².
        A_v: from `gap_shear_area`, in mm².
        V_Ed: the shear in the gap, in N. From V_pl,Rd on, the shear area carries no axial force.
        k_fy: 0.9 for steel of over 355 MPa, by 7.1.1(4), and otherwise 1.
        gamma_M5: the partial factor for joints in hollow sections.
    """
    check.stress(f_y0=f_y0)
    check.area(A_0=A_0, A_v=A_v)
    check.not_negative(V_Ed=V_Ed)
    check.positive(k_fy=k_fy, gamma_M5=gamma_M5)
    V_pl_Rd = A_v * f_y0 / sqrt(3)  # N
    N_0_Rd = k_fy * (A_0 - A_v + A_v * sqrt(max(1 - (V_Ed / V_pl_Rd) ** 2, 0))) * f_y0 / gamma_M5  # N
    return N_0_Rd
