from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from bracing_lib import InputError, InstabilityError
from bracing_lib.models import (
    SpatialRoof,
    TrussGirder,
    bottom_chord_shape,
    nodal_loads,
    tilt,
    truss_utilisation,
)
from bracing_lib.published.niewiadomski_zamorowski import BRACING, GIRDER, HALL, P
from bracing_lib.sections import section


def random_roof(seed):
    rng = np.random.default_rng(seed)
    panels, depth = int(rng.choice([4, 6, 8, 10])), rng.uniform(1600, 2400)
    girder = TrussGirder(
        panels * rng.uniform(2400, 3200),
        panels,
        depth,
        depth * rng.uniform(1, 1.5),
        ("pratt", "warren")[seed % 2],
        "HEA 140",
        str(rng.choice(["HEA 120", "HEA 140"])),
        1200,
    )
    vertical, rods = ([], [panels // 2], [1, panels - 1])[seed % 3], seed % 4 > 0
    roof = SpatialRoof(
        girder,
        int(rng.integers(2, 5)),
        rng.uniform(5000, 7500),
        "IPE 180",
        "RD 20" if rods else "CHS 60.3x3",
        rods,
        vertical=vertical,
        to_columns=not vertical or seed % 5 > 1,
    )
    wind = nodal_loads(rng.uniform(1e4, 4e4), panels) * (seed % 2)
    loading = {
        "top": girder.sine_bow(girder.span / 500),
        "bottom": girder.kink(rng.uniform(-12, 0)),
        "wind": wind,
    }
    return roof, rng.uniform(1.2e4, 2.4e4), loading | {"I_web": 0 if rods else 1.5e6}


@pytest.mark.parametrize("seed", range(12))
def test_matches_a_corotational_analysis_in_opensees(seed, peer):
    roof, load, loading = random_roof(seed)
    result = roof.analyse(load, **loading)
    forces, displacements = map(np.array, peer.space_frame(result._model, steps=20, refine=4))
    # Each kind of member is held to its own largest force, so that the chords hide nothing.
    is_rod = np.isin(result.frame.forces, result.diagonals[result.diagonals != 0])
    for group in (is_rod, ~is_rod):
        assert result.frame.forces[group] == approx(forces[group], abs=0.03 * np.abs(forces[group]).max())
    errors = np.abs(result.frame.displacements[:, :3] - displacements).max(axis=0)
    assert (errors <= 0.05 * np.abs(displacements).max(axis=0)).all()


@pytest.mark.parametrize("seed", range(12))
def test_reactions_balance_the_loads_and_rods_never_push(seed):
    roof, load, loading = random_roof(seed)
    result = roof.analyse(load, **loading)
    applied = [0, loading["wind"].sum(), -load * roof.trusses * (roof.girder.panels - 1)]
    assert result.frame.reactions[:, :3].sum(axis=0) == approx(-np.array(applied), abs=0.1)
    assert not roof.tension_only or result.diagonals.min() >= 0


def test_a_parallel_chord_truss_by_sections():
    girder = TrussGirder(12_000, 4, 1500, 1500, "pratt", "HEA 120", "HEA 120", 1000)
    assert girder.top_compression(1000) == approx([3000, 4000, 4000, 3000])
    assert replace(girder, web="warren").top_compression(1000) == approx([3000] * 4)


def test_with_wind_alone_a_level_roof_is_the_flat_bracing():
    roof = replace(HALL, girder=replace(GIRDER, h_ridge=1800), trusses=2, braced=[0], vertical=[4])
    wind = nodal_loads(4e4, 8)
    rods = roof.analyse(0, wind=wind, order=1).diagonals[0].max(axis=1)
    # Two pins take a little of the load as an end moment, which shifts the shear but not its range.
    assert rods[0] + rods[-1] == approx(2 * BRACING.solve(wind).diagonals.max(), rel=0.01)


@pytest.mark.parametrize("to_columns", [True, False])
def test_sway_is_symmetric_linear_in_the_bow_and_against_it(to_columns):
    sway = GIRDER.sway(P, 20, [4], to_columns)
    assert sway == approx(sway[::-1], abs=0.01) and sway[3] == 0 and (sway[:3] < 0).all()
    assert GIRDER.sway(P, 40, [4], to_columns) == approx(2 * sway, rel=0.01)
    assert GIRDER.sway(P, -20, [4], to_columns) == approx(sway)


@pytest.mark.parametrize("web", ["pratt", "warren"])
def test_equivalent_loads_balance_and_stand_for_the_offsets(web):
    girder, rng = replace(GIRDER, web=web), np.random.default_rng(1)
    top, bottom = np.pad(rng.normal(0, 15, 7), 1), np.pad(rng.normal(0, 5, 7), 1)
    loads = girder.equivalent_loads(P, top, bottom)
    assert sum(map(sum, loads)) == approx(0, abs=1e-6)
    crooked = girder.analyse(P, [4], True, top, bottom, order=1)
    perfect = girder.analyse(P, [4], True, loads=loads, order=1)
    assert perfect.sway == approx(crooked.sway, abs=0.03 * np.abs(crooked.sway).max())


def test_the_assumed_shapes():
    assert bottom_chord_shape("sine", 4, [], 10) == approx([-7.071, -10, -7.071], rel=1e-4)
    assert bottom_chord_shape("beam", 6, [2, 4], 1) == approx([-0.25 / 0.26, 0, -1, 0, -0.25 / 0.26])


def test_a_soft_bracing_lets_the_trusses_fall():
    with pytest.raises(InstabilityError, match="too soft"):
        tilt(replace(BRACING, A_diagonal=5), GIRDER, P, 4, 38, np.zeros(7))
    with pytest.raises(InstabilityError, match="of truss"):
        replace(HALL, vertical=[4]).analyse(3 * P, GIRDER.sine_bow(38))


def test_a_hall_of_sixty_trusses_loads_its_bracings_as_fifteen_short_halls_would():
    roof = replace(HALL, trusses=60, braced=range(1, 59, 4), vertical=[4])
    rods = roof.analyse(P, GIRDER.sine_bow(38)).diagonals.max(axis=(1, 2))
    four = replace(roof, trusses=4, braced=[1]).analyse(P, GIRDER.sine_bow(38)).diagonals.max()
    assert rods.mean() == approx(four, rel=0.02)  # the purlins shift load from one to the next


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: replace(HALL, trusses=10**6), "from 2 to 500"),
        (lambda: replace(HALL, braced=[7]), "braced = 7"),
        (lambda: replace(HALL, braced=[]), "at least one bay"),
        (lambda: replace(HALL, cross=3), "1, 2, 4"),
        (lambda: replace(GIRDER, panels=7), "even"),
        (lambda: replace(GIRDER, web="howe"), "'pratt', 'warren'"),
        (lambda: replace(GIRDER, top_chord="HEA 125"), "HEA 120"),
        (lambda: replace(GIRDER, h_eaves=1.8), "u.m"),
        (lambda: GIRDER.sway(P, 48, [0], False), "held_at = 0"),
        (lambda: GIRDER.sway(np.nan, 48, [4], True), "P = nan"),
    ],
)
def test_bad_input_is_named(make, message):
    with pytest.raises(InputError, match=message):
        make()


