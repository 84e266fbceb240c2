"""A lesson's cells as sections, each with its purpose. The book's pages are laid out from these."""

import re
from dataclasses import dataclass, field

from bracing_lib.teaching._runner import Cell
from bracing_lib.views._maths.notebook import Prose

# A section's purpose, by how its title starts. Any other explains an "idea".
_PURPOSES = {
    "Predict": "predict",
    "Experiment": "experiment",
    "Worked example": "example",
    "Step ": "example",
    "The whole chain": "example",
    "Explore": "explore",
    "What to remember": "summary",
}
_BEFORE_A_BREAK = re.compile(r"^(?=## |\*\*Exercise \d)", re.MULTILINE)


@dataclass
class Block:
    """Text alone, a code cell alone, or an exercise: its text with the cell of its answer box."""

    text: str = ""  # Markdown
    cell: Cell | None = None
    tags: list[str] = field(default_factory=list)

    @property
    def is_exercise(self) -> bool:
        return self.text.startswith("**Exercise")


@dataclass
class Section:
    title: str  # Markdown; "" for the opening, and for the sources at the end
    purpose: str
    blocks: list[Block] = field(default_factory=list)


def _purpose_of(title: str) -> str:
    return next((purpose for start, purpose in _PURPOSES.items() if title.startswith(start)), "idea")


def _add_text(sections: list[Section], text: str, tags: list[str]) -> None:
    for piece in _BEFORE_A_BREAK.split(text):
        if piece.startswith("## "):
            title, _, piece = piece.removeprefix("## ").partition("\n")
            sections.append(Section(title, _purpose_of(title)))
        if piece.strip():
            sections[-1].blocks.append(Block(piece.strip(), tags=tags))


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
    first, *others = cells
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
