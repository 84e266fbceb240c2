"""See a snap-through within one step of Newton's method. The symbols are those of `_equations`.

A shallow truss is stable before it snaps and after, so the two ends of a step can hide the snap.
What gives it away is a loosely held strut that is squeezed shorter, and then lengthens again.
"""

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.analysis._equations import Equations
from bracing_lib.analysis._stiffness import Factorised

_TURNED = 1e-3  # a turn counts if it alone would change a strut's force by this share
_SIGNIFICANT = 0.1  # a share of a force or of a turn; in a full snap, both shares are near 1


def snaps_through(
    equations: Equations,
    tangent: Factorised,
    b: Floats,
    k: Floats,
    du: Floats,
    N_before: Floats,
    N_after: Floats,
) -> bool:
    """Whether the step du passes a state that is not stable. It is tested where such struts are shortest."""
    b_change = equations.turning(du)
    # After a share s of the step, an element has lengthened by rate·s + curvature·s²/2.
    rate, curvature = equations.stretch(b, du), equations.stretch(b_change, du)
    push = np.maximum(-N_before, -N_after)
    is_turned = (push > 0) & (k * curvature > _TURNED * push)
    if not is_turned.any():
        return False

    # A turned strut pushes its ends sideways. How much further would that alone turn it?
    sideways = equations.at_nodes(equations.times(np.where(is_turned, push, 0.0), b_change))
    further = equations.stretch(b_change, equations.displacements(tangent, sideways))
    is_loose = is_turned & (further > _SIGNIFICANT * curvature)
    if not is_loose.any():
        return False

    places = _shortest_places(k[is_loose], push[is_loose], rate[is_loose], curvature[is_loose])
    return not all(
        equations.tangent(b + s * b_change, k, N_before + s * (N_after - N_before)).is_stable for s in places
    )


def _shortest_places(k: Floats, push: Floats, rate: Floats, curvature: Floats) -> Floats:
    """Shares of the step: where each hard-squeezed strut is shortest, and where all are, taken together.

    Unequal struts shift the joint between them, so that neither is shortest just when they are in line.
    """
    alone = -rate / curvature
    is_squeezed = -k * rate * alone > _SIGNIFICANT * push
    together = -(push @ rate) / (push @ curvature)
    places = np.append(together, alone[is_squeezed])
    places = places[(places > 0) & (places < 1)]
    _, distinct = np.unique(np.log(places).round(1), return_index=True)  # places within 10 % share a test
    return places[distinct]
