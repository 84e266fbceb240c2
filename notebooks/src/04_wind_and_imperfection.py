# %% [markdown]
# # 04 · Wind and imperfection
#
# **Two bays of this roof have crossed rods. They must carry the wind, and keep all the compressed trusses straight. Are they thick enough?**

# %% tags=["fold", "opening"]
# Set-up, and the picture
from math import hypot

import matplotlib.pyplot as plt

from bracing_lib import InstabilityError, eurocode, published, views
from bracing_lib import units as u
from bracing_lib.models import RoofBracing, nodal_loads
from bracing_lib.sections import round_bar, section
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers

lesson = Lesson("04")
L, panels, bay, bays = 22.2 * u.m, 6, 6 * u.m, 12
views.roof_plan(L, panels, bay, bays, braced=(0, bays - 1))

# %% [markdown] tags=["predict"]
# ## Predict

# %% tags=["fold"]
lesson.predict()

# %% [markdown] tags=["experiment"]
# ## Experiment

# %% tags=["fold"]
lesson.experiment()

# %% tags=["fold"]
lesson.finding()

# %% [markdown]
# ## The bracing is a truss lying flat
#
# The bracing's **chords** are the top chords of two neighbouring roof trusses. Its **posts** are the purlins.
# It spans from eaves to eaves, where the wall bracings support it. A rod is so slender that it cannot
# push, so in each X one rod pulls and the other goes **slack**.

# %%
chord, purlin, rod = section("CHS 108x10"), section("IPE 270"), section("RD 25")
steel = "S235"
f_y, f_u = eurocode.strengths(steel, t=rod.h)
bracing = RoofBracing(L, panels, bay, chord.A, purlin.A, rod.A, tension_only=True)

# %% tags=["fold"]
# Text
views.prose(
    f"Our top chords are {chord.name}, the purlins {purlin.name}, and the rods {rod.h:g} mm thick, all in {steel}."
)

# %% tags=["fold"]
views.close_up("rod")

# %% [markdown] tags=["example"]
# ## Step 1: wind

# %%
w_pressure, w_suction = 0.8 * u.kPa, 0.5 * u.kPa  # on the two gables
q_roof, q_walls, c_fr = 0.7 * u.kPa, 0.6 * u.kPa, 0.01  # for friction
h_eaves, h_ridge, height = 1.5 * u.m, 3.65 * u.m, 8 * u.m

# %% tags=["fold"]
# Text
views.prose(f"""
Wind along the hall presses on one gable ({w_pressure / u.kPa:g} kPa), sucks on the other ({w_suction / u.kPa:g} kPa),
and rubs along the roof ({q_roof / u.kPa:g} kPa) and the side walls ({q_walls / u.kPa:g} kPa).
The trusses are {h_eaves / u.m:g} m deep at the eaves and {h_ridge / u.m:g} m at the ridge, and the hall is {height / u.m:g} m high.
We give the bracing **half of the gable area within the depth of the truss**.
[Lesson 11](11_wind_and_snow.ipynb) shows where such pressures come from.
""")

# %%
A_gable = 0.5 * L * (h_eaves + h_ridge) / 2
F_gables = views.show(eurocode.gable_force, w_pressure, w_suction, A_gable)

# %% tags=["fold"]
# Text
A_gables = 2 * L * (height - (h_ridge - h_eaves) / 2)
if eurocode.friction_is_negligible(A_parallel=bays * bay * L, A_perpendicular=A_gables):
    words = (
        "Here the roof alone is not more than that, but the side walls count too, and we keep the friction."
    )
else:
    words = "Here the roof alone is more than that."
views.prose(
    f"Friction may be ignored only if the surfaces along the wind are at most 4 times those across it. {words}"
)

