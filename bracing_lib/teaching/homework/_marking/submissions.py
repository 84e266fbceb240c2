"""Find whose answers are in folders, zips and tables, and report what cannot be used."""

import contextlib
import io
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from bracing_lib._inputs.decoding import read_bytes
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.unit_names import factor
from bracing_lib.teaching.homework._handouts.folder import FORMAT, Homework, progress
from bracing_lib.teaching.homework._handouts.worksheet import worksheet_in
from bracing_lib.teaching.homework._marking.answer_table import answer_columns, with_unit
from bracing_lib.teaching.homework._marking.files import LITTER, File, Files
from bracing_lib.teaching.homework._marking.senders import Sender, Senders
from bracing_lib.teaching.homework._readers.notebook import Submission, read_notebook
from bracing_lib.teaching.homework._readers.people import People
from bracing_lib.teaching.homework._readers.tables import MAX_FILE, parse_table, simplified
from bracing_lib.teaching.homework._sets.variants import fingerprint


class Attempt(NamedTuple):
    where: str
    answers: dict[int, str]
    when: tuple[int, ...]  # later ones are larger
    is_late: bool
    written: Sequence[tuple[int, str]] = ()
    is_on_paper: bool = False
    is_doubtful: bool = False  # its file is named after someone else


_TO_TELL_SENDERS = {
    "number": "The submissions are anonymous: in Moodle, reveal the students' identities, and download them again.",
    "login": "The class list lacks their logins: make the homework again, with its seed, from a list with them.",
}


