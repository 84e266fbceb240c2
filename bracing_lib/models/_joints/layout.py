"""A joint's dimensions on a given bar, and whether it can be made."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import ceil, floor, radians, sqrt, tan

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib.models._joints.joint import Joint
from bracing_lib.models._members.classes import ANGLES, TUBES
from bracing_lib.sections import Section

WITH_END_PLATES = (*TUBES, "RD")
JOINTED_FAMILIES = (*ANGLES, "FL", *WITH_END_PLATES)
WELDS = 4  # one on each side of the tube or the rod, on each face of the plate
SPREAD = tan(radians(30))  # of each side of the gusset
# EN 1993-1-8, Table 3.3, in diameters of a hole.
LEAST_END, LEAST_EDGE, LEAST_PITCH = 1.2, 1.2, 2.2
_WELD_OVER_DEPTH = 1.3  # practice: so long a weld brings the whole of a tube's wall to work
_ROUNDING = 1e-9


def _round_up(length: float, step: int = 5) -> float:
    return float(step * ceil(length / step - _ROUNDING))


def too_thin_to_weld(bar: Section) -> str:
    """What is left if the bar is outside the rules for welds; "" if it is within them."""
    least = 2.5 if bar.family in TUBES else 4
    if bar.t_w < least:
        return f"the welds, since EN 1993-1-8, 4.1(1) stops at {least:g} mm and {bar.name} is thinner"
    return ""


@dataclass(frozen=True)
class JointLayout:
    """The arguments of `JointedBar`, and the dimensions that follow, in mm."""

    bar: Section
    joint: Joint
    steel: str = "S235"

    def __post_init__(self) -> None:
        check.instance(Section, bar=self.bar)
        check.instance(Joint, joint=self.joint)
        check.choice(eurocode.STEELS, steel=self.steel)
        if self.bar.family not in JOINTED_FAMILIES:
            raise InputError(f"{self.bar.name} has no joint here; use an angle, a flat, a tube or a rod")

    @property
    def has_end_plate(self) -> bool:
        """A tube or a rod has. The plate enters a slot in a tube, and a rod lies in a slot in the plate."""
        return self.bar.family in WITH_END_PLATES

    @property
    def is_angle(self) -> bool:
        """One angle, bolted by its longer leg, or a pair with the gusset between them."""
        return self.bar.family in ANGLES

    @property
    def planes(self) -> int:
        """In how many places each bolt would shear."""
        return 2 if self.bar.family == "2L" else 1

    @property
    def d_0(self) -> int:
        """The diameter of a hole."""
        return eurocode.hole_diameter(self.joint.d)

    @property
    def e_1(self) -> float:
        """The end distance; usually two holes."""
        return self.joint.e_1 or _round_up(2 * self.d_0)

    @property
    def p_1(self) -> float:
        """The pitch; usually three holes."""
        return self.joint.p_1 or _round_up(3 * self.d_0)

    @property
    def e_2(self) -> float:
        """The edge distance. An angle's holes are usually near the middle of its leg's free width."""
        if self.bar.family == "FL":
            return self.bar.h / 2
        if self.joint.e_2:
            return self.joint.e_2
        if self.has_end_plate:
            return _round_up(max(2 * self.d_0, self.bar.h / 2 + max(self.d_0, 2 * self.throat)))
        middle = 5 * round((self.bar.h - self.bar.t_w) / 10)
        return min(max(middle, ceil(LEAST_EDGE * self.d_0)), self.bar.h - self._from_heel)

    @property
    def _from_heel(self) -> float:
        """The nut must clear an angle's other leg, and the hole its root. This is practice."""
        return self.bar.t_w + max(self.joint.d, self.bar.r + self.d_0 / 2)

    @property
    def least_width(self) -> float:
        """Of a leg or a flat that has room for these bolts."""
        to_edge = LEAST_EDGE * self.d_0
        return to_edge + (self._from_heel if self.is_angle else to_edge)

    @property
    def L_j(self) -> float:
        """From the first bolt to the last."""
        return (self.joint.bolts - 1) * self.p_1

    @property
    def thickness(self) -> float:
        """Of what is bolted to the gusset: a leg or two, a flat, or the end plate."""
        return self.joint.plate if self.has_end_plate else self.planes * self.bar.t_w

    @property
    def gusset_tip(self) -> float:
        """The gusset's width at its free end. From there each side spreads at 30°."""
        to_heel = self.bar.h - self.e_2 if self.is_angle else 0.0
        return 2 * max(self.e_2, to_heel, 1.5 * self.d_0)

    @property
    def gusset_width(self) -> float:
        """At the hole that is furthest from its free end, where it has the whole force."""
        return self.gusset_tip + 2 * SPREAD * (self.e_1 + self.L_j)

    @property
    def throat(self) -> float:
        """Of a weld; usually 0.7 of the thinner part, from 3 mm to 8 mm, and enough for its length."""
        thinner = min(self.bar.t_w, self.joint.plate)
        for_length = ceil(_WELD_OVER_DEPTH * self.bar.h / 150)
        return self.joint.throat or float(max(min(floor(0.7 * thinner), 8), for_length, 3))

    @property
    def _least_weld(self) -> float:
        by_standard = max(30, 6 * self.throat) + 2 * self.throat
        return max(by_standard, _WELD_OVER_DEPTH * self.bar.h)

    @property
    def sheared_beside_welds(self) -> float:
        """The thickness that would shear along the welds: a tube's wall four times, or a rod's plate twice."""
        return 2 * self.joint.plate if self.bar.family == "RD" else WELDS * self.bar.t_w

    @cached_property
    def weld_length(self) -> float:
        """Usually such that the welds, and the steel beside them, are as strong as the bolts."""
        if self.joint.weld_length:
            return self.joint.weld_length
        f_y, f_u = eurocode.strengths(self.steel, self.bar.t_max)
        bolts = self.joint.bolts * eurocode.bolt_shear_resistance(self.joint.d, self.joint.grade)
        a = max(self.throat, 3)
        of_welds = eurocode.fillet_weld_resistance(a, 100 * a, WELDS, f_u, eurocode.WELD_FACTORS[self.steel])
        for_welds = bolts / of_welds * 98 * a + 2 * a
        for_steel = bolts * sqrt(3) / (f_y * self.sheared_beside_welds)
        return min(_round_up(max(for_welds, for_steel, self._least_weld), 10), 150 * a)

    @cached_property
    def faults(self) -> tuple[str, ...]:
        """Why it cannot be made, a sentence for each reason; none if it can."""
        found = [*self._faults_of_holes()]
        if self.has_end_plate:
            found += self._faults_of_end_plate()
        elif self.joint.throat or self.joint.weld_length:
            found.append(f"{self.bar.name} is bolted straight to the gusset, so it has no welds to describe.")
        return tuple(found)

    def _faults_of_holes(self) -> Iterator[str]:
        bar, bolt = self.bar, f"an M{self.joint.d}"
        if not self.has_end_plate and bar.h < self.least_width - _ROUNDING:
            part = "leg" if self.is_angle else "width"
            yield f"The {bar.h:g} mm {part} of {bar.name} does not fit {bolt}, which needs {self.least_width:.3g} mm."
            return
        distances = [("end distance e_1", self.e_1, LEAST_END), ("edge distance e_2", self.e_2, LEAST_EDGE)]
        if self.joint.bolts > 1:
            distances.append(("pitch p_1", self.p_1, LEAST_PITCH))
        for name, distance, holes in distances:
            if distance < holes * self.d_0 - _ROUNDING:
                yield f"The {name} is {distance:g} mm; for {bolt} it must be at least {holes * self.d_0:.3g} mm."
        if self.is_angle and self.e_2 > bar.h - self._from_heel + _ROUNDING:
            most = bar.h - self._from_heel
            yield f"With an edge distance e_2 over {most:g} mm, {bolt} does not fit beside the other leg."
        if bar.family == "FL" and self.joint.e_2 not in (None, self.e_2):
            yield f"A flat is bolted along its middle, so its edge distance e_2 is {self.e_2:g} mm."

    def _faults_of_end_plate(self) -> Iterator[str]:
        bar, a = self.bar, self.throat
        if 2 * self.e_2 < bar.h + 4 * a:
            yield f"The end plate is {2 * self.e_2:g} mm wide; {bar.name} and its welds need {bar.h + 4 * a:g} mm."
        if bar.family in TUBES and self.joint.plate > bar.b / 2:
            yield f"A slot for a plate of {self.joint.plate:g} mm would take over half of the width of {bar.name}."
        if a < 3:
            yield f"The welds' throat is {a:g} mm; it must be at least 3 mm."
        elif not self._least_weld - _ROUNDING <= self.weld_length <= 150 * a:
            allowed = f"from {ceil(self._least_weld)} mm to {150 * a:g} mm"
            yield f"The welds are {self.weld_length:g} mm long; they must be {allowed}."

    @property
    def longest_pitch(self) -> float:
        """In compression, beyond which a plate could buckle between two bolts (Table 3.3)."""
        outer = self.bar.t_w if self.planes == 2 else min(self.thickness, self.joint.plate)
        return min(14 * outer, 200.0)

    def __str__(self) -> str:
        joint = self.joint
        words = f"{joint.bolts} M{joint.d} {joint.grade}"
        if not self.has_end_plate:
            return f"{words}, gusset {joint.plate:g} mm"
        welds = f"four welds {self.weld_length:g} mm long with a = {self.throat:g} mm"
        return f"{words}, plates {joint.plate:g} mm, {welds}"
