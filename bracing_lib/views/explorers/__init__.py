"""The lessons' explorers. Each function returns a new, independent Explorer."""

from bracing_lib.views._game.challenge import brace_this_hall
from bracing_lib.views.explorers._brace_stiffness import brace_stiffness
from bracing_lib.views.explorers._joint import bolted_joint
from bracing_lib.views.explorers._layout import bracing_layout
from bracing_lib.views.explorers._own_hall import every_method
from bracing_lib.views.explorers._parabolic import parabolic_force
from bracing_lib.views.explorers._pushing import pinned_bay, pulled_bow
from bracing_lib.views.explorers._sheeting import sheeting
from bracing_lib.views.explorers._spatial import spatial_imperfections
from bracing_lib.views.explorers._stabilising import stabilising_force
from bracing_lib.views.explorers._stays import stays
from bracing_lib.views.explorers._tilting import tilting_trusses
from bracing_lib.views.explorers._wall import wall_bracing
from bracing_lib.views.explorers._why_bracing import load_path
from bracing_lib.views.explorers._wind_and_snow import wind_and_snow
from bracing_lib.views.explorers._wind_iteration import wind_and_imperfection

__all__ = [
    "bolted_joint",
    "brace_stiffness",
    "brace_this_hall",
    "bracing_layout",
    "every_method",
    "load_path",
    "parabolic_force",
    "pinned_bay",
    "pulled_bow",
    "sheeting",
    "spatial_imperfections",
    "stabilising_force",
    "stays",
    "tilting_trusses",
    "wall_bracing",
    "wind_and_imperfection",
    "wind_and_snow",
]
