"""The design pressures of a hall that gives a site in their place."""

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib.models._hall.inputs import HallInputs
from bracing_lib.models._hall.weight import roof_weight, roof_weights
from bracing_lib.models._site.combinations import SNOW_LEADING, WIND_LEADING, SiteLoads
from bracing_lib.models._site.site import Site

PRESSURES = ("roof_load", "uplift", "wind")


class _WorkedOut(float):
    """A pressure that came from a site. A changed copy of the hall may work it out anew; a typed one it may not."""


def given_twice(name: str) -> InputError:
    return InputError(
        f"both a site and the design pressure {name} are given. The site's wind and snow decide roof_load, "
        "uplift and wind, and the two could disagree. Leave out either the site or those three"
    )


def site_loads(hall: HallInputs, site: Site) -> SiteLoads:
    on_purlins, girders = roof_weight(hall, with_girders=False), roof_weights(hall)["girders"]
    return SiteLoads(site, hall.wind_zones, hall.bay, on_purlins, girders)


def design_pressures(hall: HallInputs, loads: SiteLoads) -> dict[str, float | None]:
    """Those of the hall's combination; with none, the largest of each. The uplift is always "auto"."""
    for name in PRESSURES:
        value = getattr(hall, name)
        if not isinstance(value, _WorkedOut) and value not in (None, getattr(HallInputs, name)):
            raise given_twice(name)
    names = [SNOW_LEADING, WIND_LEADING]
    check.choice([None, *names], combination=hall.combination)
    chosen = [loads.combinations[name] for name in names if hall.combination in (None, name)]
    return {
        "roof_load": _WorkedOut(max(each.roof_load for each in chosen)),
        "uplift": None,
        "wind": _WorkedOut(max(each.wind for each in chosen)),
    }
