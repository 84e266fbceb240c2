"""The lessons as pages."""

import json
import random
import re
from urllib.parse import unquote

import pytest

from bracing_lib._course import TOOL_FILES
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers
from tests.browser import driver
from tests.browser.reader import (
    FULL_EXPLORER,
    PAGE_OF,
    PHONE,
    answer,
    come_to,
    predict,
    said,
    wait_for_python,
    wait_until_kept,
)
from tests.support import LESSONS, ROOT
from tests.views.explorers.settings import anywhere

pytestmark = pytest.mark.slow
FOUR = PAGE_OF["04"]


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda path: path.stem)
def test_a_lesson_works_on_a_phone_from_a_file(browser, book, lesson):
    page, errors = browser.new_context(**PHONE).new_page(), []
    page.on("pageerror", lambda error: errors.append(error))
    outside = driver.block_other_hosts(page)
    page.goto((book / f"notebooks/{lesson.stem}.html").as_uri())
    assert page.locator("#experiment").is_hidden()
    predict(page)
    text = page.inner_text("article")
    assert not re.search(r"(?i)run all|(run|folded|code) (the )?cell|import |\\[a-z]{3}|\$", text)
    assert ("needs a web server" in text) == bool(page.locator(FULL_EXPLORER).count())
    assert page.locator("details[open], merror").count() == 0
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
        for slip, mark in ((task.slips[0], "✗"), (("", ""), "✓")):
            value = task.answer(slip)
            typed = f"{value:.5f} {task.unit}".replace(".", ",") if hasattr(task, "given") else str(value)
            assert answer(page, number, typed).startswith(mark)
    assert errors == outside == []
    page.close()


def test_answers_predictions_and_settings_are_kept(page, book):
    page.goto((book / FOUR).as_uri())
    predict(page)
    answer(page, 1, "F = (48/6 + 1,5 × 2^2) * 1000 N")
    page.locator("#wind_and_imperfection input[name=d]").fill("5")
    page.reload()
    said(page.locator("#wind_and_imperfection")).get_by_text("runs away").wait_for()
    assert "You chose B" in page.inner_text("article") and "✓ Right" in page.inner_text('[data-exercise="1"]')
    page.goto((book / FOUR).as_uri())  # with no explorer in the address to scroll to
    driver.turn_and_play(page, page.locator(".bracing-scene").first)
    page.goto((book / "index.html").as_uri())
    assert "1 of 4 solved" in page.inner_text("article")
    page.get_by_role("link", name="Continue where you left off").click()
    assert FOUR in page.url


@pytest.mark.parametrize("word", ["turnbuckle", "gusset", "glossary", "płatew", "platew"])
def test_search_leads_to_the_section_that_has_the_word(visit, host, word):
    page = visit(f"{host.address}search.html?q={word}")
    first = page.locator("#search-results a").first
    assert first.get_attribute("href").startswith("notebooks/")
    first.click()
    page.wait_for_url(re.compile("notebooks/"))
    assert word.replace("platew", "płatew") in page.content().lower()


def test_the_contents_show_where_you_are_and_back_returns_there(visit, host):
    page = visit(host.address + FOUR, **PHONE)
    page.locator(".contents summary").click()
    page.locator(".contents").get_by_role("link", name="What to remember").click()
    page.locator(".contents-here").get_by_text("What to remember").wait_for()
    page.locator("a[rel=next]").click()
    page.get_by_role("heading", name="Wall bracing and stays", level=1).wait_for()
    assert page.evaluate("scrollY") == 0 and page.title().startswith("05")
    page.go_back()
    page.get_by_role("heading", name="Wind and imperfection", level=1).wait_for()
    assert page.locator("a[rel=next]").bounding_box()["y"] < 780


def test_the_first_pages_hall_falls_when_its_rods_are_cut(visit, host):
    page = visit(host.address, reduced_motion="reduce")
    standing = driver.painted(page.locator(".hero-hall"))
    page.get_by_role("button", name="Cut four rods").click()
    assert driver.painted(page.locator(".hero-hall")) != standing
    assert page.locator("[data-lesson] img").count() == len(LESSONS)
    assert page.locator("article a[href*='docs/']").count() == 0


def test_a_handout_has_its_folds_open_its_explorers_still_and_no_buttons(visit, host):
    page = visit(host.address + FOUR)
    page.emulate_media(media="print")
    page.wait_for_function("!document.querySelector('article details:not([open])')")
    assert page.locator("button:visible, input:visible, canvas:visible").count() == 0
    assert (
        page.locator(".bracing-explorer > .still:visible").count()
        == page.locator(".bracing-explorer").count()
    )


