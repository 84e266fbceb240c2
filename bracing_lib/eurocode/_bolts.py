"""Bolts in shear, and the plates that they bear on."""

from bracing_lib._inputs import checks as check
from bracing_lib.eurocode._ends import THREAD_PITCHES, stress_area

# Table 3.1: the ultimate strength f_ub of each grade. Table 3.4: α_v, for shear through the thread.
BOLT_STRENGTHS = {"4.6": 400, "4.8": 400, "5.6": 500, "5.8": 500, "6.8": 600, "8.8": 800, "10.9": 1000}
_SHEAR_FACTORS = {"4.6": 0.6, "4.8": 0.5, "5.6": 0.6, "5.8": 0.5, "6.8": 0.5, "8.8": 0.6, "10.9": 0.5}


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


def pitch_factor(p_1: float, d_0: float) -> float:
    """Factor α_b for bearing, for an inner bolt that is no weaker than the plate.

    EN 1993-1-8:2005, 3.6.1, Table 3.4

    Args:
        p_1: from one hole to the next, along the force, in mm.
        d_0: the diameter of a hole, in mm.
    """
    check.positive(d_0=d_0)
    check.between(2.2 * d_0, 1000, p_1=p_1)
    alpha_b = min(p_1 / (3 * d_0) - 0.25, 1)
    return alpha_b


def bearing_resistance(
    k_1: float, alpha_b: float, f_u: float, d: float, t: float, gamma_M2: float = 1.25
) -> float:
    """Bearing resistance F_b,Rd of a plate at one bolt.

    EN 1993-1-8:2005, 3.6.1, Table 3.4

    Args:
        k_1: from `edge_factor`.
        alpha_b: from `pitch_factor`, or e_1/(3·d_0) for an end bolt.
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
