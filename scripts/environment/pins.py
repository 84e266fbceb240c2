"""Installing the versions in constraints.txt, and others where those have no wheel."""

import hashlib
import re
import shutil
import sys
import sysconfig
import tempfile
from collections.abc import Callable
from pathlib import Path

from .folder import ROOT, SetupError, say, site_packages
from .steps import NO_WHEEL

PINS = ROOT / "constraints.txt"


def pins_digest() -> str:
    if not PINS.is_file():
        raise SetupError(f"{PINS} is missing. Restore it, or download the workbook again.")
    return hashlib.sha256(PINS.read_bytes()).hexdigest()


def _departures(folder: Path) -> list[str]:
    """The installed packages that constraints.txt lists, but not in that version."""
    pinned: dict[str, list[str]] = {}
    for name, version in re.findall(r"^([\w-]+)==(\S+)", PINS.read_text(encoding="utf-8"), re.MULTILINE):
        pinned.setdefault(name, []).append(version)
    found = []
    for info in (info for site in site_packages(folder) for info in site.glob("*.dist-info")):
        name, _, version = info.stem.rpartition("-")
        name = re.sub(r"[_.]+", "-", name).lower()
        if version not in pinned.get(name, [version]):
            found.append(f"{name} {version} in place of {' or '.join(pinned[name])}")
    return sorted(found)


def install_pinned(
    folder: Path,
    requirements: list[str],
    install: Callable[[Path], object],
    loosen: Callable[[Path, Path], object],
) -> None:
    """`install` takes a requirements file. `loosen` takes the bare list, and rewrites a copy of the pins.

    The pins are named inside that file, because uv's own flag splits a path at its spaces, and would
    replace the user's constraints.
    """
    with tempfile.TemporaryDirectory(dir=folder) as scratch:
        wanted, pinned, pins = (Path(scratch, name) for name in ("wanted.txt", "pinned.txt", PINS.name))
        wanted.write_text("\n".join(requirements), encoding="utf-8")
        pinned.write_text(f"-r {wanted.name}\n-c {pins.name}\n", encoding="utf-8")
        shutil.copyfile(PINS, pins)
        try:
            install(pinned)
            return
        except SetupError as error:
            if not str(error).startswith(NO_WHEEL):
                raise
        say(
            f"Not every version in {PINS.name} can be had as a wheel for Python {sys.version.split()[0]} "
            f"on {sysconfig.get_platform()}. Looking for other versions ..."
        )
        loosen(wanted, pins)
        install(pinned)
    if departures := _departures(folder):
        say("\n  ".join(["The workbook was not tested with these versions:", *departures]))
