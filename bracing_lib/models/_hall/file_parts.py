"""The tables of a hall file that stand for an object of their own: the site, and the two joints."""

import os
import re
from pathlib import Path
from typing import Any

from bracing_lib._inputs import toml_file
from bracing_lib._inputs.errors import InputError
from bracing_lib.models._hall.file_quantities import bad_entry, read_quantity, written_quantity
from bracing_lib.models._joints.joint import Joint
from bracing_lib.models._site.annex import is_a_file
from bracing_lib.models._site.site import Site

# Each key's unit, and a few words about it.
_SITE = {
    "terrain": ["", "0, I, II, III or IV"],
    "wind_speed": ["m/s", "the basic one, v_b"],
    "snow": ["kPa", "on the ground, s_k"],
    "annex": ["", "PL or a .toml file, in place of wind_speed and snow"],
    "wind_zone": ["", "of the annex"],
    "snow_zone": ["", "of the annex"],
    "altitude": ["m", "above the sea"],
}
_JOINT = {
    "bolts": ["", "how many, in one line"],
    "bolt": ["", "M10 to M36"],
    "grade": ["", "of the bolts, such as 8.8"],
    "plate": ["mm", "the thickness of the gusset, and of an end plate"],
    "end_distance": ["mm", "e_1"],
    "pitch": ["mm", "p_1"],
    "edge_distance": ["mm", "e_2"],
    "throat": ["mm", "of an end plate's welds"],
    "weld_length": ["mm", "of each of the four"],
}
PARTS = {"site": _SITE, "roof_joint": _JOINT, "wall_joint": _JOINT}
_REQUIRED = {"site": ["terrain"], "roof_joint": ["bolts", "bolt"], "wall_joint": ["bolts", "bolt"]}
# Where a Joint's argument has a symbol for its name.
_ARGUMENTS = {"bolt": "d", "end_distance": "e_1", "pitch": "p_1", "edge_distance": "e_2"}
_KEYS = {argument: key for key, argument in _ARGUMENTS.items()}


def read_part(name: str, table: Any, folder: Path) -> Site | Joint:
    """An annex's file is looked for in the hall file's `folder`."""
    where, keys = f"[{name}]", PARTS[name]
    toml_file.check_keys(table, where, _REQUIRED[name], [key for key in keys if key not in _REQUIRED[name]])
    values: dict[str, Any] = {}
    for key, typed in table.items():
        unit = keys[key][0]
        if name != "site" and key not in _REQUIRED[name] and str(typed).strip().lower() == "auto":
            continue
        value = read_quantity(where, key, unit, typed) if unit else _word(where, key, typed, folder)
        values[_ARGUMENTS.get(key, key)] = value
    try:
        return Site(**values) if name == "site" else Joint(**values)
    except InputError as error:
        key = _KEYS.get(error.field, error.field)
        words = f"{key} = {table[key]!r}; {error.reason}" if error.field in _KEYS else str(error)
        raise InputError(
            f"{where} {words}", field=f"{name}.{key}" if key else "", reason=error.reason
        ) from None


def _word(where: str, key: str, typed: Any, folder: Path) -> Any:
    """A value with no unit. A zone, a terrain or a grade may be typed as a number."""
    if type(typed) not in (str, int, float):
        raise bad_entry(where, key, repr(typed), "it must be one number, or text in quotation marks")
    text = str(typed).strip()
    if key == "bolts":
        return int(text) if re.fullmatch("[0-9]{1,9}", text) else typed
    if key == "bolt":
        size = re.fullmatch("[Mm]? ?([0-9]{1,3})", text)
        if not size:
            raise bad_entry(where, key, repr(typed), 'write its size, as in "M16"')
        return int(size[1])
    if key == "annex" and is_a_file(text):
        return os.path.abspath(folder / text)  # noqa: PTH100 (Path.resolve would follow links)
    return text.upper() if key in ("terrain", "annex") else text.replace(",", ".")


def part_as_table(name: str, part: Site | Joint, folder: Path | None) -> dict[str, Any]:
    """What is None is left out. An annex's file is given from the `folder`, or with none by its name."""
    table = {}
    for key, (unit, _) in PARTS[name].items():
        value = getattr(part, _ARGUMENTS.get(key, key))
        if value is None:
            continue
        if key == "annex" and is_a_file(value):
            value = _path_from(folder, value) if folder else Path(value).name
        elif key == "bolt":
            value = f"M{value}"
        table[key] = written_quantity(value, unit, key) if unit else value
    return table


def _path_from(folder: Path, file: str) -> str:
    try:
        return Path(os.path.relpath(file, folder)).as_posix()
    except ValueError:  # on another drive
        return file
