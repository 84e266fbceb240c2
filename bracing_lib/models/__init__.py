"""Parts of a hall, built from the clauses and the solvers. Tension is positive."""

from bracing_lib.models._bowed_chord import BowedChord, collected_forces, purlin_forces, rod_forces
from bracing_lib.models._equivalent_loads import ROOF_MODELS, analyse_model
from bracing_lib.models._layout import BRACING_FAMILIES, Rule, check_layout, wind_path
from bracing_lib.models._member_checks import Check, check_bars, strut_resistance
from bracing_lib.models._purlin import (
    Restraint,
    Sheet,
    SheetedPurlin,
    beam_resistance,
    imposed_axis_moment,
)
from bracing_lib.models._roof_bracing import (
    BracingForces,
    RoofBracing,
    Stabilised,
    Step,
    nodal_loads,
)
from bracing_lib.models._spatial_roof import RoofResult, SpatialRoof
from bracing_lib.models._stay import Stay
from bracing_lib.models._tilt import Tilted, bottom_chord_shape, tilt, tilt_force
from bracing_lib.models._truss_girder import GirderResult, TrussGirder
from bracing_lib.models._truss_utilisation import truss_utilisation
from bracing_lib.models._wall_bracing import WallBracing, WallForces
from bracing_lib.models._wind import HallWind

__all__ = [
    "BRACING_FAMILIES",
    "BowedChord",
    "BracingForces",
    "Check",
    "GirderResult",
    "HallWind",
    "ROOF_MODELS",
    "Restraint",
    "RoofBracing",
    "RoofResult",
    "Rule",
    "Sheet",
    "SheetedPurlin",
    "SpatialRoof",
    "Stabilised",
    "Stay",
    "Step",
    "Tilted",
    "TrussGirder",
    "WallBracing",
    "WallForces",
    "analyse_model",
    "beam_resistance",
    "bottom_chord_shape",
    "check_bars",
    "check_layout",
    "collected_forces",
    "imposed_axis_moment",
    "nodal_loads",
    "purlin_forces",
    "rod_forces",
    "strut_resistance",
    "tilt",
    "tilt_force",
    "truss_utilisation",
    "wind_path",
]
