"""A lesson on a projector, step by step. Every word and picture comes from the lesson itself."""

from collections.abc import Iterator
from typing import Any
from urllib.parse import urlencode

from bracing_lib._inputs.files import shipped
from bracing_lib.teaching._questions import options_of
from bracing_lib.teaching._runner import opening_of, read_cells, run_cells
from bracing_lib.views import Drawing, Scene
from bracing_lib.views._canvas import templates
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._frontends.markup import from_markdown, plain_output
from bracing_lib.views._frontends.theatre import explorers_alone
from bracing_lib.views._frontends.widgets import part, widgets
from bracing_lib.views._scene.script import joined
from bracing_lib.views.explorers._catalogue import lesson_number
from bracing_lib.views.explorers._explorer import Explorer

_KEYS = {
    "next": ("PageDown", "ArrowRight", "ArrowDown", " "),
    "back": ("PageUp", "ArrowLeft", "ArrowUp"),
    "code": ("q", "Q"),
    "explorers": ("e", "E"),
}


def _markup(macro: str, *arguments: Any) -> str:
    return templates.part("teaching/_theatre.html.j2", macro, *arguments).markup


def _notebook(number: str) -> Any:
    return next(shipped("notebooks").glob(f"{number}_*.ipynb"))


def _picture(drawing: Drawing) -> str:
    """Its lines are drawn closer together, so that it can be enlarged until a label is one em high."""
    return _markup("picture", drawing.refit(min(drawing.width, 770), min(1, 335 / drawing.height)))


def steps(number: str) -> Iterator[tuple[str, list[Any]]]:
    """Each step's name, and what it shows: HTML, a Scene or an Explorer."""
    cells = read_cells(_notebook(number))
    last = max(i for i, cell in enumerate(cells) if {"formula", "example"} & set(cell.tags))
    cells = [cell for cell in cells[: last + 1] if "notebook" not in cell.tags]
    lesson = run_cells(cells)["lesson"]

    opening = opening_of(cells)
    heading = _markup("opening", opening.title, Html(from_markdown(f"**{opening.question}**")))
    picture = next(cell for cell in cells if "opening" in cell.tags).shown[0]
    yield "question", [heading, picture] if isinstance(picture, Scene) else [heading + _picture(picture)]

    (prediction,) = lesson.predict().questions.values()
    options, right = options_of(prediction), prediction["right"]
    yield "prediction", [_markup("prediction", prediction["text"], options)]
    experiment = lesson.experiment()
    experiment.gate = None  # the class has just predicted
    yield "experiment", [experiment]
    yield "finding", [_markup("finding", right, options[right], lesson.found)]
    for cell in cells:
        if "formula" in cell.tags:
            yield "formula", [_markup("formula", Html(from_markdown(cell.source)))]
    for cell in cells:
        if "example" in cell.tags:
            yield (
                "example",
                [_markup("example", [Html(plain_output(shown, _picture)) for shown in cell.shown])],
            )


def _as_text(value: Any) -> str:
    if isinstance(value, tuple):
        return ",".join(map(str, value))
    if isinstance(value, bool):
        return str(value).lower()
    return value if isinstance(value, str) else f"{value:.9g}"


def _widget(shown: str | Scene | Explorer) -> Any:
    if isinstance(shown, Scene):
        return part("scene", shown.data)
    return shown.widget if isinstance(shown, Explorer) else widgets.HTML(shown)


def address(book: str, number: str, explorer: Explorer | None) -> str:
    """Of the lesson's page in the published book, or of an explorer there with its present settings."""
    page = f"{book}notebooks/{_notebook(number).stem}.html"
    if not explorer:
        return page
    changed = {
        name: _as_text(value) for name, value in explorer.settings.items() if value != explorer.defaults[name]
    }
    return f"{page}#{'experiment' if explorer.task else explorer.name}?{urlencode(changed)}"


class Theatre:
    """A step goes to the browser only when it is reached, so nothing can be seen early."""

    def __init__(self, lesson: str, book: str = "", alone: bool = False) -> None:
        self._number, self._book, self._is_alone = lesson_number(lesson), book, alone
        self._steps: list[tuple[str, list[Any]]] = []
        self._step, self._explorers = 0, None
        self._chosen: tuple[str, Explorer | None] = self._number, None
        keys = part("keys", actions={key: action for action, keys in _KEYS.items() for key in keys})
        keys.on_msg(lambda _, message, __: self.act(message["action"]))
        style = widgets.HTML(f"<style>{joined('_frontends/theatre.css')}</style>", layout={"display": "none"})
        self._screen, self._code = widgets.VBox(), widgets.HTML().add_class("bracing-code")
        self.widget = widgets.VBox([style, keys, self._screen, self._code]).add_class("bracing-theatre")
        self._show()

    def act(self, action: str) -> None:
        if self._code.value or action == "code":
            self._code.value = "" if self._code.value else self._qr_code()
            return
        if action == "explorers":
            self._is_alone = not self._is_alone
        elif action == "back" and self._is_alone:
            self._is_alone = False
        elif not self._is_alone:  # the explorers alone come after the last step
            self._is_alone = action == "next" and self._step == len(self._steps) - 1
            self._step = min(max(self._step + (1 if action == "next" else -1), 0), len(self._steps) - 1)
        self._show()

    def _show(self) -> None:
        if self._is_alone:
            self._explorers = self._explorers or explorers_alone(
                self._number, lambda *chosen: setattr(self, "_chosen", chosen)
            )
            self._screen.children = [self._explorers]
            return
        self._steps = self._steps or list(steps(self._number))
        name, parts = self._steps[self._step]
        made = [_widget(each) for each in parts]
        self._screen.children = [
            widgets.VBox(made).add_class("bracing-slide").add_class(f"bracing-step-{name}")
        ]

    def _qr_code(self) -> str:
        import segno

        if not self._book:
            return _markup("qr_code", None, "")
        shown = None if self._is_alone else self._steps[self._step][1][0]
        here = (
            self._chosen if self._is_alone else (self._number, shown if isinstance(shown, Explorer) else None)
        )
        link = address(self._book, *here)
        picture = segno.make_qr(link).svg_inline(omitsize=True, title="QR code")
        return _markup("qr_code", Html(picture), link)
