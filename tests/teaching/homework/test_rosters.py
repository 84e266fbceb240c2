import openpyxl
import pytest

from bracing_lib import InputError
from bracing_lib.teaching.homework._readers.roster import Student, read_roster

PEOPLE = [("007", "Łucja", "Żółć"), ("12346", "Michał", "Kamiński, jr")]


def read(tmp_path, content, id_column=None, encoding=None):
    (tmp_path / "r.csv").write_bytes(content.encode() if isinstance(content, str) else content)
    return [(s.id, s.name) for s in read_roster(tmp_path / "r.csv", id_column, encoding)[1]]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1250"])
@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("header", ["ID number|First name|Last name", "NR ALBUMU |Imię|Nazwisko"])
def test_every_way_of_saving_gives_the_same_class(tmp_path, encoding, separator, header):
    lines = ["Steel, group 2; autumn", "", header, "||", *(f'{i}|{a}|"{b}"' for i, a, b in PEOPLE), ""]
    content = "\r\n".join(lines).replace("|", separator).encode(encoding)
    assert read(tmp_path, content) == [(i, f"{a} {b}") for i, a, b in PEOPLE]


@pytest.mark.parametrize(
    ("name", "page"),
    [
        *((n, "cp1252") for n in ["José Muñoz", "Søren Müller", "Hélène João", "François Zoë"]),
        *((n, "cp1250") for n in ["Kamiński", "Wiśniewska", "Paweł Wąs", "Dvořák", "Jovanović"]),
    ],
)
def test_the_code_page_is_told_from_the_names(tmp_path, name, page):
    assert read(tmp_path, f"id,name\n1,{name}".encode(page)) == [("1", name)]


def test_an_ambiguous_code_page_is_not_guessed(tmp_path):
    content = "id,name\n1,Gęba".encode("cp1250")
    with pytest.raises(InputError, match="line 2.*Gęba.*Gêba.*--encoding"):
        read(tmp_path, content)
    assert read(tmp_path, content, encoding="cp1250") == [("1", "Gęba")]


def test_a_canvas_export(tmp_path):
    content = 'Student,ID,SIS User ID,Section,Week 1 (123)\n    Points Possible,,,,10\n"Lee, Ann",51,007,A,9\n"Student, Test",99,,A,\n'
    assert read(tmp_path, content) == [("007", "Lee, Ann")]
    assert read(tmp_path, content, "id") == [("51", "Lee, Ann")]
    assert read_roster(tmp_path / "r.csv", None, None)[0] == ["Student", "ID", "SIS User ID", "Section"]


def test_a_workbook_keeps_shown_zeros_and_text_that_looks_like_a_formula(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["notes"])
    sheet = book.create_sheet()
    for row in [
        ["Class list"],
        [],
        ["Nr albumu", "Nazwisko"],
        [7, "Żółć"],
        [12346.0, "=1+1"],
        ["008", "Lee"],
    ]:
        sheet.append(row)
    sheet["A4"].number_format = "000"
    book.save(tmp_path / "r.xlsx")
    students = read_roster(tmp_path / "r.xlsx", None, None)[1]
    assert [(s.id, s.name) for s in students] == [("007", "Żółć"), ("12346", "=1+1"), ("008", "Lee")]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("id,name\n", "no students"),
        ("login,name\na,b", "login, name.*--id-column"),
        ("ID number,Nr albumu\n1,2", "'ID number' or 'Nr albumu'"),
        ("id,name\nab,A\n\nAB,B", "line 4: duplicate ID 'AB', which is also on line 2"),
        ("id,name\n,Lee", "line 2.*empty.*Lee"),
        ("name,id\nLee, Ann,7", "more cells"),
        ("id\n1.23457E+11", "rounded"),
        ('id,name\n1,"Lee\n2,Ann', "quotation marks"),
        (b"\xd0\xcf\x11\xe0old", "save it as .xlsx"),
        ("id,name\n1,Żółć\n2,".encode() + b"\xeb", "line 3 has a damaged"),
        (b"PK\x03\x04junk", "cannot be read"),
        (bytes(range(256)), "not a text file"),
        ("id\n" + "\n".join(map(str, range(20_001))), "limit of 20000"),
        (b"x" * 20_000_001, "limit of 20 MB"),
    ],
    ids=range(15),
)
def test_a_bad_roster_is_refused_with_the_cause(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, content)


def test_any_id_gives_a_safe_and_different_file_name():
    ids = ["../x", "..\\x", "___x", "CON", "a b", "a/b", "-rf", "żółć", "x" * 200, ".", "=1+1"]
    stems = [Student(each, "", []).file_stem for each in ids]
    assert len(set(stems)) == len(ids) and "CON" not in stems
    assert all(s.isascii() and s.replace("_", "a").replace("-", "a").isalnum() and len(s) < 80 for s in stems)


def test_a_polish_gradebooks_total_identifies_nobody(tmp_path):
    (tmp_path / "r.csv").write_text("Nr albumu,Nazwisko,Kurs razem (Rzeczywisty)\n1,Nowak,4\n")
    assert read_roster(tmp_path / "r.csv", None, None)[0] == ["Nr albumu", "Nazwisko"]


@pytest.mark.parametrize(
    "between",
    [
        "\nGrupa 2\n{header}",
        "Grupa 2;;",
        "Tuesday 10:15\n\n{header}",
        ";Wednesday\n{header}",
        "GROUP B",
        "Wtorek\nNR ALBUMU;nazwisko;imię",
    ],
)
def test_the_title_of_a_second_group_is_no_student(tmp_path, between):
    header = "Nr albumu;Nazwisko;Imię"
    content = f"{header}\n1;Nowak;Anna\n2\n{between.format(header=header)}\n3;Kot;Ewa\n"
    assert [number for number, _ in read(tmp_path, content)] == ["1", "2", "3"]


def test_a_second_header_in_another_order_is_refused(tmp_path):
    with pytest.raises(InputError, match="line 3, is a second header"):
        read(tmp_path, "Nr albumu;Nazwisko\n1;Nowak\nNazwisko;Nr albumu\nKot;3\n")
