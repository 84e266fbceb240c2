import re
from dataclasses import replace

import pytest

from bracing_lib import views
from bracing_lib.models import Hall, Site, example_hall, save_hall
from bracing_lib.views import Drawing
from bracing_lib.views._canvas.style import FAIL
from tests.support import bracing


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({}, "No check fails"),
        ({"i_girder": "HEA 700", "uplift": None, "roofing": "sandwich panel"}, "I-girders"),
        (
            {
                "wall_bay": (1, 7),
                "purlin": "UPE 200",
                "roof_diagonal": "L 100x100x10",
                "top_chord": "2L 120x120x12",
            },
            "busiest",
        ),
        ({"roof_diagonal": "CHS 60.3x3", "wall_diagonal": "CHS 88.9x4", "every_rib": False}, "FAILS"),
        ({"roof_load": 0.006}, "unstable"),
        ({"roof_diagonal": "RD 8", "bays": 40, "braced_bays": (1,), "wind": 0}, "runs away"),
        (
            {"panels": 2, "span": 9000, "vertical_nodes": (), "bays": 1, "braced_bays": (1,), "uplift": 0},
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
        part in text for part in (words, "&lt;script&gt;", "<mfrac>", "<svg", "5.3.3", "What was not checked")
    )
    assert not any(part in text for part in ("<script>", "src=", "\\frac", "\\mathrm"))
    contents = re.findall(r'href="([^"]*)"', text)
    assert len(set(contents)) == 6 and all(f'<h2 id="{link[1:]}">' in text for link in contents)


def test_the_report_command_never_overwrites(tmp_path):
    save_hall(Hall(), tmp_path / "h.toml")
    (tmp_path / "h.html").write_text("mine")
    assert "h-2.html" in bracing("report", tmp_path / "h.toml").stdout
    assert bracing("report", tmp_path / "h.toml", "--out", tmp_path / "h.html").returncode == 2
    assert (tmp_path / "h.html").read_text() == "mine"
    assert "There is no file" in bracing("report", tmp_path / "none.toml").stderr


def test_the_report_has_an_author_a_date_the_working_and_a_failing_row_that_stands_out(tmp_path):
    hall = Hall(steel="S355", roof_diagonal="RD 14", author="Ola <i>")
    text = views.write_report(hall, tmp_path / "r.html").read_text(encoding="utf-8")
    assert re.search(r"Author: Ola &lt;i&gt;<br>Date: 20\d\d-", text)
    assert re.findall(rf'<tr style="background:{FAIL}[^>]*><td[^>]*>([^<]*)', text) == ["roof diagonal RD 14"]
    members = text[text.index('<h2 id="members">') :]
    working = dict(re.findall(r"<h3>(\w+ ?\w*).*?</h3>(.*?)(?=<h[23])", members, re.DOTALL))
    assert len(working) == 14 and all("<math" in each for each in working.values())
    assert working["Eaves strut"].count("Buckling resistance N") == 1, "a square tube has one buckling block"
    assert "at its thread" in working["Roof diagonal"] and "6.3.3" in working["Purlin IPE"]


def test_a_partly_checked_member_gets_no_tick_and_the_headline_says_so():
    markup = views.member_checks(Hall(column="HEA 180")).markup
    column = re.search(r"<tr[^>]*><td[^>]*>column HEA 180.*?</tr>", markup)[0]
    assert "✓" not in column and "wind across the hall" in column
    assert re.search("not shown to be safe: [^<]*column HEA 180", markup) and "All " not in markup
    assert "uplift of 0.1 kPa is far below" in markup and "sheet cannot span 3 m" in markup


def test_a_large_hall_shows_its_progress(tmp_path):
    long = Hall(i_girder="HEA 700", bays=20, braced_bays=(1, 20), wall_bay=(1, 20), uplift=None)
    save_hall(long, tmp_path / "long.toml")
    assert "of 16 analyses" in bracing("report", tmp_path / "long.toml").stderr


@pytest.mark.parametrize(
    ("site", "words"),
    [
        (Site(terrain="II", wind_speed=24, snow=7e-4), "Exposure factor c"),
        (
            Site(terrain="0", annex="PL", wind_zone="3", snow_zone="5", altitude=9e5),
            "The annex multiplies this",
        ),
    ],
)
def test_a_report_works_out_a_sites_loads_and_draws_the_joints(tmp_path, site, words):
    hall = replace(example_hall(), bays=3, braced_bays=(1, 3), wall_bay=2, wall_diagonal="L 30x3", site=site)
    text = views.write_report(hall, tmp_path / "r.html").read_text(encoding="utf-8")
    for part in (words, "Peak velocity pressure", "Snow load", "1.35 G + 1.5 W + 0.75 S", "drifts and hills"):
        assert part in text
    assert f"1.5 × {hall.site_loads.q_p * 1000:.3g}" in text
    assert text.count("The joint of RD 20, to scale") == 1 and "does not fit an M12" in text
