"""See a snap-through within one step of Newton's method. The symbols are those of `_equations`.

A shallow truss is stable before it snaps and after, so the two ends of a step can hide the snap.
What gives it away is a loosely held strut that is squeezed shorter, and then lengthens again.
"""

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.analysis._equations import Equations
from bracing_lib.analysis._stiffness import Factorised

_SIGNIFICANT = 0.1  # a share of a force or of a turn; in a snap, both shares are near 1


def snaps_through(
    equations: Equations,
    tangent: Factorised,
    b: Floats,
    k: Floats,
    du: Floats,
    N_before: Floats,
    N_after: Floats,
) -> bool:
    """Whether the step du passes a state that is not stable. It is tested where such a strut is shortest."""
    b_change = equations.turning(du)
    # After a share s of the step, an element has lengthened by rate·s + curvature·s²/2.
    rate, curvature = equations.stretch(b, du), equations.stretch(b_change, du)
    turns_back = (rate < 0) & (rate + curvature > 0)
    if not turns_back.any():
        return False
    shortest_at = np.divide(-rate, curvature, out=np.zeros(len(k)), where=turns_back)
    push = -(N_before + shortest_at * (N_after - N_before))
    is_squeezed = (push > 0) & (-k * rate * shortest_at > _SIGNIFICANT * push)
    if not is_squeezed.any():
        return False

    # A turned strut pushes its ends sideways. How much further would that alone turn it?
    sideways = equations.at_nodes(equations.times(np.where(is_squeezed, push, 0.0), b_change))
    further = equations.stretch(b_change, equations.displacements(tangent, sideways))
    suspects = shortest_at[is_squeezed & (further > _SIGNIFICANT * curvature)]

    _, distinct = np.unique(np.log(suspects).round(1), return_index=True)  # places within 10 % share a test
    return not all(
        equations.tangent(b + s * b_change, k, N_before + s * (N_after - N_before)).is_stable
        for s in suspects[distinct]
    )
