"""A Hall as a TOML file, in which every quantity has its unit."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from bracing_lib._inputs import quantities, toml_file
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import first_free, write_whole
from bracing_lib.models._hall.description import Hall
from bracing_lib.sections import section

_FORMAT = 1
# Each table's keys, with the unit that a quantity is written in, and a few words about each.
_LAYOUT = {
    "dimensions": {
        "span": ("m", ""),
        "bay": ("m", "distance between trusses"),
        "bays": ("", ""),
        "height": ("m", "from the ground to the eaves"),
    },
    "truss": {
        "panels": ("", "even; a purlin at each node"),
        "depth_at_eaves": ("m", ""),
        "depth_at_ridge": ("m", ""),
        "web": ("", "pratt or warren"),
        "chord_to_columns": ("", "the bottom chord reaches the columns"),
    },
    "sections": {
        "steel": ("", "S235, S275 or S355"),
        "top_chord": ("", ""),
        "bottom_chord": ("", ""),
        "web_members": ("", ""),
        "purlin": ("", "IPE, HEA or HEB"),
        "column": ("", ""),
        "eaves_strut": ("", ""),
        "roof_diagonal": ("", "RD is a rod; anything else is rigid"),
        "wall_diagonal": ("", ""),
        "vertical_bars": ("", ""),
    },
    "sheeting": {
        "sheet_thickness": ("mm", ""),
        "sheet_depth": ("mm", ""),
        "rib_pitch": ("mm", ""),
        "fastened_flange": ("mm", "its width"),
        "sheet_inertia": ("cm4/m", ""),
        "every_rib": ("", "false: every second rib is fastened"),
    },
    "loads": {
        "roof_load": ("kPa", "design value, downwards"),
        "uplift": ("kPa", "design value, net of the roof's weight"),
        "wind": ("kPa", "design peak velocity pressure"),
        "surface": ("", "smooth, rough or ribbed"),
    },
    "bracing": {
        "braced_bays": ("", "bays with a roof bracing, counted from 1"),
        "wall_bay": ("", "the bay with the wall bracing"),
        "vertical_nodes": ("", "nodes with a vertical bracing; 0 is the eaves"),
    },
}
_BASE = {"m": "mm", "mm": "mm", "kPa": "MPa", "cm4/m": "mm4/mm"}
_DEFAULTS: dict[str, Any] = {
    name: field.default for name, field in Hall.__dataclass_fields__.items()
}
_KINDS = {
    bool: "true or false",
    int: "a whole number",
    str: "text in quotation marks",
    tuple: "a list such as [1, 7]",
}


def _written(hall: Hall) -> dict[str, dict[str, Any]]:
    """The hall as the file's tables."""

    def value(key: str, unit: str) -> Any:
        raw = getattr(hall, key)
        return f"{raw / (quantities.factor(unit, _BASE[unit]) or 1):.12g} {unit}" if unit else raw

    return {
        table: {key: value(key, unit) for key, (unit, _) in keys.items()}
        for table, keys in _LAYOUT.items()
    }


def _value(where: str, key: str, unit: str, typed: Any) -> Any:
    if not unit:
        kind = type(_DEFAULTS[key])
        typed = tuple(typed) if isinstance(typed, list) else typed
        if type(typed) is not kind:
            raise InputError(f"{where} {key} = {typed!r}; it must be {_KINDS[kind]}")
        if where == "[sections]" and key != "steel":
            try:
                return section(typed).name
            except InputError as error:
                raise InputError(f"{where} {key}: {error}") from None
        if isinstance(typed, str) and key != "name":
            return typed.strip().upper() if key == "steel" else typed.strip().lower()
        return typed
    found = quantities.split(str(typed))
    if not found:
        raise InputError(
            f'{where} {key} = {typed!r}; give a number and its unit, as in "2.5 {unit}"'
        )
    (number, *other), typed_unit = found
    if not typed_unit:
        raise InputError(f'{where} {key} = {typed} has no unit; did you mean "{typed} {unit}"?')
    scale = quantities.factor(typed_unit, _BASE[unit])
    if scale is None:
        raise InputError(
            f'{where} {key}: {typed_unit!r} is not a unit for this; did you mean "{number:g} {unit}"?'
        )
    if other and typed_unit.lower() in ("mm", "cm", "pa") and unit != "mm":  # "24,000 mm"
        raise InputError(
            f"{where} {key} = {typed!r} could be {number:g} or {other[0]:g}; write it without a comma"
        )
    return number * scale


def _read(data: Mapping[str, Any]) -> Hall:
    homes = {key: table for table, keys in _LAYOUT.items() for key in keys}
    for table, entries in [("", data), *((t, e) for t, e in data.items() if isinstance(e, dict))]:
        for key in entries:
            if homes.get(key, table) != table and table in ("", *_LAYOUT):
                raise InputError(f"the key {key!r} belongs under [{homes[key]}]")
    toml_file.check_keys(data, "the top level", _LAYOUT, ["name"])
    values = {"name": _value("the top level:", "name", "", data.get("name", "Hall"))}
    for table, keys in _LAYOUT.items():
        toml_file.check_keys(data[table], f"[{table}]", keys)
        values |= {
            key: _value(f"[{table}]", key, unit, data[table][key])
            for key, (unit, _) in keys.items()
        }
    return Hall(**values)


def load_hall(path: str | Path) -> Hall:
    path = Path(path)
    data = toml_file.parse(toml_file.read_text(path), path.name, _FORMAT)
    try:
        return _read(data)
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None


def save_hall(hall: Hall, path: str | Path) -> Path | None:
    """Write the file. If a different one is there, it is kept under the name that is returned."""

    def toml(value: Any) -> str:
        return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")

    lines = [f"format = {_FORMAT}", f"name = {toml(hall.name)}"]
    for table, values in _written(hall).items():
        lines += ["", f"[{table}]"]
        for key, value in values.items():
            about = _LAYOUT[table][key][1]
            lines.append(f"{key} = {toml(value)}" + (f"  # {about}" if about else ""))
    path, content, kept = Path(path), "\n".join([*lines, ""]).encode(), None
    if path.suffix.lower() != ".toml" or path.is_dir() or not path.parent.is_dir():
        raise InputError(
            f"{path} will not do; give a name that ends in .toml, in a folder that exists"
        )
    if path.exists() and path.read_bytes() != content:
        kept = first_free(lambda n: path.with_suffix(f".old-{n}.toml"))
        write_whole(kept, path.read_bytes())
    write_whole(path, content)
    return kept
