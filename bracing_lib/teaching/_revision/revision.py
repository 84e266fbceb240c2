"""Mixed practice: the homework's questions one at a time, and the lessons' multiple-choice questions."""

import re
import tomllib
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from bracing_lib._course import LESSON_FILES
from bracing_lib.teaching._answer_key import answer_key
from bracing_lib.teaching._lesson import Lesson
from bracing_lib.teaching._questions import LETTERS
from bracing_lib.teaching.homework._handouts.sheets import working
from bracing_lib.teaching.homework._sets.definition import HomeworkSet, Question, available, load_set
from bracing_lib.teaching.homework._sets.drawings import draw
from bracing_lib.teaching.homework._sets.variants import Variant, draw_variant
from bracing_lib.views import Drawing, sketch
from bracing_lib.views._canvas.style import rich, spelled
from bracing_lib.views._frontends.tool import Tool

VARIANTS = 12  # of each set, in the book; a notebook has no limit
_HINT = "Try again, or look at the working."


@cache
def practice_sets() -> dict[str, HomeworkSet]:
    """The homework's, and our own for the lessons that have none."""
    own = sorted(Path(__file__).with_name("sets").glob("*.toml"))
    return {each.name: each for each in (*map(load_set, available()), *map(load_set, own))}


def _choices(number: str) -> Iterator[dict[str, Any]]:
    for place, question in enumerate(Lesson(number).questions):
        if not re.search(
            r"\b(above|this one|these trusses|this wall)\b", question["text"]
        ):  # it needs no picture
            options = [[rich(text), rich(reason)] for text, reason in question["options"]]
            asked = {
                "text": rich(question["text"]),
                "options": options,
                "right": LETTERS.index(question["right"]),
            }
            yield {"id": f"{number} {place}", "lesson": LESSON_FILES[number], "choice": asked}


def _rows(variant: Variant, question: Question) -> list[list[str]]:
    """The givens that it needs, and the answers to earlier questions that it builds on."""
    used = set(re.findall(r"[A-Za-z]\w*", " ".join(formula for _, formula, _ in question.steps)))
    rows = []
    for given in variant.set.givens:
        value = variant.given[given.name]
        if given.name in used or isinstance(value, str):
            rows.append(
                [given.text, value if isinstance(value, str) else _equal(given.name, value, given.unit)]
            )
    for earlier in variant.set.questions[: variant.set.questions.index(question)]:
        if earlier.name in used:
            value = float(f"{variant.values[earlier.name]:.4g}")
            rows.append(
                [_name_of_result(variant.set.name, earlier.name), _equal(earlier.name, value, earlier.unit)]
            )
    return [[*map(rich, row)] for row in rows]


@cache
def _name_of_result(set_name: str, symbol: str) -> str:
    names = tomllib.loads(Path(__file__).with_name("results.toml").read_text(encoding="utf-8"))
    return names.get(set_name, {}).get(symbol, "Found already")


def _equal(name: str, value: float, unit: str) -> str:
    return f"{spelled(name)} = {value:g} {unit}".replace("= -", "= −")


def _asked(variant: Variant, question: Question) -> dict[str, Any]:
    task = replace(question.on(variant.values), hint=_HINT)
    return {
        "text": rich(question.text),
        "label": rich(spelled(question.name) + (f" [{question.unit}]" if question.unit else "")),
        "rows": _rows(variant, question),
        "key": answer_key(task),
        "working": working(variant, question),
    }


class MixedPractice(Tool):
    """Questions from all lessons, with new numbers each time. Those that you get wrong come back sooner."""

    kind = "practice"
    script, style = "teaching/_revision/widget.js", "teaching/_revision/practice.css"
    words = "Mixed practice: one question at a time, from any lesson."

    @property
    def picture(self) -> Drawing:
        return sketch("bracing")

    def about(self) -> dict[str, Any]:
        questions = [each for number in LESSON_FILES for each in _choices(number)]
        questions += [
            {
                "id": f"{name} {question.name}",
                "lesson": LESSON_FILES[each.lesson],
                "set": name,
                "name": question.name,
            }
            for name, each in practice_sets().items()
            for question in each.questions
        ]
        return {"questions": questions, "variants": VARIANTS}

    def answer(self, question: dict[str, Any]) -> dict[str, Any]:
        """A whole variant of a set, named like "sheeting-3"."""
        name, _, number = question["prepared"].rpartition("-")
        variant = draw_variant(practice_sets()[name], "revision", number)
        drawing = draw(variant.set.drawing, variant.values)
        return {
            "story": rich(f"{variant.set.story} {variant.set.conventions}".strip()),
            "drawing": drawing.narrow().svg() if drawing else "",
            "questions": {each.name: _asked(variant, each) for each in variant.set.questions},
        }

    def prepared(self) -> Iterator[tuple[str, dict[str, Any]]]:
        names = (f"{name}-{number}" for name in practice_sets() for number in range(VARIANTS))
        return ((name, self.answer({"prepared": name})) for name in names)
