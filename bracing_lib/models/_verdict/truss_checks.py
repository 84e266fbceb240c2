"""Checks of the trusses, from one model's forces. Each returns None if that model does not see the member."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise
from math import hypot

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._members.bars import check_bars, check_tie, never_compressed
from bracing_lib.models._members.beam_column import BeamColumn
from bracing_lib.models._members.buckling import Critical, critical_forces
from bracing_lib.models._members.check import (
    Check,
    CheckKind,
    Working,
    verifying,
    with_note,
    with_unchecked,
    worst,
)
from bracing_lib.models._members.ends import check_net_section
from bracing_lib.models._members.limit_states import LimitState
from bracing_lib.models._verdict.forces import Forces
from bracing_lib.sections import Section, section

_NO_FORCE = 1.0  # N


def stretches_between(held_nodes: tuple[int, ...], panels: int) -> list[range]:
    """The panels from each hold to the next. The two ends count as holds."""
    return [range(start, end) for start, end in pairwise([0, *held_nodes, panels])]


def top_chord(hall: Hall, forces: Forces) -> Check | None:
    """It is welded, so it has no holes."""
    if "top chord" not in forces.axial:
        return None
    chord = section(hall.top_chord)
    f_y = hall.strengths(chord)[0]
    found = check_bars(chord, forces.axial["top chord"], hall.slope_length, f_y, on_plan=hall.spacing)
    return _with_secondary_bending(found, hall, "top chord", chord, forces)


def _with_secondary_bending(found: Check, hall: Hall, kind: str, chord: Section, forces: Forces) -> Check:
    """The bending that rigid joints cause in a truss's plane may be ignored in a slender chord that can yield."""
    if hall.spacing < 6 * chord.h:  # EN 1993-1-8, 5.1.5(3)
        words = "bending from its rigid joints, since a panel is under six times as long as the chord is deep"
    elif forces.chord_stresses.get(kind, 0.0) > hall.strengths(chord)[0]:
        words = "bending from its rigid joints, which takes its elastic stress over f_y"
    else:
        return verifying(found, LimitState.SECONDARY_BENDING)
    return with_unchecked(found, LimitState.SECONDARY_BENDING, words)


def truss_diagonal(hall: Hall, forces: Forces) -> Check | None:
    if "truss diagonal" not in forces.axial:
        return None
    depths = hall.girder.depths.tolist()
    lengths = [hypot(hall.spacing, depths[top]) for top, _ in hall.girder.diagonal_ends]
    return _web(hall, forces.axial["truss diagonal"], lengths, on_plan=hall.spacing)


def post(hall: Hall, forces: Forces) -> Check | None:
    if "post" not in forces.axial:
        return None
    return _web(hall, forces.axial["post"], hall.girder.depths[1:-1].tolist(), on_plan=0.0)


def _web(hall: Hall, N: Floats, lengths: list[float], on_plan: float) -> Check:
    """`lengths` has each bar of one truss, and N those bars of every truss in turn."""
    bar = section(hall.web_members)
    f_y, f_u = hall.strengths(bar)
    thread = f_u if bar.family == "RD" and not hall.web_ends else None
    by_place, rounded = N.reshape(-1, len(lengths)), np.round(lengths, 3)
    checks = [
        check_bars(bar, by_place[:, rounded == length], length, f_y, thread, on_plan)
        for length in np.unique(rounded).tolist()
    ]
    if hall.web_bolts:  # the bolts themselves are in the joint's row; a welded bar has no holes
        checks.append(check_net_section(bar, float(N.max(initial=0)), f_u, hall.web_bolts))
    return verifying(worst(*checks), LimitState.NET_SECTION)


def bottom_chord(hall: Hall, forces: Forces) -> Check | None:
    """As a tie with sideways bending, and as a strut wherever it is compressed."""
    if "bottom chord" not in forces.axial or forces.bottom_bending is None:
        return None
    N, bending = forces.axial["bottom chord"], forces.bottom_bending
    checks = [_as_strut(hall, forces, *each) for each in _compressed_lengths(hall, N, bending)]
    if not forces.case.uplift:
        tie = _as_tie(hall, N.clip(min=0).ravel(), bending.ravel())
        checks.append(tie if checks else never_compressed(tie))
    if not checks:
        return None
    found = _with_secondary_bending(worst(*checks), hall, "bottom chord", section(hall.bottom_chord), forces)
    return with_note(found, "The roof's movement bends it, so a wider one has more bending stress.")


def _as_tie(hall: Hall, N: Floats, bending: Floats) -> Check:
    chord = section(hall.bottom_chord)
    i = (N / chord.A + bending).argmax()
    found = check_tie(chord, float(N[i]), hall.strengths(chord)[0], M_z_Ed=float(bending[i]) * chord.W_el_z)
    return replace(found, basis=f"{found.basis}, with no holes")


def _compressed_lengths(hall: Hall, N: Floats, bending: Floats) -> Iterator[tuple[float, float, float]]:
    """Each sideways buckling length that occurs, with the largest compression and bending that go with it.

    A run of compressed panels can take one stretched panel on each side with it, but never passes a hold.
    """
    found: dict[int, tuple[float, float]] = {}
    for in_truss, stresses in zip(N.tolist(), bending.tolist()):
        is_compressed = [force < -_NO_FORCE for force in in_truss]
        for stretch in stretches_between(hall.vertical_nodes, hall.panels):
            for compressed, group in groupby(stretch, key=is_compressed.__getitem__):
                if not compressed:
                    continue
                run = list(group)
                free = range(max(run[0] - 1, stretch.start), min(run[-1] + 2, stretch.stop))
                N_Ed, stress = found.get(len(free), (0.0, 0.0))
                found[len(free)] = (
                    max(N_Ed, *(-in_truss[i] for i in run)),
                    max(stress, *(stresses[i] for i in run)),
                )
    for panels, (N_Ed, stress) in found.items():
        yield panels * hall.spacing, N_Ed, stress


def _as_strut(hall: Hall, forces: Forces, free_length: float, N_Ed: float, stress: float) -> Check:
    """Between its holds, unless the whole roof buckles sooner."""
    chord = section(hall.bottom_chord)
    upright, sideways = critical_forces(chord, hall.spacing, free_length)
    basis = f"L_cr = {free_length / 1000:.2f} m"
    if forces.critical_factor * N_Ed < sideways.value:
        sideways = Critical(forces.critical_factor * N_Ed, Working())
        basis = f"N_cr = {sideways.value / 1000:.1f} kN from the buckling of the whole roof"
    f_y, M_z_Ed = hall.strengths(chord)[0], stress * chord.W_el_z
    found = BeamColumn(chord, f_y, N_Ed, 0.0, M_z_Ed, (upright, sideways)).check()
    found = replace(found, basis=f"{found.basis}, {basis}")
    if forces.case.uplift:
        return replace(found, name="buckling under uplift", kind=CheckKind.BUCKLING_UNDER_UPLIFT)
    return replace(found, name="buckling where it is compressed")
