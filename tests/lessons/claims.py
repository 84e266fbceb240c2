"""What each lesson's prose says, and the condition on its variables that makes it true."""

CLAIMS = {
    "00": [],
    "01": [
        (
            "10 kN × 5 m / 4 m",
            "explorers.pinned_bay().view(diagonal='one rod').scene.data['values'][-1][3] == 12.5",
        ),
        ("lower than either of its parts", "N_cr_TF < min(N_cr_T, N_cr_y)"),
        ("mode has taken over", "N_cr_z < N_cr_TF < N_cr_z_braced and N_b_Rd < N_Ed < N_b_braced"),
    ],
    "02": [
        ("has 24 764 kN", "round(published.figures('lecture_sheeting', '1a req')[0].computed) == 24764"),
        ("By the Eurocode it fails", "0.2 * S_cs < 0.2 * S_cs * 1.8 < S_req < S_cs"),
        ("the softest spring rules, and that is the screws", "C_theta_k < C_D_A < C_D_A_main < C_D_C"),
        ("about three times as much", "round(C_D_A_main / C_D_A) == 3"),
        ("the table's 0.93 and 0.81", "(round(float(C_1), 2), round(float(C_2), 2)) == (0.93, 0.81)"),
        (
            "The beam buckles when $W = U$",
            "abs(sp.solve(W - U, M)[0].subs({L: 6000, c: 150, z_g: 150, EI_w: 210e3 * purlin.I_w,"
            " EI_z: 210e3 * purlin.I_z, GI_t: 81e3 * purlin.I_t}) / M_cr[1] - 1) < 1e-9",
        ),
        ("One wave is 8 % on the unsafe side", "round(100 * (M_cr[1] / M_cr[20] - 1)) == 8"),
        ("more than doubles its resistance", "rows[0][2] > 2 * rows[0][1]"),
        ("adds only about a quarter", "1.2 < rows[1][2] / rows[1][1] < 1.3"),
        ("by the lower of the two methods", "M_Ed / M_pl < chi_general < chi_mod"),
    ],
    "03": [
        ("gives a **uniform** load", "q == 8 * N * e_0 / L**2"),
        ("Two end forces $4 N e_0 / L$", "R == 4 * N * e_0 / L"),
        ("They agree.", "all(abs(simulated / code - 1) < 0.02 for _, simulated, code in rows)"),
    ],
    "04": [
        ("the roof alone is more than that", "not is_negligible and bays * bay * L > 4 * A_gables"),
        ("The bow governs the end rod", "max(cases.values(), key=lambda f: f.diagonals.max()) is forces"),
        (
            "Next to the ridge the splice governs",
            "'splices' in max(cases, key=lambda name: cases[name].diagonals[2, 0])",
        ),
        (
            "At Ø6 the load still settles, slowly; at Ø5.5 it never does",
            "[q[8] - q[7] > q[7] - q[6] for q in (curves[6], curves[5.5])] == [False, True]",
        ),
        (
            "The thread governs, and the rod passes easily",
            "abs(N_rod - forces.diagonals.max()) < 1 and 2 * N_rod < F_t_Rd < N_t_Rd",
        ),
        ("are about halved", "0.45 < N_push / N_rod < 0.55"),
        ("halves its buckling length", "0.8 * N_push < rigid_forces.diagonals.max() < N_b_half"),
        ("Now no tube pulls", "squeezed.max() < 0"),
        ("too thin, even when joined", "-squeezed[0].mean() > N_cr"),
        ("more steel than the rod, and fails", "tube.A > rod.A and N_push > N_b_Rd"),
        ("Imperfection, not wind, is now the main load", "heavy.q_d * L > wind.sum()"),
        (
            "loads that fit its printed forces",
            "abs(bracing.solve(nodal_loads(45e3, 6)).diagonals.max() - 22020) < 20",
        ),
    ],
    "05": [
        ("82 kN it is not", "not is_negligible"),
        ("the **stable length**", "round(L_stable, -1) == 2500 < L_c"),
        ("as it is here", "alpha_cr >= 10"),
        ("Check each link", "rods.diagonals.max() < F_t_Rd < N_t_Rd and N_tube < N_b_tube"),
        ("a stay at every second purlin will do", "4000 < L_c < 6000 and stay.purlin_is_simple"),
        ("Either bracing will do", "[R * 1000 > N_up for R in resistances.values()] == [False, True, True]"),
        ("The forces are tiny", "max(F_ridge, lower_forces.diagonals.max()) < 3000"),
    ],
    "06": [
        ("(1) and (2)", "q_1 == 8 * N_Ed * e_0 / L**2 and R_1 == -4 * N_Ed * e_0 / L"),
        ("(8) and (9)", "sp.expand(V_2 - 16 * N_Ed * e_0 / L * s * (1 - 3 * s + 2 * s**2)) == 0"),
        ("(8) and (9)", "sp.expand(q_2 - 16 * N_Ed * e_0 / L**2 * (6 * s - 6 * s**2 - 1)) == 0"),
        ("no force at the supports", "V_2.subs(s, 0) == V_2.subs(s, 1) == 0 and end_over_middle == -2"),
        ("0.211", "s_0 == sp.S.Half - sp.sqrt(3) / 6 and round(float(s_0), 3) == 0.211"),
        (
            "(14) and (15)",
            "sp.expand(F_2 - 16 * a * N_Ed * e_0 / L**2 * (6 * s - 6 * s**2 - 1 - a**2 / (2 * L**2))) == 0",
        ),
        (
            "(14) and (15)",
            "sp.expand(F_2_eaves - 4 * a * N_Ed * e_0 / L**2 * (3 * a / L - a**2 / L**2 - 2)) == 0",
        ),
        (
            "(10) to (13)",
            "[sp.expand(f * L**2 / N_sum / (e_0 + delta_q)) for f in for_m.values()]"
            " == [-4 * L, 8 * a, 4 * a - 4 * L, 96 * s - 96 * s**2 - 16]",
        ),
        (
            "One plate girder spans 24 m",
            "np.allclose(F_real[:7], [float(f.subs({L: 24000, a: 2000, e_0: 48, N_Ed: 163640, s: i / 12}))"
            " for i, f in enumerate([F_2_eaves] + [F_2] * 6)])",
        ),
        (
            "One plate girder",
            "np.allclose([chord.shear(0.1), chord.load(0.1)],"
            " [float(f.subs({L: 24000, e_0: 48, N_Ed: 163640, s: 0.1})) for f in (V_2, q_2)])",
        ),
        (
            "only 16 %",
            "round(100 * F_real[0] / F_code[0]) == 16 and round(100 * F_real[1] / F_code[1]) == -109",
        ),
        ("in the third panel", "rods_real[:6].argmax() == 2 and all(rods_real < rods_code)"),
        ("less than half", "rods_real.max() < rods_code.max() / 2"),
        ("must approach", "rows[0][1] > rows[1][1] > rows[2][1] > rows[3][1] > exact > 0.95 * rows[3][1]"),
        (
            "twice the Eurocode's and the load at the ends is eight times",
            "(R_fixed / R_1, q_fixed.subs(s, 0) / q_1) == (-2, -8)",
        ),
        ("23 % higher", "round(100 * float(q_sine / q_1)) == 123 and q_tension == -q_1"),
    ],
    "07": [
        (
            "moves over twice as far",
            "2 < sways['one truss, short chord'].min() / sways['one truss'].min() < 3 and -sways['one truss'].min() > e_0 / 4",
        ),
        (
            "The first round adds a few per cent, and the next almost nothing",
            "1.02 < A1.steps[1][2] / H_2 < 1.06 and A1.steps[2][2] / A1.steps[1][2] < 1.005",
        ),
        ("safe side for only one of these five", "sum(force < code for force in largest.values()) == 1"),
        (
            "With two vertical bracings the flat model was about right",
            "all(abs(force / code - 1) < 0.1 for name, force in largest.items() if 'two' in name)",
        ),
        ("even the widest of these", "ratios == sorted(ratios, reverse=True) and ratios[-1] > 1"),
        ("2.6 times", "abs(largest['no vertical bracing'] / code - 2.6) < 0.06"),
    ],
    "08": [
        ("Above a slenderness of about 100", "share_of_EA(100, 0.9) < 0.8 and share_of_EA(40, 0.9) > 0.95"),
        ("the strut keeps what it can carry", "abs(-strut / N_b_Rd - 1) < 0.01"),
        ("all of them go slack together", "not slack.diagonals.any() and slack.frame.critical_factor < 1"),
        (
            "about double the force",
            "all(1.8 < abs(results[n].vertical).max() / abs(results['N1'].vertical).max() < 2.4 for n in ('N3s', 'L2'))",
        ),
        (
            "only half of the bending",
            "0.45 < bending['loads on both chords'][0] / bending['the crooked roof'][0] < 0.55",
        ),
        (
            "up to 20 kN, twice their resistance",
            "19e3 < -min(r.diagonals.min() for r in results.values()) < 20.5e3 and 9.5e3 < N_b_Rd < 10.5e3",
        ),
        ("Below 10, as here", "1 < results['N1'].frame.critical_factor < 10"),
        ("about as hard as the top one", "0.7 < abs(F_bottom).max() / abs(F_top).max() < 1"),
        (
            "within 2 %",
            "np.allclose([crooked.sway[0], crooked.bottom_reactions[4], crooked.bottom_bending.max()],"
            " [perfect.sway[0], perfect.bottom_reactions[4], perfect.bottom_bending.max()], rtol=0.02)",
        ),
        (
            "hardly depend on the model",
            "all(abs(r.top.min() / results['N1'].top.min() - 1) < 0.04 for r in results.values())",
        ),
        (
            "the roof looks almost perfect",
            "all(results[n].bottom_bending.max() < 2 and abs(results[n].vertical).max() < 250 for n in ('N2s', 'L1'))",
        ),
        (
            "Loads on both chords find both",
            "all(results[n].bottom_bending.max() > 15 and abs(results[n].vertical).max() > 1800 for n in ('N1', 'N3s', 'L2'))",
        ),
        (
            "hides almost half of the stress",
            "0.5 < top_used['bows that all sag'] / top_used['bows that alternate'] < 0.56",
        ),
        ("about a quarter higher", "1.2 < list(used.values())[0] / list(used.values())[1] < 1.3"),
    ],
    "09": [
        (
            "its own spatial analysis if the Eurocode's model passes it",
            "tried[-1].passes and tried[0].in_space is None",
        ),
        ("a long, low one has 0.7", "(wind.c_windward, wind.c_leeward) == (0.7, 0.3)"),
    ],
    "10": [
        ("The factor has grown from 2 to 3", "(k_needed, k_for_two) == (2 * N / L_b, 3 * N / L_b)"),
        (
            "Every curve reaches $P_\\mathrm{e}$ just at its own",
            "[factors[[y > 0.999999 for y in c].index(True)] for c in curves.values()] == [2, 3, 3.65]",
        ),
        (
            "the force in a rigid brace, magnified",
            "sp.simplify(brace_force - 2 * N * e_0 / L_b / (1 - 2 * N / L_b / k)) == 0",
        ),
        (
            "strength to spare, and little stiffness to spare",
            "F < F_t_Rd / 3 and 2 * k_i < k_brace < 2.5 * k_i",
        ),
        ("adds a third", "all(abs(real / links - 4 / 3) < 1e-4 for _, links, real in shares)"),
        (
            "177/423, and Winter's links give 2.74 kN",
            "[round(x) for x in (k_rod, k_i, k_brace, 2 * P_e / 500 / (1 - k_i / k_brace) / 10)] == [2749, 177, 423, 274]",
        ),
        ("about **1 %**", "round(shares[1][2]) == 1"),
        (
            "**feedback** is this very",
            "abs(roof.stabilise(302.157e3, chords, [0] * 7).feedback * S_roof / N_chords - 1) < 1e-9",
        ),
        ("about 50 times the flange's force", "round(S_req / N_flange) == 50"),
    ],
    "11": [
        ("drops the term in", "in_a_gust - (7 * I_v / 2) ** 2 == 1 + 7 * I_v and pressure == rho * v**2 / 2"),
        (
            "zone D, has +0.7, and the far gable, zone E, has −0.3",
            "(zones.c_pe['D'], zones.c_pe['E']) == (0.7, -0.3)",
        ),
        (
            "24 m wide, 42 m long and 8.6 m to the ridge, with a pitch of 2.9°",
            "(zones.span, zones.length, h_ridge, round(zones.pitch / u.deg, 1)) == (24e3, 42e3, 8600, 2.9)",
        ),
        (
            "0.681 - 1.0 \\cdot 0.45 = 0.47",
            "(round(q_p / u.kPa, 3), round(w_up / u.kPa, 2)) == (0.681, 0.47)",
        ),
        ("trusses weigh 0.45 kPa", "round(g_k / u.kPa, 2) == 0.45"),
        (
            "tries all three on every member",
            "[each.roof_load for each in hall.site_loads.combinations.values()] == [snow_leading, wind_leading, -w_up]",
        ),
        (
            "Wind decides the roof and wall diagonals",
            "{(r.kind, r.case.combination) for r in check_hall(hall) if r.check.utilisation > 0.45} >= {"
            "('roof diagonal', 'wind leading'), ('wall diagonal', 'wind leading'),"
            " ('top chord', 'snow leading'), ('bottom chord', 'uplift')}",
        ),
        (
            "with 1.36 kPa on its roof. This site gives it 1.99 kPa, so it needs a change",
            "[round(1e3 * each.roof_load, 2) for each in (example_hall(), hall)] == [1.36, 1.99]"
            " and [bool(found) for found in failing.values()] == [True, False]",
        ),
        (
            "our 26 m/s, but a higher pressure",
            "sites['coast'].v_b == 26 and sites['coast'].peak_pressure(h_ridge) > q_p",
        ),
        ("can double the net uplift", "round(hall.site_loads.uplift(c_pi_open) / w_up) == 2"),
    ],
    "12": [
        ("no room for a large bolt", "'does not fit' in too_large.faults[0]"),
        (
            "Only the steel **between** two holes",
            "sp.simplify(one_more_bolt - (p_1 - d_0) * t * f_y / sp.sqrt(3)) == 0",
        ),
        ("Three ticks so far", "min(2 * F_v_Rd, 2 * F_b_Rd, N_u_Rd) > N_Ed > V_Rd == end.weakest.check.R_d"),
        (
            "Bearing is worst in the angle",
            "2 * F_b_Rd == min(f.check.R_d for f in end.failures if 'holes' in f.mode)",
        ),
        ("The cure costs no extra bolt", "mended.check(N_Ed).passes and mended.joint.bolts == 2"),
        (
            "never reaches its full strength",
            "smallest_joint(angle, end.bar_resistance).weakest.check.R_d < 0.8 * end.bar_resistance",
        ),
        (
            "gives the printed figures",
            "[round(eurocode.bearing_resistance(2.5, a, 430, 20, 12), -2) for a in (0.76, 0.96)] == [156900, 198100]"
            " and round(eurocode.bolted_angle_resistance(2270, 12, 22, 430, 0.59), -3) == 407000",
        ),
    ],
}
