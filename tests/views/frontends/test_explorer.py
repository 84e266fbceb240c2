"""An explorer as ipywidgets."""

import json

import ipywidgets
import pytest

from bracing_lib import InputError, views
from bracing_lib.models import Hall
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers
from bracing_lib.views._frontends.widgets import WIDGET_VIEW
from tests.views.explorers.settings import each_explorer, ends


@each_explorer
def test_every_control_changes_the_picture_and_reset_restores_it(make):
    explorer = make()
    assert "<img alt=" in explorer._repr_mimebundle_()["text/html"]
    start, reset = explorer._shown.stage.shown, explorer._shown.buttons[0]
    for control in explorer.controls:
        if control.active and not control.active(explorer.settings):
            idle = explorer._shown.inputs[control.name]
            assert idle.layout.display == "none" or idle.disabled
            continue
        pictures = set()
        for value in ends(control)[:8]:
            explorer._shown.inputs[control.name].value = value
            pictures.add(explorer._shown.stage.shown)
        assert len(pictures) > 1, control.name
        if control.name == "level":  # the game's button starts the present level again
            explorer._shown.inputs["level"].value = explorer.defaults["level"]
        reset.click()
        assert explorer._shown.stage.shown == start


@each_explorer
def test_preset_buttons_move_the_controls(make):
    explorer = make()
    assert explorer.widget and len(explorer.presets) >= 2
    for preset, button in zip(explorer.presets, explorer._shown.buttons[1:]):
        button.click()
        assert preset.settings.items() <= explorer.settings.items()
        assert "<b>" in json.loads(explorer._shown.stage.shown)["sentence"]


def test_two_explorers_share_nothing():
    first, second = explorers.wind_and_imperfection(), explorers.wind_and_imperfection()
    assert first.widget is not second.widget
    first.set(d=5)
    second.set(span=24)
    assert "runs away" in first._shown.stage.shown and "passes" in second._shown.stage.shown
    with pytest.raises(InputError, match="d = 2; it must be from 4 to 40"):
        first.set(d=2)


def test_settings_made_before_the_widget_are_shown_in_it():
    explorer = explorers.wind_and_imperfection()
    explorer.set(d=14.0)
    assert explorer.widget and explorer._shown.inputs["d"].value == 14
    assert json.loads(explorer._shown.stage.shown)["picture"] == explorer.view(d=14).drawing.svg()


def test_widgets_are_displayed_without_the_method_that_ipywidgets_7_lacks(monkeypatch, tmp_path):
    monkeypatch.delattr(ipywidgets.Widget, "_repr_mimebundle_")
    for shown in (explorers.stays(), views.HallForm(tmp_path / "h.toml"), views.SafetyMap(Hall())):
        data = shown._repr_mimebundle_()
        assert data[WIDGET_VIEW]["model_id"] and len(data["text/html"]) > 500


@pytest.mark.parametrize("way", ["choose", "skip"])
def test_an_experiment_waits_for_the_prediction(way, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lesson = Lesson("04")
    question, experiment = lesson.predict().widget, lesson.experiment()
    _, skip = experiment.widget.children
    assert experiment._shown.still().startswith("<details")
    (question.children[1].children[1] if way == "choose" else skip).click()
    assert experiment._shown.stage in experiment.widget.children
    assert Lesson("04").experiment().gate.is_open == (way == "choose")


def test_the_steps_slider_follows_the_scene():
    explorer = explorers.load_path()
    assert explorer.widget and explorer.view().scene.follows == "step"
    explorer._shown._hear({"follow": ["step", 4]})
    assert explorer._shown.inputs["step"].value == 4 and "lying flat" in explorer._shown.stage.shown
