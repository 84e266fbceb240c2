"""One description of a whole hall, from which each of its models is built."""

from dataclasses import dataclass
from math import ceil

import numpy as np

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib.models._bracings.roof import RoofBracing
from bracing_lib.models._bracings.wall import WallBracing
from bracing_lib.models._hall.wind import HallWind
from bracing_lib.models._members.purlin import Sheet, SheetedPurlin
from bracing_lib.models._roofs.spatial_roof import SpatialRoof
from bracing_lib.models._roofs.truss_girder import TrussGirder
from bracing_lib.sections import section

_INTERNAL_SUCTION = 0.3  # EN 1991-1-4, 7.2.9, for a building whose openings are not known
_STEELS = {"S235": 235.0, "S275": 275.0, "S355": 355.0}


@dataclass(frozen=True, kw_only=True)
class Hall:
    """A single-span hall of equal trusses. The defaults resemble the hall of lesson 07.

    Loads are design values. Bays are counted from 1 and truss nodes from 0. A round bar ("RD")
    as a diagonal works in tension only; any other section is rigid.
    """

    name: str = "Example hall"
    span: float = 24 * u.m
    bay: float = 6 * u.m
    bays: int = 7
    height: float = 8 * u.m  # to the eaves

    panels: int = 8
    depth_at_eaves: float = 1.8 * u.m
    depth_at_ridge: float = 2.4 * u.m
    web: str = "warren"
    chord_to_columns: bool = True

    steel: str = "S235"
    top_chord: str = "HEA 140"
    bottom_chord: str = "HEA 120"
    web_members: str = "SHS 80x80x4"
    purlin: str = "IPE 180"
    column: str = "HEA 240"
    eaves_strut: str = "SHS 100x100x4"
    roof_diagonal: str = "RD 20"
    wall_diagonal: str = "RD 28"
    vertical_bars: str = "SHS 60x60x4"

    sheet_thickness: float = 0.88 * u.mm
    sheet_depth: float = 18 * u.mm
    rib_pitch: float = 72 * u.mm
    fastened_flange: float = 36 * u.mm
    sheet_inertia: float = 3.7 * u.cm**4 / u.m
    every_rib: bool = True

    roof_load: float = 1.36 * u.kPa
    uplift: float = 0.1 * u.kPa  # net of the roof's weight
    wind: float = 0.7 * u.kPa  # peak velocity pressure
    surface: str = "ribbed"

    braced_bays: tuple[int, ...] = (1, 7)
    wall_bay: int = 1
    vertical_nodes: tuple[int, ...] = (4,)

    def __post_init__(self) -> None:
        check.instance(str, name=self.name)
        check.flag(chord_to_columns=self.chord_to_columns)
        check.count(1, 60, bays=self.bays)
        check.count(2, 24, panels=self.panels)
        check.length(span=self.span, bay=self.bay, height=self.height)
        check.length(depth_at_eaves=self.depth_at_eaves, depth_at_ridge=self.depth_at_ridge)
        if not self.depth_at_eaves <= self.depth_at_ridge <= self.depth_at_eaves + self.span / 2:
            raise InputError(
                "depth_at_ridge must be at least depth_at_eaves, with a slope of at most 45°"
            )
        if self.height <= self.depth_at_eaves:
            raise InputError(
                "height, from the ground to the eaves, must be more than depth_at_eaves"
            )
        check.choice(_STEELS, steel=self.steel)
        check.choice(eurocode.FRICTION_COEFFICIENTS, surface=self.surface)
        check.pressure(roof_load=self.roof_load, uplift=self.uplift, wind=self.wind)
        check.positive(roof_load=self.roof_load)
        check.count(1, self.bays, wall_bay=self.wall_bay)
        for name, most in (("braced_bays", self.bays), ("vertical_nodes", self.panels - 1)):
            object.__setattr__(self, name, check.whole_numbers(1, most, name, getattr(self, name)))
        if not self.braced_bays:
            raise InputError("braced_bays is empty; the roof needs at least one transverse bracing")
        for key in ("column", "eaves_strut"):
            if section(getattr(self, key)).family == "RD":
                raise InputError(
                    f"{key} = {getattr(self, key)!r}; it is a strut, so a round bar will not do"
                )
        if section(self.purlin).b < 50:
            raise InputError(
                f"purlin = {self.purlin!r}; the 130·p rule needs a flange at least 50 mm wide"
            )
        _ = (
            self.braced_unit,
            self.wall_bracing,
            self.sheeted_purlin.restraint(),
        )  # they check the rest

    @property
    def f_y(self) -> float:
        return _STEELS[self.steel]

    @property
    def spacing(self) -> float:
        """Of the purlins, which stand at the top nodes."""
        return self.span / self.panels

    @property
    def P(self) -> float:
        """The load on an inner top node."""
        return self.roof_load * self.spacing * self.bay

    @property
    def m(self) -> int:
        """The trusses on the busiest bracing, when each goes to the nearest; rounded up."""
        distances = np.abs(np.arange(self.bays + 1)[:, None] + 0.5 - np.array(self.braced_bays))
        nearest = distances == distances.min(axis=1, keepdims=True)
        return max(2, ceil((nearest / nearest.sum(axis=1, keepdims=True)).sum(axis=0).max()))

    @property
    def girder(self) -> TrussGirder:
        return TrussGirder(
            self.span,
            self.panels,
            self.depth_at_eaves,
            self.depth_at_ridge,
            self.web,
            self.top_chord,
            self.bottom_chord,
            section(self.web_members).A,
        )

    @property
    def roof_bracing(self) -> RoofBracing:
        chord, purlin, bar = map(section, (self.top_chord, self.purlin, self.roof_diagonal))
        return RoofBracing(
            self.span, self.panels, self.bay, chord.A, purlin.A, bar.A, bar.family == "RD"
        )

    @property
    def braced_unit(self) -> SpatialRoof:
        """The busiest bracing with its m trusses. Every method is applied to this same part."""
        return SpatialRoof(
            self.girder,
            self.m,
            self.bay,
            self.purlin,
            self.roof_diagonal,
            self.roof_bracing.tension_only,
            vertical=self.vertical_nodes,
            vertical_bar=self.vertical_bars,
            to_columns=self.chord_to_columns,
        )

    @property
    def wall_bracing(self) -> WallBracing:
        column, strut, bar = map(section, (self.column, self.eaves_strut, self.wall_diagonal))
        return WallBracing(self.height, self.bay, column.A, strut.A, bar.A, bar.family == "RD")

    @property
    def sheeted_purlin(self) -> SheetedPurlin:
        """Each slope is taken as a roof of its own."""
        sheet = Sheet(
            self.sheet_thickness,
            self.sheet_depth,
            self.rib_pitch,
            self.sheet_inertia,
            self.fastened_flange,
        )
        return SheetedPurlin(
            section(self.purlin),
            self.bay,
            self.spacing,
            self.span / 2,
            sheet,
            self.every_rib,
            self.f_y,
        )

    @property
    def hall_wind(self) -> HallWind:
        ridge = self.height + self.depth_at_ridge - self.depth_at_eaves
        c_fr = eurocode.FRICTION_COEFFICIENTS[self.surface]
        return HallWind(self.span, self.bays * self.bay, self.height, ridge, self.wind, c_fr)

    @property
    def wind_on_bracing(self) -> float:
        """One of several bracings takes the windward gable and its share of the friction.

        Suction inside the hall cancels between the two gables only if one bracing takes both.
        """
        wind = self.hall_wind
        if len(self.braced_bays) == 1:
            return wind.at_roof
        gables = wind.on_gables / 2
        pressure = (
            gables * (wind.c_windward + _INTERNAL_SUCTION) / (wind.c_windward + wind.c_leeward)
        )
        return pressure + (wind.at_roof - gables) * self.m / (self.bays + 1)
