"""Checks of what holds a hall along its length, from one model's forces.

Each function returns None if that model does not see the member.
"""

from dataclasses import replace
from math import hypot, inf
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib import eurocode
from bracing_lib._inputs.checks import Floats
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.inputs import JOINED, RIGID, TENSION_ONLY, possible_actions
from bracing_lib.models._hall.walls import FIRST_ORDER_IS_ENOUGH, sway_amplification, wall_critical_factor
from bracing_lib.models._joints.failures import BOLTED, NET_SECTION
from bracing_lib.models._joints.joint import Joint
from bracing_lib.models._joints.jointed_bar import JointedBar
from bracing_lib.models._members.bars import check_bars
from bracing_lib.models._members.check import (
    Check,
    CheckKind,
    Working,
    verifying,
    with_note,
    with_unchecked,
    worst,
)
from bracing_lib.models._members.classes import ANGLES
from bracing_lib.models._members.limit_states import LimitState
from bracing_lib.models._site.combinations import GAMMA_Q
from bracing_lib.models._verdict.cases import FLAT_MODEL
from bracing_lib.models._verdict.forces import Forces
from bracing_lib.sections import Section, section

# A movement in service is the design one over GAMMA_Q.
# Limits of practice. EN 1993-1-1, 7.2, leaves them to each project.
_SPAN_OVER_DEFLECTION, _HEIGHT_OVER_SWAY = 500, 150
_KINDEST_JOINT = Joint(bolts=3, d=12, p_1=65)  # the smallest holes, and an angle's highest β


class Lengths(NamedTuple):
    true: float
    on_plan: float


def bars(hall: Hall, name: str, forces: ArrayLike, length: float, on_plan: float) -> Check:
    """Equal pin-ended bars of the section `name`, with their ends and their own weight."""
    f_y, f_u = hall.strengths(section(name))
    return check_bars(section(name), forces, length, f_y, f_u, on_plan)


def _diagonals(
    hall: Hall, bar: Section, joint: Joint | None, action: str, N: Floats, lengths: Lengths
) -> Check:
    """The bolts are in the joint's own row. This one has a rod's thread, or the net section at the holes."""
    f_y, f_u = hall.strengths(bar)
    thread = f_u if bar.family == "RD" else None
    found = check_bars(bar, N, lengths.true, f_y, thread, lengths.on_plan, joined=action == JOINED)
    if bar.family not in (*ANGLES, "FL"):
        return verifying(
            found, LimitState.NET_SECTION
        )  # it has no holes; a tube's slot is in the joint's row
    if joint and joint.bolts == 1 and N.min(initial=0) < 0:
        found = with_unchecked(
            found, LimitState.BUCKLING, "the eccentric push through a single bolt, since BB.1.2 needs two"
        )
    end = JointedBar(bar, joint or _KINDEST_JOINT, hall.steel)
    if end.faults:
        return found
    net = next(each.check for each in end.failures if (each.mode, each.place) == (NET_SECTION, BOLTED))
    holes = f"with {end}" if joint else "the most that any standard joint leaves"
    pull = float(N.max(initial=0))
    net = replace(
        net,
        name="tension in the net section",
        E_d=pull,
        basis=f"{net.basis}, {holes}",
        kind=CheckKind.NET_SECTION,
    )
    return verifying(worst(found, net), LimitState.NET_SECTION)


def _crosses(hall: Hall, name: str, joint: Joint | None, action: str, N: Floats, lengths: Lengths) -> Check:
    found = _diagonals(hall, section(name), joint, action, N, lengths)
    if action == TENSION_ONLY:
        return found
    found = with_note(
        found, "A rigid X is squeezed as its chords shorten, and a heavier one draws more of that."
    )
    if found.passes or found.kind is not CheckKind.BUCKLING:
        return found
    if TENSION_ONLY in possible_actions(section(name)):
        return with_note(
            found, 'Angles can be designed to pull only: make its cross "tension only" in the hall file.'
        )
    if action == RIGID:
        return with_note(
            found, 'It may help to join the bars where they cross: make its cross "joined" in the hall file.'
        )
    return found


def roof_diagonal(hall: Hall, forces: Forces) -> Check | None:
    if "roof diagonal" not in forces.axial:
        return None
    lengths = Lengths(hypot(hall.slope_length, hall.bay), hypot(hall.spacing, hall.bay))
    N = forces.axial["roof diagonal"]
    return _crosses(hall, hall.roof_diagonal, hall.roof_joint, hall.roof_action, N, lengths)


def lower_diagonal(hall: Hall, forces: Forces) -> Check | None:
    if "lower diagonal" not in forces.axial:
        return None
    length, N = hypot(hall.spacing, hall.bay), forces.axial["lower diagonal"]
    return _crosses(hall, hall.roof_diagonal, hall.roof_joint, hall.roof_action, N, Lengths(length, length))


