"""Finding the files that ship with the package, and writing files safely."""

import importlib.util
import shutil
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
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


def _draft_in(folder: Path) -> Path:
    return folder / f".{uuid.uuid4().hex}.part"


@contextmanager
def _named_as(path: Path) -> Iterator[None]:
    """An error names the user's own file, and not our hidden draft of it."""
    try:
        yield
    except OSError as error:
        raise type(error)(error.errno, error.strerror, str(path)) from None


def write_whole(path: Path, content: bytes) -> None:
    """Write all of `content` or nothing, even if the program is stopped half-way."""
    draft = _draft_in(path.parent)
    try:
        with _named_as(path):
            draft.write_bytes(content)
            draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()


def check_new(path: Path) -> None:
    """Refuse a file that could not be written as a new one. Call it before a long calculation."""
    if path.exists():
        raise InputError(f"{path} exists already, and is not overwritten; choose another name")
    if not path.parent.is_dir():
        raise InputError(f"There is no folder {path.parent}")
    with _named_as(path):
        trial = _draft_in(path.parent)
        trial.touch()
        trial.unlink()


def write_new(path: Path, content: bytes) -> None:
    """Write a file that does not exist yet."""
    check_new(path)
    write_whole(path, content)


@contextmanager
def staging(parent: Path) -> Iterator[Path]:
    """A hidden folder to build results in. Whatever is not moved out of it is removed."""
    folder = _draft_in(parent)
    with _named_as(parent):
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


def check_unused(folder: Path) -> None:
    if folder.exists() and (not folder.is_dir() or not is_empty(folder)):
        raise InputError(f"{folder} is in use already, and is not overwritten; choose a new folder")


@contextmanager
def new_folder(path: Path) -> Iterator[Path]:
    """Build a folder's content out of sight, and put it at `path`, which must be new or empty."""
    check_unused(path)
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
