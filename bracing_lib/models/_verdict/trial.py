"""The verdict on a hall with bracings of one's own choice, with the frames to show it on."""

from dataclasses import replace
from math import inf
from typing import NamedTuple

from bracing_lib.analysis import Collapse, FrameShape
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.frame import Bracings, HallFrame
from bracing_lib.models._hall.loads import has_uplift_case
from bracing_lib.models._members.check import BOWING, Check, CheckKind
from bracing_lib.models._verdict.cases import load_cases
from bracing_lib.models._verdict.joint_checks import by_member
from bracing_lib.models._verdict.loaded import LoadedFrame, loaded_frame
from bracing_lib.models._verdict.rows import MemberCheck
from bracing_lib.models._verdict.verdict import check_with

_DRAWN_AS = {"roof bracing": "roof diagonal", "side wall": "wall diagonal", "web joint": "truss diagonal"}


class Trial(NamedTuple):
    """One load case.

    Attributes:
        model: the whole frame under it.
        shape: how that stands, or last stood.
        collapse: how it gave way, if it did.
        worst: for each kind of member, the number of the most loaded one, and that kind's worst check.
    """

    model: HallFrame
    shape: FrameShape
    collapse: Collapse | None
    worst: dict[str, tuple[int, Check]]

    @property
    def utilisation(self) -> float:
        """The highest; infinite after a collapse."""
        return max((check.utilisation for _, check in self.worst.values()), default=inf)


def braced_with(hall: Hall, bracings: Bracings) -> Hall:
    """The hall with these roof, wall and vertical bracings. Raises InputError if the first two are missing."""
    return replace(
        hall,
        braced_bays=bracings.roof,
        wall_bay=bracings.wall,
        vertical_bays=bracings.vertical or None,
        vertical_nodes=hall.vertical_nodes if bracings.vertical else (),
    )


def try_bracings(hall: Hall, bracings: Bracings) -> list[Trial]:
    """Snow, then uplift, each with the wind from either end. It stops at the first case that fails.

    The checks are those of `check_hall`, for the `hall` with these `bracings` in place of its own.
    """
    bays = (
        tuple(sorted(set(each))) for each in (bracings.roof, bracings.wall, bracings.vertical, bracings.lower)
    )
    roof, wall, vertical, lower = bays
    bracings = replace(bracings, roof=roof, wall=wall, vertical=vertical, lower=lower)
    # A hall must name some bays, so where there are none it keeps its own, which are then not built.
    hall = braced_with(hall, replace(bracings, roof=roof or hall.braced_bays, wall=wall or hall.wall_bays))
    if not hall.k_bays:
        bracings = replace(bracings, vertical=())
    rows, trials = by_member(check_with(hall, bracings)), []
    for uplift in (False, True) if has_uplift_case(hall) else (False,):
        governed = [row for row in rows if row.case.uplift == uplift]
        worst = max(governed, key=lambda row: row.check.utilisation, default=None)
        case = worst.case if worst else next(each for each in load_cases(hall) if each.uplift == uplift)
        for wind in (1, -1):
            case = case._replace(wind=wind)
            trials.append(_trial(loaded_frame(hall, bracings, case), governed))
            if trials[-1].utilisation > 1:
                return trials
    return trials


def _trial(loaded: LoadedFrame, rows: list[MemberCheck]) -> Trial:
    model, shape = loaded.model, loaded.shape
    if loaded.collapse:
        return Trial(model, shape, loaded.collapse, {})
    mildest_first = sorted(rows, key=lambda row: row.check.utilisation)
    return Trial(
        model, shape, None, {row.kind: (most_loaded(model, shape, row), row.check) for row in mildest_first}
    )


def most_loaded(model: HallFrame, shape: FrameShape, row: MemberCheck) -> int:
    """The member that stands for a row: of its kind, the one that pulls or pushes hardest, as the check does."""
    kind = _DRAWN_AS.get(row.kind, row.kind)
    of_kind = [i for i, member in enumerate(model.members) if member.kind == kind]
    pushes = row.check.kind in (*BOWING, CheckKind.STABILITY)
    choose = min if pushes else max
    return choose(of_kind or range(len(model.members)), key=lambda i: shape.forces[i])
