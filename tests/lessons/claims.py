"""What each lesson's prose says, and the condition on its variables that makes it true.

A condition must hold whenever its words are on the page, whatever the inputs are.
"""

CLAIMS = {
    "00": [],
    "01": [
        (
            "10 kN × 5 m / 4 m",
            "explorers.pinned_bay().view(diagonal='one rod').scene.data['values'][-1][3] == 12.5",
        ),
        ("lower than either of its parts", "N_cr_TF < min(N_cr_T, N_cr_y)"),
        ("mode has taken over", "min(flexural) < N_cr_TF / u.kN < max(flexural)"),
    ],
    "02": [
        ("the softest spring rules, and that is the screws", "C_theta_k < C_D_A < C_D_C"),
        ("the table's 0.93 and 0.81", "(round(float(C_1), 2), round(float(C_2), 2)) == (0.93, 0.81)"),
        (
            "The beam buckles when $W = U$",
            "abs(sp.solve(W - U, M)[0].subs({L: span, c: purlin.h / 2, z_g: purlin.h / 2, EI_w: 210e3 * "
            "purlin.I_w, EI_z: 210e3 * purlin.I_z, GI_t: 81e3 * purlin.I_t}) / M_cr[1] - 1) < 1e-9",
        ),
        ("% on the unsafe side", "M_cr[1] > M_cr[20]"),
        ("passes check 1 and, under uplift, fails check 2", "S_req <= S_cs and C_theta_k < C_req"),
    ],
    "03": [
        ("gives a **uniform** load", "q == 8 * N * e_0 / L**2"),
        ("Two end forces $4 N e_0 / L$", "R == 4 * N * e_0 / L"),
        ("They agree.", "all(abs(simulated / code - 1) < 0.02 for _, simulated, code in rows)"),
    ],
    "04": [
        ("the roof alone is more than that", "bays * bay * L > 4 * A_gables"),
        ("The bow governs the end rod", "max(cases.values(), key=lambda f: f.diagonals.max()) is forces"),
        (
            "Next to the ridge the splice governs",
            "'splices' in max(cases, key=lambda name: cases[name].diagonals[ridge - 1, 0])",
        ),
        (
            "At Ø6 the load still settles; at Ø5.5 it never does",
            "[RoofBracing(L, panels, bay, chord.A, purlin.A, round_bar(d).A).solve(nodal_loads(L, panels)).bow * "
            "r / c < 1 for d in (6, 5.5)] == [True, False]",
        ),
        ("The thread governs, and the rod passes easily", "2 * N_rod < F_t_Rd < N_t_Rd"),
        ("they share the shear", "0.35 < N_push / N_rod < 0.65"),
        ("Now no tube pulls", "squeezed.max() < 0"),
        ("too thin, even when joined", "-squeezed[0].mean() > N_b_Rd or -squeezed.min() > N_b_half"),
        ("more steel than the rod, and fails", "tube.A > rod.A and N_push > N_b_Rd"),
        ("Imperfection, not wind, is now the main load", "heavy.q_d * L > wind.sum()"),
        ("The end panel's shear is half", "abs(N_rod - forces.diagonals.max()) < 1"),
    ],
    "05": [
        ("kN it is not", "F_wind < 0.15 * m * N_Ed"),
        ("here you may ignore it", "alpha_cr >= 10"),
        ("a stay every 4 m will do", "4000 <= L_c < 4000 + spacing"),
        ("Either bracing will do", "[R * 1000 > N_up for R in resistances.values()] == [False, True, True]"),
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
            "[sp.expand(f * L**2 / N_sum / (e_0 + delta_q)) for f in for_m.values()] == [-4 * L, 8 * a, 4 * a - 4"
            " * L, 96 * s - 96 * s**2 - 16]",
        ),
        (
            "With $F_2$ instead",
            "np.allclose(F_real[: midspan + 1], [float(f.subs({L: chord.span, a: spacing, e_0: chord.e_0, N_Ed: "
            "chord.N_mid, s: i / chord.panels})) for i, f in enumerate([F_2_eaves] + [F_2] * midspan)])",
        ),
        (
            "One plate girder",
            "np.allclose([chord.shear(0.1), chord.load(0.1)], [float(f.subs({L: chord.span, e_0: chord.e_0, N_Ed:"
            " chord.N_mid, s: 0.1})) for f in (V_2, q_2)])",
        ),
        (
            "gets 16 % of the Eurocode's force. Its neighbour gets 9 % **more**",
            "round(100 * F_real[0] / F_code[0]) == 16 and round(100 * F_real[1] / F_code[1]) == -109",
        ),
        ("safe for every rod", "all(rods_real <= rods_code) and rods_code[:midspan].argmax() == 0"),
        ("must approach", "rows[0][1] > rows[1][1] > rows[2][1] > rows[3][1] > exact > 0.95 * rows[3][1]"),
        (
            "twice the Eurocode's and the load at the ends is eight times",
            "(R_fixed / R_1, q_fixed.subs(s, 0) / q_1) == (-2, -8)",
        ),
        ("23 % higher", "round(100 * float(q_sine / q_1)) == 123 and q_tension == -q_1"),
    ],
    "07": [
        ("moves **against** the bow", "sways['one truss, short chord'].min() < sways['one truss'].min() < 0"),
        (
            "Each round adds less than the one before",
            "(np.diff([step.sum() for step in A1.steps[:4]], 2) < 0).all()",
        ),
        ("safe side for 1 of these five", "sum(force < code for force in largest.values()) == 1"),
        ("Even the best of these", "min(ratios) > 1"),
    ],
    "08": [
        (
            "within 2 %",
            "np.allclose([crooked.sway[0], crooked.bottom_reactions[ridge], crooked.bottom_bending.max()], "
            "[perfect.sway[0], perfect.bottom_reactions[ridge], perfect.bottom_bending.max()], rtol=0.02)",
        ),
        (
            "The last two columns differ far more",
            "max(in_chord) / min(in_chord) < 1.15 and real.max() > 2 * bending['load on the top chord'].max()",
        ),
        (
            "the roof looks almost perfect",
            "results['L1'].bottom_bending.max() < results['N1'].bottom_bending.max() / 4 and "
            "abs(results['L1'].vertical).max() < abs(results['N1'].vertical).max() / 3",
        ),
        (
            "Loads on both chords find both",
            "results['N3s'].bottom_bending.max() > 2 * results['L1'].bottom_bending.max() and in_vertical > 0.5",
        ),
        ("plenty of reserve", "used['the crooked roof'] <= 0.75"),
    ],
    "09": [("a long, low one has 0.7", "(wind.c_windward, wind.c_leeward) == (0.7, 0.3)")],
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
            "strength to spare, and has little stiffness to spare",
            "F < F_t_Rd and 2 * k_i < k_brace < 3 * k_i",
        ),
        ("adds a third", "all(abs(real / links - 4 / 3) < 1e-4 for _, links, real in shares)"),
        ("about **1 %**", "round(shares[1][2]) == 1"),
        (
            "**feedback** is this very",
            "abs(roof.stabilise(N_chords / chords, chords, [0] * (panels + 1)).feedback * S_roof / N_chords - 1) < 1e-9",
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
            "tries all three on every member",
            "[each.roof_load for each in hall.site_loads.combinations.values()][:2] == [snow_leading, wind_leading]",
        ),
        ("The third is the uplift", "hall.site_loads.uplift() >= w_up - 1e-12"),
        ("so it needs a change", "any(row.verdict == 'fails' for row in check_hall(hall))"),
        ("With these members, no check fails", "all(row.verdict != 'fails' for row in check_hall(stronger))"),
    ],
    "12": [
        (
            "Only the steel **between** two holes",
            "sp.simplify(one_more_bolt - (p_1 - sp.Symbol('d_0', positive=True)) * sp.prod(sp.symbols('t f_y', "
            "positive=True)) / sp.sqrt(3)) == 0",
        ),
        ("Three ticks so far", "min(n * F_v_Rd, n * F_b_Rd, N_u_Rd) >= N_Ed"),
        (
            "no other hole is weaker",
            "n * F_b_Rd < 1 + min(f.check.R_d for f in end.failures if 'holes' in f.mode)",
        ),
        (
            "The cure costs no extra bolt",
            "mended.check(N_Ed).passes and not end.check(N_Ed).passes and mended.joint.bolts == n",
        ),
    ],
}

