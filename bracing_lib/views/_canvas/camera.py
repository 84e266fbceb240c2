"""A parallel projection of points in space (z up) into a box of a Drawing."""

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib.views._canvas.shapes import Box, Point


class Camera:
    """Looks from `turn` degrees round the vertical and `tilt` degrees above the horizon.

    The picture is scaled so that all of `extent` fits in `box`.
    """

    def __init__(self, extent: ArrayLike, box: Box, turn: float, tilt: float = 22) -> None:
        a, b = np.radians([turn, tilt])
        right = [np.cos(a), np.sin(a), 0]
        down = [np.sin(a) * np.sin(b), -np.cos(a) * np.sin(b), -np.cos(b)]
        axes = np.array([right, down]).T
        flat = np.reshape(extent, (-1, 3)) @ axes
        low, high = flat.min(axis=0), flat.max(axis=0)
        start, end = np.array(box[:2]), np.array(box[2:])
        scale = ((end - start) / np.maximum(high - low, 1e-9)).min()
        self.scale = float(scale)
        self._towards = np.array([np.sin(a) * np.cos(b), -np.cos(a) * np.cos(b), np.sin(b)])
        self._axes, self._shift = scale * axes, (start + end - scale * (low + high)) / 2

    def __call__(self, points: ArrayLike) -> list[Point]:
        return (np.reshape(points, (-1, 3)) @ self._axes + self._shift).tolist()

    def nearness(self, points: ArrayLike) -> np.ndarray:
        """Larger for a point that is nearer to the eye."""
        return np.reshape(points, (-1, 3)) @ self._towards
