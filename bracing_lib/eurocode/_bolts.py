"""Bolts in shear, and the plates that they bear on."""

from bracing_lib._inputs import checks as check
from bracing_lib.eurocode._ends import THREAD_PITCHES, stress_area

# Table 3.1: the ultimate strength f_ub of each grade. Table 3.4: α_v, for shear through the thread.
BOLT_STRENGTHS = {"4.6": 400, "4.8": 400, "5.6": 500, "5.8": 500, "6.8": 600, "8.8": 800, "10.9": 1000}
_SHEAR_FACTORS = {"4.6": 0.6, "4.8": 0.5, "5.6": 0.6, "5.8": 0.5, "6.8": 0.5, "8.8": 0.6, "10.9": 0.5}


def hole_diameter(d: int) -> int:
    """Diameter d_0 of a hole with normal clearance.

    For EN 1993-1-8:2005, 3.6.1(4)

    An M12 or an M14 gets 1 mm, so the reduction of 3.6.1(5) for a looser hole does not apply.

    Args:
        d: the bolt's diameter, in mm.
    """
    check.choice(THREAD_PITCHES, d=d)
    if d <= 14:
        return d + 1
    return d + 2 if d <= 24 else d + 3


def bolt_shear_resistance(d: int, grade: str, gamma_M2: float = 1.25) -> float:
    """Shear resistance F_v,Rd of one bolt, in one plane through its thread.

    EN 1993-1-8:2005, 3.6.1, Table 3.4

    The hole has normal clearance.

    Args:
        d: the bolt's diameter, in mm.
        grade: text such as "8.8".
        gamma_M2: the partial factor for fracture and for bolts.
    """
    check.choice(THREAD_PITCHES, d=d)
    check.choice(BOLT_STRENGTHS, grade=grade)
    check.positive(gamma_M2=gamma_M2)
    f_ub = BOLT_STRENGTHS[grade]  # MPa
    alpha_v = _SHEAR_FACTORS[grade]
    A_s = stress_area(d)  # mm²
    F_v_Rd = alpha_v * f_ub * A_s / gamma_M2  # N
    return F_v_Rd


def edge_factor(e_2: float, d_0: float) -> float:
    """Factor k_1 for bearing, for one line of bolts along the force.

    EN 1993-1-8:2005, 3.6.1, Table 3.4

    Args:
        e_2: from the centre of a hole to the edge, across the force, in mm.
        d_0: the diameter of a hole, in mm.
    """
    check.positive(d_0=d_0)
    check.between(d_0, 1000, e_2=e_2)
    k_1 = min(2.8 * e_2 / d_0 - 1.7, 2.5)
    return k_1


def end_factor(e_1: float, d_0: float, f_ub: float = 800.0, f_u: float = 360.0) -> float:
    """Factor α_b for bearing, for the bolt next to the end of a plate.

    EN 1993-1-8:2005, 3.6.1, Table 3.4

    Args:
        e_1: from the centre of the hole to the end, along the force, in mm.
        d_0: the diameter of a hole, in mm.
        f_ub: the bolt's ultimate strength, in MPa.
        f_u: the plate's ultimate strength, in MPa.
    """
    check.positive(d_0=d_0)
    check.between(d_0, 1000, e_1=e_1)
    check.stress(f_ub=f_ub, f_u=f_u)
    alpha_b = min(e_1 / (3 * d_0), f_ub / f_u, 1)
    return alpha_b


def pitch_factor(p_1: float, d_0: float, f_ub: float = 800.0, f_u: float = 360.0) -> float:
    """Factor α_b for bearing, for an inner bolt.

    EN 1993-1-8:2005, 3.6.1, Table 3.4

    Args:
        p_1: from one hole to the next, along the force, in mm.
        d_0: the diameter of a hole, in mm.
        f_ub: the bolt's ultimate strength, in MPa.
        f_u: the plate's ultimate strength, in MPa.
    """
    check.positive(d_0=d_0)
    check.between(2 * d_0, 1000, p_1=p_1)
    check.stress(f_ub=f_ub, f_u=f_u)
    alpha_b = min(p_1 / (3 * d_0) - 0.25, f_ub / f_u, 1)
    return alpha_b


