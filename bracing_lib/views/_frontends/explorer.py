"""Any explorer in a notebook: ipywidgets for its controls, and one anywidget for all that it shows."""

from functools import cached_property, partial
from typing import Any

from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import FAIL, PASS, rich
from bracing_lib.views._canvas.templates import as_json
from bracing_lib.views._canvas.text import box, fold
from bracing_lib.views._frontends.look_ahead import LookAhead
from bracing_lib.views._frontends.widgets import LiveOutput, part, widgets
from bracing_lib.views.explorers._explorer import Bays, Choice, Explorer, Preset, Slider, refusal
from bracing_lib.views.explorers._gate import WAIT, Gate


class NotebookExplorer(LiveOutput):
    """Keeps the widgets in step with the explorer's settings, both ways.

    ipywidgets sends a slider's next value only when the kernel has finished with the last, and
    then sends the newest. So a drag leaves no backlog.
    """

    def __init__(self, explorer: Explorer) -> None:
        self._explorer, self.words = explorer, f"Explorer: {explorer.title}"
        self._ahead = LookAhead(explorer)
        self._following = False  # the controls are being moved to match the explorer

    @cached_property
    def widget(self) -> Any:
        explorer = self._explorer
        self.inputs = {control.name: _control(control) for control in explorer.controls}
        for control in explorer.controls:
            self.inputs[control.name].observe(partial(self._moved, control), "value")
        self.buttons = [self._reset_button(), *map(self._button, explorer.presets)]
        self.stage = part("stage", goals=[rich(goal.text) for goal in explorer.goals if explorer.shows_goals])
        self.stage.on_msg(lambda _, message, __: self._hear(message))
        controls = list(self.inputs.values())
        rows = self._above_controls()
        rows.append(widgets.Box(controls + self.buttons * explorer.shows_goals).add_class("bracing-controls"))
        if explorer.presets:
            rows.append(widgets.HBox(self.buttons).add_class("bracing-buttons"))
        explorer.listen(self._follow)
        self._follow("")
        whole = widgets.VBox([*rows, self.stage]).add_class("bracing-explorer")
        if explorer.gate and not explorer.gate.is_open:
            _cover(whole, explorer.gate)
        return whole.add_class("bracing-few") if len(controls) <= 2 else whole

    def still(self) -> str:
        """It has no template, since an explorer must show itself where Jinja is missing."""
        explorer = self._explorer
        view = explorer.view(**explorer.settings)
        beside = view.scene.still(460, 320) if view.scene else view.beside
        pictures = "".join(each.img() for each in (beside, view.drawing) if isinstance(each, Drawing))
        pictures = pictures.replace("max-width:100%", "max-width:49%")
        task = f"<div><b>{rich(explorer.task)}</b></div>" if explorer.task else ""
        goals = "".join(
            f"<li>Goal: {rich(goal.text)}</li>" for goal in explorer.goals if explorer.shows_goals
        )
        sentence = box(rich(view.sentence), PASS if view.good else FAIL).markup
        still = f"{task}<div>{pictures}</div>{sentence}" + (f"<ul>{goals}</ul>" if goals else "")
        return fold("Predict first. Then open the experiment here.", still) if explorer.gate else still

    def _above_controls(self) -> list[Any]:
        task = self._explorer.task
        return [widgets.HTML(rich(task)).add_class("bracing-task")] if task else []

    def _reset_button(self) -> Any:
        return self._button(Preset("Reset", {}, ""))

    def _button(self, preset: Preset) -> Any:
        button = widgets.Button(description=preset.label)
        button.on_click(lambda _: self._explorer.choose(preset))
        return button

    def _moved(self, control: Slider | Choice, change: Any) -> None:
        if not self._following:
            self._change(control.name, change.new)
            if isinstance(control, Slider):
                self._ahead.expect(control, change.old, change.new)

    def _hear(self, message: dict[str, Any]) -> None:
        """The scene has had a bay clicked, or has played on to another step."""
        name, value = message.get("pick") or message["follow"]
        if name not in self.inputs:
            return
        if "pick" in message:
            value = tuple(sorted(set(self._explorer.settings[name]) ^ {value}))
        self._change(name, value)

    def _change(self, name: str, value: Any) -> None:
        """The student has moved a control."""
        self._explorer.set(**{name: value})

    def _follow(self, finding: str) -> None:
        explorer, settings = self._explorer, self._explorer.settings
        self._following = True
        try:
            for control in explorer.controls:
                self.inputs[control.name].value = settings[control.name]
                if control.active and not isinstance(control, Bays):
                    self.inputs[control.name].disabled = not control.active(settings)
        finally:
            self._following = False
        try:
            self.stage.shown = self._ahead.shown(finding)
        except Exception as error:  # a widget would hide it, and leave a stale picture
            view = refusal("Something went wrong", repr(error))
            self.stage.shown = as_json(Explorer("", lambda: view, []).shown({}))
            raise


def _cover(whole: Any, gate: Gate) -> None:
    """Show a note and a button in its place, until the gate opens."""
    covered, skip = whole.children, widgets.Button(description="Skip the prediction")
    skip.on_click(lambda _: gate.open())
    whole.children = [widgets.HTML(WAIT), skip]
    gate.when_open(lambda: setattr(whole, "children", covered))


def _control(control: Slider | Choice) -> Any:
    if isinstance(control, Bays):
        return _bay_buttons(control)
    if isinstance(control, Choice) and isinstance(control.value, bool):
        return widgets.Checkbox(value=control.value, description=control.label, indent=False)
    if isinstance(control, Choice):
        return widgets.Dropdown(options=control.named_options, value=control.value, description=control.label)
    decimals = len(f"{control.step:g}".partition(".")[2])
    slider = widgets.IntSlider if isinstance(control.step, int) else widgets.FloatSlider
    limits = {"min": control.low, "max": control.high, "step": control.step}
    return slider(value=control.value, **limits, readout_format=f".{decimals}f", description=control.label)


def _bay_buttons(control: Bays) -> Any:
    """A row of buttons whose `value` is the bays that are pressed."""
    import traitlets

    buttons = {bay: widgets.ToggleButton(description=str(bay)) for bay in range(1, control.count + 1)}
    row = widgets.Box([widgets.Label(control.label), *buttons.values()]).add_class("bracing-bays")
    row.add_traits(value=traitlets.Tuple())

    def pressed(bay: int, change: Any) -> None:
        row.value = tuple(sorted({*row.value, bay} if change.new else set(row.value) - {bay}))

    def follow(_: Any) -> None:
        for bay, button in buttons.items():
            button.value = bay in row.value

    for bay, button in buttons.items():
        button.observe(partial(pressed, bay), "value")
    row.observe(follow, "value")
    return row
