"""Controls, a picture and a sentence, wired together. Each explorer owns all of its state."""

import textwrap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import ipywidgets as widgets

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError, InstabilityError
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import COMPRESSION, TENSION, rich
from bracing_lib.views._canvas.text import box

Settings = Mapping[str, Any]

_CSS = """<style>
.bracing-explorer { max-width: 920px; }
.bracing-controls { display: grid; gap: 0 14px; align-content: start; overflow: visible;
  grid-template-columns: repeat(auto-fill, minmax(185px, 1fr)); }
.bracing-controls > .widget-inline-hbox { flex-wrap: wrap; width: auto; height: auto; }
.bracing-controls .widget-label { width: 100% !important; text-align: left !important;
  height: 20px; line-height: 20px; margin: 0 !important; }
.bracing-controls .widget-slider .widget-readout { min-width: 44px; max-width: 52px; }
.bracing-controls .widget-checkbox { align-items: end; }
.bracing-controls .widget-checkbox .widget-label { display: none; }
.bracing-controls .widget-dropdown > select { flex: 1 1 100%; }
.bracing-buttons { flex-flow: row wrap; }
.bracing-buttons > .widget-button { width: auto; }
.bracing-picture svg { display: block; width: 100%; height: auto; }
.bracing-working .bracing-picture { opacity: .55; transition: opacity 0s .1s; }
.bracing-working .bracing-buttons::after { content: "Working…"; padding: .4em; }
</style>"""


@dataclass(frozen=True)
class Slider:
    """A number in the unit that the label names. Whole numbers give a whole-number slider."""

    name: str
    label: str
    value: float
    low: float
    high: float
    step: float
    active: Callable[[Settings], bool] | None = None  # when it has any effect


@dataclass(frozen=True)
class Choice:
    """One of several options; (False, True) gives a tick box."""

    name: str
    label: str
    value: Any
    options: Sequence[Any] = (False, True)
    active: Callable[[Settings], bool] | None = None


@dataclass(frozen=True)
class Preset:
    """The settings that show a "try this" finding."""

    label: str
    settings: Settings
    finding: str


class View(NamedTuple):
    drawing: Drawing
    sentence: str
    good: bool = True


class Explorer:
    """`draw` takes one keyword for each control and returns a View."""

    def __init__(
        self,
        title: str,
        draw: Callable[..., View],
        controls: Sequence[Slider | Choice],
        presets: Sequence[Preset] = (),
        slow: bool = False,
    ) -> None:
        self.title, self.controls, self.presets = title, tuple(controls), tuple(presets)
        self._draw, self._slow = draw, slow
        self._defaults = {control.name: control.value for control in controls}
        self._setting = False

    def view(self, **settings: Any) -> View:
        """The picture and sentence for the starting settings, changed by `settings`."""
        for name in settings:
            check.choice(self._defaults, setting=name)
        try:
            return self._draw(**(self._defaults | settings))
        except InstabilityError as error:
            return _refusal("Unstable: there are no forces to show", str(error))
        except InputError as error:
            return _refusal("Outside the limits of this calculation", str(error))

    @property
    def settings(self) -> dict[str, Any]:
        return {name: control.value for name, control in self._inputs.items()}

    def set(self, **settings: Any) -> None:
        """Move controls from code, and redraw once."""
        self._move(settings, "")

    def _move(self, settings: Settings, finding: str) -> None:
        controls = {control.name: control for control in self.controls}
        for name, value in settings.items():
            check.choice(controls, setting=name)
            control = controls[name]
            if isinstance(control, Slider):
                check.between(control.low, control.high, **{name: value})
            else:
                check.choice(control.options, **{name: value})
        self._setting = True
        try:
            for name, value in settings.items():
                self._inputs[name].value = value
        finally:
            self._setting = False
        self._update(finding)

    def _update(self, finding: str = "") -> None:
        if self._setting:
            return
        settings = self.settings
        for control in self.controls:
            if control.active:
                self._inputs[control.name].disabled = not control.active(settings)
        if self._slow:
            self._output.add_class("bracing-working")
        try:
            self._present(self.view(**settings), finding)
        except Exception as error:  # a widget would hide it, and leave a stale picture
            self._present(_refusal("Something went wrong", repr(error)), "")
            raise
        finally:
            if self._slow:
                self._output.remove_class("bracing-working")

    def _present(self, view: View, finding: str) -> None:
        self._shown = view
        self._picture.value = view.drawing.svg()
        self._sentence.value = _caption(view, finding)

    @cached_property
    def _inputs(self) -> dict[str, Any]:
        inputs = {control.name: _widget(control, not self._slow) for control in self.controls}
        for each in inputs.values():
            each.observe(lambda _: self._update(), "value")
        return inputs

    @cached_property
    def _picture(self) -> Any:
        return widgets.HTML().add_class("bracing-picture")

    @cached_property
    def _sentence(self) -> Any:
        return widgets.HTML().add_class("bracing-sentence")

    @cached_property
    def _output(self) -> Any:
        buttons = []
        for preset in (Preset("Reset", {}, ""), *self.presets):
            button = widgets.Button(description=preset.label)
            button.on_click(
                lambda _, p=preset: self._move({**self._defaults, **p.settings}, p.finding)
            )
            buttons.append(button)
        row = widgets.HBox(buttons).add_class("bracing-buttons")
        return widgets.VBox([row, self._picture, self._sentence]).add_class("bracing-output")

    @cached_property
    def widget(self) -> Any:
        controls = widgets.Box(list(self._inputs.values())).add_class("bracing-controls")
        style = widgets.HTML(_CSS, layout={"display": "none"})
        self._update()
        return widgets.VBox([style, controls, self._output]).add_class("bracing-explorer")

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        """The live widget, and a plain figure for pages that have no kernel."""
        live = self.widget._repr_mimebundle_(**options)
        still = self._shown.drawing._repr_html_() + _caption(self._shown, "")
        return {**live, "text/html": still, "text/plain": f"Explorer: {self.title}"}


def _widget(control: Slider | Choice, continuous: bool) -> Any:
    if isinstance(control, Choice) and isinstance(control.value, bool):
        return widgets.Checkbox(control.value, description=control.label, indent=False)
    if isinstance(control, Choice):
        return widgets.Dropdown(
            options=control.options, value=control.value, description=control.label
        )
    decimals = len(f"{control.step:g}".partition(".")[2])
    slider = widgets.IntSlider if isinstance(control.step, int) else widgets.FloatSlider
    return slider(
        value=control.value,
        min=control.low,
        max=control.high,
        step=control.step,
        readout_format=f".{decimals}f",
        continuous_update=continuous,
        description=control.label,
    )


def _caption(view: View, finding: str) -> str:
    text = rich(view.sentence) + (f" <b>{rich(finding)}</b>" if finding else "")
    return box(text, TENSION if view.good else COMPRESSION).markup


def _refusal(heading: str, reason: str) -> View:
    drawing = Drawing(f"{heading}. {reason}")
    drawing.text((450, 150), heading, COMPRESSION, size=26, bold=True)
    for i, line in enumerate(textwrap.wrap(reason, 72)[:8]):
        drawing.text((450, 205 + 30 * i), line, size=20)
    return View(drawing, reason, good=False)
