"""A member in compression and bending, by 6.3.3 and Annex B.

The clause is written for doubly symmetric sections. The others get its elastic factors here.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from math import inf, sqrt

from bracing_lib import eurocode
from bracing_lib.models._members.buckling import (
    CANNOT_TWIST,
    Buckling,
    Critical,
    buckling_resistances,
    lateral_resistance,
)
from bracing_lib.models._members.check import Check, CheckKind, Working, verifying, worst
from bracing_lib.models._members.classes import I_SECTIONS, TUBES, moduli, of_class, section_class
from bracing_lib.models._members.limit_states import LimitState
from bracing_lib.sections import Section

_C_M = 0.95  # a uniform load on a simple span


def root_of_squares(eta: float) -> float:
    """Utilisation of a cross-section that fails.

    The root of (6.41), whose squares would overstate the failure
    """
    eta_u = sqrt(eta)
    return eta_u


@dataclass(frozen=True)
class BeamColumn:
    """A member under the compression N_Ed and two moments. N_cr is about y and about z.

    A strut is classified in pure compression, and a beam in bending with N_Ed.
    """

    section: Section
    f_y: float
    N_Ed: float
    M_y_Ed: float
    M_z_Ed: float
    N_cr: tuple[Critical, Critical]
    M_cr: Critical = CANNOT_TWIST
    is_beam: bool = False

    def check(self) -> Check:
        """The worst of buckling about y, buckling about z, and the cross-section.

        With no moments, buckling always comes before the cross-section, so only it is checked.
        """
        if self.M_y_Ed or self.M_z_Ed:
            found = worst(self._buckling_about_y(), self._buckling_about_z(), self.cross_section())
        else:
            found = self._as_plain_strut()
        return of_class(
            verifying(found, LimitState.CROSS_SECTION, LimitState.BUCKLING, LimitState.LATERAL_TORSIONAL),
            self._class,
        )

    def _as_plain_strut(self) -> Check:
        weaker = min(self._axes, key=lambda axis: axis.N_b_Rd)
        clause = "6.3.1, BB.1.2" if self.section.family == "L" else "6.3.1"
        return self._outcome(clause, weaker.N_b_Rd, self.N_Ed / weaker.N_b_Rd, weaker.working)

    @cached_property
    def _class(self) -> int:
        return section_class(self.section, self.f_y, self.N_Ed if self.is_beam else None)

    @property
    def _is_plastic(self) -> bool:
        return self._class <= 2 and self.section.family in (*I_SECTIONS, *TUBES)

    @cached_property
    def _axes(self) -> tuple[Buckling, Buckling]:
        return buckling_resistances(self.section, self.f_y, self._class, self.N_cr)

    def _factor(self, rule: Callable[..., float], axis: Buckling, name: str, working: Working) -> float:
        """One interaction factor of Annex B, after the steps for its axis."""
        working.extend(axis.working)
        n = min(self.N_Ed / axis.N_b_Rd, 1.0)
        return working.step(rule, _C_M, axis.slenderness, n, name=name)

    def _k_yy(self, working: Working) -> float:
        if not self.M_y_Ed:
            return 0.0
        rule = eurocode.k_plastic if self._is_plastic else eurocode.k_elastic
        return self._factor(rule, self._axes[0], "k_yy", working)

    def _k_zz(self, working: Working) -> float:
        if not self.M_z_Ed:
            return 0.0
        if not self._is_plastic:
            rule = eurocode.k_elastic
        elif self.section.family in I_SECTIONS:
            rule = eurocode.k_plastic_weak
        else:
            rule = eurocode.k_plastic
        return self._factor(rule, self._axes[1], "k_zz", working)

    def _k_yz(self, working: Working) -> float:
        return (0.6 if self._is_plastic else 1.0) * self._k_zz(working)

    def _k_zy(self, working: Working) -> float:
        if self.M_cr.value == inf:
            return (0.6 if self._is_plastic else 0.8) * self._k_yy(working)
        rule = eurocode.k_twisting_plastic if self._is_plastic else eurocode.k_twisting_elastic
        return self._factor(rule, self._axes[1], "k_zy", working)

    def _buckling_about_y(self) -> Check:
        about_y = self._axes[0]
        working = Working(about_y.working)
        return self._interaction("6.3.3 (6.61)", about_y, self._k_yy(working), self._k_yz(working), working)

    def _buckling_about_z(self) -> Check:
        about_z = self._axes[1]
        working = Working(about_z.working)
        return self._interaction("6.3.3 (6.62)", about_z, self._k_zy(working), self._k_zz(working), working)

    def _interaction(self, clause: str, axis: Buckling, k_y: float, k_z: float, working: Working) -> Check:
        W_y, W_z = moduli(self.section, self._is_plastic)
        M_b_Rd = W_y * self.f_y
        if self.M_y_Ed:
            M_b_Rd = lateral_resistance(self.section, W_y, self.f_y, self.M_cr, working)
        M_z_Rd = W_z * self.f_y
        eta = working.step(
            eurocode.member_interaction,
            self.N_Ed,
            axis.N_b_Rd,
            k_y,
            self.M_y_Ed,
            M_b_Rd,
            k_z,
            self.M_z_Ed,
            M_z_Rd,
        )
        return self._outcome(clause, axis.N_b_Rd, eta, working)

    def cross_section(self) -> Check:
        """With no buckling, so that N_Ed may as well be a pull."""
        section = self.section
        W_y, W_z = moduli(section, self._is_plastic)
        M_y_Ed, M_y_Rd = self.M_y_Ed, W_y * self.f_y
        M_z_Ed, M_z_Rd = self.M_z_Ed, W_z * self.f_y
        N_pl_Rd = section.A * self.f_y
        n = self.N_Ed / N_pl_Rd
        a_web = min(1 - 2 * section.b * section.t_f / section.A, 0.5)
        working = Working()
        if not (self._is_plastic and section.family in I_SECTIONS and n <= a_web):
            eta = working.step(
                eurocode.linear_interaction, self.N_Ed, N_pl_Rd, M_y_Ed, M_y_Rd, M_z_Ed, M_z_Rd
            )
            return self._outcome("6.2.1(7)", N_pl_Rd, eta, working)

        eta = working.step(eurocode.plastic_bending, n, a_web, M_y_Ed, M_y_Rd)
        about_one_axis = self._outcome("6.2.5, 6.2.9.1", N_pl_Rd, eta, working)
        working = Working()
        eta = working.step(eurocode.plastic_interaction, n, a_web, M_y_Ed, M_y_Rd, M_z_Ed, M_z_Rd)
        if eta > 1:
            eta = working.step(root_of_squares, eta)
        return worst(about_one_axis, self._outcome("6.2.9.1", N_pl_Rd, eta, working))

    def _outcome(self, clause: str, N_Rd: float, eta: float, working: Working) -> Check:
        """The check whose utilisation is `eta`, with each step of the working once."""
        return Check(
            "buckling",
            self.N_Ed,
            N_Rd,
            bending=eta - self.N_Ed / N_Rd,  # a Check adds the force's own share to this again
            basis=f"{clause}, class {self._class}",
            working=tuple(dict.fromkeys(working)),
            kind=CheckKind.BUCKLING,
        )
