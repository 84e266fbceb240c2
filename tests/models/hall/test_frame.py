"""The whole hall in space, against OpenSeesPy and closed forms."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from bracing_lib import InputError, eurocode
from bracing_lib.analysis import Collapse
from bracing_lib.models import Bracings, HallFrame, bracing_mass, example_hall
from bracing_lib.sections import section

HALL = replace(example_hall(), bays=5, braced_bays=(1, 5), wall_bay=3)


@pytest.mark.parametrize(
    ("change", "uplift", "wind", "order"),
    # Our beams do not twist under bending, as OpenSeesPy's do, so I-girders are compared in first order.
    [({}, False, 1, 2), ({}, True, -1, 2), (dict(i_girder="IPE 600", vertical_nodes=()), False, 1, 1)],
)
def test_forces_and_movements_agree_with_opensees(peer, change, uplift, wind, order):
    model = HallFrame(replace(HALL, **change), uplift=uplift, wind=wind)
    ours = model.solve(order).shape
    forces, moves = map(np.array, peer.space_frame(model.model, order == 2, steps=4))
    assert ours.displacements[: len(moves)] == approx(moves, abs=0.03 * np.abs(moves).max())
    for kind in ("roof diagonal", "wall diagonal", "column", "eaves strut"):
        of_kind = [member.kind == kind for member in model.members]
        assert ours.forces[of_kind] == approx(forces[of_kind], abs=0.03 * np.abs(forces[of_kind]).max()), kind


def test_the_wall_rods_bring_down_the_wind_that_reaches_the_roof():
    model = HallFrame(replace(HALL, roof_load=1e-9))
    pulls = [N for member, N in zip(model.members, model.solve().forces) if member.kind == "wall diagonal"]
    assert sum(pulls) * HALL.bay / np.hypot(HALL.bay, HALL.height) == approx(HALL.hall_wind.at_roof, rel=0.02)


def test_with_no_wall_bracing_the_roof_moves_as_one_piece_on_straight_columns():
    model = HallFrame(HALL, Bracings(roof=(1, 5), vertical=(1, 5)))
    with pytest.raises(Collapse, match="dominoes") as caught:
        model.solve()
    shape, along = caught.value.shape, np.abs(caught.value.mode[:, 1])
    columns = [i for member, path in zip(model.members, shape.paths) if member.kind == "column" for i in path]
    heights = shape.points[columns, 2]
    assert along[columns] / along[columns].max() == approx(heights / HALL.height, abs=0.05)
    assert len(set(columns)) > 3 * 2 * (HALL.bays + 1), "the points between the nodes are in the mode"


def test_thin_wall_rods_let_the_hall_sway_over_at_the_load_of_the_closed_form():
    hall = replace(
        HALL,
        bays=12,
        wall_diagonal="RD 10",
        height=14_000,
        bay=4000,
        column="HEB 400",
        wind=1e-5,
        roof_load=2.5e-3,
    )
    length = np.hypot(hall.bay, hall.height)
    stiffness = 2 * eurocode.E * section("RD 10").A * hall.bay**2 / length**3
    weight = hall.roof_load * hall.span * hall.bay * (hall.bays + 1)
    with pytest.raises(Collapse, match="side walls sway") as caught:
        HallFrame(hall).solve()
    assert caught.value.share == approx(stiffness * hall.height / weight, rel=0.15)


def test_the_mass_of_a_wall_bracing_is_that_of_its_four_rods():
    rods = 4 * np.hypot(HALL.bay, HALL.height) * section(HALL.wall_diagonal).A * 7850e-9
    assert bracing_mass(HALL, Bracings(wall=(2,))) == approx(rods, rel=0.005)
    with pytest.raises(InputError, match="wall"):
        HallFrame(HALL, Bracings(wall=(6,)))


def test_an_i_girder_is_simply_supported_on_its_columns():
    hall = replace(HALL, i_girder="HEA 700", girder_rise=0, wind=0)
    model = HallFrame(hall)
    result, pieces = model.solve(), model.frames[2].top
    at_midspan = hall.roof_load * hall.bay * hall.span**2 / 8
    assert result.moments(pieces[hall.panels // 2])[0, 0] == approx(at_midspan, rel=0.002)
    assert result.moments(pieces[0])[0, 0] == approx(0, abs=1e-4 * at_midspan)
