"""Units as people write them: "kN/m²", "kN-m", "kNcm". The book's `typed-units.js` reads the same data file."""

import json
import re
import unicodedata
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

UNITS_FILE = json.loads(Path(__file__).with_name("units.json").read_bytes())
_UNITS = UNITS_FILE["units"]
_NAME = "|".join(sorted(_UNITS, key=len, reverse=True))
_RAISED_NAME = f"({_NAME})(-?[1-6])?"
_PRODUCT = re.compile(f"{_RAISED_NAME}(?:{_RAISED_NAME})?")


class Unit(NamedTuple):
    size: float  # in N, mm and s
    powers: tuple[int, ...]  # of force, length and time


def _squeezed(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).replace("−", "-").lower()
    return re.sub(r"\bu\.|[\s·*^.()\[\]]|-(?![0-9])", "", text)


@lru_cache(maxsize=256)
def unit_of(text: str) -> Unit | None:
    """None if it is not a unit. An empty text is that of a pure number."""
    size, powers = 1.0, [0, 0, 0]
    squeezed = _squeezed(text)
    for place, part in enumerate(squeezed.split("/") if squeezed else []):
        product = _PRODUCT.fullmatch(part)
        if not product:
            return None
        for name, raised in (product.group(1, 2), product.group(3, 4)):
            if name:
                power = int(raised or 1) * (-1 if place else 1)
                size *= _UNITS[name][0] ** power
                powers = [so_far + power * more for so_far, more in zip(powers, _UNITS[name][1:])]
    return Unit(size, tuple(powers))


def factor(unit: str, wanted: str) -> float | None:
    """What turns a value in `unit` into one in `wanted`; None if they measure different things."""
    if _squeezed(unit) == _squeezed(wanted):
        return 1.0
    have, want = unit_of(unit), unit_of(wanted)
    return have.size / want.size if have and want and have.powers == want.powers else None
