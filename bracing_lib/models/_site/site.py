"""A building site: its wind and its snow, given outright or by the zones of a national annex."""

from dataclasses import dataclass, field
from typing import Any

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError, bad_value
from bracing_lib.models._site.annex import Annex, load_annex

_OUTRIGHT, _BY_ZONES = ("wind_speed", "snow"), ("wind_zone", "snow_zone")
_HIGH_GROUND, _HIGHEST = 1000 * u.m, 1500 * u.m  # where snow lies longer, and where its standard stops


@dataclass(frozen=True, kw_only=True)
class Site:
    """Flat ground, with no hill or cliff. Give `wind_speed` and `snow`, or else an `annex` with its zones.

    Args:
        terrain: "0", or "I" to "IV"; see `eurocode.TERRAINS`.
        wind_speed: the basic wind speed v_b, in m/s.
        snow: the characteristic load s_k on the ground, in MPa.
        annex: "PL", or the path of an annex's .toml file.
        wind_zone: as the annex names it, such as "1".
        snow_zone: the same.
        altitude: above the sea, in mm, up to 1500 m. An annex needs it.

    Example:
        >>> from bracing_lib import units as u
        >>> from bracing_lib.models import Site
        >>> suburb = Site(terrain="III", wind_speed=26, snow=0.65 * u.kPa)
        >>> round(suburb.peak_pressure(8 * u.m) / u.kPa, 2)
        0.66
        >>> coast = Site(terrain="I", annex="PL", wind_zone="2", snow_zone="3", altitude=10 * u.m)
        >>> coast.v_b, coast.s_k / u.kPa
        (26.0, 1.2)
    """

    terrain: str
    wind_speed: float | None = None
    snow: float | None = None
    annex: str | None = None
    wind_zone: str | None = None
    snow_zone: str | None = None
    altitude: float | None = None
    _rules: Annex | None = field(default=None, init=False, repr=False, hash=False)

    def __post_init__(self) -> None:
        check.choice(eurocode.TERRAINS, terrain=self.terrain)
        self._check_what_is_given()
        if self.altitude is not None:
            check.finite(altitude=self.altitude)
            if not -100 * u.m <= self.altitude <= _HIGHEST:
                raise bad_value(
                    "altitude",
                    f"{self.altitude / u.m:g} m",
                    "it must be from -100 m to 1500 m, where EN 1991-1-3 stops",
                )
        if self.annex is not None:
            check.instance(str, annex=self.annex)
            self._set("_rules", load_annex(self.annex))
            for name in _BY_ZONES:
                self._set(name, str(getattr(self, name)))
        check.wind_speed(wind_speed=self.v_b)
        check.pressure(snow=self.s_k)
        check.between(0.5, 1.5, q_b_factor=self.q_b_factor)

    def _set(self, name: str, value: Any) -> None:
        object.__setattr__(self, name, value)  # the class is frozen

    def _check_what_is_given(self) -> None:
        has_annex = self.annex is not None
        needed, refused = ((*_BY_ZONES, "altitude"), _OUTRIGHT) if has_annex else (_OUTRIGHT, _BY_ZONES)
        choices = "Give wind_speed and snow, or else annex, wind_zone, snow_zone and altitude"
        for name in refused:
            if getattr(self, name) is not None:
                message = f"{name} is given {'with' if has_annex else 'without'} an annex. {choices}"
                reason = "the annex decides this" if has_annex else "a zone needs an annex"
                raise InputError(message, field=name, reason=reason)
        for name in needed:
            if getattr(self, name) is None:
                reason = "an annex needs this" if has_annex else "this is needed"
                raise InputError(f"{name} is missing. {choices}", field=name, reason=reason)

    def _of_zone(self, load: str) -> dict[str, float]:
        if not self._rules:
            return {}
        return self._rules.of_zone(load, getattr(self, f"{load}_zone"), (self.altitude or 0.0) / u.m)

    @property
    def annex_name(self) -> str:
        """Such as "Poland"; empty for the recommended values."""
        return self._rules.name if self._rules else ""

    @property
    def v_b(self) -> float:
        """The basic wind speed, in m/s."""
        return self._of_zone("wind")["v_b"] if self.wind_speed is None else self.wind_speed

    @property
    def s_k(self) -> float:
        """The characteristic snow load on the ground, in MPa."""
        return self._of_zone("snow")["s_k"] * u.kPa if self.snow is None else self.snow

    @property
    def q_b_factor(self) -> float:
        """By which an annex changes the basic velocity pressure; usually 1."""
        return self._of_zone("wind").get("q_b_factor", 1.0)

    @property
    def exposure_formula(self) -> str:
        """The annex's own c_e, with z in m; empty if the recommended one applies."""
        return self._rules.exposure.get(self.terrain, "") if self._rules else ""

    def exposure(self, z: float) -> float:
        """The exposure factor c_e at the height z, in mm."""
        recommended = eurocode.exposure_factor(z, self.terrain)
        if not self._rules or not self.exposure_formula:
            return recommended
        z_e = max(z, eurocode.LEAST_HEIGHTS[self.terrain])
        return self._rules.value(self.exposure_formula, z=z_e / u.m, A=(self.altitude or 0.0) / u.m)

    def peak_pressure(self, z: float) -> float:
        """The characteristic peak velocity pressure q_p at the height z in mm, in MPa."""
        q_b = self.q_b_factor * eurocode.basic_velocity_pressure(self.v_b)
        return eurocode.gust_pressure(self.exposure(z), q_b)

    def psi_0(self, load: str) -> float:
        """The share of the `load` "wind" or "snow" that comes with the other, by EN 1990, Table A1.1."""
        recommended = {"wind": 0.6, "snow": 0.7 if (self.altitude or 0) > _HIGH_GROUND else 0.5}
        check.choice(recommended, load=load)
        return self._rules.psi_0.get(load, recommended[load]) if self._rules else recommended[load]
