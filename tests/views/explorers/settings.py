"""Settings all over an explorer's range."""

import pytest

from bracing_lib.views import explorers
from bracing_lib.views.explorers._explorer import Slider

each_explorer = pytest.mark.parametrize("make", [getattr(explorers, n) for n in explorers.__all__])


def ends(control):
    return (control.low, control.high) if isinstance(control, Slider) else control.options


def anywhere(control, rng):
    if not isinstance(control, Slider) or rng.random() < 0.4:
        return rng.choice(ends(control))
    return control.low + control.step * rng.randint(0, int((control.high - control.low) / control.step))
