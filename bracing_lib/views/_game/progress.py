"""A player's progress: the design on each level, and how many designs have been loaded there.

The book must count before its Python has started, so progress.js does the same.
The cases in tests/views/game_moves.toml test both.
"""

import json
from collections.abc import Mapping
from typing import Any

Settings = Mapping[str, Any]


def _design_of(level: str, defaults: Settings, saved: Settings) -> dict[str, Any]:
    """As the player left it."""
    try:
        return {**defaults, **json.loads(saved[f"design {level}"]), "level": level}
    except (KeyError, TypeError, ValueError):
        return {**defaults, "level": level}


def after_move(
    settings: Settings, change: Settings, defaults: Settings, saved: Settings
) -> tuple[dict[str, Any], dict[str, Any]]:
    """The new settings, and what to save. A change takes the loads off, and each new design that is loaded counts."""
    level = change.get("level", settings["level"])
    before = settings if level == settings["level"] else _design_of(level, defaults, saved)
    after = {**before, "loaded": False, **change}
    choices = {name: after[name] for name in sorted(after) if name not in ("loaded", "loadings")}
    design = json.dumps(choices, separators=(",", ":"), ensure_ascii=False)

    loadings = saved.get(f"loadings {level}")
    loadings = loadings if type(loadings) is int else 0
    if after["loaded"] and design != saved.get(f"tried {level}"):
        loadings += 1
    to_save = {"level": level, f"design {level}": design, f"loadings {level}": loadings}
    if after["loaded"]:
        to_save[f"tried {level}"] = design
    return after | {"loadings": max(loadings, 1)}, to_save
