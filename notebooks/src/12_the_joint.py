# %% [markdown]
# # 12 · The joint
#
# **You have checked a diagonal, and it is strong enough. But all of its force must leave through two bolts. Will it?**

# %% tags=["fold", "opening"]
# Set-up, and the picture
from dataclasses import replace

import sympy as sp

from bracing_lib import eurocode, views
from bracing_lib import units as u
from bracing_lib.models import JOINT_MODES, Joint, JointedBar, check_hall, example_hall, smallest_joint
from bracing_lib.sections import section
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers

lesson = Lesson("12")
sample = JointedBar(section("L 70x70x7"), Joint())  # a usual joint, for the pictures
views.joint(sample)

# %% [markdown] tags=["predict"]
# One leg of the angle is bolted to a **gusset**, the pale plate, which is welded to the frame on the left. The dark strip is the other leg, which stands up towards you. Below is a cut along the bolts.
# Three distances fix the holes: $e_1$ to the end, the pitch $p_1$ from hole to hole, and $e_2$ to the edge.
#
# This lesson goes beyond the lecture and the papers, which stop at the bar.
#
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
# A joint is a chain. Follow the force from the gusset to the bar, and ask at each link how it could break.
#
# ## The bolts shear, or the holes stretch
#
# Each plate presses on one side of a bolt, and the bolt carries the force across the gap in **shear**.

# %% tags=["fold"]
views.joint(sample, "the bolts shear")

# %% [markdown]
# An M16 has a diameter $d$ of 16 mm. Its grade of 8.8 says that it breaks at $f_\mathrm{ub}$ = 800 MPa. In shear it reaches 0.6 of that, on the area $A_\mathrm{s}$ of its thread.
# Everything that breaks, and does not just yield, takes the partial factor $\gamma_\mathrm{M2}$ = 1.25:
#
# $$ F_\mathrm{v,Rd} = \frac{0.6\,f_\mathrm{ub}\,A_\mathrm{s}}{\gamma_\mathrm{M2}} $$

# %% [markdown] tags=["exercise"]
# **Exercise 1.** One angle is fixed to a gusset by 3 bolts M20 of grade 8.8, with $A_\mathrm{s}$ = 245 mm² and $f_\mathrm{ub}$ = 800 MPa.
# What force, in kN, can the bolts carry in shear?

# %% tags=["fold"]
lesson.exercise(1)

# %% [markdown]
# A thin plate gives way before the bolt does. The bolt crushes the steel in front of it, on the area $d \cdot t$, and the hole stretches. This is **bearing**:
#
# $$ F_\mathrm{b,Rd} = \frac{k_1\,\alpha_\mathrm{b}\,f_\mathrm{u}\,d\,t}{\gamma_\mathrm{M2}} $$
#
# Here $t$ is the plate's thickness, and $f_\mathrm{u}$ its ultimate strength. The factor $\alpha_\mathrm{b}$, at most 1, is less if the end or the next hole is near. The factor $k_1$, at most 2.5, is less if the edge is near.

# %% tags=["fold"]
views.joint(sample, "the holes stretch")

# %% [markdown]
# These formulas hold only if the holes keep their **least distances**. They are multiples of the hole's diameter $d_0$, which is 2 mm wider than an M16 to M24.
#
# | Distance | At least | Usual |
# |:--|:--|:--|
# | to the end, $e_1$ | $1.2\,d_0$ | $2\,d_0$ |
# | to the edge, $e_2$ | $1.2\,d_0$ | $1.5\,d_0$ |
# | pitch, $p_1$ | $2.2\,d_0$ | $3\,d_0$ |
#
# The nut must also clear the angle's other leg. So a small angle may have no room for a large bolt:

# %%
too_large = JointedBar(section("L 50x50x5"), Joint(bolts=2, d=20))
views.say(" ".join(too_large.faults) or "These bolts fit.")

# %% [markdown]
# ## A block pulls out
#
# The holes are like the perforation of a stamp. A whole block of steel can tear out and stay with the bolts, while the rest of the angle leaves.

