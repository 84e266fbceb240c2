"""Numbers and units as people type them: "1,287", "36.8 kN", "1 250 mm"."""

import re
import unicodedata

# Unit: (what it measures, its size in N and mm).
_UNITS = {
    "": ("number", 1.0), "-": ("number", 1.0), "rad": ("number", 1.0), "%": ("number", 0.01),
    "mrad": ("number", 0.001),
    "mm": ("length", 1.0), "cm": ("length", 10.0), "m": ("length", 1e3),
    "mm2": ("area", 1.0), "cm2": ("area", 1e2), "m2": ("area", 1e6),
    "n": ("force", 1.0), "kn": ("force", 1e3), "mn": ("force", 1e6),
    "nm/m": ("force", 1.0), "knm/m": ("force", 1e3), "nmm/mm": ("force", 1.0),
    "n/mm": ("line load", 1.0), "kn/m": ("line load", 1.0), "n/m": ("line load", 1e-3),
    "nmm": ("moment", 1.0), "nm": ("moment", 1e3), "knm": ("moment", 1e6),
    "pa": ("stress", 1e-6), "kpa": ("stress", 1e-3), "mpa": ("stress", 1.0), "gpa": ("stress", 1e3),
    "n/m2": ("stress", 1e-6), "kn/m2": ("stress", 1e-3), "n/mm2": ("stress", 1.0),
    "m/s": ("speed", 1.0), "km/h": ("speed", 1 / 3.6),
    "mm4/mm": ("inertia per width", 1.0), "cm4/m": ("inertia per width", 10.0),
}  # fmt: skip
_QUANTITY = re.compile(
    r"([-+]?(?:\d{1,3}(?:[ ']\d{3})+(?!\d)|\d*)(?:[.,]\d*)*(?:e[-+]?\d+)?)\s*(?:\*\s*u\.)?\[?([^\W\d][^\]]*|%|-|)\]?",
    re.IGNORECASE,
)
_PLAIN = str.maketrans("−–\u00a0\u202f\u2009’", "--   '") | {
    0xFEE0 + c: c for c in range(33, 127)
}  # full-width
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def _key(unit: str) -> str:
    return re.sub(r"[\s·*^.]|/rad", "", unicodedata.normalize("NFKC", unit).lower())


def split(text: str) -> tuple[list[float], str] | None:
    """The number and the unit, or None. "1,287" has two readings: the decimal comma is first."""
    text = re.sub(r"^([-+]) ", r"\1", text[:200].translate(_PLAIN).strip())
    text = re.sub("(?<=10)[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "^" + m[0].translate(_RAISED), text)
    text = re.sub(r" ?[x×·*] ?10\^\(?(-?\d+)\)?", r"e\1", text)
    match = _QUANTITY.fullmatch(text)
    if not match:
        return None
    digits = re.sub("[ ']", "", match[1])
    if re.fullmatch(r"[-+]?\d{1,3}(,\d{3})+\.\d*|[-+]?\d{1,3}(,\d{3}){2,}", digits):
        readings = [digits.replace(",", "")]
    elif re.fullmatch(r"[-+]?\d{1,3}(\.\d{3})+,\d*", digits):
        readings = [digits.replace(".", "").replace(",", ".")]
    else:
        readings = [digits.replace(",", ".")]
        if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", digits):
            readings.append(digits.replace(",", ""))
    try:
        return [float(reading) for reading in readings], match[2].strip()
    except ValueError:
        return None


def factor(unit: str, wanted: str) -> float | None:
    """What turns a value in `unit` into one in `wanted`; None if they measure different things."""
    if _key(unit) == _key(wanted):
        return 1.0
    have, want = _UNITS.get(_key(unit)), _UNITS.get(_key(wanted))
    return have[1] / want[1] if have and want and have[0] == want[0] else None


def factors(wanted: str) -> dict[str, float]:
    """Every unit that `wanted` can be given in, in small letters with no spaces, and its factor."""
    found = {unit: factor(unit, wanted) for unit in (*_UNITS, _key(wanted))}
    return {unit: value for unit, value in found.items() if value and unit}
