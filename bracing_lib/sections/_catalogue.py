"""Look-up in the CSV tables beside this file, which are in mm for sizes and cm for properties."""

import csv
from functools import cache
from pathlib import Path

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib.sections._names import Key, parse
from bracing_lib.sections._refusals import advice
from bracing_lib.sections._section import Section, flat_bar, round_bar

_TO_MM = {"mm": 1.0, "cm2": 1e2, "cm3": 1e3, "cm4": 1e4, "cm6": 1e6}
# The flats that `family` lists: round sizes, and not a mill's list.
_FLAT_WIDTHS, _FLAT_THICKNESSES = (40, 50, 60, 70, 80, 100, 120, 150), (5, 6, 8, 10, 12, 15)


@cache
def _rows() -> dict[Key, tuple[list[str], list[str]]]:
    """Each row with its table's header. Numbers are read only when a section is asked for."""
    found: dict[Key, tuple[list[str], list[str]]] = {}
    for table in sorted(Path(__file__).parent.glob("*.csv")):
        header, *rows = csv.reader(table.read_text(encoding="utf-8").splitlines())
        found |= {parse(row[0]): (row, header) for row in rows if row}
    return found


@cache
def _listed(key: Key) -> Section:
    (name, family, *cells), header = _rows()[key]
    filled = [(*column.split(), text) for column, text in zip(header[2:], cells) if text]
    values = {symbol: float(text) * _TO_MM[unit] for symbol, unit, text in filled}
    if family == "RD":
        return round_bar(values["h"])
    return Section(name, family, **values, cold_formed=key[2])


def section(name: str) -> Section:
    """The section called `name`, such as "IPE 300", "SHS 100x100x4 CF" or "RD 20" (a round bar)."""
    if not isinstance(name, str):
        raise InputError(f"section = {name!r}; give a name such as 'IPE 300'")
    kind, size, cold = key = parse(name)
    if key in _rows():
        return _listed(key)
    if kind == "RD" and len(size) == 1 and 6 <= size[0] <= 100 and not cold:
        return round_bar(size[0])
    if kind == "FL" and len(size) == 2 and 30 <= size[0] <= 300 and 4 <= size[1] <= size[0] / 2 and not cold:
        return flat_bar(*size)
    names = {listed: row[0] for listed, (row, _) in _rows().items()}
    raise InputError(f"There is no section {name!r} in the catalogue; {advice(key, names)}")


def family(name: str) -> tuple[Section, ...]:
    """All the sections of the family `name`, such as "IPE", "SHS", "SHS CF", "FL" or "RD", lightest first."""
    check.choice(_family_names(), family=name)
    return _family(name)


@cache
def _family_names() -> list[str]:
    return sorted({*_labels().values(), "FL"})


def _labels() -> dict[Key, str]:
    """The family that each listed section belongs to."""
    labels = {}
    for key, (row, _) in _rows().items():
        is_cold_formed = key[2]
        labels[key] = f"{row[1]} CF" if is_cold_formed else row[1]
    return labels


@cache
def _family(name: str) -> tuple[Section, ...]:
    if name == "FL":
        members = [flat_bar(width, t) for width in _FLAT_WIDTHS for t in _FLAT_THICKNESSES]
    else:
        members = [_listed(key) for key, label in _labels().items() if label == name]
    return tuple(sorted(members, key=lambda member: member.A))
