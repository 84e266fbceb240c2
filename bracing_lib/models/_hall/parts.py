"""The models of a hall's parts, each built from the one description."""

from bracing_lib.models._bracings.roof import RoofBracing
from bracing_lib.models._bracings.wall import WallBracing
from bracing_lib.models._hall.inputs import TENSION_ONLY, HallInputs
from bracing_lib.models._members.purlin import SheetedPurlin
from bracing_lib.models._members.sheet import Sheet
from bracing_lib.models._roofs.spatial_roof import SpatialRoof
from bracing_lib.models._roofs.truss_girder import TrussGirder
from bracing_lib.sections import section


def roof_bracing(hall: HallInputs) -> RoofBracing:
    return RoofBracing(
        span=hall.span,
        panels=hall.panels,
        bay=hall.bay,
        A_chord=hall.frame.chord_area,
        A_purlin=section(hall.purlin).A,
        A_diagonal=section(hall.roof_diagonal).A,
        tension_only=hall.roof_action == TENSION_ONLY,
    )


def braced_unit(hall: HallInputs, truss: TrussGirder) -> SpatialRoof:
    return SpatialRoof(
        girder=truss,
        trusses=hall.m,
        bay=hall.bay,
        purlin=hall.purlin,
        diagonal=hall.roof_diagonal,
        tension_only=hall.roof_action == TENSION_ONLY,
        vertical=hall.vertical_nodes,
        vertical_bar=hall.vertical_bars,
        to_columns=hall.chord_to_columns,
    )


def wall_bracing(hall: HallInputs) -> WallBracing:
    return WallBracing(
        height=hall.height,
        bay=hall.bay,
        A_column=section(hall.column).A,
        A_strut=section(hall.eaves_strut).A,
        A_diagonal=section(hall.wall_diagonal).A,
        tension_only=hall.wall_action == TENSION_ONLY,
    )


def sheeted_purlin(hall: HallInputs) -> SheetedPurlin:
    purlin = section(hall.purlin)
    sheet = Sheet(
        t=hall.sheet_thickness,
        h_w=hall.sheet_depth,
        pitch=hall.rib_pitch,
        I_eff=hall.sheet_inertia,
        b_flange=hall.fastened_flange,
        side_laps=hall.side_laps,
    )
    return SheetedPurlin(
        purlin=purlin,
        span=hall.bay,
        spacing=hall.spacing,
        b_roof=hall.span / 2,
        sheet=sheet,
        every_rib=hall.every_rib,
        f_y=hall.strengths(purlin)[0],
        sandwich=hall.roofing == "sandwich panel",
        is_fixed=hall.roofing != "none",
    )
