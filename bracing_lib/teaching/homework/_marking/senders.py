"""Who handed a file in, and when, by the names that course sites give to folders and files."""

import contextlib
import re
from collections.abc import Iterator
from datetime import datetime
from functools import cache
from pathlib import PurePosixPath
from typing import NamedTuple

from bracing_lib.teaching.homework._handouts.folder import Homework
from bracing_lib.teaching.homework._readers.people import People, name_words

_MOODLE = re.compile(r"(?:^|/)([^/]*?)_(\d+)_assignsubmission_")
_CANVAS = re.compile(r"(?:^|/)([^\W\d_A-Z]+)_(?:(?:LATE|late)_)?(\d+)_(\d{1,18})_")
# The word before the date is "attempt" in the site's language.
_BLACKBOARD = re.compile(r"(?:^|/)([^/]*?)_[^\W\d_]+_(\d{4}(?:-\d\d){5})")
_RECEIPT = re.compile(r"\A\W*[^\n:]+: *([^\n]+?) *\(([^\s()]+)\)\s*$", re.MULTILINE)
_DATE = re.compile(r"(20\d\d)-(\d\d)-(\d\d)(?:[ T_-](\d\d)[-_.:]?(\d\d)(?:[-_.:]?(\d\d))?)?")
_WRITTEN_DATE = re.compile(r"([A-Z][a-z]{2})[a-z]* (\d\d?), (20\d\d) (\d\d?)[_:]?(\d\d) ([AP]M)")
_VERSION = re.compile(r"(?i)/(?:version|wersja|versión|versie|attempt|próba|versuch) ?(\d{1,6})/")
_MOST_WORDS = 5  # in a name


class Sender(NamedTuple):
    name: str  # as the course site has it, or "" if the path is not a site's
    account: str  # the same for all of one sender's files
    students: set[str]  # those of the class who fit
    is_late: bool = False
    upload: int = 0  # a later one has a larger number
    kind: str = "name"  # what the site gives: a "name", a "login", or only a "number"


def _order(path: str) -> int:
    """From a date or a version in the folders' names, since a zip may give all its files one date."""
    folders = f"/{PurePosixPath(path).parent}/"
    if found := _VERSION.search(folders):
        return int(found[1])
    if found := _DATE.search(folders):
        return int("".join(found.groups("00")))
    if found := _WRITTEN_DATE.search(path):
        with contextlib.suppress(ValueError):
            return int(f"{datetime.strptime(' '.join(found.groups()), '%b %d %Y %I %M %p'):%Y%m%d%H%M%S}")
    return 0


def _spellings(name: str) -> Iterator[str]:
    """A zip from Windows does not say which code page its names are in."""
    yield name
    for code_page in ("cp852", "cp850", "cp866"):
        with contextlib.suppress(UnicodeError):
            yield name.encode("cp437").decode(code_page)


