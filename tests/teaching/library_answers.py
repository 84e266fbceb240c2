"""Each exercise answered by the library, which shares no formula with its worked solution."""

from math import radians

import numpy as np
from scipy.optimize import brentq

from bracing_lib import eurocode as ec
from bracing_lib import models
from bracing_lib.analysis import bowed_stiffness
from bracing_lib.sections import round_bar, section


def q_d(N, m, L, delta=0.0):
    return ec.stabilising_load(m * N, ec.bow_imperfection(L, m), L, delta)


def end_rod(span, panels, bay, loads):
    return models.RoofBracing(span, panels, bay, 3000, 3000, 300).solve(loads).diagonals.max()


def truss(span, panels):
    return models.TrussGirder(span, panels, 2000, 2000, "pratt", "HEA 120", "HEA 120", 1000)


def strut_at(N, bay, k):
    """With one brace, and just strong enough for N."""
    return models.BracedStrut(2 * bay, N / ec.euler_force(1, bay), 1, k)


def angle_resists(name):
    end = models.JointedBar(section("L 80x80x8"), models.Joint(3, 20, e_1=45, p_1=70, e_2=35))
    return next(each.check.R_d for each in end.failures if each.check.name == name) / 1e3


ANSWERS = {
    "00.1": lambda: ec.stabilising_reaction(1.5, 24e3) / 1e3,
    "01.1": lambda: models.WallBracing(8e3, 6e3, 1e3, 1e3, 1e2).solve(30).diagonals.max(),
    "01.2": lambda: ec.euler_force(373e4, 4e3) / 1e3,
    "01.3": lambda: brentq(lambda L: ec.euler_force(473e4, L * 1e3) - 2200e3, 1, 9),
    "02.1": lambda: 0.2 * ec.sheeting_shear_stiffness(0.75, 12e3, 2500, 35) / 1e3,
    "02.2": lambda: ec.rotational_stiffness(ec.fastener_stiffness(5, 200, 1, 50, 50), 9e3, 20e3) / 1e3,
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
        lambda d: ec.tension_resistance(round_bar(d).A, 235) - end_rod(8e3, 2, 6e3, [0, 1e5, 0]), 5, 50
    ),
    "05.1": lambda: ec.sway_force(ec.sway_imperfection(7500, 8), 8 * 240),
    "05.2": lambda: 200 - models.WallBracing(8e3, 5e3, 1e3, 1e3, 1e2).solve(60).columns.min(),
    "05.3": lambda: models.Stay(600, radians(50), 6e3).force(ec.hinge_connection_force(1300)),
    "05.4": lambda: ec.restraint_spacing(52, 355, 780e6, 520e6) / 1e3,
    "06.1": lambda: models.BowedChord(30e3, 10, 60, 250e3).load(0.0),
    "06.2": lambda: models.purlin_forces([130, 225], [0, 21, 36], 3e3)[1],
    "06.4": lambda: end_rod(24e3, 12, 6e3, models.BowedChord(24e3, 12, 48, 200, -400).purlin_forces()),
    "07.1": lambda: models.tilt_force(30, 36 + 14, 2500),
    "07.2": lambda: truss(30e3, 6).sine_bow(48)[1] - models.bottom_chord_shape("sine", 6, [3], 20)[0],
    "07.3": lambda: 5 * end_rod(24e3, 6, 6e3, [0, 0.5, 0.7, 0.6, 0.7, 0.5, 0]),
    "07.4": lambda: brentq(lambda foot: models.tilt_force(28, 38 + foot, 2100) - 0.8, 0, 99),
    "08.1": lambda: brentq(lambda e: -np.diff(truss(30e3, 2).kink(e), 2)[0] / 15e3 - 1 / 500, 1, 99),
    "08.2": lambda: bowed_stiffness(145e6 / 210e3, 8e3 / ec.euler_force(1, 5e3), 5e3, 20, 4e3) / 1e3,
    "08.3": lambda: models.purlin_forces([-200], [-3, 18], 3600)[0],
    "08.4": lambda: ec.tension_resistance(2500, 355 - 2.4e6 / 40e3) / 1e3,
    "09.1": lambda: models.HallWind(20e3, 20e3, 7e3, 8e3, 6e-4, 0, 1, 0).at_roof / 1e3,
    "09.2": lambda: end_rod(6e3, 2, 6e3, [0, 30 + 2.5 * 6, 0]) / end_rod(6e3, 2, 6e3, [0, 36, 0]),
    "09.3": lambda: (
        (20e3 + 14e3 / (1 - 0.15 * round_bar(20).A / round_bar(14).A))
        / ec.tension_resistance(round_bar(14).A, 235)
    ),
    "10.1": lambda: strut_at(600e3, 4e3, 0).ideal_stiffness,
    "10.2": lambda: brentq(
        lambda k: (s := models.BracedStrut(20e3, 616e4, 3, k)).critical_force - 0.99999 * s.full_force, 1, 999
    ),
    "10.3": lambda: 3 / 4 * strut_at(600e3, 4e3, 400).brace_forces(600e3, 8)[0] / 1e3,
    "10.4": lambda: brentq(
        lambda d: ec.E * round_bar(d).A / 12e3 - 2 * strut_at(1500e3, 3e3, 0).ideal_stiffness, 1, 99
    ),
    "11.1": lambda: 1e3 * ec.peak_velocity_pressure(24, 9e3, "II"),
    "11.2": lambda: 1e3 * ec.net_uplift(1.5 * 8e-4, 4e-4, 0.6, ec.inside_coefficient(0.7)),
    "11.3": lambda: 1e3 * ec.combined_load(5e-4, ec.snow_load(1.2e-3), 3e-4, 0.6),
    "11.4": lambda: brentq(lambda g: ec.net_uplift(1.5 * 6e-4, (0.2 + g) / 1e3), 0, 5),
    "12.1": lambda: angle_resists("shear in the bolts"),
    "12.2": lambda: angle_resists("block tearing of the angle"),
    "12.3": lambda: ec.bolted_angle_resistance(1230, 8, 22, 360, round(ec.angle_factor(3, 70, 22), 2)) / 1e3,
    "12.4": lambda: brentq(lambda L: ec.fillet_weld_resistance(4, L, 4, 360, 0.8) - 400e3, 40, 500),
}
