"""Equations as MathML, for a page that has no script and no network."""

import re
from functools import lru_cache

from bracing_lib.views._maths.formula import symbol


def offline_equation(name: str, working: list[str], result: str) -> str:
    """name = formula = substitution = result, in pieces that wrap like words."""
    pieces = [symbol(name), *(f"= {side}" for side in [*working, result])]
    return f'<div class="equation">{" ".join(map(mathml, pieces))}</div>'


_STAND_IN = "9.8765432101"
_NUMBER = re.compile(r"(?<![\w^.])\d+\.?\d+(?![\w.])")


def mathml(latex: str) -> str:
    """A formula comes again and again with other numbers, so it is converted once, with a stand-in for them."""
    numbers = _NUMBER.findall(latex)
    first, *rest = _converted(_NUMBER.sub(_STAND_IN, latex)).split(_STAND_IN)
    return first + "".join(number + after for number, after in zip(numbers, rest, strict=True))


@lru_cache(maxsize=1024)
def _converted(latex: str) -> str:
    from latex2mathml.converter import convert  # slow to import, and lessons seldom need it

    maths = convert(re.sub(r"\\mathrm\{([A-Za-z\d,]+)\}", r"\\text{\1}", latex))
    return maths.replace(' xmlns="http://www.w3.org/1998/Math/MathML"', ' displaystyle="true"')
