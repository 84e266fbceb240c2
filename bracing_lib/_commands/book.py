"""Build the lessons and the manual as a static book that works offline."""

import shutil
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import nbclient
import nbformat

from bracing_lib._commands.jupyter import use_own_kernel
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import require_extra, shipped
from bracing_lib.views._frontends.widgets import WIDGET_VIEW

_CONFIGURATION = """
project = html_title = "Bracing of steel halls"
extensions = ["myst_nb", "sphinx-mathjax-offline"]
myst_enable_extensions = ["dollarmath"]
nb_execution_mode = "off"
nb_render_markdown_format = "myst"
html_theme = "furo"
html_show_copyright = html_copy_source = False
html_static_path, html_css_files = ["static"], ["book.css"]
"""
_CSS = """
div.cell div.cell_output .output.text_html { overflow-x: auto; }
div.highlight pre { white-space: pre-wrap; }
.cell_output .math { display: block; }
"""
_INDEX = """# Bracing of steel halls

This is the reading copy of the workbook. Each explorer is shown at its starting settings, and each
exercise has its solution folded under it. To move the sliders, [start the workbook](docs/install.md).
It is teaching material, not a design tool.

```{toctree}
:caption: Lessons
:glob:
:maxdepth: 1
notebooks/*
```

```{toctree}
:caption: Manual
:glob:
:maxdepth: 1
docs/*
```
"""


def _run(lesson: Path, source: Path) -> None:
    """Execute a notebook, and keep the plain figure in place of each widget."""
    notebook = nbformat.read(lesson, 4)
    with tempfile.TemporaryDirectory() as scratch:
        nbclient.execute(notebook, cwd=scratch, timeout=600, extra_arguments=["--log-level=ERROR"])
    notebook.metadata.pop("widgets", None)
    for data in (output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", [])):
        if data.pop(WIDGET_VIEW, None) and "text/html" not in data:
            data["text/plain"] = "(In the running workbook, a form appears here.)"
    nbformat.write(notebook, source / "notebooks" / lesson.name)


def build_book(folder: Path) -> Path:
    """Returns the book's first page. An earlier book in `folder` is updated; nothing else is touched."""
    require_extra("book", "myst_nb", "furo")
    if (
        folder.exists()
        and not (folder / ".buildinfo").exists()
        and (not folder.is_dir() or any(folder.iterdir()))
    ):
        raise InputError(f"{folder} is in use and is not a book; choose a new folder")
    from sphinx.cmd.build import build_main

    use_own_kernel()

    with tempfile.TemporaryDirectory() as name:
        source = Path(name) / "source"
        shutil.copytree(shipped("docs"), source / "docs")
        for inner in ("notebooks", "static"):
            (source / inner).mkdir()
        for file, text in {"conf.py": _CONFIGURATION, "index.md": _INDEX, "static/book.css": _CSS}.items():
            (source / file).write_text(text, encoding="utf-8")
        with ThreadPoolExecutor(2) as pool:
            list(pool.map(lambda lesson: _run(lesson, source), shipped("notebooks").glob("*.ipynb")))
        built = Path(name) / "build" / "html"
        if build_main(["-q", "-W", "-d", f"{name}/doctrees", str(source), str(built)]):
            raise InputError("Sphinx could not build the book; see its messages above")
        shutil.copytree(built, folder, dirs_exist_ok=True)
    return folder.resolve() / "index.html"
