"""The halls of "Brace this hall", and the lightest bracings that we have found for them."""

import json
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from bracing_lib import units as u
from bracing_lib.models import Bracings, Hall, Joint, bracing_mass, example_hall
from bracing_lib.sections import section

RODS = tuple(f"RD {d}" for d in (10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42))
TUBES = ("CHS 42.4x3.2", "CHS 48.3x3.2", "CHS 60.3x3.2", "CHS 76.1x3.2", "CHS 88.9x3.2")
PURLINS = ("IPE 140", "IPE 160", "HEA 100", "IPE 180", "HEA 120", "IPE 200", "HEA 140", "IPE 220", "IPE 240")
SIZES = {"roof_rod": RODS, "wall_rod": RODS, "tube": TUBES, "purlin": PURLINS}  # lightest first
PANELS = 6
RECORDS = Path(__file__).with_name("lightest.json")  # written by scripts/search_records.py
_STAY, _STAY_LENGTH = "L 50x50x5", 1.0  # m; a girder has two at each stayed purlin


@dataclass(frozen=True)
class Level:
    frames: Hall
    lesson: str  # the one that it needs most
    brief: str
    doors: tuple[int, ...] = ()  # the bays whose walls cannot be braced
    has_purlins_to_choose: bool = False


_FRAMES = replace(example_hall(), bays=5, braced_bays=(1,), wall_bay=1, panels=PANELS, vertical_nodes=(3,))
_HEAVY = replace(
    _FRAMES,
    span=15 * u.m,
    height=6 * u.m,
    depth_at_eaves=1.2 * u.m,
    depth_at_ridge=1.6 * u.m,
    wind=0.6 * u.kPa,
    roofing_weight=0.5 * u.kPa,
    roof_load=1.8 * u.kPa,
    purlin="IPE 180",
)
_LIGHT = replace(_FRAMES, span=18 * u.m, bottom_chord="HEA 140", wind=0.8 * u.kPa)
_STRONG = replace(
    _FRAMES,
    span=21 * u.m,
    height=11 * u.m,
    wind=1.3 * u.kPa,
    roof_load=2.6 * u.kPa,
    top_chord="HEA 200",
    bottom_chord="HEA 200",
    web_members="SHS 100x100x6.3",
    eaves_strut="SHS 120x120x5",
    purlin="IPE 240",
    sheet_thickness=1.5 * u.mm,
    sheet_inertia=75 * u.cm**4 / u.m,
)
LEVELS = {
    "1 A heavy roof": Level(
        _HEAVY, "01", "Give the wind a way from each gable to the ground, and keep to the rules of practice."
    ),
    "2 A light roof": Level(
        _LIGHT, "07", "The wind can lift this roof. Then the bottom chords are pushed, and must be held."
    ),
    "3 Storm and snow": Level(
        _STRONG, "04", "A tall hall in bad weather. Thin rods let the roof bow, and the bow loads them more."
    ),
    "4 Doors in the way": Level(
        replace(_HEAVY, bays=7, wind=0.9 * u.kPa),
        "05",
        "Lorries drive in through four bays of the side walls. No rod may cross a door.",
        doors=(1, 3, 4, 7),
    ),
    "5 A long hall": Level(
        replace(_HEAVY, bays=10),
        "03",
        "Eleven trusses lean on your bracings, and the wind rubs along 60 m of roof.",
    ),
    "6 Rolled girders": Level(
        replace(_HEAVY, i_girder="IPE 450", roofing_weight=None, roof_load=1.1 * u.kPa, wind=1.3 * u.kPa),
        "05",
        "The purlins hold the top flanges of these I-girders. What holds the bottom flanges when the roof lifts?",
    ),
    "7 Tall and heavy": Level(
        replace(
            _STRONG,
            steel="S460",
            height=12 * u.m,
            wind=0.35 * u.kPa,
            roof_load=4 * u.kPa,
            sheet_inertia=120 * u.cm**4 / u.m,
        ),
        "10",
        "Deep snow, little wind, and very strong steel. A soft wall sways, and the sway loads its rods.",
    ),
    "8 Two small bolts": Level(
        replace(_LIGHT, bays=6, wind=0.65 * u.kPa, wall_joint=Joint(bolts=2, d=12, grade="4.6", plate=10)),
        "12",
        "The walls' gussets are drilled already, each for two M12 bolts of grade 4.6. No thicker rod helps them.",
    ),
    "9 Half erected": Level(
        replace(_HEAVY, roofing="none", roofing_weight=0.3 * u.kPa, roof_load=0.75 * u.kPa, wind=0.5 * u.kPa),
        "02",
        "The gables are clad, but the roof's sheets still lie in bundles. Choose purlins that need no sheet.",
        has_purlins_to_choose=True,
    ),
}
MOST_BAYS = max(level.frames.bays for level in LEVELS.values())


def design(
    level: str,
    roof: Any,
    wall: Any,
    vertical: Any,
    roof_rod: str,
    wall_rod: str,
    tube: str,
    stays: Any = (),
    purlin: str = PURLINS[0],
) -> tuple[Hall, Bracings]:
    """A level's frames with the player's sections, and the player's bracings. What it has no use for is ignored."""
    frames = LEVELS[level].frames
    hall = replace(frames, roof_diagonal=roof_rod, wall_diagonal=wall_rod, vertical_bars=tube)
    if not frames.frame.truss:
        hall, vertical = replace(hall, stay_nodes=tuple(stays)), ()
    if LEVELS[level].has_purlins_to_choose:
        hall = replace(hall, purlin=purlin)
    roof, wall, vertical = (tuple(bay for bay in bays if bay <= hall.bays) for bays in (roof, wall, vertical))
    return hall, Bracings(roof, wall, vertical)


def added_steel(level: str, hall: Hall, bracings: Bracings) -> float:
    """In kg: the bracings, the stays, and what the purlins weigh more than the lightest on offer."""
    stays = 2 * len(hall.stay_nodes) * (hall.bays + 1) * _STAY_LENGTH * section(_STAY).mass
    mass = bracing_mass(hall, bracings) + stays
    if LEVELS[level].has_purlins_to_choose:
        length = (hall.panels - 1) * hall.bays * hall.bay / u.m
        mass += length * (section(hall.purlin).mass - section(PURLINS[0]).mass)
    return mass


@cache
def lightest(level: str) -> dict[str, Any]:
    """The settings that the search found."""
    found = json.loads(RECORDS.read_bytes())[level]
    return {name: tuple(value) if isinstance(value, list) else value for name, value in found.items()}
