"""What the lessons display: hand calculations, tables and drawings. Sliders are in `explorers`."""

from bracing_lib.views._bowed_chord import bowed_chord, random_bows
from bracing_lib.views._bracing_plan import bracing_forces, roof_plan
from bracing_lib.views._chart import bar_chart, plot
from bracing_lib.views._drawing import Drawing
from bracing_lib.views._hand_calculation import hand_calculation, show
from bracing_lib.views._text import compare, say, table, verdict

__all__ = [
    "Drawing",
    "bar_chart",
    "bowed_chord",
    "bracing_forces",
    "compare",
    "hand_calculation",
    "plot",
    "random_bows",
    "roof_plan",
    "say",
    "show",
    "table",
    "verdict",
]
