# %% [markdown]
# # 08 · Spatial imperfections
#
# **You have a 3D model of a roof in a computer program. How do you put the imperfections into it?**
#
# You can bend the model, or keep it straight and add loads. After this lesson you can:
#
# - tell a site tolerance from a design imperfection;
# - allow for a slender bar that softens in compression;
# - choose equivalent loads that give the right answer for the *whole* roof.
#
# We follow Gremza and Zamorowski (2021): two trusses 6 m apart, with chords of half an HEB 220 in S355.
# The web, the depth at the supports and the load are *inferred*. So are the roof diagonals' layout (each X
# spans two panels, held where it passes a purlin) and the pattern of the local bows.
# Choose **Run ▸ Run All Cells**, then read on.

# %%
from dataclasses import replace
from math import cos, pi, sin, sqrt  # for your answers

import numpy as np
from IPython.display import display

from bracing_lib import eurocode, published, views
from bracing_lib import units as u
from bracing_lib.analysis import PlaneTruss, bowed_stiffness
from bracing_lib.models import (
    ROOF_MODELS,
    SpatialRoof,
    TrussGirder,
    analyse_model,
    strut_resistance,
    truss_utilisation,
)
from bracing_lib.sections import section
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers

lesson = Lesson("08")
web, angle, P, f_y = section("SHS 100x100x4"), section("L 60x60x6"), 36.6 * u.kN, 355 * u.MPa
girder = TrussGirder(24 * u.m, 8, 1.95 * u.m, 3 * u.m, "pratt", "1/2 HEB 220", "1/2 HEB 220", web.A)
roof = SpatialRoof(girder, 2, 6 * u.m, "IPE 180", angle.name, tension_only=False, cross=2, vertical=[4])
views.truss_elevation(girder, P, held_at=[4])

# %% [markdown]
# ## Predict

# %%
lesson.predict()

# %% [markdown]
# ## Two standards, two sets of numbers
#
# EN 1090-2 says how crooked the builder may leave the steel. EN 1993-1-1 gives *equivalent* imperfections
# for analysis. A local one also stands for residual stresses, so it is larger than anything you could measure.
#
# | What | EN 1090-2 tolerance, as the paper quotes it | EN 1993-1-1 imperfection |
# |:--|:--|:--|
# | nodes of a chord, off their line | $L/500$, but at least 12 mm | bow $\alpha_\mathrm{m} L/500$ |
# | kink at a splice | 1/500 rad | $\alpha_\mathrm{m}/200$ rad on each side |
# | one web member | $l/1000$, but at least 4 mm | $l/350$ to $l/150$, by buckling curve |
# | an erected member, between restraints | $l/750$ | $l/350$ to $l/150$ |
#
# The paper takes a top chord bow of 48 mm, and a bottom chord kink of 12 mm the other way. Compressed
# bars get local bows: $l/200$ in the trusses, and $l/250$ in the roof diagonals.
#
# ## A bowed bar is a soft spring
#
# Push on a bar with a bow $e_0$. It shortens by $\Delta_\mathrm{A}$ as the steel compresses, and by
# $\Delta_\mathrm{bow}$ as the bow grows to $e$. Formula (4) of the paper turns the sum into an equivalent
# stiffness. Here is an angle L 60×60×6, 4.2 m long, under 5 kN:

# %%
length = 4.2 * u.m
EA_eq = views.show(bowed_stiffness, angle.A, angle.I_min, L=length, e_0=length / 250, N=5 * u.kN)
views.say(f"That is {100 * EA_eq / (eurocode.E * angle.A):.0f} % of EA.")

# %% [markdown]
# The loss grows with the slenderness $l/i$ and with the force. Above a slenderness of about 100
# you cannot ignore it.


# %%
def share_of_EA(slenderness, effort):
    l = slenderness * np.sqrt(angle.I_min / angle.A)
    N = effort * strut_resistance(angle, l, f_y)
    return bowed_stiffness(angle.A, angle.I_min, l, l / 250, N) / (eurocode.E * angle.A)


