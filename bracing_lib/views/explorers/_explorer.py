"""An explorer is a description: controls, presets and a pure `draw`. Any front end can show it."""

import textwrap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError, InstabilityError
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import COMPRESSION

Settings = Mapping[str, Any]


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
    """`draw` takes one keyword for each control and returns a View.

    `view` needs no front end. `settings` and `set` are the controls as a front end shows them.
    """

    # How a notebook shows an explorer. `views` plugs it in, so that nothing here knows a widget.
    _in_notebook: ClassVar[Callable[["Explorer"], Any]]

    def __init__(
        self,
        title: str,
        draw: Callable[..., View],
        controls: Sequence[Slider | Choice],
        presets: Sequence[Preset] = (),
        slow: bool = False,
    ) -> None:
        self.title, self.controls, self.presets = title, tuple(controls), tuple(presets)
        self.draw, self.slow = draw, slow
        self.defaults = {control.name: control.value for control in controls}
        self._settings = dict(self.defaults)
        self._listeners: list[Callable[[str], None]] = []

    def view(self, **settings: Any) -> View:
        """The picture and sentence for the starting settings, changed by `settings`."""
        for name in settings:
            check.choice(self.defaults, setting=name)
        try:
            return self.draw(**(self.defaults | settings))
        except InstabilityError as error:
            return refusal("Unstable: there are no forces to show", str(error))
        except InputError as error:
            return refusal("Outside the limits of this calculation", str(error))

    @property
    def settings(self) -> dict[str, Any]:
        return dict(self._settings)

    def set(self, **settings: Any) -> None:
        """Move controls from code, and redraw once."""
        self._move(settings, finding="")

    def choose(self, preset: Preset) -> None:
        """Go back to the starting settings, changed by those of `preset`."""
        self._move({**self.defaults, **preset.settings}, preset.finding)

    def listen(self, listener: Callable[[str], None]) -> None:
        """Call `listener` after each move, with the finding of the preset that made it, or ""."""
        self._listeners.append(listener)

    def _move(self, settings: Settings, finding: str) -> None:
        controls = {control.name: control for control in self.controls}
        for name, value in settings.items():
            check.choice(controls, setting=name)
            control = controls[name]
            if isinstance(control, Slider):
                check.between(control.low, control.high, **{name: value})
            else:
                check.choice(control.options, **{name: value})
        for name, value in settings.items():
            control = controls[name]
            is_whole = isinstance(control, Slider) and isinstance(control.step, int)
            self._settings[name] = int(value) if is_whole else value
        for listener in self._listeners:
            listener(finding)

    @cached_property
    def _shown(self) -> Any:
        return Explorer._in_notebook(self)

    @property
    def widget(self) -> Any:
        return self._shown.widget

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        return self._shown.bundle()


def refusal(heading: str, reason: str) -> View:
    drawing = Drawing(f"{heading}. {reason}")
    drawing.text((450, 150), heading, COMPRESSION, size=26, bold=True)
    for i, line in enumerate(textwrap.wrap(reason, 72)[:8]):
        drawing.text((450, 205 + 30 * i), line, size=20)
    return View(drawing, reason, good=False)
