"""Parts of a hall, built from the clauses and the solvers. Tension is positive."""

from bracing_lib.models._member_checks import Check, check_bars, strut_resistance
from bracing_lib.models._roof_bracing import (
    BracingForces,
    RoofBracing,
    Stabilised,
    Step,
    nodal_loads,
)
from bracing_lib.models._wind import HallWind

__all__ = [
    "BracingForces",
    "Check",
    "HallWind",
    "RoofBracing",
    "Stabilised",
    "Step",
    "check_bars",
    "nodal_loads",
    "strut_resistance",
]
