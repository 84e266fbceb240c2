import pytest
from selenium.webdriver import Keys

from tests.browser import webkit
from tests.browser.reader import PAGE_OF
from tests.support import unavailable

pytestmark = pytest.mark.slow


def test_a_walk_through_every_lesson_with_one_python(host):
    if not webkit.programs():
        unavailable("WebKit is missing; on Debian, install webkit2gtk-driver and xvfb")
    with webkit.opened() as page:
        page.get(host.address + PAGE_OF["00"])
        page.execute_script(
            "window.errors = []; addEventListener('error', event => errors.push(event.message))"
        )
        for number in PAGE_OF:
            assert page.title.startswith(number)
            webkit.wait_for(page, '[data-question="0"] button').send_keys(Keys.ENTER)
            assert webkit.wait_for(page, "#experiment .bracing-sentence").text
            webkit.wait_for(page, '[data-exercise="1"] input').send_keys("1,5 * 2", Keys.ENTER)
            assert webkit.wait_for(page, '[data-exercise="1"] [role=status]').text[0] in "✓✗"
            webkit.wake_python(page)
            assert page.execute_script("return document.documentElement.scrollWidth <= innerWidth"), number
            webkit.go_on(page)
        assert page.execute_script("return errors") == []
    assert len(host.asked_for("worker.js")) <= 2  # the page and the offline copy
    assert len(host.asked_for(".wasm")) == 1
