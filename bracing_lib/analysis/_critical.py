"""A space frame's critical load factor, and the mode in which it buckles."""

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.analysis._banded import factorise, peak
from bracing_lib.analysis._equations import Equations, State, largest, one_thread


@one_thread
def critical(
    equations: Equations, state: State, second_order: bool, steadied: bool = False
) -> tuple[float, Floats]:
    """The lowest factor on the axial forces at which the stiffness vanishes, and its mode.

    A frame that is a mechanism has no stiffness to begin with, and must be `steadied`.
    """
    never = np.inf, np.zeros(equations.size)
    softening = equations.band.assemble(equations.geometric_entries(-state.N))
    if state.N.min() >= -1e-9 * peak(state.N) or not softening.any():
        return never

    if steadied:
        N = equations.trace_of_tension(state.k)
    else:
        N = state.N if second_order else np.zeros(len(state.N))
    _, b = equations.deform(state.u, second_order)
    tangent = equations.band.assemble(equations.tangent_entries(b, state.k, N))
    ratio, shape = _largest_ratio(softening, tangent)
    if ratio <= 1e-12:
        return never
    mode = equations.spread(shape)
    already_lost = 1.0 if second_order else 0.0  # a second-order tangent has the whole load in it
    return already_lost + 1 / ratio, mode / mode[largest(mode)]


def _largest_ratio(softening: Floats, tangent: Floats) -> tuple[float, Floats]:
    """The largest λ, and its v, with softening·v = λ·tangent·v. Both matrices are in band storage.

    With tangent = L·Lᵀ, v is L⁻ᵀ times the top eigenvector of L⁻¹·softening·L⁻ᵀ.
    """
    from scipy.linalg import eigh  # slow to import, and the flat lessons never need it
    from scipy.linalg.blas import dtbsv
    from scipy.sparse import csr_array
    from scipy.sparse.linalg import LinearOperator, eigsh

    diagonals_below, n = len(tangent) - 1, tangent.shape[1]
    L, _ = factorise(tangent)
    column, below = np.nonzero(softening.T)
    lower = csr_array((softening[below, column], (column + below, column)), (n, n))
    upper, diagonal = lower.T, softening[0]

    def action(v: Floats) -> Floats:
        moved = dtbsv(diagonals_below, L, v.ravel(), lower=1, trans=1)
        return dtbsv(diagonals_below, L, lower @ moved + upper @ moved - diagonal * moved, lower=1)

    operator = LinearOperator((n, n), action, dtype=float)
    if n <= 40:
        values, vectors = eigh(operator @ np.eye(n))
    else:
        start = np.random.default_rng(0).normal(size=n)
        values, vectors = eigsh(operator, 1, which="LA", v0=start, tol=1e-4)
    return float(values[-1]), dtbsv(diagonals_below, L, vectors[:, -1], lower=1, trans=1)
