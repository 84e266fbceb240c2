# %% [markdown]
# # 03 · The stabilising force
#
# **Snow pushes a roof down, and compresses the top chord of every girder. Why must the bracing be designed for a sideways load, even with no wind?**

# %% tags=["fold", "opening"]
# Set-up, and the picture
import matplotlib.pyplot as plt
import numpy as np
import sympy as sp

from bracing_lib import eurocode, views
from bracing_lib import units as u
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers

lesson = Lesson("03")
views.resting_chord(24 * u.m, panels=8, bay=6 * u.m)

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
# ## A curved force needs a sideways push
#
# No girder is straight. Hold a chain of hinged bars in a slight curve and press its ends together. At every hinge the
# compression $N$ changes direction a little. The two forces no longer cancel, and what is left
# pushes the hinge **outwards, the way it already bows**. The purlins must push back.

# %% tags=["fold"]
views.sketch("chain")

# %% [markdown]
# Try it. **Drag the green handle** to bow the chord one way and then the other, or use the arrow keys on it. Watch the purlins.

# %% tags=["fold"]
explorers.pulled_bow().with_goals()

# %% [markdown]
# Let $y(x)$ be the bow: a parabola with $e_0$ at midspan. We let `sympy` do the algebra.

# %%
x, L, N, e_0 = sp.symbols("x L N e_0", positive=True)
y = 4 * e_0 * x * (L - x) / L**2
sp.Eq(sp.Symbol("y"), y)

# %% [markdown]
# The force $N$ follows the chord. Its slope $y'$ is small, so the sideways part of the force is
# $V = N\,y'$.

# %%
V = N * y.diff(x)
sp.Eq(sp.Symbol("V"), sp.expand(V))

# %% [markdown]
# Cut out a slice of length $\mathrm{d}x$. It is pushed by $V$ on its left face and by
# $-(V + \mathrm{d}V)$ on its right. The rest, $-\mathrm{d}V$, goes into the purlins. Per unit length
# that is $q = -\mathrm{d}V/\mathrm{d}x$.

# %% tags=["fold"]
views.sketch("slice")

# %%
q = sp.simplify(-V.diff(x))
sp.Eq(sp.Symbol("q"), q)

# %% [markdown]
# There is no $x$ in it: a parabolic bow gives a **uniform** load. It is the formula of a cable or
# an arch, $N = qL^2/8e_0$, read backwards.
#
# At each end, $N$ arrives at an angle. Its sideways part $R$ acts *against* $q$:

# %%
R = V.subs(x, 0)
sp.Eq(sp.Symbol("R"), R)

# %% [markdown]
# Add up all the sideways forces:

# %%
sp.Eq(sp.Symbol("qL") - 2 * sp.Symbol("R"), sp.integrate(q, (x, 0, L)) - 2 * R)

# %% [markdown]
# Zero. The stabilising load is **self-balanced**. It bends the roof bracing, but none of it goes
# down the walls to the ground. That makes it very different from wind.

# %% tags=["fold"]
views.bowed_chord()

# %% [markdown]
# ## Many girders
#
# One bracing usually holds several girders. They do not all bow the same way, so their pushes partly cancel.

# %% tags=["fold"]
views.random_bows(m=8, seed=3)

# %% [markdown]
# How much cancels? Build thousands of roofs for each number of girders $m$, and measure the typical size
# (the standard deviation) of the mean bow. A girder's bow has two parts: one of its **own**, and one
# that it **shares** with the others, because they came from one workshop and were lined up on one site.

# %%
rng = np.random.default_rng(1)
roofs = 20_000


def typical_mean_bow(m, shared):
    common = rng.normal(size=(roofs, 1))
    own = rng.normal(size=(roofs, m))
    bows = np.sqrt(shared) * common + np.sqrt(1 - shared) * own
    return bows.mean(axis=1).std()


plt.figure(figsize=(4.4, 3), layout="constrained")
for shared, colour in [(1.0, "grey"), (0.5, "indigo"), (0.0, "green")]:
    bows = [typical_mean_bow(m, shared) for m in range(1, 13)]
    plt.plot(range(1, 13), bows, "o-", color=colour, label=f"{shared:.0%} shared")
plt.xlabel("number of girders m")
plt.ylabel("mean bow / one girder's bow")
plt.ylim(bottom=0)
plt.legend()
plt.show()

# %% [markdown] tags=["notebook"]
# **Your turn.** Add a curve for a share of 0.25. Where does it level off?

# %% [markdown]
# The standard uses $\alpha_\mathrm{m} = \sqrt{0.5\,(1 + 1/m)}$. Compare it with the middle curve:

# %% tags=["fold"]
rows = [(m, typical_mean_bow(m, 0.5), eurocode.reduction_factor(m)) for m in (1, 2, 4, 8, 12)]
views.table(["m", "Simulated, half shared", "α_m"], rows, digits=2)

# %% [markdown]
# They agree. So you can read $\alpha_\mathrm{m}$ as "half of the scatter is shared, and only the
# other half cancels". (The standard itself gives no derivation.) It never falls below
# $\sqrt{0.5} \approx 0.71$, however many girders there are.