# %% tags=["fold"]
views.sketch("torn block")

# %% [markdown]
# Take the block as a free body. With $n$ bolts, the cut along them passes $n - \tfrac12$ holes. Its area $A_\mathrm{nv}$ yields in shear, at $f_\mathrm{y}/\sqrt{3}$.
# The cut across passes half a hole, and its area $A_\mathrm{nt}$ tears in tension. The load is off the block's centre, so only half of that part counts.

# %% [markdown] tags=["formula"]
# The block's resistance is the sum for the two cuts:
#
# $$ V_\mathrm{eff,Rd} = \frac{0.5\,f_\mathrm{u}\,A_\mathrm{nt}}{\gamma_\mathrm{M2}} + \frac{f_\mathrm{y}\,A_\mathrm{nv}}{\sqrt{3}} $$

# %% [markdown]
# What does one more bolt add to it? Write $f_\mathrm{v}$ for $f_\mathrm{y}/\sqrt{3}$, and $s$ for $p_1 - d_0$:

# %%
e_1, p_1, e_2, d_0, t, n, f_y, f_u, gamma = sp.symbols("e_1 p_1 e_2 d_0 t n f_y f_u gamma_M2", positive=True)
A_nv = (e_1 + (n - 1) * p_1 - (n - sp.Rational(1, 2)) * d_0) * t
A_nt = (e_2 - d_0 / 2) * t
V = f_u * A_nt / (2 * gamma) + f_y * A_nv / sp.sqrt(3)
one_more_bolt = sp.simplify(V.subs(n, n + 1) - V)
f_v, s = sp.symbols("f_v s")  # short for f_y/√3 and p_1 - d_0
sp.Eq(sp.Symbol("V_added"), one_more_bolt.subs({f_y: sp.sqrt(3) * f_v, p_1: s + d_0}))

# %% [markdown]
# Only the steel **between** two holes, whose length is $s$. A larger bolt even takes some of that away. So spread the bolts out.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** An angle 8 mm thick has 3 holes of 22 mm in one line, with $e_1$ = 45 mm, $p_1$ = 70 mm and $e_2$ = 35 mm.
# Its steel has $f_\mathrm{y}$ = 235 MPa and $f_\mathrm{u}$ = 360 MPa. At what force, in kN, does a block pull out?

# %% tags=["fold"]
lesson.exercise(2)

# %% [markdown]
# ## The net section tears
#
# At the first hole from the load, the bar still has its whole force, but not its whole area. What is left is the **net area**, $A_\mathrm{net} = A - d_0 t$.

# %% tags=["fold"]
views.joint(sample, "the net section tears")

# %% [markdown]
# A flat bar resists $0.9\,A_\mathrm{net} f_\mathrm{u}/\gamma_\mathrm{M2}$. An angle does worse: its other leg is not bolted, and lags behind. So 0.9 becomes a factor $\beta$.
# For bolts $2.5\,d_0$ apart, $\beta$ is 0.4 with two and 0.5 with more. It rises to 0.7 for bolts $5\,d_0$ apart, and no further.

# %% [markdown] tags=["exercise"]
# **Exercise 3.** The angle of exercise 2 has $A$ = 1230 mm², and is 8 mm thick, with holes of 22 mm and $f_\mathrm{u}$ = 360 MPa. Its pitch gives $\beta$ = 0.55.
# At what force, in kN, does its net section tear?

# %% tags=["fold"]
lesson.exercise(3)

# %% [markdown] tags=["example"]
# ## Worked example

# %%
N_Ed = 100 * u.kN
angle, steel = section("L 70x70x7"), "S235"
joint = Joint(bolts=2, d=16, grade="8.8", plate=10, e_1=40, p_1=55, e_2=30)  # in mm

end = JointedBar(angle, joint, steel)
n, t, d_0 = joint.bolts, angle.t_w, end.d_0
f_y, f_u = eurocode.strengths(steel, t)

