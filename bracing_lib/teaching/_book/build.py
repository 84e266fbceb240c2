"""Build the book out of sight, and only then put it in place of an earlier one."""

import hashlib
import json
import shutil
from pathlib import Path

from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import is_empty, require_extra, shipped, staging
from bracing_lib.teaching._book import pages, runtime
from bracing_lib.teaching._book.lite import add_notebooks
from bracing_lib.views._frontends.markup import from_markdown
from bracing_lib.views._scene.script import joined

_RECORD = ".buildinfo"  # marks a folder as a book, and lists the files that we wrote
_STYLES = ("_scene/scene.css", "_frontends/stage.css", "_frontends/book/book.css")


def _texts(python: dict[str, object] | None) -> dict[str, str]:
    lessons = [pages.LessonPage(path) for path in sorted(shipped("notebooks").glob("[0-9]*.ipynb"))]
    bodies = {
        f"notebooks/{lesson.name}.html": (lesson.title, pages.lesson_body(lesson, following, bool(python)))
        for lesson, following in zip(lessons, [*lessons[1:], None])
    }
    manual = {
        f"docs/{path.stem}.html": path.read_text(encoding="utf-8")
        for path in sorted(shipped("docs").glob("*.md"))
    }
    titles = {path: text.split("\n")[0].lstrip("# ") for path, text in manual.items()}
    bodies |= {path: (titles[path], from_markdown(text)) for path, text in manual.items()}
    bodies["search.html"] = "Search", pages.search_page(bodies)
    bodies["index.html"] = pages.TITLE, pages.first_page(lessons, titles)
    script = joined("_frontends/book/main.js")
    texts = {path: text for lesson in lessons for path, text in lesson.files.items()} | {
        "static/book.js": f'(() => {{\n"use strict";\n{script}\n}})();\n',
        "static/book.css": joined(*_STYLES),
        "static/worker.js": joined("_frontends/book/worker.js"),
        "offline.js": joined("_frontends/book/offline.js"),
        ".nojekyll": "",
    }
    site = {"version": hashlib.sha256(repr(texts).encode()).hexdigest()[:10], "python": python}
    return texts | {path: pages.page(*body, "../" * path.count("/"), site) for path, body in bodies.items()}


def _written_before(folder: Path) -> list[str]:
    try:
        return list(json.loads((folder / _RECORD).read_bytes())["files"])
    except (OSError, ValueError, KeyError, TypeError):
        return []


def _move_in(draft: Path, folder: Path) -> None:
    """Files that someone else has put into the book, such as a CNAME, stay."""
    names = sorted(path.relative_to(draft).as_posix() for path in draft.rglob("*") if path.is_file())
    stale = set(_written_before(folder)) - set(names)
    (draft / _RECORD).write_text(json.dumps({"format": 1, "files": names}), encoding="utf-8")
    for name in (_RECORD, *sorted(names, key=lambda name: name.endswith(".html"))):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.move(draft / name, folder / name)
    for name in stale:
        if (folder / name).resolve().is_relative_to(folder):
            (folder / name).unlink(missing_ok=True)


def build_book(folder: Path, source: str | None = None) -> Path:
    """Returns the first page. `source` is where Python for the browser comes from; "" is its official release."""
    folder = folder.resolve()
    is_free = not folder.exists() or (folder.is_dir() and is_empty(folder))
    if not is_free and not (folder / _RECORD).exists():
        raise InputError(f"{folder} is in use and is not a book; choose a new folder")
    with staging(folder.parent) as scratch:
        draft, python = scratch / "book", None
        if source is not None:
            require_extra("book", "jupyterlite_core", "jupyterlite_pyodide_kernel")
            python = runtime.install(source, draft)
            add_notebooks(draft, str(python["folder"]), scratch / "lite")
        for name, text in _texts(python).items():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            (draft / name).write_text(text, encoding="utf-8", newline="\n")
        for picture in (*shipped("docs").glob("*.png"), *shipped("docs").glob("*.gif")):
            shutil.copy(picture, draft / "docs")
        _move_in(draft, folder)
    return folder / "index.html"