def wall_diagonal(hall: Hall, forces: Forces) -> Check | None:
    if "wall diagonal" not in forces.axial:
        return None
    lengths, N = Lengths(hypot(hall.height, hall.bay), hall.bay), forces.axial["wall diagonal"]
    return _crosses(hall, hall.wall_diagonal, hall.wall_joint, hall.wall_action, N, lengths)


def vertical_bracing(hall: Hall, forces: Forces) -> Check | None:
    """Each bar at its own length, with its force either way, since the bow may point either way."""
    # For each bay with a K and each node: the two halves of the strut, then the two diagonals.
    in_ks = np.abs(forces.axial.get("vertical bracing", [])).reshape(-1, len(hall.vertical_nodes) or 1, 4)
    in_ties = np.abs(forces.axial.get("tie", []))
    if not in_ks.size and not in_ties.size:
        return None
    holding = _holding_force(forces, bays_with_a_k=len(in_ks))

    # The strut of a K is in one piece, and is free sideways over the whole bay, as a tie is.
    N = max(in_ks[:, :, :2].max(initial=0), in_ties.max(initial=0)) + holding
    checks = [bars(hall, hall.vertical_bars, [N, -N], hall.bay, hall.bay)]
    for line, node in enumerate(hall.vertical_nodes):
        length = hypot(hall.bay / 2, hall.girder.depths[node])
        N = in_ks[:, line, 2:].max(initial=0) + holding * length / hall.bay
        checks.append(bars(hall, hall.vertical_bars, [N, -N], length, hall.bay / 2))
    return with_note(worst(*checks), "The roof's movement strains it, so a stiffer one draws more force.")


def _holding_force(forces: Forces, bays_with_a_k: int) -> float:
    """Under uplift each K holds its share of the compressed bottom chords, as by 5.3.3(4)."""
    if not forces.case.uplift or not bays_with_a_k:
        return 0.0
    chords = forces.axial["bottom chord"]
    m = max(len(chords) / bays_with_a_k, 1)
    return m * eurocode.splice_force(max(float(-chords.min()), 0.0), m)


def eaves_strut(hall: Hall, forces: Forces) -> Check | None:
    if "eaves strut" not in forces.axial:
        return None
    return bars(hall, hall.eaves_strut, forces.axial["eaves strut"], hall.bay, hall.bay)


def column(hall: Hall, forces: Forces) -> Check | None:
    if "column" not in forces.axial:
        return None
    found = bars(hall, hall.column, forces.axial["column"], hall.height, on_plan=0.0)
    words = "bending and sway in the frame's plane, which usually decide a column"
    return with_unchecked(replace(found, name="axial force alone"), LimitState.FRAME_ACTION, words)


def anchors(hall: Hall, forces: Forces) -> Check | None:
    """The largest pull on a column's foot. It has no resistance here: it is for the foundation's designer."""
    if forces.anchor_pull is None:
        return None
    basis = "the upward reaction, with no weight of walls or columns"
    return Check("uplift on its anchors", max(forces.anchor_pull, 0.0), inf, basis=basis)


def wall_stability(hall: Hall, forces: Forces) -> Check | None:
    """An α_cr under 10 is no failure. It selects the second-order forces, by 5.2.1(3)."""
    if forces.model != FLAT_MODEL or forces.sway is None:
        return None
    working = Working()
    alpha_cr = wall_critical_factor(hall, working)
    if alpha_cr >= FIRST_ORDER_IS_ENOUGH:
        note = "From 10 on, first order is enough."
    else:
        more = f"{100 * (sway_amplification(alpha_cr) - 1):.0f} %"
        note = (
            f"It is under 10, so the wall's forces are of second order, which adds {more} in the flat model."
        )
    found = Check(
        "stability against sway: 1/α_cr",
        1.0,
        alpha_cr,
        basis="5.2.1",
        working=tuple(working),
        note=note,
        kind=CheckKind.STABILITY,
    )
    return verifying(found, LimitState.SWAY_STABILITY)


def wall_sway(hall: Hall, forces: Forces) -> Check | None:
    if forces.sway is None:
        return None
    basis = f"h/{_HEIGHT_OVER_SWAY} is practice, and not a limit of the standard"
    found = Check("sway in service", forces.sway / GAMMA_Q, hall.height / _HEIGHT_OVER_SWAY, basis=basis)
    return verifying(found, LimitState.DEFLECTION)


def roof_deflection(hall: Hall, forces: Forces) -> Check | None:
    if forces.deflection is None:
        return None
    basis = f"L/{_SPAN_OVER_DEFLECTION} is practice, and not a limit of the standard"
    limit = hall.span / _SPAN_OVER_DEFLECTION
    found = Check("deflection in service", forces.deflection / GAMMA_Q, limit, basis=basis)
    return verifying(found, LimitState.DEFLECTION)
