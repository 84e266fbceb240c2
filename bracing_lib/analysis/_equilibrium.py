"""Newton's method for a space frame's equilibrium, and its critical load factor."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import eigh
from scipy.linalg.blas import dtbsv
from threadpoolctl import ThreadpoolController

from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError
from bracing_lib.analysis._banded import Band, Ints, factorise, peak, substitute
from bracing_lib.analysis._elements import BarLaw, Elements

MAX_BAND = 50_000_000  # entries of the matrix: 400 MB
_SLACK_SHARES = (1e-9, 0.1, 1.0)
_SIGNIFICANT = 0.1  # a share of a force or of a turn; in a snap, both shares are near 1

# On a narrow band, extra threads only wait for each other: up to ten times slower on a busy machine.
one_thread = ThreadpoolController().wrap(limits=1, user_api="blas")


class Unstable(Exception):
    """One attempt at equilibrium has failed: why, and the displacements that nothing resists."""

    def __init__(self, reason: str, shape: Floats) -> None:
        self.reason, self.shape = reason, shape


class State(NamedTuple):
    u: Floats
    N: Floats  # beams, then bars
    unbalanced: Floats  # the reactions, in held directions
    k: Floats  # tangent axial stiffnesses


def _equation_numbers(groups: tuple[Elements, ...], points: Floats, free: NDArray[np.bool_]) -> Ints:
    """Number the nodes so that neighbours are close, which keeps the band narrow."""
    from scipy.sparse import csr_array  # slow to import, and the flat lessons never need it
    from scipy.sparse.csgraph import reverse_cuthill_mckee

    ends = np.vstack([group.dofs[:, [0, -1]] // 6 for group in groups])
    n, both = len(free) // 6, (ends.ravel(), ends[:, ::-1].ravel())
    orders = [reverse_cuthill_mckee(csr_array((np.ones(ends.size), both), (n, n)), True)]
    # A long structure is best taken slice by slice, across x or across y.
    x, y = (points[:, :2] / np.median(np.concatenate([group.length for group in groups]))).T
    orders += [np.lexsort((y, x.round(2))), np.lexsort((x, y.round()))]
    order = min(orders, key=lambda each: np.ptp(each.argsort()[ends], axis=1).max())
    dofs = (6 * order[:, None].astype(np.intp) + np.arange(6)).ravel()
    numbers = np.full(len(free), -1)
    numbers[dofs[free[dofs]]] = np.arange(free.sum())
    return numbers


def largest(u: Floats) -> int:
    """The place of the largest movement; a rotation counts only if nothing shifts."""
    return int((np.abs(u).reshape(-1, 6) * (1, 1, 1, 1e-3, 1e-3, 1e-3)).argmax())


class Equations:
    def __init__(
        self, points: Floats, beams: Elements, bars: Elements, law: BarLaw, free: NDArray[np.bool_]
    ) -> None:
        self.groups, self.law, self.size = (beams, bars), law, len(free)
        self.first_bar, self.k = len(beams.k), np.concatenate([beams.k, bars.k])
        numbers = _equation_numbers(self.groups, points, free)
        self.dofs = np.flatnonzero(free)[np.argsort(numbers[free])]  # of each equation
        # Each end of each element has a place for each of its directions, in one flat list.
        self._a = np.append(beams.a, bars.a)
        self._place_dofs = np.append(beams.dofs, bars.dofs)
        self._owners = np.arange(len(self.k)).repeat(np.repeat([12, 6], [len(beams.k), len(bars.k)]))
        on_beams, on_bars = np.split(np.arange(len(self._a)), [beams.dofs.size])
        rows = np.append(on_beams.repeat(12), on_bars.repeat(6))
        columns = np.append(np.tile(on_beams.reshape(-1, 12), 12), np.tile(on_bars.reshape(-1, 6), 6))
        equations = numbers[self._place_dofs]
        self.band = Band(equations[rows], equations[columns], len(self.dofs))
        if self.band.size * self.band.width > MAX_BAND:
            raise InputError(
                f"The frame is too large: {self.band.size} equations with a band of "
                f"{self.band.width}, above the limit of {MAX_BAND:,} entries"
            )
        G, K, kept = np.append(beams.G, bars.G), np.append(beams.K, bars.K), self.band.kept
        self._entries = rows[kept], columns[kept], G[kept], K[kept]

    def _matrix(self, b: Floats, k: Floats, N: Floats, bending: bool = True) -> Floats:
        """The sum over the elements of k·b·bᵀ + N·G + K."""
        rows, columns, G, K = self._entries
        entries = (k[self._owners] * b)[rows] * b[columns] + N[self._owners][rows] * G
        return self.band.assemble(entries + K if bending else entries)

    def _stretch(self, b: Floats, u: Floats) -> Floats:
        """b·u for each element."""
        return np.bincount(self._owners, b * u[self._place_dofs]).astype(float, copy=False)

    def _step(self, factor: Floats, forces: Floats, b: Floats) -> tuple[Floats, Floats]:
        """The displacements from `forces`, and the elongations that they cause."""
        du = np.zeros(self.size)
        du[self.dofs] = substitute(factor, forces)
        return du, self._stretch(b, du)

    def _turning(self, u: Floats) -> Floats:
        """G·u for each element: how its direction changes as it moves by u."""
        return np.concatenate([(group.G @ u[group.dofs][:, :, None]).ravel() for group in self.groups])

    def _deform(self, u: Floats, second_order: bool) -> tuple[Floats, Floats]:
        """The elongations e, and their rates of change b = de/du."""
        extra = self._turning(u) if second_order else 0.0
        return self._stretch(self._a + extra / 2, u), self._a + extra

    def _resisting(self, u: Floats, N: Floats, b: Floats) -> Floats:
        beams, forces = self.groups[0], N[self._owners] * b
        forces[: beams.dofs.size] += (beams.K @ u[beams.dofs][:, :, None]).ravel()
        return self._at_nodes(forces)

    def _at_nodes(self, forces: Floats) -> Floats:
        """Forces at the elements' ends, added up for each node."""
        return np.bincount(self._place_dofs, forces, self.size).astype(float, copy=False)

    @one_thread
    def solve(self, loads: Floats, second_order: bool, start: State | None = None) -> State:
        """Equilibrium under `loads`, from the unloaded frame or from that of a smaller load."""
        n, rods = self.first_bar, self.law.rods
        # N_G sets the geometric stiffness. Predicting it from the last step, instead of taking
        # it from the current strains, keeps Newton's method steady for slender members.
        if start:
            u, N_G = start.u.copy(), start.N
        else:
            u = np.zeros(self.size)
            N_G = self.first_guess(loads).N if second_order else np.zeros(len(self.k))
        scale, error = max(peak(loads), 1e-300), np.inf
        proven = None  # the slack rods of the last step, if its true tangent was stable
        for step in range(100):
            e, b = self._deform(u, second_order)
            N, k = self.k * e, self.k.copy()
            N[n:], k[n:] = self.law(e[n:])
            unbalanced = self._resisting(u, N, b) - loads
            residual, slack = -unbalanced[self.dofs], rods & (e[n:] < 0)
            shares: tuple[float, ...] = _SLACK_SHARES
            if second_order and not start and not step and (guess := rods & (N_G[n:] <= 0)).any():
                slack, shares = guess, shares[1:]  # nothing has moved yet, so trust the guess in part
            before, error = error, peak(residual) / max(scale, 1e-2 * peak(N))
            balanced = error <= 1e-6
            k[n:][slack] = _SLACK_SHARES[0] * self.law.k[slack]
            # Close to the answer the tangent has stopped changing, so the last factor will do.
            settled = balanced or error < min(1e-3, before / 10)
            if not (settled and proven is not None and (proven == slack).all()):
                # Borrow stiffness from the slack rods, if the step needs it.
                for share in shares:
                    k[n:][slack] = share * self.law.k[slack]
                    tangent = self._matrix(b, k, N_G)
                    factor, weak = factorise(tangent, 0.0 if step else 1e-12)
                    if weak is None or balanced or not slack.any():
                        break
                is_true_tangent = share == _SLACK_SHARES[0] and (step > 0 or start is None)
                proven = slack if weak is None and is_true_tangent else None
                if weak is not None:
                    shape = self._loose_shape(tangent, weak)
                    play = self._play(shape, e[n:], b, slack) if balanced else None
                    if play is None:
                        raise Unstable(self._cause(b, k), shape)
                    u += play * shape  # on a knife edge: let it fall until a rod catches it
                    continue
            if balanced:
                return State(u, N, unbalanced, k)
            du, de = self._step(factor, residual, b)
            t = self._step_length(float(residual @ du[self.dofs]), e[n:], de[n:], N[n:], k[n:])
            if t is None:
                raise Unstable("has nothing to stop it once its slack rods are left out", du)
            if second_order:
                N_after = N + t * k * de
                N_after[n:] = self.law(e[n:] + t * de[n:])[0]
                self._refuse_a_snap(factor, b, t * du, k, N_G, N_after)
                N_G = N_after
            u += t * du
        raise Unstable("finds no equilibrium under this load", u)

    def _refuse_a_snap(
        self, factor: Floats, b: Floats, du: Floats, k: Floats, N_before: Floats, N_after: Floats
    ) -> None:
        """Raise Unstable if the step `du` leaps over states that are not stable.

        A shallow truss is stable before it snaps and after, so the ends of a step can hide the snap.
        What gives it away is a loosely held strut that is squeezed shorter and then lengthens again. So the
        stiffness is tested wherever such a strut is at its shortest.
        """
        b_change = self._turning(du)
        rate, curvature = self._stretch(b, du), self._stretch(b_change, du)
        turns_back = (rate < 0) & (rate + curvature > 0)
        if not turns_back.any():
            return
        shortest_at = np.divide(
            -rate, curvature, out=np.zeros(len(k)), where=turns_back
        )  # a share of the step
        push = -(N_before + shortest_at * (N_after - N_before))
        squeezed = (push > 0) & (-k * rate * shortest_at > _SIGNIFICANT * push)
        if not squeezed.any():
            return
        # A turned strut pushes its ends sideways. How much further would that alone turn it?
        sideways = self._at_nodes((squeezed * push)[self._owners] * b_change)
        further = self._step(factor, sideways[self.dofs], b_change)[1]
        suspects = shortest_at[squeezed & (further > _SIGNIFICANT * curvature)]
        # Struts that are shortest at nearly the same place share one test.
        for share in dict(zip(np.log(suspects) // 0.1, suspects)).values():
            tangent = self._matrix(b + share * b_change, k, N_before + share * (N_after - N_before))
            if factorise(tangent)[1] is not None:
                raise Unstable("snaps through", du)

    def _trace(self, k: Floats) -> Floats:
        """A trace of tension in every element, which steadies parts that only the load stiffens."""
        return 1e-6 * k * np.concatenate([group.length for group in self.groups])

    @cached_property
    def _all_taut(self) -> tuple[Floats, Floats]:
        """The unloaded frame's axial stiffnesses, and the factor of its matrix."""
        k = np.append(self.groups[0].k, self.law(np.zeros(len(self.law.k)))[1])
        tangent = self._matrix(self._a, k, self._trace(k))
        factor, weak = factorise(tangent, 1e-12)
        if weak is not None:
            raise Unstable("is a mechanism", self._loose_shape(tangent, weak))
        return k, factor

    def first_guess(self, loads: Floats) -> State:
        """The first-order answer with every rod taut, which is not quite in equilibrium."""
        (k, factor), n = self._all_taut, self.first_bar
        u, e = self._step(factor, loads[self.dofs], self._a)
        return State(u, np.append((k * e)[:n], self.law(e[n:])[0]), np.zeros(self.size), k)

    def _step_length(self, work: float, e: Floats, de: Floats, N: Floats, k: Floats) -> float | None:
        """How far to go along a step before the bars' changing stiffness makes the energy rise."""
        rest = work - k @ de**2  # the stiffness of everything else, along the step

        def slope(t: float) -> float:
            return float((t * rest + (self.law(e + t * de)[0] - N) @ de) / work - 1)

        low, high, t = (0.0, -1.0), None, 1.0
        for attempt in range(60):
            value = slope(t)
            if abs(value) < 0.2:
                break
            low, high = ((t, value), high) if value < 0 else (low, (t, value))
            if high is None:
                t *= 4
                if t > 1e6:
                    return None
            else:  # false position and bisection in turn
                share = 0.5 if attempt % 2 else low[1] / (low[1] - high[1])
                t = low[0] + share * (high[0] - low[0])
        return t

    def _play(self, shape: Floats, e: Floats, b: Floats, slack: NDArray[np.bool_]) -> float | None:
        """A multiple of `shape` that just tightens a slack rod; None if none would tighten."""
        rates = self._stretch(b, shape)[self.first_bar :]
        catching = slack & (np.abs(rates) > 1e-3 * peak(shape))
        reach = -1.1 * e[catching] / rates[catching]
        return float(reach[np.abs(reach).argmin()]) if catching.any() else None

    def _cause(self, b: Floats, k: Floats) -> str:
        unloaded = factorise(self._matrix(b, k, np.zeros(len(k))), 1e-12)[1]
        return "is loaded past its critical load" if unloaded is None else "is a mechanism"

    def _loose_shape(self, tangent: Floats, weak: int) -> Floats:
        """The shape that the failed equation `weak` has no stiffness against."""
        shape = np.zeros(self.size)
        shape[self.dofs[weak]] = 1.0
        if weak:
            before = np.arange(max(0, weak - self.band.width + 1), weak)
            pull = np.zeros(weak)
            pull[before] = -tangent[weak - before, before]
            shape[self.dofs[:weak]] = substitute(factorise(tangent[:, :weak])[0], pull)
        return shape

    @one_thread
    def critical(self, state: State, second_order: bool, steadied: bool = False) -> tuple[float, Floats]:
        """The lowest factor on the axial forces at which the stiffness vanishes, and its mode.

        A frame that is a mechanism has no stiffness to begin with, and must be `steadied`.
        """
        from scipy.sparse import csr_array
        from scipy.sparse.linalg import LinearOperator, eigsh

        n, width = self.band.size, self.band.width - 1
        softening = self._matrix(self._a, np.zeros(len(self.k)), -state.N, bending=False)
        b = self._deform(state.u, second_order)[1]
        stiffening = self._trace(state.k) if steadied else state.N * second_order
        tangent, mode = self._matrix(b, state.k, stiffening), np.zeros(self.size)
        if state.N.min() >= -1e-9 * peak(state.N) or not softening.any():
            return np.inf, mode

        # With tangent = L·Lᵀ, the mode is L⁻ᵀ times the top eigenvector of L⁻¹·softening·L⁻ᵀ.
        factor, (column, below) = factorise(tangent)[0], np.nonzero(softening.T)
        lower = csr_array((softening[below, column], (column + below, column)), (n, n))
        upper = lower.T

        def action(v: Floats) -> Floats:
            pushed = dtbsv(width, factor, v.ravel(), lower=1, trans=1)
            return dtbsv(width, factor, lower @ pushed + upper @ pushed - softening[0] * pushed, lower=1)

        A, start = LinearOperator((n, n), action, dtype=float), np.random.default_rng(0).normal(size=n)
        values, vectors = eigh(A @ np.eye(n)) if n <= 40 else eigsh(A, 1, which="LA", v0=start, tol=1e-4)
        if values[-1] <= 1e-12:
            return np.inf, mode
        mode[self.dofs] = dtbsv(width, factor, vectors[:, -1], lower=1, trans=1)
        # A second-order tangent has lost one whole load's worth of stiffness already.
        return float(second_order + 1 / values[-1]), mode / mode[largest(mode)]
