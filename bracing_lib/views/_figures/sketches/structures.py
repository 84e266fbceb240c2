"""The structures of the exercises, and the models of a roof."""

from itertools import pairwise

import numpy as np

from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import (
    ACCENT,
    BAR,
    COMPRESSION,
    FAINT,
    INK,
    LOAD,
    MUTED,
    REFERENCE,
    SLACK,
    TENSION,
)
from bracing_lib.views._figures.sketches.sheet import force, pointer, sheet, wave


def beam() -> Drawing:
    d = sheet("A simple span", "A beam of span L under a uniform load q, with a reaction R at each end.", 145)
    for x in range(60, 381, 32):
        d.arrow((x, 38), (x, 66), LOAD)
    d.text((402, 48), "q", LOAD, size=16)
    d.line([(60, 70), (380, 70)], INK, 5)
    for x in (60, 380):
        force(d, (x, 112), (x, 76), "R", (x + (-16 if x < 200 else 16), 98), ACCENT)
    d.dimension((60, 120), (380, 120), "L")
    return d


def bay() -> Drawing:
    d = sheet(
        "A braced bay",
        "A pinned bay of width b and height h, with crossed rods, under a force F at its top.",
        215,
    )
    d.line([(170, 170), (290, 45)], TENSION, 4)
    d.line([(290, 170), (170, 45)], SLACK, 2, dashed=True)
    d.line([(170, 170), (170, 45), (290, 45), (290, 170)], INK, 3)
    d.support((170, 170))
    d.support((290, 170))
    force(d, (105, 45), (165, 45), "F", (92, 45))
    d.dimension((170, 192), (290, 192), "b")
    d.dimension((315, 45), (315, 170), "h")
    d.text((118, 115), "windward", MUTED)
    d.text((385, 140), "leeward", MUTED)
    return d


def held_chord() -> Drawing:
    d = sheet("A chord and its braces, in plan", "Only every second purlin meets a node of the bracing.", 175)
    xs = range(60, 381, 80)
    for i, x in enumerate(xs):
        d.line([(x, 60), (x, 140)], REFERENCE if i % 2 else INK, 2)
    for left in (60, 220):
        d.line([(left, 140), (left + 160, 60)], BAR)
        d.line([(left, 60), (left + 160, 140)], BAR)
    d.line([(60, 140), (380, 140)], INK, 3)
    d.line([(60, 60), (380, 60)], COMPRESSION, 5)
    force(d, (12, 60), (54, 60), "N", (24, 44))
    force(d, (428, 60), (386, 60), "N", (416, 44))
    d.dimension((60, 152), (140, 152), "purlin spacing")
    return d


def held_strut() -> Drawing:
    d = sheet("A strut with braces", "Braces at a distance L hold its weak axis, but not its twist.", 130)
    d.line([(60, 80), (380, 80)], COMPRESSION, 6)
    for x in np.linspace(60, 380, 4).tolist():
        d.line([(x, 80), (x, 40)], BAR, 3)
        d.line([(x - 10, 40), (x + 10, 40)], INK, 3)
    force(d, (12, 80), (54, 80), "N", (24, 62))
    force(d, (428, 80), (386, 80), "N", (416, 62))
    d.dimension((167, 102), (273, 102), "L")
    return d


def sheeting() -> Drawing:
    d = sheet(
        "A sheet on its purlins",
        "Purlins at a spacing s, across a roof of width b_roof; a rib of depth h_w.",
        170,
    )
    for y in range(44, 112, 11):
        d.line([(20, y), (270, y)], REFERENCE, 1.5)
    for x in range(20, 271, 50):
        d.line([(x, 36), (x, 118)], BAR, 4)
    d.dimension((20, 140), (270, 140), "b_roof, in plan")
    d.dimension((70, 76), (120, 76), "s")
    d.line([(295, 95), (310, 95), (322, 60), (347, 60), (359, 95), (380, 95)], INK, 3)
    d.dimension((395, 60), (395, 95), "h_w")
    d.text((345, 120), "one rib, core t", MUTED)
    return d


