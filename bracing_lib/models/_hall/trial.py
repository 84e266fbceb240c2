"""Load a hall with bracings of one's own choice, and find the first member that fails."""

from math import hypot
from typing import NamedTuple

import numpy as np

from bracing_lib.analysis import Collapse, FrameShape
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.frame import Bracings, HallFrame
from bracing_lib.models._hall.loads import design_uplift
from bracing_lib.models._hall.member_check import bars_check
from bracing_lib.models._members.bars import check_strut
from bracing_lib.models._members.check import Check
from bracing_lib.sections import section

BRACING_KINDS = ("roof diagonal", "wall diagonal", "vertical bracing", "tie")


class Trial(NamedTuple):
    """One load case: how the hall gave way, or else the worst member of each kind with its check."""

    model: HallFrame
    shape: FrameShape
    collapse: Collapse | None
    worst: dict[str, tuple[int, Check]]

    @property
    def utilisation(self) -> float:
        return max((check.utilisation for _, check in self.worst.values()), default=np.inf)


def bracing_mass(hall: Hall, bracings: Bracings) -> float:
    """Of the diagonals, the vertical bracings and their ties, in kg."""
    model = HallFrame(hall, bracings)
    shape = model.model.unloaded()
    lengths = np.linalg.norm(shape.points[shape.ends[:, 1]] - shape.points[shape.ends[:, 0]], axis=1)
    bars = zip(model.members, lengths.tolist())
    return sum(section(bar.section).mass * length / 1000 for bar, length in bars if bar.kind in BRACING_KINDS)


def try_bracings(hall: Hall, bracings: Bracings) -> list[Trial]:
    """Snow, then uplift, each with the wind from either end. It stops at the first case that fails."""
    trials = []
    for uplift in (False, True) if design_uplift(hall) else (False,):
        for wind in (1, -1):
            trials.append(_trial(HallFrame(hall, bracings, uplift, wind)))
            if trials[-1].utilisation > 1:
                return trials
    return trials


def _trial(model: HallFrame) -> Trial:
    try:
        shape = model.solve().shape
    except Collapse as error:
        return Trial(model, error.shape, error, {})
    hall, worst = model.hall, {}
    for kind in (*BRACING_KINDS, "eaves strut", "bottom chord"):
        members = [i for i, member in enumerate(model.members) if member.kind == kind]
        checks = []
        for i in {pick(members, key=shape.forces.__getitem__) for pick in (min, max) if members}:
            x, y, z = shape.points[shape.ends[i, 1]] - shape.points[shape.ends[i, 0]]
            name, N = model.members[i].section, float(shape.forces[i])
            if kind == "bottom chord":  # a strut between its holds
                holds = [0, *(hall.vertical_nodes if model.bracings.vertical else ()), hall.panels]
                free = hall.spacing * int(np.diff(holds).max())
                checks.append((i, check_strut(section(name), max(-N, 0.0), free, hall.f_y)))
            else:  # the one-piece strut of a K is free sideways over the whole bay
                y = hall.bay if kind == "vertical bracing" and abs(z) < 1 else y
                checks.append((i, bars_check(hall, name, [N], hypot(x, y, z), hypot(x, y))))
        if checks:
            worst[kind] = max(checks, key=lambda each: each[1].utilisation)
    return Trial(model, shape, None, worst)
