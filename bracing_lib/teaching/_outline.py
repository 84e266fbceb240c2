"""A lesson's cells as sections, each with its purpose. The book's pages are laid out from these."""

import re
from dataclasses import dataclass, field

from bracing_lib.teaching._runner import Cell
from bracing_lib.teaching._untagged import with_tags
from bracing_lib.views._maths.notebook import Prose

# The tags that give a purpose to the last section that starts in their cell. Any other explains an "idea".
_PURPOSES = ("predict", "experiment", "example", "explore", "summary")
_BEFORE_A_HEADING = re.compile(r"^(?=## )", re.MULTILINE)


@dataclass
class Block:
    """Text alone, a code cell alone, or an exercise: its text with the cell of its answer box."""

    text: str = ""  # Markdown
    cell: Cell | None = None
    tags: list[str] = field(default_factory=list)

    @property
    def is_exercise(self) -> bool:
        return "exercise" in self.tags


@dataclass
class Section:
    title: str  # Markdown; "" for the opening, and for the sources at the end
    purpose: str
    blocks: list[Block] = field(default_factory=list)


def _add_text(sections: list[Section], text: str, tags: list[str]) -> None:
    *earlier, last = _BEFORE_A_HEADING.split(text)
    for piece in earlier:
        _add_piece(sections, piece, [tag for tag in tags if tag not in (*_PURPOSES, "exercise")])
    _add_piece(sections, last, tags)


def _add_piece(sections: list[Section], text: str, tags: list[str]) -> None:
    """Text with one heading at its start, or with none."""
    if text.startswith("## "):
        title, _, text = text.removeprefix("## ").partition("\n")
        sections.append(Section(title, next((tag for tag in tags if tag in _PURPOSES), "idea")))
    if text.strip():
        sections[-1].blocks.append(Block(text.strip(), tags=tags))


def _add_code(sections: list[Section], cell: Cell) -> None:
    if "sources" in cell.tags:
        sections.append(Section("", "sources"))
    blocks = sections[-1].blocks
    if blocks and blocks[-1].is_exercise and not blocks[-1].cell:
        blocks[-1].cell = cell
    else:
        blocks.append(Block(cell=cell, tags=cell.tags))


def _add_prose(blocks: list[Block], cell: Cell) -> None:
    """Its inputs must be typed above it, but a reader gets the words first and their Python after them."""
    last = blocks[-1].cell if blocks else None
    place = len(blocks) - 1 if last and not last.shown else len(blocks)
    blocks.insert(place, Block(cell.shown[0].markup, tags=cell.tags))


def _is_prose(cell: Cell) -> bool:
    return "fold" in cell.tags and [type(each) for each in cell.shown] == [Prose]


def outline(cells: list[Cell]) -> list[Section]:
    """The first section is the opening, without the lesson's title."""
    first, *others = with_tags(cells)
    sections = [Section("", "opening")]
    _add_text(sections, first.source.partition("\n")[2], first.tags)
    for cell in others:
        if cell.kind == "markdown":
            _add_text(sections, cell.source, cell.tags)
        elif _is_prose(cell):
            _add_prose(sections[-1].blocks, cell)
        else:
            _add_code(sections, cell)
    return sections
