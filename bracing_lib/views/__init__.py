"""What the lessons display: hand calculations, tables and drawings. Sliders are in `explorers`."""

from bracing_lib.views._canvas.chart import bar_chart, plot
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.progress import progress_bar
from bracing_lib.views._canvas.text import say, table, verdict
from bracing_lib.views._figures.bowed_chord import bowed_chord, random_bows
from bracing_lib.views._figures.bracing_plan import bracing_forces, roof_plan
from bracing_lib.views._figures.chord_loads import girder_forces
from bracing_lib.views._figures.girder import critical_lengths, purlin_restraints, sheeted_roof, stay_section
from bracing_lib.views._figures.hall import hall
from bracing_lib.views._figures.joint import joint
from bracing_lib.views._figures.leaning_truss import leaning_post, truss_elevation
from bracing_lib.views._figures.roof_3d import roof_3d
from bracing_lib.views._figures.safety_map import safety_map
from bracing_lib.views._figures.sketches import sketch
from bracing_lib.views._figures.strut import braced_strut
from bracing_lib.views._figures.wall import side_wall, three_bays, wall_forces
from bracing_lib.views._figures.wind_profile import wind_profile
from bracing_lib.views._frontends.explorer import NotebookExplorer as _NotebookExplorer
from bracing_lib.views._frontends.safety_map import SafetyMap
from bracing_lib.views._frontends.widgets import NotebookScene as _NotebookScene
from bracing_lib.views._game.challenge import Game as _Game
from bracing_lib.views._game.widget import NotebookGame as _NotebookGame
from bracing_lib.views._glossary.glossary import NamedHall, glossary
from bracing_lib.views._maths.formula_sheet import formula_sheet
from bracing_lib.views._maths.hand_calculation import hand_calculation, show
from bracing_lib.views._maths.notebook import equations, folded, prose
from bracing_lib.views._maths.own_chord import own_chord
from bracing_lib.views._report.document import write_report
from bracing_lib.views._report.published import compare, compare_table
from bracing_lib.views._report.tables import (
    combination_table,
    joint_table,
    member_checks,
    method_comparison,
    model_comparison,
    proposal,
)
from bracing_lib.views._scene.bracings import pushing_chord, resting_chord
from bracing_lib.views._scene.close_ups import close_up
from bracing_lib.views._scene.hall import hall_scene, loaded_hall, plain_hall
from bracing_lib.views._scene.members import channel_modes
from bracing_lib.views._scene.members import purlins as buckling_purlins
from bracing_lib.views._scene.roofs import buckling_roof, crooked_roof, leaning_roof, side_by_side
from bracing_lib.views._scene.scene import Scene
from bracing_lib.views._scene.strut import buckling_strut
from bracing_lib.views._scene.wind_zones import wind_zones
from bracing_lib.views._studio.hall_form import HallForm
from bracing_lib.views._studio.studio import DesignStudio
from bracing_lib.views.explorers._explorer import Explorer as _Explorer

# Explorers and scenes know no widget, so here they are told how a notebook shows them.
_Explorer.in_notebook = _NotebookExplorer
_Game.in_notebook = _NotebookGame
Scene.in_notebook = _NotebookScene

__all__ = [
    "DesignStudio",
    "Drawing",
    "HallForm",
    "NamedHall",
    "glossary",
    "formula_sheet",
    "SafetyMap",
    "Scene",
    "bar_chart",
    "bowed_chord",
    "braced_strut",
    "bracing_forces",
    "buckling_purlins",
    "buckling_roof",
    "buckling_strut",
    "channel_modes",
    "close_up",
    "combination_table",
    "compare",
    "compare_table",
    "critical_lengths",
    "crooked_roof",
    "equations",
    "folded",
    "girder_forces",
    "hall",
    "hall_scene",
    "hand_calculation",
    "joint",
    "joint_table",
    "leaning_post",
    "leaning_roof",
    "loaded_hall",
    "member_checks",
    "method_comparison",
    "model_comparison",
    "own_chord",
    "plain_hall",
    "plot",
    "progress_bar",
    "proposal",
    "prose",
    "purlin_restraints",
    "pushing_chord",
    "random_bows",
    "resting_chord",
    "roof_3d",
    "roof_plan",
    "safety_map",
    "say",
    "sheeted_roof",
    "show",
    "side_by_side",
    "side_wall",
    "sketch",
    "stay_section",
    "table",
    "three_bays",
    "truss_elevation",
    "verdict",
    "wall_forces",
    "wind_profile",
    "wind_zones",
    "write_report",
]
