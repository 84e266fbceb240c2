"""Read a TOML file that a person wrote, and check its keys."""

import difflib
import re
import tomllib
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from bracing_lib._inputs.decoding import decode, read_bytes
from bracing_lib._inputs.errors import InputError

LARGEST = 1_000_000  # bytes


def read_text(path: Path) -> str:
    return text_of(read_bytes(path, LARGEST), path.name)


def text_of(content: bytes, name: str) -> str:
    text = decode(content, name)
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\u00a0", " ").rstrip("\x1a")


def _has_huge_number(value: Any) -> bool:
    if isinstance(value, dict | list):
        return any(map(_has_huge_number, value.values() if isinstance(value, dict) else value))
    return isinstance(value, int) and abs(value) > 1e100


def parse(text: str, name: str, newest: int) -> dict[str, Any]:
    """The file's tables, without its `format` line, which may not be above `newest`."""
    try:
        data = tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError, ValueError) as error:
        line = str(error).partition("at line ")[2].partition(",")[0]
        shown = f": {text.split(chr(10))[int(line) - 1].strip()[:80]}" if line.isdigit() else ""
        advice = 'Text, and a number with a unit, need straight quotation marks: span = "24 m"'
        if re.search(r"\d,\d", re.sub(r'"[^"]*"', "", shown)):
            advice = "A bare number takes a decimal point, not a decimal comma: 0.02"
        raise InputError(f"{name} is not valid TOML. {error}{shown}\n{advice}") from None
    if _has_huge_number(data):
        raise InputError(f"{name} has a number that is far too large, with over 100 digits")
    version = data.pop("format", None)
    if isinstance(version, str | float):
        raise InputError(f"{name}: write format = {newest} as a whole number, with no quotation marks")
    if type(version) is not int or version < 1:
        raise InputError(f"{name} must begin with the line: format = {newest}")
    if version > newest:
        raise InputError(f"{name} has format {version}, from a newer release of the workbook; please update")
    return data


def check_keys(table: Any, where: str, required: Collection[str], optional: Collection[str] = ()) -> None:
    if not isinstance(table, Mapping):
        raise InputError(f"{where} must be a table with the keys {', '.join([*required, *optional])}")
    allowed = [*required, *optional]
    for key in table:
        if key not in allowed:
            close = difflib.get_close_matches(key.lower(), allowed, n=1)
            advice = f"did you mean {close[0]!r}?" if close else f"the keys are {', '.join(allowed)}"
            raise InputError(f"{where}: unknown key {key!r}; {advice}")
    for key in required:
        if key not in table:
            raise InputError(f"{where}: the key {key!r} is missing")
