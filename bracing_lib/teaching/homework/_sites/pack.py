"""One zip that gives each student of a Moodle assignment their own files."""

import io
import re
import zipfile
from pathlib import Path

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import write_new
from bracing_lib.teaching.homework._handouts.folder import load_homework
from bracing_lib.teaching.homework._handouts.site_list import SiteList
from bracing_lib.teaching.homework._handouts.worksheet import Worksheet
from bracing_lib.teaching.homework._sites.report import Written

# Each file's place in the homework folder, and its name for the student.
_FILES = {
    "sheets": {"sheets/{}.ipynb": "homework-{}.ipynb", "sheets/{}.html": "homework-{}.html"},
    "feedback": {"feedback/{}.html": "feedback-{}.html"},
}
_AFTERWARDS = {
    "sheets": "Students see their sheets only if the grade item is not hidden.",
    "feedback": "Then download the worksheet again, for `bracing homework gradebook`.",
}


def pack(
    folder: str | Path, worksheet: str | Path, what: str, out: str | Path, *, encoding: str | None = None
) -> Written:
    """Write the new zip `out` with the "sheets" or the "feedback". `worksheet` must be that assignment's own."""
    check.choice(_FILES, what=what)
    homework, site = load_homework(Path(folder)), SiteList.read(Path(worksheet), encoding)
    if site.is_canvas:
        raise InputError(f"{site.name} is from Canvas, and personal files can be packed only for Moodle")
    if not (Path(folder) / what).is_dir():
        advice = "; run `bracing homework grade` first" if what == "feedback" else ""
        raise InputError(f"{folder} has no {what} yet{advice}")
    columns = Worksheet(site)
    students, problems = columns.matched(homework)
    if not students:
        raise InputError(f"No student of the class was found in {site.name}. {problems[0]!r}")
    stems, content = {student.id: student.file_stem for student in homework.students}, io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for row, student in students.items():
            # Moodle splits the folder's name at its underscores, and reads only the participant's number.
            name = " ".join(re.findall(r"[^\W_]+", site.person(row)))[:60].strip() or "Student"
            participant = re.sub(r"\D", "", site.rows[row][0])
            for source, given in _FILES[what].items():
                inside = f"{name}_{participant}_assignsubmission_file_/{given.format(stems[student])}"
                archive.writestr(inside, (Path(folder) / source.format(stems[student])).read_bytes())
    write_new(Path(out), content.getvalue())
    summary = (
        f"Wrote {out}, with the {what} of {len(students)} students.\n"
        f"Next, in Moodle's assignment: Upload multiple feedback files in a zip. {_AFTERWARDS[what]}"
    )
    return Written(len(students), (*problems, *columns.warnings()), summary)
