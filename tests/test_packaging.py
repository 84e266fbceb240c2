import ast
import importlib.util
import os
import re
import shutil
import subprocess
import sys
import tomllib
import zipfile

import pytest
import yaml

from tests.support import NOTEBOOKS, ROOT, unavailable


def test_conda_binder_and_pip_get_the_same_packages():
    text = (ROOT / "environment.yml").read_text()
    assert text == (ROOT / "binder/environment.yml").read_text()
    *conda, pip = yaml.safe_load(text)["dependencies"]
    wanted = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    assert {*conda, *pip["pip"]} == {*wanted, "python=3.12", "pip"}


def test_repo2docker_installs_from_the_binder_folder(tmp_path):
    if os.name == "nt":
        unavailable("repo2docker does not run on Windows")
    shutil.copytree(ROOT / "binder", tmp_path / "binder")
    for name in ("environment.yml", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    flags = ["--no-build", "--user-id", "1000", "--user-name", "jovyan", str(tmp_path)]
    result = subprocess.run(
        [sys.executable, "-m", "repo2docker", *flags], capture_output=True, text=True
    )
    assert re.search(r"env update .*binder/environment.yml", result.stdout), result.stderr
    assert "./binder/postBuild" in result.stdout


def test_the_wheel_works_outside_the_checkout(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", str(tmp_path)]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "site")
    code = (
        "import pathlib, bracing_lib._commands.workspace as w, bracing_lib.teaching as t, bracing_lib.sections as s\n"
        "w.copy_lessons(pathlib.Path('mine')); t.Lesson('04'); s.section('IPE 300'); print(w.__file__)"
    )
    env = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    result = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, env=env, capture_output=True, text=True
    )
    assert str(tmp_path) in result.stdout, result.stderr
    assert sorted(p.name for p in (tmp_path / "mine").glob("*.ipynb")) == [
        p.name for p in NOTEBOOKS
    ]


@pytest.fixture
def start(tmp_path, monkeypatch):
    """start.py, with the commands that it would run written to a list."""
    spec = importlib.util.spec_from_file_location("start", ROOT / "start.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.VENV, module.ran, module.pip_status = tmp_path, [], 0

    def pip(command, **_):
        module.ran.append(command[-1])
        return subprocess.CompletedProcess(command, module.pip_status)

    monkeypatch.setattr(module, "_make_environment", lambda: None)
    monkeypatch.setattr(module.subprocess, "run", pip)
    monkeypatch.setattr(module, "_run", lambda *words, **_: module.ran.append(" ".join(words)))
    return module


def test_a_second_start_installs_nothing(start):
    start.main([])
    start.main(["--port=9999"])
    start.main(["verify"])
    assert start.ran == [
        ".",
        "bracing_lib lab",
        "bracing_lib lab --port=9999",
        "bracing_lib verify",
    ]


def test_extras_are_installed_only_when_asked_for(start):
    start.main(["present", "04"])
    start.main(["book"])
    assert start.ran == [".", ".[present]", "bracing_lib present 04", ".[book]", "bracing_lib book"]


def test_a_failed_installation_is_tried_again(start):
    start.pip_status = 1
    with pytest.raises(SystemExit, match="installation failed"):
        start.main([])
    start.pip_status = 0
    start.main([])
    assert start.ran == [".", ".", "bracing_lib lab"]


LAYERS = {"units": 0, "sections": 0, "eurocode": 0, "analysis": 0, "models": 1, "published": 2,
          "views": 3, "teaching": 3, "cli": 4}  # fmt: skip


@pytest.mark.parametrize(
    "layer", [name for name in LAYERS if (ROOT / "bracing_lib" / name).is_dir()]
)
def test_imports_run_one_way(layer):
    for path in (ROOT / "bracing_lib" / layer).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                for alias in node.names:
                    top, *rest = f"{getattr(node, 'module', alias.name)}.{alias.name}".split(".")
                    assert top != "bracing_lib" or LAYERS.get(rest[0], 0) <= LAYERS[layer], path
                    heavy = top in ("matplotlib", "ipywidgets", "sympy", "handcalcs", "IPython")
                    assert not heavy or LAYERS[layer] >= 3, path
