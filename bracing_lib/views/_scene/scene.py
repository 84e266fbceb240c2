"""A structure in three dimensions, as data for the painter. Lengths are in mm, and z points up.

Motion is a few key frames. Each mixes the scene's `shapes` and `values`, which Python has
calculated; the painter only blends one key frame into the next.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import product
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib._inputs.checks import Floats
from bracing_lib.sections import Section
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import LOAD
from bracing_lib.views._scene.profiles import walls
from bracing_lib.views._scene.still import points_at_rest, still_picture

SHAPE_ONLY = "the shape is calculated, not its size"  # the note on a buckling mode
RUNS_OFF = "; it runs off the picture"
SNAPS, BOWS = "snaps", "bows"  # how a member that fails is drawn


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
        self.room: ArrayLike | None = None  # the points that the camera holds in view; None for all
        self.follows = ""  # the explorer's slider that counts the key frames, and moves with Play
        self.handle: tuple[int, str] | None = None  # a point to drag through the key frames, and its name
        self.close_up: int | None = None  # the point at which the real shapes are best seen
        self.order: list[dict[str, Any]] = []  # in which to paint solid faces; see solids.py
        self.supports: list[int] = []
        self.tagged: list[int] = []  # members whose value is written beside them
        self.members: list[dict[str, Any]] = []
        self.kinds: dict[int, str] = {}  # of the members that a picture must find again
        self._faces: list[dict[str, Any]] = []
        self._arrows: list[dict[str, Any]] = []
        self._labels: list[dict[str, Any]] = []
        self._shapes: list[Floats] = []
        self._values: list[Floats] = []
        self._frames: list[dict[str, Any]] = []
        self._profiles: dict[tuple[str, bool], list[list[int]]] = {}
        self._ghost: list[list[int]] = []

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

    def steel(
        self, path: Sequence[int], kind: str, of: Section, rod: bool = False, turned: bool = False
    ) -> int:
        """A member that shows its real shape close up. A web stands upright, or across the hall unless `turned`."""
        member = self.member(path, f"{kind} {of.name}", of.h, rod)
        if (of.name, turned) not in self._profiles:
            self._profiles[of.name, turned] = walls(of, turned)
        self.members[member]["profile"] = list(self._profiles).index((of.name, turned))
        return member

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

    def label(self, point: int, text: str, to: int | None = None) -> None:
        """Write a text at a point, with a line `to` the point that it names."""
        self._labels.append({"at": point, "text": text, "to": to})

    def hold_camera(self, x: Sequence[float], y: Sequence[float], z: Sequence[float]) -> None:
        """Look at this box, whatever the sliders do. The note tells when the structure has outgrown it."""
        self.room = box_of(x, y, z)
        along = int(np.ptp(self.room, axis=0).argmax())
        if self.points[:, along].max() > 1.05 * max((x, y, z)[along]):
            self.note += RUNS_OFF

    def ghost_of(self, start: "Scene") -> None:
        """Keep the outline of another scene, as it stands at rest, to compare with."""
        points = points_at_rest(start.data)
        lit = start.data["frames"][start.rest]["lit"]
        members = start.members if lit is None else [start.members[i] for i in lit]
        self._ghost = [_whole(points[member["path"]]) for member in members if not member.get("rod")]
        self.note += "; pale: the start"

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
        failing: Mapping[int, str] | None = None,
    ) -> None:
        """A key frame, reached in `seconds`.

        Only `lit` members are coloured, and `gone` ones are left out. Each `failing` one SNAPS or BOWS.
        """
        self._frames.append(
            {
                "text": text,
                "shapes": _shares(shapes or {}),
                "values": _shares(values or {}),
                "loads": round(loads, 3),
                "seconds": seconds,
                "lit": None if lit is None else list(lit),
                "gone": list(gone),
                "failing": {str(member): how for member, how in (failing or {}).items()},
            }
        )

    @cached_property
    def data(self) -> dict[str, Any]:
        """All that the painter needs, as plain JSON values."""
        if not self._frames:
            self.frame("")
        ending = self._frames[self.rest]["text"]
        return {
            "alt": self.alt if ending in self.alt else f"{self.alt} {ending}.",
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
            "room": None if self.room is None else _whole(self.room),
            "ghost": self._ghost,
            "follows": self.follows,
            "handle": self.handle and {"at": self.handle[0], "name": self.handle[1]},
            "closeUp": self.close_up,
            "profiles": list(self._profiles.values()),
            "order": self.order,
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


def box_of(x: Sequence[float], y: Sequence[float], z: Sequence[float]) -> list[tuple[float, ...]]:
    """The corners of a box, as a scene's `room`."""
    return list(product(x, y, z))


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
