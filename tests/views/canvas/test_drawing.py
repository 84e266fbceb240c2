import re

import pytest

from bracing_lib import InputError, published, views
from bracing_lib.views._canvas.chart import Chart
from bracing_lib.views._canvas.style import number


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.000123, "0.000123"), (-36.8, "−36.8"), (99.99, "100"), (24764.3, "24\u00a0764"), (-1e-12, "0")],
)
def test_numbers_keep_their_digits(value, text):
    assert number(value) == text


def test_text_stays_text():
    drawing = views.plot([0, 1], {"<b>&": [0, 1]}, '"x"', "y")
    for markup in (drawing.svg(), views.say("<b>")._repr_html_(), views.table(["<b>"], [["<b>"]]).markup):
        assert "<b>" not in markup and "&lt;b&gt;" in markup


def test_overlapping_and_cut_off_labels_are_found():
    drawing = views.Drawing("test")
    for at, text in [((100, 100), "first"), ((110, 105), "second"), ((2, 300), "edge")]:
        drawing.text(at, text)
    assert drawing.clashes() == ["second", "edge"]


@pytest.mark.parametrize(("suffix", "start"), [("svg", b"<svg"), ("png", b"\x89PNG"), ("pdf", b"%PDF")])
def test_saving_never_overwrites(tmp_path, suffix, start):
    path = tmp_path / f"chord.{suffix}"
    views.bowed_chord().save(path)
    with pytest.raises(InputError, match="exists"):
        views.random_bows(3).save(path)
    assert path.read_bytes().startswith(start)


def test_a_printed_tables_columns_stay_in_order_when_rows_skip_some():
    markup = views.compare_table(published.figures("niewiadomski_zamorowski", "Table 4"), "").markup
    assert re.findall(r">(rod \d|chord \d) ", markup) == [
        *(f"rod {n}" for n in range(1, 6)),
        "chord 6",
        "chord 7",
    ]


def test_a_value_off_the_scale_stops_at_the_edge_with_an_arrowhead():
    def polygons(height):
        drawing = views.Drawing("A bar")
        Chart(drawing, (50, 40, 400, 240), (0, 2), (0, 10), "Height").bars([1], [height], 0.5, "#000000")
        return re.findall(r'<polygon points="([^"]*)"', drawing.svg())

    assert polygons(99)[1:] == polygons(10) and len(polygons(99)) == 2
