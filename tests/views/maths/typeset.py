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


def value_of(latex):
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
    return eval(latex, {**vars(math), "arctan": math.atan})
