# %% [markdown]
# # 06 · The parabolic force
#
# **The Eurocode assumes the largest compression along the whole chord. In a real girder it follows the bending moment. Is the Eurocode always on the safe side?**
# The largest compression is $N_\mathrm{Ed}$.

# %% tags=["fold", "opening"]
# Set-up, and the picture
import numpy as np
import sympy as sp

from bracing_lib import eurocode, published, views
from bracing_lib import units as u
from bracing_lib.models import BowedChord, purlin_forces, rod_forces
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers

lesson = Lesson("06")
views.girder_forces()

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
# ## One slice, any force
#
# A bowed, compressed chord pushes sideways on its purlins with a load $q$ ([lesson 03](03_stabilising_force.ipynb)). The compression $N$ follows the bowed chord $y(x)$, so its sideways part is $V = N\,y'$.
# Cut out a slice of length $\mathrm{d}x$. Its left face is pushed by $V$, its right face by
# $-(V + V'\,\mathrm{d}x)$, and the purlins push back with $-q\,\mathrm{d}x$. These must add up to zero.

# %% tags=["fold"]
views.sketch("slice")

# %%
x, dx, q = sp.symbols("x dx q")
V_any = sp.Function("N")(x) * sp.Function("y")(x).diff(x)
balance = V_any - (V_any + V_any.diff(x) * dx) - q * dx
sp.Eq(q, sp.solve(balance, q)[0])

# %% [markdown] tags=["formula"]
# The load has **two** terms:
#
# $$ q = -(N\,y')' = -N\,y'' - N'\,y' $$

# %% [markdown]
# The first, $-N\,y''$, is force times curvature, and the Eurocode has it.
# The second, $-N'\,y'$, is new. The web feeds force into the chord, and where the chord slopes,
# part of that force acts sideways.
#
# From here on we measure along the span with $s = x/L$. Each derivative then brings a factor $1/L$.

# %%
s = sp.Symbol("s", real=True)
L, a, N_Ed, e_0 = sp.symbols("L a N_Ed e_0", positive=True)
parabola = 4 * s * (1 - s)


def shear(N, y):
    return sp.factor(N * y.diff(s) / L)


def load(N, y):
    return sp.factor(-shear(N, y).diff(s) / L)


# %% [markdown]
# ### A constant force gives the Eurocode
#
# A new rule must contain the old one. These are the Eurocode's load and its end force.
# In this lesson a force is positive the way the bow points, so the end force is negative.

# %% tags=["fold"]
q_1, R_1 = load(N_Ed, e_0 * parabola), -shear(N_Ed, e_0 * parabola).subs(s, 0)
views.equations({"q_1": q_1, "R_1": R_1})

# %% [markdown]
# ### A parabolic force
#
# Under a uniform load the moment is a parabola, and so is the chord force. That gives:

# %% tags=["fold"]
V_2, q_2 = shear(N_Ed * parabola, e_0 * parabola), load(N_Ed * parabola, e_0 * parabola)
views.equations({"V_2": V_2, "q_2": q_2})

# %%
places = np.linspace(0, 1, 41)
curves = {"parabolic force": sp.lambdify(s, q_2 / q_1)(places), "the Eurocode": np.ones(41)}
views.plot(places, curves, "s = x/L", "q / the Eurocode's q")

# %% [markdown]
# The load is not smaller everywhere. It is a different **shape**. Read three facts from the formulas:
# there is no force at the supports, the load changes sign, and at the ends it is $-2$ times its value at midspan.

# %%
s_0 = min(sp.solve(q_2, s))
end_over_middle = q_2.subs(s, 0) / q_2.subs(s, sp.S.Half)
views.equations(
    {"V_2(0)": V_2.subs(s, 0), "V_2(1)": V_2.subs(s, 1), "s_0": s_0, "q_2(0) / q_2(1/2)": end_over_middle}
)

