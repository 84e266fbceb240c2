"""Michałowski (2025), Example 2: a transverse roof bracing under wind and imperfection.

The bay and the depth of the truss at the eaves are inferred from the printed wind areas.
"""

from functools import partial
from math import hypot

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models import BracingForces, RoofBracing, nodal_loads
from bracing_lib.published._figure import Figure, Figures
from bracing_lib.sections import section

SOURCE = "Michałowski 2025"
SPAN, PANELS, BAY, BAYS = 22.2 * u.m, 6, 6 * u.m, 12
DEPTH_EAVES, DEPTH_RIDGE, HEIGHT = 1.5 * u.m, 3.65 * u.m, 8 * u.m
N_ED, M, F_Y = 302.157 * u.kN, 6.5, 235 * u.MPa
CHORD, PURLIN = section("CHS 108x10"), section("IPE 270")
ROD, TUBE = section("RD 25"), section("CHS 60.3x5")


def bracing(rigid: bool = False) -> RoofBracing:
    """Example 2a with its rods, or 2b with rigid tubes."""
    return RoofBracing(SPAN, PANELS, BAY, CHORD.A, PURLIN.A, (TUBE if rigid else ROD).A, not rigid)


def _areas() -> tuple[float, float, float]:
    """The areas of a gable, the roof and the side walls that load the bracing."""
    slopes = 2 * hypot(SPAN / 2, DEPTH_RIDGE - DEPTH_EAVES)
    return (
        SPAN * (DEPTH_EAVES + DEPTH_RIDGE) / 4,
        eurocode.friction_area(slopes, BAYS * BAY, SPAN, DEPTH_RIDGE),
        eurocode.friction_area(DEPTH_EAVES, BAYS * BAY, SPAN, HEIGHT),
    )


def wind_total() -> float:
    """The wind on the bracing, by the lecture's areas and pressures."""
    gable, roof, walls = _areas()
    return (
        eurocode.gable_force(0.8 * u.kPa, 0.5 * u.kPa, gable)
        + eurocode.friction_force(0.01, 0.7 * u.kPa, roof)
        + eurocode.friction_force(0.01, 0.6 * u.kPa, walls)
    )


def _extremes(forces: BracingForces) -> dict[str, float]:
    return {
        "diagonal tension": forces.diagonals.max() / u.kN,
        "diagonal compression": -forces.diagonals.min() / u.kN,
        "purlin compression": -forces.purlins.min() / u.kN,
        "chord compression": -forces.chords.min() / u.kN,
        "chord tension": forces.chords.max() / u.kN,
    }


