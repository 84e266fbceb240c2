"""Say why a name is not in the catalogue, and what to try instead."""

from difflib import get_close_matches
from math import dist

from bracing_lib.sections._names import Key

_MEANT = {"U": ["UPN", "UPE"], "I": ["IPE"], "T": ["1/2HEB"]}


def advice(key: Key, listed: dict[Key, str]) -> str:
    (kind, size, cold), why = key, ""
    kinds = _MEANT.get(kind) or get_close_matches(kind, {k[0] for k in listed} - {"CP"}, n=1)
    if kind in ("Z", "ZED", "C", "SIGMA", "Σ"):
        why = "cold-formed Z, C and sigma purlins need EN 1993-1-3, which is not covered; "
        kinds, size = ["UPE", "IPE"], size[:1]
    elif kind in ("HEM", "UC", "IPN", "INP", "UB", "W"):
        why = f"{kind} shapes are not listed; "
        kinds = ["HEB"] if kind in ("HEM", "UC") else ["IPE", "HEB"]
        size = tuple(h * 25.4 if kind == "W" and h < 50 else h for h in size[:1])  # W12x26: inches
    elif kind in ("L", "2L") and len(size) == 3 and size[0] != size[1]:
        why, size = "unequal angles are not listed; ", (max(size), max(size), size[2])
    elif kind == "FL":
        return "a flat is 30 to 300 mm wide, and from 4 mm to half of that thick; try FL 80x8"
    elif kind == "SHS" and len(size) == 3 and size[0] != size[1]:
        kinds, size = ["RHS"], (max(size[:2]), min(size[:2]), size[2])
    elif kind == "RD":
        why = "round bars run from 6 to 100 mm; "
    pool = [k for wanted in kinds for k in listed if k[0] == wanted]
    pool = [k for k in pool if k[2] == cold] or pool
    if len(size) > 1:  # keep to the outer size, if that exists
        pool = [k for k in pool if len(k[1]) > 1 and _distance(k[1], size)[0] == 0] or pool
    pool.sort(key=lambda k: _distance(k[1], size))
    smaller, larger = [k for k in pool if k[1] < size], [k for k in pool if k[1] > size]
    same = [k for k in listed if k[0] in kinds and k[1] == size]  # in the other finish, perhaps
    names = [listed[k] for k in (*same, *smaller[:1], *larger[:1])]
    return f"{why}try {', '.join(names) or 'IPE 300, CHS 60.3x5, L 80x80x8, RD 20'}"


def _distance(size: tuple[float, ...], typed: tuple[float, ...]) -> tuple[float, float]:
    """The outer sizes count first, and then the wall."""
    n = min(len(size), len(typed))
    outer = min(max(len(size) - 1, 1), n)
    return dist(size[:outer], typed[:outer]), dist(size[:n], typed[:n])
