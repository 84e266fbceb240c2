import math
import re

import nbformat
import pytest
from pytest import approx

from bracing_lib import InputError
from bracing_lib.teaching import Lesson
from bracing_lib.teaching._arithmetic import CONSTANTS, evaluate
from bracing_lib.views._scene.wind_zones import DOORS
from tests.support import LESSONS, ROOT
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
    assert ("1 kPa is" if task.unit == "kPa" else "mm against m") in task.judge(1000 * task.answer()).text


@each_exercise
def test_the_worked_solution_shows_true_arithmetic(path, n, task):
    values = CONSTANTS | task.values()
    for name, working, result in task.working():
        for shown in (*working[-1:], result):
            assert value_of(shown) == approx(values[name], rel=5e-3), shown


@each_exercise
def test_the_notebook_states_every_given_number(path, n, task):
    cells = nbformat.read(path, 4).cells
    i = next(i for i, cell in enumerate(cells) if f"lesson.exercise({n})" in cell.source)
    question = cells[i - 1].source.split(f"**Exercise {n}")[1].replace("−", "-")
    stated = {float(x) for x in re.findall(r"-?\d+\.?\d*", question)}
    assert set(task.given.values()) <= stated
    assert task.unit in question and task.sketch


@pytest.mark.parametrize("answer", [None, ..., "", "abc", (1, 5), [], {}, math.nan, math.inf, 10**400, 2j])
def test_no_answer_ever_raises(answer):
    shown = Lesson("03").check(1, answer).markup
    assert "Worked solution" in shown and "✓" not in shown


@pytest.mark.parametrize(
    "typed", ["18", "18,0 kN", "18000 N", "R = 1,5 × 24 / 2", "3^2*2 kN", "√324", "36*cos(60°)"]
)
def test_an_answer_is_read_as_a_person_types_it(typed):
    assert "✓" in Lesson("00").check(1, typed).markup


def test_a_wrong_unit_is_named_and_a_formula_can_be_typed():
    assert "is not a unit for this" in Lesson("00").check(1, "18 mm").markup
    check = Lesson("06").check
    assert "✓" in check(3, "q = 4*N_Ed*e_0*(3 - 4*s)/L^2").markup
    assert "sign is wrong" in check(3, "4*N_Ed*e_0*(4*s - 3)/L**2").markup
    assert "every product" in check(3, "__import__('os')").markup


def test_no_letter_is_right_much_more_often_than_another():
    letters = [q["right"] for path in LESSONS for q in Lesson(path.name[:2])._questions]
    counts = [letters.count(letter) for letter in "ABC"]
    assert max(counts) - min(counts) <= 1


def test_a_choice_is_final_and_it_and_the_answers_are_kept(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    asked = Lesson("00").predict()
    assert "✓" not in asked.markup and "triangle" not in asked.markup
    _, first, second, *_ = asked.widget.children[1].children
    first.click()
    second.click()
    Lesson("00").exercise(1).widget.children[0].children[0].value = "<b>36"
    again = Lesson("00")
    assert "You chose A" in again.predict().markup and "&lt;b&gt;36" in again.exercise(1).still()
    (tmp_path / "my-answers/00.json").write_text('{"format": 2}')
    Lesson("00").exercise(1).widget.children[0].children[0].value = "18"
    assert (tmp_path / "my-answers/00.old-1.json").read_text() == '{"format": 2}'


@pytest.mark.parametrize("later", ["", "  ", "36", "no idea"])
def test_only_a_right_answer_replaces_a_solution(tmp_path, monkeypatch, later):
    monkeypatch.chdir(tmp_path)

    def field():
        return Lesson("00").exercise(1).widget.children[0].children[0]

    box = field()
    box.value = "18 kN"
    box.value = later
    assert box.value == (later.strip() or "18 kN") and field().value == "18 kN"
    box.value = "36 / 2"
    assert field().value == "36 / 2"


def test_what_the_experiments_are_said_to_show():
    def seen(number, **settings):
        return Lesson(number).experiment().view(**settings)

    assert (
        "dominoes" in seen("00", wall=False).sentence
        and "roof bends" in seen("01", upper_transverse=False).sentence
    )
    every, second = seen("02").facts, seen("02", fastening="every second rib").facts
    assert second["S"] == approx(every["S"] / 5) and second["M_b_Rd"] < every["M_b_Rd"] / 2
    assert seen("03", N_Ed=300).facts["whole"] == approx(4800)
    assert seen("04", d=6).facts["N_rod"] > seen("04").facts["N_rod"] and not seen("04", d=5).facts["stands"]
    assert 1.9 < seen("05", columns=22).facts["N"] / seen("05").facts["N"] < 2
    assert [seen("10", stiffness=k).facts["full"] for k in (160, 180)] == [False, True]
    shut, opened, far = (seen("11", door=door).facts["uplift"] for door in DOORS)
    assert 1.85 < opened / shut < 2 and far < shut / 3
    broken = seen("12", pull=90)
    assert "a block pulls out" in broken.sentence and "block" not in seen("12", pull=80).sentence
    assert (round(broken.facts["R_d"], -3), round(broken.facts["share"], 2)) == (86_000, 0.39)
    assert round(seen("07", vertical=0).facts["ratio"], 1) == 2.6


@pytest.mark.parametrize("formula", ["open('x')", "(1).real", "[1]", "9**9**9", "1/0", "x", "1 +"])
def test_formulas_are_only_arithmetic(formula):
    with pytest.raises(InputError):
        evaluate(formula, {})


def test_the_plan_for_instructors_has_each_lessons_minutes():
    plan = re.findall(
        r"^\| (\d\d) [^|]+\| (\d+) \|", (ROOT / "docs/teaching.md").read_text("utf-8"), re.MULTILINE
    )
    assert plan == [(path.name[:2], str(Lesson(path.name[:2]).minutes)) for path in LESSONS]