# %% [markdown]
# So the load changes sign at $s_0 \approx 0.211$. With no end forces to help, the load balances **itself**.

# %% [markdown] tags=["exercise"]
# **Exercise 1.** A simply supported girder spans 30 m. Its chord has 250 kN at midspan and a parabolic
# bow of 60 mm. Find $q$ at a support, in kN/m, with its sign.

# %% tags=["fold"]
lesson.exercise(1)

# %% [markdown]
# ### Forces on the purlins
#
# Purlins stand at a spacing $a$. Each collects the load from half a panel on either side, and an
# eaves purlin from one side only. Because $q = -V'$, each integral is just a drop in $V$.
# An eaves purlin also takes the end force $-V(0)$, so its total is $-V$ at the middle of the first panel.
# For the purlin at $s$, and for an eaves purlin:

# %%
half = a / (2 * L)


def on_purlins(V):
    inner = V.subs(s, s - half) - V.subs(s, s + half)
    return sp.factor(inner), sp.factor(-V.subs(s, half))


F_2, F_2_eaves = on_purlins(V_2)
views.equations({"F_2": F_2, "F_2_eaves": F_2_eaves})

# %% [markdown]
# For $m$ girders on a bracing that deflects, use the sum of their forces, and $e_0 + \delta_\mathrm{q}$ for the bow. Now $e_0 = \alpha_\mathrm{m} L/500$, and the deflection is taken to have the shape of the bow.
# A subscript 1 marks the Eurocode's formulas, and 2 the one for the parabolic force:

# %%
delta_q, N_sum = sp.symbols(r"delta_q \Sigma{N}", positive=True)
many = {N_Ed: N_sum, e_0: e_0 + delta_q}
F_1, F_1_eaves = on_purlins(shear(N_Ed, e_0 * parabola))
for_m = {"R_1": R_1, "F_1": F_1, "F_1_eaves": F_1_eaves, "q_2": q_2}
for_m = {name: formula.subs(many) for name, formula in for_m.items()}
views.equations(for_m)

# %% [markdown] tags=["example"]
# ## Worked example

# %%
chord = BowedChord(span=24 * u.m, panels=12, e_0=48 * u.mm, N_mid=163.64 * u.kN)
bay = 6 * u.m
spacing = chord.span / chord.panels

# %% tags=["fold"]
# Text
views.prose(f"""
One plate girder spans {chord.span / u.m:g} m, with purlins at {spacing / u.m:.3g} m. Its chord carries {chord.N_mid / u.kN:g} kN at midspan
and has a bow of {chord.e_0:g} mm, and the bay is {bay / u.m:g} m. A force is positive the way the bow points.
""")

# %%
q_code = views.show(eurocode.stabilising_load, chord.N_mid, chord.e_0, chord.span)

# %% [markdown]
# The Eurocode puts that load on every metre. With $F_2$ instead, the purlins get:

# %% tags=["fold"]
midspan = chord.panels // 2
F_real, F_code = chord.purlin_forces(), chord.by_code().purlin_forces()
views.table(
    ["Purlin at [m]", "The Eurocode [kN]", "Parabolic force [kN]"],
    [(f"{i * spacing / u.m:.3g}", F_code[i] / u.kN, F_real[i] / u.kN) for i in range(midspan + 1)],
)

# %% tags=["fold"]
# Text
at_eaves, beside = F_real[:2] / F_code[:2]
size = "**more**" if abs(beside) > 1 else "less"
way = "the other way" if beside < 0 else "the same way"
views.prose(f"""
The eaves purlin gets {100 * at_eaves:.0f} % of the Eurocode's force. Its neighbour gets {100 * abs(abs(beside) - 1):.0f} % {size}
than the Eurocode says, and {way}.
""")

# %% [markdown]
# Now the rods. A panel's shear is $V = N\,y'$ at its middle, and in a bay $b$
# its rod carries $|V| \sqrt{a^2 + b^2} / b$.

