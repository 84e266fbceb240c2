"""Wind along a duo-pitch hall, and where it lands on the roof. Every model takes its wind from here."""

from dataclasses import astuple, dataclass
from math import hypot

import numpy as np

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib.models._bracings.roof import nodal_loads
from bracing_lib.models._hall.inputs import HallInputs
from bracing_lib.models._site.uplift import SUCTION_INSIDE
from bracing_lib.models._site.zones import WindZones, nearest_zones


@dataclass(frozen=True)
class HallWind:
    """Design wind along the ridge.

    The default coefficients are zones D and E of EN 1991-1-4, Table 7.1, at h/d = 1, which is on
    the safe side for a long, low hall. Forces are in N.

    Args:
        span: the width of the gable, in mm.
        length: of the hall, in mm.
        h_eaves: from the ground to the eaves, in mm.
        h_ridge: from the ground to the ridge, in mm.
        q_p: the design peak velocity pressure, partial factor included, in MPa.
        c_fr: the coefficient of friction.
        c_windward: the coefficient of the pressure on the gable that faces the wind.
        c_leeward: the size of the coefficient of the suction on the other gable.
    """

    span: float
    length: float
    h_eaves: float
    h_ridge: float
    q_p: float
    c_fr: float = 0.01
    c_windward: float = 0.8
    c_leeward: float = 0.5

    def __post_init__(self) -> None:
        check.length(span=self.span, length=self.length, h_eaves=self.h_eaves)
        check.between(self.h_eaves, self.h_eaves + self.span, h_ridge=self.h_ridge)
        check.pressure(q_p=self.q_p)
        check.between(0, 0.1, c_fr=self.c_fr)
        check.between(0, 2, c_windward=self.c_windward, c_leeward=self.c_leeward)

    @property
    def gable_area(self) -> float:
        """Of one gable, from the ground up, in mm²."""
        return self.span * (self.h_eaves + self.h_ridge) / 2

    @property
    def roof_girth(self) -> float:
        """The width of both slopes together."""
        return 2 * hypot(self.span / 2, self.h_ridge - self.h_eaves)

    @property
    def on_gables(self) -> float:
        """Pressure plus suction on the whole of both gables."""
        w_windward, w_leeward = self.c_windward * self.q_p, self.c_leeward * self.q_p
        return eurocode.gable_force(w_windward, w_leeward, self.gable_area)

    @property
    def friction(self) -> float:
        """Friction on the roof and both side walls; 0 where the standard lets it be ignored."""
        return self._friction(self.roof_girth + 2 * self.h_eaves)

    @property
    def friction_at_roof(self) -> float:
        """The roof's own friction, and half of the side walls'."""
        return self._friction(self.roof_girth + self.h_eaves)

    @property
    def at_roof(self) -> float:
        """What reaches roof level. Walls span from the ground, so they pass up half."""
        return self.on_gables / 2 + self.friction_at_roof

    def on_windward_gable(self, c_pi: float) -> float:
        """The net pressure along the wind, in MPa, with the coefficient c_pi inside the hall."""
        return eurocode.net_pressure(self.q_p, self.c_windward, c_pi)

    def on_leeward_gable(self, c_pi: float) -> float:
        """The same for the other gable, which the wind pulls outwards."""
        return -eurocode.net_pressure(self.q_p, -self.c_leeward, c_pi)

    def _friction(self, girth: float) -> float:
        parallel = self.length * (self.roof_girth + 2 * self.h_eaves)
        if eurocode.friction_is_negligible(parallel, 2 * self.gable_area):
            return 0.0
        A_fr = eurocode.friction_area(girth, self.length, self.span, self.h_ridge)
        return eurocode.friction_force(self.c_fr, self.q_p, A_fr)


def _shape(hall: HallInputs) -> tuple[float, float, float, float]:
    return hall.span, hall.bays * hall.bay, hall.height, hall.height + hall.rise


def zones_of(hall: HallInputs) -> WindZones:
    """A hall with typed pressures may have a shape beyond the tables, which a site would refuse."""
    return nearest_zones(*_shape(hall))


def is_beyond_the_tables(hall: HallInputs) -> bool:
    return astuple(zones_of(hall)) != _shape(hall)


def wind_of(hall: HallInputs) -> HallWind:
    c_fr, c_pe = eurocode.FRICTION_COEFFICIENTS[hall.surface], zones_of(hall).c_pe
    return HallWind(*_shape(hall), hall.wind, c_fr, c_windward=c_pe["D"], c_leeward=-c_pe["E"])


def gable_strips(hall: HallInputs) -> Floats:
    """For each top node, the area of the gable that the post or the corner column under it carries."""
    posts = np.array([0, *hall.post_nodes, hall.panels])
    borders = np.array([0, *(posts[:-1] + posts[1:]) / 2, hall.panels])
    left, right = borders[:-1], borders[1:]
    corners = np.array(
        [left, np.clip(hall.panels / 2, left, right), right]
    )  # the roof may kink within a strip
    eaves, ridge = hall.height_at(0), hall.height_at(hall.panels / 2)
    heights = np.interp(corners, [0, hall.panels / 2, hall.panels], [eaves, ridge, eaves])
    areas = np.zeros(hall.panels + 1)
    areas[posts] = np.trapezoid(heights, corners, axis=0) * hall.spacing
    return areas


def gable_reactions(hall: HallInputs, pressure: float) -> Floats:
    """At each top node, from a `pressure` on a gable. The other half goes to the ground."""
    return pressure * gable_strips(hall) / 2


def worse_gable(hall: HallInputs, c_pi: float) -> float:
    """The net pressure on the gable that c_pi makes worse: suction inside helps the wind to push."""
    wind = wind_of(hall)
    return wind.on_windward_gable(c_pi) if c_pi < 0 else wind.on_leeward_gable(c_pi)


def suction_across(hall: HallInputs, c_pi: float) -> float:
    """With wind across the hall a gable is a side wall, with the zones A to C from its windward corner on.

    Returns the even net suction that would load the bracing in the windward wall as much.
    """
    zones, span = zones_of(hall), hall.span
    e = eurocode.zone_length(hall.bays * hall.bay, zones.h_ridge)
    borders = np.clip([0, e / 5, e, span], 0, span) / span
    shares = -np.diff((1 - borders) ** 2)  # of that wall's reaction, by the lever rule
    return hall.wind * float(shares @ [c_pi - zones.c_pe[zone] for zone in "ABC"])


def bracing_loads(hall: HallInputs, c_pi: float = SUCTION_INSIDE) -> Floats:
    """The wind at each node of the busiest bracing, taken by itself, positive along the wind.

    One of several bracings takes the whole of one gable, and its share of the friction. The
    pressure inside cancels between the two gables only if one bracing takes both.
    """
    wind = wind_of(hall)
    if len(hall.braced_bays) == 1:
        pressure = wind.on_windward_gable(c_pi) + wind.on_leeward_gable(c_pi)
        friction = wind.friction_at_roof
    else:
        pressure = worse_gable(hall, c_pi)
        friction = wind.friction_at_roof * hall.m / (hall.bays + 1)
    return gable_reactions(hall, pressure) + nodal_loads(friction, hall.panels)
