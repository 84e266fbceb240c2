from math import pi

import numpy as np
import pytest
from pytest import approx

from bracing_lib import InputError, InstabilityError, ValidityWarning
from bracing_lib.analysis import SpaceFrame, bowed_stiffness

E, A, I, L = 210_000, 3000, 4e6, 5000
EULER = pi**2 * E * I / L**2


def column(foot, head, N, bow=0.0, parts=8):
    frame = SpaceFrame()
    frame.add_node(0, 0, 0, "foot")
    frame.add_node(0, 0, L, "head")
    frame.add_beam(0, 1, A, I, 3 * I, I, (bow, 0, 0), parts)
    frame.hold(0, f"x y z rz {foot}")
    frame.hold(1, head)
    frame.load(1, z=-N)
    return frame


@pytest.mark.parametrize("order", [1, 2])
@pytest.mark.parametrize(
    ("foot", "head", "factor"),
    [("", "x y", 1), ("rx ry", "", 0.25), ("rx ry", "x y", 2.0457), ("rx ry", "x y rx ry", 4)],
)
def test_eulers_four_cases(foot, head, factor, order):
    assert column(foot, head, 0.1 * EULER).solve(order).critical_factor == approx(10 * factor, rel=1e-3)


def test_the_mode_of_a_cantilever_and_no_mode_in_tension():
    mode = column("rx ry", "", 1000).solve().critical_mode
    assert mode[1, [0, 1, 4]] == approx([1, 0, pi / 2 / L], abs=1e-6)
    assert column("rx ry", "", -1000).solve().critical_factor == np.inf


@pytest.mark.parametrize(("P", "M"), [(0, 235), (150, 269), (300, 313), (450, 375)])
def test_aisc_benchmark_1(P, M):
    """A pinned W14×48 under 0.2 kip/ft, in kips and inches."""
    frame = SpaceFrame(E=29_000, G=11_200)
    nodes = [frame.add_node(x, 0, 0) for x in np.linspace(0, 336, 13)]
    beams = [frame.add_beam(a, a + 1, 14.1, 484, 484, 100, parts=1) for a in nodes[:-1]]
    frame.hold(0, "x y z rx")
    frame.hold(12, "y z")
    frame.load(12, x=-P)
    for node in nodes[1:-1]:
        frame.load(node, z=-0.2 / 12 * 28)
    assert frame.solve().moments(beams[6])[0, 0] == approx(M, rel=0.01)


@pytest.mark.parametrize(
    ("P", "M", "tip"), [(0, 336, 0.901), (100, 469, 1.33), (150, 598, 1.75), (200, 848, 2.56)]
)
def test_aisc_benchmark_2(P, M, tip):
    frame = SpaceFrame(E=29_000, G=11_200)
    frame.add_beam(frame.add_node(0, 0, 0), frame.add_node(0, 0, 336), 14.1, 484, 484, 100)
    frame.hold(0, "x y z rx ry rz")
    frame.load(1, x=1, z=-P)
    result = frame.solve()
    assert (abs(result.reactions[0, 4]), result.displacements[1, 0]) == approx((M, tip), rel=0.01)


def test_a_local_bow_grows_by_the_amplification_factor():
    result = column("", "x y", 0.5 * EULER, bow=20, parts=16).solve()
    assert np.abs(result.moments(0)).max() == approx(0.5 * EULER * 40, rel=5e-3)


@pytest.mark.parametrize("share", [0.1, 0.5, 0.8])
def test_a_bowed_bar_and_a_bowed_beam_both_shorten_by_formula_4(share):
    N = share * EULER
    shortening = N * L / bowed_stiffness(A, I, L, 20, N)
    frame = SpaceFrame()
    frame.add_bar(frame.add_node(0, 0, 0), frame.add_node(0, 0, L), A, bow=20, I=I)
    frame.hold(0, "x y z")
    frame.hold(1, "x y")
    frame.load(1, z=-N)
    assert -frame.solve().displacements[1, 2] == approx(shortening, rel=1e-5)
    assert -frame.solve(order=1).displacements[1, 2] == approx(N * L / E / A)
    assert -column("", "x y", N, bow=20, parts=32).solve().displacements[1, 2] == approx(shortening, rel=5e-3)


@pytest.mark.parametrize("bow", [0, 20])
def test_a_load_past_critical_names_what_moves(bow):
    with pytest.raises(
        InstabilityError, match="past its critical load: the beam from foot to head moves along x"
    ):
        column("", "x y", 1.02 * EULER, bow).solve()


@pytest.mark.parametrize("order", [1, 2])
def test_a_mechanism_names_what_moves(order):
    with pytest.raises(InstabilityError, match="mechanism: head moves along [xy]"):
        column("", "", 1000).solve(order)


