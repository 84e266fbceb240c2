"""A rolled purlin under corrugated sheeting: what holds it, and what it can then carry."""

from contextlib import suppress
from dataclasses import dataclass, replace
from math import inf, pi

import numpy as np
from scipy.linalg import eigh

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib.eurocode import E, G
from bracing_lib.models._members.beam_column import BeamColumn
from bracing_lib.models._members.buckling import (
    CANNOT_TWIST,
    Critical,
    critical_forces,
    critical_moment,
    flexural_force,
    lateral_resistance,
)
from bracing_lib.models._members.check import Check, Working, leaving
from bracing_lib.models._members.classes import CHANNELS, CLASS_4, I_SECTIONS, moduli, section_class
from bracing_lib.sections import Section

_THINNEST = 0.66  # mm: no restraint is counted from a thinner sheet


def _check_rolled(purlin: Section) -> None:
    check.instance(Section, purlin=purlin)
    check.choice((*I_SECTIONS, *CHANNELS), family_of_the_purlin=purlin.family)


def imposed_axis_moment(
    purlin: Section, L: float, terms: int = 20, uplift: bool = True, C_theta: float = 0.0
) -> float:
    """M_cr of a simple span with a uniform load on its top flange, which is held sideways.

    The twist is a sum of `terms` sine waves (Rayleigh–Ritz; lesson 02 derives one term).
    C_theta is an elastic restraint against twist. Under gravity the held flange is the
    compressed one, the beam cannot buckle, and the result is infinite.
    """
    _check_rolled(purlin)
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
    """M_b,Rd of a rolled I-section or channel, by the general method of 6.3.2.2."""
    _check_rolled(beam)
    grade = section_class(beam, f_y, N_Ed=0.0)
    if grade == 4:
        raise InputError(f"{beam.name} with f_y = {f_y:g} MPa is {CLASS_4}")
    W_y = moduli(beam, plastic=grade <= 2)[0]
    return lateral_resistance(beam, W_y, f_y, Critical(M_cr, Working()), Working())


@dataclass(frozen=True)
class Sheet:
    """A trapezoidal sheet: thickness, depth, rib pitch, I per unit width, fastened flange.

    t is the nominal thickness, with the zinc `coating`.
    """

    t: float
    h_w: float
    pitch: float
    I_eff: float
    b_flange: float
    coating: float = 0.04
    side_laps: bool = True  # neighbouring sheets are fastened to each other

    def __post_init__(self) -> None:
        check.positive(t=self.t, h_w=self.h_w, pitch=self.pitch, I_eff=self.I_eff, b_flange=self.b_flange)
        check.between(0, 0.1, coating=self.coating)
        check.flag(side_laps=self.side_laps)
        if self.b_flange >= self.pitch:
            raise InputError(
                f"The fastened flange, {self.b_flange:g} mm, must be narrower than the rib pitch"
            )

    def scaled(self, t: float, h_w: float) -> "Sheet":
        """An imaginary sheet of the same shape, with another thickness and depth."""
        check.positive(t=t, h_w=h_w)
        size = h_w / self.h_w
        I_eff = self.I_eff * t / self.t * size**2
        return replace(
            self, t=t, h_w=h_w, pitch=self.pitch * size, I_eff=I_eff, b_flange=self.b_flange * size
        )


@dataclass(frozen=True)
class Restraint:
    """What the sheeting offers against what the purlin needs, in shear and in rotation."""

    S: float
    S_req: float
    C_theta_k: float
    C_theta_req: float
    K_theta: float
    remark: str = ""  # why a stiffness is zero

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

    @property
    def shortfall(self) -> str:
        """In words, which restraint is not counted and by how much it falls short; "" if none."""
        sentences = [self.remark] if self.remark else []
        if self.S and not self.holds_bending:
            short = _per_cent_short(self.S, self.S_req)
            sentences.append(
                f"The sheet's shear stiffness is {short} short of (BB.2), and counts for nothing."
            )
        if self.C_theta_k and not self.holds_torsion:
            short = _per_cent_short(self.C_theta_k, self.C_theta_req)
            sentences.append(
                f"The restraint against twist is {short} short of (BB.3), and counts for nothing."
            )
        if sentences and not self.remark:
            sentences.append("A heavier purlin needs more, so it can do worse than a lighter one.")
        return " ".join(sentences)


