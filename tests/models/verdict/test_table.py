"""A row passes only if every entry of its line in the table was checked, and the table lacks nothing."""

from dataclasses import replace

import pytest

from bracing_lib import units as u
from bracing_lib.models import Bracings, HallFrame, Site, check_hall, example_hall, smallest_joint
from bracing_lib.models._members.limit_states import LimitState
from bracing_lib.models._verdict import table
from bracing_lib.models._verdict.cases import LoadCase, load_cases
from bracing_lib.models._verdict.rules import RULES
from bracing_lib.models._verdict.table import TABLE, WITH_NO_ROW, Action
from bracing_lib.models._verdict.verdict import check_with
from bracing_lib.sections import section

HALL = replace(
    example_hall(), span=12 * u.m, panels=4, vertical_nodes=(2,), bays=3, braced_bays=(1, 3), wall_bay=(1, 3)
)
ON_SITE = replace(HALL, site=Site(terrain="III", wind_speed=24, snow=0.9 * u.kPa))
EVERY_BRACING = Bracings((1, 3), (1, 3), (1,), (1, 3), True, True)
VARIED = [
    HALL,
    ON_SITE,
    replace(HALL, i_girder="IPE 400", stay_nodes=(2,)),
    replace(
        HALL, top_chord="1/2 HEA 200", bottom_chord="2L 90x90x9", web_members="2L 60x60x6", purlin="UPE 200"
    ),
    replace(
        HALL, top_chord="SHS 120x120x5", roof_diagonal="CHS 88.9x4", wall_diagonal="HEA 140", steel="S460"
    ),
    replace(
        HALL, roof_diagonal="L 70x70x7", wall_diagonal="FL 80x8", eaves_strut="SHS 200x200x5", steel="S460"
    ),
]


def entries_of(row):
    subjects = [rule.subject or rule.kind for rule in RULES if rule.kind == row.kind] or [row.kind]
    return [TABLE[subject] for subject in subjects]


def every_row():
    return [row for hall in VARIED for row in check_hall(hall)] + check_with(HALL, EVERY_BRACING)


def test_every_member_of_the_whole_frame_is_in_the_table():
    frames = [HallFrame(HALL, EVERY_BRACING), HallFrame(VARIED[2])]
    built = {member.kind for frame in frames for member in frame.members}
    with_rows = {kind for name, entry in TABLE.items() for kind in (name, *entry.also)}
    assert built <= with_rows | WITH_NO_ROW.keys() and not with_rows & WITH_NO_ROW.keys()


def test_every_line_of_the_table_gets_a_row():
    used = {id(entry) for row in every_row() for entry in entries_of(row)}
    assert [name for name, entry in TABLE.items() if id(entry) not in used] == []


def test_every_limit_state_and_action_is_in_the_table():
    assert {each for entry in TABLE.values() for each in entry.limit_states} == set(LimitState)
    assert {each for entry in TABLE.values() for each in entry.actions} == set(Action)


def test_whatever_a_check_looks_at_is_in_its_members_line():
    for row in every_row():
        listed = {each for entry in entries_of(row) for each in (*entry.limit_states, *entry.actions)}
        assert row.check.checked | row.check.unchecked.keys() <= listed, row.member


def test_every_load_case_that_reaches_a_member_is_in_its_line():
    assert LoadCase._fields == ("uplift", "wind", "c_pi", "bow", "combination"), "give a new field its action"
    assert {case.combination for case in load_cases(ON_SITE)} == {"snow leading", "wind leading", "uplift"}
    for rule in RULES:
        needed = {Action.UPLIFT if uplift else Action.ROOF_LOAD for uplift in rule.uplift}
        if rule.kind == "gable post":  # it carries none of the roof
            needed = set()
        if rule.subject != "side wall's stability":  # which depends on the vertical load alone
            needed.add(Action.WIND_ALONG)
        assert needed <= set(rule.entry.actions), rule.kind


def test_a_tick_means_that_every_entry_was_checked_and_any_other_row_names_the_rest():
    for row in every_row():
        accounted = row.check.checked | row.check.unchecked.keys()
        assert any(accounted >= {*entry.limit_states, *entry.actions} for entry in entries_of(row)), (
            row.member
        )
        assert all(words in row.check.not_checked for words in row.check.unchecked.values())
        assert row.verdict != "passes" or not row.check.unchecked


