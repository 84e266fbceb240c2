"""Classes of cross-sections: 1 and 2 reach the plastic moment, 3 yields, and 4 buckles first."""

from collections.abc import Sequence
from math import inf, sqrt

from bracing_lib._inputs import checks as check


def _first_class(ratio: float, limits: Sequence[float], f_y: float, power: int = 1) -> int:
    check.positive(slenderness=ratio)
    check.stress(f_y=f_y)
    epsilon = sqrt(235 / f_y)
    return 1 + sum(ratio > limit * epsilon**power for limit in limits)


def web_class(c_over_t: float, f_y: float, alpha: float = 1.0, psi: float = 1.0) -> int:
    """Class of a plate that is held along both edges.

    EN 1993-1-1:2005, 5.5.2, Table 5.2, sheet 1

    The defaults are for pure compression; pure bending has 0.5 and −1.

    Args:
        c_over_t: the plate's width over its thickness.
        f_y: the yield strength, in MPa.
        alpha: the compressed share of the plate, when it is plastic.
        psi: the ratio of its two elastic edge stresses.
    """
    check.between(0.5, 1, alpha=alpha)
    check.between(-1, 1, psi=psi)
    plastic = (396 / (13 * alpha - 1), 456 / (13 * alpha - 1))
    return _first_class(c_over_t, (*plastic, 42 / (0.67 + 0.33 * psi)), f_y)


def outstand_class(c_over_t: float, f_y: float) -> int:
    """Class of a compressed plate with one free edge.

    EN 1993-1-1:2005, 5.5.2, Table 5.2, sheet 2

    Args:
        c_over_t: the plate's width over its thickness.
        f_y: the yield strength, in MPa.
    """
    return _first_class(c_over_t, (9, 10, 14), f_y)


def tube_class(d_over_t: float, f_y: float) -> int:
    """Class of a circular tube.

    EN 1993-1-1:2005, 5.5.2, Table 5.2, sheet 3

    Args:
        d_over_t: the outer diameter over the wall's thickness.
        f_y: the yield strength, in MPa.
    """
    return _first_class(d_over_t, (50, 70, 90), f_y, power=2)


def angle_class(h_over_t: float, f_y: float) -> int:
    """Class of a compressed equal angle: 3 at best.

    EN 1993-1-1:2005, 5.5.2, Table 5.2, sheet 3

    Args:
        h_over_t: the leg's width over its thickness.
        f_y: the yield strength, in MPa.
    """
    return _first_class(h_over_t, (-inf, -inf, 11.5), f_y)
