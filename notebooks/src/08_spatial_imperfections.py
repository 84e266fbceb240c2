# %% [markdown]
# # 08 · Spatial imperfections
#
# **You have a 3D model of a roof in a computer program. It is perfectly straight, and the real roof is not. How do you put the imperfections in?**

# %% tags=["fold", "opening"]
# Set-up, and the picture
from dataclasses import replace

import numpy as np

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
web, angle, chord, steel = section("SHS 100x100x4"), section("L 60x60x6"), section("1/2 HEB 220"), "S355"
L, panels, bay, P = 24 * u.m, 8, 6 * u.m, 36.6 * u.kN
h_eaves, h_ridge = 1.95 * u.m, 3 * u.m
bow, kink = 48 * u.mm, 12 * u.mm
f_y, f_u = eurocode.strengths(steel, chord.t_max)
ridge = panels // 2  # the number of its node
girder = TrussGirder(L, panels, h_eaves, h_ridge, "pratt", chord.name, chord.name, web.A)
cross = 1 if ridge % 2 else 2  # how many panels each X spans
roof = SpatialRoof(girder, 2, bay, "IPE 180", angle.name, tension_only=False, cross=cross, vertical=[ridge])
top, bottom = girder.sine_bow(bow), girder.kink(-kink)
views.crooked_roof(roof, top=top, bottom=bottom)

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
# ## The crooked roof

# %% tags=["fold"]
# Text
views.prose(f"""
Our roof has two of these trusses, {bay / u.m:g} m apart, with a roof bracing and a vertical bracing between them.
The chords are {chord.name}, in {steel}.
""")

# %% tags=["fold"]
views.truss_elevation(girder, P, held_at=[ridge])

# %% tags=["fold"]
# Text
views.prose(f"""
As built, each top chord bows {bow:g} mm sideways, and each bottom chord has a kink of {kink:g} mm the other way. The surest model simply has those
shapes in its geometry. We call it **the crooked roof**, and it is our reference. **If your program lets you build the model crooked, do so.**
""")

# %% [markdown]
# ## A load on the top chord
#
# Many programs make that hard. Then the usual way is to keep the roof straight, and to give it the Eurocode's load $q_\mathrm{d}$ of
# [lesson 03](03_stabilising_force.ipynb). You saw it in the experiment: the top chord is pushed, but nothing twists the truss.
#
# ## Loads on both chords
#
# To twist a straight truss, give each post a *pair* of forces, one at its top and one at its foot, as in [lesson 07](07_tilting_trusses.ipynb).
# Here are the three models side by side:

# %% tags=["fold"]
views.sketch("three loadings")

# %% [markdown] tags=["formula"]
# A post of height $h$ carries $P$, and its top is out of plane by the bow. The pair of forces that stands for its lean is:
#
# $$ H = P\,\frac{\text{bow}}{h} $$

# %% tags=["fold"]
results = {name: analyse_model(roof, name, P, e_0=bow, kink=kink, I_web=web.I_min) for name in ROOF_MODELS}
three = {
    "the crooked roof": results["N1"],
    "load on the top chord": results["L1"],
    "loads on both chords": results["N3s"],
}
views.side_by_side(roof, three)

# %% tags=["fold"]
rows = []
for name, r in three.items():
    rows.append(
        (name, r.top.min() / u.kN, f"{abs(r.vertical).max() / u.kN:.1f}", f"{r.bottom_bending.max():.1f}")
    )
views.table(
    ["Model", "Top chord [kN]", "Vertical bracing [kN]", "Bottom chord, sideways bending [MPa]"], rows
)

