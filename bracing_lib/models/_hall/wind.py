"""Wind along a duo-pitch hall, from its dimensions."""

from dataclasses import dataclass
from math import hypot

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check


@dataclass(frozen=True)
class HallWind:
    """Design wind along the ridge.

    q_p is the design peak velocity pressure, partial factor included. c_windward and c_leeward
    are the sizes of the gables' pressure coefficients. The defaults are zones D and E of
    EN 1991-1-4, Table 7.1, at h/d = 1, which is on the safe side for a long, low hall.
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
    def at_roof(self) -> float:
        """What reaches roof level. Walls span from the ground, so they pass up half."""
        return self.on_gables / 2 + self._friction(self.roof_girth + self.h_eaves)

    def _friction(self, girth: float) -> float:
        parallel = self.length * (self.roof_girth + 2 * self.h_eaves)
        if eurocode.friction_is_negligible(parallel, 2 * self.gable_area):
            return 0.0
        A_fr = eurocode.friction_area(girth, self.length, self.span, self.h_ridge)
        return eurocode.friction_force(self.c_fr, self.q_p, A_fr)
