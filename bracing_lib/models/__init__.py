"""Parts of a hall, built from the clauses and the solvers. Tension is positive."""

from bracing_lib.models._bracings.iteration import Step
from bracing_lib.models._bracings.roof import BracingForces, RoofBracing, Stabilised, nodal_loads
from bracing_lib.models._bracings.wall import WallBracing, WallForces
from bracing_lib.models._hall.description import Hall, example_hall
from bracing_lib.models._hall.file import load_hall, save_hall
from bracing_lib.models._hall.frame import Bracings, HallFrame, bracing_mass
from bracing_lib.models._hall.layout import BRACING_FAMILIES, Rule, check_layout, wind_path
from bracing_lib.models._hall.loads import design_uplift, hall_warnings
from bracing_lib.models._hall.methods import METHODS, MethodResult, by_method, code_shortfall, compare_methods
from bracing_lib.models._hall.walls import wall_loads, wall_share
from bracing_lib.models._hall.weight import roof_weight
from bracing_lib.models._hall.wind import HallWind
from bracing_lib.models._joints.failures import JOINT_MODES, JointFailure
from bracing_lib.models._joints.joint import Joint
from bracing_lib.models._joints.jointed_bar import JointedBar, smallest_joint
from bracing_lib.models._members.bars import check_bars, strut_resistance
from bracing_lib.models._members.beam import beam_resistance, imposed_axis_moment
from bracing_lib.models._members.bowed_chord import BowedChord, collected_forces, purlin_forces, rod_forces
from bracing_lib.models._members.braced_strut import BracedStrut, ideal_stiffness
from bracing_lib.models._members.check import Check
from bracing_lib.models._members.classes import section_class
from bracing_lib.models._members.purlin import SheetedPurlin
from bracing_lib.models._members.sheet import Restraint, Sheet
from bracing_lib.models._members.stay import Stay
from bracing_lib.models._roofs.equivalent_loads import ROOF_MODELS, analyse_model
from bracing_lib.models._roofs.spatial_roof import RoofResult, SpatialRoof
from bracing_lib.models._roofs.tilt import Tilted, bottom_chord_shape, tilt, tilt_force
from bracing_lib.models._roofs.truss_girder import GirderResult, TrussGirder
from bracing_lib.models._roofs.utilisation import truss_utilisation
from bracing_lib.models._site.combinations import Combination, SiteLoads
from bracing_lib.models._site.site import Site
from bracing_lib.models._site.zones import WindZones
from bracing_lib.models._verdict.find_sections import find_sections
from bracing_lib.models._verdict.lightest import Candidate, lightest_diagonal
from bracing_lib.models._verdict.rows import MemberCheck
from bracing_lib.models._verdict.trial import Trial, try_bracings
from bracing_lib.models._verdict.verdict import check_hall, check_roof, check_wall

__all__ = [
    "BRACING_FAMILIES",
    "BowedChord",
    "BracedStrut",
    "BracingForces",
    "Bracings",
    "Candidate",
    "Check",
    "Combination",
    "GirderResult",
    "Hall",
    "HallFrame",
    "HallWind",
    "JOINT_MODES",
    "Joint",
    "JointFailure",
    "JointedBar",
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
    "Site",
    "SiteLoads",
    "SpatialRoof",
    "Stabilised",
    "Stay",
    "Step",
    "Tilted",
    "Trial",
    "TrussGirder",
    "WallBracing",
    "WallForces",
    "WindZones",
    "analyse_model",
    "beam_resistance",
    "bottom_chord_shape",
    "bracing_mass",
    "by_method",
    "check_bars",
    "check_hall",
    "check_layout",
    "check_roof",
    "check_wall",
    "code_shortfall",
    "collected_forces",
    "compare_methods",
    "design_uplift",
    "example_hall",
    "find_sections",
    "hall_warnings",
    "ideal_stiffness",
    "imposed_axis_moment",
    "lightest_diagonal",
    "load_hall",
    "nodal_loads",
    "purlin_forces",
    "rod_forces",
    "roof_weight",
    "save_hall",
    "section_class",
    "smallest_joint",
    "strut_resistance",
    "tilt",
    "tilt_force",
    "truss_utilisation",
    "try_bracings",
    "wall_loads",
    "wall_share",
    "wind_path",
]
