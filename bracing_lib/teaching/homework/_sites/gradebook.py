"""Fill the marks into the file that Moodle or Canvas wants back."""

import html
import re
from pathlib import Path

from bracing_lib._inputs import quantities
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import write_new
from bracing_lib.teaching.homework._handouts.folder import Homework, load_homework
from bracing_lib.teaching.homework._handouts.site_list import SiteList
from bracing_lib.teaching.homework._handouts.worksheet import DECIMAL, TICK_THE_BOX, Worksheet
from bracing_lib.teaching.homework._marking.feedback import COMMENTS
from bracing_lib.teaching.homework._readers.people import People
from bracing_lib.teaching.homework._readers.tables import read_table, simplified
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


def _column_of(folder: Path, file: str, title: str, homework: Homework) -> dict[str, str]:
    """One column of a table that marking wrote, by student."""
    header, _, rows = read_table(folder / file, "student_id")
    at = max((j for j, each in enumerate(header) if each == title), default=None)
    people = People(homework.students)
    return {} if at is None else {people.by_id(row.id) or "": row.cells[at] for row in rows}


def _comment_cells(
    folder: Path, homework: Homework, worksheet: Worksheet, marked: dict[int, str]
) -> dict[tuple[int, int], str]:
    """Moodle replaces a comment with ours, so ours starts with all that was there. It is HTML."""
    if worksheet.comments is None:
        raise InputError(
            f"{worksheet.site.name} has no column for comments. In the assignment's settings, tick the feedback type "
            "Feedback comments, and download the worksheet again"
        )
    if not (folder / COMMENTS).exists():
        raise InputError(f"{folder} has no {COMMENTS}; run `bracing homework grade` again to write it")
    comments, cells = _column_of(folder, COMMENTS, "comment", homework), {}
    for row, student in marked.items():
        before = worksheet.site.as_written(row, worksheet.comments)
        lines = html.escape(comments.get(student, ""), quote=False).splitlines()
        if lines and not _words(before).endswith(_words("".join(lines))):
            cells[row, worksheet.comments] = f"{before}<p>{'<br>'.join(lines)}</p>"
    return cells


def _words(markup: str) -> str:
    """So that a comment is known again after Moodle's editor has tidied it."""
    return simplified(html.unescape(re.sub("<[^>]*>", "", markup)))


def _seen_in(worksheet: Worksheet, folder: Path, homework: Homework, marked: dict[int, str]) -> list[str]:
    counted_late = _column_of(folder, "grades.csv", "late", homework)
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

    With `comments`, each question's marks and its named slip are added to Moodle's feedback comments.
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
        cells |= _comment_cells(folder, homework, worksheet, marked) if comments else {}
    write_new(Path(out), site.with_cells(cells))
    done = f"Wrote {out}, with {len(marked)} grades out of {top:g} under {site.header[at]!r}."
    return Written(len(marked), tuple(problems), f"{done}\n{_ON_MOODLE if worksheet else _ON_CANVAS}")
