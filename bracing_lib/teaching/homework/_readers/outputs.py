"""What a notebook's cell showed when it was saved."""

import re
from typing import Any

from bracing_lib.teaching._typed import read_answer

NUMBER = r"(?<![\w.,])[-−]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?"


def text(value: Any) -> str:
    return value if isinstance(value, str) else "".join(value)


def shown(cell: dict[str, Any]) -> list[str]:
    """The words of each output, without pictures and errors."""
    found = []
    for output in cell.get("outputs", []):
        data = output.get("data", {})
        plain = text(data.get("text/plain") or output.get("text", ""))
        if plain.startswith("<"):  # the name of an object, which the reader never sees
            plain = next(
                (text(data[kind]) for kind in ("text/latex", "text/markdown", "text/html") if kind in data),
                "",
            )
        found += [plain] if plain.strip() and output.get("name") != "stderr" else []
    return found


def _lone_number(line: str) -> str:
    """Out of a list of one, a numpy value, or a sentence that has no other number."""
    line = re.sub(r"^(?:np\.\w+|array|Matrix|Decimal)\((.*)\)$", r"\1", line)
    line = re.sub(r"^\[+([^\[\],]*)\]+$", r"\1", line).strip("'\" ")
    if read_answer(line):
        return line
    sentence = re.fullmatch(
        rf"[^\d]*?({NUMBER}\s*[^\W\d]*(?:/m|²)?%?)\.?",
        re.sub(r"(?i)(answer|question|q)[_ ]?\d+\b(?![.,]\d)", "", line),
    )
    return sentence[1] if sentence else line


def saved_result(cell: dict[str, Any], is_printed: bool) -> str | None:
    """What its last statement showed, unless it failed. A value on several lines is left whole, and unreadable."""
    outputs = shown(cell)
    if not outputs or any(each.get("output_type") == "error" for each in cell["outputs"]):
        return None
    lines = outputs[-1].strip().splitlines()
    if not is_printed and len(lines) > 1:
        return "(on several lines) " + " ".join(each.strip() for each in lines)
    return _lone_number(lines[-1])


def rendered_result(cell: dict[str, Any], number: int) -> str | None:
    """The answer's last value in a calculation that handcalcs has typeset."""
    rows = re.findall(
        rf"(?i)\\mathrm\{{answer\}}_\{{{number}\}} &= (?:.*&= )?(-?[\d.]+) \\;", "".join(shown(cell))
    )
    return rows[-1] if rows else None
