"""Read the answers from a student's notebook. Nothing in it is run."""

import contextlib
import json
import re
from typing import Any, NamedTuple

from bracing_lib import _quantities
from bracing_lib._decoding import decode
from bracing_lib._errors import InputError
from bracing_lib.teaching._arithmetic import evaluate

_ASSIGNMENT = re.compile(r"([ \t]*)answer_(\d{1,4})\s*(?::\s*\w+\s*)?([-+*/]{0,2})=(?!=)(.*)")
_SHOWN = re.compile(r"(?:print\()?answer_(\d{1,4})\)?")


class HandedIn(NamedTuple):
    student_id: str  # "" if the file does not say
    homework: str
    format: int
    answers: dict[int, str]


def _text(value: Any) -> str:
    return value if isinstance(value, str) else "".join(value)


def _typed(right_side: str) -> str | None:
    """The value as it was typed, if it is a number or plain arithmetic."""
    bare = right_side.strip("\"'“”")
    if _quantities.split(bare) and not re.search(r"[a-z]\s*[-+*(]|\s(if|or|and)\s|^[\d_]+_", bare):
        return bare
    if len(right_side) < 500:
        with contextlib.suppress(InputError):
            return repr(evaluate(re.sub(r"\b(math|np)\.", "", right_side), {}))
    return None


def _saved(cell: dict[str, Any]) -> str | None:
    """The last thing that the cell showed, unless it failed."""
    outputs = cell.get("outputs", [])
    if not outputs or any(each.get("output_type") == "error" for each in outputs):
        return None
    shown = _text(outputs[-1].get("data", {}).get("text/plain") or outputs[-1].get("text", ""))
    last = shown.strip().rpartition("\n")[2]
    return re.sub(r"^(?:np\.\w+|array)\((.*)\)$", r"\1", last).strip("'\"") or None


def _answers(cells: list[dict[str, Any]]) -> dict[int, str]:
    """A typed value wins over a saved result, which may be stale. The last one counts."""
    answers: dict[int, str] = {}
    calculated: set[int] = set()
    for cell in cells:
        if cell["cell_type"] != "code":
            continue
        source = re.sub(r'""".*?"""|\'\'\'.*?\'\'\'', "", _text(cell["source"]), flags=re.DOTALL)
        lines = [
            code for line in source.splitlines() if (code := line.partition("#")[0].rstrip(" \t;"))
        ]
        for line in lines:
            if not (match := _ASSIGNMENT.fullmatch(line)):
                continue
            indent, number, operator, right_side = (
                match[1],
                int(match[2]),
                match[3],
                match[4].strip(),
            )
            if right_side in ("None", "...", ""):
                continue
            in_a_block = indent and any(each.endswith(":") for each in lines)
            typed = None if in_a_block or operator else _typed(right_side)
            answers[number] = typed or (line.strip() if in_a_block or operator else right_side)
            (calculated.discard if typed else calculated.add)(number)
        if lines and (shown := _SHOWN.fullmatch(lines[-1])) and int(shown[1]) in calculated:
            answers[int(shown[1])] = _saved(cell) or answers[int(shown[1])]
    return answers


def read_notebook(content: bytes) -> HandedIn:
    try:
        notebook = json.loads(decode(content, "it"))
        cells, about = notebook["cells"], notebook.get("metadata", {}).get("bracing", {})
        # Some editors drop the metadata, so the ID is in the second cell too.
        in_text = (
            re.search(r"^ID: (.+)$", _text(cell["source"]), re.MULTILINE) for cell in cells[:4]
        )
        student_id = about.get("student_id") or next(
            (found[1].strip() for found in in_text if found), ""
        )
        return HandedIn(
            str(student_id),
            str(about.get("homework", "")),
            int(about.get("format", 1)),
            _answers(cells),
        )
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError, OverflowError):
        raise InputError("corrupt, or not a Jupyter notebook") from None
