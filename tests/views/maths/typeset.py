"""Read typeset arithmetic back as a person would, without the code that wrote it."""

import math
import re


def _group(text, start):
    depth = 0
    for i in range(start, len(text)):
        depth += {"{": 1, "}": -1}.get(text[i], 0)
        if depth == 0 and text[i] == "}":
            return text[text.index("{", start) + 1 : i], i + 1
    raise ValueError(text)


# A speed stays in m/s, and 1 kg/m³ times (1 m/s)² is 1 Pa: hence these sizes of s and kg.
_UNITS = {"mm": 1, "cm": 10, "m": 1e3, "N": 1, "kN": 1e3, "Nmm": 1, "kNm": 1e6, "kPa": 1e-3, "MPa": 1, "GPa": 1e3, "rad": 1, "s": 1e3, "kg": 1e3}  # fmt: skip


def _in_N_and_mm(match):
    unit = match[2].replace("kNm^", "kN*m^").replace("^{", "**").replace("}", "")
    return f"({match[1]} * {eval(unit, dict(_UNITS))})"


def value_of(latex):
    """In N and mm, if the numbers have units beside them."""
    number = r"([\d.]+(?: \\times 10\^\{-?\d+\})?)"
    latex = re.sub(number + r"\\ \\mathrm\{((?:[^{}]|\{\d\})+)\}", _in_N_and_mm, latex)
    latex = re.sub(number + r"\^\{\\circ\}", r"radians(\1)", latex)
    while (at := latex.find(r"\frac")) >= 0:
        top, after = _group(latex, at)
        bottom, after = _group(latex, after)
        latex = f"{latex[:at]}(({top})/({bottom})){latex[after:]}"
    latex = re.sub(r"\\operatorname\{(\w+)\}", r"\1", latex)
    for old, new in [
        (r"\left |", "abs("),
        (r"\right |", ")"),
        (r"\left", ""),
        (r"\right", ""),
        (r"\lceil", "ceil("),
        (r"\rceil", ")"),
        (r"\cdot", "*"),
        (r"\times", "*"),
        ("^", "**"),
        ("{", "("),
        ("}", ")"),
        (r"\infty", "inf"),
        ("\\", ""),
    ]:
        latex = latex.replace(old, new)
    return eval(latex, {**vars(math), "arctan": math.atan, "ln": math.log})
