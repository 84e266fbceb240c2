"""The explorers alone, sized to fill a projector's screen."""

from typing import Any

from bracing_lib.views._frontends.widgets import widgets
from bracing_lib.views.explorers._catalogue import BY_LESSON, lesson_number

# 1em is 18 px on a screen of 1280 × 720, and grows with the screen.
_CSS = """<style>
.bracing-theatre { position: fixed; inset: 0; z-index: 10; margin: 0; background: #fff; overflow: hidden;
  font-size: min(1.41vw, 2.5vh); --jp-widgets-font-size: min(1.41vw, 2.5vh); --jp-widgets-inline-height: 1.7em; }
.bracing-theatre .bracing-chooser { position: absolute; left: .7em; top: .6em; width: 17em; z-index: 1; margin: 0; }
.bracing-theatre .bracing-chooser select { font-weight: bold; }
.bracing-theatre .bracing-explorer { flex-direction: row; max-width: none; margin: 0; padding: .5em .7em; gap: 1em; }
.bracing-theatre .bracing-controls { flex: 0 0 17em; grid-template-columns: 1fr; gap: .55em; margin: 2.8em 0 0; }
.bracing-theatre .bracing-controls .widget-label { height: 1.3em; line-height: 1.3em; }
.bracing-theatre .bracing-controls .widget-slider .widget-readout { min-width: 3em; max-width: 3em; }
.bracing-theatre .bracing-output { flex: 1 1 0; min-width: 0; margin: 0; }
.bracing-theatre .bracing-picture svg { max-height: 68vh; }
.bracing-theatre .widget-button { height: 1.9em; }
</style>"""


def theatre(lesson: str = "01") -> Any:
    """Every explorer behind one list, starting at the first of `lesson`."""
    made = [(number, make()) for number, makers in BY_LESSON.items() for make in makers]
    first = next(explorer for number, explorer in made if number == lesson_number(lesson))
    chooser = widgets.Dropdown(
        options=[(f"{n} {explorer.title}", explorer) for n, explorer in made], value=first
    )
    fixed = [widgets.HTML(_CSS, layout={"display": "none"}), chooser.add_class("bracing-chooser")]
    stage = widgets.VBox([*fixed, first.widget]).add_class("bracing-theatre")
    chooser.observe(lambda change: setattr(stage, "children", [*fixed, change.new.widget]), "value")
    return stage
