"""Multiple-choice questions in a notebook. The student commits to one option, and sees only its reply."""

from collections.abc import Mapping
from functools import cached_property, partial
from typing import Any

from bracing_lib._inputs.saved_answers import SavedAnswers
from bracing_lib.views._canvas.style import ACCENT, rich
from bracing_lib.views._canvas.templates import part
from bracing_lib.views._canvas.text import Html, box, fold
from bracing_lib.views._frontends.widgets import LiveOutput, widgets
from bracing_lib.views.explorers._gate import Gate

LETTERS = "ABCDE"
_STYLE = """<style>.bracing-option.widget-button { width: auto; max-width: 56em; height: auto; min-height: 28px;
  line-height: 1.35; padding: 4px 10px; text-align: left; white-space: normal; opacity: 1; }
.bracing-question .widget-html-content { line-height: 1.45; }</style>"""


def options_of(question: Mapping[str, Any]) -> dict[str, str]:
    """The text of each option, by its letter."""
    return {letter: text for letter, (text, _) in zip(LETTERS, question["options"])}


def judged(question: Mapping[str, Any], letter: str) -> str:
    """An option's tick or cross, and the reason for it."""
    _, reason = question["options"][LETTERS.index(letter)]
    return ("✓ " if letter == question["right"] else "✗ ") + rich(reason)


def reply(question: Mapping[str, Any], letter: str, is_prediction: bool) -> str:
    """What a student who chose `letter` reads. A prediction is judged only below the experiment."""
    if is_prediction:
        return f"You chose {letter}. Now let the experiment answer."
    right = question["right"]
    if letter == right:
        return judged(question, letter)
    return f"{judged(question, letter)} The answer is {right}. {judged(question, right).removeprefix('✓ ')}"


class Questions(LiveOutput):
    """`questions` are by number, and 0 is the prediction. A choice opens the `gate`."""

    words, wake = "A question to answer", "To choose, wake the lesson with Run ▸ Run All Cells."

    def __init__(
        self, questions: Mapping[int, Mapping[str, Any]], kept: SavedAnswers, gate: Gate | None = None
    ) -> None:
        self.questions, self._saved_answers, self._gate = questions, kept, gate
        self._chosen: dict[int, str] = {}
        for number, question in questions.items():
            if (letter := kept.get(f"question {number}")) in options_of(question):
                self._chosen[number] = letter

    @cached_property
    def widget(self) -> Any:
        style = widgets.HTML(_STYLE, layout={"display": "none"})
        return widgets.VBox([style, *map(self._ask, self.questions)]).add_class("bracing-question")

    def _ask(self, number: int) -> Any:
        question, said = self.questions[number], widgets.HTML()
        buttons = {
            letter: widgets.Button(description=f"{letter}. {text}", tooltip=text).add_class("bracing-option")
            for letter, text in options_of(question).items()
        }

        def show() -> None:
            for letter, button in buttons.items():
                button.disabled = True
                button.button_style = "primary" if letter == self._chosen[number] else ""
            said.value = reply(question, self._chosen[number], is_prediction=not number)

        def choose(letter: str, _: Any) -> None:
            self._saved_answers.put(f"question {number}", self._chosen.setdefault(number, letter))
            show()
            self.save_still()
            if self._gate:
                self._gate.open()

        for letter, button in buttons.items():
            button.on_click(partial(choose, letter))
        if number in self._chosen:
            show()
        asked = widgets.HTML(
            part(
                "teaching/exercises.html.j2", "question", question["text"], {}, " You can answer only once."
            ).markup
        )
        return widgets.VBox([asked, *buttons.values(), said], layout={"margin": "0 0 8px"})

    def still(self) -> str:
        boxes = []
        for number, question in self.questions.items():
            outcome = ""
            if number in self._chosen:
                outcome = reply(question, self._chosen[number], is_prediction=not number)
            elif number:
                outcome = fold(
                    "Decide, then open the answer",
                    f"{question['right']}. {reply(question, question['right'], False)}",
                )
            asked = part(
                "teaching/exercises.html.j2",
                "question",
                question["text"],
                options_of(question),
                Html(outcome),
            )
            boxes.append(box(asked.markup, ACCENT).markup)
        return "".join(boxes)

    markup = property(still)
    _repr_html_ = still
    _ipython_display_ = LiveOutput.display
