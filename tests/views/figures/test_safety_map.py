"""The map of where the flat model is safe."""

import itertools

import pytest

from bracing_lib import views
from bracing_lib.models import Hall
from bracing_lib.views._figures.safety_map import AXES


@pytest.mark.parametrize(("x", "y"), list(itertools.pairwise(AXES))[::2])
def test_maps_are_clean_and_report_their_progress(x, y):
    done = []
    drawing = views.safety_map(Hall(), x, y, done.append)
    assert drawing.clashes() == [] and done == sorted(done) and done[-1] == 1