class Collected:
    """`attempts` has what each student handed in; `problems` has the rest."""

    def __init__(
        self, homework: Homework, people: People, id_column: str | None, encoding: str | None
    ) -> None:
        self.attempts: dict[str, list[Attempt]] = defaultdict(list)
        self.problems: list[str] = []
        self.notes: list[str] = []  # about the whole download
        self.extras: dict[str, list[str]] = defaultdict(list)  # kinds of other files, by student or ""
        self._homework, self._people, self._reading = homework, people, (id_column, encoding)
        self._files, self._senders = Files(), Senders(homework, people)
        self._owners: dict[str, set[str]] = defaultdict(set)  # of the sheets in each account
        self._pending: list[tuple[str, Sender, Attempt]] = []
        self._late: set[str] = set()  # by a worksheet

    def read(self, paths: Sequence[Path]) -> None:
        for path in paths:
            if path.is_dir() or (path.suffix.lower() == ".ipynb" and path.is_file()):
                self._each(self._files.folder(path))
            elif path.suffix.lower() == ".zip" and path.is_file():
                with path.open("rb") as file:
                    self._each(self._files.archive(file, path.name, ""))
            else:
                self._table(read_bytes(path, MAX_FILE), path.name, is_late=False)
        for student, sender, attempt in self._undisputed():
            attempt = attempt._replace(is_late=attempt.is_late or student in self._late)
            if sender.account and len(self._owners[sender.account]) > 1:
                whose = " and ".join(sorted(self._owners[sender.account]))
                self.problems.append(
                    f"Check: {sender.name} handed in the sheets of {whose}; see {attempt.where}"
                )
                attempt = attempt._replace(is_doubtful=True)
            self.attempts[student].append(attempt)
        self._say_whose_sender_is_unknown()
        if kinds := Counter(kind for each in self.extras.values() for kind in each):
            listed = ", ".join(f"{count} {kind}" for kind, count in kinds.most_common(8))
            self.problems.append(f"Other files, which were not read: {listed}")

    def _undisputed(self) -> list[tuple[str, Sender, Attempt]]:
        """If a sheet also came from an account that may be a classmate's, that copy does not count."""
        accounts: dict[str, set[str]] = defaultdict(set)
        for student, sender, _ in self._pending:
            accounts[student] |= {sender.account} - {""}
        kept = []
        for student, sender, attempt in self._pending:
            if sender.account and not sender.students and len(accounts[student]) > 1:
                self.problems.append(
                    f"Mismatch: the sheet of {self._people.labels[student]} came from several senders, "
                    f"so {attempt.where} is not marked"
                )
            else:
                kept.append((student, sender, attempt))
        return kept

    def _say_whose_sender_is_unknown(self) -> None:
        untold = Counter(
            sender.kind for _, sender, _ in self._pending if sender.account and not sender.students
        )
        for kind, advice in _TO_TELL_SENDERS.items():
            if untold[kind]:
                self.problems.append(
                    f"Check: the senders of {untold[kind]} of the sheets cannot be told, so a classmate's sheet "
                    f"would not be noticed. {advice}"
                )
        if self._pending and not any(sender.account for _, sender, _ in self._pending):
            self.notes.append(
                "The files' names do not say who sent them, so each was marked by the ID inside it."
            )

    def _each(self, files: Iterator[File], depth: int = 0) -> None:
        listed = sorted((file for file in files if not LITTER.search(file.name)), key=lambda file: file.name)
        for receipt in [file for file in listed if Senders.is_receipt(file.name) and file.size <= MAX_FILE]:
            listed.remove(receipt)
            with contextlib.suppress(InputError, OSError):
                self._senders.note_receipt(receipt.read().decode(errors="replace"))
        for file in listed if depth else progress(listed, "Reading"):
            try:
                self._one(file, depth)
            except (InputError, OSError) as error:
                if self._files.too_much:
                    raise
                self.problems.append(f"Unreadable: {file.name}: {error}")

    def _one(self, file: File, depth: int) -> None:
        suffix, sender = PurePosixPath(file.name).suffix.lower(), self._senders.of(file.name)
        # A table among a student's own files could answer for anyone, so only the instructor's are read.
        is_table = suffix in (".csv", ".tsv", ".xlsx") and not (depth or sender.account or sender.students)
        if suffix == ".zip" and depth < 2 and file.size <= 25 * MAX_FILE:
            self._each(self._files.archive(io.BytesIO(file.read()), "it", f"{file.name}/"), depth + 1)
        elif file.size > MAX_FILE and (is_table or suffix in (".ipynb", ".zip")):
            raise InputError(f"larger than the limit of {MAX_FILE // 10**6} MB")
        elif is_table:
            self._table(file.read(), file.name, sender.is_late)
        elif suffix == ".ipynb" or (
            file.size <= MAX_FILE and re.match(rb'\W{0,9}\{[\s\S]*"nbformat"', file.read())
        ):
            self._notebook(file, sender)
        else:
            student = min(sender.students) if len(sender.students) == 1 else ""
            self.extras[student].append("PDF" if suffix == ".pdf" else f"{suffix[:10] or 'unnamed'} file")

    def _id(self, text: str) -> str:
        """A student may have added a word to the line with the ID."""
        named = {
            student for word in re.split(r"[\s,;()]+", text[:300]) if (student := self._people.by_id(word))
        }
        return (
            self._people.by_id(text)
            or self._people.by_id(text.split(" ")[0])
            or (min(named) if len(named) == 1 else text[:80])
        )

    def _owner(self, name: str, handed: Submission, sender: Sender) -> str:
        """Raises LookupError, with the reason, if the notebook cannot be marked as anyone's."""
        labels, ids = self._people.labels, list(dict.fromkeys(map(self._id, handed.student_ids)))
        if len(ids) > 1:
            raise LookupError(f"Unknown: {name} was made for {ids[0]}, but says {ids[1]}; not marked")
        fitting = sender.students or self._senders.ids_in(name)
        if not ids and len(fitting) != 1:
            namesakes = ", and several students have that name" if fitting else ""
            raise LookupError(f"Unknown: {name}: it has no ID{namesakes}")
        student = ids[0] if ids else min(fitting)
        if student not in labels:
            raise LookupError(f"Unknown: {name}: the ID {student!r} is not on the roster")
        is_named = sender.account and sender.kind == "name"
        senders = sender.students or (self._people.spelt_like(sender.name) if is_named else set())
        if sender.account and senders and student not in senders:
            who = " or ".join(labels[each] for each in sorted(senders))
            raise LookupError(
                f"Mismatch: {who} handed in the sheet of {labels[student]}, as {name}; not marked"
            )
        if sender.kind == "login" and not sender.students and student in self._people.with_login:
            raise LookupError(
                f"Mismatch: {sender.name} handed in the sheet of {labels[student]}, as {name}; not marked"
            )
        if handed.homework not in ("", self._homework.tag):
            raise LookupError(f"Unknown: {name} is {student}'s sheet for another homework; not marked")
        if handed.numbers not in ("", fingerprint(self._homework.variants[student])):
            raise LookupError(
                f"Unknown: {name} was made with other numbers than {student} has here; not "
                "marked. Has the ID or a set changed? Mark it with the folder that it came from"
            )
        return student

    def _notebook(self, file: File, sender: Sender) -> None:
        handed = read_notebook(file.read())
        if handed.format > FORMAT:
            raise InputError("made by a newer release of the workbook")
        try:
            student = self._owner(file.name, handed, sender)
        except LookupError as reason:
            self.problems.append(str(reason))
            return
        others = {each for each in sender.students if len(each) > 3}
        is_doubtful = student not in sender.students and bool(
            others or (sender.account and sender.kind == "name" and self._people.has_names)
        )
        if is_doubtful:
            named = " or ".join(sorted(others)) or f"{sender.name}, who is not on the roster"
            self.problems.append(f"Check: {file.name} is {student}'s sheet, but is named after {named}")
        answers = dict(handed.answers)
        for n, question in enumerate(self._homework.questions, 1):
            if n in answers and factor(handed.units.get(n, ""), question.unit) not in (None, 1.0):
                answers[n] = with_unit(answers[n], handed.units[n])
        self._owners[sender.account].add(student)
        when = (sender.is_late, sender.upload, *file.saved)
        self._pending.append(
            (
                student,
                sender,
                Attempt(file.name, answers, when, sender.is_late, handed.written, False, is_doubtful),
            )
        )

    def _table(self, content: bytes, name: str, is_late: bool) -> None:
        if worksheet := worksheet_in(content, name, self._reading[1]):
            students, _ = worksheet.matched(self._homework)
            self._late |= {student for row, student in students.items() if worksheet.lateness(row)}
            return
        header, _, rows = parse_table(content, name, *self._reading)
        columns = answer_columns(header, self._homework, name)
        units = [title.partition("[")[2].rstrip("] ") for title in header]
        late = [j for j, title in enumerate(header) if simplified(title) == "late"]
        for row in rows:
            where, student = f"{name}, line {row.line}", self._people.by_id(row.id)
            answers = {n: with_unit(row.cells[j], units[j]) for n, j in columns.items() if row.cells[j]}
            if student is None:
                self.problems.append(f"Unknown: {where}: the ID {row.id[:80]!r} is not on the roster")
            elif row.excess > 0:
                self.problems.append(
                    f"Unreadable: {where} ({student}) has too many cells; is a decimal comma unquoted?"
                )
            elif answers:  # an empty row is a student who handed in no paper
                was_late = is_late or any(
                    row.cells[j].lower() not in ("", "no", "0", "false", "nie", "nein") for j in late
                )
                self.attempts[student].append(
                    Attempt(where, answers, (was_late, row.line), was_late, is_on_paper=True)
                )
                if row.excess < 0:
                    self.problems.append(
                        f"Check: {where} ({student}) has too few cells; have its answers shifted?"
                    )
