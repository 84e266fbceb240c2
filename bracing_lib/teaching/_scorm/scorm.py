"""The lessons as SCORM 1.2 packages, in which each lesson is one item. course-site.js is the other half."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import check_unused, new_folder
from bracing_lib.teaching._book import edition, pages
from bracing_lib.teaching._book.lessons import LessonPage
from bracing_lib.teaching._book.wheels import packed
from bracing_lib.views._canvas.templates import render

NEXT_FOR_LESSONS = (
    "Next, in Moodle: add a SCORM package for each lesson. Set Display course structure in player to Disabled, and "
    "Number of attempts to 1. The predictions are in its Reports ▸ Interactions report."
)
NEXT_FOR_THE_BOOK = (
    "Next, in Moodle: add a SCORM package. Set Display course structure in player to In a drop-down menu, Grading "
    "method to Learning objects, and Number of attempts to 1. --scorm-lessons suits Moodle better: it gives each "
    "lesson a grade and a report of its own."
)
_IDENTIFIER = "bracing-workbook"


def check_file(file: Path, book: Path) -> None:
    if file.exists():
        raise InputError(f"{file} exists already; give --scorm a new file's name")
    if not file.resolve().parent.is_dir() and not book.resolve().is_relative_to(file.resolve().parent):
        raise InputError(f"There is no folder {file.parent} for --scorm")
    if file.suffix.lower() != ".zip":
        raise InputError(f"{file} will not do for --scorm; give a name that ends in .zip")


def check_folder(folder: Path, book: Path) -> None:
    if folder.suffix.lower() == ".zip":
        raise InputError(f"--scorm-lessons takes a folder, in which each lesson gets a zip, and not {folder}")
    if book.resolve().is_relative_to(folder.resolve()):
        raise InputError(f"{folder} will hold the book; give --scorm-lessons a folder of its own")
    check_unused(folder)


def package(
    lessons: Sequence[LessonPage],
    shared: Mapping[str, bytes],
    title: str = pages.TITLE,
    identifier: str = _IDENTIFIER,
) -> bytes:
    """A zip of the `lessons`, their frames and the `shared` files. It has no Python, and no other page."""
    site = {"python": None, "megabytes": 0, "isPackage": True}
    texts = {lesson.path: pages.packaged_page(lesson).html(site) for lesson in lessons}
    frames = {name: text.encode() for lesson in lessons for name, text in lesson.outputs.frames.items()}
    assets = frames | dict(shared)
    version = edition.version_of(assets)
    files = {edition.placed(name, version): content for name, content in assets.items()}
    manifest = render(
        "teaching/_scorm/imsmanifest.xml.j2",
        identifier=identifier,
        title=title,
        lessons=lessons,
        shared=sorted(files),
    )
    files |= {path: text.replace(pages.VERSION, version).encode() for path, text in texts.items()}
    return packed(files | {"imsmanifest.xml": manifest.encode()})


def write_each_lesson(folder: Path, lessons: Sequence[LessonPage], shared: Mapping[str, bytes]) -> None:
    with new_folder(folder) as draft:
        for lesson in lessons:
            content = package([lesson], shared, lesson.title, f"{_IDENTIFIER}-{lesson.key}")
            (draft / f"{lesson.name}.zip").write_bytes(content)
