"""Each exercise answered by the library, which shares no formula with its worked solution."""

from math import radians

from scipy.optimize import brentq

from bracing_lib import eurocode as ec
from bracing_lib import models
from bracing_lib.sections import round_bar, section


def q_d(N, m, L, delta=0.0):
    return ec.stabilising_load(m * N, ec.bow_imperfection(L, m), L, delta)


def end_rod(span, panels, bay, loads):
    return models.RoofBracing(span, panels, bay, 3000, 3000, 300).solve(loads).diagonals.max()


ANSWERS = {
    "00.1": lambda: ec.stabilising_reaction(1.5, 24e3) / 1e3,
    "01.1": lambda: models.WallBracing(8e3, 6e3, 1e3, 1e3, 1e2).solve(30).diagonals.max(),
    "01.2": lambda: ec.euler_force(373e4, 4e3) / 1e3,
    "01.3": lambda: brentq(lambda L: ec.euler_force(473e4, L * 1e3) - 2200e3, 1, 9),
    "02.1": lambda: 0.2 * ec.sheeting_shear_stiffness(0.75, 12e3, 2500, 35) / 1e3,
    "02.2": lambda: (
        ec.rotational_stiffness(ec.fastener_stiffness(5, 200, 1, 50, 50), 9e3, 20e3) / 1e3
    ),
    "02.3": lambda: models.beam_resistance(section("IPE 200"), 235, 60e6) / 1e6,
    "02.4": lambda: brentq(lambda t: ec.sheeting_shear_stiffness(t, 20e3, 2e3, 40) - 15e6, 0.5, 2),
    "03.1": lambda: ec.bow_imperfection(30e3, 4),
    "03.2": lambda: q_d(220e3, 6, 18e3),
    "03.3": lambda: 3 * ec.splice_force(ec.flange_force(400e6, 500), 3) / 1e3,
    "03.4": lambda: brentq(lambda delta: q_d(350e3, 8, 24e3, delta) - 2, 0, 100),
    "04.1": lambda: models.nodal_loads(48 + 1.5 * 24, 6)[1],
    "04.2": lambda: end_rod(24e3, 8, 6e3, models.nodal_loads(72, 8)),
    "04.3": lambda: brentq(lambda q: q_d(400e3, 6, 24e3, 9 + 5 * q) - q, 0, 10),
    "04.4": lambda: brentq(
        lambda d: ec.tension_resistance(round_bar(d).A, 235) - end_rod(8e3, 2, 6e3, [0, 1e5, 0]),
        5,
        50,
    ),
    "05.1": lambda: ec.sway_force(ec.sway_imperfection(7500, 8), 8 * 240),
    "05.2": lambda: 200 - models.WallBracing(8e3, 5e3, 1e3, 1e3, 1e2).solve(60).columns.min(),
    "05.3": lambda: models.Stay(600, radians(50), 6e3).force(ec.hinge_connection_force(1300)),
    "05.4": lambda: ec.restraint_spacing(52, 355, 780e6, 520e6) / 1e3,
    "06.1": lambda: models.BowedChord(30e3, 10, 60, 250e3).load(0.0),
    "06.2": lambda: models.purlin_forces([130, 225], [0, 21, 36], 3e3)[1],
    "06.4": lambda: end_rod(
        24e3, 12, 6e3, models.BowedChord(24e3, 12, 48, 200, -400).purlin_forces()
    ),
}
