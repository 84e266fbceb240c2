"""A right answer is marked or listed; marks go to the right student; and a mark can be corrected."""

import json
import os
import random
import re
from pathlib import Path

import nbclient
import nbformat
import openpyxl
import pytest

from bracing_lib import InputError
from bracing_lib.teaching import homework
from bracing_lib.teaching._typed import read_answer
from bracing_lib.teaching.homework._readers.notebook import read_notebook
from bracing_lib.teaching.homework._readers.roster import read_roster
from bracing_lib.teaching.homework._sets.definition import load_set
from bracing_lib.teaching.homework._sets.variants import draw_variant
from tests.teaching.homework.classroom import ROSTER, rows

LUCJA, JOSE = "Łucja Żółć_71_assignsubmission_file/a.ipynb", "Jose Muller_72_assignsubmission_file_/a.ipynb"
# (kind, source, saved result); X is the right value, and N the question's number.
MARKED = [
    ("code", "answer_N == X", ""), ("code", "answer N = X", ""), ("markdown", "**answer_N = X**", ""),
    ("code", "answer_N = np.float64(X)", ""), ("code", "answer_N = 2 * 3 / 4 = X", ""), ("code", "Answer_N = x\nAnswer_N", "X"),
    ("code", "answer_N = solve(f)\nanswer_N", "[X]"), ("code", "answer_N = f()\nanswer_N", "array([X])"),
    ("code", "answer_N = x\nprint('The result is', answer_N)", "The result is X"),
    ("code", "answer_N = x\nprint(f'x = {round(answer_N, 4)}')", "x = X"),
]  # fmt: skip
LISTED = [
    ("markdown", "I get X, I think", ""), ("raw", "X", ""), ("code", "mine = X", ""), ("code", "# it is X", ""),
    ("code", "x = f()\nx", "X"), ("code", "print(x)", "about X and 12345"), ("markdown", "| Q | X |", ""),
    ("code", "answer_N = x\nanswer_N", "X\n─────\n1"), ("code", "answer_N = 98765\n# sorry: X", ""), ("code", "answer_N, y = X, 2", ""),
]  # fmt: skip


def test_a_right_answer_in_any_form_or_place_is_marked_or_listed(room):
    rng = random.Random(3)
    for form in (MARKED + LISTED) * 3:
        n, answers = rng.randint(1, 7), list(room.key["007"])
        value, answers[n - 1] = f"{answers[n - 1]:.5g}", None
        kind, source, result = (
            text.replace("X", value).replace("_N", f"_{n}").replace(" N ", f" {n} ") for text in form
        )
        cell = {
            "cell_type": kind,
            "source": source,
            "outputs": [{"data": {"text/plain": result}}] * bool(result),
        }
        room.hand_in(
            "007",
            answers,
            change=lambda book, cell=cell: book["cells"].insert(rng.randint(2, len(book["cells"])), cell),
        )
        marking = room.grade()
        is_listed = any("(007)" in line and f"Q{n}" in line for line in marking.problems)
        assert marking.percent["007"] == 100 or (is_listed and form in LISTED), (form, marking.problems)
        assert not is_listed or value in (room.folder / "summary.html").read_text(encoding="utf-8")


def test_an_honest_blank_or_wrong_answer_is_not_listed_and_a_percentage_is_understood(room):
    right = room.key["007"]
    room.hand_in("007", [None, 1.5 * right[1], *right[2:6], f"{100 * right[6]}  # %\n"])
    marking = room.grade()
    assert marking.percent["007"] == 80 and all(line.startswith("Missing") for line in marking.problems)
    room.hand_in("007", [*right[:6], 100 * right[6]])
    room.grade()
    assert "in per cent" in (room.folder / "feedback/007.html").read_text(encoding="utf-8")


def test_the_last_cell_says_what_is_readable_and_the_marker_agrees(room):
    right = room.key["007"]
    typed = [
        "None",
        f"{right[1]:.3f}".replace(".", ","),
        "[1, 2]",
        "'12 s'",
        "None",
        f"{right[5]:.4f} [-]",
        "1/0",
    ]
    path = room.hand_in("007", typed)
    notebook = nbformat.read(path, 4)
    notebook.cells[5].source = f"max = x = {right[0]}\nanswer_1 = x"  # not shown by its own cell
    nbformat.write(nbclient.execute(notebook, allow_errors=True), path)
    said = notebook.cells[-1].outputs[0].text.splitlines()
    assert ["can be read" in line for line in said[:7]] == [True, True, False, False, False, True, False], (
        said
    )
    assert "unit that does not fit" in said[3] and "bracing_lib" not in notebook.cells[-1].source
    room.grade()
    page = (room.folder / "feedback/007.html").read_text(encoding="utf-8")
    assert page.count("✓ Right.") == 3 and " of 10 marks" in page and not re.search(r"\d\.\d{9}", page)


