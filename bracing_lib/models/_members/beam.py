"""A rolled beam that buckles sideways."""

from functools import lru_cache
from math import inf, pi

import numpy as np

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError
from bracing_lib.eurocode import E, G
from bracing_lib.models._members.buckling import Critical, lateral_resistance
from bracing_lib.models._members.check import Working
from bracing_lib.models._members.classes import CHANNELS, CLASS_4, I_SECTIONS, moduli, section_class
from bracing_lib.sections import Section


def check_rolled(purlin: Section) -> None:
    check.instance(Section, purlin=purlin)
    check.choice((*I_SECTIONS, *CHANNELS), family_of_the_purlin=purlin.family)


def imposed_axis_moment(
    purlin: Section, L: float, terms: int = 20, uplift: bool = True, C_theta: float = 0.0
) -> float:
    """M_cr in Nmm, for a simple span with a uniform load on its top flange, which is held sideways.

    The twist is a sum of sine waves (Rayleigh–Ritz; lesson 02 derives one term). Under gravity the
    held flange is the compressed one, the beam cannot buckle, and the result is infinite.

    Args:
        purlin: an I-section or a channel.
        L: its span, in mm.
        terms: how many sine waves.
        uplift: the load lifts it.
        C_theta: an elastic restraint against twist, in Nmm/mm.
    """
    check_rolled(purlin)
    check.flag(uplift=uplift)
    check.length(L=L)
    check.count(1, 200, terms=terms)
    check.not_negative(C_theta=C_theta)
    if not uplift:
        return inf
    # With one wave, all that follows is M_cr = (G·I_t + E·(I_w + I_z·c²)·π²/L²) / (c·(4/3 − 4/π²)).
    # With more, `stored` and `work` are matrices, with a row and a column for each wave.
    c = purlin.h / 2  # from the shear centre up to the held flange
    k = np.arange(1, terms + 1) * pi / L  # wave n twists the beam by sin(k[n]·x)

    # The energy that each wave stores: in warping about the held flange, in torsion, and in the restraint.
    warping = E * (purlin.I_w + purlin.I_z * c**2)
    stored = (warping * k**4 + G * purlin.I_t * k**2 + C_theta) * L / 4

    # The work of a moment that is 1 at midspan, c·∫M·θ′² dx, summed over Gauss's points.
    s, dx = _gauss_points(L, terms)
    moment = 4 * s * (1 - s)
    twist_rates = k[:, None] * np.cos(k[:, None] * L * s)
    work = c * (twist_rates * moment * dx) @ twist_rates.T

    # It buckles in the mix of waves that gives the most work for its energy.
    most_work = np.linalg.eigvalsh(work / np.sqrt(np.outer(stored, stored))).max()
    return float(1 / most_work)


@lru_cache(maxsize=64)  # every load case asks again
def spring_held_moment(purlin: Section, L: float, S: float, uplift: bool, terms: int = 20) -> float:
    """M_cr in Nmm, for the same span when its top flange is held only by a sheet's shear stiffness S, in N.

    Now the beam can also move sideways by v, so both v and the twist θ are sums of sine waves.
    """
    c, k = purlin.h / 2, np.arange(1, terms + 1) * pi / L

    # The energy that each wave stores: in the beam, and in the sheet, which the flange shears by v′ + c·θ′.
    bending = E * purlin.I_z * k**4
    twisting = E * purlin.I_w * k**4 + G * purlin.I_t * k**2
    of_beam = np.diag(np.append(bending, twisting))
    of_sheet = np.kron([[1, c], [c, c**2]], np.diag(S * k**2))
    stored = (of_beam + of_sheet) * L / 4

    # The work of a moment that is 1 at midspan, −∫M·v″·θ dx, and of its load, which sinks by c·θ²/2.
    s, dx = _gauss_points(L, terms)
    waves = np.sin(k[:, None] * L * s)
    coupling = (k[:, None] ** 2 * waves * 4 * s * (1 - s) * dx) @ waves.T / 2
    sinking = 8 / L**2 * c * L / 4 * np.eye(terms)
    work = np.block([[np.zeros_like(coupling), coupling], [coupling.T, sinking]])

    root = np.linalg.inv(np.linalg.cholesky(stored))
    most_work = np.linalg.eigvalsh(root @ (-work if uplift else work) @ root.T).max()
    return float(1 / most_work)


def _gauss_points(L: float, terms: int) -> tuple[Floats, Floats]:
    """Places along a span, as shares of it, and the length that each stands for."""
    places, weights = np.polynomial.legendre.leggauss(2 * terms + 12)
    return (places + 1) / 2, weights * L / 2


def beam_resistance(beam: Section, f_y: float, M_cr: float) -> float:
    """M_b,Rd in Nmm, by the general method of 6.3.2.2. Class 4 is refused.

    Args:
        beam: a rolled I-section or channel.
        f_y: the yield strength, in MPa.
        M_cr: the elastic critical moment, in Nmm; infinite if it cannot buckle.
    """
    check_rolled(beam)
    its_class = section_class(beam, f_y, N_Ed=0.0)
    if its_class == 4:
        raise InputError(f"{beam.name} with f_y = {f_y:g} MPa is {CLASS_4}")
    W_y = moduli(beam, plastic=its_class <= 2)[0]
    return lateral_resistance(beam, W_y, f_y, Critical(M_cr, Working()), Working())
