"""A roof in three dimensions: trusses, purlins, transverse bracings and vertical bracings."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from math import dist

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError
from bracing_lib.analysis import Collapse, FrameResult, SpaceFrame
from bracing_lib.models._roofs.failure import Built, explain
from bracing_lib.models._roofs.truss_girder import TrussGirder
from bracing_lib.sections import section

_MAX_PANELS_IN_ALL = 4000  # 500 trusses of 8 panels
_DIAGONAL_BOW = 1 / 250  # EN 1993-1-1, Table 5.1, curve b


@dataclass(frozen=True, eq=False)
class RoofResult:
    """Forces, tension positive. Rows are trusses, bays or bracings, in order along the hall."""

    top: Floats  # (trusses, panels)
    bottom: Floats  # (trusses, panels); 0 where there is no chord
    web: Floats  # (trusses, panels): the diagonals of the trusses
    posts: Floats  # (trusses, panels - 1)
    purlins: Floats  # (trusses - 1, panels + 1)
    diagonals: Floats  # (braced bays, crosses, 2), as in RoofBracing
    vertical: Floats  # (K-bracings, 4): the two halves of the strut, then the two diagonals
    bottom_bending: Floats  # (trusses, panels): largest stress from sideways bending
    u_top: Floats  # (trusses, panels + 1): displacements along the hall
    u_bottom: Floats  # (trusses, panels - 1)
    frame: FrameResult
    _trusses: tuple[Built, ...]
    _model: SpaceFrame


@dataclass(frozen=True)
class SpatialRoof:
    """Equal trusses, joined by pin-ended purlins at every top node.

    braced: the bays with a transverse bracing, from 0. Each X spans `cross` panels;
    a purlin that it passes holds its bars against buckling, and passes no force to them.
    vertical: the nodes with a vertical bracing: a K in each braced bay, a tie in the others.
    A_diagonal: an effective area for the roof diagonals, in place of their section's.
    Each truss has a pin and a roller. The eaves are held along the hall at the far truss of each braced bay.
    """

    girder: TrussGirder
    trusses: int
    bay: float
    purlin: str
    diagonal: str
    tension_only: bool = True
    braced: Sequence[int] = (0,)
    cross: int = 1
    vertical: Sequence[int] = ()
    vertical_bar: str = "2L 60x60x6"
    to_columns: bool = True
    A_diagonal: float | None = None

    def __post_init__(self) -> None:
        check.instance(TrussGirder, girder=self.girder)
        check.flag(tension_only=self.tension_only, to_columns=self.to_columns)
        n = self.girder.panels
        check.count(2, _MAX_PANELS_IN_ALL // n, trusses=self.trusses)
        check.length(bay=self.bay)
        if self.A_diagonal is not None:
            check.positive(A_diagonal=self.A_diagonal)
        check.choice([size for size in range(1, n) if n // 2 % size == 0], cross=self.cross)
        for name in (self.purlin, self.diagonal, self.vertical_bar):
            section(name)
        for name, low, high in (("braced", 0, self.trusses - 2), ("vertical", 1, n - 1)):
            object.__setattr__(self, name, check.whole_numbers(low, high, name, getattr(self, name)))
        if not self.braced:
            raise InputError("braced is empty; at least one bay needs a transverse bracing")

    def analyse(
        self,
        P: float,
        top: ArrayLike | None = None,
        bottom: ArrayLike | None = None,
        loads: tuple[ArrayLike, ArrayLike] | None = None,
        wind: ArrayLike | None = None,
        order: int = 2,
        I_web: float = 0.0,
        warn: bool = True,
        alternate: bool = True,
    ) -> RoofResult:
        """P on each inner top node, with the same offsets and the same `loads` in every truss.

        `top` and `bottom` are offsets of the nodes along the hall, and `loads` are forces along
        it on the top and bottom nodes. `wind` acts on the first truss's top nodes only.
        Giving the posts' I_web adds local bows: L/200 in the top chords and posts, and L/250 in
        roof diagonals that can push. A top chord is bowed about its weak axis. Its bows
        `alternate` from panel to panel, as it would buckle; if False, they all point one way.
        """
        check.not_negative(I_web=I_web)
        check.flag(alternate=alternate)
        self.girder._check_held(self.vertical, self.to_columns, order)
        frame, girder, n = SpaceFrame(), self.girder, self.girder.panels
        offsets = girder._offsets(top, bottom)
        build = partial(girder._build, frame, P, self.to_columns, offsets, loads, I_web, alternate)
        built = tuple(build(y=t * self.bay, name=f" of truss {t}") for t in range(self.trusses))
        if wind is not None:
            for node, force in zip(built[0].top_nodes, check.numbers("wind", wind, n + 1).tolist()):
                frame.load(node, y=force)
        A_purlin = section(self.purlin).A
        purlins = [
            [frame.add_bar(a, b, A_purlin) for a, b in zip(near.top_nodes, far.top_nodes)]
            for near, far in pairwise(built)
        ]
        crosses = [self._add_crosses(frame, built[bay], built[bay + 1], bool(I_web)) for bay in self.braced]
        ks = self._add_vertical(frame, built)

        try:
            result = frame.solve(order, warn)
        except Collapse as error:
            raise explain(error, built, len(self.vertical), uplift=P < 0) from None
        N, along_hall = result.forces, result.displacements[:, 1]
        bottom_members = np.array([list(t.bottom.values()) for t in built], dtype=int)
        bottom_forces = np.zeros((self.trusses, n))
        bottom_forces[:, list(built[0].bottom)] = N[bottom_members]
        return RoofResult(
            top=N[[t.top for t in built]],
            bottom=bottom_forces,
            web=N[[t.diagonals for t in built]],
            posts=N[[t.posts for t in built]],
            purlins=N[purlins],
            diagonals=N[crosses].reshape(len(crosses), -1, 2),
            vertical=N[ks].reshape(-1, 4),
            bottom_bending=np.array([girder._bending(result, t) for t in built]),
            u_top=along_hall[[t.top_nodes for t in built]],
            u_bottom=along_hall[[[t.bottom_nodes[i] for i in range(1, n)] for t in built]],
            frame=result,
            _trusses=built,
            _model=frame,
        )

    def _add_crosses(self, frame: SpaceFrame, near: Built, far: Built, bowed: bool) -> list[int]:
        bar, members = section(self.diagonal), []
        A = self.A_diagonal or bar.A
        I = bar.I_min * self.cross**2  # it buckles in one half wave for each panel that it crosses
        for i in range(0, self.girder.panels, self.cross):
            for a, b in ((i, i + self.cross), (i + self.cross, i)):
                ends = near.top_nodes[a], far.top_nodes[b]
                length = dist(*(frame._points[node] for node in ends))
                bow = _DIAGONAL_BOW * length if bowed and not self.tension_only else 0.0
                members.append(frame.add_bar(*ends, A, self.tension_only, bow, I))
        for end in (0, -1):
            frame.hold(far.top_nodes[end], "y")
        return members

    def _add_vertical(self, frame: SpaceFrame, built: tuple[Built, ...]) -> list[int]:
        A, members = section(self.vertical_bar).A, []
        for bay, pair in enumerate(pairwise(built)):
            for i in self.vertical:
                feet = [truss.bottom_nodes[i] for truss in pair]
                if bay not in self.braced:
                    frame.add_bar(feet[0], feet[1], A)
                    continue
                x, y, z = np.mean([frame._points[node] for node in feet], axis=0).tolist()
                middle = frame.add_node(x, y, z, f"the middle of the vertical bracing in bay {bay}")
                frame.hold(middle, "x")  # stands for the bending stiffness of the one-piece strut
                heads = [truss.top_nodes[i] for truss in pair]
                members += [frame.add_bar(middle, node, A) for node in (*feet, *heads)]
        return members
