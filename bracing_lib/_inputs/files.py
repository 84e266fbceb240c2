"""Finding the files that ship with the package, and writing files safely."""

import importlib.util
import shutil
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from bracing_lib._inputs.errors import InputError

# The kernel that every notebook we write asks for.
KERNELSPEC = {"name": "python3", "display_name": "Python 3", "language": "python"}


def shipped(name: str) -> Path:
    """A folder of the project: inside an installed package, or beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "_shipped" / name
    return installed if installed.is_dir() else package.parent / name


def first_free(numbered: Callable[[int], Path]) -> Path:
    """The first of numbered(1), numbered(2), ... that does not exist yet."""
    return next(path for path in map(numbered, count(1)) if not path.exists())


def write_whole(path: Path, content: bytes) -> None:
    """Write all of `content` or nothing, even if the program is stopped half-way."""
    draft = path.with_name(f".{uuid.uuid4().hex}.part")
    try:
        draft.write_bytes(content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def write_new(path: Path, content: bytes) -> None:
    """Write a file that does not exist yet."""
    if path.exists():
        raise InputError(f"{path} exists already, and is not overwritten; choose another name")
    if not path.parent.is_dir():
        raise InputError(f"There is no folder {path.parent}")
    write_whole(path, content)


@contextmanager
def staging(parent: Path) -> Iterator[Path]:
    """A hidden folder to build results in. Whatever is not moved out of it is removed."""
    folder = parent / f".{uuid.uuid4().hex}.part"
    folder.mkdir(parents=True)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def is_empty(folder: Path) -> bool:
    """Apart from our own drafts, and what file managers leave in every folder that they show."""
    litter = (".ds_store", "thumbs.db", "desktop.ini", ".directory", ".localized", ".ipynb_checkpoints")
    return all(
        p.suffix == ".part" or p.name.lower() in litter or p.name.startswith("._") for p in folder.iterdir()
    )


@contextmanager
def new_folder(path: Path) -> Iterator[Path]:
    """Build a folder's content out of sight, and put it at `path`, which must be new or empty."""
    if path.exists() and (not path.is_dir() or not is_empty(path)):
        raise InputError(f"{path} is in use already, and is not overwritten; choose a new folder")
    with staging(path if path.exists() else path.parent) as draft:
        yield draft
        if draft.parent == path:
            for entry in sorted(draft.iterdir(), key=Path.is_file):
                entry.rename(path / entry.name)
        else:
            draft.rename(path)


def require_extra(extra: str, *modules: str) -> None:
    if not all(map(importlib.util.find_spec, modules)):
        raise InputError(
            f"This needs the optional extra {extra!r}. Use `python start.py {extra}`, which installs "
            f'it, or `pip install ".[{extra}]"` in the workbook\'s folder.'
        )
