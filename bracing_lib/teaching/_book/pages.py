"""The book's pages: lessons, the manual, the first page and the search."""

import html
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from bracing_lib.teaching._answer_box import AnswerBox
from bracing_lib.teaching._book import frames, marking
from bracing_lib.teaching._questions import LETTERS, Questions, reply
from bracing_lib.teaching._runner import Cell, read_cells, run_cells
from bracing_lib.views import Drawing, HallForm, Scene
from bracing_lib.views._canvas.style import rich
from bracing_lib.views._canvas.text import fold
from bracing_lib.views._frontends.markup import from_markdown, plain_output
from bracing_lib.views._report.tables import hall_table
from bracing_lib.views._scene.script import as_json
from bracing_lib.views.explorers._explorer import Explorer

TITLE = "Bracing of steel halls"


def page(title: str, body: str, root: str, site: dict[str, Any]) -> str:
    """`root` leads from this page to the book's folder."""
    links = f'<a href="{root}index.html">{TITLE}</a> <a href="{root}search.html">Search</a>'
    body = re.sub(r'href="([\w/.-]+)\.(?:ipynb|md)(#[\w-]*)?"', r'href="\1.html\2"', body)
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">'
        f"<title>{html.escape(title)}</title>"
        f'<link rel="stylesheet" href="{root}static/book.css?{site["version"]}"></head>\n'
        f"<body><nav>{links}</nav><article>{body}</article>{_data(site | {'root': root}, 'site')}"
        f'<script src="{root}static/book.js?{site["version"]}"></script></body></html>\n'
    )


def _data(data: Any, name: str = "") -> str:
    return f'<script type="application/json" class="data {name}">{as_json(data)}</script>'


def _picture(drawing: Drawing) -> str:
    narrow = drawing.narrow()
    if narrow is drawing:
        return f"<figure>{drawing.svg()}</figure>"
    return f'<figure class="wide">{drawing.svg()}</figure><figure class="narrow">{narrow.svg()}</figure>'


def _questions(asked: Questions) -> Iterator[str]:
    for number, question in asked.questions.items():
        options = list(zip(LETTERS, question["options"]))
        buttons = "".join(
            f'<button type="button">{letter}. {rich(text)}</button>' for letter, (text, _) in options
        )
        replies = [reply(question, letter, is_prediction=not number) for letter, _ in options]
        yield (
            f'<div class="bracing-question" data-question="{number}"><p><b>{rich(question["text"])}</b> '
            f'You have one choice.</p>{buttons}<div role="status"></div>{_data(replies)}</div>'
        )


def _answer_box(box: AnswerBox) -> str:
    before, after = ("".join(plain_output(each, _picture) for each in side) for side in box.around())
    unit = f" [{box.task.unit}]" if box.task.unit else ""
    return (
        f'{before}<div class="bracing-answer" data-exercise="{box.number}"><form><label>Answer {box.number}{unit} '
        f'<input type="text" placeholder="{box.example}" autocomplete="off" autocapitalize="off" spellcheck="false">'
        f'</label><button>Check</button></form><div role="status"></div>{after}{_data(marking.key(box.task))}</div>'
    )


class LessonPage:
    """`files` are its scripts of frames, by their places in the book."""

    def __init__(self, notebook: Path) -> None:
        self.name, cells = notebook.stem, read_cells(notebook)
        self.title, self.question = (
            cells[0].source.split("\n")[0].lstrip("# "),
            cells[0].source.split("**")[1],
        )
        self.files: dict[str, str] = {}
        self.exercises = 0
        cells = [cell for cell in cells if "notebook" not in cell.tags]
        run_cells(cells)
        self.body = "\n".join(map(self._cell, cells))

    def _cell(self, cell: Cell) -> str:
        if cell.kind == "markdown":
            return from_markdown(cell.source)
        code = "" if "fold" in cell.tags else fold("Python", f"<pre>{html.escape(cell.source)}</pre>")
        return (
            f'<div class="cell">{"".join(map(self._output, cell.shown))}<div class="code">{code}</div></div>'
        )

    def _output(self, shown: Any) -> str:
        if isinstance(shown, Explorer):
            return self._explorer(shown)
        if isinstance(shown, Scene):
            return f'<div class="scene"><noscript>{shown.still(440, 300).svg()}</noscript>{_data(shown.data)}</div>'
        if isinstance(shown, Questions):
            return "".join(_questions(shown))
        if isinstance(shown, AnswerBox):
            self.exercises += 1
            return _answer_box(shown)
        if isinstance(shown, HallForm):
            words = "These pages use the example hall. To describe your own, open this lesson as a notebook."
            return f"<h2>The hall</h2><p>{words}</p>{fold('Its sizes and loads', hall_table(shown.hall))}"
        return plain_output(shown, _picture)

    def _explorer(self, explorer: Explorer) -> str:
        place = explorer.name if explorer.shows_goals else "experiment"
        folder = f"frames/{self.name[:2]}-{place}"
        for name, pairs in frames.prepared(explorer):
            self.files[f"{folder}/{name}.js"] = (
                f"bracingFrames({as_json(f'{folder}/{name}.js')},{as_json(pairs)});\n"
            )
        about: dict[str, Any] = frames.description(explorer) | {"folder": folder}
        still = f"<noscript>{about['start']['picture']}<p>{about['start']['sentence']}</p></noscript>"
        task = f'<p class="bracing-task">{rich(explorer.task)}</p>' if explorer.task else ""
        return f'<div class="bracing-explorer" id="{place}" data-engine="frames">{task}{still}{_data(about)}</div>'


def lesson_body(lesson: LessonPage, following: LessonPage | None, has_notebooks: bool) -> str:
    links = [
        f'<a href="../lite/notebooks/index.html?path={lesson.name}.ipynb">Open as a notebook</a>'
    ] * has_notebooks
    links += [f'<a href="{following.name}.html">Next: {following.title}</a>'] if following else []
    return f"{lesson.body}<footer>{' '.join(links)}</footer>"


def first_page(lessons: list[LessonPage], manual: dict[str, str]) -> str:
    rows = "".join(
        f'<li data-lesson="{each.name[:2]}" data-exercises="{each.exercises}">'
        f'<a href="notebooks/{each.name}.html">{each.title}</a> <b></b><br>{from_markdown(each.question)}</li>'
        for each in lessons
    )
    pages = "".join(f'<li><a href="{path}">{html.escape(title)}</a></li>' for path, title in manual.items())
    return (
        f"<h1>{TITLE}</h1><p>Ten lessons to Eurocode 3. Predict, move the sliders, and watch the structure answer. "
        "Your answers stay in this browser, and a lesson that you have opened once works offline. "
        f'It is teaching material, not a design tool.</p><ul class="lessons">{rows}</ul><h2>Manual</h2><ul>{pages}</ul>'
    )


def search_page(pages: dict[str, tuple[str, str]]) -> str:
    """`pages` has the title and the body of each path."""
    index = []
    for path, (title, body) in pages.items():
        words = re.sub(r"(?s)<(script|svg|math|noscript)\b.*?</\1>|<[^>]+>", " ", body)
        index.append((path, title, " ".join(html.unescape(words).split())))
    form = '<form><input name="q" type="search" aria-label="Words to find"> <button>Search</button></form>'
    return f'<h1>Search</h1>{form}<ul id="search-results">{_data(index)}</ul>'
