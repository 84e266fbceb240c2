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
    sway_critical_factor,
    sway_force,
    sway_imperfection,
)
from bracing_lib.eurocode._lateral_buckling import (
    chi_LT,
    chi_LT_general,
    chi_LT_modified,
    chi_LT_rolled,
    critical_moment,
    slenderness_LT,
)
from bracing_lib.eurocode._members import (
    IMPERFECTION_FACTORS,
    buckling_resistance,
    chi,
    euler_force,
    polar_radius,
    tension_resistance,
    torsional_flexural_force,
    torsional_force,
)
from bracing_lib.eurocode._restraints import (
    flange_radius,
    hinge_bracing_force,
    hinge_connection_force,
    restraint_spacing,
)
from bracing_lib.eurocode._sheeting import (
    MOMENT_CASES,
    fastener_stiffness,
    required_rotational_stiffness,
    required_shear_stiffness,
    rotational_stiffness,
    sheeting_bending_stiffness,
    sheeting_shear_stiffness,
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
    "MOMENT_CASES",
    "bow_imperfection",
    "buckling_resistance",
    "chi",
    "chi_LT",
    "chi_LT_general",
    "chi_LT_modified",
    "chi_LT_rolled",
    "critical_moment",
    "euler_force",
    "fastener_stiffness",
    "flange_force",
    "flange_radius",
    "friction_area",
    "friction_force",
    "friction_is_negligible",
    "gable_force",
    "hinge_bracing_force",
    "hinge_connection_force",
    "polar_radius",
    "reduction_factor",
    "required_rotational_stiffness",
    "required_shear_stiffness",
    "restraint_spacing",
    "rotational_stiffness",
    "sheeting_bending_stiffness",
    "sheeting_shear_stiffness",
    "slenderness_LT",
    "splice_force",
    "stabilising_load",
    "stabilising_reaction",
    "sway_critical_factor",
    "sway_force",
    "sway_imperfection",
    "tension_resistance",
    "torsional_flexural_force",
    "torsional_force",
]
