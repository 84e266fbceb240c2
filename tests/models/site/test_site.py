import shutil
from dataclasses import replace
from math import radians, tan

import numpy as np
import pytest
from pytest import approx

from bracing_lib import InputError, views
from bracing_lib.models import (
    Hall,
    Joint,
    Site,
    WindZones,
    check_hall,
    design_uplift,
    example_hall,
    hall_warnings,
    load_hall,
    save_hall,
)
from tests.support import ROOT

SUBURB = Site(terrain="III", wind_speed=26, snow=9e-4)
SMALL = replace(example_hall(), bays=3, braced_bays=(1, 3), wall_bay=2, roofing_weight=2.5e-4)
ON_SITE = replace(SMALL, site=SUBURB)


def in_poland(wind_zone, snow_zone, altitude, terrain="II", annex="PL"):
    return Site(
        terrain=terrain, annex=annex, wind_zone=wind_zone, snow_zone=snow_zone, altitude=1000 * altitude
    )


@pytest.mark.parametrize(
    ("zones", "v_b", "air", "s_k"),
    [
        ((1, 1, 300), 22, 1, 0.7),
        ((1, 1, 500), 24.64, 1, 2.1),
        ((2, 2, 500), 26, 1, 0.9),
        ((3, 3, 300), 22, 1, 1.2),
        ((3, 3, 800), 28.6, 19.2 / 20.8, 4.2),
        ((1, 4, 150), 22, 1, 1.6),
        ((3, 5, 1000), 31.24, 19 / 21, 3.552),
    ],
)
def test_the_polish_annex_by_hand(zones, v_b, air, s_k):
    site = in_poland(*zones)
    assert (site.v_b, site.s_k) == approx((v_b, s_k / 1000), rel=1e-3)
    assert site.peak_pressure(10e3) == approx(2.3 * air * 0.625e-6 * v_b**2)
    assert site.exposure(1000) == site.exposure(2000) == approx(2.3 * 0.2**0.24)


def test_snow_lies_longer_above_1000_m():
    high = replace(ON_SITE, site=replace(SUBURB, altitude=1.2e6)).site_loads
    assert high.combinations["wind leading"].factors == "1.35 G + 1.5 W + 1.05 S"


def test_the_combinations_by_hand_on_a_flat_roof_and_a_pitched_one():
    loads = ON_SITE.site_loads
    G, S, q = loads.weight, 0.8 * 9e-4, 681.15e-6
    expected = [1.35 * G + 1.5 * S + 0.9 * 0.5 * q, 0.9 * q, 1.35 * G + 0.75 * S + 1.5 * 0.5 * q, 1.5 * q]
    expected += [G - 1.5 * 0.9 * q, 1.5 * q]
    assert [x for each in loads.combinations.values() for x in each[1:]] == approx(expected, rel=1e-4)
    pitched = replace(ON_SITE, depth_at_ridge=1800 + 12e3 * tan(radians(10))).site_loads
    assert pitched.combinations["snow leading"].roof_load == approx(1.35 * pitched.weight + 1.5 * S)
    assert replace(ON_SITE, purlin="IPE 300").roof_load > ON_SITE.roof_load


def test_the_corner_zones_on_a_purlin_and_on_the_frames_by_statics():
    zones, bay, a = WindZones(24e3, 60e3, 10e3, 10e3), 6e3, 2e3  # F and G reach a, and H reaches 10 m
    reaction_far = (0.7 * bay**2 / 2 + 1.1 * a**2 / 2) / bay
    assert zones.on_purlin(bay) == approx(-8 * reaction_far**2 / (2 * 0.7) / bay**2, rel=1e-3)
    extra = (1.8 * 10 + 1.2 * 14) / 24 - 0.7
    assert zones.on_frame(0, bay) * bay / 2 == approx(
        -0.7 * bay / 2 - extra * a * (1 - a / 2 / bay), rel=1e-3
    )
    carried = [zones.on_frame(i, bay) * bay / (2 if i in (0, 10) else 1) for i in range(11)]
    assert sum(carried) == approx(-(0.7 + extra) * a - 0.7 * 8e3 - 0.2 * 50e3, rel=1e-3)


def test_a_site_gives_the_worst_of_its_combinations_typed_in_as_design_pressures():
    """The zones follow from the hall's shape, and not from how its wind was given."""
    hall = replace(ON_SITE, bays=3, braced_bays=(1, 3))
    typed = [
        check_hall(replace(hall, site=None, roof_load=each.roof_load, wind=each.wind, uplift=uplift))
        for each, uplift in zip(hall.site_loads.combinations.values(), (0, design_uplift(hall)))
    ]
    rows = check_hall(hall)
    for kind in {row.kind for row in rows}:
        ours, theirs = (
            max(row.check.E_d if row.joint else row.check.utilisation for row in found if row.kind == kind)
            for found in (rows, typed[0] + typed[1])
        )
        assert ours == approx(theirs, rel=1e-6), kind
    assert {row.case.combination for row in rows} == {"snow leading", "wind leading", "uplift"}
    assert design_uplift(hall, True) == approx(design_uplift(replace(hall, site=None), True))


