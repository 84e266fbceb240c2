"""Equations as MathML, for a page that has no script and no network."""

import re

from bracing_lib.views._maths.formula import result_text, symbol


def offline_equation(
    name: str, working: list[str], value: float, unit: str, convert_unit: bool = False
) -> str:
    """name = formula = substitution = result, in pieces that wrap like words."""
    from latex2mathml.converter import convert  # slow to import, and lessons seldom need it

    pieces = [
        symbol(name),
        *(f"= {side}" for side in [*working, result_text(value, unit, convert_unit)]),
    ]
    maths = " ".join(convert(re.sub(r"\\mathrm\{(\w)\}", r"\\text{\1}", piece)) for piece in pieces)
    maths = maths.replace(' xmlns="http://www.w3.org/1998/Math/MathML"', ' displaystyle="true"')
    return f'<div class="equation">{maths}</div>'
