"""Build the book out of sight, and only then put it in place of an earlier one."""

import contextlib
import json
import shutil
from pathlib import Path
from typing import Any

from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import is_empty, require_extra, shipped, staging, write_new
from bracing_lib.teaching._book import edition, frames, pages, runtime
from bracing_lib.teaching._book.fonts import fonts_for
from bracing_lib.teaching._book.lessons import LessonPage, book_notebooks
from bracing_lib.teaching._book.lite import add_notebooks
from bracing_lib.teaching._scorm import scorm
from bracing_lib.views._canvas.script import joined
from bracing_lib.views._frontends.tool import TOOL_STYLE

_RECORD = ".buildinfo"  # marks a folder as a book, and lists the files that we wrote
_STYLES = (
    "views/_scene/scene.css",
    "views/_frontends/stage.css",
    "teaching/_book/styles/base.css",
    "teaching/_book/styles/layout.css",
    "teaching/_book/styles/lesson.css",
    "teaching/_book/styles/explorer.css",
    "views/_game/game.css",
    "teaching/_book/styles/front.css",
    "teaching/_book/styles/print.css",
    "teaching/_book/styles/formulas.css",
    "teaching/_lecture/lecture.css",
    TOOL_STYLE,
    "views/_studio/studio.css",
    "views/_glossary/glossary.css",
    "teaching/_revision/practice.css",
)
_Files = dict[str, bytes]


def _encoded(texts: dict[str, str]) -> _Files:
    return {name: text.encode() for name, text in texts.items()}


def _shared_files(markup: str) -> _Files:
    """What every page needs. The fonts are cut to the `markup` of them all."""
    texts = {
        "static/book.js": f'(() => {{\n"use strict";\n{joined("teaching/_book/scripts/main.js")}\n}})();\n',
        "static/book.css": joined(*_STYLES),
        "static/worker.js": joined("teaching/_book/scripts/worker.js"),
    }
    fonts = fonts_for(markup + "".join(texts.values()))
    return _encoded(texts) | {f"static/fonts/{name}": font for name, font in fonts.items()}


def _groups(book: list[pages.Page], lessons: list[LessonPage]) -> dict[str, _Files]:
    """The files that are kept offline together. A page's group is named after it, and does not hold it yet."""
    groups: dict[str, _Files] = {page.path: {} for page in book}
    for lesson in lessons:
        groups[lesson.path] = _encoded(lesson.outputs.frames)
        if lesson.lecture:  # a student's phone has no need of it
            script = frames.script(
                f"{lesson.key}-lecture.js", [("steps", pages.with_book_links(lesson.lecture))]
            )
            groups[f"lecture {lesson.key}"] = _encoded(script)
        groups["index.html"][f"static/pictures/{lesson.key}.svg"] = lesson.thumbnail.encode()
    pictures = [*shipped("docs").glob("*.png"), *shipped("docs").glob("*.gif")]
    groups["docs/index.html"] = {f"docs/{path.name}": path.read_bytes() for path in pictures}
    return {
        "shared": _shared_files(
            "".join([*(page.body.markup for page in book), *(each.lecture for each in lessons)])
        )
    } | groups


def _files(lessons: list[LessonPage], python: runtime.Runtime | None) -> _Files:
    """All but Python's own files, by their places in the book."""
    book = pages.every_page(lessons, has_notebooks=bool(python))
    groups = _groups(book, lessons) | (python.groups if python else {})
    size = round(sum(map(edition.megabytes, groups.values())))
    site: dict[str, Any] = {"python": python.about if python else None, "megabytes": size, "isPackage": False}
    texts = {page.path: page.html(site) for page in book}

    others = {name: content for group in groups.values() for name, content in group.items()}
    version = edition.version_of(_encoded(texts) | others)
    for path, text in texts.items():
        groups[path] = {path: text.replace(pages.VERSION, version).encode()} | groups[path]
    files = {edition.placed(name, version): each for group in groups.values() for name, each in group.items()}
    places = {title: [edition.placed(name, version) for name in group] for title, group in groups.items()}
    last = {
        "offline.js": edition.offline_script(version, files, places),
        "edition.json": json.dumps({"version": version, "groups": list(groups)}),
        ".nojekyll": "",
    }
    return files | _encoded(last)


def _written_before(folder: Path) -> list[str]:
    try:
        return list(json.loads((folder / _RECORD).read_bytes())["files"])
    except (OSError, ValueError, KeyError, TypeError):
        return []


def _turn(name: str) -> int:
    """A page goes in after all that it needs. What tells browsers of the new build goes in last."""
    if name in ("offline.js", "edition.json"):
        return 2
    return 1 if name.endswith(".html") else 0


def _remove(path: Path, book: Path) -> None:
    """With any folders that it leaves empty."""
    path.unlink(missing_ok=True)
    with contextlib.suppress(OSError):
        for folder in path.relative_to(book).parents[:-1]:
            (book / folder).rmdir()


def _move_in(draft: Path, folder: Path) -> None:
    """Files that someone else has put into the book, such as a CNAME, stay."""
    names = sorted(path.relative_to(draft).as_posix() for path in draft.rglob("*") if path.is_file())
    stale = set(_written_before(folder)) - set(names)
    (draft / _RECORD).write_text(json.dumps({"format": 1, "files": names}), encoding="utf-8")
    for name in (_RECORD, *sorted(names, key=_turn)):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.move(draft / name, folder / name)
    for name in stale:
        if (folder / name).resolve().is_relative_to(folder):
            _remove((folder / name).resolve(), folder)


def _write_packages(pages_run: list[LessonPage], whole: Path | None, each: Path | None) -> None:
    lessons = [page for page in pages_run if page.is_lesson]
    shared = _shared_files("".join(pages.packaged_page(lesson).body.markup for lesson in lessons))
    if each:
        scorm.write_each_lesson(each, lessons, shared)
    if whole:
        write_new(whole, scorm.package(lessons, shared))


def build_book(
    folder: Path, source: str | None = None, package: Path | None = None, packages: Path | None = None
) -> Path:
    """Returns the first page. `source` is where Python for the browser comes from; "" is its official release.

    `package` names a new zip for all the lessons as SCORM, and `packages` a new folder for one zip of each.
    They have no Python, which does not start on a course site.
    """
    if package:
        scorm.check_file(package, folder)
    if packages:
        scorm.check_folder(packages, folder)
    folder = folder.resolve()
    is_free = not folder.exists() or (folder.is_dir() and is_empty(folder))
    if not is_free and not (folder / _RECORD).exists():
        raise InputError(f"{folder} is in use and is not a book; choose a new folder")
    with staging(folder.parent) as scratch:
        draft, python = scratch / "book", None
        if source is not None:
            require_extra("book", "jupyterlite_core", "jupyterlite_pyodide_kernel")
            python = runtime.install(source, draft)
            add_notebooks(draft, python.about["folder"], scratch / "lite")
        lessons = [LessonPage(path) for path in book_notebooks()]
        for name, content in _files(lessons, python).items():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            (draft / name).write_bytes(content)
        _move_in(draft, folder)
    if package or packages:
        _write_packages(lessons, package, packages)
    return folder / "index.html"
