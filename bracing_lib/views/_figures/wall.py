"""Drawings of upright bracings."""

import numpy as np

from bracing_lib.models import WallBracing, WallForces
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.shapes import Box
from bracing_lib.views._canvas.style import COMPRESSION, INK, LOAD, MUTED, SLACK, TENSION, force_colour, kN
from bracing_lib.views._figures.bracing_plan import FORCE_KEY, along, force_text


def draw_wall_forces(drawing: Drawing, box: Box, wall: WallBracing, F: float) -> WallForces:
    """The braced bay to scale, standing on the middle of the bottom of `box`. F is positive."""
    forces = wall.solve(F)
    scale = min((box[2] - box[0]) / wall.bay, (box[3] - box[1]) / wall.height)
    middle, half, ground = (box[0] + box[2]) / 2, scale * wall.bay / 2, box[3]
    left, right, top = middle - half, middle + half, ground - scale * wall.height
    a, b, c, d = (left, ground), (right, ground), (left, top), (right, top)
    bars = zip([(d, a), (c, b), (a, c), (b, d), (c, d)], [*forces.diagonals, *forces.columns, forces.strut])
    largest = max(float(np.abs(forces.diagonals).max()), 1e-9)
    for i, ((start, end), N) in enumerate(bars):
        drawing.member([start, end], N, largest, rod=i < 2)
        colour = force_colour(N, largest)
        if colour != SLACK:
            places = [along(start, end, share) for share in ((0.27, 0.75) if i < 2 else (0.5,))]
            drawing.note(places, force_text(N, largest), colour)
    drawing.support(a)
    drawing.support(b)
    drawing.arrow((left - 55, top), (left - 5, top), LOAD, 4)
    drawing.text((left - 35, top - 20), force_text(F, largest), LOAD)
    return forces


def wall_forces(rods: WallBracing, rigid: WallBracing, F: float) -> Drawing:
    """The same load F, in N, on a braced bay with `rods` and on one with `rigid` diagonals."""
    drawing = Drawing(
        f"Two braced bays under {kN(F)}. With rods one diagonal pulls and the other is slack; with "
        "rigid bars one pulls and the other pushes, each with about half of the force.",
        360,
    )
    for x, wall, title in ((0, rods, "Rods [kN]"), (450, rigid, "Rigid diagonals [kN]")):
        drawing.title((x + 10, 16), title)
        draw_wall_forces(drawing, (x + 90, 65, x + 410, 300), wall, F)
    drawing.key((10, 344), FORCE_KEY)
    drawing.for_a_phone = lambda: drawing.stacked(440)
    return drawing


def wall_drawing(wall: WallBracing, F: float) -> Drawing:
    drawing = Drawing(f"The braced bay of a side wall under {kN(F)}, with its forces.", 330)
    drawing.title((10, 16), "Forces from the horizontal load [kN]")
    draw_wall_forces(drawing, (150, 65, 750, 275), wall, F)
    drawing.key((10, 314), FORCE_KEY)
    return drawing


def side_wall(columns: int, bay: float, height: float, N_Ed: float, leaning: bool = True) -> Drawing:
    """A row of columns held by one braced bay.

    Args:
        columns: how many.
        bay: the distance between two, in mm.
        height: in mm.
        N_Ed: the compression in each, in N.
        leaning: show their lean, the wind, and which rod works. If not, the wall is as it was drawn.
    """
    drawing = Drawing(
        f"A side wall of {columns} pinned columns, {height / 1000:g} m high at {bay / 1000:g} m "
        f"centres. {'All lean by φ and' if leaning else 'They'} carry {kN(N_Ed)} each. One bay has an X-bracing.",
        265,
    )
    xs, lean = np.linspace(110, 780, columns).tolist(), 14 if leaning else 0
    for x in xs:
        drawing.line([(x, 195), (x + lean, 90)], INK, 3)
        drawing.arrow((x + lean, 48), (x + lean, 84), LOAD)
        drawing.support((x, 195))
    a, b = xs[columns // 2 - 1 : columns // 2 + 1]
    drawing.line([(a, 195), (b + lean, 90)], TENSION if leaning else SLACK, 4 if leaning else 2)
    drawing.line([(b, 195), (a + lean, 90)], SLACK, 2, dashed=leaning)
    drawing.line([(110 + lean, 90), (780 + lean, 90)], INK, 2)
    if leaning:
        drawing.line([(110, 195), (110, 100)], SLACK, 1, dashed=True)
        drawing.text((98, 125), "φ", size=17)
        drawing.arrow((45, 90), (117, 90), LOAD, 4)
        drawing.text((70, 68), "wind", LOAD)
    drawing.text((450, 30), f"N_Ed = {kN(N_Ed)} on each of {columns} columns", LOAD)
    drawing.dimension((820, 90), (820, 195), f"{height / 1000:g} m")
    drawing.dimension((110, 230), (780, 230), f"{columns - 1} bays of {bay / 1000:g} m")
    return drawing


def three_bays() -> Drawing:
    """A pinned rectangle, one with rods, and one with rigid diagonals, under the same push."""
    drawing = Drawing(
        "Three pinned bays pushed sideways. The plain rectangle folds. With rods, one pulls and "
        "the other is slack. With rigid bars, one pulls and the other pushes.",
        260,
    )
    for i, title in enumerate(("no diagonal: it folds", "rods: one works", "rigid bars: both work")):
        left, lean = 80 + 295 * i, 0 if i else 55
        a, b, c, d = (left, 200), (left + 150, 200), (left + lean, 70), (left + 150 + lean, 70)
        drawing.text((left + 75, 20), title, size=16, bold=True)
        if i:
            drawing.line([a, d], TENSION, 6 if i == 1 else 3.5)
            drawing.line([b, c], SLACK if i == 1 else COMPRESSION, 2 if i == 1 else 3.5, i == 1)
        drawing.line([a, c, d, b], INK, 3)
        for corner in (c, d):
            drawing.dot(corner, MUTED, 11)
        drawing.support(a)
        drawing.support(b)
        drawing.arrow((c[0] - 55, 70), (c[0] - 8, 70), LOAD, 4)
    drawing.key((60, 244), FORCE_KEY)
    drawing.for_a_phone = lambda: drawing.stacked(305, 600)
    return drawing
