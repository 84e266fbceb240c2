"""Downloads and lists as course sites write them. Paweł hands in Jan's sheet, and Łucja her own."""

import csv
import html
import re
import unicodedata
import zipfile

import pytest

from bracing_lib import InputError
from bracing_lib.teaching import homework
from bracing_lib.teaching.homework._handouts.make import made
from tests.support import bracing
from tests.teaching.homework.classroom import Classroom

CLASS = """First name,Last name,ID number,Email address
Łucja,Żółkiewska,001234,s1@example.invalid
Jan,Kowalski,301002,s2@example.invalid
Paweł,Śliwiński,301005,s5@example.invalid
Ірина,Шевченко,301010,s10@example.invalid
"""
LUCJA, JAN = "001234", "301002"
DAY = "Monday, 21 December 2026, 2:37 PM"


def classroom(root, roster=CLASS, **options):
    (root / "class.csv").write_text(roster, encoding="utf-8")
    homework.make(root / "class.csv", "wall-bracing", root / "hw", **options)
    return Classroom(root)


@pytest.fixture
def class_(tmp_path):
    return classroom(tmp_path)


def zipped(room, files, encoding=None):
    """`files` are (student, answers) or text. With an `encoding`, the zip does not say which its names are in."""
    path, swaps = room.root / "site.zip", {}
    with zipfile.ZipFile(path, "w") as archive:
        for number, (name, content) in enumerate(files.items()):
            if encoding:
                written = name.encode(encoding)
                name = str(number).rjust(len(written), "~")
                swaps[name.encode()] = written
            text = content if isinstance(content, str) else room.hand_in(*content).read_text()
            archive.writestr(zipfile.ZipInfo(name), text)
    for stand_in, written in swaps.items():
        path.write_bytes(path.read_bytes().replace(stand_in, written))
    return path


@pytest.mark.parametrize(
    "own, borrowed",
    [
        (
            "Week 4_lzolk_attempt_2026-12-20-10-00-00_a.ipynb",
            "Week 4_psliw_attempt_2026-12-20-11-00-00_a.ipynb",
        ),
        ("W_4_s1_próba_2026-12-20-10-00-00_a.ipynb", "W_4_301005_próba_2026-12-20-11-00-00_a.ipynb"),
        ("All/Łucja Żółkiewska/Version 1/a.ipynb", "All/SLIWINSKI, Pawel/Version 1/a.ipynb"),
        ("1-2 - Lucja Zolkiewska - Dec 2, 2026 1030 AM/a.ipynb", "3-2 - Pavel Slivinski - x/a.ipynb"),
        ("Żółkiewska, Łucja(s1)/Files/a.ipynb", "Sliwinski_Pawel_psliw_77/a.ipynb"),
        ("homework-001234 - Łucja Żółkiewska.ipynb", "Paweł Śliwiński - homework-301002.ipynb"),
        ("submitted/001234/week/a.ipynb", "submitted/301005/week/homework-301002.ipynb"),
        ("s1@example.invalid/a.ipynb", "s5@example.invalid/a.ipynb"),
        (
            "Łucja Żółkiewska_1_assignsubmission_file/a.ipynb",
            "Iryna Shevchenko_2_assignsubmission_file/a.ipynb",
        ),
        (
            "Łucja Żółkiewska/a.ipynb",
            "W_s5_attempt_2026-12-20-11-00-00_Jan Kowalski_1_assignsubmission_a.ipynb",
        ),
    ],
)
def test_a_classmates_sheet_earns_nothing_whichever_site_made_the_zip(class_, own, borrowed):
    marking = class_.grade(zipped(class_, {own: (LUCJA,), borrowed: (JAN,)}))
    assert marking.percent == {LUCJA: 100} and marking.problems[0].startswith("Mismatch")


@pytest.mark.parametrize("form, encoding", [("NFD", "utf-8"), ("NFC", "cp852")])
def test_names_in_a_zip_that_does_not_name_its_encoding(class_, form, encoding):
    folders = {"Łucja Żółkiewska": LUCJA, "Paweł Śliwiński": JAN}
    files = {
        unicodedata.normalize(form, f"{n}_1_assignsubmission_file/a.ipynb"): (s,) for n, s in folders.items()
    }
    marking = class_.grade(zipped(class_, files, encoding))
    assert marking.percent == {LUCJA: 100} and "Paweł Śliwiński (301005) handed in" in marking.problems[0]


def test_a_login_is_told_by_the_class_list_or_by_a_receipt(tmp_path):
    room = classroom(tmp_path, "Name,Username,Student ID\nŁucja Żółć,,001234\nJan Kowalski,u2,301002\n")
    files = {
        "W_u1_attempt_2026-12-20-10-00-00.txt": "Name: Łucja Żółć (u1)\nAssignment: W\n",
        "W_u1_attempt_2026-12-20-10-00-00_a.ipynb": (LUCJA,),
        "W_u9_attempt_2026-12-20-10-00-00_a.ipynb": (JAN,),
    }
    marking = room.grade(zipped(room, files))
    assert marking.percent == {LUCJA: 100} and [line[:8] for line in marking.problems] == [
        "Mismatch",
        "Missing:",
    ]


