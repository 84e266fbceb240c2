"""Class lists and tables of answers, as Moodle, Canvas and Excel save them."""

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from bracing_lib._inputs.decoding import decode, printable, read_bytes
from bracing_lib._inputs.errors import InputError

MAX_STUDENTS = 20_000
MAX_FILE = 20_000_000
_MAX_UNPACKED_XLSX = 200_000_000
_MAX_COLUMNS, _TITLE_ROWS = 1000, 30

_ID_NUMBERS = {
    "idnumber", "numerid", "sisuserid", "studentnumber", "studentno", "matriculationnumber", "indexnumber",
    "nralbumu", "numeralbumu", "album", "nrindeksu", "numerindeksu", "indeks", "idstudenta", "idnummer",
    "matrikelnummer", "matrikelnr", "orgdefinedid", "númerodeid", "numérodidentification",
}  # fmt: skip
_EMAILS = {"emailaddress", "email", "emailadresse", "adresemail"}
# The ID column is the one with the earliest kind of name; two of one kind are ambiguous.
_ID_NAMES = ({"studentid"}, _ID_NUMBERS, {"id", "identifier", "identyfikator"}, _EMAILS, {"loginoffice365"})
_CANVAS_EXTRAS = {"pointspossible", "studenttest", "teststudent", "manualposting", "muted"}
_CLASSROOM_EXTRAS = {"date", "points", "classaverage", "data", "punkty", "datum", "punkte"}  # rows with no ID
_SUMS = {
    "total",
    "grandtotal",
    "sum",
    "count",
    "average",
    "overallaverage",
    "mean",
    "suma",
    "razem",
    "średnia",
    "summe",
    "gesamt",
}
_FORMULA_START = ("=", "+", "-", "@", "\t", "\r")


class Row(NamedTuple):
    line: int
    id: str
    cells: list[str]  # as many as the header has
    excess: int  # 1 if it had more, -1 if a line of text had fewer, otherwise 0


class Table(NamedTuple):
    header: list[str]
    id_column: int
    rows: list[Row]


def simplified(text: str) -> str:
    """Without case, spaces or punctuation, for comparing headings."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFC", text).casefold())


def is_id_number(title: str) -> bool:
    return simplified(title) in _ID_NUMBERS


def _tidy(cell: str) -> str:
    cell = unicodedata.normalize("NFC", cell).replace("\u200b", "").replace("\ufeff", "").strip()
    if re.fullmatch(r'="[^"]*"', cell):  # how some exports protect leading zeros
        return cell[2:-1]
    return (
        cell[1:]
        if cell.startswith("'") and (cell[1:].startswith(_FORMULA_START) or cell[1:].isdigit())
        else cell
    )


def plain_id(text: str, heading: str = "") -> str:
    """Without what a spreadsheet adds to a number (301 001.0), or Brightspace to every ID (#)."""
    text = text.removeprefix("#") if simplified(heading) == "orgdefinedid" else text
    if re.fullmatch(r"\d[\d\u00a0\u202f\u2009]*([.,]0{1,2})?", text):
        return re.sub(r"[.,]0+$|\D", "", text)
    return text


def _cell_text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, int | float) and value == int(value) and not isinstance(value, bool):
        zeros = re.fullmatch("0+", cell.number_format or "")  # a number shown with leading zeros
        return str(int(value)).zfill(len(zeros[0]) if zeros else 1)
    return "" if value is None else str(value)


