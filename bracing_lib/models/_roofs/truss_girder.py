"""One roof truss: its forces, and how it leans when its top chord is bowed.

x runs along the span, y along the hall and z up. Arrays over nodes have `panels + 1` values.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InstabilityError, bad_value
from bracing_lib.analysis import Collapse, PlaneTruss
from bracing_lib.eurocode import E
from bracing_lib.models._roofs.failure import diagnose, reworded
from bracing_lib.models._roofs.steelwork import Bar, GirderIndices, Steelwork, TrussParts
from bracing_lib.sections import section

_CHORDS = ("IPE", "HEA", "HEB", "CHS", "SHS", "RHS", "T", "2L")


@dataclass(frozen=True, eq=False)
class GirderResult:
    """A single truss that is held sideways. Reactions are the supports' forces along y."""

    sway: Floats  # of the inner bottom nodes
    top_reactions: Floats
    bottom_reactions: Floats
    bottom_bending: Floats  # largest stress from sideways bending in each panel


class _PinJointed(NamedTuple):
    """A truss in its own plane, with a load of 1 on each inner top node. The top chord comes first."""

    nodes: Floats
    members: np.ndarray
    unit_forces: Floats


@dataclass(frozen=True)
class TrussGirder:
    """A duo-pitch truss with a level bottom chord, hung from the ends of its top chord.

    There is a post at each inner node, and both webs start with a diagonal that falls from the
    support. Chords are continuous, with their webs upright; the rest is pin-ended.

    Args:
        span: in mm.
        panels: how many spaces there are between the top nodes; an even number.
        h_eaves: the truss's depth at its ends, in mm.
        h_ridge: its depth in the middle, in mm.
        web: "pratt", whose diagonals all fall towards the middle, or "warren", where they zigzag.
        top_chord: a section's name, such as "HEA 120".
        bottom_chord: the same.
        A_web: the area of each post and diagonal, in mm².

    Example:
        The largest compression in the top chord, with 24.48 kN on each node:

        >>> from bracing_lib import units as u
        >>> from bracing_lib.models import TrussGirder
        >>> truss = TrussGirder(24 * u.m, 8, 1.8 * u.m, 2.4 * u.m, "pratt", "HEA 120", "HEA 120", 1200)
        >>> round(truss.top_compression(24.48 * u.kN).max() / u.kN)
        245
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
            raise bad_value("panels", str(self.panels), "it must be even, to put a node at the ridge")
        check.between(self.h_eaves, self.h_eaves + self.span / 2, h_ridge=self.h_ridge)
        check.choice(("pratt", "warren"), web=self.web)
        check.area(least=50, A_web=self.A_web)
        for key in ("top_chord", "bottom_chord"):
            if section(getattr(self, key)).family not in _CHORDS:
                raise bad_value(
                    key,
                    repr(getattr(self, key)),
                    "use an I-section, a hollow section, a tee or a pair of angles",
                )

    @property
    def stations(self) -> Floats:
        """x of each node."""
        return np.arange(self.panels + 1.0, dtype=np.float64) * self.span / self.panels

    @property
    def depths(self) -> Floats:
        """From the bottom chord up to each top node."""
        return self.h_ridge - (self.h_ridge - self.h_eaves) * np.abs(2 * self.stations / self.span - 1)

    @property
    def diagonal_ends(self) -> list[tuple[int, int]]:
        """The top node and the bottom node of each panel's diagonal."""
        left_half = []
        for i in range(self.panels // 2):
            falls = self.web == "pratt" or i % 2 == 0
            left_half.append((i, i + 1) if falls else (i + 1, i))
        right_half = [(self.panels - top, self.panels - bottom) for top, bottom in reversed(left_half)]
        return left_half + right_half

    def sine_bow(self, e_0: float) -> Floats:
        """Sideways offsets of the nodes, for half a sine wave that is e_0 mm high."""
        check.between(-self.span / 20, self.span / 20, e_0=e_0)
        return e_0 * np.sin(np.pi * self.stations / self.span)

    def kink(self, offset: float) -> Floats:
        """Sideways offsets of the nodes, for two straight halves that meet `offset` mm out of line."""
        check.between(-self.span / 20, self.span / 20, kink=offset)
        return offset * (1 - np.abs(2 * self.stations / self.span - 1))

    @cached_property
    def _pin_jointed(self) -> _PinJointed:
        n, x = self.panels, self.stations
        top_nodes = np.column_stack([x, self.depths])
        inner_bottom_nodes = np.column_stack([x, np.zeros(n + 1)])[1:-1]
        nodes = np.vstack([top_nodes, inner_bottom_nodes])  # so bottom node i has the number n + i

        top_chord = [(i, i + 1) for i in range(n)]
        bottom_chord = [(n + i, n + i + 1) for i in range(1, n - 1)]
        posts = [(i, n + i) for i in range(1, n)]
        diagonals = [(top, n + bottom) for top, bottom in self.diagonal_ends]
        members = np.array(top_chord + bottom_chord + posts + diagonals)

        held = np.zeros(nodes.shape, dtype=bool)
        held[0] = True  # a pin
        held[n, 1] = True  # a roller
        loads = np.zeros(nodes.shape)
        loads[1:n, 1] = -1
        return _PinJointed(nodes, members, PlaneTruss(nodes, members, E, held).solve(loads).forces)

    def top_compression(self, P: float) -> Floats:
        """The compression in each panel of the top chord, with P on each inner top node, in N."""
        check.finite(P=P)
        return -P * self._pin_jointed.unit_forces[: self.panels]

    def equivalent_loads(self, P: float, top: ArrayLike, bottom: ArrayLike) -> tuple[Floats, Floats]:
        """Loads along y on a perfect truss that stand for the offsets of its top and bottom nodes.

        Each bar pulls on its nodes with its force times its slope out of the plane: formula (5)
        of Gremza and Zamorowski (2021). Returns the loads on the top nodes, and on the bottom nodes.

        Args:
            P: the load on each inner top node, in N.
            top: how far each top node is out of the plane, in mm.
            bottom: the same for each bottom node.
        """
        check.finite(P=P)
        n = self.panels
        y = np.append(check.numbers("top", top, n + 1), check.numbers("bottom", bottom, n + 1)[1:-1])
        nodes, members, unit_forces = self._pin_jointed
        start, end = members.T
        lengths = np.linalg.norm(nodes[end] - nodes[start], axis=1)
        pull = P * unit_forces * (y[end] - y[start]) / lengths
        loads = np.zeros(len(nodes))
        np.add.at(loads, start, pull)
        np.add.at(loads, end, -pull)
        return loads[: n + 1], np.pad(loads[n + 1 :], 1)

    def sway(self, P: float, e_0: float, held_at: Sequence[int], to_columns: bool) -> Floats:
        """Second-order sideways displacements of the inner bottom nodes, in mm, positive as the bow.

        The top nodes are held on a sine bow of e_0 mm. The other arguments are as in `analyse`.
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
        """The truss by itself, with all its top nodes held sideways.

        Args:
            P: the load on each inner top node, in N; negative for uplift.
            held_at: the bottom nodes that are held sideways too, counted from 0 at the eaves.
            to_columns: the bottom chord runs on to the columns, which hold its ends.
            top: how far each top node is out of the plane, in mm.
            bottom: the same for each bottom node.
            loads: sideways forces on the top nodes and on the bottom nodes, in N.
            order: 1 or 2, as in `SpaceFrame.solve`.
            warn: as in `SpaceFrame.solve`.
        """
        check.flag(to_columns=to_columns)
        first = 0 if to_columns else 1
        held_at = check.whole_numbers(first, self.panels - first, "held_at", held_at)
        check_it_cannot_swing(held_at, to_columns, order)

        model = Steelwork()
        truss = LoadedTruss(self, P, to_columns, top, bottom, loads).add_to(model)
        for i in held_at:
            model.hold(truss.bottom_nodes[i], "y")
        for node in truss.top_nodes:
            model.hold(node, "y")
        try:
            result = model.solve(order, warn)
        except Collapse as error:
            raise reworded(error, diagnose(error, [truss], len(held_at), uplift=P < 0)) from None

        bottom_reactions = np.zeros(self.panels + 1)
        for i, node in truss.bottom_nodes.items():
            bottom_reactions[i] = result.reactions[node, 1]
        inner_nodes = [truss.bottom_nodes[i] for i in range(1, self.panels)]
        return GirderResult(
            sway=result.displacements[inner_nodes, 1],
            top_reactions=result.reactions[truss.top_nodes, 1],
            bottom_reactions=bottom_reactions,
            bottom_bending=model.bottom_bending(result, truss),
        )


def check_it_cannot_swing(held_at: Sequence[int], to_columns: bool, order: int) -> None:
    if order == 1 and not to_columns and len(set(held_at)) < 2:
        raise InstabilityError(
            "In a first-order analysis, a bottom chord that stops short of the columns swings "
            "freely unless two of its nodes are held. Use a second-order analysis."
        )


def truss_parts(girder: TrussGirder, web_section: str = "") -> TrussParts:
    web = Bar("web", web_section, girder.A_web)
    return TrussParts(girder.top_chord, girder.bottom_chord, web, girder.diagonal_ends)


class LoadedTruss:
    """A truss on a pin and a roller, with the arguments of `SpatialRoof.analyse`."""

    def __init__(
        self,
        girder: TrussGirder,
        P: float,
        to_columns: bool,
        top: ArrayLike | None,
        bottom: ArrayLike | None,
        loads: tuple[ArrayLike, ArrayLike] | None,
        I_web: float = 0.0,
        alternate: bool = True,
    ) -> None:
        check.finite(P=P)
        self.girder, self.P, self.to_columns = girder, P, to_columns
        self.parts = truss_parts(girder)._replace(I_web=I_web, alternate=alternate)
        self.top_offsets, self.bottom_offsets = self._at_nodes("top", top), self._at_nodes("bottom", bottom)
        on_top, on_bottom = (None, None) if loads is None else loads
        self.top_loads, self.bottom_loads = self._at_nodes("top", on_top), self._at_nodes("bottom", on_bottom)

    def _at_nodes(self, name: str, values: ArrayLike | None) -> list[float]:
        nodes = self.girder.panels + 1
        return [0.0] * nodes if values is None else check.numbers(name, values, nodes).tolist()

    def add_to(self, model: Steelwork, y: float = 0.0, which: str = "") -> GirderIndices:
        """Stand it at y. `which` ends the names of its nodes, as in " of truss 2"."""
        n, x, z = self.girder.panels, self.girder.stations.tolist(), self.girder.depths.tolist()
        top = [
            model.add_node(x[i], y + self.top_offsets[i], z[i], f"top node {i}{which}") for i in range(n + 1)
        ]
        low = {
            i: model.add_node(x[i], y + self.bottom_offsets[i], 0, f"bottom node {i}{which}")
            for i in (range(n + 1) if self.to_columns else range(1, n))
        }
        truss = model.truss(self.parts, top, low, pushed=range(n) if self.P < 0 else ())

        model.hold(top[0], "x")
        for end in (0, n):
            model.hold(top[end], "z rx")
            if self.to_columns:
                model.hold(low[end], "y z rx")  # the column holds the chord but lets it slide
        for i, node in enumerate(top):
            model.load(node, y=self.top_loads[i], z=-self.P if 0 < i < n else 0.0)
        for i, node in low.items():
            model.load(node, y=self.bottom_loads[i])
        return truss
