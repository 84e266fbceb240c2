"""Compression with bending about both axes, by Annex B.

n is N_Ed over the buckling resistance about the axis in question, and C_m is 0.95 for a uniform
load on a simple span (Table B.3). "Plastic" is for classes 1 and 2, and "elastic" for class 3.
"""

from bracing_lib._inputs import checks as check


def _check(C_m: float, lambda_bar: float, n: float) -> None:
    check.between(0.4, 1, C_m=C_m)
    check.not_negative(lambda_bar=lambda_bar, n=n)


def k_plastic(C_m: float, lambda_bar: float, n: float) -> float:
    """Interaction factor k_yy, and k_zz of a hollow section, plastic.

    EN 1993-1-1:2005, Table B.1

    Args:
        C_m: the equivalent moment factor of Table B.3: 0.95 for a uniform load on a simple span.
        lambda_bar: the relative slenderness.
        n: N_Ed over the buckling resistance about the same axis.
    """
    _check(C_m, lambda_bar, n)
    k = C_m * (1 + min(lambda_bar - 0.2, 0.8) * n)
    return k


def k_plastic_weak(C_m: float, lambda_bar: float, n: float) -> float:
    """Interaction factor k_zz of an I-section, plastic.

    EN 1993-1-1:2005, Table B.1

    Args:
        C_m: the equivalent moment factor of Table B.3: 0.95 for a uniform load on a simple span.
        lambda_bar: the relative slenderness.
        n: N_Ed over the buckling resistance about the same axis.
    """
    _check(C_m, lambda_bar, n)
    k_zz = C_m * (1 + min(2 * lambda_bar - 0.6, 1.4) * n)
    return k_zz


def k_elastic(C_m: float, lambda_bar: float, n: float) -> float:
    """Interaction factor k_yy or k_zz, elastic.

    EN 1993-1-1:2005, Table B.1

    Args:
        C_m: the equivalent moment factor of Table B.3: 0.95 for a uniform load on a simple span.
        lambda_bar: the relative slenderness.
        n: N_Ed over the buckling resistance about the same axis.
    """
    _check(C_m, lambda_bar, n)
    k = C_m * (1 + 0.6 * min(lambda_bar, 1) * n)
    return k


def k_twisting_plastic(C_m: float, lambda_bar: float, n: float) -> float:
    """Interaction factor k_zy of a member that can twist, plastic.

    EN 1993-1-1:2005, Table B.2

    Args:
        C_m: the equivalent moment factor of Table B.3: 0.95 for a uniform load on a simple span.
        lambda_bar: the relative slenderness about z.
        n: N_Ed over the buckling resistance about the same axis.
    """
    _check(C_m, lambda_bar, n)
    k_zy = min(1 - 0.1 * min(lambda_bar, 1) * n / (C_m - 0.25), 0.6 + lambda_bar)
    return k_zy


def k_twisting_elastic(C_m: float, lambda_bar: float, n: float) -> float:
    """Interaction factor k_zy of a member that can twist, elastic.

    EN 1993-1-1:2005, Table B.2

    Args:
        C_m: the equivalent moment factor of Table B.3: 0.95 for a uniform load on a simple span.
        lambda_bar: the relative slenderness about z.
        n: N_Ed over the buckling resistance about the same axis.
    """
    _check(C_m, lambda_bar, n)
    k_zy = 1 - 0.05 * min(lambda_bar, 1) * n / (C_m - 0.25)
    return k_zy


