"""The book is built once, with the runtime in BRACING_RUNTIME served as a mirror on loopback."""

import json
import os
import random
import re
from urllib.parse import unquote

import pytest

from bracing_lib.teaching import Lesson, _theatre
from bracing_lib.views import explorers
from tests.browser import driver
from tests.support import LESSONS, ROOT, bracing, unavailable
from tests.views.explorers.settings import anywhere

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("book")]
PHONE = dict(viewport={"width": 390, "height": 780}, has_touch=True, is_mobile=True)
FOUR = "notebooks/04_wind_and_imperfection.html"


@pytest.fixture(scope="session")
def book(tmp_path_factory):
    if not os.environ.get("BRACING_RUNTIME"):
        unavailable("Set BRACING_RUNTIME to a folder made by scripts/browser_runtime.py")
    folder = tmp_path_factory.mktemp("site") / "book"
    with driver.static_site(os.environ["BRACING_RUNTIME"]) as (mirror, _):
        result = bracing("book", folder, "--runtime", mirror)
    assert result.returncode == 0, result.stderr
    return folder


def said(explorer):
    return explorer.locator(".bracing-sentence")


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda path: path.stem)
def test_a_lesson_works_on_a_phone_from_a_file(browser, book, lesson):
    page, errors = browser.new_context(**PHONE).new_page(), []
    page.on("pageerror", lambda error: errors.append(error))
    outside = driver.block_other_hosts(page)
    page.goto((book / f"notebooks/{lesson.stem}.html").as_uri())
    text = page.inner_text("article")
    assert not re.search(r"(?i)run all|(run|folded|code) (the )?cell|import |\\[a-z]{3}|\$", text)
    assert "needs a web server" in text and page.locator("details[open], merror").count() == 0
    assert page.evaluate(driver.SMALL_TEXT, ["svg", 11]) == []
    wide = "[...document.querySelectorAll('html, article *')].filter(e => e.checkVisibility() && e.scrollWidth > e.clientWidth + 2 && (e.matches('html') || getComputedStyle(e).overflowX === 'auto')).map(e => e.textContent.slice(0, 50))"
    assert page.evaluate(wide) == []
    for explorer in page.locator(".bracing-explorer:has(input[type=range])").all():
        picture, slider = (
            explorer.locator(".bracing-picture"),
            explorer.locator("input[type=range]:enabled").last,
        )
        before = explorer.locator(".in-view").inner_html()
        slider.scroll_into_view_if_needed()
        slider.press("End" if slider.input_value() != slider.get_attribute("max") else "Home")
        page.wait_for_function(
            "([e, old]) => e.querySelector('.in-view').innerHTML !== old",
            arg=[explorer.element_handle(), before],
        )
        box = picture.bounding_box()
        assert box["y"] >= 0 and box["y"] + box["height"] <= slider.bounding_box()["y"] < 780
    for number, task in enumerate(Lesson(lesson.name[:2])._exercises, 1):
        box = page.locator(f'[data-exercise="{number}"]')
        for slip, mark in ((task.slips[0], "✗"), (("", ""), "✓")):
            answer = task.answer(slip)
            box.locator("input").fill(
                f"{answer:.5f} {task.unit}".replace(".", ",") if hasattr(task, "given") else str(answer)
            )
            box.locator("input").press("Enter")
            assert box.get_by_role("status").inner_text().startswith(mark)
    assert errors == outside == []
    page.close()


def test_answers_predictions_and_settings_are_kept(page, book):
    page.goto((book / FOUR).as_uri())
    page.get_by_role("button", name="B. ").click()
    field = page.locator('[data-exercise="1"] input')
    field.fill("F = (48/6 + 1,5 × 2^2) * 1000 N")
    field.press("Enter")
    page.locator("#wind_and_imperfection input[name=d]").fill("5")
    page.reload()
    said(page.locator("#wind_and_imperfection")).get_by_text("runs away").wait_for()
    assert "You chose B" in page.inner_text("article") and "✓ Right" in page.inner_text('[data-exercise="1"]')
    page.goto((book / FOUR).as_uri())  # with no explorer in the address to scroll to
    driver.turn_and_play(page, page.locator(".bracing-scene").first)
    page.goto((book / "index.html").as_uri())
    assert "1 of 4 solved" in page.inner_text("article")
    page.goto((book / "search.html").as_uri() + "?q=turnbuckle")
    page.locator("#search-results").get_by_text("Why bracing?").wait_for()


def test_what_a_released_book_kept_in_the_browser_comes_back(page, book):
    page.goto((book / FOUR).as_uri())
    stored = (ROOT / "tests/released/browser-storage-1.json").read_text(encoding="utf-8")
    page.evaluate(
        "items => Object.assign(localStorage, items)",
        json.loads(stored.replace("BOOK/", f"{book.as_uri()}/")),
    )
    page.reload()
    assert "You chose B" in page.inner_text("article") and "✓ Right" in page.inner_text('[data-exercise="1"]')
    page.goto((book / "index.html").as_uri())
    assert "1 of 4 solved" in page.inner_text("article")


