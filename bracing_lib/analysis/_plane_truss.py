"""A first-order plane truss with tension-only members.

Method: the direct stiffness method. A tension-only member that shortens is slack, and one that
lengthens again comes back, so the solve repeats until no member changes its state.

A slack member keeps a billionth of its stiffness. That fixes the position of a panel in which
both rods are slack (its forces are well defined, its play is not) and changes no force by more
than rounding. If a slack member is needed to carry load, the equilibrium check fails.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bracing_lib._inputs.caching import cached_by_value
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError, InstabilityError
from bracing_lib.analysis._banded import Band, Ints, factorise, peak, substitute

_SLACK_STIFFNESS = 1e-9
_PLAIN_STEPS = 6


@dataclass(frozen=True, eq=False)
class TrussResult:
    """A solved plane truss, in N and mm."""

    forces: Floats  # one for each member; tension positive, exactly 0 when slack
    displacements: Floats  # (nodes, 2)
    reactions: Floats  # (nodes, 2); 0 in free directions


@cached_by_value(32)  # a slider changes the sizes, seldom which node is joined to which
def _numbering(ends: Ints, free: NDArray[np.bool_]) -> tuple[Ints, Band]:
    """The four displacements at each member's ends, and their places in the matrix."""
    if not ends.size or ends.min() < 0 or 2 * ends.max() >= free.size:
        raise InputError(f"members must join nodes numbered 0 to {free.size // 2 - 1}")
    if not free.any():
        raise InputError("every direction is held, so there is nothing to solve")
    dofs = (2 * ends[:, :, None] + np.arange(2)).reshape(-1, 4)
    equations = np.where(free, free.cumsum() - 1, -1)[dofs]
    return dofs, Band(equations.repeat(4), equations.repeat(4, axis=0).ravel(), int(free.sum()))


class PlaneTruss:
    """Pin-jointed bars in a plane. Number neighbouring nodes closely for speed.

    Args:
        nodes: the (x, y) of each node, in mm.
        members: the first node and the second node of each member.
        EA: the axial stiffness in N, for each member or for all.
        held: for each node, whether it is held along x and along y.
        tension_only: for each member or for all, whether it goes slack in compression.
    """

    def __init__(
        self,
        nodes: ArrayLike,
        members: ArrayLike,
        EA: ArrayLike,
        held: ArrayLike,
        tension_only: ArrayLike = False,
    ) -> None:
        try:
            points = np.asarray(nodes, dtype=float).reshape(-1, 2)
            ends = np.asarray(members, dtype=np.intp).reshape(-1, 2)
            self._free = ~np.asarray(held, dtype=bool).reshape(points.size)
            stiffness = np.full(len(ends), EA, dtype=float)
            self._rods = np.full(len(ends), tension_only, dtype=bool)
        except (TypeError, ValueError) as error:
            raise InputError(f"nodes, members, EA and held do not fit together: {error}") from None
        self._dofs, self._band = _numbering(ends, self._free)
        axes = points.take(ends[:, 1], axis=0) - points.take(ends[:, 0], axis=0)
        lengths = np.hypot(axes[:, 0], axes[:, 1])
        good = (lengths > 0) & (stiffness > 0) & np.isfinite(lengths * stiffness)
        if not good.all():
            i = good.argmin()
            raise InputError(
                f"member {i} has length {lengths[i]:g} and EA = {stiffness[i]:g}; "
                "both must be finite and greater than zero"
            )
        self._k = stiffness / lengths
        axes /= lengths[:, None]
        # elongation of a member = its row of `_cosines` · the displacements at its `_dofs`
        self._cosines = np.concatenate([-axes, axes], axis=1)
        products = self._cosines[:, :, None] * self._cosines[:, None, :]
        self._entries = products.ravel()[self._band.kept]
        self._owners = self._band.kept // 16
        self._all_taut = self._factor(self._k, least_pivot=1e-11)

    def solve(self, loads: ArrayLike) -> TrussResult:
        """Forces and displacements under `loads`, an (F_x, F_y) for each node, in N."""
        applied = np.asarray(loads, dtype=float).ravel()
        if applied.size != self._free.size or not np.isfinite(applied).all():
            raise InputError(f"loads must be {self._free.size // 2} pairs of finite numbers")
        u, taut = self._settle(applied[self._free])
        forces = np.where(taut, self._k * self._elongations(u), 0.0)
        forces[self._rods & (forces < 0)] = 0.0
        unbalanced = self._nodal_forces(forces) - applied
        if peak(unbalanced * self._free) > 1e-4 * max(peak(applied), 1e-2 * peak(forces)):
            raise self._mechanism(int(np.abs(u).argmax()), " once its slack rods are left out")
        return TrussResult(forces, u.reshape(-1, 2), (unbalanced * ~self._free).reshape(-1, 2))

    def _settle(self, loads: Floats) -> tuple[Floats, NDArray[np.bool_]]:
        """The displacements, and which members are taut."""
        taut = np.ones(len(self._k), dtype=bool)
        factor, u = self._all_taut, np.zeros(self._free.size)
        negligible = 1e-10 * peak(loads)
        for step in range(200):
            trial = np.zeros(self._free.size)
            trial[self._free] = substitute(factor, loads)
            forces = self._k * self._elongations(trial)
            wrong = self._rods & (taut != (forces > 0))
            if peak(forces * wrong) <= negligible:
                # One more solve removes the little that the slack members carried.
                left = loads - self._nodal_forces(forces * taut)[self._free]
                trial[self._free] += substitute(factor, left)
                return trial, taut
            if step < _PLAIN_STEPS:
                u, taut = trial, taut ^ wrong
            else:
                u = self._descend(u, trial - u, loads)
                taut = ~self._rods | (self._elongations(u) > 0)
            factor = self._factor(np.where(taut, self._k, _SLACK_STIFFNESS * self._k))
        raise InstabilityError("The rods keep changing between slack and taut; no state fits.")

    def _descend(self, u: Floats, step: Floats, loads: Floats) -> Floats:
        """Go along `step` only while the energy falls, so that the states cannot cycle."""
        start, rate = self._elongations(u), self._elongations(step)
        work, low, high = loads @ step[self._free], 0.0, 1.0
        for _ in range(60):
            middle = (low + high) / 2
            e = start + middle * rate
            forces = self._k * np.where(self._rods & (e < 0), _SLACK_STIFFNESS * e, e)
            low, high = (middle, high) if forces @ rate < work else (low, middle)
        return u + high * step

    def _factor(self, k: Floats, least_pivot: float = 0.0) -> Floats:
        factor, weak = factorise(self._band.assemble(self._entries * k[self._owners]), least_pivot)
        if weak is not None:
            raise self._mechanism(int(np.flatnonzero(self._free)[weak]))
        return factor

    def _elongations(self, u: Floats) -> Floats:
        return np.vecdot(self._cosines, u[self._dofs])

    def _nodal_forces(self, forces: Floats) -> Floats:
        pulls = (self._cosines * forces[:, None]).ravel()
        return np.bincount(self._dofs.ravel(), pulls, self._free.size).astype(float, copy=False)

    @staticmethod
    def _mechanism(dof: int, when: str = "") -> InstabilityError:
        return InstabilityError(
            f"The truss is a mechanism{when}: node {dof // 2} moves freely along {'xy'[dof % 2]}."
        )