# %% tags=["fold"]
# Text
views.prose(rf"""
This joint must carry {N_Ed / u.kN:g} kN. The angle and the gusset are of {steel}, and the holes are {d_0} mm. First the bolts.
Here $\alpha_\mathrm{{v}}$ is the factor for shear, and $p$ is the pitch of the thread, not of the holes.
""")

# %% tags=["fold"]
views.joint(end)

# %%
F_v_Rd = views.show(eurocode.bolt_shear_resistance, joint.d, joint.grade)
views.verdict(f"{n} bolts in shear", N_Ed, n * F_v_Rd)

# %% [markdown]
# Next comes bearing in the angle, at the bolt next to its end. We count that value for every bolt.

# %%
k_1 = views.show(eurocode.edge_factor, end.e_2, d_0)
alpha_b = views.show(eurocode.end_factor, end.e_1, d_0, eurocode.BOLT_STRENGTHS[joint.grade], f_u)
F_b_Rd = views.show(eurocode.bearing_resistance, k_1, alpha_b, f_u, joint.d, t)
views.verdict(f"{n} holes in bearing", N_Ed, n * F_b_Rd)

# %% tags=["fold"]
# Text
in_bearing = min(each.check.R_d for each in end.failures if each.mode == JOINT_MODES[1])
if round(n * F_b_Rd) <= round(in_bearing):
    words = "That is on the safe side here, because no other hole is weaker."
else:
    words = f"But with these sizes another hole is weaker, and the joint resists only {in_bearing / u.kN:.1f} kN in bearing."
views.prose(f"{words} Then the net section:")

# %%
beta = views.show(eurocode.angle_factor, n, end.p_1, d_0)
N_u_Rd = views.show(eurocode.bolted_angle_resistance, angle.A, t, d_0, f_u, beta)
views.verdict("Net section", N_Ed, N_u_Rd)

# %% tags=["fold"]
# Text
ticks = sum(each >= N_Ed for each in (n * F_v_Rd, n * F_b_Rd, N_u_Rd))
words = ("No ticks", "One tick", "Two ticks", "Three ticks")[ticks]
views.prose(rf"""
{words} so far, and one check is left. In it, $k_\mathrm{{ex}}$ is the 0.5 for the eccentric load, and $\gamma_\mathrm{{M0}}$ = 1 is the factor for yield.
""")

# %%
in_tension = views.show(eurocode.block_tension_area, end.e_2, d_0, t)
in_shear = views.show(eurocode.block_shear_area, end.e_1, end.p_1, n, d_0, t)

# %%
V_Rd = views.show(eurocode.block_tearing_resistance, in_tension, in_shear, f_y, f_u)
views.verdict("Block tearing", N_Ed, V_Rd)

# %%
mended = replace(end, joint=replace(joint, p_1=90))

# %% tags=["fold"]
# Text
if end.check(N_Ed).passes:
    words = "This joint needs no cure. To see what the pitch does, set the same bolts"
elif mended.check(N_Ed).passes:
    words = "The cure costs no extra bolt. Move the same bolts until they are"
else:
    words = "This joint needs more than a new pitch. It still fails with the same bolts"
views.prose(f"{words} {mended.p_1:g} mm apart. Here is every link of that chain, with the gusset's too:")

# %%
views.joint_table(mended)

# %% tags=["fold"]
views.verdict("The weakest link", N_Ed, mended.weakest.check.R_d)

# %% [markdown]
# ## A tube or a rod: the welds crack
#
# A tube has no flat side to bolt. So an **end plate** is welded into a slot in it, and the plate takes the bolts. A rod lies in a slot in its plate. Either way there are four fillet welds.

# %%
welded = Joint(bolts=3, d=20, throat=3, weld_length=100)
tube = JointedBar(section("CHS 76.1x4"), welded, steel)
views.joint(tube, "the welds crack")

# %% [markdown]
# A weld shears through its thinnest part, the **throat** $a$, which is at least 3 mm. Its two ends are not full size, so they do not count. The factor $\beta_\mathrm{w}$ depends on the grade of the steel.

# %% tags=["fold"]
views.sketch("throat")

