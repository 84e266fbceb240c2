"""One row of a hall's table of checks."""

from dataclasses import dataclass, replace

from numpy.typing import ArrayLike

from bracing_lib.models._hall.description import Hall
from bracing_lib.models._members.bars import check_bars
from bracing_lib.models._members.check import Check
from bracing_lib.sections import section


@dataclass(frozen=True)
class MemberCheck:
    member: str
    check: Check
    unit: str  # in which to show it: "kN", "kNm", "MPa" or ""
    basis: str

    @property
    def verdict(self) -> str:
        """ "fails"; "open" if something that could govern is left unchecked; or else "passes"."""
        if not self.check.passes:
            return "fails"
        return "open" if self.check.left else "passes"


def row(member: str, check: Check, unit: str = "kN") -> MemberCheck:
    return MemberCheck(member, check, unit, check.basis)


def leaving(each: MemberCheck, what: str) -> MemberCheck:
    """The row, with one more thing that is left unchecked."""
    left = "; ".join(filter(None, [each.check.left, what]))
    return replace(each, check=replace(each.check, left=left))


def bars_check(hall: Hall, name: str, forces: ArrayLike, length: float, on_plan: float) -> Check:
    """Pin-ended bars of the section `name`, with their ends and their own weight."""
    f_y, f_u = hall.strengths(section(name))
    return check_bars(section(name), forces, length, f_y, f_u, on_plan)
