"""Against the closed forms of Timoshenko and Gere (1961), Yura's (2001) figures, and the space frame."""

from math import pi, sin, sqrt, tan

import numpy as np
import pytest
from pytest import approx

from bracing_lib import InputError, InstabilityError
from bracing_lib.analysis import SpaceFrame
from bracing_lib.models import BracedStrut

E, I, BAY = 210_000, 4e6, 4000
P_E = pi**2 * E * I / BAY**2
PARTS = 12  # of a bay, in the space frame


def strut(braces, share_of_ideal):
    length = (braces + 1) * BAY
    return BracedStrut(length, I, braces, share_of_ideal * BracedStrut(length, I, braces, 0).ideal_stiffness)


def in_space(model, N, e_0=0.0):
    """The solved frame, and the numbers of its braces: long bars, which barely turn."""
    frame, last, reach = SpaceFrame(), PARTS * (model.braces + 1), 1e6
    for i in range(last + 1):
        frame.add_node(i * BAY / PARTS, e_0 * sin(pi * i / last), 0)
        frame.hold(i, {0: "x y z rx", last: "y z"}.get(i, "z"))
        if i:
            frame.add_beam(i - 1, i, 1e6, 100 * I, I, 100 * I, parts=1)
    braces = []
    for i in range(PARTS, last, PARTS):
        anchor = frame.add_node(i * BAY / PARTS, -reach, 0)
        frame.hold(anchor, "x y z")
        braces.append(frame.add_bar(anchor, i, model.stiffness * reach / E))
    frame.load(last, x=-N)
    return frame.solve(), braces


@pytest.mark.parametrize(("braces", "factor"), [(1, 2), (2, 3), (3, 3.414), (4, 3.618), (50, 3.996)])
def test_the_ideal_stiffness_is_the_least_that_gives_the_full_force(braces, factor):
    assert strut(braces, 0).ideal_stiffness == approx(factor * P_E / BAY, rel=2e-4)
    assert strut(braces, 0).critical_force == approx(P_E / (braces + 1) ** 2)
    assert 0.9999 * P_E < strut(braces, 0.9999).critical_force < P_E
    assert strut(braces, 1).critical_force == strut(braces, 1e20).critical_force == approx(P_E)
    assert [strut(braces, share).half_waves for share in (0, 0.9999, 1)] == [1, braces, braces + 1]


@pytest.mark.parametrize("share", [0.1, 0.5, 0.9])
def test_one_brace_by_the_closed_form(share):
    model = strut(1, share)
    N = model.critical_force
    angle = BAY * sqrt(N / (E * I))
    assert model.stiffness == approx(2 * N / BAY / (1 - tan(angle) / angle), rel=1e-6)


@pytest.mark.parametrize("braces", [1, 2, 3, 5])
@pytest.mark.parametrize("share", [0.03, 0.2, 0.5, 0.9, 1.5])
def test_the_critical_force_the_mode_and_the_brace_forces_are_the_space_frames(braces, share):
    model = strut(braces, share)
    straight, _ = in_space(model, 1000)
    assert model.critical_force == approx(1000 * straight.critical_factor, rel=1e-3)
    theirs = straight.critical_mode[: PARTS * (braces + 1) + 1, 1]
    ours = model.mode(np.linspace(0, model.length, len(theirs)))
    assert abs(np.corrcoef(ours, theirs)[0, 1]) > 0.9999

    N, e_0 = 0.7 * model.critical_force, model.length / 1000
    bowed, bars = in_space(model, N, e_0)
    assert model.brace_forces(N, e_0) == approx(bowed.forces[bars], rel=0.01)
    moved = bowed.displacements[: len(theirs), 1]
    assert model.deflection(N, e_0, np.linspace(0, model.length, len(moved))) == approx(
        moved, rel=0.02, abs=1e-6
    )


@pytest.mark.parametrize(("times_ideal", "per_cent"), [(2, 0.8), (10, 0.444), (1e9, 0.4)])
def test_a_real_strut_loads_its_brace_a_third_more_than_yuras_links(times_ideal, per_cent):
    assert 100 * strut(1, times_ideal).brace_forces(P_E, BAY / 500) / P_E == approx(
        [per_cent * 4 / 3], rel=2e-3
    )


def test_there_is_no_gap_at_the_force_that_would_buckle_it_unbraced():
    below, at, above = (strut(1, 1).brace_forces(share * P_E / 4, 8)[0] for share in (0.999, 1, 1.001))
    assert below < at < above < 1.01 * below


@pytest.mark.parametrize(
    ("share", "N", "cure"), [(0.5, 0.7, "stiffer braces"), (1, 1, "stiffer braces"), (3, 1.01, "add more")]
)
def test_a_strut_that_has_buckled_has_no_brace_forces(share, N, cure):
    with pytest.raises(InstabilityError, match=cure):
        strut(1, share).brace_forces(N * P_E, 8)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((9, I, 1, 100), "u.m"),
        ((9e3, 0, 1, 100), "I = 0"),
        ((9e3, I, 1.5, 100), "whole"),
        ((9e3, I, 1, -1), "stiffness"),
    ],
)
def test_bad_input_is_named(arguments, message):
    with pytest.raises(InputError, match=message):
        BracedStrut(*arguments)
