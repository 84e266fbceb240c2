import importlib.util
import os
import re
import subprocess
import sys
import sysconfig

import nbclient
import nbformat

from bracing_lib.teaching import homework
from tests.browser.driver import private_jupyter
from tests.support import unavailable


def test_generate_and_autograde(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts"), prepend=os.pathsep)  # for alembic
    if not importlib.util.find_spec("nbgrader"):
        unavailable("nbgrader is not installed")
    from nbgrader.api import Gradebook

    env = private_jupyter(tmp_path) | {"JUPYTER_PREFER_ENV_PATH": "1"}  # nbgrader chooses its own kernel

    def nbgrader(*arguments):
        command = [sys.executable, "-m", "nbgrader", *arguments, "--CourseDirectory.course_id=steel"]
        result = subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, text=True)
        assert result.returncode == 0, result.stderr

    homework.export_nbgrader("wall-bracing", tmp_path / "source/week/hw.ipynb", "autumn")
    nbgrader("generate_assignment", "week")
    released = (tmp_path / "release/week/hw.ipynb").read_text(encoding="utf-8")
    assert "problem.answers" not in released and "earns(" not in released

    anna = homework.practice("wall-bracing", "anna", "autumn")
    for student in ("anna", "bob"):  # Bob hands in Anna's notebook, ID and all
        notebook = nbformat.reads(released.replace("type your ID here", "anna"), 4)
        for cell in notebook.cells:
            if found := re.match(r"answer_(\d) = None", cell.source):
                cell.source = f"answer_{found[1]} = {anna.answers[int(found[1]) - 1]}"
        (tmp_path / f"submitted/{student}/week").mkdir(parents=True)
        nbformat.write(notebook, tmp_path / f"submitted/{student}/week/hw.ipynb")
    nbclient.execute(notebook)
    assert notebook.cells[2].outputs[0].data["text/html"] == anna._repr_html_()
    nbgrader("autograde", "week")
    with Gradebook(f"sqlite:///{tmp_path}/gradebook.db", course_id="steel") as book:
        scores = [book.find_submission("week", student).score for student in ("anna", "bob")]
    assert scores[0] == 8 and scores[1] < 5


def test_an_instructors_own_set_travels_in_the_notebook(tmp_path):
    homework.copy_set("wall-bracing", tmp_path / "mine.toml")
    text = (tmp_path / "mine.toml").read_text(encoding="utf-8")
    (tmp_path / "mine.toml").write_text(text.replace("with rods", "of my own"), encoding="utf-8")
    homework.export_nbgrader(tmp_path / "mine.toml", tmp_path / "hw.ipynb")
    (tmp_path / "mine.toml").unlink()
    notebook = nbclient.execute(nbformat.read(tmp_path / "hw.ipynb", 4))
    shown = notebook.cells[2].outputs[0].data["text/html"]
    assert "of my own" in shown and "not your numbers" in shown  # no ID was typed
