"""Gremza and Zamorowski (2021): two 24 m trusses by eight models.

Inferred: the Pratt web, the depth at the supports, P, the numbering of the rods, and that each X
spans two panels and is held where it passes a purlin. The paper does not spell out the pattern of
the top chord's local bows, so each value is the larger of two: bows that alternate, or all sag.
"""

from collections.abc import Callable
from functools import cache

import numpy as np

from bracing_lib import units as u
from bracing_lib._inputs.checks import Floats
from bracing_lib.models import (
    ROOF_MODELS,
    RoofResult,
    SpatialRoof,
    TrussGirder,
    analyse_model,
    truss_utilisation,
)
from bracing_lib.published._figure import Figure, Figures, printed_table
from bracing_lib.sections import section

SOURCE = "Gremza and Zamorowski 2021"
WEB = section("SHS 100x100x4")
GIRDER = TrussGirder(24 * u.m, 8, 1.95 * u.m, 3 * u.m, "pratt", "1/2 HEB 220", "1/2 HEB 220", WEB.A)
ROOF = SpatialRoof(
    GIRDER, 2, 6 * u.m, "IPE 180", "L 60x60x6", tension_only=False, cross=2, vertical=(4,)
)
P, E_0, KINK, F_Y = 36.6 * u.kN, 48 * u.mm, 12 * u.mm, 355 * u.MPa
P_TABLE_1 = 30.5 * u.kN

# Table 1, at 0, 3, 6, 9 and 12 m.
_TABLE_1 = {
    "top offset": "0.00 -1.84 -3.39 -4.43 -4.80",
    "bottom offset": "0.00 0.30 0.60 0.90 1.20",
    "post": "- 222 248 274 300",
    "lean": "- 0.0096 0.0161 0.0195 0.0200",
    "top load": "-1.027 0.005 0.766 1.147 0.442",
    "bottom load": "- -0.911 -0.375 -0.086 0.503",
    "imperfect top reaction": "0.951 0.119 -0.678 -1.239 -0.511",
    "imperfect bottom reaction": "0.684 - - - 0.838",
    "perfect top reaction": "0.950 0.121 -0.676 -1.237 -0.511",
    "perfect bottom reaction": "0.686 - - - 0.842",
}
_LOCKED = (
    "Our straight roof diagonals take compression as the chords shorten, and so relieve the top "
    "chords. The paper's take almost none, for a reason that it does not give."
)
_BOWS = (
    "It depends on the web's joints and on the top chord's local bows. The paper says only that "
    "these follow the expected buckling. Ours is the larger value from bows that alternate or all sag."
)
_WEB = "Forces in the web are sensitive to the inferred depth, joints and local bows."


@cache
def analysed(model: str, alternate: bool = True) -> RoofResult:
    return analyse_model(ROOF, model, P, E_0, KINK, WEB.I_min, alternate=alternate)


def _envelope(model: str, values: Callable[[RoofResult], Floats]) -> Floats:
    """Each value from the pattern of local bows that makes it larger."""
    if model.startswith("L"):  # a linear model has no pattern of bows
        return values(analysed(model, True))
    first, second = (values(analysed(model, alternate)) for alternate in (True, False))
    return np.where(np.abs(first) >= np.abs(second), first, second)


def _worst(values: Floats) -> Floats:
    """The largest of the two trusses and the two halves, from the support to the ridge."""
    values = np.atleast_2d(values)
    halves = np.vstack([values[:, :4], values[:, ::-1][:, :4]])
    return halves[np.abs(halves).argmax(axis=0), range(4)]


def rod_forces(model: str) -> Floats:
    """Rods 1 to 28 of the paper: chords, web, posts, the ridge K, then the first two X's."""

    def forces(r: RoofResult) -> Floats:
        truss = [_worst(group) for group in (r.top, r.bottom, r.web, r.posts)]
        return np.concatenate([*truss, r.vertical[0], r.diagonals[0, :2].repeat(2)])

    return _envelope(model, forces)