# %% tags=["fold"]
# Text
bending = {name: r.bottom_bending.max(axis=0) for name, r in three.items()}
real, _, by_pairs = bending.values()
in_chord = [-r.top.min() for r in three.values()]
in_vertical = abs(results["N3s"].vertical).max() / abs(results["N1"].vertical).max()
views.prose(f"""
The chord forces differ by only {100 * (max(in_chord) / min(in_chord) - 1):.0f} % between the models. The last two columns differ far more. **With a load on the top chord alone, the roof looks almost
perfect**: the model misses the bottom chord's bending, and the force in the vertical bracing. Loads on both chords find both,
though they give {in_vertical:.1f} times the force in the vertical bracing. Next to the supports they find
{100 * by_pairs[0] / real[0]:.0f} % of the bending:
""")

# %% tags=["fold"]
views.plot(range(1, panels + 1), bending, "panel", "Bottom chord, sideways bending [MPa]", dots=True)

# %% [markdown]
# ## How crooked is a roof?
#
# EN 1090-2 says how crooked the builder may leave the steel. EN 1993-1-1 gives *equivalent* imperfections
# for analysis. A local one also stands for residual stresses, so it is larger than anything you could measure.
# In the table, $L$ is the span and $l$ is the length of one member.
#
# | What | EN 1090-2 tolerance | EN 1993-1-1 imperfection |
# |:--|:--|:--|
# | nodes of a chord, off their line | $L/500$, but at least 12 mm | bow $\alpha_\mathrm{m} L/500$ |
# | kink at a splice | 1/500 rad | $\alpha_\mathrm{m}/200$ rad on each side |
# | one web member | $l/1000$, but at least 4 mm | $l/350$ to $l/150$, by buckling curve |
# | an erected member, between restraints | $l/750$ | $l/350$ to $l/150$ |
#
# Besides its bow and its kink, our crooked roof has a *local* bow in each compressed bar: $l/200$ in the trusses, and $l/250$ in the roof diagonals.

# %% [markdown] tags=["exercise"]
# **Exercise 1.** A bottom chord spans 30 m. At its midspan splice, the two straight halves meet at an angle
# of 1/500 rad. How far is the splice from the straight line, in mm?

# %% tags=["fold"]
lesson.exercise(1)

# %% [markdown]
# ## A bowed bar is a soft spring
#
# Push on a bar with a bow $e_0$. It shortens by $\Delta_\mathrm{A}$ as the steel compresses, and by $\Delta_\mathrm{bow}$ as the
# bow grows to $e$. The sum gives an equivalent stiffness.

# %% tags=["fold"]
views.sketch("bowed bar")

# %%
length, N = 4.2 * u.m, 5 * u.kN

# %% tags=["fold"]
# Text
views.prose(f"Here is an angle {angle.name}, {length / u.m:g} m long, under {N / u.kN:g} kN:")

# %%
N_cr = eurocode.euler_force(angle.I_min, length)
if N_cr > N:
    EA_eq = views.show(bowed_stiffness, angle.A, angle.I_min, L=length, e_0=length / 250, N=N)

# %% tags=["fold"]
if N_cr > N:
    words = f"That is {100 * EA_eq / (eurocode.E * angle.A):.0f} % of EA."
else:
    words = f"This bar buckles at {N_cr / u.kN:.1f} kN, so it has no stiffness left."
views.say(words)

# %% [markdown]
# The loss grows with the slenderness $l/i$ and with the force. Above a slenderness of about 100
# you cannot ignore it.


# %% tags=["fold"]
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

# %% [markdown] tags=["exercise"]
# **Exercise 2.** A bar is 5 m long, with $EA$ = 145000 kN, $N_\mathrm{cr}$ = 8 kN and a bow of 20 mm. It carries
# 4 kN of compression. Find $(EA)_\mathrm{eq}$ in kN.

# %% tags=["fold"]
lesson.exercise(2)

# %% [markdown]
# ### If your program cannot bow a bar
#
# Then reduce the area of each strut that is overloaded. Start with $A_\mathrm{red} = \chi A$, where $\chi$ is its reduction factor for buckling. Then correct the area until the strut carries just its buckling resistance.

