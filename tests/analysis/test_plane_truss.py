import numpy as np
import pytest
from pytest import approx

from bracing_lib import InputError, InstabilityError
from bracing_lib.analysis import PlaneTruss, _plane_truss

SQUARE = [(0, 0), (4000, 0), (0, 3000), (4000, 3000)]
FRAME = [(0, 2), (1, 3), (2, 3)]
HELD = [(True, True)] * 2 + [(False, False)] * 2


def push(force):
    return [(0, 0), (0, 0), (force, 0), (0, 0)]


def test_three_bar_truss_has_the_textbook_forces():
    nodes = [(-1000, 1000), (0, 1000), (1000, 1000), (0, 0)]
    truss = PlaneTruss(nodes, [(0, 3), (1, 3), (2, 3)], 1e8, [(1, 1)] * 3 + [(0, 0)])
    result = truss.solve([(0, 0)] * 3 + [(0, -1000)])
    middle = 1000 / (1 + 2 * 0.5**1.5)
    assert result.forces == approx([middle / 2, middle, middle / 2])
    assert result.reactions.sum(axis=0) == approx([0, 1000], abs=1e-9)


def test_a_slack_rod_comes_back_when_the_load_reverses():
    truss = PlaneTruss(SQUARE, [*FRAME, (0, 3), (1, 2)], 1e8, HELD, [0, 0, 0, 1, 1])
    for force, rods in [(800, [1000, 0]), (-800, [0, 1000]), (800, [1000, 0])]:
        assert truss.solve(push(force)).forces[3:] == approx(rods, abs=1e-6)


def test_a_rectangle_is_a_mechanism():
    with pytest.raises(InstabilityError, match="node [23] moves freely along x"):
        PlaneTruss(SQUARE, FRAME, 1e8, HELD).solve(push(1))


def test_a_single_rod_cannot_push():
    truss = PlaneTruss(SQUARE, [*FRAME, (0, 3)], 1e8, HELD, [0, 0, 0, 1])
    with pytest.raises(InstabilityError, match="slack"):
        truss.solve(push(-800))


@pytest.mark.parametrize("seed", range(20))
def test_a_hub_on_random_spokes_is_compatible_with_or_without_the_line_search(seed, monkeypatch):
    rng = np.random.default_rng(seed)
    angles = np.linspace(0, 2 * np.pi, 8)[:-1] + rng.uniform(0, 0.5, 7)
    rim = 1000 * np.column_stack([np.cos(angles), np.sin(angles)])
    EA, load = 10 ** rng.uniform(6, 9, 7), rng.normal(size=2) * 1000
    truss = PlaneTruss([(0, 0), *rim], [(0, i) for i in range(1, 8)], EA, [(0, 0)] + [(1, 1)] * 7, True)
    for plain_steps in (6, 1):
        monkeypatch.setattr(_plane_truss, "_PLAIN_STEPS", plain_steps)
        result = truss.solve([load] + [(0, 0)] * 7)
        strain = -rim @ result.displacements[0] / 1e6
        assert result.forces == approx(EA * np.maximum(strain, 0), abs=1e-4)
        assert result.forces @ rim / 1000 == approx(-load, abs=1e-4)


@pytest.mark.parametrize(
    ("members", "EA", "message"),
    [([(0, 9)], 1, "numbered 0 to 3"), ([(2, 2)], 1, "length 0"), (FRAME, -1, "EA = -1")],
)
def test_bad_members_are_named(members, EA, message):
    with pytest.raises(InputError, match=message):
        PlaneTruss(SQUARE, members, EA, HELD)
