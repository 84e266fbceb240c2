"""What a student has done in the book outlasts what they do next."""

import json

import pytest

from bracing_lib.teaching.homework import MixedPractice
from tests.browser.reader import PAGE_OF, answer

pytestmark = pytest.mark.slow
FOUR = PAGE_OF["04"]


@pytest.mark.parametrize("later, shown", [("", "✓"), ("  ", "✓"), ("7", "✗")])
def test_only_a_right_answer_replaces_a_solution(visit, host, later, shown):
    page = visit(host.address + FOUR)
    answer(page, 1, "14 kN")
    assert answer(page, 1, later).startswith(shown)
    page.reload()
    assert page.input_value('[data-exercise="1"] input') == "14 kN"
    page.click(".home")
    assert "1 of 4 solved" in page.inner_text('[data-lesson="04"]')


def test_continue_leads_to_where_the_student_read_and_not_to_where_they_passed(visit, host):
    page = visit("about:blank")
    page.clock.install()
    page.goto(host.address + FOUR)
    anchors = [link.get_attribute("href") for link in page.locator(".contents a").all()]

    def scroll_through(sections):
        for section in sections:
            page.evaluate("id => document.getElementById(id).scrollIntoView()", anchors[section][1:])
            page.locator(f'.contents a[href="{anchors[section]}"][aria-current]').wait_for()

    def place_offered():
        page.click(".home")
        return page.get_by_role("link", name="Continue where you left off").get_attribute("href")

    scroll_through([3, 5, 4, 3, 0])
    page.clock.fast_forward(60_000)
    assert place_offered() == FOUR + anchors[5]
    page.goto(host.address + FOUR)
    scroll_through([0])
    assert place_offered() == FOUR + anchors[5]
    page.goto(host.address + FOUR)
    scroll_through([3])
    page.clock.fast_forward(60_000)
    assert place_offered() == FOUR + anchors[3]


def test_a_wrong_question_from_a_file_comes_back_soon(visit, host):
    page = visit(host.address + "notebooks/revision.html")
    page.get_by_label("From").select_option("topics")
    page.locator(".practice-option").first.click()
    sums = [each["id"] for each in MixedPractice().about()["questions"] if "choice" not in each]
    wrong, *right = sums[:20]
    practised = {f"practice {name}": f"1 {turn + 30} 1" for turn, name in enumerate(right, 1)}
    practised |= {f"practice {wrong}": "0 18 1", "turn": 20}
    file = {"kind": "bracing-workbook answers", "format": 1, "pages": {"revision": practised}}
    page.goto(host.address)
    upload = {"name": "a.json", "mimeType": "application/json", "buffer": json.dumps(file).encode()}
    page.set_input_files("#your-work input", upload)
    page.get_by_text("✓ Loaded").wait_for()
    page.goto(host.address + "notebooks/revision.html")
    first = page.get_attribute(".practice-card", "data-id")
    page.get_by_role("button", name="Skip").click()
    assert wrong in (first, page.get_attribute(".practice-card", "data-id"))