# %% [markdown]
# Friction starts only at a distance $x_\mathrm{fr}$ behind the windward edge. In this formula $b$ is the
# hall's width and $d$ its length. For the roof we take the truss's depth as $h$, which is on the safe side.
# $q_\mathrm{p}$ is the wind's peak pressure. The *girth* of the roof is the width of both slopes. Each side wall gives
# the bracing a strip that is half as high as the truss's end, so the two make a girth of that whole depth.

# %% tags=["fold"]
# Text
smooth, ribbed = min(eurocode.FRICTION_COEFFICIENTS.values()), max(eurocode.FRICTION_COEFFICIENTS.values())
views.prose(rf"""
A smooth surface has $c_\mathrm{{fr}}$ = {smooth:g}. Corrugated sheeting with its ribs across the wind
has {ribbed:g}, and so {ribbed / smooth:g} times the friction. We take {c_fr:g}.
""")

# %%
girth = 2 * hypot(L / 2, h_ridge - h_eaves)
A_roof = views.show(eurocode.friction_area, girth, d=bays * bay, b=L, h=h_ridge)
F_roof = views.show(eurocode.friction_force, c_fr, q_p=q_roof, A_fr=A_roof)

A_walls = eurocode.friction_area(h_eaves, d=bays * bay, b=L, h=height)
F_walls = eurocode.friction_force(c_fr, q_p=q_walls, A_fr=A_walls)

# %% [markdown]
# Share the total evenly along the span. An end node collects half as much as an inner one.

# %% tags=["fold"]
wind = nodal_loads(F_gables + F_roof + F_walls, panels)
views.bracing_forces(bracing, bracing.solve(wind), f"Wind alone, {wind.sum() / u.kN:.1f} in all")

# %% [markdown] tags=["example"]
# > **Follow the load path of your own hall.** If the gable posts run from the ground up to the roof, they deliver half of the
# > **whole** gable, which is much more than we took here.
#
# ## Step 2: the iteration
#
# No chord is straight, so its compression pushes on the bracing with a load $q_\mathrm{d}$ ([lesson 03](03_stabilising_force.ipynb)).

# %%
N_Ed = 302.157 * u.kN  # in each top chord
m = (bays + 1) / 2  # two bracings share all the trusses

# %% tags=["fold"]
# Text
views.prose(f"""
The {2 * m:g} trusses share two bracings, so each holds $m$ = {m:g}.
Each top chord carries {N_Ed / u.kN:g} kN, and has a bow $e_0$:
""")

# %%
e_0 = views.show(eurocode.bow_imperfection, L=L, m=m)

# %% [markdown]
# The load $q_\mathrm{d}$ needs the deflection $\delta_\mathrm{q}$, and $\delta_\mathrm{q}$ comes from
# the wind **plus** $q_\mathrm{d}$. To break the circle, start with the deflection from wind alone.

# %%
delta_w = bracing.solve(wind).bow
q_first = views.show(eurocode.stabilising_load, N_Ed_sum=m * N_Ed, e_0=e_0, L=L, delta_q=delta_w)

# %% [markdown]
# Add that load to the wind, solve again, and repeat. This loop is the whole method:

# %% tags=["lecture-code"]
q_d, rows = 0.0, []
for step in range(5):
    delta_q = bracing.solve(wind + nodal_loads(q_d * L, panels)).bow
    q_d = eurocode.stabilising_load(m * N_Ed, e_0, L, delta_q)
    rows.append((step, delta_q, q_d))
views.table(["Step", "δ_q [mm]", "q_d [kN/m]"], rows, digits=4)

# %% [markdown] tags=["exercise"]
# **Exercise 1.** A bracing spans 24 m in 6 panels. Wind gives 48 kN in all, and
# $q_\mathrm{d}$ = 1.5 kN/m. Find the load on an inner node, in kN.

# %% tags=["fold"]
lesson.exercise(1)

