"""Wind along a hall."""

from bracing_lib._inputs import checks as check

FRICTION_COEFFICIENTS = {"smooth": 0.01, "rough": 0.02, "ribbed": 0.04}  # Table 7.10


def gable_force(w_windward: float, w_leeward: float, A_ref: float) -> float:
    """Wind force F_w from pressure on one gable and suction on the other.

    EN 1991-1-4:2005, 5.3(3), (5.5)

    Both pressures are positive along the wind. c_s·c_d = 1, and no reduction is taken for
    their lack of correlation.

    Args:
        w_windward: the pressure on one gable, in MPa.
        w_leeward: the suction on the other, in MPa.
        A_ref: the area of one gable, in mm².
    """
    check.pressure(w_windward=w_windward, w_leeward=w_leeward)
    check.area(least=1e4, A_ref=A_ref)
    F_w = (w_windward + w_leeward) * A_ref  # N
    return F_w


def friction_area(girth: float, d: float, b: float, h: float) -> float:
    """Area A_fr that the wind rubs along.

    EN 1991-1-4:2005, 7.5(3)

    Args:
        girth: the width of the surfaces, measured across the wind, in mm.
        d: the hall's length, in mm.
        b: the hall's width, in mm.
        h: the hall's height, in mm.
    """
    check.length(girth=girth, d=d, b=b, h=h)
    x_fr = min(2 * b, 4 * h)  # mm
    A_fr = girth * max(d - x_fr, 0)  # mm²
    return A_fr


def friction_force(c_fr: float, q_p: float, A_fr: float) -> float:
    """Friction force F_fr.

    EN 1991-1-4:2005, 5.3(3), (5.7)

    Args:
        c_fr: the coefficient of friction; from FRICTION_COEFFICIENTS.
        q_p: the peak velocity pressure, in MPa.
        A_fr: from `friction_area`, in mm².
    """
    check.between(0, 0.1, c_fr=c_fr)
    check.pressure(q_p=q_p)
    check.not_negative(A_fr=A_fr)
    F_fr = c_fr * q_p * A_fr  # N
    return F_fr


def friction_is_negligible(A_parallel: float, A_perpendicular: float) -> bool:
    """Whether friction may be ignored, from the areas along and across the wind.

    EN 1991-1-4:2005, 5.3(4)

    Args:
        A_parallel: of the surfaces along the wind, in mm².
        A_perpendicular: of those across it, in mm².
    """
    check.positive(A_parallel=A_parallel, A_perpendicular=A_perpendicular)
    return A_parallel <= 4 * A_perpendicular


def net_uplift(q_p: float, g_k: float, c_pe: float = 0.7, c_pi: float = 0.2) -> float:
    """Uplift w_up on a roof: suction outside and pressure inside, less the weight g_k.

    EN 1991-1-4:2005, 5.2, with a factor of 1.0 on the weight

    The defaults are for zone H of a flat roof (Table 7.2), and for a building whose openings are not known.
    Edges and corners have more.

    Args:
        q_p: the design peak velocity pressure, in MPa.
        g_k: the roof's characteristic weight, in MPa.
        c_pe: the size of the coefficient of the suction outside.
        c_pi: the coefficient of the pressure inside; negative for suction.
    """
    check.pressure(q_p=q_p, g_k=g_k)
    check.between(0, 3, c_pe=c_pe)
    check.between(-3, 3, c_pi=c_pi)
    w_up = (c_pe + c_pi) * q_p - g_k  # MPa
    return w_up


def net_pressure(q_p: float, c_pe: float, c_pi: float) -> float:
    """Net pressure w on a wall or a roof, positive inwards.

    EN 1991-1-4:2005, 5.2, (5.1) and (5.2)

    A coefficient is positive for pressure, and negative for suction.

    Args:
        q_p: the peak velocity pressure, in MPa.
        c_pe: the coefficient outside.
        c_pi: the coefficient inside.
    """
    check.pressure(q_p=q_p)
    check.between(-3, 3, c_pe=c_pe, c_pi=c_pi)
    w = (c_pe - c_pi) * q_p  # MPa
    return w
