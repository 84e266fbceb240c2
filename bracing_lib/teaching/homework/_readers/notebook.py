"""Read the answers from a student's notebook. Nothing in it is run."""

import json
import re
from typing import Any, NamedTuple

from bracing_lib._inputs.decoding import decode
from bracing_lib._inputs.errors import InputError
from bracing_lib.teaching._typed import read_answer

_NAME = r"answer_?(\d{1,4})"
_ASSIGNMENT = re.compile(
    rf"(\s*)(?:\w+\s*=\s*)*?{_NAME}\s*(?::\s*\w+\s*)?([-+*/]{{0,2}})=(?!=)(.*)", re.IGNORECASE
)
# After a colon, as in a loop on one line, or among several names.
_INNER_ASSIGNMENT = re.compile(rf"(?:^|:)\s*(?:\w+\s*,\s*)*{_NAME}(?:\s*,\s*\w+)*\s*[-+*/]{{0,2}}=(?!=)")
# A cell's last line that shows an answer: bare, rounded, printed, or printed in an f-string.
_WORDS = r"['\"][^'\"]*['\"]"
_SHOWN = re.compile(
    rf"(?:(?:print|display)\((?:{_WORDS}, *)?)?(?:round\()?{_NAME}(?:, *\d\)|\))?(?:, *{_WORDS})?\)?"
    rf"|print\(f['\"][^{{}}]*\{{{_NAME}(?:[:=][^{{}}]*)?\}}[^{{}}]*['\"]\)"
)


class HandedIn(NamedTuple):
    student_ids: list[str]  # from the metadata and from the visible line, if there and different
    homework: str
    numbers: str  # the fingerprint of its variants
    format: int
    answers: dict[int, str]


def _text(value: Any) -> str:
    return value if isinstance(value, str) else "".join(value)


def _typed(right_side: str) -> str | None:
    """The value as it was typed, if it is a number or plain arithmetic."""
    bare = right_side.strip("\"'“”")
    found = read_answer(bare)
    return bare if found and not re.search(r"[a-z]\s*[-+*(]|\b(if|or|and)\b|^_", found[1], re.I) else None


def _saved(cell: dict[str, Any]) -> str | None:
    """The last thing that the cell showed, unless it failed."""
    outputs = cell.get("outputs", [])
    if not outputs or any(each.get("output_type") == "error" for each in outputs):
        return None
    shown = _text(outputs[-1].get("data", {}).get("text/plain") or outputs[-1].get("text", ""))
    last = shown.strip().rpartition("\n")[2]
    return re.sub(r"^(?:np\.\w+|array)\((.*)\)$", r"\1", last).strip("'\"") or None


def _statements(source: str) -> list[str]:
    source = re.sub(r'""".*?"""|\'\'\'.*?\'\'\'', "", source, flags=re.DOTALL)
    code = (line.partition("#")[0] for line in source.splitlines())
    return [part.rstrip() for line in code for part in re.split(r";\s*", line) if part.strip()]


def _misplaced(source: str, lines: list[str]) -> dict[int, str]:
    """What was written in one question's cell but not assigned. Only a lone number can count."""
    names = {int(number) for line in lines for number in re.findall(rf"\b{_NAME}\b", line)}
    other = [line.strip() for line in lines if not re.search(_NAME, line)]
    comments = re.findall(r"None\s*(#\s*[-+]?\d.*)", source)
    if len(names) != 1 or not other + comments:
        return {}
    if len(other) == 1 and "=" not in other[0] and _typed(other[0]):
        return {names.pop(): other[0]}
    return {names.pop(): f"(not assigned) {(other + comments)[-1]}"}


def _answers(cells: list[dict[str, Any]]) -> dict[int, str]:
    """A typed value wins over a saved result, which may be stale. The last one counts."""
    answers: dict[int, str] = {}
    misplaced: dict[int, str] = {}
    calculated: set[int] = set()
    for cell in cells:
        if cell["cell_type"] != "code":
            continue
        source = _text(cell["source"])
        lines = _statements(source)
        for line in lines:
            if match := _ASSIGNMENT.fullmatch(line):
                number, right_side = int(match[2]), match[4].strip()
                if right_side in ("None", "...", ""):
                    continue
                in_steps = match[3] or (match[1] and any(each.endswith(":") for each in lines))
            elif match := _INNER_ASSIGNMENT.search(line):
                number, in_steps = int(match[1]), True
            else:
                continue
            if in_steps:
                right_side = "calculated in several steps"
            typed = _typed(right_side)
            answers[number] = typed or right_side
            (calculated.discard if typed else calculated.add)(number)
        shown = _SHOWN.fullmatch(lines[-1]) if lines else None
        if shown and (number := int(shown[1] or shown[2])) in calculated:
            answers[number] = _saved(cell) or answers[number]
        misplaced |= _misplaced(source, lines)
    return misplaced | answers


def read_notebook(content: bytes) -> HandedIn:
    try:
        notebook = json.loads(decode(content, "it"))
        cells, about = notebook["cells"], notebook.get("metadata", {}).get("bracing", {})
        # Some editors drop the metadata, so the sheet's second cell repeats it.
        top = "\n".join(_text(cell["source"]) for cell in cells[:4] if cell["cell_type"] != "code")
        visible = dict(re.findall(r"^(ID|Sheet|Numbers): (.*\S)", top, re.MULTILINE))
        ids = dict.fromkeys(str(each) for each in (about.get("student_id"), visible.get("ID")) if each)
        tag = str(about.get("homework") or visible.get("Sheet", ""))
        numbers = str(about.get("numbers") or visible.get("Numbers", ""))
        return HandedIn(list(ids), tag, numbers, int(about.get("format", 1)), _answers(cells))
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError, OverflowError):
        raise InputError("corrupt, or not a Jupyter notebook") from None
