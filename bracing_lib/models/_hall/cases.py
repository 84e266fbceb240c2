"""The load cases for which a hall's roof is checked."""

from functools import cached_property

import numpy as np

from bracing_lib import eurocode
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InstabilityError
from bracing_lib.models._bracings.roof import nodal_loads
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.loads import design_uplift, roof_weight
from bracing_lib.models._hall.methods import MethodResult, by_method, methods_for
from bracing_lib.models._roofs.spatial_roof import RoofResult


class RoofCases:
    """Each case is solved when it is first asked for. A roof of I-girders has none in space."""

    def __init__(self, hall: Hall) -> None:
        self.hall, self.uplift = hall, design_uplift(hall)
        self.wind = nodal_loads(hall.wind_on_bracing, hall.panels)

    @cached_property
    def flat(self) -> list[MethodResult]:
        methods = methods_for(self.hall) if self.hall.i_girder else ["code"]
        return [by_method(self.hall, method) for method in methods]

    @cached_property
    def gravity(self) -> list[RoofResult]:
        """The roof load, with the wind from either end and the bow either way."""
        hall = self.hall
        if hall.i_girder:
            return []
        bow = hall.girder.sine_bow(eurocode.bow_imperfection(hall.span, hall.m))
        suction = nodal_loads(-hall.suction_on_bracing, hall.panels)
        others = [(-bow, self.wind), (bow, suction), (-bow, suction)]
        first = by_method(hall, "spatial").spatial
        assert first
        return [
            first,
            *(hall.braced_unit.analyse(hall.P, top, wind=wind, warn=False) for top, wind in others),
        ]

    @cached_property
    def lifted(self) -> RoofResult | InstabilityError | None:
        """The wind on the lightest roof, or the reason why the roof does not stand that.

        The net load may point down, and the wind alone still compress a bottom chord.
        """
        hall, net = self.hall, self.uplift
        if hall.uplift is None and hall.wind:
            net = eurocode.net_uplift(hall.wind, roof_weight(hall))
        if hall.i_girder or not net:
            return None
        try:
            return hall.braced_unit.analyse(-net * hall.spacing * hall.bay, wind=self.wind, warn=False)
        except InstabilityError as error:
            return error

    @property
    def cautions(self) -> tuple[str, ...]:
        return next((roof.frame.cautions for roof in self.gravity if roof.frame.cautions), ())

    @property
    def in_space(self) -> list[RoofResult]:
        return [*self.gravity, self.lifted] if isinstance(self.lifted, RoofResult) else self.gravity

    @property
    def diagonals(self) -> Floats:
        forces = [case.diagonals for case in self.flat] + [roof.diagonals for roof in self.in_space]
        return np.concatenate([each.ravel() for each in forces])

    def purlin_compression(self, uplift: bool = False) -> float:
        """The largest in an inner purlin of any bay."""
        hall = self.hall
        if uplift:
            roofs = [self.lifted] if isinstance(self.lifted, RoofResult) else []
            braced, beyond = float(-hall.roof_bracing.solve(self.wind).purlins[1:-1].min()), 0.0
        else:
            roofs, braced = self.gravity, max(case.purlin for case in self.flat)
            N_Ed = float(hall.top_compression(hall.roof_load).max())
            q_d = hall.roof_bracing.stabilise(N_Ed, hall.m, self.wind).q_d
            beyond = q_d * hall.spacing * (hall.m - 2) / hall.m  # from the girders outside the bay
        for roof in roofs:
            braced = max(braced, -roof.purlins[0, 1:-1].min(initial=0))
            beyond = max(beyond, -roof.purlins[1:, 1:-1].min(initial=0))
        if not {1, hall.bays} <= set(hall.braced_bays):  # purlins bring a gable's wind to a bracing
            beyond += hall.wind_on_bracing / hall.panels
        return float(max(braced, beyond, 0.0))
