"""Beams and bars for second-order analysis, each kind as one set of arrays.

Second-order theory enters through one term. An element's elongation is

    e = a·u + ½·u·G·u

where u holds the displacements of its ends, a·u is the first-order part, and G counts the length
that sideways movement uses up. The axial force N(e) then acts on the nodes with N·(a + G·u), and
N·G is the geometric stiffness. Bending and torsion stay linear.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bracing_lib._inputs.checks import Floats
from bracing_lib.analysis._banded import Ints

# For a cubic beam with the end slopes θ: its end moments are EI/L·_BENDING·θ, and its curve
# uses up the length L/2·θ·_BOWING·θ.
_BENDING = np.array([[4.0, 2.0], [2.0, 4.0]])
_BOWING = np.array([[4.0, -1.0], [-1.0, 4.0]]) / 30


@dataclass(frozen=True, eq=False)
class Elements:
    dofs: Ints  # (n, 12) for beams, (n, 6) for bars
    length: Floats
    k: Floats  # EA/L
    a: Floats
    G: Floats
    K: Floats  # bending and torsion; 0 for bars
    slopes: Floats | None = None  # u → end slopes against the chord: two upright, two sideways


def _along(points: Floats, ends: Ints) -> tuple[Floats, Floats]:
    axis = points[ends[:, 1]] - points[ends[:, 0]]
    length = np.sqrt(np.vecdot(axis, axis))
    return axis / length[:, None], length


def _outer(v: Floats) -> Floats:
    return v[:, :, None] * v[:, None, :]


def bars(points: Floats, ends: Ints, EA: Floats) -> Elements:
    x, length = _along(points, ends)
    across = (np.eye(3) - _outer(x)) / length[:, None, None]
    G = np.block([[across, -across], [-across, across]])
    dofs = (6 * ends[:, :, None] + np.arange(3)).reshape(-1, 6)
    return Elements(dofs, length, EA / length, np.hstack([-x, x]), G, np.zeros_like(G))


def _cross_axes(x: Floats) -> tuple[Floats, Floats]:
    """Local y and z, square to the directions x."""
    y = np.cross((0.0, 0.0, 1.0), x)
    is_vertical = np.vecdot(y, y) < 1e-4
    y[is_vertical] = (0, 1, 0)
    y -= x * np.vecdot(x, y)[:, None]
    y /= np.sqrt(np.vecdot(y, y))[:, None]
    return y, np.cross(x, y)


def _with_hinges(slopes: Floats, hinged: NDArray[np.bool_]) -> Floats:
    """A hinged end does not turn with its node. It has no moment, so its slope is minus half the other's."""
    rigid = np.where(hinged[:, :, None], 0.0, slopes)
    return np.where(hinged[:, :, None], -rigid[:, ::-1] / 2, rigid)


def beams(points: Floats, ends: Ints, rigidities: Floats, hinged: NDArray[np.bool_]) -> Elements:
    """Cubic beams from rows of EA, EI_y, EI_z and GI_t. Local y is level, and local z points up.

    `hinged` says, for each end of each beam, whether it turns freely in the upright plane.
    """
    x, length = _along(points, ends)
    y, z = _cross_axes(x)
    EA, EI_y, EI_z, GI_t = rigidities.T
    # Each row of 12 below acts on u: the start's shift and turn, and then the end's.
    zero, L = np.zeros_like(x), length[:, None, None]
    twist = np.hstack([zero, -x, zero, x])
    K = (GI_t / length)[:, None, None] * _outer(twist)
    G, slopes = np.zeros_like(K), []
    upright, sideways = (z, -y, EI_y, hinged), (y, z, EI_z, np.zeros_like(hinged))
    for side, turn, EI, hinges in (upright, sideways):
        chord_turn = np.hstack([-side, zero, side, zero]) / length[:, None]
        start_turn, end_turn = np.hstack([zero, turn, zero, zero]), np.hstack([zero, zero, zero, turn])
        B = _with_hinges(np.stack([start_turn - chord_turn, end_turn - chord_turn], axis=1), hinges)
        K += EI[:, None, None] / L * (B.mT @ (_BENDING @ B))
        G += L * (_outer(chord_turn) + B.mT @ (_BOWING @ B))
        slopes.append(B)
    dofs = (6 * ends[:, :, None] + np.arange(6)).reshape(-1, 12)
    a = np.hstack([-x, zero, x, zero])
    return Elements(dofs, length, EA / length, a, G, K, np.hstack(slopes))


def end_moments(beam: Elements, rigidities: Floats, N: Floats, u: Floats) -> Floats:
    """(n, end, [M_y, M_z]). Positive stretches the side away from local z, and from local y."""
    assert beam.slopes is not None
    slopes = (beam.slopes @ u[beam.dofs][:, :, None]).reshape(-1, 2, 2)
    L = beam.length[:, None, None]
    moments = rigidities[:, 1:3, None] / L * (slopes @ _BENDING)
    moments += N[:, None, None] * L * (slopes @ _BOWING)
    return (moments * (-1, 1)).mT


@dataclass(frozen=True, eq=False)
class BarLaw:
    """Axial force from elongation, for rods that go slack and for bars with a sine bow."""

    k: Floats
    rods: NDArray[np.bool_]
    bowed: Ints
    N_cr: Floats  # of the bowed bars
    slack: Floats  # the length stored in each bow, π²·e_0²/4L

    def __call__(self, e: Floats) -> tuple[Floats, Floats]:
        """The forces and the tangent stiffnesses."""
        tangent = np.where(self.rods & (e < 0), 0.0, self.k)
        N = tangent * e
        if len(self.bowed):
            N[self.bowed], tangent[self.bowed] = self._with_bows(e[self.bowed])
        return N, tangent

    def _with_bows(self, e: Floats) -> tuple[Floats, Floats]:
        """With x = 1 + N/N_cr the bow is e_0/x, so e = c·(x − 1) − slack·(1/x² − 1). Solve that for x."""
        c, slack = self.N_cr / self.k[self.bowed], self.slack
        target = e + c - slack
        # Newton's method is safe from below the root. Both of these lie below it.
        if_inextensible = 1 / np.sqrt(1 - np.minimum(e, 0) / slack)
        x = np.maximum(if_inextensible, target / c)
        for _ in range(100):
            bent = slack / (x * x)
            rate = c + 2 * bent / x
            step = (target - c * x + bent) / rate
            x += step
            if (step / x).max() < 1e-6:  # the next step would be 1e-12
                break
        return (x - 1) * self.N_cr, self.N_cr / rate
