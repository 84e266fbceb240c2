"""A slider's next step is ready before it is asked for, and is what a direct calculation gives."""

import asyncio
import json

import pytest

from bracing_lib.views import explorers
from bracing_lib.views._canvas.templates import as_json
from bracing_lib.views._frontends import look_ahead
from bracing_lib.views.explorers._explorer import Slider
from tests.views.explorers.settings import each_explorer


@pytest.fixture(autouse=True)
def no_pause(monkeypatch):
    monkeypatch.setattr(look_ahead, "_PAUSE", 0)


def watched(explorer):
    """Makes the widgets, and returns the list of all settings that are drawn from now on."""
    drawn, draw = [], explorer.draw
    assert explorer.widget
    explorer.draw = lambda **settings: (drawn.append(settings), draw(**settings))[1]
    return drawn


def move(explorer, name, *values):
    """As a kernel would: the moves arrive together, and then it is idle."""

    async def moves():
        for value in values:
            explorer._shown.inputs[name].value = value
        await asyncio.sleep(0.001)

    asyncio.run(moves())


@each_explorer
def test_the_second_step_is_not_calculated_again_and_is_right(make):
    explorer = make()
    drawn = watched(explorer)
    for slider in (each for each in explorer.controls if isinstance(each, Slider)):
        step = slider.step if slider.value + 2 * slider.step <= slider.high else -slider.step
        if slider.value + 2 * step < slider.low:
            continue
        move(explorer, slider.name, slider.value + step)
        drawn.clear()
        explorer._shown.inputs[slider.name].value += step
        assert drawn == [], slider.name
        direct = json.loads(as_json(make().shown(explorer.settings)))
        shown = json.loads(explorer._shown.stage.shown)
        assert (shown["sentence"], shown["picture"]) == (direct["sentence"], direct["picture"])
        explorer._shown.buttons[0].click()


def test_a_drag_is_not_held_up_and_the_end_of_the_slider_is_not_passed():
    explorer = explorers.wind_and_imperfection()
    drawn = watched(explorer)
    move(explorer, "d", 30, 32, 34)
    step = next(each.step for each in explorer.controls if each.name == "d")
    assert [each["d"] for each in drawn] == [30, 32, 34, 34 + step]
    assert explorer.settings["d"] == 34
    move(explorer, "d", 40)
    assert drawn[-1]["d"] == 40


def test_a_students_own_explorer_is_drawn_once_for_every_move():
    explorer = explorers.wind_and_imperfection()
    explorer.name = ""
    drawn = watched(explorer)
    for d in (30, 31, 30):
        move(explorer, "d", d)
    assert [each["d"] for each in drawn] == [30, 31, 30]


def test_a_fault_in_the_next_step_shows_only_when_the_slider_gets_there(caplog):
    explorer = explorers.wind_and_imperfection()
    assert explorer.widget
    draw = explorer.draw
    explorer.draw = lambda **settings: draw(**settings) if settings["d"] <= 30 else 1 / 0
    move(explorer, "d", 30)
    assert not caplog.records and "went wrong" not in explorer._shown.stage.shown
    with pytest.raises(ZeroDivisionError):
        explorer.set(d=31)
    assert "went wrong" in explorer._shown.stage.shown