def test_damaged_answers_rosters_and_sets_get_a_message_and_never_a_traceback(room):
    rng, file = random.Random(0), room.root / "x.toml"
    junk = [*'0,."=[]{}()-e^\n\t;#\\', "9" * 400, "1e999", "answer_1", "\0", "é", "nan", "true", "²", "°"]

    def damaged(text):
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(text))
            text = text[:at] + rng.choice(junk) + text[at + rng.randint(0, 4) :]
        return text

    for _ in range(300):
        read_answer(damaged("N = 1,5 * 2^2 kN"))
        read_notebook(
            json.dumps(
                {"cells": [{"cell_type": "code", "source": damaged("answer_1 = 36.8  # kN\nanswer_1")}]}
            ).encode()
        )
        for text, reader in [
            (ROSTER, lambda: read_roster(file, None, None)),
            (load_set("wall-bracing").source, lambda: draw_variant(load_set(file), "", "1")),
        ]:
            file.write_text(damaged(text), encoding="utf-8")
            try:
                assert rng.random() < 0.5 or reader()
            except InputError as error:
                assert len(str(error)) > 15


def test_a_classmates_sheet_gives_nobody_marks_and_does_not_block_its_owner(room):
    room.hand_in("12346", name=LUCJA)
    marking = room.grade()
    assert marking.percent == {} and "(007) handed in the sheet of José Müller (12346)" in marking.problems[0]
    room.hand_in("12346", room.key["12346"][:1], name=JOSE)
    assert room.grade().percent == {"12346": 10}


@pytest.mark.parametrize(
    "name",
    ["Łucja Żółć_12346_assignsubmission_file/Untitled.ipynb", "zolclucja_LATE_12346_55501_Untitled.ipynb"],
)
def test_a_new_notebook_is_its_senders_whatever_the_sites_numbers(room, name):
    room.hand_in("007", name=name, change=lambda n: (n.pop("metadata"), n["cells"].pop(1)))
    marking = homework.grade(room.folder, room.inbox, late_penalty=20)
    assert marking.percent == {"007": 80 if "LATE" in name else 100}


def test_notebooks_paper_and_extras_in_one_run(room):
    room.hand_in("007", name=LUCJA, change=lambda n: n["cells"][1].update(source="ID: 007 group 2"))
    (room.inbox / LUCJA).with_name("marks.csv").write_bytes((room.folder / "key.csv").read_bytes())
    (room.inbox / JOSE).parent.mkdir()
    (room.inbox / JOSE).with_suffix(".pdf").write_bytes(b"%PDF")
    marking = room.grade()
    assert (
        marking.percent == {"007": 100}
        and "1 PDF, 1 .csv file" in marking.problems[0]
        and "only a PDF" in marking.problems[1]
    )
    blank = (room.folder / "paper-answers.csv").read_text(encoding="utf-8")
    (room.inbox / "typed.csv").write_text(
        blank.replace("12346,José Müller,", f"12346.0,José Müller,{room.key['12346'][0]}"), encoding="utf-8"
    )
    assert room.grade().percent == {"007": 100, "12346": 10}


@pytest.mark.parametrize(("rule", "percent"), [("ask", None), ("first", 10), ("best", 100), ("last", 20)])
def test_several_attempts(room, rule, percent):
    for day, count in enumerate((1, 7, 2)):
        os.utime(room.hand_in("007", room.key["007"][:count], name=f"{9 - day}.ipynb"), (0, 1e9 + 1e5 * day))
    assert homework.grade(room.folder, room.inbox, attempts=rule).percent.get("007") == percent


def test_follow_through_pays_for_neither_nonsense_nor_a_neighbours_answers(room):
    room.hand_in("007", [0.001] * 7)
    assert room.grade().percent == {"007": 0}
    room.hand_in("007", [f"{x:.3g}" for x in room.key["12346"]])
    assert "(007) match the key of 12346" in room.grade().problems[0]
    assert "follows correctly" not in (room.folder / "feedback/007.html").read_text(encoding="utf-8")
    right = room.key["007"]
    room.hand_in("007", [*right[:5], 1.2 * right[5], 1.2 * right[6]])
    assert room.grade().percent == {"007": 80}
    stored = room.folder / "sets/wind-iteration.toml"
    stored.write_text("follow_through = false\n" + stored.read_text(encoding="utf-8"), encoding="utf-8")
    assert room.grade().percent == {"007": 70}


