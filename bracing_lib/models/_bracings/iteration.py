"""The iteration of EN 1993-1-1, 5.3.3(2): a load bends the bracing, and the bend adds to the load."""

from collections.abc import Callable
from dataclasses import dataclass

MOST_STEPS = 60
_TOLERANCE = 1e-9


@dataclass(frozen=True)
class Step:
    """One round of the iteration.

    Attributes:
        delta_q: the bracing's deflection under the wind and the last round's q_d, in mm.
        q_d: the stabilising load that follows from it, in N/mm.
    """

    delta_q: float
    q_d: float


NextStep = Callable[[float], Step]  # from one round's q_d to the next round


def first_steps(next_step: NextStep, count: int) -> list[Step]:
    """The first round has no q_d yet, so its deflection is from the wind alone."""
    steps = [next_step(0.0)]
    while len(steps) < count:
        steps.append(next_step(steps[-1].q_d))
    return steps


def steps_until_settled(next_step: NextStep) -> list[Step]:
    """Go round until q_d stops changing. If that takes too long, jump to where it is heading."""
    steps = [next_step(0.0)]
    for _ in range(MOST_STEPS):
        before = steps[-1].q_d
        steps.append(next_step(before))
        if abs(steps[-1].q_d - before) <= _TOLERANCE * steps[-1].q_d:
            return steps
    return [*steps, next_step(_limit(next_step, steps[-1].q_d))]


def _limit(next_step: NextStep, too_low: float) -> float:
    """The q_d that a round gives back unchanged, by bisection. A round raises any q_d below it."""

    def is_too_low(q_d: float) -> bool:
        return next_step(q_d).q_d > q_d

    too_high = 2 * too_low
    while is_too_low(too_high):
        too_high *= 2
    while too_high - too_low > _TOLERANCE * too_high / 100:
        middle = (too_low + too_high) / 2
        if is_too_low(middle):
            too_low = middle
        else:
            too_high = middle
    return too_high
