import html
import inspect
import re

import pytest
from pytest import approx

from bracing_lib import views
from bracing_lib._course import LESSON_FILES
from bracing_lib.teaching._arithmetic import evaluate
from bracing_lib.teaching._revision.revision import VARIANTS, practice_sets
from bracing_lib.teaching.homework import MixedPractice
from bracing_lib.teaching.homework._sets.variants import Variant
from bracing_lib.views._canvas.style import rich, spelled
from bracing_lib.views._maths.formula_sheet import cards


def test_each_formula_comes_from_its_function_with_a_clause_and_conditions():
    sheet = views.formula_sheet().markup
    for clause in (clause for card in cards() for clause in card.clauses):
        _, source, conditions, *_ = inspect.getdoc(clause).split("\n\n")
        assert "EN 199" in source and rich(source) in sheet and not conditions.startswith("Args")
    assert sheet.count("<img") == len(cards()) and r"\cdot L }{ 500 }" in sheet


def test_every_lesson_and_every_examination_topic_has_questions():
    questions = MixedPractice().about()["questions"]
    assert {each["lesson"] for each in questions if "set" in each} == {*LESSON_FILES.values()} - {
        "00_start_here"
    }
    assert sum(bool(re.match("01 [1-9]", each["id"])) for each in questions) == 6


@pytest.mark.parametrize("name", practice_sets())
def test_a_question_can_be_answered_from_what_it_shows_and_its_numbers_change(name):
    homework = practice_sets()[name]
    symbols = {rich(spelled(each.name)): each.name for each in (*homework.givens, *homework.questions)}
    variants = [MixedPractice().answer({"prepared": f"{name}-{n}"}) for n in range(VARIANTS)]
    for question in homework.questions:
        shown = [variant["questions"][question.name] for variant in variants]
        assert len({str(each["rows"]) for each in shown}) > 3
        for each in shown:
            pairs = [re.match(r"(.*) = (\S+)", value) for _, value in each["rows"]]
            values = {symbols[p[1]]: float(html.unescape(p[2]).replace("−", "-")) for p in pairs if p}
            for symbol, formula, _ in question.steps:
                values[symbol] = evaluate(formula, values)
            assert values[question.name] == approx(
                each["key"]["cases"][0]["values"][0], rel=question.tolerance / 2
            )


def test_our_own_sets_by_hand():
    bay = Variant(practice_sets()["critical-length"], {"b": 6, "h": 8, "F": 30, "s": 2, "n": 2, "I_z": 373})
    assert bay.answers == approx([50, 483.2], rel=1e-3)
    given = {"L": 20, "h": 7, "f": 1, "w": 0.6, "N_wind": 30, "N_bow": 6, "k": 2.5}
    assert Variant(practice_sets()["whole-hall"], given).answers == approx([45, 1.25])


def test_every_result_that_is_handed_on_has_a_name():
    practice = MixedPractice()
    labels = {
        row[0]
        for name in practice_sets()
        for question in practice.answer({"prepared": f"{name}-0"})["questions"].values()
        for row in question["rows"]
    }
    assert "The bow imperfection" in labels and "Found already" not in labels
