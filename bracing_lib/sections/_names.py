"""Read a section's name as people type it."""

import re
from functools import lru_cache

Key = tuple[str, tuple[float, ...], bool]  # kind, sizes, cold-formed: ("SHS", (90, 90, 4), True)

_SIGNS = str.maketrans({"×": "X", "*": "X", ",": ".", "½": "1/2"} | dict.fromkeys("Ø⌀∅Φ", "FI"))
# Polish and German abbreviations among them.
_OTHER_NAMES = {
    "UPN": ("UNP",),
    "RD": ("M", "FI", "PHI", "RDFI"),
    "FL": ("FLAT", "FB", "PL", "BL"),
    "SHS": ("RK", "QR", "QRO"),
    "RHS": ("RP", "RR", "RRO"),
    "CHS": ("RO", "RURA", "ROFI", "RURAFI", "CHSFI"),
    "L": ("LR",),
    "2L": ("2LR",),
}
_KINDS = {other: kind for kind, others in _OTHER_NAMES.items() for other in others}
_NAME = re.compile(r"((?:1/2|2(?=L))?[A-ZΣ]*)(\d+(?:\.\d+)?(?:X\d+(?:\.\d+)?)*)?([A-Z]*)")


@lru_cache(maxsize=4096)
def parse(name: str) -> Key:
    unhyphenated = re.sub(r"(?<=[A-Z])[-_.]|[-_](?=[A-Z])", "", name.upper())
    text, cold = re.subn(r"\(?(CF|COLD(FORMED)?)\)?", "", "".join(unhyphenated.split()).translate(_SIGNS))
    text = re.sub(r"(?<=\d)MM$", "", re.sub("^2X(?=L)", "2", text))
    if not (match := _NAME.fullmatch(text)):
        return text, (), False
    kind = _KINDS.get(match[1], match[1]) + match[3]  # HE 120 A
    size = [float(number) for number in match[2].split("X")] if match[2] else []
    if kind in ("L", "2L", "SHS") and len(size) == 2 and size[1] < size[0] / 2:
        size.insert(0, size[0])
    if match[1] == "FI" and len(size) == 2:  # a diameter and a wall
        kind = "CHS"
    if kind == "FL":
        size.sort(reverse=True)
    if kind == "RHS" and len(size) == 3:
        kind, size[:2] = "SHS" if size[0] == size[1] else "RHS", sorted(size[:2], reverse=True)
    return kind, tuple(size), cold > 0
