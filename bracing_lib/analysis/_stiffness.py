"""Solve with a frame's stiffness matrix, or find the shape that it cannot resist."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.analysis._banded import Band, Ints, factorise, substitute

_WIDE_BAND = 200  # from here on, most of the band is zeros, and a sparse solver is quicker


class Factorised(NamedTuple):
    """A matrix that is ready for use. Exactly one of the two functions is given."""

    solve: Callable[[Floats], Floats] | None = None  # from loads to displacements, if it is stable
    loose_shape: Callable[[], Floats] | None = None  # what nothing resists, if it is not

    @property
    def is_stable(self) -> bool:
        return self.solve is not None

    def displacements(self, loads: Floats) -> Floats:
        assert self.solve
        return self.solve(loads)


class Stiffness:
    """Where the elements' entries fall in the matrix. `rows` and `columns` are as for a Band."""

    def __init__(self, rows: Ints, columns: Ints, size: int) -> None:
        self.band = Band(rows, columns, size)
        self._rows, self._columns = rows[self.band.kept], columns[self.band.kept]

    def factorise(self, entries: Floats, least_pivot: float = 0.0) -> Factorised:
        """It is stable if every pivot is positive, and at least `least_pivot` of its own diagonal entry."""
        if self.band.width > _WIDE_BAND and (solve := self._sparse_solver(entries, 100 * least_pivot)):
            return Factorised(solve)
        # The band has the last word on a doubtful matrix, since it also tells where the weakness is.
        matrix = self.band.assemble(entries)
        factor, weak = factorise(matrix, least_pivot)
        if weak is None:
            return Factorised(partial(substitute, factor))
        return Factorised(loose_shape=partial(_loose_shape, matrix, weak))

    @cached_property
    def _pattern(self) -> tuple[Ints, Ints, Ints, Ints]:
        """For the whole symmetric matrix, column by column: which entry is added where, the rows, and the starts."""
        size, below = self.band.size, np.flatnonzero(self._rows > self._columns)
        taken = np.append(np.arange(len(self._rows)), below)
        cells = np.append(self._columns * size + self._rows, self._rows[below] * size + self._columns[below])
        used_cells, places = np.unique(cells, return_inverse=True)
        starts = np.searchsorted(used_cells, size * np.arange(size + 1))
        return taken, places, used_cells % size, starts

    def _sparse_solver(self, entries: Floats, least_pivot: float) -> Callable[[Floats], Floats] | None:
        """None unless the matrix is plainly stable."""
        from scipy.sparse import csc_array  # slow to import, and the flat lessons never need it
        from scipy.sparse.linalg import splu

        taken, places, rows, starts = self._pattern
        matrix = csc_array((np.bincount(places, entries[taken]), rows, starts))
        try:  # with pivots on the diagonal only, as in Cholesky's method
            lu = splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
        except RuntimeError:  # a pivot is exactly zero
            return None
        pivots = lu.U.diagonal()[lu.perm_c]
        is_stable = (lu.perm_r == lu.perm_c).all() and (
            pivots > least_pivot * np.abs(matrix.diagonal())
        ).all()
        return lu.solve if is_stable else None


def _loose_shape(matrix: Floats, weak: int) -> Floats:
    """Equation `weak` has no stiffness left. Move it by 1, and let the equations before it follow."""
    width, size = matrix.shape
    shape = np.zeros(size)
    shape[weak] = 1.0
    if weak:
        before = np.arange(max(0, weak - width + 1), weak)
        pull = np.zeros(weak)
        pull[before] = -matrix[weak - before, before]
        shape[:weak] = substitute(factorise(matrix[:, :weak])[0], pull)
    return shape
