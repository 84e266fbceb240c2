import pytest
import sympy as sp
from pytest import approx

from bracing_lib import InputError
from bracing_lib.published.biegus_czepizak import CHORD
from bracing_lib.teaching import Lesson
from bracing_lib.views import own_chord

s, L, N_Ed, e_0 = sp.symbols("s L N_Ed e_0")
BOW = 192 * s * (1 - s)


def test_the_papers_chord_typed_in_by_a_student():
    mine = own_chord(163_640 * 4 * s * (1 - s), BOW, 24_000, 12, 6000)
    assert mine.purlin_forces == approx(CHORD.purlin_forces())
    assert mine.diagonal_forces.max() == approx(531, abs=2)
    assert float(mine.q.subs(dict.fromkeys(mine.q.free_symbols, 0.1))) == approx(CHORD.load(0.1))


def test_a_kink_gives_one_local_force_and_steps_are_accepted():
    kinked = own_chord(1e5, 60 * (1 - sp.Abs(2 * s - 1)), 24_000, 4, 6000)
    assert kinked.purlin_forces == approx([-500, 0, 1000, 0, -500])
    stepped = own_chord(sp.Piecewise((1e5, s < 0.5), (0, True)), BOW, 24_000, 2, 6000)
    assert stepped.purlin_forces == approx([-400, 400, 0])
    assert "<img alt=" in kinked._repr_markdown_() and "q(s)" in stepped._repr_markdown_()


@pytest.mark.parametrize(
    ("N", "y", "message"),
    [
        ("4*s", BOW, "no quotation marks"),
        (None, BOW, "give a number"),
        (N_Ed * s, BOW, "contains N_Ed"),
        (1 / s, BOW, "at s = 0"),
        (1 / (7 * s - 1), BOW, "at s = 0.143"),
        (sp.I * s, BOW, "no real, finite value"),
        (sp.sqrt(s - 0.5), BOW, "no real, finite value"),
        (float("nan"), BOW, "no real, finite value"),
        (sp.Function("f")(s), BOW, "cannot be turned into numbers"),
        (1e5, 48 * s, "zero at both supports"),
        (1e5, 1000 * BOW, "L/20"),
        (1e5, 48 * sp.sqrt(s * (1 - s)), "N·y′"),
    ],
)
def test_an_expression_that_will_not_do_gets_a_reason(N, y, message):
    with pytest.raises(InputError, match=message):
        own_chord(N, y, 24_000, 12, 6000)


def test_the_symbolic_exercise_takes_any_equivalent_form():
    task = Lesson("06")._exercises[2]
    right = 4 * N_Ed * e_0 * (3 - 4 * s) / L**2
    for form in (right, sp.expand(right), 16.0 * (0.75 - s) * e_0 * N_Ed / L / L, task.answer()):
        assert task.judge(form).right
    for slip in task.slips:
        assert task.judge(task.answer(slip)) == (False, f"Not yet. {slip[2]}")
    for wrong in (right * 1.001, right * sp.Symbol("x"), sp.Function("f")(s), sp.nan, sp.oo, None, "q", 3):
        assert not task.judge(wrong).right
