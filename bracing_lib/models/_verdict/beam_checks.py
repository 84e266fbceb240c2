"""Checks of the members that bend, from one model's forces: purlins, I-girders and gable posts.

Each function returns None if that model does not see the member.
"""

from dataclasses import replace
from math import hypot, sqrt
from typing import NamedTuple

from bracing_lib import eurocode
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.loads import design_uplift, sheet_cannot_span
from bracing_lib.models._hall.weight import roof_weight
from bracing_lib.models._hall.wind import gable_strips
from bracing_lib.models._members.beam_column import BeamColumn
from bracing_lib.models._members.buckling import CANNOT_TWIST, Critical, critical_moment, lateral_resistance
from bracing_lib.models._members.check import Check, CheckKind, Working, verifying, with_unchecked, worst
from bracing_lib.models._members.classes import TUBES, moduli, of_class, section_class
from bracing_lib.models._members.limit_states import LimitState
from bracing_lib.models._site.combinations import GAMMA_Q
from bracing_lib.models._verdict.forces import Forces
from bracing_lib.models._verdict.truss_checks import stretches_between
from bracing_lib.sections import Section, section

_LEAST_SLOPE = 0.03  # practice: rain runs off such a roof, and does not gather in its sag
_MEAN_FACTOR = 1.45  # between 1.35 on weight and 1.5 on snow: for a first idea of the service load


def _sag(q: float, span: float, I: float) -> float:
    return 5 * q * span**4 / (384 * eurocode.E * I)


def _with_deflection(found: Check, sag: float, span: float) -> Check:
    """A simple span that sags by up to L/200 in service will do. For more, the limit is the designer's to choose."""
    if sag > span / 200:
        words = f"deflection, which is about L/{span / sag:.0f} in service"
        return with_unchecked(found, LimitState.DEFLECTION, words)
    return verifying(found, LimitState.DEFLECTION)


def _with_shear(found: Check, V_Ed: float, beam: Section, f_y: float) -> Check:
    """Shear takes nothing from the bending resistance up to half of V_pl,Rd (6.2.8), if the web is stocky (6.2.6)."""
    A_v = beam.A / 2 * min(beam.h / beam.b, 1) if beam.family in TUBES else (beam.h - 2 * beam.t_f) * beam.t_w
    is_stocky = beam.family == "CHS" or (beam.h - 2 * beam.t_f) / beam.t_w <= 72 * sqrt(235 / f_y)
    if is_stocky and V_Ed <= 0.5 * A_v * f_y / sqrt(3):
        return verifying(found, LimitState.SHEAR)
    return with_unchecked(
        found, LimitState.SHEAR, "shear, since the web is slender or is more than half used"
    )


class PurlinLoads(NamedTuple):
    """The web stands square to the slope, so a part of the load bends it about its weak axis."""

    square: float  # to the slope, for each mm of the purlin
    down_slope: float
    M_y_Ed: float
    M_z_Ed: float


def purlin_loads(hall: Hall, uplift: bool) -> PurlinLoads:
    cos = hall.spacing / hall.slope_length
    sin = 2 * hall.rise / hall.panels / hall.slope_length
    if uplift:
        square = design_uplift(hall, on_purlins=True) * hall.slope_length
        down_slope = roof_weight(hall, with_girders=False) * hall.spacing * sin
    else:
        square = hall.roof_load * hall.spacing * cos
        down_slope = hall.roof_load * hall.spacing * sin
    between_sag_rods = hall.bay / (hall.sag_rods + 1)
    return PurlinLoads(square, down_slope, square * hall.bay**2 / 8, down_slope * between_sag_rods**2 / 8)


def purlin(hall: Hall, forces: Forces) -> Check | None:
    uplift = forces.case.uplift
    loads = purlin_loads(hall, uplift)
    if "purlin" not in forces.axial or not loads.square:
        return None
    N_Ed = abs(float(forces.axial["purlin"].min(initial=0)))
    found = hall.sheeted_purlin.check(N_Ed, loads.M_y_Ed, loads.M_z_Ed, uplift)
    beam = section(hall.purlin)
    f_y = hall.strengths(beam)[0]
    # A pull is checked only where it is the larger force, and then for the cross-section alone.
    if (pull := float(forces.axial["purlin"].max(initial=0))) > N_Ed:
        found = worst(found, _pulled(beam, f_y, pull, loads, uplift))
    if sheet_cannot_span(hall):
        found = with_unchecked(
            found, LimitState.LATERAL_TORSIONAL, "its restraint, from a sheet that cannot span"
        )
    if hall.rise >= _LEAST_SLOPE * hall.span / 2:
        found = verifying(found, LimitState.PONDING)
    found = _with_deflection(found, _purlin_sag(hall, loads, uplift), hall.bay)
    return _with_shear(found, loads.square * hall.bay / 2, beam, f_y)


