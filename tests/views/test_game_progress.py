"""The notebook and the book count a player's loadings alike."""

import tomllib
from pathlib import Path

import pytest

from bracing_lib.views import explorers
from bracing_lib.views._game.progress import after_move
from bracing_lib.views._game.widget import NotebookGame
from tests.support import in_javascript

CASES = tomllib.loads(Path(__file__).with_name("game_moves.toml").read_text(encoding="utf-8"))["case"]
START = {"level": "1", "roof": [], "loaded": False, "loadings": 1}
PLAY = """([start, { moves, saved = {} }]) => {
  let settings = start;
  for (const move of moves) {
    const [after, toSave] = afterMove(settings, move, start, saved);
    [settings, saved] = [after, { ...saved, ...toSave }];
  }
  return [settings, saved];
}"""


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_moves_end_alike_in_both_languages(case):
    settings, saved = START, case.get("saved", {})
    for move in case["moves"]:
        settings, to_save = after_move(settings, move, START, saved)
        saved = saved | to_save
    assert settings == case["ends"]
    assert in_javascript("views/_game/progress.js", PLAY, [[START, case]]) == [[settings, saved]]


def test_a_notebook_finds_a_level_as_it_was_left(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    game = explorers.brace_this_hall()
    shown = NotebookGame(game)
    assert shown.widget
    first, second, *_ = game.levels
    for name, value in [("roof", (2,)), ("level", second), ("level", first)]:
        shown._change(name, value)
    assert game.settings["roof"] == (2,)
    shown.buttons[0].click()
    assert game.settings == game.defaults
