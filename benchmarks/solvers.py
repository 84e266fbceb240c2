"""The solvers against OpenSeesPy."""

from collections.abc import Iterator

from benchmarks import opensees_models
from benchmarks._timing import Ratio, medians
from bracing_lib.models import RoofBracing, nodal_loads


def run() -> Iterator[Ratio]:
    sizes = (24_000.0, 12, 6000.0, 3080.0, 4590.0, 491.0, True)
    loads = nodal_loads(60_000, 12).tolist()
    ours, theirs = medians(
        lambda: RoofBracing(*sizes).solve(loads).diagonals.tolist(),
        lambda: opensees_models.roof_bracing(*sizes, loads),
        rounds=500,
    )
    yield Ratio("12-panel bracing: ours / OpenSeesPy", ours, theirs, "ms", 1)
