import itertools

import pytest

from bracing_lib import views
from bracing_lib.models import Hall, load_hall, save_hall
from bracing_lib.views import Drawing
from bracing_lib.views._hall_map import _AXES
from tests.support import bracing


def test_the_form_calculates_saves_reopens_and_reports(tmp_path):
    form = views.HallForm(tmp_path / "h.toml")
    assert form.hall == Hall()

    def press(label):
        form._buttons[label].click()
        return form._output.value

    assert "checks pass" in press("Calculate")
    form._fields["span"].value = "21"
    assert "has no unit" in press("Calculate") and "has no unit" in press("Save")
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


@pytest.mark.parametrize(("x", "y"), list(itertools.pairwise(_AXES))[::2])
def test_maps_are_clean_and_report_their_progress(x, y):
    done = []
    drawing = views.safety_map(Hall(), x, y, done.append)
    assert drawing.clashes() == [] and done == sorted(done) and done[-1] == 1


def test_the_map_widget_follows_its_lists():
    shown = views.SafetyMap(Hall())
    assert "row by row: 2.5" in shown._picture.value  # no wind, no vertical bracing
    shown._axes[0].value = "vertical bracings"
    assert "two different" in shown._picture.value


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({}, "checks pass"),
        (
            {"roof_diagonal": "CHS 60.3x3", "wall_diagonal": "CHS 88.9x4", "every_rib": False},
            "FAILS",
        ),
        ({"roof_load": 0.006}, "unstable"),
        ({"roof_diagonal": "RD 8", "bays": 40, "braced_bays": (1,), "wind": 0}, "runs away"),
        (
            {
                "panels": 2,
                "span": 9000,
                "vertical_nodes": (),
                "bays": 1,
                "braced_bays": (1,),
                "uplift": 0,
            },
            "no friction",
        ),
        (
            {
                "panels": 24,
                "span": 48_000,
                "vertical_nodes": (6, 12, 18),
                "depth_at_ridge": 5000,
                "top_chord": "HEA 240",
            },
            "Verdicts",
        ),
    ],
)
def test_the_report(tmp_path, monkeypatch, change, words):
    svg = Drawing.svg
    monkeypatch.setattr(
        Drawing, "svg", lambda d: svg(d) if not d.clashes() else pytest.fail(str(d.clashes()))
    )
    text = views.write_report(Hall(name="<script>", **change), tmp_path / "r.html").read_text(
        encoding="utf-8"
    )
    assert all(
        part in text
        for part in (words, "&lt;script&gt;", "<mfrac>", "<svg", "5.3.3", "What was not checked")
    )
    assert not any(part in text for part in ("<script", "src=", "href=", "\\frac", "\\mathrm"))


def test_the_report_command_never_overwrites(tmp_path):
    save_hall(Hall(), tmp_path / "h.toml")
    (tmp_path / "h.html").write_text("mine")
    assert "h-2.html" in bracing("report", tmp_path / "h.toml").stdout
    assert bracing("report", tmp_path / "h.toml", "--out", tmp_path / "h.html").returncode == 2
    assert (tmp_path / "h.html").read_text() == "mine"
    assert "There is no file" in bracing("report", tmp_path / "none.toml").stderr
