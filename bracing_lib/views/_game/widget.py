"""The game in a notebook: an explorer that has levels, counts the loadings, and keeps the best scores."""

import json
from functools import cached_property
from typing import Any

from bracing_lib._inputs.saved_answers import SavedAnswers
from bracing_lib.views._canvas.templates import render
from bracing_lib.views._frontends.explorer import NotebookExplorer
from bracing_lib.views._frontends.widgets import widgets
from bracing_lib.views._game.challenge import Game
from bracing_lib.views._game.progress import after_move
from bracing_lib.views.explorers._explorer import Explorer


class NotebookGame(NotebookExplorer):
    def __init__(self, explorer: Explorer) -> None:
        super().__init__(explorer)
        self._saved_answers = SavedAnswers("brace_this_hall")

    @cached_property
    def _brief(self) -> Any:
        return widgets.HTML()

    def _above_controls(self) -> list[Any]:
        return [self._brief]

    def _change(self, name: str, value: Any) -> None:
        self._move({name: value})

    def _move(self, change: dict[str, Any]) -> None:
        game = self._explorer
        settings, to_save = after_move(game.settings, change, game.defaults, self._saved_answers.everything())
        self._saved_answers.update(to_save)
        # What was saved as JSON has lists where the controls have tuples.
        game.set(**{key: tuple(each) if isinstance(each, list) else each for key, each in settings.items()})

    def _reset_button(self) -> Any:
        button = widgets.Button(description="Start this level again", layout={"width": "auto"})
        button.on_click(lambda _: self._start_again())
        return button

    def _start_again(self) -> None:
        level = self._explorer.settings["level"]
        self._saved_answers.put(f"loadings {level}", 0)
        self._move({**self._explorer.defaults, "level": level})

    def _follow(self, finding: str) -> None:
        super()._follow(finding)
        settings, facts = self._explorer.settings, json.loads(self.stage.shown)["facts"]
        level, score = settings["level"], facts.get("score", 0.0)
        if score > self._saved_answers.get(f"best {level}", 0.0):
            self._saved_answers.put(f"best {level}", score)
        self._show_level(level, facts.get("lesson", ""))
        for control in self._explorer.controls:
            is_idle = control.active and not control.active(settings)
            self.inputs[control.name].layout.display = "none" if is_idle else None
        for name in ("roof", "wall", "vertical"):
            _, *buttons = self.inputs[name].children
            for bay, button in enumerate(buttons, 1):
                button.layout.display = None if bay <= Game.levels[level]["bays"] else "none"

    def _show_level(self, level: str, lesson: str) -> None:
        bests = {name: self._saved_answers.get(f"best {name}", 0.0) for name in Game.levels}
        scores = ", ".join(f"level {name[0]}: {best:.0%}" for name, best in bests.items() if best)
        brief = Game.levels[level]["brief"]
        self._brief.value = render("views/_game/brief.html.j2", brief=brief, scores=scores, lesson=lesson)
