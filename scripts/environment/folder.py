"""What is in the environment's folder, and the record of what has been finished there."""

import json
import os
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
WINDOWS = os.name == "nt"
OWNED = "made-by-bracing"  # only a folder that holds this file is ever emptied
STATE = "bracing-state.json"  # what has been finished; each entry is written after its step
EARLIER_STAMP = "installed-workbook"  # what release 0.1 wrote in place of both
LINK = "bracing_workbook.pth"


class SetupError(Exception):
    """The set-up cannot go on. The message is for the user."""


def say(text: str) -> None:
    """Progress goes to stderr, so that a command's own output can be piped."""
    print(text, file=sys.stderr, flush=True)


def path_as_text(path: Path) -> str:
    """A path as text that does not depend on the locale. `path_from_text` is the inverse."""
    return os.fsencode(path).decode("utf-8", "surrogateescape")


def path_from_text(text: str) -> Path:
    return Path(os.fsdecode(text.encode("utf-8", "surrogateescape")))


def program_in(folder: Path, name: str = "python") -> Path:
    return folder / (f"Scripts/{name}.exe" if WINDOWS else f"bin/{name}")


def site_packages(folder: Path) -> list[Path]:
    return list(folder.glob("Lib/site-packages" if WINDOWS else "lib/python*/site-packages"))


def read_state(folder: Path) -> dict[str, Any]:
    try:
        return dict(json.loads((folder / STATE).read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}


def record_state(folder: Path, entries: Mapping[str, object]) -> None:
    draft = folder / f"{STATE}.new"
    draft.write_text(json.dumps({**read_state(folder), **entries}, indent=1), encoding="ascii")
    draft.replace(folder / STATE)