# %% [markdown]
# From the loads on the nodes you can find the end rod's force without a computer. The end panel's shear $V$ is half of
# the sum of the loads on the **inner** nodes. The rod carries it at an angle. For a panel of length $a$ in a bay $b$:
#
# $$ N_\mathrm{rod} = V\,\frac{\sqrt{a^2 + b^2}}{b} $$

# %% [markdown] tags=["exercise"]
# **Exercise 2.** A bracing with rods has 8 panels of 3 m and a bay of 6 m. Each inner node carries
# 9 kN and each end node half of that. Find the force in the end rod, in kN.

# %% tags=["fold"]
lesson.exercise(2)

# %% [markdown]
# ### Why it settles, and when it does not
#
# Each correction is the same fraction $r$ of the one before. Let $c$ be the deflection under a load
# of 1 kN/m. An extra load $\Delta q$ bends the bracing by $c\,\Delta q$, and that brings back a further load
#
# $$ r\,\Delta q, \qquad r = \frac{8\,\Sigma N_\mathrm{Ed}}{L^2}\,c . $$
#
# We call $r$ the **feedback**. [Lesson 10](10_brace_stiffness.ipynb) finds the same $r$ in a single brace.

# %% [markdown] tags=["formula"]
# The steps form a geometric series, so you can skip the iteration. $q_\mathrm{first}$ is the load from the bow $e_0$
# plus the deflection from wind alone. With the feedback $r < 1$:
#
# $$ q_\mathrm{d} = q_\mathrm{first}\,(1 + r + r^2 + \dots) = \frac{q_\mathrm{first}}{1 - r} $$

# %%
c = bracing.solve(nodal_loads(1.0 * L, panels)).bow
r = 8 * m * N_Ed / L**2 * c
result = bracing.stabilise(N_Ed, m, wind)  # iterates until nothing changes
views.say(
    f"r = {r:.4f}, so the series gives {q_first / (1 - r):.3f} kN/m. The iteration gives "
    f"q_d = {result.q_d:.3f} kN/m, with δ_q = {result.delta_q:.2f} mm."
)

# %% [markdown]
# If $r \ge 1$ the series has no sum. This is not a fault of the method. It means that the roof
# **buckles sideways as a whole**, bracing and all. A parameter study shows it: one curve for each rod.

# %%
curves = {}
plt.figure(figsize=(4.4, 3), layout="constrained")
for d, colour in [(rod.h, "green"), (8, "grey"), (6, "indigo"), (5.5, "darkred")]:
    thinner = RoofBracing(L, panels, bay, chord.A, purlin.A, round_bar(d).A)
    curves[d] = [step.q_d for step in thinner.iterate(N_Ed, m, wind, steps=9)]
    plt.plot(curves[d], "o-", color=colour, label=f"rods Ø{d:g}")
plt.xlabel("step of the iteration")
plt.ylabel("$q_d$ [kN/m]")
plt.legend()
plt.show()

# %% tags=["fold"]
# Text
runaway = [d for d, q in curves.items() if q[-1] - q[-2] > max(q[-2] - q[-3], 1e-6)]
settling = [d for d in curves if d not in runaway]
if runaway and settling:
    words = f"At Ø{min(settling):g} the load still settles; at Ø{max(runaway):g} it never does."
elif runaway:
    words = "The load never settles for any of these rods."
else:
    words = "The load settles for all of these rods. Try a thinner one."
views.prose(words)

# %% [markdown] tags=["notebook"]
# **Your turn.** Change `N_Ed` to `2 * N_Ed` in the loop above. For which rods does the load never settle now?

# %% [markdown] tags=["exercise"]
# **Exercise 3.** A bracing spans 24 m and holds 6 chords with 400 kN each. Wind alone bends it by
# 9 mm, and each 1 kN/m bends it by 5 mm. Find the converged $q_\mathrm{d}$ in kN/m.

# %% tags=["fold"]
lesson.exercise(3)

