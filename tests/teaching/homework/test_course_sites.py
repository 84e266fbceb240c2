"""Our files, read by the rules of Moodle's and Canvas's importers. No real site is involved."""

import base64
import html
import re
import zipfile
from xml.etree import ElementTree

import pytest
from pytest import approx

from bracing_lib import InputError
from bracing_lib.teaching import homework
from bracing_lib.teaching.homework._sets.definition import load_set
from tests.support import bracing

GERMAN = (
    '\ufeffID,"Vollständiger Name",ID-Nummer,Status,Bewertung,Bestwertung,"Zuletzt geändert (Bewertung)",Kommentar\n'
    'Teilnehmer/in12346,"Łucja_ Żółć",007,Abgegeben,GRADE,"25,00",-,"Alt, ""gut""\nso"\n'
    'Teilnehmer/in72,"José Müller",12346,Keine,"3,00","25,00",-,\n'
    'Teilnehmer/in73,"Łucja Żółć",555,Keine,,"25,00",-,\n'
)
CANVAS = (
    "Student,ID,SIS User ID,Section,Week 3 (11),Week 4 (12),Current Score\r\n    Points Possible,,,,5.00,40.00,(read only)\r\n"
    '"Żółć, Łucja",12346,007,S,4.00,GRADE,80\r\n"Müller, José",9,12346,S,,,\r\n"Student, Test",10,,S,,,\r\n'
)
BY_NAME = "Identifier,Full name,Status,Grade,Maximum grade,Last modified (grade)\nParticipant 4,Żółć Łucja,x,GRADE,100.00,-\n"


@pytest.mark.parametrize(
    ("text", "grade", "flags"),
    [(GERMAN, '"5,00"', []), (CANVAS, "8.00", ["--column", "week 4"]), (BY_NAME, "20.00", [])],
)
def test_a_gradebook_gets_scaled_marks_and_loses_only_its_comments_column(room, text, grade, flags):
    site, out = room.root / "site.csv", room.root / "out.csv"
    site.write_bytes(text.replace("GRADE", "").encode())
    with pytest.raises(InputError, match="not been marked"):
        homework.gradebook(room.folder, site, out)
    room.hand_in("007", room.key["007"][:2])
    room.grade()
    if flags:
        with pytest.raises(InputError, match="--column. It has: Week 3"):
            homework.gradebook(room.folder, site, out)
    result = bracing("homework", "gradebook", room.folder, site, "--out", out, *flags)
    without_comments = re.sub(r',Kommentar|,"Alt[^-]*so"|(?<=,-),(?=\n)', "", text)
    assert out.read_bytes() == without_comments.replace("GRADE", grade).encode(), result.stderr
    assert "Not matched in site.csv: <b>Bo" in result.stdout and "Test" not in result.stdout
    with pytest.raises(InputError, match="not overwritten"):
        homework.gradebook(room.folder, site, site, column="Week 4")


@pytest.mark.parametrize(
    ("what", "file"), [("sheets", "sheets/007.ipynb"), ("feedback", "feedback/007.html")]
)
def test_each_participant_gets_their_own_files(room, what, file):
    (room.root / "site.csv").write_text(GERMAN.replace("GRADE", ""), encoding="utf-8")
    room.hand_in("007")
    room.grade()
    written = homework.pack(room.folder, room.root / "site.csv", what, room.root / "p.zip")
    assert written.count == 2 and "left alone: Łucja Żółć in site.csv, row 4" in written.problems[0]
    received = {}
    with zipfile.ZipFile(room.root / "p.zip") as archive:
        for name in archive.namelist():
            folder, given = name.split("/")
            _, participant, kind, plugin, _ = folder.split("_")
            assert (kind, plugin) == ("assignsubmission", "file") and given[0] not in ".~"
            received.setdefault(participant, []).append(archive.read(name))
    assert received.keys() == {"12346", "72"} and received["12346"][0] == (room.folder / file).read_bytes()
    assert all(b"Worked solution" not in content and b"(007)" not in content for content in received["72"])


def cloze_fields(text):
    """Each field's weight and its (fraction, value, tolerance, feedback), split as Moodle's multianswer type does."""
    number = r"-?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?"
    for weight, body in re.findall(r"(?s)\{(\d*):(?:NUMERICAL|NM):(.*?)(?<!\\)\}", text):
        found = [
            re.fullmatch(rf"(?s)(=|%-?\d+%)({number}):({number})(?:#(.*))?", each) for each in body.split("~")
        ]
        yield (
            int(weight),
            [(each[1], float(each[2]), float(each[3]), html.unescape(each[4] or "")) for each in found],
        )


@pytest.mark.parametrize("name", homework.available())
def test_a_quiz_marks_as_the_homework_does(tmp_path, name):
    homework.quiz(name, 2, tmp_path / "q.xml")
    category, *clozes = ElementTree.parse(tmp_path / "q.xml").getroot()
    assert (
        category.findtext("category/text").endswith(name)
        and [each.get("type") for each in clozes] == ["cloze"] * 2
    )
    for number, cloze in enumerate(clozes, 1):
        text, picture = cloze.findtext("questiontext/text"), cloze.find("questiontext/file")
        assert f"@@PLUGINFILE@@/{picture.get('name')}" in text and base64.b64decode(picture.text).startswith(
            b"\x89PNG"
        )
        assert r"\(" in cloze.findtext("generalfeedback/text")
        answers = homework.practice(name, number).answers
        for (weight, choices), question, right in zip(
            cloze_fields(text), load_set(name).questions, answers, strict=True
        ):
            assert weight == question.marks and choices[0][:3] == (
                "=",
                approx(right),
                approx(question.tolerance * abs(right)),
            )
            assert len(choices) > len(question.slips) and all(
                each[0] == "%0%" and each[3] for each in choices[1:]
            )


def test_a_sets_own_words_stay_text_in_a_quiz(tmp_path):
    nasty = "<script>} # ~ {1:NM:=1} ]]> &lt;b&gt;"
    source = (
        load_set("wind-iteration")
        .source.replace("Ignore the threads.", nasty)
        .replace("Two bracings share", nasty)
    )
    (tmp_path / "s.toml").write_text(source.replace("marks = 2", "marks = 1.5"), encoding="utf-8")
    homework.quiz(tmp_path / "s.toml", 1, tmp_path / "q.xml")
    text = ElementTree.parse(tmp_path / "q.xml").getroot()[1].findtext("questiontext/text")
    fields = list(cloze_fields(text))
    assert [weight for weight, _ in fields] == [2, 2, 3, 2, 3, 3, 2] and "<script" not in text
    assert "<" not in fields[2][1][2][3]


def test_the_class_is_printed_from_one_file_with_a_name_on_every_page(room):
    (room.root / "new").mkdir()
    (room.root / "new/.DS_Store").write_bytes(b"")
    homework.make(
        room.root / "roster.csv", "wind-iteration", room.root / "new", title="Week <4>", due="15 January"
    )
    text = (room.root / "new/print.html").read_text(encoding="utf-8")
    assert re.findall(r'<table class="paper"><thead><tr><th>[^<]*\((.*?)\) · Week &lt;4&gt;', text) == [
        "007",
        "12346",
        "../x",
    ]
    assert (
        text.count("Lesson 04 · Due: 15 January · Total: 10 marks")
        == text.count("Start the iteration from")
        == 3
    )
