import os
import re
import shutil
import subprocess
import sys
import tarfile
import tomllib
import zipfile

import yaml

from tests.support import NOTEBOOKS, ROOT, unavailable


def test_conda_and_pip_get_the_same_packages():
    *conda, pip = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    wanted = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    assert {name.replace("_", "-") for name in [*conda, *pip["pip"]]} == {*wanted, "python=3.12", "pip"}


def test_repo2docker_installs_from_the_binder_folder(tmp_path):
    if os.name == "nt":
        unavailable("repo2docker does not run on Windows")
    shutil.copytree(ROOT / "binder", tmp_path / "binder")
    for name in ("environment.yml", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    flags = ["--no-build", "--user-id", "1000", "--user-name", "jovyan", str(tmp_path)]
    result = subprocess.run([sys.executable, "-m", "repo2docker", *flags], capture_output=True, text=True)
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
        p.name for p in NOTEBOOKS if "instructor" not in p.name
    ]


PLANTED = [
    f"{folder}{name}"
    for folder in ("", "notebooks/", "notebooks/src/", "docs/", "bracing_lib/", "bracing_lib/sections/",
                   "bracing_lib/published/", "bracing_lib/views/")
    for name in ("roster.csv", "key.csv", "marks.xlsx", "notes.md", "scan.png", "my-hall.toml",
                 "04_kowalski.ipynb", "00_start_here-Copy1.ipynb", "homework_kowalski.ipynb",
                 "hw1/key.csv", "hw1/set.toml", "hw1/answers.py", "hw1/sheets/1.html",
                 ".ipynb_checkpoints/00_start_here-checkpoint.ipynb", ".ipynb_checkpoints/a.js")
]  # fmt: skip


def build(tree, target):
    command = [sys.executable, "-m", "hatchling", "build", "-t", target, "-d", tree.parent / target]
    subprocess.run(command, cwd=tree, check=True, capture_output=True)
    return next((tree.parent / target).iterdir())


def files_in(folder):
    paths = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return {p.as_posix() for p in paths if not any(n.startswith((".", "__pyc")) for n in p.parts)}


def test_only_the_workbooks_own_files_are_shipped(tmp_path):
    tree = tmp_path / "tree"
    for name in ("bracing_lib", "notebooks", "docs", "scripts"):
        shutil.copytree(ROOT / name, tree / name, ignore=shutil.ignore_patterns("__pycache__"))
    top = {"pyproject.toml", "hatch_build.py", "README.md", "LICENSE", "start.py"}
    top |= {"environment.yml", "constraints.txt"}
    for name in top:
        shutil.copy(ROOT / name, tree)
    (tree / "bracing_lib/views/added.js").touch()
    (tree / "bracing_lib/views/added.css").touch()
    own = files_in(tree) - {f"scripts/{name}" for name in files_in(tree / "scripts")}
    launcher = {name for name in files_in(tree) if name.startswith("scripts/environment/")}
    for name in PLANTED:
        (tree / name).parent.mkdir(parents=True, exist_ok=True)
        (tree / name).write_text("private")

    with tarfile.open(build(tree, "sdist")) as sdist:
        contents = {m.name.partition("/")[2]: sdist.extractfile(m).read() for m in sdist}
    assert set(contents) == own | launcher | {"PKG-INFO"}
    unpacked = tmp_path / "again/tree"
    for name, content in contents.items():
        (unpacked / name).parent.mkdir(parents=True, exist_ok=True)
        (unpacked / name).write_bytes(content)

    wanted = {
        name if name.startswith("bracing_lib/") else f"bracing_lib/_shipped/{name}"
        for name in own - top
        if not name.startswith("notebooks/src/")
    }
    for source in (tree, unpacked):
        with zipfile.ZipFile(build(source, "wheel")) as wheel:
            assert {name for name in wheel.namelist() if ".dist-info/" not in name} == wanted


def test_an_editable_install_points_at_the_checkout(tmp_path):
    code = "import hatchling.build, sys; hatchling.build.build_editable(sys.argv[1])"
    subprocess.run([sys.executable, "-c", code, tmp_path], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        (link,) = (name for name in wheel.namelist() if ".dist-info/" not in name)
        assert wheel.read(link).decode().strip() == str(ROOT)
