"""One table of cases, and seeded answers, go through the reader in Python and through the book's."""

import random
import tomllib
from pathlib import Path

import pytest
from pytest import approx

from bracing_lib._inputs.unit_names import factor
from bracing_lib.teaching import Lesson
from bracing_lib.teaching._answer_key import answer_key
from bracing_lib.teaching._typed import read_answer
from bracing_lib.views._canvas.style import rich
from tests.support import LESSONS, in_javascript

CASES = tomllib.loads(Path(__file__).with_name("typed_cases.toml").read_text(encoding="utf-8"))
MARKING = "views/_frontends/marking.js"
each_reader = pytest.mark.parametrize("language", ["Python", "JavaScript"])


def read(language, rows):
    """For each text and wanted unit: its readings and digits, or else "unreadable" or "wrong unit"."""
    if language == "JavaScript":
        function = """([text, wanted]) => {
          const found = readAnswer(text);
          const scale = found && (found.unit ? unitFactor(found.unit, wanted) : 1);
          return !found ? "unreadable" : scale === null ? "wrong unit" : [found.values.map((x) => x * scale), found.digits];
        }"""
        return in_javascript(MARKING, function, rows)

    def one(text, wanted):
        if not (found := read_answer(text)):
            return "unreadable"
        scale = factor(found.unit, wanted) if found.unit else 1
        return "wrong unit" if scale is None else [[x * scale for x in found.values], found.digits]

    return [one(*row) for row in rows]


def judged(language, rows):
    """For each task and text: whether it is right, and the feedback as markup."""
    if language == "Python":
        return [[found.right, rich(found.text)] for found in (task.judge(text) for task, text in rows)]
    function = "([key, text]) => (({right, words}) => [right, words])(judgeAnswer(text, key))"
    return in_javascript(MARKING, function, [[answer_key(task), text] for task, text in rows])


@each_reader
def test_the_table_of_what_people_type(language):
    found = read(language, [case[:2] for case in CASES["read"]])
    wrong = [(case, got) for case, got in zip(CASES["read"], found) if got[0] != approx(case[2:])]
    assert wrong == []
    for kind, outcome in (("unreadable", "unreadable"), ("wrong_unit", "wrong unit")):
        texts = CASES[kind]
        assert dict(zip(texts, read(language, [[text, "kN"] for text in texts]))) == dict.fromkeys(
            texts, outcome
        )


@each_reader
def test_the_table_of_rounded_and_nearly_right_answers(language):
    rows = [(Lesson(name[:2]).exercise(int(name[3])).task, text) for name, text, *_ in CASES["judged"]]
    for (name, text, right, words), found in zip(CASES["judged"], judged(language, rows)):
        assert found[0] is right and rich(words) in found[1], (name, text, found)


def written_number(rng):
    whole, part = (
        rng.choice([0, 2, 18, 340, 1250, 48_000, 2_500_000]),
        rng.choice(["", "5", "25", "125", "0625"]),
    )
    thousands, decimal = rng.choice(
        [("", "."), ("", ","), (" ", ","), (" ", "."), (",", "."), (".", ","), ("'", ".")]
    )
    ending = rng.choice(["", "", "", "e3", " E-2", "×10³", "·10⁻²", " x 10^2"])
    return f"{whole:,}".replace(",", thousands) + (decimal + part if part else "") + ending


def written_sum(rng, depth=2):
    if not depth or rng.random() < 0.4:
        return written_number(rng)
    shape = rng.choice(["{} + {}", "{}−{}", "{} * {}", "{}×{}", "{} / {}", "({})({})", "({})²", "√({})", "2cos({}°)", "-{}", "π({})", "max({}, {})"])  # fmt: skip
    return shape.format(written_sum(rng, depth - 1), written_sum(rng, depth - 1))


def generated_answer(rng):
    before = rng.choice(["", "", "N = ", "N_b,Rd=", "≈", "Force: ", "d ≥ ", "Ø", "2 * 9 = "])
    unit = rng.choice(
        ["", "", " kN", "N", " daN", "*kN", " kN·m", " kN/m²", " [kN]", " (kN)", " lbs", " %", "°"]
    )
    text = (
        before
        + written_sum(rng)
        + unit
        + rng.choice(["", "", ".", " (tension)", " OK", " < 100 kN", " rozciąganie"])
    )
    for _ in range(rng.choice([0, 0, 1, 2])):  # a slip of the finger
        at = rng.randrange(len(text) + 1)
        text = text[:at] + rng.choice(["", *"0,.e-^()=x*/ °²_ż😀'[%"]) + text[at + rng.randint(0, 1) :]
    return text


def test_the_two_readers_agree_on_generated_answers():
    rng = random.Random(0)
    rows = [[generated_answer(rng), rng.choice(["kN", "kN", "kNm", "kPa", ""])] for _ in range(6000)]
    ours, theirs = read("Python", rows), read("JavaScript", rows)

    def is_same(one, other):
        if isinstance(one, str) or isinstance(other, str):
            return one == other
        return one[1] == other[1] and one[0] == approx(other[0], rel=1e-6)

    assert [(row, *both) for row, *both in zip(rows, ours, theirs) if not is_same(*both)] == []
    assert sum(not isinstance(each, str) for each in ours) > 1000, "enough of them can be read"


def test_the_book_and_a_notebook_give_the_same_feedback_on_every_exercise():
    tasks = [task for path in LESSONS for task in Lesson(path.name[:2])._exercises if hasattr(task, "given")]
    shares = (1, 0.995, 1.02, 0.9, 1.1, -1, 1000)
    rows = [
        (task, f"{share * task.answer():.{digits}g} {task.unit}".replace(".", ","))
        for task in tasks
        for share in shares
        for digits in (2, 3)
    ]
    assert judged("Python", rows) == judged("JavaScript", rows)