def utilisation(model: str) -> Floats:
    """Rods 1 to 16."""

    def ratios(r: RoofResult) -> Floats:
        found = truss_utilisation(ROOF, r, WEB, F_Y, bowed=model[0] == "N")
        return np.concatenate([_worst(values) for values in found.values()])

    return _envelope(model, ratios)


def _table_1(found: Figures) -> None:
    top, bottom = GIRDER.sine_bow(E_0), GIRDER.kink(-KINK)
    loads = GIRDER.equivalent_loads(P_TABLE_1, top, bottom)
    imperfect = GIRDER.analyse(P_TABLE_1, [4], True, top, bottom, order=1)
    perfect = GIRDER.analyse(P_TABLE_1, [4], True, loads=loads, order=1)
    forces = [
        *loads,
        *(r for each in (imperfect, perfect) for r in (each.top_reactions, each.bottom_reactions)),
    ]
    columns = [
        (-top / u.cm, "cm"),
        (-bottom / u.cm, "cm"),
        (GIRDER.depths / u.cm, "cm"),
        ((top - bottom) / GIRDER.depths, "rad"),
    ]
    columns += [(each / u.kN, "kN") for each in forces]
    for (name, printed), (values, unit) in zip(_TABLE_1.items(), columns):
        why = "With a pin-ended web, ours mirror the loads. The paper's joints and supports are not given."
        if name == "top load":
            why = "The loads add up to zero, so the ridge collects the small differences of the others."
        elif unit != "kN":
            why = "The depth at the supports is inferred."
        close = (
            (0.03, "Within 0.03 kN, with P = 30.5 kN (inferred); forces are positive as the bow.")
            if unit == "kN"
            else (0.0, "")
        )
        for i, text in enumerate(printed.split()):
            if text != "-":
                found.add(f"Table 1, {name}, at {3 * i} m [{unit}]", text, values[i], why, *close)


def _reason(model: str, rod: int) -> str:
    return _LOCKED if model[0] == "L" and rod <= 4 else _WEB if rod > 8 else _BOWS


def figures() -> list[Figure]:
    found = Figures(SOURCE)
    _table_1(found)
    forces = {model: rod_forces(model) / u.kN for model in ROOF_MODELS}
    ratios = {model: utilisation(model) for model in ROOF_MODELS}
    for row in printed_table("gremza_zamorowski.csv"):
        table, rod = row["table"], int(row["rod"])
        for model in (name for name in ROOF_MODELS if row[name]):
            text, N, why = row[model], forces[model][rod - 1], _reason(model, rod)
            item = f"Table {table}, {model}, rod {rod}"
            if table == "3" and rod > 20:
                found.unreproducible(
                    f"{item} [kN]",
                    text,
                    f"The bars' numbers are in a drawing that we lack. {_LOCKED}",
                    N,
                )
            elif table == "3":
                within = max(0.025 * abs(float(text)), 0.5)
                note = "Within 2.5 % or 0.5 kN. The larger force from local bows that alternate or all sag."
                found.add(f"{item} [kN]", text, N, why, within, note)
            elif table == "4" and rod <= 4 and model[0] == "N":
                found.unreproducible(item, text, _BOWS, ratios[model][rod - 1])
            elif table == "4":
                note = "Within 0.015. The table is headed %, but holds ratios."
                found.add(item, text, ratios[model][rod - 1], why, 0.015, note)
            elif table == "6":
                change = 100 * (N / forces["N1"][rod - 1] - 1)
                found.add(
                    f"{item} [%]", text, change, why, 0.5, "Within 0.5 of a percentage point."
                )
            else:
                stress = N * u.kN / section(GIRDER.bottom_chord).A
                if table == "5 bending":
                    stress = _envelope(model, lambda r: _worst(r.bottom_bending))[rod - 5]
                found.add(
                    f"{item} [MPa]",
                    text,
                    stress,
                    "The supports are inferred.",
                    2.0,
                    "Within 2 MPa.",
                )
    largest = max(abs(forces[m][i] / forces["N1"][i] - 1) for m in ROOF_MODELS for i in (2, 7))
    found.add(
        "Text: largest change in the greatest chord forces [%]", "1.39", 100 * largest, _LOCKED
    )
    return found
