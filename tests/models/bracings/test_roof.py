from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from bracing_lib import InputError, InstabilityError
from bracing_lib.models import RoofBracing, nodal_loads
from bracing_lib.published import lecture_roof

EXAMPLE = lecture_roof.bracing()
WIND = nodal_loads(lecture_roof.wind_total(), 6)


def random_case(seed):
    rng = np.random.default_rng(seed)
    panels = int(rng.integers(1, 25))
    areas = rng.uniform([1500, 1000, 80], [9000, 6000, 1200])
    sizes = (panels * rng.uniform(1500, 5000), panels, rng.uniform(4000, 9000), *areas, seed % 4 > 0)
    loads = rng.normal(rng.choice([-1, 0, 1]), 1, panels + 1) * 1e4
    return sizes, loads + loads[::-1] if seed % 3 == 0 else loads


def all_forces(f):
    return np.concatenate([f.chords.ravel(), f.purlins, f.diagonals.ravel()])


@pytest.mark.parametrize("seed", range(60))
def test_matches_opensees(seed, peer):
    sizes, loads = random_case(seed)
    ours = RoofBracing(*sizes).solve(loads)
    forces, v = peer.roof_bracing(*sizes, loads)
    assert all_forces(ours) == approx(forces, rel=1e-3, abs=1e-5 * np.abs(forces).max())
    assert ours.bow == approx(np.abs(v - np.linspace(v[0], v[-1], len(v))).max(), rel=1e-3, abs=1e-9)


@pytest.mark.parametrize("seed", range(40))
def test_each_panel_carries_its_shear_and_forces_scale_and_mirror(seed):
    sizes, loads = random_case(seed)
    bracing = RoofBracing(*sizes)
    forces = bracing.solve(loads)
    shear = (loads @ np.linspace(1, 0, len(loads)) - np.cumsum(loads))[:-1]
    carried = (forces.diagonals @ [1, -1]) * bracing.bay / bracing.diagonal_length
    assert carried == approx(shear, abs=1e-3)
    assert not bracing.tension_only or forces.diagonals.min() >= 0
    assert all_forces(bracing.solve(3 * loads)) == approx(3 * all_forces(forces), abs=1e-2)
    assert bracing.solve(loads[::-1]).diagonals == approx(forces.diagonals[::-1, ::-1], abs=1e-2)


@pytest.mark.parametrize("panels", [3, 5, 11, 199])
def test_the_middle_panel_of_an_odd_bracing_is_slack_and_symmetric(panels):
    forces = replace(EXAMPLE, span=3000 * panels, panels=panels).solve(nodal_loads(1e4, panels))
    assert forces.diagonals[panels // 2].tolist() == [0, 0]
    assert forces.deflections == approx(forces.deflections[::-1], abs=1e-3 * forces.bow)
    assert forces.diagonals[0, 0] == approx(5e3 * (1 - 1 / panels) * np.hypot(3, 6) / 6, rel=1e-5)


def test_no_load_gives_no_force():
    assert not all_forces(EXAMPLE.solve(np.zeros(7))).any()


def test_example_2a():
    result = EXAMPLE.stabilise(302_157, 6.5, WIND)
    assert result.q_d == approx(1.287, abs=5e-4)
    assert result.delta_q == approx(6.65, abs=5e-3)
    assert result.forces.diagonals[0, 0] == approx(36_800, abs=5)
    assert result.steps[0].delta_q == approx(4.12, abs=5e-3)


@pytest.mark.parametrize("r", [0.01, 0.5, 0.9, 0.999])
def test_the_iteration_reaches_the_sum_of_its_series(r):
    k = r / EXAMPLE.solve(nodal_loads(22_200, 6)).bow
    result = EXAMPLE.stabilise(k * 22_200**2 / 8, 1, WIND)
    assert result.feedback == approx(r)
    assert result.q_d == approx(k * (44.4 + EXAMPLE.solve(WIND).bow) / (1 - r), rel=1e-6)
    assert result.steps[-1].q_d == result.q_d


@pytest.mark.parametrize("r", [1, 1.001, 50])
def test_divergence_is_instability(r):
    N_Ed = r / EXAMPLE.solve(nodal_loads(22_200, 6)).bow * 22_200**2 / 8
    with pytest.raises(InstabilityError, match="runs away"):
        EXAMPLE.stabilise(N_Ed, 1, WIND)


def test_the_bow_acts_with_a_reversed_wind():
    rigid = replace(EXAMPLE, tension_only=False)
    forward, back = (rigid.stabilise(3e5, 6.5, sign * WIND) for sign in (1, -1))
    assert back.q_d == approx(forward.q_d)
    assert back.forces.diagonals == approx(-forward.forces.diagonals)


def test_the_two_local_cases_are_kept_apart():
    assert EXAMPLE.solve_splice(4e5, 1, np.zeros(7), 3).loads == approx([0, 0, 0, 4e3, 0, 0, 0])
    assert EXAMPLE.solve_buckling_case(4e5, 1, np.zeros(7)).loads == approx([2e3, *[4e3] * 5, 2e3])


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"panels": 201}, "from 1 to 200"),
        ({"panels": 10**9}, "from 1 to 200"),
        ({"panels": 6.5}, "whole number"),
        ({"span": 22.2}, r"22.2 \* u.m"),
        ({"A_chord": 30.8}, r"30.8 \* u.cm\*\*2"),
        ({"A_diagonal": -1}, "A_diagonal"),
    ],
)
def test_bad_sizes_are_refused(change, message):
    with pytest.raises(InputError, match=message):
        replace(EXAMPLE, **change)


@pytest.mark.parametrize("loads", [[1] * 6, [1] * 6 + [np.nan], "wind", 5.0])
def test_bad_loads_are_refused(loads):
    with pytest.raises(InputError, match="loads"):
        EXAMPLE.solve(loads)


def test_shortening_chords_squeeze_rigid_diagonals_and_not_rods():
    thin = RoofBracing(24_000, 3, 6000, 3000, 1e8, 1, tension_only=False)
    assert thin.squeeze(3e5) == approx(np.full((3, 2), -100 * 0.8**2), rel=1e-3)
    assert not EXAMPLE.squeeze(3e5).any()
