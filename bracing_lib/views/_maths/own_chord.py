"""The stabilising load of a chord that a student describes with sympy expressions."""

import contextlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError
from bracing_lib.models import BowedChord, collected_forces, rod_forces
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.text import say
from bracing_lib.views._figures.chord_loads import draw_chord_loads
from bracing_lib.views._maths.notebook import display_maths

_GRID = np.linspace(0, 1, 241)


@dataclass(frozen=True, eq=False, repr=False)
class OwnChord:
    q: Any  # a sympy expression in s, in N/mm
    purlin_forces: Floats
    diagonal_forces: Floats  # of the taut rod in each panel
    drawing: Drawing
    _sentence: str

    def _repr_markdown_(self) -> str:
        import sympy as sp

        q = display_maths([rf"q(s) &= \left[{sp.latex(sp.N(self.q, 4))}\right]\ \mathrm{{kN/m}}"])
        return f"{q}<div>{self.drawing.img()}</div>{say(self._sentence).markup}"


def _expression(name: str, given: Any, s: Any) -> Any:
    """`given` as an expression in our own real symbol s."""
    import sympy as sp

    if (
        isinstance(given, bool)
        or not isinstance(given, sp.Expr | int | float)
        or getattr(given, "is_Matrix", False)
    ):
        raise InputError(
            f"{name} = {given!r}; give a number or a sympy expression in s, with no quotation marks"
        )
    given = sp.sympify(given)
    others = sorted(str(each) for each in given.free_symbols if str(each) != "s")
    if others:
        raise InputError(f"{name} contains {', '.join(others)}; give numbers for all but s")
    return given.subs(dict.fromkeys(given.free_symbols, s))


def _function(name: str, expression: Any, s: Any) -> Callable[[Floats], Floats]:
    """A numerical version, checked to be real and finite from s = 0 to 1."""
    import sympy as sp

    try:
        formula = sp.lambdify(s, expression, "numpy")
        with np.errstate(all="ignore"):
            values = np.broadcast_to(formula(_GRID), _GRID.shape).astype(complex)
    except (NameError, TypeError, ValueError, KeyError, NotImplementedError):
        raise InputError(f"{name} = {expression} cannot be turned into numbers") from None
    bad = [*_GRID[~np.isfinite(values) | (values.imag != 0)]]
    if not expression.is_polynomial(s) and not expression.has(sp.Piecewise):
        with contextlib.suppress(NotImplementedError):
            poles = sp.singularities(expression, s, sp.Interval(0, 1))
            bad += list(poles) if poles.is_FiniteSet else []
    if bad:
        raise InputError(f"{name} = {expression} has no real, finite value at s = {float(bad[0]):.3g}")
    return lambda at: np.broadcast_to(formula(at), np.shape(at)).astype(float)


def own_chord(N: Any, y: Any, span: float, panels: int, bay: float) -> OwnChord:
    """The load along a chord of one's own, and the forces in its purlins and rods.

    Args:
        N: the compression, in N, as a number or a sympy expression in s = x/L.
        y: the bow, in mm, in the same way.
        span: in mm.
        panels: how many spaces there are between the purlins.
        bay: the distance between two girders, in mm.
    """
    import sympy as sp

    check.length(span=span, bay=bay)
    check.count(2, 200, panels=panels)
    s = sp.Symbol("s", real=True)
    N, y = _expression("N", N, s), _expression("y", y, s)
    forces, offsets = _function("N", N, s)(_GRID), _function("y", y, s)(_GRID)
    e_0 = float(offsets[np.abs(offsets).argmax()])
    if abs(e_0) > span / 20:
        raise InputError(f"y reaches {e_0:g} mm; the limit for a small bow is L/20 = {span / 20:g} mm")
    if np.abs(offsets[[0, -1]]).max() > 1e-9 * abs(e_0):
        ends = f"y(0) = {offsets[0]:g} and y(1) = {offsets[-1]:g}"
        raise InputError(f"{ends}; a bow must be zero at both supports, with s = x/L")
    V = N * y.diff(s) / span
    shear = _function("N·y′", V, s)
    F = collected_forces(shear, panels)
    largest = max(float(forces.max()), 0.0)
    load = (_GRID[1:] + _GRID[:-1]) / 2, -np.diff(shear(_GRID)) / np.diff(_GRID) / span
    code = BowedChord(span, panels, e_0, largest, largest)
    drawing, sentence = draw_chord_loads((_GRID, forces), load, F, code, bay)
    q = sp.expand(-V.diff(s) / span)
    return OwnChord(q, F, rod_forces(F, span / panels, bay), drawing, sentence)
