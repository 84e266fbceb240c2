"""A bar with its joint, and the smallest standard joint for a force."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

from bracing_lib import eurocode
from bracing_lib._inputs import checks
from bracing_lib._inputs.errors import InputError
from bracing_lib.models._joints.failures import JointFailure, failures
from bracing_lib.models._joints.joint import Joint
from bracing_lib.models._joints.layout import JointLayout, too_thin_to_weld
from bracing_lib.models._members.bars import check_bars
from bracing_lib.models._members.check import Check, verifying, with_unchecked, worst
from bracing_lib.models._members.limit_states import LimitState
from bracing_lib.sections import Section

STANDARD_BOLTS = (12, 16, 20, 24, 30)
STANDARD_PLATES = (6, 8, 10, 12, 15, 20, 25, 30)
_STANDARD_COUNTS = range(2, 7)
_WIDE_PITCH = 5  # holes, from which an angle has its highest β


@dataclass(frozen=True)
class JointedBar(JointLayout):
    """The end of a diagonal: its dimensions in mm, and each way in which it can fail.

    The bolts are not preloaded, and their threads are in the shear plane. The offset of a single lap is
    ignored. The gusset's buckling and its own weld to the frame are not checked.

    Args:
        bar: an angle, a pair of angles, a flat, a tube or a rod, from `sections.section`.
        joint: its bolts, plates and welds.
        steel: the grade of the bar and of the plates.

    Example:
        >>> from bracing_lib import units as u
        >>> from bracing_lib.models import Joint, JointedBar
        >>> from bracing_lib.sections import section
        >>> end = JointedBar(section("L 70x70x7"), Joint(bolts=2, d=16))
        >>> end.weakest.mode, round(end.weakest.check.R_d / u.kN)
        ('a block pulls out', 86)
    """

    @cached_property
    def failures(self) -> tuple[JointFailure, ...]:
        """Each way to fail in tension, weakest first. A joint with `faults` raises InputError."""
        if self.faults:
            raise InputError(" ".join(self.faults))
        return tuple(sorted(failures(self), key=lambda failure: failure.check.R_d))

    @property
    def weakest(self) -> JointFailure:
        """What breaks first in tension."""
        return self.failures[0]

    @property
    def bar_resistance(self) -> float:
        """Of the bar itself in tension, in N: its gross section, or a rod's thread."""
        f_y, f_u = eurocode.strengths(self.steel, self.bar.t_max)
        return check_bars(self.bar, [1.0], 1000.0, f_y, f_u if self.bar.family == "RD" else None).R_d

    def check(self, tension: float, compression: float = 0.0) -> Check:
        """The worst check under the largest `tension` and the largest `compression`, both positive, in N."""
        checks.not_negative(tension=tension, compression=compression)
        found = worst(
            *(
                replace(failure.check, E_d=max(tension, compression if failure.feels_a_push else 0.0))
                for failure in self.failures
            )
        )
        found = replace(found, basis=f"{found.basis}; {self}")
        if self.has_end_plate and (thin := too_thin_to_weld(self.bar)):
            found = with_unchecked(found, LimitState.WELDS, thin)
        found = verifying(found, LimitState.BOLTS, LimitState.TEARING, LimitState.WELDS)
        if not compression:
            return verifying(found, LimitState.GUSSET_BUCKLING)
        words = "the gusset's buckling, since the joint is in compression"
        if self.joint.bolts > 1 and self.p_1 > self.longest_pitch:
            words += f"; buckling between bolts that are over {self.longest_pitch:g} mm apart"
        return with_unchecked(found, LimitState.GUSSET_BUCKLING, words)


def _standard_joints(bar: Section, steel: str) -> Iterator[JointedBar]:
    """Those that can be made, smallest first."""
    for bolts, d, plate in product(_STANDARD_COUNTS, STANDARD_BOLTS, STANDARD_PLATES):
        usual = JointedBar(bar, Joint(bolts, d, plate=plate), steel)
        if not usual.faults:
            yield usual
            if usual.is_angle:
                yield replace(usual, joint=replace(usual.joint, p_1=_WIDE_PITCH * usual.d_0))


def smallest_joint(bar: Section, tension: float, compression: float = 0.0, steel: str = "S235") -> JointedBar:
    """The standard joint that passes with the fewest bolts; then with the smallest, and the thinnest plates.

    A standard joint has 2 to 6 bolts of grade 8.8, from M12 to M30, and plates of 6 to 30 mm. An angle's
    bolts may be five holes apart. If none passes, the result is the strongest; if none fits, it has `faults`.

    Args:
        bar: from `sections.section`.
        tension: the largest, in N.
        compression: the largest, positive, in N.
        steel: the grade of the bar and of the plates.
    """
    checks.instance(Section, bar=bar)
    checks.not_negative(tension=tension, compression=compression)
    too_weak = []
    for each in _standard_joints(bar, steel):
        bolts_alone = each.joint.bolts * each.planes * eurocode.bolt_shear_resistance(each.joint.d, "8.8")
        if bolts_alone >= max(tension, compression) and each.check(tension, compression).passes:
            return each
        too_weak.append(each)
    if not too_weak:
        return JointedBar(bar, Joint(d=STANDARD_BOLTS[0], plate=STANDARD_PLATES[0]), steel)
    return min(too_weak, key=lambda each: round(each.check(tension, compression).utilisation, 9))
