"""Free bodies: a piece that is cut out, with the forces on it."""

from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, BAR, COMPRESSION, INK, MUTED, REFERENCE, SLACK, TENSION
from bracing_lib.views._figures.sketches.sheet import force, sheet, wave


def chain() -> Drawing:
    d = sheet(
        "A chain of bars, in plan",
        "At each hinge the two compressions leave a push F, the way that it bows.",
        190,
    )
    nodes = wave(60, 380, 130, -62)[::8]
    d.line([nodes[0], nodes[-1]], REFERENCE, 1)
    d.line(nodes, COMPRESSION, 5)
    for x, y in nodes:
        d.dot((x, y), INK, 10)
    for x, y in nodes[1:-1]:
        force(d, (x, y - 6), (x, y - 38), "F", (x + 14, y - 28), ACCENT)
    force(d, (14, 155), (54, 133), "N", (22, 130))
    force(d, (426, 155), (386, 133), "N", (418, 130))
    d.dimension((220, 74), (220, 130), "e_0")
    d.text((220, 170), "each hinge pushes F on its purlin", MUTED)
    return d


def slice() -> Drawing:
    d = sheet(
        "A slice of the chord, in plan",
        "V acts on its left face, V + dV on its right, and the purlins hold it.",
        215,
    )
    d.line([(150, 135), (195, 112), (240, 99), (290, 93)], COMPRESSION, 9)
    force(d, (62, 188), (143, 140), "N", (75, 163))
    force(d, (385, 86), (299, 92), "N", (375, 70))
    force(d, (143, 188), (143, 146), "V = N·y′", (185, 175), INK)
    force(d, (299, 62), (299, 84), "V + dV", (305, 46), INK)
    d.line([(62, 188), (143, 188)], REFERENCE, 1)
    force(d, (215, 52), (215, 96), "q·dx from the purlins", (138, 44), ACCENT)
    d.dimension((150, 198), (290, 198), "")
    d.text((304, 198), "dx", MUTED)
    d.arrow((365, 190), (415, 190), MUTED, 1)
    d.arrow((365, 190), (365, 145), MUTED, 1)
    d.text((425, 190), "x", MUTED)
    d.text((365, 133), "y", MUTED)
    return d


def kink() -> Drawing:
    d = sheet(
        "A kink at a splice, in plan",
        "Two straight halves meet at a small angle, and push with a force F.",
        165,
    )
    d.line([(55, 115), (385, 115)], REFERENCE, 1)
    d.line([(55, 115), (220, 75), (385, 115)], INK, 5)
    d.dot((220, 75), BAR, 14)
    force(d, (10, 126), (50, 116), "N", (22, 104))
    force(d, (430, 126), (390, 116), "N", (418, 104))
    force(d, (220, 66), (220, 30), "F", (236, 42), ACCENT)
    d.text((150, 106), "slope", MUTED)
    d.dimension((220, 84), (220, 115), "e")
    d.dimension((55, 138), (385, 138), "L")
    return d


def nodes() -> Drawing:
    d = sheet(
        "One node, in plan",
        "Two bars with the forces N_1 and N_2 and different slopes meet at a purlin.",
        190,
    )
    points = [(70, 140), (220, 85), (370, 62)]
    d.line([(70, 140), (385, 140)], REFERENCE, 1)
    d.line(points, COMPRESSION, 5)
    for i, point in enumerate(points):
        d.dot(point, INK, 10)
        if i:
            d.dimension((point[0], point[1] + 8), (point[0], 140), f"y_{i}")
    d.text((52, 140), "y_0", MUTED)
    d.text((130, 97), "N_1", COMPRESSION)
    d.text((300, 55), "N_2", COMPRESSION)
    force(d, (220, 78), (220, 34), "F", (204, 48), ACCENT)
    d.dimension((70, 160), (220, 160), "a")
    d.dimension((220, 160), (370, 160), "a")
    return d


def bowed_bar() -> Drawing:
    d = sheet(
        "A bowed bar", "Under a compression N its bow grows from e_0 to e, and its end moves by Δ.", 175
    )
    d.line([(40, 120), (370, 120)], REFERENCE, 1)
    d.line(wave(40, 370, 120, -28), SLACK, 3)
    d.line(wave(40, 340, 120, -72), COMPRESSION, 4)
    d.support((40, 120))
    force(d, (428, 120), (346, 120), "N", (412, 102))
    d.dimension((235, 94), (235, 120), "e_0")
    d.dimension((180, 50), (180, 120), "")
    d.text((166, 72), "e", MUTED)
    d.dimension((340, 142), (370, 142), "Δ")
    d.text((190, 150), "length L", MUTED)
    return d


