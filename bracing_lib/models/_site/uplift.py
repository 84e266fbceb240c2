"""What wind along the ridge lifts a frame and a purlin with, zone by zone."""

from dataclasses import dataclass
from functools import cached_property

from bracing_lib import eurocode
from bracing_lib.models._site.zones import WindZones

# The coefficient c_pi of EN 1991-1-4, 7.2.9, for a building whose openings are not known.
SUCTION_INSIDE, PRESSURE_INSIDE = -0.3, 0.2


@dataclass(frozen=True)
class RoofUplift:
    """The zones follow from the hall's shape, so this is the same for a site's wind and for a typed one.

    Each uplift is a design value in MPa, net of the weight, and is negative for a roof too heavy to lift.
    """

    zones: WindZones
    bay: float
    wind: float  # the design peak velocity pressure
    on_purlins: float  # the characteristic weight of the roofing and the purlins
    girders: float  # that of the girders, spread over the roof

    @cached_property
    def c_inner_frame(self) -> float:
        """The suction on an inner frame: zone H's, or more if the first one gets more from F and G."""
        return max(-self.zones.c_pe["H"], -self.zones.on_frame(1, self.bay))

    @cached_property
    def c_end_frame(self) -> float:
        """The mean suction on the half bay that the windward frame carries."""
        return -self.zones.on_frame(0, self.bay)

    @cached_property
    def c_purlin(self) -> float:
        """The even suction that stands for the worst purlin's; at least zone H's."""
        return max(-self.zones.c_pe["H"], -self.zones.on_purlin(self.bay))

    def on_frames(self, c_pi: float = PRESSURE_INSIDE) -> float:
        """On a whole bay, such that it loads a frame as the worst one is loaded."""
        inner = eurocode.net_uplift(self.wind, self.on_purlins + self.girders, self.c_inner_frame, c_pi)
        return max(inner, self.on_end_frame(c_pi))

    def on_end_frame(self, c_pi: float = PRESSURE_INSIDE) -> float:
        """The same for the windward frame alone, which has more suction but only half a bay."""
        return eurocode.net_uplift(self.wind, self.on_purlins, self.c_end_frame, c_pi) / 2 - self.girders

    def on_purlin(self, c_pi: float = PRESSURE_INSIDE) -> float:
        """On the worst purlin, which the girders' weight does not hold down."""
        return eurocode.net_uplift(self.wind, self.on_purlins, self.c_purlin, c_pi)
