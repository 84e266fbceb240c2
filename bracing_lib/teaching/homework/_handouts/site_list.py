"""A list downloaded from Moodle or Canvas, in which cells can be changed or left out, and no other byte."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from pathlib import Path

from bracing_lib._inputs.decoding import decode, read_bytes
from bracing_lib._inputs.errors import InputError
from bracing_lib.teaching.homework._handouts.folder import Homework
from bracing_lib.teaching.homework._readers.people import People, name_words
from bracing_lib.teaching.homework._readers.tables import MAX_FILE, simplified

_ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1250", "cp1252")
Cells = dict[tuple[int, int], str]  # by row and column


def _unquoted(cell: str) -> str:
    return cell[1:-1].replace('""', '"') if cell.startswith('"') else cell


class SiteList:
    @classmethod
    def read(cls, path: Path, encoding: str | None) -> "SiteList":
        return cls(read_bytes(path, MAX_FILE), path.name, encoding)

    def __init__(self, content: bytes, name: str, encoding: str | None) -> None:
        self.name = name
        if content.startswith((b"PK\x03\x04", b"\xd0\xcf")):
            raise InputError(f"{name} is a workbook; give the CSV file as the course site wrote it")
        self._text = decode(content, name, encoding)
        fitting = (
            each for each in (*_ENCODINGS, encoding) if each and self._text.encode(each, "replace") == content
        )
        self._encoding = next(fitting, "utf-8-sig")
        heading = re.sub(r'"[^"]*"', "", self._text.lstrip().partition("\n")[0])
        self._delimiter = max(",;\t", key=heading.count)
        self._spans: list[list[tuple[int, int]]] = [[]]
        self.rows: list[list[str]] = [[]]
        at, field = (
            0,
            re.compile(rf'("(?:[^"]|"")*+"|(?!")[^{self._delimiter}\r\n]*+)({self._delimiter}|\r\n?|\n|\Z)'),
        )
        while True:
            if not (found := field.match(self._text, at)):
                raise InputError(
                    f"{name}, line {self._text.count(chr(10), 0, at) + 1}: check its quotation marks"
                )
            at = found.end()
            self.rows[-1].append(_unquoted(found[1]).strip())
            self._spans[-1].append(found.span(1))
            if not found[2]:
                break
            if found[2] != self._delimiter:
                self.rows.append([])
                self._spans.append([])
        self._find_students()

    def _find_students(self) -> None:
        filled = [i for i, row in enumerate(self.rows) if any(row)]
        self.header = self.rows[filled[0]] if filled else []
        if uneven := [i for i in filled if len(self.rows[i]) != len(self.header)]:
            raise InputError(
                f"{self.name}, row {uneven[0] + 1}, has not as many cells as the header; download it again"
            )
        self.is_canvas = "ID" in self.header[1:3] and "Section" in self.header
        self.students = filled[1:]  # the numbers of their rows
        if self.is_canvas:
            at = self.header.index("ID")
            is_test = {"studenttest", "teststudent"}.__contains__
            self.students = [
                i
                for i in self.students
                if self.rows[i][at] and not is_test(simplified("".join(self.rows[i][:at])))
            ]
        elif len(self.header) < 4 or not all(re.fullmatch(r"\D+\d+", self.rows[i][0]) for i in self.students):
            raise InputError(
                f"{self.name} is neither a Moodle grading worksheet, which begins with participants' numbers, "
                "nor a Canvas gradebook. In Moodle, use the assignment's Download grading worksheet."
            )
        if not self.students:
            raise InputError(f"{self.name} has no students")

    def person(self, row: int) -> str:
        cells = self.rows[row]
        return " ".join(cells[: self.header.index("ID")]) if self.is_canvas else cells[1]

    def matched(self, homework: Homework, columns: Sequence[int]) -> tuple[dict[int, str], list[str]]:
        """The student of each row, and a line for each row that has none.

        An ID in one of `columns` decides. Without one, an e-mail address does, or a name that nobody shares.
        """
        people, rows = People(homework.students, homework.columns), {i: self.rows[i] for i in self.students}
        hits = {j: sum(people.by_id(row[j]) is not None for row in rows.values()) for j in columns}
        ids = max(reversed(columns), key=hits.__getitem__)
        emails = {
            cell.casefold(): each.id for each in homework.students for cell in each.details if "@" in cell
        }
        names = Counter(name_words(self.person(i)) for i in rows)
        found = {}
        for i, row in rows.items():
            fits = {emails[row[j].casefold()] for j in columns if row[j].casefold() in emails}
            if hits[ids] and row[ids]:
                fits = set(filter(None, [people.by_id(row[ids])]))
            elif not fits and names[name_words(self.person(i))] == 1:
                fits = people.by_name(self.person(i))
            if len(fits) == 1:
                found[i] = min(fits)
        counts = Counter(found.values())
        found = {i: student for i, student in found.items() if counts[student] == 1}
        lines = [
            f"Not matched, and left alone: {self.person(i)} in {self.name}, row {i + 1}"
            for i in rows
            if i not in found
        ]
        absent = people.labels.keys() - found.values()
        return found, lines + [
            f"Not matched in {self.name}: {label}" for each, label in people.labels.items() if each in absent
        ]

    def _written(self, row: int, column: int, values: Cells) -> str:
        before = self._text[slice(*self._spans[row][column])]
        value = values.get((row, column))
        if value is None:
            return before
        is_quoted = re.search(f'[{self._delimiter}"\r\n]', value) or before.startswith('"')
        return '"{}"'.format(value.replace('"', '""')) if is_quoted else value

    def with_cells(self, values: Cells, columns: int | None = None, left_out: Collection[int] = ()) -> bytes:
        """With only so many `columns`, and without the rows that are `left_out`.

        A letter that the file's encoding lacks is written as in HTML.
        """
        lines = []
        ends = [*(spans[0][0] for spans in self._spans[1:]), len(self._text)]
        for row, (spans, end) in enumerate(zip(self._spans, ends)):
            if row not in left_out:
                cells = [self._written(row, column, values) for column in range(len(spans))]
                lines.append(self._delimiter.join(cells[:columns]) + self._text[spans[-1][1] : end])
        return "".join(lines).encode(self._encoding, "xmlcharrefreplace")
