import importlib.util

import pytest

from bracing_lib.views import explorers
from bracing_lib.views.explorers._catalogue import BY_LESSON
from tests.browser import driver
from tests.support import LESSONS, bracing, unavailable

FITS = """() => [...document.querySelectorAll('.bracing-theatre *')].filter(e => {
  const box = e.getBoundingClientRect();
  return box.width && !e.closest('svg *, .noUi-origin') && (box.bottom > 720.5 || box.right > 1280.5);
}).map(e => e.className + ': ' + e.textContent.slice(0, 40))"""


def test_every_explorer_is_in_the_theatre():
    assert sorted(make.__name__ for each in BY_LESSON.values() for make in each) == explorers.__all__
    assert "choose from '01'" in bracing("present", "42").stderr


def test_every_explorer_and_preset_fits_a_projector(page, tmp_path):
    if not importlib.util.find_spec("voila"):
        unavailable("Voilà is not installed")
    outside = driver.block_other_hosts(page)
    with driver.server(tmp_path, "bracing_lib", "present", "4") as (address, token):
        assert "Bracing" not in page.request.get(address).text()
        page.goto(f"{address}/?token={token}")
        page.get_by_text("Rod diameter").wait_for()
        assert "import" not in page.inner_text("body")
        assert (
            page.evaluate("parseFloat(getComputedStyle(document.querySelector('.widget-label')).fontSize)")
            >= 18
        )
        for i, make in enumerate(make for each in BY_LESSON.values() for make in each):
            page.locator(".bracing-chooser select").select_option(index=i)
            for preset in make().presets:
                page.get_by_role("button", name=preset.label).click()
                page.locator(".bracing-sentence b", has_text=preset.finding[-12:]).wait_for()
                assert page.evaluate(FITS) == [], preset.label
        before, after = driver.move_a_slider(page, page.locator(".bracing-explorer"))
        assert before != after
    assert outside == []


@pytest.mark.slow
def test_the_book_reads_offline(page, tmp_path):
    if not importlib.util.find_spec("myst_nb"):
        unavailable("Sphinx and myst-nb are not installed")
    result = bracing("book", tmp_path / "book", env=driver.private_jupyter(tmp_path))
    assert result.returncode == 0, result.stderr
    outside = driver.block_other_hosts(page)
    for lesson in LESSONS:
        page.goto((tmp_path / "book/notebooks" / f"{lesson.stem}.html").as_uri())
        page.locator(".cell_output mjx-container:visible").first.wait_for()
        page.wait_for_function(r"!/\\(frac|begin|mathrm)/.test(document.querySelector('article').innerText)")
        assert page.locator("mjx-merror, details[open], article img:not([alt])").count() == 0
        assert page.locator("details", has_text="Worked solution").count() > 0
        for cell in page.locator("div.cell", has_text="explorers.").all():
            assert cell.locator(".cell_output img").count() == 1
    page.goto((tmp_path / "book/search.html").as_uri() + "?q=turnbuckle")
    page.locator("#search-results").get_by_text("Why bracing?").first.wait_for()
    assert outside == []


def test_the_book_leaves_other_folders_alone(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    assert bracing("book", tmp_path).returncode == 2
    assert [path.name for path in tmp_path.iterdir()] == ["notes.txt"]
