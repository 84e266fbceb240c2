"""A space frame's equations: forces and stiffness from displacements. They keep no state of a solve.

u holds six displacements for each point. For each element, e is its elongation, N its axial force,
k its axial stiffness, and b the rates de/du. The beams' pieces come first, and then the bars.
"""

from collections.abc import Callable
from functools import cache, cached_property, wraps
from typing import NamedTuple, ParamSpec, TypeVar

import numpy as np
from numpy.typing import NDArray
from threadpoolctl import ThreadpoolController

from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError
from bracing_lib.analysis._banded import Ints, linalg
from bracing_lib.analysis._elements import BarLaw, Elements
from bracing_lib.analysis._stiffness import Factorised, Stiffness

MAX_BAND = 50_000_000  # entries of the matrix: 400 MB
LEAST_PIVOT = 1e-12  # below this share of its own stiffness, an equation has only rounding left

Given = ParamSpec("Given")
Result = TypeVar("Result")


@cache
def _thread_pools() -> ThreadpoolController:
    linalg()  # the controller finds only the libraries that are loaded
    return ThreadpoolController()


def one_thread(solve: Callable[Given, Result]) -> Callable[Given, Result]:
    """On a narrow band, extra threads only wait for each other: up to ten times slower on a busy machine."""

    @wraps(solve)
    def limited(*args: Given.args, **kwargs: Given.kwargs) -> Result:
        with _thread_pools().limit(limits=1, user_api="blas"):
            return solve(*args, **kwargs)

    return limited


class Unstable(Exception):
    """One attempt at equilibrium has failed: why, and the displacements that nothing resists."""

    def __init__(self, reason: str, shape: Floats) -> None:
        self.reason, self.shape = reason, shape


class Stalled(Exception):
    """One attempt at equilibrium has run out of steps, which tells nothing about the frame."""


class State(NamedTuple):
    u: Floats
    N: Floats  # beams, then bars
    unbalanced: Floats  # the reactions, in held directions
    k: Floats  # tangent axial stiffnesses


def largest(u: Floats) -> int:
    """The place of the largest movement; a rotation counts only if nothing shifts."""
    return int((np.abs(u).reshape(-1, 6) * (1, 1, 1, 1e-3, 1e-3, 1e-3)).argmax())


