"""From a class list to a folder of sheets, solutions and a key."""

from collections.abc import Sequence
from pathlib import Path

from bracing_lib._inputs import decoding
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import new_folder
from bracing_lib.teaching.homework._handouts.folder import (
    OVERRIDE_COLUMNS,
    OVERRIDES,
    Homework,
    load_homework,
    progress,
)
from bracing_lib.teaching.homework._handouts.sheets import Paper, notebook, printable
from bracing_lib.teaching.homework._readers.roster import read_roster
from bracing_lib.teaching.homework._readers.tables import csv_bytes
from bracing_lib.teaching.homework._sets.definition import load_set
from bracing_lib.teaching.homework._sets.variants import draw_variant

_NEXT = (
    "Next, in Moodle: make an assignment, and tick the feedback types Offline grading worksheet, Feedback files and "
    "Feedback comments. Download its grading worksheet, for `bracing homework pack --what sheets`."
)


def make(
    roster: str | Path,
    sets: str | Path | Sequence[str | Path],
    out: str | Path,
    seed: str = "",
    *,
    id_column: str | None = None,
    encoding: str | None = None,
    title: str = "",
    due: str = "",
    leave_out: Sequence[str] = (),
) -> int:
    """Write a homework: sheets, solutions and a key. Returns the number of students.

    Args:
        roster: the class list: a CSV file or a spreadsheet.
        sets: a set's name or its file, or several.
        out: a new folder.
        seed: any text. Another seed gives every student other numbers.
        id_column: the heading of the column of IDs, if it is not found by itself.
        encoding: of a CSV file, such as "cp1250", if it is not found by itself.
        title: printed on each sheet.
        due: printed on each sheet.
        leave_out: people of the list who get no sheet, each by ID, e-mail address or whole name.
    """
    chosen = [load_set(name) for name in ([sets] if isinstance(sets, str | Path) else sets)]
    names = [each.name for each in chosen]
    if not names or len(set(names)) < len(names):
        raise InputError(f"Choose at least one set, and each only once; got {names}")
    leave_out = [leave_out] if isinstance(leave_out, str) else leave_out
    columns, students, id_column, notes = read_roster(Path(roster), id_column, encoding, leave_out)
    homework = Homework(
        str(seed), chosen, columns, students, {}, title.strip(), due.strip(), id_column, notes
    )
    key: list[list[str | float]] = [["student_id", *homework.headings]]
    with new_folder(Path(out)) as folder:
        sheets, solutions, papers = folder / "sheets", folder / "solutions", []
        sheets.mkdir()
        solutions.mkdir()
        for student in progress(students, "Making sheets"):
            variants = [draw_variant(each, homework.seed, student.id) for each in chosen]
            homework.variants[student.id] = variants
            key.append([student.id, *(answer for variant in variants for answer in variant.answers)])
            paper, stem = Paper.of(homework, student), student.file_stem
            papers.append(paper)
            title = homework.given_title or "Homework"
            (sheets / f"{stem}.ipynb").write_bytes(notebook(homework, paper))
            (sheets / f"{stem}.html").write_bytes(printable(title, homework, [paper], solved=False))
            (solutions / f"{stem}.html").write_bytes(
                printable("Worked solution", homework, [paper], solved=True)
            )
        blank = [[student.id, student.name, *[""] * len(homework.questions)] for student in students]
        (folder / "print.html").write_bytes(
            printable(homework.title, homework, papers, solved=False, heading=False)
        )
        (folder / "paper-answers.csv").write_bytes(
            csv_bytes([["student_id", "name", *homework.headings], *blank])
        )
        (folder / OVERRIDES).write_bytes(csv_bytes([OVERRIDE_COLUMNS]))
        (folder / "key.csv").write_bytes(csv_bytes(key))
        homework.save(folder)
    return len(students)


def made(folder: Path) -> str:
    """What to tell the instructor about a folder that has just been made."""
    homework = load_homework(folder)
    done = (
        f"Made homework for {len(homework.students)} students in {folder}, with IDs from the column "
        f"{homework.id_column!r}, such as {homework.students[0].id}. Hand out only its sheets folder, or print.html."
    )
    return "\n".join([*map(decoding.printable, homework.notes), done, _NEXT])
