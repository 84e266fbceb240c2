"""An answer as a person types it: with a comma, a unit, a remark or a sum."""

import contextlib
import re

from bracing_lib._inputs import quantities
from bracing_lib._inputs.errors import InputError
from bracing_lib.teaching._arithmetic import evaluate

_SIGNS = str.maketrans({"^": "**", "×": "*", "·": "*", "÷": "/", "−": "-", "–": "-", "²": "**2", "³": "**3"})


def _is_unit(text: str) -> bool:
    kinds = ("", "m", "kN", "kN/m", "kNm", "MPa", "m2")
    return any(quantities.factor(text, unit) for unit in kinds)


def as_python(formula: str) -> str:
    """A sum as it is written on paper or on a calculator: 1,5 × 24^2 / √2, or cos(50°)."""
    formula = re.sub(r"\b(math|np|sp)\.", "", formula.translate(_SIGNS))
    formula = re.sub(r"(?<=[\d)]) ?x ?(?=[\d(])", "*", formula)
    formula = re.sub(r"√ ?([\d.,]+)", r"√(\1)", formula)
    formula = re.sub(r"(?<=[\d)]) ?(?=[√π])|(?<=\)) ?(?=\()|(?<![\w.])([\d.,]+) ?(?=\()", r"\1*", formula)
    formula = re.sub(r"°| ?\* ?u\.deg", "*(pi/180)", formula).replace("√", "sqrt").replace("π", "pi")
    return formula if re.search("min|max|round", formula) else re.sub(r"(?<=\d),(?=\d)", ".", formula)


def read_answer(typed: str) -> tuple[list[float], str] | None:
    """The readings and the unit of "N = 36,8 kN (tension)", "0.85 < 1, OK" or "1/250"."""
    if re.fullmatch(r"-?[0-9]{1,99}\.[0-9]{1,99}", typed):  # as most answers are
        return [float(typed)], ""
    text = re.sub(r"^[^\W\d][\w ]*:\s+", "", typed[:200].strip())
    text = re.sub(r"^(?:[^\W\d][\w,]*\s*[=≈]\s*|[=≈~]\s*)+", "", text)
    text = re.sub(r"(?i)[\s,;]+(ok|passes|fails)[.!]?$", "", text)
    text = re.sub(r"\s*[<>≤≥]=?\s*1([.,]0*)?$", "", text)
    if remark := re.fullmatch(r"(.*\S)\s+\(([^\d()]+2?)\)", text):
        text = f"{remark[1]} {remark[2]}" if _is_unit(remark[2]) else remark[1]
    found = quantities.split(text)
    if found and not re.search(r"[(√π²³]|^(x ?\d|pi\b)", re.sub("m[²³]", "m", found[1])):
        return found
    # A student's E or G may be in other units than ours, so a formula with one is not worked out.
    if not re.search(r"\b(E|G|True|False)\b", text):
        parts = re.fullmatch(r"(.*[\d)])\s*([^\W\d]\S*|%)", text)
        formula, unit = parts.groups() if parts and _is_unit(parts[2]) else (text, "")
        with contextlib.suppress(InputError):
            return [evaluate(as_python(formula), {})], unit
    return None
