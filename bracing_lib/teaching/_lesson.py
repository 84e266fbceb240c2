"""A lesson's questions and self-checks, read from lessons/NN.toml."""

import tomllib
from pathlib import Path
from typing import Any

from bracing_lib._inputs import checks as check
from bracing_lib.teaching._exercise import Exercise
from bracing_lib.views._canvas.style import ACCENT, FAIL, LOAD, SLACK, rich
from bracing_lib.views._canvas.text import Html, box, fold
from bracing_lib.views._maths.notebook import Markdown

_FOLDER = Path(__file__).parent / "lessons"


class Lesson:
    """`Lesson("04")` holds the prediction and the exercises of lesson 04."""

    def __init__(self, number: str) -> None:
        check.choice(sorted(path.stem for path in _FOLDER.glob("*.toml")), lesson=number)
        data = tomllib.loads((_FOLDER / f"{number}.toml").read_text(encoding="utf-8"))
        self._questions = data["question"]
        self._exercises = [_exercise(each) for each in data["exercise"]]

    def predict(self) -> Html:
        """The opening question. Choosing an option unfolds the reply to it."""
        return _ask(self._questions[0])

    def quiz(self) -> Html:
        """The lesson's further multiple-choice questions."""
        return Html("".join(_ask(each).markup for each in self._questions[1:]))

    def check(self, exercise: int, answer: Any) -> Markdown:
        """Feedback on an answer, with the worked solution folded under it."""
        check.count(1, len(self._exercises), exercise=exercise)
        task = self._exercises[exercise - 1]
        right, text = task.judge(answer)
        mark, colour = {True: ("✓ ", LOAD), False: ("✗ ", FAIL), None: ("", SLACK)}[right]
        solution = fold("Worked solution", task.solution())
        return Markdown(box(mark + rich(text) + solution, colour).markup)


def _exercise(data: dict[str, Any]) -> Any:
    if "symbols" not in data:
        return Exercise(**data)
    from bracing_lib.teaching._symbolic_exercise import SymbolicExercise  # sympy is slow to import

    return SymbolicExercise(**data)


def _ask(question: dict[str, Any]) -> Html:
    options = "".join(
        fold(f"{letter}. {text}", ("✓ " if letter == question["right"] else "✗ ") + rich(reply))
        for letter, (text, reply) in zip("ABCDE", question["options"])
    )
    return box(f"<b>{rich(question['text'])}</b> Decide first, then click.{options}", ACCENT)
