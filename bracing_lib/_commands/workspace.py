"""Copy the shipped lessons to a student's folder without touching the student's work."""

import hashlib
import json
from pathlib import Path

from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import shipped, write_whole

_RECORD = ".bracing-lessons.json"  # the hash of each lesson as it was last delivered
_FORMAT = 1
INSTRUCTOR = "homework_instructor.ipynb"


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _delivered(folder: Path) -> dict[str, str]:
    try:
        record = json.loads((folder / _RECORD).read_bytes())
        newer, lessons = record["format"] > _FORMAT, dict(record["lessons"])
    except (OSError, ValueError, KeyError, TypeError):
        return {}  # with no record, every lesson that differs counts as the student's work
    if newer:
        raise InputError(f"{folder} was set up by a newer release of the workbook; please update")
    return lessons


def copy_lessons(folder: Path, for_instructor: bool = False) -> list[str]:
    """Add missing lessons and update untouched ones. Returns what the student should know."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file; give a folder for the lessons")
    folder.mkdir(parents=True, exist_ok=True)
    delivered, news = _delivered(folder), []
    for lesson in sorted(shipped("notebooks").glob("*.ipynb")):
        if lesson.name == INSTRUCTOR and not (for_instructor or (folder / INSTRUCTOR).exists()):
            continue
        content, target = lesson.read_bytes(), folder / lesson.name
        latest, before = _digest(content), delivered.get(lesson.name)
        present = _digest(target.read_bytes()) if target.exists() else None
        if present == latest:
            pass
        elif present in (None, before):
            write_whole(target, content)
        elif latest != before:
            beside = folder / f"{lesson.stem}.new-{latest[:6]}.ipynb"
            if not beside.exists():
                write_whole(beside, content)
            news.append(f"Kept your {lesson.name}; the current lesson is {beside.name}.")
        delivered[lesson.name] = latest
    write_whole(folder / _RECORD, json.dumps({"format": _FORMAT, "lessons": delivered}).encode())
    return news
