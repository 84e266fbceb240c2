"""An explorer is a description: controls, presets and a pure `draw`. Any front end can show it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from typing import Any, ClassVar, NamedTuple

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import ConvergenceError, InputError, InstabilityError
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.narrowing import NARROW
from bracing_lib.views._canvas.style import FAIL, rich
from bracing_lib.views._scene.scene import Scene
from bracing_lib.views.explorers._gate import Gate

Settings = Mapping[str, Any]


@dataclass(frozen=True)
class Slider:
    """A number in the unit that the label names. A `step` that is an int gives whole numbers."""

    name: str
    label: str
    value: float
    low: float
    high: float
    step: float
    active: Callable[[Settings], bool] | None = None  # when it has any effect


@dataclass(frozen=True)
class Choice:
    """One of several options; (False, True) gives a tick box. `labels` are their names on screen."""

    name: str
    label: str
    value: Any
    options: Sequence[Any] = (False, True)
    active: Callable[[Settings], bool] | None = None
    labels: Sequence[str] = ()

    @property
    def named_options(self) -> list[tuple[str, Any]]:
        return list(zip(self.labels or map(str, self.options), self.options))


class Bays(Choice):
    """Any of the bays from 1 to `count`, each switched on or off."""

    @staticmethod
    def of(name: str, label: str, count: int, active: Callable[[Settings], bool] | None = None) -> "Bays":
        bays = range(1, count + 1)
        options = [each for n in range(count + 1) for each in combinations(bays, n)]
        return Bays(name, label, (), options, active)

    @property
    def count(self) -> int:
        return len(self.options[-1])


@dataclass(frozen=True)
class Goal:
    """Something for the student to reach. `is_met` gets the settings and the view's facts together."""

    text: str
    is_met: Callable[[Settings], bool]


@dataclass(frozen=True)
class Preset:
    """The settings that show a "try this" finding."""

    label: str
    settings: Settings
    finding: str


class _View(NamedTuple):
    drawing: Drawing
    sentence: str
    good: bool = True


class View(_View):
    """A small drawing and a sentence; `beside` them a scene or a second drawing; and results by name."""

    beside: Scene | Drawing | None
    facts: Mapping[str, Any]

    def __new__(
        cls,
        drawing: Drawing,
        sentence: str,
        good: bool = True,
        beside: Scene | Drawing | None = None,
        **facts: Any,
    ) -> "View":
        view = super().__new__(cls, drawing, sentence, bool(good))
        view.beside, view.facts = beside, facts
        return view

    @property
    def scene(self) -> Scene | None:
        return self.beside if isinstance(self.beside, Scene) else None


