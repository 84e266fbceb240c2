"""Failing to converge is not buckling."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from bracing_lib import ConvergenceError, views
from bracing_lib import units as u
from bracing_lib.analysis import Collapse, _equilibrium
from bracing_lib.models import Hall, Site, check_hall, example_hall
from bracing_lib.models._verdict import solving
from bracing_lib.models._verdict.cases import load_cases

# The middle bracing has two panels whose rods are all slack, and its chords are unstable within that play.
WITH_PLAY = replace(
    example_hall(),
    span=25 * u.m,
    bays=10,
    panels=10,
    depth_at_eaves=1900,
    depth_at_ridge=2500,
    bottom_chord="HEA 220",
    web_members="SHS 90x90x3.6",
    purlin="IPE 180",
    roof_diagonal="RD 27",
    wall_diagonal="RD 33",
    braced_bays=(1, 5, 10),
    wall_bay=5,
    vertical_nodes=(5,),
    site=Site(terrain="II", annex="PL", wind_zone="2", snow_zone="2", altitude=40 * u.m),
)


@pytest.mark.parametrize("span", [24_750, 25_000, 25_250, 25_500])
def test_a_roof_crosses_the_play_of_its_slack_rods_in_a_few_steps(span, monkeypatch):
    monkeypatch.setattr(_equilibrium, "_MOST_STEPS", 15)
    hall = replace(WITH_PLAY, span=span)
    assert load_cases(hall)[0].frame(hall, posts=False).solve().critical_factor > 1


def test_opensees_finds_the_same_forces_beyond_the_play(peer):
    frame = load_cases(WITH_PLAY)[0].frame(WITH_PLAY, posts=False)
    ours = frame.solve().forces
    ((theirs, _),) = peer.load_path(frame.model, [1.0])
    assert ours == approx(theirs, abs=0.03 * np.abs(ours).max())


@pytest.fixture
def stalling(monkeypatch):
    monkeypatch.setattr(_equilibrium, "_MOST_STEPS", 1)
    solving.forget()
    yield replace(Hall(), bays=2, braced_bays=(1, 2), uplift=None, bottom_chord="HEA 180")
    solving.forget()


def test_a_frame_that_stalls_is_not_said_to_give_way(stalling):
    with pytest.raises(ConvergenceError, match="could not be solved") as caught:
        load_cases(stalling)[0].frame(stalling).solve()
    assert not isinstance(caught.value, Collapse)


def test_an_unsolved_hall_gets_no_tick_and_blames_no_member(stalling):
    rows = check_hall(stalling)
    (unsolved,) = [row for row in rows if row.no_forces]
    assert (unsolved.member, unsolved.check.name) == ("spatial analysis", "could not be solved")
    assert {row.verdict for row in rows} == {"open"}
    page = views.member_checks(stalling).markup
    assert "no verdict on this hall" in page
    assert not any(words in page for words in ("gives way", "is unstable", "No check fails"))


@pytest.mark.parametrize("seed", [1, 52, *(pytest.param(n, marks=pytest.mark.slow) for n in (34, 181, 283))])
def test_seeded_halls_stand_or_opensees_confirms_that_they_do_not(seed, peer):
    from benchmarks import whole_halls

    assert whole_halls.outcome(whole_halls.studio_hall(seed)) in whole_halls.CONFIRMED
