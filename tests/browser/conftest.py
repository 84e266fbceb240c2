import pytest
from playwright.sync_api import sync_playwright

from tests.browser.driver import FLAGS, chromium_path
from tests.support import unavailable


@pytest.fixture(scope="module")
def browser():
    if not chromium_path():
        unavailable("Chromium is not on PATH; install it, or set BRACING_CHROMIUM to a browser")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium_path(), args=FLAGS)


@pytest.fixture
def page(browser):
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.set_default_timeout(60_000)
    yield page
    page.close()
