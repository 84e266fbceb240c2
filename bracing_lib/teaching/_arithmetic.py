"""The formulas of exercises and homework, which may use π and the moduli of steel."""

import math
from collections.abc import Mapping

from bracing_lib._inputs import arithmetic
from bracing_lib.eurocode import E, G

CONSTANTS = {"pi": math.pi, "E": E, "G": G}


def evaluate(formula: str, values: Mapping[str, float]) -> float:
    return arithmetic.evaluate(formula, {**CONSTANTS, **values})
