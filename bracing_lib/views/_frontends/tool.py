"""What a notebook that is there to use shows. One script draws it in the notebook and in the book."""

import json
from collections.abc import Iterator
from functools import cache, cached_property
from typing import Any, ClassVar

from bracing_lib._inputs.saved_answers import SavedAnswers
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.script import joined
from bracing_lib.views._canvas.templates import as_json
from bracing_lib.views._frontends.widgets import LiveOutput, answer_with, widgets
from bracing_lib.views._scene.scene import Scene

TOOL_STYLE = "views/_frontends/tool.css"


@cache
def _widget_class(script: str, style: str) -> Any:
    import anywidget
    import traitlets

    class ToolWidget(anywidget.AnyWidget):
        _esm, _css = joined(script), joined("views/_scene/scene.css", TOOL_STYLE, style)
        about, kept = traitlets.Unicode().tag(sync=True), traitlets.Unicode().tag(sync=True)

    return ToolWidget


class Tool(LiveOutput):
    kind: ClassVar[str]  # its name in the book's tools.js, and that of the file that keeps the work
    script: ClassVar[str]  # the path of its anywidget in the library
    style: ClassVar[str]  # and that of its style sheet

    @property
    def picture(self) -> Scene | Drawing:
        """It stands for the tool where no script runs."""
        raise NotImplementedError

    def about(self) -> dict[str, Any]:
        """All that its script needs at the start."""
        raise NotImplementedError

    def answer(self, question: dict[str, Any]) -> dict[str, Any]:
        raise NotImplementedError

    def prepared(self) -> Iterator[tuple[str, dict[str, Any]]]:
        """Answers that are made with the book, and need no Python there. Each is to {"prepared": its name}."""
        return iter(())

    def drawing(self) -> Drawing:
        return self.picture.still(560, 340) if isinstance(self.picture, Scene) else self.picture

    def still(self) -> str:
        return self.drawing().img()

    _ipython_display_ = LiveOutput.display

    @cached_property
    def widget(self) -> Any:
        kept = SavedAnswers(self.kind)
        made = _widget_class(self.script, self.style)(
            about=as_json(self.about() | {"kind": self.kind}), kept=as_json(kept.everything())
        )

        def keep(change: Any) -> None:
            before = json.loads(change.old)
            for name, value in json.loads(change.new).items():
                if before.get(name) != value:
                    kept.put(name, value)

        made.observe(keep, "kept")
        answer_with(made, self.answer)
        return widgets.VBox([made])