def bearing_resistance(
    k_1: float, alpha_b: float, f_u: float, d: float, t: float, gamma_M2: float = 1.25
) -> float:
    """Bearing resistance F_b,Rd of a plate at one bolt.

    EN 1993-1-8:2005, 3.6.1, Table 3.4

    k_1 ≤ 2.5 and α_b ≤ 1 follow from the distances to the edges and between the holes.

    Args:
        k_1: from `edge_factor`.
        alpha_b: from `end_factor` or `pitch_factor`.
        f_u: the plate's ultimate strength, in MPa.
        d: the bolt's diameter, in mm.
        t: the plate's thickness, in mm.
        gamma_M2: the partial factor for fracture and for bolts.
    """
    check.between(0, 2.5, k_1=k_1)
    check.between(0, 1, alpha_b=alpha_b)
    check.stress(f_u=f_u)
    check.positive(d=d, t=t, gamma_M2=gamma_M2)
    F_b_Rd = k_1 * alpha_b * f_u * d * t / gamma_M2  # N
    return F_b_Rd


def bolt_group_resistance(n: int, F_Rd: float) -> float:
    """Resistance N_Rd of n equal bolts or shear planes, each of which resists F_Rd.

    EN 1993-1-8:2005, 3.7(1)

    Args:
        n: how many.
        F_Rd: the resistance of one, in N.
    """
    check.count(1, 100, n=n)
    check.positive(F_Rd=F_Rd)
    N_Rd = n * F_Rd  # N
    return N_Rd


def ductile_group_resistance(n: int, F_b_end: float, F_b_inner: float) -> float:
    """Resistance N_Rd of a line of bolts whose holes all stretch before any bolt shears.

    EN 1993-1-8:2005, 3.7(1)

    Args:
        n: how many bolts.
        F_b_end: the bearing resistance at the end one, in N.
        F_b_inner: that at each of the others, in N.
    """
    check.count(1, 100, n=n)
    check.positive(F_b_end=F_b_end, F_b_inner=F_b_inner)
    N_Rd = F_b_end + (n - 1) * F_b_inner  # N
    return N_Rd


def single_lap_bearing(F_b_Rd: float, f_u: float, d: float, t: float, gamma_M2: float = 1.25) -> float:
    """Bearing resistance of a lone bolt in a single lap, which tilts.

    EN 1993-1-8:2005, 3.6.1(10), (3.2)

    Args:
        F_b_Rd: from `bearing_resistance`, in N.
        f_u: the plate's ultimate strength, in MPa.
        d: the bolt's diameter, in mm.
        t: the plate's thickness, in mm.
        gamma_M2: the partial factor for fracture and for bolts.
    """
    check.stress(f_u=f_u)
    check.positive(F_b_Rd=F_b_Rd, d=d, t=t, gamma_M2=gamma_M2)
    F_b_lap = min(F_b_Rd, 1.5 * f_u * d * t / gamma_M2)  # N
    return F_b_lap


def long_joint_resistance(F_v_Rd: float, L_j: float, d: float) -> float:
    """Shear resistance of one bolt in a long joint, whose outer bolts take more than their share.

    EN 1993-1-8:2005, 3.8(1), (3.5)

    Args:
        F_v_Rd: from `bolt_shear_resistance`, in N.
        L_j: from the first bolt to the last, in mm.
        d: the bolt's diameter, in mm.
    """
    check.positive(F_v_Rd=F_v_Rd, d=d)
    check.not_negative(L_j=L_j)
    beta_Lf = min(max(1 - (L_j - 15 * d) / (200 * d), 0.75), 1)
    F_v_long = beta_Lf * F_v_Rd  # N
    return F_v_long


def bearing_bolt_by_bolt(n: int, F_b_first: float, F_b_last: float, F_b_inner: float) -> float:
    """Resistance N_Rd of a line of bolts, each limited by the weaker of the two plates that it bears on.

    EN 1993-1-8:2005, 3.7(1)

    Args:
        n: how many bolts; at least 2.
        F_b_first: at the bolt next to the bar's end, in N.
        F_b_last: at the bolt next to the gusset's end, in N.
        F_b_inner: at each of the others, in N.
    """
    check.count(2, 100, n=n)
    check.positive(F_b_first=F_b_first, F_b_last=F_b_last, F_b_inner=F_b_inner)
    N_Rd = F_b_first + F_b_last + (n - 2) * F_b_inner  # N
    return N_Rd
