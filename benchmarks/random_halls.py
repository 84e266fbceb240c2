"""Random realistic halls under gravity and uplift, each solved here and in OpenSeesPy.

`python -m benchmarks.random_halls 500` prints the count. The tests run the first few.
"""

import random
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from unittest import mock

import numpy as np

from benchmarks import opensees_models
from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.analysis import Collapse, SpaceFrame
from bracing_lib.models import Hall, nodal_loads

FORCES_WITHIN = 0.03  # of the largest force
SHARES_WITHIN = 0.05  # of the whole load
SMALL_ROTATION = 0.09  # the theory's limit of 0.1 rad, less a tenth for the two ways to measure it
AGREED = ("stands", "stands beyond the theory's limit", "gives way")


def random_hall(seed: int) -> Hall:
    rng = random.Random(seed)
    panels, bays = rng.choice([6, 8, 10, 12]), rng.randint(3, 7)
    span = panels * rng.uniform(2.2, 3.1) * u.m
    eaves = span / rng.uniform(11, 22)
    holds = [(), (panels // 2,), (panels // 2,), (panels // 3, panels - panels // 3)]
    return Hall(
        span=span,
        panels=panels,
        bay=rng.choice([5, 6, 7.5]) * u.m,
        bays=bays,
        height=rng.uniform(6, 10) * u.m,
        depth_at_eaves=eaves,
        depth_at_ridge=eaves + span * rng.uniform(0.01, 0.05),
        web=rng.choice(["pratt", "warren"]),
        chord_to_columns=rng.random() < 0.7,
        top_chord=rng.choice(["HEA 140", "HEA 160", "HEA 200", "SHS 150x150x6.3"]),
        bottom_chord=rng.choice(["HEA 120", "HEA 140", "HEA 160", "SHS 120x120x5"]),
        purlin=rng.choice(["IPE 180", "IPE 220", "HEA 160"]),
        roof_diagonal=rng.choice(["RD 16", "RD 20", "RD 28", "CHS 88.9x4"]),
        roof_load=rng.uniform(0.8, 2.8) * u.kPa,
        uplift=rng.uniform(0.03, 0.5) * u.kPa,
        wind=rng.uniform(0.4, 1.3) * u.kPa,
        braced_bays=(1, bays),
        vertical_nodes=rng.choice(holds),
    )


def frame_of(analysis: Callable[[], object]) -> SpaceFrame:
    """The frame that an analysis builds, caught on its way to the solver."""
    with (
        mock.patch.object(SpaceFrame, "solve", autospec=True, side_effect=LookupError) as solve,
        suppress(LookupError),
    ):
        analysis()
    return solve.call_args.args[0]


def _frames(hall: Hall) -> Iterator[tuple[str, SpaceFrame]]:
    wind = nodal_loads(hall.wind_on_bracing, hall.panels)
    bow = hall.girder.sine_bow(eurocode.bow_imperfection(hall.span, hall.m))
    lift = -(hall.uplift or 0.0) * hall.spacing * hall.bay
    for case, P, top in (("gravity", hall.P, bow), ("uplift", lift, None)):
        yield case, frame_of(partial(hall.braced_unit.analyse, P, top, wind=wind))


def by_both(frame: SpaceFrame) -> str:
    """One of AGREED if both solvers say so, or else how they differ."""
    try:
        ours = frame.solve(warn=False)
    except Collapse as error:
        return _check_refusal(frame, error.share)
    path = opensees_models.load_path(frame, [1.0])
    if any("turns by" in caution for caution in ours.cautions):
        is_sound = path and path[0][1] < SMALL_ROTATION
        return "only we are beyond the limit" if is_sound else "stands beyond the theory's limit"
    if not path:
        return "we stand, and OpenSeesPy does not"
    gap = np.abs(ours.forces - path[0][0]).max() / np.abs(ours.forces).max()
    return "stands" if gap <= FORCES_WITHIN else f"the forces are {gap:.1%} apart"


def _check_refusal(frame: SpaceFrame, share: float) -> str:
    """OpenSeesPy must be stable a little below our share, and have given way a little above it."""
    before, after = share - SHARES_WITHIN, min(share + SHARES_WITHIN, 1.0)
    shares = [before, share, after] if before > 0 else [after]
    path = opensees_models.load_path(frame, shares)
    if len(path) == len(shares) and path[-1][1] < SMALL_ROTATION:
        return f"we stop at {share:.2f}, and OpenSeesPy stands at {after:.2f}"
    if before > 0 and not path:
        return f"we stop at {share:.2f}, and OpenSeesPy before {before:.2f}"
    return "gives way"


def compare(seed: int) -> dict[str, str]:
    """For each load case."""
    return {case: by_both(frame) for case, frame in _frames(random_hall(seed))}


if __name__ == "__main__":
    tally: Counter[str] = Counter()
    for seed in range(*map(int, sys.argv[1:])):
        for case, outcome in compare(seed).items():
            agreed = outcome in AGREED
            tally[f"{case}: {outcome if agreed else 'differs'}"] += 1
            if not agreed:
                print(f"hall {seed}, {case}: {outcome}", flush=True)
    print(*(f"{what}: {count}" for what, count in sorted(tally.items())), sep="\n")
