"""From a class list to a folder of sheets, solutions and a key."""

from collections.abc import Sequence
from pathlib import Path

from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import new_folder
from bracing_lib.teaching.homework._handouts.folder import Homework, progress
from bracing_lib.teaching.homework._handouts.sheets import notebook, printable
from bracing_lib.teaching.homework._readers.roster import read_roster
from bracing_lib.teaching.homework._readers.tables import csv_bytes
from bracing_lib.teaching.homework._sets.definition import load_set
from bracing_lib.teaching.homework._sets.variants import draw_variant


def make(
    roster: str | Path,
    sets: str | Path | Sequence[str | Path],
    out: str | Path,
    seed: str = "",
    *,
    id_column: str | None = None,
    encoding: str | None = None,
) -> int:
    """Write the homework to the new folder `out`. Returns the number of students."""
    chosen = [load_set(name) for name in ([sets] if isinstance(sets, str | Path) else sets)]
    names = [each.name for each in chosen]
    if not names or len(set(names)) < len(names):
        raise InputError(f"Choose at least one set, and each only once; got {names}")
    columns, students = read_roster(Path(roster), id_column, encoding)
    homework = Homework(str(seed), chosen, columns, students, {})
    key: list[list[str | float]] = [["student_id", *homework.headings]]
    with new_folder(Path(out)) as folder:
        sheets, solutions = folder / "sheets", folder / "solutions"
        sheets.mkdir()
        solutions.mkdir()
        for student in progress(students, "Making sheets"):
            variants = [draw_variant(each, homework.seed, student.id) for each in chosen]
            homework.variants[student.id] = variants
            key.append([student.id, *(answer for variant in variants for answer in variant.answers)])
            stem = student.file_stem
            (sheets / f"{stem}.ipynb").write_bytes(notebook(student, variants, homework.tag))
            for place, solved in ((sheets, False), (solutions, True)):
                (place / f"{stem}.html").write_bytes(printable(student, variants, solved).encode())
        (folder / "key.csv").write_bytes(csv_bytes(key))
        homework.save(folder)
    return len(students)