def _node_order(groups: tuple[Elements, ...], points: Floats) -> Ints:
    """The order of the points that keeps neighbours closest, and so the band narrowest."""
    from scipy.sparse import csr_array  # slow to import, and the flat lessons never need it
    from scipy.sparse.csgraph import reverse_cuthill_mckee

    ends = np.vstack([group.dofs[:, [0, -1]] // 6 for group in groups])
    both_ways = ends.ravel(), ends[:, ::-1].ravel()
    neighbours = csr_array((np.ones(ends.size), both_ways), (len(points), len(points)))
    # A long structure is best taken slice by slice, across x or across y.
    usual_length = np.median(np.concatenate([group.length for group in groups]))
    x, y = (points[:, :2] / usual_length).T
    orders = [
        reverse_cuthill_mckee(neighbours, True),
        np.lexsort((y, x.round(2))),
        np.lexsort((x, y.round())),
    ]

    def widest_gap(order: Ints) -> int:
        place_of = order.argsort()
        return np.ptp(place_of[ends], axis=1).max()

    return min(orders, key=widest_gap).astype(np.intp)


class Equations:
    """Each end of each element has a "slot" for each of its directions: 12 for a beam, and 6 for a bar."""

    def __init__(
        self, points: Floats, beams: Elements, bars: Elements, law: BarLaw, free: NDArray[np.bool_]
    ) -> None:
        self.groups, self.law, self.size = (beams, bars), law, len(free)
        self.bars = slice(len(beams.k), None)  # where they are among the elements
        self.k = np.append(beams.k, bars.k)
        self.b_unloaded = np.append(beams.a, bars.a)

        directions = (6 * _node_order(self.groups, points)[:, None] + np.arange(6)).ravel()
        self.dofs = directions[free[directions]]  # the free direction of each equation
        equation_of = np.full(self.size, -1)
        equation_of[self.dofs] = np.arange(len(self.dofs))

        self._slot_dofs = np.append(beams.dofs, bars.dofs)
        slots_of_each = np.repeat([12, 6], [len(beams.k), len(bars.k)])
        self._slot_owners = np.arange(len(self.k)).repeat(slots_of_each)
        # An element's matrix has an entry for each pair of its slots.
        on_beams, on_bars = np.split(np.arange(len(self._slot_dofs)), [beams.dofs.size])
        rows = np.append(on_beams.repeat(12), on_bars.repeat(6))
        columns = np.append(np.tile(on_beams.reshape(-1, 12), 12), np.tile(on_bars.reshape(-1, 6), 6))
        slot_equations = equation_of[self._slot_dofs]
        self._stiffness = Stiffness(slot_equations[rows], slot_equations[columns], len(self.dofs))
        self.band = self._stiffness.band
        if self.band.size * self.band.width > MAX_BAND:
            raise InputError(
                f"The frame is too large: {self.band.size} equations with a band of "
                f"{self.band.width}, above the limit of {MAX_BAND:,} entries"
            )
        kept = self.band.kept
        self._rows, self._columns = rows[kept], columns[kept]
        self._entry_owners = self._slot_owners[self._rows]
        self._G, self._K = np.append(beams.G, bars.G)[kept], np.append(beams.K, bars.K)[kept]

    def geometric_entries(self, N: Floats) -> Floats:
        """N·G: what axial forces add to the stiffness, or take from it."""
        return N[self._entry_owners] * self._G

    def tangent_entries(self, b: Floats, k: Floats, N: Floats) -> Floats:
        """k·b·bᵀ + N·G + K: stretching, axial forces and bending."""
        stretching = self.times(k, b)[self._rows] * b[self._columns]
        return stretching + self.geometric_entries(N) + self._K

    def tangent(self, b: Floats, k: Floats, N: Floats, least_pivot: float = 0.0) -> Factorised:
        return self._stiffness.factorise(self.tangent_entries(b, k, N), least_pivot)

    def times(self, for_each_element: Floats, b: Floats) -> Floats:
        """Each element's part of b, times that element's number."""
        return for_each_element[self._slot_owners] * b

    def stretch(self, b: Floats, u: Floats) -> Floats:
        """b·u for each element."""
        return np.bincount(self._slot_owners, b * u[self._slot_dofs]).astype(float, copy=False)

    def at_nodes(self, forces: Floats) -> Floats:
        """Forces in the slots, added up for each direction of each point."""
        return np.bincount(self._slot_dofs, forces, self.size).astype(float, copy=False)

    def turning(self, u: Floats) -> Floats:
        """G·u for each element: how its b changes as it moves by u."""
        return np.concatenate([(group.G @ u[group.dofs][:, :, None]).ravel() for group in self.groups])

    def deform(self, u: Floats, second_order: bool) -> tuple[Floats, Floats]:
        """e and b."""
        turning = self.turning(u) if second_order else 0.0
        return self.stretch(self.b_unloaded + turning / 2, u), self.b_unloaded + turning

    def axial(self, e: Floats) -> tuple[Floats, Floats]:
        """N and k. Beams are elastic, and bars follow their law."""
        N, k = self.k * e, self.k.copy()
        N[self.bars], k[self.bars] = self.law(e[self.bars])
        return N, k

    def resisting(self, u: Floats, N: Floats, b: Floats) -> Floats:
        """The forces with which the elements resist, at each point."""
        beams, forces = self.groups[0], self.times(N, b)
        forces[: beams.dofs.size] += (beams.K @ u[beams.dofs][:, :, None]).ravel()
        return self.at_nodes(forces)

    def displacements(self, tangent: Factorised, loads: Floats) -> Floats:
        return self.spread(tangent.displacements(loads[self.dofs]))

    def loose_shape(self, tangent: Factorised) -> Floats:
        assert tangent.loose_shape
        return self.spread(tangent.loose_shape())

    def spread(self, for_each_equation: Floats) -> Floats:
        """The same values for each direction of each point, with 0 where it is held."""
        values = np.zeros(self.size)
        values[self.dofs] = for_each_equation
        return values

    def trace_of_tension(self, k: Floats) -> Floats:
        """A tiny N in every element, which steadies parts that only the load stiffens."""
        return 1e-6 * k * np.concatenate([group.length for group in self.groups])

    @cached_property
    def _all_taut(self) -> tuple[Floats, Factorised]:
        """The unloaded frame's k, and its stiffness."""
        _, k = self.axial(np.zeros(len(self.k)))
        tangent = self.tangent(self.b_unloaded, k, self.trace_of_tension(k), LEAST_PIVOT)
        if not tangent.is_stable:
            raise Unstable("is a mechanism", self.loose_shape(tangent))
        return k, tangent

    def first_guess(self, loads: Floats) -> State:
        """The first-order answer with every rod taut, which is not quite in equilibrium."""
        k, tangent = self._all_taut
        u = self.displacements(tangent, loads)
        N, _ = self.axial(self.stretch(self.b_unloaded, u))
        return State(u, N, np.zeros(self.size), k)
