"""Read the answers from a student's notebook. Nothing in it is run."""

import json
import re
from math import inf
from typing import Any, NamedTuple

from bracing_lib._inputs.decoding import decode
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.unit_names import unit_of
from bracing_lib.teaching._typed import read_answer
from bracing_lib.teaching.homework._readers.outputs import rendered_result, saved_result, shown, text

SELF_CHECK = "# Run this last."
_NAME = r"answer[_ ]?(\d{1,4})"
_ASSIGNMENT = re.compile(
    rf"(\s*)(?:\w+\s*=\s*)*?{_NAME}\s*(?::\s*\w+\s*)?([-+*/]{{0,2}})={{1,2}}(.*)", re.IGNORECASE
)
# After a colon, as in a loop on one line, or among several names.
_INNER_ASSIGNMENT = re.compile(rf"(?:^|:)\s*(?:\w+\s*,\s*)*{_NAME}(?:\s*,\s*\w+)*\s*[-+*/]{{0,2}}=(?!=)")
# A cell's last line that shows an answer: bare, rounded, printed, or printed in an f-string.
_WORDS = r"['\"][^'\"]*['\"]"
_SHOWN = re.compile(
    rf"(?:(?:print|display)\((?:{_WORDS}, *)?)?(?:round\()?{_NAME}(?:, *\d\)|\))?(?:, *{_WORDS})?\)?"
    rf"|print\(f['\"][^{{}}]*\{{(?:round\(|float\()?{_NAME}(?:, *\d\)|\))?(?:[:=][^{{}}]*)?\}}[^{{}}]*['\"]\)",
    re.IGNORECASE,
)
# What the sheet itself has written, in any release.
_OURS = re.compile(
    r"(?s)\A# .*?Replace each `None`.*?(answer every question|Hand in this file)\.\s*\Z"
    r"|<p><b>Question \d+\.</b>.*?</i></p>|(?-s:(?m:^(Student|ID|Sheet|Numbers): .*|^from math import .*|^answer_\d+$))"
    r"|(?m:^answer_\d+ = None(  # [^\d\n]*)?$)"
)


class Submission(NamedTuple):
    student_ids: list[str]  # from the metadata and from the visible line, if there and different
    homework: str
    numbers: str  # the fingerprint of its variants
    format: int
    answers: dict[int, str]
    units: dict[int, str]  # the comments beside them
    written: list[tuple[int, str]]  # all that the student has added, each under its question's number, or 0


def _typed(right_side: str) -> str | None:
    """The value as it was typed, if it is a number or plain arithmetic."""
    bare = re.sub(r"^(?:(?:np|numpy)\.float\d*|float)\((.*)\)$", r"\1", right_side).strip("\"'“”")
    found = read_answer(bare)
    return (
        bare
        if found and not re.search(r"[a-z]\s*[-+*(]|\b(if|or|and)\b|^_", _beyond_a_unit(found.unit), re.I)
        else None
    )


def _beyond_a_unit(text: str) -> str:
    return "" if unit_of(text) else text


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


def _from_self_check(cells: list[dict[str, Any]], number: int, cell: dict[str, Any]) -> str | None:
    """The sheet's last cell prints every answer. That counts if it ran after the answer's own cell."""
    for check in (each for each in cells if text(each["source"]).startswith(SELF_CHECK)):
        found = re.search(rf"(?m)^answer_{number} = (.*): can be read$", "".join(shown(check)))
        failed = any(each.get("output_type") == "error" for each in cell.get("outputs", []))
        if (
            found
            and not failed
            and (check.get("execution_count") or 0) > (cell.get("execution_count") or inf)
        ):
            return found[1]
    return None


def _in_prose(source: str) -> dict[int, str]:
    """Answers in a cell that is not code."""
    lines = (re.sub(r"[*`$]{2}|[`$]|\\", "", line).partition(" #")[0].strip() for line in source.splitlines())
    found = (re.fullmatch(rf"(?i){_NAME}\s*[=:]+\s*(.+)", line) for line in lines)
    return {int(each[1]): typed for each in found if each and (typed := _typed(each[2]))}


def _answers(cells: list[dict[str, Any]]) -> dict[int, str]:
    """A typed value wins over a saved result, which may be stale. The last one counts."""
    answers: dict[int, str] = {}
    misplaced: dict[int, str] = {}
    calculated: dict[int, dict[str, Any]] = {}  # each with its cell
    unshown: set[int] = set()
    for cell in cells:
        source = text(cell["source"])
        if cell["cell_type"] != "code":
            misplaced |= _in_prose(source) if "answer" in source.lower() else {}
            continue
        lines = [] if source.startswith(SELF_CHECK) else _statements(source)
        for line in lines:
            if match := _ASSIGNMENT.fullmatch(line):
                number, right_side = int(match[2]), match[4].strip()
                if right_side in ("None", "...", "") or ("==" in line and number in answers):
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
            calculated.pop(number, None)
            if not typed:
                calculated[number] = cell
                unshown.add(number)
        last = _SHOWN.fullmatch(lines[-1]) if lines else None
        results = {n: rendered_result(cell, n) for n in calculated} if source.startswith("%%render") else {}
        if last and not results and (number := int(last[1] or last[2])) in calculated:
            results = {number: saved_result(cell, is_printed=lines[-1].startswith("print"))}
        for number, result in results.items():
            answers[number] = result or answers[number]
            unshown -= {number} if result and read_answer(result) else set()
        misplaced = _misplaced(source, lines) | misplaced
    for number in unshown & calculated.keys():
        answers[number] = _from_self_check(cells, number, calculated[number]) or answers[number]
    return misplaced | answers


def _written(cells: list[dict[str, Any]]) -> list[tuple[int, str]]:
    question, found = 0, []
    for cell in cells:
        source = text(cell["source"])
        if heading := re.search(r"<b>Question (\d{1,4})\.</b>", source):
            question = int(heading[1])
        if source.startswith(SELF_CHECK):
            source = source.partition('print("Now save the notebook.")')[2]
        elif source.startswith("<h2>"):  # the problem, with its picture
            source = source.rpartition("</table></div>")[2]
        added = re.sub(r"data:[\w/+]+;base64,[\w+/=]+", "", _OURS.sub("", source)).strip()
        if added:
            found.append((question, "\n".join([added, *(f"→ {each}" for each in shown(cell))])))
    return found


def read_notebook(content: bytes) -> Submission:
    try:
        notebook = json.loads(decode(content, "it"))
        cells, about = notebook["cells"], notebook.get("metadata", {}).get("bracing", {})
        # Some editors drop the metadata, so the sheet's second cell repeats it.
        top = "\n".join(text(cell["source"]) for cell in cells[:6] if cell["cell_type"] != "code")
        visible = dict(re.findall(r"^(ID|Sheet|Numbers): (.*\S)", top, re.MULTILINE))
        ids = dict.fromkeys(str(each) for each in (about.get("student_id"), visible.get("ID")) if each)
        tag = str(about.get("homework") or visible.get("Sheet", "")[:12])
        numbers = str(about.get("numbers") or visible.get("Numbers", "")[:12])
        sources = "\n".join(text(cell["source"]) for cell in cells if cell["cell_type"] == "code")
        units = {
            int(n): unit for n, unit in re.findall(rf"(?im)^{_NAME} *=[^#\n]*# *(?:in )?(\S+) *$", sources)
        }
        return Submission(
            list(ids), tag, numbers, int(about.get("format", 1)), _answers(cells), units, _written(cells)
        )
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError, OverflowError):
        raise InputError("corrupt, or not a Jupyter notebook") from None
