"""Imperfections for the analysis of bracing systems."""

from math import inf, sqrt

from bracing_lib._inputs import checks as check


def reduction_factor(m: float) -> float:
    """Reduction factor α_m for m restrained members.

    EN 1993-1-1:2005, 5.3.3(1)

    Args:
        m: how many members are restrained. It may be a fraction, where several bracings share the members.
    """
    check.between(1, inf, m=m)
    alpha_m = sqrt(0.5 * (1 + 1 / m))
    return alpha_m


def bow_imperfection(L: float, m: float) -> float:
    """Bow imperfection e_0 of the restrained members.

    EN 1993-1-1:2005, 5.3.3(1), (5.12)

    L is the span of the bracing, which holds m members.

    Args:
        L: the span of the bracing, in mm.
        m: how many members the bracing restrains.
    """
    check.length(L=L)
    alpha_m = reduction_factor(m)
    e_0 = alpha_m * L / 500  # mm
    return e_0


def stabilising_load(N_Ed_sum: float, e_0: float, L: float, delta_q: float = 0.0) -> float:
    """Equivalent stabilising load q_d.

    EN 1993-1-1:2005, 5.3.3(2), (5.13)

    The compression is taken as constant. In a second-order analysis δ_q = 0.

    Args:
        N_Ed_sum: the compression in all restrained members together, in N.
        e_0: the members' bow, in mm.
        L: the span of the bracing, in mm.
        delta_q: the bracing's first-order deflection from q_d plus external loads, in mm; 0 in a second-order
            analysis.
    """
    check.not_negative(N_Ed_sum=N_Ed_sum, e_0=e_0, delta_q=delta_q)
    check.length(L=L)
    q_d = N_Ed_sum * 8 * (e_0 + delta_q) / L**2  # N/mm
    return q_d


def stabilising_reaction(q_d: float, L: float) -> float:
    """Force R_d at each end of the bracing, which acts against q_d and balances it.

    EN 1993-1-1:2005, 5.3.3(2), Figure 5.6

    Args:
        q_d: the stabilising load, in N/mm.
        L: the span of the bracing, in mm.
    """
    check.not_negative(q_d=q_d)
    check.length(L=L)
    R_d = q_d * L / 2  # N
    return R_d


def flange_force(M_Ed: float, h: float, N_Ed: float = 0.0) -> float:
    """Compression N_f in the restrained flange of a girder of overall depth h.

    EN 1993-1-1:2005, 5.3.3(3), (5.14)

    The clause gives M_Ed/h, and its note asks for a part of any axial compression N_Ed.
    Taking half of it is common practice for an I-section, not a rule.

    Args:
        M_Ed: the girder's moment, in Nmm.
        h: the girder's overall depth, in mm.
        N_Ed: the girder's axial compression, in N.
    """
    check.not_negative(M_Ed=M_Ed, N_Ed=N_Ed)
    check.between(20, inf, h=h)
    N_f = M_Ed / h + N_Ed / 2  # N
    return N_f


def splice_force(N_Ed: float, m: float) -> float:
    """Local force F_splice on the bracing from one member spliced at that point.

    EN 1993-1-1:2005, 5.3.3(4), Figure 5.7

    Every member spliced there adds this force. It acts with the external loads, and q_d may
    then be left out, by 5.3.3(5). Half of it acts the other way at each neighbouring restraint.

    Args:
        N_Ed: the compression in one member, in N.
        m: how many members the bracing restrains.
    """
    check.not_negative(N_Ed=N_Ed)
    alpha_m = reduction_factor(m)
    F_splice = alpha_m * N_Ed / 100  # N
    return F_splice


def sway_imperfection(h: float, m: float) -> float:
    """Sway imperfection φ of a row of m columns of height h.

    EN 1993-1-1:2005, 5.3.2(3), (5.5)

    With h in mm. Count only the columns that carry at least half of the average load.

    Args:
        h: in mm.
        m: counts only the columns that carry at least half of the average column load.
    """
    check.length(h=h)
    alpha_h = min(max(2 / sqrt(h / 1000), 2 / 3), 1)  # bare numbers
    alpha_m = reduction_factor(m)
    phi = alpha_h * alpha_m / 200
    return phi


def sway_force(phi: float, N_Ed_sum: float) -> float:
    """Horizontal force H_φ from leaning columns, on a wall bracing or a floor diaphragm.

    EN 1993-1-1:2005, 5.3.2(5) and (7), Figures 5.3 and 5.4

    Sum all the columns that lean on this bracing.

    Args:
        phi: from `sway_imperfection`, in radians.
        N_Ed_sum: the compression in all the columns that lean on it, in N.
    """
    check.between(0, 0.1, phi=phi)
    check.not_negative(N_Ed_sum=N_Ed_sum)
    H_phi = phi * N_Ed_sum  # N
    return H_phi


def sway_is_negligible(H_Ed: float, V_Ed: float) -> bool:
    """Whether the sway imperfection may be ignored, since the horizontal load is so much larger.

    EN 1993-1-1:2005, 5.3.2(4)

    Args:
        H_Ed: the horizontal load on the storey, in N.
        V_Ed: the vertical load on it, in N.
    """
    check.not_negative(H_Ed=H_Ed, V_Ed=V_Ed)
    return H_Ed >= 0.15 * V_Ed


def sway_critical_factor(H_Ed: float, V_Ed: float, h: float, delta_H: float) -> float:
    """Factor α_cr on the vertical load V_Ed at which a storey buckles by swaying.

    EN 1993-1-1:2005, 5.2.1(4), (5.2)

    A first-order analysis is enough from α_cr = 10.

    Args:
        H_Ed: the horizontal load on the storey, in N.
        V_Ed: the vertical load on it, in N.
        h: the storey's height, in mm.
        delta_H: its sway under H_Ed, in mm.
    """
    check.positive(H_Ed=H_Ed, V_Ed=V_Ed, delta_H=delta_H)
    check.length(h=h)
    alpha_cr = H_Ed / V_Ed * h / delta_H
    return alpha_cr
