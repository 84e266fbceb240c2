"""Checks of pin-ended bars: ties, struts, and two that are joined where they cross."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib.models._members.beam_column import BeamColumn
from bracing_lib.models._members.buckling import CANNOT_TWIST, critical_forces, critical_moment
from bracing_lib.models._members.check import Check, CheckKind, Working, verifying, worst
from bracing_lib.models._members.classes import TIES, moduli, section_class
from bracing_lib.models._members.ends import check_ends
from bracing_lib.models._members.limit_states import LimitState
from bracing_lib.sections import Section

_GAMMA_G = 1.35
# A pull steadies the other bar of an X a little less than a push unsteadies it. With this share,
# a pull of 5/8 of the push halves the buckling length, as Picard and Beaulieu (1987) found.
_WORTH_OF_A_PULL = 0.8


def strut_resistance(section: Section, L_cr: float, f_y: float) -> float:
    """The buckling resistance N_b,Rd of a pin-ended strut in its weakest mode, in N.

    A section of class 4 gets its effective area, by (6.48). A circular tube of class 4 is refused.

    Args:
        section: from `sections.section`.
        L_cr: the buckling length, in mm.
        f_y: the yield strength, in MPa.
    """
    if section_class(section, f_y) == 4 and section.family == "CHS":
        raise InputError(
            f"{section.name} with f_y = {f_y:g} MPa is of class 4: it buckles as a shell, "
            "which needs EN 1993-1-6; choose a thicker tube"
        )
    return check_strut(section, 0.0, L_cr, f_y).R_d


def weight_moment(section: Section, length: float, on_plan: float) -> float:
    """The design moment from a bar's own weight. `on_plan` is its length seen from above."""
    if section.family == "C":  # the lecture gives no modulus for its channel
        return 0.0
    return _GAMMA_G * eurocode.UNIT_WEIGHT * section.A * length * on_plan / 8


def check_tie(section: Section, N_Ed: float, f_y: float, M_y_Ed: float = 0.0, M_z_Ed: float = 0.0) -> Check:
    """The gross section under a tension N_Ed and two moments. A rod or a flat hangs like a cable."""
    working = Working()
    N_t_Rd = working.step(eurocode.tension_resistance, section.A, f_y)
    if section.family in TIES or not (M_y_Ed or M_z_Ed):
        found = Check("tension", N_Ed, N_t_Rd, basis="6.2.3", working=tuple(working), kind=CheckKind.TENSION)
        return verifying(found, LimitState.CROSS_SECTION)
    W_y, W_z = moduli(section, plastic=False)
    eta = working.step(eurocode.linear_interaction, N_Ed, N_t_Rd, M_y_Ed, W_y * f_y, M_z_Ed, W_z * f_y)
    name = "tension with sideways bending" if M_z_Ed else "tension with own weight"
    bending, basis = eta - N_Ed / N_t_Rd, "6.2.1(7), elastic"
    found = Check(name, N_Ed, N_t_Rd, bending, basis, working=tuple(working), kind=CheckKind.TENSION)
    return verifying(found, LimitState.CROSS_SECTION)


def never_compressed(found: Check) -> Check:
    """A bar that is only pulled cannot buckle in any way."""
    return verifying(found, LimitState.BUCKLING, LimitState.LATERAL_TORSIONAL, LimitState.LOCAL_BUCKLING)


def check_strut(section: Section, N_Ed: float, L_cr: float, f_y: float, M_Ed: float = 0.0) -> Check:
    """A compression N_Ed, with the moment M_Ed from the bar's own weight."""
    N_cr = critical_forces(section, L_cr, L_cr)
    M_cr = critical_moment(section, L_cr) if M_Ed else CANNOT_TWIST
    found = BeamColumn(section, f_y, N_Ed, M_Ed, 0.0, N_cr, M_cr).check()
    name = "buckling with own weight" if M_Ed else "buckling"
    return replace(found, name=name, basis=f"{found.basis}, L_cr = {L_cr / 1000:.2f} m")


def check_bars(
    section: Section,
    forces: ArrayLike,
    L_cr: float,
    f_y: float,
    f_u: float | None = None,
    on_plan: float = 0.0,
    joined: bool = False,
) -> Check:
    """The worst check of equal pin-ended bars.

    Args:
        section: from `sections.section`.
        forces: the force in each bar, in N, tension positive.
        L_cr: the length of a bar, in mm.
        f_y: the yield strength, in MPa.
        f_u: the ultimate strength, in MPa. With it, threads and bolts are checked too.
        on_plan: a bar's length seen from above, in mm. With it, the bars carry their own weight.
        joined: the forces come in pairs, and each pair is an X that is joined where it crosses.
    """
    check.instance(Section, section=section)
    check.not_negative(on_plan=on_plan)
    N = check.numbers("forces", np.ravel(forces))
    if joined and len(N) % 2:
        raise InputError(f"joined bars come in pairs, and there are {len(N)} forces")
    tension, compression = float(N.max(initial=0)), abs(float(N.min(initial=0)))
    M_Ed = weight_moment(section, L_cr, on_plan)
    checks = check_ends(section, tension, compression, f_u) if f_u is not None else []
    checks.append(check_tie(section, tension, f_y, M_Ed))
    if compression and joined:
        checks.append(_check_joined_crosses(section, N.reshape(-1, 2), L_cr, f_y, M_Ed))
    elif compression:
        checks.append(check_strut(section, compression, L_cr, f_y, M_Ed))
    found = worst(*checks) if compression else never_compressed(worst(*checks))
    return found if f_u is None else verifying(found, LimitState.NET_SECTION)


def _check_joined_crosses(section: Section, pairs: np.ndarray, L: float, f_y: float, M_Ed: float) -> Check:
    """One bar buckles over half of its length; or the whole X buckles, under the mean of its two forces."""
    one_bar = check_strut(section, float(-pairs.min()), L / 2, f_y, M_Ed)
    pushes = np.where(pairs < 0, -pairs, -_WORTH_OF_A_PULL * pairs)
    mean_push = max(float(pushes.mean(axis=1).max()), 0.0)
    whole_cross = check_strut(section, mean_push, L, f_y, M_Ed)
    return worst(
        replace(one_bar, name="buckling up to the crossing"),
        replace(whole_cross, name="buckling of the whole X"),
    )
