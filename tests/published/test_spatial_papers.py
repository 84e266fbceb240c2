"""The 2017 and 2021 papers, to the accuracy that their inferred inputs allow."""

import pytest
from pytest import approx

from bracing_lib.published import figures


def agree(example, items, count, **tolerance):
    found = figures(example, *items)
    assert len(found) == count
    assert {f.item: f.computed for f in found} == approx({f.item: f.printed for f in found}, **tolerance)


@pytest.mark.parametrize("model", ["A1", "A2", "A3", "A4"])
def test_2017_tables_3_and_4_flat_models(model):
    agree("niewiadomski_zamorowski", [f"H, {model}", f"Δu, {model}"], 12, rel=0.01)
    agree("niewiadomski_zamorowski", [f"rod {i}, {model}" for i in (1, 2, 3, 4)], 4, rel=0.01)


def test_2017_table_4_largest_rod_force_in_space():
    agree("niewiadomski_zamorowski", ["rod 1, P"], 4, rel=0.05)
    agree("niewiadomski_zamorowski", ["chord 6, P", "chord 7, P"], 10, rel=0.01)


def test_2017_table_3_single_truss():
    agree("niewiadomski_zamorowski", ["bottom, A5", "bottom, A6"], 8, abs=0.2)  # cm; sections not given


@pytest.mark.parametrize("model", ["N1", "N1s", "N2s", "N3s", "N"])
def test_2021_tables_3_and_5_second_order_models(model):
    agree("gremza_zamorowski", [f"Table 3, {model}, rod {i} " for i in (1, 2, 3, 4, 6, 7, 8)], 7, rel=0.025)
    agree("gremza_zamorowski", [f"Table 5 bending, {model},"], 4, abs=2)
    agree("gremza_zamorowski", [f"Table 3, {model}, rod {i} " for i in (17, 18, 19, 20)], 4, abs=0.2)
    agree("gremza_zamorowski", [f"Table 4, {model}, rod {i}" for i in (5, 6, 7, 8, 13, 14)], 6, abs=0.015)


def test_2021_table_1_away_from_the_ridge():
    agree("gremza_zamorowski", ["bottom load", *(f"top load, at {x} m" for x in (0, 3, 6, 9))], 8, abs=0.03)
