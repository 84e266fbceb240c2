import pytest
from pytest import approx

from bracing_lib import InputError
from bracing_lib import units as u
from bracing_lib.eurocode import E
from bracing_lib.models import Stay, WallBracing, check_layout, wind_path


def test_a_bay_with_rods_by_statics_and_virtual_work():
    wall = WallBracing(8000, 6000, 5000, 1500, 500)
    forces = wall.solve(30e3)
    assert [*forces.diagonals, *forces.columns, forces.strut] == approx(
        [50e3, 0, 0, -40e3, -30e3], abs=1e-3
    )
    assert forces.uplift == approx(40e3)
    assert forces.sway == approx(
        (50e3**2 * 1e4 / 500 + 40e3**2 * 8e3 / 5000 + 30e3**2 * 6e3 / 1500) / E / 30e3
    )
    assert wall.solve(-30e3).diagonals == approx([0, 50e3], abs=1e-3)


def test_rigid_diagonals_share_equally_under_a_rigid_strut():
    assert WallBracing(8000, 6000, 5000, 1e9, 500, False).solve(30e3).diagonals == approx(
        [25e3, -25e3], 1e-4
    )


def test_stay_geometry_and_force():
    stay = Stay(600, 45 * u.deg, 6000)
    assert (stay.L_1, stay.L_2, stay.force(1)) == approx((600, 4800, 2**0.5))
    assert stay.purlin_is_simple and not Stay(601, 45 * u.deg, 6000).purlin_is_simple
    assert Stay(600, 60 * u.deg, 6000).force(1) == approx(2)


@pytest.mark.parametrize(
    ("depth", "angle", "limit"),
    [(600, 44 * u.deg, "45° to 60°"), (600, 45, "u.deg"), (3100, 45 * u.deg, "3000 mm")],
)
def test_a_stay_outside_the_rules_is_refused(depth, angle, limit):
    with pytest.raises(InputError, match=limit):
        Stay(depth, angle, 6000)


@pytest.mark.parametrize(
    ("change", "broken"),
    [
        ({}, []),
        ({"braced": [1, 8, 16]}, ["both end bays"]),
        ({"braced": [0, 7, 16], "wall": 7, "bay": 6000}, ["every 8th"]),
        ({"bay": 8000}, ["60 m"]),
        ({"wall": 7}, ["under a roof bracing"]),
        ({"wall": 0}, ["middle"]),
        ({"vertical": [10_000, 20_000]}, ["ridge"]),
        ({"span": 31_000}, ["15 m"]),
    ],
)
def test_each_layout_rule_fails_alone(change, broken):
    layout = {
        "span": 30_000,
        "bay": 7500,
        "bays": 17,
        "braced": [0, 8, 16],
        "wall": 8,
        "vertical": [15_000],
    }
    failed = [rule.text for rule in check_layout(**layout | change) if not rule.met]
    assert len(failed) == len(broken) and all(words in text for words, text in zip(broken, failed))


def test_the_wind_path_breaks_at_the_missing_link():
    def missing(*present):
        return [link.text for link in wind_path(present) if not link.met]

    assert missing("upper transverse", "wall") == missing("lower transverse", "wall") == []
    assert missing("upper longitudinal", "vertical", "wall") == ["roof bracing"]
    assert missing("upper transverse") == ["wall bracing"]


def test_shortening_columns_squeeze_rigid_diagonals_and_not_rods():
    strain_in_diagonal = 1e5 / 5000 * 0.8**2  # times E, for thin diagonals under a rigid strut
    assert WallBracing(8000, 6000, 5000, 1e8, 1, False).squeeze(1e5) == approx(
        [-strain_in_diagonal] * 2, 1e-3
    )
    assert not WallBracing(8000, 6000, 5000, 1500, 500).squeeze(1e5).any()
