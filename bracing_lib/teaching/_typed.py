"""An answer as a person types it: with a comma, a unit, a remark or a sum."""

import contextlib
import re

from bracing_lib._inputs import quantities
from bracing_lib._inputs.errors import InputError
from bracing_lib.teaching._arithmetic import evaluate


def _is_unit(text: str) -> bool:
    kinds = ("", "m", "kN", "kN/m", "kNm", "MPa", "m2")
    return any(quantities.factor(text, unit) for unit in kinds)


def read_answer(typed: str) -> tuple[list[float], str] | None:
    """The readings and the unit of "N = 36,8 kN (tension)", "0.85 < 1, OK" or "1/250"."""
    text = re.sub(r"^[^\W\d][\w ]*:\s+", "", typed[:200].strip())
    text = re.sub(r"^(?:[^\W\d][\w,]*\s*[=≈]\s*|[=≈~]\s*)+", "", text)
    text = re.sub(r"(?i)[\s,;]+(ok|passes|fails)[.!]?$", "", text)
    text = re.sub(r"\s*[<>≤≥]=?\s*1([.,]0*)?$", "", text)
    if remark := re.fullmatch(r"(.*\S)\s+\(([^\d()]+2?)\)", text):
        text = f"{remark[1]} {remark[2]}" if _is_unit(remark[2]) else remark[1]
    if found := quantities.split(text):
        return found
    # A student's E or G may be in other units than ours, so a formula with one is not worked out.
    if not re.search(r"\b(E|G|True|False)\b", text):
        formula, _, unit = text.rpartition(" ")
        if not (formula and _is_unit(unit)):
            formula, unit = text, ""
        with contextlib.suppress(InputError):
            return [evaluate(re.sub(r"\b(math|np)\.", "", formula), {})], unit
    return None
