"""The outlines of a joint's parts, in mm, and how each failure pulls them apart.

x runs along the bar, from its free end towards the load, and y across it from the line of bolts.
"""

from dataclasses import dataclass, field

from bracing_lib.models import JointedBar, JointFailure
from bracing_lib.models._joints.failures import AT_WELDS, BLOCK, BOLTS, GUSSET, HOLES, NET_SECTION
from bracing_lib.models._joints.layout import SPREAD
from bracing_lib.views._canvas.shapes import Point

Outline = list[Point]
Parts = list[tuple[Outline, bool]]  # each with whether it goes with the load
_GAP = 15  # between the gusset and what it must not touch


def box(left: float, right: float, top: float, bottom: float) -> Outline:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def ragged(x: float, top: float, bottom: float) -> Outline:
    """A ragged line across."""
    size = (bottom - top) / 40
    return [(x + size * (-1) ** i * (0 < i < 8), top + (bottom - top) * i / 8) for i in range(9)]


class Places:
    """Where the parts of a joint begin and end."""

    def __init__(self, end: JointedBar) -> None:
        bar = end.bar
        self.holes = [end.e_1 + i * end.p_1 for i in range(end.joint.bolts)]
        self.tip = self.holes[-1] + end.e_1  # of the gusset
        self.root = -_GAP - 10
        self._tip_width = end.gusset_tip
        # The two long edges of the bolted part. An angle has its heel at the top.
        self.top, self.bottom = (end.e_2 - bar.h if end.is_angle else -end.e_2), end.e_2
        self.welds = self.tip + _GAP, self.tip + _GAP + end.weld_length
        beyond = max(0.7 * bar.h, 50)
        self.far = (self.welds[1] if end.has_end_plate else self.tip) + beyond
        self._has_end_plate = end.has_end_plate

    def lengthen_bar(self, far: float) -> None:
        self.far = max(self.far, far)

    @property
    def plate_end(self) -> float:
        """Of the bolted part, towards the load."""
        return self.welds[1] if self._has_end_plate else self.far

    def half_gusset(self, x: float) -> float:
        """Its sides spread as far as the furthest hole, and then run straight."""
        return self._tip_width / 2 + SPREAD * (self.tip - max(x, self.holes[0]))

    def gusset(self, left: float, right: float) -> Outline:
        xs = [left, *(x for x in self.holes[:1] if left < x < right), right]
        return [(x, -self.half_gusset(x)) for x in xs] + [(x, self.half_gusset(x)) for x in reversed(xs)]


@dataclass
class Pieces:
    """A joint as a failure leaves it."""

    gusset: Parts
    plate: Parts  # the bolted part
    bar: Parts  # a tube or a rod
    bolts_move: bool = False
    welds_move: bool = False
    cracks: list[Outline] = field(default_factory=list)  # drawn on what stays


def _torn_across(x: float, left: float, right: float, top: float, bottom: float) -> tuple[Parts, Outline]:
    crack = ragged(x, top, bottom)
    stays, goes = [(left, top), *crack, (left, bottom)], [(right, top), *crack, (right, bottom)]
    return [(stays, False), (goes, True)], crack


def _with_a_notch(left: float, right: float, top: float, bottom: float, notch: Outline) -> Parts:
    """A piece whose left end has lost the rectangle `notch`, and that rectangle."""
    (_, upper), (deep, _), (_, lower), _ = notch
    rest = [(left, top), (right, top), (right, bottom), (left, bottom), (left, lower), (deep, lower)]
    return [(notch, False), ([*rest, (deep, upper), (left, upper)], True)]


def pieces(end: JointedBar, at: Places, failure: JointFailure | None) -> Pieces:
    half = end.bar.h / 2
    plate, bar = box(0, at.plate_end, at.top, at.bottom), box(at.welds[0], at.far, -half, half)
    moves = failure is not None
    found = Pieces([(at.gusset(at.root, at.tip), False)], [(plate, moves)], [(bar, moves)], welds_move=moves)
    if not end.has_end_plate:
        found.bar = []
    if failure is None:
        return found
    if failure.place == GUSSET:
        _fail_gusset(found, end, at, failure.mode)
    elif failure.place == AT_WELDS:
        _fail_at_welds(found, end, at, failure.mode)
    elif failure.mode == NET_SECTION:
        found.plate, crack = _torn_across(at.holes[-1], 0, at.plate_end, at.top, at.bottom)
        found.cracks = [crack]
    elif failure.mode == BLOCK:
        upper, lower = (0.0, at.bottom) if end.is_angle else (-end.d_0 / 2, end.d_0 / 2)
        notch = box(0, at.holes[-1], upper, lower)
        found.plate = _with_a_notch(0, at.plate_end, at.top, at.bottom, notch)
        found.cracks = [notch[:3] if end.is_angle else notch]
    found.bolts_move |= failure.mode == BOLTS
    return found


def _fail_gusset(found: Pieces, end: JointedBar, at: Places, mode: str) -> None:
    """The bolts go with the bar, and take a part of the gusset with them."""
    found.bolts_move, first = True, at.holes[0]
    if mode == NET_SECTION:
        found.gusset = [(at.gusset(at.root, first), False), (at.gusset(first, at.tip), True)]
        found.cracks = [ragged(first, -at.half_gusset(first), at.half_gusset(first))]
    elif mode != HOLES:
        radius = end.d_0 / 2
        found.cracks = [[(at.tip, -radius), (first, -radius), (first, radius), (at.tip, radius)]]


def _fail_at_welds(found: Pieces, end: JointedBar, at: Places, mode: str) -> None:
    (start, stop), half, is_rod = at.welds, end.bar.h / 2, end.bar.family == "RD"
    if mode == NET_SECTION and is_rod:
        found.plate, crack = _torn_across(start, 0, at.plate_end, at.top, at.bottom)
        found.cracks = [crack]
        return
    found.plate = [(outline, False) for outline, _ in found.plate]
    found.welds_move = mode == BLOCK and is_rod
    if mode == NET_SECTION:
        found.bar, crack = _torn_across(stop, start, at.far, -half, half)
        found.cracks = [crack]
        return
    beside = half + end.throat / 2
    if mode == BLOCK:
        beside = half + 2 * end.throat if is_rod else half - end.bar.t_w
    found.cracks = [[(start, y), (stop, y)] for y in (-beside, beside)]
