"""Who handed a file in, by the names that Moodle and Canvas give to folders and files."""

import re
from pathlib import PurePosixPath
from typing import NamedTuple

from bracing_lib.teaching.homework._handouts.folder import Homework
from bracing_lib.teaching.homework._readers.people import People

_MOODLE = re.compile(r"(?:^|/)([^/]*?)_(\d+)_assignsubmission_")
_CANVAS = re.compile(r"(?:^|/)([^\W\d_A-Z]+)_(?:(?:LATE|late)_)?(\d+)_(\d{1,18})_")


class Sender(NamedTuple):
    name: str  # as the course site has it, or "" if the path is not a site's
    account: str  # the same for all of one sender's files
    students: set[str]  # those of the class who fit
    is_late: bool
    upload: int = 0  # Canvas numbers them in order


class Senders:
    def __init__(self, homework: Homework, people: People) -> None:
        self._people = people
        self._stems = {student.file_stem.casefold(): student.id for student in homework.students}
        self._canvas_ids: dict[str, str] = {}
        if "ID" in homework.columns and "Section" in homework.columns:  # the class list came from Canvas
            at = homework.columns.index("ID")
            self._canvas_ids = {student.details[at]: student.id for student in homework.students}

    def of(self, path: str) -> Sender:
        """The site's own numbers are never taken for a student's ID."""
        is_late = bool(re.search(r"_LATE_|(?i:(^|/)late(\.zip)?/)", path))
        if found := _MOODLE.search(path):
            name = found[1]
            students = self._people.by_name(name, roughly=True) or self._people.by_name(
                name.partition("-")[2]
            )
            return Sender(name, f"{name} {found[2]}", students, is_late)
        if found := _CANVAS.search(path):
            known = self._canvas_ids.get(found[2])
            students = {known} if known else self._people.by_name(found[1])
            if students or int(found[3]) > 999:  # else it is only a name like hw_301001_2_final
                return Sender(
                    found[1],
                    f"{found[1]} {found[2]}",
                    students,
                    is_late or "_late_" in found[0],
                    int(found[3]),
                )
        for folder in PurePosixPath(path).parts[:-1]:  # as Brightspace's "123-456 - Ida Alfa - 3 May"
            for words in folder.split(" - "):
                if students := self._people.by_name(words):
                    return Sender(words, folder, students, is_late)
        return Sender("", "", self.ids_in(path), is_late)

    def ids_in(self, path: str) -> set[str]:
        own = re.sub(r"_\d+_assignsubmission_|_\d+_\d{4,}_", "_", path.casefold())
        words = {*re.split(r"[\W_]+", own), PurePosixPath(own).stem}
        return {self._stems[word] for word in words if word in self._stems}
