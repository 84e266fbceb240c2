"""A hall's calculation report. The words are in its templates; this file gathers their numbers."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from importlib.metadata import version
from pathlib import Path
from typing import Any, NamedTuple

from bracing_lib import eurocode, units
from bracing_lib._inputs.errors import InputError, InstabilityError
from bracing_lib._inputs.files import check_new, first_free, write_new
from bracing_lib.models import Hall, MemberCheck, Stabilised, check_hall
from bracing_lib.models._hall import loads, walls, weight, wind
from bracing_lib.models._hall.layout import broken_rules
from bracing_lib.models._site import combinations
from bracing_lib.models._verdict.beam_checks import PurlinLoads, purlin_loads
from bracing_lib.models._verdict.cases import LoadCase, load_cases
from bracing_lib.views._canvas.progress import progress_bar
from bracing_lib.views._canvas.script import joined
from bracing_lib.views._canvas.templates import render
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._figures.bracing_plan import bracing_forces, roof_plan
from bracing_lib.views._figures.joint import draw_joint
from bracing_lib.views._figures.leaning_truss import truss_elevation
from bracing_lib.views._figures.wall import wall_drawing
from bracing_lib.views._figures.wind_profile import wind_profile
from bracing_lib.views._maths.hand_calculation import Line, hand_calculation
from bracing_lib.views._maths.mathml import offline_equation
from bracing_lib.views._report import tables
from bracing_lib.views._scene.hall import checked_hall

_ON_THE_FIRST_PAGE = 5  # rows
_LARGEST_SCENE = 200  # bays times panels; a larger hall is a tangle to look at


class Step(NamedTuple):
    """One clause, written out."""

    title: str
    clause: str
    equations: list[Html]
    value: float


class Writer:
    """Writes clauses out. A formula is given in symbols the first time, and after that in numbers only."""

    def __init__(self) -> None:
        self._given: set[str] = set()

    def step(self, function: Callable[..., float], *arguments: Any, name: str = "") -> Step:
        """`name` renames the result."""
        shown = hand_calculation(function, *arguments)
        *lines, last = shown.lines
        equations = [self._equation(line) for line in (*lines, replace(last, name=name or last.name))]
        return Step(shown.title.rstrip("."), shown.clause, equations, shown.value)

    def _equation(self, line: Line) -> Html:
        working = line.working
        if len(working) == 2:
            formula, numbers = working
            working = [numbers] if formula in self._given else working
            self._given.add(formula)
        return Html(offline_equation(line.name, working, line.result))


def _governing(rows: Sequence[MemberCheck]) -> list[MemberCheck]:
    """For each member, its most used row that has a calculation."""
    found: dict[str, MemberCheck] = {}
    for row in rows:
        rival = found.get(row.member)
        if row.check.working and (not rival or row.check.utilisation > rival.check.utilisation):
            found[row.member] = row
    return list(found.values())


def _iteration(hall: Hall, N_Ed: float) -> tuple[Stabilised | None, str]:
    """The flat model's result, or else why it has none."""
    try:
        return hall.roof_bracing.stabilise(N_Ed, hall.m, wind.bracing_loads(hall)), ""
    except InstabilityError as error:
        return None, str(error)


def _pictures(hall: Hall, rows: list[MemberCheck], stabilised: Stabilised | None) -> dict[str, Any]:
    braced = tuple(number - 1 for number in hall.braced_bays)
    scene = checked_hall(hall, rows) if hall.bays * hall.panels <= _LARGEST_SCENE else None
    return {
        "scene": scene,
        "painter": Html(joined("views/_scene/scene.js")),
        "plan": roof_plan(hall.span, hall.panels, hall.bay, hall.bays, braced),
        "truss": hall.frame.truss and truss_elevation(hall.frame.truss, hall.P, hall.vertical_nodes),
        "bracing": bracing_forces(hall.roof_bracing, stabilised.forces, "Wind + bow") if stabilised else None,
        "wall": wall_drawing(hall.wall_bracing, walls.flat_wall_load(hall).on_bay),
    }


def _as_written_out(hall: Hall, rows: list[MemberCheck]) -> Hall:
    """Of a site's combinations, the flat models are shown for the one that governs the roof's diagonal."""
    cases = [row.case for row in rows if row.kind == "roof diagonal"]
    return (cases[0] if cases else LoadCase(combination=combinations.WIND_LEADING)).loading(hall)


def _on_purlins(hall: Hall) -> dict[str, PurlinLoads]:
    """By the name of each load case that loads them."""
    cases = {case.combination or ("uplift" if case.uplift else "snow"): case for case in load_cases(hall)}
    found = {name: purlin_loads(case.loading(hall), case.uplift) for name, case in cases.items()}
    return {name: each for name, each in found.items() if each.square}


def report(hall: Hall, rows: list[MemberCheck]) -> str:
    """The whole page, for a hall and its rows from `check_hall`."""
    hall = _as_written_out(hall, rows)
    N_Ed = float(hall.top_compression(hall.roof_load).max())
    stabilised, runs_away = _iteration(hall, N_Ed)
    most_used_first = sorted(rows, key=lambda row: row.check.utilisation, reverse=True)
    return render(
        "views/_report/report.html.j2",
        hall=hall,
        today=date.today(),
        version=version("bracing-workbook"),
        rows=rows,
        most_used=most_used_first[:_ON_THE_FIRST_PAGE],
        governing=_governing(rows),
        broken_rules=broken_rules(hall),
        inputs=Html(tables.hall_table(hall)),
        on_purlins=_on_purlins(hall),
        N_Ed=N_Ed,
        stabilised=stabilised,
        runs_away=runs_away,
        pictures=_pictures(hall, rows, stabilised),
        # What the templates may call, to write a calculation out.
        step=Writer().step,
        eurocode=eurocode,
        u=units,
        loads=loads,
        walls=walls,
        weight=weight,
        combinations=combinations,
        draw_joint=draw_joint,
        wind_profile=wind_profile,
        tables=tables,
    )


def report_path(beside: str | Path) -> Path:
    """The first free name for a report, next to a hall file."""
    hall_file = Path(beside)
    if not hall_file.name:
        raise InputError("Give the hall's file a name first")

    def numbered(n: int) -> Path:
        return hall_file.with_name(f"{hall_file.stem}-{n}.html" if n > 1 else f"{hall_file.stem}.html")

    return first_free(numbered)


def write_report(hall: Hall, path: str | Path | None = None, *, beside: str | Path = "hall.toml") -> Path:
    """Write a hall's calculation report as one HTML file, and return where. Nothing is overwritten.

    Args:
        hall: the hall to check.
        path: a new file.
        beside: with no `path`, the report gets the first free name next to this hall file.
    """
    path = report_path(beside) if path is None else Path(path)
    check_new(path)
    write_new(path, report(hall, check_hall(hall, progress_bar(hall))).encode())
    return path
