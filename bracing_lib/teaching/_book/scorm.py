"""The book as a SCORM 1.2 package, with one item for each lesson. book/course-site.js is its other half."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from bracing_lib._inputs.errors import InputError
from bracing_lib.teaching._book.lessons import LessonPage
from bracing_lib.teaching._book.pages import TITLE
from bracing_lib.teaching._book.wheels import packed
from bracing_lib.views._canvas.templates import render

NEXT_ON_THE_SITE = (
    "Next, in Moodle: add a SCORM package, and upload it. Leave Force new attempt at No, so that answers come back. "
    "The predictions are in its Reports ▸ Interactions report."
)


def check_place(file: Path, book: Path) -> None:
    if file.exists():
        raise InputError(f"{file} exists already; give --scorm a new file's name")
    if not file.resolve().parent.is_dir() and not book.resolve().is_relative_to(file.resolve().parent):
        raise InputError(f"There is no folder {file.parent} for --scorm")
    if file.suffix.lower() != ".zip":
        raise InputError(f"{file} will not do for --scorm; give a name that ends in .zip")


def package(lessons: Sequence[LessonPage], files: Mapping[str, bytes]) -> bytes:
    items = [lesson for lesson in lessons if lesson.is_lesson]
    shipped = {name: content for name, content in files.items() if not name.startswith(".")}
    shared = sorted(shipped.keys() - {lesson.path for lesson in items})
    manifest = render("teaching/_book/imsmanifest.xml.j2", title=TITLE, lessons=items, shared=shared)
    return packed(shipped | {"imsmanifest.xml": manifest.encode()})