def member_interaction(
    N_Ed: float,
    N_b_Rd: float,
    k_y: float,
    M_y_Ed: float,
    M_b_Rd: float,
    k_z: float,
    M_z_Ed: float,
    M_z_Rd: float,
) -> float:
    """Utilisation η of a member in compression and bending.

    EN 1993-1-1:2005, 6.3.3(4), (6.61) and (6.62)

    Check it twice: with N_b,y,Rd, k_yy and k_yz, then with N_b,z,Rd, k_zy and k_zz.

    Args:
        N_Ed: the compression, in N.
        N_b_Rd: the buckling resistance about one axis, in N.
        k_y: the interaction factor on the moment about y.
        M_y_Ed: the size of the moment about y, in Nmm.
        M_b_Rd: the buckling resistance moment, in Nmm.
        k_z: the interaction factor on the moment about z.
        M_z_Ed: the size of the moment about z, in Nmm.
        M_z_Rd: the resistance to it, in Nmm.
    """
    check.not_negative(N_Ed=N_Ed, M_y_Ed=M_y_Ed, M_z_Ed=M_z_Ed, k_y=k_y, k_z=k_z)
    check.positive(N_b_Rd=N_b_Rd, M_b_Rd=M_b_Rd, M_z_Rd=M_z_Rd)
    eta = N_Ed / N_b_Rd + k_y * M_y_Ed / M_b_Rd + k_z * M_z_Ed / M_z_Rd
    return eta


def linear_interaction(
    N_Ed: float, N_Rd: float, M_y_Ed: float, M_y_Rd: float, M_z_Ed: float, M_z_Rd: float
) -> float:
    """Utilisation η of any cross-section, on the safe side.

    EN 1993-1-1:2005, 6.2.1(7), (6.2)

    Args:
        N_Ed: the size of the axial force, in N.
        N_Rd: the resistance to it, in N.
        M_y_Ed: the size of the moment about y, in Nmm.
        M_y_Rd: the resistance to it, in Nmm.
        M_z_Ed: the size of the moment about z, in Nmm.
        M_z_Rd: the resistance to it, in Nmm.
    """
    check.not_negative(N_Ed=N_Ed, M_y_Ed=M_y_Ed, M_z_Ed=M_z_Ed)
    check.positive(N_Rd=N_Rd, M_y_Rd=M_y_Rd, M_z_Rd=M_z_Rd)
    eta = N_Ed / N_Rd + M_y_Ed / M_y_Rd + M_z_Ed / M_z_Rd
    return eta


def plastic_interaction(
    n: float, a_web: float, M_y_Ed: float, M_y_Rd: float, M_z_Ed: float, M_z_Rd: float
) -> float:
    """Utilisation η of an I-section of class 1 or 2.

    EN 1993-1-1:2005, 6.2.9.1, (6.36), (6.37) and (6.41)

    Args:
        n: N_Ed/N_pl,Rd; at most a_web.
        a_web: the share of the area that is not in the flanges; at most 0.5.
        M_y_Ed: the size of the moment about y, in Nmm.
        M_y_Rd: the plastic moment about y, in Nmm.
        M_z_Ed: the size of the moment about z, in Nmm.
        M_z_Rd: the plastic moment about z, in Nmm.
    """
    check.between(0, 0.5, a_web=a_web)
    check.between(0, a_web, n=n)
    check.not_negative(M_y_Ed=M_y_Ed, M_z_Ed=M_z_Ed)
    check.positive(M_y_Rd=M_y_Rd, M_z_Rd=M_z_Rd)
    M_N_y_Rd = M_y_Rd * min((1 - n) / (1 - 0.5 * a_web), 1)  # Nmm
    beta = max(5 * n, 1)
    eta = (M_y_Ed / M_N_y_Rd) ** 2 + (M_z_Ed / M_z_Rd) ** beta
    return eta


def plastic_bending(n: float, a_web: float, M_y_Ed: float, M_y_Rd: float) -> float:
    """Utilisation η of an I-section of class 1 or 2, bent about y alone.

    EN 1993-1-1:2005, 6.2.5(1) and 6.2.9.1, (6.31) and (6.36)

    Args:
        n: N_Ed/N_pl,Rd; at most a_web.
        a_web: the share of the area that is not in the flanges; at most 0.5.
        M_y_Ed: the size of the moment about y, in Nmm.
        M_y_Rd: the plastic moment about y, in Nmm.
    """
    check.between(0, 0.5, a_web=a_web)
    check.between(0, a_web, n=n)
    check.not_negative(M_y_Ed=M_y_Ed)
    check.positive(M_y_Rd=M_y_Rd)
    M_N_y_Rd = M_y_Rd * min((1 - n) / (1 - 0.5 * a_web), 1)  # Nmm
    eta = M_y_Ed / M_N_y_Rd
    return eta
