"""The solvers against OpenSeesPy."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from benchmarks import opensees_models
from benchmarks._timing import Ratio, medians, peak_memory
from bracing_lib.analysis._structure import prepare
from bracing_lib.models import HallFrame, RoofBracing, RoofResult, analyse_model, example_hall, nodal_loads
from bracing_lib.published import gremza_zamorowski as paper
from bracing_lib.published.niewiadomski_zamorowski import E_0, HALL, P


def run() -> Iterator[Ratio]:
    sizes = (24_000.0, 12, 6000.0, 3080.0, 4590.0, 491.0, True)
    loads = nodal_loads(60_000, 12).tolist()
    ours, theirs = medians(
        lambda: RoofBracing(*sizes).solve(loads).diagonals.tolist(),
        lambda: opensees_models.roof_bracing(*sizes, loads),
        rounds=500,
    )
    yield Ratio("12-panel bracing: ours / OpenSeesPy", ours, theirs, "ms", 1)

    def n1() -> RoofResult:
        prepare.forget()  # OpenSeesPy starts from nothing too
        roof = replace(paper.ROOF, girder=replace(paper.ROOF.girder))
        return analyse_model(roof, "N1", paper.P, paper.E_0, paper.KINK, paper.WEB.I_min)

    frame = n1().model  # SparseSYM is the quickest of OpenSeesPy's solvers on it
    ours, theirs = medians(n1, lambda: opensees_models.space_frame(frame, system="SparseSYM"), rounds=20)
    yield Ratio("model N1: ours / OpenSeesPy", ours, theirs, "ms", 1)

    hall = replace(example_hall(), bays=12, braced_bays=(1, 12), wall_bay=6)
    whole = HallFrame(hall).model

    def with_its_mode() -> object:
        prepare.forget()
        return HallFrame(replace(hall)).solve().whole_mode

    ours, theirs = medians(
        with_its_mode,
        lambda: (
            opensees_models.space_frame(whole, steps=2, system="SparseSYM"),
            opensees_models.softest_mode(),
        ),
        rounds=5,
    )
    yield Ratio("12-bay hall with its mode: ours / OpenSeesPy", ours, theirs, "ms", 0.5)

    for few in (6, 30):
        jobs = [partial(_hall, trusses) for trusses in (10 * few, few)]
        large, small = medians(*jobs, rounds=5)
        yield Ratio(f"time: {10 * few} trusses / {few}", large, small, "ms", 15)
        large, small = map(peak_memory, jobs)
        yield Ratio(f"memory: {10 * few} trusses / {few}", large, small, "MB", 15)


def _hall(trusses: int) -> None:
    """The 2017 paper's hall, made longer, with a bracing in every sixth bay."""
    prepare.forget()
    roof = replace(HALL, trusses=trusses, braced=range(0, trusses - 1, 6), vertical=(4,))
    roof.analyse(P, roof.girder.sine_bow(E_0))
