"""The checker's own analysis of the whole frame, made ready to be drawn.

The checker leaves the gable posts out and applies their reactions. Here they are put back on the solved frame,
and nothing is solved with them, so a picture cannot contradict the verdict.
"""

from collections.abc import Callable
from copy import copy
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from bracing_lib import eurocode
from bracing_lib._inputs.checks import Floats
from bracing_lib.analysis import Collapse, FrameShape
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.frame import Bracings, HallFrame
from bracing_lib.models._verdict.cases import LoadCase
from bracing_lib.models._verdict.forces import checked_frame
from bracing_lib.sections import section


class LoadedFrame(NamedTuple):
    """The whole hall under one load case, with its gable posts."""

    model: HallFrame
    shape: FrameShape  # as it stands, or last stood
    mode: Callable[[], Floats]  # how it buckles, or would
    collapse: Collapse | None = None
    cautions: tuple[str, ...] = ()


def loaded_frame(hall: Hall, bracings: Bracings, case: LoadCase) -> LoadedFrame:
    """Raises ConvergenceError if the analysis cannot be solved."""
    model = case.frame(hall, bracings)
    try:
        result = checked_frame(hall, bracings, case).solve()
    except Collapse as error:
        drawn = copy(error)
        drawn.shape = _shape_with_posts(model, error.shape, error.share)
        drawn.mode = _with_posts(model, error.shape, error.mode)
        return LoadedFrame(model, drawn.shape, lambda: drawn.mode, drawn)
    return LoadedFrame(
        model,
        _shape_with_posts(model, result.shape, share=1.0),
        lambda: _with_posts(model, result.shape, result.whole_mode),
        cautions=result.cautions,
    )


def _shape_with_posts(model: HallFrame, solved: FrameShape, share: float) -> FrameShape:
    forces = np.pad(solved.forces, (0, len(model.members) - len(solved.forces)))
    displacements = _with_posts(model, solved, solved.displacements, share)
    return replace(model.model.unloaded(), displacements=displacements, forces=forces)


def _with_posts(model: HallFrame, solved: FrameShape, moves: Floats, share: float = 0.0) -> Floats:
    """Each post follows its head, and bends as a simple span under this `share` of its wind."""
    whole = model.model.unloaded()
    if len(whole.points) == len(solved.points):  # a lower bracing holds the posts, so they were solved too
        return moves
    # The posts were built last, so their nodes follow the other nodes, and so do their points between nodes.
    solved_nodes, all_nodes = int(solved.ends.max()) + 1, len(model.model.nodes)
    moved = np.zeros_like(whole.points)
    moved[:solved_nodes] = moves[:solved_nodes]
    moved[all_nodes : all_nodes + len(moves) - solved_nodes] = moves[solved_nodes:]

    EI = eurocode.E * section(model.hall.post_section).I_y
    for post in model.posts:
        points = sorted({point for piece in post.pieces for point in whole.paths[piece]})
        height = whole.points[post.head, 2]
        s = whole.points[points, 2] / height
        moved[points, :2] = np.outer(s, moves[post.head, :2])
        moved[points, 1] += share * post.wind * height**3 / (24 * EI) * (s - 2 * s**3 + s**4)
    return moved