slendernesses = range(20, 401, 10)
curves = {
    f"at {100 * effort:.0f} % of N_b,Rd": [share_of_EA(x, effort) for x in slendernesses]
    for effort in (0.1, 0.9)
}
views.plot(slendernesses, curves, "slenderness l/i", "(EA)_eq / EA")

# %% [markdown]
# ### If your program cannot bow a bar
#
# Then reduce the area of each strut that is overloaded. Start with $A_\mathrm{red} = \chi A$. We read the
# paper's further steps as: correct the area until the strut carries just its buckling resistance.
# Try it on a braced panel, 3 m square, with angles as diagonals and a push of 40 kN.

# %%
corners, held = [(0, 0), (3000, 0), (0, 3000), (3000, 3000)], [(1, 1), (1, 1), (0, 0), (0, 0)]
bars = [(1, 2), (0, 3), (0, 2), (1, 3), (2, 3)]  # the strut, the tie, then the frame
push = [(0, 0), (0, 0), (40 * u.kN, 0), (0, 0)]
N_b_Rd = strut_resistance(angle, 3000 * np.sqrt(2), f_y)
A_red, rows = angle.A, []
for step in range(5):
    EA = eurocode.E * np.array([A_red, angle.A, 4000, 4000, 4000])
    strut, tie = PlaneTruss(corners, bars, EA, held).solve(push).forces[:2]
    rows.append((step, A_red, -strut / u.kN, N_b_Rd / u.kN, tie / u.kN))
    A_red = N_b_Rd / f_y if step == 0 else A_red * N_b_Rd / -strut  # χ·A is N_b,Rd / f_y
views.table(["Step", "A_red [mm²]", "Strut [kN]", "Its resistance [kN]", "Tie [kN]"], rows)

# %% [markdown]
# The strut keeps what it can carry, and the tie takes the rest.
#
# ### Why not simply use tension-only diagonals?
#
# Under gravity load both top chords **shorten**. That shortens *both* diagonals of every X, so all of
# them go slack together. With no wind and no bow to tighten one, the model has lost its bracing:

# %%
slack = replace(roof, tension_only=True).analyse(P, order=1)
views.say(
    f"{(slack.diagonals == 0).sum()} of the {slack.diagonals.size} diagonals are slack. Without them "
    f"the roof buckles at {100 * slack.frame.critical_factor:.0f} % of its load."
)

# %% [markdown]
# A real roof just shifts until a rod catches it, but many programs stop here. Bowed diagonals
# avoid the trouble: they become soft, and never vanish.
#
# ## The precise equivalent load
#
# Every bar of the crooked truss leans a little out of the drawn plane, so its force has a sideways part.
# In formula (5), $F_\mathrm{eq} = N_\mathrm{Ed} \sin\alpha \cos\beta$, the two angles just give that lean:
#
# $$ F_\mathrm{eq} = N_\mathrm{Ed}\,\frac{\text{difference between the offsets of the bar's ends}}{\text{length of the bar}} $$
#
# Add these up at each node, over **all** the bars: chords, posts and diagonals. The paper's Table 1 fits
# a smaller load, 30.5 kN (*inferred*).

# %%
top, bottom = girder.sine_bow(48 * u.mm), girder.kink(-12 * u.mm)
F_top, F_bottom = girder.equivalent_loads(30.5 * u.kN, top, bottom)
curves = {"on the top chord": F_top / u.kN, "on the bottom chord": F_bottom / u.kN}
views.plot(range(9), curves, "node", "Equivalent load [kN], positive as the bow", dots=True)

# %% [markdown]
# The bottom chord is loaded about as hard as the top one. Does a **perfect** truss with these loads behave as the
# **crooked** one? Hold both at every top node, at the columns and at the ridge, and compare.

# %%
crooked = girder.analyse(30.5 * u.kN, [4], True, top=top, bottom=bottom)
perfect = girder.analyse(30.5 * u.kN, [4], True, loads=(F_top, F_bottom))
rows = []
for name, r in [("crooked", crooked), ("perfect, with loads", perfect)]:
    rows.append((name, r.sway[0], abs(r.bottom_reactions[4]) / u.kN, r.bottom_bending.max()))
