"""The game gives the verdict of the report."""

import random

import pytest
from pytest import approx

from bracing_lib import views
from bracing_lib._inputs.files import shipped
from bracing_lib.models import check_hall, hall_warnings, load_hall, save_hall, try_bracings
from bracing_lib.models._hall.layout import broken_rules
from bracing_lib.models._verdict.trial import braced_with
from bracing_lib.views import explorers
from bracing_lib.views._game import levels
from bracing_lib.views._report.tables import mark

each_level = pytest.mark.parametrize("level", levels.LEVELS)


def play(level, **choices):
    return explorers.brace_this_hall().view(level=level, loaded=True, **choices)


@each_level
def test_the_record_passes_the_report_with_the_same_figures(level, tmp_path):
    view = play(level, **levels.lightest(level))
    assert "Score: 100 %" in view.sentence and view.scene.data["frames"][-1]["text"] == "Under snow and wind"
    save_hall(view.facts["hall"], tmp_path / "won.toml")
    saved = load_hall(tmp_path / "won.toml")
    rows = check_hall(saved)
    assert not any(row.verdict == "fails" or row.no_forces for row in rows) and hall_warnings(saved) == []
    report = views.write_report(saved, tmp_path / "won.html").read_text(encoding="utf-8")
    assert "No check fails" in report and "meets the rules of practice" in report
    for row in rows:
        if row.kind in ("roof diagonal", "wall diagonal", "vertical bracing"):
            figure = f"{row.check.utilisation:.2f}"
            assert f">{figure}" in view.drawing.svg() and mark(row) in report


@each_level
def test_no_thinner_bar_than_the_records_stands(level):
    best = levels.lightest(level)
    for name, sizes in levels.SIZES.items():
        if name in best and (place := sizes.index(best[name])):
            view = play(level, **best | {name: sizes[place - 1]})
            assert not view.good and view.facts["score"] == 0 and view.scene.plays


@pytest.mark.parametrize("seed", range(6))
def test_the_game_the_checker_and_a_trial_agree_on_any_design(seed):
    rng = random.Random(seed)
    level = rng.choice(list(levels.LEVELS)[:3])
    choices = {
        name: tuple(sorted(rng.sample(range(1, 6), rng.randint(1, 2))))
        for name in ("roof", "wall", "vertical")
    }
    choices |= {name: rng.choice(sizes[2:]) for name, sizes in levels.SIZES.items()}
    view = play(level, **choices)
    rows = check_hall(view.facts["hall"])
    most = max(row.check.utilisation for row in rows if not row.joint or row.verdict == "fails")
    trials = try_bracings(*levels.design(level, **choices))
    assert view.facts["stands"] == (most <= 1) == (trials[-1].utilisation <= 1)
    if most <= 1:
        assert max(trial.utilisation for trial in trials) == approx(most)


def test_a_short_bar_does_not_hide_a_long_one():
    view = play(
        "2 A light roof",
        roof=(3,),
        wall=(3,),
        vertical=(3,),
        roof_rod="RD 20",
        wall_rod="RD 22",
        tube="CHS 42.4x3.2",
    )
    assert not view.good and "vertical bracing fails" in view.sentence


def test_breaking_a_rule_of_practice_never_pays():
    view = play("1 A heavy roof", roof=(3,), wall=(3,), vertical=(3,), roof_rod="RD 18", wall_rod="RD 16")
    assert view.facts["stands"] and view.facts["score"] <= 0.75 and "both end bays" in view.sentence


def test_a_hall_that_fails_is_seen_to_fail_and_is_given_no_score():
    game = explorers.brace_this_hall()
    bare, walls, plenty = (game.view(**preset.settings) for preset in game.presets)
    assert "dominoes" in bare.sentence and "Score" not in bare.sentence + walls.sentence
    assert bare.scene.plays and walls.scene.plays and not walls.good and walls.facts["hall"] is None
    assert plenty.good and "Score" in plenty.sentence and plenty.facts["score"] < 0.5


def random_design(level, rng):
    """A player who taps one to three bays for each bracing, avoids the doors, and takes any sizes."""
    about = levels.LEVELS[level]
    bays = range(1, about.frames.bays + 1)
    places = {
        "roof": bays,
        "wall": [bay for bay in bays if bay not in about.doors],
        "vertical": bays,
        "stays": range(1, levels.PANELS),
    }
    choices = {name: tuple(sorted(rng.sample(each, rng.randint(1, 3)))) for name, each in places.items()}
    return choices | {name: rng.choice(sizes) for name, sizes in levels.SIZES.items()}


@each_level
def test_random_play_wins_less_than_one_time_in_twenty(level):
    def mass(choices):
        return levels.added_steel(level, *levels.design(level, **choices))

    rng = random.Random(level)
    designs = [random_design(level, rng) for _ in range(200)]
    heaviest_winner = mass(levels.lightest(level)) / 0.9
    hopeful = [each for each in designs if mass(each) <= heaviest_winner]
    hopeful = [each for each in hopeful if not broken_rules(braced_with(*levels.design(level, **each)))]
    assert sum(play(level, **each).facts["won"] for each in hopeful) < len(designs) / 20
    assert not play(level, **next(each for each in designs if each not in hopeful)).facts["won"]


def test_rods_may_not_cross_a_door():
    view = play("4 Doors in the way", **levels.lightest("4 Doors in the way") | {"wall": (1,)})
    assert "door in bay 1" in view.sentence and not view.good and view.facts["hall"] is None


@pytest.mark.parametrize("rod", levels.RODS)
def test_every_rod_on_offer_fits_the_joint_that_is_given(rod):
    view = explorers.brace_this_hall().view(level="8 Two small bolts", wall=(2,), wall_rod=rod)
    assert "apply the loads" in view.sentence


def test_each_further_loading_costs_score_but_not_the_win():
    best = levels.lightest("1 A heavy roof")
    third = play("1 A heavy roof", **best, loadings=3).facts
    assert third["score"] == approx(0.98**2) and third["won"]


@pytest.mark.parametrize(
    "level, change, fails, lesson",
    [
        ("2 A light roof", {"vertical": ()}, "", "07"),
        ("6 Rolled girders", {"stays": ()}, "girder", "05"),
        ("7 Tall and heavy", {"wall_rod": "RD 18"}, "its sway adds", "10"),
        ("8 Two small bolts", {"wall": (2,), "wall_rod": "RD 30"}, "joint of wall diagonal", "12"),
        ("9 Half erected", {"purlin": "IPE 160"}, "purlin", "02"),
    ],
)
def test_a_level_needs_its_lesson_and_a_failure_leads_there(level, change, fails, lesson):
    view = play(level, **levels.lightest(level) | change)
    assert fails in view.sentence and f"Go back to lesson {lesson}" in view.sentence
    assert (shipped("notebooks") / f"{view.facts['lesson']}.ipynb").exists()
    assert levels.LEVELS[level].lesson == lesson
