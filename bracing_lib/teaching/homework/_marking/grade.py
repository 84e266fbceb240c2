"""From submissions to a gradebook, feedback and a class summary."""

from dataclasses import dataclass
from pathlib import Path

from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import first_free, staging
from bracing_lib.teaching.homework._handouts.folder import Homework, load_homework, progress
from bracing_lib.teaching.homework._handouts.sheets import numbered
from bracing_lib.teaching.homework._marking import feedback
from bracing_lib.teaching.homework._marking.marks import Mark, mark
from bracing_lib.teaching.homework._marking.submissions import Collected
from bracing_lib.teaching.homework._readers.tables import csv_bytes

_RESULTS = ("grades.csv", "summary.html", "feedback")


@dataclass(frozen=True)
class Marking:
    percent: dict[str, float]  # of each student who was marked, by ID
    problems: tuple[str, ...]
    folder: Path
    earlier: Path | None  # where the results of the last marking were moved

    def __str__(self) -> str:
        moved = [f"The earlier results are now in {self.earlier}."] if self.earlier else []
        done = f"Marked {len(self.percent)}. Wrote grades.csv, summary.html and feedback/ in {self.folder}."
        # Names come from students, so control characters must not reach a terminal.
        lines = ("".join(c if c.isprintable() else "?" for c in line) for line in self.problems)
        return "\n".join([*lines, *moved, done])


def _gradebook(homework: Homework, marked: dict[str, list[Mark]]) -> bytes:
    """A student who was not marked has empty cells, which a course site reads as no grade."""
    titles = [f"Q{n} {question.name}" for n, question in enumerate(homework.questions, 1)]
    rows: list[list[str | float]] = [["student_id", *homework.columns, *titles, "total", "percent"]]
    for student in homework.students:
        rows.append([student.id, *student.details])
        if marks := marked.get(student.id):
            rows[-1] += [*(each.earned for each in marks), *feedback.score(marks)]
        else:
            rows[-1] += [""] * (len(titles) + 2)
    return csv_bytes(rows)


def _doubts(label: str, marks: list[Mark]) -> list[str]:
    """Zeros that the instructor may want to look at."""
    if all(each.status == "blank" for each in marks):
        return [f"Check: {label} handed in no answers, and has 0"]
    unread = [f"Q{n} {each.typed[:40]!r}" for n, each in enumerate(marks, 1) if each.unreadable]
    return [f"Check: {label} has 0 for answers that could not be read: {', '.join(unread)}"] if unread else []


def _set_aside(folder: Path) -> Path | None:
    """Keep earlier results, which the instructor may have corrected by hand."""
    present = [name for name in _RESULTS if (folder / name).exists()]
    if not present:
        return None
    earlier = first_free(lambda n: folder / "earlier" / str(n))
    earlier.mkdir(parents=True)
    for name in present:
        (folder / name).rename(earlier / name)
    return earlier


def grade(
    folder: str | Path, submissions: str | Path, *, id_column: str | None = None, encoding: str | None = None
) -> Marking:
    """Mark a folder or zip of notebooks, or one table, against the homework in `folder`."""
    folder = Path(folder)
    homework = load_homework(folder)
    collected = Collected(homework)
    collected.read(Path(submissions), id_column, encoding)
    problems = [each.encode(errors="replace").decode() for each in collected.problems]
    if not collected.answers and (folder / "grades.csv").exists():
        raise InputError(
            f"Nothing in {submissions} can be marked, so the earlier results stay. {problems[0]!r}"
        )
    marked: dict[str, list[Mark]] = {}
    with staging(folder) as draft:
        (draft / "feedback").mkdir()
        for student in progress(homework.students, "Marking"):
            if (typed := collected.answers.get(student.id)) is not None:
                marked[student.id] = [
                    each
                    for variant, questions in numbered(homework.variants[student.id])
                    for each in mark(variant, [typed.get(n) for n, _ in questions])
                ]
                problems += _doubts(student.label, marked[student.id])
            text = feedback.student_page(homework, student, marked.get(student.id))
            (draft / "feedback" / f"{student.file_stem}.html").write_bytes(text.encode(errors="replace"))
        (draft / "summary.html").write_bytes(feedback.class_page(homework, marked, problems).encode())
        (draft / "grades.csv").write_bytes(_gradebook(homework, marked))
        earlier = _set_aside(folder)
        for name in reversed(_RESULTS):  # grades.csv comes last, so it stands for a finished run
            (draft / name).rename(folder / name)
    percent = {student_id: feedback.score(marks)[1] for student_id, marks in marked.items()}
    return Marking(percent, tuple(problems), folder, earlier)
