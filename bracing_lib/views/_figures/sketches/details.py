"""How the parts look when they are built. These show the idea, and are not to scale."""

import numpy as np

from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, BAR, INK, MUTED, REFERENCE, TENSION
from bracing_lib.views._figures.sketches.sheet import pointer, sheet

_STEEL, _DARK = "#C9D0D6", "#8A939B"


def channel() -> Drawing:
    d = sheet("A channel, in section", "Its shear centre lies outside the web, y_s from the centroid.", 200)
    d.line([(150, 110), (330, 110)], REFERENCE, 1)
    d.line([(235, 34), (235, 186)], REFERENCE, 1)
    d.line([(275, 48), (215, 48), (215, 172), (275, 172)], INK, 7)
    d.dot((235, 110), BAR, 11)
    d.dot((178, 110), ACCENT, 11)
    d.text((118, 110), "shear centre", ACCENT)
    d.text((280, 96), "centroid", BAR)
    d.text((378, 110), "strong axis y", MUTED)
    d.text((320, 188), "weak axis z", MUTED)
    d.line([(178, 132), (235, 132)], MUTED, 1)
    d.text((192, 146), "y_s", MUTED)
    return d


def imposed_axis() -> Drawing:
    d = sheet(
        "Twist about the held flange",
        "A twist θ moves the centroid, c below the flange, sideways by c·θ.",
        210,
    )
    d.rectangle((90, 44, 350, 56), _STEEL)
    d.text((380, 50), "sheet", MUTED)
    for colour, twist in ((REFERENCE, 0.0), (INK, 0.38)):
        cos, sin = np.cos(twist), np.sin(twist)
        for bar in ([(-32, 0), (32, 0)], [(0, 0), (0, 125)], [(-32, 125), (32, 125)]):
            d.line([(200 + cos * x + sin * y, 62 - sin * x + cos * y) for x, y in bar], colour, 4)
    d.dot((200, 62), ACCENT, 12)
    d.dot((223, 120), BAR, 11)
    pointer(d, (228, 120), (330, 110), "centroid moves c·θ")
    d.text((218, 160), "θ")
    d.dimension((150, 62), (150, 124), "c = h/2", -1)
    return d


def screw() -> Drawing:
    d = sheet(
        "A screw in a rib",
        "A screw with a sealing washer holds the low flange of each rib down on the purlin.",
        185,
    )
    d.rectangle((20, 116, 420, 128), _DARK)
    d.rectangle((20, 128, 420, 160), _STEEL)
    rib = [
        (x + dx, y) for x in (20, 160, 300) for dx, y in ((0, 65), (25, 65), (45, 113), (95, 113), (115, 65))
    ]
    d.line([*rib, (420, 65)], INK, 3)
    for x in (90, 230, 370):
        d.line([(x, 104), (x, 142)], ACCENT, 4)
        d.line([(x - 11, 109), (x + 11, 109)], INK, 3)
        d.rectangle((x - 6, 99, x + 6, 107), ACCENT)
    pointer(d, (230, 98), (235, 42), "screw and washer")
    pointer(d, (30, 65), (62, 42), "sheet, t")
    d.dimension((300, 68), (300, 113), "h_w", -1)
    d.text((160, 144), "purlin", MUTED)
    d.dimension((230, 172), (370, 172), "")
    d.text((400, 172), "pitch", MUTED)
    return d


def rod() -> Drawing:
    d = sheet(
        "The end of a rod",
        "A gusset welded to the chord, a bolted end plate, and a turnbuckle on two threads.",
        165,
    )
    d.rectangle((14, 32, 44, 150), _DARK)
    d.area([(44, 48), (110, 70), (110, 112), (44, 134)], _STEEL)
    d.rectangle((66, 78, 150, 104), _DARK)
    for x in (78, 98):
        d.dot((x, 91), INK, 10)
    for left, right in ((130, 262), (298, 428)):
        d.line([(left, 91), (right, 91)], TENSION, 8)
    for x in (*range(205, 262, 6), *range(300, 357, 6)):
        d.line([(x, 86), (x + 3, 96)], "#FFFFFF", 1.2)
    d.line([(232, 91), (242, 77), (318, 77), (328, 91), (318, 105), (242, 105), (232, 91)], INK, 4)
    pointer(d, (62, 122), (112, 146), "gusset")
    pointer(d, (44, 40), (92, 40), "chord")
    pointer(d, (280, 76), (300, 46), "turnbuckle")
    pointer(d, (212, 97), (270, 140), "thread: the weakest place")
    d.text((398, 72), "rod", TENSION)
    return d


def stay_detail() -> Drawing:
    d = sheet(
        "A stay as it is built",
        "An angle is bolted to the purlin's web, and to a plate at the girder's bottom flange.",
        215,
    )
    d.rectangle((40, 34, 420, 68), _STEEL)
    for y in (34, 68):
        d.line([(40, y), (420, y)], _DARK, 3)
    d.area([(133, 150), (175, 150), (175, 193), (133, 193)], _STEEL)
    for bar in ([(90, 74), (170, 74)], [(130, 74), (130, 196)], [(85, 196), (175, 196)]):
        d.line(bar, INK, 7)
    d.line([(147, 183), (292, 46)], ACCENT, 13)
    for point in ((150, 180), (163, 168), (276, 61), (289, 49)):
        d.dot(point, "#FFFFFF", 7)
    pointer(d, (225, 115), (320, 125), "angle, two bolts")
    pointer(d, (176, 188), (255, 190), "welded plate")
    d.text((370, 51), "purlin")
    d.text((85, 130), "girder")
    return d