# %% [markdown] tags=["formula"]
# For $m$ girders the Eurocode takes this bow, and the **sum** of their forces. $\delta_\mathrm{q}$ is the bracing's own deflection, which is 0 if it is rigid:
#
# $$ e_0 = \alpha_\mathrm{m}\,\frac{L}{500}, \qquad q_\mathrm{d} = \frac{8\,\Sigma N_\mathrm{Ed}\,(e_0 + \delta_\mathrm{q})}{L^2} $$

# %% [markdown] tags=["exercise"]
# **Exercise 1.** A bracing spans 30 m and holds 4 girders. Find $e_0$ in mm.

# %% tags=["fold"]
lesson.exercise(1)

# %% [markdown] tags=["example"]
# ## Worked example

# %%
span, m, N_Ed = 24 * u.m, 5, 300 * u.kN

# %% tags=["fold"]
# Text
views.prose(f"""
One bracing holds $m$ = {m:g} trusses of span {span / u.m:g} m. The largest compression in each top chord is
{N_Ed / u.kN:g} kN. The Eurocode takes that force as constant along the span;
[lesson 06](06_parabolic_force.ipynb) asks whether this is safe.
""")

# %%
bow = views.show(eurocode.bow_imperfection, L=span, m=m)

# %% [markdown]
# The full formula has $e_0 + \delta_\mathrm{q}$, because the bracing's own deflection
# $\delta_\mathrm{q}$ adds to the bow. Here we take a rigid bracing, $\delta_\mathrm{q} = 0$;
# [lesson 04](04_wind_and_imperfection.ipynb) finds the real value.
# Note the **sum** over all the chords.

# %%
q_d = views.show(eurocode.stabilising_load, N_Ed_sum=m * N_Ed, e_0=bow, L=span)
R_d = views.show(eurocode.stabilising_reaction, q_d=q_d, L=span)
views.say(f"The whole load q_d·L is {100 * q_d * span / (m * N_Ed):.2f} % of the compression.")

# %% [markdown] tags=["exercise"]
# **Exercise 2.** A rigid bracing spans 18 m and holds 6 trusses, each with 220 kN in its top chord.
# Find $q_\mathrm{d}$ in kN/m.

# %% tags=["fold"]
lesson.exercise(2)

# %% [markdown]
# ### A kink at a splice
#
# A long girder is bolted together on site, at a *splice*. The pieces may meet at a slight angle, a *kink*. The standard
# takes a slope of $\alpha_\mathrm{m}/200$ on each side of the joint. That gives one **local** force
# from each spliced chord. The two restraints next to the splice each get half of it, the other way, so this load
# balances itself too. It is a separate case: combine it with the wind, but not with $q_\mathrm{d}$.

# %% tags=["fold"]
views.sketch("kink")

# %%
spacing = 3 * u.m  # of the purlins
F_splice = views.show(eurocode.splice_force, N_Ed=N_Ed, m=m)
views.say(
    f"With all {m} chords spliced at the ridge, the ridge purlin brings {m * F_splice / u.kN:.1f} kN "
    f"to the bracing. From q_d, a purlin at {spacing / u.m:g} m centres brings {q_d * spacing / u.kN:.1f} kN."
)

# %% [markdown]
# ### An I-girder
#
# An I-girder has no chord, so the bracing holds its compressed flange.

# %%
h, M_Ed = 600 * u.mm, 450 * u.kNm

# %% tags=["fold"]
# Text
views.prose(rf"""
For a girder {h:g} mm deep with a moment of {M_Ed / u.kNm:g} kNm, use the flange force $N_\mathrm{{f}}$ as the chord force.
In this one formula, $N_\mathrm{{Ed}}$ is the axial force in the whole girder, here zero:
""")

# %%
N_f = views.show(eurocode.flange_force, M_Ed, h)

# %% [markdown] tags=["exercise"]
# **Exercise 3.** One bracing holds 3 I-girders, each 500 mm deep with a moment of 400 kNm at a
# midspan splice. What local force, in kN, do they put on the bracing together?

# %% tags=["fold"]
lesson.exercise(3)

# %% [markdown] tags=["explore"]
# ## Explore

# %% tags=["fold"]
explorers.stabilising_force().with_goals()

# %% [markdown] tags=["exercise"]
# ## Design
#
# **Exercise 4 (design).** A bracing spans 24 m and holds 8 chords with 350 kN each. Its members can
# take $q_\mathrm{d}$ = 2 kN/m. What is the largest deflection $\delta_\mathrm{q}$, in mm, that you
# can allow?

# %% tags=["fold"]
lesson.exercise(4)

# %% [markdown] tags=["summary"]
# ## What to remember
#
# - A bowed chord in compression pushes sideways with $q = 8 N e_0 / L^2$.
# - Two end forces $4 N e_0 / L$ balance that load, so it stays in the roof.
# - For $m$ girders, use the sum of their forces and the reduced bow $e_0 = \alpha_\mathrm{m} L / 500$.
# - A splice gives a local force, which may govern the purlin beside it.

# %% tags=["fold", "sources"]
views.folded(
    "The source and this lesson",
    """The lecture puts one chord's local force at **every node** of the bracing, and calls it the *buckling* case.
    Clause 5.3.3(4) puts it **at a splice only**, once for each chord that is spliced there. Lesson 04 calculates both.""",
    """**References.** EN 1993-1-1:2005, 5.3.3. Michałowski, T. (2025), *Metal Structures, Lecture X: Bracing systems*.""",
)
