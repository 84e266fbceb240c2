"""What a lecturer does, in the book or under `bracing present`."""

from tests.browser import driver

PROJECTOR = dict(viewport={"width": 1280, "height": 720}, reduced_motion="reduce")
SHOWN = ".bracing-slide:not([hidden])"
_CUT_OFF = """shown => [...document.querySelectorAll(`${shown} *`)].filter(e => {
  const box = e.getBoundingClientRect();
  if (!box.width || !e.checkVisibility() || e.closest('svg *, math *')) return false;
  const overflows = e.matches('.lecture-words, h1') && (e.scrollWidth > e.clientWidth + 1 ||
    (e.matches('.lecture-words') && e.scrollHeight > e.clientHeight + 1));
  const isUnderControls = e.matches('.bracing-sentence') &&
    box.bottom > e.closest('.bracing-explorer').querySelector('.bracing-controls').getBoundingClientRect().top + 1;
  return overflows || isUnderControls || box.bottom > 720.5 || box.right > 1280.5;
}).map(e => e.className + ': ' + e.textContent.slice(0, 40))"""


def count(page):
    return tuple(map(int, page.locator(".bracing-step-count").inner_text().split(" / ")))


def illegible(page):
    """What is cut off, or smaller than 24 px."""
    page.evaluate("document.fonts.ready.then(() => new Promise(requestAnimationFrame))")
    return page.evaluate(_CUT_OFF, SHOWN) + page.evaluate(driver.SMALL_TEXT, [SHOWN, 23.5])


def step_to(page, kind):
    while page.locator(SHOWN).get_attribute("data-kind") != kind:
        page.keyboard.press("PageDown")
    return page.locator(SHOWN)


def move_a_slider(page):
    picture = page.locator(f"{SHOWN} .bracing-stage")
    before = picture.inner_html()
    page.locator(f"{SHOWN} [type=range]:visible").first.press("ArrowLeft")
    page.wait_for_function("([e, old]) => e.innerHTML !== old", arg=[picture.element_handle(), before])
