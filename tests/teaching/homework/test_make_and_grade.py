import re
import shutil
import zipfile

import nbclient
import nbformat
import pytest

from bracing_lib import InputError
from bracing_lib.teaching import homework
from bracing_lib.teaching.homework._handouts import make
from bracing_lib.teaching.homework._marking import files, grade
from tests.support import bracing
from tests.teaching.homework.classroom import ROSTER, rows


def everything(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_from_roster_to_gradebook_in_two_commands(tmp_path):
    (tmp_path / "r.csv").write_text(ROSTER, encoding="utf-8")
    sets = ["--set", "sheeting", "--set", "wall-bracing"]
    assert bracing("homework", "make", "r.csv", *sets, "--out", "a/hw", cwd=tmp_path).returncode == 0
    assert "Marked 3" in bracing("homework", "grade", "a/hw", "a/hw/key.csv", cwd=tmp_path).stdout
    grades = rows(tmp_path / "a/hw/grades.csv")
    assert list(grades["007"])[:5] == ["student_id", "First name", "Last name", "ID number", "Q1 S_req"]
    assert list(grades["007"].values())[:4] + list(grades["007"].values())[-2:] == [
        "007",
        "Łucja",
        "Żółć",
        "007",
        "18",
        "100",
    ]
    again = bracing("homework", "make", "r.csv", *sets, "--out", "a/hw", cwd=tmp_path)
    assert again.returncode == 2 and "not overwritten" in again.stderr
    assert "wind-iteration" in bracing("homework", "list").stdout


def test_variants_survive_reordering_and_growth_and_follow_the_seed(room):
    (room.root / "more.csv").write_text("student_id\nnew\n12346\n007\n")
    homework.make(room.root / "more.csv", ["wind-iteration"], room.root / "same", "autumn")
    homework.make(room.root / "more.csv", ["wind-iteration"], room.root / "other", "spring")
    first, same, other = (rows(room.root / name / "key.csv")["007"] for name in ("hw", "same", "other"))
    assert first == same != other
    room.hand_in("007")
    assert homework.grade(room.root / "same", room.inbox).percent == {"007": 100}
    assert "another homework" in homework.grade(room.root / "other", room.inbox).problems[0]


def test_a_sheet_runs_holds_no_answers_and_needs_no_network(room):
    notebook = nbformat.read(room.folder / "sheets/007.ipynb", 4)
    nbformat.validate(notebook)
    nbclient.execute(notebook)
    for suffix in ("ipynb", "html"):
        text = re.sub(
            r"base64,[^\"]+", "", (room.folder / f"sheets/007.{suffix}").read_text(encoding="utf-8")
        )
        assert "http" not in text and not any(
            f"{x:.4g}" in text for x in room.key["007"] if len(f"{x:.4g}") > 4
        )
    assert f"{room.key['007'][4]:.4g}" in (room.folder / "solutions/007.html").read_text(encoding="utf-8")
    assert set(room.grade(room.folder / "sheets").percent.values()) == {0}


def test_names_stay_text(room):
    room.hand_in("007", ["'<script>'"], name="a.ipynb")
    (room.inbox / "&lt;.ipynb").write_text("junk")
    room.grade()
    assert sorted(path.name for path in room.root.iterdir()) == ["hw", "in", "roster.csv"]
    pages = "".join(path.read_text(encoding="utf-8") for path in room.folder.rglob("*.html"))
    assert (
        "<b>Bo" not in pages
        and "<script" not in pages
        and "&lt;b&gt;Bo" in pages
        and "&amp;lt;.ipynb" in pages
    )
    sheet = nbformat.read(next(room.folder.glob("sheets/_*.ipynb")), 4)
    assert [cell.cell_type for cell in sheet.cells if "<b>Bo" in cell.source] == ["raw"]
    assert rows(room.folder / "grades.csv")["../x"]["Last name"] == "'=1+1"


@pytest.mark.parametrize("zipped", [False, True])
def test_a_course_sites_download_with_every_kind_of_trouble(room, zipped):
    canary = room.root / "ran"
    code = {"cell_type": "code", "source": f"open({str(canary)!r}, 'w')", "outputs": []}
    room.hand_in(
        "007",
        name="Łucja Żółć_51_assignsubmission_file_/Untitled (2).ipynb",
        change=lambda n: n["cells"].append(code),
    )
    room.hand_in("007", [1], name="Ann/.ipynb_checkpoints/old.ipynb")
    room.hand_in("12346", name="a.ipynb")
    room.hand_in("12346", [1], name="b.ipynb")
    room.hand_in(
        "007",
        name="c.ipynb",
        change=lambda n: (n["metadata"]["bracing"].update(student_id="999"), n["cells"].pop(1)),
    )
    (room.inbox / "d.ipynb").write_text('{"cells": [')
    (room.inbox / "e.zip").write_text("junk")
    result = room.grade(shutil.make_archive(room.root / "all", "zip", room.inbox) if zipped else None)
    assert result.percent == {"007": 100} and not canary.exists()
    expected = [
        "Unknown: c.ipynb.*999",
        "Unreadable: d.ipynb",
        "Unreadable: e.zip",
        "Duplicate: José.*a.ipynb and b.ipynb.*NOT",
        "Missing.*Bo",
    ]
    assert len(result.problems) == 5 and all(map(re.match, expected, result.problems))
    assert [row["total"] for row in rows(room.folder / "grades.csv").values()] == ["10", "", ""]


def test_the_owner_is_found_without_metadata_and_inside_a_students_own_zip(room):
    room.hand_in("007", name="x.ipynb", change=lambda n: n.pop("metadata"))
    bare = room.hand_in(
        "12346", name="hw_12346.ipynb", change=lambda n: (n.pop("metadata"), n["cells"].pop(1))
    )
    with zipfile.ZipFile(room.inbox / "mine.zip", "w") as archive:
        archive.writestr("../../hw_12346.ipynb", bare.read_bytes())
    result = room.grade()
    assert result.percent == {"007": 100, "12346": 100} and "marked once" in result.problems[0]


def test_numbers_come_from_the_instructors_folder(room):
    room.hand_in(
        "007", room.key["12346"], change=lambda n: n["metadata"]["bracing"].update(variants={"L": 1})
    )
    assert room.grade().percent["007"] < 60


def test_a_table_from_polish_excel(room):
    titles = list(rows(room.folder / "key.csv")["007"])[1:]
    lines = ["Nr albumu;" + ";".join(titles).upper().replace("[MM]", "[m]", 1)]
    lines += [
        "7;"
        + ";".join(str(x / (1000 if i == 0 else 1)).replace(".", ",") for i, x in enumerate(room.key["007"])),
        "5;1",
    ]
    (room.root / "t.csv").write_bytes("\r\n".join(lines).encode("cp1250"))
    result = room.grade(room.root / "t.csv")
    assert result.percent == {"007": 100} and "line 3: the ID '5'" in result.problems[0]
    with pytest.raises(InputError, match="no column for 'Q1 e_0"):
        room.grade(room.root / "roster.csv")


def test_feedback_and_summary_name_the_slip_and_marks_can_be_changed(room):
    answers = room.key["007"]
    room.hand_in("007", [*answers[:4], answers[2]])
    assert room.grade().percent == {"007": 50}
    for name in ("feedback/007.html", "summary.html"):
        assert "only the first step" in (room.folder / name).read_text(encoding="utf-8")
    (room.folder / "grades.csv").write_text("corrected by hand")
    stored = room.folder / "sets/wind-iteration.toml"
    stored.write_text(stored.read_text(encoding="utf-8").replace("marks = 2", "marks = 1"), encoding="utf-8")
    result = room.grade()
    assert (
        result.percent == {"007": 57.14}
        and (result.earlier / "grades.csv").read_text() == "corrected by hand"
    )


def test_an_interrupted_run_changes_nothing(room, monkeypatch):
    def interrupt(*_, **__):
        raise KeyboardInterrupt

    room.hand_in("007")
    room.grade()
    before = everything(room.root)
    monkeypatch.setattr(grade, "class_page", interrupt)
    monkeypatch.setattr(make, "printable", interrupt)
    with pytest.raises(KeyboardInterrupt):
        room.grade()
    with pytest.raises(KeyboardInterrupt):
        homework.make(room.root / "roster.csv", "sheeting", room.root / "new")
    assert everything(room.root) == before and not (room.root / "new").exists()


def test_size_limits(room, monkeypatch):
    room.hand_in("007")
    with zipfile.ZipFile(room.inbox / "big.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("big.ipynb", b" " * 20_000_001)
    result = room.grade()
    assert (
        result.percent == {"007": 100} and "big.ipynb: larger than the limit of 20 MB" in result.problems[0]
    )
    monkeypatch.setattr(files, "_MAX_UNPACKED", 10**7)
    with pytest.raises(InputError, match="GB unpacked"):
        room.grade()


def test_the_instructors_form_does_a_whole_week(room, monkeypatch):
    monkeypatch.chdir(room.root)
    (room.root / "worksheet.csv").write_text(
        "Identifier,Full name,ID number,Grade,Maximum grade\nParticipant 1,Ł Ż,007,,5.00\n", encoding="utf-8"
    )
    rows = [row for page in homework.instructor_form().children[1].children for row in page.children]
    named = {row.description: i for i, row in enumerate(rows)}

    def press(label):
        rows[named[label]].click()
        return rows[named[label] + 1].value

    assert "3 students" in press("Make the sheets") and "not overwritten" in press("Make the sheets")
    assert "sheets of 1 students" in press("Pack the sheets for Moodle")
    rows[named["Submissions"]].value, rows[named["Variants"]].value = "homework-1/key.csv", 1
    assert "Marked 3" in press("Mark") and "feedback of 1" in press("Pack the feedback for Moodle")
    assert "1 grades out of 5" in press("Fill in the gradebook") and ".xml" in press("Make the quiz")


def test_doubtful_submissions_are_named(room):
    def as_someone_else(notebook):
        notebook["cells"][1]["source"] = "ID: ../x"

    room.hand_in("007", ["about forty"], name="12346.ipynb")
    room.hand_in("12346", [], name="empty.ipynb")
    room.hand_in("12346", name="borrowed.ipynb", change=as_someone_else)
    said = "\n".join(room.grade().problems)
    for words in (
        "12346.ipynb is 007's sheet",
        "made for 12346, but says ../x",
        "Q1 'about forty'",
        "(12346) handed in no answers",
    ):
        assert words in said
    with pytest.raises(InputError, match="earlier results stay"):
        room.grade(room.folder / "solutions")


@pytest.mark.parametrize("change", [None, lambda notebook: notebook.pop("metadata")])
def test_a_sheet_is_not_marked_against_other_numbers(room, change):
    room.hand_in("007", change=change)
    room.hand_in("12346")
    roster = (room.root / "roster.csv").read_text(encoding="utf-8").replace("007", "7")
    (room.root / "resaved.csv").write_text(roster, encoding="utf-8")
    homework.make(room.root / "resaved.csv", "wind-iteration", room.root / "late", "autumn")
    marking = homework.grade(room.root / "late", room.inbox)
    assert marking.percent == {"12346": 100} and "other numbers" in marking.problems[0]


def test_a_gradebook_is_not_taken_for_answers(room):
    room.hand_in("007")
    room.grade()
    with pytest.raises(InputError, match="marks, not answers"):
        room.grade(room.folder / "grades.csv")
