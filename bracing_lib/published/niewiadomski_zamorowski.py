"""Niewiadomski and Zamorowski (2017): a 24 m hall with leaning trusses.

The paper gives the span, the length and the rods. The panels, bay, depths, load, all other
sections and the places of the two vertical bracings are inferred from its results.
"""

from dataclasses import replace
from functools import cache

import numpy as np

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models import (
    BracingForces,
    RoofBracing,
    RoofResult,
    SpatialRoof,
    Tilted,
    TrussGirder,
    bottom_chord_shape,
    nodal_loads,
    tilt,
)
from bracing_lib.published._figure import Figure, Figures, printed_table
from bracing_lib.sections import section

SOURCE = "Niewiadomski and Zamorowski 2017"
P, M = 24.48 * u.kN, 4
GIRDER = TrussGirder(24 * u.m, 8, 1.8 * u.m, 2.4 * u.m, "warren", "HEA 120", "HEA 120", 10 * u.cm**2)
HALL = SpatialRoof(GIRDER, trusses=8, bay=6 * u.m, purlin="IPE 160", diagonal="RD 20", braced=(0, 6))
BRACING = RoofBracing(
    GIRDER.span, 8, HALL.bay, section("HEA 120").A, section("IPE 160").A, section("RD 20").A
)
E_0 = eurocode.bow_imperfection(GIRDER.span, M)

# The nodes with a vertical bracing, and whether the bottom chord runs on to the columns.
SPATIAL_MODELS = {
    "P1": ((4,), True),
    "P2": ((4,), False),
    "P3": ((3, 5), True),
    "P4": ((3, 5), False),
    "none": ((), True),
}
# Table 4: rods 1 to 5, then the two top chords; for a flat model the added forces, then the totals.
_TABLE_4 = {
    "P0": "- - - - - 243.6 243.6",
    "P1": "-7.470 -5.391 -2.326 - -1.273 245.3 243.0",
    "P2": "-8.737 -6.187 -1.372 - -1.392 244.1 244.2",
    "P3": "-6.266 -4.419 -2.123 -1.160 - 244.4 244.3",
    "P4": "-6.818 -4.727 -1.243 -1.116 - 243.1 245.1",
    "N1": "-6.530 -4.490 -2.735 -0.901 - 250.2 237.5 6.6 -6.2",
    "N2": "-6.340 -4.539 -2.722 -0.905 - 250.1 237.6 6.5 -6.1",
    "A1": "-6.979 -5.515 -3.247 -0.920 - 251.1 236.6 7.5 -7.0",
    "A2": "-9.511 -7.264 -3.962 -0.942 - 253.3 234.4 9.7 -9.3",
    "A3": "-6.841 -5.291 -3.056 -0.917 - 250.8 236.9 7.2 -6.8",
    "A4": "-9.202 -6.756 -3.527 -0.934 - 252.8 234.9 9.1 -8.7",
    "A5": "-6.945 -5.157 -2.990 -0.916 - 250.8 236.9 7.2 -6.7",
    "A6": "-8.516 -5.801 -3.801 -0.925 - 251.9 235.8 8.2 -7.8",
}
_COLUMNS = ("rod 1", "rod 2", "rod 3", "rod 4", "rod 5", "chord 6", "chord 7", "added to 6", "added to 7")
_SECTIONS = "The paper gives no sections, supports or type of vertical bracing; ours are inferred."


@cache
def spatial(model: str) -> RoofResult:
    """P1 to P4; P0, which is perfect; or "none", which has no vertical bracing."""
    if model == "P0":  # first order: with every rod slack, a perfect roof has no stable shape
        return replace(HALL, vertical=(4,)).analyse(P, order=1)
    vertical, to_columns = SPATIAL_MODELS[model]
    return replace(HALL, vertical=vertical, to_columns=to_columns).analyse(P, GIRDER.sine_bow(E_0))


def tilted(model: str) -> Tilted:
    """A1 to A6. The single truss of A5 and A6 has, as inferred, an HEA 100 and a bow of L/500."""
    number = int(model[1])
    to_columns = number % 2 == 1
    if number > 4:
        single = replace(GIRDER, bottom_chord="HEA 100")
        sway = single.sway(P, GIRDER.span / 500, held_at=[4], to_columns=to_columns)
    else:
        amplitude = GIRDER.span / (1600 if to_columns else 700)
        sway = bottom_chord_shape("sine" if number < 3 else "beam", 8, [4], amplitude)
    return tilt(BRACING, GIRDER, P, M, E_0, sway)


def flat(model: str) -> BracingForces:
    """The code's model: N1 with q_d on a continuous chord, N2 with q_d lumped at the nodes."""
    result = BRACING.stabilise(float(GIRDER.top_compression(P).max()), M, np.zeros(9))
    if model == "N2":
        return result.forces
    # Support moments of the continuous chord, in units of q·a², by the three-moment equation.
    moments = np.linalg.solve(4 * np.eye(7) + np.eye(7, k=1) + np.eye(7, k=-1), np.full(7, -0.5))
    return BRACING.solve(result.forces.loads + result.q_d * BRACING.spacing * np.diff(np.pad(moments, 2), 2))


