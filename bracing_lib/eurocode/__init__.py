"""One plain function for each formula of the Eurocodes that the workbook uses.

Arguments and results are in N and mm. N_Ed is a positive compression. The assignments in each
function are what `views.show` typesets, and the comment after one is its unit. "Bare numbers"
marks a formula that holds only in N and mm.
"""

from bracing_lib.eurocode._classes import angle_class, outstand_class, tube_class, web_class
from bracing_lib.eurocode._ends import (
    THREAD_PITCHES, bolted_angle_resistance, stress_area, thread_resistance, thread_size,
)  # fmt: skip
from bracing_lib.eurocode._imperfections import (
    bow_imperfection, flange_force, reduction_factor, splice_force, stabilising_load, stabilising_reaction,
    sway_critical_factor, sway_force, sway_imperfection, sway_is_negligible,
)  # fmt: skip
from bracing_lib.eurocode._interaction import (
    k_elastic, k_plastic, k_plastic_weak, k_twisting_elastic, k_twisting_plastic, linear_interaction,
    member_interaction, plastic_interaction,
)  # fmt: skip
from bracing_lib.eurocode._lateral_buckling import (
    bending_resistance, chi_LT, chi_LT_general, chi_LT_modified, chi_LT_rolled, critical_moment,
    slenderness_LT,
)  # fmt: skip
from bracing_lib.eurocode._members import (
    IMPERFECTION_FACTORS, angle_buckling_resistance, buckling_resistance, chi, euler_force, polar_radius,
    tension_resistance, torsional_flexural_force, torsional_force,
)  # fmt: skip
from bracing_lib.eurocode._restraints import (
    flange_radius, hinge_bracing_force, hinge_connection_force, restraint_spacing, stable_length,
)  # fmt: skip
from bracing_lib.eurocode._sheeting import (
    MOMENT_CASES, ROTATION_COEFFICIENTS, connection_stiffness, core_thickness, fastener_stiffness,
    required_rotational_stiffness, required_shear_stiffness, rotational_stiffness, sheeting_bending_stiffness,
    sheeting_shear_stiffness,
)  # fmt: skip
from bracing_lib.eurocode._steel import STEELS, UNIT_WEIGHT, E, G, strengths
from bracing_lib.eurocode._wind import (
    FRICTION_COEFFICIENTS, friction_area, friction_force, friction_is_negligible, gable_force, net_uplift,
)  # fmt: skip

__all__ = [
    "E", "FRICTION_COEFFICIENTS", "G", "IMPERFECTION_FACTORS", "MOMENT_CASES", "ROTATION_COEFFICIENTS",
    "STEELS", "THREAD_PITCHES", "UNIT_WEIGHT", "angle_buckling_resistance", "angle_class",
    "bending_resistance", "bolted_angle_resistance", "bow_imperfection", "buckling_resistance", "chi",
    "chi_LT", "chi_LT_general", "chi_LT_modified", "chi_LT_rolled", "connection_stiffness",
    "core_thickness", "critical_moment", "euler_force", "fastener_stiffness", "flange_force",
    "flange_radius", "friction_area", "friction_force", "friction_is_negligible", "gable_force",
    "hinge_bracing_force", "hinge_connection_force", "k_elastic", "k_plastic", "k_plastic_weak",
    "k_twisting_elastic", "k_twisting_plastic", "linear_interaction", "member_interaction", "net_uplift",
    "outstand_class", "plastic_interaction", "polar_radius", "reduction_factor",
    "required_rotational_stiffness", "required_shear_stiffness", "restraint_spacing",
    "rotational_stiffness", "sheeting_bending_stiffness", "sheeting_shear_stiffness", "slenderness_LT",
    "splice_force", "stabilising_load", "stabilising_reaction", "stable_length", "strengths", "stress_area",
    "sway_critical_factor", "sway_force", "sway_imperfection", "sway_is_negligible", "tension_resistance",
    "thread_resistance", "thread_size", "torsional_flexural_force", "torsional_force", "tube_class",
    "web_class",
]  # fmt: skip
