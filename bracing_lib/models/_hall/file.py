"""A Hall as a TOML file, in which every quantity has its unit."""

import json
import re
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from bracing_lib._inputs import toml_file
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import first_free, write_whole
from bracing_lib.models._frames.kinds import FRAME_KINDS, other_kinds
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.file_parts import PARTS, part_as_table, read_part
from bracing_lib.models._hall.file_quantities import bad_entry, read_quantity, written_quantity
from bracing_lib.models._hall.inputs import NO_MONO_PITCH
from bracing_lib.models._hall.on_site import PRESSURES, given_twice
from bracing_lib.sections import section

_FORMAT = 4  # each format has only added optional keys and tables to the one before
LAYOUT: dict[str, dict[str, list[str]]] = tomllib.loads(
    Path(__file__).with_name("file_keys.toml").read_text(encoding="utf-8")
)
DEFAULTS: dict[str, Any] = {name: field.default for name, field in Hall.__dataclass_fields__.items()}
ADDED_SINCE_FORMAT_2 = (
    "gable_post",
    "gable_post_spacing",
    "vertical_bays",
    "roof_cross",
    "wall_cross",
    "web_ends",
)
_ADDED_IN_FORMAT_2 = (
    "roof",
    "girder_rise",
    "stay_nodes",
    "roofing",
    "side_laps",
    "roofing_weight",
    "sag_rods",
)
_OPTIONAL = {*_ADDED_IN_FORMAT_2, *ADDED_SINCE_FORMAT_2}
_MAY_BE_AUTO = ("uplift", "roofing_weight", *ADDED_SINCE_FORMAT_2)
_FREE_TEXT = ("name", "author")
_SECTIONS = {
    *LAYOUT["sections"],
    "gable_post",
    *(key for kind in FRAME_KINDS for key in kind.main_sections),
} - {"steel"}
# What kind of value each key takes.
KINDS: dict[str, type] = {key: type(default) for key, default in DEFAULTS.items()}
KINDS |= {"gable_post": str, "vertical_bays": tuple, "roof_cross": str, "wall_cross": str, "web_ends": str}
_IN_WORDS = {
    bool: "true or false",
    int: "a whole number",
    str: "text in quotation marks",
    tuple: "a list such as [1, 7]",
}


def written(hall: Hall, key: str, unit: str) -> Any:
    """A field as the file has it."""
    value = getattr(hall, key)
    if value is None:
        return "auto"
    return written_quantity(value, unit, key) if unit else value


def as_tables(hall: Hall, folder: Path | None = None) -> dict[str, dict[str, Any]]:
    """The hall as the tables of a file in this `folder`, without the keys that it has no use for."""
    unused = {name for other in other_kinds(type(hall.frame)) for name in (other.table, *other.other_keys)}
    if hall.site:
        unused |= set(PRESSURES)
    tables = {
        table: {key: written(hall, key, unit) for key, (unit, _) in keys.items() if key not in unused}
        for table, keys in LAYOUT.items()
        if table not in unused
    }
    return tables | {
        name: part_as_table(name, part, folder) for name in PARTS if (part := getattr(hall, name))
    }


def _value(where: str, key: str, unit: str, typed: Any) -> Any:
    """What was typed for a key, as a Hall takes it."""
    if key in _MAY_BE_AUTO and str(typed).strip().lower() == "auto":
        return None
    if unit:
        return read_quantity(where, key, unit, typed)
    if key == "web_ends" and type(typed) is int:
        typed = str(typed)
    if isinstance(typed, list):
        typed = tuple(typed)
    is_list_of_walls = key == "wall_bay" and isinstance(typed, tuple)
    if type(typed) is not KINDS[key] and not is_list_of_walls:
        raise bad_entry(where, key, repr(typed), f"it must be {_IN_WORDS[KINDS[key]]}")
    return _word(where, key, typed) if isinstance(typed, str) and key not in _FREE_TEXT else typed


def _word(where: str, key: str, typed: str) -> str:
    """The workbook's own spelling of a section, a grade or a choice."""
    if key == "steel":  # S355J2 and "S 420 N" have the strengths of their grade
        grade = re.match(r"S\d{3}(?!\d)", "".join(typed.upper().split()))
        return grade[0] if grade else typed
    if key in _SECTIONS:
        try:
            return section(typed).name
        except InputError as error:
            raise InputError(f"{where} {key}: {error}", field=key, reason=error.reason) from None
    if key == "roofing" and "sandwich" in typed.lower():
        return "sandwich panel"
    if key == "web_ends" and (bolts := re.fullmatch(r"\s*(\d+)[\s-]*(bolts?)?\s*", typed.lower())):
        return f"{bolts[1]} bolts"
    if key in ("roof_cross", "wall_cross"):
        return re.sub(r"[\s_-]+", " ", typed.lower()).strip()
    return typed.strip().lower()


