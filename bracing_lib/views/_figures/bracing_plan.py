"""The roof bracing in plan, with or without its forces."""

import numpy as np

from bracing_lib.models import BracingForces, RoofBracing
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.shapes import Box, Point
from bracing_lib.views._canvas.style import (
    BAR,
    COMPRESSION,
    INK,
    LOAD,
    MUTED,
    SLACK,
    TENSION,
    force_colour,
    kN,
    number,
)

FORCE_KEY = (("tension (+)", TENSION), ("compression (−)", COMPRESSION), ("slack", SLACK, True))


def along(a: Point, b: Point, share: float) -> Point:
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])


def force_text(force: float, largest: float) -> str:
    """A force in kN, to the decimals that suit the largest one in the picture."""
    decimals = sum(largest < limit for limit in (3e5, 1e4))
    return f"{round(force / 1000, decimals) + 0.0:.{decimals}f}".replace("-", "−")


def draw_forces(drawing: Drawing, box: Box, forces: BracingForces, rods: bool = True) -> None:
    """Members between chord 0 (top of `box`) and chord 1, with the loads above them, in kN."""
    left, top, right, bottom = box
    panels = len(forces.diagonals)
    xs = np.linspace(left, right, panels + 1).tolist()
    members: list[tuple[Point, Point, float, bool]] = []
    for i, (falling, rising) in enumerate(forces.diagonals.tolist()):
        members.append(((xs[i], top), (xs[i + 1], bottom), falling, rods))
        members.append(((xs[i + 1], top), (xs[i], bottom), rising, rods))
    members += [((x, top), (x, bottom), N, False) for x, N in zip(xs, forces.purlins.tolist())]
    for y, chord in zip((top, bottom), forces.chords.tolist()):
        members += [((xs[i], y), (xs[i + 1], y), N, False) for i, N in enumerate(chord)]
    largest = max(1e-9, *(abs(member[2]) for member in members))
    for a, b, force, rod in members:
        drawing.member([a, b], force, largest, rod)
    drawing.support((left, bottom))
    drawing.support((right, bottom), roller=True)

    heaviest = max(float(np.abs(forces.loads).max()), 1e-9)
    for x, load in zip(xs, forces.loads.tolist()):
        far, near = (x, top - 8 - 30 * abs(load) / heaviest), (x, top - 5)
        tail, tip = (far, near) if load > 0 else (near, far)
        drawing.arrow(tail, tip, LOAD, 2.5)
        drawing.note([(x, top - 50)], force_text(load, largest), LOAD)
    for a, b, force, _ in sorted(members, key=lambda member: -abs(member[2])):
        colour = force_colour(force, largest)
        if colour == SLACK:
            continue
        if a[1] == b[1]:  # a chord
            places = [((a[0] + b[0]) / 2, a[1] + (-14 if a[1] == top else 15))]
        elif a[0] == b[0]:  # a purlin
            places = [along(a, b, share) for share in (0.72, 0.86, 0.5)]
        else:
            places = [along(a, b, share) for share in ((0.5, 0.3) if rods else (0.3, 0.7, 0.14))]
        drawing.note(places, force_text(force, largest), colour)


def bracing_forces(bracing: RoofBracing, forces: BracingForces, title: str = "") -> Drawing:
    """The forces of a solved bracing, drawn on its plan.

    Args:
        bracing: the one that was solved.
        forces: from one of its methods.
        title: names the load.
    """
    largest = float(np.abs(forces.diagonals).max())
    drawing = Drawing(
        f"Plan of a bracing of {bracing.panels} panels. {title}. "
        f"The largest force in a diagonal is {kN(largest)}.",
        340,
    )
    drawing.title((10, 16), f"Plan. {title or 'Loads and forces'} [kN]")
    drawing.key((10, 324), FORCE_KEY if bracing.tension_only else FORCE_KEY[:2])
    draw_forces(drawing, (50, 96, 850, 276), forces, bracing.tension_only)
    return drawing


def roof_plan(span: float, panels: int, bay: float, bays: int, braced: tuple[int, ...]) -> Drawing:
    """A roof from above.

    Args:
        span: in mm.
        panels: how many spaces there are between the purlins.
        bay: the distance between two girders, in mm.
        bays: how many there are.
        braced: the bays with a transverse bracing, counted from 0.
    """
    drawing = Drawing(
        f"Plan of a roof: {bays + 1} girders span {span / 1000:g} m at {bay / 1000:g} m centres, "
        f"joined by {panels + 1} lines of purlins, with X-bracing in {len(braced)} of the bays.",
        340,
    )
    xs, ys = np.linspace(120, 790, bays + 1).tolist(), np.linspace(55, 270, panels + 1).tolist()
    for y in ys:
        drawing.line([(xs[0], y), (xs[-1], y)], SLACK, 1.5)
        drawing.arrow((62, y), (112, y), LOAD)
    for i in braced:
        for y, below in zip(ys, ys[1:]):
            drawing.line([(xs[i], y), (xs[i + 1], below)], BAR)
            drawing.line([(xs[i], below), (xs[i + 1], y)], BAR)
    for x in xs:
        drawing.line([(x, ys[0]), (x, ys[-1])], INK, 3)
    drawing.text((32, 162), "wind", LOAD)
    drawing.title((10, 22), "Plan")
    drawing.key((120, 22), [("girder", INK), ("purlin", SLACK), ("diagonal of the bracing", BAR)])
    drawing.dimension((120, 295), (790, 295), f"{bays} bays of {number(bay / 1000, 2)} m")
    drawing.dimension((810, 55), (810, 270), f"{span / 1000:g} m")
    drawing.text((790, 40), f"{panels} panels across", MUTED, "end")
    return drawing
