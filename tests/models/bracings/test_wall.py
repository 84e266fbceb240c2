from pytest import approx

from bracing_lib.eurocode import E
from bracing_lib.models import WallBracing


def test_a_bay_with_rods_by_statics_and_virtual_work():
    wall = WallBracing(8000, 6000, 5000, 1500, 500)
    forces = wall.solve(30e3)
    assert [*forces.diagonals, *forces.columns, forces.strut] == approx([50e3, 0, 0, -40e3, -30e3], abs=1e-3)
    assert forces.uplift == approx(40e3)
    assert forces.sway == approx(
        (50e3**2 * 1e4 / 500 + 40e3**2 * 8e3 / 5000 + 30e3**2 * 6e3 / 1500) / E / 30e3
    )
    assert wall.solve(-30e3).diagonals == approx([0, 50e3], abs=1e-3)


def test_rigid_diagonals_share_equally_under_a_rigid_strut():
    assert WallBracing(8000, 6000, 5000, 1e9, 500, False).solve(30e3).diagonals == approx([25e3, -25e3], 1e-4)


def test_shortening_columns_squeeze_rigid_diagonals_and_not_rods():
    strain_in_diagonal = 1e5 / 5000 * 0.8**2  # times E, for thin diagonals under a rigid strut
    assert WallBracing(8000, 6000, 5000, 1e8, 1, False).squeeze(1e5) == approx(
        [-strain_in_diagonal] * 2, 1e-3
    )
    assert not WallBracing(8000, 6000, 5000, 1500, 500).squeeze(1e5).any()