def from_tables(data: Mapping[str, Any], folder: Path) -> Hall:
    """The hall that the tables of a file in this `folder` describe."""
    given = [kind for kind in FRAME_KINDS if kind.table in data]
    if len(given) > 1:
        raise InputError(f"give either [{given[1].table}] or [{given[0].table}], not both")
    others = other_kinds(given[0] if given else FRAME_KINDS[-1])
    layout = {table: keys for table, keys in LAYOUT.items() if table not in [other.table for other in others]}
    _check_where_keys_stand(data, layout)
    optional_tables = ["gables", "loads"] if "site" in data else ["gables"]
    required_tables = [table for table in layout if table not in optional_tables]
    toml_file.check_keys(data, "the top level", required_tables, [*optional_tables, *PARTS, *_FREE_TEXT])

    values: dict[str, Any] = {"name": "Hall"}
    for key in _FREE_TEXT:
        if key in data:
            values[key] = _value("the top level:", key, "", data[key])
    optional = _OPTIONAL | {key for other in others for key in other.other_keys}
    if "site" in data:
        optional = optional | set(LAYOUT["loads"])
    if isinstance(data["sheeting"], dict) and "sandwich" in str(data["sheeting"].get("roofing")).lower():
        optional = optional | set(LAYOUT["sheeting"])  # there is no sheet to describe
    for table in layout:
        values |= _read_table(table, data.get(table, {}), optional)
    if "site" in data and (typed := [name for name in PRESSURES if values.get(name) is not None]):
        raise given_twice(typed[0])
    values |= {name: read_part(name, data[name], folder) for name in PARTS if name in data}
    return Hall(**values)


def _read_table(table: str, given: Any, optional: set[str]) -> dict[str, Any]:
    where, keys = f"[{table}]", LAYOUT[table]
    if isinstance(given, dict) and "wall_bays" in given and "wall_bay" not in given:
        given = {key.replace("wall_bays", "wall_bay"): value for key, value in given.items()}
    required = [key for key in keys if key not in optional]
    toml_file.check_keys(given, where, required, [key for key in keys if key in optional])
    return {key: _value(where, key, keys[key][0], typed) for key, typed in given.items()}


def _check_where_keys_stand(data: Mapping[str, Any], layout: Mapping[str, Mapping[str, Any]]) -> None:
    """Name a key that is in the wrong table. Refuse a mono-pitch roof, wherever it was written."""
    # A key that both kinds of girder have belongs to the kind that this hall has.
    homes = {key: table for tables in (LAYOUT, layout) for table, keys in tables.items() for key in keys}
    homes |= dict.fromkeys(PARTS["site"], "site")
    top_level = ""
    tables = {top_level: data} | {name: each for name, each in data.items() if isinstance(each, dict)}
    for table, entries in tables.items():
        for key, value in entries.items():
            if key not in _FREE_TEXT and re.search("mono.?(pitch|slope)", f"{key} {value}".lower()):
                raise InputError(NO_MONO_PITCH)
            if table == "site" and key in PRESSURES:
                raise InputError(
                    f"[site] takes wind_speed and snow; {key!r} is a design pressure, which it replaces"
                )
            if homes.get(key, table) != table and table in (top_level, *layout, "site"):
                raise InputError(f"the key {key!r} belongs under [{homes[key]}]")


def load_hall(path: str | Path) -> Hall:
    """Read the hall file at `path`, in any format that a release has written."""
    path = Path(path)
    return from_text(toml_file.read_text(path), path)


def from_text(text: str, path: Path) -> Hall:
    """The hall in a file that has this text."""
    data = toml_file.parse(text, path.name, _FORMAT)
    try:
        return from_tables(data, path.parent)
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None


def as_text(hall: Hall, folder: Path | None = None) -> str:
    """The text of a file in this `folder`."""

    def toml(value: Any) -> str:
        return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")

    lines = [f"format = {_FORMAT}", f"name = {toml(hall.name)}", f"author = {toml(hall.author)}"]
    for table, values in as_tables(hall, folder).items():
        lines += ["", f"[{table}]"]
        for key, value in values.items():
            about = (LAYOUT | PARTS)[table][key][1]
            lines.append(f"{key} = {toml(value)}" + (f"  # {about}" if about else ""))
    return "\n".join([*lines, ""])


def save_hall(hall: Hall, path: str | Path) -> Path | None:
    """Write a `hall` to the file `path`. A different file that is there is kept, under the name that is returned."""
    path, content, kept = Path(path), as_text(hall, Path(path).parent).encode(), None
    if path.suffix.lower() != ".toml" or path.is_dir() or not path.parent.is_dir():
        raise InputError(f"{path} will not do; give a name that ends in .toml, in a folder that exists")
    if path.exists() and path.read_bytes() != content:
        kept = first_free(lambda n: path.with_suffix(f".old-{n}.toml"))
        write_whole(kept, path.read_bytes())
    write_whole(path, content)
    return kept
