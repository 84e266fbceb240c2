"""The rows of the diagonals' joints. One joint serves every diagonal of its kind, in every load case."""

from collections.abc import Sequence
from dataclasses import replace
from math import inf
from typing import NamedTuple

import numpy as np

from bracing_lib.models._hall.description import Hall
from bracing_lib.models._joints.jointed_bar import JointedBar, smallest_joint
from bracing_lib.models._joints.layout import JOINTED_FAMILIES
from bracing_lib.models._members.check import Check, with_note, with_unchecked
from bracing_lib.models._verdict.forces import Forces
from bracing_lib.models._verdict.rows import MemberCheck, envelope
from bracing_lib.models._verdict.rules import ROOF_JOINT, WALL_JOINT, RowRule
from bracing_lib.models._verdict.table import TABLE
from bracing_lib.sections import section

_NO_FORCE = 1.0  # N


class JointRule(NamedTuple):
    kind: str  # of the row
    key: str  # the argument of Hall that describes the joint
    diagonal: str  # the one that names the bar
    ends_of: tuple[str, ...]  # the kinds of member that have this joint


# By the kind of the diagonal's own row.
JOINTS = {
    "roof diagonal": JointRule(
        ROOF_JOINT, "roof_joint", "roof_diagonal", ("roof diagonal", "lower diagonal")
    ),
    "wall diagonal": JointRule(WALL_JOINT, "wall_joint", "wall_diagonal", ("wall diagonal",)),
}


def _pull_and_push(rule: JointRule, results: Sequence[Forces]) -> tuple[float, float]:
    N = np.concatenate([np.ravel(forces.axial.get(kind, [])) for forces in results for kind in rule.ends_of])
    push = -float(N.min(initial=0))
    return float(N.max(initial=0)), push if push > _NO_FORCE else 0.0


def _chosen(hall: Hall, rule: JointRule, results: Sequence[Forces]) -> JointedBar | None:
    """None for a kind of bar whose joints are not covered."""
    bar, given = section(getattr(hall, rule.diagonal)), getattr(hall, rule.key)
    if given:
        return JointedBar(bar, given, hall.steel)
    if bar.family not in JOINTED_FAMILIES:
        return None
    return smallest_joint(bar, *_pull_and_push(rule, results), hall.steel)


def joint_row(hall: Hall, rule: JointRule, results: Sequence[Forces]) -> MemberCheck:
    """`results` must have some forces in that diagonal."""
    end = _chosen(hall, rule, results)

    def check(_: Hall, forces: Forces) -> Check | None:
        if not any(kind in forces.axial for kind in rule.ends_of):
            return None
        pull, push = _pull_and_push(rule, [forces])
        if end is None:
            basis = "Only angles, flats, tubes and rods have a joint here"
            found = Check("the force on it", max(pull, push), inf, basis=basis)
            for limit_state in TABLE[rule.kind].limit_states:
                found = with_unchecked(found, limit_state, "the whole joint")
            return found
        return _no_room(end) if end.faults else end.check(pull, push)

    unit = "mm" if end and end.faults else "kN"
    found = envelope(hall, RowRule(rule.kind, rule.diagonal, check, unit=unit), results)
    assert found
    row = replace(found[0], joint=end)
    if not end or end.faults or getattr(hall, rule.key):
        return row
    if row.check.passes:
        return row.with_check(with_note(row.check, "This is the smallest standard joint that passes."))
    too_weak = "No standard joint on this bar is strong enough, and this is the strongest. Use a larger bar."
    return row.with_check(with_note(row.check, too_weak))


def _no_room(end: JointedBar) -> Check:
    basis = f"No standard joint can be made. {' '.join(end.faults)} Use a larger bar"
    if end.has_end_plate:
        return Check("room for the end plate", 2 * end.joint.plate, end.bar.b, basis=basis)
    return Check("room for the bolts", end.least_width, end.bar.h, basis=basis)


def with_joints_of(hall: Hall, rows: Sequence[MemberCheck]) -> Hall:
    """The hall with the joints that these rows chose, so that another load is tried on the same ones."""
    keys = {rule.kind: rule.key for rule in JOINTS.values()}
    chosen = {keys[row.kind]: row.joint.joint for row in rows if row.joint and not row.joint.faults}
    return replace(hall, **chosen)  # type: ignore[arg-type]


def by_member(rows: Sequence[MemberCheck]) -> list[MemberCheck]:
    """For a picture of the members: a diagonal's joint counts only if it fails, and then as that diagonal."""
    diagonals = {rule.kind: kind for kind, rule in JOINTS.items()}
    kept = [row for row in rows if row.kind not in diagonals or row.verdict == "fails"]
    return [replace(row, kind=diagonals.get(row.kind, row.kind)) for row in kept]
