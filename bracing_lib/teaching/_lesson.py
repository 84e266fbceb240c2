"""A lesson's questions, experiment and exercises, read from lessons/NN.toml."""

from typing import Any

from bracing_lib._course import lesson_data
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.saved_answers import SavedAnswers
from bracing_lib.teaching._answer_box import AnswerBox, help_folds, marked
from bracing_lib.teaching._exercise import Exercise
from bracing_lib.teaching._questions import Questions, judged, options_of
from bracing_lib.views import explorers
from bracing_lib.views._canvas.style import ACCENT
from bracing_lib.views._canvas.templates import part
from bracing_lib.views._canvas.text import Html, box, fold
from bracing_lib.views._maths.notebook import Markdown
from bracing_lib.views.explorers._experiments import experiment
from bracing_lib.views.explorers._explorer import Explorer
from bracing_lib.views.explorers._gate import Gate


class Lesson:
    """The prediction, the experiment and the exercises of the lesson with this `number`, such as "04".

    What the student chooses and types is kept in my-answers/04.json.
    """

    def __init__(self, number: str) -> None:
        data = lesson_data(number)
        self._questions, self._experiment = data["question"], data["experiment"]
        self.minutes: int = data["minutes"]  # an estimate
        self._exercises = [_exercise(each) for each in data["exercise"]]
        self._saved_answers = SavedAnswers(number)
        self._gate = Gate(is_open=self._saved_answers.get("question 0") in options_of(self._questions[0]))

    def predict(self) -> Questions:
        """The opening question. A choice is final, and opens the experiment."""
        return Questions({0: self._questions[0]}, self._saved_answers, self._gate)

    def quiz(self) -> Questions:
        """The lesson's further multiple-choice questions."""
        return Questions(dict(enumerate(self._questions[1:], 1)), self._saved_answers)

    @property
    def questions(self) -> list[dict[str, Any]]:
        """The prediction and the further questions: each has its `text`, its `options` and the `right` letter."""
        return self._questions

    def experiment(self) -> Explorer:
        """An explorer with only the control and the chart that settle the prediction. It waits for that prediction."""
        plan = {key: value for key, value in self._experiment.items() if key != "finding"}
        explorer = experiment(getattr(explorers, plan.pop("explorer"))(), **plan)
        explorer.gate = self._gate
        return explorer

    def finding(self) -> Html:
        """What the experiment shows, and which prediction was right. It is folded."""
        question = self._questions[0]
        options = [
            (letter, text, Html(judged(question, letter))) for letter, text in options_of(question).items()
        ]
        found = part("teaching/exercises.html.j2", "finding", self.found, options).markup
        return box(fold("Were you right? Open this after you have tried.", found), ACCENT)

    @property
    def found(self) -> str:
        """What the experiment shows, as plain text."""
        return self._experiment["finding"]

    def exercise(self, exercise: int) -> AnswerBox:
        """The sketch and the answer box of an `exercise`, counted from 1, with a hint and the solution folded."""
        return AnswerBox(exercise, self._task(exercise), self._saved_answers)

    def check(self, exercise: int, answer: Any) -> Markdown:
        """Feedback on the `answer` to an `exercise`, counted from 1: a number, or text such as "36,8 kN"."""
        task = self._task(exercise)
        return Markdown(marked(task.judge(answer), help_folds(task)))

    def _task(self, exercise: int) -> Any:
        check.count(1, len(self._exercises), exercise=exercise)
        return self._exercises[exercise - 1]


def _exercise(data: dict[str, Any]) -> Any:
    if "symbols" not in data:
        return Exercise(**data)
    from bracing_lib.teaching._symbolic_exercise import SymbolicExercise  # sympy is slow to import

    return SymbolicExercise(**data)
