"""Fill the marks into the file that Moodle or Canvas wants back."""

import re
from pathlib import Path

from bracing_lib._inputs import quantities
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import write_new
from bracing_lib.teaching.homework._handouts.folder import Homework, load_homework
from bracing_lib.teaching.homework._readers.people import People
from bracing_lib.teaching.homework._readers.tables import read_table, simplified
from bracing_lib.teaching.homework._sites.report import Written
from bracing_lib.teaching.homework._sites.site_list import SiteList

_DECIMAL = re.compile(r"\d{1,9}([.,]\d+)?")


def _shares(folder: Path, homework: Homework) -> dict[str, float]:
    """Each marked student's share of the total, from grades.csv."""
    if not (folder / "grades.csv").exists():
        raise InputError(f"{folder} has not been marked yet; run `bracing homework grade` first")
    header, _, rows = read_table(folder / "grades.csv", "student_id")
    people, shares = People(homework.students), {}
    for row in (row for row in rows if any(row.cells[-2:])):
        total, percent = (quantities.split(cell) for cell in row.cells[-2:])
        student, share = people.by_id(row.id), total[0][0] / homework.total if total else -1
        if (
            header[-2:] != ["total", "percent"]
            or not (student and percent and 0 <= share <= 1 + 1e-6)
            or abs(100 * share - percent[0][0]) > 0.02
        ):
            raise InputError(
                f"grades.csv, line {row.line}, does not add up. Put corrections in overrides.csv, and mark again"
            )
        shares[student] = min(share, 1)
    return shares


def moodle_grade_column(site: SiteList) -> int | None:
    """In any language, the grade is just before the one number that every row has: its maximum."""
    rows, fitting = [site.rows[i] for i in site.students], []
    for j in range(2, len(site.header) - 1):
        is_maximum = len({row[j + 1] for row in rows}) == 1 and _DECIMAL.fullmatch(rows[0][j + 1])
        if is_maximum and all(row[j] in ("", "-") or _DECIMAL.fullmatch(row[j]) for row in rows):
            fitting.append(j)
    return max(fitting, key=lambda j: (not rows[0][j + 1].isdigit(), j), default=None)


def _canvas_column(site: SiteList, wanted: str | None, title: str) -> tuple[int, str]:
    titles = {
        j: found[1]
        for j, each in enumerate(site.header)
        if (found := re.fullmatch(r"(?s)(.*) \(\d+\)", each))
    }
    name = simplified(wanted or title)
    fitting = [j for j in titles if name in (simplified(titles[j]), simplified(site.header[j]))]
    fitting = fitting or ([] if wanted else list(titles))
    if len(fitting) != 1:
        listed = "; ".join(site.header[j] for j in titles) or "none, so make the assignment in Canvas first"
        raise InputError(f"Choose the assignment in {site.name} with --column. It has: {listed}")
    points = next((row for row in site.rows if simplified("".join(row[:2])) == "pointspossible"), None)
    if not points or not _DECIMAL.fullmatch(points[fitting[0]]):
        raise InputError(f"{site.name} has no Points Possible for {site.header[fitting[0]]}; export it again")
    return fitting[0], points[fitting[0]]


def gradebook(
    folder: str | Path,
    site_list: str | Path,
    out: str | Path,
    *,
    column: str | None = None,
    encoding: str | None = None,
) -> Written:
    """Copy a Moodle worksheet or a Canvas gradebook to the new file `out`, with marks scaled to its maximum."""
    homework, site = load_homework(Path(folder)), SiteList(Path(site_list), encoding)
    shares = _shares(Path(folder), homework)
    if site.is_canvas:
        (at, maximum), known = _canvas_column(site, column, homework.title), site.header.index("Section")
    elif (found := moodle_grade_column(site)) is not None:
        at, maximum, known = found, site.rows[site.students[0]][found + 1], found
    else:
        raise InputError(f"{site.name} has no maximum grade. Grade the assignment in points, not on a scale")
    top = float(maximum.replace(",", "."))
    if not top:
        raise InputError(f"The maximum in {site.name} is 0; give the assignment its points first")
    students, problems = site.matched(homework, range(known))
    grades = {
        row: min(round(top * shares[student], 2), top)
        for row, student in students.items()
        if student in shares
    }
    problems += [f"Not marked, and left alone: {site.person(row)}" for row in students if row not in grades]
    if not site.is_canvas:
        problems += [
            f"Has 0, which Moodle may not save; check it there: {site.person(row)}"
            for row in grades
            if not grades[row]
        ]
    if not grades:
        raise InputError(f"No marked student was found in {site.name}. {problems[0]!r}")
    point = "," if "," in maximum else "."
    write_new(
        Path(out),
        site.with_cells(at, {row: f"{grade:.2f}".replace(".", point) for row, grade in grades.items()}),
    )
    return Written(
        len(grades),
        tuple(problems),
        f"Wrote {out}, with {len(grades)} grades out of {top:g} under {site.header[at]!r}.",
    )
