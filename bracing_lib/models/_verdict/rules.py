"""The rows of a verdict, in order. A new kind of member takes one function, one line here, and one in `table`."""

from collections.abc import Callable
from typing import NamedTuple

from bracing_lib.models._frames.kinds import other_kinds
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._members.check import Check
from bracing_lib.models._verdict import beam_checks, bracing_checks, truss_checks, web_joint_checks
from bracing_lib.models._verdict.forces import Forces
from bracing_lib.models._verdict.table import TABLE, Entry

SNOW, UPLIFT, EITHER = (False,), (True,), (False, True)


def section_name(hall: Hall, key: str) -> str:
    """What this argument of Hall names, with "auto" worked out; "" for no key."""
    return hall.post_section if key == "gable_post" else getattr(hall, key, "")


class RowRule(NamedTuple):
    kind: str  # of member; the row's name starts with it
    key: str  # the argument of Hall that names its section, if it has one
    check: Callable[[Hall, Forces], Check | None]
    uplift: tuple[bool, ...] = EITHER  # the load cases that this row covers
    unit: str = "kN"
    subject: str = ""  # its name in the table, if that is not its kind

    @property
    def entry(self) -> Entry:
        return TABLE[self.subject or self.kind]

    def applied(self, hall: Hall, forces: Forces) -> Check | None:
        """Its check, with the pressures that caused these forces. None if it is for another kind of frame."""
        if any(self.kind in other.members for other in other_kinds(type(hall.frame))):
            return None
        return self.check(forces.case.loading(hall), forces)

    def section_in(self, hall: Hall) -> str:
        return section_name(hall, self.key)


ROOF_DIAGONAL = RowRule("roof diagonal", "roof_diagonal", bracing_checks.roof_diagonal)
VERTICAL_BRACING = RowRule("vertical bracing", "vertical_bars", bracing_checks.vertical_bracing)
RULES = (
    RowRule("purlin", "purlin", beam_checks.purlin, SNOW),
    RowRule("purlin", "purlin", beam_checks.purlin, UPLIFT),
    ROOF_DIAGONAL,
    RowRule("lower diagonal", "roof_diagonal", bracing_checks.lower_diagonal),
    RowRule("girder", "i_girder", beam_checks.i_girder, SNOW, "kNm"),
    RowRule("girder", "i_girder", beam_checks.i_girder, UPLIFT, "kNm"),
    RowRule("top chord", "top_chord", truss_checks.top_chord),
    RowRule("bottom chord", "bottom_chord", truss_checks.bottom_chord, SNOW),
    RowRule("bottom chord", "bottom_chord", truss_checks.bottom_chord, UPLIFT),
    RowRule("truss diagonal", "web_members", truss_checks.truss_diagonal),
    RowRule("post", "web_members", truss_checks.post),
    RowRule("web joint", "web_members", web_joint_checks.web_joint),
    VERTICAL_BRACING,
    RowRule("roof bracing", "", bracing_checks.roof_deflection, unit="mm"),
    RowRule("wall diagonal", "wall_diagonal", bracing_checks.wall_diagonal),
    RowRule("eaves strut", "eaves_strut", bracing_checks.eaves_strut),
    RowRule("column", "column", bracing_checks.column),
    RowRule("side wall", "", bracing_checks.wall_stability, SNOW, unit="", subject="side wall's stability"),
    RowRule("side wall", "", bracing_checks.wall_sway, unit="mm", subject="side wall's sway"),
    RowRule("column", "column", bracing_checks.anchors, subject="column's foot"),
    RowRule("gable post", "gable_post", beam_checks.gable_post, unit="kNm"),
)
ROOF_JOINT, WALL_JOINT = "joint of roof diagonal", "joint of wall diagonal"
IN_THE_WALLS = ("wall diagonal", WALL_JOINT, "eaves strut", "column", "side wall", "gable post")
REVERSED_BY_UPLIFT = (
    "purlin",
    "girder",
    "top chord",
    "bottom chord",
    "truss diagonal",
    "post",
    "web joint",
    "vertical bracing",
)
