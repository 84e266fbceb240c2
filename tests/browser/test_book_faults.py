"""The book on a bad network, on a badly set host, and when a new build replaces it."""

import shutil

import pytest

from tests.browser.reader import (
    PAGE_OF,
    answer,
    come_to,
    edition,
    predict,
    said,
    wait_for_python,
    wait_until_kept,
)
from tests.support import bracing, unpacked

pytestmark = pytest.mark.slow
THREE, FOUR = PAGE_OF["03"], PAGE_OF["04"]
KEPT = "async () => (await Promise.all((await caches.keys()).map(async name => (await caches.open(name)).keys()))).flat().map(each => each.url)"
with_a_new_build = pytest.mark.xdist_group("new build")


@pytest.fixture(scope="module")
def next_book(book, tmp_path_factory):
    """Built over the first one, and with no Python."""
    folder = shutil.copytree(book, tmp_path_factory.mktemp("next") / "book")
    (folder / "CNAME").write_text("mine")
    assert bracing("book", folder).returncode == 0
    return folder


def assert_lesson_three_works(page):
    assert "Bracing Text" in page.evaluate("getComputedStyle(document.body).fontFamily")
    explorer = page.locator("#stabilising_force")
    before = said(explorer).inner_text()
    explorer.locator("input[type=range]").first.press("End")
    said(explorer).filter(has_not_text=before).wait_for()


@pytest.mark.parametrize(
    ("file", "fault", "words"),
    [
        (".wasm", "half", "pyodide.asm.wasm is damaged"),
        (".wasm", "cut", "the network was lost"),
        (".wasm", "stall", "the network was lost"),
        ("wasm32.whl", "missing", "numpy"),
    ],
)
def test_a_bad_download_is_named_and_not_kept_and_python_comes_when_it_is_mended(
    visit, host, file, fault, words
):
    host.faults[file], host.headers["Cache-Control"] = fault, "max-age=600"
    page = visit(host.address + THREE)
    come_to(page, "stabilising_force").get_by_text(f"Python could not start: {words}").wait_for()
    assert not [url for url in page.evaluate(KEPT) if file in url]
    assert_lesson_three_works(page)
    host.faults.clear()
    page.evaluate("dispatchEvent(new Event('online'))")
    wait_for_python(page, "stabilising_force")


def test_a_host_that_sends_wrong_types_does_no_harm(visit, host):
    host.faults |= {".mjs": "wrong type", ".wasm": "wrong type"}
    wait_for_python(visit(f"{host.address}{THREE}#stabilising_force?m=2"), "stabilising_force")
    assert host.asked_for(".mjs")


def test_half_a_page_does_not_replace_the_kept_one(visit, host):
    page = visit(host.address + THREE)
    wait_until_kept(page)
    host.faults[".html"] = "half"
    page.reload()
    assert_lesson_three_works(page)


def test_a_page_that_was_not_kept_says_so_and_opens_when_the_network_is_back(visit, host):
    page = visit(host.address + THREE)
    wait_until_kept(page)
    host.is_down = True
    page.locator("a[rel=next]").click()
    page.get_by_role("heading", name="No network").wait_for()
    host.is_down = False
    page.get_by_role("link", name="Try again").click()
    assert page.get_by_role("heading", level=1).inner_text() == "Wind and imperfection"


def test_the_whole_book_can_be_kept_with_its_python(visit, host):
    page = visit(host.address)
    page.get_by_role("button", name="Keep the book offline").click()
    page.get_by_text("The whole book now works offline").wait_for()
    host.is_down = True
    page.goto(f"{host.address}{FOUR}#wind_and_imperfection?d=14&bay=7.5")
    wait_for_python(page, "wind_and_imperfection")
    assert "carries" in said(page.locator("#wind_and_imperfection")).inner_text()


@with_a_new_build
def test_a_new_build_leaves_no_old_file_in_the_folder(book, next_book):
    assert (next_book / "CNAME").read_text() == "mine"
    assert not (next_book / "python").exists() and not (next_book / "lite").exists()
    (old,), (new,) = (folder.glob("static/*") for folder in (book, next_book))
    assert old.name != new.name


@with_a_new_build
@pytest.mark.parametrize("caching", ["no-cache", "max-age=600"])
def test_a_new_build_replaces_the_old_one_whole(visit, host, next_book, caching):
    host.headers["Cache-Control"] = caching
    page = visit(f"{host.address}{THREE}#stabilising_force?m=2")
    wait_for_python(page, "stabilising_force")
    wait_until_kept(page)
    page.goto(host.address + FOUR)
    predict(page)
    answer(page, 1, "14")
    wait_until_kept(page)
    old, host.folder = edition(page), next_book
    page.reload()
    assert edition(page) != old
    wait_until_kept(page)
    host.is_down = True
    page.goto(host.address + THREE)
    assert edition(page) != old
    assert_lesson_three_works(page)
    assert not [url for url in page.evaluate(KEPT) if "/python/" in url]
    page.goto(host.address + FOUR)
    assert "You chose B" in page.inner_text("article") and "✓ Right" in page.inner_text('[data-exercise="1"]')


@with_a_new_build
def test_a_build_that_arrives_only_in_part_leaves_the_old_one_working(visit, host, next_book):
    page = visit(host.address + THREE)
    wait_until_kept(page)
    old, host.folder = edition(page), next_book
    host.faults[THREE] = "cut"
    page.goto(host.address + FOUR)
    page.locator("body[data-offline=no]").wait_for()
    host.is_down = True
    page.goto(host.address + THREE)
    assert edition(page) == old
    assert_lesson_three_works(page)


@with_a_new_build
def test_an_old_page_that_misses_a_file_becomes_the_new_one(visit, host, next_book):
    page = visit(host.address + THREE)
    wait_until_kept(page)
    old, host.folder = edition(page), next_book
    come_to(page, "stabilising_force")
    page.locator(f"html:not([data-edition^='{old}']) #stabilising_force .in-view").wait_for()
    assert_lesson_three_works(page)


def test_what_the_released_book_kept_offline_is_carried_over(visit, host, book, tmp_path):
    release = unpacked("65beff6", tmp_path / "release")
    assert bracing("book", tmp_path / "old", cwd=release).returncode == 0
    host.folder = tmp_path / "old"
    page = visit(host.address + THREE)
    page.wait_for_function("navigator.serviceWorker.controller")
    page.reload()
    page.goto(host.address + FOUR)
    answer(page, 1, "14")
    host.folder = book
    page.reload()
    wait_until_kept(page)
    assert "✓ Right" in page.inner_text('[data-exercise="1"]')
    host.is_down = True
    page.goto(host.address + THREE)
    assert_lesson_three_works(page)
    assert len(page.evaluate("caches.keys()")) == 1
