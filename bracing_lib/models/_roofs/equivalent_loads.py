"""Ways to model a roof's imperfections: the eight models of Gremza and Zamorowski (2021)."""

from functools import partial

import numpy as np

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib.models._bracings.roof import nodal_loads
from bracing_lib.models._roofs.spatial_roof import RoofResult, SpatialRoof
from bracing_lib.models._roofs.tilt import tilt_loads

ROOF_MODELS = {
    "N1": "bow and kink in the geometry",
    "N1s": "bow in the geometry",
    "N2s": "tilt loads on the top chord",
    "N3s": "tilt loads on both chords",
    "L1": "the code's load on the top chord",
    "L2": "the code's load on both chords",
    "N": "no bow, second order",
    "L": "no bow, first order",
}


def analyse_model(
    roof: SpatialRoof,
    model: str,
    P: float,
    e_0: float,
    kink: float = 0.0,
    I_web: float = 0.0,
    warn: bool = True,
    alternate: bool = True,
) -> RoofResult:
    """The roof by one of ROOF_MODELS. Those named N are of second order, with local bows if I_web.

    Args:
        roof: the trusses and their bracings.
        model: a key of ROOF_MODELS, such as "N1".
        P: the load on each inner top node, in N.
        e_0: the top chords' sine bow, in mm.
        kink: the bottom chords' offset the other way, in mm.
        I_web: as in `SpatialRoof.analyse`, in mm⁴.
        warn: as in `SpatialRoof.analyse`.
        alternate: as in `SpatialRoof.analyse`.
    """
    check.choice(ROOF_MODELS, model=model)
    check.not_negative(P=P, e_0=e_0)
    girder = roof.girder
    bow = girder.sine_bow(e_0)
    second_order = partial(roof.analyse, P, I_web=I_web, warn=warn, alternate=alternate)
    if model == "N1":
        return second_order(top=bow, bottom=girder.kink(-kink))
    if model == "N1s":
        return second_order(top=bow)
    if model == "N":
        return second_order()
    if model == "N2s":
        return second_order(loads=(tilt_loads(girder, P, bow), np.zeros(len(bow))))
    if model == "N3s":
        H = tilt_loads(girder, P, bow)
        return second_order(loads=(H, -H))
    if model == "L":
        return roof.analyse(P, order=1, warn=warn)
    return _with_the_codes_load(roof, P, e_0, on_both_chords=model == "L2", warn=warn)


def _with_the_codes_load(
    roof: SpatialRoof, P: float, e_0: float, on_both_chords: bool, warn: bool
) -> RoofResult:
    """The paper's formula (6): first with no deflection, and then with the deflection that this gives."""
    girder = roof.girder
    N_Ed = float(girder.top_compression(P).max())

    def solved_with(delta: float) -> RoofResult:
        q_d = eurocode.stabilising_load(N_Ed, e_0, girder.span, delta)
        on_top = nodal_loads(q_d * girder.span, girder.panels)
        on_top[[0, -1]] -= eurocode.stabilising_reaction(q_d, girder.span)
        on_bottom = -on_top if on_both_chords else np.zeros(len(on_top))
        return roof.analyse(P, loads=(on_top, on_bottom), order=1, warn=warn)

    first = solved_with(delta=0.0)
    return solved_with(delta=float(np.abs(first.u_top).max()))
