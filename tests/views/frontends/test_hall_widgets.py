"""The form and the map of lesson 09."""

from functools import partial

import pytest

from bracing_lib import InputError, views
from bracing_lib.models import Hall, load_hall, save_hall
from bracing_lib.views._studio.form import FIELDS, filled, is_in_use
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


@pytest.mark.parametrize("base", [{}, {"loads": "pressures", "girders": "I-girder", "roof_joint": "own"}])
def test_the_form_reads_every_number_as_the_studio_does(tmp_path, base):
    def outcome(read):
        try:
            return read()
        except InputError:
            return "refused"

    start = read_form(base)
    form, studio = views.HallForm(tmp_path / "h.toml", start), filled(start)
    for key, field in FIELDS.items():
        if field["kind"] == "number" and is_in_use(field, studio):
            before = form._fields[key].value
            for text in ("", "auto", "4", "6,5", "2 * 3", "5500 mm", "x"):
                if "." in key and not text:  # a hall file's site or joint may leave a key out
                    continue
                form._fields[key].value = text
                assert outcome(lambda: form.hall) == outcome(partial(read_form, studio | {key: text})), (
                    key,
                    text,
                )
            form._fields[key].value = before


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