def test_overrides_survive_marking_again_and_a_bad_row_is_named(room):
    room.hand_in("007", ["about forty"])
    good = f'7,1,{room.key["007"][0]},,Read from <your> text\n007,Q3,,"1,5",Good method\n12346,q_d,,2,\n'
    with (room.folder / "overrides.csv").open("a", encoding="utf-8") as file:
        file.write(good + "999,1,,1,\n007,8,,1,\n007,2,,5,\n007,4,many,,\n007,1,,0,\n")
    for _ in range(2):
        marking = room.grade()
        assert marking.percent == {"007": 25, "12346": 20}
        assert [line.split(":")[1] for line in marking.problems[:-1]] == [
            f" overrides.csv, line {n}" for n in range(5, 10)
        ]
    assert "Read from &lt;your&gt; text" in (room.folder / "feedback/007.html").read_text(encoding="utf-8")
    summary = (room.folder / "summary.html").read_text(encoding="utf-8")
    assert summary.index("To look at") < summary.index("Spread of marks") < summary.index("Class list")
    sheet = openpyxl.load_workbook(room.folder / "grades.xlsx").active
    assert (sheet["A2"].value, sheet["M2"].value, sheet["C4"].value, sheet["C4"].data_type) == (
        "007",
        25,
        "=1+1",
        "s",
    )


def test_a_locked_result_leaves_all_as_it_was(room, monkeypatch):
    room.hand_in("007")
    room.grade()
    rename = Path.rename

    def locked(old, new):
        if old == room.folder / "grades.csv":
            raise PermissionError("in use")
        return rename(old, new)

    monkeypatch.setattr(Path, "rename", locked)
    with pytest.raises(InputError, match="grades.csv is locked"):
        room.grade()
    assert (
        rows(room.folder / "grades.csv")["007"]["total"] == "10"
        and (room.folder / "feedback/007.html").exists()
    )


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("First name,Last name,ID number\nIda,Alfa,301001.0\nTotal,,1", "Ida Alfa (301001)"),
        ("Full Name,First Name,Last Name,Student ID\nIda Alfa,Ida,Alfa,301\u00a0001", "Ida Alfa (301001)"),
        ("LastName,FirstName,ID,SIS User ID,Section\n  Points Possible,,,,\nAlfa,Ida,11,301001,S\nStudent,Test,14,,S", "Ida Alfa (301001)"),
        ("Vorname;Nachname;ID-Nummer\nIda;Alfa;301001", "Ida Alfa (301001)"),
        ("OrgDefinedId,Last Name,First Name\n#301001,Alfa,Ida", "Ida Alfa (301001)"),
        ("First name,Last name,ID number,Email address\nIda,Alfa,,ida@example.edu", "Ida Alfa (ida@example.edu)"),
    ],
)  # fmt: skip
def test_class_lists_of_other_sites(tmp_path, text, found):
    (tmp_path / "r.csv").write_text(text, encoding="utf-8")
    assert [student.label for student in read_roster(tmp_path / "r.csv", None, None).students] == [found]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"Name,ID\nIda,#N/A", "line 2: the ID is '#N/A'"),
        (b'"Name";"Login"\n"Ida";"ida"', "--id-column"),
        ("Name,ID\n王小明,1".encode("gbk"), "line 2, is in an encoding"),
        ("Name,ID\nИванова,1".encode("cp1251"), "line 2, is in an encoding"),
    ],
)
def test_class_lists_that_are_refused(tmp_path, content, words):
    (tmp_path / "r.csv").write_bytes(content)
    with pytest.raises(InputError, match=words):
        read_roster(tmp_path / "r.csv", None, None)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("[16, 18, 20, 22, 24, 25]", "[16,5, 18,5]", "decimal comma"),
        ("tolerance = 0.02", "tolerance = 0,02", "decimal comma"),
        ("format = 1", 'format = "1"', "no quotation marks"),
        ("[250, 700, 10]", f"[250, {'9' * 400}, 10]", "far too large"),
    ],
)
def test_sets_that_are_refused(tmp_path, old, new, words):
    (tmp_path / "s.toml").write_text(load_set("wind-iteration").source.replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=words):
        load_set(tmp_path / "s.toml")
