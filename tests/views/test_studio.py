"""The studio's Python: what it reads from the form, and that its answers are the checker's."""

import base64
import json
from dataclasses import replace

import pytest

from bracing_lib import views
from bracing_lib.models import Hall, Joint, Site, check_hall, example_hall, load_hall, save_hall
from bracing_lib.models._hall.layout import broken_rules
from bracing_lib.sections import family
from bracing_lib.views._studio.answers import Answers
from bracing_lib.views._studio.form import FIELDS, filled, is_in_use, start
from bracing_lib.views._studio.reading import read_form
from tests.support import ROOT

THIRTY = {"span": "30", "site.terrain": "II", "site.wind_speed": "26", "site.snow": "1,2"}
SMALL = {"span": "12", "bays": "3", "height": "5"}


def ask(do, typed=None, **more):
    return Answers().finally_to({"do": do, "typed": typed or {}, **more})


def opened(content, name="hall.toml"):
    return ask("open", name=name, content=base64.b64encode(content).decode())


def failing(hall):
    return {row.kind for row in check_hall(hall) if row.verdict == "fails"}


def test_the_first_hall_passes_and_its_rows_are_the_checkers():
    rows, shown = check_hall(read_form({})), ask("check")["rows"]
    assert len(shown) == len(rows) and not failing(read_form({}))
    for each in shown:
        assert (each["member"], each["verdict"]) == (rows[each["place"]].member, rows[each["place"]].verdict)
        assert (ROOT / "notebooks" / f"{each['lesson']}.ipynb").exists()


@pytest.mark.parametrize("span, bays", [("9", "1"), ("18", "4"), ("30", "12"), ("48", "25")])
def test_the_suggested_bracings_meet_the_rules_of_practice(span, bays):
    assert broken_rules(read_form({"span": span, "bays": bays})) == []


@pytest.mark.parametrize(
    "hall",
    [
        example_hall(),
        Hall(i_girder="IPE 600", stay_nodes=(2, 4), name='<b>"Łódź"</b>'),
        Hall(site=Site(annex="PL", wind_zone=2, snow_zone=3, altitude=300_000, terrain="II")),
        Hall(roof_joint=Joint(bolts=2, d=16, grade="8.8", plate=8, e_1=40), wall_bay=(2, 3)),
    ],
)
def test_a_hall_goes_through_the_form_and_a_file_unchanged(hall, tmp_path):
    save_hall(hall, tmp_path / "in.toml")
    typed = opened((tmp_path / "in.toml").read_bytes())["typed"]
    (tmp_path / "out.toml").write_text(ask("file", typed)["text"], encoding="utf-8")
    assert typed == filled(hall) and load_hall(tmp_path / "out.toml") == hall


@pytest.mark.parametrize("path", sorted((ROOT / "tests/released").rglob("*hall*.toml")), ids=str)
def test_released_hall_files_open(path):
    assert read_form(opened(path.read_bytes())["typed"]) == load_hall(path)


@pytest.mark.parametrize("content", [b"", b"\x89PNG\x00", b"format = 99", b"#" * 1_000_001], ids=range(4))
def test_a_file_that_is_no_hall_is_refused_by_name(content):
    assert "odd.toml" in opened(content, "odd.toml")["errors"][""]


@pytest.mark.parametrize(
    "key, text, words",
    [
        ("span", "wide", "Give a number, in m."),
        ("span", "24 kg", "not a unit"),
        ("bays", "7.5", "whole number"),
        ("bay", "6000", "in metres"),
        ("site.wind_speed", "100", "over 50 m/s"),
        ("site.snow", "-1", "zero or more"),
        ("braced_bays", "1, 9", "no number 9"),
        ("wall_bay", "", "at least one"),
        ("panels", "7", "It must be even"),
        ("top_chord", "RD 12", "Use an I-section"),
        ("purlin", "x", "There is no section 'x'"),
    ],
)
def test_a_bad_value_is_explained_beside_its_own_field(key, text, words):
    (found,) = ask("outline", {key: text})["errors"].items()
    assert found[0] == key and words in found[1]


@pytest.mark.parametrize("base", [{}, {"loads": "pressures", "girders": "I-girder", "roof_joint": "own"}])
def test_no_text_in_any_field_gives_anything_but_a_hall_or_a_sentence(base):
    for key in (key for key, field in FIELDS.items() if is_in_use(field, start() | base)):
        for text in ("", "-1", "1e99", "<b>"):
            answer = ask("file", base | {key: text})
            assert "text" in answer or all(words.endswith((".", "?")) for words in answer["errors"].values())


def test_a_long_job_tells_its_progress_and_an_abandoned_one_does_no_harm():
    answers, question = Answers(), {"do": "check", "typed": SMALL}
    first, second = answers.to(question), answers.to(question)
    assert first["share"] < second["share"] < 1
    other = answers.finally_to({"do": "check", "typed": SMALL | {"span": "15"}})
    assert answers.finally_to(question) == ask("check", SMALL) != other


def test_a_failing_hall_gets_advice_and_sections_that_pass():
    assert all(row["advice"] for row in ask("check", THIRTY)["rows"] if row["verdict"] == "fails")
    assert failing(read_form(THIRTY)) and not failing(read_form(THIRTY | ask("find", THIRTY)["changes"]))


def test_the_lightest_rod_is_the_one_that_trying_them_all_finds():
    hall = read_form(SMALL)
    passing = (
        rod.name
        for rod in family("RD")
        if not {"wall diagonal", "side wall", "joint of wall diagonal"}
        & failing(replace(hall, wall_diagonal=rod.name))
    )
    assert ask("lightest", SMALL, key="wall_diagonal")["changes"] == {"wall_diagonal": next(passing)}


def test_a_name_stays_text_in_the_report_and_in_its_file_name():
    report = ask("report", SMALL | {"name": "../<script>Żuraw</script>"})
    assert report["name"] == "script-żuraw-script-report.html"
    assert "&lt;script&gt;Żuraw" in report["text"] and "<script>Żuraw" not in report["text"]


def test_a_rows_calculation_is_written_out():
    row = next(row for row in ask("check", SMALL)["rows"] if row["kind"] == "joint of wall diagonal")
    written = ask("working", SMALL, place=row["place"])["html"]
    assert "<svg" in written and "<math" in written and "EN 1993-1-" in written


def test_a_notebook_keeps_the_work_for_the_next_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    views.DesignStudio().widget.children[0].kept = json.dumps({"current": "hall 1"})
    assert json.loads(views.DesignStudio().widget.children[0].kept) == {"current": "hall 1"}
