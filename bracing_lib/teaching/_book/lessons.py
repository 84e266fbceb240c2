"""A lesson as a page: its sections, its contents, and what the first page says about it."""

import re
from pathlib import Path
from typing import NamedTuple

from bracing_lib.teaching._book.outputs import Outputs
from bracing_lib.teaching._outline import Block, Section, outline
from bracing_lib.teaching._runner import opening_of, read_cells, run_cells
from bracing_lib.views import Drawing, Scene
from bracing_lib.views._canvas.templates import part
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._frontends.markup import from_markdown
from bracing_lib.views._scene.still import still_picture


class Part(NamedTuple):
    title: str
    about: str
    first: int  # the number of its first lesson


PARTS = (
    Part("The lecture", "How a hall stands up, and how the Eurocode designs its bracing.", 0),
    Part("The papers", "What the Eurocode’s flat model misses, and when that matters.", 6),
    Part("Into design", "From the weather on a site to the last bolt.", 10),
)


class PageSection(NamedTuple):
    anchor: str
    title: Html
    purpose: str
    blocks: list[Html]


def _heading(section: Section) -> tuple[str, Html]:
    """Its anchor, and its words."""
    if not section.title:
        return section.purpose, Html("")
    found = re.fullmatch(r'<h2 id="(.*?)">(.*)</h2>\n', from_markdown(f"## {section.title}"), re.DOTALL)
    assert found
    anchor = "the-experiment" if found[1] == "experiment" else found[1]  # its explorer has that one
    return anchor, Html(found[2])


class LessonPage:
    def __init__(self, notebook: Path) -> None:
        cells = [cell for cell in read_cells(notebook) if "notebook" not in cell.tags]
        opening = opening_of(cells)
        self.name, self.number = notebook.stem, notebook.stem.partition("_")[0]
        self.path = f"notebooks/{self.name}.html"
        self.title, self.topic = opening.title, opening.title.rpartition(" · ")[2]
        self.question = Html(from_markdown(opening.question))
        self.part = [each for each in PARTS if each.first <= int(self.number)][-1]
        self.minutes = run_cells(cells)["lesson"].minutes
        self.outputs = Outputs(self.number)
        self.sections = [self._section(section) for section in outline(cells)]
        self._opening: Drawing | Scene = next(cell for cell in cells if "opening" in cell.tags).shown[0]

    @property
    def thumbnail(self) -> str:
        """The opening picture as SVG, with no words."""
        if isinstance(self._opening, Scene):
            return still_picture(self._opening.data | {"labels": []}, 420, 280).wordless_svg()
        return self._opening.wordless_svg()

    def _section(self, section: Section) -> PageSection:
        return PageSection(*_heading(section), section.purpose, [*map(self._block, section.blocks)])

    def _block(self, block: Block) -> Html:
        text = Html(from_markdown(block.text))
        if not block.cell:
            return part("teaching/_book/parts.html.j2", "formula", text) if "formula" in block.tags else text
        shown = self.outputs.of(block.cell)
        return part("teaching/_book/parts.html.j2", "exercise", text, shown) if block.is_exercise else shown
