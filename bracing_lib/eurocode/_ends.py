"""The ends of ties, which are weaker than their gross sections."""

from math import pi

from bracing_lib._inputs import checks as check

# Metric coarse threads: the pitch of each diameter.
THREAD_PITCHES = {
    4: 0.7, 5: 0.8, 6: 1.0, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2.0, 16: 2.0, 18: 2.5, 20: 2.5, 22: 2.5,
    24: 3.0, 27: 3.0, 30: 3.5, 33: 3.5, 36: 4.0, 39: 4.0, 42: 4.5, 45: 4.5, 48: 5.0, 52: 5.0,
    56: 5.5, 60: 5.5, 64: 6.0, 72: 6.0, 80: 6.0,
}  # fmt: skip


def thread_size(d: float) -> int:
    """The largest metric thread that can be cut on a bar of diameter d: M24 on a bar of 25 mm.

    For EN 1993-1-8:2005, 3.6.1(3)

    Args:
        d: the bar's diameter, in mm.
    """
    check.between(4, 500, d=d)
    return max(size for size in THREAD_PITCHES if size <= d)


def stress_area(d_thread: int) -> float:
    """Stress area A_s of a metric thread of diameter d and pitch p.

    For EN 1993-1-8:2005, Table 3.4

    Args:
        d_thread: the thread's nominal diameter, in mm: a key of THREAD_PITCHES.
    """
    check.choice(THREAD_PITCHES, d_thread=d_thread)
    p_thread = THREAD_PITCHES[d_thread]  # mm
    A_s = pi / 4 * (d_thread - 0.9382 * p_thread) ** 2  # mm²
    return A_s


def thread_resistance(A_s: float, f_u: float, k_cut: float = 1.0, gamma_M2: float = 1.25) -> float:
    """Tension resistance F_t,Rd of a rod at its thread.

    EN 1993-1-8:2005, 3.6.1(3), Table 3.4

    k_cut is 0.85 for a cut thread that does not comply with EN 1090, and otherwise 1.

    Args:
        A_s: the stress area, in mm².
        f_u: the ultimate strength, in MPa.
        k_cut: a factor for the kind of thread: 0.85 for a cut thread that does not comply with EN 1090.
        gamma_M2: the partial factor for fracture and for bolts.
    """
    check.area(A_s=A_s)
    check.stress(f_u=f_u)
    check.choice((0.85, 1.0), k_cut=k_cut)
    check.positive(gamma_M2=gamma_M2)
    F_t_Rd = k_cut * 0.9 * f_u * A_s / gamma_M2  # N
    return F_t_Rd


def bolted_angle_resistance(
    A: float, t: float, d_0: float, f_u: float, beta: float = 0.4, gamma_M2: float = 1.25
) -> float:
    """Tension resistance N_u,Rd of an angle with one row of holes d_0 in one leg.

    EN 1993-1-8:2005, 3.10.3(2), (3.12) and (3.13)

    Args:
        A: the area of the cross-section, in mm².
        t: the thickness that a hole passes through, in mm.
        d_0: the diameter of a hole, in mm.
        f_u: the ultimate strength, in MPa.
        beta: from 0.4, for two bolts close together, to 0.7 for bolts 5·d_0 apart (Table 3.8).
        gamma_M2: the partial factor for fracture and for bolts.
    """
    check.positive(t=t, d_0=d_0, gamma_M2=gamma_M2)
    check.area(A=A, net_area=A - d_0 * t)
    check.stress(f_u=f_u)
    check.between(0.4, 0.7, beta=beta)
    A_net = A - d_0 * t  # mm²
    N_u_Rd = beta * A_net * f_u / gamma_M2  # N
    return N_u_Rd


def angle_factor(n: int, p_1: float, d_0: float) -> float:
    """Factor β for an angle that is bolted by one leg.

    EN 1993-1-8:2005, 3.10.3(2), Table 3.8

    Args:
        n: how many bolts stand in the line; at least 2.
        p_1: from one hole to the next, in mm.
        d_0: the diameter of a hole, in mm.
    """
    check.count(2, 100, n=n)
    check.positive(p_1=p_1, d_0=d_0)
    beta_min = 0.4 if n == 2 else 0.5
    beta = min(beta_min + (0.7 - beta_min) * max(p_1 - 2.5 * d_0, 0) / (2.5 * d_0), 0.7)
    return beta


def one_bolt_angle_resistance(e_2: float, d_0: float, t: float, f_u: float, gamma_M2: float = 1.25) -> float:
    """Tension resistance N_u,Rd of an angle with a single bolt.

    EN 1993-1-8:2005, 3.10.3(2), (3.11)

    Args:
        e_2: from the centre of the hole to the toe of the leg, in mm.
        d_0: the diameter of the hole, in mm.
        t: the leg's thickness, in mm.
        f_u: the ultimate strength, in MPa.
        gamma_M2: the partial factor for fracture and for bolts.
    """
    check.positive(d_0=d_0, t=t, gamma_M2=gamma_M2)
    check.between(d_0, 1000, e_2=e_2)
    check.stress(f_u=f_u)
    N_u_Rd = 2 * (e_2 - 0.5 * d_0) * t * f_u / gamma_M2  # N
    return N_u_Rd


def net_section_resistance(A: float, t: float, d_0: float, f_u: float, gamma_M2: float = 1.25) -> float:
    """Tension resistance N_u,Rd of a flat with one line of holes.

    EN 1993-1-1:2005, 6.2.3(2), (6.7)

    For one hole in the section, and a force on the axis.

    Args:
        A: the area of the cross-section, in mm².
        t: the flat's thickness, in mm.
        d_0: the diameter of a hole, in mm.
        f_u: the ultimate strength, in MPa.
        gamma_M2: the partial factor for fracture and for bolts.
    """
    check.positive(t=t, d_0=d_0, gamma_M2=gamma_M2)
    check.area(A=A, net_area=A - d_0 * t)
    check.stress(f_u=f_u)
    A_net = A - d_0 * t  # mm²
    N_u_Rd = 0.9 * A_net * f_u / gamma_M2  # N
    return N_u_Rd
