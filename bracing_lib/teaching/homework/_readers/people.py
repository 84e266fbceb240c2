"""Find a student of the class list by an ID or a name, as another program has written it."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from itertools import permutations

from bracing_lib.teaching.homework._readers.roster import Student
from bracing_lib.teaching.homework._readers.tables import plain_id

_PLAIN = str.maketrans({"ł": "l", "ø": "o", "đ": "d", "ı": "i", "æ": "ae", "'": "", "’": ""})


def name_words(name: str) -> tuple[str, ...]:
    """Without accents, case or order."""
    letters = unicodedata.normalize("NFKD", name.casefold().translate(_PLAIN))
    return tuple(
        sorted(re.findall(r"[^\W\d_]+", "".join(c for c in letters if not unicodedata.combining(c))))
    )


class People:
    def __init__(self, students: Sequence[Student]) -> None:
        self.labels = {student.id: student.label for student in students}
        self.has_names = any(student.name for student in students)
        self._ids = {student.id.casefold(): student.id for student in students}
        self._loosely: dict[str, set[str]] = defaultdict(set)
        self._names: dict[tuple[str, ...], set[str]] = defaultdict(set)
        self._joined: dict[str, set[str]] = defaultdict(set)
        for student in students:
            self._loosely[_loose(student.id)].add(student.id)
            self._names[name_words(student.name)].add(student.id)
            # Canvas joins the names, and may drop the accented letters.
            for words in {
                name_words(student.name),
                name_words(student.name.encode("ascii", "ignore").decode()),
            }:
                for order in permutations(words[:5]):
                    self._joined["".join(order)].add(student.id)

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


def _loose(student_id: str) -> str:
    plain = plain_id(student_id).replace(" ", "").removeprefix("#").casefold()
    return plain.lstrip("0") if plain.isdigit() else plain
