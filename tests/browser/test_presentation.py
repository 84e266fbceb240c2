"""`bracing present`."""

import importlib.util

import pytest
from bs4 import BeautifulSoup

from bracing_lib.teaching._lecture.presentation import lecture_of
from bracing_lib.views import explorers
from bracing_lib.views.explorers._catalogue import BY_LESSON
from tests.browser import driver
from tests.browser.lecturer import SHOWN, count, illegible, move_a_slider, step_to
from tests.support import bracing, unavailable


@pytest.fixture
def page(page):
    if not importlib.util.find_spec("voila"):
        unavailable("Voilà is not installed")
    page.set_viewport_size({"width": 1280, "height": 720})
    return page


def test_every_explorer_is_in_the_presentation():
    assert sorted(make.__name__ for each in BY_LESSON.values() for make in each) == explorers.__all__
    assert "choose from '00', '01'" in bracing("present", "42").stderr
    assert "is not the address of a book" in bracing("present", "4", "--url", "my book").stderr


def test_it_shows_the_books_steps_with_no_network(page, tmp_path):
    outside, steps = driver.block_other_hosts(page), lecture_of("04").steps
    command = ("bracing_lib", "present", "04", "--url", "http://127.0.0.1/b")
    with driver.server(tmp_path, *command) as (address, token):
        page.goto(f"{address}/?token={token}")
        driver.turn_and_play(page, step_to(page, "experiment").locator(".bracing-scene"))
        move_a_slider(page)
        page.keyboard.press("q")
        page.locator(".bracing-code svg").wait_for()
        link = "http://127.0.0.1/b/notebooks/04_wind_and_imperfection.html#experiment?d=24"
        assert page.locator(".bracing-code p").inner_text() == link
        page.keyboard.press("q")
        place = count(page)
        page.reload()
        assert count(page) == place
        page.keyboard.press("Home")
        for step in steps:
            assert (page.locator(SHOWN).get_attribute("data-kind"), illegible(page)) == (step.kind, [])
            page.keyboard.press("PageDown")
        assert count(page) == (len(steps), len(steps))
    assert outside == []


def test_every_explorer_and_preset_fits_a_projector(page, tmp_path):
    with driver.server(tmp_path, "bracing_lib", "present", "4", "--explorers") as (address, token):
        page.emulate_media(reduced_motion="reduce")
        assert "Bracing" not in page.request.get(address).text()
        page.goto(f"{address}/?token={token}")
        page.locator(f"{SHOWN} #wind_and_imperfection").wait_for()
        move_a_slider(page)
        page.keyboard.press("o")
        page.get_by_role("button", name="1", exact=True).click()
        for make in (make for each in BY_LESSON.values() for make in each):
            explorer, step = make(), page.locator(SHOWN)
            for preset in explorer.presets:
                button = step.get_by_role("button", name=preset.label.lstrip("0123456789 "), exact=True)
                while not button.count():
                    step.locator(".lecture-more").click()
                button.click()
                said = BeautifulSoup(explorer.shown(preset.settings)["sentence"], "html.parser").text
                step.locator(".bracing-sentence", has_text=said).wait_for()
                assert illegible(page) == [], preset.label
            page.keyboard.press("PageDown")
