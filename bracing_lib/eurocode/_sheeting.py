"""Corrugated sheeting as a restraint to purlins. A rotational stiffness is per radian."""

from math import inf, pi, sqrt

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib.eurocode._steel import E, G

# Table BB.1, K_θ (without, with) translational restraint of the top flange. The table draws the
# moment diagrams; their names are our reading.
MOMENT_CASES = {
    "1": (4.0, 0.0),  # simple span, uniform load
    "2a": (3.5, 0.12),  # end span of a continuous beam
    "2b": (3.5, 0.23),  # inner span
    "3": (2.8, 0.0),  # simple span, central point load
    "4": (1.6, 1.0),  # linear, from M at one end to zero at the other
    "5": (1.0, 0.7),  # linear, with end moments in a ratio ψ ≤ −0.3
}


# EN 1993-1-3, Table 10.3: C_100 in Nmm/mm with a screw in (every, every second) trough, for a sheet
# with its narrow flange on the purlin.
ROTATION_COEFFICIENTS = {"gravity": (5200.0, 3100.0), "uplift": (2600.0, 1700.0)}


def core_thickness(t_nom: float, t_zinc: float = 0.04) -> float:
    """Design thickness t_cor of a coated sheet. The usual coating, Z275, is 0.04 mm thick.

    EN 1993-1-3:2006, 3.2.4(3), (3.3c)

    Args:
        t_nom: the nominal thickness, in mm.
        t_zinc: the thickness of the coating, on both sides together, in mm.
    """
    check.between(0.2, 10, t_nom=t_nom)
    check.between(0, 0.1, t_zinc=t_zinc)
    t_cor = t_nom - t_zinc  # mm
    return t_cor


def sheeting_shear_stiffness(t: float, b_roof: float, s: float, h_w: float) -> float:
    """Shear stiffness S_cs that the sheeting offers one purlin.

    EN 1993-1-3:2006, 10.1.1, (10.1b)

    The formula is empirical and holds only in mm. It needs fasteners in every side lap and in every rib;
    at every second rib, take 0.2·S_cs.

    Args:
        t: the thickness of the steel core, without its zinc, in mm.
        b_roof: the width of the roof, in mm.
        s: the distance between two purlins, in mm.
        h_w: the sheet's depth, in mm.
    """
    check.between(0.2, 10, t=t)
    check.length(b_roof=b_roof, s=s)
    check.between(5, 500, h_w=h_w)
    S_cs = 1000 * sqrt(t**3) * (50 + 10 * b_roof ** (1 / 3)) * s / h_w  # N, bare numbers
    return S_cs


def required_shear_stiffness(I_w: float, I_t: float, I_z: float, h: float, L: float) -> float:
    """Shear stiffness S_req at which the fastened flange counts as held sideways.

    EN 1993-1-1:2005, BB.2.1, (BB.2)

    For a trapezoidal sheet that is fastened in every rib.

    Args:
        I_w: the warping constant, in mm⁶.
        I_t: the torsion constant, in mm⁴.
        I_z: the second moment of area about the weak axis, in mm⁴.
        h: the depth of the section, in mm.
        L: the purlin's span, in mm.
    """
    check.not_negative(I_w=I_w)
    check.positive(I_t=I_t, I_z=I_z)
    check.between(20, inf, h=h)
    check.length(L=L)
    K_w = pi**2 * E * I_w / L**2  # Nmm²
    K_z = 0.25 * h**2 * pi**2 * E * I_z / L**2  # Nmm²
    S_req = (K_w + G * I_t + K_z) * 70 / h**2  # N
    return S_req


def sheeting_bending_stiffness(k: float, I_eff: float, s: float) -> float:
    """Rotational stiffness C_D,C from the bending of the sheet.

    EN 1993-1-3:2006, 10.1.5.2, (10.16)

    Args:
        k: 2 or 3 for an end purlin, and 4 or 6 for an inner one. The lower value is for neighbouring
            purlins that twist opposite ways.
        I_eff: the sheet's second moment of area for each mm of width, in mm⁴/mm.
        s: the distance between two purlins, in mm.
    """
    check.choice((2, 3, 4, 6), k=k)
    check.positive(I_eff=I_eff)
    check.length(s=s)
    C_D_C = k * E * I_eff / s  # Nmm/mm
    return C_D_C


