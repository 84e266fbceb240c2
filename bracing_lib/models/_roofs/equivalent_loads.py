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

    e_0 is the top chords' sine bow, and `kink` the bottom chords' offset the other way.
    See `SpatialRoof.analyse` for `I_web` and `alternate`.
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
    if model in ("N2s", "N3s"):
        on_top = tilt_loads(girder, P, bow)
        on_bottom = -on_top if model == "N3s" else 0 * on_top
        return second_order(loads=(on_top, on_bottom))
    if model == "L":
        return roof.analyse(P, order=1, warn=warn)

    N_Ed, delta = float(girder.top_compression(P).max()), 0.0
    for _ in range(2):  # formula (6): first with δ = 0, then with the δ that this gives
        q_d = eurocode.stabilising_load(N_Ed, e_0, girder.span, delta)
        Q = nodal_loads(q_d * girder.span, girder.panels)
        Q[[0, -1]] -= eurocode.stabilising_reaction(q_d, girder.span)
        on_bottom = -Q if model == "L2" else 0 * Q
        result = roof.analyse(P, loads=(Q, on_bottom), order=1, warn=warn)
        delta = float(np.abs(result.u_top).max())
    return result
