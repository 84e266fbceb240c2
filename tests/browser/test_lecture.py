"""A lesson's address with ?present."""

import re

import pytest

from tests.browser.lecturer import PROJECTOR, SHOWN, count, illegible, move_a_slider, step_to
from tests.browser.reader import PAGE_OF, PHONE, predict


@pytest.mark.parametrize("lesson", PAGE_OF)
def test_every_step_is_whole_and_legible(visit, book, lesson):
    page = visit(f"{(book / PAGE_OF[lesson]).as_uri()}?present", **PROJECTOR)
    _, last = count(page)
    for step in range(1, last + 1):
        assert (count(page), illegible(page)) == ((step, last), [])
        page.keyboard.press("PageDown")
    assert count(page) == (last, last)


def test_the_overview_the_place_the_explorer_and_its_qr_code(host, visit):
    page = visit(host.address + PAGE_OF["04"], **PROJECTOR)
    page.get_by_role("link", name="Present it as a lecture").click()
    assert count(page)[0] == 1
    page.keyboard.press("o")
    page.get_by_role("button", name="12", exact=True).click()
    page.reload()
    assert count(page)[0] == 12
    page.keyboard.press("e")
    page.locator(f"{SHOWN} [data-engine=python]").wait_for()
    move_a_slider(page)
    page.keyboard.press("q")
    page.locator(".bracing-code svg").wait_for()
    assert re.search(
        r"04_\w+\.html#wind_and_imperfection\?\w+=", page.locator(".bracing-code p").inner_text()
    )
    page.keyboard.press("q")
    page.keyboard.press("e")
    assert count(page)[0] == 12 and page.evaluate("Object.values(localStorage).join()").count("goal") == 0
    page.keyboard.press("Home")
    page.get_by_role("link", name="Leave").click()
    page.get_by_role("button", name="Skip the prediction").wait_for()


def test_it_prints_a_step_to_a_page(visit, book):
    page = visit(f"{(book / PAGE_OF['03']).as_uri()}?present", **PROJECTOR)
    step_to(page, "experiment")
    printed = page.pdf(prefer_css_page_size=True)
    assert len(re.findall(rb"/Type /Page\b", printed)) == count(page)[1]


def test_a_vote_fills_a_phone_in_the_colour_that_the_screen_shows(visit, book):
    colour = "element => getComputedStyle(element).backgroundColor"
    screen = visit(f"{(book / PAGE_OF['04']).as_uri()}?present", **PROJECTOR)
    options = step_to(screen, "prediction").locator(".lecture-option b")
    colours = [each.evaluate(colour) for each in options.all()]
    phone = visit((book / PAGE_OF["04"]).as_uri(), **PHONE)
    predict(phone, "B")
    phone.get_by_role("button", name="Hold up B").tap()
    card = phone.locator(".held-up")
    assert card.bounding_box() == {"x": 0, "y": 0, **PHONE["viewport"]}
    assert card.inner_text()[0] == "B" and card.evaluate(colour) == colours[1] and len(set(colours)) == 3
    card.tap()
    card.wait_for(state="detached")