class Explorer:
    """`draw` takes one keyword for each control and returns a View.

    `view` needs no front end. `settings` and `set` are the controls as a front end shows them.
    """

    # How a notebook shows an explorer. `views` plugs it in, so that nothing here knows a widget.
    in_notebook: ClassVar[Callable[["Explorer"], Any]]

    def __init__(
        self,
        title: str,
        draw: Callable[..., View],
        controls: Sequence[Slider | Choice],
        presets: Sequence[Preset] = (),
        slow: bool = False,
        goals: Sequence[Goal] = (),
        fixed: Settings | None = None,
        name: str = "",
    ) -> None:
        """`fixed` settings have no control. `name` is that of the function that makes this explorer."""
        self.title, self.controls, self.presets = title, tuple(controls), tuple(presets)
        self.draw, self.slow, self.goals, self.name = draw, slow, tuple(goals), name
        self.defaults = {**(fixed or {}), **{control.name: control.value for control in controls}}
        self.task = ""  # a line above the controls
        self.gate: Gate | None = None  # an experiment waits for its prediction
        self.shows_goals = False  # in place of the presets' buttons
        self._settings = dict(self.defaults)
        self._listeners: list[Callable[[str], None]] = []

    def with_goals(self) -> "Explorer":
        """The same explorer with goals to reach, and no buttons that give the answers."""
        explorer = self.only(*(control.name for control in self.controls))
        explorer.goals, explorer.shows_goals = self.goals, True
        return explorer

    def only(self, *names: str, task: str = "", **start: Any) -> "Explorer":
        """An experiment: these controls alone, starting from `start`, under a `task`."""
        for name in (*names, *start):
            check.choice(self.defaults, setting=name)
        settings, by_name = self.defaults | start, {control.name: control for control in self.controls}
        controls = [replace(by_name[name], value=settings[name]) for name in names]
        kind = type(self) if len(names) == len(self.controls) else Explorer
        explorer = kind(self.title, self.draw, controls, slow=self.slow, fixed=settings, name=self.name)
        explorer.task = task
        return explorer

    def shown(self, settings: Settings, finding: str = "") -> dict[str, Any]:
        """All that a front end shows for these settings, as plain JSON values."""
        settings = self.defaults | {k: tuple(v) if isinstance(v, list) else v for k, v in settings.items()}
        return self._showing(self.view(**settings), settings, finding)

    def _showing(self, view: View, settings: Settings, finding: str = "") -> dict[str, Any]:
        known = {**settings, "stands": True, **view.facts, "good": view.good}  # a view may say otherwise
        return {
            "picture": view.drawing.svg(),
            "scene": view.scene.data if view.scene else None,
            "plan": view.beside.svg() if isinstance(view.beside, Drawing) else "",
            "sentence": rich(view.sentence) + (f" <b>{rich(finding)}</b>" if finding else ""),
            "good": view.good,
            "reached": [_is_met(goal, known) for goal in self.goals],
            "idle": [c.name for c in self.controls if c.active and not c.active(settings)],
            "facts": {name: fact for name, fact in view.facts.items() if _is_plain(fact)},
        }

    def view(self, **settings: Any) -> View:
        """The picture and sentence for the starting settings, changed by `settings`."""
        for name in settings:
            check.choice(self.defaults, setting=name)
        try:
            return self.draw(**(self.defaults | settings))
        except ConvergenceError as error:
            return refusal("Could not be solved", str(error))
        except InstabilityError as error:
            return refusal("Unstable", str(error))
        except InputError as error:
            return refusal("Outside this calculation's limits", str(error))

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
            check.choice(self.defaults, setting=name)
            control = controls.get(name)
            if isinstance(control, Slider):
                check.between(control.low, control.high, **{name: value})
            elif control:
                check.choice(control.options, **{name: value})
        for name, value in settings.items():
            control = controls.get(name)
            is_whole = isinstance(control, Slider) and isinstance(control.step, int)
            self._settings[name] = int(value) if is_whole else value
        for listener in self._listeners:
            listener(finding)

    @cached_property
    def _shown(self) -> Any:
        return type(self).in_notebook(self)

    @property
    def widget(self) -> Any:
        return self._shown.widget

    def _ipython_display_(self) -> None:
        self._shown.display()

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        return self._shown.bundle()


def _is_plain(fact: Any) -> bool:
    """A page gets numbers and words. A model or an array stays in Python."""
    return isinstance(fact, int | float | str)


def _is_met(goal: Goal, known: Settings) -> bool:
    try:
        return bool(goal.is_met(known))
    except KeyError:  # a refusal has no results
        return False


def panel(alt: str = "") -> Drawing:
    """An explorer's drawing: small enough for a phone, and for large type on a projector."""
    return Drawing(alt, 320, NARROW)


def refusal(heading: str, reason: str, scene: Scene | None = None) -> View:
    """No numbers. The sentence has the reason, and the scene shows it."""
    drawing = panel(f"{heading}. {reason}")
    drawing.text((220, 145), heading, FAIL, size=22, bold=True)
    drawing.text((220, 178), "There are no forces to show.", size=17)
    return View(drawing, reason, False, scene, stands=False)