@pytest.mark.parametrize(
    "shape", [dict(depth_at_ridge=10_000), dict(bays=1, bay=2000, braced_bays=(1,), wall_bay=1, height=12e3)]
)
def test_typed_wind_on_a_shape_beyond_the_tables_is_warned_of(shape):
    assert any("tables of wind stop" in words for words in hall_warnings(Hall(**shape)))
    with pytest.raises(InputError, match="stops? at"):
        replace(ON_SITE, **shape)


def test_what_wind_across_the_hall_could_govern_gets_no_tick():
    rows = [row for row in check_hall(ON_SITE) if "wind across the hall" in row.check.not_checked]
    assert {row.kind for row in rows} >= {"purlin", "column", "gable post", "bottom chord", "truss diagonal"}
    assert not any(row.verdict == "passes" for row in rows)
    assert "drifted snow" in views.member_checks(ON_SITE).markup


@pytest.mark.parametrize(
    ("change", "words", "warnings"),
    [
        (dict(depth_at_ridge=3400), "wind across the hall", 0),
        (dict(site=Site(terrain="IV", wind_speed=22, snow=0)), "upkeep", 1),
    ],
)
def test_a_load_that_could_govern_the_roof_takes_its_ticks(change, words, warnings):
    hall = replace(ON_SITE, **change)
    assert {row.kind for row in check_hall(hall) if words in row.check.not_checked} >= {"purlin", "top chord"}
    assert len(hall_warnings(hall)) == warnings
    assert not hall_warnings(replace(hall, site=replace(hall.site, snow=5e-4)))


def test_rougher_ground_and_a_slower_wind_never_load_the_rods_more():
    sites = [replace(SUBURB, terrain="IV"), SUBURB, replace(SUBURB, wind_speed=28), in_poland(2, 2, 0, "0")]
    rods = [next(r for r in check_hall(replace(SMALL, site=s)) if r.kind == "wall diagonal") for s in sites]
    assert (np.diff([row.check.E_d for row in rods]) > 0).all()


@pytest.fixture
def text(tmp_path):
    save_hall(replace(ON_SITE, roof_joint=Joint(3, 16, e_1=45.0)), tmp_path / "saved.toml")
    return (tmp_path / "saved.toml").read_text(encoding="utf-8")


def loaded(tmp_path, text):
    (tmp_path / "h.toml").write_text(text, encoding="utf-8")
    return load_hall(tmp_path / "h.toml")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("", ""),
        ('"26 m/s"', '"93,6 km/h"'),
        ('"III"', '"iii"'),
        ('"M16"', "16"),
        ('"8.8"', "8.8"),
        ("[loads]", '[loads]\nuplift = "auto"'),
        ("bolts = 3", 'bolts = 3\npitch = "auto"'),
    ],
)
def test_a_site_and_a_joint_survive_the_file_as_people_type_them(tmp_path, text, old, new):
    hall = loaded(tmp_path, text.replace(old, new))
    assert (hall.wind, hall.roof_load) == approx((ON_SITE.wind, ON_SITE.roof_load))
    assert hall.roof_joint == Joint(3, 16, e_1=45.0) and hall.wall_joint is None


PL = 'annex = "PL"\nwind_zone = 1\nsnow_zone = 2\naltitude = "100 m"\n#'


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"[loads]": '[loads]\nwind = "0.7 kPa"'}, "both a site and the design pressure wind"),
        ({"[loads]": '[loads]\nuplift = "0 kPa"'}, "both a site and the design pressure uplift"),
        ({"[site]": '[site]\nwind = "0.7 kPa"'}, "takes wind_speed"),
        ({"[loads]": '[loads]\nterrain = "II"'}, r"belongs under \[site\]"),
        ({"[site]": '[site]\nhill = "20 m"'}, "unknown key 'hill'"),
        ({'"26 m/s"': '"94 m/s"'}, "km/h"),
        ({'"26 m/s"': "26"}, "no unit"),
        ({'"0.9 kPa"': '"90 cm"'}, "convert the value to kPa"),
        ({'"45 mm"': '"45 m"'}, "end_distance = '45 m'; it must be from 1 to 1000 mm"),
        ({'"III"': '"V"'}, "terrain = 'V'"),
        ({"snow =": "#"}, "snow is missing"),
        ({"[site]": '[site]\nannex = "PL"'}, "wind_speed is given with an annex"),
        (
            {"wind_speed =": PL.replace("zone = 1", "zone = 4"), "snow =": "#"},
            "wind_zone = '4'; choose from '1', '2', '3'",
        ),
        ({"wind_speed =": PL.replace("PL", "DE"), "snow =": "#"}, "annex = 'DE'"),
        ({"wind_speed =": PL.replace("100", "1,200"), "snow =": "#"}, "could be 1.2 or 1200"),
        ({"wind_speed =": PL.replace("100", "1800"), "snow =": "#"}, "1500 m"),
        ({'"2.4 m"': '"10 m"'}, "pitch is 34.3°"),
        ({'"8.8"': '"9.9"'}, r"\[roof_joint\] grade = '9.9'"),
        ({'"M16"': '"M17"'}, "choose from M10"),
        ({'"RD 20"': '"L 40x4"'}, "does not fit an M16"),
        ({"bolts = 3": "bolts = [3]"}, "one number"),
    ],
)
def test_a_mistake_is_named(tmp_path, text, changes, message):
    for old, new in changes.items():
        text = text.replace(old, new)
    with pytest.raises(InputError, match=message):
        loaded(tmp_path, text)


