"""Drawings of a truss, and of how it leans."""

from collections.abc import Sequence

from bracing_lib.models import TrussGirder
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, COMPRESSION, INK, LOAD, MUTED, SLACK, TENSION, kN


def truss_elevation(girder: TrussGirder, P: float, held_at: Sequence[int] = ()) -> Drawing:
    """The truss from the side, with its loads and the places of vertical bracings.

    Args:
        girder: the truss.
        P: the load on each inner top node, in N.
        held_at: the nodes with a vertical bracing, counted from 0 at the eaves.
    """
    scale, n = min(720 / girder.span, 130 / girder.h_ridge), girder.panels
    drawing = Drawing(
        f"A {girder.web.capitalize()} truss of span {girder.span / 1000:g} m in {n} panels, "
        f"{girder.h_eaves / 1000:g} m deep at the eaves and {girder.h_ridge / 1000:g} m at the ridge.",
        round(170 + scale * girder.h_ridge),
    )
    xs, low = (450 + scale * (girder.stations - girder.span / 2)).tolist(), drawing.height - 95
    tops = list(zip(xs, (low - scale * girder.depths).tolist()))
    for top, bottom in girder.diagonal_ends:
        drawing.line([tops[top], (xs[bottom], low)], SLACK)
    for i, (x, y) in enumerate(tops):
        drawing.note([(x, low + 16)], str(i), MUTED)
        if 0 < i < n:
            drawing.line([(x, y), (x, low)], ACCENT if i in held_at else SLACK, 5 if i in held_at else 2)
            drawing.arrow((x, y - 38), (x, y - 5), LOAD)
    drawing.line(tops, COMPRESSION, 4)
    drawing.line([(xs[1], low), (xs[-2], low)], TENSION, 4)
    for end, inner in ((0, 1), (n, n - 1)):
        drawing.line([(xs[end], low), (xs[inner], low)], TENSION, 1.5)
        drawing.line([tops[end], (xs[end], low + 3)], INK, 5)
    drawing.text((450, 18), f"P = {kN(P, 4)} on each inner node", LOAD)
    drawing.dimension((xs[0] - 16, tops[0][1]), (xs[0] - 16, low), f"{girder.h_eaves / 1000:g} m", -1)
    drawing.dimension((xs[-1] + 16, tops[n // 2][1]), (xs[-1] + 16, low), f"{girder.h_ridge / 1000:g} m")
    drawing.dimension((xs[0], low + 36), (xs[-1], low + 36), f"{n} panels of {girder.span / n / 1000:g} m")
    key = [("top chord", COMPRESSION), ("bottom chord", TENSION), ("column", INK)]
    if held_at:
        key.append(("vertical bracing", ACCENT))
    drawing.key((90, low + 78), key)
    return drawing


def leaning_post() -> Drawing:
    """A section across a truss whose top has moved one way and whose bottom the other."""
    drawing = Drawing(
        "Section across a leaning truss of depth h. The top has moved by the bow and by the "
        "bracing's deflection, the bottom the other way. The load P then needs a pair of forces H.",
        330,
    )
    top, bottom = (520, 85), (380, 265)
    drawing.line([(430, 45), (430, 300)], SLACK, 1.5, dashed=True)
    drawing.text((430, 30), "as drawn", MUTED)
    drawing.line([top, bottom], INK, 5)
    drawing.dot(top, COMPRESSION, 20)
    drawing.dot(bottom, TENSION, 20)
    drawing.arrow((520, 18), (520, 72), LOAD, 4)
    drawing.text((538, 35), "P", LOAD, size=18)
    drawing.arrow((620, 85), (534, 85), ACCENT, 4)
    drawing.text((630, 85), "H, from the roof bracing", ACCENT, "start", 16)
    drawing.arrow((280, 265), (366, 265), ACCENT, 4)
    drawing.text((270, 265), "H, from the bottom chord", ACCENT, "end", 16)
    drawing.dimension((430, 85), (508, 85), "u_top", -1)
    drawing.dimension((380, 295), (520, 295), "Δu = u_top − u_bottom")
    drawing.line([(520, 100), (520, 295)], SLACK, 1, dashed=True)
    drawing.dimension((580, 105), (580, 265), "h")
    return drawing
