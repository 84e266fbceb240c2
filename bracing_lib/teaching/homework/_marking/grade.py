"""From submissions to a gradebook, feedback and a class summary."""

import contextlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.decoding import printable
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import first_free, staging
from bracing_lib.teaching.homework._handouts.folder import Homework, load_homework, progress
from bracing_lib.teaching.homework._marking import feedback
from bracing_lib.teaching.homework._marking.overrides import read_overrides
from bracing_lib.teaching.homework._marking.results import ATTEMPT_RULES, Marker, Result, ReviewItem
from bracing_lib.teaching.homework._marking.submissions import Collected
from bracing_lib.teaching.homework._marking.summary import class_page
from bracing_lib.teaching.homework._readers.people import People
from bracing_lib.teaching.homework._readers.roster import Student
from bracing_lib.teaching.homework._readers.tables import csv_bytes, xlsx_bytes

_RESULTS = (
    "feedback",
    feedback.COMMENTS,
    "summary.html",
    "grades.xlsx",
    "grades.csv",
)  # the last stands for a finished run
_NEXT = (
    "Next: read summary.html. Then `bracing homework pack --what feedback` makes the feedback for Moodle, "
    "and `bracing homework gradebook` the grades for Moodle or Canvas."
)


@dataclass(frozen=True)
class Marking:
    """What `grade` found: each student's `percent` by ID, the `problems` to look at, and the results' `folder`.

    `earlier` is where the results of an earlier marking were moved to, if there were any.
    """

    percent: dict[str, float]  # of each student who was marked, by ID
    problems: tuple[str, ...]
    folder: Path
    earlier: Path | None  # where the results of the last marking were moved
    notes: tuple[str, ...] = ()  # about the whole download

    def __str__(self) -> str:
        moved = [f"The earlier results are now in {self.earlier}."] if self.earlier else []
        done = f"Marked {len(self.percent)}. See summary.html, grades.csv and feedback/ in {self.folder}."
        return "\n".join([*map(printable, self.problems), *self.notes, *moved, done, _NEXT])


def _grade_rows(homework: Homework, results: dict[str, Result]) -> list[list[str | float]]:
    """A student who was not marked has empty cells."""
    titles = [f"Q{n} {question.name}" for n, question in enumerate(homework.questions, 1)]
    any_is_late = any(result.is_late for result in results.values())
    if any_is_late:
        titles.append("late")
    rows: list[list[str | float]] = [["student_id", *homework.columns, *titles, "total", "percent"]]
    for student in homework.students:
        rows.append([student.id, *student.details])
        if result := results.get(student.id):
            rows[-1] += [each.earned for each in result.marks]
            if any_is_late:
                rows[-1].append("yes" if result.is_late else "")
            rows[-1] += [result.total, result.percent]
        rows[-1] += [""] * (len(rows[0]) - len(rows[-1]))
    return rows


def _replace_results(folder: Path, draft: Path) -> Path | None:
    """All or nothing. Earlier results are kept, since the instructor may have corrected them by hand."""
    present = [name for name in _RESULTS if (folder / name).exists()]
    earlier = first_free(lambda n: folder / "earlier" / str(n))
    moves = [(folder / name, earlier / name) for name in present] + [
        (draft / name, folder / name) for name in _RESULTS
    ]
    done = []
    try:
        if present:
            earlier.mkdir(parents=True)
        for old, new in moves:
            old.rename(new)
            done.append((old, new))
    except OSError as error:
        for old, new in reversed(done):
            new.rename(old)
        with contextlib.suppress(OSError):
            earlier.rmdir()
        name = moves[len(done)][0].name
        raise InputError(
            f"{name} is locked or open in another program ({error}). Close it and mark again; nothing has changed"
        ) from None
    return earlier if present else None


def _missing(student: Student, extras: Sequence[str]) -> str:
    if not extras:
        return f"Missing: nothing to mark from {student.label}"
    return (
        f"Missing: {student.label} handed in only {' and '.join(f'a {kind}' for kind in sorted(set(extras)))}"
    )


def grade(
    folder: str | Path,
    submissions: str | Path | Sequence[str | Path],
    *,
    id_column: str | None = None,
    encoding: str | None = None,
    attempts: str = "ask",
    late_penalty: float = 0,
) -> Marking:
    """Mark folders or zips of notebooks, and tables of answers, against the homework in `folder`.

    `attempts` says which of several counts: "first", "last" or "best"; with "ask", none does.
    Moodle's grading worksheet among the `submissions` tells whose work was late.
    Late work loses `late_penalty` per cent of its marks.
    """
    check.choice(ATTEMPT_RULES, attempts=attempts)
    check.between(0, 100, late_penalty=late_penalty)
    folder, paths = Path(folder), [submissions] if isinstance(submissions, str | Path) else submissions
    homework = load_homework(folder)
    people, marker = People(homework.students, homework.columns), Marker(homework, attempts, late_penalty)
    overrides, bad_rows = read_overrides(folder, homework, people)
    collected = Collected(homework, people, id_column, encoding)
    collected.read([Path(each) for each in paths])
    to_review, missing, results = [ReviewItem(line) for line in (*bad_rows, *collected.problems)], [], {}
    for student in progress(homework.students, "Marking"):
        result, remark = marker.result(
            student, collected.attempts.get(student.id, []), overrides.get(student.id, {})
        )
        to_review += [ReviewItem(remark)] if remark else []
        if result:
            results[student.id] = result
            to_review += result.to_review
        elif not remark:
            missing.append(ReviewItem(_missing(student, collected.extras.get(student.id, []))))
    to_review = [
        ReviewItem(*(text.encode(errors="replace").decode() for text in each))
        for each in (*to_review, *missing)
    ]
    if not collected.attempts and (folder / "grades.csv").exists():
        reason = repr(to_review[0].text) if to_review else ""
        raise InputError(
            f"Nothing in {', '.join(map(str, paths))} can be marked, so the earlier results stay. {reason}"
        )
    with staging(folder) as draft:
        (draft / "feedback").mkdir()
        for student in homework.students:
            text = feedback.student_page(homework, student, results.get(student.id))
            (draft / "feedback" / f"{student.file_stem}.html").write_bytes(text.encode(errors="replace"))
        (draft / "summary.html").write_bytes(
            class_page(homework, results, to_review).encode(errors="replace")
        )
        comments = [(student, feedback.in_short(each)) for student, each in results.items()]
        (draft / feedback.COMMENTS).write_bytes(csv_bytes([("student_id", "comment"), *comments]))
        rows = _grade_rows(homework, results)
        (draft / "grades.csv").write_bytes(csv_bytes(rows))
        (draft / "grades.xlsx").write_bytes(xlsx_bytes(rows))
        earlier = _replace_results(folder, draft)
    percent = {student_id: result.percent for student_id, result in results.items()}
    return Marking(percent, tuple(each.text for each in to_review), folder, earlier, tuple(collected.notes))
