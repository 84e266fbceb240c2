import math
import re

import nbformat
import pytest
from pytest import approx

from bracing_lib import InputError
from bracing_lib.teaching import Lesson
from bracing_lib.teaching._arithmetic import CONSTANTS, evaluate
from tests.support import LESSONS
from tests.teaching.library_answers import ANSWERS
from tests.views.maths.typeset import value_of

EXERCISES = [
    pytest.param(path, n, task, id=f"{path.name[:2]}.{n}")
    for path in LESSONS
    for n, task in enumerate(Lesson(path.name[:2])._exercises, 1)
    if hasattr(task, "given")  # the symbolic one has its own test
]
each_exercise = pytest.mark.parametrize(("path", "n", "task"), EXERCISES)


@each_exercise
def test_the_model_solution_passes_and_agrees_with_the_library(path, n, task):
    expected = ANSWERS[f"{path.name[:2]}.{n}"]()
    assert task.answer() == approx(expected, rel=2e-3)
    assert task.judge(float(f"{expected:.3g}")).right
    assert not task.judge(1.03 * expected).right
    assert "✓" in Lesson(path.name[:2]).check(n, task.answer()).markup


@each_exercise
def test_each_slip_gets_its_own_hint(path, n, task):
    for slip in task.slips:
        assert task.judge(task.answer(slip)) == (False, f"Not yet. {slip[2]}")
    assert "mm against m" in task.judge(1000 * task.answer()).text


@each_exercise
def test_the_worked_solution_shows_true_arithmetic(path, n, task):
    values = CONSTANTS | task.values()
    for name, working, result in task.working():
        for shown in (*working[-1:], result):
            assert value_of(shown) == approx(values[name], rel=5e-3), shown


@each_exercise
def test_the_notebook_states_every_given_number(path, n, task):
    cells = nbformat.read(path, 4).cells
    i = next(i for i, cell in enumerate(cells) if f"lesson.check({n}," in cell.source)
    question = cells[i - 1].source.split(f"**Exercise {n}")[1].replace("−", "-")
    stated = {float(x) for x in re.findall(r"-?\d+\.?\d*", question)}
    assert set(task.given.values()) <= stated
    assert task.steps[-1][2] in cells[i].source


@pytest.mark.parametrize("answer", [None, ..., "", "abc", (1, 5), [], {}, math.nan, math.inf, 10**400, 2j])
def test_no_answer_ever_raises(answer):
    shown = Lesson("03").check(1, answer).markup
    assert "Worked solution" in shown and "✓" not in shown


@pytest.mark.parametrize("path", LESSONS)
def test_each_question_has_one_right_option(path):
    lesson = Lesson(path.name[:2])
    assert (lesson.predict().markup + lesson.quiz().markup).count("✓") == len(lesson._questions)


@pytest.mark.parametrize("formula", ["open('x')", "(1).real", "[1]", "9**9**9", "1/0", "x", "1 +"])
def test_formulas_are_only_arithmetic(formula):
    with pytest.raises(InputError):
        evaluate(formula, {})
