"""A set as an nbgrader source notebook. Writing it does not need nbgrader."""

from pathlib import Path
from typing import Any

from bracing_lib._inputs.files import write_new
from bracing_lib.teaching.homework._handouts import sheets
from bracing_lib.teaching.homework._handouts.sheets import NO_ID
from bracing_lib.teaching.homework._sets.definition import load_set
from bracing_lib.teaching.homework._sets.variants import draw_variant


def _role(name: str, solution: bool = False, points: float = 0) -> dict[str, Any]:
    role = {
        "grade_id": name,
        "schema_version": 3,
        "task": False,
        "solution": solution,
        "grade": bool(points),
        "locked": not solution,
    }
    return {"nbgrader": role | ({"points": points} if points else {})}


def export_nbgrader(name: str | Path, out: str | Path, seed: str = "") -> None:
    """Write a new source notebook in which each student gets the variant of their own ID."""
    homework = load_set(name)
    draw_variant(homework, seed, "")  # fail now, not in front of the students
    source = "" if homework.built_in else f", source={homework.source!r}"
    mine = f"practice({homework.name!r}, student_id, seed={seed!r}{source})"
    cells = [
        (
            "markdown",
            "# Homework\n\nType the ID that the course knows you by, then run the next two cells. "
            "In each answer cell, replace `None` and delete the line that starts with `raise`.",
            _role("introduction"),
        ),
        (
            "code",
            "import os\nfrom math import cos, pi, sin, sqrt\n\n"
            f'student_id = os.environ.get("JUPYTERHUB_USER", "{NO_ID}")',
            {},
        ),
        (
            "code",
            f"from bracing_lib.teaching.homework import practice\n\nproblem = {mine}\nproblem",
            _role("problem"),
        ),
    ]
    for n, question in enumerate(homework.questions, 1):
        solution = f"### BEGIN SOLUTION\nanswer_{n} = problem.answers[{n - 1}]\n### END SOLUTION"
        test = (
            f'assert answer_{n} is not None, "Question {n} has no answer"\n### BEGIN HIDDEN TESTS\n'
            f"assert problem.earns({n}, globals())\n### END HIDDEN TESTS"
        )
        cells += [
            ("markdown", f"<p>{sheets.asked(n, question)}</p>", _role(f"question-{n}")),
            ("code", f"{sheets.answer_line(n, question)}\n{solution}", _role(f"answer-{n}", solution=True)),
            ("code", test, _role(f"test-{n}", points=question.marks)),
        ]
    Path(out).parent.mkdir(parents=True, exist_ok=True)
    write_new(Path(out), sheets.notebook_json(cells))