@pytest.mark.parametrize(
    "name", ["Participant_{}_assignsubmission_file/a.ipynb", "W_u{}_attempt_2026-01-01-10-00-00_a.ipynb"]
)
def test_senders_who_cannot_be_told_are_mentioned_once_and_share_no_sheet(class_, name):
    sheets = [LUCJA, "301010", JAN, JAN]
    marking = class_.grade(zipped(class_, {name.format(n): (each,) for n, each in enumerate(sheets)}))
    assert marking.percent == {LUCJA: 100, "301010": 100}
    assert sum("cannot be told" in line for line in marking.problems) == 1
    assert not any("not on the roster" in line for line in marking.problems)


@pytest.mark.parametrize(
    "first, last",
    [
        ("Jan Kowalski/Version 2/a.ipynb", "Jan Kowalski/Version 10/a.ipynb"),
        ("W_s2_attempt_2026-12-09-23-00-00_z.ipynb", "W_s2_attempt_2026-12-10-01-00-00_a.ipynb"),
        ("1 - Jan Kowalski - Dec 9, 2026 1130 AM/a.ipynb", "1 - Jan Kowalski - Dec 9, 2026 105 PM/a.ipynb"),
    ],
)
def test_the_order_of_attempts_is_read_from_their_names(class_, first, last):
    download = zipped(class_, {last: (JAN,), first: (JAN, [1e9])})
    percents = [
        homework.grade(class_.folder, download, attempts=rule).percent[JAN] for rule in ("first", "last")
    ]
    assert percents == [0, 100]


def worksheet(room, status="Submitted -  - ", date=DAY, comment="", flags=("Yes",), named=True):
    """Jan's row has what is given."""
    titles = [
        "Identifier",
        "Full name",
        "ID number",
        "Status",
        "Grade",
        "Max",
        *flags,
        "Handed",
        "Graded",
        "Comments",
    ]
    rows = [
        titles,
        [
            "Participant 1",
            "Łucja Żółkiewska",
            LUCJA,
            "Submitted - Extension until: 3 May 2027 - ",
            "",
            "20.00",
            *flags,
            date,
            "-",
            "",
        ],
        ["Participant 2", "Jan Kowalski", JAN, status, "", "20.00", *flags, date, date, comment],
    ]
    with (room.root / "sheet.csv").open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows(row if named else [row[0], *row[3:]] for row in rows)
    return room.root / "sheet.csv"


@pytest.fixture
def marked(class_):
    class_.hand_in(LUCJA)
    class_.hand_in(JAN, [-class_.key[JAN][0]])
    class_.grade()
    return class_


@pytest.mark.parametrize(
    "sheet, warning",
    [
        ({"date": "poniedziałek, 21 grudnia 2026, 14:37"}, "cannot read its own dates"),
        ({"date": "Montag, 21. Dezember 2026, 14:37"}, "cannot read its own dates"),
        ({"status": "Submitted - 1 hour 2 mins late -  - "}, "on time: Jan Kowalski (1 hour 2 mins late)"),
        ({"flags": ("Not marked", "Yes")}, "marking workflow is on"),
        ({"flags": ("No",)}, "locked"),
        ({"flags": ("Released", "Yes")}, None),
    ],
)
def test_the_gradebook_warns_of_what_it_sees_and_names_the_box(marked, sheet, warning):
    written = homework.gradebook(marked.folder, worksheet(marked, **sheet), marked.root / "up.csv")
    seen = [line for line in written.problems if not line.startswith("Not matched")]
    assert (warning in seen[0]) if warning else seen == []
    assert "Tick “Allow updating records" in str(written).splitlines()[-1]


def test_the_worksheet_tells_marking_who_was_late(marked):
    late = worksheet(marked, "Przesłane - 2 dni po terminie -  - ")
    marking = homework.grade(marked.folder, [marked.inbox, late], late_penalty=20)
    assert [line for line in marking.problems if "Late" in line] == [
        "Late: Jan Kowalski (301002), who loses 20 %"
    ]
    assert "Late" not in str(homework.gradebook(marked.folder, late, marked.root / "up.csv"))


def test_an_anonymous_worksheet_is_known_for_what_it_is(marked):
    with pytest.raises(InputError, match="Reveal student identities"):
        homework.pack(marked.folder, worksheet(marked, named=False), "sheets", marked.root / "s.zip")


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def uploads(room, name, comment, comments=True):
    """What the command says, and each file's rows, when Jan has this comment in Moodle. The download has no tags."""
    sheet = worksheet(room, comment=html.unescape(re.sub("<[^>]*>", "", comment)))
    written = homework.gradebook(room.folder, sheet, room.root / f"{name}.csv", comments=comments)
    files = sorted(room.root.glob(f"{name}*.csv"), key=lambda path: len(path.name))
    return str(written), [rows_of(path) for path in files]


