"""Solid parts for a close-up, and the order in which to paint their faces from any side.

The order is a binary space partition. Each plane has the faces that lie in it, and the next plane on each of its sides.
Whatever is on the far side of a plane from the eye can be painted before whatever is on the near side.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib._inputs.checks import Floats
from bracing_lib.views._scene.profiles import Corner, ring
from bracing_lib.views._scene.scene import Scene

_FINE = 10  # a scene's points are whole numbers, and a sheet is thinner than 1 mm
_IN_PLANE = 0.02  # mm
_LIGHT = np.array([0.1, -0.5, 0.86])


class _Face(NamedTuple):
    corners: Floats
    normal: Floats  # outwards
    colour: str
    area: float  # of the whole face, before any plane cut it


def _unit(vector: ArrayLike) -> Floats:
    return np.asarray(vector) / np.linalg.norm(vector)


def _lit(colour: str, normal: Floats) -> str:
    brightness = 0.7 + 0.4 * float(normal @ _LIGHT)
    return "#" + "".join(f"{min(round(int(colour[i : i + 2], 16) * brightness), 255):02X}" for i in (1, 3, 5))


def rectangle(left: float, right: float, low: float, high: float) -> list[Corner]:
    return [(left, low), (right, low), (right, high), (left, high)]


class Solids:
    """An outline is a convex list of (across, up), in mm from the line between `start` and `end`."""

    def __init__(self) -> None:
        self._faces: list[_Face] = []
        self._names: list[tuple[str, ArrayLike, ArrayLike]] = []

    def prism(
        self,
        outline: Sequence[Corner],
        start: ArrayLike,
        end: ArrayLike,
        colour: str,
        up: ArrayLike = (0, 0, 1),
    ) -> None:
        along = np.subtract(end, start)
        across = _unit(np.cross(along, np.asarray(up)))
        near = np.asarray(start) + np.array(outline) @ np.array([across, _unit(np.cross(across, along))])
        sides = [np.array([a, b, b + along, a + along]) for a, b in pairwise([*near, near[0]])]
        inside = near.mean(axis=0) + along / 2
        for corners in (near, near + along, *sides):
            twice_the_area = np.cross(corners - corners[0], np.roll(corners, -1, axis=0) - corners[0]).sum(
                axis=0
            )
            normal = _unit(twice_the_area) * np.sign(twice_the_area @ (corners[0] - inside))
            area = float(np.linalg.norm(twice_the_area)) / 2
            self._faces.append(_Face(corners, normal, _lit(colour, normal), area))

    def round(self, d: float, start: ArrayLike, end: ArrayLike, colour: str, sides: int = 10) -> None:
        """A round bar; with six sides, a nut."""
        is_upright = abs(_unit(np.subtract(end, start))[2]) > 0.9
        self.prism(ring(d, sides), start, end, colour, (1, 0, 0) if is_upright else (0, 0, 1))

    def name(self, text: str, part: ArrayLike, place: ArrayLike) -> None:
        """Write a text at a `place`, with a line to the `part`."""
        self._names.append((text, part, place))

    def scene(self, alt: str, note: str, turn: float, tilt: float) -> Scene:
        scene = Scene(alt, note, turn, tilt)
        points: dict[tuple[float, ...], int] = {}
        faces: list[_Face] = []
        # The largest faces part the rest first, so they are cut the least.
        _partition(sorted(self._faces, key=lambda face: -face.area), scene.order, faces)
        for face in faces:
            corners = map(tuple, np.rint(_FINE * face.corners).tolist())
            scene.face([points.setdefault(corner, len(points)) for corner in corners], face.colour, "solid")
        scene.add_points(list(points))
        for text, part, place in self._names:
            at, to = scene.add_points(_FINE * np.array([place, part]))
            scene.label(at, text, to)
        return scene


def _piece(face: _Face, heights: Floats) -> _Face:
    """The part of a face that lies above a plane. `heights` are its corners' distances from that plane."""
    corners = []
    for (a, b), (height_a, height_b) in zip(
        pairwise([*face.corners, face.corners[0]]), pairwise([*heights, heights[0]])
    ):
        if height_a >= 0:
            corners.append(a)
        if height_a * height_b < 0:
            corners.append(a + (b - a) * height_a / (height_a - height_b))
    return face._replace(corners=np.array(corners))


def _partition(waiting: list[_Face], planes: list[dict[str, Any]], placed: list[_Face]) -> int | None:
    """Part the `waiting` faces by the plane of the first. Returns that plane's number."""
    if not waiting:
        return None
    normal = waiting[0].normal
    offset = float(waiting[0].corners[0] @ normal)
    facing: dict[str, list[int]] = {"front": [], "back": []}
    front, back = [], []
    for face in waiting:
        heights = face.corners @ normal - offset
        heights[np.abs(heights) < _IN_PLANE] = 0
        if heights.max() > 0:
            front.append(_piece(face, heights))
        if heights.min() < 0:
            back.append(_piece(face, -heights))
        if not heights.any():
            facing["front" if face.normal @ normal > 0 else "back"].append(len(placed))
            placed.append(face)
    number = len(planes)
    planes.append(
        {"normal": (normal.round(3) + 0.0).tolist(), "offset": round(_FINE * offset), "facing": facing}
    )
    planes[number]["front"] = _partition(front, planes, placed)
    planes[number]["back"] = _partition(back, planes, placed)
    return number
