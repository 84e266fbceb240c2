"""The explorers alone, sized to fill a projector's screen."""

from collections.abc import Callable
from typing import Any

from bracing_lib.views._frontends.widgets import widgets
from bracing_lib.views.explorers._catalogue import BY_LESSON, lesson_number
from bracing_lib.views.explorers._explorer import Explorer


def explorers_alone(lesson: str, on_choice: Callable[[str, Explorer], None]) -> Any:
    """Every explorer behind one list, starting at the first of `lesson`."""
    made = [(number, make()) for number, makers in BY_LESSON.items() for make in makers]
    first = next(pair for pair in made if pair[0] >= lesson_number(lesson))
    chooser = widgets.Dropdown(
        options=[(f"{n} {explorer.title}", (n, explorer)) for n, explorer in made], value=first
    )
    stage = widgets.VBox().add_class("bracing-alone")

    def show(_: Any = None) -> None:
        stage.children = [chooser.add_class("bracing-chooser"), chooser.value[1].widget]
        on_choice(*chooser.value)

    chooser.observe(show, "value")
    show()
    return stage