def bow() -> Drawing:
    d = sheet(
        "Bowed chords, in plan",
        "m chords with a compression N each and a bow e_0 lean on one bracing of span L.",
        200,
    )
    for y in (62, 87):
        d.line(wave(60, 380, y, -24), COMPRESSION, 3)
        d.arrow((20, y), (55, y), LOAD)
        d.arrow((420, y), (385, y), LOAD)
    d.text((36, 44), "N_Ed", LOAD)
    d.line([(60, 87), (380, 87)], REFERENCE, 1)
    d.dimension((220, 65), (220, 87), "e_0")
    d.text((385, 34), "m chords", MUTED)
    _flat_truss(d, 4, 112, 152)
    d.text((220, 100), "purlins lead to the bracing", MUTED)
    d.dimension((60, 172), (380, 172), "L")
    return d


def _flat_truss(d: Drawing, panels: int, top: float, bottom: float) -> list[float]:
    xs = np.linspace(60, 380, panels + 1).tolist()
    for x, after in pairwise(xs):
        d.line([(x, top), (after, bottom), (after, top), (x, bottom), (x, top)], BAR, 1.5)
    for y in (top, bottom):
        d.line([(60, y), (380, y)], INK, 3)
    d.support((60, bottom))
    d.support((380, bottom))
    return xs


def _with_end_rod(title: str, loads: str) -> tuple[Drawing, list[float]]:
    d = sheet(title, f"Panels of length a in a bay b. {loads}", 200)
    xs = _flat_truss(d, 6, 75, 145)
    d.line([(xs[0], 75), (xs[1], 145)], TENSION, 4)
    pointer(d, (78, 100), (30, 115), "end rod")
    d.dimension((xs[2], 168), (xs[3], 168), "a")
    d.dimension((400, 75), (400, 145), "b")
    return d, xs


def bracing() -> Drawing:
    d, xs = _with_end_rod(
        "A roof bracing, in plan (yours may have more panels)",
        "Each end node has half of an inner node's load.",
    )
    for x in xs:
        d.arrow((x, 55 if x in (60, 380) else 36), (x, 71), LOAD)
    d.text((38, 52), "F/2", LOAD)
    d.text((127, 46), "F", LOAD)
    return d


def tilt_forces() -> Drawing:
    d, xs = _with_end_rod("A roof bracing under the tilt forces of m trusses", "H_3 acts at the ridge.")
    for x, node in zip(xs[1:], (1, 2, 3, 2, 1)):
        force(d, (x, 47), (x, 71), f"m·H_{node}", (x, 35))
    return d


def end_panel() -> Drawing:
    d = sheet("The end panel of a roof bracing, in plan", "Its shear V stretches one rod of the X.", 210)
    d.line([(330, 45), (150, 45), (150, 150), (330, 150)], INK, 3)
    d.line([(250, 45), (250, 150)], BAR, 3)
    d.line([(150, 150), (250, 45)], SLACK, 1.5, dashed=True)
    d.line([(150, 45), (250, 150)], TENSION, 4)
    d.support((150, 150))
    force(d, (285, 65), (285, 130), "V", (300, 97))
    pointer(d, (172, 68), (95, 68), "end rod")
    d.dimension((150, 180), (250, 180), "a")
    d.dimension((360, 45), (360, 150), "b")
    return d


def stays() -> Drawing:
    d = sheet("Stays along a girder", "They hold the compressed bottom flange at a spacing L_c.", 135)
    d.rectangle((30, 45, 410, 90), FAINT)
    d.line([(30, 45), (410, 45)], TENSION, 4)
    d.line([(30, 90), (410, 90)], COMPRESSION, 5)
    for x in (70, 220, 370):
        d.line([(x, 34), (x, 90)], ACCENT, 5)
    d.dimension((70, 108), (220, 108), "L_c")
    return d


def varying_force() -> Drawing:
    d = sheet(
        "A chord whose force varies, in plan",
        "s runs from 0 to 1. A load q is positive the way the bow points.",
        160,
    )
    d.line([(50, 110), (390, 110)], REFERENCE, 1)
    d.line(wave(50, 390, 110, -40), COMPRESSION, 5)
    d.dimension((220, 73), (220, 110), "e_0")
    force(d, (135, 76), (135, 42), "+q", (112, 52), ACCENT)
    d.text((315, 58), "N(s)", COMPRESSION)
    d.dimension((50, 130), (390, 130), "L")
    d.text((50, 146), "s = 0", MUTED)
    d.text((390, 146), "s = 1", MUTED)
    return d


