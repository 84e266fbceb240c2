"""The three halls of "Brace this hall", and the lightest bracings that we have found for them."""

import json
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from bracing_lib import units as u
from bracing_lib.models import Bracings, Hall, example_hall

BAYS = 5
RODS = tuple(f"RD {d}" for d in (10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42))
TUBES = ("CHS 42.4x3.2", "CHS 48.3x3.2", "CHS 60.3x3.2", "CHS 76.1x3.2", "CHS 88.9x3.2")
SIZES = {"roof_rod": RODS, "wall_rod": RODS, "tube": TUBES}
RECORDS = Path(__file__).with_name("lightest.json")  # written by scripts/search_records.py

_FRAMES = replace(example_hall(), bays=BAYS, braced_bays=(1,), wall_bay=1, panels=6, vertical_nodes=(3,))
LEVELS = {
    "1 A heavy roof": replace(
        _FRAMES,
        span=15 * u.m,
        height=6 * u.m,
        depth_at_eaves=1.2 * u.m,
        depth_at_ridge=1.6 * u.m,
        wind=0.6 * u.kPa,
        roofing_weight=0.5 * u.kPa,
        roof_load=1.8 * u.kPa,
        purlin="IPE 180",
    ),
    "2 A light roof": replace(_FRAMES, span=18 * u.m, bottom_chord="HEA 140", wind=0.8 * u.kPa),
    "3 Storm and snow": replace(
        _FRAMES,
        span=21 * u.m,
        height=11 * u.m,
        wind=1.3 * u.kPa,
        roof_load=2.6 * u.kPa,
        top_chord="HEA 200",
        bottom_chord="HEA 200",
        web_members="SHS 100x100x5",
        eaves_strut="SHS 120x120x5",
        purlin="IPE 240",
        sheet_thickness=1.5 * u.mm,
        sheet_inertia=75 * u.cm**4 / u.m,
    ),
}


def design(
    level: str, roof: Any, wall: Any, vertical: Any, roof_rod: str, wall_rod: str, tube: str
) -> tuple[Hall, Bracings]:
    """A level's frames with the player's sections, and the player's bracings."""
    hall = replace(LEVELS[level], roof_diagonal=roof_rod, wall_diagonal=wall_rod, vertical_bars=tube)
    return hall, Bracings(tuple(roof), tuple(wall), tuple(vertical))


@cache
def lightest(level: str) -> dict[str, Any]:
    """The settings that the search found."""
    found = json.loads(RECORDS.read_bytes())[level]
    return {name: tuple(value) if isinstance(value, list) else value for name, value in found.items()}
