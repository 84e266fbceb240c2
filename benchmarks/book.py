"""What the live book downloads, and how quickly its Python draws. It needs BRACING_RUNTIME."""

import gzip
import os
import statistics
import tempfile
import time
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from playwright.sync_api import sync_playwright

from benchmarks._timing import Ratio
from bracing_lib.teaching._book.build import build_book
from bracing_lib.views import explorers
from bracing_lib.views.explorers._explorer import Slider
from tests.browser import driver

_TIMED = "async question => { const start = performance.now(); await ask(question); return performance.now() - start; }"


def _megabytes(paths: Iterable[Path]) -> float:
    return sum(len(gzip.compress(path.read_bytes(), 6)) for path in paths) / 1e6


def _redraws(page: Any, name: str) -> Ratio:
    explorer, theirs, ours = getattr(explorers, name)(), [], []
    slider = next(control for control in explorer.controls if isinstance(control, Slider))
    for i in range(9):
        settings = {slider.name: min(slider.value + i * slider.step, slider.high)}
        theirs.append(page.evaluate(_TIMED, {"name": name, "settings": settings}))
        start = time.perf_counter()
        explorer.shown(settings)
        ours.append(1000 * (time.perf_counter() - start))
    return Ratio(
        f"{name}: redraw in Pyodide / in CPython",
        statistics.median(theirs[1:]),
        statistics.median(ours[1:]),
        "ms",
        3,
    )


def measure(book: Path) -> Iterator[Ratio]:
    shared = [book / "static/book.js", book / "static/book.css"]
    first = [
        _megabytes([page, *shared])
        + max(_megabytes([each]) for each in book.glob(f"frames/{page.name[:2]}-*/*.js"))
        for page in book.glob("notebooks/*.html")
    ]
    yield Ratio("the largest lesson, up to its first slider / allowed", max(first), 1, "MB", 1)
    with sync_playwright() as playwright, driver.static_site(book) as (site, asked):
        page = playwright.chromium.launch(
            executable_path=driver.chromium_path(), args=driver.FLAGS
        ).new_page()
        page.goto(f"{site}/index.html")
        python = page.evaluate("JSON.parse(document.querySelector('.site').textContent).python")
        page.evaluate(driver.START_WORKER, python | {"folder": f"{site}/{python['folder']}"})
        files = {book / path[1:] for path in asked if path.startswith("/python/")}
        yield Ratio("Python for the explorers / allowed", _megabytes(files), 15, "MB", 1)
        for _ in range(3):  # the browser compiles WebAssembly well only once it has run for a while
            _redraws(page, "wind_and_imperfection")
        for name in (
            "sheeting",
            "wind_and_imperfection",
            "tilting_trusses",
            "spatial_imperfections",
            "every_method",
        ):
            yield _redraws(page, name)


def run() -> Iterator[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        yield from measure(build_book(Path(folder, "book"), os.environ["BRACING_RUNTIME"]).parent)
