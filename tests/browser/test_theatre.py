import importlib.util

import pytest

from bracing_lib.teaching import _theatre
from bracing_lib.views import explorers
from bracing_lib.views.explorers._catalogue import BY_LESSON
from tests.browser import driver
from tests.support import bracing, each_lesson, unavailable

OFF_SCREEN = """() => [...document.querySelectorAll('.bracing-theatre *')].filter(e => {
  const box = e.getBoundingClientRect();
  return box.width && !e.closest('svg *, .noUi-origin') && (box.bottom > 720.5 || box.right > 1280.5);
}).map(e => e.className + ': ' + e.textContent.slice(0, 40))"""


@pytest.fixture
def page(page):
    if not importlib.util.find_spec("voila"):
        unavailable("Voilà is not installed")
    page.set_viewport_size({"width": 1280, "height": 720})
    return page


def test_every_explorer_is_in_the_theatre():
    assert sorted(make.__name__ for each in BY_LESSON.values() for make in each) == explorers.__all__
    assert "choose from '00', '01'" in bracing("present", "42").stderr
    assert "is not the address of a book" in bracing("present", "4", "--url", "my book").stderr


@each_lesson
def test_a_clicker_steps_through_a_lesson_in_large_type(path, page, tmp_path):
    outside, number = driver.block_other_hosts(page), path.name[:2]
    with driver.server(tmp_path, "bracing_lib", "present", number, "--url", "http://127.0.0.1/b") as (
        address,
        token,
    ):
        page.goto(f"{address}/?token={token}")
        names = [name for name, _ in _theatre.steps(number)]
        assert names[:4] == ["question", "prediction", "experiment", "finding"] and names[-1] == "example"
        assert "formula" in names or number == "00"
        for name in names:
            slide = page.locator(f".bracing-step-{name}:not(.seen)")
            slide.locator("h1, .bracing-stage svg:visible").first.wait_for()
            page.wait_for_timeout(300)
            assert page.evaluate(OFF_SCREEN) == [], name
            assert page.evaluate(driver.SMALL_TEXT, [".bracing-slide", 24]) == [], name
            assert ("What we saw" in page.content()) == (name == "finding")
            if name == "experiment":
                if not slide.locator(".bracing-plan svg").count():  # a drawing in place of the scene
                    driver.turn_and_play(page, slide.locator(".bracing-scene"))
                page.keyboard.press("q")
                assert (
                    page.locator(".bracing-code p").inner_text()
                    == f"http://127.0.0.1/b/notebooks/{path.stem}.html#experiment?"
                )
                assert page.locator(".bracing-code svg").is_visible()
                page.keyboard.press("q")
            slide.evaluate("slide => slide.classList.add('seen')")
            page.keyboard.press("PageDown")
        page.locator(".bracing-chooser").wait_for()
    assert outside == []


def test_every_explorer_and_preset_fits_a_projector(page, tmp_path):
    with driver.server(tmp_path, "bracing_lib", "present", "4", "--explorers") as (address, token):
        assert "Bracing" not in page.request.get(address).text()
        page.goto(f"{address}/?token={token}")
        page.get_by_text("Rod diameter").wait_for()
        assert "import" not in page.inner_text("body")
        before, after = driver.move_a_slider(page, page.locator(".bracing-explorer"))
        assert before != after
        for i, make in enumerate(make for each in BY_LESSON.values() for make in each):
            page.locator(".bracing-chooser select").select_option(index=i)
            for preset in make().presets:
                page.get_by_role("button", name=preset.label).click()
                page.locator(".bracing-sentence b", has_text=preset.finding[-12:]).wait_for()
                assert page.evaluate(OFF_SCREEN) == [], preset.label