# %% [markdown] tags=["example"]
# ## Step 3: two combinations
#
# Wind acts with *either* the bow *or* a local kink, not with both. Each chord that is spliced at the ridge pushes there with
# $\alpha_\mathrm{m} N_\mathrm{Ed}/100$. Half of that acts the other way at each neighbouring purlin; leaving out those halves is on the safe side for the rods.

# %% tags=["fold"]
ridge = panels // 2
cases = {
    "wind + bow, 5.3.3(2)": result.forces,
    "wind + splices at the ridge, 5.3.3(4)": bracing.solve_splice(N_Ed, m, wind, node=ridge),
}
views.table(
    ["Combination", "End rod [kN]", "Rod next to the ridge [kN]"],
    [(name, f.diagonals[0, 0] / u.kN, f.diagonals[ridge - 1, 0] / u.kN) for name, f in cases.items()],
)

# %% tags=["fold"]
# Text
by_bow, by_splice = (each.diagonals[:, 0] for each in cases.values())
at_end, at_ridge = ("bow" if by_bow[panel] >= by_splice[panel] else "splice" for panel in (0, ridge - 1))
forces = result.forces if at_end == "bow" else cases["wind + splices at the ridge, 5.3.3(4)"]
views.prose(
    f"The {at_end} governs the end rod, and all the rods have one size. (Next to the ridge the {at_ridge} governs.)"
)

# %% tags=["fold"]
views.bracing_forces(bracing, forces, f"Wind + {at_end}")

# %% [markdown] tags=["example"]
# ## Step 4: checks
#
# First the end rod. The end panel's shear is half of the loads on
# the inner nodes. The rod carries it at an angle, so multiply by the rod's length over the bay.

# %%
shear = forces.loads[1:-1].sum() / 2
N_rod = shear * bracing.diagonal_length / bay
N_t_Rd = views.show(eurocode.tension_resistance, A=rod.A, f_y=f_y)
views.verdict("End rod, gross section", N_rod, N_t_Rd)

# %% tags=["fold"]
# Text
thread = eurocode.thread_size(rod.h)
views.prose(rf"""
But a rod has a **thread** at each end, and it can break there. A bar of {rod.h:g} mm takes an M{thread} thread.
The steel's ultimate strength $f_\mathrm{{u}}$ counts here, with its own partial factor.
The factor $k_\mathrm{{cut}}$ is 1 for a thread made to EN 1090.
""")

# %%
A_s = views.show(eurocode.stress_area, eurocode.thread_size(rod.h))
F_t_Rd = views.show(eurocode.thread_resistance, A_s, f_u)
views.verdict("End rod, at its thread", N_rod, F_t_Rd)

# %%
N_uplift = 55.112 * u.kN  # the tension in a top chord when the wind lifts the roof

# %% tags=["fold"]
# Text
weakest = "thread" if F_t_Rd < N_t_Rd else "gross section"
used = N_rod / min(F_t_Rd, N_t_Rd)
if used > 1:
    outcome = "fails, so it must be thicker"
elif used > 0.5:
    outcome = "passes"
else:
    outcome = "passes easily"
views.prose(f"""
The {weakest} governs, and the rod {outcome}. The bracing also **borrows** members that were designed for other work.
The purlins become struts as well as beams. The top chords get extra force, of either sign because the
wind can turn. Under uplift they already carry {N_uplift / u.kN:g} kN of tension.
""")

# %% tags=["fold"]
views.table(
    ["Member", "Before [kN]", "From the bracing [kN]", "Check it for [kN]"],
    [
        (name, before / u.kN, added / u.kN, (before + added) / u.kN)
        for name, before, added in [
            ("eaves purlin, with its bending", 0.0, forces.purlins.min()),
            ("top chord, compression", -N_Ed, forces.chords.min()),
            ("top chord, tension", N_uplift, forces.chords.max()),
        ]
    ],
    digits=4,
)

