"""Biegus and Czepiżak (2017), Examples 1 to 3. The 6 m bay is inferred from Table 1."""

from dataclasses import replace

import numpy as np

from bracing_lib import units as u
from bracing_lib.models import BowedChord, purlin_forces, rod_forces
from bracing_lib.published._figure import Figure, Figures, Inputs

SOURCE = "Biegus and Czepiżak 2017"
CHORD = BowedChord(span=24 * u.m, panels=12, e_0=48 * u.mm, N_mid=163.64 * u.kN)
BAY = 6 * u.m

# Members 1 to 6 are diagonals and 7 to 13 purlins, each counted from the eaves.
_TABLE_1 = {
    "q_d1": "1.265 1.035 0.805 0.575 0.345 0.115 1.200 -0.218 -0.218 -0.218 -0.218 -0.218 -0.218",
    "q_d2": "0.202 0.453 0.531 0.475 0.323 0.114 0.192 0.238 0.074 -0.053 -0.144 -0.199 -0.218",
}
_RATIOS = "0.160 0.438 0.660 0.826 0.936 0.991 0.160 -1.092 -0.339 0.243 0.661 0.913 1.000"
_TABLE_2 = {
    "formulas (14) and (15)": "0.192 0.238 0.074 -0.053 -0.144 -0.199 -0.218",
    "plate girder by nodes": "0.189 0.238 0.075 -0.052 -0.144 -0.198 -0.216",
    "truss by nodes": "0.367 0.179 0.027 -0.088 -0.166 -0.210 -0.218",
}


def _members(chord: BowedChord) -> np.ndarray:
    """Members 1 to 13 in kN, with the paper's sign."""
    F = chord.purlin_forces() / u.kN
    return np.concatenate([rod_forces(F, chord.span / chord.panels, BAY)[:6], -F[:7]])


def figures() -> list[Figure]:
    found = Figures(SOURCE, "printed")
    add, close = (found.add, "Within 0.002 kN. The paper's purlin forces have the opposite sign to ours.")
    code, real = _members(CHORD.by_code()), _members(CHORD)
    names = [f"{'diagonal' if n < 7 else 'purlin'} {n}" for n in range(1, 14)]
    for (column, printed), ours in zip(_TABLE_1.items(), (code, real)):
        for name, text, value in zip(names, printed.split(), ours):
            inputs: Inputs = "inferred" if "diagonal" in name else "printed"  # the bay
            item = f"Table 1, {column}, {name} [kN]"
            add(item, text, value, within=0.002, note=close, inputs=inputs)
    divides = "The paper divides forces that it has already rounded."
    printed_code, printed_real = (np.array(row.split(), dtype=float) for row in _TABLE_1.values())
    of_rounded = printed_real / printed_code
    for name, text, value, reading in zip(names, _RATIOS.split(), real / code, of_rounded):
        add(f"Table 1, ratio, {name}", text, value, divides, reading=reading)  # the bay cancels

    nodes = np.linspace(0, 1, CHORD.panels + 1)
    N = CHORD.force(np.linspace(0, 1, 2 * CHORD.panels + 1))
    means = (N[:-1:2] + 4 * N[1::2] + N[2::2]) / 6  # Simpson's rule is exact for a parabola
    plate = -purlin_forces(means, CHORD.offset(nodes), CHORD.span / CHORD.panels)[:7] / u.kN
    truss = _members(replace(CHORD, truss=True))[6:]
    for (row, printed), ours in zip(_TABLE_2.items(), (real[6:], plate, truss)):
        for name, text, value in zip(names[6:], printed.split(), ours):
            add(f"Table 2, {row}, {name} [kN]", text, value, within=0.002, note=close)

    q = np.polynomial.Polynomial.fit(nodes, CHORD.load(nodes), 2)
    add("Text: q changes sign at s", "0.211", q.roots().min())
    add("Text: eaves purlin against the code's [%]", "16", 100 * real[6] / code[6])
    add(
        "Text: rise in purlin 8 [%]",
        "9.2",
        100 * (-real[7] / code[7] - 1),
        divides,
        reading=100 * (-of_rounded[7] - 1),
    )
    add(
        "Text: largest diagonal under q_d2 [kN]",
        "0.453",
        real[:6].max(),
        "The text names diagonal 2. Its own Table 1 has diagonal 3 as the largest.",
        reading=real[1],
        inputs="inferred",
    )
    add(
        "Text: largest gap between the two methods [%]",
        "0.5",
        100 * np.abs(plate / real[6:] - 1).max(),
        "The paper's Table 2 also has larger gaps: 0.192 against 0.189 kN at the eaves. All are below 0.004 kN.",
    )
    return found