def fastener_stiffness(p: float, pitch: float, t: float, b_sheet: float, a: float) -> float:
    """Rotational stiffness C_D,A of the fasteners, by the simple rule.

    EN 1993-1-3:2006, 10.1.5.2(7)

    Args:
        p: the number of fasteners in one metre of purlin.
        pitch: the distance between ribs, in mm.
        t: the sheet's thickness, in mm.
        b_sheet: the width of its fastened flange, in mm.
        a: from the fastener to the purlin's centre of rotation, in mm.
    """
    check.positive(p=p, pitch=pitch, t=t, b_sheet=b_sheet, a=a)
    for holds, needs in [
        (p * pitch <= 1000.001, f"at most one fastener a rib, so p ≤ {1000 / pitch:.1f}; p = {p:g}"),
        (t >= 0.66, f"a sheet at least 0.66 mm thick; t = {t:g} mm"),
        (b_sheet <= 120, f"a fastened flange at most 120 mm wide; b_sheet = {b_sheet:g} mm"),
        (a >= 25, f"at least 25 mm from the fastener to the centre of rotation; a = {a:g} mm"),
    ]:
        if not holds:
            raise InputError(f"The 130·p rule of EN 1993-1-3 needs {needs}")
    C_D_A = 130 * p  # Nmm/mm, bare numbers
    return C_D_A


def connection_stiffness(C_100: float, b_a: float, t_nom: float, b_R: float, b_T: float) -> float:
    """Rotational stiffness C_D,A of the fasteners, by the main rule.

    EN 1993-1-3:2006, 10.1.5.2(5), (10.17)

    The sheet lies with its narrow flange on the purlin, with no insulation between. The gain k_A from a
    gravity load is left out.

    Args:
        C_100: the stiffness with a flange 100 mm wide; from ROTATION_COEFFICIENTS, in Nmm/mm.
        b_a: the width of the purlin's flange, in mm.
        t_nom: the sheet's nominal thickness, in mm.
        b_R: the pitch of its ribs, in mm.
        b_T: the width of its fastened flange, in mm.
    """
    check.positive(C_100=C_100, b_R=b_R, b_T=b_T)
    check.between(20, 200, b_a=b_a)
    check.between(0.2, 10, t_nom=t_nom)
    k_ba = min(b_a / 100, 1.25) * b_a / 100  # bare numbers
    k_t = min((t_nom / 0.75) ** 1.1, (t_nom / 0.75) ** 1.5)  # bare numbers
    k_bR = min(185 / b_R, 1)  # bare numbers
    k_bT = min(sqrt(40 / b_T), 1)  # bare numbers
    C_D_A = C_100 * k_ba * k_t * k_bR * k_bT  # Nmm/mm
    return C_D_A


def rotational_stiffness(C_D_A: float, C_D_C: float, C_theta_D: float = inf) -> float:
    """Rotational stiffness C_θ,k of fasteners, sheet and purlin web as springs in series.

    EN 1993-1-1:2005, BB.2.2, (BB.4)

    The softest of the three governs.

    Args:
        C_D_A: the stiffness of the fasteners, in Nmm/mm.
        C_D_C: the stiffness of the sheet, in Nmm/mm.
        C_theta_D: the purlin's stiffness against distortion, in Nmm/mm. Leaving it out takes the web as rigid.
    """
    check.positive(C_D_A=C_D_A, C_D_C=C_D_C)
    if C_theta_D != inf:
        check.positive(C_theta_D=C_theta_D)
    C_theta_k = 1 / (1 / C_D_A + 1 / C_D_C + 1 / C_theta_D)  # Nmm/mm
    return C_theta_k


def required_rotational_stiffness(
    M_pl_k: float, I_z: float, K_theta: float, K_upsilon: float = 0.35
) -> float:
    """Rotational stiffness C_θ,req at which the purlin counts as held against twist.

    EN 1993-1-1:2005, BB.2.2, (BB.3), Table BB.1

    K_υ is 0.35 for an elastic analysis, and 1.0 for a plastic one.

    Args:
        M_pl_k: the purlin's characteristic plastic moment, in Nmm.
        I_z: the second moment of area about the weak axis, in mm⁴.
        K_theta: a factor for the shape of the moment diagram; MOMENT_CASES has its values.
        K_upsilon: 0.35 for an elastic analysis, and 1.0 for a plastic one.
    """
    check.positive(M_pl_k=M_pl_k, I_z=I_z)
    check.between(0, 4, K_theta=K_theta)
    check.choice((0.35, 1.0), K_upsilon=K_upsilon)
    C_theta_req = M_pl_k**2 / (E * I_z) * K_theta * K_upsilon  # Nmm/mm
    return C_theta_req
