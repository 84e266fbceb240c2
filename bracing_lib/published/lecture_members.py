"""Michałowski (2025): the channel strut, and Example 3, a wall bracing.

The wall's bay of 6 m and the channel's torsional length of 3 m are inferred.
"""

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models import WallBracing
from bracing_lib.published._figure import Figure, Figures
from bracing_lib.published.lecture_roof import SOURCE
from bracing_lib.sections import section

CHANNEL, CHANNEL_LENGTH, CHANNEL_FORCE = section("C 300p"), 3 * u.m, 650 * u.kN
HEIGHT, BAY, COLUMNS, N_COLUMN, WIND = 6 * u.m, 6 * u.m, 11, 160 * u.kN, 82.184 * u.kN
# The lecture gives no sections for the wall. These are ours.
COLUMN, STRUT = section("HEA 240"), section("SHS 100x100x4")


def channel_modes(L_z: float) -> dict[str, float]:
    """The channel's critical forces, when it is braced about its weak axis at a spacing L_z."""
    s = CHANNEL
    i_0 = eurocode.polar_radius(s.A, s.I_y, s.I_z, s.y_s)
    N_cr_y = eurocode.euler_force(s.I_y, CHANNEL_LENGTH)
    N_cr_T = eurocode.torsional_force(s.I_t, s.I_w, i_0, CHANNEL_LENGTH)
    return {
        "flexural, strong axis": N_cr_y,
        "flexural, weak axis": eurocode.euler_force(s.I_z, L_z),
        "torsional": N_cr_T,
        "torsional-flexural": eurocode.torsional_flexural_force(N_cr_y, N_cr_T, s.y_s, i_0),
    }


def figures() -> list[Figure]:
    found = Figures(SOURCE, "printed")
    add = found.add
    for L_z, printed in [(3, "1.186"), (2, "0.944")]:
        N_cr = min(channel_modes(L_z * u.m).values())
        found.unreproducible(
            f"channel: utilisation, L_z = {L_z} m",
            printed,
            "The working is in another lecture. Ours takes the lowest of all modes, curve c and a "
            "torsional length of 3 m. The verdicts are the same.",
            CHANNEL_FORCE / eurocode.buckling_resistance(CHANNEL.A, 235, N_cr, "c"),
        )
    phi, alpha_m = eurocode.sway_imperfection(HEIGHT, COLUMNS), eurocode.reduction_factor(COLUMNS)
    add("3 α_h", "0.814", 200 * phi / alpha_m, "2/√6 is 0.816.")
    add("3 α_m", "0.739", alpha_m)
    one = "The lecture applies φ, with its α_h = 0.814, to one column. All 11 lean on the bracing."
    F = WIND + eurocode.sway_force(phi, COLUMNS * N_COLUMN)
    on_one = eurocode.sway_force(0.814 * alpha_m / 200, N_COLUMN)
    add("3 sway force [kN]", "0.481", (F - WIND) / u.kN, one, reading=on_one / u.kN)
    add("3 total force [kN]", "82.665", F / u.kN, one, reading=(WIND + on_one) / u.kN)
    wall = WallBracing(HEIGHT, BAY, COLUMN.A, STRUT.A, section("RD 30").A)
    rods = wall.solve(WIND + eurocode.sway_force(phi, N_COLUMN))
    add("3 rod, from the lecture's force [kN]", "116.91", rods.diagonals.max() / u.kN, inputs="inferred")
    add(
        "3 column with rods, from the lecture's force [kN]",
        "82.67",
        -rods.columns.min() / u.kN,
        inputs="inferred",
    )
    shares = "The shares depend on sections that are not given. Ours are equal shares of its force."
    found.unreproducible("3 rigid diagonal [kN]", "65.5", shares, rods.diagonals.max() / 2 / u.kN)
    found.unreproducible("3 column with rigid diagonals [kN]", "42.1", shares, -rods.columns.min() / 2 / u.kN)
    return found
