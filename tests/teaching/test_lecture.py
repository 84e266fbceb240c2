import json
import re
from functools import cache

import pytest
from bs4 import BeautifulSoup

from bracing_lib import InputError
from bracing_lib.teaching._book.lessons import LessonPage
from bracing_lib.teaching._lecture.presentation import lecture_of
from bracing_lib.teaching._lecture.steps import as_page
from bracing_lib.teaching._outline import outline
from bracing_lib.teaching._runner import Cell
from tests.support import LESSONS, each_lesson

lecture = cache(lecture_of)


def words(step):
    return " ".join(BeautifulSoup(step.body.markup, "html.parser").text.split())


def first(steps, text):
    return next(n for n, step in enumerate(steps) if text in words(step))


@each_lesson
def test_the_steps_cover_the_lesson_and_a_solution_comes_one_step_later(path):
    kinds, source = [step.kind for step in lecture(path.name[:2]).steps], path.read_text(encoding="utf-8")
    assert kinds[0] == "question" and kinds.index("prediction") < kinds.index("experiment")
    assert kinds[kinds.index("experiment") + 1] == "finding"
    assert [kinds[n + 1] for n, kind in enumerate(kinds) if kind == "exercise"] == ["solution"] * len(
        re.findall(r"\*\*Exercise \d", source)
    )
    assert kinds.count("explorer") == source.count(".with_goals()")
    assert path.name[:2] == "00" or (kinds[-1] == "summary" and "example" in kinds)


def test_lesson_04_builds_up_to_the_check_that_governs():
    steps = lecture("04").steps
    order = [
        "Wind force",
        "Bow imperfection",
        "=1.207",
        "We call r the feedback",
        "gives 1.287",
        "gross section",
        "at its thread:",
    ]
    places = [first(steps, text) for text in order]
    assert places == sorted(places)
    assert "kcut: a factor for the kind of thread" in words(steps[first(steps, "kcut·0.9")])


def test_a_lecturer_drops_and_adds_steps_in_a_copy_of_the_lesson(tmp_path):
    notebook = json.loads(LESSONS[3].read_bytes())
    cells = notebook["cells"]
    summary = next(cell for cell in cells if "summary" in cell["metadata"].get("tags", []))
    summary["metadata"]["tags"].append("no-lecture")
    own = {
        "cell_type": "markdown",
        "metadata": {"tags": ["lecture"]},
        "source": "### Our site visit\n\nBring boots.",
    }
    cells.insert(cells.index(summary), own)
    copy = tmp_path / LESSONS[3].name
    copy.write_text(json.dumps(notebook))

    steps, page = lecture_of(str(copy)).steps, LessonPage(copy)
    assert (steps[-1].title.markup, words(steps[-1])) == ("Our site visit", "Bring boots.")
    assert steps[:-1] == lecture("03").steps[:-1] and page.lecture == as_page(steps)
    on_the_page = "".join(block.markup for section in page.sections for block in section.blocks)
    assert "boots" not in on_the_page and "summary" in [section.purpose for section in page.sections]


def test_a_file_that_is_no_lesson_is_refused(tmp_path):
    (tmp_path / "04_mine.ipynb").write_text("{")
    with pytest.raises(InputError, match="04_mine.ipynb"):
        lecture_of(str(tmp_path / "04_mine.ipynb"))


def test_computed_prose_is_set_as_prose_and_comes_before_the_python_of_its_inputs():
    page = LessonPage(LESSONS[3])
    example = next(section for section in page.sections if section.purpose == "example")
    text, inputs = (block.markup for block in example.blocks[:2])
    assert text.startswith("<p>One bracing holds") and "<math" in text and "300\u00a0kN" in text
    assert "span, m, N_Ed =" in inputs
    assert "300 kN" in words(lecture("03").steps[first(lecture("03").steps, "One bracing holds m")])


def test_a_sections_purpose_comes_from_its_tag_whatever_its_title():
    def purposes(*texts):
        cells = [Cell("markdown", "# Title", []), *(Cell("markdown", text, tags) for text, tags in texts)]
        return [
            (section.purpose, [block.is_exercise for block in section.blocks])
            for section in outline(cells)[1:]
        ]

    tagged = purposes(("## Zgadnij", ["predict"]), ("## Explore\nA\n## Projekt\nZadanie 1", ["exercise"]))
    assert tagged == [("predict", []), ("idea", [False]), ("idea", [True])]
    released = purposes(("## Predict", []), ("## Explore\nA\n\n**Exercise 1.** B", []))
    assert released == [("predict", []), ("explore", [False, True])]
