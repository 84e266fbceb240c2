"""A widget hides exceptions, so each explorer is called directly, all over its range."""

import random
import re
from xml.etree import ElementTree

import pytest

from bracing_lib import InputError
from bracing_lib.views import explorers
from bracing_lib.views.explorers._explorer import Slider

each_explorer = pytest.mark.parametrize("make", [getattr(explorers, n) for n in explorers.__all__])


def ends(control):
    return (control.low, control.high) if isinstance(control, Slider) else control.options


def anywhere(control, rng):
    if not isinstance(control, Slider) or rng.random() < 0.4:
        return rng.choice(ends(control))
    return control.low + control.step * rng.randint(
        0, int((control.high - control.low) / control.step)
    )


@each_explorer
@pytest.mark.filterwarnings("error::bracing_lib.ValidityWarning", "error::RuntimeWarning")
def test_every_setting_gives_a_clean_picture(make):
    explorer, rng = make(), random.Random(1)
    cases = [{}, *(preset.settings for preset in explorer.presets)]
    cases += [{c.name: value} for c in explorer.controls for value in ends(c)]
    cases += [{c.name: anywhere(c, rng) for c in explorer.controls} for _ in range(60)]
    for settings in cases:
        drawing, sentence, _ = explorer.view(**settings)
        assert drawing.clashes() == [], settings
        assert (drawing.width, drawing.height) == (900, 480)
        assert ElementTree.fromstring(drawing.svg()).get("aria-label") == drawing.alt != ""
        assert sentence and not re.search(r"\b(nan|inf)\b", drawing.svg() + sentence), settings


@each_explorer
def test_every_control_changes_the_picture_and_reset_restores_it(make):
    explorer = make()
    assert "<img alt=" in explorer._repr_mimebundle_()["text/html"]
    start, reset = explorer._picture.value, explorer._output.children[0].children[0]
    for control in explorer.controls:
        if control.active and not control.active(explorer.settings):
            assert explorer._inputs[control.name].disabled
            continue
        pictures = set()
        for value in ends(control):
            explorer._inputs[control.name].value = value
            pictures.add(explorer._picture.value)
        assert len(pictures) > 1, control.name
        reset.click()
        assert explorer._picture.value == start


@each_explorer
def test_preset_buttons_move_the_controls(make):
    explorer = make()
    assert explorer.widget and len(explorer.presets) >= 2
    for preset, button in zip(explorer.presets, explorer._output.children[0].children[1:]):
        button.click()
        assert preset.settings.items() <= explorer.settings.items()
        assert "<b>" in explorer._sentence.value


def test_two_explorers_share_nothing():
    first, second = explorers.wind_and_imperfection(), explorers.wind_and_imperfection()
    first.set(d=5)
    second.set(span=24)
    assert "runs away" in first._sentence.value and "passes" in second._sentence.value
    with pytest.raises(InputError, match="d = 2; it must be from 4 to 40"):
        first.set(d=2)
