"""Take docs/book.png from a built book: `python -m scripts.readme_screenshots BOOK`. It needs Chromium."""

import io
import sys
from pathlib import Path
from typing import Any

from PIL import Image, ImageOps
from playwright.sync_api import sync_playwright

from tests.browser import driver, reader
from tests.browser.host import hosting
from tests.support import ROOT

_GAP, _HEIGHT = 16, 780


def _taken(page: Any) -> Image.Image:
    page.wait_for_timeout(500)
    return ImageOps.expand(Image.open(io.BytesIO(page.screenshot())).convert("RGB"), 1, "#8a8598")


def _screens(browser: Any, book: str) -> list[Image.Image]:
    laptop = browser.new_page(viewport={"width": 1200, "height": _HEIGHT}, reduced_motion="reduce")
    laptop.goto(book)
    phone = browser.new_context(**reader.PHONE).new_page()
    phone.goto(book + reader.PAGE_OF["04"])
    reader.predict(phone)
    phone.locator("#experiment input").fill("8")
    phone.evaluate("document.querySelector('#experiment').scrollIntoView()")
    screens = [_taken(laptop), _taken(phone)]
    reader.answer(phone, 2, "40.2")
    phone.evaluate("document.querySelectorAll('.exercise')[1].scrollIntoView()")
    return [*screens, _taken(phone)]


if __name__ == "__main__":
    with sync_playwright() as playwright, hosting(Path(sys.argv[1])) as host:
        browser = playwright.chromium.launch(executable_path=driver.chromium_path(), args=driver.FLAGS)
        screens = _screens(browser, host.address)
    width = sum(screen.width + _GAP for screen in screens) - _GAP
    whole, left = Image.new("RGB", (width, _HEIGHT + 2), "white"), 0
    for screen in screens:
        whole.paste(screen, (left, 0))
        left += screen.width + _GAP
    whole.save(ROOT / "docs/book.png", optimize=True)
