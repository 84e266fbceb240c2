"""Does "Find sections" end with a pass or with a true reason? Seeded halls, some with other families of section.

`python -m benchmarks.found_sections 100` prints the counts. The tests run a few.
"""

import random
import sys
import time
from collections import Counter
from dataclasses import replace
from statistics import median
from typing import Any

from benchmarks.studio_halls import studio_hall
from bracing_lib.models import Hall, check_hall, find_sections
from bracing_lib.models._verdict.sizing import SECTION_KEYS, section_of, sizes, with_section

SOUND = ("passes", "keeps a section, and no other size that we try helps")
_SIZES_TRIED = 8
_OTHER_FAMILIES: list[dict[str, Any]] = [
    {"web_members": "2L 70x70x7"},
    {"web_members": "2L 70x70x7", "web_ends": "welded"},
    {"web_members": "CHS 88.9x4"},
    {"top_chord": "SHS 120x120x5", "bottom_chord": "SHS 120x120x5"},
    {
        "top_chord": "1/2 HEA 240",
        "bottom_chord": "1/2 HEA 240",
        "web_members": "2L 70x70x7",
        "web_ends": "4 bolts",
    },
    {"roof_diagonal": "CHS 76.1x4", "wall_diagonal": "SHS 80x80x4"},
    {"roof_diagonal": "L 60x60x6", "roof_cross": "tension only", "wall_diagonal": "FL 80x8"},
    {"column": "IPE 360", "purlin": "HEA 140", "steel": "S355"},
    {"chord_to_columns": False},
]


def varied_hall(seed: int) -> Hall:
    """Every second one has something that the studio does not start with."""
    change = random.Random(seed).choice(_OTHER_FAMILIES) if seed % 2 else {}
    return replace(studio_hall(seed), **change)


def _failing(hall: Hall) -> set[str]:
    return {SECTION_KEYS.get(row.kind, "") for row in check_hall(hall) if row.verdict == "fails"}


def outcome(start: Hall, found: Hall) -> str:
    """One of SOUND, or else what is wrong. A section that is kept is tried against sizes from all of its family."""
    failing = _failing(found)
    if "" in failing:
        return "fails as a whole"
    for key in sorted(failing):
        if section_of(found, key) != section_of(start, key):
            return f"changes {key}, which still fails"
        heavier = [size for size in sizes(found, key) if size.A > section_of(found, key).A]
        for size in heavier[:: -max(len(heavier) // _SIZES_TRIED, 1)]:
            trial = with_section(found, key, size)
            if trial and _failing(trial) <= failing - {key}:
                return f"keeps {key}, though {size.name} helps"
    return SOUND[bool(failing)]


def main(seeds: range) -> int:
    tally: Counter[str] = Counter()
    seconds = []
    for seed in seeds:
        hall, start = varied_hall(seed), time.process_time()
        found = find_sections(hall)
        seconds.append(time.process_time() - start)
        words = outcome(hall, found)
        tally[words] += 1
        if words != SOUND[0]:
            print(f"hall {seed}: {words}: {sorted(_failing(found))}", flush=True)
    print(*(f"{what}: {count}" for what, count in sorted(tally.items())), sep="\n")
    print(f"seconds for a hall: {median(seconds):.1f} at the median, and {max(seconds):.1f} at most")
    return int(not tally.keys() <= set(SOUND))


if __name__ == "__main__":
    sys.exit(main(range(*map(int, sys.argv[1:]))))
