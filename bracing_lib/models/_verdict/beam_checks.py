"""Checks of the members that bend, from one model's forces: purlins, I-girders and gable posts.

Each function returns None if that model does not see the member.
"""

from typing import NamedTuple

from bracing_lib import eurocode
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.loads import design_uplift
from bracing_lib.models._hall.weight import roof_weight
from bracing_lib.models._hall.wind import gable_strips
from bracing_lib.models._members.buckling import Critical, critical_moment, lateral_resistance
from bracing_lib.models._members.check import Check, Working, not_checking, worst
from bracing_lib.models._members.classes import CLASS_4, moduli, section_class
from bracing_lib.models._site.combinations import GAMMA_Q
from bracing_lib.models._verdict.forces import Forces
from bracing_lib.models._verdict.truss_checks import stretches_between
from bracing_lib.sections import Section, section

_MEAN_FACTOR = 1.45  # between 1.35 on weight and 1.5 on snow: for a first idea of the service load


def _doubting_the_sag(found: Check, q_service: float, span: float, beam: Section) -> Check:
    """A simple span that sags by over L/200 gets no tick."""
    sag = 5 * q_service * span**4 / (384 * eurocode.E * beam.I_y)
    if sag > span / 200:
        return not_checking(found, f"deflection, which is about L/{span / sag:.0f} in service")
    return found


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
    if uplift:
        return found
    return _doubting_the_sag(
        found, hall.roof_load * hall.spacing / _MEAN_FACTOR, hall.bay, section(hall.purlin)
    )


def _bending(hall: Hall, beam: Section, name: str, M_Ed: float, M_cr: Critical, held: str) -> Check:
    f_y, working = hall.strengths(beam)[0], Working()
    its_class = section_class(beam, f_y, N_Ed=0.0)
    W_y = moduli(beam, plastic=its_class <= 2)[0]
    M_b_Rd = lateral_resistance(beam, W_y, f_y, M_cr, working)
    basis = f"6.3.2.2, class {its_class}, {held}"
    return Check(
        name, M_Ed, M_b_Rd, basis=basis, left=CLASS_4 if its_class == 4 else "", working=tuple(working)
    )


def i_girder(hall: Hall, forces: Forces) -> Check | None:
    """Its moment includes the bracing's chord force, which acts on the top flange and turns at the ridge."""
    if not hall.i_girder or forces.from_bracing is None:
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
    return not_checking(
        found, "deflection, which usually decides a rolled girder, and any moment at the columns"
    )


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
        checks.append(_doubting_the_sag(found, q / GAMMA_Q, height, post))
    return worst(*checks)
