import json
import math

import pytest

from bracing_lib.teaching.homework._marking.marks import mark
from bracing_lib.teaching.homework._readers.notebook import read_notebook
from bracing_lib.teaching.homework._sets.definition import load_set
from bracing_lib.teaching.homework._sets.variants import Variant

VARIANT = Variant(load_set("stabilising-force"), {"n": 8, "a": 3, "L": 24, "m": 4, "h": 800, "M_Ed": 1000})
ALPHA = math.sqrt(0.625)
RIGHT = [ALPHA, 48 * ALPHA, 1250, 10 / 3 * ALPHA, 40 * ALPHA, 50 * ALPHA]


def statuses(answers):
    return [each.status for each in mark(VARIANT, answers)]


@pytest.mark.parametrize(
    "typed",
    [
        1250,
        "1250,0",
        "1 250",
        "1\u00a0250 kN",
        "1,250",
        "1,250.0",
        "1.250,0",
        "1.25e3",
        "N_f = 1250 kN (compression)",
        "≈1250",
        "1.25·10³",
        "2500/2",
        "2500/2 kN",
        "Flange force: 1250 kN",
        (1250, 0),
        "1250 (kN)",
        "1250 OK",
        "1,25×10^3 kN",
        "１２５０",
        "1.25 MN",
        "1250000N",
        "1250 [kN]",
        1274,
        "+1226",
    ],
)
def test_a_right_answer_as_people_type_it(typed):
    assert statuses([*RIGHT[:2], typed, *RIGHT[3:]]) == ["right"] * 6


@pytest.mark.parametrize(
    ("typed", "remark"),
    [
        (1276, ""),
        ("1250 kNm", "unit does not fit"),
        ("1250 N", "size"),
        ("−1250", "sign"),
        ("nan", "No number"),
        ("1e999", "No number"),
        ("1250 or 900", "unit"),
        (True, "No number"),
        ("(not assigned) L = 1250", "No number"),
    ],
)
def test_a_wrong_answer_gets_a_reason(typed, remark):
    result = mark(VARIANT, [*RIGHT[:2], typed, *RIGHT[3:]])[2]
    assert result.earned == 0 and remark in result.remark


def test_one_slip_costs_one_question():
    without_alpha = [ALPHA, 48, 1250, 10 / 3, 40, 50 * ALPHA]
    assert statuses(without_alpha) == ["right", "wrong", "right", "follow-through", "follow-through", "right"]
    assert "α_m was left out" in mark(VARIANT, without_alpha)[1].remark


def test_follow_through_passes_over_a_blank():
    assert statuses([ALPHA, 48, 1250, None, 40, None])[3:5] == ["blank", "follow-through"]


def test_a_wrong_answer_with_a_thousands_comma_is_carried_forward_at_its_size():
    answers = [*RIGHT[:2], "2,500", 2 * RIGHT[3], None, None]
    assert statuses(answers)[2:4] == ["wrong", "follow-through"]


def test_follow_through_may_bypass_a_second_wrong_answer():
    answers = [ALPHA, 48, 1250, 99, 40, None]
    assert statuses(answers)[1:5] == ["wrong", "right", "wrong", "follow-through"]


@pytest.mark.parametrize("filler", [0, 1, 1e300, -1e300])
def test_filling_every_box_alike_earns_nothing(filler):
    assert sum(each.earned for each in mark(VARIANT, [filler] * 6)) == 0


def result(text):
    return [{"output_type": "execute_result", "data": {"text/plain": [text]}}]


@pytest.mark.parametrize(
    ("source", "outputs", "answer"),
    [
        ("answer_1 = 33.7  # mm\nanswer_1", [], "33.7"),
        ("answer_1=33,07\nanswer_1", [], "33,07"),
        ("answer_1 = 33.7 mm\nanswer_1", [{"output_type": "error"}], "33.7 mm"),
        ("answer_1 = '33,7 mm'", [], "33,7 mm"),
        ("answer_1 = 36.8 * u.kN\nanswer_1", result("36800.0"), "36.8 * u.kN"),
        ("answer_1 = math.sqrt(16) * 3 / 2", [], "math.sqrt(16) * 3 / 2"),
        ("answer_1 = 2 * pi\nanswer_1", [], "2 * pi"),
        ("answer_1 = 5\nanswer_1", result("4"), "5"),
        ("x = 3\nanswer_1 = 2 * x\nanswer_1", result("np.float64(6.0)"), "6.0"),
        ("answer_1 = (2 *\n  3)\nprint(answer_1)", [{"output_type": "stream", "text": "hello\n6\n"}], "6"),
        ("answer_1 = 5000\nanswer_1 /= 1000\nanswer_1", result("5.0"), "5.0"),
        ("answer_1 = 2 * x\nanswer_1", [], "2 * x"),
        ("# answer_1 = 9\nanswer_1 = None\nanswer_1", result("9"), None),
        ("E = 210\nanswer_1 = 2 * E\nanswer_1", result("420"), "420"),
        ("answer_1 = e\nprint(f'e = {answer_1:.2f} mm')", [{"text": "e = 3.10 mm\n"}], "e = 3.10 mm"),
        ("answer_1 = e\nround(answer_1, 2)", result("3.1"), "3.1"),
        ("answer_1 = e\nprint(answer_1 / 1000)", result("3.1"), "e"),
        ("x = 3; Answer_1 = 41.8", [], "41.8"),
        ("answer_1 = None  # mm\n41.8", [], "41.8"),
        ("answer_1 = 2 * math.hypot(3, 4)\nanswer_1", result("10.0"), "10.0"),
        ("answer_10 = 9", [], None),
        ("answer_1 = 1\nfor i in range(9): answer_1 = f(answer_1)\nanswer_1", result("1.39"), "1.39"),
        ("answer_1 = 0\nwhile x:\n    old, answer_1 = answer_1, f(x)\nanswer_1", result("2"), "2"),
        ("answer_1, steps = q, 5\nanswer_1", result("1.39"), "1.39"),
        ("q_d = answer_1 = q\nanswer_1", result("1.39"), "1.39"),
        ("q_d = answer_1 = 1.39", [], "1.39"),
        ("answer_1 = 1.39\nprint(answer_1, end='')", [], "1.39"),
        ("answer1 = 1.39\nanswer_1", [], "1.39"),
        ("answer_1 = q\nprint('q =', answer_1, 'kN/m')", result("q = 1.39 kN/m"), "q = 1.39 kN/m"),
        ("answer_1 = q\ndisplay(answer_1)", result("1.39"), "1.39"),
        ("answer_1 = None  # mm²\nanswer_1", [], None),
        ("answer_1 = None\nanswer_1\n1.39", [], "1.39"),
        ("1.39\nanswer_1", [], "1.39"),
        ("answer_1 = None  # 1.39 kN/m\nanswer_1", [], "(not assigned) # 1.39 kN/m"),
        ("answer_1 = None\nL = 24\nanswer_1", [], "(not assigned) L = 24"),
    ],
)
def test_answers_are_read_from_typed_values_and_saved_results(source, outputs, answer):
    notebook = {
        "cells": [{"cell_type": "code", "source": source.splitlines(keepends=True), "outputs": outputs}]
    }
    assert read_notebook(json.dumps(notebook).encode()).answers.get(1) == answer
