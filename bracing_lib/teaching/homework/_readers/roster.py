"""The students of a class list."""

import re
from pathlib import Path
from typing import NamedTuple

from bracing_lib._inputs.errors import InputError
from bracing_lib.teaching.homework._readers.tables import read_table, simplified
from bracing_lib.teaching.homework._sets.variants import digest

# A gradebook's export also has these, which identify nobody.
_NOT_IDENTIFYING = re.compile(
    r"\b(total|percent|score|points|grade|ocena|punkty|suma|razem|last downloaded|ostatnio pobrane)\b"
    r"|\((real|letter|percentage|rzeczywisty|\d+)\)$|^(assignment|quiz|zadanie|test):|^q\d+\b",
    re.IGNORECASE,
)
_NAME_PARTS = ("firstname", "givenname", "imię", "imie", "imiona", "lastname", "surname", "familyname", "nazwisko",
               "name", "fullname", "student", "studentname", "imięinazwisko", "nazwiskoiimię")  # fmt: skip
_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)  # Windows has no such files


class Student(NamedTuple):
    id: str
    name: str
    details: list[str]  # under the roster's identifying columns

    @property
    def label(self) -> str:
        return f"{self.name} ({self.id})" if self.name else self.id

    @property
    def file_stem(self) -> str:
        """The ID where it is safe as a file name on any system; otherwise a stand-in."""
        plain = re.sub(r"[^A-Za-z0-9_-]", "_", self.id)[:60].lstrip("-")
        return (
            plain if plain == self.id and not _DEVICES.fullmatch(plain) else f"{plain}_{digest(self.id)[:10]}"
        )


def read_roster(path: Path, id_column: str | None, encoding: str | None) -> tuple[list[str], list[Student]]:
    """The identifying columns, and the students in their order."""
    header, id_at, rows = read_table(path, id_column, encoding)
    plain = [simplified(each) for each in header]
    kept = [
        j
        for j, title in enumerate(header)
        if title and title != "student_id" and (j == id_at or not _NOT_IDENTIFYING.search(title))
    ]
    names = [plain.index(part) for part in _NAME_PARTS if part in plain and plain.index(part) != id_at]
    seen: dict[str, int] = {}
    for row in rows:
        where = f"{path.name}, line {row.line}"
        if not row.id:
            raise InputError(f"{where}: {header[id_at]!r} is empty for {' '.join(row.cells).strip()[:80]!r}")
        if row.excess > 0:
            raise InputError(
                f"{where} has more cells than the header; put a name with a comma in quotation marks"
            )
        if re.fullmatch(r"\d[.,]\d+E\+\d+", row.id):
            raise InputError(
                f"{where}: a spreadsheet has rounded the ID to {row.id}; format that column as text"
            )
        if len(row.id) > 200 or not row.id.isprintable():
            raise InputError(f"{where}: {row.id[:40]!r} is too long for an ID, or has a line break in it")
        if seen.setdefault(row.id.casefold(), row.line) != row.line:
            raise InputError(
                f"{where}: duplicate ID {row.id!r}, which is also on line {seen[row.id.casefold()]}"
            )
    if not rows:
        raise InputError(f"{path.name} has a header but no students")
    students = [
        Student(row.id, " ".join(" ".join(row.cells[j] for j in names).split()), [row.cells[j] for j in kept])
        for row in rows
    ]
    return [header[j] for j in kept], students