# %% [markdown]
# We left out the two end forces $R_\mathrm{d}$ that balance $q_\mathrm{d}$. They
# would only relieve the eaves purlins. The wall bracing below receives the wind, and none of $q_\mathrm{d}$.

# %% [markdown]
# ## Rods or rigid bars?

# %%
tube = section("CHS 60.3x5")

# %% tags=["fold"]
# Text
views.prose(
    f"Replace the rods with tubes, {tube.name}. Now both bars of each X work, and they share the shear."
)

# %% tags=["fold"]
rigid = RoofBracing(L, panels, bay, chord.A, purlin.A, tube.A, tension_only=False)
rigid_forces = rigid.stabilise(N_Ed, m, wind).forces
views.bracing_forces(rigid, rigid_forces, "Rigid diagonals, wind + bow")

# %% tags=["fold"]
# Text
share = -rigid_forces.diagonals.min() / N_rod
views.prose(f"""
The tube that pushes has {100 * share:.0f} % of the rod's force. But a bar that you *count on* to push must not buckle.
""")

# %%
N_push = -rigid_forces.diagonals.min()
N_cr = views.show(eurocode.euler_force, I=tube.I_min, L_cr=rigid.diagonal_length)
N_b_Rd = views.show(eurocode.buckling_resistance, A=tube.A, f_y=f_y, N_cr=N_cr, curve=tube.curve("z"))
views.verdict("Tube, free over its whole length", N_push, N_b_Rd)

# %% tags=["fold"]
# Text
amount = "more" if tube.A > rod.A else "less"
outcome = "fails" if N_push > N_b_Rd else "passes"
views.prose(f"""
The tube has {amount} steel than the rod, and {outcome}. Try joining the two tubes where they cross. A tube that
**pulls** about as hard as the other pushes holds it at that point, and halves its buckling length.
""")

# %%
N_cr_half = eurocode.euler_force(tube.I_min, rigid.diagonal_length / 2)
N_b_half = eurocode.buckling_resistance(tube.A, f_y, N_cr_half, tube.curve("z"))
views.verdict("Tube, if the other one pulls", N_push, N_b_half)

# %% [markdown]
# But does it pull? One thing is still missing. The chords **shorten** under their compression, and so
# squeeze both bars of every X. (Rods just go slack.) A tube that does not pull cannot hold its partner. The X then buckles as a whole,
# much as if each tube had the mean of the two forces and no support.

# %%
squeezed = rigid_forces.diagonals + rigid.squeeze(N_Ed)
views.verdict("With the squeeze: mean of the end panel's two tubes", -squeezed[0].mean(), N_b_Rd)

# %% tags=["fold"]
# Text
pulling = "Now no tube pulls." if squeezed.max() < 0 else "Some tubes still pull, but less hard."
if -squeezed[0].mean() > N_b_Rd or -squeezed.min() > N_b_half:
    outcome = "These tubes are too thin, even when joined."
else:
    outcome = "These tubes are thick enough, if they are joined."
views.prose(f"{pulling} {outcome}")

# %% [markdown]
# ## I-girders

# %%
girder, M_girder, N_girder = section("HEA 550"), 932.2 * u.kNm, 140 * u.kN

# %% tags=["fold"]
# Text
views.prose(f"""
With {girder.name} girders the bracing holds the compressed **flange**. The girder carries {M_girder / u.kNm:g} kNm and
{N_girder / u.kN:g} kN. As the chord of the bracing we take the flange and a fifth of the web. That share, like the
half of the axial force, is practice and not a clause.
""")

# %%
N_f = views.show(eurocode.flange_force, M_Ed=M_girder, h=girder.h, N_Ed=N_girder)
A_flange = girder.b * girder.t_f + (girder.h - 2 * girder.t_f) * girder.t_w / 5

# %% [markdown]
# To see what this force does, we keep the plan, purlins, wind and rods from above.

