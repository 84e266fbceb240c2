"""Look-up in the CSV tables beside this file, which are in mm for sizes and cm for properties."""

import csv
import difflib
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from math import nan, pi, sqrt
from pathlib import Path

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError

_TO_MM = {"mm": 1.0, "cm2": 1e2, "cm3": 1e3, "cm4": 1e4, "cm6": 1e6}


@dataclass(frozen=True)
class Section:
    """A cross-section in mm. y is the horizontal axis when the web stands upright.

    A value that does not apply to the shape, or that its source does not give, is NaN.
    """

    name: str
    family: str
    A: float
    I_y: float
    I_z: float
    I_t: float
    h: float
    b: float = nan
    t_w: float = nan  # web, or the wall of a hollow section
    t_f: float = nan
    r: float = nan  # root radius, or the outer corner radius of a hollow section
    I_w: float = nan
    I_v: float = nan  # about the weakest principal axis of a single angle
    W_el_y: float = nan
    W_el_z: float = nan
    W_pl_y: float = nan
    y_s: float = nan  # from the centroid to the shear centre of a channel

    @property
    def I_min(self) -> float:
        return self.I_v if self.family == "L" else min(self.I_y, self.I_z)

    @property
    def i_y(self) -> float:
        return sqrt(self.I_y / self.A)

    @property
    def i_z(self) -> float:
        return sqrt(self.I_z / self.A)

    @property
    def mass(self) -> float:
        """In kg per metre, at 7850 kg/m³."""
        return self.A * 7850e-6

    def curve(self, axis: str = "z") -> str:
        """Flexural buckling curve of EN 1993-1-1, Table 6.2: hot-finished, S235 to S420."""
        check.choice(("y", "z"), axis=axis)
        if self.family in ("IPE", "HEA", "HEB"):
            return ("ab" if self.h / self.b > 1.2 else "bc")[axis == "z"]
        return {"CHS": "a", "SHS": "a", "RHS": "a", "L": "b", "2L": "b"}.get(self.family, "c")


def round_bar(d: float) -> Section:
    """A solid round bar of any diameter d."""
    check.between(1, 500, d=d)
    I, W = pi * d**4 / 64, pi * d**3 / 32
    return Section(
        f"RD {d:g}", "RD", pi * d**2 / 4, I, I, 2 * I, d, d, W_el_y=W, W_el_z=W, W_pl_y=d**3 / 6
    )


@lru_cache(maxsize=1024)
def _key(name: str) -> str:
    key = "".join(name.upper().split()).translate(str.maketrans("×,Ø⌀", "X.##"))
    key = key.replace("#", "RD").replace("½", "1/2")
    return re.sub(r"^HE(\d+)([AB])$", r"HE\2\1", re.sub(r"\.0(?!\d)", "", key))


@cache
def _sections() -> dict[str, Section]:
    found = []
    for table in sorted(Path(__file__).parent.glob("*.csv")):
        with table.open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                name, family = row.pop("name"), row.pop("family")
                cells = [(*column.split(), text) for column, text in row.items() if text]
                values = {symbol: float(text) * _TO_MM[unit] for symbol, unit, text in cells}
                found.append(
                    round_bar(values["h"]) if family == "RD" else Section(name, family, **values)
                )
    return {_key(each.name): each for each in found}


def section(name: str) -> Section:
    """The section called `name`, such as "IPE 300", "CHS 60.3x5" or "RD 20" (a round bar)."""
    if not isinstance(name, str):
        raise InputError(f"section = {name!r}; give a name such as 'IPE 300'")
    if _key(name) not in _sections():
        close = difflib.get_close_matches(_key(name), _sections(), n=3, cutoff=0.5)
        nearest = ", ".join(_sections()[key].name for key in close) or "IPE 300, CHS 60.3x5, RD 20"
        raise InputError(f"There is no section {name!r} in the catalogue; try {nearest}")
    return _sections()[_key(name)]


def family(name: str) -> tuple[Section, ...]:
    """All the sections of a family, such as "IPE", "CHS" or "RD", lightest first."""
    check.choice(sorted({each.family for each in _sections().values()}), family=name)
    return tuple(sorted((s for s in _sections().values() if s.family == name), key=lambda s: s.A))
