"""An explorer's update, timed inside a real kernel so that its messages count too."""

import gc
import itertools
import json
import time
from collections.abc import Callable, Iterator
from typing import Any

import ipywidgets
import nbclient
import nbformat
import psutil
from IPython.display import Image, display

from benchmarks._timing import Ratio, medians
from bracing_lib.views import explorers
from bracing_lib.views._canvas.export import render
from bracing_lib.views.explorers._explorer import Explorer, Slider

_REFERENCE = "wind_and_imperfection"
_SPATIAL = ("tilting_trusses", "spatial_imperfections")


def _movers(explorer: Explorer) -> tuple[Callable[[], None], Callable[[], None]]:
    """Two ways to move the first slider: the explorer's, and `interact` with a new figure."""
    display(explorer)
    slider = next(c for c in explorer.controls if isinstance(c, Slider))
    near = (slider.value + i * slider.step for i in (-2, -1, 1, 2, 0))
    values = [value for value in near if slider.low <= value <= slider.high]
    ours, theirs = itertools.cycle(values), itertools.cycle(values)

    def redraw(value: float) -> None:
        drawing = explorer.view(**{slider.name: value}).drawing
        size = drawing.width, drawing.height
        display(Image(render(drawing._shapes, drawing._labels, size, "png", dpi=100)))

    control = ipywidgets.SelectionSlider(options=values, value=values[-1])
    ipywidgets.interact(redraw, value=control)
    return (
        lambda: explorer.set(**{slider.name: next(ours)}),
        lambda: setattr(control, "value", next(theirs)),
    )


def _in_kernel() -> list[Ratio]:
    ratios = []
    reference, _ = _movers(getattr(explorers, _REFERENCE)())
    for name in explorers.__all__:
        explorer = getattr(explorers, name)()
        update, interact = _movers(explorer)
        if name in _SPATIAL:
            ours, theirs = medians(update, reference, rounds=40)
            ratios.append(Ratio(f"{name}: update / lesson 04's", ours, theirs, "ms", 5))
        else:
            ours, theirs = medians(update, interact, rounds=20)
            ratios.append(Ratio(f"{name}: update / interact", ours, theirs, "ms", 0.25))
    memory = []
    for updates in (200, 1000):
        for _ in range(updates):
            reference()
            time.sleep(0.005)  # let the client read the messages, or they queue up in the kernel
        gc.collect()
        memory.append(psutil.Process().memory_info().rss / 1e6)
    return [*ratios, Ratio("memory after / before 1,000 updates", memory[1], memory[0], "MB", 1.02)]


def run() -> Iterator[Ratio]:
    code = "import json\nfrom benchmarks.explorers import _in_kernel\nfound = _in_kernel()"
    cells = [nbformat.v4.new_code_cell(each) for each in (code, "print(json.dumps(found))")]
    notebook: Any = nbformat.v4.new_notebook(cells=cells)
    nbclient.execute(notebook, timeout=600, extra_arguments=["--log-level=ERROR"])
    yield from (Ratio(*row) for row in json.loads(notebook.cells[1].outputs[0].text))
