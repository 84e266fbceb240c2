"""Each way in which a joint can fail, with its resistance and its working."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from bracing_lib import eurocode
from bracing_lib.models._joints.layout import WELDS, JointLayout
from bracing_lib.models._members.check import Check, CheckKind, Working

JOINT_MODES = BOLTS, HOLES, NET_SECTION, BLOCK, WELD = (
    "the bolts shear",
    "the holes stretch",
    "the net section tears",
    "a block pulls out",
    "the welds crack",
)
# Where it happens. BOLTED is the angle, the flat or the end plate, at its bolts.
BOLTED, GUSSET, AT_WELDS = "bolted part", "gusset", "at the welds"
_KINDS = {BOLTS: CheckKind.BOLTS, NET_SECTION: CheckKind.NET_SECTION}
_BEARING = "EN 1993-1-8, Table 3.4, 3.7"
_ROUNDING = 1e-6  # N


class JointFailure(NamedTuple):
    """One way to fail.

    Attributes:
        mode: one of JOINT_MODES.
        place: "bolted part", "gusset" or "at the welds".
        check: its name, its resistance and its working, with no force on it.
    """

    mode: str
    place: str
    check: Check

    @property
    def feels_a_push(self) -> bool:
        """A push tears nothing out at the bolts, but it would squash a plate at about the force that tears it."""
        return self.check.kind is not CheckKind.TEARING_OUT


class _Ply(NamedTuple):
    """A plate that the bolts pass through."""

    place: str
    name: str
    t: float
    e_2: float
    f_y: float
    f_u: float
    is_the_bar: bool = False  # an angle or a flat, and not a plate that is added to it


def _failure(mode: str, place: str, name: str, R_d: float, clause: str, working: Working) -> JointFailure:
    kind = _KINDS.get(mode, CheckKind.OTHER)
    return JointFailure(mode, place, Check(name, 0.0, R_d, basis=clause, working=tuple(working), kind=kind))


def _tearing_out(failure: JointFailure) -> JointFailure:
    return failure._replace(check=replace(failure.check, kind=CheckKind.TEARING_OUT))


def _plies(layout: JointLayout) -> tuple[_Ply, _Ply]:
    of_plates = eurocode.strengths(layout.steel, layout.joint.plate)
    gusset = _Ply(GUSSET, "gusset", layout.joint.plate, layout.gusset_tip / 2, *of_plates)
    if layout.has_end_plate:
        return _Ply(BOLTED, "end plate", layout.thickness, layout.e_2, *of_plates), gusset
    of_bar = eurocode.strengths(layout.steel, layout.bar.t_max)
    name = "angle" if layout.is_angle else "flat"
    return _Ply(BOLTED, name, layout.thickness, layout.e_2, *of_bar, is_the_bar=True), gusset


def failures(layout: JointLayout) -> Iterator[JointFailure]:
    bolted, gusset = _plies(layout)
    bolts = _bolts_shear(layout)
    yield bolts
    yield from _holes_stretch(layout, bolted, gusset, F_v_Rd=bolts.check.R_d / layout.joint.bolts)
    yield _block_pulls_out(layout, bolted)
    yield _block_pulls_out(layout, gusset)
    if layout.is_angle:
        yield _angle_tears(layout, bolted)
    else:
        yield _plate_tears(bolted, 2 * layout.e_2, layout.d_0)
    yield _plate_tears(gusset, layout.gusset_width, layout.d_0)
    if layout.has_end_plate:
        yield from _at_the_welds(layout, bolted)


def _bolts_shear(layout: JointLayout) -> JointFailure:
    joint, working = layout.joint, Working()
    F_v_Rd = working.step(eurocode.bolt_shear_resistance, joint.d, joint.grade)
    if layout.L_j > 15 * joint.d:
        F_v_Rd = working.step(eurocode.long_joint_resistance, F_v_Rd, layout.L_j, joint.d)
    N_Rd = working.step(eurocode.bolt_group_resistance, joint.bolts * layout.planes, F_v_Rd)
    return _failure(BOLTS, BOLTED, "shear in the bolts", N_Rd, "EN 1993-1-8, Table 3.4", working)


def _holes_stretch(layout: JointLayout, bolted: _Ply, gusset: _Ply, F_v_Rd: float) -> list[JointFailure]:
    """In either plate; or partly in each, since one plate's end bolt is the other's inner bolt."""
    found = [_bearing_in(layout, ply, F_v_Rd) for ply in (bolted, gusset)]
    n, working = layout.joint.bolts, Working()
    if n == 1:
        return found
    bar_end, bar_inner = _at_each_hole(layout, bolted, working)
    gusset_end, gusset_inner = _at_each_hole(layout, gusset, working)
    bolts = min(bar_end, gusset_inner), min(bar_inner, gusset_end), min(bar_inner, gusset_inner)
    if F_v_Rd >= max(bolts[:n]):
        N_Rd = working.step(eurocode.bearing_bolt_by_bolt, n, *bolts)
    else:
        N_Rd = working.step(eurocode.bolt_group_resistance, n, min(bolts))
    if N_Rd < min(each.check.R_d for each in found) - _ROUNDING:
        found.append(_failure(HOLES, BOLTED, "bearing in both plates, bolt by bolt", N_Rd, _BEARING, working))
    return found


def _at_each_hole(layout: JointLayout, ply: _Ply, working: Working) -> tuple[float, float]:
    """The bearing resistance at the hole next to this plate's end, and at each of the others."""
    d, d_0, f_ub = layout.joint.d, layout.d_0, eurocode.BOLT_STRENGTHS[layout.joint.grade]
    k_1 = working.step(eurocode.edge_factor, ply.e_2, d_0)
    alpha_b = working.step(eurocode.end_factor, layout.e_1, d_0, f_ub, ply.f_u)
    at_end = working.step(eurocode.bearing_resistance, k_1, alpha_b, ply.f_u, d, ply.t, name="F_b_end")
    if layout.joint.bolts == 1:
        return at_end, at_end
    alpha_b = working.step(eurocode.pitch_factor, layout.p_1, d_0, f_ub, ply.f_u)
    return at_end, working.step(
        eurocode.bearing_resistance, k_1, alpha_b, ply.f_u, d, ply.t, name="F_b_inner"
    )


