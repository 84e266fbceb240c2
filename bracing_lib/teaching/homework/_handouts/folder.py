"""The instructor's record of one homework: homework.json, and a copy of each set."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.toml_file import read_text
from bracing_lib.teaching.homework._readers.roster import Student
from bracing_lib.teaching.homework._sets.definition import HomeworkSet, Question, parse_set
from bracing_lib.teaching.homework._sets.variants import Variant, digest

FORMAT = 1  # of the folder, and of the students' notebooks
OVERRIDES, OVERRIDE_COLUMNS = "overrides.csv", ("student_id", "question", "answer", "marks", "note")
_RECORD = "homework.json"
_T = TypeVar("_T")


def progress(items: Iterable[_T], what: str) -> Iterable[_T]:
    """A progress bar that appears only if the work takes a while."""
    from tqdm import tqdm

    return tqdm(items, what, leave=False, delay=3)


@dataclass(frozen=True)
class Homework:
    seed: str
    sets: list[HomeworkSet]
    columns: list[str]  # the roster's identifying columns
    students: list[Student]
    variants: dict[str, list[Variant]]  # by student ID, one for each set
    given_title: str = ""
    due: str = ""
    id_column: str = ""
    notes: Sequence[str] = ()  # about the class list, such as who was left out

    @property
    def title(self) -> str:
        return self.given_title or "; ".join(each.title for each in self.sets)

    @property
    def tag(self) -> str:
        """Tells this homework's sheets from those of another week."""
        return digest(self.seed, [each.name for each in self.sets])[:12]

    @property
    def questions(self) -> list[Question]:
        """Numbered from 1 straight through all the sets."""
        return [question for each in self.sets for question in each.questions]

    @property
    def total(self) -> float:
        return sum(question.marks for question in self.questions)

    @property
    def headings(self) -> list[str]:
        return [f"Q{n} {q.name} [{q.unit or '-'}]" for n, q in enumerate(self.questions, 1)]

    def save(self, folder: Path) -> None:
        (folder / "sets").mkdir()
        for each in self.sets:
            (folder / "sets" / f"{each.name}.toml").write_bytes(each.source.encode())
        students = [
            {**s._asdict(), "variants": [v.given for v in self.variants[s.id]]} for s in self.students
        ]
        record = {
            "format": FORMAT,
            "seed": self.seed,
            "sets": [s.name for s in self.sets],
            "columns": self.columns,
            "title": self.given_title,
            "due": self.due,
            "id_column": self.id_column,
            "notes": self.notes,
            "students": students,
        }
        (folder / _RECORD).write_bytes(json.dumps(record).encode())


def load_homework(folder: Path) -> Homework:
    path = folder / _RECORD
    if not path.is_file():
        raise InputError(f"{folder} has no {_RECORD}; give the folder that `bracing homework make` wrote")
    try:
        record = json.loads(path.read_bytes())
        if record["format"] > FORMAT:
            raise InputError(f"{folder} has format {record['format']}, from a newer release; please update")
        files = [folder / "sets" / f"{name}.toml" for name in record["sets"]]
        sets = [parse_set(read_text(file), file.name) for file in files]
        students = [Student(s["id"], s["name"], s["details"]) for s in record["students"]]
        variants = {
            s["id"]: [Variant(each, dict(given)) for each, given in zip(sets, s["variants"], strict=True)]
            for s in record["students"]
        }
        title, due, id_column = (record.get(key, "") for key in ("title", "due", "id_column"))
        return Homework(
            record["seed"],
            sets,
            record["columns"],
            students,
            variants,
            title,
            due,
            id_column,
            record.get("notes", []),
        )
    except InputError:
        raise
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(
            f"{path} is damaged ({error!r}); the same roster and seed will make it again"
        ) from None
