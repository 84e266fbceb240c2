"""Timing that a busy machine disturbs little."""

import statistics
import time
import tracemalloc
from collections.abc import Callable
from typing import NamedTuple


class Ratio(NamedTuple):
    what: str
    top: float
    bottom: float
    unit: str
    limit: float  # top / bottom may not be more


def medians(*jobs: Callable[[], object], rounds: int) -> list[float]:
    """Each job's median time in ms. The jobs take turns, after one round to warm up."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(rounds + 1):
        for job, taken in zip(jobs, times):
            start = time.perf_counter()
            job()
            taken.append(1000 * (time.perf_counter() - start))
    return [statistics.median(taken[1:]) for taken in times]


def peak_memory(job: Callable[[], object]) -> float:
    """Python's traced peak, in MB."""
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6
