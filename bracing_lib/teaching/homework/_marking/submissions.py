"""Find whose answers are in a folder, a zip or a table, and report what cannot be used."""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import IO, NamedTuple

from bracing_lib._inputs import quantities
from bracing_lib._inputs.decoding import read_bytes
from bracing_lib._inputs.errors import InputError
from bracing_lib.teaching.homework._handouts.folder import FORMAT, Homework, progress
from bracing_lib.teaching.homework._readers.notebook import read_notebook
from bracing_lib.teaching.homework._readers.tables import MAX_FILE, read_table, simplified
from bracing_lib.teaching.homework._sets.variants import fingerprint

_MAX_UNPACKED, _MAX_FILES = 2_000_000_000, 100_000
_LITTER = re.compile(r"(^|/)(\.ipynb_checkpoints|__MACOSX|\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini)(/|$)")


class _File(NamedTuple):
    name: str
    size: int
    read: Callable[[], bytes]


class Collected:
    """`answers` has what each student typed, by question number; `problems` has the rest."""

    def __init__(self, homework: Homework) -> None:
        self.answers: dict[str, dict[int, str]] = {}
        self.problems: list[str] = []
        self._homework, self._bytes, self._count = homework, 0, 0
        self._found: dict[str, list[tuple[str, dict[int, str]]]] = defaultdict(list)
        self._ids = {student.id.casefold(): student.id for student in homework.students}
        self._stems = {student.file_stem.casefold(): student.id for student in homework.students}
        self._without_zeros: dict[str, list[str]] = defaultdict(list)
        for student in homework.students:
            self._without_zeros[student.id.lstrip("0")].append(student.id)

    def read(self, path: Path, id_column: str | None, encoding: str | None) -> None:
        if path.is_dir() or (path.suffix.lower() == ".ipynb" and path.is_file()):
            self._notebooks(self._folder(path))
        elif path.suffix.lower() == ".zip" and path.is_file():
            with path.open("rb") as file:
                self._notebooks(self._archive(file, path.name, ""))
        else:
            self._table(path, id_column, encoding)
        for student in self._homework.students:
            self._choose(student.id, student.label)

    def _choose(self, student_id: str, label: str) -> None:
        found = self._found[student_id]
        if not found:
            self.problems.append(f"Missing: nothing to mark from {label}")
            return
        different = {tuple(sorted(answers.items())) for _, answers in found if answers}
        if len(different) < 2:
            self.answers[student_id] = dict(different.pop()) if different else {}
        if len(found) > 1:
            outcome = (
                "marked once"
                if student_id in self.answers
                else "they differ, so NOT marked; remove all but one"
            )
            self.problems.append(
                f"Duplicate: {label} is in {' and '.join(name for name, _ in found)}; {outcome}"
            )

    def _student(self, text: str) -> str | None:
        """A spreadsheet may have dropped the ID's leading zeros."""
        alike = self._without_zeros.get(text.lstrip("0"), []) if text.isdigit() else []
        return self._ids.get(text.casefold()) or (alike[0] if len(alike) == 1 else None)

    @property
    def _too_much(self) -> bool:
        return self._count > _MAX_FILES or self._bytes > _MAX_UNPACKED

    def _counted(self, file: _File) -> _File:
        self._count, self._bytes = self._count + 1, self._bytes + file.size
        if self._too_much:
            raise InputError(
                f"The submissions are above the limit of {_MAX_FILES} files or "
                f"{_MAX_UNPACKED / 1e9:g} GB unpacked, reached at {file.name}"
            )
        return file

    def _folder(self, path: Path) -> Iterator[_File]:
        top = path if path.is_dir() else path.parent
        for file in path.rglob("*") if path.is_dir() else [path]:
            if file.is_file():
                name = file.relative_to(top).as_posix()
                yield self._counted(
                    _File(name, file.stat().st_size, partial(read_bytes, file, _MAX_UNPACKED))
                )

    def _archive(self, file: IO[bytes], name: str, prefix: str) -> Iterator[_File]:
        """Entries are read in memory and never unpacked, so their names can do no harm."""

        def content(entry: zipfile.ZipInfo) -> bytes:
            try:
                with archive.open(entry) as stream:
                    return stream.read(entry.file_size)
            except Exception as error:  # each compression method has errors of its own
                raise InputError(f"corrupt, or locked with a password ({error})") from None

        try:
            archive = zipfile.ZipFile(file)
        except (zipfile.BadZipFile, ValueError, NotImplementedError):
            raise InputError(f"{name} is corrupt, or not a zip file") from None
        for entry in archive.infolist():
            if not entry.is_dir():
                inner = prefix + entry.filename.replace("\\", "/")
                yield self._counted(_File(inner, entry.file_size, partial(content, entry)))

    def _notebooks(self, files: Iterator[_File], depth: int = 0) -> None:
        listed = sorted((file for file in files if not _LITTER.search(file.name)), key=lambda file: file.name)
        for file in listed if depth else progress(listed, "Reading"):
            try:
                if file.name.lower().endswith(".zip") and depth < 2 and file.size <= 25 * MAX_FILE:
                    self._notebooks(self._archive(io.BytesIO(file.read()), "it", f"{file.name}/"), depth + 1)
                elif file.size > MAX_FILE:
                    raise InputError(f"larger than the limit of {MAX_FILE // 10**6} MB")
                else:
                    self._notebook(file)
            except (InputError, OSError) as error:
                if self._too_much:
                    raise
                self.problems.append(f"Unreadable: {file.name}: {error}")

    def _notebook(self, file: _File) -> None:
        handed = read_notebook(file.read())
        if handed.format > FORMAT:
            raise InputError("made by a newer release of the workbook")
        if len(handed.student_ids) > 1:
            first, second = (each[:80] for each in handed.student_ids)
            self.problems.append(f"Unknown: {file.name} was made for {first}, but says {second}; not marked")
            return
        words = {*re.split(r"[\W_]+", file.name.casefold()), Path(file.name).stem.casefold()}
        named = {self._stems[word] for word in words if word in self._stems}
        stored = "".join(handed.student_ids)
        student = self._student(stored) if stored else min(named) if len(named) == 1 else None
        if student is None:
            whose = f"the ID {stored[:80]!r} is not on the roster" if stored else "it has no ID"
            self.problems.append(f"Unknown: {file.name}: {whose}")
        elif handed.homework not in ("", self._homework.tag):
            self.problems.append(
                f"Unknown: {file.name} is {student}'s sheet for another homework; not marked"
            )
        elif handed.numbers not in ("", fingerprint(self._homework.variants[student])):
            self.problems.append(
                f"Unknown: {file.name} was made with other numbers than {student} has here; not "
                "marked. Has the ID or a set changed? Mark it with the folder that it came from"
            )
        else:
            self._found[student].append((file.name, handed.answers))
            if student not in named and any(len(each) > 3 for each in named):
                self.problems.append(f"Check: {file.name} is {student}'s sheet, and was marked as theirs")

    def _table(self, path: Path, id_column: str | None, encoding: str | None) -> None:
        header, _, rows = read_table(path, id_column, encoding)
        if header[-2:] == ["total", "percent"]:
            raise InputError(f"{path.name} holds marks, not answers; lay the table out like key.csv")
        columns, names = {}, [question.name for question in self._homework.questions]
        titles = [title.partition("[")[0].strip() for title in header]
        for n, (name, heading) in enumerate(zip(names, self._homework.headings), 1):
            accepted = {f"q{n}", f"answer{n}", f"question{n}", simplified(f"Q{n} {name}")}
            matches = [j for j, title in enumerate(titles) if simplified(title) in accepted]
            matches = matches or [
                j for j, title in enumerate(titles) if title == name and names.count(name) == 1
            ]
            if len(matches) != 1:
                count = "more than one column" if matches else "no column"
                raise InputError(f"{path.name} has {count} for {heading!r}; lay it out like key.csv")
            columns[n] = matches[0]
        for row in rows:
            where, student = f"{path.name}, line {row.line}", self._student(row.id)
            if student is None:
                self.problems.append(f"Unknown: {where}: the ID {row.id[:80]!r} is not on the roster")
            elif row.excess > 0:
                self.problems.append(
                    f"Unreadable: {where} ({student}) has too many cells; is a decimal comma unquoted?"
                )
            else:
                answers = {n: _with_unit(row.cells[j], header[j]) for n, j in columns.items() if row.cells[j]}
                self._found[student].append((where, answers))
                if row.excess < 0 and answers:
                    self.problems.append(
                        f"Check: {where} ({student}) has too few cells; have its answers shifted?"
                    )


def _with_unit(cell: str, heading: str) -> str:
    """A bare number is in the unit that its column's heading names."""
    unit, found = heading.partition("[")[2].rstrip("] "), quantities.split(cell)
    return f"{cell} {unit}" if found and not found[1] and unit not in ("", "-") else cell
