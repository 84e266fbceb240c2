"""One description of a whole hall, from which each of its models is built."""

from dataclasses import dataclass
from functools import cached_property

from bracing_lib import units as u
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError
from bracing_lib.models._bracings.roof import RoofBracing
from bracing_lib.models._bracings.wall import WallBracing
from bracing_lib.models._hall import on_site, parts
from bracing_lib.models._hall.inputs import HallInputs
from bracing_lib.models._hall.wind import HallWind, bracing_loads, wind_of, zones_of
from bracing_lib.models._members.purlin import SheetedPurlin
from bracing_lib.models._roofs.spatial_roof import SpatialRoof
from bracing_lib.models._roofs.truss_girder import TrussGirder
from bracing_lib.models._site.combinations import SiteLoads
from bracing_lib.models._site.uplift import PRESSURE_INSIDE, SUCTION_INSIDE, RoofUplift


@dataclass(frozen=True, kw_only=True)
class Hall(HallInputs):
    """A single-span, duo-pitch hall of equal frames. The defaults resemble the hall of lesson 07.

    Lengths are in mm, and pressures are design values in MPa. Sections are names such as "HEA 140".
    Bays are counted from 1, and truss nodes from 0 at the eaves. None stands for a file's "auto".

    Args:
        name: a title for the report.
        author: who signs it.
        span: between the columns of a frame.
        bay: the distance between two frames.
        bays: how many there are, up to 60.
        height: from the ground to the eaves.
        roof: only "duo-pitch".
        panels: the spaces between purlins, up to 24; even for a truss.
        depth_at_eaves: of the truss.
        depth_at_ridge: of the truss.
        web: "pratt" or "warren".
        chord_to_columns: the bottom chord runs on to the columns.
        i_girder: a rolled section, simply supported, that stands in place of the truss.
        girder_rise: from the eaves up to the ridge, for an I-girder.
        stay_nodes: the purlins that have a stay to the I-girder's bottom flange.
        steel: "S235", "S275", "S355", "S420" or "S460".
        top_chord: an I-section, a hollow section, a tee or a pair of angles.
        bottom_chord: the same.
        web_members: the truss's posts and diagonals.
        purlin: an I-section or a channel.
        column: of every frame.
        eaves_strut: runs along the heads of the columns.
        roof_diagonal: the bars of each X in the roof.
        wall_diagonal: the bars of each X in the side walls.
        vertical_bars: the vertical bracings and their ties.
        gable_post: an I-section or a hollow section; None for the columns' section.
        gable_post_spacing: a whole number of panels; None for a post under every purlin.
        roofing: "sheet", "sandwich panel", or "none" during erection: the loads stay, and the purlins are not held.
        sheet_thickness: with its zinc.
        sheet_depth: the height of its ribs.
        rib_pitch: from one rib to the next.
        fastened_flange: the width of the sheet's flange that lies on the purlin.
        sheet_inertia: its second moment of area for each mm of width, in mm⁴/mm.
        every_rib: the sheet is fastened in every rib, and not in every second one.
        side_laps: neighbouring sheets are fastened to each other.
        sag_rods: how many lines of them each bay has.
        roof_load: downwards, with the roof's own weight.
        uplift: net of the roof's weight; None to work it out from the wind.
        roofing_weight: the characteristic weight of all that lies on the purlins; None for the bare
            sheet, or for sandwich panels of 0.12 kPa.
        wind: the peak velocity pressure, for wind along the ridge.
        surface: "smooth", "rough" or "ribbed", for the wind's friction.
        braced_bays: those with a roof bracing.
        wall_bay: the bay with the wall bracing, or several.
        vertical_nodes: those with a vertical bracing.
        vertical_bays: where that bracing has its K; None for the `braced_bays`.
        roof_cross: how an X in the roof works: "tension only", "rigid", or rigid and "joined" where
            it crosses. None is tension only for rods and flats, and rigid for the rest.
        wall_cross: the same for the walls.
        site: a `Site`, in place of `roof_load`, `uplift` and `wind`, which are then worked out.
        combination: with a site, "snow leading" or "wind leading" picks the `roof_load` and the `wind`
            of that combination. None gives the largest of each. `check_hall` tries all, whatever this is.
        roof_joint: the `Joint` at each end of a roof diagonal; None for the smallest standard one that passes.
        wall_joint: the same for the walls.
        web_ends: how the truss's posts and diagonals are fixed: "welded", or "2 bolts" to "6 bolts" for angles
            and flats. None is two bolts for those, and welded for the rest.

    Example:
        A hall with thin rods in its roof, and what fails in it:

        >>> from bracing_lib import units as u
        >>> from bracing_lib.models import Hall, check_hall
        >>> hall = Hall(bays=5, braced_bays=(1, 5), wind=0.6 * u.kPa, roof_diagonal="RD 14")
        >>> [row.member for row in check_hall(hall) if row.verdict == "fails"]
        ['roof diagonal RD 14']
    """

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.site_loads:
            for name, pressure in on_site.design_pressures(self, self.site_loads).items():
                object.__setattr__(self, name, pressure)  # the class is frozen
        # Each part checks the rest of its own inputs as it is built.
        self.sheeted_purlin.restraint()
        parts.wall_bracing(self)
        parts.roof_bracing(self)
        if self.frame.truss:
            parts.braced_unit(self, self.frame.truss)

    @cached_property
    def site_loads(self) -> SiteLoads | None:
        """The weight, the snow, the wind and their combinations; None for a hall with no site."""
        return on_site.site_loads(self, self.site) if self.site else None

    @property
    def girder(self) -> TrussGirder:
        """One truss. A roof of I-girders has none."""
        if not self.frame.truss:
            raise InputError(f"This roof has {self.frame.plural}, and that method needs trusses")
        return self.frame.truss

    def top_compression(self, load: float) -> Floats:
        """In each panel of a top chord or a top flange, in N, under a `load` in MPa on the whole roof."""
        return self.frame.top_compression(load)

    @cached_property
    def roof_bracing(self) -> RoofBracing:
        """The Eurocode's flat model of one transverse bracing."""
        return parts.roof_bracing(self)

    @cached_property
    def braced_unit(self) -> SpatialRoof:
        """The busiest bracing with its m trusses. Every method is applied to this same part."""
        return parts.braced_unit(self, self.girder)

    @property
    def wall_bracing(self) -> WallBracing:
        """One braced bay of a side wall."""
        return parts.wall_bracing(self)

    @property
    def sheeted_purlin(self) -> SheetedPurlin:
        """One purlin under its sheet. Each slope is taken as a roof of its own."""
        return parts.sheeted_purlin(self)

    @cached_property
    def hall_wind(self) -> HallWind:
        """The wind on the gables, and its friction."""
        return wind_of(self)

    @property
    def roof_suction(self) -> float:
        """The size of c_pe on the roof that an inner frame carries: zone H's, or more from zones F and G."""
        return RoofUplift(zones_of(self), self.bay, self.wind, on_purlins=0.0, girders=0.0).c_inner_frame

    @cached_property
    def wind_on_bracing(self) -> float:
        """The wind that pushes on the busiest bracing, with suction inside the hall, in N."""
        return float(bracing_loads(self, SUCTION_INSIDE).sum())

    @property
    def suction_on_bracing(self) -> float:
        """The wind that pulls on it from the other end, with pressure inside the hall, in N."""
        return float(bracing_loads(self, PRESSURE_INSIDE).sum())


def example_hall() -> Hall:
    """Lesson 09's hall, in which no check fails. Its sheet is a made-up profile, not a product."""
    return Hall(
        top_chord="HEA 140",
        bottom_chord="HEA 180",
        purlin="IPE 200",
        column="HEA 300",
        eaves_strut="SHS 120x120x4",
        vertical_bars="SHS 70x70x4",
        sheet_thickness=1.0,
        sheet_depth=50.0,
        rib_pitch=250.0,
        fastened_flange=54.0,
        sheet_inertia=45 * u.cm**4 / u.m,
        sag_rods=1,
        uplift=None,
        wall_bay=(1, 7),
    )
