"""A pass means a pass."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from bracing_lib import eurocode, models
from bracing_lib import units as u
from bracing_lib.analysis import PlaneTruss
from bracing_lib.models import Hall, by_method
from bracing_lib.models._verdict.bracing_checks import vertical_bracing
from bracing_lib.models._verdict.cases import LoadCase
from bracing_lib.models._verdict.forces import Forces
from bracing_lib.sections import section


def test_the_example_passes_and_a_weak_member_is_the_one_that_fails():
    def failing(**change):
        hall = Hall(web_members="SHS 80x80x5", **change)
        return {c.member for c in models.check_hall(hall) if not c.check.passes}

    assert failing() == set()
    assert failing(roof_diagonal="RD 12") == {"roof diagonal RD 12"}
    assert failing(wall_diagonal="RD 20") == {"wall diagonal RD 20"}
    assert failing(uplift=0.3 * u.kPa) == {"bottom chord HEA 120"}
    assert failing(chord_to_columns=False, bottom_chord="HEA 160") == {"bottom chord HEA 160"}  # swings
    assert "spatial analysis" in failing(
        chord_to_columns=False, vertical_nodes=(), uplift=0, roof_diagonal="RD 28"
    )


def check_of(hall, words):
    return next(c.check for c in models.check_roof(hall) if words in f"{c.member}: {c.check.name}")


def test_wind_adds_to_the_bottom_chords_compression_under_uplift():
    hall = Hall(web="pratt")
    calm, windy = (check_of(each, "buckling under uplift").E_d for each in (replace(hall, wind=0), hall))
    # The bracing's chord force at node 3 turns at the ridge; the truss there is 2.25 m deep.
    chord_force = hall.wind_on_bracing * 24 / 8 / 6
    assert windy - calm == approx(chord_force * (0.6 / 12) * 9 / 2.25, rel=0.15)
    assert not check_of(Hall(uplift=0.15 * u.kPa), "under uplift").passes


def test_the_top_chord_must_pass_by_the_codes_sum_too():
    hall = Hall(top_chord="HEA 120", wind=0.9 * u.kPa)
    top = check_of(hall, "top chord")
    assert top.E_d > 24_480 * 10 + hall.wind_on_bracing * 24 / 8 / 6 and not top.passes


def test_purlins_carry_the_gables_wind_through_an_unbraced_end_bay():
    hall = Hall(roof_diagonal="SHS 100x100x4", braced_bays=(2, 6))
    inner, at_ends = (models.check_hall(replace(hall, braced_bays=bays))[0] for bays in ((2, 6), (1, 7)))
    assert inner.by_model["flat model"].E_d > hall.wind_on_bracing / 8 > at_ends.by_model["flat model"].E_d
    assert inner.by_model["whole frame"].E_d > hall.wind_on_bracing / 8


@pytest.mark.parametrize("kind", ["RD", "CHS"])
def test_the_proposed_diagonal_passes_and_the_one_before_it_fails(kind):
    hall = Hall(vertical_nodes=())
    *_, lighter, best = models.lightest_diagonal(hall, kind)
    for candidate in (lighter, best):
        checks = models.check_roof(replace(hall, roof_diagonal=candidate.section.name))
        assert next(c for c in checks if "roof diagonal" in c.member).check.passes == (candidate is best)


def test_a_rod_fails_at_its_thread_and_is_not_proposed():
    hall = Hall(steel="S355", roof_diagonal="RD 14")
    rod = check_of(hall, "roof diagonal")
    assert rod.R_d == approx(0.9 * 490 * 115 / 1.25, rel=0.005)
    assert rod.R_d < rod.E_d < 355 * section("RD 14").A, "its gross section would do"
    assert models.lightest_diagonal(hall)[-1].section.name == "RD 16"


def test_only_the_sheets_core_counts_and_only_with_side_laps():
    hall = Hall(sheet_thickness=0.75, sheet_depth=50, rib_pitch=250, fastened_flange=54, sheet_inertia=400)
    held = hall.sheeted_purlin.restraint()
    assert (held.S, held.S_req) == approx((10_013e3, 10_323e3), rel=1e-3) and not held.holds_bending
    assert Hall(side_laps=False).sheeted_purlin.restraint().S == 0


@pytest.mark.parametrize("change", [{"sheet_thickness": 0.5}, {"roofing": "sandwich panel"}])
def test_a_thin_sheet_or_a_panel_is_no_restraint(change):
    purlin = Hall(**change).sheeted_purlin
    M_cr = eurocode.critical_moment(
        purlin.purlin.I_z, purlin.purlin.I_t, purlin.purlin.I_w, 6000, 1.127, 0.454, 90
    )
    assert purlin.restraint().verdict == "not protected"
    assert purlin.resistance() == approx(models.beam_resistance(purlin.purlin, 235, M_cr))


def test_a_purlin_by_6_61_and_with_sag_rods():
    hall = Hall(purlin="HEA 100", roof_load=1e-3)
    bare, with_rods = (check_of(replace(hall, sag_rods=n), "purlin") for n in (0, 2))
    upright = hall.sheeted_purlin.check(bare.E_d, 3 * 6000**2 / 8, 0.0)
    assert hall.sheeted_purlin.check(40.9 * u.kN, 3 * 6000**2 / 8, 0.0).utilisation == approx(1.05, abs=0.005)
    assert bare.utilisation - upright.utilisation == approx(
        9 * (with_rods.utilisation - upright.utilisation), abs=0.01
    )


def test_a_tube_carries_its_own_weight():
    tube = check_of(Hall(roof_diagonal="SHS 80x80x3.2"), "roof diagonal")
    assert tube.E_d < tube.R_d and not tube.passes
    assert tube.bending == approx(0.14, abs=0.005)


def test_a_reversed_bow_compresses_the_purlins_of_the_next_bay():
    hall = Hall(
        bays=16,
        chord_to_columns=False,
        top_chord="HEA 180",
        bottom_chord="HEA 140",
        purlin="IPE 160",
        web_members="SHS 100x100x4",
        roof_diagonal="CHS 139.7x4",
        vertical_bars="SHS 80x80x4",
        roof_load=2.08e-3,
        uplift=0,
        wind=5e-4,
        braced_bays=(1, 16),
    )
    assert by_method(hall, "spatial").purlin < 4.3e3
    in_the_unit = models.check_hall(hall)[0].by_model["braced unit"]
    assert 10.55e3 < in_the_unit.E_d < 11e3  # 10.6 kN with the wind from the first end


def verdicts(hall):
    return {each.member: each.verdict for each in models.check_hall(hall)}


def test_the_lessons_hall_could_be_built():
    hall = models.example_hall()
    rows = models.check_hall(hall)
    assert all(row.verdict == "passes" or "wind across the hall" in row.check.not_checked for row in rows)
    assert {row.verdict for row in rows if "diagonal RD" in row.member} == {
        "passes"
    } and "fails" not in verdicts(hall).values()
    assert models.hall_warnings(hall) == [] and len(models.hall_warnings(Hall())) == 2
    assert models.design_uplift(replace(hall, roofing_weight=1e-3)) == 0


def test_class_4_gets_no_tick_and_a_thick_rod_is_weaker():
    hall = Hall(steel="S460", eaves_strut="SHS 200x200x5", wall_diagonal="RD 45")
    diagonal, strut, *_ = models.check_wall(hall)
    assert strut.verdict == "open" and "class 4" in strut.check.not_checked
    assert diagonal.check.R_d == approx(0.9 * 530 * 1306 / 1.25, rel=1e-3)


def test_two_wall_bracings_share_as_a_truss_says():
    hall = Hall(wall_bay=(2, 6))
    wall = hall.wall_bracing
    nodes = [(i * 6000, z) for i in range(8) for z in (0, 8000)]
    members = (
        [(2 * i, 2 * i + 1) for i in range(8)]
        + [(2 * i + 1, 2 * i + 3) for i in range(7)]
        + [(2, 5), (10, 13)]
    )
    areas = [wall.A_column] * 8 + [wall.A_strut] * 7 + [wall.A_diagonal] * 2
    loads = [(1000 * (i == 1), 0) for i in range(16)]
    truss = PlaneTruss(nodes, members, [210e3 * A for A in areas], [(z == 0, z == 0) for _, z in nodes])
    assert models.wall_share(hall) == approx(truss.solve(loads).forces[-2] * 0.6 / 1000, rel=0.02)


def test_an_i_girder_by_hand():
    hall = Hall(i_girder="HEA 700", wind=0, uplift=3e-4)
    N_f = 1.36 * 6 * 24**2 / 8 / 0.69 * 1000
    assert list(models.compare_methods(hall)) == ["code", "parabolic"]
    assert by_method(hall, "code").diagonal == approx(
        hall.roof_bracing.stabilise(N_f, 4, [0] * 9).forces.diagonals.max()
    )
    free, stayed = (check_of(replace(hall, stay_nodes=n), "700: bending, uplift") for n in ((), (4,)))
    assert free.E_d == approx(0.3 * 6 * 24**2 / 8 * 1e6) and stayed.R_d > 1.5 * free.R_d


@pytest.mark.parametrize(
    ("words", "load"), [("700: bending, gravity", 1.36e-3), ("700: bending, uplift", 3e-4)]
)
def test_the_bracings_chord_force_adds_to_an_i_girders_moment(words, load):
    """It is the wind's moment over the bay, and acts on the top flange, h + rise above the supports' bottom one."""
    hall = Hall(i_girder="HEA 700", uplift=3e-4, wind=0.9e-3, bays=3, braced_bays=(1, 3))
    simple_span = load * 6000 * 24_000**2 / 8
    wind = models.nodal_loads(hall.wind_on_bracing, 8)
    q_d = hall.roof_bracing.stabilise(simple_span / 690, hall.m, wind).q_d if "gravity" in words else 0
    chord_force = (hall.wind_on_bracing + q_d * 24_000) * 24 / 8 / 6
    assert check_of(hall, words).E_d - simple_span == approx(chord_force * (690 + 600), rel=0.03)


def test_a_k_holds_all_of_its_bottom_chords_under_uplift():
    """By 5.3.3(4) each of the m chords pushes on it with α_m·N/100."""
    hall = Hall(bays=7, vertical_bays=(4,))
    chords = np.full((8, 8), -200e3)
    nothing_else = {"vertical bracing": np.zeros(4), "tie": np.zeros(6), "bottom chord": chords}
    found = vertical_bracing(hall, Forces("whole frame", LoadCase(uplift=True), nothing_else))
    assert found.E_d == approx(8 * (0.5 * (1 + 1 / 8)) ** 0.5 * 200e3 / 100)


@pytest.mark.parametrize(
    "change",
    [
        {"roof_diagonal": "L 80x80x8", "wall_diagonal": "L 100x100x10"},
        {"web_members": "2L 70x70x7", "top_chord": "2L 120x120x12", "bottom_chord": "2L 90x90x9"},
        {"top_chord": "1/2 HEA 300", "bottom_chord": "1/2 IPE 300"},
        {"purlin": "UPE 200", "sag_rods": 2, "eaves_strut": "UPN 200"},
        {"purlin": "UPN 180", "roofing": "sandwich panel", "steel": "S420"},
        {"column": "SHS 400x400x10", "roof_diagonal": "SHS 100x100x4 CF", "steel": "S460"},
        {"purlin": "IPE 80", "fastened_flange": 140, "rib_pitch": 300, "uplift": None},
    ],
)
def test_ordinary_variations_are_checked(change):
    hall = Hall(**change)
    rows = models.check_hall(hall)
    assert len(rows) >= 13 and all(each.check.utilisation >= 0 and each.basis for each in rows)


@pytest.mark.parametrize(
    ("change", "member", "verdict"),
    [
        # The net load points down, but the wind's chord forces turn at the steep ridge.
        (dict(depth_at_eaves=600, depth_at_ridge=3600, bottom_chord="2L 70x70x7", roof_diagonal="RD 24", roofing_weight=4.6e-4), "bottom chord", "fails"),
        (dict(braced_bays=(4,), wall_bay=4, roof_diagonal="RD 24", eaves_strut="SHS 80x80x4"), "eaves strut", "fails"),
        (dict(panels=2, span=8000, vertical_nodes=(), chord_to_columns=False), "bottom chord", "fails"),
        (dict(roofing_weight=2e-3), "top chord", "open"),
        (dict(purlin="UPE 200", roofing_weight=6e-4, sheet_depth=35), "purlin", "open"),
        (dict(purlin="IPE 140", steel="S355", wind=4e-4, roofing_weight=6e-4), "purlin", "open"),
        (dict(bottom_chord="SHS 150x150x5"), "web joint", "open"),
        (dict(uplift=0), "bottom chord", "open"),
    ],
)  # fmt: skip
def test_no_tick_is_given_where_something_else_governs(change, member, verdict):
    found = verdicts(replace(models.example_hall(), **change))
    assert [v for name, v in found.items() if name.startswith(member)] == [verdict]


def test_the_search_stops_if_the_diagonal_is_not_what_gives_way():
    hall = Hall(roof_diagonal="RD 30", top_chord="HEA 100", roof_load=2.5e-3)
    tried = models.lightest_diagonal(hall)
    assert [each.in_space for each in tried if each.in_space] == [float("inf")] * 2
