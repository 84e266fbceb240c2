"""Assembly and solution of a symmetric banded stiffness matrix."""

import numpy as np
from numpy.typing import NDArray
from scipy.linalg.blas import idamax
from scipy.linalg.lapack import dpbtrf, dpbtrs

from bracing_lib._inputs.checks import Floats

Ints = NDArray[np.intp]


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
    factor, failed = dpbtrf(matrix, lower=1)
    if failed:
        return factor, failed - 1
    if least_pivot:
        weak = factor[0] ** 2 < least_pivot * matrix[0]
        if np.count_nonzero(weak):
            return factor, int(weak.argmax())
    return factor, None


def substitute(factor: Floats, loads: Floats) -> Floats:
    """The displacements that `loads` cause, from a Cholesky factor."""
    return dpbtrs(factor, loads, lower=1)[0]


def peak(values: Floats) -> float:
    """The largest absolute value in a flat array; quicker than numpy on a short one."""
    return abs(float(values[idamax(values)]))