def test_python_refuses_both_too():
    with pytest.raises(InputError, match="both a site"):
        Hall(site=SUBURB, wind=9e-4)
    with pytest.raises(InputError, match="both a site"):
        replace(ON_SITE, wind=0)


def test_a_lecturers_own_annex_travels_with_the_hall_file(tmp_path, text, monkeypatch):
    course = tmp_path / "course"
    course.mkdir()
    polish = (ROOT / "bracing_lib/models/_site/annexes/PL.toml").read_text(encoding="utf-8")
    annex = polish.partition("[exposure]")[0].replace('"26"', "29").replace("Poland", "<b>Utopia")
    (course / "Mine.toml").write_text(f"{annex}[psi_0]\nwind = 0.5\n", encoding="utf-8")
    mine = text.replace("wind_speed =", PL.replace("PL", "Mine.toml").replace("zone = 1", "zone = 2"))
    hall = loaded(course, mine.replace("snow =", "#"))
    assert hall.site.peak_pressure(8600) == replace(SUBURB, wind_speed=29).peak_pressure(8600)
    assert hall.site_loads.combinations["snow leading"].factors.endswith("0.75 W")
    save_hall(hall, course / "again.toml")
    report = views.write_report(hall, tmp_path / "r.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;Utopia" in report and str(course) not in report
    moved = shutil.move(course, tmp_path / "elsewhere")
    assert load_hall(moved / "again.toml").wind == hall.wind
    for old, new, message in [
        ("v_b =", "vb =", "Mine.toml.*unknown key 'vb'"),
        ("29", '"29 * B"', "Mine.toml.*uses 'B'"),
        ("29", '"max(9, 2,9)"', "decimal point"),
    ]:
        (moved / "Mine.toml").write_text(annex.replace(old, new), encoding="utf-8")
        with pytest.raises(InputError, match=message):
            load_hall(moved / "again.toml")


def test_the_form_takes_a_site_and_a_joint(tmp_path):
    form = views.HallForm(tmp_path / "h.toml", start=SMALL)
    typed = {"site.terrain": "III", "site.wind_speed": "26 m/s", "site.snow": "0,9 kPa"}
    for key, value in (typed | {"wall_joint.bolts": "3", "wall_joint.bolt": "M20"}).items():
        form._fields[key].value = value
    form._buttons["Calculate"].click()
    assert "both a site" in form._output.value
    form._fields["roof_load"].value = form._fields["wind"].value = ""
    form._buttons["Save"].click()
    again = views.HallForm(tmp_path / "h.toml").hall
    assert (again.wind, again.wall_joint) == (approx(ON_SITE.wind), Joint(3, 20))


def test_panels_with_no_weight_are_asked_about_and_need_no_sheet(tmp_path):
    save_hall(replace(ON_SITE, roofing="sandwich panel", roofing_weight=None), tmp_path / "hall.toml")
    of_a_sheet = ("sheet_", "rib_pitch", "fastened_flange", "every_rib", "side_laps")
    lines = (tmp_path / "hall.toml").read_text().splitlines()
    (tmp_path / "hall.toml").write_text("\n".join(line for line in lines if not line.startswith(of_a_sheet)))
    hall = load_hall(tmp_path / "hall.toml")
    assert hall.site_loads.weight == approx(replace(hall, roofing_weight=1.2e-4).site_loads.weight)
    assert ["What do the sandwich panels weigh?" in words for words in hall_warnings(hall)] == [True]
    assert "real weight" in check_hall(hall)[0].check.not_checked
    assert not hall_warnings(replace(hall, roofing_weight=2e-4))