# %% tags=["fold"]
rods_real, rods_code = (rod_forces(F, spacing, bay) for F in (F_real, F_code))
curves = {"parabolic force": rods_real[:midspan] / u.kN, "the Eurocode": rods_code[:midspan] / u.kN}
views.plot(range(1, midspan + 1), curves, "panel, counted from the eaves", "Force in the rod [kN]", dots=True)

# %% tags=["fold"]
# Text
views.prose(f"""
With a uniform load and a parabolic bow, the Eurocode is safe for every rod of a simple span. The largest force is
{100 * rods_real.max() / rods_code.max():.0f} % of the Eurocode's. It is in panel {rods_real[:midspan].argmax() + 1}, while the Eurocode's is in the first.
""")

# %% [markdown]
# ## Without calculus: equilibrium of the nodes
#
# Make the chord a chain of straight bars between the purlins. A purlin takes the difference between
# the sideways parts of the two bar forces that meet it, which is:
#
# $$ F_i = N_i \sin\varphi_i - N_{i+1} \sin\varphi_{i+1} $$
#
# Here $\varphi$ is a bar's slope in plan: the change of its offset, over its length. This works for any forces, such as the steps in a truss:

# %% tags=["fold"]
nodes = np.linspace(0, 1, chord.panels + 1)
steps = chord.panel_forces()  # each panel has the force at its end nearer to midspan
F_truss = purlin_forces(steps, offsets=chord.offset(nodes), spacing=spacing)
curves = {"truss, by nodes": F_truss / u.kN, "plate girder": F_real / u.kN}
views.plot(
    nodes * chord.span / u.m, curves, "distance from the eaves [m]", "Force on the purlin [kN]", dots=True
)

# %% [markdown]
# With more purlins the steps get smaller, and the force on a purlin, divided by the spacing, must
# approach $q_2$. Try it at the quarter point:

