"""Assembly and solution of a symmetric banded stiffness matrix."""

from functools import cache
from types import ModuleType

import numpy as np
from numpy.typing import NDArray

from bracing_lib._inputs.checks import Floats

Ints = NDArray[np.intp]


@cache
def linalg() -> ModuleType:
    """scipy's linear algebra. It is loaded by the first solve, so a browser fetches it only if there is one."""
    import scipy.linalg

    return scipy.linalg


class Band:
    """Where the entries of the members' matrices fall in the structure's lower band.

    `rows` and `columns` hold an equation number for each entry; -1 is a held direction.
    """

    def __init__(self, rows: Ints, columns: Ints, size: int) -> None:
        self.kept = np.flatnonzero((columns >= 0) & (rows >= columns))
        rows, columns = rows[self.kept], columns[self.kept]
        self.size = size
        self.width = int((rows - columns).max(initial=0)) + 1
        self._places = columns * self.width + rows - columns

    def assemble(self, entries: Floats) -> Floats:
        """Add up `entries`, one for each of `kept`, in LAPACK's band storage."""
        flat = np.bincount(self._places, entries, self.size * self.width)
        return flat.astype(float, copy=False).reshape(self.size, self.width).T


def factorise(matrix: Floats, least_pivot: float = 0.0) -> tuple[Floats, int | None]:
    """The Cholesky factor, and the first equation that has no stiffness left, if any."""
    factor, failed = linalg().lapack.dpbtrf(matrix, lower=1)
    if failed:
        return factor, failed - 1
    if least_pivot:
        weak = factor[0] ** 2 < least_pivot * matrix[0]
        if np.count_nonzero(weak):
            return factor, int(weak.argmax())
    return factor, None


def substitute(factor: Floats, loads: Floats) -> Floats:
    """The displacements that `loads` cause, from a Cholesky factor."""
    return linalg().lapack.dpbtrs(factor, loads, lower=1)[0]


def peak(values: Floats) -> float:
    """The largest absolute value in a flat array; quicker than numpy on a short one."""
    return abs(float(values[linalg().blas.idamax(values)]))
