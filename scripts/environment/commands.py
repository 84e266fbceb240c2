"""The commands of start.py."""

import io
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

from .folder import ROOT, SetupError, program_in, say
from .install import prepare
from .steps import cause

EXTRAS = {
    "test": ["test", "nbgrader", "present", "book", "peer"],
    "present": ["present"],
    "book": ["book"],
    "lint": ["lint"],
}


def _run(folder: Path, *arguments: str, cwd: Path | None = None) -> int:
    """Run the environment's Python. Ctrl-C reaches the child, which decides when to stop."""
    python = program_in(folder)
    variables = {
        "JUPYTER_PREFER_ENV_PATH": "1",  # or a user's own python3 kernel would replace ours
        **os.environ,
        "PATH": os.pathsep.join([str(python.parent), os.environ.get("PATH", os.defpath)]),
    }
    child = subprocess.Popen([python, *arguments], cwd=cwd, env=variables)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, lambda *_: child.terminate())
    status = child.wait()
    signal.signal(signal.SIGINT, signal.default_int_handler)
    return status


def _lint_javascript() -> int:
    npm = shutil.which("npm")
    if not npm:
        say("The JavaScript was not checked: that needs Node.js with npm.")
        return 1
    steps = (
        ["install", "--no-package-lock", "--no-audit", "--no-fund", "--silent"],
        ["run", "--silent", "lint"],
    )
    for step in steps:
        if status := subprocess.run([npm, *step], cwd=ROOT / "scripts" / "javascript").returncode:
            return status
    return 0


def _run_command(folder: Path, command: str, rest: list[str]) -> int:
    if command == "python":
        return _run(folder, *rest)
    if command == "test":
        return _run(
            folder, "-m", "pytest", "-n", "auto", "--maxprocesses=4", "--dist=loadgroup", *rest, cwd=ROOT
        )
    if command == "lint":
        checks = [["ruff", "check"], ["ruff", "format", "--check"], ["mypy"]]
        return max(*(_run(folder, "-m", *check, cwd=ROOT) for check in checks), _lint_javascript())
    return _run(folder, "-m", "bracing_lib", command, *rest)


def main(arguments: list[str]) -> int:
    if isinstance(sys.stderr, io.TextIOWrapper):
        sys.stderr.reconfigure(errors="replace")
    if not arguments or (arguments[0].startswith("-") and arguments[0] not in ("-h", "--help", "--version")):
        arguments = ["lab", *arguments]
    command, *rest = arguments
    try:
        folder = prepare(EXTRAS.get(command, []))
    except KeyboardInterrupt:
        say("\nStopped. The next start will carry on from here.")
        return 130
    except OSError as error:
        say(f"The set-up failed. {cause(str(error))}\n  | {error}")
        return 1
    except SetupError as error:
        say(f"{error}\nPut that right, then start again.")
        return 1
    return _run_command(folder, command, rest)
