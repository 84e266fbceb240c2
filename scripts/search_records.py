"""Search for the lightest bracing of each hall in "Brace this hall", and write it to lightest.json.

Run `python -m scripts.search_records` when those halls or the checks change. It takes about twenty minutes.
"""

import json
from collections.abc import Iterator
from itertools import combinations, product
from typing import Any

from bracing_lib.models import bracing_mass, check_hall
from bracing_lib.models._hall.layout import broken_rules
from bracing_lib.models._verdict.trial import braced_with
from bracing_lib.views.explorers._levels import BAYS, LEVELS, RECORDS, SIZES, design

Settings = dict[str, Any]
_THICKEST = {name: sizes[-1] for name, sizes in SIZES.items()}
_THINNEST = {name: sizes[0] for name, sizes in SIZES.items()}


def layouts(level: str) -> Iterator[Settings]:
    """Each one that meets the rules of practice, and not its mirror image. Fewer bracings come first."""
    some_bays = [bays for count in range(1, BAYS + 1) for bays in combinations(range(1, BAYS + 1), count)]
    for roof, wall in product(some_bays, some_bays):
        plain: Settings = {"roof": roof, "wall": wall, "vertical": (1,)}
        if broken_rules(braced_with(*design(level, **plain, **_THICKEST))):
            continue
        for vertical in (bays for bays in some_bays if len(bays) <= 2):
            layout = roof, wall, vertical
            mirrored = tuple(tuple(sorted(BAYS + 1 - bay for bay in bays)) for bays in layout)
            if layout <= mirrored:
                yield plain | {"vertical": vertical}


def _mass(level: str, settings: Settings) -> float:
    return bracing_mass(*design(level, **settings))


def _passes(level: str, settings: Settings) -> bool:
    return all(row.verdict != "fails" for row in check_hall(braced_with(*design(level, **settings))))


def _thinned(level: str, settings: Settings) -> Settings:
    """From a design that passes, make each bar thinner for as long as it still does."""
    for name, sizes in SIZES.items():
        for thinner in reversed(sizes[: sizes.index(settings[name])]):
            if not _passes(level, settings | {name: thinner}):
                break
            settings = settings | {name: thinner}
    return settings


def _thickened(level: str, layout: Settings, mass_to_beat: float) -> Settings | None:
    """Start thin, and thicken what fails in proportion. None if that gets too heavy, or does not help."""
    size_of = {"roof diagonal": "roof_rod", "wall diagonal": "wall_rod", "vertical bracing": "tube"}
    settings = layout | _THINNEST | {"roof_rod": "RD 14", "wall_rod": "RD 14"}  # thinner ones may not stand
    while _mass(level, settings) < 1.15 * mass_to_beat:
        rows = check_hall(braced_with(*design(level, **settings)))
        failing = {row.kind: row.check.utilisation for row in rows if row.verdict == "fails"}
        if not failing:
            return settings
        if not failing.keys() & size_of.keys():
            return None
        for kind in failing.keys() & size_of.keys():
            name = size_of[kind]
            place = SIZES[name].index(settings[name]) + (2 if failing[kind] > 1.6 and name != "tube" else 1)
            if place >= len(SIZES[name]):
                return None
            settings[name] = SIZES[name][place]
    return None


def search(level: str) -> Settings:
    best, least = {}, float("inf")
    for layout in layouts(level):
        if passing := _thickened(level, layout, least):
            settings = _thinned(level, passing)
            if (mass := _mass(level, settings)) < least - 0.5:
                best, least = settings, mass
                print(f"{level}: {mass:.0f} kg with {best}", flush=True)
    return best


if __name__ == "__main__":
    lines = ",\n".join(f"{json.dumps(level)}: {json.dumps(search(level))}" for level in LEVELS)
    RECORDS.write_text(f"{{\n{lines}\n}}\n", encoding="utf-8", newline="\n")
