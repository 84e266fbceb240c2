"""What every notebook widget needs. ipywidgets and anywidget are imported only when one is made."""

import importlib
import uuid
from collections.abc import Callable
from functools import cache, cached_property
from typing import Any

from bracing_lib.views._canvas import templates
from bracing_lib.views._canvas.script import joined
from bracing_lib.views._canvas.templates import as_json
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._scene.scene import Scene

_TEMPLATE = "views/_frontends/notebook.html.j2"
WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
WAKE = "This is a still picture. To wake it, choose Run ▸ Run All Cells."
STYLES = ("views/_scene/scene.css", "views/_frontends/stage.css", "views/_frontends/notebook.css")


class _OnFirstUse:
    """Stands for the ipywidgets module, so that the rest of `views` works without it."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return getattr(importlib.import_module("ipywidgets"), name)


widgets: Any = _OnFirstUse()


def has_widgets() -> bool:
    try:
        importlib.import_module("anywidget")
    except ImportError:
        return False
    return True


@cache
def _part_class() -> Any:
    import anywidget
    import traitlets

    class Part(anywidget.AnyWidget):
        _esm, _css = joined("views/_frontends/notebook.js"), joined(*STYLES)
        # JSON as text: ipywidgets would search every item of a list for binary buffers.
        about, shown = traitlets.Unicode().tag(sync=True), traitlets.Unicode().tag(sync=True)

    return Part


def part(kind: str, shown: Any = None, **about: Any) -> Any:
    """A widget that notebook.js draws. Set its `shown` to new JSON text to change it."""
    return _part_class()(about=as_json({"kind": kind, **about}), shown=as_json(shown))


def answer_with(widget: Any, answer: Callable[[dict[str, Any]], Any]) -> None:
    """Reply to the questions that kernel.js sends."""

    def reply(_: Any, message: dict[str, Any], __: Any) -> None:
        try:
            widget.send({"id": message["id"], "answer": as_json(answer(message["question"]))})
        except Exception as error:  # a widget's errors are shown nowhere, and the page would wait for ever
            widget.send({"id": message["id"], "refusal": f"{type(error).__name__}: {error}"})

    widget.on_msg(reply)


class LiveOutput:
    """Something with a `widget`, and a `still` picture for a notebook that has no kernel."""

    words = ""
    wake = WAKE
    _handle: Any = None

    @property
    def widget(self) -> Any:
        raise NotImplementedError

    def still(self) -> str:
        raise NotImplementedError

    def around(self) -> tuple[list[Any], list[Any]]:
        """Plain outputs that stand before it and after it."""
        return [], []

    def asleep(self) -> str:
        return templates.part(_TEMPLATE, "static_output", Html(self.still()), self.wake).markup

    def _view(self) -> dict[str, Any]:
        """Written out, because ipywidgets 7 has no method that returns it."""
        return {WIDGET_VIEW: {"version_major": 2, "version_minor": 0, "model_id": self.widget.model_id}}

    def bundle(self) -> dict[str, Any]:
        return {
            **(self._view() if has_widgets() else {}),
            "text/html": self.still(),
            "text/plain": self.words,
        }

    def display(self) -> None:
        """Two outputs: the still, which hides while the widget lives, and the widget.

        A saved widget reopens as "model not found". The style hides that, and the still shows again.
        """
        from IPython.display import display

        before, after = self.around()
        for each in before:
            display(each)
        if has_widgets():
            view = self._view()
            self.widget.add_class("bracing-awake").add_class(f"awake-{self._key}")
            self._handle = display(self._saved(), raw=True, display_id=True)
            display({**view, "text/plain": ""}, raw=True)
        else:
            display(self.bundle(), raw=True)
        for each in after:
            display(each)

    def save_still(self) -> None:
        """Put today's state into the output that is saved with the notebook."""
        if self._handle:
            self._handle.update(self._saved(), raw=True)

    @cached_property
    def _key(self) -> str:
        return uuid.uuid4().hex[:10]

    def _saved(self) -> dict[str, str]:
        output, still, awake = ".jp-OutputArea-child", f"still-{self._key}", f".awake-{self._key}"
        area = f".jp-OutputArea:has(.{still})"
        hidden = f"{area}:has({awake}) .{still}, {output}:has(.{still}) + {output}:not(:has({awake}))"
        hidden += f", body:not(:has(.jp-OutputArea)):has({awake}) .{still}"  # VS Code and Colab
        markup = templates.part(_TEMPLATE, "saved_output", still, Html(self.asleep()), Html(hidden)).markup
        return {"text/html": markup, "text/plain": self.words}


class NotebookScene(LiveOutput):
    def __init__(self, scene: Scene) -> None:
        self._scene, self.words = scene, repr(scene)

    @cached_property
    def widget(self) -> Any:
        return widgets.VBox([part("scene", self._scene.data)])

    def still(self) -> str:
        return self._scene.still().img()
