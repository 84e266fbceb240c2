"""Find what does not follow when one input of a lesson changes."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from bracing_lib import units as u
from bracing_lib.teaching._runner import Cell, run_cells
from bracing_lib.views._canvas.text import Html
from tests.lessons.inputs import Input

_UNITS = {
    "kNm": u.kNm,
    "kN/m": 1,
    "kN": u.kN,
    "kPa": u.kPa,
    "MPa": 1,
    "mm": 1,
    "m/s": 1,
    "m": u.m,
    "°": u.deg,
}
_UNITS |= {"cm⁴": u.cm**4, "%": 0.01}
_NUMBER = re.compile(
    r"(?:(?P<size>Ø|\bM)|(?<![\w.]))(?P<digits>\d+(?:\.\d+)?)(?!\.?\d)"
    rf"(?:\$? ?(?P<unit>{'|'.join(_UNITS)})(?![\w/²³]))?"
)
_REFERENCES = re.compile(
    r"\[[^\]]*\]\([^)]*\)|<[^>]*>|(?i:lessons?|exercise) \d+( to \d+)?|^# \d\d|\d+(\.\d+){2,}|EN [\d-]+|\(\d+\.\d+\)"
)
_EXERCISE = re.compile(r"\*\*Exercise \d.*", re.DOTALL)
_COUNTS = dict(enumerate(["six", "seven", "eight", "nine", "ten", "eleven", "twelve", "thirteen"], 6))


@dataclass
class Run:
    cells: list[Cell]
    names: dict

    @classmethod
    def of(cls, cells):
        return cls([cell for cell in cells if "sources" not in cell.tags], run_cells(cells))

    def outputs(self) -> Iterator[str]:
        """Prose, formulas, verdicts and tables."""
        for shown in (each for cell in self.cells for each in cell.shown):
            if isinstance(shown, Html):
                yield re.sub(r"<[^>]*>", " ", shown.markup)
            elif hasattr(shown, "_repr_markdown_"):
                yield shown._repr_markdown_()

    def page(self) -> str:
        texts = [cell.source for cell in self.cells if cell.kind == "markdown"]
        return " ".join(" ".join([*texts, *self.outputs()]).split())

    def values(self) -> dict[str, float]:
        return {name: value for name, value in self.names.items() if isinstance(value, int | float)}

    def shown_numbers(self) -> set[float]:
        return {float(found["digits"]) for text in self.outputs() for found in _NUMBER.finditer(text)}


def fixed_text(cells: list[Cell]) -> Iterator[str]:
    """Words that no input can change: Markdown, and sentences in code. An exercise has its own givens."""
    for cell in cells:
        if cell.kind == "markdown":
            texts = [_EXERCISE.sub("", cell.source)]
        else:
            constants = [
                node.value for node in ast.walk(ast.parse(cell.source)) if isinstance(node, ast.Constant)
            ]
            texts = [each for each in constants if isinstance(each, str) and re.search("[a-z]{3}", each)]
        yield from (" ".join(_REFERENCES.sub(" ", text).replace("×", "x").split()) for text in texts)


def _rounds_to(value: float, digits: str) -> bool:
    return f"{abs(value):.{len(digits.partition('.')[2])}f}" == digits


def _is_distinctive(digits: str) -> bool:
    """Would it be unlikely to equal a result by chance?"""
    return len(digits.replace(".", "").strip("0")) >= 3


def _is_the_input(found: re.Match, typed: Input) -> bool:
    digits, unit = found["digits"], found["unit"]
    if isinstance(typed.value, str):
        return found["size"] == "Ø" and typed.value == f"RD {digits}"
    if typed.unit and unit:
        own = getattr(u, typed.unit.partition(" ")[0]) ** (4 if "** 4" in typed.unit else 1)
        return _UNITS[unit] == own and _rounds_to(typed.value, digits)
    if typed.unit or unit == "%":
        return _is_distinctive(digits) and _rounds_to(typed.value, digits)
    return float(digits) == typed.value and (typed.value > 10 or "." in digits)


def _is_a_result(found: re.Match, moved: list[float], gone: set[float]) -> bool:
    digits, unit = found["digits"], found["unit"]
    if _is_distinctive(digits) and float(digits) in gone:
        return True
    if unit and len(digits.replace(".", "").lstrip("0")) >= 2:
        return any(_rounds_to(value / _UNITS[unit], digits) for value in moved)
    return _is_distinctive(digits) and any(_rounds_to(value, digits) for value in moved)


def stale_numbers(before: Run, after: Run, typed: Input) -> Iterator[str]:
    """Fixed text, with the words around it, that states the old input or a result that has moved."""
    now = after.values()
    moved = [value for name, value in before.values().items() if now.get(name) != value]
    gone = before.shown_numbers() - after.shown_numbers()
    in_words = typed.value if isinstance(typed.value, str) else not typed.unit and _COUNTS.get(typed.value)
    for text in fixed_text(after.cells):
        stale = [
            found
            for found in _NUMBER.finditer(text)
            if _is_the_input(found, typed) or _is_a_result(found, moved, gone)
        ]
        if in_words:
            stale += re.finditer(rf"(?i)\b{re.escape(in_words)}\b", text)
        yield from (text[max(0, found.start() - 25) : found.end() + 25] for found in stale)


def false_claims(run: Run, claims: list[tuple[str, str]]) -> list[str]:
    """Those whose words are on the page, although their conditions do not hold."""
    page = run.page()
    return [words for words, condition in claims if words in page and not eval(condition, run.names)]


def _are_twins(one: Input, other: Input) -> bool:
    if one.name and other.name and one.name != other.name:  # two inputs that happen to be equal
        return False
    units = {one.unit, other.unit}
    if one.value != other.value or (len(units) == 2 and units not in ({"", "mm"}, {"", "MPa"})):
        return False
    if isinstance(one.value, str) or (one.unit and other.unit) or one.value > 10:
        return True
    return (one.name or one.keyword) == (other.name or other.keyword) != ""


def typed_twice(inputs: list[Input]) -> list[str]:
    return [f"{one} and {other}" for one, other in combinations(inputs, 2) if _are_twins(one, other)]
