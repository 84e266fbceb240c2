"""The students of a class list."""

import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from bracing_lib._inputs.errors import InputError
from bracing_lib.teaching.homework._readers.tables import Row, is_id_number, read_table, simplified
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
_YES = r"1([.,]0+)?(e\+?0+)?|t|tak|true|yes"
_STAFF = r"(?!.*student).*(teacher|instructor|manager|assistant|nauczyciel|prowadzący|trainer).*"
# Columns, and what stands in them for someone who takes no part.
_NOT_IN_CLASS = {
    **dict.fromkeys(("skreslony", "skreślony", "rezygnacja", "suspended"), _YES),
    **dict.fromkeys(("role", "roles", "rola", "rollen"), _STAFF),
    "status": "suspended|withdrawn|dropped|inactive|skreślony|zawieszony",
    "availability": "no",
}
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
    notes: list[str]  # for the instructor


def _who(row: Row) -> str:
    return " ".join(filter(None, row.cells[:4]))[:80]


def _why_not_in_class(header: list[str], row: Row) -> str:
    for title, cell in zip(header, row.cells):
        if re.fullmatch(_NOT_IN_CLASS.get(simplified(title), "(?!)"), cell, re.IGNORECASE):
            return f"{title}: {cell}"
    return ""


def _is_meant(text: str, row: Row, name: str) -> bool:
    """By an ID, an e-mail address or the whole name."""
    known_by = {row.id, *(cell for cell in row.cells if "@" in cell)} - {""}
    has_name = bool(name) and sorted(text.casefold().replace(",", " ").split()) == sorted(
        name.casefold().replace(",", " ").split()
    )
    return has_name or text.strip().casefold() in {each.casefold() for each in known_by}


def _chosen(
    header: list[str], named: list[tuple[Row, str]], leave_out: Sequence[str]
) -> tuple[list[Row], list[str]]:
    """The rows of those who get a sheet, and a line for each of the others."""
    reasons = {row.line: _why_not_in_class(header, row) for row, _ in named}
    for text in leave_out:
        meant = [row for row, name in named if _is_meant(unicodedata.normalize("NFC", text), row, name)]
        if len(meant) != 1:
            fits = f"{len(meant)} people" if meant else "nobody"
            raise InputError(
                f"--leave-out {text!r} fits {fits}; give one person's ID, e-mail address or whole name"
            )
        reasons[meant[0].line] = "as you asked"
    lines = [
        f"Left out: {name or _who(row)} ({reasons[row.line]})" for row, name in named if reasons[row.line]
    ]
    return [row for row, _ in named if not reasons[row.line]], lines


def _perhaps_staff(header: list[str], rows: list[Row]) -> list[str]:
    """Where the class is known by e-mail, a teacher shows only by having no ID number."""
    numbers = [
        j for j, title in enumerate(header) if is_id_number(title) and any(row.cells[j] for row in rows)
    ]
    return [
        f"Check: {_who(row)} has no {header[j]}. If that is no student, make it again with --leave-out."
        for j in numbers[:1]
        for row in rows
        if not row.cells[j]
    ]


def read_roster(
    path: Path, id_column: str | None, encoding: str | None, leave_out: Sequence[str] = ()
) -> Roster:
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
    name_on = {row.line: " ".join(" ".join(row.cells[j] for j in names).split()) for row in rows}
    rows, notes = _chosen(header, [(row, name_on[row.line]) for row in rows], leave_out)
    if lacking := [
        f"line {row.line}: {header[id_at]!r} is empty for {_who(row)!r}" for row in rows if not row.id
    ]:
        raise InputError(
            f"{path.name}, {'; '.join(lacking)}. Give each an ID in the file, or name them with --leave-out, "
            "or choose another column with --id-column"
        )
    seen: dict[str, int] = {}
    for row in rows:
        where = f"{path.name}, line {row.line}"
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
        Student(row.id, name_on[row.line], [row.id if j == id_at else row.cells[j] for j in kept])
        for row in rows
    ]
    return Roster([header[j] for j in kept], students, header[id_at], notes + _perhaps_staff(header, rows))
