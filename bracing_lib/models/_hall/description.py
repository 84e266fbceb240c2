"""One description of a whole hall, from which each of its models is built."""

from dataclasses import dataclass
from functools import cached_property
from math import ceil, hypot

import numpy as np

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError
from bracing_lib.models._bracings.roof import RoofBracing
from bracing_lib.models._bracings.wall import WallBracing
from bracing_lib.models._hall.wind import HallWind
from bracing_lib.models._members.bowed_chord import BowedChord
from bracing_lib.models._members.classes import I_SECTIONS
from bracing_lib.models._members.purlin import Sheet, SheetedPurlin
from bracing_lib.models._roofs.spatial_roof import SpatialRoof
from bracing_lib.models._roofs.truss_girder import TrussGirder
from bracing_lib.sections import Section, section

# EN 1991-1-4, 7.2.9, for a building whose openings are not known.
_INTERNAL_SUCTION, _INTERNAL_PRESSURE = 0.3, 0.2


@dataclass(frozen=True, kw_only=True)
class Hall:
    """A single-span, duo-pitch hall of equal frames. The defaults resemble the hall of lesson 07.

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
    uplift: float | None = 0.1 * u.kPa  # net of the roof's weight; None lets it follow from the wind
    wind: float = 0.7 * u.kPa  # peak velocity pressure
    surface: str = "ribbed"

    braced_bays: tuple[int, ...] = (1, 7)
    wall_bay: int | tuple[int, ...] = 1
    vertical_nodes: tuple[int, ...] = (4,)

    author: str = ""
    roof: str = "duo-pitch"
    roofing: str = "sheet"  # or "sandwich panel"
    side_laps: bool = True
    sag_rods: int = 0  # lines of them in each bay
    roofing_weight: float | None = None  # characteristic; None for the bare sheet's

    i_girder: str = ""  # a rolled section, simply supported, that stands in place of the truss
    girder_rise: float = 0.6 * u.m
    stay_nodes: tuple[int, ...] = ()  # purlins with a stay to its bottom flange

    def __post_init__(self) -> None:
        self._check_shape()
        check.instance(str, name=self.name, author=self.author)
        check.choice(eurocode.STEELS, steel=self.steel)
        check.choice(eurocode.FRICTION_COEFFICIENTS, surface=self.surface)
        check.choice(("sheet", "sandwich panel"), roofing=self.roofing)
        check.count(0, 4, sag_rods=self.sag_rods)
        check.pressure(roof_load=self.roof_load, wind=self.wind)
        check.pressure(uplift=self.uplift or 0, roofing_weight=self.roofing_weight or 0)
        check.positive(roof_load=self.roof_load)
        inner = self.panels - 1
        nodes = {"stay_nodes": inner, "vertical_nodes": inner if not self.i_girder else 99}
        for name, most in {"braced_bays": self.bays, **nodes}.items():
            object.__setattr__(self, name, check.whole_numbers(1, most, name, getattr(self, name)))
        walls = self.wall_bay if isinstance(self.wall_bay, list | tuple) else [self.wall_bay]
        walls = check.whole_numbers(1, self.bays, "wall_bay", walls)
        object.__setattr__(self, "wall_bay", walls[0] if len(walls) == 1 else walls)
        if not self.braced_bays:
            raise InputError("braced_bays is empty; the roof needs at least one transverse bracing")
        if not walls:
            raise InputError("wall_bay is empty; each side wall needs at least one bracing")
        for key in ("column", "eaves_strut"):
            if section(getattr(self, key)).family == "RD":
                raise InputError(f"{key} = {getattr(self, key)!r}; it is a strut, so a round bar will not do")
        # Each part checks the rest of its own inputs.
        self.sheeted_purlin.restraint()
        _ = self.wall_bracing, self.roof_bracing if self.i_girder else self.braced_unit

    def _check_shape(self) -> None:
        if "mono" in str(self.roof).lower():
            raise InputError(
                "A mono-pitch roof is not covered. For a first idea of its bracing, describe a flat "
                "roof of the same span and mean height: depth_at_ridge equal to depth_at_eaves."
            )
        check.choice(("duo-pitch",), roof=self.roof)
        check.flag(chord_to_columns=self.chord_to_columns)
        check.count(1, 60, bays=self.bays)
        check.count(2, 24, panels=self.panels)
        check.length(span=self.span, bay=self.bay, height=self.height)
        if self.i_girder:
            check.choice(I_SECTIONS, family_of_the_i_girder=section(self.i_girder).family)
            check.between(0, self.span / 2, girder_rise=self.girder_rise)
            return
        check.length(depth_at_eaves=self.depth_at_eaves, depth_at_ridge=self.depth_at_ridge)
        if not 0 <= self.rise <= self.span / 2:
            raise InputError("depth_at_ridge must be at least depth_at_eaves, with a slope of at most 45°")
        if self.height <= self.depth_at_eaves:
            raise InputError("height, from the ground to the eaves, must be more than depth_at_eaves")

    @property
    def f_y(self) -> float:
        """Of parts up to 40 mm thick."""
        return eurocode.strengths(self.steel, 0)[0]

    def strengths(self, member: Section) -> tuple[float, float]:
        """f_y and f_u, for the thickness of this section."""
        return eurocode.strengths(self.steel, member.t_max)

    @property
    def wall_bays(self) -> tuple[int, ...]:
        return self.wall_bay if isinstance(self.wall_bay, tuple) else (self.wall_bay,)

    @property
    def rise(self) -> float:
        """From the eaves up to the ridge."""
        return self.girder_rise if self.i_girder else self.depth_at_ridge - self.depth_at_eaves

    @property
    def slope_length(self) -> float:
        """Between two purlins, measured up the slope."""
        return hypot(self.spacing, 2 * self.rise / self.panels)

    @property
    def spacing(self) -> float:
        """Of the purlins, which stand at the top nodes."""
        return self.span / self.panels

    @property
    def P(self) -> float:
        """The load on an inner top node."""
        return self.roof_load * self.spacing * self.bay

    @cached_property
    def m(self) -> int:
        """The trusses on the busiest bracing, when each goes to the nearest; rounded up."""
        distances = np.abs(np.arange(self.bays + 1)[:, None] + 0.5 - np.array(self.braced_bays))
        nearest = distances == distances.min(axis=1, keepdims=True)
        return max(2, ceil((nearest / nearest.sum(axis=1, keepdims=True)).sum(axis=0).max()))

    @cached_property
    def girder(self) -> TrussGirder:
        if self.i_girder:
            raise InputError("This roof has I-girders, and that method needs trusses")
        return TrussGirder(
            self.span, self.panels, self.depth_at_eaves, self.depth_at_ridge, self.web, self.top_chord,
            self.bottom_chord, section(self.web_members).A,
        )  # fmt: skip

    def top_compression(self, load: float) -> Floats:
        """In each panel of a top chord or a top flange, under a `load` on the whole roof."""
        if not self.i_girder:
            return self.girder.top_compression(load * self.spacing * self.bay)
        N_mid = load * self.bay * self.span**2 / 8 / section(self.i_girder).h
        return BowedChord(self.span, self.panels, 0.0, N_mid).panel_forces()

    @cached_property
    def roof_bracing(self) -> RoofBracing:
        chord, purlin, bar = map(section, (self.i_girder or self.top_chord, self.purlin, self.roof_diagonal))
        A_chord = chord.A
        if self.i_girder:  # the flange and a fifth of the web, as in the lecture
            A_chord = chord.b * chord.t_f + (chord.h - 2 * chord.t_f) * chord.t_w / 5
        return RoofBracing(self.span, self.panels, self.bay, A_chord, purlin.A, bar.A, bar.family == "RD")

    @cached_property
    def braced_unit(self) -> SpatialRoof:
        """The busiest bracing with its m trusses. Every method is applied to this same part."""
        return SpatialRoof(
            self.girder, self.m, self.bay, self.purlin, self.roof_diagonal, self.roof_bracing.tension_only,
            vertical=self.vertical_nodes, vertical_bar=self.vertical_bars, to_columns=self.chord_to_columns,
        )  # fmt: skip

    @property
    def wall_bracing(self) -> WallBracing:
        column, strut, bar = map(section, (self.column, self.eaves_strut, self.wall_diagonal))
        return WallBracing(self.height, self.bay, column.A, strut.A, bar.A, bar.family == "RD")

    @property
    def sheeted_purlin(self) -> SheetedPurlin:
        """Each slope is taken as a roof of its own."""
        sheet = Sheet(
            self.sheet_thickness, self.sheet_depth, self.rib_pitch, self.sheet_inertia, self.fastened_flange,
            side_laps=self.side_laps,
        )  # fmt: skip
        return SheetedPurlin(
            section(self.purlin),
            self.bay,
            self.spacing,
            self.span / 2,
            sheet,
            self.every_rib,
            self.strengths(section(self.purlin))[0],
            sandwich=self.roofing != "sheet",
        )

    @cached_property
    def hall_wind(self) -> HallWind:
        ridge = self.height + self.rise
        c_fr = eurocode.FRICTION_COEFFICIENTS[self.surface]
        return HallWind(self.span, self.bays * self.bay, self.height, ridge, self.wind, c_fr)

    @cached_property
    def wind_on_bracing(self) -> float:
        """One of several bracings takes the windward gable and its share of the friction.

        Suction inside the hall cancels between the two gables only if one bracing takes both.
        """
        return self._share_of_wind(self.hall_wind.c_windward + _INTERNAL_SUCTION)

    @property
    def suction_on_bracing(self) -> float:
        """The same bracing's load when the wind comes from the other end."""
        return self._share_of_wind(self.hall_wind.c_leeward + _INTERNAL_PRESSURE)

    def _share_of_wind(self, c_gable: float) -> float:
        wind = self.hall_wind
        if len(self.braced_bays) == 1:
            return wind.at_roof
        both_gables = wind.on_gables / 2
        own_gable = both_gables * c_gable / (wind.c_windward + wind.c_leeward)
        return own_gable + (wind.at_roof - both_gables) * self.m / (self.bays + 1)


def example_hall() -> Hall:
    """Lesson 09's hall, in which no check fails. Its sheet is a made-up profile, not a product."""
    return Hall(
        top_chord="HEA 140", bottom_chord="HEA 180", purlin="IPE 200", column="HEA 300",
        eaves_strut="SHS 120x120x4", vertical_bars="SHS 70x70x4", sheet_thickness=1.0, sheet_depth=50.0,
        rib_pitch=250.0, fastened_flange=54.0, sheet_inertia=45 * u.cm**4 / u.m, sag_rods=1, uplift=None,
        wall_bay=(1, 7),
    )  # fmt: skip
