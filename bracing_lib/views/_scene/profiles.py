"""A cross-section as thin walls, which the painter draws along a member when the eye is close."""

from itertools import pairwise
from math import cos, isnan, pi, sin

from bracing_lib.sections import Section

Corner = tuple[float, float]  # across and up, in mm from the member's line


def ring(diameter: float, sides: int = 10) -> list[Corner]:
    angles = [2 * pi * (i + 0.5) / sides for i in range(sides)]
    return [(diameter / 2 * cos(angle), diameter / 2 * sin(angle)) for angle in angles]


def _lines(section: Section) -> list[list[Corner]]:
    """Flanges are cut at the web, so that no wall passes through another."""
    if section.family in ("CHS", "RD") or isnan(section.b):
        corners = ring(section.h)
        return [[*corners, corners[0]]]
    x, z = section.b / 2, section.h / 2
    web, top, bottom = [(0.0, -z), (0.0, z)], [(-x, z), (0.0, z), (x, z)], [(-x, -z), (0.0, -z), (x, -z)]
    gap = 5.0  # half of the gusset between two angles
    channel = [[(x, z), (-x, z), (-x, -z), (x, -z)]]
    tube = [[(x, z), (-x, z), (-x, -z), (x, -z), (x, z)]]
    shapes = {
        "T": [web, top],
        "FL": [web],
        "L": [[(-x, z), (-x, -z), (x, -z)]],
        "2L": [[(side * gap, z), (side * gap, -z), (side * (gap + section.b), -z)] for side in (-1, 1)],
        "UPE": channel,
        "UPN": channel,
        "SHS": tube,
        "RHS": tube,
    }
    return shapes.get(section.family, [web, top, bottom])


def walls(section: Section, turned: bool = False) -> list[list[int]]:
    """Each wall as the across and up of one edge, and then of the other. `turned` swaps the two."""
    lines = _lines(section)
    if turned:
        lines = [[(up, across) for across, up in line] for line in lines]
    return [[round(value) for value in first + second] for line in lines for first, second in pairwise(line)]
