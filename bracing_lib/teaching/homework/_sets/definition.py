"""A homework set: ranges for the givens, and questions as formulas. Sets are TOML files."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from bracing_lib._inputs import checks as check
from bracing_lib._inputs import toml_file
from bracing_lib._inputs.arithmetic import refuse_decimal_commas
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import write_new
from bracing_lib.sections import section
from bracing_lib.teaching._arithmetic import CONSTANTS
from bracing_lib.teaching._exercise import Exercise
from bracing_lib.teaching.homework._sets.drawings import check_drawing

_FOLDER = Path(__file__).parents[1] / "sets"
_FORMAT = 1


@dataclass(frozen=True)
class Given:
    """Drawn from `options` (numbers, or names of sections), or worked out by `formula`."""

    name: str
    text: str
    unit: str
    options: tuple[float | str, ...]
    formula: str


@dataclass(frozen=True)
class Question:
    name: str
    text: str
    unit: str
    steps: tuple[tuple[str, ...], ...]  # (symbol, formula, unit); the last is the answer
    slips: tuple[tuple[str, ...], ...]
    marks: float
    tolerance: float

    def on(self, values: Mapping[str, float]) -> Exercise:
        """The question as an exercise, given these values for all that comes before it."""
        given = {name: value for name, value in values.items() if name != self.name}
        return Exercise(given, self.steps, self.slips, "", "", self.tolerance)


@dataclass(frozen=True)
class HomeworkSet:
    name: str
    title: str
    lesson: str
    story: str
    drawing: Mapping[str, str]
    givens: tuple[Given, ...]
    require: tuple[str, ...]
    questions: tuple[Question, ...]
    source: str  # the file's text
    conventions: str = ""  # what a solver would otherwise have to guess
    follow_through: bool = True

    @cached_property
    def built_in(self) -> bool:
        path = _FOLDER / f"{self.name}.toml"
        return path.exists() and toml_file.read_text(path) == self.source


def _texts(table: Mapping[str, Any], where: str, *keys: str) -> list[str]:
    for key in keys:
        if not isinstance(table.get(key, ""), str):
            raise InputError(f"{where}: {key} must be text in quotation marks")
    return [table.get(key, "") for key in keys]


def _list(table: Mapping[str, Any], where: str, key: str) -> list[Any]:
    if not isinstance(table.get(key, []), list):
        raise InputError(f"{where}: {key} must be a list in square brackets")
    return table.get(key, [])


def _triples(table: Mapping[str, Any], where: str, key: str) -> list[tuple[str, ...]]:
    rows = _list(table, where, key)
    if not all(isinstance(r, list) and len(r) == 3 and all(isinstance(x, str) for x in r) for r in rows):
        raise InputError(f"{where}: each entry of {key} must be a list of three texts")
    return [tuple(row) for row in rows]


def _symbol(name: str, where: str) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*", name) or name in CONSTANTS:
        raise InputError(f"{where}: {name!r} will not do as a symbol; use one like N_Ed, and not E, G or pi")
    return name


def _given(name: str, table: Any) -> Given:
    where, kinds = f"given {name}", ("range", "values", "sections", "formula")
    toml_file.check_keys(table, where, ["text"], ["unit", *kinds])
    if sum(kind in table for kind in kinds) != 1:
        raise InputError(f"{where} needs exactly one of {', '.join(kinds)}")
    options = [section(each).name for each in _list(table, where, "sections")]
    numbers = check.numbers(where, _list(table, where, "values")).tolist()
    if "range" in table:
        low, high, step = check.numbers(f"{where}: range", table["range"], 3).tolist()
        if step <= 0 or not 0 <= (high - low) / step <= 1e5:
            raise InputError(f"{where}: range is [lowest, highest, step], with at most 100 000 steps")
        numbers = [round(low + i * step, 9) for i in range(int((high - low) / step + 1e-9) + 1)]
    text, unit, formula = _texts(table, where, "text", "unit", "formula")
    if not (options or numbers or formula):
        raise InputError(f"{where} has nothing to choose from")
    return Given(_symbol(name, where), text, unit, (*options, *numbers), formula)


def _question(number: int, table: Any, tolerance: float) -> Question:
    where = f"question {number}"
    toml_file.check_keys(
        table, where, ["name", "text", "formula"], ["unit", "steps", "slips", "marks", "tolerance"]
    )
    name, text, unit, formula = _texts(table, where, "name", "text", "unit", "formula")
    marks, tolerance = table.get("marks", 1), table.get("tolerance", tolerance)
    check.not_negative(**{f"{where}: marks": marks})
    check.between(1e-6, 0.5, **{f"{where}: tolerance (0.02 is 2 %)": tolerance})
    steps = (*_triples(table, where, "steps"), (name, formula, unit))
    for step in steps:
        _symbol(step[0], where)
    return Question(name, text, unit, steps, tuple(_triples(table, where, "slips")), marks, tolerance)


def parse_set(source: str, file_name: str) -> HomeworkSet:
    data = toml_file.parse(source, file_name, _FORMAT)
    try:
        toml_file.check_keys(
            data,
            "the set",
            ["name", "title", "story", "given", "question"],
            ["lesson", "drawing", "require", "tolerance", "conventions", "follow_through"],
        )
        name, title, lesson, story = _texts(data, "the set", "name", "title", "lesson", "story")
        if not re.fullmatch(r"[a-z0-9][a-z0-9-]{0,40}", name):
            raise InputError(f"name = {name!r}; use small letters, digits and hyphens")
        if not isinstance(data["given"], dict):
            raise InputError("given must be a table")
        givens = tuple(_given(*entry) for entry in data["given"].items())
        tolerance = data.get("tolerance", 0.02)
        questions = tuple(
            _question(n, each, tolerance) for n, each in enumerate(_list(data, "the set", "question"), 1)
        )
        check.count(1, 50, questions=len(questions))
        check.positive(total_marks=sum(question.marks for question in questions))
        known = [given.name for given in givens]
        for question in questions:
            if question.name in known:
                raise InputError(f"the symbol {question.name} is defined twice")
            for slip in question.slips:
                check.choice([*known, *(step[0] for step in question.steps)], slip=slip[0])
            known.append(question.name)
        require = tuple(map(str, _list(data, "the set", "require")))
        drawing, (conventions,) = check_drawing(data.get("drawing")), _texts(data, "the set", "conventions")
        follows = data.get("follow_through", True)
        if not isinstance(follows, bool):
            raise InputError("follow_through must be true or false, with no quotation marks")
        return HomeworkSet(
            name, title, lesson, story, drawing, givens, require, questions, source, conventions, follows
        )
    except InputError as error:
        raise InputError(f"{file_name}: {error}") from None


def load_set(name: str | Path) -> HomeworkSet:
    """A built-in set by its name, or an instructor's own by the path of its .toml file."""
    path = Path(name)
    if path.suffix.lower() != ".toml":
        check.choice(sorted(each.stem for each in _FOLDER.glob("*.toml")), set=str(name))
        path = _FOLDER / f"{name}.toml"
    source = toml_file.read_text(path)
    _refuse_commas_in_lists(source, path.name)
    homework = parse_set(source, path.name)
    try:  # not in parse_set, so that homework that is out already can still be marked
        for formula in _formulas(homework):
            refuse_decimal_commas(formula)
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None
    return homework


