"""A ribbed sheet on a purlin, with its screws. Its ribs are drawn far larger than they are."""

from itertools import pairwise

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.views._scene.scene import Scene

_PITCH, _DEPTH, _WIDTH = 500.0, 110.0, 2000.0  # mm
_RIB = [(0.0, 1.0), (0.2, 1.0), (0.3, 0.0), (0.7, 0.0), (0.8, 1.0)]  # shares of the pitch and of the depth
_CREST, _SLOPE, _VALLEY, _EDGE, _SCREW = "#DCE6EC", "#5F7A8C", "#A5B8C5", "#5F6F7B", "#15181B"


class RibbedSheet:
    """The purlin runs along y at `x`, and its top is at `top`. There is a screw in `every` first or second rib."""

    def __init__(self, scene: Scene, x: float, top: float, span: float, every: int) -> None:
        ribs, first = round(span / _PITCH), len(scene.points)
        folds = [
            ((rib + along) * span / ribs, top + up * _DEPTH) for rib in range(ribs) for along, up in _RIB
        ]
        folds.append((span, top + _DEPTH))
        left, right = (
            scene.add_points([(x + side * _WIDTH / 2, y, z) for y, z in folds]) for side in (-1, 1)
        )
        for i, (a, b) in enumerate(pairwise(folds)):
            level = _CREST if a[1] > top else _VALLEY
            scene.face(
                [left[i], right[i], right[i + 1], left[i + 1]], level if a[1] == b[1] else _SLOPE, "glass"
            )
        for edge in (left, right, [left[0], right[0]], [left[-1], right[-1]]):
            scene.member(edge, "ribbed sheet", 0, colour=_EDGE)
        for rib in range(0, ribs, every):
            y = (rib + 0.5) * span / ribs
            scene.member(scene.add_points([(x, y, top), (x, y, top + 90)]), "screw", 70, colour=_SCREW)
        self._wave = np.sin(np.pi * scene.points[first:, 1] / span)

    def moved(self, sideways: float) -> Floats:
        """The sheet shears: each rib slides along itself, most at midspan."""
        return np.outer(sideways * self._wave, (1, 0, 0))
