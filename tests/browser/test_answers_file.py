"""A student's answers go from one device to another as a file."""

import json

import pytest

from tests.browser.reader import PAGE_OF, PHONE, answer, predict
from tests.support import ROOT

pytestmark = pytest.mark.slow
FOUR = PAGE_OF["04"]
SAMPLE = (ROOT / "tests/released/answers-file-1.json").read_text(encoding="utf-8")


def load(page, content, name="answers.json"):
    said = page.locator("[data-says=answers]")
    said.evaluate("said => said.textContent = ''")
    page.set_input_files(
        "#your-work input", {"name": name, "mimeType": "application/json", "buffer": content}
    )
    return said.filter(has_text=".").inner_text()


def test_answers_come_over_and_overwrite_no_right_one(visit, host):
    laptop, phone = visit(host.address + FOUR), visit(host.address + FOUR, **PHONE)
    predict(laptop, "B")
    answer(laptop, 1, "14")
    answer(laptop, 2, "<b>1</b>")
    predict(phone, "A")
    answer(phone, 1, "7")
    laptop.goto(host.address)
    with laptop.expect_download() as saved:
        laptop.get_by_role("button", name="Save my answers").click()
    phone.goto(host.address)
    assert load(phone, saved.value.path().read_bytes()).startswith("✓")
    assert "1 of 4 solved" in phone.inner_text('[data-lesson="04"]')
    phone.goto(host.address + FOUR)
    assert "You chose A" in phone.inner_text("article")
    assert [each.input_value() for each in phone.locator("[data-exercise] input").all()[:2]] == [
        "14",
        "<b>1</b>",
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig"])
def test_format_1_opens(visit, host, encoding):
    page = visit(host.address)
    assert load(page, SAMPLE.encode(encoding)).startswith("✓")
    assert "1 of 4 solved" in page.inner_text('[data-lesson="04"]')


def test_a_bad_file_is_refused_with_its_reason_and_changes_nothing(visit, host):
    page, sample = visit(host.address), json.loads(SAMPLE)
    for text, words in (
        (SAMPLE[:80], "damaged"),
        ("[1]", "not a file of answers"),
        (json.dumps(sample | {"format": 2}), "format"),
        (json.dumps(sample | {"pages": sample["pages"] | {"05": [1]}}), "damaged"),
    ):
        said = load(page, text.encode(), "<i>.json")
        assert said.startswith("✗ <i>.json") and words in said
    assert page.evaluate("localStorage.length") == 0
