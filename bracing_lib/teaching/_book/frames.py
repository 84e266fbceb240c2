"""What an explorer shows, worked out in advance for one control at a time, and for each preset."""

from collections.abc import Iterator
from typing import Any

from bracing_lib.views import explorers
from bracing_lib.views._canvas.style import rich
from bracing_lib.views.explorers._explorer import Bays, Choice, Explorer, Slider

_EVERY_STEP, _SAMPLES = 40, 16  # a slider with more steps than the first gets about the second


def _values(control: Slider | Choice) -> list[Any]:
    if isinstance(control, Bays):
        return [(bay,) for bay in range(1, control.count + 1)]
    if isinstance(control, Choice):
        return list(control.options)
    steps = int((control.high - control.low) / control.step + 1e-6)
    chosen = (
        range(steps + 1)
        if steps <= _EVERY_STEP
        else {round(steps * i / _SAMPLES) for i in range(_SAMPLES + 1)}
    )
    near = [control.value + way * control.step for way in (-1, 1)]
    values = {round(value, 9) for value in (*(control.low + i * control.step for i in chosen), *near)}
    return sorted(value for value in values if control.low <= value <= control.high)


def _presets(explorer: Explorer) -> Any:
    return getattr(explorers, explorer.name)().presets if explorer.shows_goals else ()


def _control(control: Slider | Choice) -> dict[str, Any]:
    about = {"name": control.name, "label": control.label}
    if isinstance(control, Slider):
        return about | {"kind": "slider", "low": control.low, "high": control.high, "step": control.step}
    if isinstance(control, Bays):
        return about | {"kind": "bays", "high": control.count}
    return about | {
        "kind": "tick" if isinstance(control.value, bool) else "list",
        "options": control.named_options,
    }


def description(explorer: Explorer) -> dict[str, Any]:
    """All that a page needs to build the controls, and its first frame."""
    return {
        "name": explorer.name,
        "controls": [_control(control) for control in explorer.controls],
        "defaults": explorer.defaults,
        "goals": [rich(goal.text) for goal in explorer.goals if explorer.shows_goals],
        "presets": [
            {"label": each.label.lstrip("0123456789 "), "settings": each.settings}
            for each in _presets(explorer)
        ],
        "start": explorer.shown({}),
    }


def prepared(explorer: Explorer) -> Iterator[tuple[str, list[tuple[Any, Any]]]]:
    """Each control's name with its (value, frame) pairs, and then the presets' by their numbers."""
    for control in explorer.controls:
        values = [value for value in _values(control) if value != control.value]
        yield control.name, [(value, explorer.shown({control.name: value})) for value in values]
    yield (
        "presets",
        [(i, explorer.shown(each.settings, each.finding)) for i, each in enumerate(_presets(explorer))],
    )