class Senders:
    def __init__(self, homework: Homework, people: People) -> None:
        self._people = people
        self._stems = {student.file_stem.casefold(): student.id for student in homework.students}
        self._names_of_logins: dict[str, str] = {}
        self._in_part = cache(self._named_in)
        self._canvas_ids: dict[str, str] = {}
        if "ID" in homework.columns and "Section" in homework.columns:  # the class list came from Canvas
            at = homework.columns.index("ID")
            self._canvas_ids = {student.details[at]: student.id for student in homework.students}

    @staticmethod
    def is_receipt(path: str) -> bool:
        """Blackboard writes one for each attempt, with the sender's name and login."""
        found = _BLACKBOARD.search(path)
        return bool(found and path[found.end() :] == ".txt")

    def note_receipt(self, text: str) -> None:
        if found := _RECEIPT.search(text):
            self._names_of_logins[found[2]] = found[1]

    def of(self, path: str) -> Sender:
        """A site's part of a path comes before anything that a student has named, so the first one decides."""
        readers = {_MOODLE: self._moodle, _BLACKBOARD: self._blackboard, _CANVAS: self._canvas}
        matches = sorted(filter(None, (each.search(path) for each in readers)), key=lambda found: found.end())
        senders = (readers[found.re](found) for found in matches)
        sender = next(filter(None, senders), None) or self._any_other(path)
        is_late = sender.is_late or bool(re.search(r"_LATE_|(?i:(^|/)late(\.zip)?/)", path))
        return sender._replace(is_late=is_late, upload=sender.upload or _order(path))

    def _by_name(self, name: str) -> set[str]:
        found = (
            self._people.by_name(each, roughly) for roughly in (False, True) for each in _spellings(name)
        )
        return next(filter(None, found), set())

    def _moodle(self, found: re.Match[str]) -> Sender:
        """Its own numbers are never taken for a student's ID. A group's name may stand first."""
        name = found[1]
        students = self._by_name(name) or self._people.by_name(name.partition("-")[2])
        is_anonymous = not students and len(name_words(name)) == 1  # "Participant", in any language
        return Sender(name, f"{name} {found[2]}", students, kind="number" if is_anonymous else "name")

    def _blackboard(self, found: re.Match[str]) -> Sender:
        """The assignment's title stands before the login, and either may have underscores."""
        words = found[1].split("_")
        logins = ["_".join(words[start:]) for start in range(1, len(words))] or words
        login = next((each for each in logins if self._by_login(each)), logins[-1])
        students = self._by_login(login) or self._people.by_likely_login(login)
        return Sender(login, found[1], students, upload=int(found[2].replace("-", "")), kind="login")

    def _by_login(self, login: str) -> set[str]:
        student = self._people.by_id(login)
        known = self._people.by_login(login) or ({student} if student else set())
        return known or self._by_name(self._names_of_logins.get(login, login))

    def _canvas(self, found: re.Match[str]) -> Sender | None:
        known = self._canvas_ids.get(found[2])
        students = {known} if known else self._people.by_name(found[1])
        if not students and int(found[3]) <= 999:  # it is only a name like hw_301001_2_final
            return None
        return Sender(found[1], f"{found[1]} {found[2]}", students, "_late_" in found[0], int(found[3]))

    def _any_other(self, path: str) -> Sender:
        """As Teams, Brightspace, Sakai and Classroom: a folder, or else the file, is named after its sender."""
        *folders, file = PurePosixPath(path).parts
        for part, is_folder in (*((folder, True) for folder in folders), (PurePosixPath(file).stem, False)):
            name, students = self._in_part(part, is_folder)
            if name:
                return Sender(name, part if is_folder else name, students)
        return Sender("", "", self.ids_in(path))

    def _named_in(self, part: str, is_folder: bool) -> tuple[str, set[str]]:
        """The first login or name among other words. An ID counts in a folder's name only: a sheet's has its own."""
        tokens = re.findall(r"[^\s(),_]+", part)
        for token in (part, *tokens):
            is_whole = is_folder and token == part
            if (is_whole or "@" in token) and (students := self._people.by_login(token)):
                return token, students
            if is_whole and len(token) > 3 and token.casefold() in self._stems:
                return token, {self._stems[token.casefold()]}
        for spelling in dict.fromkeys(_spellings(part)):
            words = re.findall(r"[^\W\d_][^\s\d_(),.-]*", spelling)
            for start in range(len(words)):
                for end in range(min(start + _MOST_WORDS, len(words)), start, -1):
                    if students := self._people.by_name(name := " ".join(words[start:end])):
                        return name, students
        for piece in part.split(" - ") if is_folder else ():
            if len(name_words(piece)) > 1 and (self._by_name(piece) or self._people.spelt_like(piece)):
                return piece, self._by_name(piece)
        return "", set()

    def ids_in(self, path: str) -> set[str]:
        own = re.sub(r"_\d+_assignsubmission_|_\d+_\d{4,}_|\d{4}(-\d\d){5}", "_", path.casefold())
        words = {*re.split(r"[\W_]+", own), PurePosixPath(own).stem}
        return {self._stems[word] for word in words if word in self._stems}
