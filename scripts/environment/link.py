"""Linking the checkout into the environment, as an editable install would."""

import base64
import hashlib
import os
import zipfile
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from .folder import (
    EARLIER_STAMP,
    LINK,
    ROOT,
    SetupError,
    path_as_text,
    program_in,
    read_state,
    record_state,
    say,
    site_packages,
)
from .repair import WRITE_SCRIPTS, add_pip, forget_half_installed, run_pip
from .steps import run_step


def _link_line() -> str:
    """All ASCII, because Python before 3.12.4 reads a .pth file in the locale's encoding."""
    return f"import os, sys; sys.path.append(os.fsdecode({os.fsencode(ROOT)!r}))\n"


def _link_files(project: Mapping[str, Any]) -> dict[str, str]:
    """What an editable install would add, made without a build tool or the network."""
    info = f"bracing_workbook-{project['version']}.dist-info"
    metadata = f"Metadata-Version: 2.1\nName: {project['name']}\nVersion: {project['version']}\n"
    scripts = "".join(f"{name} = {target}\n" for name, target in project["scripts"].items())
    return {
        LINK: _link_line(),
        f"{info}/METADATA": metadata,
        f"{info}/entry_points.txt": "[console_scripts]\n" + scripts,
        f"{info}/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    }


def _write_wheel(folder: Path, project: Mapping[str, Any]) -> Path:
    stem = f"bracing_workbook-{project['version']}"
    path, record = folder / f"{stem}-py3-none-any.whl", f"{stem}.dist-info/RECORD"
    rows = [f"{record},,\n"]
    with zipfile.ZipFile(path, "w") as wheel:
        for name, text in _link_files(project).items():
            wheel.writestr(name, text)
            digest = base64.urlsafe_b64encode(hashlib.sha256(text.encode()).digest())
            rows.append(f"{name},sha256={digest.decode().rstrip('=')},{len(text)}\n")
        wheel.writestr(record, "".join(rows))
    return path


def link_checkout(folder: Path, project: Mapping[str, Any]) -> None:
    """Make `import bracing_lib` and the `bracing` script use this checkout."""
    state = read_state(folder)
    wanted = {"checkout": path_as_text(ROOT), "folder": path_as_text(folder), "link": _link_files(project)}
    present = any((site / LINK).exists() for site in site_packages(folder))
    if present and wanted.items() <= state.items():
        return
    say("Linking the workbook ...")
    forget_half_installed(folder)
    add_pip(folder)
    wheel = _write_wheel(folder, project)
    run_pip(folder, "install", "--isolated", "--no-index", "--no-deps", "--force-reinstall", wheel)
    wheel.unlink()
    if state.get("folder") != path_as_text(folder) and (state or (folder / EARLIER_STAMP).exists()):
        with suppress(SetupError):  # a script names its Python by full path, which a move changes
            run_step(folder, program_in(folder), "-c", WRITE_SCRIPTS)
    record_state(folder, wanted)
