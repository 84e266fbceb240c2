"""How the check of a whole hall grows with its length, and how long the largest report takes."""

import tempfile
import time
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from math import inf
from pathlib import Path

from benchmarks._timing import Ratio, medians, peak_memory
from bracing_lib import units as u
from bracing_lib import views
from bracing_lib.analysis._structure import prepare
from bracing_lib.models import Hall, check_hall, example_hall
from bracing_lib.models._verdict import solving

LARGEST = replace(
    example_hall(),
    span=60 * u.m,
    panels=24,
    bays=60,
    height=12 * u.m,
    depth_at_eaves=4 * u.m,
    depth_at_ridge=6 * u.m,
    top_chord="HEB 240",
    bottom_chord="HEB 240",
    web_members="SHS 140x140x6",
    column="HEB 400",
    roof_diagonal="RD 50",
    wall_diagonal="RD 50",
    braced_bays=(1, 9, 17, 25, 36, 44, 52, 60),
    wall_bay=(1, 25, 36, 60),
    vertical_nodes=(4, 8, 12, 16, 20),
)


def _long_hall(bays: int) -> Hall:
    """Lesson 09's hall, with both ends of every six bays braced."""
    braced = tuple(bay for bay in range(1, bays + 1) if bay % 6 in (0, 1))
    return replace(example_hall(), bays=bays, braced_bays=braced, wall_bay=braced)


def _check_afresh(hall: Hall) -> None:
    solving.forget()
    prepare.forget()
    check_hall(hall)


def run() -> Iterator[Ratio]:
    jobs = [partial(_check_afresh, _long_hall(bays)) for bays in (60, 6)]
    large, small = medians(*jobs, rounds=3)
    yield Ratio("check_hall, time: 60 bays / 6", large / 1000, small / 1000, "s", 12)
    large, small = map(peak_memory, jobs)
    yield Ratio("check_hall, memory: 60 bays / 6", large, small, "MB", 12)

    seconds = []
    with tempfile.TemporaryDirectory() as folder:
        for hall in (LARGEST, example_hall()):
            start = time.perf_counter()
            views.write_report(hall, beside=Path(folder) / "hall.toml")
            seconds.append(time.perf_counter() - start)
    yield Ratio("a report: the largest hall / lesson 09's", seconds[0], seconds[1], "s", inf)
