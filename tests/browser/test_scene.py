"""The painter, in the report's page and by itself."""

import pytest

from bracing_lib import views
from bracing_lib.models import example_hall
from bracing_lib.views import explorers
from bracing_lib.views._canvas.script import joined
from tests.browser import driver


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    return views.write_report(example_hall(), tmp_path_factory.mktemp("scene") / "hall.html").as_uri()


def test_the_painter_is_small():
    assert len(joined("views/_scene/scene.js").encode()) < 100_000


def test_it_turns_plays_and_names_a_member_with_no_network(page, report):
    outside = driver.block_other_hosts(page)
    page.goto(report)
    scene = page.locator(".bracing-scene")
    driver.turn_and_play(page, scene)
    pictures = set()
    for name in ("Plan", "Side", "End", "Cladding"):
        scene.get_by_role("button", name=name).click()
        pictures.add(driver.painted(scene))
    assert len(pictures) == 4
    scene.get_by_role("button", name="Plan").click()
    driver.painted(scene)
    box = scene.locator("canvas").bounding_box()
    for step in range(0, 60, 4):
        page.mouse.move(box["x"] + box["width"] / 2 + step, box["y"] + box["height"] / 2)
        if scene.locator(".bracing-scene-tip").is_visible():
            break
    assert "utilisation" in scene.locator(".bracing-scene-tip").inner_text()
    assert outside == []


def test_play_stops_off_screen(page, report):
    page.goto(report)
    scene = page.locator(".bracing-scene")
    scene.get_by_role("button", name="Play").click()
    page.evaluate("scrollTo(0, document.body.scrollHeight)")
    page.wait_for_timeout(500)
    page.evaluate("window.asked = 0; window.requestAnimationFrame = () => ++window.asked; 0")
    page.wait_for_timeout(300)
    assert page.evaluate("window.asked") == 0


def test_a_still_picture_stands_in_with_no_script(browser, report):
    page = browser.new_context(java_script_enabled=False).new_page()
    page.goto(report)
    assert page.locator(".bracing-on-paper svg").is_visible() and page.locator("canvas").count() == 0
    page.close()


def show(page, **settings):
    """Give the painter lesson 04's scene."""
    page.evaluate("data => view.show(data)", explorers.wind_and_imperfection().view(**settings).scene.data)
    return page.locator(".bracing-scene")


@pytest.mark.parametrize(("motion", "plays"), [("no-preference", True), ("reduce", False)])
def test_a_failure_plays_by_itself_unless_motion_is_reduced(page, motion, plays):
    page.emulate_media(reduced_motion=motion)
    driver.open_painter(page)
    scene = show(page, d=5)
    assert (len({driver.painted(scene) for _ in range(10)}) > 1) == plays


def test_the_view_stays_put_when_the_data_changes(page):
    page.emulate_media(reduced_motion="reduce")
    driver.open_painter(page)
    scene = show(page, d=20)
    start = driver.painted(scene)
    for key in ("ArrowLeft", "ArrowUp", "+"):
        scene.locator("canvas").press(key)
    turned = driver.painted(scene)
    assert len({start, turned, driver.painted(show(page, d=10))}) == 3
    assert driver.painted(show(page, d=20)) == turned


def test_a_handle_is_dragged_and_has_keys(page):
    driver.open_painter(page)
    page.evaluate("data => view.show(data)", explorers.pinned_bay().view(diagonal="one rod").scene.data)
    handle, caption = page.get_by_role("slider"), page.locator(".bracing-scene-text")
    handle.hover()
    page.mouse.down()
    page.mouse.move(1000, 100, steps=4)
    page.mouse.up()
    caption.get_by_text("It holds your pull of 10.0 kN").wait_for()
    handle.press("Home")
    caption.get_by_text("It folds").wait_for()
    assert handle.get_attribute("aria-valuetext") == caption.inner_text()


def test_close_up_members_have_walls(page):
    driver.open_painter(page)
    page.evaluate("data => view.show(data)", views.plain_hall(example_hall()).data)
    scene = page.locator(".bracing-scene")
    far = driver.painted(scene)
    scene.get_by_role("button", name="Close up").click()
    assert driver.painted(scene) != far and page.evaluate("Boolean(view.painting.near)")
    scene.get_by_role("button", name="Close up").click()
    assert driver.painted(scene) == far
