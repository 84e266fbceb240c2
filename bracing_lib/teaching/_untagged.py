"""Tags for a copy of a lesson from release 0.3 or before, whose parts were known by their first words."""

import re
from dataclasses import replace

from bracing_lib.teaching._runner import Cell

_TAGS = {
    "## Predict": "predict",
    "## Experiment": "experiment",
    "## Worked example": "example",
    "## Step ": "example",
    "## The whole chain": "example",
    "## Explore": "explore",
    "## What to remember": "summary",
    "**Exercise": "exercise",
}
_BEFORE_A_PART = re.compile(r"^(?=## |\*\*Exercise \d)", re.MULTILINE)


def _parts_of(cell: Cell) -> list[Cell]:
    parts = []
    for text in filter(str.strip, _BEFORE_A_PART.split(cell.source)):
        tags = [tag for start, tag in _TAGS.items() if text.startswith(start)]
        parts.append(replace(cell, source=text, tags=[*cell.tags, *tags]))
    return parts


def with_tags(cells: list[Cell]) -> list[Cell]:
    """Every lesson since then has a cell that is tagged "predict", and is left as it is."""
    if any("predict" in cell.tags for cell in cells):
        return cells
    return [part for cell in cells for part in (_parts_of(cell) if cell.kind == "markdown" else [cell])]
