import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from pytest import approx

from bracing_lib import InputError, models
from bracing_lib import eurocode as ec
from bracing_lib.analysis import bowed_stiffness
from bracing_lib.sections import round_bar, section
from bracing_lib.teaching import homework
from bracing_lib.teaching._arithmetic import CONSTANTS
from bracing_lib.teaching.homework._marking.marks import mark
from bracing_lib.teaching.homework._sets.definition import load_set, parse_set
from bracing_lib.teaching.homework._sets.drawings import draw
from bracing_lib.teaching.homework._sets.variants import draw_variant
from bracing_lib.views._maths.formula import sides
from tests.support import ROOT
from tests.views.maths.typeset import value_of

each_set = pytest.mark.parametrize("name", homework.available())
EXAMPLE = re.search("```toml\n(.*?)```", (ROOT / "docs/homework.md").read_text(encoding="utf-8"), re.DOTALL)[
    1
]


@cache
def variants(name, count=100):
    chosen = load_set(name)
    return [draw_variant(chosen, "test", f"{i:06}") for i in range(count)]


def sheeting(purlin, L, s, b_roof, t, h_w, pitch, I_eff, **_):
    sheet = models.Sheet(t, h_w, pitch, 10 * I_eff, pitch / 2, coating=0)
    r = models.SheetedPurlin(section(purlin), 1e3 * L, 1e3 * s, 1e3 * b_roof, sheet).restraint(uplift=True)
    return [
        r.S_req / 1e3,
        r.S / 1e3,
        r.S_req / r.S,
        5 * r.S_req / r.S,
        r.C_theta_k / 1e3,
        r.C_theta_req / r.C_theta_k,
    ]


def stabilising_force(L, m, h, M_Ed, **_):
    e_0, N = ec.bow_imperfection(1e3 * L, m), ec.flange_force(1e6 * M_Ed, h)
    q_d = ec.stabilising_load(m * N, e_0, 1e3 * L)
    return [
        ec.reduction_factor(m),
        e_0,
        N / 1e3,
        q_d,
        ec.stabilising_reaction(q_d, 1e3 * L) / 1e3,
        m * ec.splice_force(N, m) / 1e3,
    ]


def wind_iteration(n, L, b, bays, N_Ed, W, d, c, **_):
    real = models.RoofBracing(1e3 * L, int(n), 1e3 * b, 4000, 3000, round_bar(d).A)
    stiffer = real.solve(models.nodal_loads(1e3 * L, int(n))).bow / c
    assert 0.95 < stiffer < 1.05  # the sheet's c is that of a real structure, rounded
    bracing = replace(
        real, A_chord=4000 * stiffer, A_purlin=3000 * stiffer, A_diagonal=real.A_diagonal * stiffer
    )
    r = bracing.stabilise(1e3 * N_Ed, (bays + 1) / 2, models.nodal_loads(1e3 * W, int(n)))
    N = r.forces.diagonals.max()
    return [
        r.e_0,
        r.steps[0].delta_q,
        r.steps[0].q_d,
        r.feedback,
        r.q_d,
        N / 1e3,
        N / ec.tension_resistance(real.A_diagonal, 235),
    ]


def wall_bracing(m, b, h, N_Ed, W, d):
    phi = ec.sway_imperfection(1e3 * h, m)
    F = 1e3 * (W + ec.sway_force(phi, m * N_Ed))
    r = models.WallBracing(1e3 * h, 1e3 * b, 7000, 1500, round_bar(d).A).solve(F)
    assert ec.sway_critical_factor(F, 1e3 * m * N_Ed, 1e3 * h, r.sway) > 9
    N = r.diagonals.max()
    return [
        phi,
        F / 1e3 - W,
        N / 1e3,
        N / ec.tension_resistance(round_bar(d).A, 235),
        N_Ed - r.columns.min() / 1e3,
    ]


def parabolic_force(n, a, L, b, m, N_Ed):
    chord = models.BowedChord(1e3 * L, int(n), ec.bow_imperfection(1e3 * L, m), 1e3 * m * N_Ed)
    F = chord.purlin_forces() / 1e3
    return [
        chord.e_0,
        chord.load(0.5),
        chord.load(0.0),
        -F[0],
        F[1],
        models.rod_forces(F, 1e3 * a, 1e3 * b)[0],
    ]