def _xlsx_sheets(content: bytes, name: str) -> list[list[list[str]]]:
    import openpyxl

    try:
        if (
            sum(each.file_size for each in zipfile.ZipFile(io.BytesIO(content)).infolist())
            > _MAX_UNPACKED_XLSX
        ):
            raise InputError(f"{name} unpacks to more than the limit of {_MAX_UNPACKED_XLSX // 10**6} MB")
        with warnings.catch_warnings(action="ignore"):  # about styles, which we do not read
            # Read twice: a formula's saved result if there is one, or else the text as typed.
            books = [
                openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=d)
                for d in (True, False)
            ]
            sheets = []
            for saved, typed in zip(*(book.worksheets for book in books)):
                saved.reset_dimensions()
                typed.reset_dimensions()
                rows: list[list[str]] = []
                filled = 0
                for pair in zip(saved.iter_rows(), typed.iter_rows()):
                    rows.append(
                        [_cell_text(a) or _cell_text(b) for a, b in zip(*(r[:_MAX_COLUMNS] for r in pair))]
                    )
                    filled += any(rows[-1])
                    if filled > MAX_STUDENTS + _TITLE_ROWS or len(rows) > 1_100_000:
                        raise InputError(f"{name} has more rows than the limit of {MAX_STUDENTS} students")
                if saved.sheet_state == "visible":
                    sheets.append(rows)
            return sheets
    except InputError:
        raise
    except Exception as error:  # openpyxl has no error type of its own for a damaged file
        raise InputError(f"{name} cannot be read as an .xlsx workbook ({error})") from None


def _find_header(rows: Sequence[Sequence[str]], id_column: str | None) -> tuple[int, list[int]] | None:
    """The header's row, and the columns in it that could hold the ID."""
    kinds = [{simplified(id_column)}] if id_column else _ID_NAMES
    filled = (i for i, row in enumerate(rows) if any(cell.strip() for cell in row))
    for i, _ in zip(filled, range(_TITLE_ROWS)):
        for names in kinds:
            if columns := [j for j, cell in enumerate(rows[i]) if simplified(cell) in names]:
                return i, columns
    return None


def _csv_rows(text: str, name: str, id_column: str | None) -> list[list[str]]:
    def rows(lines: Iterable[str], delimiter: str, strict: bool) -> list[list[str]]:
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)
        try:
            return list(reader)
        except csv.Error as error:
            raise InputError(f"{name}, line {reader.line_num}: {error}; check its quotation marks") from None

    def header_width(delimiter: str) -> tuple[int, int]:
        start = rows(lines[:200], delimiter, strict=False)
        found = _find_header(start, id_column)
        return len(start[found[0]]) if found else 0, max(map(len, start[:_TITLE_ROWS]), default=0)

    text = re.sub(r'(?<=")[ ]+(?=[,;\t\r\n]|$)(?<![,;\t]" )', "", text.rstrip("\x1a"))
    lines = io.StringIO(text, newline="").readlines()
    return rows(lines, max(",;\t|", key=header_width), strict=True)


_GROUP = re.compile(r"(?i)(grupa|group|gruppe|gr\.|section|zespół|lab|laboratorium)\s+\S")


def _heads_a_group(cells: list[str], following: list[list[str]], id_title: str, id_at: int) -> bool:
    """A title such as "Grupa 2" names a group; or it has a row to itself, with the header again below it."""
    filled = [cell for cell in cells if cell]
    if len(filled) != 1:
        return bool(_GROUP.match(cells[id_at]))
    next_wide = next((row for row in following if sum(map(bool, row)) > 1), [])
    could_be_an_id = bool(re.fullmatch(r"\S*[\d@]\S*", cells[id_at]))
    is_a_title = _GROUP.match(filled[0]) or not any(map(str.isalnum, filled[0]))
    return bool(is_a_title) or (simplified(id_title) in map(simplified, next_wide) and not could_be_an_id)


def read_table(path: Path, id_column: str | None = None, encoding: str | None = None) -> Table:
    return parse_table(read_bytes(path, MAX_FILE), path.name, id_column, encoding)