# %% tags=["fold"]
rows, exact = [], chord.load(0.25)
for n in (4, 12, 48, 192):
    finer = BowedChord(chord.span, n, chord.e_0, chord.N_mid)
    F = purlin_forces(finer.panel_forces(), finer.offset(np.linspace(0, 1, n + 1)), chord.span / n)
    rows.append((n, F[n // 4] * n / chord.span, exact))
views.table(["Panels", "F / a by nodes [kN/m]", "q_2 [kN/m]"], rows)

# %% [markdown] tags=["exercise"]
# **Exercise 2.** A truss has panels of 3 m. Its first three top nodes are offset by 0, 21 and 36 mm, and
# the two bars between them carry 130 kN and 225 kN. Find the force on the middle purlin, in kN, with its sign.

# %% tags=["fold"]
lesson.exercise(2)

# %% [markdown]
# ## Other girders
#
# ### A girder fixed to its columns
#
# With fully fixed ends, the moment at the supports is $-2$ times the one at midspan. The top chord is in
# **tension** there. The Eurocode looks only at the compression, $N_\mathrm{Ed}$.

# %% tags=["fold"]
N_fixed = N_Ed * (3 * parabola - 2)
R_fixed = -shear(N_fixed, e_0 * parabola).subs(s, 0)
q_fixed = load(N_fixed, e_0 * parabola)
views.equations({"R / R_1": R_fixed / R_1, "q(0) / q_1": q_fixed.subs(s, 0) / q_1})

# %% [markdown]
# The end force is twice the Eurocode's and the load at the ends is eight times the Eurocode's, both reversed.
# **Here the Eurocode's model is unsafe**, for the rods too.
#
# ### A chord in tension, and a sine bow
#
# Tension is a negative $N$. The chord tries to straighten, and loads the purlins just as hard the
# other way. (Its deflection then *reduces* the bow, so it cannot run away.)
#
# A sine bow is more sharply curved at midspan than a parabola, and its load there is 23 % higher.

# %%
q_tension = load(-N_Ed, e_0 * parabola)
q_sine = load(N_Ed * parabola, e_0 * sp.sin(sp.pi * s)).subs(s, sp.S.Half)
views.equations({"q_tension / q_1": q_tension / q_1, "q_sine(1/2) / q_1": q_sine / q_1})

# %% [markdown] tags=["exercise"]
# **Exercise 3.** A moment at one end gives $N = N_\mathrm{Ed}\,(1 - s)$. The bow is $y = 4 e_0\,s\,(1 - s)$.
# Derive $q(s)$ on paper, and type it with `s`, `L`, `N_Ed` and `e_0`, as in `8 * N_Ed * e_0 * s / L^2`. Any equivalent form is right.

# %% tags=["fold"]
lesson.exercise(3)

# %% [markdown] tags=["notebook"]
# ### Your own chord
#
# Write any $N(s)$ and $y(s)$. This one has a point load at midspan, so its force is a triangle.
# Try an S-shaped bow, `sp.sin(2 * sp.pi * s)`.

# %% tags=["notebook"]
my_N = 200 * u.kN * (1 - sp.Abs(2 * s - 1))
my_y = chord.e_0 * sp.sin(sp.pi * s)
views.own_chord(my_N, my_y, chord.span, chord.panels, bay)

# %% [markdown] tags=["explore"]
# ## Explore
#
# Compression is positive on these sliders. The numbers in the 3D picture are the purlins' own forces, with tension positive.
# A red bar with a dot is a rod for which the Eurocode's force is too low.

# %% tags=["fold"]
explorers.parabolic_force().with_goals()

# %% [markdown] tags=["exercise"]
# ## Design
#
# **Exercise 4 (design).** A plate girder with fixed ends spans 24 m in 12 panels, in a bay of 6 m. Its
# parabolic bow is 48 mm. The compression is a parabola, from −400 kN at the supports to 200 kN at midspan.
# For what force, in kN, must you design the end rod?

# %% tags=["fold"]
lesson.exercise(4)

# %% [markdown] tags=["summary"]
# ## What to remember
#
# - The stabilising load is $q = -(N\,y')'$. The Eurocode's uniform load is the case of a constant force and a parabolic bow.
# - The shear in the bracing is $N\,y'$, so the rods are safe wherever that is below the Eurocode's.
# - For a simple span the Eurocode overrates the end rods and the eaves purlins. It can underrate the next purlins,
#   and with another bow the members near midspan.
# - For a girder with fixed ends it can underrate the rods too. Use the equilibrium of the nodes.
# - All of this is still a **flat** model. Read the next lesson before you use it to make a rod thinner.

# %% tags=["fold", "sources"]
views.folded(
    "The source and this lesson",
    """The lesson follows Biegus and Czepiżak (2017), up to "Other girders". The 6 m bay is *inferred*. Their Tables 1 and 2 are
    here whole. Diagonals 1 to 6 and purlins 7 to 13 are counted from the eaves. Load 1 is the Eurocode's, and load 2 the parabolic one.""",
    """Their formulas (1) and (2) are our $q_1$ and $R_1$, (8) and (9) are $V_2$ and $q_2$, (10) to (13) are those for $m$ girders,
    (14) and (15) are $F_2$, and (16) is the equilibrium of a node.""",
    views.compare_table(published.figures("biegus_czepizak", "Table 1"), "Table 1"),
    views.compare_table(published.figures("biegus_czepizak", "Table 2"), "Table 2"),
    views.compare(published.figures("biegus_czepizak", "Text: largest")),
    """**References.** Biegus, A. and Czepiżak, D. (2017), Equivalent stabilizing force of the simply supported roof girders including the longitudinal variability of the compression force acting in the restrained chord, *Civil and Environmental Engineering Reports* 25(2), 43–57. EN 1993-1-1:2005, 5.3.3.""",
)