@pytest.mark.parametrize("added", [LimitState.TORSION, Action.UNEVEN_SNOW])
def test_a_new_entry_takes_the_tick_away_until_something_checks_it(added, monkeypatch):
    def rod():
        return next(row for row in check_hall(HALL) if row.kind == "roof diagonal")

    assert rod().verdict == "passes"
    entry = TABLE["roof diagonal"]
    column = "actions" if isinstance(added, Action) else "limit_states"
    monkeypatch.setitem(
        table.TABLE, "roof diagonal", entry._replace(**{column: (*getattr(entry, column), added)})
    )
    assert (rod().verdict, rod().check.not_checked) == ("open", added.value)


def test_typed_wind_and_a_site_leave_the_same_things():
    snow = ON_SITE.site_loads.combinations["snow leading"].roof_load
    typed = replace(ON_SITE, site=None, roof_load=snow, wind=float(ON_SITE.wind))
    assert [(row.member, row.check.not_checked) for row in check_hall(typed)] == [
        (row.member, row.check.not_checked) for row in check_hall(ON_SITE)
    ]


def test_wind_across_a_narrow_hall_pulls_its_gable_harder_than_wind_along_it_pushes():
    """Zone A reaches e/5 = 3.2 m from the corner with 1.2 + 0.2, and zone B has 0.8 + 0.2 on the rest."""
    hall = replace(HALL, depth_at_ridge=1800, roof_diagonal="RD 12", wind=0.95 * u.kPa)
    across = 1.0 + 0.4 * (1 - (1 - 3.2 / 12) ** 2)
    more = across / (hall.hall_wind.c_windward + 0.3) - 1
    rod = next(row for row in check_hall(hall) if row.kind == "roof diagonal")
    assert 1 / (1 + more) < rod.check.utilisation < 1
    assert rod.verdict == "open" and f"pull a gable {100 * more:.0f} % harder" in rod.check.not_checked


@pytest.mark.parametrize(("bar", "verdict"), [("SHS 60x60x2 CF", "open"), ("SHS 60x60x3 CF", "passes")])
def test_a_wall_too_thin_for_the_rules_of_welding_gets_no_tick(bar, verdict):
    found = smallest_joint(section(bar), 20 * u.kN).check(20 * u.kN)
    assert ("4.1(1)" in found.left) == (verdict == "open") and found.passes


def test_a_k_beside_a_gable_frame_must_also_carry_the_difference_in_their_sag():
    hall = replace(
        example_hall(), bay=5000, bays=5, braced_bays=(1, 5), wall_bay=(1, 5), vertical_bars="L 60x60x6"
    )
    beside, inner = (
        next(row for row in check_hall(replace(hall, vertical_bays=bays)) if row.kind == "vertical bracing")
        for bays in ((1, 5), (3,))
    )
    assert (
        beside.verdict == "open"
        and "sag of the gable frames, under which it fails" in beside.check.not_checked
    )
    assert Action.LIGHTER_GABLES in inner.check.checked


@pytest.mark.parametrize(
    ("change", "kind", "words"),
    [
        (dict(purlin="IPE 160", sag_rods=0, depth_at_ridge=2300, side_laps=False), "purlin", "deflection"),
        (dict(depth_at_ridge=1800), "purlin", "ponding"),
        (dict(sheet_depth=18, sheet_inertia=37), "purlin", "cannot span"),
        (dict(panels=8, vertical_nodes=(4,), top_chord="IPE 270"), "top chord", "under six times"),
        (
            dict(panels=8, vertical_nodes=(4,), depth_at_ridge=3200),
            "web joint",
            "meets a post at less than 30°",
        ),
    ],
)
def test_a_limit_state_is_claimed_only_within_its_conditions(change, kind, words):
    plain, changed = (
        next(row for row in check_hall(each) if row.kind == kind) for each in (HALL, replace(HALL, **change))
    )
    assert words in changed.check.not_checked and words not in plain.check.not_checked
