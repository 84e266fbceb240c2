"""What could mean two things is never guessed, and advice never changes a quantity."""

import random
from dataclasses import replace

import pytest
from pytest import approx

from bracing_lib import InputError, views
from bracing_lib import units as u
from bracing_lib.models import Site, check_hall, example_hall, hall_warnings, load_hall, save_hall
from bracing_lib.sections import section
from bracing_lib.views._studio.reading import FormErrors, read_form
from tests.support import ROOT

ON_SITE = replace(example_hall(), site=Site(terrain="II", annex="PL", wind_zone=1, snow_zone=3, altitude=2e5))


@pytest.fixture
def hall_with(tmp_path):
    def loaded(line, hall=None):
        key, path = line.split()[0], tmp_path / "hall.toml"
        save_hall(hall or (ON_SITE if key in ("altitude", "annex") else example_hall()), path)
        lines = path.read_text(encoding="utf-8").splitlines()
        path.write_text(
            "\n".join(line if each.startswith(f"{key} =") else each for each in lines), encoding="utf-8"
        )
        return load_hall(path)

    return loaded


@pytest.mark.parametrize("mark", ",.")
@pytest.mark.parametrize(
    "line",
    [
        'wind = "1#500 N/m2"',
        'wind = "1#500 Pa"',
        'roof_load = "2 * 1#100 Pa"',
        'altitude = "1#200 m"',
        'span = "24#000 mm"',
        'span = "2#400 cm"',
        'rib_pitch = "1#000 mm"',
        'sheet_inertia = "1#200 cm4/m"',
    ],
)
def test_a_mark_before_three_digits_is_refused_where_it_could_part_thousands(hall_with, line, mark):
    with pytest.raises(InputError, match=rf"{line.split()[0]} .* could be"):
        hall_with(line.replace("#", mark))


@pytest.mark.parametrize(
    ("line", "value"),
    [
        ('depth_at_eaves = "1.875 m"', 1875),
        ('depth_at_eaves = "1,875 m"', 1875),
        ('roof_load = "1,360 kN/m²"', 1.36e-3),
        ('wind = "1 500 N/m2"', 1.5e-3),
        ('wind = "1.500,0 Pa"', 1.5e-3),
        ('wind = "1.5 × 0,6 kPa"', 0.9e-3),
        ('wind = "70 daN/m^2"', 0.7e-3),
        ('roofing_weight = "25 kg/m2"', 25 * 9.80665e-6),
        ('span = "78.7 ft"', 78.7 * 304.8),
        ('span = "8 * 3 m"', 24_000),
        ('sheet_inertia = "450000 mm4/m"', 450),
    ],
)
def test_what_can_mean_only_one_thing_is_read(hall_with, line, value):
    assert getattr(hall_with(line), line.split()[0]) == approx(value)


def test_whatever_is_saved_reads_back(tmp_path):
    rng = random.Random(0)
    for _ in range(20):
        site = replace(ON_SITE.site, altitude=rng.randint(1000, 1499))  # in mm, so 1.234 m
        hall = replace(
            ON_SITE, site=site, sheet_inertia=rng.randint(1000, 2999) / 100, bay=rng.randint(4000, 9000)
        )
        save_hall(hall, tmp_path / "hall.toml")
        again = load_hall(tmp_path / "hall.toml")
        assert (again.site.altitude, again.sheet_inertia, again.bay) == approx(
            (site.altitude, hall.sheet_inertia, hall.bay)
        )


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('span = "26 yd"', "'yd' is not a unit for this; convert"),
        ("span = 24000", "has no unit; give it with its unit"),
        ('span = "24 mm"', "that is 0.024 in metres"),
        ('roof_load = "1.36 MPa"', "that is 1360 in kPa"),
        ('annex = "C:\\Users\\ola\\mine.toml"', "A backslash"),
        ("every_rib = True", "true or false, in small letters"),
        ('span = "24 m"\nspan = "30 m"', "span is given twice"),
        ("sag_rods = 1\n[loads]", "That table is there twice"),
        ("braced_bays = 1, 7", "square brackets"),
        ("braced_bays = [1 7]", "square brackets"),
        ("span = 24 m", "straight quotation marks"),
    ],
)
def test_an_error_names_the_real_cause_in_the_files_own_terms(hall_with, line, cause):
    with pytest.raises(InputError, match=cause) as caught:
        hall_with(line)
    assert "did you mean" not in str(caught.value) and "* u." not in str(caught.value)


