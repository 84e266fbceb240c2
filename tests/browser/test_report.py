"""The report on paper."""

import pytest

from bracing_lib import views
from bracing_lib.models import Hall, example_hall

A4_WIDTH, A4_HEIGHT = (round((size - 2 * 18) / 25.4 * 96) for size in (210, 297))  # within the margins


@pytest.mark.parametrize(
    "hall", [example_hall(), Hall(roof_load=6e-3, roof_diagonal="RD 10", wall_diagonal="RD 12")]
)
def test_the_summary_fits_one_page_and_nothing_is_wider_than_the_paper(page, tmp_path, hall):
    page.set_viewport_size({"width": A4_WIDTH, "height": A4_HEIGHT})
    page.emulate_media(media="print")
    page.goto(views.write_report(hall, tmp_path / "hall.html").as_uri())
    summary = page.locator(".first-page").bounding_box()
    assert summary["y"] + summary["height"] < A4_HEIGHT
    widest = "Math.max(...[...document.querySelectorAll('table, math, svg')].map(e => e.getBoundingClientRect().right))"
    assert page.evaluate(widest) <= A4_WIDTH + 1
