"""A rolled purlin under corrugated sheeting: what holds it, and what it can then carry."""

from dataclasses import dataclass, replace
from math import inf

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib.models._members.beam import (
    beam_resistance,
    check_rolled,
    imposed_axis_moment,
    spring_held_moment,
)
from bracing_lib.models._members.beam_column import BeamColumn
from bracing_lib.models._members.buckling import (
    CANNOT_TWIST,
    Critical,
    critical_forces,
    critical_moment,
    flexural_force,
)
from bracing_lib.models._members.check import Check, CheckKind, Working, verifying, with_unchecked
from bracing_lib.models._members.classes import CHANNELS, I_SECTIONS
from bracing_lib.models._members.limit_states import LimitState
from bracing_lib.models._members.sheet import Restraint, Sheet
from bracing_lib.sections import Section

_THINNEST = 0.66  # mm: no restraint is counted from a thinner sheet


@dataclass(frozen=True)
class SheetedPurlin:
    """A rolled purlin with a sheet screwed to its top flange.

    Args:
        purlin: an I-section or a channel, from `sections.section`.
        span: between two girders, in mm.
        spacing: the distance between two purlins, in mm.
        b_roof: the width of the roof, measured along the sheet's ribs, in mm.
        sheet: the profile.
        every_rib: there is a screw in every rib, and not in every second one.
        f_y: the purlin's yield strength, in MPa.
        case: the row of Table BB.1, for `restraint`. `resistance` and `check` take only "1", which is
            a simple span with a uniform load.
        k: 2 or 3 for an end purlin, and 4 or 6 for an inner one, as in (10.16) of EN 1993-1-3.
        K_upsilon: 0.35 for an elastic analysis, and 1.0 for a plastic one.
        C_theta_D: the stiffness of the purlin's own web against distortion, in Nmm/mm.
        sandwich: the roofing is a sandwich panel, and not the sheet.
        is_fixed: False while the hall is being erected, and no roofing is fastened yet.

    Example:
        This sheet holds the top flange, which is enough under snow but not under uplift:

        >>> from bracing_lib import units as u
        >>> from bracing_lib.models import Sheet, SheetedPurlin
        >>> from bracing_lib.sections import section
        >>> sheet = Sheet(t=0.88, h_w=18, pitch=72, I_eff=37, b_flange=36)
        >>> purlin = SheetedPurlin(section("IPE 300"), 6 * u.m, 2 * u.m, b_roof=14 * u.m, sheet=sheet)
        >>> purlin.restraint().verdict, purlin.restraint(uplift=True).verdict
        ('fully protected', 'partly protected')
        >>> round(purlin.resistance() / u.kNm, 1)
        147.7
    """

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
    sandwich: bool = False
    is_fixed: bool = True

    def __post_init__(self) -> None:
        check_rolled(self.purlin)
        check.instance(Sheet, sheet=self.sheet)
        check.flag(every_rib=self.every_rib)
        check.length(span=self.span, spacing=self.spacing, b_roof=self.b_roof)
        check.choice(eurocode.MOMENT_CASES, case=self.case)
        check.stress(f_y=self.f_y)

    def restraint(self, uplift: bool = False) -> Restraint:
        """Both checks of Annex BB.2, under gravity or under `uplift`. The screws are on the purlin's centre line."""
        check.flag(uplift=uplift)
        purlin = self.purlin

        # Does the sheet hold the top flange sideways?
        S = self._shear_stiffness()
        S_req = eurocode.required_shear_stiffness(purlin.I_w, purlin.I_t, purlin.I_z, purlin.h, self.span)

        # Does it stop the twist? Less is needed if the held flange is the compressed one, as under gravity.
        if_free, if_held = eurocode.MOMENT_CASES[self.case]
        K_theta = if_held if S_req <= S and not uplift else if_free
        M_pl_k = purlin.W_pl_y * self.f_y
        C_theta_req = eurocode.required_rotational_stiffness(M_pl_k, purlin.I_z, K_theta, self.K_upsilon)
        C_theta_k = self._rotational_stiffness(uplift)

        return Restraint(S, S_req, C_theta_k, C_theta_req, K_theta, self._remark())

    @property
    def _sheet_counts(self) -> bool:
        return self.is_fixed and not self.sandwich and self.sheet.t >= _THINNEST

    def _remark(self) -> str:
        """Why a stiffness is zero, if one is."""
        if not self.is_fixed:
            return "No roofing is fastened yet, so nothing holds the purlin between its ends."
        if self.sandwich:
            return "The Eurocode gives no stiffness for a sandwich panel, so none is counted."
        if not self._sheet_counts:
            return f"No restraint is counted from a sheet under {_THINNEST} mm thick."
        if not self.sheet.side_laps:
            return "Sheets with loose side laps slide past each other, so no S is counted."
        return ""

    def _shear_stiffness(self) -> float:
        sheet = self.sheet
        if not self._sheet_counts or not sheet.side_laps:
            return 0.0
        t_cor = eurocode.core_thickness(sheet.t, sheet.coating)
        S_cs = eurocode.sheeting_shear_stiffness(t_cor, self.b_roof, self.spacing, sheet.h_w)
        return S_cs if self.every_rib else 0.2 * S_cs

    def _rotational_stiffness(self, uplift: bool) -> float:
        """The screws, the sheet and the purlin's web are springs in series."""
        if not self._sheet_counts:
            return 0.0
        C_D_A = self._screws_stiffness(uplift)
        C_D_C = eurocode.sheeting_bending_stiffness(self.k, self.sheet.I_eff, self.spacing)
        return eurocode.rotational_stiffness(C_D_A, C_D_C, self.C_theta_D)

    def _screws_stiffness(self, uplift: bool) -> float:
        """C_D,A by the simple 130·p rule, or by (10.17) where the conditions of that rule are not met."""
        sheet, flange_width = self.sheet, self.purlin.b
        between_screws = sheet.pitch if self.every_rib else 2 * sheet.pitch
        screws_per_metre = 1000 / between_screws
        try:
            return eurocode.fastener_stiffness(
                screws_per_metre, sheet.pitch, sheet.t, sheet.b_flange, flange_width / 2
            )
        except InputError:  # the simple rule refuses this sheet or this purlin
            pass
        # The values for uplift are the lower ones, and the only ones for a sheet under 0.75 mm.
        load = "uplift" if uplift or sheet.t < 0.75 else "gravity"
        in_every_rib, in_every_second = eurocode.ROTATION_COEFFICIENTS[load]
        C_100 = in_every_rib if self.every_rib else in_every_second
        return eurocode.connection_stiffness(
            C_100, min(flange_width, 200), sheet.t, sheet.pitch, sheet.b_flange
        )

    def _critical_moment(self, uplift: bool, with_spring: bool) -> Critical:
        """M_cr with the restraints that pass their checks. `with_spring` also counts an S that falls short."""
        check.choice(("1",), case=self.case)  # refuses any other: the formulas are for a simple span
        held, purlin = self.restraint(uplift), self.purlin
        if held.holds_torsion:
            return CANNOT_TWIST
        if held.holds_bending:  # the top flange is held sideways, but the purlin can twist about it
            return Critical(imposed_axis_moment(purlin, self.span, terms=8, uplift=uplift), Working())
        if held.S and with_spring:
            return Critical(spring_held_moment(purlin, self.span, held.S, uplift), Working())
        # Gravity on the top flange helps the beam to tip over, and uplift steadies it.
        z_g = -purlin.h / 2 if uplift else purlin.h / 2
        return critical_moment(purlin, self.span, z_g)

    def _critical_forces(self, held: Restraint) -> tuple[Critical, Critical]:
        """N_cr about y, and sideways. A channel is taken as free, which is on the safe side."""
        purlin = self.purlin
        if not held.S or purlin.family not in I_SECTIONS:
            return critical_forces(purlin, self.span, self.span)
        sideways = self._about_the_flange() if held.holds_bending else self._on_the_spring(held.S)
        return flexural_force(purlin.I_y, self.span, "N_cr_y"), sideways

    def _about_the_flange(self) -> Critical:
        """A section whose top flange is held can only twist about it, so its properties are taken about it."""
        purlin, working = self.purlin, Working()
        to_flange = purlin.h / 2
        i_0 = working.step(eurocode.polar_radius, purlin.A, purlin.I_y, purlin.I_z, to_flange)
        I_w = purlin.I_w + purlin.I_z * to_flange**2
        N_cr_T = working.step(eurocode.torsional_force, purlin.I_t, I_w, i_0, self.span)
        return Critical(N_cr_T, working)

    def _on_the_spring(self, S: float) -> Critical:
        purlin = self.purlin
        N_cr_z, working = flexural_force(purlin.I_z, self.span, "N_cr_z")
        i_0 = working.step(eurocode.polar_radius, purlin.A, purlin.I_y, purlin.I_z, 0.0)
        N_cr_T = working.step(eurocode.torsional_force, purlin.I_t, purlin.I_w, i_0, self.span)
        N_cr_S = working.step(eurocode.sheeted_critical_force, N_cr_z, N_cr_T, S, purlin.h / 2, i_0)
        return Critical(N_cr_S, working)

    def resistance(self, uplift: bool = False) -> float:
        """M_b,Rd in Nmm for a uniform load on a simple span, downwards or as `uplift`.

        A restraint that fails its check is ignored, as in lesson 02. `check` is less wasteful.
        """
        return beam_resistance(self.purlin, self.f_y, self._critical_moment(uplift, with_spring=False).value)

    def check(self, N_Ed: float, M_y_Ed: float, M_z_Ed: float, uplift: bool = False) -> Check:
        """Compression with bending about both axes, from a uniform load on a simple span.

        A shear stiffness that falls short of (BB.2) counts as the spring that it is.

        Args:
            N_Ed: the compression, in N.
            M_y_Ed: the size of the moment about the strong axis, in Nmm.
            M_z_Ed: the same about the weak axis.
            uplift: the load lifts the purlin, so that its free bottom flange is compressed.
        """
        held = self.restraint(uplift)
        N_cr = self._critical_forces(held)
        M_cr = self._critical_moment(uplift, with_spring=True)
        found = BeamColumn(self.purlin, self.f_y, N_Ed, M_y_Ed, M_z_Ed, N_cr, M_cr, is_beam=True).check()
        if self.purlin.family in CHANNELS:
            found = with_unchecked(
                found, LimitState.TORSION, "torsion, since the load misses a channel's shear centre"
            )
        else:
            found = verifying(found, LimitState.TORSION)  # the load acts on the web's line
        return replace(
            found,
            name=f"bending with compression, {'uplift' if uplift else 'gravity'}",
            basis=f"{found.basis}, {held.verdict} by BB.2",
            note=held.shortfall,
            kind=CheckKind.BENDING,
        )
