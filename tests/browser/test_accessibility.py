"""WCAG 2.2 AA, as far as a program can tell."""

import pytest

from bracing_lib._course import TOOL_FILES
from tests.browser.reader import LAPTOP, PAGE_OF, PHONE, answer, predict
from tests.support import LESSONS, ROOT, unavailable

pytestmark = pytest.mark.slow
AXE = ROOT / "scripts/javascript/node_modules/axe-core/axe.min.js"
MANUAL = [f"docs/{path.stem}.html" for path in sorted((ROOT / "docs").glob("*.md"))]
TOOLS = [f"notebooks/{name}.html" for name in TOOL_FILES]
PAGES = ["index.html", "search.html?q=rod", "docs/index.html", *PAGE_OF.values(), *TOOLS, *MANUAL]
FAULTS = """async () => (await axe.run({rules: {"target-size": {enabled: true}}, resultTypes: ["violations"]})).violations
  .flatMap(rule => rule.nodes.slice(0, 3).map(node => `${rule.id}: ${node.html.slice(0, 150)} ${node.failureSummary.slice(0, 250)}`))"""
# The control that has the focus, if something else lies over its middle.
COVERED = """async () => {
  await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
  const focused = document.activeElement, box = focused.getClientRects()[0];
  if (focused === document.body) return "end";
  const top = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
  return top && (focused.contains(top) || top.contains(focused)) ? "" : focused.outerHTML.slice(0, 120);
}"""


def faults_of(page):
    if not AXE.exists():
        unavailable("axe-core is not installed; `python start.py lint` installs it")
    page.add_script_tag(path=AXE)
    return page.evaluate(FAULTS)


@pytest.mark.parametrize("path", PAGES)
@pytest.mark.parametrize("device", [PHONE, LAPTOP], ids=["phone", "laptop"])
def test_axe_finds_nothing(visit, book, path, device):
    page = visit(f"{book.as_uri()}/{path}", reduced_motion="reduce", **device)
    if path in PAGE_OF.values():
        predict(page)
        answer(page, 1, "1")
    page.evaluate("document.querySelectorAll('article details').forEach(fold => fold.open = true)")
    assert faults_of(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= device["viewport"]["width"]


def test_axe_finds_nothing_in_a_lecture_or_its_overview(visit, book):
    page = visit(f"{(book / PAGE_OF['04']).as_uri()}?present#2", reduced_motion="reduce")
    page.locator(".bracing-step-count").wait_for()
    for key in ("Shift", "e", "o"):
        page.keyboard.press(key)
        assert faults_of(page) == []


def test_axe_does_find_a_fault(visit, book):
    page = visit((book / "search.html").as_uri())
    page.evaluate("document.querySelector('article').innerHTML += '<button></button>'")
    assert "button-name" in " ".join(faults_of(page))


@pytest.mark.parametrize("size", [(390, 780), (683, 384)], ids=["phone", "zoomed"])
def test_the_keyboard_reaches_everything_and_its_focus_is_never_covered(visit, book, size):
    viewport = dict(zip(("width", "height"), size))
    page = visit((book / PAGE_OF["04"]).as_uri(), viewport=viewport, reduced_motion="reduce")
    page.get_by_role("button", name="Skip the prediction").press("Enter")
    for key in ("Tab", "Shift+Tab"):
        stops = 0
        page.keyboard.press(key)
        while (covered := page.evaluate(COVERED)) != "end":
            assert covered == "" and stops < 300
            page.keyboard.press(key)
            stops += 1
        assert stops > 40


@pytest.mark.parametrize("lesson", [path.name[:2] for path in LESSONS])
def test_at_twice_the_size_a_picture_and_its_control_fit_together(visit, book, lesson):
    page = visit((book / PAGE_OF[lesson]).as_uri(), viewport={"width": 683, "height": 384})
    predict(page)
    picture = page.locator("#experiment .bracing-stage").bounding_box()
    control = page.locator("#experiment .control :is(input, select)").first.bounding_box()
    assert control["y"] + control["height"] - picture["y"] <= 384


def test_scrolling_from_a_slider_leaves_it_alone_and_a_sideways_drag_moves_it(visit, book):
    page = visit((book / PAGE_OF["04"]).as_uri(), **PHONE)
    predict(page)
    slider, screen = page.locator("#experiment input[type=range]"), page.context.new_cdp_session(page)

    def swipe(across, down):
        slider.scroll_into_view_if_needed()
        box = slider.bounding_box()
        x, y = box["x"] + 0.3 * box["width"], box["y"] + box["height"] / 2
        for step in range(11):
            point = {"x": x + across * step / 10, "y": y + down * step / 10}
            screen.send(
                "Input.dispatchTouchEvent",
                {"type": "touchMove" if step else "touchStart", "touchPoints": [point]},
            )
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    start = slider.input_value()
    swipe(2, -120)
    assert slider.input_value() == start and "experiment?" not in page.url
    page.reload()
    swipe(-60, 2)
    assert slider.input_value() != start and "experiment?" in page.url
