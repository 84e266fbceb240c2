"""Any explorer as ipywidgets: its controls, its buttons, its picture and its sentence."""

from functools import cached_property, partial
from typing import Any

from bracing_lib.views._canvas.style import COMPRESSION, TENSION, rich
from bracing_lib.views._canvas.text import box
from bracing_lib.views._frontends.widgets import bundle, has_widgets, widgets
from bracing_lib.views.explorers._explorer import Choice, Explorer, Preset, Slider, View, refusal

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


class NotebookExplorer:
    """Keeps the widgets in step with the explorer's settings, both ways."""

    def __init__(self, explorer: Explorer) -> None:
        self._explorer = explorer
        self._following = False  # the controls are being moved to match the explorer

    @cached_property
    def widget(self) -> Any:
        explorer = self._explorer
        self.inputs = {c.name: _control(c, continuous=not explorer.slow) for c in explorer.controls}
        for name, each in self.inputs.items():
            each.observe(partial(self._moved, name), "value")
        self.buttons = [self._button(each) for each in (Preset("Reset", {}, ""), *explorer.presets)]
        self.picture = widgets.HTML().add_class("bracing-picture")
        self.sentence = widgets.HTML().add_class("bracing-sentence")
        row = widgets.HBox(self.buttons).add_class("bracing-buttons")
        self._output = widgets.VBox([row, self.picture, self.sentence]).add_class("bracing-output")
        controls = widgets.Box(list(self.inputs.values())).add_class("bracing-controls")
        style = widgets.HTML(_CSS, layout={"display": "none"})
        explorer.listen(self._follow)
        self._follow("")
        return widgets.VBox([style, controls, self._output]).add_class("bracing-explorer")

    def bundle(self) -> dict[str, Any]:
        """The live widget if there can be one, and a plain figure for pages that have no kernel."""
        words = f"Explorer: {self._explorer.title}"
        if not has_widgets():
            view = self._explorer.view(**self._explorer.settings)
            return {"text/html": _still(view), "text/plain": words}
        widget = self.widget
        return bundle(widget, _still(self._view), words)

    def _button(self, preset: Preset) -> Any:
        button = widgets.Button(description=preset.label)
        button.on_click(lambda _: self._explorer.choose(preset))
        return button

    def _moved(self, name: str, change: Any) -> None:
        if not self._following:
            self._explorer.set(**{name: change.new})

    def _follow(self, finding: str) -> None:
        settings = self._explorer.settings
        self._following = True
        try:
            for control in self._explorer.controls:
                self.inputs[control.name].value = settings[control.name]
                if control.active:
                    self.inputs[control.name].disabled = not control.active(settings)
        finally:
            self._following = False
        self._redraw(settings, finding)

    def _redraw(self, settings: dict[str, Any], finding: str) -> None:
        if self._explorer.slow:
            self._output.add_class("bracing-working")
        try:
            self._present(self._explorer.view(**settings), finding)
        except Exception as error:  # a widget would hide it, and leave a stale picture
            self._present(refusal("Something went wrong", repr(error)), "")
            raise
        finally:
            self._output.remove_class("bracing-working")

    def _present(self, view: View, finding: str) -> None:
        self._view = view
        self.picture.value = view.drawing.svg()
        self.sentence.value = _caption(view, finding)


def _control(control: Slider | Choice, continuous: bool) -> Any:
    if isinstance(control, Choice) and isinstance(control.value, bool):
        return widgets.Checkbox(value=control.value, description=control.label, indent=False)
    if isinstance(control, Choice):
        options = [(str(option), option) for option in control.options]
        return widgets.Dropdown(options=options, value=control.value, description=control.label)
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


def _still(view: View) -> str:
    return view.drawing._repr_html_() + _caption(view, "")