@pytest.mark.parametrize("load", [5e3, 1e4, 2e4, 3e4])
def test_a_perfect_roof_shifts_until_its_rods_catch_it(load):
    girder = TrussGirder(18e3, 6, 1200, 2100, "pratt", "SHS 100x100x4", "SHS 100x100x4", 1000)
    for roof in (
        SpatialRoof(girder, 4, 6000, "IPE 160", "RD 20", vertical=[3]),
        replace(HALL, vertical=[2, 4, 6], to_columns=False),
    ):
        result = roof.analyse(load)
        assert result.diagonals.max() < 0.05 * load and result.frame.critical_factor > 1


def test_a_short_chord_on_one_support_needs_second_order():
    with pytest.raises(InstabilityError, match="second-order"):
        replace(HALL, vertical=[4], to_columns=False).analyse(P, GIRDER.sine_bow(38), order=1)


@pytest.mark.parametrize("chord", ["HEA 120", "SHS 120x120x5"])
def test_local_bows_give_a_top_chord_the_stress_of_a_bowed_strut(chord):
    """A level Warren truss of four panels has one force all along, so Perry's formula holds."""
    girder = TrussGirder(12_000, 4, 1500, 1500, "warren", chord, "HEA 120", 5000)
    roof = SpatialRoof(girder, 2, 6000, "IPE 300", "CHS 88.9x4", False, vertical=[2])
    s, web = section(chord), section("SHS 100x100x4")
    result = roof.analyse(50_000, I_web=100 * web.I_min)
    N, N_cr = -result.top.mean(), np.pi**2 * 210_000 * s.I_z / 3000**2
    perry = N / s.A + N * 15 / (1 - N / N_cr) / s.W_el_z
    # The continuous chord also bends as the truss deflects, with or without bows.
    straight = truss_utilisation(roof, roof.analyse(50_000), web, 235, bowed=True)["top"]
    secondary = straight.max() - N / s.A / 235
    used = truss_utilisation(roof, result, web, 235, bowed=True)["top"]
    assert used.max() == approx(perry / 235 + secondary, rel=0.05)
