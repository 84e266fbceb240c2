"""An I-section purlin under corrugated sheeting: what holds it, and what it can then carry."""

from dataclasses import dataclass
from math import inf, pi

import numpy as np
from scipy.linalg import eigh

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib.eurocode import E, G
from bracing_lib.sections import Section

_I_SECTIONS = ("IPE", "HEA", "HEB")


def _check_i_section(purlin: Section) -> None:
    check.instance(Section, purlin=purlin)
    check.choice(_I_SECTIONS, family_of_the_purlin=purlin.family)


def imposed_axis_moment(
    purlin: Section, L: float, terms: int = 20, uplift: bool = True, C_theta: float = 0.0
) -> float:
    """M_cr of a simple span with a uniform load on its top flange, which is held sideways.

    The twist is a sum of `terms` sine waves (Rayleigh–Ritz; lesson 02 derives one term).
    C_theta is an elastic restraint against twist. Under gravity the held flange is the
    compressed one, the beam cannot buckle, and the result is infinite.
    """
    _check_i_section(purlin)
    check.flag(uplift=uplift)
    check.length(L=L)
    check.count(1, 200, terms=terms)
    check.not_negative(C_theta=C_theta)
    if not uplift:
        return inf
    c, k = purlin.h / 2, np.arange(1, terms + 1) * pi / L
    warping = E * (purlin.I_w + purlin.I_z * c**2)
    energy = np.diag(warping * k**4 + G * purlin.I_t * k**2 + C_theta) * L / 4
    s, weights = np.polynomial.legendre.leggauss(2 * terms + 12)
    s, weights = (s + 1) / 2, weights * L / 2
    slopes = k[:, None] * np.cos(k[:, None] * L * s)
    work = c * (slopes * weights * 4 * s * (1 - s)) @ slopes.T  # c·∫M·θ'² dx for M = 1 at midspan
    return float(1 / eigh(work, energy, eigvals_only=True)[-1])


def beam_resistance(beam: Section, f_y: float, M_cr: float) -> float:
    """M_b,Rd of a rolled I-section of class 1 or 2, by the general method of 6.3.2.2."""
    _check_i_section(beam)
    check.stress(f_y=f_y)
    lambda_LT = 0.0 if M_cr == inf else eurocode.slenderness_LT(beam.W_pl_y, f_y, M_cr)
    curve = "a" if beam.h / beam.b <= 2 else "b"
    return eurocode.chi_LT_general(lambda_LT, curve) * beam.W_pl_y * f_y


@dataclass(frozen=True)
class Sheet:
    """A trapezoidal sheet: thickness, depth, rib pitch, I per unit width, fastened flange."""

    t: float
    h_w: float
    pitch: float
    I_eff: float
    b_flange: float

    def __post_init__(self) -> None:
        check.positive(**vars(self))
        if self.b_flange >= self.pitch:
            raise InputError(
                f"The fastened flange, {self.b_flange:g} mm, must be narrower than the rib pitch"
            )

    def scaled(self, t: float, h_w: float) -> "Sheet":
        """An imaginary sheet of the same shape, with another thickness and depth."""
        check.positive(t=t, h_w=h_w)
        size = h_w / self.h_w
        I_eff = self.I_eff * t / self.t * size**2
        return Sheet(t, h_w, self.pitch * size, I_eff, self.b_flange * size)


@dataclass(frozen=True)
class Restraint:
    """What the sheeting offers against what the purlin needs, in shear and in rotation."""

    S: float
    S_req: float
    C_theta_k: float
    C_theta_req: float
    K_theta: float

    @property
    def holds_bending(self) -> bool:
        return self.S_req <= self.S

    @property
    def holds_torsion(self) -> bool:
        return self.C_theta_req <= self.C_theta_k

    @property
    def verdict(self) -> str:
        return {
            (True, True): "fully protected",
            (True, False): "partly protected",
            (False, True): "held against twist only",
            (False, False): "not protected",
        }[self.holds_bending, self.holds_torsion]


@dataclass(frozen=True)
class SheetedPurlin:
    """`case` is a row of Table BB.1; k, K_upsilon and C_theta_D are as in `eurocode`."""

    purlin: Section
    span: float
    spacing: float
    b_roof: float
    sheet: Sheet
    every_rib: bool = True
    f_y: float = 235.0
    case: str = "1"
    k: int = 4
    K_upsilon: float = 0.35
    C_theta_D: float = inf

    def __post_init__(self) -> None:
        _check_i_section(self.purlin)
        check.instance(Sheet, sheet=self.sheet)
        check.flag(every_rib=self.every_rib)
        check.length(span=self.span, spacing=self.spacing, b_roof=self.b_roof)
        check.choice(eurocode.MOMENT_CASES, case=self.case)
        check.stress(f_y=self.f_y)

    def restraint(self, uplift: bool = False) -> Restraint:
        """Both checks of Annex BB.2, with the fasteners on the purlin's centre line.

        Table BB.1's lower K_θ is taken only for gravity load, for which it is drawn.
        """
        check.flag(uplift=uplift)
        purlin, sheet = self.purlin, self.sheet
        S_cs = eurocode.sheeting_shear_stiffness(sheet.t, self.b_roof, self.spacing, sheet.h_w)
        S = S_cs if self.every_rib else 0.2 * S_cs
        S_req = eurocode.required_shear_stiffness(
            purlin.I_w, purlin.I_t, purlin.I_z, purlin.h, self.span
        )
        p = 1000 / sheet.pitch / (1 if self.every_rib else 2)
        C_D_A = eurocode.fastener_stiffness(p, sheet.pitch, sheet.t, sheet.b_flange, purlin.b / 2)
        C_D_C = eurocode.sheeting_bending_stiffness(self.k, sheet.I_eff, self.spacing)
        K_theta = eurocode.MOMENT_CASES[self.case][bool(S_req <= S and not uplift)]
        C_req = eurocode.required_rotational_stiffness(
            purlin.W_pl_y * self.f_y, purlin.I_z, K_theta, self.K_upsilon
        )
        C_theta_k = eurocode.rotational_stiffness(C_D_A, C_D_C, self.C_theta_D)
        return Restraint(S, S_req, C_theta_k, C_req, K_theta)

    def resistance(self, uplift: bool = False) -> float:
        """M_b,Rd of a simple span under uniform load. A restraint that fails is ignored."""
        check.choice(("1",), case=self.case)
        held, purlin = self.restraint(uplift), self.purlin
        if held.holds_torsion:
            M_cr = inf
        elif held.holds_bending:
            M_cr = imposed_axis_moment(purlin, self.span, 8, uplift)
        else:  # C_1 and C_2 for a uniform load; uplift on the top flange steadies the beam
            z_g = purlin.h / 2 * (-1 if uplift else 1)
            M_cr = eurocode.critical_moment(
                purlin.I_z, purlin.I_t, purlin.I_w, self.span, 1.127, 0.454, z_g
            )
        return beam_resistance(purlin, self.f_y, M_cr)
