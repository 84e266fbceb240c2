"""Does the checker always answer? Seeded whole halls, with each refusal solved again in OpenSeesPy.

`python -m benchmarks.whole_halls 500` prints the counts. The tests run a few.
"""

import sys
import time
from collections import Counter, defaultdict
from functools import partial
from statistics import median

from benchmarks.random_halls import AGREED, by_both, frame_of
from benchmarks.studio_halls import studio_hall
from bracing_lib.analysis._structure import prepare
from bracing_lib.models import Bracings, Hall, check_hall
from bracing_lib.models._verdict import solving
from bracing_lib.models._verdict.cases import BRACED_UNIT, FLAT_MODEL
from bracing_lib.models._verdict.forces import UNSOLVED, Failure, braced_unit, whole_frame

SLOWEST_OVER_MEDIAN = 4
CONFIRMED = ("stands", "refused, and confirmed")


def seconds_to_check(hall: Hall) -> float:
    """Of the processor's time, with nothing kept."""
    solving.forget()
    prepare.forget()
    start = time.process_time()
    check_hall(hall)
    return time.process_time() - start


def outcome(hall: Hall) -> str:
    """One of CONFIRMED, or else what is wrong."""
    bracings = Bracings.of(hall)
    failures = [
        each for each in solving.solve_all(solving.analyses(hall, bracings)) if isinstance(each, Failure)
    ]
    for failure in failures:
        if failure.cause == UNSOLVED:
            return "unsolved"
        if failure.model == FLAT_MODEL:
            return "refused by the flat model"
        solver = braced_unit if failure.model == BRACED_UNIT else whole_frame
        second_opinion = by_both(
            frame_of(partial(solver, failure.case.loading(hall), bracings, failure.case))
        )
        if second_opinion not in AGREED:
            return f"refused, but {second_opinion}"
    return CONFIRMED[bool(failures)]


def main(seeds: range) -> int:
    check_hall(studio_hall(0))  # so that no import is timed
    tally: Counter[str] = Counter()
    by_size: defaultdict[tuple[bool, int, int], dict[int, float]] = defaultdict(dict)
    for seed in seeds:
        hall = studio_hall(seed)
        by_size[bool(hall.i_girder), hall.panels, hall.bays][seed] = seconds_to_check(hall)
        found = outcome(hall)
        tally[found] += 1
        if found not in CONFIRMED:
            print(f"hall {seed}: {found}", flush=True)
    ratio, slowest = max(
        (seconds / median(times.values()), seed)
        for times in by_size.values()
        for seed, seconds in times.items()
    )
    print(*(f"{what}: {count}" for what, count in sorted(tally.items())), sep="\n")
    print(f"the slowest for its size is hall {slowest}, at {ratio:.2f} times the median")
    return int(ratio > SLOWEST_OVER_MEDIAN or not tally.keys() <= set(CONFIRMED))


if __name__ == "__main__":
    sys.exit(main(range(*map(int, sys.argv[1:]))))
