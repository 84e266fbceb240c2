"""A structure in three dimensions, as data for the painter. Lengths are in mm, and z points up.

Motion is a few key frames. Each mixes the scene's `shapes` and `values`, which Python has
calculated; the painter only blends one key frame into the next.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib._inputs.checks import Floats
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import LOAD
from bracing_lib.views._scene.still import still_picture

SHAPE_ONLY = "the shape is calculated, not its size"  # the note on a buckling mode


def _whole(values: ArrayLike) -> list[int]:
    return np.rint(np.ravel(values)).astype(int).tolist()


def _shares(weights: dict[int, float]) -> list[dict[str, float]]:
    return [{"of": which, "weight": round(float(weight), 4)} for which, weight in weights.items()]


class Scene:
    """`alt` says in words what it shows, and `note` how far to trust it: "movement × 50".

    Members are coloured by their value, which is a force in kN, or with `unit=""` a utilisation.
    """

    # How a notebook shows a scene. `views` plugs it in, so that nothing here knows a widget.
    in_notebook: ClassVar[Callable[["Scene"], Any]]

    def __init__(self, alt: str, note: str, turn: float = 55, tilt: float = 22, unit: str = "kN") -> None:
        self.alt, self.note, self.view, self.unit = alt, note, (turn, tilt), unit
        self.points: Floats = np.zeros((0, 3))
        self.ground: float | None = None  # its level, if it is drawn
        self.rest = -1  # the key frame that is shown when nothing plays
        self.flat = False  # with no perspective, so that things side by side are seen alike
        self.plays = False  # once, by itself, when it comes into view
        self.supports: list[int] = []
        self.tagged: list[int] = []  # members whose value is written beside them
        self.members: list[dict[str, Any]] = []
        self._faces: list[dict[str, Any]] = []
        self._arrows: list[dict[str, Any]] = []
        self._labels: list[dict[str, Any]] = []
        self._shapes: list[Floats] = []
        self._values: list[Floats] = []
        self._frames: list[dict[str, Any]] = []

    def add_points(self, points: ArrayLike) -> list[int]:
        """Add rows of (x, y, z), and return their numbers."""
        first = len(self.points)
        self.points = np.vstack([self.points, np.reshape(points, (-1, 3))])
        return list(range(first, len(self.points)))

    def member(
        self, path: Sequence[int], name: str, depth: float, rod: bool = False, colour: str = ""
    ) -> int:
        """A line through points, `depth` thick. One with a `colour` has no value."""
        member: dict[str, Any] = {"path": list(path), "name": name, "depth": round(depth)}
        # The usual values are left out, since a hall has hundreds of members.
        if rod:
            member["rod"] = True
        if colour:
            member["colour"] = colour
        self.members.append(member)
        return len(self.members) - 1

    def reroute(self, member: int, path: Sequence[int]) -> None:
        """Draw a member through other points."""
        self.members[member]["path"] = list(path)

    def paint(self, member: int, colour: str, least_depth: float = 0) -> None:
        """Give a member a colour of its own."""
        painted = self.members[member]
        painted.update(depth=max(painted["depth"], least_depth), rod=False, colour=colour)

    def face(self, corners: Sequence[int], colour: str, role: str = "plate", **more: Any) -> None:
        """`role` is a solid "plate", see-through "glass", "cladding" that peels off, or a bay to "pick"."""
        self._faces.append({"at": list(corners), "colour": colour, "role": role, **more})

    def arrow(
        self, point: int, vector: ArrayLike, colour: str = LOAD, text: str = "", pulls: bool = False
    ) -> None:
        """A load whose tip is at a point, or whose tail is if it `pulls`."""
        self._arrows.append(
            {"at": point, "by": _whole(vector), "colour": colour, "text": text, "pulls": pulls}
        )

    def label(self, point: int, text: str) -> None:
        """Write a text at a point."""
        self._labels.append({"at": point, "text": text})

    def shape(self, displacements: ArrayLike) -> int:
        """Movements of the points, in their order; any that are left out at the end stay still."""
        self._shapes.append(np.reshape(np.asarray(displacements, dtype=float), (-1, 3)))
        return len(self._shapes) - 1

    def values(self, values: ArrayLike) -> int:
        """A value for each member, for key frames to mix. Returns the number of this set."""
        self._values.append(np.ravel(np.asarray(values, dtype=float)))
        return len(self._values) - 1

    def frame(
        self,
        text: str,
        shapes: dict[int, float] | None = None,
        values: dict[int, float] | None = None,
        loads: float = 1.0,
        seconds: float = 1.0,
        lit: Iterable[int] | None = None,
        gone: Iterable[int] = (),
    ) -> None:
        """A key frame, reached in `seconds`. Only `lit` members are coloured; `gone` ones have broken."""
        self._frames.append(
            {
                "text": text,
                "shapes": _shares(shapes or {}),
                "values": _shares(values or {}),
                "loads": round(loads, 3),
                "seconds": seconds,
                "lit": None if lit is None else list(lit),
                "gone": list(gone),
            }
        )

    @cached_property
    def data(self) -> dict[str, Any]:
        """All that the painter needs, as plain JSON values."""
        if not self._frames:
            self.frame("")
        return {
            "alt": self.alt,
            "note": self.note,
            "view": {"turn": self.view[0], "tilt": self.view[1]},
            "unit": self.unit,
            "ground": self.ground,
            "points": _whole(self.points),
            "members": self.members,
            "faces": self._faces,
            "arrows": self._arrows,
            "supports": self.supports,
            "labels": self._labels,
            "tagged": self.tagged,
            "shapes": [_whole(shape) for shape in self._shapes],
            "values": [(values.round(3) + 0.0).tolist() for values in self._values],
            "frames": self._frames,
            "rest": self.rest % len(self._frames),
            "plays": self.plays,
            "flat": self.flat,
        }

    def still(self, width: int = 900, height: int = 400) -> Drawing:
        """The frame at rest as a flat picture, for where no script runs."""
        drawing = still_picture(self.data, width, height)
        drawing.for_a_phone = lambda: still_picture(self.data, 440, 300)
        return drawing

    def _repr_html_(self) -> str:
        return self.still().img()

    def _ipython_display_(self) -> None:
        Scene.in_notebook(self).display()

    def __repr__(self) -> str:
        return f"Scene: {self.alt}"


def kept_within(movements: Floats, room: float) -> tuple[Floats, str]:
    """For a fixed magnification: movements that would leave the picture are cut down, with words that say so."""
    largest = float(np.abs(movements).max())
    if largest <= room:
        return movements, ""
    return movements * room / largest, " (further than is drawn)"


def magnification(movement: float, room: float) -> float:
    """A round factor that makes `movement` fill about this much `room`, and never shrinks it."""
    most = room / max(movement, 1e-9)
    return max(factor for factor in (1, 2, 5, 10, 20, 50, 100, 200, 500) if factor <= max(most, 1))
