"""A Hall as a TOML file, in which every quantity has its unit."""

import json
import re
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from bracing_lib._inputs import quantities, toml_file
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import first_free, write_whole
from bracing_lib.models._hall.description import Hall
from bracing_lib.sections import section

_FORMAT = 2  # it adds optional keys to format 1, and the table [girder]
LAYOUT: dict[str, dict[str, list[str]]] = tomllib.loads(
    Path(__file__).with_name("file_keys.toml").read_text(encoding="utf-8")
)
DEFAULTS: dict[str, Any] = {name: field.default for name, field in Hall.__dataclass_fields__.items()}
_OPTIONAL = {"roof", "girder_rise", "stay_nodes", "roofing", "side_laps", "roofing_weight", "sag_rods"}
_TRUSS_ONLY = {"top_chord", "bottom_chord", "web_members", "vertical_bars", "vertical_nodes"}
_AUTOMATIC = ("uplift", "roofing_weight")
_BASE = {"m": "mm", "mm": "mm", "kPa": "MPa", "cm4/m": "mm4/mm"}
_KINDS = {bool: "true or false", int: "a whole number", str: "text in quotation marks"}
_KINDS[tuple] = "a list such as [1, 7]"


def written(hall: Hall, key: str, unit: str) -> Any:
    """A field as the file has it."""
    value = getattr(hall, key)
    if value is None:
        return "auto"
    return f"{value / (quantities.factor(unit, _BASE[unit]) or 1):.12g} {unit}" if unit else value


def as_tables(hall: Hall) -> dict[str, dict[str, Any]]:
    """The hall as the file's tables, without those keys that its kind of roof has no use for."""
    unused = {"truss", *_TRUSS_ONLY} if hall.i_girder else {"girder"}
    return {
        table: {key: written(hall, key, unit) for key, (unit, _) in keys.items() if key not in unused}
        for table, keys in LAYOUT.items()
        if table not in unused
    }


def _plain_value(where: str, key: str, typed: Any) -> Any:
    kind = type(DEFAULTS[key])
    typed = tuple(typed) if isinstance(typed, list) else typed
    if type(typed) is not kind and (key, type(typed)) != ("wall_bay", tuple):
        raise InputError(f"{where} {key} = {typed!r}; it must be {_KINDS[kind]}")
    if key == "steel":  # S355J2 and "S 420 N" have the strengths of their grade
        grade = re.match(r"S\d{3}(?!\d)", "".join(typed.upper().split()))
        return grade[0] if grade else typed
    if where == "[sections]" or key == "i_girder":
        try:
            return section(typed).name
        except InputError as error:
            raise InputError(f"{where} {key}: {error}") from None
    if key == "roofing" and "sandwich" in typed.lower():
        return "sandwich panel"
    return typed.strip().lower() if kind is str and key not in ("name", "author") else typed


def _quantity(where: str, key: str, unit: str, typed: Any) -> float | None:
    if key in _AUTOMATIC and str(typed).strip().lower() == "auto":
        return None
    found = quantities.split(str(typed))
    if not found:
        raise InputError(f'{where} {key} = {typed!r}; give a number and its unit, as in "2.5 {unit}"')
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


def from_tables(data: Mapping[str, Any]) -> Hall:
    has_girder = "girder" in data
    if has_girder and "truss" in data:
        raise InputError("give either [truss] or [girder], not both")
    layout = {name: keys for name, keys in LAYOUT.items() if name != ("truss" if has_girder else "girder")}
    homes = {key: table for table, keys in (LAYOUT | layout).items() for key in keys}
    homes["panels"] = "girder" if has_girder else "truss"
    for table, entries in [("", data), *((t, e) for t, e in data.items() if isinstance(e, dict))]:
        for key, value in entries.items():
            if key not in ("name", "author") and re.search("mono.?(pitch|slope)", f"{key} {value}".lower()):
                Hall(roof="mono-pitch")  # says why not, wherever it was written
            if homes.get(key, table) != table and table in ("", *layout):
                raise InputError(f"the key {key!r} belongs under [{homes[key]}]")
    toml_file.check_keys(data, "the top level", layout, ["name", "author"])
    values: dict[str, Any] = {"name": "Hall"}
    values |= {
        key: _plain_value("the top level:", key, data[key]) for key in ("name", "author") if key in data
    }
    optional = _OPTIONAL | (_TRUSS_ONLY if has_girder else set())
    for table, keys in layout.items():
        where, given = f"[{table}]", data[table]
        if isinstance(given, dict) and "wall_bays" in given and "wall_bay" not in given:
            given = {key.replace("wall_bays", "wall_bay"): value for key, value in given.items()}
        required = [key for key in keys if key not in optional]
        toml_file.check_keys(given, where, required, [key for key in keys if key in optional])
        for key, typed in given.items():
            unit = keys[key][0]
            values[key] = _quantity(where, key, unit, typed) if unit else _plain_value(where, key, typed)
    return Hall(**values)


def load_hall(path: str | Path) -> Hall:
    path = Path(path)
    data = toml_file.parse(toml_file.read_text(path), path.name, _FORMAT)
    try:
        return from_tables(data)
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None


def save_hall(hall: Hall, path: str | Path) -> Path | None:
    """Write the file. If a different one is there, it is kept under the name that is returned."""

    def toml(value: Any) -> str:
        return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")

    lines = [f"format = {_FORMAT}", f"name = {toml(hall.name)}", f"author = {toml(hall.author)}"]
    for table, values in as_tables(hall).items():
        lines += ["", f"[{table}]"]
        for key, value in values.items():
            about = LAYOUT[table][key][1]
            lines.append(f"{key} = {toml(value)}" + (f"  # {about}" if about else ""))
    path, content, kept = Path(path), "\n".join([*lines, ""]).encode(), None
    if path.suffix.lower() != ".toml" or path.is_dir() or not path.parent.is_dir():
        raise InputError(f"{path} will not do; give a name that ends in .toml, in a folder that exists")
    if path.exists() and path.read_bytes() != content:
        kept = first_free(lambda n: path.with_suffix(f".old-{n}.toml"))
        write_whole(kept, path.read_bytes())
    write_whole(path, content)
    return kept
