"""A member drawn with its real plates, which can bend and twist."""

from collections.abc import Sequence

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.views._scene.scene import Scene

STATIONS = np.linspace(0, 1, 17)  # along the member
PLATE, _EDGE = "#C9D0D6", "#4A5158"
TINTS = {"compression": "#F0B48A", "tension": "#9CC7E2"}


class PlatedBeam:
    """Thin plates along y. `outline` lists the corners (x, z) of each, and its colour."""

    def __init__(
        self,
        scene: Scene,
        name: str,
        outline: Sequence[tuple[tuple[float, float], tuple[float, float], str]],
        length: float,
        at: tuple[float, float] = (0, 0),
        stations: Floats = STATIONS,
    ) -> None:
        corners = list(dict.fromkeys(corner for a, b, _ in outline for corner in (a, b)))
        self.corners, self.count = np.array(corners), len(stations)
        points = [(at[0] + x, s * length, at[1] + z) for x, z in corners for s in stations]
        self.lines = dict(zip(corners, np.reshape(scene.add_points(points), (len(corners), -1)).tolist()))
        for a, b, colour in outline:
            first, second = self.lines[a], self.lines[b]
            for i in range(self.count - 1):
                scene.face([first[i], first[i + 1], second[i + 1], second[i]], colour)
            for end in (0, -1):
                scene.member([first[end], second[end]], name, 0, colour=_EDGE)
        for (x, _), line in self.lines.items():
            for i in range(self.count - 1) if x or len(outline) == 3 else ():  # not inside a flange
                scene.member(line[i : i + 2], name, 0, colour=_EDGE)

    def moved(self, across: Floats, up: Floats, twist: Floats, centre: tuple[float, float]) -> Floats:
        """The movement of its points when each section shifts, and turns about `centre`."""
        x, z = (self.corners - centre).T[:, :, None]
        cos, sin = np.cos(twist), np.sin(twist)
        along = np.zeros((len(x), self.count))
        return np.stack(
            [across + x * (cos - 1) - z * sin, along, up + x * sin + z * (cos - 1)], axis=2
        ).reshape(-1, 3)


def i_outline(
    h: float, b: float, top: str, bottom: str
) -> list[tuple[tuple[float, float], tuple[float, float], str]]:
    flanges = [
        ((0.0, z), (x, z), TINTS[tint])
        for z, tint in ((h / 2, top), (-h / 2, bottom))
        for x in (-b / 2, b / 2)
    ]
    return [((0.0, -h / 2), (0.0, h / 2), PLATE), *flanges]
