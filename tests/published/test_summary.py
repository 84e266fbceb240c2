"""The rules by which a figure is counted."""

from dataclasses import replace
from functools import cache
from math import hypot
from pathlib import Path

import pytest
from pytest import approx

from bracing_lib import InputError, eurocode, views
from bracing_lib.analysis import SpaceFrame, bowed_stiffness
from bracing_lib.models import analyse_model
from bracing_lib.published import Figure, figures, gremza_zamorowski, niewiadomski_zamorowski
from bracing_lib.published._figure import Figures
from bracing_lib.published._summary import AGREE_WITH_STIFFER_BEAMS, outcome, summary
from bracing_lib.sections import section


def judged(printed, computed, **options):
    found = Figures("test")
    found.add("x", printed, computed, **options)
    return found[0]


@pytest.mark.parametrize(
    ("printed", "computed", "status", "column"),
    [
        ("5.00", 5.01, "agrees", "Agree: rounding"),
        ("5.00", 5.5, "agrees", "Agree: tolerance"),
        ("5.00", 5.51, "differs", "Differ: not explained"),
        ("1.01", 1.01, "agrees", "Agree: rounding"),
        ("-1.00", -1.0, "not reproducible", "Too small"),
        ("0.00", 0.0, "not reproducible", "Too small"),
        ("0.20", -0.2, "not reproducible", "Too small"),
        ("0.20", 3.0, "differs", "Differ: not explained"),
        ("5.00", float("nan"), "differs", "Differ: not explained"),
    ],
)
def test_each_figure_is_counted_in_one_column(printed, computed, status, column):
    figure = judged(printed, computed, within=0.5)
    assert (figure.status, outcome(figure), figure.tolerance) == (status, column, 0.5)
    assert ("Too small to tell" in figure.remark) == (column == "Too small")


@pytest.mark.parametrize(("reading", "explained"), [(None, False), (5.3, False), (5.004, True)])
def test_only_a_reading_that_gives_the_printed_value_explains(reading, explained):
    figure = judged("5.00", 9.0, why="Because.", within=0.5, reading=reading)
    assert (figure.status, figure.computed, figure.explained) == ("differs", 9.0, explained)
    assert ("not explained" in figure.remark) != explained


def test_no_agreement_is_small_or_has_the_opposite_sign():
    for figure in (f for f in figures() if f.status == "agrees"):
        assert figure.computed * figure.printed > 0
        assert abs(figure.printed) > 2 * figure.tolerance


def test_a_figure_can_still_be_made_from_its_first_six_fields():
    assert Figure("s", "x", "1", 1.0, "agrees", "").inputs == "inferred"


def test_inputs_are_marked_figure_by_figure():
    def kinds(*query):
        return {figure.inputs for figure in figures(*query)}

    assert kinds("biegus_czepizak", "q_d1, diagonal") == {"inferred"}
    assert kinds("biegus_czepizak", "purlin") == {"printed"}
    assert kinds("lecture_sheeting", "h_w = 18", "braced at") == {"inferred"}
    assert kinds("gremza_zamorowski", "Table 3", "Table 4", "Table 5", "Table 6") == {"inferred"}


def test_the_summary_counts_the_two_kinds_of_inputs_apart():
    text = summary([judged("5.00", 5.0, inputs="printed"), judged("5.00", 9.0)])
    rows = [line.replace("|", "").split() for line in text.splitlines() if "| test" in line]
    assert rows == [["test", "printed", *"1100000"], ["test", "inferred", *"1000010"]]


def test_the_page_opens_with_the_summary():
    page = (Path(__file__).parents[2] / "docs/verification.md").read_text(encoding="utf-8")
    assert page.split("\n\n", 1)[1].startswith(summary(figures()))


def test_the_lessons_tables_show_tolerance_and_inputs():
    rows = figures("biegus_czepizak", "Table 1")
    assert all(text in views.compare(rows).markup for text in ("±0.002", "inferred", "printed"))
    grid = views.compare_table(rows, "").markup
    assert "±0.002" in grid
    assert grid.count("†") == 2 * 6 + 1  # the diagonals' forces, and the legend


def test_the_stated_count_with_stiffer_beams(monkeypatch):
    spatial = (gremza_zamorowski, niewiadomski_zamorowski)
    others = [f for f in figures() if f.source not in [paper.SOURCE for paper in spatial]]
    add_beam = SpaceFrame.add_beam

    def stiffer(self, start, end, A, I_y, I_z, *rest, **options):
        return add_beam(self, start, end, A, 1.1 * I_y, 1.1 * I_z, *rest, **options)

    monkeypatch.setattr(SpaceFrame, "add_beam", stiffer)
    for paper, name in zip(spatial, ("analysed", "spatial")):
        monkeypatch.setattr(paper, name, cache(getattr(paper, name).__wrapped__))
    found = others + [figure for paper in spatial for figure in paper.figures()]
    assert sum(figure.status == "agrees" for figure in found) == AGREE_WITH_STIFFER_BEAMS


def test_the_linear_models_area_is_formula_4_under_a_small_force():
    bar, length = section("L 60x60x6"), hypot(6000, 6000)
    EA = bowed_stiffness(bar.A, bar.I_min, length, length / 250, N=0.01)
    assert gremza_zamorowski.LINEAR_ROOF.A_diagonal == approx(EA / eurocode.E, rel=1e-4)


def test_only_the_published_linear_models_are_softened_and_they_say_so():
    paper = gremza_zamorowski
    straight = analyse_model(paper.ROOF, "L", paper.P, paper.E_0)
    assert straight.diagonals.min() < -14e3 < -5e3 < paper.analysed("L").diagonals.min()
    linear = figures("gremza_zamorowski", ", L,", ", L1,", ", L2,")
    assert all("Inferred: in the linear" in f.remark for f in linear if not f.too_small)
    with pytest.raises(InputError, match="A_diagonal"):
        replace(paper.ROOF, A_diagonal=0.0)


def test_what_the_page_says_the_bowed_diagonals_account_for():
    def rods(*numbers):
        items = [f"Table 3, {model}, rod {n} " for model in ("L", "L1", "L2") for n in numbers]
        return figures("gremza_zamorowski", *items)

    assert all(f.computed == approx(f.printed, rel=0.012) for f in rods(1, 2, 3, 4))
    delta = abs(gremza_zamorowski.analysed("L1").u_top).max()
    assert round(100 * delta / gremza_zamorowski.E_0, 1) == 3.9
    assert {f.status for f in rods(12, 16)} == {"differs"}
    assert all(f.computed < f.printed for f in rods(*range(21, 29)))