def _formulas(homework: HomeworkSet) -> Iterator[str]:
    yield from (given.formula for given in homework.givens)
    yield from (side for rule in homework.require for side in rule.split("<"))
    yield from (formula for key, formula in homework.drawing.items() if key != "kind")
    for question in homework.questions:
        yield from (each[1] for each in (*question.steps, *question.slips))


def _refuse_commas_in_lists(source: str, name: str) -> None:
    """TOML would read [5.5, 6,5] as three numbers. Commas with and without a space give it away."""
    for found in re.finditer(r"(values|range)\s*=\s*\[([-\d.,\s]*)\]", re.sub("#.*", "", source)):
        is_mixed = re.search(r",\s+[-\d]", found[2]) or (found[1] == "range" and found[2].count(",") > 2)
        if is_mixed and (comma := re.search(r"(?<![\d.])\d+,\d+(?![\d.])", found[2])):
            raise InputError(
                f"{name}, line {found.string.count(chr(10), 0, found.start()) + 1}: {comma[0]} seems to have a decimal "
                "comma. Write a decimal point, and a space after each comma between numbers: [5.5, 6.5]"
            )


def available() -> dict[str, str]:
    """The built-in sets' names, each with a line about it, in the order of the lessons."""
    sets = sorted(map(load_set, _FOLDER.glob("*.toml")), key=lambda each: each.lesson)
    return {s.name: f"lesson {s.lesson}, {len(s.questions)} questions: {s.title}" for s in sets}


def copy_set(name: str, file: str | Path) -> None:
    """Write a set to a new file, as the start of your own."""
    write_new(Path(file), load_set(name).source.encode())
