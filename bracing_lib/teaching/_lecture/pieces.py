"""The smallest things that a lecture shows, made from a lesson's text and outputs."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from bs4 import BeautifulSoup

from bracing_lib.teaching._lecture.measuring import Size, height_of
from bracing_lib.views import Drawing, HallForm, Scene
from bracing_lib.views._canvas.templates import part
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._frontends.markup import displayed, plain_output
from bracing_lib.views._maths.formula import symbol
from bracing_lib.views._maths.hand_calculation import HandCalculation
from bracing_lib.views._maths.mathml import mathml

ROOM = Size(1216, 590)  # px, under a step's title
BESIDE = 704  # a picture of this width leaves room for words beside it
_ENLARGED = 1.6  # so that a drawing's labels are 24 px high
_TABLE_ROOM = 500

macro = partial(part, "teaching/_lecture/steps.html.j2")


@dataclass(frozen=True)
class Words:
    """A paragraph, an equation or a table. One that `leads_on` belongs with the piece after it."""

    markup: str
    leads_on: bool = False
    is_a_result: bool = False  # a line of working, or a verdict
    is_a_title: bool = False  # of a calculation
    whole: str = ""  # the same for the parts of one list or calculation, which share a screen if they can

    def height(self, width: float) -> float:
        return height_of(BeautifulSoup(self.markup, "html.parser"), width)


@dataclass(frozen=True)
class Picture:
    markup: str
    size: Size


@dataclass(frozen=True)
class Heading:
    markup: str


Piece = Words | Picture | Heading


def _parts_of_table(table: Any) -> Iterator[Words]:
    """A long one is cut, and each part has the head."""

    def with_rows(rows: list[Any]) -> Words:
        return Words(
            f"<table>{table.thead}<tbody>{''.join(map(str, rows))}</tbody></table>", is_a_result=True
        )

    rows: list[Any] = []
    for row in table.tbody.find_all("tr"):
        if rows and with_rows([*rows, row]).height(ROOM.width) > _TABLE_ROOM:
            yield with_rows(rows)
            rows = []
        rows.append(row)
    yield with_rows(rows)


def _of_element(element: Any) -> Iterator[Piece]:
    classes = element.get("class", [])
    if element.name in ("details", "img") or not element.text.strip():
        return
    if element.name in ("h3", "h4"):
        yield Heading(element.decode_contents())
    elif element.name == "table":
        yield from _parts_of_table(element)
    elif element.name in ("ul", "ol"):
        for number, item in enumerate(element.find_all("li", recursive=False), 1):
            yield Words(f'<{element.name} start="{number}">{item}</{element.name}>', whole=element.text)
    elif (
        element.name == "div"
        and "bracing-box" not in classes
        and element.find(["div", "p", "table", "details"])
    ):
        for inner in element.find_all(recursive=False):
            yield from _of_element(inner)
    elif not element.find("details"):
        is_a_result = bool({"equation", "bracing-box"} & set(classes))
        yield Words(str(element), element.text.rstrip().endswith(":"), is_a_result)


def of_markup(markup: str) -> list[Piece]:
    """What is folded in a lesson is left out."""
    return [
        piece
        for each in BeautifulSoup(markup, "html.parser").find_all(recursive=False)
        for piece in _of_element(each)
    ]


def of_drawing(drawing: Drawing) -> Picture:
    """Its lines are drawn closer together if they must be, since its labels must not shrink."""
    width, height = (each / _ENLARGED for each in ROOM)
    if drawing.width * _ENLARGED > BESIDE:  # leave three lines for words above it, if that costs little
        height = min(height, max(height - 75, 0.85 * drawing.height))
    down = min(1, height / drawing.height)
    fitted = drawing.refit(min(drawing.width, int(width)), down)
    if (excess := fitted.height - ROOM.height / _ENLARGED) > 0:  # its key has kept its size
        fitted = drawing.refit(fitted.width, down - (excess + 4) / drawing.height)
    size = Size(_ENLARGED * fitted.width, _ENLARGED * fitted.height)
    return Picture(macro("picture", Html(fitted.svg()), size.width).markup, size)


class Pieces:
    """One for each lecture: it says what a formula's symbols mean when they are first met."""

    def __init__(self) -> None:
        self._explained: set[tuple[str, str]] = set()
        self._results: set[str] = set()

    def of_output(self, shown: Any) -> list[Piece]:
        if isinstance(shown, HallForm):
            return []
        if isinstance(shown, HandCalculation):
            return [replace(piece, whole=repr(shown)) for piece in self._of_calculation(shown)]
        if isinstance(shown, Scene):
            return [Picture(macro("scene", shown).markup, Size(BESIDE, ROOM.height))]
        if isinstance(shown, Drawing):
            return [of_drawing(shown)]
        if hasattr(shown, "savefig"):
            across, up = shown.get_size_inches()
            size = Size(173 * across, 173 * up)  # its type of 10 pt becomes 24 px
            return [Picture(macro("picture", Html(plain_output(shown, str)), size.width).markup, size)]
        drawing = getattr(shown, "drawing", None)
        return [*([of_drawing(drawing)] if drawing else []), *of_markup(plain_output(shown, lambda _: ""))]

    def _of_calculation(self, shown: HandCalculation) -> Iterator[Words]:
        yield Words(macro("calculation", shown).markup, leads_on=True, is_a_title=True)
        for line in shown.lines:
            new = [
                pair for pair in line.meanings if pair not in self._explained and pair[0] not in self._results
            ]
            self._explained.update(new)
            self._results.add(line.name)
            if new:
                meanings = [(Html(mathml(symbol(name))), words.replace("`", "")) for name, words in new]
                yield Words(macro("meanings", meanings).markup, leads_on=True)
            yield Words(displayed(line.latex), is_a_result=True)
