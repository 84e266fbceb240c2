"""What the first command prints. With Node.js on the PATH, JupyterLab runs a script that lies in the environment."""

import os
import shutil
import sysconfig
from pathlib import Path

from jupyterlab.commands import YARN_PATH

from tests.browser import driver
from tests.support import ROOT, unavailable


def test_the_start_is_quiet_with_node_and_an_environment_inside_the_checkout(tmp_path, monkeypatch):
    if not shutil.which("node"):
        unavailable("Node.js is not on PATH")
    installed = Path(sysconfig.get_path("purelib"))
    package = Path(YARN_PATH).relative_to(installed).parts[0]
    for settings in ROOT.glob("*.json"):  # a package.json above the environment would apply to that script
        shutil.copy(settings, tmp_path)
    shutil.copytree(installed / package, tmp_path / ".venv" / package)
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join([str(tmp_path / ".venv"), str(ROOT)]))
    with driver.server(tmp_path, "bracing_lib", "lab", "lessons"):
        printed = (tmp_path / "server.log").read_text()
    assert "Your lessons are in" in printed
    assert [line[:200] for line in printed.splitlines() if line.startswith("[E ") or len(line) > 1000] == []
