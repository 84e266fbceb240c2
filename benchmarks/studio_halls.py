"""Seeded whole halls with sites, proportioned and braced as the studio suggests."""

import random
from dataclasses import replace

from bracing_lib import units as u
from bracing_lib.models import Hall, Site, example_hall
from bracing_lib.models._hall import suggestions

_TOP_CHORDS = ("HEA 120", "HEA 140", "HEA 160", "HEA 180", "HEA 200", "HEA 220")
_BOTTOM_CHORDS = ("HEA 140", "HEA 160", "HEA 180", "HEA 200", "HEA 220", "HEA 240")


def studio_hall(seed: int) -> Hall:
    """The span goes from 12 m to 36 m in steps of 0.5 m. The chords grow with it, give or take a size."""
    rng = random.Random(seed)
    span, bay, bays = (12 + seed % 49 / 2) * u.m, rng.choice([5, 6, 6, 7.5]) * u.m, rng.choice([4, 7, 10])
    shape = suggestions.proportions(span)
    shape["panels"] += rng.choice([0, 0, 2])
    shape |= suggestions.layout(span, bay, bays, shape["panels"])
    size = int((span - 12 * u.m) / (6.1 * u.m)) + 1
    site = Site(
        terrain=rng.choice(["I", "II", "II", "III", "III", "IV"]),
        annex="PL",
        wind_zone=rng.choice("123"),
        snow_zone=rng.choice("1234"),
        altitude=rng.uniform(0, 300) * u.m,
    )
    return replace(
        example_hall(),
        **shape,
        name=f"Hall {seed}",
        span=span,
        bay=bay,
        bays=bays,
        height=rng.choice([6, 7, 8, 9, 10]) * u.m,
        web=rng.choice(["warren", "pratt"]),
        chord_to_columns=rng.random() < 0.9,
        i_girder=rng.choice(["HEA 700", "IPE 600"]) if span <= 24 * u.m and rng.random() < 0.2 else "",
        top_chord=_TOP_CHORDS[size + rng.choice([-1, 0, 1])],
        bottom_chord=_BOTTOM_CHORDS[size + rng.choice([-1, 0, 1])],
        roof_diagonal=rng.choice(["RD 20", "RD 24", "RD 27", "RD 30"]),
        wall_diagonal=rng.choice(["RD 28", "RD 33", "RD 36"]),
        roofing_weight=rng.choice([None, None, 0.15 * u.kPa, 0.3 * u.kPa]),
        site=site,
        roof_load=Hall.roof_load,
        wind=Hall.wind,
    )
