"""Read a section's name as people type it."""

import re
from functools import lru_cache

Key = tuple[str, tuple[float, ...], bool]  # kind, sizes, cold-formed: ("SHS", (90, 90, 4), True)

_SIGNS = str.maketrans({"×": "X", ",": ".", "½": "1/2", "Ø": "RD", "⌀": "RD", "Φ": "RD"})
_OTHER_NAMES = {"UNP": "UPN", "M": "RD", "FI": "RD", "FLAT": "FL", "FB": "FL", "PL": "FL", "BL": "FL"}
_NAME = re.compile(r"((?:1/2|2(?=L))?[A-ZΣ]*)(\d+(?:\.\d+)?(?:X\d+(?:\.\d+)?)*)?([A-Z]*)")


@lru_cache(maxsize=4096)
def parse(name: str) -> Key:
    text, cold = re.subn("CF|COLD(-?FORMED)?", "", "".join(name.upper().split()).translate(_SIGNS))
    if not (match := _NAME.fullmatch(text)):
        return text, (), False
    kind = _OTHER_NAMES.get(match[1], match[1]) + match[3]  # HE 120 A
    size = [float(number) for number in match[2].split("X")] if match[2] else []
    if kind in ("L", "2L", "SHS") and len(size) == 2 and size[1] < size[0] / 2:
        size.insert(0, size[0])
    if kind == "FL":
        size.sort(reverse=True)
    if kind == "RHS" and len(size) == 3:
        kind, size[:2] = "SHS" if size[0] == size[1] else "RHS", sorted(size[:2], reverse=True)
    return kind, tuple(size), cold > 0
