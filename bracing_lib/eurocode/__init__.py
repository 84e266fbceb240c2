"""One plain function for each formula of the Eurocodes that the workbook uses.

Arguments and results are in N and mm. N_Ed is a positive compression. The assignments in each
function are what `views.show` typesets, and the comment after one is its unit.
"""

from bracing_lib.eurocode._imperfections import (
    bow_imperfection,
    flange_force,
    reduction_factor,
    splice_force,
    stabilising_load,
    stabilising_reaction,
    sway_force,
    sway_imperfection,
)
from bracing_lib.eurocode._members import (
    IMPERFECTION_FACTORS,
    buckling_resistance,
    chi,
    euler_force,
    tension_resistance,
)
from bracing_lib.eurocode._steel import E, G
from bracing_lib.eurocode._wind import (
    FRICTION_COEFFICIENTS,
    friction_area,
    friction_force,
    friction_is_negligible,
    gable_force,
)

__all__ = [
    "E",
    "FRICTION_COEFFICIENTS",
    "G",
    "IMPERFECTION_FACTORS",
    "bow_imperfection",
    "buckling_resistance",
    "chi",
    "euler_force",
    "flange_force",
    "friction_area",
    "friction_force",
    "friction_is_negligible",
    "gable_force",
    "reduction_factor",
    "splice_force",
    "stabilising_load",
    "stabilising_reaction",
    "sway_force",
    "sway_imperfection",
    "tension_resistance",
]
