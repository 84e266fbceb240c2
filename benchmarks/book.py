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
from tests.browser import driver, reader, webkit
from tests.browser.host import hosting

_REDRAWN = ("sheeting", "wind_and_imperfection", "tilting_trusses", "spatial_imperfections", "every_method")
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


def _first_slider(browser: Any, book: Path) -> Ratio:
    """All that is fetched, with no offline copy, until the experiment has answered."""
    sizes = []
    for path in reader.PAGE_OF.values():
        with hosting(book) as host, browser.new_context(service_workers="block") as device:
            page = device.new_page()
            page.goto(host.address + path)
            reader.predict(page)
            control = page.locator("#experiment :is(input, select)").first
            for key in ("Home", "End", "Space"):
                control.press(key)
            page.wait_for_load_state("networkidle")
            sizes.append(_megabytes({book / each[1:] for each in host.asked}))
    return Ratio("the largest lesson, up to its first slider / allowed", max(sizes), 0.5, "MB", 1)


def _going_on(browser: Any, book: Path, first: str, names: tuple[str, str]) -> Iterator[Ratio]:
    """`names` are the explorers of the `first` lesson and of the next."""
    with hosting(book) as host, browser.new_context() as device:
        page = device.new_page()
        start = time.perf_counter()
        page.goto(f"{host.address}{reader.PAGE_OF[first]}#{names[0]}?")
        reader.wait_for_python(page, names[0])
        cold = time.perf_counter() - start
        fetched = _megabytes({book / path[1:] for path in host.asked_for("/python/")})
        with_what = "with scipy" if host.asked_for("scipy") else "with no scipy"
        start = time.perf_counter()
        page.locator("a[rel=next]").click()
        reader.wait_for_python(page, names[1])
        warm = time.perf_counter() - start
    yield Ratio(f"Python for lesson {first}, {with_what} / allowed", fetched, 15, "MB", 1)
    yield Ratio(f"until Python draws: the next lesson / lesson {first}", warm, cold, "s", 0.2)


def _memory_in_webkit(book: Path, first: str) -> Ratio:
    with hosting(book) as host, webkit.opened() as page:
        page.get(host.address + reader.PAGE_OF[first])
        memory = []
        for _ in range(5):
            webkit.wake_python(page)
            time.sleep(5)  # for the collector
            memory.append(webkit.megabytes(page))
            webkit.go_on(page)
    return Ratio(f"WebKit's memory: five lessons from {first} / the first", memory[-1], memory[0], "MB", 1.2)


def measure(book: Path) -> Iterator[Ratio]:
    with sync_playwright() as playwright, hosting(book) as host:
        browser = playwright.chromium.launch(executable_path=driver.chromium_path(), args=driver.FLAGS)
        yield _first_slider(browser, book)
        yield from _going_on(browser, book, "02", ("sheeting", "stabilising_force"))
        yield from _going_on(browser, book, "03", ("stabilising_force", "wind_and_imperfection"))
        yield from _going_on(browser, book, "04", ("wind_and_imperfection", "wall_bracing"))
        page = browser.new_page()
        page.goto(host.address)
        page.evaluate(driver.START_WORKER)
        for _ in range(3):  # the browser compiles WebAssembly well only once it has run for a while
            _redraws(page, "wind_and_imperfection")
        for name in _REDRAWN:
            yield _redraws(page, name)
    for first in ("01", "02", "04"):
        yield _memory_in_webkit(book, first)


def run() -> Iterator[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        yield from measure(build_book(Path(folder, "book"), os.environ["BRACING_RUNTIME"]).parent)
