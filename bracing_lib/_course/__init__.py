"""The course's parts and lessons, read from course.toml and from each lesson's own data."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from bracing_lib._inputs import checks as check

_FOLDER = Path(__file__).parent


class Part(NamedTuple):
    title: str
    about: str
    notebooks: tuple[str, ...]  # their files, with no ending


def _read(name: str) -> dict[str, Any]:
    return tomllib.loads((_FOLDER / name).read_text(encoding="utf-8"))


PARTS = tuple(
    Part(part["title"], part["about"], tuple(part["notebooks"])) for part in _read("course.toml")["part"]
)
NOTEBOOKS = tuple(name for part in PARTS for name in part.notebooks)
LESSON_FILES = {name[:2]: name for name in NOTEBOOKS if name[0].isdigit()}  # by number
TOOL_FILES = tuple(name for name in NOTEBOOKS if not name[0].isdigit())


def lesson_data(number: str) -> dict[str, Any]:
    """The file of the lesson with this `number`, such as "04". docs/architecture.md lists its keys."""
    check.choice(LESSON_FILES, lesson=number)
    return _read(f"lessons/{number}.toml")


def lesson_number(lesson: str) -> str:
    """The number "04", from "4", "04" or "04_wind_and_imperfection.ipynb"."""
    number = lesson.replace("\\", "/").rpartition("/")[2].partition("_")[0].zfill(2)
    check.choice(LESSON_FILES, lesson=number)
    return number


@cache
def _lessons_by_member() -> dict[str, str]:
    return {kind: number for number in LESSON_FILES for kind in lesson_data(number).get("explains", [])}


def lesson_about(kind: str) -> str:
    """The lesson that explains a kind of row in a verdict. Lesson 09 has the checker, and so all the others."""
    return _lessons_by_member().get(kind, "09")
