"""A tube of a truss's web, welded to the flange of an I-section chord."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from math import degrees, pi, sin, tan

from bracing_lib import eurocode
from bracing_lib.models._members.check import Check, Working
from bracing_lib.models._members.classes import section_class
from bracing_lib.sections import Section

_TABLE = "EN 1993-1-8, Table 7.21"


@dataclass(frozen=True)
class TubeOnChord:
    """The tube meets the chord at the angle `theta`, in radians, beside a post of the same section."""

    tube: Section
    chord: Section
    theta: float
    steel: str

    @cached_property
    def _f_yi(self) -> float:
        return eurocode.strengths(self.steel, self.tube.t_max)[0]

    @cached_property
    def _f_y0(self) -> float:
        return eurocode.strengths(self.steel, self.chord.t_max)[0]

    @cached_property
    def _k_fy(self) -> float:
        return 0.9 if self._f_yi > 355 else 1.0  # 7.1.1(4)

    @property
    def gap(self) -> float:
        """To the post, if the centre lines meet; or else the least that leaves room for the welds."""
        if_they_meet = (
            self.chord.h / (2 * tan(self.theta)) - self.tube.h / (2 * sin(self.theta)) - self.tube.h / 2
        )
        return max(if_they_meet, 2 * self.tube.t_w)

    @cached_property
    def of_the_tube(self) -> Check:
        """The way to fail that needs the least force in the tube, with no force on it yet."""
        return min(self._brace_fails(), self._web_yields(), self._chord_shears(), key=lambda each: each.R_d)

    def _brace_fails(self) -> Check:
        tube, chord, working = self.tube, self.chord, Working()
        p_eff = working.step(
            eurocode.brace_effective_width,
            chord.t_w,
            chord.r,
            chord.t_f,
            self._f_y0,
            self._f_yi,
            tube.b,
            tube.h,
            tube.t_w,
        )
        k_shape = pi / 4 if tube.family == "CHS" else 1.0
        N_i_Rd = working.step(
            eurocode.brace_failure_resistance, self._f_yi, tube.t_w, p_eff, k_shape, self._k_fy
        )
        return self._outcome("brace failure", N_i_Rd, working)

    def _web_yields(self) -> Check:
        tube, chord, working = self.tube, self.chord, Working()
        N_i_Rd = working.step(
            eurocode.chord_web_resistance,
            self._f_y0,
            chord.t_w,
            chord.t_f,
            chord.r,
            tube.h,
            tube.t_w,
            self.theta,
            self._k_fy,
        )
        return self._outcome("yield of the chord's web", N_i_Rd, working)

    @cached_property
    def _shear_area(self) -> tuple[float, Working]:
        chord, working = self.chord, Working()
        alpha = 0.0 if self.tube.family == "CHS" else working.step(eurocode.gap_factor, self.gap, chord.t_f)
        return working.step(
            eurocode.gap_shear_area, chord.A, chord.b, chord.t_f, chord.t_w, chord.r, alpha
        ), working

    def _chord_shears(self) -> Check:
        A_v, working = self._shear_area[0], Working(self._shear_area[1])
        N_i_Rd = working.step(eurocode.chord_shear_resistance, self._f_y0, A_v, self.theta, self._k_fy)
        return self._outcome("shear in the chord", N_i_Rd, working)

    def in_the_gap(self, N_i_Ed: float, N_0_Ed: float) -> Check:
        """The chord's own force N_0_Ed, with the shear from the force N_i_Ed in the tube."""
        A_v, working = self._shear_area[0], Working(self._shear_area[1])
        V_Ed = N_i_Ed * sin(self.theta)
        N_0_Rd = working.step(eurocode.chord_gap_resistance, self._f_y0, self.chord.A, A_v, V_Ed, self._k_fy)
        return replace(self._outcome("the chord's force with shear", N_0_Rd, working), E_d=N_0_Ed)

    def _outcome(self, name: str, R_d: float, working: Working) -> Check:
        basis = f"{_TABLE}, on {self.chord.name} at {degrees(self.theta):.0f}°"
        return Check(name, 0.0, R_d, basis=basis, working=tuple(working))

    @cached_property
    def outside_the_range(self) -> tuple[str, ...]:
        """Each condition of 7.1.2 and Table 7.20 that is not met."""
        return tuple(self._unmet_conditions())

    def _unmet_conditions(self) -> Iterator[str]:
        tube, chord = self.tube, self.chord
        if round(degrees(self.theta), 6) < 30:
            yield "a diagonal meets a chord at less than 30°"
        if tube.h != tube.b:
            yield "the tube is neither square nor round"
        if tube.b > chord.b:
            yield "the tube is wider than the chord"
        if tube.h / tube.t_w > (50 if tube.family == "CHS" else 35) or section_class(tube, self._f_yi) > 2:
            yield "the tube's wall is too slender"
        if chord.h - 2 * (chord.t_f + chord.r) > 400 or section_class(chord, self._f_y0) > 2:
            yield "the chord is too deep or too slender"
