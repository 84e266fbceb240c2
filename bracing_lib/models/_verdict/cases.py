"""The load cases for which a hall is checked, and the models that solve them."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.frame import Bracings, HallFrame
from bracing_lib.models._hall.loads import has_uplift_case
from bracing_lib.models._site.combinations import SNOW_LEADING, UPLIFT, WIND_LEADING
from bracing_lib.models._site.uplift import PRESSURE_INSIDE, SUCTION_INSIDE

MODELS = FLAT_MODEL, BRACED_UNIT, WHOLE_FRAME = "flat model", "braced unit", "whole frame"


class LoadCase(NamedTuple):
    """The roof load or the uplift, always with wind. The first four fields are arguments of `HallFrame`."""

    uplift: bool = False
    wind: int = 1
    c_pi: float = SUCTION_INSIDE
    bow: int = 1
    combination: str = ""  # for a hall with a site

    def __str__(self) -> str:
        if self.uplift or not self.combination:
            words = ["uplift and wind" if self.uplift else "snow and wind"]
        else:
            words = [
                "snow leading, with wind" if self.combination == SNOW_LEADING else "snow, with wind leading"
            ]
        if self.wind < 0:
            words[0] += " on the last gable"
        words.append("suction inside" if self.c_pi < 0 else "pressure inside")
        if self.bow < 0:
            words.append("bow against the wind")
        return ", ".join(words)

    def loading(self, hall: Hall) -> Hall:
        """The hall with the design pressures of this case. Under uplift, the wind leads."""
        if not hall.site:
            return hall
        return _under(hall, WIND_LEADING if self.uplift else self.combination or None)

    def frame(self, hall: Hall, bracings: Bracings | None = None, posts: bool = True) -> HallFrame:
        """The whole hall under this case."""
        return HallFrame(self.loading(hall), bracings, self.uplift, self.wind, self.c_pi, self.bow, posts)


@lru_cache(maxsize=16)
def _under(hall: Hall, combination: str | None) -> Hall:
    return replace(hall, combination=combination)


def load_cases(hall: Hall) -> list[LoadCase]:
    """Every one that has the wind on the first gable."""
    if hall.site:
        roof_loads = [LoadCase(combination=SNOW_LEADING), LoadCase(combination=WIND_LEADING)]
    else:
        roof_loads = [LoadCase()]
    if has_uplift_case(hall):
        roof_loads.append(LoadCase(uplift=True, combination=UPLIFT if hall.site else ""))
    return [
        case._replace(c_pi=c_pi, bow=bow)
        for case in roof_loads
        for bow in (1, -1)
        for c_pi in (SUCTION_INSIDE, PRESSURE_INSIDE)
    ]


def wind_directions(hall: Hall, bracings: Bracings) -> tuple[int, ...]:
    """A hall that is the same from both ends needs the wind from only one."""
    families = (bracings.roof, bracings.wall, bracings.vertical, bracings.lower)
    is_symmetric = all({hall.bays + 1 - bay for bay in bays} == set(bays) for bays in families)
    return (1,) if is_symmetric else (1, -1)
