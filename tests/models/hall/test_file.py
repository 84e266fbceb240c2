"""A hall as a file."""

import re

import pytest

from bracing_lib import InputError
from bracing_lib.models import Hall, example_hall, load_hall, save_hall
from tests.support import ROOT


@pytest.fixture
def text(tmp_path):
    save_hall(Hall(name='Łódź "B" \\ <b>'), tmp_path / "saved.toml")
    return (tmp_path / "saved.toml").read_text(encoding="utf-8")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1250"])
def test_a_file_from_notepad_reads_the_same(text, tmp_path, encoding):
    (tmp_path / "h.toml").write_text(text.replace('"1.8 m"', '"180,0cm"'), encoding=encoding, newline="\r\n")
    assert load_hall(tmp_path / "h.toml") == Hall(name='Łódź "B" \\ <b>')


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("span =", "spam =", r"\[dimensions\]: unknown key 'spam'; did you mean 'span'"),
        ("[loads]", "[laods]", "did you mean 'loads'"),
        ('"24 m"', "24", 'span = 24 has no unit; did you mean "24 m"'),
        ('"24 m"', '"24 kN"', "span: 'kN' is not a unit for this"),
        ('"24 m"', "24 m", "span = 24 m"),
        ('"24 m"', '"24 mm"', "span = 24 mm"),
        ('"24 m"', '"24,000 mm"', "could be 24 or 24000"),
        ("bays = 7", "bays = true", "whole number"),
        ("bays = 7", "", "'bays' is missing"),
        ("bays = 7", 'wind = "1 kPa"', r"'wind' belongs under \[loads\]"),
        ("[1, 7]", "[1, 8]", "braced_bays = 8"),
        ("[1, 7]", '["1"]', "whole number"),
        ('"RD 20"', '"RD 2"', "roof_diagonal.*RD 8"),
        ('"IPE 180"', '"Z 200x2"', "purlin.*(UPE|IPE) 200"),
        ('"warren"', '"mono-pitch"', "mono-pitch roof is not covered"),
        ('"duo-pitch"', '"Monopitch"', "mono-pitch roof is not covered"),
        ('"IPE 180"', '"SHS 100x100x4"', "purlin.*'UPE'"),
        ('"warren"', '"waren"', "'pratt', 'warren'"),
        ("format = 4", "format = 5", "newer release"),
        ('roof_cross = "auto"', 'roof_cross = "slack"', "roof_cross = 'slack'.*'tension only'"),
        ('gable_post = "auto"', "gable_post = 200", "gable_post = 200.*text"),
        ('gable_post_spacing = "auto"', 'gable_post_spacing = "5 m"', "3 m, 6 m, 12 m"),
    ],
)
def test_a_mistake_is_named(text, tmp_path, old, new, message):
    (tmp_path / "h.toml").write_text(text.replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=message):
        load_hall(tmp_path / "h.toml")


def test_saving_keeps_the_earlier_file(tmp_path):
    (tmp_path / "h.toml").write_text("# my notes")
    assert save_hall(Hall(), tmp_path / "h.toml").read_text() == "# my notes"
    assert save_hall(Hall(), tmp_path / "h.toml") is None


def test_the_manual_shows_the_file_that_is_saved(tmp_path):
    save_hall(example_hall(), tmp_path / "h.toml")
    shown = re.search("```toml\n(.*?)```", (ROOT / "docs/hall.md").read_text(encoding="utf-8"), re.DOTALL)[1]
    assert shown == (tmp_path / "h.toml").read_text(encoding="utf-8")


def test_western_ansi_symbols_and_any_letter_case(tmp_path):
    save_hall(Hall(), tmp_path / "h.toml")
    text = (tmp_path / "h.toml").read_text()
    for old, new in {"kPa": "kN/m²", "RD 20": "Ø20", '"warren"': '"Warren"', '"S235"': '"s235"'}.items():
        text = text.replace(old, new)
    (tmp_path / "h.toml").write_text(text, encoding="cp1252")
    assert load_hall(tmp_path / "h.toml") == Hall()


@pytest.mark.parametrize(
    "hall",
    [
        example_hall(),
        Hall(i_girder="HEA 700", stay_nodes=(2, 6), girder_rise=900, roofing_weight=3e-4, author="Ż"),
    ],
)
def test_every_field_survives_the_file(hall, tmp_path):
    save_hall(hall, tmp_path / "h.toml")
    assert load_hall(tmp_path / "h.toml") == hall


@pytest.mark.parametrize(
    ("old", "new", "field", "value"),
    [
        ("wall_bay = 1", "wall_bay = [7, 1]", "wall_bays", (1, 7)),
        ("wall_bay = 1", "wall_bays = [1, 7]", "wall_bays", (1, 7)),
        ('"S235"', '"S355J2"', "f_y", 355),
        ('"0.1 kPa"', '"Auto"', "uplift", None),
        ('roof_cross = "auto"', 'roof_cross = "Tension-only"', "roof_cross", "tension only"),
        ('"RD 28"', '"flat 8x80"', "wall_diagonal", "FL 80x8"),
        ('"sheet"', '"Sandwich panels"', "roofing", "sandwich panel"),
    ],
)
def test_what_students_write_is_read(text, tmp_path, old, new, field, value):
    (tmp_path / "h.toml").write_text(text.replace(old, new), encoding="utf-8")
    assert getattr(load_hall(tmp_path / "h.toml"), field) == value
