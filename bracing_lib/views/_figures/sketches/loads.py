"""Wind and snow on a hall."""

from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, INK, LOAD, MUTED
from bracing_lib.views._figures.sketches.sheet import force, sheet

_WALL = "#DDE3E8"


def _side_view(d: Drawing) -> None:
    d.rectangle((130, 90, 400, 170), _WALL)
    d.line([(130, 170), (130, 90), (400, 90), (400, 170)], INK, 3)
    d.line([(10, 170), (430, 170)], MUTED, 2)


def stream() -> Drawing:
    d = sheet(
        "A tube of air comes to rest",
        "Air of density ρ moves at v. In a time t, a length v·t of it meets the wall.",
        175,
    )
    d.rectangle((110, 60, 340, 110), "#DCEFE7")
    d.line([(340, 35), (340, 135)], INK, 6)
    force(d, (150, 85), (260, 85), "v", (205, 72))
    d.text((300, 85), "ρ", INK, size=16)
    d.dimension((110, 130), (334, 130), "v·t")
    d.dimension((92, 60), (92, 110), "area A", -1)
    d.text((390, 85), "pressure q", LOAD)
    return d


def _hall_in_a_gust(outline: list[tuple[float, float]]) -> Drawing:
    d = sheet(
        "Wind over rough ground",
        "The wind is stronger higher up. A hall takes it at the ridge, z above the ground.",
        195,
    )
    d.line([(10, 170), (430, 170)], MUTED, 2)
    levels = {150: 60, 125: 88, 100: 104, 75: 116, 50: 125}
    for y, length in levels.items():
        d.arrow((30, y), (30 + length, y), LOAD)
    d.line([(30, 170), *((30 + length, y) for y, length in levels.items())], LOAD, 2)
    d.area(outline, _WALL)
    d.line(outline, INK, 3)
    d.line([(146, 75), (395, 75)], MUTED, 1, dashed=True)
    d.dimension((395, 75), (395, 170), "z")
    d.text((185, 62), "q_p", LOAD, size=16)
    d.text((90, 184), "roughness z_0", MUTED)
    return d


def gust() -> Drawing:
    return _hall_in_a_gust([(230, 170), (230, 95), (300, 75), (370, 95), (370, 170)])


def gust_on_a_flat_roof() -> Drawing:
    return _hall_in_a_gust([(230, 170), (230, 75), (370, 75), (370, 170)])


def roof_zones() -> Drawing:
    d = sheet(
        "The roof's zones, in plan",
        "F and G reach e/10 from the windward edge, H reaches e/2, and I is the rest. Each F is e/4 wide.",
        240,
    )
    zones = {
        "F": [(100, 60, 130, 95), (100, 165, 130, 200)],
        "G": [(100, 95, 130, 165)],
        "H": [(130, 60, 250, 200)],
        "I": [(250, 60, 400, 200)],
    }
    for (zone, boxes), fill in zip(zones.items(), ("#8F6BB5", "#AE94CB", "#CBB9DE", "#E9E2F1")):
        for left, top, right, bottom in boxes:
            d.rectangle((left, top, right, bottom), fill)
            d.line([(left, top), (right, top), (right, bottom), (left, bottom), (left, top)], INK, 1)
            d.text(((left + right) / 2, (top + bottom) / 2), zone, size=16, bold=True)
    force(d, (15, 130), (88, 130), "wind", (45, 114))
    d.dimension((100, 50), (130, 50), "e/10", -1)
    d.dimension((100, 212), (250, 212), "e/2")
    d.dimension((86, 60), (86, 95), "e/4", -1)
    d.dimension((412, 60), (412, 200), "b")
    return d


def lifted_roof() -> Drawing:
    d = sheet(
        "A hall from the side",
        "Suction outside and pressure inside both lift the roof. Its weight holds it down.",
        190,
    )
    _side_view(d)
    force(d, (40, 135), (124, 135), "wind", (70, 119))
    for x in (170, 210, 250):
        d.arrow((x, 85), (x, 50), LOAD)
        d.arrow((x, 130), (x, 96), LOAD)
    d.text((105, 60), "outside: c_pe", LOAD)
    d.text((210, 146), "inside: c_pi", LOAD)
    force(d, (345, 45), (345, 85), "weight", (385, 60), ACCENT)
    return d


def snow() -> Drawing:
    d = sheet(
        "Weight, snow and wind",
        "The weight G and the snow S act on the roof, and the wind W may press on it too.",
        190,
    )
    _side_view(d)
    d.rectangle((130, 76, 400, 88), "#EEF4FA")
    d.line([(130, 88), (130, 76), (400, 76), (400, 88)], MUTED, 1)
    for x, name in ((190, "G"), (265, "S"), (340, "W")):
        force(d, (x, 35), (x, 73), name, (x + 18, 48))
    force(d, (50, 130), (124, 130), "W", (80, 114))
    return d
