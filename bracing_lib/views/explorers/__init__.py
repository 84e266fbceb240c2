"""The lessons' explorers. Each function returns a new, independent Explorer."""

from bracing_lib.views.explorers._stabilising import stabilising_force
from bracing_lib.views.explorers._wind_iteration import wind_and_imperfection

__all__ = ["stabilising_force", "wind_and_imperfection"]