def test_the_browsers_numbers_are_the_librarys(page, book):
    outside, rng = driver.block_other_hosts(page), random.Random(5)
    with driver.static_site(book.parent) as (site, _):
        page.goto(f"{site}/book/index.html")
        python = page.evaluate("JSON.parse(document.querySelector('.site').textContent).python")
        page.evaluate(driver.START_WORKER, python | {"folder": f"{site}/book/{python['folder']}"})
        for name in explorers.__all__:
            explorer = getattr(explorers, name)()
            cases = [
                explorer.presets[0].settings,
                *({c.name: anywhere(c, rng) for c in explorer.controls} for _ in range(3)),
            ]
            for settings in cases:
                ours = explorer.shown(settings)
                theirs = json.loads(
                    page.evaluate(
                        "question => ask(question)",
                        {"name": name, "settings": json.loads(json.dumps(settings))},
                    )
                )
                assert theirs["facts"] == pytest.approx(ours["facts"], rel=1e-5, abs=1e-6), (name, settings)
                assert theirs["sentence"] == ours["sentence"], (name, settings)
    assert outside == []


def test_a_link_from_the_theatre_opens_its_case_and_then_works_offline(browser, book):
    page, explorer = browser.new_context().new_page(), explorers.wind_and_imperfection()
    page.set_default_timeout(90_000)
    explorer.set(d=14, N_Ed=417, bay=7.5)
    carries = re.search(r"carries .*? kN", explorer.view(**explorer.settings).sentence)[0]
    live = page.locator("#wind_and_imperfection[data-engine=python]")
    with driver.static_site(book) as (site, _):
        page.goto(_theatre.address(f"{site}/", "04", explorer))
        assert carries in said(live).inner_text()
    page.reload()  # with the server gone
    assert carries in said(live).inner_text() and live.locator("input[name=N_Ed]").input_value() == "417"
    page.close()


def test_the_challenge_is_played_by_clicking_bays(page, book):
    with driver.static_site(book) as (site, _):
        the_record = "roof=1,2,5&wall=2&vertical=2&roof_rod=RD+12&tube=CHS+48.3x3.2"
        page.goto(f"{site}/notebooks/09_your_own_hall.html#brace_this_hall?{the_record}")
        game = page.locator("#brace_this_hall[data-engine=python]")
        game.get_by_role("button", name="Plan").click()
        driver.painted(game)
        box = game.locator("canvas").bounding_box()
        middle_bay = {"x": box["width"] / 2, "y": 0.4 * box["height"]}
        game.locator("canvas").click(position=middle_bay)
        assert "roof=1,2,3,5" in unquote(page.url)
        game.get_by_role("button", name="Roof bracing in bays: 3").click()
        assert "roof=1,2,5" in unquote(page.url)
        game.get_by_role("checkbox", name="Apply the loads").check()
        said(game).get_by_text("Score: 100 %").wait_for()
        assert game.locator(".bracing-reached").count() == 1


def test_a_missing_runtime_is_named_and_the_frames_go_on(browser, book):
    page = browser.new_context(service_workers="block").new_page()
    page.context.route("**/numpy*.whl", lambda route: route.fulfill(status=404))
    with driver.static_site(book) as (site, _):
        page.goto(f"{site}/{FOUR}")
        page.locator("#experiment").get_by_text("Python could not start: numpy").wait_for()
        page.locator("#experiment input[name=d]").fill("5")
        said(page.locator("#experiment")).get_by_text("runs away").wait_for()
    page.close()


def test_the_lessons_run_in_jupyterlite(page, book):
    """One kernel runs them all, and forgets its names in between."""
    outside = driver.block_other_hosts(page)
    page.set_default_timeout(240_000)
    with driver.static_site(book.parent) as (site, _):
        page.goto(f"{site}/book/notebooks/00_start_here.html")
        page.get_by_role("link", name="Open as a notebook").click()
        page.wait_for_function(
            "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'"
        )
        page.evaluate("window.jupyterapp.commands.execute('notebook:run-all-cells')")
        page.locator(".bracing-scene canvas").first.wait_for(state="attached")
        run = """async code => {
          const kernel = window.jupyterapp.shell.currentWidget.sessionContext.session.kernel;
          const {content} = await kernel.requestExecute({code}).done;
          return content.status === "ok" ? "" : `${content.ename}: ${content.evalue}`;
        }"""
        for path in LESSONS:
            cells = json.loads((book / "lite/files" / path.name).read_bytes())["cells"]
            for code in (
                "%reset -f",
                *("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"),
            ):
                assert page.evaluate(run, code) == "", (path.name, code)
    assert outside == []
