"""Making the environment, and repairing one that was moved or stopped half-way."""

import csv
import importlib.util
import os
import shutil
import stat
import sys
import tempfile
import zipfile
from collections.abc import Mapping
from pathlib import Path

from .folder import (
    EARLIER_STAMP,
    OWNED,
    ROOT,
    STATE,
    SetupError,
    path_from_text,
    program_in,
    say,
    site_packages,
)
from .steps import run_step


def _works(folder: Path) -> bool:
    check = "import sys; assert sys.version_info >= (3, 11) and sys.prefix != sys.base_prefix"
    try:
        run_step(folder, program_in(folder), "-c", check)
    except (OSError, SetupError):
        return False
    return True


def _mend_links(folder: Path) -> None:
    """Python may not start with an editable install's UTF-8 .pth, and macOS skips a hidden one."""
    for site in site_packages(folder):
        for editable in site.glob("_*bracing_workbook.pth"):
            editable.unlink()
        for link in site.glob("*.pth"):
            flags = getattr(link.lstat(), "st_flags", 0)
            if flags & stat.UF_HIDDEN and hasattr(os, "chflags"):
                os.chflags(link, flags & ~stat.UF_HIDDEN)


def _make_room(folder: Path) -> None:
    """Leave `folder` empty and marked as ours. Nothing of anyone else's is deleted."""
    ours = (folder / OWNED).exists() or (folder / EARLIER_STAMP).exists()
    if not ours and (folder.is_file() or any(not path.is_dir() for path in folder.rglob("*"))):
        if folder != ROOT / ".venv" or not (folder / "pyvenv.cfg").exists():
            raise SetupError(f"{folder} is not a working Python environment. Move it away.")
        aside = Path(tempfile.mkdtemp(prefix=".venv-old-", dir=ROOT))
        folder.rename(aside / ".venv")
        say(f".venv did not work, and was moved to {aside.name}. You may delete that.")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / OWNED).touch()
    (folder / STATE).unlink(missing_ok=True)
    for path in folder.iterdir():
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        elif path.name != OWNED:
            path.unlink()


def make_environment(folder: Path) -> None:
    if (folder / "pyvenv.cfg").exists():
        _mend_links(folder)
        if _works(folder):
            return
    _make_room(folder)
    say(f"Making a private Python environment in {folder} ...")
    run_step(folder, sys.executable, "-m", "venv", "--without-pip", folder)


def _is_whole(info: Path) -> bool:
    """Both installers add INSTALLER to a package's list of files as their last act."""
    try:
        rows = csv.reader((info / "RECORD").read_text("utf-8", "replace").splitlines())
    except FileNotFoundError:
        return False
    names = [row[0] for row in rows if row and not row[0].endswith(".pyc")]
    return any(name.endswith("INSTALLER") for name in names) and all(
        os.path.lexists(info.parent / path_from_text(name)) for name in names
    )


def forget_half_installed(folder: Path) -> None:
    """An installer takes a .dist-info folder as proof, even if it was stopped half-way."""
    for site in site_packages(folder):
        for info in site.glob("*.dist-info"):
            if not info.name.startswith("bracing_workbook-") and not _is_whole(info):
                shutil.rmtree(info)


def has_package(folder: Path, package: str) -> bool:
    return any(any(site.glob(f"{package}-*.dist-info")) for site in site_packages(folder))


def run_pip(folder: Path, *arguments: str | Path, variables: Mapping[str, str] = {}) -> str:
    return run_step(folder, program_in(folder), "-m", "pip", *arguments, variables=variables)


WRITE_SCRIPTS = """
import importlib.metadata, sysconfig
from pip._vendor.distlib.scripts import ScriptMaker
maker = ScriptMaker(None, sysconfig.get_path("scripts"))
maker.clobber, maker.variants = True, {""}
for entry in importlib.metadata.entry_points(group="console_scripts"):
    maker.make(f"{entry.name} = {entry.value}")
"""


def add_pip(folder: Path) -> None:
    """Unpack the pip that comes with Python, which saves the seconds that ensurepip takes."""
    if has_package(folder, "pip"):
        return
    spec = importlib.util.find_spec("ensurepip")
    bundled = sorted(Path(spec.origin).parent.glob("_bundled/pip-*")) if spec and spec.origin else []
    if not bundled:  # a Linux distribution may keep it elsewhere, or not have it
        run_step(folder, program_in(folder), "-m", "ensurepip", "--default-pip")
        return
    site = max(site_packages(folder))
    with zipfile.ZipFile(bundled[-1]) as wheel:
        wheel.extractall(site)
    run_step(folder, program_in(folder), "-c", WRITE_SCRIPTS)
    info = next(site.glob("pip-*.dist-info"))
    (info / "INSTALLER").write_text("pip\n")
    with (info / "RECORD").open("a") as record:
        record.write(f"{info.name}/INSTALLER,,\n")
