"""A national annex, read from a TOML file. `annexes/PL.toml` shows the format."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs import toml_file
from bracing_lib._inputs.arithmetic import evaluate, refuse_decimal_commas
from bracing_lib._inputs.errors import InputError, bad_value

_FOLDER = Path(__file__).with_name("annexes")
_FORMAT = 1
_FORMULAS = {"wind": ("v_b", "q_b_factor"), "snow": ("s_k",)}  # of a zone; it must have the first


@dataclass(frozen=True)
class Annex:
    name: str
    file_name: str
    zones: Mapping[str, list[dict[str, Any]]]  # the entries for "wind" and for "snow"
    exposure: Mapping[str, str]
    psi_0: Mapping[str, float]

    def of_zone(self, load: str, zone: str | None, altitude: float) -> dict[str, float]:
        """The values of a zone of "wind" or of "snow", at an altitude in m."""
        entries = self.zones[load]
        check.choice(dict.fromkeys(str(entry["zone"]) for entry in entries), **{f"{load}_zone": zone})
        applying = [
            entry for entry in entries if str(entry["zone"]) == zone and entry.get("above", -1e9) < altitude
        ]
        if not applying:
            raise InputError(
                f"The annex has no entry for {load} zone {zone} at an altitude of {altitude:g} m"
            )
        entry = max(applying, key=lambda each: each.get("above", -1e9))
        return {key: self.value(str(entry[key]), A=altitude) for key in _FORMULAS[load] if key in entry}

    def value(self, formula: str, **symbols: float) -> float:
        try:
            refuse_decimal_commas(formula)
            return evaluate(formula, symbols)
        except InputError as error:
            raise InputError(f"{self.file_name}: {error}") from None


def is_a_file(annex: str) -> bool:
    return annex.lower().endswith(".toml")


def load_annex(annex: str) -> Annex:
    """One of the workbook's by its name, such as "PL", or anyone's by the path of its .toml file."""
    path = Path(annex) if is_a_file(annex) else _FOLDER / f"{annex}.toml"
    known = sorted(each.stem for each in _FOLDER.glob("*.toml"))
    if not is_a_file(annex) and annex not in known:
        raise bad_value(
            "annex", repr(annex), f"choose from {', '.join(map(repr, known))}, or name a .toml file"
        )
    return _parse(toml_file.read_text(path), path.name)


@lru_cache(maxsize=8)
def _parse(text: str, file_name: str) -> Annex:
    data = toml_file.parse(text, file_name, _FORMAT)
    try:
        _refuse_thousands(text)
        toml_file.check_keys(data, "the annex", ["name", "wind", "snow"], ["source", "exposure", "psi_0"])
        check.instance(str, name=data["name"], source=data.get("source", ""))
        for load in _FORMULAS:
            _check_zones(load, data[load])
        if "exposure" in data:
            toml_file.check_keys(data["exposure"], "[exposure]", eurocode.TERRAINS)
        toml_file.check_keys(data.get("psi_0", {}), "[psi_0]", [], _FORMULAS)
        check.between(0, 1, **{f"[psi_0] {load}": value for load, value in data.get("psi_0", {}).items()})
    except InputError as error:
        raise InputError(f"{file_name}: {error}") from None
    zones = {load: data[load] for load in _FORMULAS}
    exposure = {terrain: str(formula) for terrain, formula in data.get("exposure", {}).items()}
    return Annex(data["name"], file_name, zones, exposure, data.get("psi_0", {}))


def _refuse_thousands(text: str) -> None:
    """An altitude of 1.200 m, or 20.000 in a formula, would be read a thousand times too small."""
    without_remarks = re.sub(r"(?m)#.*|^\s*(name|source)\s*=.*", "", text)
    found = re.search(r"above\s*=\s*([1-9]\d{0,2}\.\d{3})\b|(?<![\w.])([1-9]\d{0,2}\.000)\b", without_remarks)
    if found:
        number = found[1] or found[2]
        raise InputError(
            f"{number} could be {float(number):g} or {1000 * float(number):g}; write it as one of those"
        )


def _check_zones(load: str, entries: Any) -> None:
    if not isinstance(entries, list) or not entries:
        raise InputError(f"each zone of {load} needs a table of its own, under [[{load}]]")
    needed, *optional = _FORMULAS[load]
    seen = set()
    for entry in entries:
        toml_file.check_keys(entry, f"[[{load}]]", ["zone", needed], ["above", *optional])
        check.finite(above=entry.get("above", 0))
        if (place := (str(entry["zone"]), entry.get("above"))) in seen:
            raise InputError(f"{load} zone {entry['zone']} is given twice for the same altitudes")
        seen.add(place)
