"""An answer as a person types it: with a label, a worked sum, a unit and a remark. `typed.js` does the same."""

import re
from collections.abc import Mapping

from bracing_lib._inputs.quantities import Quantity, read_quantity
from bracing_lib._inputs.sums import plain_signs
from bracing_lib._inputs.unit_names import UNITS_FILE, unit_of

_SYMBOL = r"[^\W\d_][\w,{}]*"


def read_answer(typed: str, symbols: Mapping[str, float] | None = None) -> Quantity | None:
    """Of "N = 36/2 = 18 kN (tension)", "0.85 < 1, OK", "d ≥ 18,04", "Ø20" or "1/250"."""
    text, in_brackets = _result(plain_signs(typed)), ""
    ending = None if symbols else re.fullmatch(r"(.*[^ ]) ?\(([^0-9()]+[2-4]?)\)", text)
    if ending and not read_quantity(ending[2]):
        text, in_brackets = ending.groups()
    found = read_quantity(text, symbols=symbols)
    if not found:
        return None
    return found._replace(unit=_without_remark(found.unit) or (in_brackets if unit_of(in_brackets) else ""))


def _result(text: str) -> str:
    """What the working comes to; "" if the text gives several things, or starts with a remark."""
    if re.match(r"\([a-z]+ [a-z ]+\)", text):
        return ""
    text = re.sub(r"^[^\W\d_][\w ]*: ", "", text)
    text = re.sub(r"(?i)(?:[ ,;]+(?:ok|passes|fails)| ?✓)?[.,;!]?$", "", text, count=1)
    first, *compared = re.split("[<>≤≥]=?", text)
    if compared:
        text = compared[0] if re.fullmatch(f"(?:{_SYMBOL} ?)?", first) else first
    *working, result = (side.strip() for side in re.split("[=≈~]", text))
    for side in working[1:]:
        next_label = re.search(f"[\\w)][ ,;]+({_SYMBOL})$", side)
        if next_label and not unit_of(next_label[1]):
            return ""
    return re.sub(r"(?i)^(?:about|approx\.?|ca\.?|ok\.|około|fi|[ø∅⌀φ]) ?(?=[0-9])", "", result)


def _without_remark(text: str) -> str:
    """The unit of "kN, in tension". A text that does not start with a unit is left as it is."""
    words = [word for word in re.split("[ ,;]+", text) if word not in ("", "-")]
    for count in range(len(words), -1, -1):
        unit = " ".join(words[:count])
        if unit_of(unit) and all(
            _is_a_remark(word.lower(), follows_a_unit=count > 0) for word in words[count:]
        ):
            return unit
    return text


def _is_a_remark(word: str, follows_a_unit: bool) -> bool:
    if not follows_a_unit:  # or else an unknown unit would pass for a remark
        return word in UNITS_FILE["remarks"]
    return word.isalpha() and not unit_of(word) and word not in UNITS_FILE["not_remarks"]
