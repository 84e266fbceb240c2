"""`bracing present`: the book's lecture in a widget, with a kernel in place of the browser's Python."""

import base64
import re
from pathlib import Path
from typing import Any

import anywidget
import traitlets

from bracing_lib._course import LESSON_FILES, lesson_number
from bracing_lib._inputs.files import shipped
from bracing_lib.teaching._book.fonts import fonts_for
from bracing_lib.teaching._lecture.steps import Lecture, as_page, explorer_step
from bracing_lib.teaching._runner import read_cells, run_cells
from bracing_lib.views._canvas.script import joined
from bracing_lib.views._canvas.templates import as_json
from bracing_lib.views._frontends.widgets import answer_with
from bracing_lib.views._in_browser import qr_code
from bracing_lib.views.explorers._catalogue import BY_LESSON

_SCRIPT = joined("teaching/_lecture/presentation.js")
_STYLES = (
    "views/_scene/scene.css",
    "views/_frontends/stage.css",
    "teaching/_book/styles/base.css",
    "teaching/_book/styles/lesson.css",
    "teaching/_book/styles/explorer.css",
    "teaching/_book/styles/print.css",
    "teaching/_lecture/lecture.css",
)


def lecture_of(lesson: str) -> Lecture:
    """`lesson` is a number, or the path of a lecturer's own copy."""
    number = lesson_number(lesson)
    is_own = lesson.endswith(".ipynb") and Path(lesson).is_file()
    notebook = Path(lesson) if is_own else shipped("notebooks") / f"{LESSON_FILES[number]}.ipynb"
    cells = [cell for cell in read_cells(notebook) if "notebook" not in cell.tags]
    return Lecture(cells, run_cells(cells)["lesson"], number)


def _styles(markup: str) -> str:
    """The book's, with its fonts inside them."""
    fonts = fonts_for(markup + _SCRIPT)

    def embedded(found: re.Match[str]) -> str:
        return f'url("data:font/woff;base64,{base64.b64encode(fonts[found[1]]).decode()}")'

    return re.sub(r'url\("fonts/(.*?)"\)', embedded, joined(*_STYLES))


class _Screen(anywidget.AnyWidget):
    _esm = _SCRIPT
    about = traitlets.Unicode().tag(sync=True)


class Presentation:
    """`book` is the address for QR codes. With `alone`, the steps are every lesson's explorers."""

    def __init__(self, lesson: str, book: str = "", alone: bool = False) -> None:
        number = lesson_number(lesson)
        if alone:
            made = [(each, make().with_goals()) for each, makers in BY_LESSON.items() for make in makers]
            steps = [explorer_step(explorer, each) for each, explorer in made]
            self._explorers = {explorer.name: explorer for _, explorer in made}
            pages = [LESSON_FILES[each] for each, _ in made]
            first = next(place for place, (each, _) in enumerate(made) if each >= number)
        else:
            lecture = lecture_of(lesson)
            steps, self._explorers, first = lecture.steps, lecture.explorers, 0
            pages = [LESSON_FILES[number]] * len(steps)
        markup = as_page(steps)
        links = [f"{book}notebooks/{page}.html" if book else "" for page in pages]
        self.widget = _Screen(
            about=as_json({"steps": markup, "styles": _styles(markup), "links": links, "first": first})
        )
        answer_with(self.widget, self._answer)

    def _answer(self, question: dict[str, Any]) -> Any:
        if "link" in question:
            return qr_code(question["link"])
        return self._explorers[question["name"]].shown(question["settings"])
