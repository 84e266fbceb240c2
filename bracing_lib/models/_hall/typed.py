"""A Hall as the fields of a form. A key is that of the hall file; a part's has its table first: "site.snow"."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from bracing_lib.models._frames.kinds import kind_given, other_kinds
from bracing_lib.models._hall import file as hall_file
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.file_parts import PARTS
from bracing_lib.models._hall.on_site import PRESSURES

# The unit of each field; "" for none.
UNITS = {"name": "", "author": ""}
UNITS |= {key: unit for keys in hall_file.LAYOUT.values() for key, (unit, _) in keys.items()}
UNITS |= {f"{part}.{key}": unit for part, keys in PARTS.items() for key, (unit, _) in keys.items()}


def as_typed(hall: Hall, folder: Path) -> dict[str, Any]:
    """Text for each field, or True or False for a tick box. The hall's file would lie in this `folder`."""
    tables, typed = hall_file.as_tables(hall, folder), {}
    for key, unit in UNITS.items():
        part, _, inner = key.partition(".")
        if inner:
            value = tables.get(part, {}).get(inner, "")
        else:
            value = "" if hall.site and key in PRESSURES else hall_file.written(hall, key, unit)
        text = ", ".join(map(str, value)) if isinstance(value, tuple) else str(value)
        typed[key] = value if isinstance(value, bool) else text
    return typed


def from_typed(typed: Mapping[str, Any], folder: Path) -> Hall:
    """A part whose fields are all empty is left out."""
    unused = [other.table for other in other_kinds(kind_given(lambda key: typed[key].strip()))]
    tables = {
        table: {key: _as_in_a_file(key, typed[key]) for key in keys}
        for table, keys in hall_file.LAYOUT.items()
        if table not in unused
    }
    for part, keys in PARTS.items():
        texts = {key: typed[f"{part}.{key}"].strip() for key in keys}
        if any(texts.values()):
            tables[part] = {key: text for key, text in texts.items() if text}
    if "site" in tables:
        tables["loads"] = {key: text for key, text in tables["loads"].items() if text.strip()}
    return hall_file.from_tables({"name": typed["name"], "author": typed["author"]} | tables, folder)


def _as_in_a_file(key: str, text: Any) -> Any:
    kind = hall_file.KINDS[key]
    is_list = kind is tuple or key == "wall_bay"
    if is_list and re.fullmatch(r"[\d\s,;\[\]]*", text):
        return [int(number) for number in re.findall(r"\d{1,9}", text)]
    return int(text) if kind is int and re.fullmatch(r"\s*\d{1,9}\s*", text) else text
