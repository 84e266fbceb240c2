"""The form and the map of lesson 09."""

import pytest

from bracing_lib import views
from bracing_lib.models import Hall, load_hall, save_hall
from bracing_lib.views._studio.form import filled
from bracing_lib.views._studio.reading import read_form


def test_the_form_calculates_saves_reopens_and_reports(tmp_path):
    form = views.HallForm(tmp_path / "h.toml")
    assert form.hall == Hall()

    def press(label):
        form._buttons[label].click()
        return form._output.value

    assert "No check fails" in press("Calculate")
    form._fields["span"].value = "21 kg"
    assert "not a unit" in press("Calculate") and "not a unit" in press("Save")
    form._fields["span"].value, form._fields["vertical_nodes"].value = "21,6 m", ""
    assert "Saved" in press("Save")
    assert (
        views.HallForm(tmp_path / "h.toml").hall
        == load_hall(tmp_path / "h.toml")
        == Hall(span=21_600, vertical_nodes=())
    )
    form._fields["bays"].value = "many"
    assert "whole number" in press("Write report")
    assert (
        "Opened" in press("Open")
        and "h.html" in press("Write report")
        and "h-2.html" in press("Write report")
    )


@pytest.mark.parametrize(
    "key, text",
    [("span", "21"), ("span", "21,6"), ("bay", "5500 mm"), ("height", "2 * 4"), ("panels", "auto"),
     ("braced_bays", "auto"), ("depth_at_eaves", "auto"), ("site.snow", "1,3"), ("site.wind_speed", "90 km/h")],
)  # fmt: skip
def test_the_form_reads_a_field_as_the_studio_does(tmp_path, key, text):
    start = read_form({})
    form = views.HallForm(tmp_path / "h.toml", start)
    form._fields[key].value = text
    assert form.hall == read_form(filled(start) | {key: text})


def test_the_map_widget_follows_its_lists():
    shown = views.SafetyMap(Hall())
    assert "row by row: 2.5" in shown._picture.value  # no wind, no vertical bracing
    shown._axes[0].value = "vertical bracings"
    assert "two different" in shown._picture.value


def test_the_form_keeps_what_was_typed_until_the_file_changes(tmp_path):
    views.HallForm(tmp_path / "h.toml")._fields["span"].value = "21 m"
    assert views.HallForm(tmp_path / "h.toml").hall == Hall(span=21_000)
    save_hall(Hall(span=18_000), tmp_path / "h.toml")
    assert views.HallForm(tmp_path / "h.toml").hall == Hall(span=18_000)
