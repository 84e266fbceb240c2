"""Raise the load on a frame until it is all there, or until the frame gives way."""

from contextlib import suppress
from typing import NamedTuple

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import ConvergenceError
from bracing_lib.analysis._critical import critical
from bracing_lib.analysis._elements import Elements
from bracing_lib.analysis._equations import Equations, Stalled, State, Unstable, largest
from bracing_lib.analysis._equilibrium import find_equilibrium

VALID_ROTATION, MAX_ROTATION = 0.1, 0.5
_SHORTEST_STEP = 1 / 128


class Limit(NamedTuple):
    """Where a frame gives way."""

    reason: str
    share: float  # of the load, at the last state that is stable and within the limit
    state: State | None
    mode: Floats


def largest_rotation(u: Floats, groups: tuple[Elements, ...]) -> float:
    """Each element's root-mean-square slope is √(u·G·u / L)."""
    largest_square = 0.0
    for group in groups:
        at_ends = u[group.dofs]
        squares = np.vecdot(at_ends, (group.G @ at_ends[:, :, None])[:, :, 0]) / group.length
        largest_square = max(largest_square, squares.max(initial=0))
    return float(np.sqrt(largest_square))


def load_up(equations: Equations, loads: Floats, second_order: bool) -> State | Limit:
    """The frame under the whole load, or else where it stops being stable with small rotations.

    A frame may hang on in a bent shape long after it has buckled, which is of no use to anyone.
    Raises ConvergenceError if there is neither an equilibrium nor a sign of instability.
    """
    stable: dict[float, State | None] = {0.0: None}
    failure = _raise_load(equations, loads, second_order, stable, MAX_ROTATION)
    if failure is None:
        assert stable[1.0]
        return stable[1.0]
    small = {
        share: state
        for share, state in stable.items()
        if not state or largest_rotation(state.u, equations.groups) <= VALID_ROTATION
    }
    if len(small) < len(stable):
        with suppress(ConvergenceError):  # this only narrows down a failure that is already shown
            _raise_load(equations, loads, second_order, small, VALID_ROTATION, min(stable.keys() - small))
    share = max(small)
    mode = _mode(equations, loads, small[share], failure) if second_order else failure.shape
    return Limit(failure.reason, share, small[share], mode / abs(mode[largest(mode)]))


def _raise_load(
    equations: Equations,
    loads: Floats,
    second_order: bool,
    stable: dict[float, State | None],
    rotation: float,
    goal: float = 1.0,
) -> Unstable | None:
    """Add states to `stable`, by share of the load. Returns the first failure if `goal` is not reached.

    One long step can overshoot, so a step that fails is tried again at half the length.
    Only the shortest step counts as evidence: if that one stalls, the frame could not be solved.
    """
    share, first_failure = max(stable), None
    step = goal - share
    while share < goal:
        target = min(share + step, goal)
        is_last_try = target - share <= _SHORTEST_STEP or not second_order
        try:
            state = find_equilibrium(equations, target * loads, second_order, stable[share])
            if largest_rotation(state.u, equations.groups) > rotation:
                turns = f"turns by more than {rotation} rad"
                raise Unstable(f"is unstable or nearly a mechanism, and {turns}", state.u)
        except Unstable as failure:
            first_failure = first_failure or failure
            if is_last_try:
                return first_failure
        except Stalled:
            if is_last_try:
                raise ConvergenceError(
                    f"The frame could not be solved beyond {min(100 * share, 99):.0f} % of the load: the "
                    "iteration did not converge. That does not show it to be unstable, or to be safe."
                ) from None
        else:
            share, stable[target] = target, state
            continue
        step = (target - share) / 2
    return None


def _mode(equations: Equations, loads: Floats, state: State | None, failure: Unstable) -> Floats:
    """How the whole frame gives way; a failed equation shows only a part of that."""
    with suppress(Unstable):
        start = state or equations.first_guess(loads)
        factor, mode = critical(equations, start, second_order=bool(state), steadied=not state)
        if factor < 2:
            return mode if mode @ start.u >= 0 else -mode  # the way that it was already going
    return state.u if state else failure.shape
