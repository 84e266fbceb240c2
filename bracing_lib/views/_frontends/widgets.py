"""What every notebook widget needs. ipywidgets is imported only when one is made."""

import importlib
from typing import Any

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"


class _OnFirstUse:
    """Stands for the ipywidgets module, so that the rest of `views` works without it."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return getattr(importlib.import_module("ipywidgets"), name)


widgets: Any = _OnFirstUse()


def has_widgets() -> bool:
    try:
        importlib.import_module("ipywidgets")
    except ImportError:
        return False
    return True


def bundle(widget: Any, still: str, words: str) -> dict[str, Any]:
    """An output with the live widget, and HTML for a front end that cannot show it.

    The view is written out here because ipywidgets 7 has no method that returns it.
    """
    view = {"version_major": 2, "version_minor": 0, "model_id": widget.model_id}
    return {WIDGET_VIEW: view, "text/html": still, "text/plain": words}
