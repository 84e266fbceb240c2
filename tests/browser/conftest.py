import os
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from tests.browser.driver import FLAGS, chromium_path, static_site
from tests.browser.host import hosting
from tests.browser.reader import LAPTOP
from tests.support import bracing, unavailable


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


@pytest.fixture
def visit(browser):
    """Opens a page on a new device. No script on it may fail."""
    contexts, errors = [], []

    def opened(address, **device):
        contexts.append(browser.new_context(**LAPTOP | device))
        page = contexts[-1].new_page()
        page.set_default_timeout(45_000)
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(address)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert errors == []


@pytest.fixture(scope="session")
def book(tmp_path_factory):
    """Built with the runtime in BRACING_RUNTIME, served as a mirror on loopback. BRACING_BOOK names one that is built."""
    if os.environ.get("BRACING_BOOK"):
        return Path(os.environ["BRACING_BOOK"])
    if not os.environ.get("BRACING_RUNTIME"):
        unavailable("Set BRACING_RUNTIME to a folder made by scripts/browser_runtime.py")
    folder = tmp_path_factory.mktemp("site") / "book"
    with static_site(os.environ["BRACING_RUNTIME"]) as (mirror, _):
        result = bracing("book", folder, "--runtime", mirror)
    assert result.returncode == 0, result.stderr
    return folder


@pytest.fixture
def host(book):
    with hosting(book) as host:
        yield host
