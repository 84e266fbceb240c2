"""Helpers that several tests share."""

import io
import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from bracing_lib.views._canvas.script import joined

ROOT = Path(__file__).resolve().parents[1]
NOTEBOOKS = sorted((ROOT / "notebooks").glob("*.ipynb"))
LESSONS = [path for path in NOTEBOOKS if path.name[0].isdigit()]


def unavailable(reason):
    """Skip on a user's machine; fail in CI, where everything must run."""
    if os.environ.get("BRACING_NO_SKIPS"):
        pytest.fail(reason)
    pytest.skip(reason)


def bracing(*arguments, **options):
    """Run the command as a user would."""
    command = [sys.executable, "-m", "bracing_lib", *map(str, arguments)]
    options["env"] = {**options.get("env", os.environ), "PYTHONUTF8": "1"}
    return subprocess.run(command, capture_output=True, encoding="utf-8", **options)


def unpacked(commit, folder):
    """The `folder`, with the library, the lessons and the manual of a released commit."""
    command = ["git", "archive", "--format=zip", commit, "bracing_lib", "notebooks", "docs", "pyproject.toml"]
    try:
        archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        unavailable(f"this needs git, and a clone that has commit {commit}")
    zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)
    return folder


# Lesson 04 stands for the others, unless the slow tests are asked for.
each_lesson = pytest.mark.parametrize(
    "path",
    [pytest.param(p, id=p.stem, marks=[] if p.name[:2] == "04" else [pytest.mark.slow]) for p in LESSONS],
)


def in_javascript(script, function, rows):
    """`function` of each row, with one of the library's scripts and all that it imports."""
    if not (node := shutil.which("node")):
        unavailable("this needs Node.js")
    text = f"{joined(script)}\nconsole.log(JSON.stringify({json.dumps(rows)}.map({function})));"
    done = subprocess.run([node, "-"], input=text, capture_output=True, encoding="utf-8", check=True)
    return json.loads(done.stdout)
