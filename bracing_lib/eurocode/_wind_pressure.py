"""From a site's wind speed to the pressure of a gust. The ground is flat, with no hill or cliff."""

from math import log as ln

from bracing_lib._inputs import checks as check

TERRAINS = {
    "0": "sea or open coast",
    "I": "lake or bare plain",
    "II": "open fields",
    "III": "suburb or forest",
    "IV": "city",
}
# Table 4.1, in mm.
_ROUGHNESS_LENGTHS = {"0": 3.0, "I": 10.0, "II": 50.0, "III": 300.0, "IV": 1000.0}
LEAST_HEIGHTS = {"0": 1000.0, "I": 1000.0, "II": 2000.0, "III": 5000.0, "IV": 10_000.0}
_HIGHEST = 200_000  # mm


def basic_velocity_pressure(v_b: float, rho_air: float = 1.25e-6) -> float:
    """Basic velocity pressure q_b.

    EN 1991-1-4:2005, 4.5(1), (4.10)

    The recommended density of air is 1.25 kg/m³.

    Args:
        v_b: the basic wind speed, in m/s: a mean over ten minutes, 10 m above open fields.
        rho_air: the air's density, in MPa/(m/s)². The default is 1.25 kg/m³.
    """
    check.wind_speed(v_b=v_b)
    check.between(0.5e-6, 2e-6, rho_air=rho_air)
    q_b = rho_air * v_b**2 / 2  # MPa
    return q_b


def exposure_factor(z: float, terrain: str) -> float:
    """Exposure factor c_e: a gust's pressure at the height z, over q_b.

    EN 1991-1-4:2005, 4.3.2, 4.4 and 4.5(1), (4.9)

    Args:
        z: the height above the ground, in mm, up to 200 m.
        terrain: "0", or "I" to "IV"; see TERRAINS.
    """
    check.choice(TERRAINS, terrain=terrain)
    check.length(z=z)
    check.between(0, _HIGHEST, z=z)
    z_0 = _ROUGHNESS_LENGTHS[terrain]  # mm
    z_0_II = _ROUGHNESS_LENGTHS["II"]  # mm
    z_min = LEAST_HEIGHTS[terrain]  # mm
    z_e = max(z, z_min)  # mm
    k_r = 0.19 * (z_0 / z_0_II) ** 0.07
    c_r = k_r * ln(z_e / z_0)
    I_v = 1 / ln(z_e / z_0)
    c_e = (1 + 7 * I_v) * c_r**2
    return c_e


def gust_pressure(c_e: float, q_b: float) -> float:
    """Peak velocity pressure q_p, from an exposure factor.

    EN 1991-1-4:2005, 4.5(1), (4.8)

    It is a characteristic value. c_e depends on the height and the terrain.

    Args:
        c_e: from `exposure_factor`, or from a national annex.
        q_b: from `basic_velocity_pressure`, in MPa.
    """
    check.between(0.1, 10, c_e=c_e)
    check.pressure(q_b=q_b)
    q_p = c_e * q_b  # MPa
    return q_p


def peak_velocity_pressure(v_b: float, z: float, terrain: str) -> float:
    """Peak velocity pressure q_p.

    EN 1991-1-4:2005, 4.5(1), (4.8)

    It is a characteristic value, in MPa.

    Args:
        v_b: the basic wind speed, in m/s.
        z: the height above the ground, in mm. For a hall, it is that of the ridge.
        terrain: "0", or "I" to "IV"; see TERRAINS.
    """
    q_b = basic_velocity_pressure(v_b)  # MPa
    c_e = exposure_factor(z, terrain)
    q_p = gust_pressure(c_e, q_b)  # MPa
    return q_p
