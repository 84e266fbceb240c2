"""A first guess at a hall's proportions and bracings, from its size. These are rules of thumb, not clauses."""

from math import ceil
from typing import Any

from bracing_lib import units as u
from bracing_lib.models._hall.inputs import MOST_PANELS
from bracing_lib.models._hall.layout import (
    BAYS_BETWEEN_ROOF_BRACINGS,
    BETWEEN_ROOF_BRACINGS,
    BETWEEN_VERTICALS,
)

_WIDEST_PANEL = 3 * u.m


def proportions(span: float) -> dict[str, Any]:
    """The truss is a tenth of its span deep, and the roof has a slope of 5 %."""
    return {
        "panels": min(max(2 * ceil(span / (2 * _WIDEST_PANEL)), 4), MOST_PANELS),
        "depth_at_eaves": 0.075 * span,
        "depth_at_ridge": 0.1 * span,
        "girder_rise": 0.025 * span,
    }


def layout(span: float, bay: float, bays: int, panels: int) -> dict[str, tuple[int, ...]]:
    """Bracings that meet the rules of practice, and a stay at every purlin."""
    middle = (bays + 1) // 2
    most_bays = max(min(BAYS_BETWEEN_ROOF_BRACINGS, int(BETWEEN_ROOF_BRACINGS // bay)), 1)
    ridge, most_panels = panels // 2, max(int(BETWEEN_VERTICALS * panels / span + 1e-9), 1)
    on_one_slope = _spread(0, ridge, most_panels) - {0}
    return {
        "braced_bays": tuple(sorted(_spread(1, middle, most_bays) | _spread(middle, bays, most_bays))),
        "wall_bay": (middle,),
        "vertical_nodes": tuple(sorted(on_one_slope | {panels - node for node in on_one_slope})),
        "stay_nodes": tuple(range(1, panels)),
    }


def _spread(first: int, last: int, widest_gap: int) -> set[int]:
    """The fewest whole numbers from `first` to `last` that leave no wider gap."""
    gaps = max(ceil((last - first) / widest_gap), 1)
    return {first + (last - first) * i // gaps for i in range(gaps + 1)}
