"""Finding the files that ship with the package, and writing files safely."""

import uuid
from pathlib import Path


def shipped(name: str) -> Path:
    """A folder of the project: inside an installed package, or beside it in a checkout."""
    package = Path(__file__).resolve().parent
    installed = package / "_shipped" / name
    return installed if installed.is_dir() else package.parent / name


def write_whole(path: Path, content: bytes) -> None:
    """Write all of `content` or nothing, even if the program is stopped half-way."""
    draft = path.with_name(f".{uuid.uuid4().hex}.part")
    try:
        draft.write_bytes(content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
