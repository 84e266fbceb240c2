"""Explorers and the 3D view as a student meets them: in JupyterLab, in Chromium with no GPU."""

import itertools
import statistics
import tempfile
import time
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import nbformat
from playwright.sync_api import sync_playwright

from benchmarks._timing import Ratio
from bracing_lib import views
from bracing_lib.models import example_hall
from bracing_lib.views import explorers
from bracing_lib.views.explorers._catalogue import BY_LESSON
from tests.browser import driver
from tests.support import LESSONS

_NAMES = [
    name for name in explorers.__all__ if name not in ("brace_this_hall", "pinned_bay")
]  # with no slider
_SPATIAL = ("every_method", "load_path", "spatial_imperfections", "tilting_trusses")
_BARE = """import ipywidgets as w
from bracing_lib.views import explorers
slider, label = w.IntSlider(50), w.Label()
slider.observe(lambda change: setattr(label, "value", str(change.new)), "value")
w.VBox([slider, label.add_class("bracing-picture")]).add_class("bracing-explorer")"""
_WATCH = """explorer => {
  window.taken = new Promise(done => {
    let pressed;
    addEventListener("keydown", () => { pressed = performance.now(); }, {capture: true, once: true});
    const watcher = new MutationObserver(() => { watcher.disconnect(); done(performance.now() - pressed); });
    watcher.observe(explorer.querySelector(".bracing-picture"), {childList: true, characterData: true, subtree: true});
  });
}"""
_FRAMES = """async ([data, isClose]) => {
  view.show(data);
  view.play("loop");
  await new Promise(done => setTimeout(done, 200));
  if (isClose) view.lookClose();
  const start = performance.now();
  for (let i = 0; i < 200; i++) { view.moveEye({turn: 1}); await new Promise(requestAnimationFrame); }
  return (performance.now() - start) / 200;
}"""
_UPDATES = """async ([data, count]) => {
  view.play("");
  for (let i = 0; i < count; i++) { view.show(structuredClone(data)); await new Promise(requestAnimationFrame); }
}"""


def _press(page: Any, explorer: Any, number: int) -> float:
    """ms from a key press to the changed picture. The slider goes four steps out, and back."""
    handle = explorer.locator(".slider:not([disabled]) .noUi-handle").first
    handle.focus()
    page.wait_for_timeout(80)
    explorer.evaluate(_WATCH)
    at_end = handle.get_attribute("aria-valuenow") == handle.get_attribute("aria-valuemax")
    at_start = handle.get_attribute("aria-valuenow") == handle.get_attribute("aria-valuemin")
    key = "ArrowLeft" if at_end or (number % 8 >= 4 and not at_start) else "ArrowRight"
    page.keyboard.down(key)
    time.sleep(0.15)  # the driver must not take a core from what it times
    taken = page.evaluate("window.taken")
    page.keyboard.up(key)
    return taken


def _key_presses(page: Any, folder: Path) -> Iterator[Ratio]:
    """Each explorer and the bare slider stand at the end of its lesson: a longer page would slow both."""
    (folder / "lessons").mkdir()
    lessons = {make.__name__: path for path in LESSONS for make in BY_LESSON.get(path.name[:2], ())}
    with driver.server(folder, "bracing_lib", "lab", "lessons", *driver.LAB_FLAGS) as (address, token):
        for name in _NAMES:
            lesson = nbformat.read(lessons[name], 4)
            cells = {"bare": _BARE, "ours": f"explorers.{name}().widget"}
            if name in _SPATIAL:  # one with no name counts as a student's own, and is not run ahead
                cells["jump"] = f"jump = explorers.{name}()\njump.name = ''\njump.widget"
            for mark, code in cells.items():
                lesson.cells.append(nbformat.v4.new_code_cell(f"{code}.add_class('{mark}')"))
            nbformat.write(lesson, folder / f"lessons/{name}.ipynb")
            driver.run_lesson(page, address, token, f"{name}.ipynb")
            page.locator(f".{mark} .bracing-picture svg").wait_for()
            times: dict[str, list[float]] = {mark: [] for mark in cells}
            for _, mark, number in itertools.product(range(4), times, range(8)):
                times[mark].append(_press(page, page.locator(f".{mark}"), number))
            driver.stop_kernel(page)
            bare, ours, *jumps = map(statistics.median, times.values())
            limit = 2 if name in _SPATIAL else 1.6
            yield Ratio(f"{name}: key press / a bare slider's", ours, bare, "ms", limit)
            for jump in jumps:
                yield Ratio(f"{name}: the same, with no step prepared", jump, bare, "ms", 1.6)


def _scene(page: Any) -> Iterator[Ratio]:
    data = views.hall_scene(replace(example_hall(), bays=12, braced_bays=(1, 12), wall_bay=6)).data
    driver.open_painter(page)
    for where, is_close in (("from afar", False), ("close up", True)):
        frame = page.evaluate(_FRAMES, [data, is_close])
        yield Ratio(
            f"12-bay hall {where}, turning and playing: a frame / 60 a second", frame, 1000 / 60, "ms", 1.05
        )
    page = page.context.browser.new_page(viewport=page.viewport_size)
    driver.open_painter(page)
    session, memory = page.context.new_cdp_session(page), []
    for count in (500, 1000):  # the first ones let the script be compiled
        page.evaluate(_UPDATES, [data, count])
        session.send("HeapProfiler.collectGarbage")
        memory.append(session.send("Runtime.getHeapUsage")["usedSize"] / 1e6)
    yield Ratio("the page's memory after / before 1,000 updates", memory[1], memory[0], "MB", 1.05)


def run() -> Iterator[Ratio]:
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        browser = playwright.chromium.launch(executable_path=driver.chromium_path(), args=driver.FLAGS)
        size: Any = {"width": 1366, "height": 768}
        yield from _key_presses(browser.new_page(viewport=size), Path(folder))
        browser.contexts[0].close()
        yield from _scene(browser.new_page(viewport=size))