# %%
side, F = 3 * u.m, 40 * u.kN

# %% tags=["fold"]
# Text
views.prose(
    f"Try it on a braced panel, {side / u.m:g} m square, with those angles as diagonals and a push of {F / u.kN:g} kN."
)

# %%
corners, held = [(0, 0), (side, 0), (0, side), (side, side)], [(1, 1), (1, 1), (0, 0), (0, 0)]
bars = [(1, 2), (0, 3), (0, 2), (1, 3), (2, 3)]  # the strut, the tie, then the frame
push = [(0, 0), (0, 0), (F, 0), (0, 0)]
N_b_Rd = strut_resistance(angle, side * np.sqrt(2), f_y)
A_red, rows = angle.A, []
for step in range(5):
    EA = eurocode.E * np.array([A_red, angle.A, 4000, 4000, 4000])
    strut, tie = PlaneTruss(corners, bars, EA, held).solve(push).forces[:2]
    rows.append((step, A_red, -strut / u.kN, N_b_Rd / u.kN, tie / u.kN))
    A_red = N_b_Rd / f_y if step == 0 else min(A_red * N_b_Rd / -strut, angle.A)  # χ·A is N_b,Rd / f_y
views.table(["Step", "A_red [mm²]", "Strut [kN]", "Its resistance [kN]", "Tie [kN]"], rows)

# %% tags=["fold"]
# Text
_, _, attracted, resisted, _ = rows[0]
if attracted > resisted:
    words = f"""attracts {attracted / resisted:.1f} times the force that it can resist. Each later step multiplies its area by
resistance over force, so it attracts less. The steps lead to a strut that keeps what it can carry, and the tie takes the rest."""
else:
    words = (
        "can resist the force that it attracts. So it is not overloaded, and needs none of the later steps."
    )
views.prose(f"Read the table downwards. In step 0 the strut has its whole area, and {words}")

# %% [markdown]
# ### Why not simply use tension-only diagonals?
#
# Under gravity load both top chords **shorten**. That shortens *both* diagonals of every X, so they can all
# go slack together. With no wind and no bow to tighten one, the model has then lost its bracing. In our roof:

# %% tags=["fold"]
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
# The pair of forces $H$ in the third model looks only at the posts. But every bar of the crooked truss leans a little out of the drawn plane,
# so its force has a sideways part:
#
# $$ F_\mathrm{eq} = N_\mathrm{Ed}\,\frac{\text{difference of its ends' offsets}}{\text{its length}} $$
#
# A bar in tension pulls each end towards the other; a bar in compression pushes them apart.
# Add these up at each node, over **all** the bars: chords, posts and diagonals.

# %%
P_trial = 30.5 * u.kN

# %% tags=["fold"]
# Text
views.prose(f"Here they are for another load, $P$ = {P_trial / u.kN:g} kN:")

# %% tags=["fold"]
F_top, F_bottom = girder.equivalent_loads(P_trial, top, bottom)
curves = {"on the top chord": F_top / u.kN, "on the bottom chord": F_bottom / u.kN}
views.plot(range(panels + 1), curves, "node", "Equivalent load [kN], positive as the bow", dots=True)

# %% tags=["fold"]
# Text
views.prose(f"""
The largest load on the bottom chord is {100 * abs(F_bottom).max() / abs(F_top).max():.0f} % of the largest on the top one.
Does a **perfect** truss with these loads behave as the **crooked** one? Hold both at every top node, at the columns and at the ridge, and compare.
""")

# %% tags=["fold"]
crooked = girder.analyse(P_trial, [ridge], True, top=top, bottom=bottom)
perfect = girder.analyse(P_trial, [ridge], True, loads=(F_top, F_bottom))
rows = []
for name, r in [("crooked", crooked), ("perfect, with loads", perfect)]:
    rows.append((name, r.sway[0], abs(r.bottom_reactions[ridge]) / u.kN, r.bottom_bending.max()))
