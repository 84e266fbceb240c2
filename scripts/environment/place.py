"""Where the environment goes: clear of synced folders and of Windows' path limit."""

import hashlib
import os
import re
from pathlib import Path

from .folder import EARLIER_STAMP, STATE, WINDOWS, path_as_text, path_from_text, program_in, read_state, say

_LONGEST_ON_WINDOWS = 259 - 175  # the deepest installed file adds 161 characters; some are spare
_SYNCED_NAME = re.compile(
    r"(onedrive|dropbox|icloud ?(drive)?|google ?drive|nextcloud|owncloud|pcloud ?(drive)?|seafile"
    r"|sciebo|megasync|synology ?drive|proton ?drive|box sync|my drive|shared drives|mój dysk"
    r"|meine ablage)(\d*|[ -].*)|mobile documents|cloudstorage",
    re.IGNORECASE,
)
_SYNC_MARKS = (".dropbox.cache", ".stfolder", ".tmp.drivedownload", ".sync_*.db", "._sync_*.db")


def _is_synced(folder: Path) -> bool:
    if any(_SYNCED_NAME.fullmatch(part) for part in folder.parts):
        return True
    roots = [Path(v) for k, v in os.environ.items() if v and k.upper().startswith("ONEDRIVE")]
    icloud = Path.home() / "Library/Mobile Documents/com~apple~CloudDocs"
    roots += [Path.home() / n for n in ("Desktop", "Documents") if os.path.lexists(icloud / n)]
    return any(folder.is_relative_to(root) for root in roots) or any(
        any(parent.glob(mark)) for parent in folder.parents for mark in _SYNC_MARKS
    )


def is_utf8(path: Path) -> bool:
    name = os.fsencode(path)
    return name.decode("utf-8", "replace").encode() == name


def objection(folder: Path) -> str | None:
    """Why an environment should not be in `folder`, if there is a reason."""
    if _is_synced(folder):
        return "is synced to a cloud"
    if WINDOWS and len(str(folder)) > _LONGEST_ON_WINDOWS:
        return "has too long a path for Windows"
    if os.pathsep in str(folder) or not is_utf8(folder):
        return "has a name that Python's installers cannot use"
    return None


def _per_user_folder(checkout: Path) -> Path:
    """This checkout's folder, or one whose checkout has gone (it was probably moved here)."""
    home = Path.home() / ".bracing"
    users = {path.parent: read_state(path.parent).get("checkout") for path in home.glob(f"*/{STATE}")}
    mine = [folder for folder, user in users.items() if user == path_as_text(checkout)]
    free = [folder for folder, user in users.items() if user and not path_from_text(user).exists()]
    if mine or free:
        return min(mine or free)
    name = hashlib.sha256(os.fsencode(checkout)).hexdigest()[:8]
    while users.get(home / name):  # it went with a checkout that used to be here
        name += "x"
    return home / name


def choose_folder(checkout: Path) -> Path:
    if override := os.environ.get("BRACING_VENV"):
        return Path(override).expanduser().resolve()
    inside = checkout / ".venv"
    reason = objection(inside)
    if reason is None:
        return inside
    if ((inside / EARLIER_STAMP).exists() or read_state(inside)) and program_in(inside).exists():
        say(f"This folder {reason}. Delete .venv, and the next start will put it elsewhere.")
        return inside
    folder = _per_user_folder(checkout)
    say(f"This folder {reason}, so the environment is in {folder} (BRACING_VENV overrides).")
    return folder
