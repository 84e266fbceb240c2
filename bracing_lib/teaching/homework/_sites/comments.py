"""Each question's marks as a feedback comment in Moodle, for the rows where that harms no comment.

Moodle's worksheet holds a comment without its links, lists and pictures, and an upload replaces the whole
comment. So only an empty comment is written to, or one that is nothing but the text of an earlier marking.
"""

import html
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from bracing_lib._inputs.errors import InputError
from bracing_lib.teaching.homework._handouts.folder import Homework
from bracing_lib.teaching.homework._handouts.site_list import Cells
from bracing_lib.teaching.homework._handouts.worksheet import Worksheet
from bracing_lib.teaching.homework._marking.feedback import COMMENTS
from bracing_lib.teaching.homework._readers.people import People
from bracing_lib.teaching.homework._readers.tables import read_table

_GRADE = "Grade: {} of {}, scaled from these marks."


class Comments(NamedTuple):
    cells: Cells  # HTML
    problems: list[str]


def column_of(file: Path, title: str, homework: Homework) -> dict[str, str]:
    """One column of a table that marking wrote, by student."""
    header, _, rows = read_table(file, "student_id")
    at = max((j for j, each in enumerate(header) if each == title), default=None)
    people = People(homework.students)
    return {} if at is None else {people.by_id(row.id) or "": row.cells[at] for row in rows}


def _unspaced(text: str) -> str:
    return "".join(text.split())


def _readings(cell: str) -> set[str]:
    """A comment as plain text, and as the HTML that we write. Moodle's download loses the line breaks."""
    return {_unspaced(cell), _unspaced(html.unescape(re.sub(r"</?p>|<br ?/?>", "", cell)))}


def _without(reading: str, texts: Sequence[str]) -> str:
    """What is left of a comment without the `texts` of the markings, and without our line about the grade."""
    for text in sorted(map(_unspaced, texts), key=len, reverse=True):
        reading = reading.replace(text, "")
    any_grade = r"[\d.]+".join(map(re.escape, _unspaced(_GRADE).split("{}")))
    return re.sub(any_grade, "", reading)


def _as_html(text: str) -> str:
    """The space before each break keeps the lines apart where Moodle strips the tags."""
    return f"<p>{' <br>'.join(html.escape(text, quote=False).splitlines())}</p>"


def comments_for(
    folder: Path,
    homework: Homework,
    worksheet: Worksheet,
    marked: Mapping[int, str],
    grades: Mapping[int, float],
    maximum: float,
) -> Comments:
    """The comments that change. The `marked` students and their `grades` are by row."""
    site = worksheet.site
    if worksheet.comments is None:
        raise InputError(
            f"{site.name} has no column for comments. In the assignment's settings, tick the feedback type "
            "Feedback comments, and download the worksheet again"
        )
    if not (folder / COMMENTS).exists():
        raise InputError(f"{folder} has no {COMMENTS}; run `bracing homework grade` again to write it")
    latest = column_of(folder / COMMENTS, "comment", homework)
    earlier = [column_of(file, "comment", homework) for file in folder.glob(f"earlier/*/{COMMENTS}")]
    found = Comments({}, [])
    for row, student in marked.items():
        text = latest.get(student, "")
        if not text:
            continue
        texts = [each[student] for each in (latest, *earlier) if each.get(student)]
        if maximum != homework.total:
            text = _GRADE.format(f"{grades[row]:g}", f"{maximum:g}") + "\n" + text
        readings = _readings(site.rows[row][worksheet.comments])
        if _unspaced(text) in readings:
            continue
        if not all(_without(each, texts) for each in readings):
            found.cells[row, worksheet.comments] = _as_html(text)
        elif not any(_unspaced(text) in each for each in readings):
            is_stale = any(_without(each, texts) != each for each in readings)
            advice = "; it holds earlier marks, so correct it in Moodle" if is_stale else ""
            found.problems.append(f"Has a comment of yours, which is left alone: {site.person(row)}{advice}")
    return found
