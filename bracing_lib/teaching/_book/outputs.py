"""What a lesson's cell shows, as a part of a page."""

from functools import partial
from typing import Any

from bracing_lib.teaching._answer_box import AnswerBox
from bracing_lib.teaching._answer_key import answer_key
from bracing_lib.teaching._book import frames
from bracing_lib.teaching._questions import Questions, options_of, reply
from bracing_lib.teaching._runner import Cell
from bracing_lib.views import Drawing, HallForm, Scene
from bracing_lib.views._canvas.templates import part
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._frontends.markup import displayed, plain_output
from bracing_lib.views._frontends.tool import Tool
from bracing_lib.views._maths.hand_calculation import HandCalculation
from bracing_lib.views._report.tables import hall_table
from bracing_lib.views.explorers._explorer import Explorer
from bracing_lib.views.explorers._gate import WAIT

_part = partial(part, "teaching/_book/parts.html.j2")


def _picture(drawing: Drawing) -> str:
    return _part("picture", drawing, drawing.narrow()).markup


def _plain(shown: Any) -> Html:
    if isinstance(shown, HandCalculation):
        return _part("calculation", shown, [Html(displayed(line.latex)) for line in shown.lines])
    return Html(plain_output(shown, _picture))


def _questions(asked: Questions) -> Html:
    parts = []
    for number, question in asked.questions.items():
        options = options_of(question)
        replies = [reply(question, letter, is_prediction=number == 0) for letter in options]
        parts.append(_part("question", number, question["text"], options, replies, question["right"]).markup)
    return Html("".join(parts))


def _answer_box(box: AnswerBox) -> Html:
    before, after = box.around()
    return _part("answer_box", box, [*map(_plain, before)], [*map(_plain, after)], answer_key(box.task))


class Outputs:
    """Lays out the cells of the page that has this `key`, and collects what they need besides."""

    def __init__(self, key: str) -> None:
        self.key = key
        self.frames: dict[str, str] = {}  # scripts, by their places in the book
        self.exercises = 0

    def of(self, cell: Cell) -> Html:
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
        if isinstance(shown, Tool):
            for name, answer in shown.prepared():
                self.frames |= frames.script(f"{self.key}/{name}.js", [(name, answer)])
            return _part("tool", shown.drawing(), shown.about() | {"kind": shown.kind})
        if isinstance(shown, HallForm):
            return _part("hall_form", Html(hall_table(shown.hall)))
        return _plain(shown)

    def _explorer(self, explorer: Explorer) -> Html:
        place, about = frames.place_of(explorer), frames.description(explorer, self.key)
        for name, pairs in frames.prepared(explorer):
            self.frames |= frames.script(f"{about['folder']}/{name}.js", pairs)
        shown = _part("explorer", place, explorer.task, explorer.view(), about)
        return Html(_part("gate", WAIT).markup + shown.markup) if explorer.gate else shown
