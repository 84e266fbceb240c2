"""The map of where the Eurocode's model is safe, with lists to choose its axes."""

from typing import Any

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib.models import Hall
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import FAIL, rich
from bracing_lib.views._canvas.text import box
from bracing_lib.views._figures.safety_map import AXES, safety_map
from bracing_lib.views._frontends.widgets import LiveOutput, widgets


class SafetyMap(LiveOutput):
    """`safety_map` for a `hall`, with lists to change its parameters x and y, and a progress bar."""

    words = "Map of where the flat model is safe"

    def __init__(self, hall: Hall, x: str = "wind", y: str = "vertical bracings") -> None:
        check.choice(AXES, x=x, y=y)
        self._hall = hall
        self.drawing: Drawing | None = None
        self._axes = [
            widgets.Dropdown(options=list(AXES), value=v, description=d)
            for v, d in ((x, "Across"), (y, "Up"))
        ]
        self._bar = widgets.FloatProgress(max=1.0, description="Solving")
        self._picture = widgets.HTML()
        for each in self._axes:
            each.observe(self._redraw, "value")
        self._widget = widgets.VBox(
            [widgets.HBox([*self._axes, self._bar], layout={"flex_flow": "row wrap"}), self._picture]
        )
        self._redraw()

    def _redraw(self, _: Any = None) -> None:
        self._bar.value, self._bar.layout.visibility = 0.0, "visible"
        try:
            x, y = (each.value for each in self._axes)
            drawing = safety_map(self._hall, x, y, lambda done: setattr(self._bar, "value", done))
            self.drawing, self._picture.value = drawing, drawing.img()
        except InputError as error:
            self._picture.value = box(rich(str(error)), FAIL).markup
        finally:
            self._bar.layout.visibility = "hidden"

    @property
    def widget(self) -> Any:
        return self._widget

    def still(self) -> str:
        return self._picture.value

    _ipython_display_ = LiveOutput.display

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        return self.bundle()
