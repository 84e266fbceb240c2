"""An IPython shell that keeps what a cell displays as Python objects, where a kernel would send text."""

import contextlib
from collections.abc import Iterator
from functools import cache
from typing import Any

import matplotlib
from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.formatters import DisplayFormatter
from IPython.core.interactiveshell import InteractiveShell
from IPython.display import HTML, SVG, Latex, Markdown
from traitlets.config import Config

_OBJECT = "application/x-python-object"
# What stands for an output that a cell has published ready-made, the richest first.
_READY_MADE = {
    "text/html": HTML,
    "text/markdown": Markdown,
    "text/latex": Latex,
    "image/svg+xml": SVG,
    "text/plain": str,
}


class _Formatter(DisplayFormatter):
    def format(self, obj: Any, include: Any = None, exclude: Any = None) -> tuple[Any, Any]:
        return {_OBJECT: obj}, {}


class _Publisher(DisplayPublisher):
    def publish(self, data: dict[str, Any], *_: Any, **__: Any) -> None:
        if _OBJECT in data:
            recording_shell().shown.append(data[_OBJECT])
        elif kind := next((kind for kind in _READY_MADE if kind in data), None):
            recording_shell().shown.append(_READY_MADE[kind](data[kind]))

    def clear_output(self, wait: bool = False) -> None:
        recording_shell().shown.clear()


class _LastValue(DisplayHook):
    """Keeps the value of a cell's last line, unless that ends in a semicolon."""

    def __call__(self, result: Any = None) -> None:
        if result is not None and not self.quiet():
            recording_shell().shown.append(result)


class RecordingShell(InteractiveShell):
    """`shown` collects what cells display. An error is raised to the caller, and not printed."""

    shown: list[Any]

    def init_display_formatter(self) -> None:
        self.display_formatter = _Formatter(parent=self)

    def init_sys_modules(self) -> None:
        """The program that runs the lesson stays `__main__`."""

    def init_virtualenv(self) -> None:
        """The lesson uses the packages of the program that runs it."""

    def enable_gui(self, gui: Any = None) -> None:
        """`%matplotlib inline` asks for this, and needs no event loop."""

    def _showtraceback(self, *_: Any) -> None:
        """IPython's own hook for a shell that prints no tracebacks."""

    @contextlib.contextmanager
    def afresh(self) -> Iterator[None]:
        """Start with no names. Meanwhile `display` and `get_ipython` find this shell, even inside a kernel."""
        outer = self._instance  # IPython has no public way to nest shells
        InteractiveShell._instance = self  # type: ignore[assignment]
        try:
            self.user_module, self.user_ns = self.prepare_user_module()
            self.init_user_ns()
            self.enable_matplotlib("inline")
            yield
        finally:
            matplotlib.use("Agg")
            matplotlib.interactive(False)
            InteractiveShell._instance = outer


@cache
def recording_shell() -> RecordingShell:
    """One serves every lesson, since a magic such as `%%render` stays with the shell that imported it."""
    config = Config({"HistoryManager": {"hist_file": ":memory:"}})
    return RecordingShell(config=config, display_pub_class=_Publisher, displayhook_class=_LastValue)
