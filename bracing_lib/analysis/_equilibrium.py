"""Newton's method for a space frame's equilibrium under one load. The symbols are those of `_equations`."""

import numpy as np
from numpy.typing import NDArray

from bracing_lib._inputs.checks import Floats
from bracing_lib.analysis._banded import peak
from bracing_lib.analysis._equations import LEAST_PIVOT, Equations, Stalled, State, Unstable, one_thread
from bracing_lib.analysis._snapping import snaps_through
from bracing_lib.analysis._stiffness import Factorised

_MOST_STEPS = 100
_BALANCED = 1e-6  # the unbalanced force that is accepted, as a share of the largest load
_CREEPING = 0.05  # below this share, an unbalanced force should at least halve in each step
# A slack rod keeps the first share of its stiffness. A step that needs more may borrow the others.
_TRUE_SHARE, *_BORROWED_SHARES = 1e-9, 0.1, 1.0


@one_thread
def find_equilibrium(equations: Equations, loads: Floats, second_order: bool, start: State | None) -> State:
    """From the unloaded frame, or from its state under a smaller load.

    Raises Unstable if the frame shows that there is none, and Stalled if the steps just run out.
    """
    return _Newton(equations, loads, second_order, start).run()


class _Newton:
    def __init__(self, equations: Equations, loads: Floats, second_order: bool, start: State | None) -> None:
        self.equations, self.loads, self.second_order = equations, loads, second_order
        self.bars, self.law = equations.bars, equations.law
        self.from_unloaded = start is None
        self.u = start.u.copy() if start else np.zeros(equations.size)
        # N_G sets the geometric stiffness. Predicting it from the last step, instead of taking
        # it from the current strains, keeps Newton's method steady for slender members.
        if start:
            self.N_G = start.N
        elif second_order:
            self.N_G = equations.first_guess(loads).N
        else:
            self.N_G = np.zeros(len(equations.k))
        self.error = np.inf
        self.slack = np.zeros_like(self.law.rods)
        self.tangent = Factorised()  # for the next step; its slack rods may have borrowed some stiffness
        self.true_tangent: Factorised | None = None  # with none borrowed, if that was tried
        self.proven: NDArray[np.bool_] | None = None  # the slack rods, if their true tangent was stable

    def run(self) -> State:
        for step in range(_MOST_STEPS):
            error_before, slack_before = self.error, self.slack
            self._measure()
            is_creeping = error_before / 2 < self.error < _CREEPING and (self.slack == slack_before).all()
            is_balanced = self.error <= _BALANCED
            # Close to the answer the tangent has stopped changing, so the last one will do.
            is_close = is_balanced or self.error < min(1e-3, error_before / 10)
            if not (is_close and self.proven is not None and (self.proven == self.slack).all()):
                self._renew_tangent(step, is_balanced)
            if not self.tangent.is_stable:
                self._fall_until_caught(is_balanced)
            elif is_balanced:
                return State(self.u, self.N, self.unbalanced, self.k)
            elif not (is_creeping and self._crosses_the_play()):
                self._take_a_step()
        raise Stalled

    def _measure(self) -> None:
        """The forces that go with u, and how far they are from balance."""
        equations = self.equations
        self.e, self.b = equations.deform(self.u, self.second_order)
        self.N, self.k = equations.axial(self.e)
        self.slack = self.law.rods & (self.e[self.bars] < 0)
        self._give_slack_rods(_TRUE_SHARE)
        self.unbalanced = equations.resisting(self.u, self.N, self.b) - self.loads
        scale = max(peak(self.loads), 1e-2 * peak(self.N), 1e-300)
        self.error = peak(self.unbalanced[equations.dofs]) / scale

    def _give_slack_rods(self, share: float) -> None:
        self.k[self.bars][self.slack] = share * self.law.k[self.slack]

    def _renew_tangent(self, step: int, is_balanced: bool) -> None:
        shares = [_TRUE_SHARE, *_BORROWED_SHARES]
        if self.second_order and self.from_unloaded and step == 0:
            likely_slack = self.law.rods & (self.N_G[self.bars] <= 0)
            if likely_slack.any():  # nothing has moved yet, so trust the first guess in part
                self.slack, shares = likely_slack, _BORROWED_SHARES
        self.true_tangent = None
        for share in shares:
            self._give_slack_rods(share)
            self.tangent = self.equations.tangent(self.b, self.k, self.N_G, LEAST_PIVOT if step == 0 else 0.0)
            if share == _TRUE_SHARE:
                self.true_tangent = self.tangent
            if self.tangent.is_stable or is_balanced or not self.slack.any():
                break
        is_true_tangent = share == _TRUE_SHARE and (step > 0 or self.from_unloaded)
        self.proven = self.slack if self.tangent.is_stable and is_true_tangent else None

    def _fall_until_caught(self, is_balanced: bool) -> None:
        """A frame that balances on a knife edge falls until a slack rod tightens. Any other is unstable."""
        shape = self.equations.loose_shape(self.tangent)
        distances = self._distances_to_tighten(shape)
        if not (is_balanced and len(distances)):
            unloaded = self.equations.tangent(self.b, self.k, np.zeros(len(self.k)), LEAST_PIVOT)
            raise Unstable(
                "is loaded past its critical load" if unloaded.is_stable else "is a mechanism", shape
            )
        self.u += distances[np.abs(distances).argmin()] * shape

    def _crosses_the_play(self) -> bool:
        """Move downhill until a slack rod tightens, if only borrowed stiffness holds the frame where it is.

        A panel whose rods are both slack has some play, and compressed chords make the whole of that play
        unstable. Steps with borrowed stiffness would creep across it, a thousandth of a millimetre at a time.
        """
        if self.true_tangent is None or self.true_tangent.is_stable:
            return False
        shape = self.equations.loose_shape(self.true_tangent)
        downhill = shape if self.unbalanced @ shape < 0 else -shape
        distances = self._distances_to_tighten(downhill)
        if not (distances > 0).any():
            return False
        self.u += distances[distances > 0].min() * downhill
        return True

    def _distances_to_tighten(self, shape: Floats) -> Floats:
        """For each slack rod that this shape moves: the multiple of it that makes the rod just taut."""
        rates = self.equations.stretch(self.b, shape)[self.bars]
        moved = self.slack & (np.abs(rates) > 1e-3 * peak(shape))
        return -1.1 * self.e[self.bars][moved] / rates[moved]

    def _take_a_step(self) -> None:
        equations = self.equations
        du = equations.displacements(self.tangent, -self.unbalanced)
        de = equations.stretch(self.b, du)
        t = self._step_length(float(-self.unbalanced @ du), de[self.bars])
        if t is None:
            raise Unstable("has nothing to stop it once its slack rods are left out", du)
        if self.second_order:
            N_after, _ = equations.axial(self.e + t * de)
            if snaps_through(equations, self.tangent, self.b, self.k, t * du, self.N_G, N_after):
                raise Unstable("snaps through", t * du)
            self.N_G = N_after
        self.u += t * du

    def _step_length(self, work: float, de: Floats) -> float | None:
        """How far to go along a step before the bars' changing stiffness makes the energy rise."""
        e, N, k = self.e[self.bars], self.N[self.bars], self.k[self.bars]
        rest = work - k @ de**2  # the stiffness of everything else, along the step

        def slope(t: float) -> float:
            """Of the energy: −1 at the start, and 0 where it is least."""
            N_there, _ = self.law(e + t * de)
            return float((t * rest + (N_there - N) @ de) / work - 1)

        short, short_slope = 0.0, -1.0
        long, long_slope = np.inf, np.inf
        t = 1.0
        for attempt in range(60):
            value = slope(t)
            if abs(value) < 0.2:
                break
            if value < 0:
                short, short_slope = t, value
            else:
                long, long_slope = t, value
            if long == np.inf:
                t *= 4
                if t > 1e6:
                    return None
            else:  # false position and bisection in turn
                share = 0.5 if attempt % 2 else short_slope / (short_slope - long_slope)
                t = short + share * (long - short)
        return t
