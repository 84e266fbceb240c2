"""Find a student of the class list by an ID or a name, as another program has written it."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from difflib import get_close_matches
from itertools import permutations

from bracing_lib.teaching.homework._readers.roster import Student
from bracing_lib.teaching.homework._readers.tables import plain_id

_PLAIN = str.maketrans({"ł": "l", "ø": "o", "đ": "d", "ı": "i", "æ": "ae", "'": "", "’": ""})

_CYRILLIC = "a b v g d e zh z i y k l m n o p r s t u f kh ts ch sh shch  y  e yu ya i ye g"
_PLAIN |= str.maketrans(dict(zip("абвгдежзийклмнопрстуфхцчшщъыьэюяієґ", _CYRILLIC.split(" "), strict=True)))
_ALIKE = 0.8  # the least share of letters in which two spellings of one name agree
_LOGIN_COLUMN = re.compile(r"(?i)user ?name|login|nazwa użytkownika|benutzername")


def name_words(name: str) -> tuple[str, ...]:
    """Without accents, case or order."""
    letters = unicodedata.normalize("NFKD", name.casefold()).translate(_PLAIN)
    return tuple(
        sorted(re.findall(r"[^\W\d_]+", "".join(c for c in letters if not unicodedata.combining(c))))
    )


class People:
    def __init__(self, students: Sequence[Student], columns: Sequence[str] = ()) -> None:
        """`columns` are the headings of the students' details."""
        self.labels = {student.id: student.label for student in students}
        self.has_names = any(student.name for student in students)
        self._ids = {student.id.casefold(): student.id for student in students}
        self._loosely: dict[str, set[str]] = defaultdict(set)
        self._names: dict[tuple[str, ...], set[str]] = defaultdict(set)
        self._joined: dict[str, set[str]] = defaultdict(set)
        self._logins: dict[str, set[str]] = defaultdict(set)
        self.with_login: set[str] = set()  # those whose login the class list gives
        for student in students:
            self._add_logins(student, columns)
            self._loosely[_loose(student.id)].add(student.id)
            self._names[name_words(student.name)].add(student.id)
            # Canvas joins the names, and may drop the accented letters.
            for words in {
                name_words(student.name),
                name_words(student.name.encode("ascii", "ignore").decode()),
            }:
                for order in permutations(words[:5]):
                    self._joined["".join(order)].add(student.id)

    def _add_logins(self, student: Student, columns: Sequence[str]) -> None:
        for title, cell in zip(columns, student.details):
            is_login = bool(cell and _LOGIN_COLUMN.search(title))
            if is_login or "@" in cell:
                for login in (cell, cell.partition("@")[0]):
                    self._logins[login.casefold()].add(student.id)
            if is_login:
                self.with_login.add(student.id)

    def by_login(self, login: str) -> set[str]:
        """Also by an e-mail address, or by what stands before its @."""
        return self._logins.get(login.casefold(), set())

    def by_likely_login(self, login: str) -> set[str]:
        """Those whose names a login seems to be cut from: "jkow" and "kowalj2" fit Jan Kowalski."""
        letters = "".join(name_words(re.sub(r"[\W_]", "", login)))

        def fits(first: str, second: str) -> bool:
            cuts = ((letters[:at], letters[at:]) for at in range(1, len(letters)))
            return any(
                first.startswith(a) and second.startswith(b) and max(len(a), len(b)) > 2 for a, b in cuts
            )

        fitting = (
            ids for words, ids in self._names.items() if any(fits(*pair) for pair in permutations(words, 2))
        )
        return set().union(*fitting) - self.with_login

    def by_id(self, text: str) -> str | None:
        """A spreadsheet may have dropped the ID's leading zeros, or made a decimal of it."""
        alike = self._loosely.get(_loose(text), set()) if text else set()
        return self._ids.get(text.casefold()) or (min(alike) if len(alike) == 1 else None)

    def by_name(self, name: str, roughly: bool = False) -> set[str]:
        """All who have this name. `roughly` also allows for a middle name that only one side has."""
        words = name_words(name)
        found = (self._names.get(words) or self._joined.get("".join(words), set())) if words else set()
        if found or not roughly or len(words) < 2:
            return found
        near = [
            ids
            for other, ids in self._names.items()
            if len(other) > 1 and (set(words) <= set(other) or set(other) <= set(words))
        ]
        return set().union(*near)

    def spelt_like(self, name: str) -> set[str]:
        """Those whose name comes nearest, if it is near. That is enough to doubt a sheet, but not to vouch for one."""
        nearest = get_close_matches("".join(name_words(name)), self._joined, 1, _ALIKE)
        return self._joined[nearest[0]] if nearest else set()


def _loose(student_id: str) -> str:
    plain = plain_id(student_id).replace(" ", "").removeprefix("#").casefold()
    return plain.lstrip("0") if plain.isdigit() else plain