def correct(room, row):
    (room.folder / "overrides.csv").write_text(f"student_id,question,answer,marks,note\n{JAN},{row}\n")
    room.grade()


OWN = '<p>See "me", <a href="https://x.invalid">here</a></p>'


def test_without_comments_the_upload_has_no_column_for_them(marked):
    _, (rows,) = uploads(marked, "up", OWN, comments=False)
    assert [row["Grade"] for row in rows] == ["20.00", "0.00"] and list(rows[0])[-1] == "Graded"


def test_a_comment_of_the_instructors_is_in_no_upload_and_its_grade_is(marked):
    said, (grades, comments) = uploads(marked, "up", OWN)
    assert [row["Grade"] for row in grades] == ["20.00", "0.00"] and "Comments" not in grades[0]
    assert [row["ID number"] for row in comments] == [LUCJA]
    assert comments[0]["Comments"].startswith(
        "<p>Grade: 20 of 20, scaled from these marks. <br>Marks: 8 of 8."
    )
    assert "left alone: Jan Kowalski" in said and "up-comments.csv" in said


def test_marking_again_replaces_our_comment_unless_it_was_edited(marked):
    correct(marked, ",,,a<b & c>d")
    _, (rows,) = uploads(marked, "first", "")
    first = rows[1]["Comments"]
    assert "Q1: 0/2. The size is right but the sign is not." in first and "a&lt;b &amp; c&gt;d" in first
    said, (_, comments) = uploads(marked, "same", first)
    assert [row["ID number"] for row in comments] == [LUCJA] and "of yours" not in said

    correct(marked, "1,,2,")
    released = re.sub("Grade.*?<br>", "", first).replace(" <br>", "<br>")
    for name, comment in (("second", first), ("older", released), ("twice", released + released)):
        _, (rows,) = uploads(marked, name, comment)
        assert rows[1]["Comments"].count("Marks:") == 1 and "Grade: 5 of 20" in rows[1]["Comments"]
    for name, comment in (("added", OWN + first), ("edited", first.replace("Q2", "Ask me. Q2"))):
        said, (_, comments) = uploads(marked, name, comment)
        assert [row["ID number"] for row in comments] == [LUCJA] and "left alone: Jan Kowalski" in said


def test_a_student_who_was_not_marked_is_in_no_file_with_comments(class_):
    class_.hand_in(LUCJA)
    class_.grade()
    _, (rows,) = uploads(class_, "up", OWN)
    assert [row["ID number"] for row in rows] == [LUCJA]


def test_neither_upload_is_written_if_one_would_overwrite_a_file(marked):
    (marked.root / "up-comments.csv").write_text("mine")
    sheet, out = worksheet(marked, comment="See me"), marked.root / "up.csv"
    result = bracing("homework", "gradebook", marked.folder, sheet, "--comments", "--out", out)
    assert "up-comments.csv exists already" in result.stderr and not out.exists()


def test_all_rows_with_no_id_are_named_and_people_can_be_left_out(tmp_path):
    people = CLASS + "Olek,Bezidu,,s7@example.invalid\nTeresa,Uczona,,t@example.invalid\n"
    with pytest.raises(InputError, match=r"Olek.*Teresa.*--leave-out"):
        classroom(tmp_path, people)
    with pytest.raises(InputError, match="'Tereza' fits nobody"):
        classroom(tmp_path, people, leave_out=["Tereza"])
    room = classroom(tmp_path, people, id_column="Email address", leave_out=["uczona teresa"])
    assert len(room.key) == 5 and "Left out: Teresa Uczona" in made(room.folder)
    assert "Check: Olek Bezidu" in made(room.folder)


@pytest.mark.parametrize(
    "roster, left_out",
    [
        ("nazwisko;imie;skreslony;rezygnacja;login_office365\nA;Al;0;0;a@x\nB;Bo;1;0;b@x\nC;Cy;0;1;c@x\n", 2),
        ("Last Name,First Name,Email Address,Week 3\nDate,,,1 Mar 2026\nPoints,,,10\nA,Al,a@x,8\n", 0),
        ("Name,Email,Roles\nAl A,a@x,Student\nBo B,b@x,Non-editing teacher\n", 1),
    ],
)
def test_other_sites_lists_give_sheets_only_to_the_class(tmp_path, roster, left_out):
    room = classroom(tmp_path, roster)
    assert list(room.key) == ["a@x"] and made(room.folder).count("Left out") == left_out


def test_a_quiz_says_which_decimal_mark_to_use(tmp_path):
    homework.quiz("parabolic-force", 1, tmp_path / "q.xml")
    text = (tmp_path / "q.xml").read_text(encoding="utf-8")
    assert "Use a decimal point" in text and "If you typed a decimal comma" in text
    assert text.count("the way the bow points") == 1
