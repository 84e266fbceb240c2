"""What an explorer shows, worked out in advance for every case if they are few, or else
for one control at a time and for each preset.
"""

from collections.abc import Iterator
from itertools import product
from math import prod
from typing import Any

from bracing_lib.views import explorers
from bracing_lib.views._canvas.style import rich
from bracing_lib.views._canvas.templates import as_json
from bracing_lib.views._game.challenge import Game
from bracing_lib.views.explorers._explorer import Bays, Choice, Explorer, Slider

_EVERY_STEP, _SAMPLES = 40, 16  # a slider with more steps than the first gets about the second
EVERY_CASE = "every-case"


def _every_value(control: Slider | Choice) -> list[Any]:
    if isinstance(control, Choice):
        return list(control.options)
    steps = int((control.high - control.low) / control.step + 1e-6)
    return [round(control.low + i * control.step, 9) for i in range(steps + 1)]


def _values(control: Slider | Choice) -> list[Any]:
    if isinstance(control, Bays):
        return [(bay,) for bay in range(1, control.count + 1)]
    values = _every_value(control)
    if isinstance(control, Choice) or len(values) <= _EVERY_STEP + 1:
        return values
    samples = {values[round((len(values) - 1) * i / _SAMPLES)] for i in range(_SAMPLES + 1)}
    near = {round(control.value + way * control.step, 9) for way in (-1, 1)}
    return sorted(value for value in samples | near if control.low <= value <= control.high)


def _has_few_cases(explorer: Explorer) -> bool:
    """Then the page needs no Python for it. Every experiment is such."""
    return prod(len(_every_value(control)) for control in explorer.controls) <= _EVERY_STEP + 1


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


def place_of(explorer: Explorer) -> str:
    """Its anchor in a lesson."""
    return explorer.name if explorer.shows_goals else "experiment"


def description(explorer: Explorer, lesson: str) -> dict[str, Any]:
    """All that a page needs to build the controls, and its first frame."""
    return {
        "name": explorer.name,
        "folder": f"{lesson}-{place_of(explorer)}",  # of its prepared frames
        "controls": [_control(control) for control in explorer.controls],
        "defaults": explorer.defaults,
        "goals": [rich(goal.text) for goal in explorer.goals if explorer.shows_goals],
        "presets": [
            {"label": each.label.lstrip("0123456789 "), "settings": each.settings}
            for each in _presets(explorer)
        ],
        "needsPython": not _has_few_cases(explorer),
        "start": explorer.shown({}),
        "levels": explorer.levels if isinstance(explorer, Game) else None,
    }


def prepared(explorer: Explorer) -> Iterator[tuple[str, list[tuple[Any, Any]]]]:
    """Each control's name with its (value, frame) pairs, and then the presets' by their numbers."""
    if _has_few_cases(explorer):
        names = [control.name for control in explorer.controls]
        cases = [dict(zip(names, values)) for values in product(*map(_every_value, explorer.controls))]
        yield EVERY_CASE, [(case, explorer.shown(case)) for case in cases]
        return
    for control in explorer.controls:
        values = [value for value in _values(control) if value != control.value]
        yield control.name, [(value, explorer.shown({control.name: value})) for value in values]
    yield (
        "presets",
        [(i, explorer.shown(each.settings, each.finding)) for i, each in enumerate(_presets(explorer))],
    )


def script(path: str, pairs: Any) -> dict[str, str]:
    """A file for frames.js, by its place in the book."""
    return {f"frames/{path}": f"bracingFrames({as_json(path)},{as_json(pairs)});\n"}
