"""The joints of a truss's web, from one model's forces."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from math import atan2, inf, pi
from typing import NamedTuple

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._joints.layout import too_thin_to_weld
from bracing_lib.models._joints.tube_on_chord import TubeOnChord
from bracing_lib.models._members.check import Check, verifying, with_note, with_unchecked, worst
from bracing_lib.models._members.classes import I_SECTIONS, TUBES
from bracing_lib.models._members.ends import check_bolts
from bracing_lib.models._members.limit_states import LimitState
from bracing_lib.models._roofs.truss_girder import TrussGirder
from bracing_lib.models._verdict.forces import Forces
from bracing_lib.sections import section

_OF_A_WELDED_TUBE = (LimitState.BRACE_END, LimitState.CHORD_AT_JOINT, LimitState.JOINT_RANGE)
_OF_A_GUSSET = (LimitState.TEARING, LimitState.GUSSET_BUCKLING, LimitState.WELDS)


class _End(NamedTuple):
    """One end of a bar of the web, in each truss."""

    kind: str  # "truss diagonal" or "post"
    place: int  # among those of its truss
    chord: str  # "top chord" or "bottom chord"
    node: int
    joint: TubeOnChord


def web_joint(hall: Hall, forces: Forces) -> Check | None:
    """Every bar has the same section and the same ends, so the worst end stands for them all."""
    if "truss diagonal" not in forces.axial:
        return None
    largest = {
        kind: np.abs(forces.axial[kind]).reshape(-1, count).max(axis=0)
        for kind, count in (("truss diagonal", hall.panels), ("post", hall.panels - 1))
    }
    N_Ed = float(max(each.max() for each in largest.values()))
    reported = Check("the force on it", N_Ed, inf, basis="EN 1993-1-8")
    if hall.web_bolts:
        return _bolted(hall, N_Ed)
    if section(hall.web_members).family in TUBES:
        return _welded_tubes(hall, forces, largest, reported)
    return _leaving_the_rest(verifying(reported, LimitState.BOLTS), "the welds, and any gusset")


def _leaving_the_rest(found: Check, words: str) -> Check:
    """A bar on a gusset or on a tee's stem has none of the formulas for tubes to keep to."""
    for limit_state in _OF_A_GUSSET:
        found = with_unchecked(found, limit_state, words)
    return verifying(found, LimitState.BRACE_END, LimitState.JOINT_RANGE)  # the bar's own row has its end


def _bolted(hall: Hall, N_Ed: float) -> Check:
    bar = section(hall.web_members)
    found = verifying(
        worst(*check_bolts(bar, N_Ed, hall.strengths(bar)[1], hall.web_bolts)), LimitState.BOLTS
    )
    if not found.passes:
        found = with_note(
            found, "A larger bar gets no more bolts: give web_ends more of them, or weld the web."
        )
    return _leaving_the_rest(found, "block tearing, and the gusset with its welds")


def _welded_tubes(hall: Hall, forces: Forces, largest: dict[str, Floats], reported: Check) -> Check:
    ends = _ends(hall.girder, hall.web_members, hall.steel)
    found = _worst_end(hall, forces, largest, ends) if ends else reported
    if len({end.chord for end in ends}) < 2:
        for limit_state in _OF_A_WELDED_TUBE:
            found = with_unchecked(found, limit_state, "its joints to a chord that is not an I-section")
    outside = list(dict.fromkeys(words for end in ends for words in end.joint.outside_the_range))
    if (
        ends
        and atan2(hall.spacing, max(hall.girder.depths[top] for top, _ in hall.girder.diagonal_ends)) < pi / 6
    ):
        outside.append("a diagonal meets a post at less than 30°")
    if outside:
        words = f"other ways to fail, since Table 7.21 does not hold where {', or '.join(outside)}"
        found = with_unchecked(found, LimitState.JOINT_RANGE, words)
    thin = too_thin_to_weld(section(hall.web_members))
    found = with_unchecked(
        found, LimitState.WELDS, thin or "the welds, which must be as strong as the tube's wall"
    )
    found = with_unchecked(
        found, LimitState.ECCENTRICITY, "the gaps between the tubes, and the moment from any eccentricity"
    )
    has_none = (LimitState.BOLTS, LimitState.TEARING, LimitState.GUSSET_BUCKLING)
    return verifying(found, *_OF_A_WELDED_TUBE, *has_none)


def _worst_end(hall: Hall, forces: Forces, largest: dict[str, Floats], ends: tuple[_End, ...]) -> Check:
    def force_at(end: _End) -> float:
        return float(largest[end.kind][end.place])

    weakest = max(ends, key=lambda end: force_at(end) / end.joint.of_the_tube.R_d)
    checks = [replace(weakest.joint.of_the_tube, E_d=force_at(weakest))]
    in_chords = {
        chord: np.abs(forces.axial[chord]).reshape(-1, hall.panels).max(axis=0).tolist()
        for chord in ("top chord", "bottom chord")
    }
    for end in ends:
        if end.kind == "truss diagonal":
            on_either_side = in_chords[end.chord][max(end.node - 1, 0) : end.node + 1]
            checks.append(end.joint.in_the_gap(force_at(end), max(on_either_side)))
    return worst(*checks)


@lru_cache(maxsize=16)  # every load case asks again
def _ends(truss: TrussGirder, web: str, steel: str) -> tuple[_End, ...]:
    """Those on an I-section."""
    chords = {"top chord": section(truss.top_chord), "bottom chord": section(truss.bottom_chord)}
    return tuple(
        _End(kind, place, chord, node, TubeOnChord(section(web), chords[chord], theta, steel))
        for kind, place, chord, node, theta in _angles(truss)
        if chords[chord].family in I_SECTIONS
    )


def _angles(truss: TrussGirder) -> Iterator[tuple[str, int, str, int, float]]:
    """For each end of each bar: its kind and place, its chord and node, and its angle to that chord."""
    panel, depths = truss.span / truss.panels, truss.depths.tolist()
    for place, (top, bottom) in enumerate(truss.diagonal_ends):
        steepness = atan2(depths[top], panel)
        to_top_chord = steepness + atan2(depths[bottom] - depths[top], panel)
        yield "truss diagonal", place, "top chord", top, min(to_top_chord, pi - to_top_chord)
        yield "truss diagonal", place, "bottom chord", bottom, steepness
    pitch = atan2(depths[1] - depths[0], panel)
    for node in range(1, truss.panels):
        yield "post", node - 1, "top chord", node, pi / 2 - pitch
        yield "post", node - 1, "bottom chord", node, pi / 2
