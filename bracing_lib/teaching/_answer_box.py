"""An exercise in a notebook: its sketch, a box for the answer, and help in two steps."""

from functools import cached_property
from typing import Any

from bracing_lib._inputs.saved_answers import SavedAnswers
from bracing_lib.teaching._answer_key import Feedback
from bracing_lib.views._canvas.style import FAIL, PASS, SLACK, rich
from bracing_lib.views._canvas.templates import part
from bracing_lib.views._canvas.text import Html, box, fold
from bracing_lib.views._figures.sketches import sketch
from bracing_lib.views._frontends.widgets import LiveOutput, widgets
from bracing_lib.views._maths.notebook import Markdown


def marked(feedback: Feedback, more: str = "") -> str:
    mark, colour = {True: ("✓ ", PASS), False: ("✗ ", FAIL), None: ("", SLACK)}[feedback.right]
    return box(mark + rich(feedback.text) + more, colour).markup


def help_folds(task: Any) -> str:
    """The solution lies inside the hint, so the hint is read first."""
    return fold("Hint", rich(task.hint) + fold("Worked solution", task.solution()))


class AnswerBox(LiveOutput):
    wake = "To type an answer, wake the lesson with Run ▸ Run All Cells."

    def __init__(self, number: int, task: Any, kept: SavedAnswers) -> None:
        self.number, self.task, self._saved_answers = number, task, kept
        self.words, self._typed = f"Answer box of exercise {number}", kept.get(f"exercise {number}")

    @property
    def example(self) -> str:
        return "a formula" if hasattr(self.task, "symbols") else "a number or a sum"

    @cached_property
    def widget(self) -> Any:
        label = f"Answer {self.number}" + (f" [{self.task.unit}]" if self.task.unit else "")
        look = {"style": {"description_width": "initial"}, "layout": {"width": "28em"}}
        field = widgets.Text(
            self._typed, description=label, placeholder=self.example, continuous_update=False, **look
        )
        said = widgets.HTML(self._feedback())

        def mark(change: Any) -> None:  # on Enter, or on leaving the field, as a click on the button does
            saved = self._saved_answers.get(f"exercise {self.number}")
            if not change.new.strip() and self._solves(saved):
                field.value = saved  # an emptied box shows the solution again
                return
            self._typed = change.new
            if self._solves(self._typed) or not self._solves(saved):
                self._saved_answers.put(f"exercise {self.number}", self._typed)
            said.value = self._feedback()
            self.save_still()

        field.observe(mark, "value")
        row = widgets.HBox([field, widgets.Button(description="Check", layout={"width": "6em"})])
        return widgets.VBox([row, said]).add_class("bracing-answer")

    def _solves(self, typed: str) -> bool:
        return bool(typed.strip() and self.task.judge(typed).right)

    def _feedback(self) -> str:
        return marked(self.task.judge(self._typed)) if self._typed.strip() else ""

    def still(self) -> str:
        return (
            part("teaching/exercises.html.j2", "typed_answer", self._typed, Html(self._feedback())).markup
            if self._typed
            else ""
        )

    def around(self) -> tuple[list[Any], list[Any]]:
        return [sketch(self.task.sketch)] if self.task.sketch else [], [Markdown(help_folds(self.task))]

    _ipython_display_ = LiveOutput.display
