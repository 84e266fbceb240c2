"""Work out a slider's next step while the student is still looking at this one."""

import asyncio
import contextlib
from typing import Any

from bracing_lib.views import explorers
from bracing_lib.views._canvas.templates import as_json
from bracing_lib.views.explorers._explorer import Explorer, Slider

_PAUSE = 0.04  # s; the last picture is on its way by then, and a quick drag has already moved on


class LookAhead:
    """What an explorer shows, as JSON. It keeps the last step, this one and the next.

    Only our own explorers are run ahead or kept: a student's `draw` may print, or read a variable.
    """

    def __init__(self, explorer: Explorer) -> None:
        self._explorer, self._is_ours = explorer, explorer.name in explorers.__all__
        self._drawn: dict[str, str] = {}
        self._timer: asyncio.TimerHandle | None = None

    def shown(self, finding: str = "", **changes: Any) -> str:
        if self._timer:
            self._timer.cancel()
        settings = self._explorer.settings | changes
        if not self._is_ours:
            return as_json(self._explorer.shown(settings, finding))
        # Two sums of a slider's steps can differ in the last digit.
        settings = {name: round(x, 9) if isinstance(x, float) else x for name, x in settings.items()}
        key = repr((settings, finding))
        text = self._drawn.pop(key, None) or as_json(self._explorer.shown(settings, finding))
        self._drawn = dict(list(self._drawn.items())[-2:]) | {key: text}
        return text

    def expect(self, slider: Slider, old: float, new: float) -> None:
        """The slider has just moved, and will probably take another step the same way."""
        steps = round((new - slider.low) / slider.step) + (1 if new > old else -1)
        value = type(new)(round(slider.low + steps * slider.step, 9))
        if self._is_ours and slider.low <= value <= slider.high:
            with contextlib.suppress(RuntimeError):  # there is no loop outside a kernel
                self._timer = asyncio.get_running_loop().call_later(_PAUSE, self._prepare, slider.name, value)

    def _prepare(self, name: str, value: float) -> None:
        with contextlib.suppress(Exception):  # it is reported if the slider does get there
            self.shown("", **{name: value})
