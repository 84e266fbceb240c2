"""Fill the marks into the file that Moodle or Canvas wants back."""

import re
from pathlib import Path

from bracing_lib._inputs import quantities
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import check_new, write_new
from bracing_lib.teaching.homework._handouts.folder import Homework, load_homework
from bracing_lib.teaching.homework._handouts.site_list import Cells, SiteList
from bracing_lib.teaching.homework._handouts.worksheet import DECIMAL, TICK_THE_BOX, Worksheet
from bracing_lib.teaching.homework._readers.people import People
from bracing_lib.teaching.homework._readers.tables import read_table, simplified
from bracing_lib.teaching.homework._sites.comments import column_of, comments_for
from bracing_lib.teaching.homework._sites.report import Written

_ON_MOODLE = f"Next, in Moodle's assignment: Upload grading worksheet. Tick “{TICK_THE_BOX}”."
_ON_CANVAS = "Next, in Canvas: Grades ▸ Import. Check the changes that it lists, and save them."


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
    if not points or not DECIMAL.fullmatch(points[fitting[0]]):
        raise InputError(f"{site.name} has no Points Possible for {site.header[fitting[0]]}; export it again")
    return fitting[0], points[fitting[0]]


def _seen_in(worksheet: Worksheet, folder: Path, homework: Homework, marked: dict[int, str]) -> list[str]:
    counted_late = column_of(folder / "grades.csv", "late", homework)
    lines = [
        f"Late in Moodle, but marked as on time: {worksheet.site.person(row)} ({worksheet.lateness(row)})"
        for row, student in marked.items()
        if worksheet.lateness(row) and not counted_late.get(student)
    ]
    if lines:
        lines.append(f"To count that, mark again with {worksheet.site.name} beside the submissions.")
    if worksheet.has_foreign_dates:
        lines.append(
            "Warning: Moodle cannot read its own dates in this language. Without the tick below, it imports no grade."
        )
    return lines + worksheet.warnings()


def _uploads(worksheet: Worksheet, grades: Cells, comments: Cells, out: Path) -> dict[Path, bytes]:
    """Moodle replaces the comment of every row that it is given, so only rows with a new one have that column."""
    site, commented = worksheet.site, {row for row, _ in comments}
    with_comments = site.with_cells(grades | comments, left_out=set(site.students) - commented)
    if len(commented) == len(grades):
        return {out: with_comments}
    files = {out: site.with_cells(grades, columns=worksheet.comments)}
    if commented:
        files[out.with_stem(f"{out.stem}-comments")] = with_comments
    return files


def gradebook(
    folder: str | Path,
    site_list: str | Path,
    out: str | Path,
    *,
    column: str | None = None,
    encoding: str | None = None,
    comments: bool = False,
) -> Written:
    """Copy a Moodle worksheet or a Canvas gradebook to the new file `out`, with marks scaled to its maximum.

    With `comments`, each question's marks and its named slip become Moodle's feedback comment, unless the student
    has one of yours. If only some students get a new comment, those go in a second file, named OUT-comments.
    """
    folder = Path(folder)
    homework, site = load_homework(folder), SiteList.read(Path(site_list), encoding)
    shares, worksheet = _shares(folder, homework), None if site.is_canvas else Worksheet(site)
    if not worksheet:
        if comments:
            raise InputError(
                f"{site.name} is from Canvas, whose gradebook takes no comments; leave out --comments"
            )
        at, maximum = _canvas_column(site, column, homework.title)
        students, problems = site.matched(homework, range(site.header.index("Section")))
    elif worksheet.grade:
        at, maximum = worksheet.grade, site.rows[site.students[0]][worksheet.grade + 1]
        students, problems = worksheet.matched(homework)
    else:
        raise InputError(f"{site.name} has no maximum grade. Grade the assignment in points, not on a scale")
    top = float(maximum.replace(",", "."))
    if not top:
        raise InputError(f"The maximum in {site.name} is 0; give the assignment its points first")
    marked = {row: student for row, student in students.items() if student in shares}
    problems += [f"Not marked, and left alone: {site.person(row)}" for row in students if row not in marked]
    if not marked:
        raise InputError(f"No marked student was found in {site.name}. {problems[0]!r}")

    point = "," if "," in maximum else "."
    grades = {row: min(round(top * shares[student], 2), top) for row, student in marked.items()}
    cells = {(row, at): f"{grade:.2f}".replace(".", point) for row, grade in grades.items()}
    if worksheet:
        problems += _seen_in(worksheet, folder, homework, marked)
        new_comments: Cells = {}
        if comments:
            new_comments, left_alone = comments_for(folder, homework, worksheet, marked, grades, top)
            problems += left_alone
        files = _uploads(worksheet, cells, new_comments, Path(out))
    else:
        files = {Path(out): site.with_cells(cells)}
    for path in files:
        check_new(path)
    for path, content in files.items():
        write_new(path, content)
    lines = [f"Wrote {out}, with {len(marked)} grades out of {top:g} under {site.header[at]!r}."]
    lines += [
        f"Wrote {path}, with the new comments. Upload it too, in the same way." for path in [*files][1:]
    ]
    lines.append(_ON_MOODLE if worksheet else _ON_CANVAS)
    return Written(len(marked), tuple(problems), "\n".join(lines))
