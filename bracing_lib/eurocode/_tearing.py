"""A block that tears out of a plate, and a fillet weld that cracks."""

from math import sqrt

from bracing_lib._inputs import checks as check

WELD_FACTORS = {"S235": 0.8, "S275": 0.85, "S355": 0.9, "S420": 1.0, "S460": 1.0}  # β_w of Table 4.1


def block_shear_area(e_1: float, p_1: float, n: int, d_0: float, t: float) -> float:
    """Net area A_nv in shear: along a line of bolts, from the end of the plate to the furthest hole.

    For EN 1993-1-8:2005, 3.10.2

    Args:
        e_1: from the end to the first hole, in mm.
        p_1: from one hole to the next, in mm.
        n: how many holes.
        d_0: the holes' diameter, in mm.
        t: the thickness that shears, in mm.
    """
    check.count(1, 100, n=n)
    check.positive(d_0=d_0, t=t, p_1=p_1)
    check.between(d_0, 1000, e_1=e_1)
    A_nv = (e_1 + (n - 1) * p_1 - (n - 0.5) * d_0) * t  # mm²
    return A_nv


def block_tension_area(e_2: float, d_0: float, t: float) -> float:
    """Net area A_nt in tension: from the furthest hole across to the edge.

    For EN 1993-1-8:2005, 3.10.2

    Args:
        e_2: from the centre of the hole to the edge, in mm.
        d_0: the hole's diameter, in mm.
        t: the thickness, in mm.
    """
    check.positive(d_0=d_0, t=t)
    check.between(d_0, 1000, e_2=e_2)
    A_nt = (e_2 - 0.5 * d_0) * t  # mm²
    return A_nt


def block_tearing_resistance(
    A_nt: float,
    A_nv: float,
    f_y: float,
    f_u: float,
    k_ex: float = 0.5,
    gamma_M0: float = 1.0,
    gamma_M2: float = 1.25,
) -> float:
    """Block tearing resistance V_eff,Rd.

    EN 1993-1-8:2005, 3.10.2, (3.9) and (3.10)

    k_ex is 1 for a symmetric block, and 0.5 for an eccentric load.

    Args:
        A_nt: the net area in tension, in mm².
        A_nv: the net area in shear, in mm².
        f_y: the yield strength, in MPa.
        f_u: the ultimate strength, in MPa.
        k_ex: 0.5 for an eccentric load, as on an angle, or 1 for a symmetric block.
        gamma_M0: the partial factor for yield.
        gamma_M2: the partial factor for fracture and for bolts.
    """
    check.not_negative(A_nt=A_nt)
    check.area(A_nv=A_nv)
    check.stress(f_y=f_y, f_u=f_u)
    check.choice((0.5, 1), k_ex=k_ex)
    check.positive(gamma_M0=gamma_M0, gamma_M2=gamma_M2)
    V_eff_Rd = k_ex * f_u * A_nt / gamma_M2 + f_y * A_nv / (sqrt(3) * gamma_M0)  # N
    return V_eff_Rd


def fillet_weld_resistance(
    a: float, L_w: float, n: int, f_u: float, beta_w: float, gamma_M2: float = 1.25
) -> float:
    """Resistance N_w,Rd of n equal fillet welds, by the simplified method.

    EN 1993-1-8:2005, 4.5.1 and 4.5.3.3, (4.3) and (4.4)

    The throat a is at least 3 mm, and the weld at most 150·a long.

    Args:
        a: the throat, in mm; at least 3.
        L_w: the whole length of one weld, in mm, up to 150·a. Its two ends are not counted.
        n: how many welds.
        f_u: the ultimate strength of the weaker part, in MPa.
        beta_w: a factor for the grade of steel; from WELD_FACTORS.
        gamma_M2: the partial factor for fracture, bolts and welds.
    """
    check.between(3, 50, a=a)
    check.between(max(30, 6 * a) + 2 * a, 150 * a, L_w=L_w)
    check.count(1, 100, n=n)
    check.stress(f_u=f_u)
    check.between(0.8, 1, beta_w=beta_w)
    check.positive(gamma_M2=gamma_M2)
    f_vw_d = f_u / (sqrt(3) * beta_w * gamma_M2)  # MPa
    L_eff = L_w - 2 * a  # mm
    N_w_Rd = n * f_vw_d * a * L_eff  # N
    return N_w_Rd