# %% tags=["fold"]
try:
    heavy = RoofBracing(L, panels, bay, A_flange, purlin.A, rod.A).stabilise(N_f, m, wind)
    what = f"With q_d = {heavy.q_d:.1f} kN/m and r = {heavy.feedback:.2f}, the end rod"
    shown = views.verdict(what, heavy.forces.diagonals.max(), min(F_t_Rd, N_t_Rd))
except InstabilityError as error:
    heavy, shown = None, views.say(str(error))
shown

# %% tags=["fold"]
# Text
if heavy is None:
    words = "These rods cannot hold it at all."
elif heavy.q_d * L > wind.sum():
    words = "Imperfection, not wind, is now the main load."
else:
    words = "Even so, wind is the main load here."
views.prose(f"A shallow girder has a large flange force. {words}")

# %% [markdown] tags=["explore"]
# ## Explore

# %% tags=["fold"]
explorers.wind_and_imperfection().with_goals()

# %% [markdown] tags=["exercise"]
# ## Design
#
# **Exercise 4 (design).** An end panel is 4 m long in a bay of 6 m, and its shear is 50 kN. What is
# the least diameter, in mm, of a rod with $f_\mathrm{y}$ = 235 MPa? Ignore the thread, and do not round it up to a stock size.

# %% tags=["fold"]
lesson.exercise(4)

# %% [markdown] tags=["summary"]
# ## What to remember
#
# - The roof bracing is a flat truss, and its end rod carries the end panel's shear.
# - $q_\mathrm{d}$ and $\delta_\mathrm{q}$ feed each other: $q_\mathrm{d} = q_\mathrm{first}/(1 - r)$.
#   At $r \ge 1$ the roof is unstable, so a bracing needs **stiffness** as well as strength.
# - Purlins and chords get extra forces and must be checked again.
# - Rigid diagonals share the shear, but buckling decides their size.

# %% tags=["fold", "sources"]
q_lecture = views.hand_calculation(eurocode.stabilising_load, N_Ed_sum=6 * N_Ed, e_0=e_0, L=L, delta_q=2)
trials = {
    "converged, as above": forces,
    "the lecture's nodal loads": bracing.solve(wind + nodal_loads(q_lecture.value * L, panels)),
    "loads that fit its printed forces": bracing.solve(nodal_loads(panels * 7.5 * u.kN, panels)),
    "wind + the lecture's buckling case": bracing.solve_buckling_case(N_Ed, m, wind),
}
views.folded(
    "The source and this lesson",
    """This is Example 2 of the lecture. The 6 m bay and the 1.5 m depth at the eaves are *inferred* from its results. It braces
    only the end bays, where the rules of lesson 01 would ask for a third bracing. It gives both gables and all the friction to
    one bracing, and measures the start of the friction from the depth of the truss; both are on the safe side.

    It sums 6 chords instead of 6.5, starts from a deflection of 2 mm, and adds that *first* iterate to the wind.
    Its *buckling case* puts one chord's local force at every node. The calculation and the table
    that come next use the inputs above, which are the lecture's until you change them.""",
    q_lecture,
    views.table(
        ["Loads", "Inner node [kN]", "End rod [kN]", "Rod next to the ridge [kN]"],
        [
            (name, f.loads[1] / u.kN, f.diagonals[0, 0] / u.kN, f.diagonals[ridge - 1, 0] / u.kN)
            for name, f in trials.items()
        ],
        digits=4,
    ),
    views.compare(published.figures("lecture_roof", "total wind", "iteration", "force:", "2c")),
    """For its own inputs, the lecture's verdict on the rod stands. It checks neither the thread nor the buckling of the tube of Example 2b, and
    Example 2c stops at the flange force.""",
    """**References.** Michałowski, T. (2025), *Metal Structures, Lecture X: Bracing systems*, Examples 2a to 2c. EN 1993-1-1:2005, 5.3.3, 6.2.3 and 6.3.1. EN 1991-1-4:2005, 5.3 and 7.5.""",
)