def tilting_trusses(L, b, h_eaves, h_ridge, m, P, e_d, **_):
    girder = models.TrussGirder(1e3 * L, 6, 1e3 * h_eaves, 1e3 * h_ridge, "pratt", "HEA 120", "HEA 120", 1000)
    rigid, e_0 = (models.RoofBracing(1e3 * L, 6, 1e3 * b, 1e9, 1e9, 1e9), ec.bow_imperfection(1e3 * L, m))
    t = models.tilt(rigid, girder, P, m, e_0, models.bottom_chord_shape("sine", 6, [3], e_d))
    return [e_0, t.u_initial[1] - t.u_bottom[1], *t.H[1:4], t.forces.diagonals.max()]


def spatial_imperfections(a, L, b, h_eaves, h_ridge, P, tube, N, **_):
    girder = models.TrussGirder(1e3 * L, 8, 1e3 * h_eaves, 1e3 * h_ridge, "pratt", "HEA 120", "HEA 120", 1000)
    s, l = section(tube), 1e3 * np.hypot(a, b)
    N_cr = ec.euler_force(s.I_y, l) / 1e3
    F_post = -girder.equivalent_loads(P, girder.sine_bow(2 * L) * (np.arange(9) == 1), np.zeros(9))[1][1]
    return [
        P * girder._pin_jointed[2][-8],
        F_post,
        N_cr,
        l / 250 / (1 - N / N_cr),
        bowed_stiffness(s.A, s.I_y, l, l / 250, 1e3 * N) / 1e3,
    ]


def brace_stiffness(I_z, n, L_b, d, l, k_b, **_):
    k_rod = ec.E * round_bar(d).A / (1e3 * l)
    strut = models.BracedStrut(1e3 * L_b * (n + 1), 1e4 * I_z, int(n), k_rod * k_b / (k_rod + k_b))
    k_i, k = strut.ideal_stiffness, strut.stiffness
    return [strut.full_force / 1e3, k_i, k_rod, k, 2 * k_i / k]


def wind_and_snow(v_b, z, z_0, s_k, g_k):
    site = models.Site(terrain={0.01: "I", 0.05: "II", 0.3: "III"}[z_0], wind_speed=v_b, snow=s_k / 1e3)
    loads = models.SiteLoads(site, models.WindZones(24e3, 60e3, 1e3 * z, 1e3 * z), 6e3, g_k / 1e3, 0.0)
    on_zone_H = [
        ec.net_uplift(1.5 * loads.q_p, loads.weight, -loads.zones.c_pe["H"], c_pi)
        for c_pi in (0.2, ec.inside_coefficient(loads.zones.c_pe["D"]))
    ]
    found = (
        ec.basic_velocity_pressure(v_b),
        loads.q_p,
        loads.combinations["snow leading"].roof_load,
        *on_zone_H,
    )
    return [1e3 * each for each in found]


def bolted_angle(angle, A, n, d, A_s, e_1, p_1, e_2, N_Ed, **_):
    joint = models.Joint(int(n), int(d), plate=30, e_1=e_1, p_1=p_1, e_2=e_2)
    end = models.JointedBar(replace(section(angle), A=A), joint)
    ours = {each.check.name.split()[0]: each.check for each in end.failures if each.place == "bolted part"}
    assert A_s == round(ec.stress_area(d))
    at_end = next(step for step in ours["bearing"].working if step.name == "F_b_end")
    found = [ours["shear"].R_d * A_s / ec.stress_area(d), n * at_end.function(*at_end.arguments)]
    found = [each / 1e3 for each in (*found, ours["net"].R_d, ours["block"].R_d)]
    return [*found, N_Ed / min(found)]


def test_there_is_a_set_for_each_lesson_with_four_to_eight_questions():
    sets = [load_set(name) for name in homework.available()]
    assert [s.lesson for s in sets] == [f"{n:02}" for n in (*range(2, 9), 10, 11, 12)]
    assert all(4 <= len(s.questions) <= 8 and s.drawing for s in sets)


@each_set
def test_the_key_agrees_with_the_librarys_models(name):
    for variant in variants(name):
        assert variant.answers == approx(globals()[name.replace("-", "_")](**variant.given), rel=1e-5)


@pytest.mark.slow
@each_set
def test_variants_are_round_off_the_edge_and_seldom_shared(name):
    everyone = variants(name, 1200)
    assert sum(300 - len({tuple(v.answers) for v in everyone[i : i + 300]}) for i in range(0, 1200, 300)) <= 4
    for variant in everyone:
        assert all(isinstance(x, str) or float(f"{x:.4g}") == x for x in variant.given.values())
        ratios = [x for q, x in zip(variant.set.questions, variant.answers) if q.name.startswith("u")]
        assert all(abs(x - 1) > 0.08 for x in ratios)


