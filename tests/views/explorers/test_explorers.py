"""A widget hides exceptions, so each explorer is called directly, all over its range."""

import json
import random
import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from tests.views.explorers.settings import anywhere, each_explorer, ends

WHOLE_HALLS = ("load_path", "brace_this_hall")


@each_explorer
@pytest.mark.filterwarnings("error::bracing_lib.ValidityWarning", "error::RuntimeWarning")
def test_every_setting_gives_a_clean_picture(make):
    explorer, rng = make(), random.Random(1)
    cases = [{}, *(preset.settings for preset in explorer.presets)]
    cases += [{c.name: value} for c in explorer.controls for value in ends(c)]
    cases += [
        {c.name: anywhere(c, rng) for c in explorer.controls}
        for _ in range(8 if explorer.name in WHOLE_HALLS else 40)
    ]
    for settings in cases:
        drawing, sentence, _ = view = explorer.view(**settings)
        json.dumps(explorer._showing(view, explorer.defaults | settings), allow_nan=False)
        assert view.scene or view.facts.get("stands", True) or "limits" in drawing.alt, settings
        assert drawing.clashes() == [], settings
        assert (drawing.width, drawing.height) == (440, 320)
        assert ElementTree.fromstring(drawing.svg()).get("aria-label") == drawing.alt != ""
        assert sentence and not re.search(r"\b(nan|inf)\b", drawing.svg() + sentence), settings


ALONE = """
import sys
sys.modules.update(dict.fromkeys(["ipywidgets", "anywidget", "IPython", "matplotlib", "jinja2", "markupsafe", "tqdm", "scipy.optimize"]))
from bracing_lib.views import explorers
for name in explorers.__all__:
    explorer = getattr(explorers, name)()
    for preset in explorer.presets:
        explorer.choose(preset)
        assert explorer.view(**explorer.settings).drawing.svg()
    assert "<img alt=" in explorer._repr_mimebundle_()["text/html"]
print(explorers.wind_and_imperfection().view(d=6).sentence.encode("ascii", "replace"))
"""


def test_explorers_need_no_widgets_no_matplotlib_and_no_optimiser():
    result = subprocess.run([sys.executable, "-c", ALONE], capture_output=True, text=True)
    assert "q_d = " in result.stdout, result.stderr  # a 6 mm rod takes over 60 steps to settle


WITHOUT_SCIPY = """
import sys
sys.modules["scipy"] = None
from bracing_lib.views import explorers
for name in ("bracing_layout", "sheeting", "stabilising_force", "parabolic_force", "bolted_joint"):
    explorer = getattr(explorers, name)()
    for preset in explorer.presets:
        explorer.shown(preset.settings)
    print(name)
"""


def test_an_explorer_that_solves_no_structure_needs_no_scipy():
    result = subprocess.run([sys.executable, "-c", WITHOUT_SCIPY], capture_output=True, text=True)
    assert len(result.stdout.split()) == 5, result.stderr
