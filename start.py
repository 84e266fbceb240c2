"""Set up the workbook in .venv and start it. Needs only Python 3.11 or later.

python start.py               open the lessons in JupyterLab
python start.py test [FLAGS]  run the tests
python start.py lint          run ruff and mypy
python start.py COMMAND ...   run `bracing COMMAND ...`; see `python start.py --help`
"""

from __future__ import annotations

import hashlib
import os
import signal
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
EXTRAS = {
    "test": ["test", "nbgrader", "present", "book", "peer"],
    "present": ["present"],
    "book": ["book"],
    "lint": ["lint"],
}


def _succeeds(*arguments: str) -> bool:
    try:
        return subprocess.run([str(PYTHON), *arguments], capture_output=True).returncode == 0
    except OSError:
        return False


def _make_environment() -> None:
    if _succeeds("-c", "import importlib.util as u; assert u.find_spec('pip')"):
        return
    if VENV.is_dir() and any(VENV.iterdir()) and not (VENV / "pyvenv.cfg").exists():
        sys.exit(f"{VENV} is not a Python environment. Move it away and start again.")
    print("Making a private Python environment in .venv ...", flush=True)
    try:
        venv.create(VENV, with_pip=True, clear=True, symlinks=os.name != "nt")
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"Could not make {VENV}: {error}\nOn Debian or Ubuntu, install python3-venv.")


def _install(extra: str) -> None:
    """Install the workbook or one extra, unless the same was installed before."""
    stamp = VENV / f"installed-{extra or 'workbook'}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing {extra or 'the workbook'} (once; this needs the network) ...", flush=True)
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.run([*pip, "-e", f".[{extra}]" if extra else "."], cwd=ROOT).returncode == 0:
        stamp.write_text(wanted)
    elif extra == "peer":
        print("OpenSeesPy could not be installed; the tests that need it will be skipped.")
    else:
        sys.exit("The installation failed; see above. Check the network and start again.")


def _run(*arguments: str, cwd: Path | None = None) -> int:
    """Run a module in .venv. Ctrl-C reaches the child, which decides when to stop."""
    path = os.pathsep.join([str(PYTHON.parent), os.environ.get("PATH", os.defpath)])
    child = subprocess.Popen(
        [str(PYTHON), "-m", *arguments], cwd=cwd, env={**os.environ, "PATH": path}
    )
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, lambda *_: child.terminate())
    status = child.wait()
    signal.signal(signal.SIGINT, signal.default_int_handler)
    return status


def main(arguments: list[str]) -> int:
    if not arguments or (
        arguments[0].startswith("-") and arguments[0] not in ("-h", "--help", "--version")
    ):
        arguments = ["lab", *arguments]
    command = arguments[0]
    _make_environment()
    for extra in ["", *EXTRAS.get(command, [])]:
        _install(extra)
    if command == "test":
        return _run("pytest", "-n", "auto", "--maxprocesses=4", *arguments[1:], cwd=ROOT)
    if command == "lint":
        checks = [["ruff", "check"], ["ruff", "format", "--check"], ["mypy"]]
        return max(_run(*check, cwd=ROOT) for check in checks)
    return _run("bracing_lib", *arguments)


if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("The workbook needs Python 3.11 or later; this is " + sys.version.split()[0])
    sys.exit(main(sys.argv[1:]))
