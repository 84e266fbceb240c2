"""A hall's loads that follow from its description, and warnings about those that are given."""

from functools import lru_cache

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.usual_values import USUAL, unusual_values
from bracing_lib.models._hall.weight import USUAL_PANEL, roof_weight, roof_weights, weight_is_a_guess
from bracing_lib.models._hall.wind import is_beyond_the_tables, zones_of
from bracing_lib.models._site.combinations import GAMMA_G, GAMMA_Q, UPKEEP
from bracing_lib.models._site.uplift import RoofUplift

_ROUNDING = 0.005 * u.kPa  # of an uplift that is typed with two decimals


@lru_cache(maxsize=16)
def roof_uplift(hall: Hall) -> RoofUplift:
    """From the hall's full design wind, whichever combination it is under."""
    wind = GAMMA_Q * hall.site_loads.q_p if hall.site_loads else hall.wind
    on_purlins, girders = roof_weight(hall, with_girders=False), roof_weights(hall)["girders"]
    return RoofUplift(zones_of(hall), hall.bay, wind, on_purlins, girders)


def own_uplift(hall: Hall) -> float:
    """What the hall's wind and its weight leave; negative for a roof that is too heavy to lift."""
    return roof_uplift(hall).on_frames()


def net_uplift(hall: Hall) -> float:
    """The load on the roof in the uplift case, which may point down.

    "auto" gives 0 for a heavy roof, so a 0 that is typed for such a roof means the same.
    """
    if hall.uplift is None:
        return own_uplift(hall)
    return hall.uplift or min(own_uplift(hall), 0.0)


def has_uplift_case(hall: Hall) -> bool:
    """Even on a heavy roof the wind can compress a bottom chord, since the bracing turns at the ridge."""
    net = net_uplift(hall)
    return net > 0 or (net < 0 and hall.wind > 0)


def design_uplift(hall: Hall, on_purlins: bool = False) -> float:
    """The hall's `uplift` if it gives one, and otherwise what its wind and its weight leave, in MPa.

    The uplift `on_purlins` is greater: the worst one runs through the roof's corner, and the girders'
    weight does not hold it down.
    """
    if not has_uplift_case(hall):
        return 0.0
    more = roof_uplift(hall).on_purlin() - own_uplift(hall) if on_purlins else 0.0
    return max(net_uplift(hall) + more, 0.0)


def uplift_is_lowered(hall: Hall) -> bool:
    """Whether the hall gives less uplift than its own wind does, by however little."""
    if hall.uplift == 0:
        return own_uplift(hall) > 0
    return hall.uplift is not None and hall.uplift < own_uplift(hall) - _ROUNDING


def uplift_is_too_low(hall: Hall) -> bool:
    """Whether it gives far less, or leaves the case out."""
    expected = own_uplift(hall)
    far_less = min(0.75 * expected, expected - 0.03 * u.kPa)
    return uplift_is_lowered(hall) and (not hall.uplift or hall.uplift < far_less)


def load_is_too_low(hall: Hall) -> bool:
    return hall.roof_load < GAMMA_G * roof_weight(hall)


def upkeep_load(hall: Hall) -> float:
    """The design load with people on the roof, and no snow or wind."""
    return eurocode.combined_load(roof_weight(hall), UPKEEP, 0.0, 0.0)


def upkeep_governs(hall: Hall) -> bool:
    """Whether there is so little snow that people on the roof would load it more."""
    combinations = hall.site_loads.combinations.values() if hall.site_loads else ()
    return max((each.roof_load for each in combinations), default=hall.roof_load) < upkeep_load(hall)


def _sheet_sag(hall: Hall) -> float:
    return 5 * hall.roof_load * hall.spacing**4 / (384 * eurocode.E * hall.sheet_inertia)


def sheet_cannot_span(hall: Hall) -> bool:
    return hall.roofing == "sheet" and _sheet_sag(hall) > hall.spacing / 100


def hall_warnings(hall: Hall) -> list[str]:
    """A sentence for each input that is allowed, but that a real hall would not have."""
    found, weight = [], roof_weight(hall)
    for key, value in unusual_values(hall):
        least, most, unit = USUAL[key]
        found.append(
            f"Is {key} really {value:g} {unit}? Halls that get built have from {least:g} to {most:g} {unit}. "
            "Check the number and its unit."
        )
    if load_is_too_low(hall):
        found.append(
            f"The roof load of {hall.roof_load / u.kPa:g} kPa is less than 1.35 times the roof's own "
            f"weight of {weight / u.kPa:.2f} kPa. It must include that weight, and the snow."
        )
    if hall.site and upkeep_governs(hall):
        found.append(
            "This site has so little snow that the imposed load of 0.4 kPa for upkeep governs the roof, with "
            f"{upkeep_load(hall) / u.kPa:.2f} kPa. It is not among the combinations: "
            'to cover it, give snow = "0.5 kPa".'
        )
    if weight_is_a_guess(hall):
        found.append(
            f"What do the sandwich panels weigh? They are taken as {USUAL_PANEL / u.kPa:g} kPa, which suits a foam "
            "core of 100 mm. Give roofing_weight from their maker's table, with any services."
        )
    if uplift_is_too_low(hall):
        given, expected = hall.uplift or 0.0, own_uplift(hall)
        found.append(
            f"The uplift of {given / u.kPa:g} kPa is far below the {expected / u.kPa:.2f} kPa "
            f"that this wind gives on a roof that weighs {weight / u.kPa:.2f} kPa. "
            'Write uplift = "auto", and give roofing_weight if the roof is heavier.'
        )
    if is_beyond_the_tables(hall):
        found.append(
            "The tables of wind stop at a pitch of 30°, and at a height of five times the length. "
            "This hall gets the coefficients of the nearest shape within them."
        )
    if not hall.wind:
        found.append("The wind is given as zero. A real hall has wind, and its bracing is there to carry it.")
    if sheet_cannot_span(hall):
        found.append(
            f"The sheet cannot span {hall.spacing / u.m:.3g} m: as a simple span it would sag "
            f"{_sheet_sag(hall):.0f} mm under the design load. Use a deeper sheet, or more purlins."
        )
    return found