def parse_table(content: bytes, name: str, id_column: str | None, encoding: str | None) -> Table:
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{name} is an old .xls file or has a password; save it as .xlsx or CSV")
    if is_workbook := content.startswith(b"PK\x03\x04"):
        sheets = _xlsx_sheets(content, name)
    else:
        sheets = [_csv_rows(decode(content, name, encoding), name, id_column)]
    usable = [(rows, found) for rows in sheets if (found := _find_header(rows, id_column))]
    if not usable:
        first = next((row for rows in sheets for row in rows if any(row)), None)
        if first is None:
            raise InputError(f"{name} is empty")
        wanted = repr(id_column) if id_column else "for the ID, such as student_id, ID number or Nr albumu"
        raise InputError(
            f"{name} has no column {wanted}. It begins: {', '.join(first)[:200]}. Name the column with --id-column."
        )
    if len(usable) > 1:
        raise InputError(f"{name} has {len(usable)} sheets with an ID column; keep only one")
    rows, (start, columns) = usable[0]
    header = [_tidy(cell) for cell in rows[start]]
    if len(columns) > 1:
        raise InputError(
            f"{name}: the ID could be in {' or '.join(repr(header[j]) for j in columns)}; choose with --id-column"
        )
    while not header[-1]:
        header.pop()
    body, id_title = [], header[columns[0]]
    for line, raw in enumerate(rows[start + 1 :], start + 2):
        cells = [_tidy(cell) for cell in raw] + [""] * (len(header) - len(raw))
        first_cell = next(filter(None, cells), None)
        is_extra = first_cell is None or bool(
            {simplified(first_cell), simplified("".join(cells[:2]))} & _CANVAS_EXTRAS
        )
        is_extra = is_extra or (not cells[columns[0]] and bool({*map(simplified, cells)} & _CLASSROOM_EXTRAS))
        others = [cell for cell in cells if re.search(r"[^\W\d]", cell)]
        is_extra = is_extra or (len(others) == 1 and simplified(others[0]) in _SUMS)
        is_extra = is_extra or _heads_a_group(cells, rows[line : line + _TITLE_ROWS], id_title, columns[0])
        if cells[: len(header)] != header and sorted(cells[: len(header)]) == sorted(header):
            raise InputError(f"{name}, line {line}, is a second header with its columns in another order")
        if not is_extra and simplified(cells[columns[0]]) != simplified(id_title):
            excess = 1 if any(cells[len(header) :]) else -(len(raw) < len(header) and not is_workbook)
            body.append(Row(line, plain_id(cells[columns[0]], id_title), cells[: len(header)], excess))
    if len(body) > MAX_STUDENTS:
        raise InputError(f"{name} has {len(body)} rows, above the limit of {MAX_STUDENTS} students")
    by_email = [j for j, title in enumerate(header) if simplified(title) in _EMAILS]
    if (
        body and by_email and not id_column and not any(row.id for row in body)
    ):  # the site shows no ID numbers
        return Table(header, by_email[0], [row._replace(id=row.cells[by_email[0]]) for row in body])
    return Table(header, columns[0], body)


def csv_bytes(rows: Iterable[Sequence[str | float]]) -> bytes:
    """CSV in which no text can be taken for a formula. A BOM tells Excel if it is not plain ASCII."""

    def cell(value: str | float) -> str:
        if not isinstance(value, str):
            return f"{value:.6g}"
        return f"'{value}" if value.startswith(_FORMULA_START) else value

    out = io.StringIO()
    csv.writer(out).writerows(map(cell, row) for row in rows)
    return out.getvalue().encode("utf-8" if out.getvalue().isascii() else "utf-8-sig")


def xlsx_bytes(rows: Iterable[Sequence[str | float]]) -> bytes:
    """A workbook in which every text is a text, whatever it begins with."""
    import openpyxl
    from openpyxl.cell import WriteOnlyCell

    book, out = openpyxl.Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet("Grades")

    def cell(value: str | float) -> Any:
        if not isinstance(value, str) or not value:
            return None if value == "" else value
        made = WriteOnlyCell(sheet, printable(value, " "))
        made.data_type = "s"
        return made

    for row in rows:
        sheet.append([cell(value) for value in row])
    book.save(out)
    return out.getvalue()