@each_set
def test_three_digit_answers_earn_full_marks_and_each_slip_is_named(name):
    for variant in variants(name):
        assert {m.status for m in mark(variant, [f"{x:.3g}" for x in variant.answers])} == {"right"}
        for i, question in enumerate(variant.set.questions):
            for slip in question.slips:
                answers = variant.answers
                answers[i] = question.on(variant.values).answer(slip)
                result = mark(variant, answers)[i]
                assert result.status == "wrong" and result.remark, (slip, variant.given)


@each_set
def test_drawings_and_worked_solutions_are_sound(name):
    for variant in variants(name)[:40]:
        assert draw(variant.set.drawing, variant.values).clashes() == []
    for question in variant.set.questions:
        values = CONSTANTS | question.on(variant.values).values()
        for symbol, formula, _ in question.steps:
            assert value_of(sides(formula, values)[-1]) == approx(values[symbol], rel=5e-3)


def test_the_documented_example_works(tmp_path):
    (tmp_path / "mine.toml").write_text(EXAMPLE, encoding="utf-8-sig", newline="\r\n")
    problem = homework.practice(tmp_path / "mine.toml", "anna")
    assert "3 marks, 100 %" in problem.mark(*problem.answers).markup
    assert "Question 2" in problem._repr_html_() and "Give your answers" in problem.mark().markup


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("marks = 2", "mraks = 2", "unknown key 'mraks'; did you mean 'marks'"),
        ("format = 1", "format = 2", "newer release"),
        ("format = 1", "", "format = 1"),
        ("tolerance = 0.02", "tolerance = 2", "0.02 is 2 %"),
        ("[4, 8, 0.25]", "[8, 4, 0.25]", "lowest, highest, step"),
        ('"W * l / b"', '"W * l / B"', "uses 'B', which is not defined"),
        ('"W * l / b"', "\"__import__('os')\"", "not arithmetic"),
        ('["l", "b", "That', '["l", "bb", "That', "uses 'bb'"),
        ("0.3 < u < 1.5", "30 < u", "'30 < u' is not met"),
        ('name = "one-rod"', 'name = "../rod"', "small letters"),
        ('name = "u"', 'name = "W"', "defined twice"),
        ('kind = "wall"', 'kind = "bridge"', "'roof', 'wall'"),
        ('title = "A braced bay"', "title = A braced bay", "line 3.*title = A braced bay"),
    ],
)
def test_a_mistake_in_a_set_is_named(old, new, message):
    with pytest.raises(InputError, match=message):
        draw_variant(parse_set(EXAMPLE.replace(old, new), "mine.toml"), "", "1")


@pytest.mark.parametrize(
    ("old", "new", "comma"),
    [
        ('"W * l / b"', '"W * l / b * min(1,5, b / h)"', "1,5"),
        ('"W * l / b"', '"1,5 * W * l / b"', "1,5"),
        ('["l", "b", "That', '["l", "max(b, 2,5)", "That', "2,5"),
        ("0.3 < u < 1.5", "0,3 < u < 1.5", "0,3"),
        ("floor(rod_A)", "floor(0,8 * rod_A)", "0,8"),
        ("[5, 6, 7, 8]", "[5.5, 6,5, 7.5]", "6,5"),
        ("[5, 6, 7, 8]", "[\n5,  # low\n6,5, 7]", "6,5"),
    ],
)
def test_a_decimal_comma_in_a_set_is_refused_by_name(old, new, comma, tmp_path):
    (tmp_path / "mine.toml").write_text(EXAMPLE.replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=f"{comma} .*decimal comma"):
        load_set(tmp_path / "mine.toml")


@pytest.mark.parametrize(
    ("old", "new"), [("[5, 6, 7, 8]", "[5,6,7.5,8]"), ("floor(rod_A)", "round(rod_A/1,1) * max(0,1)")]
)
def test_a_comma_that_can_only_part_two_numbers_is_accepted(old, new, tmp_path):
    (tmp_path / "mine.toml").write_text(EXAMPLE.replace(old, new), encoding="utf-8")
    assert homework.practice(tmp_path / "mine.toml", "anna").answers