def _purlin_sag(hall: Hall, loads: PurlinLoads, uplift: bool) -> float:
    """In service. It also sags down the slope between its sag rods, unless the sheet holds it."""
    beam, is_held = section(hall.purlin), hall.sheeted_purlin.restraint(uplift).holds_bending
    down_slope = 0.0 if is_held else _sag(loads.down_slope, hall.bay / (hall.sag_rods + 1), beam.I_z)
    return hypot(_sag(loads.square, hall.bay, beam.I_y), down_slope) / (GAMMA_Q if uplift else _MEAN_FACTOR)


def _pulled(beam: Section, f_y: float, pull: float, loads: PurlinLoads, uplift: bool) -> Check:
    never = CANNOT_TWIST, CANNOT_TWIST
    found = BeamColumn(beam, f_y, pull, loads.M_y_Ed, loads.M_z_Ed, never, is_beam=True).cross_section()
    name = f"bending with tension, {'uplift' if uplift else 'gravity'}"
    return replace(found, name=name, kind=CheckKind.BENDING)


def _bending(hall: Hall, beam: Section, name: str, M_Ed: float, M_cr: Critical, held: str) -> Check:
    f_y, working = hall.strengths(beam)[0], Working()
    its_class = section_class(beam, f_y, N_Ed=0.0)
    W_y = moduli(beam, plastic=its_class <= 2)[0]
    M_b_Rd = lateral_resistance(beam, W_y, f_y, M_cr, working)
    basis = f"6.3.2.2, class {its_class}, {held}"
    found = Check(name, M_Ed, M_b_Rd, basis=basis, working=tuple(working), kind=CheckKind.BENDING)
    return of_class(verifying(found, LimitState.CROSS_SECTION, LimitState.LATERAL_TORSIONAL), its_class)


def i_girder(hall: Hall, forces: Forces) -> Check | None:
    """Its moment includes the bracing's chord force, which acts on the top flange and turns at the ridge."""
    if forces.from_bracing is None:
        return None
    girder, working = section(hall.i_girder), Working()
    if forces.case.uplift:  # the bottom flange is compressed, and only the stays hold it
        name, load = "bending, uplift", design_uplift(hall)
        free_length = hall.slope_length * max(map(len, stretches_between(hall.stay_nodes, hall.panels)))
    else:
        name, load, free_length = "bending, gravity", hall.roof_load, hall.slope_length
    M_Ed = load * hall.bay * hall.span**2 / 8 + forces.from_bracing * (girder.h + hall.rise)
    M_cr = working.step(eurocode.critical_moment, girder.I_z, girder.I_t, girder.I_w, free_length)
    found = _bending(
        hall, girder, name, M_Ed, Critical(M_cr, working), f"held every {free_length / 1000:.2f} m"
    )
    found = _with_shear(found, load * hall.bay * hall.span / 2, girder, hall.strengths(girder)[0])
    return _with_deflection(found, _sag(load * hall.bay / _MEAN_FACTOR, hall.span, girder.I_y), hall.span)


def gable_post(hall: Hall, forces: Forces) -> Check | None:
    """Each post is a simple span from the ground to the roof. The girts are not counted on to hold it."""
    if forces.on_gable is None:
        return None
    post, areas, checks = section(hall.post_section), gable_strips(hall), []
    for node in hall.post_nodes:
        height = hall.height_at(node)
        q = forces.on_gable * float(areas[node]) / height
        M_cr = critical_moment(post, height, z_g=post.h / 2)
        found = _bending(
            hall, post, "bending", q * height**2 / 8, M_cr, f"{q:.2f} kN/m over {height / 1000:.2f} m"
        )
        found = _with_deflection(found, _sag(q / GAMMA_Q, height, post.I_y), height)
        checks.append(_with_shear(found, q * height / 2, post, hall.strengths(post)[0]))
    return worst(*checks)