def test_large_rotations_and_coarse_beams_give_warnings():
    frame = column("rx ry", "", 0)
    frame.load(1, x=0.15 * 2 * E * I / L**2)
    with pytest.warns(ValidityWarning, match="0.1 rad"):
        frame.solve()
    assert "0.1 rad" in frame.solve(warn=False).cautions[0]
    with pytest.warns(ValidityWarning, match="more parts"):
        column("", "x y", 0.9 * EULER, parts=1).solve()


def guyed_post(push, rods=(-3000, 3000)):
    frame = SpaceFrame()
    head = frame.add_node(0, 0, 4000, "head")
    frame.hold(head, "y")
    for x in (0, *rods):
        foot = frame.add_node(x, 0, 0)
        frame.hold(foot, "x y z")
        frame.add_bar(head, foot, 300 if x else 3000, tension_only=bool(x))
    frame.load(head, x=push, z=-1e5)
    return frame


@pytest.mark.parametrize("order", [1, 2])
def test_rods_go_slack_and_come_back(order):
    assert guyed_post(600).solve(order).forces[1:] == approx([1000, 0], rel=0.05)
    assert guyed_post(-600).solve(order).forces[1:] == approx([0, 1000], rel=0.05)
    with pytest.raises(InstabilityError, match="head moves along x"):
        guyed_post(-600, rods=[-3000]).solve(order)


def test_a_post_whose_rods_are_all_slack_falls_until_one_catches_it():
    assert guyed_post(0).solve(order=1).critical_factor < 1e-3
    caught = guyed_post(0).solve()
    assert sorted(caught.forces[1:] > 0) == [False, True] and caught.critical_factor > 1


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda f: f.add_bar(0, 7, 100), "nodes 0 to 1"),
        (lambda f: f.add_bar(0, 0, 100), "member 1"),
        (lambda f: f.add_bar(0, 1, -5), "member 1"),
        (lambda f: f.add_bar(0, 1, 100, bow=5), "needs I"),
        (lambda f: f.add_node(np.nan, 0, 0), "finite"),
        (lambda f: f.hold(0, "w"), "'x', 'y', 'z'"),
        (lambda f: f.load(5, x=1), "node = 5"),
        (lambda f: [f.add_node(0, 0, 0) for _ in range(40_000)], "40,000 nodes"),
    ],
)
def test_bad_input_is_named(spoil, message):
    frame = column("", "x y", 1)
    with pytest.raises(InputError, match=message):
        spoil(frame)
        frame.solve()


def test_a_frame_that_is_changed_after_a_solve_is_solved_as_it_now_stands():
    frame = column("rx ry", "", 0.1 * EULER)
    first = frame.solve()
    assert first.critical_factor == approx(2.5, rel=1e-3)
    first.points[:] = first.shape.points[:] = 0
    frame.load(1, z=-0.1 * EULER)
    assert frame.solve().critical_factor == approx(1.25, rel=1e-3)
    assert frame.solve().shape.points[:, 2].max() == L
    frame.hold(1, "x y rx ry")
    assert frame.solve().critical_factor == approx(20, rel=1e-3)
    frame.add_bar(0, 1, A)
    assert frame.solve().critical_factor == approx(40, rel=1e-3)


@pytest.mark.parametrize("parts", [1, 4])
@pytest.mark.parametrize(
    ("hinges", "moments", "sag"),
    [(0, (1 / 8, 1 / 8), 1 / 192), (1, (0, 3 / 16), 7 / 768), (2, (0, 0), 1 / 48)],
)
def test_a_hinge_turns_a_fixed_end_into_a_pinned_one(hinges, moments, sag, parts):
    """A force at midspan: PL/8 at two fixed ends, and 3PL/16 at the fixed end of a propped cantilever."""
    frame = SpaceFrame()
    nodes = [frame.add_node(x, 0, 0) for x in (0, L / 2, L)]
    halves = [frame.add_beam(node, node + 1, A, I, I, I, parts=parts) for node in nodes[:2]]
    for beam, node in list(zip(halves, (0, 2)))[:hinges]:
        frame.hinge(beam, node)
    for node in (0, 2):
        frame.hold(node, "x y z rx ry rz")
    frame.load(1, z=-1000)
    result = frame.solve(order=1)
    at_ends = -result.moments(0)[0, 0], -result.moments(1)[-1, 0]
    assert at_ends == approx([1000 * L * share for share in moments], abs=1e-3)
    assert -result.displacements[1, 2] == approx(sag * 1000 * L**3 / (E * I))


def test_hinges_give_a_fixed_column_the_euler_load_of_a_pinned_one():
    frame = column("rx ry", "x y rx ry", 0.1 * EULER)
    frame.hinge(0, 0)
    frame.hinge(0, 1)
    assert frame.solve().critical_factor == approx(10, rel=1e-3)
    with pytest.raises(InputError, match="one end of a beam"):
        frame.hinge(0, 2)