def test_only_the_full_explorer_fetches_python_and_it_stays_alive(visit, host):
    page = visit(host.address + PAGE_OF["03"], **PHONE)
    predict(page)
    page.locator("#experiment :is(input, select)").first.press("End")
    answer(page, 1, "2")
    wait_until_kept(page)
    assert host.asked_for("/python/") == []
    come_to(page, "stabilising_force")
    wait_for_python(page, "stabilising_force")
    assert host.asked_for("numpy") and not host.asked_for("scipy")
    (worker,) = page.workers
    page.locator("a[rel=next]").click()
    wait_for_python(page, "wind_and_imperfection")
    assert page.workers == [worker] and len(host.asked_for("scipy")) == len(host.asked_for(".wasm")) == 1


def test_an_old_browser_gets_the_still_pictures_and_a_sentence(browser, host):
    page = browser.new_page()
    page.add_init_script("delete Object.hasOwn")
    page.goto(host.address + FOUR)
    assert page.get_by_text("The pictures are still").is_visible()
    assert page.locator(f"{FULL_EXPLORER} .still svg").first.is_visible()
    assert page.locator("article button:visible").count() == 0
    page.close()


def test_no_script_has_what_safari_16_cannot_read(book):
    newer = r"\(\?<[=!]|\bstatic\s*\{|\.(toSorted|toReversed|groupBy|withResolvers|checkVisibility|fromAsync)\(|AbortSignal\.any"
    for script in [*book.glob("static/*/*.js"), book / "offline.js"]:
        assert not re.search(newer, script.read_text(encoding="utf-8")), script.name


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
        page.evaluate(driver.START_WORKER)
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
                near = {
                    fact: value if isinstance(value, str) else pytest.approx(value, rel=1e-5, abs=1e-6)
                    for fact, value in ours["facts"].items()
                }
                assert theirs["facts"] == near, (name, settings)
                assert theirs["sentence"] == ours["sentence"], (name, settings)
    assert outside == []


def test_a_link_opens_its_case_and_then_works_offline(browser, book):
    page, explorer = browser.new_context().new_page(), explorers.wind_and_imperfection()
    page.set_default_timeout(90_000)
    explorer.set(d=14, N_Ed=417, bay=7.5)
    carries = re.search(r"carries .*? kN", explorer.view(**explorer.settings).sentence)[0]
    live = page.locator("#wind_and_imperfection[data-engine=python]")
    with driver.static_site(book) as (site, _):
        page.goto(f"{site}/{PAGE_OF['04']}#wind_and_imperfection?d=14&N_Ed=417&bay=7.5")
        assert carries in said(live).inner_text()
        wait_until_kept(page)
    page.reload()  # with the server gone
    assert carries in said(live).inner_text() and live.locator("input[name=N_Ed]").input_value() == "417"
    page.close()


def test_the_challenge_is_played_by_clicking_bays(page, book):
    with driver.static_site(book) as (site, _):
        the_record = "roof=1,2,5&wall=2&vertical=2&roof_rod=RD+12&wall_rod=RD+14&tube=CHS+48.3x3.2"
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
        assert "brace_this_hall.html" in page.url
        game.get_by_role("button", name="Next level").click()
        game.get_by_text("Level 2: A light roof").wait_for()
        page.goto(f"{site}/notebooks/brace_this_hall.html")
        assert page.locator(".levels button").first.inner_text().split() == ["1✓", "100%"]


def test_the_lessons_run_in_jupyterlite(page, book):
    """One kernel runs them all, and forgets its names in between."""
    outside = driver.block_other_hosts(page)
    page.set_default_timeout(240_000)
    with driver.static_site(book.parent) as (site, _):
        page.goto(f"{site}/book/notebooks/00_start_here.html")
        wait_until_kept(page)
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
        for path in [*LESSONS, *(ROOT / "notebooks" / f"{name}.ipynb" for name in TOOL_FILES)]:
            cells = json.loads((book / "lite/files" / path.name).read_bytes())["cells"]
            for code in (
                "%reset -f",
                *("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"),
            ):
                assert page.evaluate(run, code) == "", (path.name, code)
    page.goto(f"{site}/book/notebooks/00_start_here.html")  # with the server gone
    assert page.locator(".bracing-scene").first.is_visible()
    assert outside == []