def leaning_bar() -> Drawing:
    d = sheet(
        "A bar, seen along the truss",
        "It leans out of the drawn plane, so its tension N has a sideways part.",
        200,
    )
    d.line([(200, 50), (200, 185)], REFERENCE, 1)
    d.text((135, 50), "drawn plane", MUTED)
    d.line([(180, 165), (280, 60)], TENSION, 5)
    d.text((262, 112), "N, length l", TENSION, "start")
    force(d, (186, 165), (250, 165), "F_eq", (275, 165), ACCENT)
    force(d, (340, 60), (288, 60), "F_eq", (365, 60), ACCENT)
    d.dimension((200, 44), (280, 44), "y_top", -1)
    d.dimension((180, 182), (200, 182), "")
    d.text((140, 182), "y_bottom", MUTED)
    return d


def post() -> Drawing:
    d = sheet(
        "A post, seen along the truss",
        "Top and foot have moved opposite ways, so P needs a pair of forces H.",
        235,
    )
    d.line([(205, 60), (205, 200)], REFERENCE, 1)
    d.line([(275, 75), (165, 185)], INK, 5)
    d.dot((275, 75), COMPRESSION, 18)
    d.dot((165, 185), TENSION, 18)
    force(d, (275, 26), (275, 64), "P", (291, 38))
    force(d, (340, 75), (287, 75), "H (bracing)", (388, 75), ACCENT)
    force(d, (105, 185), (153, 185), "H (chord)", (62, 185), ACCENT)
    d.dimension((205, 75), (264, 75), "u_top", -1)
    d.dimension((165, 207), (275, 207), "Δu")
    d.dimension((320, 92), (320, 185), "h")
    d.text((135, 110), "drawn plane", MUTED)
    return d


def column() -> Drawing:
    d = sheet(
        "Leaning columns",
        "Each pinned column of height h leans by φ under N, and needs a force H at its head.",
        195,
    )
    for x in (70, 180, 290):
        d.line([(x, 165), (x, 80)], REFERENCE, 1)
        d.line([(x, 165), (x + 30, 70)], COMPRESSION, 4)
        d.support((x, 165))
        force(d, (x + 30, 30), (x + 30, 64), "N", (x + 46, 42))
    d.line([(100, 70), (320, 70)], INK, 2)
    force(d, (385, 70), (327, 70), "ΣH", (405, 70), ACCENT)
    d.text((56, 110), "φ")
    d.dimension((355, 85), (355, 165), "h")
    return d


def stay() -> Drawing:
    d = sheet(
        "A stay, in section",
        "It runs from the purlin to the bottom flange at an angle α, and takes the force Q.",
        190,
    )
    d.line([(70, 42), (400, 42)], SLACK, 10)
    for bar in ([(115, 52), (185, 52)], [(150, 52), (150, 165)], [(115, 165), (185, 165)]):
        d.line(bar, INK, 5)
    d.line([(155, 160), (275, 46)], ACCENT, 5)
    force(d, (50, 165), (108, 165), "Q", (34, 165))
    d.text((228, 62), "α")
    d.text((245, 115), "stay", ACCENT)
    d.text((370, 62), "purlin", MUTED)
    d.dimension((95, 52), (95, 150), "h", -1)
    return d


def springs() -> Drawing:
    d = sheet(
        "Three springs in series", "The same moment passes through the web, the screws and the sheet.", 115
    )
    for left, name, symbol in ((60, "web", "C_θD"), (180, "screws", "C_D,A"), (300, "sheet", "C_D,C")):
        zigzag = [(left + 25 + 10 * i, 70 + 10 * (-1) ** i) for i in range(8)]
        d.line([(left, 70), (left + 20, 70), *zigzag, (left + 100, 70), (left + 120, 70)], INK, 2)
        d.text((left + 60, 44), name)
        d.text((left + 60, 98), symbol, MUTED)
    d.line([(420, 50), (420, 90)], INK, 4)
    force(d, (10, 70), (56, 70), "M", (26, 52))
    return d


def bent_chord() -> Drawing:
    d = sheet("A bottom chord, in plan", "It carries a tension N, and a sideways bending moment M_z.", 120)
    d.line(wave(80, 360, 60, 22), TENSION, 7)
    force(d, (74, 60), (20, 60), "N", (36, 42))
    force(d, (366, 60), (420, 60), "N", (404, 42))
    d.text((220, 55), "bent sideways by M_z", ACCENT)
    d.text((220, 105), "σ = N/A + M_z/W_z", MUTED)
    return d
