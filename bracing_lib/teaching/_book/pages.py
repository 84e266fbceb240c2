"""What goes into the book's pages: lessons, the manual, the first page and the search."""

import html
import re
from functools import partial
from pathlib import Path
from typing import Any

from bracing_lib.teaching._answer_box import AnswerBox
from bracing_lib.teaching._book import frames, marking
from bracing_lib.teaching._questions import Questions, options_of, reply
from bracing_lib.teaching._runner import Cell, opening_of, read_cells, run_cells
from bracing_lib.views import Drawing, HallForm, Scene
from bracing_lib.views._canvas.templates import as_json, part, render
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._frontends.markup import from_markdown, plain_output
from bracing_lib.views._report.tables import hall_table
from bracing_lib.views.explorers._explorer import Explorer
from bracing_lib.views.explorers._gate import WAIT

TITLE = "Bracing of steel halls"
_part = partial(part, "teaching/_book/parts.html.j2")


def page(title: str, body: str, root: str, site: dict[str, Any]) -> str:
    """`root` leads from this page to the book's folder."""
    linked = re.sub(r'href="([\w/.-]+)\.(?:ipynb|md)(#[\w-]*)?"', r'href="\1.html\2"', body)
    return render(
        "teaching/_book/page.html.j2",
        title=title,
        book_title=TITLE,
        body=Html(linked),
        site=site | {"root": root},
    )


def _picture(drawing: Drawing) -> str:
    return _part("picture", drawing, drawing.narrow()).markup


def _plain(shown: Any) -> Html:
    return Html(plain_output(shown, _picture))


def _questions(asked: Questions) -> Html:
    parts = []
    for number, question in asked.questions.items():
        options = options_of(question)
        replies = [reply(question, letter, is_prediction=number == 0) for letter in options]
        parts.append(_part("question", number, question["text"], options, replies).markup)
    return Html("".join(parts))


def _answer_box(box: AnswerBox) -> Html:
    before, after = box.around()
    return _part("answer_box", box, [*map(_plain, before)], [*map(_plain, after)], marking.key(box.task))


class LessonPage:
    """`files` are its scripts of frames, by their places in the book."""

    def __init__(self, notebook: Path) -> None:
        cells = [cell for cell in read_cells(notebook) if "notebook" not in cell.tags]
        opening = opening_of(cells)
        self.name, self.number = notebook.stem, notebook.stem.partition("_")[0]
        self.title, self.question = opening.title, Html(from_markdown(opening.question))
        self.files: dict[str, str] = {}
        self.exercises = 0
        run_cells(cells)
        self.cells = [self._cell(cell) for cell in cells]

    def _cell(self, cell: Cell) -> Html:
        if cell.kind == "markdown":
            return Html(from_markdown(cell.source))
        code = "" if "fold" in cell.tags else cell.source
        return _part("cell", [self._output(shown) for shown in cell.shown], code)

    def _output(self, shown: Any) -> Html:
        if isinstance(shown, Explorer):
            return self._explorer(shown)
        if isinstance(shown, Scene):
            return _part("scene", shown)
        if isinstance(shown, Questions):
            return _questions(shown)
        if isinstance(shown, AnswerBox):
            self.exercises += 1
            return _answer_box(shown)
        if isinstance(shown, HallForm):
            return _part("hall_form", Html(hall_table(shown.hall)))
        return _plain(shown)

    def _explorer(self, explorer: Explorer) -> Html:
        place = explorer.name if explorer.shows_goals else "experiment"
        folder = f"frames/{self.number}-{place}"
        for name, pairs in frames.prepared(explorer):
            path = f"{folder}/{name}.js"
            self.files[path] = f"bracingFrames({as_json(path)},{as_json(pairs)});\n"
        shown = _part("explorer", place, explorer.task, frames.description(explorer) | {"folder": folder})
        return Html(_part("gate", WAIT).markup + shown.markup) if explorer.gate else shown


def lesson_body(lesson: LessonPage, following: LessonPage | None, has_notebooks: bool) -> str:
    return _part("lesson", lesson, following, has_notebooks).markup


def first_page(lessons: list[LessonPage], manual: dict[str, str]) -> str:
    """`manual` has the title of each of its pages."""
    return _part("first_page", TITLE, lessons, manual).markup


def search_page(pages: dict[str, tuple[str, str]]) -> str:
    """`pages` has the title and the body of each path."""
    index = []
    for path, (title, body) in pages.items():
        words = re.sub(r"(?s)<(script|svg|math|noscript)\b.*?</\1>|<[^>]+>", " ", body)
        index.append((path, title, " ".join(html.unescape(words).split())))
    return _part("search_page", index).markup