def _per_cent_short(offered: float, needed: float) -> str:
    return f"{max(100 * (1 - offered / needed), 1):.0f} %"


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
    sandwich: bool = False  # the roofing is a sandwich panel, and not the sheet

    def __post_init__(self) -> None:
        _check_rolled(self.purlin)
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
        S, C_theta_k, remark = 0.0, 0.0, ""
        if self.sandwich:
            remark = "The Eurocode gives no stiffness for a sandwich panel, so none is counted."
        elif sheet.t < _THINNEST:
            remark = f"No restraint is counted from a sheet under {_THINNEST} mm thick."
        else:
            t_cor = eurocode.core_thickness(sheet.t, sheet.coating)
            S_cs = eurocode.sheeting_shear_stiffness(t_cor, self.b_roof, self.spacing, sheet.h_w)
            if sheet.side_laps:
                S = S_cs if self.every_rib else 0.2 * S_cs
            else:
                remark = "Sheets with loose side laps slide past each other, so no S is counted."
            C_D_C = eurocode.sheeting_bending_stiffness(self.k, sheet.I_eff, self.spacing)
            C_theta_k = eurocode.rotational_stiffness(self._fasteners(uplift), C_D_C, self.C_theta_D)
        S_req = eurocode.required_shear_stiffness(purlin.I_w, purlin.I_t, purlin.I_z, purlin.h, self.span)
        top_flange_counts = S_req <= S and not uplift
        K_theta = eurocode.MOMENT_CASES[self.case][bool(top_flange_counts)]
        C_req = eurocode.required_rotational_stiffness(
            purlin.W_pl_y * self.f_y, purlin.I_z, K_theta, self.K_upsilon
        )
        return Restraint(S, S_req, C_theta_k, C_req, K_theta, remark)

    def _fasteners(self, uplift: bool) -> float:
        """C_D,A by the 130·p rule, or by (10.17) where the conditions of that rule are not met."""
        sheet, width = self.sheet, self.purlin.b
        p = 1000 / sheet.pitch / (1 if self.every_rib else 2)
        with suppress(InputError):
            return eurocode.fastener_stiffness(p, sheet.pitch, sheet.t, sheet.b_flange, width / 2)
        # The values for uplift are the lower ones, and the only ones for a sheet under 0.75 mm.
        load = "uplift" if uplift or sheet.t < 0.75 else "gravity"
        C_100 = eurocode.ROTATION_COEFFICIENTS[load][not self.every_rib]
        return eurocode.connection_stiffness(C_100, min(width, 200), sheet.t, sheet.pitch, sheet.b_flange)

    def _critical_moment(self, uplift: bool) -> Critical:
        """M_cr with those restraints that the sheet is stiff enough to give."""
        check.choice(("1",), case=self.case)
        held, purlin = self.restraint(uplift), self.purlin
        if held.holds_torsion:
            return CANNOT_TWIST
        if held.holds_bending:
            return Critical(imposed_axis_moment(purlin, self.span, terms=8, uplift=uplift), Working())
        # Gravity on the top flange helps the beam to tip over, and uplift steadies it.
        z_g = -purlin.h / 2 if uplift else purlin.h / 2
        return critical_moment(purlin, self.span, z_g)

    def _critical_forces(self, held: Restraint) -> tuple[Critical, Critical]:
        """N_cr about y, and sideways. With its top flange held, it can only twist about that flange."""
        purlin = self.purlin
        if not held.holds_bending or purlin.family not in I_SECTIONS:
            return critical_forces(purlin, self.span, self.span)
        working = Working()
        to_flange = purlin.h / 2
        i_0 = working.step(eurocode.polar_radius, purlin.A, purlin.I_y, purlin.I_z, to_flange)
        I_w = purlin.I_w + purlin.I_z * to_flange**2
        N_cr_T = working.step(eurocode.torsional_force, purlin.I_t, I_w, i_0, self.span)
        return flexural_force(purlin.I_y, self.span, "N_cr_y"), Critical(N_cr_T, working)

    def resistance(self, uplift: bool = False) -> float:
        """M_b,Rd in Nmm, for a uniform load on a simple span. A restraint that fails is ignored."""
        return beam_resistance(self.purlin, self.f_y, self._critical_moment(uplift).value)

    def check(self, N_Ed: float, M_y_Ed: float, M_z_Ed: float, uplift: bool = False) -> Check:
        """Compression with bending about both axes, from a uniform load on a simple span.

        Args:
            N_Ed: the compression, in N.
            M_y_Ed: the size of the moment about the strong axis, in Nmm.
            M_z_Ed: the same about the weak axis.
            uplift: the load lifts the purlin, so that its free bottom flange is compressed.
        """
        held = self.restraint(uplift)
        N_cr = self._critical_forces(held)
        M_cr = self._critical_moment(uplift)
        found = BeamColumn(self.purlin, self.f_y, N_Ed, M_y_Ed, M_z_Ed, N_cr, M_cr, is_beam=True).check()
        if self.purlin.family in CHANNELS:
            found = leaving(found, "torsion, since the load misses a channel's shear centre")
        return replace(
            found,
            name=f"bending with compression, {'uplift' if uplift else 'gravity'}",
            basis=f"{found.basis}, {held.verdict} by BB.2",
            note=held.shortfall,
        )
