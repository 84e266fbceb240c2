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


def _advice(line: str, earlier: list[str]) -> str:
    """What is wrong with a line that TOML refuses, after these `earlier` ones."""
    key, _, value = (part.strip() for part in line.partition("="))
    bare = re.sub(r'"[^"]*"|#.*', "", value).strip()
    table_starts = max((i for i, each in enumerate(earlier) if each.lstrip().startswith("[")), default=0)
    if key.startswith("[") and any(
        each.partition("#")[0].strip() == key.partition("#")[0].strip() for each in earlier
    ):
        return "That table is there twice. Put all of its keys under the first one"
    if value and any(each.partition("=")[0].strip() == key for each in earlier[table_starts:]):
        return f"{key} is given twice in this table. Keep one of the two lines"
    if re.match(r'"[^"]*\\', value):
        return (
            "A backslash has a special meaning between quotation marks. Write / in its place, also on Windows"
        )
    if bare.lower() in ("true", "false", "yes", "no"):
        return "Write true or false, in small letters"
    if not value and not key.startswith("["):
        return "Each line needs a key, an equals sign and a value; a remark starts with #"
    if re.fullmatch(r"[-+\d\s.,\[\]]*", bare) and re.search(r"\d,\d", bare):
        return "A bare number takes a decimal point, not a decimal comma, and no mark between thousands: 0.02"
    if bare.count("[") > bare.count("]") or re.fullmatch(r"\[?\d+([\s,;]+\d+)+\]?", bare):
        return "A list stands in square brackets, with a comma between its entries: [1, 7]"
    if re.search(r"=\s*[-+]?\d+,\d", bare):
        return "A bare number takes a decimal point, not a decimal comma: 0.02"
    return 'Text, and a number with a unit, need straight quotation marks: span = "24 m"'


def _not_toml(text: str, name: str, error: Exception) -> InputError:
    lines = text.rstrip("\n").split("\n")
    place = re.search(r"at line (\d+)", str(error))
    number = min(int(place[1]), len(lines)) if place else len(lines)
    line = lines[number - 1].strip()
    return InputError(
        f"{name} is not valid TOML, at line {number}: {line[:80]}\n{_advice(line, lines[: number - 1])}."
    )


def parse(text: str, name: str, newest: int) -> dict[str, Any]:
    """The file's tables, without its `format` line, which may not be above `newest`."""
    try:
        data = tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError, ValueError) as error:
        raise _not_toml(text, name, error) from None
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
            raise InputError(f"{where}: the key {key!r} is missing", field=key, reason="this is needed")
