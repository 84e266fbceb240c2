"""The parts of a joint."""

from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, FAIL, INK, MUTED
from bracing_lib.views._figures.sketches.sheet import force, pointer, sheet

_GUSSET, _STEEL, _DARK = "#E4E7EA", "#B9C2CA", "#4A5158"


def bolt() -> Drawing:
    d = sheet(
        "One bolt, cut along its length",
        "Two plates pull opposite ways. Each bears on one side of the bolt, which shears between them.",
        185,
    )
    d.rectangle((70, 100, 280, 124), _GUSSET)
    d.rectangle((160, 76, 370, 100), _STEEL)
    d.rectangle((206, 76, 234, 124), INK)
    for top in (58, 124):
        d.rectangle((196, top, 244, top + 18), INK)
    d.line([(200, 100), (240, 100)], FAIL, 4)
    force(d, (372, 88), (425, 88), "N", (404, 72))
    force(d, (68, 112), (15, 112), "N", (36, 96))
    d.arrow((178, 88), (204, 88), ACCENT, 3)
    d.arrow((262, 112), (236, 112), ACCENT, 3)
    pointer(d, (180, 84), (105, 50), "bearing on d·t")
    pointer(d, (236, 102), (335, 150), "shear in the area A_s")
    d.dimension((340, 76), (340, 100), "t")
    d.dimension((206, 156), (234, 156), "d")
    return d


def torn_block() -> Drawing:
    d = sheet(
        "The bolted leg of an angle",
        "A block tears out: in shear along the bolts, and in tension from the furthest hole to the toe.",
        200,
    )
    d.rectangle((50, 60, 370, 150), _STEEL)
    d.rectangle((50, 60, 370, 70), _DARK)
    d.rectangle((50, 108, 260, 150), "#F3D3D6")
    d.line([(50, 108), (260, 108), (260, 150)], FAIL, 3)
    for x in (110, 185, 260):
        d.dot((x, 108), "#FFFFFF", 22)
    force(d, (372, 100), (428, 100), "N", (404, 84))
    d.dimension((50, 168), (110, 168), "e_1")
    d.dimension((110, 168), (185, 168), "p_1")
    d.dimension((185, 168), (260, 168), "p_1")
    d.dimension((36, 108), (36, 150), "e_2", -1)
    pointer(d, (148, 106), (130, 42), "shear: A_nv")
    pointer(d, (262, 136), (345, 176), "tension: A_nt")
    pointer(d, (262, 102), (290, 42), "hole d_0")
    return d


def net_section() -> Drawing:
    d = sheet(
        "An angle, cut through a hole",
        "What is left of its area A, with a hole d_0 in a leg t thick, is A_net.",
        190,
    )
    d.area([(150, 40), (166, 40), (166, 144), (205, 144), (205, 160), (150, 160)], _STEEL)
    d.rectangle((240, 144, 280, 160), _STEEL)
    d.line([(205, 144), (240, 144), (240, 160), (205, 160), (205, 144)], FAIL, 2)
    d.dimension((205, 128), (240, 128), "d_0", -1)
    d.dimension((298, 144), (298, 160), "t")
    pointer(d, (158, 80), (280, 62), "this leg is not bolted")
    d.text((100, 150), "area A", MUTED)
    return d


def throat() -> Drawing:
    d = sheet(
        "A fillet weld, cut across",
        "The throat a is the shortest way from the corner to the weld's face.",
        170,
    )
    d.rectangle((120, 130, 330, 152), _STEEL)
    d.rectangle((150, 38, 172, 130), _STEEL)
    d.area([(172, 130), (172, 66), (236, 130)], "#E3BBD3")
    d.line([(172, 130), (204, 98)], FAIL, 3)
    pointer(d, (196, 106), (285, 80), "throat a")
    pointer(d, (180, 84), (240, 50), "weld")
    return d


def end_plate() -> Drawing:
    d = sheet(
        "A tube on its end plate",
        "The plate enters a slot in the tube. Four fillet welds, each L_w long with a throat a, join them.",
        190,
    )
    d.rectangle((15, 55, 200, 145), _STEEL)
    d.rectangle((110, 73, 270, 127), "#9AA5AE")
    for y in (70, 130):
        d.line([(112, y), (198, y)], ACCENT, 6)
    for x in (40, 80):
        d.dot((x, 100), INK, 16)
    d.dimension((110, 160), (200, 160), "L_w")
    force(d, (272, 100), (308, 100), "N", (290, 84))
    d.dot((378, 100), _DARK, 58)
    d.dot((378, 100), "#FFFFFF", 46)
    d.rectangle((372, 55, 384, 145), _STEEL)
    for side in (-1, 1):
        for end in (-1, 1):
            x, y = 378 + 6 * side, 100 + 27 * end
            d.area([(x, y), (x + 11 * side, y - 3 * end), (x, y + 11 * end)], ACCENT)
    pointer(d, (388, 68), (350, 38), "4 welds, throat a")
    d.text((378, 165), "end view", MUTED)
    return d
