"""Finding sections ends with a pass, or keeps a section for a true reason."""

from dataclasses import replace

import pytest

from benchmarks import found_sections
from bracing_lib import InputError
from bracing_lib import units as u
from bracing_lib.models import Site, check_hall, example_hall, find_sections, roof_weight
from bracing_lib.sections import section

SMALL = replace(
    example_hall(),
    span=18 * u.m,
    panels=6,
    vertical_nodes=(3,),
    bays=3,
    braced_bays=(1, 3),
    wall_bay=2,
    site=Site(terrain="III", wind_speed=24, snow=0.9 * u.kPa),
)


def failing(hall):
    return {row.kind: row for row in check_hall(hall) if row.verdict == "fails"}


def test_a_hall_with_steel_to_spare_gets_lighter_and_loses_no_tick():
    found = find_sections(SMALL)
    assert not failing(found) and roof_weight(found) < roof_weight(SMALL) and found.column == SMALL.column
    assert section(found.post_section).A < section(SMALL.post_section).A / 2
    ticks = [
        {row.kind for row in check_hall(each) if row.verdict == "passes" and not row.joint}
        for each in (SMALL, found)
    ]
    assert ticks[0] <= ticks[1]


def test_a_hall_that_gives_way_is_mended():
    weak = replace(
        SMALL,
        top_chord="HEA 100",
        bottom_chord="HEA 100",
        roof_diagonal="RD 8",
        site=replace(SMALL.site, snow=4e-3),
    )
    assert any(row.no_forces for row in check_hall(weak)) and not failing(find_sections(weak))


def test_a_chord_that_swings_like_a_see_saw_is_kept_and_its_row_says_why():
    found = find_sections(replace(SMALL, chord_to_columns=False, site=replace(SMALL.site, wind_speed=28)))
    assert found.bottom_chord == SMALL.bottom_chord
    assert "Run it on to the columns" in failing(found)["bottom chord"].basis


def test_angles_that_two_bolts_cannot_hold_are_kept_until_they_are_welded():
    hall = replace(SMALL, web_members="L 80x80x8", site=replace(SMALL.site, snow=3e-3))
    found = find_sections(hall)
    assert found.web_members == hall.web_members and "weld the web" in failing(found)["web joint"].basis
    assert not failing(find_sections(replace(hall, web_ends="welded")))


def test_a_column_of_class_4_is_taken_if_no_other_passes():
    hall = replace(
        SMALL, steel="S355", column="IPE 300", height=11 * u.m, site=replace(SMALL.site, snow=4e-3)
    )
    assert "column" in failing(hall)
    found = find_sections(hall)
    assert (
        not failing(found)
        and "class 4" in next(row for row in check_hall(found) if row.kind == "column").check.not_checked
    )


@pytest.mark.parametrize("seed", [1, 2, *(pytest.param(n, marks=pytest.mark.slow) for n in (3, 5, 51, 53))])
def test_seeded_halls_end_with_a_pass_or_a_true_reason(seed):
    hall = found_sections.varied_hall(seed)
    assert found_sections.outcome(hall, find_sections(hall)) in found_sections.SOUND


def test_it_needs_a_hall():
    with pytest.raises(InputError, match="hall"):
        find_sections("hall.toml")


def test_a_k_beside_a_gable_frame_gets_the_size_that_earns_its_tick():
    def verdict(hall):
        return next(row.verdict for row in check_hall(hall) if row.kind == "vertical bracing")

    hall = replace(
        example_hall(), bay=5000, bays=5, braced_bays=(1, 5), wall_bay=(1, 5), vertical_bars="L 60x60x6"
    )
    assert (verdict(hall), verdict(find_sections(hall))) == ("open", "passes")
