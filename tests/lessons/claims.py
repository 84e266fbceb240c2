"""What each lesson's prose says, and the condition on its variables that makes it true."""

CLAIMS = {
    "00": [],
    "03": [
        ("gives a **uniform** load", "q == 8 * N * e_0 / L**2"),
        ("Two end forces $4 N e_0 / L$", "R == 4 * N * e_0 / L"),
        ("They agree.", "all(abs(simulated / code - 1) < 0.02 for _, simulated, code in rows)"),
    ],
    "04": [
        (
            "The bow governs the end rod",
            "max(cases.values(), key=lambda f: f.diagonals.max()) is forces",
        ),
        (
            "Next to the ridge the splice governs",
            "'splices' in max(cases, key=lambda name: cases[name].diagonals[2, 0])",
        ),
        ("The rod passes easily", "abs(N_rod - forces.diagonals.max()) < 1 and N_rod < N_t_Rd / 3"),
        ("are about halved", "0.45 < N_push / N_rod < 0.55"),
        ("more steel than the rod, and fails", "tube.A > rod.A and N_push > N_b_Rd"),
        ("Imperfection, not wind, is now the main load", "heavy.q_d * L > wind.sum()"),
        (
            "loads that fit its printed forces",
            "abs(bracing.solve(nodal_loads(45e3, 6)).diagonals.max() - 22020) < 20",
        ),
    ],
}
