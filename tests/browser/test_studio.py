"""The design studio in the book, as a student uses it."""

import json
from pathlib import Path

from bracing_lib.models import check_hall, load_hall
from bracing_lib.views._report.tables import mark
from bracing_lib.views._studio.reading import read_form
from tests.browser import driver
from tests.browser.reader import PHONE
from tests.support import ROOT

STUDIO = "notebooks/design_studio.html"


def settled(page):
    status = page.locator(".studio-status:not([data-state=busy])")
    status.wait_for(timeout=180_000)
    return status.inner_text()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def downloaded(page, name):
    with page.expect_download(timeout=120_000) as download:
        press(page, name)
    return Path(download.value.path())


def marks(page):
    return sorted(page.locator(".bracing-verdicts > tbody > tr > td + td").all_inner_texts())


def test_from_the_front_page_to_a_passing_report_on_a_phone(host, visit):
    page = visit(f"{host.address}index.html", **PHONE)
    page.locator(".shortcuts").get_by_role("link", name="Design studio").click()
    assert "No check fails" in settled(page)
    page.get_by_label("Snow on the ground").fill("1,2")
    press(page, "Next: shape")
    page.get_by_label("Span, across").fill("thirty")
    assert "needs mending" in settled(page) and set(marks(page)) == {"…"}
    assert page.locator(".studio-field:has([name=span]) .studio-error").inner_text() == "Give a number, in m."
    page.get_by_label("Span, across").fill("30")
    assert "Fails" in settled(page)

    press(page, "Find sections")
    press(page, "Stop")
    assert "Fails" in settled(page)
    press(page, "Find sections")
    assert "No check fails" in settled(page)
    page.locator(".bracing-verdicts").get_by_role("button", name="top chord").click()
    page.locator(".studio-working math").first.wait_for()
    assert page.evaluate("document.documentElement.scrollWidth") == 390

    hall = load_hall(downloaded(page, "Download the hall file"))
    page.locator(".bracing-verdicts").get_by_role("button", name="top chord").click()
    assert hall.span == 30_000 and marks(page) == sorted(map(mark, check_hall(hall)))
    assert "No check fails" in downloaded(page, "Download the report").read_text(encoding="utf-8")
    page.reload()
    assert page.locator("[name=span]").input_value() == "30"


def test_files_and_links_open_beside_the_students_own_hall(host, visit, tmp_path):
    page = visit(host.address + STUDIO)
    page.get_by_text("More").first.click()
    page.get_by_label("Name of the hall").fill("<img src=x> & 100%")
    press(page, "Share as a link")
    link = page.get_by_label("A link to this hall").input_value()

    (tmp_path / "notes.toml").write_text("not a hall")
    page.set_input_files("input[type=file]", tmp_path / "notes.toml")
    page.get_by_text("Your hall is as it was").wait_for()
    released = sorted((ROOT / "tests/released").rglob("*hall*.toml"))[0]
    page.set_input_files("input[type=file]", released)
    page.get_by_text(f"Opened {released.name}").wait_for()
    settled(page)
    assert marks(page) == sorted(map(mark, check_hall(load_hall(released))))
    page.get_by_label("Your halls").select_option(index=0)
    assert page.locator("[name=name]").input_value() == "<img src=x> & 100%"

    friend = visit(link)
    assert friend.locator("[name=name]").input_value() == "<img src=x> & 100%"
    assert friend.locator(".bracing-tool img").count() == 0
    friend.goto(link.replace("format=2", "format=9"))
    friend.get_by_text("Your hall is as it was").wait_for()


def test_a_tap_braces_a_bay_or_opens_a_members_row(host, visit):
    page = visit(host.address + STUDIO)
    canvas = page.locator(".studio-view canvas")
    press(page, "Plan")
    driver.painted(page.locator(".studio-view"))
    box = canvas.bounding_box()
    middle_bay = {"x": box["width"] / 2, "y": box["height"] / 2}
    canvas.click(position=middle_bay)
    assert page.locator(".bracing-verdicts [aria-expanded=true]").count() == 1

    press(page, "Bracing")
    bay = page.get_by_role("button", name="Roof bracing in bays: 4")
    canvas.click(position=middle_bay)
    assert bay.get_attribute("aria-pressed") == "false"
    press(page, "Undo")
    assert bay.get_attribute("aria-pressed") == "true"


def test_a_link_of_format_1_opens_whole(host, visit):
    page = visit(host.address + STUDIO + (ROOT / "tests/released/studio-link-1.txt").read_text().strip())
    page.get_by_text("This is the hall from the link.").wait_for()
    kept = json.loads((ROOT / "tests/released/studio-hall-1.json").read_text(encoding="utf-8"))
    settled(page)
    assert marks(page) == sorted(map(mark, check_hall(read_form(kept["typed"]))))
