"""Discrete restraints to the compressed flange of a girder."""

from math import inf, sqrt

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib.eurocode._imperfections import reduction_factor


def flange_radius(b: float, t_f: float, h: float, t_w: float) -> float:
    """Radius of gyration i_f,z of an I-section's compressed flange, in pure bending.

    EN 1993-1-1:2005, 6.3.2.4(1)

    The flange acts with a third of the compressed half of the web. Fillets are left out.

    Args:
        b: the width of the flange, in mm.
        t_f: the thickness of the flange, in mm.
        h: the depth of the section, in mm.
        t_w: the thickness of the web, in mm.
    """
    check.between(20, inf, b=b, h=h)
    check.positive(t_f=t_f, t_w=t_w)
    check.positive(depth_of_web=h - 2 * t_f)
    I_f = t_f * b**3 / 12  # mm⁴
    A_f = b * t_f + t_w * (h - 2 * t_f) / 6  # mm²
    i_f_z = sqrt(I_f / A_f)  # mm
    return i_f_z


def restraint_spacing(i_f_z: float, f_y: float, M_c_Rd: float, M_y_Ed: float, k_c: float = 1.0) -> float:
    """Largest spacing L_c of restraints at which a beam does not buckle laterally.

    EN 1993-1-1:2005, 6.3.2.4(1), (6.59)

    λ_c0 has its recommended value, 0.5.

    Args:
        i_f_z: from `flange_radius`, in mm.
        f_y: the yield strength, in MPa.
        M_c_Rd: the section's resistance to bending, in Nmm.
        M_y_Ed: the largest moment between the restraints, in Nmm.
        k_c: a factor for the shape of the moment diagram: 1 for a constant moment.
    """
    check.between(2, inf, i_f_z=i_f_z)
    check.positive(M_c_Rd=M_c_Rd, M_y_Ed=M_y_Ed)
    check.stress(f_y=f_y)
    check.between(0.5, 1, k_c=k_c)
    if M_y_Ed > M_c_Rd:
        raise InputError(
            f"M_y,Ed = {M_y_Ed / 1e6:.0f} kNm is above the section's resistance M_c,Rd = "
            f"{M_c_Rd / 1e6:.0f} kNm, so no spacing of restraints will do"
        )
    lambda_1 = 93.9 * sqrt(235 / f_y)  # bare numbers
    L_c = 0.5 * M_c_Rd / M_y_Ed * i_f_z * lambda_1 / k_c  # mm
    return L_c


def hinge_connection_force(N_f_Ed: float) -> float:
    """Force F_con on a restraint and its connection at a rotated plastic hinge.

    EN 1993-1-1:2005, 6.3.5.2(3)

    Args:
        N_f_Ed: the compression in the flange at the hinge, in N.
    """
    check.not_negative(N_f_Ed=N_f_Ed)
    F_con = 0.025 * N_f_Ed  # N
    return F_con


def hinge_bracing_force(N_f_Ed: float, m: float) -> float:
    """Force Q_m on the bracing system from each of m members with a rotated plastic hinge.

    EN 1993-1-1:2005, 6.3.5.2(5)

    It is a check in addition to the one for the bow of 5.3.3.

    Args:
        N_f_Ed: the compression in the flange at the hinge, in N.
        m: how many members the bracing restrains.
    """
    check.not_negative(N_f_Ed=N_f_Ed)
    alpha_m = reduction_factor(m)
    Q_m = 1.5 * alpha_m * N_f_Ed / 100  # N
    return Q_m


def stable_length(i_z: float, f_y: float, psi: float = 1.0) -> float:
    """Longest segment L_stable next to a plastic hinge, for an I-section with h/t_f ≤ 40ε.

    EN 1993-1-1:2005, 6.3.5.3(1), (6.68)

    Args:
        i_z: the radius of gyration about the weak axis, in mm.
        f_y: the yield strength, in MPa.
        psi: the ratio of the segment's end moments: 1 if the moment is constant.
    """
    check.between(2, inf, i_z=i_z)
    check.stress(f_y=f_y)
    check.between(-1, 1, psi=psi)
    epsilon = sqrt(235 / f_y)  # bare numbers
    L_stable = max(60 - 40 * psi, 35) * epsilon * i_z  # mm
    return L_stable
