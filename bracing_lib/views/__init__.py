"""What the lessons display: hand calculations, tables and drawings. Sliders are in `explorers`."""

from bracing_lib.views._bowed_chord import bowed_chord, random_bows
from bracing_lib.views._bracing_plan import bracing_forces, roof_plan
from bracing_lib.views._chart import bar_chart, plot
from bracing_lib.views._chord_loads import girder_forces
from bracing_lib.views._drawing import Drawing
from bracing_lib.views._girder import (
    critical_lengths,
    purlin_restraints,
    sheeted_roof,
    stay_section,
)
from bracing_lib.views._hall import hall
from bracing_lib.views._hall_form import HallForm
from bracing_lib.views._hall_map import SafetyMap, safety_map
from bracing_lib.views._hall_results import member_checks, method_comparison, proposal
from bracing_lib.views._hand_calculation import hand_calculation, show
from bracing_lib.views._leaning_truss import leaning_post, truss_elevation
from bracing_lib.views._own_chord import own_chord
from bracing_lib.views._report import write_report
from bracing_lib.views._roof_3d import roof_3d
from bracing_lib.views._text import compare, compare_table, equations, say, table, verdict
from bracing_lib.views._wall import side_wall, three_bays, wall_forces

__all__ = [
    "Drawing",
    "HallForm",
    "SafetyMap",
    "bar_chart",
    "bowed_chord",
    "bracing_forces",
    "compare",
    "compare_table",
    "critical_lengths",
    "equations",
    "girder_forces",
    "hall",
    "hand_calculation",
    "leaning_post",
    "member_checks",
    "method_comparison",
    "own_chord",
    "plot",
    "proposal",
    "purlin_restraints",
    "random_bows",
    "roof_3d",
    "roof_plan",
    "safety_map",
    "say",
    "sheeted_roof",
    "show",
    "side_wall",
    "stay_section",
    "table",
    "three_bays",
    "truss_elevation",
    "verdict",
    "wall_forces",
    "write_report",
]
