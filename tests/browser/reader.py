"""What a student does in the book."""

from tests.support import LESSONS

PHONE = dict(viewport={"width": 390, "height": 780}, has_touch=True, is_mobile=True)
LAPTOP = dict(viewport={"width": 1366, "height": 768})
PAGE_OF = {path.name[:2]: f"notebooks/{path.stem}.html" for path in LESSONS}
FULL_EXPLORER = ".bracing-explorer:not(#experiment)"


def said(explorer):
    return explorer.locator(".bracing-sentence")


def predict(page, letter="B"):
    page.locator('[data-question="0"] button').nth("ABCDE".index(letter)).click()


def answer(page, number, text):
    box = page.locator(f'[data-exercise="{number}"]')
    box.locator("input").fill(text)
    box.locator("input").press("Enter")
    return box.get_by_role("status").inner_text()


def come_to(page, name):
    """Scroll to an explorer, which calls for Python."""
    explorer = page.locator(f"#{name}")
    explorer.locator(".in-view").scroll_into_view_if_needed()
    return explorer


def wait_for_python(page, name):
    page.locator(f"#{name}[data-engine=python]").wait_for()


def wait_until_kept(page):
    page.locator("body[data-offline=ready]").wait_for()


def edition(page):
    return page.get_attribute("html", "data-edition").split()[0]
