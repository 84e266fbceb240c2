"""Search for the lightest design of each hall in "Brace this hall", and write it to lightest.json.

Run `python -m scripts.search_records [NUMBER ...]` when those levels or the checks change. A level takes minutes.
It tries the layouts that meet the rules of practice with at most one bracing to spare, so it may miss the very best.
"""

import json
import sys
from collections.abc import Iterator
from itertools import combinations, product
from math import inf
from typing import Any

from bracing_lib.models import check_hall
from bracing_lib.models._hall.layout import check_layout
from bracing_lib.models._verdict.trial import braced_with
from bracing_lib.views._game.levels import LEVELS, PANELS, RECORDS, SIZES, added_steel, design

Settings = dict[str, Any]
_START = {"roof_rod": "RD 12", "wall_rod": "RD 12", "tube": SIZES["tube"][0]}
_SIZE_THAT_HELPS = {
    "roof diagonal": "roof_rod",
    "joint of roof diagonal": "roof_rod",
    "roof bracing": "roof_rod",
    "wall diagonal": "wall_rod",
    "side wall": "wall_rod",
    "vertical bracing": "tube",
    "purlin": "purlin",
}


def _some(count: int, most: int) -> list[tuple[int, ...]]:
    return [each for size in range(1, most + 1) for each in combinations(range(1, count + 1), size)]


def _crosses(level: str) -> Iterator[Settings]:
    """The bays of the roof and of the walls, and not their mirror image. Fewer come first."""
    hall, doors = LEVELS[level].frames, set(LEVELS[level].doors)
    for roof, wall in product(_some(hall.bays, 4), _some(hall.bays, 2)):
        braced = [bay - 1 for bay in roof]
        rules = [
            check_layout(hall.span, hall.bay, hall.bays, braced, bay - 1, [hall.span / 2]) for bay in wall
        ]
        mirrored = [tuple(sorted(hall.bays + 1 - bay for bay in bays)) for bays in (roof, wall)]
        is_new = doors or [roof, wall] <= mirrored
        if is_new and not doors & set(wall) and all(rule.met for each in rules for rule in each):
            yield {"roof": roof, "wall": wall}


def _holds(level: str) -> list[Settings]:
    """The ways to hold the bottom chords or flanges. The last is the surest."""
    hall = LEVELS[level].frames
    if not hall.frame.truss:
        return [{"vertical": (), "stays": stays} for stays in [(), *_some(PANELS - 1, PANELS - 1)]]
    return [{"vertical": bays} for bays in [*_some(hall.bays, 1), (2, hall.bays - 1)]]


def _mass(level: str, settings: Settings) -> float:
    return added_steel(level, *design(level, **settings))


def _failing(level: str, settings: Settings) -> set[str]:
    return {row.kind for row in check_hall(braced_with(*design(level, **settings))) if row.verdict == "fails"}


def _thinned(level: str, settings: Settings) -> Settings:
    """From a design that passes, make each bar thinner for as long as it still does."""
    for name in (name for name in SIZES if name in settings):
        sizes = SIZES[name]
        for thinner in reversed(sizes[: sizes.index(settings[name])]):
            if _failing(level, settings | {name: thinner}):
                break
            settings = settings | {name: thinner}
    return settings


def _thickened(level: str, settings: Settings, mass_to_beat: float) -> Settings | None:
    """Thicken what fails. None if that gets too heavy, or does not help."""
    while _mass(level, settings) < mass_to_beat - 0.5:
        failing = _failing(level, settings)
        if not failing:
            return settings
        names = {_SIZE_THAT_HELPS.get(kind, "") for kind in failing} & settings.keys()
        if not names or any(settings[name] == SIZES[name][-1] for name in names):
            return None
        settings = settings | {name: SIZES[name][SIZES[name].index(settings[name]) + 1] for name in names}
    return None


def search(level: str) -> Settings:
    """By turns: the best crosses for the holds that we have, and the best holds for those crosses."""
    start = _START | ({"purlin": SIZES["purlin"][0]} if LEVELS[level].has_purlins_to_choose else {})
    crosses, holds = list(_crosses(level)), _holds(level)
    best, least = start | crosses[0] | holds[-1], inf
    for changes in (crosses, holds, crosses):
        for change in changes:
            thinner = {name: SIZES[name][max(SIZES[name].index(best[name]) - 2, 0)] for name in _START}
            if passing := _thickened(level, best | thinner | change, least):
                best = _thinned(level, passing)
                least = _mass(level, best)
                print(f"{level}: {least:.0f} kg with {best}", flush=True)
    if least == inf:
        raise SystemExit(f"No design of {level} passes")
    return best


if __name__ == "__main__":
    for level in LEVELS:
        if level[0] in sys.argv[1:] or not sys.argv[1:]:
            found = {level: search(level)}
            records = sorted((json.loads(RECORDS.read_bytes()) | found).items())
            lines = ",\n".join(f"{json.dumps(name)}: {json.dumps(best)}" for name, best in records)
            RECORDS.write_text(f"{{\n{lines}\n}}\n", encoding="utf-8", newline="\n")
