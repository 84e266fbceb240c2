"""A lesson as a page: its sections, its contents, and what the first page says about it."""

import re
from pathlib import Path
from typing import NamedTuple

from bracing_lib._course import NOTEBOOKS, PARTS
from bracing_lib._inputs.files import shipped
from bracing_lib.teaching._book.first_uses import FirstUses
from bracing_lib.teaching._book.outputs import Outputs
from bracing_lib.teaching._lecture.steps import ONLY_IN_LECTURE, Lecture, as_page
from bracing_lib.teaching._outline import Block, Section, outline
from bracing_lib.teaching._runner import opening_of, read_cells, run_cells
from bracing_lib.views import Drawing, Scene
from bracing_lib.views._canvas.templates import part
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._frontends.markup import from_markdown
from bracing_lib.views._scene.still import still_picture
from bracing_lib.views.explorers._explorer import Explorer


class PageSection(NamedTuple):
    anchor: str
    title: Html
    purpose: str
    blocks: list[Html]


def book_notebooks() -> list[Path]:
    """Those that are pages too, in order."""
    return [shipped("notebooks") / f"{name}.ipynb" for name in NOTEBOOKS]


def _heading(section: Section) -> tuple[str, Html]:
    """Its anchor, and its words."""
    if not section.title:
        return section.purpose, Html("")
    found = re.fullmatch(r'<h2 id="(.*?)">(.*)</h2>\n', from_markdown(f"## {section.title}"), re.DOTALL)
    assert found
    anchor = "the-experiment" if found[1] == "experiment" else found[1]  # its explorer has that one
    return anchor, Html(found[2])


class LessonPage:
    """Also for a notebook that is there to use. That has no number and no minutes."""

    def __init__(self, notebook: Path) -> None:
        cells = [cell for cell in read_cells(notebook) if "notebook" not in cell.tags]
        opening, names = opening_of(cells), run_cells(cells)
        self.name, self.path = notebook.stem, f"notebooks/{notebook.stem}.html"
        self.is_lesson = self.name[0].isdigit()
        self.key = self.name[:2] if self.is_lesson else self.name  # under which work on it is kept
        self.title, self.topic = opening.title, opening.title.rpartition(" · ")[2]
        self.question = Html(from_markdown(opening.question))
        self.part = next(each for each in PARTS if self.name in each.notebooks)
        self.minutes = names["lesson"].minutes if self.is_lesson else 0
        self.outputs = Outputs(self.key)
        self._first_uses = FirstUses()
        on_the_page = [cell for cell in cells if ONLY_IN_LECTURE not in cell.tags]
        self.sections = [self._section(section) for section in outline(on_the_page)]
        self.lecture = as_page(Lecture(cells, names["lesson"], self.key).steps) if self.is_lesson else ""
        self._opening = next(cell for cell in cells if "opening" in cell.tags).shown[0]

    @property
    def thumbnail(self) -> str:
        """The opening picture as SVG, with no words."""
        shown = self._opening
        if isinstance(shown, Explorer):
            shown = shown.view().scene
        picture: Drawing | Scene = getattr(shown, "picture", shown)
        if isinstance(picture, Scene):
            return still_picture(picture.data | {"labels": []}, 420, 280).wordless_svg()
        return picture.wordless_svg()

    def _section(self, section: Section) -> PageSection:
        return PageSection(*_heading(section), section.purpose, [*map(self._block, section.blocks)])

    def _block(self, block: Block) -> Html:
        prose = from_markdown(block.text)
        text = Html(self._first_uses.marked(prose) if self.is_lesson else prose)
        if not block.cell:
            return part("teaching/_book/parts.html.j2", "formula", text) if "formula" in block.tags else text
        shown = self.outputs.of(block.cell)
        return part("teaching/_book/parts.html.j2", "exercise", text, shown) if block.is_exercise else shown
