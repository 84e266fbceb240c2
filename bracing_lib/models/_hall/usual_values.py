"""How much of each quantity a hall that gets built has. The ranges are wide, and are our own judgement."""

from collections.abc import Iterator
from typing import NamedTuple

from bracing_lib._inputs.unit_names import factor
from bracing_lib.models._hall.inputs import HallInputs
from bracing_lib.models._hall.on_site import PRESSURES

# A Hall holds each quantity in N and mm, but for a speed.
BASE_UNITS = {"m": "mm", "mm": "mm", "kPa": "MPa", "cm4/m": "mm4/mm", "m/s": "m/s"}


class Range(NamedTuple):
    least: float
    most: float
    unit: str  # as the hall file writes it


USUAL = {
    "span": Range(4, 120, "m"),
    "bay": Range(2, 24, "m"),
    "height": Range(2, 50, "m"),
    "depth_at_eaves": Range(0.2, 12, "m"),
    "depth_at_ridge": Range(0.3, 30, "m"),
    "girder_rise": Range(0, 30, "m"),
    "gable_post_spacing": Range(0.5, 40, "m"),
    "sheet_thickness": Range(0.3, 3, "mm"),
    "sheet_depth": Range(5, 250, "mm"),
    "rib_pitch": Range(40, 1000, "mm"),
    "fastened_flange": Range(10, 400, "mm"),
    "sheet_inertia": Range(0.5, 1500, "cm4/m"),
    "roof_load": Range(0.2, 15, "kPa"),
    "uplift": Range(0, 10, "kPa"),
    "roofing_weight": Range(0.02, 6, "kPa"),
    "wind": Range(0.15, 6, "kPa"),
    "wind_speed": Range(10, 50, "m/s"),
    "snow": Range(0, 12, "kPa"),
    "altitude": Range(-100, 1500, "m"),
    "plate": Range(4, 40, "mm"),
    "end_distance": Range(10, 500, "mm"),
    "pitch": Range(20, 500, "mm"),
    "edge_distance": Range(10, 500, "mm"),
    "throat": Range(3, 30, "mm"),
    "weld_length": Range(30, 1000, "mm"),
}


def in_unit(value: float, unit: str) -> float:
    """From the unit that a Hall holds."""
    return value / (factor(unit, BASE_UNITS[unit]) or 1)


def unusual_values(hall: HallInputs) -> Iterator[tuple[str, float]]:
    """Each key that the hall gives outside its range, with that value in the range's unit. A zero is meant."""
    for key, usual in USUAL.items():
        value = getattr(hall, key, None) or getattr(hall.site, key, None)
        is_worked_out = hall.site and key in PRESSURES
        if value and not is_worked_out and not usual.least <= in_unit(value, usual.unit) <= usual.most:
            yield key, in_unit(value, usual.unit)
