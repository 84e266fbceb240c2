"""The solver stops at a limit point, and never returns the state beyond it."""

import random
from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from bracing_lib.analysis import Collapse, SpaceFrame

E, A, HALF_SPAN = 210_000, 1000, 2500
BELOW = np.linspace(0.05, 0.99, 20).tolist()
BEYOND = [*np.linspace(1.01, 4, 40).tolist(), *np.geomspace(4, 300, 12).tolist()]


def add_two_bars(frame, rise, load, y=0.0):
    left, crown, right = (frame.add_node(x, y, z) for x, z in ((-HALF_SPAN, 0), (0, rise), (HALF_SPAN, 0)))
    for foot in (left, right):
        frame.hold(foot, "x y z")
        frame.add_bar(foot, crown, A)
    frame.hold(crown, "y")
    frame.load(crown, z=-load)
    return crown


def two_bars(rise, load):
    frame = SpaceFrame()
    add_two_bars(frame, rise, load)
    return frame


def snapping_load(rise):
    """Of von Mises's shallow truss."""
    return 2 * E * A * (rise / HALF_SPAN) ** 3 / (3 * sqrt(3))


def assert_stops_at(make, limit, factor):
    with pytest.raises(Collapse) as refusal:
        make(factor * limit).solve(warn=False)
    assert refusal.value.share == approx(1 / factor, abs=0.02), factor


@pytest.mark.parametrize("rise", [5, 30, 100, 200])
def test_a_shallow_truss_stands_up_to_its_snapping_load_and_no_further(rise):
    limit = snapping_load(rise)
    for factor in BELOW:
        left = rise + two_bars(rise, factor * limit).solve().displacements[1, 2]
        assert E * A * left * (rise**2 - left**2) / HALF_SPAN**3 == approx(factor * limit, rel=0.012)
    for factor in BEYOND:
        assert_stops_at(lambda load: two_bars(rise, load), limit, factor)


def test_a_small_part_that_snaps_is_seen_beside_a_large_one_that_does_not():
    def make(load):
        frame = two_bars(30, load)
        add_two_bars(frame, 2000, 3000 * load, y=1000.0)
        return frame

    for factor in BEYOND[:40:3]:
        assert_stops_at(make, snapping_load(30), factor)


I_ARCH, PARTS = 1e5, 16


def arch(rise, load):
    """A pinned sine arch under a sine load, whose peak is `load` for each mm."""
    frame, shape = SpaceFrame(), np.sin(np.linspace(0, pi, PARTS + 1))
    step = 2 * HALF_SPAN / PARTS
    for i, height in enumerate(shape.tolist()):
        frame.add_node(i * step, 0, rise * height)
        frame.hold(i, "x y z rx" if i in (0, PARTS) else "y")
        frame.load(i, z=-load * step * height)
        if i:
            frame.add_beam(i - 1, i, A, I_ARCH, 100 * I_ARCH, I_ARCH, parts=1)
    return frame


def arch_load(rise, ratio):
    """`ratio` times the load that would bend the straight beam by the rise."""
    return ratio * rise * E * I_ARCH * (pi / (2 * HALF_SPAN)) ** 4


@pytest.mark.parametrize("rise", [26, 35, 45, 60, 100])
def test_a_shallow_arch_snaps_at_the_load_of_the_closed_form(rise):
    """Timoshenko and Gere (1961): symmetrically if it is very shallow, and otherwise in two waves."""
    m = 4 * I_ARCH / (A * rise**2)
    ratio = 1 + sqrt(4 * (1 - m) ** 3 / (27 * m**2)) if m > 2 / 11 else 1 + 3 * sqrt(1 - 4 * m)
    limit = arch_load(rise, ratio)
    for factor in BELOW[:-1:3]:
        assert -arch(rise, factor * limit).solve().displacements[PARTS // 2, 2] < rise
    for factor in BEYOND[1::2]:
        assert_stops_at(lambda load: arch(rise, load), limit, factor)


def test_an_arch_too_shallow_to_snap_is_pushed_through_the_flat():
    rise = 15
    assert arch(rise, arch_load(rise, 2)).solve().displacements[PARTS // 2, 2] == approx(-2 * rise, rel=0.01)


@pytest.mark.parametrize("spring_share", [0.3, 0.8, 0.95, 0.99])
@pytest.mark.parametrize("seed", range(4))
def test_a_snap_that_a_spring_nearly_prevents_is_still_seen(seed, spring_share):
    """Bars of unequal reach, over a spring with this share of the stiffness that would stop the snap."""
    rng = random.Random(seed)
    left, right, rise = rng.uniform(1000, 3000), rng.uniform(3000, 8000), rng.uniform(10, 60)
    # At the height z, the bars carry c·z·(rise² − z²).
    c = E * A * (1 / left + 1 / right) ** 2 / (2 * (left + right))
    spring, spring_length = spring_share * c * rise**2, 1e5
    z = rise * sqrt((1 - spring_share) / 3)
    limit = c * z * (rise**2 - z**2) + spring * (rise - z)
    feet = (-left, 0, A), (right, 0, A), (0, rise - spring_length, spring * spring_length / E)

    def make(load):
        frame = SpaceFrame()
        crown = frame.add_node(0, 0, rise)
        frame.hold(crown, "y")
        frame.load(crown, z=-load)
        for x, z, area in feet:
            foot = frame.add_node(x, 0, z)
            frame.hold(foot, "x y z")
            frame.add_bar(foot, crown, area)
        return frame

    assert -make(0.98 * limit).solve().displacements[0, 2] < rise
    for factor in BEYOND[1::4]:
        assert_stops_at(make, limit, factor)