def figures() -> list[Figure]:
    found = Figures(SOURCE)
    add, a = found.add, SPAN / PANELS
    add_from_printed = partial(found.add, inputs="printed")
    add_from_printed("2a chord area [cm²]", "30.8", CHORD.A / u.cm**2)
    add_from_printed("2a chord I [cm⁴]", "373", CHORD.I_y / u.cm**4)
    add_from_printed("2a chord radius of gyration [cm]", "3.48", CHORD.i_y / u.cm)
    for name, printed, area in zip(
        ("gable", "roof", "side walls"), ("28.583", "1297.929", "60.000"), _areas()
    ):
        add(f"2a wind area, {name} [m²]", printed, area / u.m**2)
    wind = nodal_loads(wind_total(), PANELS)
    add(
        "2a total wind [kN]",
        "46.761",
        wind.sum() / u.kN,
        "The lecture's own four terms add up to our value, and its nodal forces follow from that.",
    )
    add("2a wind at an inner node [kN]", "7.767", wind[1] / u.kN)
    add("2a wind at an end node [kN]", "3.884", wind[0] / u.kN)
    e_0, F_splice = eurocode.bow_imperfection(SPAN, M), eurocode.splice_force(N_ED, M)
    add_from_printed("2a α_m", "0.760", eurocode.reduction_factor(M))
    add_from_printed("2a e_0 [mm]", "33.744", e_0)
    add_from_printed("2a buckling force α_m·N_Ed/100 [kN]", "2.296", F_splice / u.kN)
    rods = bracing()
    buckling = rods.solve_buckling_case(N_ED, M, wind).loads / u.kN
    add("2a wind + buckling, inner node [kN]", "10.063", buckling[1])
    add("2a wind + buckling, end node [kN]", "5.033", buckling[0])

    delta_w, result = rods.solve(wind).bow, rods.stabilise(N_ED, M, wind)
    add(
        "2a iteration: δ from wind, first mention [mm]",
        "2",
        delta_w,
        "The lecture gives both 2 mm and 4 mm for this deflection; ours is near the second.",
    )
    add("2a iteration: δ from wind, second mention [mm]", "4", delta_w)
    add("2a iteration: δ from q_d alone [mm]", "3", result.delta_q - delta_w)
    six = (
        "The lecture has m = 6.5 in α_m but 6 chords in ΣN_Ed, and deflections in whole "
        "millimetres (2, then 4 + 3). We keep 6.5 throughout."
    )
    first, second = (eurocode.stabilising_load(6 * N_ED, e_0, SPAN, delta) for delta in (2, 7))
    add_from_printed("2a iteration: first q_d, from the lecture's terms [kN/m]", "1.052", first)
    add_from_printed("2a iteration: last q_d, from the lecture's terms [kN/m]", "1.199", second)
    add("2a iteration: converged q_d [kN/m]", "1.199", result.q_d, six, reading=second)
    add_from_printed("2a first q_d as a nodal force [kN]", "3.892", first * a / u.kN)
    add_from_printed("2a last q_d as a nodal force [kN]", "4.436", second * a / u.kN)
    add_from_printed("2a last q_d as a force at an end node [kN]", "2.218", second * a / 2 / u.kN)
    early = "The lecture adds the first iterate to the wind, not the converged load."
    first_loads = (wind + nodal_loads(first * SPAN, PANELS)) / u.kN
    for name, printed, node in [("inner", "11.659", 1), ("end", "5.830", 0)]:
        item, load = f"2a wind + imperfection, {name} node [kN]", result.forces.loads[node] / u.kN
        add(item, printed, load, early, reading=first_loads[node])

    low = (
        "The printed member forces roughly fit nodal loads near 7.5 kN, about the wind alone. The "
        "lecture's own 11.659 kN loads give the end panel a shear of 29.1 kN, and its rod "
        "cannot carry less than that."
    )
    ours = _extremes(result.forces)
    for name, printed in [
        ("diagonal tension", "22.02"),
        ("purlin compression", "24.17"),
        ("chord compression", "20.77"),
        ("chord tension", "18.46"),
    ]:
        add(f"2a force: {name} [kN]", printed, ours[name], low)
    N_t_Rd = eurocode.tension_resistance(ROD.A, F_Y) / u.kN
    add_from_printed("2a rod resistance [kN]", "115.355", N_t_Rd)
    add("2a rod utilisation", "0.191", ours["diagonal tension"] / N_t_Rd, low)
    add("2a top chord, total compression [kN]", "322.927", N_ED / u.kN + ours["chord compression"], low)
    add("2a top chord, total tension [kN]", "73.572", 55.112 + ours["chord tension"], low)
    rigid = _extremes(bracing(rigid=True).stabilise(N_ED, M, wind).forces)
    for (name, value), printed in zip(rigid.items(), ("8.89", "11.12", "11.66", "18.20", "17.91")):
        add(
            f"2b force: {name} [kN]",
            printed,
            value,
            "As in 2a, the printed forces suggest smaller nodal loads than the lecture's own.",
        )
    N_f = eurocode.flange_force(932.2 * u.kNm, section("HEA 550").h, 140 * u.kN)
    add_from_printed("2c flange force [kN]", "1796.3", N_f / u.kN)
    return found