# %%
beta_w = eurocode.WELD_FACTORS[steel]
a, L_w = tube.throat, tube.weld_length
N_w_Rd = views.show(eurocode.fillet_weld_resistance, a, L_w, n=4, f_u=f_u, beta_w=beta_w)

# %% [markdown] tags=["explore"]
# The chain now has more links: the tube's wall can tear beside the welds, and the slot leaves a net section too.
#
# > **A tube also pushes.** In compression, a thin gusset or end plate can buckle sideways. EN 1993-1-8 has no rule for that, and this workbook does **not** check it.
#
# ## Explore
#
# A joint that is stronger than its bar lets the bar stretch and give warning. *Smallest* means the fewest bolts, then the smallest bolts, then the thinnest plates.

# %% tags=["fold"]
explorers.bolted_joint().with_goals()

# %% [markdown]
# ## In your own hall
#
# The checker of [lesson 09](09_your_own_hall.ipynb) finds the smallest standard joint for the largest force in the diagonals, unless you describe your own. The report draws it.
# This is the joint of the example hall's roof rods:

# %% tags=["fold"]
row = next(row for row in check_hall(example_hall()) if row.joint)
views.joint(row.joint)

# %% [markdown]
# For any other bar and force, ask for it directly:

# %%
force = 150 * u.kN
found = smallest_joint(angle, tension=force, steel=steel)

# %% tags=["fold"]
if not found.faults and found.check(force).passes:
    words = f"{found}, at a pitch of {found.p_1:g} mm"
else:
    words = "no standard joint is enough, so choose a larger angle"
views.say(f"For {force / u.kN:g} kN in the angle: {words}.")

# %% [markdown] tags=["exercise"]
# ## Design
#
# **Exercise 4 (design).** A tube carries 400 kN. It is joined to its end plate by four fillet welds with a throat of 4 mm. The steel has $f_\mathrm{u}$ = 360 MPa and $\beta_\mathrm{w}$ = 0.8.
# How long, in mm, must each weld be, with its two ends?

# %% tags=["fold"]
lesson.exercise(4)

# %% [markdown] tags=["summary"]
# ## What to remember
#
# - A diagonal is only as strong as its joint, and the joint is often far weaker than the bar.
# - Check five things: the bolts, the holes, the net section, a block, and the welds. Check the gusset as well as the bar.
# - Distance is cheap. Spreading the bolts often helps more than enlarging them.
# - An angle that is bolted by one leg never reaches its full strength. Allow for that when you choose it.

# %% tags=["fold", "sources"]
F_end = eurocode.bearing_resistance(2.5, eurocode.end_factor(50, 22, 800, 430), 430, 20, 12)
F_inner = eurocode.bearing_resistance(2.5, eurocode.pitch_factor(80, 22, 800, 430), 430, 20, 12)
N_net = eurocode.bolted_angle_resistance(2270, 12, 22, 430, eurocode.angle_factor(3, 80, 22))
views.folded(
    "The sources and this lesson",
    """We compare with a worked example in *Steel Buildings in Europe*, Multi-Storey Steel Buildings, Part 4, A.6: an L 120×80×12 in S275, with three M20
    at e_1 = 50 mm and p_1 = 80 mm. Rounding its factors to two digits gives the printed figures.""",
    views.table(
        ["Figure [kN]", "Printed", "Ours"],
        [
            ("bearing at the end bolt", "156.9", F_end / u.kN),
            ("bearing at an inner bolt", "198.1", F_inner / u.kN),
            ("bearing of the group", "471", eurocode.bolt_group_resistance(3, F_end) / u.kN),
            ("net section", "407", N_net / u.kN),
        ],
        digits=4,
    ),
    """We found no published example of block tearing or of these welds. The offset of a single lap is ignored, as is usual for a bracing.
    The room for a nut, the gusset's shape, and a weld at least 1.3 times as long as the bar is deep are practice, and not the standard's rules.""",
    """**References.** EN 1993-1-8:2005, Tables 3.3 and 3.4, 3.7, 3.8, 3.10 and 4.5. EN 1993-1-1:2005, 6.2.3.""",
)
