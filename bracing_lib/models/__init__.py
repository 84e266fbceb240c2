"""Parts of a hall, built from the clauses and the solvers. Tension is positive."""

from bracing_lib.models._bowed_chord import BowedChord, collected_forces, purlin_forces, rod_forces
from bracing_lib.models._equivalent_loads import ROOF_MODELS, analyse_model
from bracing_lib.models._hall import Hall
from bracing_lib.models._hall_checks import (
    Candidate,
    MemberCheck,
    check_roof,
    check_wall,
    lightest_diagonal,
    wall_loads,
)
from bracing_lib.models._hall_file import load_hall, save_hall
from bracing_lib.models._hall_methods import (
    METHODS,
    MethodResult,
    by_method,
    code_shortfall,
    compare_methods,
)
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
    "Candidate",
    "Check",
    "GirderResult",
    "Hall",
    "HallWind",
    "METHODS",
    "MemberCheck",
    "MethodResult",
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
    "by_method",
    "check_bars",
    "check_layout",
    "check_roof",
    "check_wall",
    "code_shortfall",
    "collected_forces",
    "compare_methods",
    "imposed_axis_moment",
    "lightest_diagonal",
    "load_hall",
    "nodal_loads",
    "purlin_forces",
    "rod_forces",
    "save_hall",
    "strut_resistance",
    "tilt",
    "tilt_force",
    "truss_utilisation",
    "wall_loads",
    "wind_path",
]
