"""The steps of a lecture. The book and `bracing present` both show these."""

from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import Any, NamedTuple

from bracing_lib.teaching._answer_box import AnswerBox
from bracing_lib.teaching._book import frames
from bracing_lib.teaching._lecture.pieces import (
    Heading,
    Picture,
    Piece,
    Pieces,
    Words,
    macro,
    of_drawing,
    of_markup,
)
from bracing_lib.teaching._lecture.screens import Screen, is_beside, packed, picture_of, type_size
from bracing_lib.teaching._outline import Block, Section, outline
from bracing_lib.teaching._questions import Questions, options_of
from bracing_lib.teaching._runner import Cell, opening_of
from bracing_lib.views import sketch
from bracing_lib.views._canvas.style import rich
from bracing_lib.views._canvas.templates import part
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._frontends.markup import from_markdown
from bracing_lib.views.explorers._explorer import Explorer

LEFT_OUT, ONLY_IN_LECTURE, WITH_CODE = "no-lecture", "lecture", "lecture-code"  # a cell's tags


class Step(NamedTuple):
    kind: str  # such as "prediction", "experiment", "idea", "example" or "exercise"
    title: Html
    body: Html


def explorer_step(explorer: Explorer, lesson: str) -> Step:
    place, about = frames.place_of(explorer), frames.description(explorer, lesson)
    kind = "explorer" if explorer.shows_goals else "experiment"
    title = Html(rich(explorer.title) if explorer.shows_goals else "Experiment")
    return Step(
        kind, title, part("teaching/_book/parts.html.j2", "explorer", place, "", explorer.view(), about)
    )


def as_page(steps: Iterable[Step]) -> str:
    return macro("lecture", list(steps)).markup


def _laid_out(screen: Screen, shown: int) -> Html:
    """With only its first pieces `shown`. A picture beside the words is there from the start."""
    picture = picture_of(screen)
    beside = picture if is_beside(picture) else None
    others = [Html(piece.markup) for piece in screen[:shown] if piece is not beside]
    return macro("screen", others, Html(beside.markup) if beside else None, type_size(screen))


class Lecture:
    """`cells` have been run, and `lesson` is their Lesson."""

    def __init__(self, cells: list[Cell], lesson: Any, number: str) -> None:
        self.steps: list[Step] = []
        self.explorers: dict[str, Explorer] = {}  # by their places
        self._lesson, self._number, self._pieces = lesson, number, Pieces()
        self._waiting: list[Words | Picture] = []
        self._kind, self._title = "question", Html(rich(opening_of(cells).title))
        for section in outline(cells):
            if section.purpose != "sources":
                self._add_section(section)

    def _add_section(self, section: Section) -> None:
        if section.title:
            self._kind = section.purpose if section.purpose in ("example", "summary") else "idea"
            self._title = Html(from_markdown(section.title).strip().removeprefix("<p>").removesuffix("</p>"))
        blocks = [block for block in section.blocks if LEFT_OUT not in block.tags]
        for is_added, group in groupby(blocks, lambda block: ONLY_IN_LECTURE in block.tags):
            title = self._title
            for block in group:
                self._add_block(block)
            self._flush()
            self._title = title if is_added else self._title

    def _add_block(self, block: Block) -> None:
        text = of_markup(from_markdown(block.text))
        shown = block.cell.shown if block.cell else []
        if block.is_exercise and shown and isinstance(shown[0], AnswerBox):
            self._add_exercise(text, shown[0])
            return
        self._add(text)
        if block.cell and WITH_CODE in block.tags:
            self._add(
                [Words(macro("code", line).markup, leads_on=True) for line in block.cell.source.splitlines()]
            )
        for each in shown:
            if isinstance(each, Explorer):
                self._add_explorer(each)
            elif isinstance(each, Questions):
                self._add_questions(each.questions)
            else:
                self._add(self._pieces.of_output(each))

    def _add(self, pieces: Iterable[Piece]) -> None:
        for piece in pieces:
            if isinstance(piece, Heading):
                self._flush()
                self._title = Html(piece.markup)
            else:
                self._waiting.append(piece)

    def _flush(self, kind: str = "", title: str = "") -> None:
        """Turn the pieces that wait into steps. A worked example comes a line at a time."""
        kind = kind or self._kind
        for screen in packed(self._waiting):
            results = [
                n for n, piece in enumerate(screen, 1) if isinstance(piece, Words) and piece.is_a_result
            ]
            for shown in [*(results[:-1] if kind == "example" else ()), len(screen)]:
                self.steps.append(Step(kind, Html(title) if title else self._title, _laid_out(screen, shown)))
        self._waiting = []

    def _add_exercise(self, text: list[Piece], box: AnswerBox) -> None:
        self._flush()
        self._add([*text, *([of_drawing(sketch(box.task.sketch))] if box.task.sketch else [])])
        self._flush("exercise", f"Your turn: exercise {box.number}")
        self._add(of_markup(from_markdown(box.task.solution())))
        self._flush("solution", f"Solution of exercise {box.number}")

    def _add_questions(self, questions: Mapping[int, Mapping[str, Any]]) -> None:
        for number, question in questions.items():
            kind, title = ("vote", "Vote") if number else ("prediction", "Predict")
            self._flush()
            self.steps.append(Step(kind, Html(title), macro("vote", question["text"], options_of(question))))
            if number:
                self._add_answer(question, "The answer", "")

    def _add_answer(self, question: Mapping[str, Any], title: str, found: str) -> None:
        options, right = options_of(question), question["right"]
        reason = question["options"][list(options).index(right)][1]
        self.steps.append(
            Step("finding", Html(title), macro("answer", right, options[right], found or reason))
        )

    def _add_explorer(self, explorer: Explorer) -> None:
        """It fills the screen, so its task or its goals come a step before it."""
        goals = [goal.text for goal in explorer.goals if explorer.shows_goals]
        self._add(of_markup(macro("task", explorer.task, goals).markup))
        self._flush("idea")
        self.explorers[frames.place_of(explorer)] = explorer
        self.steps.append(explorer_step(explorer, self._number))
        if explorer.gate:
            self._add_answer(self._lesson.questions[0], "What we saw", self._lesson.found)
