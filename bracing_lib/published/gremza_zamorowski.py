"""Gremza and Zamorowski (2021): two 24 m trusses by eight models.

Inferred: the Pratt web, the depth at the supports, P, the numbering of the rods, and that each X
spans two panels and is held where it passes a purlin. The paper does not spell out the pattern of
the top chord's local bows, so each value is the larger of two: bows that alternate, or all sag.

Also inferred: the roof diagonals of the linear models keep a bow of l/250, which the paper's
Table 2 does not list. `analyse_model(ROOF, ...)` has straight ones; `LINEAR_ROOF` has these.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from math import hypot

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
from bracing_lib.published._figure import Figure, Figures, Inputs, printed_table
from bracing_lib.sections import section

SOURCE = "Gremza and Zamorowski 2021"
WEB = section("SHS 100x100x4")
GIRDER = TrussGirder(24 * u.m, 8, 1.95 * u.m, 3 * u.m, "pratt", "1/2 HEB 220", "1/2 HEB 220", WEB.A)
ROOF = SpatialRoof(GIRDER, 2, 6 * u.m, "IPE 180", "L 60x60x6", tension_only=False, cross=2, vertical=(4,))
P, E_0, KINK, F_Y = 36.6 * u.kN, 48 * u.mm, 12 * u.mm, 355 * u.MPa
P_TABLE_1 = 30.5 * u.kN


def _bowed_diagonal_area() -> float:
    """Formula (4) under a small force, for one bow of l/250 over a diagonal's whole length."""
    bar = section(ROOF.diagonal)
    e_0 = hypot(ROOF.cross * GIRDER.span / GIRDER.panels, ROOF.bay) / 250
    return bar.A / (1 + bar.A * e_0**2 / (2 * bar.I_min))


LINEAR_ROOF = replace(ROOF, A_diagonal=_bowed_diagonal_area())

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
_SOFTENED = (
    "Inferred: in the linear models our roof diagonals keep a bow of l/250 over their whole length, "
    f"as an area A/(1 + A·e_0²/2I) = {LINEAR_ROOF.A_diagonal:.0f} mm². The paper's Table 2 lists no "
    "bows for these models, and in our second-order ones a purlin holds each diagonal halfway."
)
_BOWS = (
    "It depends on the web's joints and on the top chord's local bows. The paper says only that "
    "these follow the expected buckling. Ours is the larger value from bows that alternate or all sag."
)
_JOINTS = "The paper does not give the web's joints, or the pattern of any local bows."


@cache
def analysed(model: str, alternate: bool = True) -> RoofResult:
    roof = LINEAR_ROOF if model.startswith("L") else ROOF
    return analyse_model(roof, model, P, E_0, KINK, WEB.I_min, alternate=alternate)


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
            why = "The loads add up to zero, so the ridge collects the gaps of the others."
        elif name == "post":
            why = "The posts follow from a rise of 26 cm a panel, which is the 5° slope rounded."
        elif unit != "kN":
            why = ""
        inputs: Inputs = "printed" if name.endswith("offset") else "inferred"
        close = (
            (0.03, "Within 0.03 kN, with P = 30.5 kN (inferred); forces are positive as the bow.")
            if unit == "kN"
            else (0.0, "")
        )
        for i, text in enumerate(printed.split()):
            if text != "-":
                item = f"Table 1, {name}, at {3 * i} m [{unit}]"
                reading = 300 - 26 * (4 - i) if name == "post" else None
                found.add(item, text, values[i], why, *close, reading=reading, inputs=inputs)


def _remark(model: str, text: str) -> str:
    """Every remark on a linear model names its inferred diagonals."""
    return f"{text} {_SOFTENED}" if model.startswith("L") else text


def figures() -> list[Figure]:
    found = Figures(SOURCE)
    _table_1(found)
    forces = {model: rod_forces(model) / u.kN for model in ROOF_MODELS}
    ratios = {model: utilisation(model) for model in ROOF_MODELS}
    for row in printed_table("gremza_zamorowski.csv"):
        table, rod = row["table"], int(row["rod"])
        for model in (name for name in ROOF_MODELS if row[name]):
            text, N, why = row[model], forces[model][rod - 1], _remark(model, _JOINTS)
            item = f"Table {table}, {model}, rod {rod}"
            if table == "3" and rod > 20:
                found.unreproducible(
                    f"{item} [kN]",
                    text,
                    _remark(model, "The bars' numbers are in a drawing that we lack."),
                    N,
                )
            elif table == "3":
                within = max(0.025 * abs(float(text)), 0.5)
                note = "Within 2.5 % or 0.5 kN. The larger force from local bows that alternate or all sag."
                found.add(f"{item} [kN]", text, N, why, within, _remark(model, note))
            elif table == "4" and rod <= 4 and model[0] == "N":
                found.unreproducible(item, text, _BOWS, ratios[model][rod - 1])
            elif table == "4":
                note = "Within 0.015. The table is headed %, but holds ratios."
                found.add(item, text, ratios[model][rod - 1], why, 0.015, _remark(model, note))
            elif table == "6":
                change = 100 * (N / forces["N1"][rod - 1] - 1)
                note = _remark(model, "Within 0.5 of a percentage point.")
                found.add(f"{item} [%]", text, change, why, 0.5, note)
            else:
                stress = N * u.kN / section(GIRDER.bottom_chord).A
                if table == "5 bending":
                    stress = _envelope(model, lambda r: _worst(r.bottom_bending))[rod - 5]
                found.add(f"{item} [MPa]", text, stress, why, 2.0, _remark(model, "Within 2 MPa."))
    largest = max(abs(forces[m][i] / forces["N1"][i] - 1) for m in ROOF_MODELS for i in (2, 7))
    found.add("Text: largest change in the greatest chord forces [%]", "1.39", 100 * largest, _SOFTENED)
    return found
