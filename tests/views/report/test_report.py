import pytest

from bracing_lib import views
from bracing_lib.models import Hall, save_hall
from bracing_lib.views import Drawing
from tests.support import bracing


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
