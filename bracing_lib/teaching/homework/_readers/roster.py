"""The students of a class list."""

import re
from pathlib import Path
from typing import NamedTuple

from bracing_lib._inputs.errors import InputError
from bracing_lib.teaching.homework._readers.tables import read_table, simplified
from bracing_lib.teaching.homework._sets.variants import digest

# A gradebook's export also has these, which identify nobody.
_NOT_IDENTIFYING = re.compile(
    r"\b(total|percent|score|points|grade|ocena|punkty|suma|razem|last downloaded|ostatnio pobrane"
    r"|feedback|comments?|bewertung|informacja zwrotna|end-of-line)\b"
    r"|\((real|letter|percentage|rzeczywisty|\d+)\)$|^(assignment|quiz|zadanie|test):|^q\d+\b",
    re.IGNORECASE,
)
_NAME_PARTS = (
    "firstname",
    "givenname",
    "imię",
    "imie",
    "imiona",
    "vorname",
    "prénom",
    "nombre",
    "lastname",
    "surname",
    "familyname",
    "nazwisko",
    "nachname",
    "nom",
    "nomdefamille",
    "apellidos",
)
_WHOLE_NAMES = (
    "fullname",
    "name",
    "student",
    "studentname",
    "imięinazwisko",
    "nazwiskoiimię",
    "vollständigername",
)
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


class Roster(NamedTuple):
    columns: list[str]  # those that identify a student
    students: list[Student]
    id_column: str


def read_roster(path: Path, id_column: str | None, encoding: str | None) -> Roster:
    header, id_at, rows = read_table(path, id_column, encoding)
    plain = [simplified(each) for each in header]
    kept = [
        j
        for j, title in enumerate(header)
        if title and title != "student_id" and (j == id_at or not _NOT_IDENTIFYING.search(title))
    ]
    parts, whole = (
        [plain.index(each) for each in kinds if each in plain and plain.index(each) != id_at]
        for kinds in (_NAME_PARTS, _WHOLE_NAMES)
    )
    if len(parts) == 1 and "name" in plain:  # beside a first name, "Name" is the surname
        parts.append(plain.index("name"))
    names = parts if len(parts) > 1 else whole[:1] or parts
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
        if re.fullmatch(r"(?i)#[\w/ ]+[!?]|#(n/?[adv]|nv|#+)|err:\d+|nan|null|none|n/a", row.id):
            raise InputError(
                f"{where}: the ID is {row.id!r}, which is a spreadsheet's error; put the real ID there"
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
        Student(
            row.id,
            " ".join(" ".join(row.cells[j] for j in names).split()),
            [row.id if j == id_at else row.cells[j] for j in kept],
        )
        for row in rows
    ]
    return Roster([header[j] for j in kept], students, header[id_at])
