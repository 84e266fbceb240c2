"""One roof truss: its forces, and how it leans when its top chord is bowed.

x runs along the span, y along the hall and z up. Arrays over nodes have `panels + 1` values.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError, InstabilityError
from bracing_lib.analysis import Collapse, FrameResult, PlaneTruss, SpaceFrame
from bracing_lib.eurocode import E
from bracing_lib.models._roofs.failure import Built, explain
from bracing_lib.sections import Section, section

_LOCAL_BOW = 1 / 200  # EN 1993-1-1, Table 5.1, curve c
_CHORDS = ("IPE", "HEA", "HEB", "CHS", "SHS", "RHS", "T", "2L")


@dataclass(frozen=True, eq=False)
class GirderResult:
    """A single truss that is held sideways. Reactions are the supports' forces along y."""

    sway: Floats  # of the inner bottom nodes
    top_reactions: Floats
    bottom_reactions: Floats
    bottom_bending: Floats  # largest stress from sideways bending in each panel


@dataclass(frozen=True)
class TrussGirder:
    """A duo-pitch truss with a level bottom chord, hung from the ends of its top chord.

    There is a post at each inner node, and both webs start with a diagonal that falls from the
    support. Chords are continuous, named from the catalogue, web upright; the rest is pin-ended.
    """

    span: float
    panels: int
    h_eaves: float
    h_ridge: float
    web: str
    top_chord: str
    bottom_chord: str
    A_web: float

    def __post_init__(self) -> None:
        check.length(span=self.span, h_eaves=self.h_eaves, h_ridge=self.h_ridge)
        check.count(2, 40, panels=self.panels)
        if self.panels % 2:
            raise InputError(f"panels = {self.panels}; it must be even, to put a node at the ridge")
        check.between(self.h_eaves, self.h_eaves + self.span / 2, h_ridge=self.h_ridge)
        check.choice(("pratt", "warren"), web=self.web)
        check.area(least=50, A_web=self.A_web)
        for key in ("top_chord", "bottom_chord"):
            if section(getattr(self, key)).family not in _CHORDS:
                raise InputError(
                    f"{key} = {getattr(self, key)!r}; use an I-section, a hollow section, a tee or a pair of angles"
                )

    @property
    def stations(self) -> Floats:
        """x of each node."""
        return np.arange(self.panels + 1.0, dtype=np.float64) * self.span / self.panels

    @property
    def depths(self) -> Floats:
        return self.h_ridge - (self.h_ridge - self.h_eaves) * np.abs(2 * self.stations / self.span - 1)

    @property
    def diagonal_ends(self) -> list[tuple[int, int]]:
        """The top node and the bottom node of each panel's diagonal."""
        falls = [self.web == "pratt" or i % 2 == 0 for i in range(self.panels // 2)]
        left = [(i, i + 1) if down else (i + 1, i) for i, down in enumerate(falls)]
        return left + [(self.panels - top, self.panels - bottom) for top, bottom in left[::-1]]

    def sine_bow(self, e_0: float) -> Floats:
        check.between(-self.span / 20, self.span / 20, e_0=e_0)
        return e_0 * np.sin(np.pi * self.stations / self.span)

    def kink(self, offset: float) -> Floats:
        """Offsets of a chord made of two straight halves."""
        check.between(-self.span / 20, self.span / 20, kink=offset)
        return offset * (1 - np.abs(2 * self.stations / self.span - 1))

    @cached_property
    def _pin_jointed(self) -> tuple[Floats, np.ndarray, Floats]:
        """Nodes (top, then inner bottom), members (top chord first) and their forces under P = 1."""
        n, x = self.panels, self.stations
        nodes = np.vstack([np.column_stack([x, self.depths]), np.column_stack([x, 0 * x])[1:-1]])
        members = [(i, i + 1) for i in range(n)] + [(n + i, n + i + 1) for i in range(1, n - 1)]
        members += [(i, n + i) for i in range(1, n)] + [(t, n + b) for t, b in self.diagonal_ends]
        held, loads = np.zeros(nodes.shape, dtype=bool), np.zeros(nodes.shape)
        held[0] = held[n, 1] = True
        loads[1:n, 1] = -1
        return nodes, np.array(members), PlaneTruss(nodes, members, E, held).solve(loads).forces

    def top_compression(self, P: float) -> Floats:
        """The compression in each panel of the top chord, with P on each inner top node."""
        check.finite(P=P)
        return -P * self._pin_jointed[2][: self.panels]

    def equivalent_loads(self, P: float, top: ArrayLike, bottom: ArrayLike) -> tuple[Floats, Floats]:
        """Loads along y on a perfect truss that stand for the offsets of its top and bottom nodes.

        Each bar pulls on its nodes with its force times its slope out of the plane: formula (5)
        of Gremza and Zamorowski (2021).
        """
        check.finite(P=P)
        n = self.panels
        y = np.append(check.numbers("top", top, n + 1), check.numbers("bottom", bottom, n + 1)[1:-1])
        nodes, members, N = self._pin_jointed
        start, end = members.T
        pull = P * N * (y[end] - y[start]) / np.hypot(*(nodes[end] - nodes[start]).T)
        loads = np.bincount(start, pull, len(y)) - np.bincount(end, pull, len(y))
        return loads[: n + 1].astype(float), np.pad(loads[n + 1 :], 1).astype(float)

    def sway(self, P: float, e_0: float, held_at: Sequence[int], to_columns: bool) -> Floats:
        """Second-order sideways displacements of the inner bottom nodes, positive as the bow.

        The top nodes are held on a sine bow of e_0, and the bottom nodes in `held_at` in place.
        """
        sway = self.analyse(P, held_at, to_columns, top=self.sine_bow(e_0)).sway
        return sway if e_0 >= 0 else -sway

    def analyse(
        self,
        P: float,
        held_at: Sequence[int],
        to_columns: bool,
        top: ArrayLike | None = None,
        bottom: ArrayLike | None = None,
        loads: tuple[ArrayLike, ArrayLike] | None = None,
        order: int = 2,
        warn: bool = True,
    ) -> GirderResult:
        """The truss with offsets of its `top` and `bottom` nodes, and `loads` along y on both."""
        check.flag(to_columns=to_columns)
        held_at = check.whole_numbers(1 - to_columns, self.panels - 1 + to_columns, "held_at", held_at)
        self._check_held(held_at, to_columns, order)
        frame = SpaceFrame()
        built = self._build(frame, P, to_columns, self._offsets(top, bottom), loads)
        for i in held_at:
            frame.hold(built.bottom_nodes[i], "y")
        for node in built.top_nodes:
            frame.hold(node, "y")
        try:
            result = frame.solve(order, warn)
        except Collapse as error:
            raise explain(error, [built], len(held_at), uplift=P < 0) from None
        below = np.zeros(self.panels + 1)
        below[list(built.bottom_nodes)] = result.reactions[list(built.bottom_nodes.values()), 1]
        inner = [built.bottom_nodes[i] for i in range(1, self.panels)]
        return GirderResult(
            result.displacements[inner, 1],
            result.reactions[built.top_nodes, 1],
            below,
            self._bending(result, built),
        )

    @staticmethod
    def _check_held(held_at: Sequence[int], to_columns: bool, order: int) -> None:
        if order == 1 and not to_columns and len(set(held_at)) < 2:
            raise InstabilityError(
                "In a first-order analysis, a bottom chord that stops short of the columns swings "
                "freely unless two of its nodes are held. Use a second-order analysis."
            )

    def _offsets(self, top: ArrayLike | None, bottom: ArrayLike | None) -> tuple[Floats, Floats]:
        n = self.panels + 1
        return (
            np.zeros(n) if top is None else check.numbers("top", top, n),
            np.zeros(n) if bottom is None else check.numbers("bottom", bottom, n),
        )

    def _bending(self, result: FrameResult, built: Built) -> Floats:
        M_z = np.zeros(self.panels)
        for panel, member in built.bottom.items():
            M_z[panel] = np.abs(result.moments(member)[:, 1]).max()
        return M_z / section(self.bottom_chord).W_el_z

    def _build(
        self,
        frame: SpaceFrame,
        P: float,
        to_columns: bool,
        offsets: tuple[Floats, Floats],
        loads: tuple[ArrayLike, ArrayLike] | None,
        I_web: float = 0.0,
        alternate: bool = True,
        y: float = 0.0,
        name: str = "",
    ) -> Built:
        """Add the loaded truss at y. With I_web, its top chord and posts get local bows."""
        check.finite(P=P)
        n, x, z = self.panels, self.stations.tolist(), self.depths.tolist()
        y_top, y_bottom = ((y + each).tolist() for each in offsets)
        first = 0 if to_columns else 1
        top = [frame.add_node(x[i], y_top[i], z[i], f"top node {i}{name}") for i in range(n + 1)]
        low = {
            i: frame.add_node(x[i], y_bottom[i], 0, f"bottom node {i}{name}")
            for i in range(first, n + 1 - first)
        }

        def chord(s: Section, start: int, end: int, bow: float, parts: int) -> int:
            weak_way = (0.0, 0.0, bow) if s.I_y <= s.I_z else (0.0, bow, 0.0)
            return frame.add_beam(start, end, s.A, s.I_y, s.I_z, s.I_t, weak_way, parts)

        upper, lower = section(self.top_chord), section(self.bottom_chord)
        local_bow = _LOCAL_BOW if I_web else 0.0
        signs = [(-1) ** i if alternate else 1 for i in range(n)]
        top_parts = 4 if local_bow else 2
        bottom_parts = 1 if P >= 0 else 2  # under uplift it can buckle between its nodes
        built = Built(
            top_nodes=top,
            bottom_nodes=low,
            top=[
                chord(upper, top[i], top[i + 1], -local_bow * x[1] * sign, top_parts)
                for i, sign in enumerate(signs)
            ],
            bottom={i: chord(lower, low[i], low[i + 1], 0.0, bottom_parts) for i in range(first, n - first)},
            diagonals=[frame.add_bar(top[t], low[b], self.A_web) for t, b in self.diagonal_ends],
            posts=[
                frame.add_bar(top[i], low[i], self.A_web, bow=local_bow * z[i], I=I_web) for i in range(1, n)
            ],
        )
        frame.hold(top[0], "x")
        for end, inner in ((0, 1), (n, n - 1)):
            frame.hold(top[end], "z rx")
            if to_columns:
                frame.hold(low[end], "y z rx")  # the column holds the chord but lets it slide
            else:
                frame.hold(low[inner], "rx")  # pin-ended bars cannot stop its twist
        on_top, on_bottom = (each.tolist() for each in self._offsets(*(loads or (None, None))))
        for i, node in enumerate(top):
            frame.load(node, y=on_top[i], z=-P if 0 < i < n else 0.0)
        for i, node in low.items():
            frame.load(node, y=on_bottom[i])
        return built