views.table(["Truss", "Node 1 moves [mm]", "Ridge holds [kN]", "Bottom chord bending [MPa]"], rows)

# %% tags=["fold"]
# Text
error = max(abs(with_loads / real - 1) for real, with_loads in zip(rows[0][1:], rows[1][1:]))
views.prose(f"""
The two agree within {np.ceil(100 * error):.0f} %. But the method needs every bar's force first, which is why designers want something simpler.
""")

# %% [markdown] tags=["exercise"]
# **Exercise 3.** A diagonal is 3.6 m long and has 200 kN of tension. Its bottom end is offset by −3 mm and its top
# end by 18 mm. What equivalent load does it put on its bottom node, in kN?

# %% tags=["fold"]
lesson.exercise(3)

# %% [markdown] tags=["example"]
# ## Worked example: how hard do the chords work?
#
# With suitable local bows in a second-order model, buckling is already in the result. So you check the largest stress,
# $\sigma_\mathrm{max}/f_\mathrm{y}$, with $\sigma_\mathrm{max} = N/A + M/W$. In a linear model, such as ours with the load on the top chord,
# you check a strut with $N_\mathrm{Ed}/(\chi A f_\mathrm{y})$.

# %% tags=["fold"]
used = {
    name: truss_utilisation(roof, r, web, f_y, bowed=r is not results["L1"])["bottom"].max()
    for name, r in three.items()
}
views.bar_chart("Utilisation of the bottom chord", used)

# %% tags=["fold"]
# Text
truly, seemingly, _ = used.values()
if truly > 1:
    words = "This chord is overloaded."
elif truly > 0.75:
    words = "This chord has little reserve."
else:
    words = "This chord has plenty of reserve, but many chords do not."
views.prose(
    f"The chord's true stress is {truly / seemingly:.2f} times what the load on the top chord gives. {words}"
)

# %% [markdown]
# **Which way do the local bows point?** A continuous chord buckles like a snake: up in one panel, down in the next. Press **Play** to see it.

# %% tags=["fold"]
views.buckling_roof(roof, results["N1"])

# %% [markdown]
# Bows in that pattern grow under load. Bows that all sag hold each other back at the nodes.

# %% tags=["fold"]
sagging = analyse_model(roof, "N1", P, e_0=bow, kink=kink, I_web=web.I_min, alternate=False)
top_used = {
    name: truss_utilisation(roof, r, web, f_y, bowed=name.startswith("bows"))["top"].max()
    for name, r in [
        ("bows that alternate", results["N1"]),
        ("bows that all sag", sagging),
        ("straight, checked with χ", results["L1"]),
    ]
}
views.bar_chart("Utilisation of the top chord", top_used)

# %% tags=["fold"]
# Text
found = top_used["bows that all sag"] / top_used["bows that alternate"]
views.prose(f"""
Bows that all sag give {100 * found:.0f} % of the stress that alternating ones give.
**Local bows replace the buckling check only if they follow the buckling mode.**
""")

# %% [markdown]
# **How far is the roof from buckling?** The solver also gives the factor on the load at which it would
# become unstable. Below 10, a first-order analysis is not enough.

# %% tags=["fold"]
views.say(f"Critical load factor of the crooked roof: {results['N1'].frame.critical_factor:.1f}")

# %% [markdown] tags=["explore"]
# ## Explore
#
# The list starts with the three models that you know. The others each leave one more thing out:
#
# | Model | What it is |
# |:--|:--|
# | crooked, but with no kink | the crooked roof, with straight bottom chords |
# | tilt loads on the top chord | only the upper force of each pair |
# | linear, on both chords | the Eurocode's load on both chords, with no second-order effect |
# | straight, second order; straight, linear | a perfect roof, with no sideways load at all |

# %% tags=["fold"]
explorers.spatial_imperfections().with_goals()

