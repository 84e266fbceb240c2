"""Files that users stored with a release. Never regenerate these; add new ones for a new format."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

from pytest import approx

from bracing_lib import views
from bracing_lib.models import Hall, Joint, Site, example_hall, load_hall
from bracing_lib.teaching import Lesson, homework
from bracing_lib.views._studio.form import FIELDS
from bracing_lib.views._studio.reading import read_form
from tests.teaching.homework.classroom import rows

HERE = Path(__file__).parent


def test_a_format_1_homework_folder_and_notebook_are_marked(tmp_path):
    folder = shutil.copytree(HERE / "homework-1", tmp_path / "hw")
    assert homework.grade(folder, HERE / "submission-1.ipynb").percent == {"007": 100}
    assert homework.grade(folder, folder / "key.csv").percent == {"007": 100}


def test_the_built_in_sets_keep_their_variants():
    """nbgrader notebooks hold only a set's name, the seed and the ID."""
    stored = json.loads((HERE / "variants-1.json").read_text())
    assert len(stored) == 7
    for name, answers in stored.items():
        assert homework.practice(name, "007", "autumn").answers == approx(answers, rel=1e-9)
    key = list(rows(HERE / "homework-1/key.csv")["007"].values())[1:]
    assert [float(x) for x in key] == approx(stored["wall-bracing"], rel=1e-5)


def test_a_format_1_hall_file_opens():
    hall = load_hall(HERE / "hall-1.toml")
    assert hall == Hall(name=hall.name)
    assert (hall.span, hall.roof_load, hall.sheet_inertia) == approx((24_000, 0.00136, 37))
    assert (hall.braced_bays, hall.top_chord, hall.chord_to_columns) == ((1, 7), "HEA 140", True)


def test_a_format_2_hall_file_opens_with_a_post_under_every_purlin():
    hall = load_hall(HERE / "hall-2.toml")
    assert hall == replace(example_hall(), name="Hala „B”", author="Ola", roofing_weight=3e-4)
    assert (hall.post_nodes, hall.k_bays, hall.roof_action) == ((1, 2, 3, 4, 5, 6, 7), (1, 7), "tension only")


def test_a_format_3_hall_file_opens():
    hall = load_hall(HERE / "hall-3.toml")
    assert (hall.gable_post, hall.post_nodes, hall.k_bays) == ("HEA 200", (2, 4, 6), (4,))
    assert (hall.roof_diagonal, hall.roof_action, hall.wall_action) == ("L 70x70x7", "tension only", "joined")


def test_a_format_3_hall_file_with_a_site_and_joints_opens():
    hall = load_hall(HERE / "hall-3-site.toml")
    assert (hall.site.annex_name, hall.site.v_b, hall.site.s_k, hall.site.terrain) == (
        "Poland",
        22,
        approx(9e-4),
        "III",
    )
    assert (hall.roof_joint, hall.wall_joint) == (
        Joint(3, 12, p_1=65),
        Joint(2, 20, "10.9", 12, 50, 70, 45, 5, 90),
    )


def test_a_format_1_annex_opens():
    site = Site(terrain="II", annex=str(HERE / "annex-1.toml"), wind_zone="3", snow_zone="3", altitude=8e5)
    assert (site.v_b, site.s_k, site.q_b_factor, site.exposure(1e4)) == approx((28.6, 4.2e-3, 12 / 13, 2.3))


def test_what_was_typed_into_a_released_form_is_still_there(tmp_path):
    (tmp_path / "my-answers").mkdir()
    shutil.copy(HERE / "kept-form-1.json", tmp_path / "my-answers/my-hall.toml.json")
    assert views.HallForm(tmp_path / "my-hall.toml", start=example_hall()).hall.span == 21_000


def test_format_1_kept_answers_come_back(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("my-answers").mkdir()
    shutil.copy(HERE / "kept-answers-1.json", "my-answers/04.json")
    assert "You chose B" in Lesson("04").predict().still()
    assert "<b>14,0 kN</b>" in Lesson("04").exercise(1).still()


def test_a_hall_that_the_studio_kept_or_linked_in_format_1_is_read():
    typed = json.loads((HERE / "studio-hall-1.json").read_text(encoding="utf-8"))["typed"]
    hall = read_form(typed)
    assert (hall.name, hall.span, hall.panels, hall.braced_bays) == ("Hala Łódź", 30_000, 10, (1, 4, 7))
    assert (hall.web_ends, hall.gable_post) == (None, None), "a new hall's start is not read into it"
    assert typed.keys() <= FIELDS.keys() and hall.site.snow == approx(0.0012)
