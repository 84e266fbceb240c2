"""Struts on springs."""

from math import pi, sin

from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, COMPRESSION, INK, MUTED, REFERENCE, TENSION
from bracing_lib.views._figures.sketches.sheet import force, sheet
from bracing_lib.views._figures.strut import spring


def hartford() -> Drawing:
    d = sheet(
        "One top chord at Hartford, in plan",
        "It was assumed to be held every 4.57 m. It was really free over 9.14 m, with a quarter of the strength.",
        250,
    )
    xs = range(60, 381, 8)
    for y, halves, name, strength in (
        (70, 2, "as assumed", "strength: 1"),
        (175, 1, "as built", "strength: ¼"),
    ):
        d.line([(60, y), (380, y)], REFERENCE, 2)
        d.line([(x, y - 30 / halves * sin(halves * pi * (x - 60) / 320)) for x in xs], COMPRESSION, 6)
        for x in range(60, 381, 320 // halves):
            d.support((x, y + 3))
        force(d, (10, y), (52, y), "", (0, 0))
        force(d, (430, y), (388, y), "", (0, 0))
        d.text((10, y - 28), name, INK, "start")
        d.text((432, y - 28), strength, INK, "end", bold=True)
        d.dimension((60, y + 32), (60 + 320 / halves, y + 32), f"{9.14 / halves:g} m")
    return d


def _links(d: Drawing, y: float) -> None:
    """Two rigid links, with their hinge at the level y, pushed by N."""
    d.line([(70, 70), (370, 70)], REFERENCE, 1)
    d.line([(70, 70), (220, y), (370, 70)], COMPRESSION, 6)
    for x, level in ((70, 70), (220, y), (370, 70)):
        d.dot((x, level), INK, 11)
        d.dot((x, level), "#FFFFFF", 6)
    force(d, (18, 70), (62, 70), "N", (34, 54))
    force(d, (422, 70), (378, 70), "N", (406, 54))
    d.dimension((70, 48), (220, 48), "L_b", -1)
    d.dimension((220, 48), (370, 48), "L_b", -1)


def two_links() -> Drawing:
    d = sheet(
        "Winter's model",
        "Two rigid links of length L_b meet at a hinge, which has moved sideways by Δ. The spring pushes back with F.",
        205,
    )
    _links(d, 120)
    force(d, (220, 185), (220, 130), "F = k·Δ", (262, 165), ACCENT)
    for x in (70, 370):
        force(d, (x, 80), (x, 120), "F/2", (x, 134), ACCENT)
    d.dimension((220, 70), (220, 112), "Δ")
    return d


def kinked_links() -> Drawing:
    d = sheet(
        "Winter's model, built crooked",
        "The hinge starts e_0 off the line, with no force in the spring. The load moves it a further Δ.",
        205,
    )
    d.line([(70, 70), (220, 100), (370, 70)], MUTED, 2, dashed=True)
    spring(d, 220, 132, 190)
    _links(d, 132)
    d.dimension((220, 70), (220, 100), "e_0")
    d.dimension((220, 100), (220, 126), "Δ")
    d.text((242, 165), "k", ACCENT, size=16)
    return d


def several_braces() -> Drawing:
    d = sheet(
        "Several braces", "With three braces, the hinges can move in a zigzag, which pushes harder.", 175
    )
    xs, zigzag = range(60, 381, 80), (0, 14, -20, 14, 0)
    d.line([(60, 85), (380, 85)], REFERENCE, 1)
    for x, off in list(zip(xs, zigzag))[1:-1]:
        spring(d, x, 85 + off, 160)
    d.line([(x, 85 + off) for x, off in zip(xs, zigzag)], COMPRESSION, 6)
    force(d, (10, 85), (52, 85), "N", (26, 69))
    force(d, (430, 85), (388, 85), "N", (414, 69))
    d.dimension((60, 52), (140, 52), "L_b", -1)
    d.text((162, 135), "k", ACCENT, size=16)
    return d


def zigzag() -> Drawing:
    d = sheet(
        "Two braces", "The hinges move by Δ, opposite ways, so the middle link turns twice as far.", 175
    )
    d.line([(70, 85), (370, 85)], REFERENCE, 1)
    spring(d, 170, 112, 165)
    spring(d, 270, 58, 165)
    d.line([(70, 85), (170, 112), (270, 58), (370, 85)], COMPRESSION, 6)
    force(d, (18, 85), (62, 85), "N", (34, 69))
    force(d, (422, 85), (378, 85), "N", (406, 69))
    d.dimension((70, 52), (170, 52), "L_b", -1)
    d.text((200, 120), "+Δ", MUTED)
    d.text((270, 42), "−Δ", MUTED)
    return d


def shear_panel() -> Drawing:
    d = sheet(
        "A panel in shear, with its strut",
        "V turns the panel by V/S. The strut leans with it, and adds N·V/S.",
        215,
    )
    d.line([(110, 85), (320, 85), (320, 165), (110, 165), (110, 85)], REFERENCE, 1)
    panel = [(110, 85), (320, 120), (320, 200), (110, 165)]
    d.area(panel, "#ECE8F4")
    d.line([*panel, panel[0]], INK, 1.5)
    d.line([(110, 70), (110, 180)], MUTED, 5)
    d.line([(110, 85), (320, 120)], COMPRESSION, 6)
    force(d, (388, 120), (328, 120), "N", (402, 120))
    force(d, (320, 55), (320, 112), "V + N·V/S", (335, 42), ACCENT)
    d.text((255, 96), "V/S", MUTED)
    d.text((205, 145), "stiffness S", INK)
    d.text((160, 68), "strut", COMPRESSION)
    return d


def tied_strut() -> Drawing:
    d = sheet(
        "A strut held by two rods",
        "At the middle of the strut, a rod of length l runs square to each side. Only one pulls at a time.",
        230,
    )
    d.line([(220, 40), (220, 125)], TENSION, 3)
    d.line([(220, 125), (220, 210)], MUTED, 2, dashed=True)
    for y in (40, 210):
        d.line([(205, y), (235, y)], MUTED, 3)
    d.line([(60, 125), (380, 125)], COMPRESSION, 6)
    for x in (60, 380):
        d.support((x, 128), roller=x > 220)
    force(d, (10, 125), (52, 125), "N", (26, 109))
    force(d, (430, 125), (388, 125), "N", (414, 109))
    d.dimension((250, 40), (250, 119), "l")
    d.dimension((60, 165), (214, 165), "L_b")
    d.text((165, 75), "rod, area A", TENSION)
    d.text((255, 188), "slack", MUTED)
    return d
