from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from bracing_lib import InputError
from bracing_lib.models import BowedChord, RoofBracing, purlin_forces, rod_forces
from bracing_lib.published import figures
from bracing_lib.published.biegus_czepizak import CHORD


def random_chord(seed):
    rng = np.random.default_rng(seed)
    n = int(rng.integers(2, 30))
    return rng.normal(1e5, 2e5, n), rng.normal(0, 30, n + 1), rng.uniform(1500, 4000)


@pytest.mark.parametrize("seed", range(20))
def test_forces_balance_scale_and_mirror(seed):
    N, y, a = random_chord(seed)
    F = purlin_forces(N, y, a)
    assert F.sum() == approx(0, abs=1e-6)
    assert purlin_forces(-2.5 * N, y, a) == approx(-2.5 * F)
    assert purlin_forces(N, 2 * y, a) == approx(2 * F)
    assert purlin_forces(N[::-1], y[::-1], a) == approx(F[::-1])
    symmetric = purlin_forces(N + N[::-1], y + y[::-1], a)
    assert symmetric @ np.arange(len(y)) == approx(0, abs=1e-5)


@pytest.mark.parametrize("bow", ["parabola", "sine"])
@pytest.mark.parametrize("truss", [False, True])
@pytest.mark.parametrize("panels", [2, 7, 12])
def test_a_symmetric_chord_is_balanced_and_linear(bow, truss, panels):
    chord = BowedChord(24_000, panels, 48, 2e5, -3e5, bow, truss)
    F = chord.purlin_forces()
    assert (F.sum(), F @ np.arange(panels + 1)) == approx((0, 0), abs=1e-6)
    assert approx(F[::-1]) == F
    assert replace(chord, e_0=-96).purlin_forces() == approx(-2 * F)
    assert replace(chord, N_mid=6e5, N_end=-9e5).purlin_forces() == approx(3 * F)


def test_a_single_kink():
    assert purlin_forces([1e5, 1e5], [0, 30, 0], 3000) == approx([-1000, 2000, -1000])


@pytest.mark.parametrize("bow", ["parabola", "sine"])
def test_the_nodal_method_converges_on_the_continuous_load(bow):
    errors = []
    for n in (12, 24, 48):
        chord, s = BowedChord(24_000, n, 48, 2e5, -1e5, bow), np.linspace(0, 1, n + 1)
        N = (chord.force(s[1:]) + chord.force(s[:-1])) / 2
        F = purlin_forces(N, chord.offset(s), 24_000 / n)
        errors.append(np.abs(F * n / 24_000 - chord.load(s))[1:-1].max())
    assert [errors[0] / errors[1], errors[1] / errors[2]] == approx([4, 4], rel=0.1)


@pytest.mark.parametrize("seed", range(10))
def test_rod_forces_by_statics_are_the_solvers(seed):
    N, y, a = random_chord(seed)
    F = purlin_forces(N, y, a)
    solved = RoofBracing(a * len(N), len(N), 6000, 3000, 2000, 300).solve(F).diagonals
    assert rod_forces(F, a, 6000) == approx(np.abs(solved @ [1, -1]), abs=1e-3)


def test_tables_1_and_2_to_two_newtons():
    rows = [f for f in figures("biegus_czepizak", "Table") if "[kN]" in f.item]
    assert len(rows) == 2 * 13 + 3 * 7
    assert [f.computed for f in rows] == approx([f.printed for f in rows], abs=0.002)


def test_the_code_asks_nothing_of_a_chord_in_tension():
    assert not replace(CHORD, N_mid=-1e5).by_code().purlin_forces().any()


@pytest.mark.parametrize(
    ("N", "y", "a", "message"),
    [
        ([1, 1], [0, 48], 2000, "3 numbers"),
        ([], [0], 2000, "segments"),
        ([1, 1], [0, 48, 0], 2, r"2 \* u.m"),
        ([1, np.nan], [0, 48, 0], 2000, r"N\[1\] = nan"),
        ([1, 1], [0, 48, 0], 0, "spacing"),
    ],
)
def test_bad_input_is_named(N, y, a, message):
    with pytest.raises(InputError, match=message):
        purlin_forces(N, y, a)