def _bearing_in(layout: JointLayout, ply: _Ply, F_v_Rd: float) -> JointFailure:
    """The holes' resistances add up only if each can stretch before its bolt shears."""
    n, working = layout.joint.bolts, Working()
    at_end, inner = _at_each_hole(layout, ply, working)
    if n == 1 and layout.planes == 1:
        N_Rd = working.step(eurocode.single_lap_bearing, at_end, ply.f_u, layout.joint.d, ply.t)
    elif F_v_Rd >= max(at_end, inner):
        N_Rd = working.step(eurocode.ductile_group_resistance, n, at_end, inner)
    else:
        N_Rd = working.step(eurocode.bolt_group_resistance, n, min(at_end, inner))
    return _failure(HOLES, ply.place, f"bearing in the {ply.name}", N_Rd, _BEARING, working)


def _block_pulls_out(layout: JointLayout, ply: _Ply) -> JointFailure:
    """An angle loses the corner between its bolts and its toe. A plate loses a strip, sheared on both sides."""
    working, line = Working(), (layout.e_1, layout.p_1, layout.joint.bolts, layout.d_0)
    if ply.is_the_bar and layout.is_angle:
        A_nt = working.step(eurocode.block_tension_area, ply.e_2, layout.d_0, ply.t)
        A_nv = working.step(eurocode.block_shear_area, *line, ply.t)
    else:
        A_nt, A_nv = 0.0, working.step(eurocode.block_shear_area, *line, 2 * ply.t)
    V_Rd = working.step(eurocode.block_tearing_resistance, A_nt, A_nv, ply.f_y, ply.f_u)
    name = f"block tearing of the {ply.name}"
    return _tearing_out(_failure(BLOCK, ply.place, name, V_Rd, "EN 1993-1-8, 3.10.2", working))


def _angle_tears(layout: JointLayout, ply: _Ply) -> JointFailure:
    working = Working()
    if layout.joint.bolts == 1:
        N_u_Rd = working.step(eurocode.one_bolt_angle_resistance, ply.e_2, layout.d_0, ply.t, ply.f_u)
    else:
        beta = working.step(eurocode.angle_factor, layout.joint.bolts, layout.p_1, layout.d_0)
        N_u_Rd = working.step(
            eurocode.bolted_angle_resistance, layout.bar.A, ply.t, layout.d_0, ply.f_u, beta
        )
    found = _failure(NET_SECTION, BOLTED, "net section of the angle", N_u_Rd, "EN 1993-1-8, 3.10.3", working)
    return _tearing_out(found)


def _plate_tears(ply: _Ply, width: float, hole: float) -> JointFailure:
    """A gusset or an end plate may yield first, if it is wide. A flat's own row has its yield."""
    tearing, yielding = Working(), Working()
    N_u_Rd = tearing.step(eurocode.net_section_resistance, width * ply.t, ply.t, hole, ply.f_u)
    N_pl_Rd = yielding.step(eurocode.tension_resistance, width * ply.t, ply.f_y)
    if N_pl_Rd < N_u_Rd and not ply.is_the_bar:
        return _failure(
            NET_SECTION, ply.place, f"yield of the {ply.name}", N_pl_Rd, "EN 1993-1-1, 6.2.3", yielding
        )
    return _failure(
        NET_SECTION, ply.place, f"net section of the {ply.name}", N_u_Rd, "EN 1993-1-1, 6.2.3", tearing
    )


def _at_the_welds(layout: JointLayout, plate: _Ply) -> Iterator[JointFailure]:
    """The welds, the steel beside them, and the net section at the end of the slot."""
    bar, L_w, working = layout.bar, layout.weld_length, Working()
    f_y, f_u = eurocode.strengths(layout.steel, bar.t_max)
    beta_w = eurocode.WELD_FACTORS[layout.steel]
    N_w_Rd = working.step(eurocode.fillet_weld_resistance, layout.throat, L_w, WELDS, f_u, beta_w)
    yield _failure(WELD, AT_WELDS, "shear in the welds", N_w_Rd, "EN 1993-1-8, 4.5.3.3", working)

    working = Working()
    V_Rd = working.step(eurocode.block_tearing_resistance, 0.0, L_w * layout.sheared_beside_welds, f_y, f_u)
    yield _failure(BLOCK, AT_WELDS, "tearing beside the welds", V_Rd, "EN 1993-1-8, 3.10.2", working)

    if bar.family == "RD":
        yield _plate_tears(plate._replace(place=AT_WELDS, name="plate at its slot"), 2 * layout.e_2, bar.h)
        return
    working = Working()
    N_u_Rd = working.step(eurocode.net_section_resistance, bar.A, 2 * bar.t_w, plate.t, f_u)
    yield _failure(
        NET_SECTION, AT_WELDS, "net section of the tube at its slot", N_u_Rd, "EN 1993-1-1, 6.2.3", working
    )
