"""A lesson's source as the notebook that students open: plumbing folded, and still outputs in place."""

import base64
import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import jupytext
import nbformat

from bracing_lib._course import LESSON_FILES
from bracing_lib._inputs.files import KERNELSPEC
from bracing_lib.teaching._runner import Cell, Printed, run_cells
from bracing_lib.views import Scene
from bracing_lib.views._frontends.markup import figure_words
from bracing_lib.views._frontends.widgets import LiveOutput
from bracing_lib.views.explorers._explorer import Explorer
from scripts import course_texts


def _bundles(shown: Any) -> Iterator[dict[str, str]]:
    if isinstance(shown, Explorer | Scene):
        shown = type(shown).in_notebook(shown)  # type: ignore[arg-type]
    if isinstance(shown, LiveOutput):
        before, after = shown.around()
        yield from (bundle for each in before for bundle in _bundles(each))
        yield {"text/html": shown.asleep(), "text/plain": shown.words}
        yield from (bundle for each in after for bundle in _bundles(each))
    elif hasattr(shown, "savefig"):
        picture = io.BytesIO()
        shown.savefig(picture, format="png", metadata={"Software": None})
        yield {"image/png": base64.b64encode(picture.getvalue()).decode(), "text/plain": figure_words(shown)}
    elif isinstance(shown, Printed):
        yield {"text/plain": shown.strip()}
    else:
        kinds = {"text/markdown": "_repr_markdown_", "text/html": "_repr_html_", "text/latex": "_repr_latex_"}
        yield next(
            {kind: getattr(shown, method)()} for kind, method in kinds.items() if hasattr(shown, method)
        )


def _cells(source: Path) -> list[Any]:
    """A lesson's have what follows from the course file written into them."""
    cells = jupytext.read(source, fmt="py:percent").cells
    if not source.name[0].isdigit():
        return cells
    number = source.name[:2]
    if LESSON_FILES.get(number) != source.stem:
        raise ValueError(f"{source.name} is not listed in bracing_lib/_course/course.toml")
    cells[0].source = course_texts.with_start_anchor(cells[0].source, number)
    for cell in cells:
        if course_texts.LIST_OF_LESSONS in cell.source:
            cell.source = cell.source.replace(course_texts.LIST_OF_LESSONS, course_texts.list_of_lessons())
    links = nbformat.v4.new_markdown_cell(course_texts.last_words(number), metadata={"tags": ["notebook"]})
    return [*cells, links]


def notebook(source: Path) -> str:
    """Unpaired, since jupytext refuses a pair whose notebook is newer."""
    cells = _cells(source)
    run = [Cell(cell.cell_type, cell.source, cell.metadata.get("tags", [])) for cell in cells]
    if not source.name.startswith("homework"):
        run_cells(run)
    for i, (cell, done) in enumerate(zip(cells, run)):
        cell.id, cell.metadata = f"cell-{i}", {"tags": done.tags} if done.tags else {}
        if "fold" in done.tags:  # for JupyterLab, and for Colab
            cell.metadata |= {"jupyter": {"source_hidden": True}, "cellView": "form"}
        if done.shown:
            bundles = [bundle for each in done.shown for bundle in _bundles(each)]
            cell.outputs = [nbformat.v4.new_output("display_data", bundle) for bundle in bundles]
    metadata = {"kernelspec": KERNELSPEC, "language_info": {"name": "python"}, "bracing": {"format": 1}}
    return nbformat.writes(nbformat.v4.new_notebook(cells=cells, metadata=metadata)) + "\n"


def readable(notebook_text: str) -> str:
    """What must not go stale: every word and number, but not a picture's last pixel."""

    def labels(found: re.Match[str]) -> str:
        svg = base64.b64decode(found[1]).decode()
        return f"{svg.count('<poly')} shapes: {sorted(re.findall(r'>([^<]+)<', svg))}"

    without_pixels = re.sub(r'"image/png": "[^"]*"', "", notebook_text)
    return re.sub(r"data:image/svg\+xml;base64,([\w+/=]+)", labels, without_pixels)