def _table_4_row(model: str) -> list[float]:
    """In kN, with tension negative as in the paper."""
    if model[0] == "P":
        rods, chords = spatial(model).diagonals[0], [*spatial(model).top[:2, 3]]
    else:
        forces = flat(model) if model[0] == "N" else tilted(model).forces
        rods, added = forces.diagonals, forces.chords[:, 3]
        chords = [*(added - GIRDER.top_compression(P)[3]), *added]
    return [-force / u.kN for force in (*rods[:4, 0], rods[3, 1], *chords)]


def _table_3(found: Figures) -> None:
    results = {f"A{n}": tilted(f"A{n}") for n in range(1, 7)}
    for row in printed_table("niewiadomski_zamorowski.csv"):
        model, i = row["model"], int(row["node"]) - 1
        t = results[model]
        lean = t.u_initial[i] + t.u_elastic[i] - t.u_bottom[i]
        for column, name, unit, value in [
            ("u_0", "bow", "cm", t.u_initial[i] / u.cm),
            ("u_el", "top", "cm", t.u_elastic[i] / u.cm),
            ("u_d", "bottom", "cm", t.u_bottom[i] / u.cm),
            ("Delta_u", "Δu", "cm", lean / u.cm),
            ("H", "H", "kN", t.H[i] / u.kN),
            ("4H", "4·H", "kN", M * t.H[i] / u.kN),
        ]:
            why = (
                _SECTIONS
                if model > "A4"
                else "The paper does not give the areas of the bracing's chords and purlins."
            )
            item = f"Table 3, {name}, {model} node {i + 1} [{unit}]"
            found.add(item, row[column], value, why, 0.01 * abs(float(row[column])), "Within 1 %.")


def figures() -> list[Figure]:
    found = Figures(SOURCE)
    _table_3(found)
    rows = {model: _table_4_row(model) for model in _TABLE_4}
    for model, printed in _TABLE_4.items():
        share = 0.05 if model[0] == "P" else 0.01
        why = _SECTIONS
        if model in ("A5", "A6"):
            why = (
                "Our sway of the bottom chord rests on inferred sections. Also, the printed forces "
                "of A5 and A6 do not quite follow from the paper's own loads in Table 3."
            )
        elif model[0] == "N":
            why = "Our chord force, and so our q_d, is 0.6 % above the paper's."
        for column, text, value in zip(_COLUMNS, printed.split(), rows[model]):
            if text != "-":
                part = 0.01 if column.startswith("chord") else share
                note = f"Within {100 * part:g} %. Tension is negative, as in the paper."
                found.add(f"Table 4, {column}, {model} [kN]", text, value, why, part * abs(float(text)), note)

    N_Ed = float(GIRDER.top_compression(P).max())
    found.add("Text: α_m", "0.791", eurocode.reduction_factor(M), inputs="printed")
    found.add("Text: e_0 [m]", "0.038", E_0 / u.m, inputs="printed")
    for stage, q_d, printed, why in [
        (
            "rigid",
            eurocode.stabilising_load(M * N_Ed, E_0, GIRDER.span),
            "0.512 0.768 1.536",
            "Our chord force is 0.6 % above the paper's 243.6 kN, which itself gives 0.514 kN/m.",
        ),
        (
            "elastic",
            BRACING.stabilise(N_Ed, M, np.zeros(9)).q_d,
            "0.524 0.786 1.572",
            "Rows N1 and N2 of the paper's Table 4 fit 0.540 kN/m, not 0.524.",
        ),
    ]:
        values = (q_d, *nodal_loads(q_d * GIRDER.span / u.kN, 8)[:2])
        for name, text, value in zip(("q_d [kN/m]", "H_s [kN]", "H_p [kN]"), printed.split(), values):
            found.add(f"Text: {stage} bracing, {name}", text, value, why)
    for pair in (
        "P1 N1 14.4",
        "P1 N2 17.8",
        "P2 N1 33.8",
        "P2 N2 37.8",
        "P3 N1 4.0",
        "P3 N2 1.2",
        "P4 N1 4.4",
        "P4 N2 7.5",
        "P1 A5 7.6",
        "P2 A6 2.6",
        "P1 A3 9.2",
        "P2 A2 8.1",
        "A1 A3 2.0",
        "A2 A4 3.4",
    ):
        first, second, text = pair.split()
        gap = 100 * abs(rows[first][0] / rows[second][0] - 1)
        found.add(
            f"Text: gap in rod 1 between {first} and {second} [%]",
            text,
            gap,
            "It compares two forces of Table 4, and magnifies our departures from them.",
        )
    found.add(
        "Text: no vertical bracing, rod 1 over the code's",
        "3",
        spatial("none").diagonals.max() / flat("N2").diagonals.max(),
        _SECTIONS,
        note='The paper says "about three".',
    )
    return found