# %% [markdown] tags=["exercise"]
# ## Design
#
# **Exercise 4 (design).** A bottom chord has $A$ = 25 cm², $W_\mathrm{z}$ = 40 cm³ and $f_\mathrm{y}$ = 355 MPa.
# A spatial model shows that it bends sideways with 2.4 kNm. How much tension, in kN, can it still carry?

# %% tags=["fold"]
lesson.exercise(4)

# %% [markdown] tags=["summary"]
# ## What to remember
#
# - A bow **twists** a truss. A load on the top chord alone misses that, so equivalent loads must act on the bottom chord too.
# - Loads on both chords are simple, and need no forces from an earlier analysis. But they give too little force in the roof
#   diagonals, and too little bending near the supports. Building the model crooked is the safest way.
# - A slender bowed bar loses most of its stiffness in compression. Model the bow, or reduce its area.
# - Tension-only diagonals can all go slack under gravity load.
# - Local bows must follow the buckling mode.

# %% tags=["fold", "sources"]
every_model = []
for name, r in results.items():
    forces = r.top.min() / u.kN, f"{abs(r.vertical).max() / u.kN:.1f}", f"{r.bottom_bending.max():.1f}"
    ratio = truss_utilisation(roof, r, web, f_y, bowed=name.startswith("N"))["bottom"].max()
    every_model.append((name, ROOF_MODELS[name], *forces, f"{ratio:.2f}"))
tables = {
    "Table 1,": "equivalent loads",
    "Table 3,": "axial forces",
    "Table 4,": "utilisation",
    "Table 5 axial": "stress in the bottom chord",
    "Table 5 bending": "stress in the bottom chord",
    "Table 6,": "change of the forces from N1",
}
views.folded(
    "The source and this lesson",
    """The lesson follows Gremza and Zamorowski (2021), who quote the tolerances of EN 1090-2. The web, the depth at the supports, the
    load, the roof diagonals' layout (each X spans two panels, held where it passes a purlin) and the pattern of the local bows are
    *inferred*. So are the load of 30.5 kN for their Table 1, and the further steps of the reduced area.

    They have eight models. Names with N are of second order, with local bows, and names with L are linear. Our three are
    **N1**, **L1** and **N3s**. The next table uses the inputs above, which are the paper's until you change them. With the paper's, the linear models' straight roof diagonals do not soften, so the shortening chords squeeze them with up to
    20 kN, twice their resistance; there you would need the reduced area.""",
    views.table(
        ["Model", "", "Top chord [kN]", "Vertical bracing [kN]", "Bending [MPa]", "Bottom chord used"],
        every_model,
    ),
    """The paper calls every member a *rod*. Members 1 to 4 are the top chord, 5 to 8 the bottom chord, 9 to 12 the diagonals and 13 to 16
    the posts, each from the support to the ridge. Members 17 to 20 are the vertical bracing, and 21 to 28 the roof diagonals. The paper calls
    l/250 curve c; in Table 5.1 it is curve b. It does not spell out the pattern of the top chord's bows, so each of our values is the
    larger from the two patterns above.

    In the tables below, the roof diagonals of L, L1 and L2 keep a bow of l/250 over their whole length, as an area
    $A/(1 + A e_0^2/2I)$. That is *inferred*: the paper lists no bows for these models, but prints little compression in their diagonals.""",
    *(
        views.compare_table(
            published.figures("gremza_zamorowski", name), f"{name.rstrip(',')}: {what}", folded=True
        )
        for name, what in tables.items()
    ),
    """**References.** Gremza, G. and Zamorowski, J. (2021), Analysis of load capacity of roof trusses with imperfections and the issue of equivalent load adoption, *Acta Sci. Pol. Architectura* 20(1), 65–76, doi:10.22630/ASPA.2021.20.1.7. EN 1993-1-1:2005, 5.3.2 and 5.3.3. EN 1090-2:2018.""",
)