def test_a_value_far_from_what_is_built_gets_a_question_and_such_a_wind_earns_no_tick(hall_with):
    hall = hall_with('wind = "1.5 N/m2"')
    assert hall_warnings(hall) == [
        "Is wind really 0.0015 kPa? Halls that get built have from 0.15 to 6 kPa. Check the number and its unit."
    ]
    assert next(row for row in check_hall(hall) if row.kind == "roof diagonal").verdict == "open"
    assert "sheet_thickness really 10 mm" in hall_warnings(hall_with('sheet_thickness = "1 cm"'))[0]


def test_the_studio_reads_as_a_file_does():
    with pytest.raises(FormErrors) as caught:
        read_form({"site.altitude": "1.200"})
    assert caught.value.by_key["site.altitude"].startswith("That could be 1.2 or 1200 m.")
    hall = read_form({"span": "3*8,5", "roofing_weight": "25 kg/m2", "depth_at_eaves": "1,875"})
    assert (hall.span, hall.roofing_weight, hall.depth_at_eaves) == approx(
        (25.5 * u.m, 0.2452e-3, 1875), rel=1e-3
    )


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("RK 100x4", "SHS 100x100x4"),
        ("RP 100x50x4", "RHS 100x50x4"),
        ("RO 60,3x4", "CHS 60.3x4"),
        ("Ø60,3x4", "CHS 60.3x4"),
        ("CHS Ø60.3×4 mm", "CHS 60.3x4"),
        ("∅20", "RD 20"),
        ("φ 20 mm", "RD 20"),
        ("2xL 60x60x6", "2L 60x60x6"),
        ("2 × L60*6", "2L 60x60x6"),
        ("IPE-300", "IPE 300"),
        ("HE-A 140", "HEA 140"),
        ("HE 140-A", "HEA 140"),
        ("RK 100x4 (cold-formed)", "SHS 100x100x4 CF"),
    ],
)
def test_the_names_that_students_use_for_sections(typed, name):
    assert section(typed).name == name


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [("above = 300", "above = 1.200", "1.2 or 1200"), ("20000 - A", "20.000 - A", "20 or 20000"), ("0.007 * A", "0,007 * A", "decimal comma"), ("- 1.4, 0.7)", "- 1,4, 0.7)", "decimal comma")],
)  # fmt: skip
def test_an_annex_is_not_misread(tmp_path, old, new, cause):
    text = (ROOT / "tests/released/annex-1.toml").read_text(encoding="utf-8")
    (tmp_path / "mine.toml").write_text(text.replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=cause):
        Site(terrain="II", annex=str(tmp_path / "mine.toml"), wind_zone=3, snow_zone=1, altitude=5e5)


def test_a_report_that_cannot_be_written_is_refused_before_the_hall_is_solved(tmp_path, monkeypatch):
    def refuse(path, *_):
        raise PermissionError(13, "Permission denied", str(path))

    monkeypatch.setattr("bracing_lib.views._report.document.check_hall", None)
    (tmp_path / "there.html").write_text("mine")
    with pytest.raises(InputError, match="there.html exists already"):
        views.write_report(example_hall(), tmp_path / "there.html")
    for way in ("touch", "write_bytes"):
        monkeypatch.setattr(f"pathlib.Path.{way}", refuse)
    for write, name in ((views.write_report, "new.html"), (save_hall, "new.toml")):
        with pytest.raises(PermissionError, match=name) as caught:
            write(example_hall(), tmp_path / name)
        assert ".part" not in str(caught.value)
