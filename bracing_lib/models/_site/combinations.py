"""A site's loads on a hall, and their combinations by EN 1990, (6.10)."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models._site.site import Site
from bracing_lib.models._site.uplift import PRESSURE_INSIDE, SUCTION_INSIDE, RoofUplift
from bracing_lib.models._site.zones import WindZones

GAMMA_G, GAMMA_Q = 1.35, 1.5
UPKEEP = 0.4 * u.kPa  # on a roof of category H; EN 1991-1-1, Table 6.10
COMBINATIONS = SNOW_LEADING, WIND_LEADING, UPLIFT = "snow leading", "wind leading", "uplift"


class Combination(NamedTuple):
    """The design pressures that act together.

    Attributes:
        factors: on the weight G, the snow S and the wind W, in words.
        roof_load: downwards on the roof, in MPa; negative if the roof lifts.
        wind: the design peak velocity pressure, in MPa.
    """

    factors: str
    roof_load: float
    wind: float


@dataclass(frozen=True)
class SiteLoads:
    """What `Hall.site_loads` gives. Pressures are in MPa, and are characteristic unless called design values.

    Args:
        site: where the hall stands.
        zones: its shape.
        bay: the distance between two frames, in mm.
        on_purlins: the weight of the roofing and the purlins.
        girders: the weight of the girders, spread over the roof.
    """

    site: Site
    zones: WindZones
    bay: float
    on_purlins: float
    girders: float

    @property
    def weight(self) -> float:
        """G, of the whole roof."""
        return self.on_purlins + self.girders

    @cached_property
    def q_p(self) -> float:
        """The peak velocity pressure at the ridge."""
        return self.site.peak_pressure(self.zones.h_ridge)

    @cached_property
    def snow(self) -> float:
        """S, on the roof."""
        return eurocode.snow_load(self.site.s_k)

    @property
    def wind_down(self) -> float:
        """The most that the wind presses the roof down, with suction inside; 0 if it only lifts."""
        return max(eurocode.net_pressure(self.q_p, self.zones.most_pressing, SUCTION_INSIDE), 0.0)

    @cached_property
    def _uplift(self) -> RoofUplift:
        return RoofUplift(self.zones, self.bay, GAMMA_Q * self.q_p, self.on_purlins, self.girders)

    @property
    def c_inner_frame(self) -> float:
        """The suction on an inner frame: zone H's, or more if the first one gets more from F and G."""
        return self._uplift.c_inner_frame

    @property
    def c_end_frame(self) -> float:
        """The mean suction on the half bay that the windward frame carries."""
        return self._uplift.c_end_frame

    @property
    def c_purlin(self) -> float:
        """The even suction that stands for the worst purlin's; at least zone H's."""
        return self._uplift.c_purlin

    def uplift(self, c_pi: float = PRESSURE_INSIDE) -> float:
        """The design uplift on a whole bay that loads a frame as the worst one is loaded, net of the weight.

        `c_pi` is the coefficient inside. The result is negative for a roof that is too heavy to lift.
        """
        return self._uplift.on_frames(c_pi)

    def end_frame_uplift(self, c_pi: float = PRESSURE_INSIDE) -> float:
        """The same for the windward frame alone, which has more suction but only half a bay."""
        return self._uplift.on_end_frame(c_pi)

    def purlin_uplift(self, c_pi: float = PRESSURE_INSIDE) -> float:
        """The same for the worst purlin, which the girders' weight does not hold down."""
        return self._uplift.on_purlin(c_pi)

    @property
    def with_upkeep(self) -> float:
        """The design load with people on the roof, and no snow or wind. It is not among the combinations."""
        return eurocode.combined_load(self.weight, UPKEEP, 0.0, 0.0)

    @cached_property
    def combinations(self) -> dict[str, Combination]:
        """By name: "snow leading", "wind leading" and "uplift"."""
        psi_wind, psi_snow = self.site.psi_0("wind"), self.site.psi_0("snow")
        return {
            SNOW_LEADING: Combination(
                f"{GAMMA_G} G + {GAMMA_Q} S + {GAMMA_Q * psi_wind:.3g} W",
                eurocode.combined_load(self.weight, self.snow, self.wind_down, psi_wind),
                GAMMA_Q * psi_wind * self.q_p,
            ),
            WIND_LEADING: Combination(
                f"{GAMMA_G} G + {GAMMA_Q} W + {GAMMA_Q * psi_snow:.3g} S",
                eurocode.combined_load(self.weight, self.wind_down, self.snow, psi_snow),
                GAMMA_Q * self.q_p,
            ),
            UPLIFT: Combination(f"1.0 G + {GAMMA_Q} W", -self.uplift(), GAMMA_Q * self.q_p),
        }
