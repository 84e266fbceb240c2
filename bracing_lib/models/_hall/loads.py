"""A hall's loads that follow from its description, and warnings about those that are given."""

from math import hypot

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models._hall.description import Hall
from bracing_lib.sections import section


def roof_weight(hall: Hall, with_girders: bool = True) -> float:
    """The characteristic weight of the roofing, the purlins and the girders, for each mm² of plan."""
    steel = section(hall.purlin).A / hall.spacing  # as the thickness of an even layer
    if with_girders:
        steel += _girder_volume(hall) / (hall.span * hall.bay)
    if hall.roofing_weight is None:
        steel += hall.sheet_thickness
    return eurocode.UNIT_WEIGHT * steel + (hall.roofing_weight or 0.0)


def _girder_volume(hall: Hall) -> float:
    if hall.i_girder:
        return section(hall.i_girder).A * hall.span
    truss, depths = hall.girder, hall.girder.depths.tolist()
    web = sum(depths[1:-1]) + sum(hypot(hall.spacing, depths[top]) for top, _ in truss.diagonal_ends)
    chords = section(hall.top_chord).A + section(hall.bottom_chord).A
    return chords * hall.span + truss.A_web * web


def design_uplift(hall: Hall, on_purlins: bool = False) -> float:
    """The hall's `uplift` if it gives one, and otherwise what its wind and its weight leave."""
    if hall.uplift is not None:
        return hall.uplift
    return max(eurocode.net_uplift(hall.wind, roof_weight(hall, not on_purlins)), 0.0)


def wall_loads(hall: Hall) -> tuple[float, float]:
    """The compression in each column, and the horizontal force on one side wall's bracings."""
    N_Ed, columns = hall.roof_load * hall.bay * hall.span / 2, hall.bays + 1
    H_phi = eurocode.sway_force(eurocode.sway_imperfection(hall.height, columns), columns * N_Ed)
    return N_Ed, hall.hall_wind.at_roof / 2 + H_phi


def uplift_is_too_low(hall: Hall) -> bool:
    expected = eurocode.net_uplift(hall.wind, roof_weight(hall))
    return hall.uplift is not None and hall.uplift < min(0.75 * expected, expected - 0.03 * u.kPa)


def load_is_too_low(hall: Hall) -> bool:
    return hall.roof_load < 1.35 * roof_weight(hall)


def hall_warnings(hall: Hall) -> list[str]:
    """Inputs that are allowed, but that a real hall would not have."""
    found, weight = [], roof_weight(hall)
    if load_is_too_low(hall):
        found.append(
            f"The roof load of {hall.roof_load / u.kPa:g} kPa is less than 1.35 times the roof's own "
            f"weight of {weight / u.kPa:.2f} kPa. It must include that weight, and the snow."
        )
    if uplift_is_too_low(hall):
        given, expected = hall.uplift or 0.0, eurocode.net_uplift(hall.wind, weight)
        found.append(
            f"The uplift of {given / u.kPa:g} kPa is far below the {expected / u.kPa:.2f} kPa "
            f"that this wind gives on a roof that weighs {weight / u.kPa:.2f} kPa. "
            'Write uplift = "auto", and give roofing_weight if the roof is heavier.'
        )
    sag = 5 * hall.roof_load * hall.spacing**4 / (384 * eurocode.E * hall.sheet_inertia)
    if hall.roofing == "sheet" and sag > hall.spacing / 100:
        found.append(
            f"The sheet cannot span {hall.spacing / u.m:.3g} m: as a simple span it would sag "
            f"{sag:.0f} mm under the design load. Use a deeper sheet, or more purlins."
        )
    return found
