"""The words that follow from the course file: the list of lessons, the links back and on, and the plan."""

import re
from pathlib import Path

from bracing_lib._course import LESSON_FILES, PARTS, lesson_data
from bracing_lib.teaching.homework import available
from bracing_lib.teaching.homework._sets.definition import load_set

SOURCES = Path(__file__).resolve().parents[1] / "notebooks" / "src"
LIST_OF_LESSONS = "<!-- the list of lessons -->"  # where it goes in a source


def _title(number: str) -> str:
    """Such as "04 · Wind and imperfection": the first heading of the lesson's source."""
    source = SOURCES / f"{LESSON_FILES[number]}.py"
    found = re.search(r"^# # (.+)", source.read_text(encoding="utf-8"), re.MULTILINE)
    if not found:
        raise ValueError(f"{source.name} has no title")
    return found[1]


def _link(number: str) -> str:
    return f"[{_title(number)}]({LESSON_FILES[number]}.ipynb)"


def list_of_lessons() -> str:
    """A table of each lesson that `asks` a question."""
    rows = ["| Part | Lesson | The question |", "|:--|:--|:--|"]
    for part in PARTS:
        heading = f" **{part.title}**"
        for number in (number for number, name in LESSON_FILES.items() if name in part.notebooks):
            if question := lesson_data(number).get("asks"):
                rows.append(f"|{heading} | {_link(number)} | {question} |")
                heading = ""
    return "\n".join(rows)


def with_start_anchor(opening: str, number: str) -> str:
    """Each lesson has its own, in ASCII, since JupyterLab searches every open notebook and decodes nothing."""
    return opening.replace("\n\n", f'\n\n<span id="start-{number}"></span>', 1)


def last_words(number: str) -> str:
    """Running all of a lesson's cells ends at its foot."""
    numbers = list(LESSON_FILES)
    onward = "".join(f" Next: {_link(each)}." for each in numbers[numbers.index(number) + 1 :][:1])
    return f"Did **Run All** bring you here? [Go back to the start](#start-{number}).{onward}"


def _plan() -> str:
    sets = [load_set(name) for name in available()]
    rows = ["| Lesson | Minutes | Best after | Homework set |", "|---|--:|---|---|"]
    for number in LESSON_FILES:
        data, own_sets = lesson_data(number), [f"`{each.name}`" for each in sets if each.lesson == number]
        homework = data.get("homework", ", ".join(own_sets))
        cells = _title(number).replace(" · ", " "), data["minutes"], data.get("best_after", ""), homework
        rows.append("|" + "".join(f" {cell} |" if cell else " |" for cell in cells))
    return "\n".join(rows) + "\n"


def with_plan(manual: str) -> str:
    """The page for teachers, with its first table, the plan, written anew."""
    return re.sub(r"(?:^\|.*\n)+", lambda _: _plan(), manual, count=1, flags=re.MULTILINE)