views.table(["Truss", "Node 1 moves [mm]", "Ridge holds [kN]", "Bottom chord bending [MPa]"], rows)

# %% [markdown]
# It does, within 2 %. But the method needs every bar's force first, so designers want something simpler.
#
# ## Eight models of one roof
#
# Names with N are of second order, with local bows. Names with L are linear. The *tilt loads* are
# $P \cdot \text{bow} / h$ of [lesson 07](07_tilting_trusses.ipynb). On the bottom chord, each load is the
# opposite of the one above it. N1 is the reference. (It is not the N1 of lesson 07: each paper has its own names.)

# %%
results = {name: analyse_model(roof, name, P, e_0=48, kink=12, I_web=web.I_min) for name in ROOF_MODELS}
views.roof_3d(roof, results["N1"], turn=35)

# %%
rows = []
for name, r in results.items():
    K, bending = abs(r.vertical).max() / u.kN, r.bottom_bending.max()
    rows.append((name, ROOF_MODELS[name], r.top.min() / u.kN, f"{K:.1f}", f"{bending:.1f}"))
views.table(["Model", "", "Top chord [kN]", "Vertical bracing [kN]", "Bottom bending [MPa]"], rows)

# %% [markdown]
# The chord forces hardly depend on the model. The last two columns do. **N2s and L1, which load the top
# chord alone, look almost like a perfect roof**: they miss the bottom chord's bending, and the force in the vertical
# bracing. N3s and L2 find both, though they about double the force in the vertical bracing.
#
# Even N3s is not right everywhere. Near the supports it finds only half of the bending:

# %%
curves = {name: results[name].bottom_bending.max(axis=0) for name in ("N1", "N3s", "L2", "L1")}
views.plot(range(1, 9), curves, "panel", "Bottom chord, sideways bending [MPa]", dots=True)

# %% [markdown]
# The linear models have one more fault. Their straight roof diagonals do not soften, so the shortening chords
# squeeze them with up to 20 kN, twice their resistance. There you would need $A_\mathrm{red}$.
#
# ### Utilisation
#
# With suitable local bows in a second-order model, buckling is already in the result, so you check the largest
# stress, $\sigma_\mathrm{max}/f_\mathrm{y}$: the paper's formula (8). In a linear model you check a strut with
# $N_\mathrm{Ed}/(\chi A f_\mathrm{y})$, its formula (7). For the bottom chord:

# %%
used = {}
for name, r in results.items():
    ratios = truss_utilisation(roof, r, web, f_y, bowed=name.startswith("N"))
    used[f"{name}: {ROOF_MODELS[name]}"] = ratios["bottom"].max()
views.bar_chart("Utilisation of the bottom chord", used)

# %% [markdown]
# This chord has plenty of reserve. But its true stress is about a quarter higher than L1 says, and many chords have no such reserve.
#
# **Which way do the local bows point?** A continuous chord buckles like a snake: up in one panel, down in the next.
# Bows in that pattern grow under load. Bows that all sag hold each other back at the nodes.

# %%
sagging = analyse_model(roof, "N1", P, e_0=48, kink=12, I_web=web.I_min, alternate=False)
top_used = {
    name: truss_utilisation(roof, r, web, f_y, bowed=name.startswith("N"))["top"].max()
    for name, r in [
        ("N1, bows that alternate", results["N1"]),
        ("N1, bows that all sag", sagging),
        ("L1, checked with χ", results["L1"]),
    ]
}
views.bar_chart("Utilisation of the top chord", top_used)

# %% [markdown]
# The wrong pattern hides almost half of the stress. **Local bows replace the buckling check only if they follow the buckling mode.**
#
# **How far is the roof from buckling?** The solver also gives the factor on the load at which it would
# become unstable. Below 10, as here, a first-order analysis is not enough. It warns you if a member turns by more than 0.1 rad, where second-order theory ends.

# %%
views.say(f"Critical load factor of model N1: {results['N1'].frame.critical_factor:.1f}")