# These hold for the inputs as they are shipped: a source's figures, a result, or an example of what can happen.
AS_SHIPPED = {
    "01": [("Braced at 2 m", "N_cr_z < N_cr_TF < N_cr_z_braced and N_b_Rd < N_Ed < N_b_braced")],
    "02": [
        ("has 24 764 kN", "round(published.figures('lecture_sheeting', '1a req')[0].computed) == 24764"),
        ("a sheet that fails by the Eurocode", "0.2 * S_cs < 0.2 * S_cs * 1.8 < S_req < S_cs"),
        ("3.2 times as much", "round(C_D_A_main / C_D_A, 1) == 3.2"),
        ("by 2.31 under gravity", "rows[0][2] > 2 * rows[0][1]"),
        ("by 1.23 under uplift", "1.2 < rows[1][2] / rows[1][1] < 1.3"),
        ("by the lower of the two methods", "M_Ed / M_pl < chi_general < chi_mod"),
    ],
    "04": [
        ("halves its buckling length", "0.8 * N_push < rigid_forces.diagonals.max() < N_b_half"),
        (
            "loads that fit its printed forces",
            "abs(bracing.solve(nodal_loads(45e3, 6)).diagonals.max() - 22020) < 20",
        ),
    ],
    "05": [
        ("the **stable length**", "round(L_stable, -1) == 2500 < L_c"),
        ("Check each link", "rods.diagonals.max() < F_t_Rd < N_t_Rd and N_tube < N_b_tube"),
        ("A stay also props the purlin", "stay.purlin_is_simple"),
        ("at most 5 % of one chord", "max(F_ridge, lower_forces.diagonals.max()) < 3000"),
    ],
    "06": [
        (
            "42 % of the Eurocode's. It is in panel 3",
            "rods_real.max() < rods_code.max() / 2 and rods_real[:6].argmax() == 2",
        )
    ],
    "07": [
        (
            "the flat model can be about right",
            "all(abs(force / code - 1) < 0.1 for name, force in largest.items() if 'two' in name)",
        ),
        ("can get over twice its force", "abs(largest['no vertical bracing'] / code - 2.6) < 0.06"),
    ],
    "08": [
        ("go slack together", "not slack.diagonals.any() and slack.frame.critical_factor < 1"),
        ("Above a slenderness of about 100", "share_of_EA(100, 0.9) < 0.8 and share_of_EA(40, 0.9) > 0.95"),
        ("a strut that keeps what it can carry", "abs(-strut / N_b_Rd - 1) < 0.01"),
        (
            "2.0 times the force",
            "all(1.8 < abs(results[n].vertical).max() / abs(results['N1'].vertical).max() < 2.4 for n in ('N3s', 'L2'))",
        ),
        (
            "% of the bending",
            "0.45 < bending['loads on both chords'][0] / bending['the crooked roof'][0] < 0.55",
        ),
        (
            "up to 20 kN, twice their resistance",
            "19e3 < -min(r.diagonals.min() for r in results.values()) < 20.5e3 and 9.5e3 < N_b_Rd < 10.5e3",
        ),
        ("Below 10", "1 < results['N1'].frame.critical_factor < 10"),
        ("is 78 % of the largest", "0.7 < abs(F_bottom).max() / abs(F_top).max() < 1"),
        (
            "the roof looks almost perfect",
            "all(results[n].bottom_bending.max() < 2 and abs(results[n].vertical).max() < 250 for n in ('N2s', 'L1'))",
        ),
        (
            "Loads on both chords find both",
            "all(results[n].bottom_bending.max() > 15 and abs(results[n].vertical).max() > 1800 for n in ('N1', 'N3s', 'L2'))",
        ),
        (
            "give 53 % of the stress",
            "0.5 < top_used['bows that all sag'] / top_used['bows that alternate'] < 0.56",
        ),
        ("is 1.28 times", "1.2 < list(used.values())[0] / list(used.values())[1] < 1.3"),
    ],
    "09": [
        (
            "its own spatial analysis if the Eurocode's model passes it",
            "tried[-1].passes and tried[0].in_space is None",
        )
    ],
    "10": [
        (
            "177/423, and Winter's links give 2.74 kN",
            "[round(x) for x in (k_rod, k_i, k_brace, 2 * P_e / 500 / (1 - k_i / k_brace) / 10)] == [2749, 177, 423, 274]",
        )
    ],
    "11": [
        (
            "24 m wide, 42 m long and 8.6 m to the ridge, with a pitch of 2.9°",
            "(zones.span, zones.length, h_ridge, round(zones.pitch / u.deg, 1)) == (24e3, 42e3, 8600, 2.9)",
        ),
        (
            "0.681 - 1.0 \\cdot 0.45 = 0.47",
            "(round(q_p / u.kPa, 3), round(w_up / u.kPa, 2)) == (0.681, 0.47)",
        ),
        ("The third is the uplift", "hall.site_loads.uplift() == w_up and not remarks"),
        ("trusses weigh 0.45 kPa", "round(g_k / u.kPa, 2) == 0.45"),
        (
            "Wind usually decides the roof and wall diagonals",
            "{(r.kind, r.case.combination) for r in check_hall(hall) if r.check.utilisation > 0.45} >= {('roof "
            "diagonal', 'wind leading'), ('wall diagonal', 'wind leading'), ('top chord', 'snow leading'), "
            "('bottom chord', 'uplift')}",
        ),
        (
            "with 1.36 kPa on its roof. This site gives it 1.99 kPa",
            "all(row.verdict != 'fails' for row in check_hall(example_hall()))",
        ),
        (
            "because the Polish annex has its own profile",
            "sites['coast'].v_b == 26 and sites['coast'].peak_pressure(h_ridge) > q_p",
        ),
        ("can double the net uplift", "round(hall.site_loads.uplift(c_pi_open) / w_up) == 2"),
    ],
    "12": [
        ("no room for a large bolt", "'does not fit' in too_large.faults[0]"),
        (
            "gives the printed figures",
            "[round(eurocode.bearing_resistance(2.5, a, 430, 20, 12), -2) for a in (0.76, 0.96)] == [156900, "
            "198100] and round(eurocode.bolted_angle_resistance(2270, 12, 22, 430, 0.59), -3) == 407000",
        ),
        (
            "never reaches its full strength",
            "smallest_joint(angle, end.bar_resistance).weakest.check.R_d < 0.8 * end.bar_resistance",
        ),
        ("one check is left", "N_Ed > V_Rd == end.weakest.check.R_d"),
    ],
}
