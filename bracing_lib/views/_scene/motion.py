"""Key frames for a solved frame: a load that rises, and a frame that gives way."""

from collections.abc import Sequence

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.analysis import FrameShape
from bracing_lib.views._scene.scene import Scene


def shortening(shape: FrameShape, mode: Floats, fixed: Sequence[int]) -> Floats:
    """The movement, of second order, that keeps every member's length while it moves by `mode`.

    It is what makes a falling column come down as it goes over.
    """
    from scipy.sparse import csr_array, diags_array
    from scipy.sparse.linalg import spsolve

    start, end = np.array([pair for path in shape.paths for pair in zip(path, path[1:])]).T
    along, apart = shape.points[end] - shape.points[start], mode[end] - mode[start]
    length = np.linalg.norm(along, axis=1)
    stretch = np.sum(apart**2, axis=1) / (2 * length)
    cosines = along / length[:, None]
    columns = np.hstack([3 * start[:, None] + np.arange(3), 3 * end[:, None] + np.arange(3)])
    entries = np.hstack([-cosines, cosines]).ravel(), (np.arange(len(start)).repeat(6), columns.ravel())
    lengthening = csr_array(entries, shape=(len(start), mode.size))
    # Weak springs between neighbours keep the answer smooth, and weaker ones hold what is loose.
    rows = np.arange(3 * len(start)).repeat(2)
    neighbours = np.stack([columns[:, :3].ravel(), columns[:, 3:].ravel()], axis=1).ravel()
    gaps = csr_array(
        (np.tile([-1.0, 1.0], 3 * len(start)), (rows, neighbours)), shape=(3 * len(start), mode.size)
    )
    springs = np.full(mode.shape, 1e-8)
    springs[list(fixed)] = 1e6
    matrix = lengthening.T @ lengthening + 0.1 * gaps.T @ gaps + diags_array(springs.ravel())
    return spsolve(matrix.tocsc(), -1.1 * lengthening.T @ stretch).reshape(-1, 3)


def give_way(
    scene: Scene,
    shape: FrameShape,
    mode: Floats,
    size: float,
    text: str,
    values: dict[int, float] | None = None,
    gone: Sequence[int] = (),
    start: dict[int, float] | None = None,
) -> None:
    """Add frames in which the frame moves by `mode`, faster and faster, until its peak is `size`."""
    first = scene.shape(size * mode)
    second = scene.shape(shortening(shape, size * mode, scene.supports))
    for share, seconds in ((0.06, 0.5), (0.2, 0.5), (0.45, 0.45), (0.72, 0.35), (1.0, 0.3)):
        scene.frame(
            text, {**(start or {}), first: share, second: share**2}, values, seconds=seconds, gone=gone
        )
    scene.plays = True