# %% [markdown]
# ## Explore
#
# The picture follows when you let go of a slider. The numbered buttons jump to each finding.
#
# 1. Choose **L1**, the code's load. Can any bow make the bottom chord bend?
# 2. Choose **N3s**. Why does it do so much better than N2s?
# 3. Reset. Model N1s leaves out the **kink**. How large must the kink be before that matters?

# %%
explorers.spatial_imperfections()

# %% [markdown]
# ## Exercises
#
# **Exercise 1.** A bottom chord spans 30 m. At its midspan splice, the two straight halves meet at an angle
# of 1/500 rad. How far is the splice from the straight line, in mm?

# %%
answer = None  # mm
lesson.check(1, answer)

# %% [markdown]
# **Exercise 2.** A bar is 5 m long, with $EA$ = 145000 kN, $N_\mathrm{cr}$ = 8 kN and a bow of 20 mm. It carries
# 4 kN of compression. Find $(EA)_\mathrm{eq}$ in kN.

# %%
answer = None  # kN
lesson.check(2, answer)

# %% [markdown]
# **Exercise 3.** A diagonal is 3.6 m long and has 200 kN of tension. Its bottom end is offset by −3 mm and its top
# end by 18 mm. What equivalent load does it put on its bottom node, in kN?

# %%
answer = None  # kN
lesson.check(3, answer)

# %% [markdown]
# **Exercise 4 (design).** A bottom chord has $A$ = 25 cm², $W_\mathrm{z}$ = 40 cm³ and $f_\mathrm{y}$ = 355 MPa.
# A spatial model shows that it bends sideways with 2.4 kNm. How much tension, in kN, can it still carry?

# %%
answer = None  # kN
lesson.check(4, answer)

# %% [markdown]
# ## The source and this lesson
#
# The paper calls every member a *rod*. Members 1 to 4 are the top chord, 5 to 8 the bottom chord, 9 to 12 the diagonals and 13 to 16 the posts,
# each from the support to the ridge. Members 17 to 20 are the vertical bracing, and 21 to 28 the roof
# diagonals. The paper calls $l/250$ curve c; in Table 5.1 it is curve b. It does not spell out the pattern of the
# top chord's bows, so each of our values is the larger from the two patterns above.
#
# In these tables, unlike above, the roof diagonals of L, L1 and L2 keep a bow of $l/250$ over their whole length, as an
# area $A/(1 + A e_0^2/2I)$. That is *inferred*: the paper lists no bows for these models, but prints little compression
# in their diagonals. Click a table to open it.

# %%
tables = {
    "Table 1,": "equivalent loads",
    "Table 3,": "axial forces",
    "Table 4,": "utilisation",
    "Table 5 axial": "stress in the bottom chord",
    "Table 5 bending": "stress in the bottom chord",
    "Table 6,": "change of the forces from N1",
}
for name, what in tables.items():
    display(
        views.compare_table(
            published.figures("gremza_zamorowski", name), f"{name.rstrip(',')}: {what}", folded=True
        )
    )

# %% [markdown]
# ## Summary
#
# - A slender bowed bar loses most of its stiffness in compression. Model the bow, or reduce its area.
# - Local bows must follow the buckling mode.
# - Tension-only diagonals can all go slack under gravity load.
# - A bow **twists** a truss. Equivalent loads must act on the bottom chord too.
# - Tilt loads on both chords (N3s) are simple, and need no forces from an earlier analysis. But they give too
#   little force in the roof diagonals (Table 3), and too little bending near the supports.
#   Bending the model itself (N1) is the safest way.
#
# **References.** Gremza, G. and Zamorowski, J. (2021), Analysis of load capacity of roof trusses with imperfections
# and the issue of equivalent load adoption, *Acta Sci. Pol. Architectura* 20(1), 65–76,
# doi:10.22630/ASPA.2021.20.1.7. EN 1993-1-1:2005, 5.3.2 and 5.3.3. EN 1090-2:2018.
#
# Next: [09 · Your own hall](09_your_own_hall.ipynb).
