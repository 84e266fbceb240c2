"""What a designer chooses for a joint."""

from dataclasses import dataclass

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError, bad_value

BOLT_SIZES = (10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36)


def _check_millimetres(name: str, length: float, least: float, most: float) -> None:
    check.finite(**{name: length})
    if not least <= length <= most:
        raise bad_value(name, f"{length:g}", f"it must be from {least} to {most} mm")


@dataclass(frozen=True)
class Joint:
    """One line of bolts through a gusset. A tube or a rod is welded to an end plate, which takes the bolts.

    Lengths are in mm. One that is None gets a usual value, which `JointedBar` gives.

    Args:
        bolts: how many, up to 12.
        d: their diameter: 16 for an M16.
        grade: theirs, such as "8.8".
        plate: the thickness of the gusset, and of the end plate.
        e_1: from the end of a plate or a bar to its first hole.
        p_1: from one hole to the next.
        e_2: from the holes to the toe of an angle, or to each edge of an end plate.
        throat: of the four fillet welds of an end plate.
        weld_length: of each of them.
    """

    bolts: int = 2
    d: int = 16
    grade: str = "8.8"
    plate: float = 10.0
    e_1: float | None = None
    p_1: float | None = None
    e_2: float | None = None
    throat: float | None = None
    weld_length: float | None = None

    def __post_init__(self) -> None:
        check.count(1, 12, bolts=self.bolts)
        if self.d not in BOLT_SIZES:
            sizes = ", ".join(f"M{size}" for size in BOLT_SIZES)
            raise InputError(
                f"the bolts' diameter is {self.d!r}; choose from {sizes}",
                field="d",
                reason=f"choose from {sizes}",
            )
        object.__setattr__(self, "d", int(self.d))  # the class is frozen
        check.choice(eurocode.BOLT_STRENGTHS, grade=self.grade)
        _check_millimetres("plate", self.plate, 4, 40)
        for name in ("e_1", "p_1", "e_2", "throat", "weld_length"):
            if (length := getattr(self, name)) is not None:
                _check_millimetres(name, length, 1, 30 if name == "throat" else 1000)
