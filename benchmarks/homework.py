"""Making and marking homework through the command line, start-up included."""

import csv
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks._timing import Ratio
from bracing_lib.teaching import homework

_SET = "wind-iteration"


def _seconds(folder: Path, *arguments: str) -> float:
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])  # for alembic
    start = time.perf_counter()
    subprocess.run(
        [sys.executable, "-m", *arguments],
        cwd=folder,
        check=True,
        capture_output=True,
        env={**os.environ, "PATH": path},
    )
    return time.perf_counter() - start


def _filled(notebook: str, answers: list[str]) -> str:
    notebook = notebook.replace("raise NotImplementedError()", "")
    return re.sub(r"answer_(\d+) = None", lambda m: f"answer_{m[1]} = {answers[int(m[1]) - 1]}", notebook)


def _ours(folder: Path, students: int) -> tuple[float, float]:
    (folder / "roster.csv").write_text("\n".join(["id", *map(str, range(students))]))
    out = f"hw{students}"
    make = _seconds(folder, "bracing_lib", "homework", "make", "roster.csv", "--set", _SET, "--out", out)
    for student, *answers in list(csv.reader((folder / out / "key.csv").read_text().splitlines()))[1:]:
        sheet = folder / out / "sheets" / f"{student}.ipynb"
        sheet.write_text(_filled(sheet.read_text(), answers))
        sheet.with_suffix(".html").unlink()
    shutil.make_archive(str(folder / "in"), "zip", folder / out / "sheets")
    return make, _seconds(folder, "bracing_lib", "homework", "grade", out, "in.zip")


def _nbgrader(folder: Path, students: int) -> float:
    (folder / "source/week").mkdir(parents=True)
    homework.export_nbgrader(_SET, folder / "source/week/hw.ipynb")
    _seconds(folder, "nbgrader", "generate_assignment", "week")
    released = (folder / "release/week/hw.ipynb").read_text(encoding="utf-8")
    for student in range(students):
        answers = [str(each) for each in homework.practice(_SET, student).answers]
        (folder / f"submitted/{student}/week").mkdir(parents=True)
        (folder / f"submitted/{student}/week/hw.ipynb").write_text(
            _filled(released, answers), encoding="utf-8"
        )
    return _seconds(folder, "nbgrader", "autograde", "week")


def run() -> Iterator[Ratio]:
    with tempfile.TemporaryDirectory() as name:
        small, large = _ours(Path(name), 300), _ours(Path(name), 3000)
        yield Ratio("marking 300 / nbgrader marking 3", small[1], _nbgrader(Path(name), 3), "s", 0.2)
        yield Ratio("making 300 / marking 300", small[0], small[1], "s", 2.5)
    yield Ratio("making: 3,000 students / 300", large[0], small[0], "s", 11)
    yield Ratio("marking: 3,000 students / 300", large[1], small[1], "s", 11)