def two_chords() -> Drawing:
    d = sheet(
        "Both chords, in plan",
        "The top bows one way. The bottom makes a half wave each side of the ridge, the other way.",
        185,
    )
    d.line([(40, 95), (400, 95)], REFERENCE, 1)
    d.line(wave(40, 400, 95, -52), COMPRESSION, 4)
    d.line(wave(40, 400, 95, 26, halves=2), TENSION, 4)
    d.line([(220, 43), (220, 95)], ACCENT, 5)
    d.dimension((100, 69), (100, 118), "Δu")
    d.text((360, 44), "top chord", COMPRESSION)
    d.text((310, 138), "bottom chord", TENSION)
    d.text((282, 80), "vertical bracing", ACCENT)
    d.dimension((40, 152), (100, 152), "x")
    return d


def gable() -> Drawing:
    d = sheet(
        "A gable", "Its posts span from the ground to the roof. It is L wide, and higher at the ridge.", 185
    )
    d.area([(100, 140), (100, 65), (220, 38), (340, 65), (340, 140)], LOAD, 0.15)
    d.line([(100, 140), (100, 65), (220, 38), (340, 65), (340, 140)], INK, 3)
    for x, y in ((160, 52), (220, 38), (280, 52)):
        d.line([(x, 140), (x, y)], SLACK, 3)
    d.line([(80, 140), (360, 140)], INK, 1.5)
    d.dimension((80, 65), (80, 140), "h_eaves", -1)
    d.dimension((362, 38), (362, 140), "h_ridge")
    d.dimension((100, 158), (340, 158), "L")
    return d


def _three_sections(title: str, alt: str, names: tuple[str, ...]) -> tuple[Drawing, tuple[int, ...]]:
    d, places = sheet(title, alt, 215), (75, 220, 365)
    for x, name in zip(places, names):
        for row, words in enumerate(name.split("|")):
            d.text((x, 184 + 18 * row), words, bold=True)
    return d, places


def _truss(d: Drawing, top: float, bottom: float | None) -> None:
    if bottom is not None:
        d.line([(top, 75), (bottom, 155)], INK, 4)
        d.dot((bottom, 155), TENSION, 16)
    d.dot((top, 75), COMPRESSION, 16)


def three_models() -> Drawing:
    d, (flat, leaning, whole) = _three_sections(
        "Three models, seen along the truss",
        "The flat one has a top chord only, the tilt model one leaning truss, and the third the whole roof.",
        ("flat|model", "tilt|model", "roof|in space"),
    )
    _truss(d, flat, None)
    force(d, (flat - 55, 75), (flat - 10, 75), "q_d", (flat - 38, 55), ACCENT)
    d.text((flat, 125), "no bottom chord", MUTED)
    _truss(d, leaning + 16, leaning - 14)
    force(d, (leaning + 16, 32), (leaning + 16, 65), "P", (leaning + 32, 42))
    force(d, (leaning + 27, 75), (leaning + 65, 75), "H", (leaning + 52, 93), ACCENT)
    d.line([(whole - 40, 75), (whole + 56, 75)], SLACK, 3)
    for x in (whole - 46, whole + 2, whole + 50):
        _truss(d, x + 6, x - 8)
        d.arrow((x + 6, 36), (x + 6, 65), LOAD, 3)
    return d


def three_loadings() -> Drawing:
    d, (crooked, top, both) = _three_sections(
        "Three models, seen along the truss",
        "One is built crooked. One is straight with a load on its top chord. One is straight with a pair of loads.",
        ("the crooked|roof", "load on the|top chord", "loads on|both chords"),
    )
    d.line([(crooked, 65), (crooked, 165)], REFERENCE, 1)
    for x, y in ((crooked + 26, crooked - 10), (top, top), (both, both)):
        _truss(d, x, y)
        d.arrow((x, 32), (x, 65), LOAD, 3)
    force(d, (top - 55, 75), (top - 10, 75), "q_d", (top - 38, 55), ACCENT)
    force(d, (both - 55, 75), (both - 10, 75), "H", (both - 38, 57), ACCENT)
    force(d, (both + 55, 155), (both + 10, 155), "H", (both + 38, 137), ACCENT)
    return d
