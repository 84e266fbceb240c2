# %% [markdown]
# # 07 · Tilting trusses
#
# **The Eurocode's model of a roof bracing is flat: it has only top chords. What does it miss about the truss that hangs below?**

# %% tags=["fold", "opening"]
# Set-up, and the picture
from dataclasses import replace

import matplotlib.pyplot as plt
import numpy as np
import sympy as sp

from bracing_lib import eurocode, published, views
from bracing_lib import units as u
from bracing_lib.models import RoofBracing, SpatialRoof, TrussGirder, bottom_chord_shape, tilt, tilt_force
from bracing_lib.sections import section
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers

lesson = Lesson("07")
L, bay, P, m = 24 * u.m, 6 * u.m, 24.48 * u.kN, 4
panels, purlin, rod = 8, section("IPE 160"), section("RD 20")
top_chord, bottom_chord = "HEA 120", "HEA 120"
girder = TrussGirder(L, panels, 1.8 * u.m, 2.4 * u.m, "warren", top_chord, bottom_chord, A_web=10 * u.cm**2)
pair = SpatialRoof(girder, 2, bay, purlin.name, rod.name, braced=[0], vertical=[])
views.crooked_roof(pair, top=girder.sine_bow(L / 500))

# %% [markdown] tags=["predict"]
# ## Predict

# %% tags=["fold"]
lesson.predict()

# %% [markdown] tags=["experiment"]
# ## Experiment
#
# A *vertical bracing* is an upright bracing between the trusses. It holds their bottom chords at one node.

# %% tags=["fold"]
lesson.experiment()

# %% tags=["fold"]
lesson.finding()

# %% [markdown]
# ## Three models

# %% tags=["fold"]
# Text
views.prose(f"""
We follow one hall through three models. It spans {L / u.m:g} m, its rods are Ø{rod.h:g}, and each roof bracing holds {m} trusses like this one:
""")

# %% tags=["fold"]
ridge = panels // 2  # the number of its node
views.truss_elevation(girder, P, held_at=[ridge])

# %% [markdown]
# 1. The **flat model** is the Eurocode's ([lesson 04](04_wind_and_imperfection.ipynb)): a bowed top chord, and nothing below it.
# 2. The **tilt model** adds the lean of one truss. You can do it by hand.
# 3. The **roof in space** has every bar, and needs a computer. It is our reference.

# %% tags=["fold"]
views.sketch("three models")

# %% [markdown]
# ## The tilt model: a leaning post
#
# Look along the truss. Its top has moved sideways by the bow, and by the bracing's deflection. The
# truss can carry load only in its own, leaning, plane. So the vertical load $P$ needs a horizontal force $H$. The *drawn plane* is where a perfect truss
# would stand, and $\Delta u$ is the sideways distance between the post's two ends.

# %% tags=["fold"]
views.sketch("post")

# %% [markdown]
# Take moments about the foot of the post.

# %%
load, H, h, Delta_u = sp.symbols(r"P H h \Delta{u}", positive=True)
sp.Eq(H, sp.solve(load * Delta_u - H * h, H)[0])

# %% [markdown] tags=["formula"]
# The same force $H$ acts on the **bottom chord**, the other way. That chord is a long, slender beam, so it gives way.
# Then the post leans further, and $H$ grows:
#
# $$ H = P\,\frac{u_\mathrm{top} - u_\mathrm{bottom}}{h} $$

# %% [markdown] tags=["exercise"]
# **Exercise 1.** A post is 2.5 m high and carries 30 kN. Its top is 36 mm to one side of the drawn plane,
# and its foot is 14 mm to the other side. Find $H$ in kN.

# %% tags=["fold"]
lesson.exercise(1)

# %% [markdown]
# ## How far does the bottom chord move?
#
# Here a vertical bracing holds the chord at the ridge. There are three ways to find its shape.
#
# 1. **A sine**: half a wave between each two points that are held.
# 2. **A beam's curve**: pinned at the eaves, and fixed at each vertical bracing.
# 3. **One truss in space**, with its top nodes held on the bow. Its bottom chord may run on to the columns, or stop one node before them: a *short chord*.
#
# The first two need a size: the largest movement. A study of one such truss found that $L/1600$ fits a chord that reaches the columns, and $L/700$
# one that does not. Only the third way finds its own size.

# %%
e_0 = views.show(eurocode.bow_imperfection, L, m)
size = L / 1600
sways = {
    "a sine": bottom_chord_shape("sine", panels, held_at=[ridge], amplitude=size),
    "a beam's curve": bottom_chord_shape("beam", panels, held_at=[ridge], amplitude=size),
    "one truss": girder.sway(P, e_0, held_at=[ridge], to_columns=True),
    "one truss, short chord": girder.sway(P, e_0, held_at=[ridge], to_columns=False),
}
views.plot(range(1, panels), sways, "bottom node", "Sideways movement [mm], positive as the bow", dots=True)

# %% tags=["fold"]
# Text
full, short = -sways["one truss"].min(), -sways["one truss, short chord"].min()
views.prose(f"""
The bottom chord moves **against** the bow, by {100 * full / e_0:.0f} % of the bow itself. A short chord
moves {short / full:.1f} times as far, because its ends are free.
""")

# %% [markdown]
# With no vertical bracing the shape is one half wave. With two, the beam's curve has an inner span that is fixed at both ends:

# %% tags=["fold"]
shapes = {
    "a sine, with no vertical bracing": bottom_chord_shape("sine", 12, held_at=[], amplitude=1),
    "a beam's curve, held at nodes 4 and 8": bottom_chord_shape("beam", 12, held_at=[4, 8], amplitude=1),
}
views.plot(range(1, 12), shapes, "bottom node of a truss with 12 panels", "Shape", dots=True)

# %% [markdown]
# At a distance $x$ from the eaves, a sine bow is $u_\mathrm{top} = e_0 \sin(\pi x/L)$. A bottom chord with a sine of size
# $e_\mathrm{d}$, held at points $l$ apart, has $u_\mathrm{bottom} = -e_\mathrm{d} \sin(\pi x/l)$. Use radians.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** A truss spans 30 m, with a sine bow of 48 mm. Its bottom chord has the sine shape, with a size of
# 20 mm and a vertical bracing at the ridge. The roof bracing is rigid. Find $\Delta u$ at 5 m from the eaves, in mm.

# %% tags=["fold"]
lesson.exercise(2)

# %% [markdown] tags=["example"]
# ## Worked example: the tilt model

# %%
node = 2

# %% tags=["fold"]
# Text
views.prose(
    f"Take the sine. Start with a rigid bracing, and look at node {node}, {node * L / panels / u.m:.3g} m from the eaves:"
)

# %%
u_top, u_bottom = girder.sine_bow(e_0)[node], sways["a sine"][node - 1]  # the sways start at node 1
H_node = views.show(tilt_force, P, Delta_u=u_top - u_bottom, h=girder.depths[node])

# %% [markdown]
# All the trusses load the bracing, so it deflects, and that adds to the lean. Iterate, as in
# [lesson 04](04_wind_and_imperfection.ipynb). Each round adds less than the one before.

# %% tags=["fold"]
bracing = RoofBracing(L, panels, bay, section(top_chord).A, purlin.A, rod.A)
A1 = tilt(bracing, girder, P, m, e_0, sways["a sine"])
views.table(
    ["Round", *(f"H at node {i} [kN]" for i in range(1, ridge + 1))],
    [(n, *(step[1 : ridge + 1] / u.kN)) for n, step in enumerate(A1.steps[:4])],
)

# %% [markdown]
# Each node of the bracing gets $H$ from all the trusses that it holds. The end panel's shear is half of the sum of these loads.
# The end rod carries that shear, times the rod's length over the bay.

# %% tags=["fold"]
views.bracing_forces(bracing, A1.forces, f"Tilt forces of {m} trusses")

# %% [markdown] tags=["exercise"]
# **Exercise 3.** A bracing has six panels of 4 m in a bay of 6 m, and holds 5 trusses. Each truss gives 0.5 kN at the first
# inner node, 0.7 kN at the second, and 0.6 kN at the ridge; the other half is the same. Find the force in the end rod, in kN.

# %% tags=["fold"]
lesson.exercise(3)

# %% [markdown]
# ## The roof in space
#
# Now drop the assumed shapes. Build the trusses with their bows, purlins, rods and vertical bracings, and find equilibrium
# in the **deformed** shape. That is a second-order analysis. Press **Play**, and watch the load rise on a roof with no vertical bracing.

# %% tags=["fold"]
free = SpatialRoof(girder, m, bay, purlin.name, rod.name, braced=[0], vertical=[])
views.leaning_roof(free, [free.analyse(P * step / 4, top=girder.sine_bow(e_0)) for step in (1, 2, 3, 4)])

# %% [markdown]
# How large are the rods' forces? Here are five whole halls, each with two roof bracings:

# %% tags=["fold"]
halls = {
    "one vertical bracing": ([ridge], True),
    "one, with a short chord": ([ridge], False),
    "two vertical bracings": ([ridge - 1, ridge + 1], True),
    "two, with a short chord": ([ridge - 1, ridge + 1], False),
    "no vertical bracing": ([], True),
}
largest = {}
for name, (vertical, to_columns) in halls.items():
    roof = SpatialRoof(
        girder,
        2 * m,
        bay,
        purlin.name,
        rod.name,
        braced=[0, 2 * m - 2],
        vertical=vertical,
        to_columns=to_columns,
    )
    largest[name] = roof.analyse(P, top=girder.sine_bow(e_0)).diagonals.max() / u.kN

flat = bracing.stabilise(girder.top_compression(P).max(), m, wind=np.zeros(panels + 1))
code = flat.forces.diagonals.max() / u.kN
views.bar_chart("Largest force in a rod [kN]", largest, limit=(code, "the Eurocode's flat model"), most=True)

# %% tags=["fold"]
# Text
safe = sum(force <= code for force in largest.values())
views.prose(f"""
The flat model is on the safe side for {safe or "none"} of these five halls. With two vertical bracings, the rods get
{largest["two vertical bracings"] / code:.2f} times its force. With none, they get {largest["no vertical bracing"] / code:.1f} times its force.
""")

# %% [markdown]
# The flat model has two errors that partly cancel: it overestimates the chord force near the supports ([lesson 06](06_parabolic_force.ipynb)),
# and it ignores the bottom chord. When the bottom chord is poorly held, the second error wins.
#
# Keep the sizes in mind. These forces come from imperfection alone, and wind adds to them.
#
# Can a wider bottom chord replace the vertical bracing? Make a parameter study:

# %%
chords, ratios = ["HEA 100", "HEA 120", "HEA 160", "HEA 200", "HEA 260"], []
for name in chords:
    truss = replace(girder, bottom_chord=name)
    roof = SpatialRoof(truss, m, bay, purlin.name, rod.name, braced=[0], vertical=[])
    ratios.append(roof.analyse(P, top=truss.sine_bow(e_0)).diagonals.max() / u.kN / code)

plt.figure(figsize=(4.4, 3), layout="constrained")
plt.plot(chords, ratios, "o-", color="indigo")
plt.axhline(1, color="grey")
plt.xlabel("bottom chord")
plt.ylabel("rod force / the flat model's")
plt.show()

# %% tags=["fold"]
# Text
if max(ratios) <= 1:
    words = "Here the flat model is on the safe side with each of these chords."
elif min(ratios) > 1:
    words = "Even the best of these chords leaves the flat model too low."
else:
    words = "Here the flat model is on the safe side with some of these chords, but not with all."
views.prose(words)

# %% [markdown] tags=["notebook"]
# **Your turn.** Change `vertical=[]` to `vertical=[ridge]` in the loop, for a vertical bracing at the ridge. How much does the chord's size matter now?

# %% [markdown] tags=["explore"]
# ## Explore

# %% tags=["fold"]
explorers.tilting_trusses().with_goals()

# %% [markdown] tags=["exercise"]
# ## Design
#
# **Exercise 4 (design).** The bracing can take 0.8 kN from a node of each truss. The node carries 28 kN on a post
# 2.1 m high, and its top is 38 mm out of plane. How far, in mm, may the bottom chord move?

# %% tags=["fold"]
lesson.exercise(4)

# %% [markdown] tags=["summary"]
# ## What to remember
#
# - A leaning post loads the bracing with $H = P\,\Delta u / h$, and the bottom chord with the same force.
# - The bottom chord moves against the bow, which increases $\Delta u$. The flat model misses this.
# - With the bottom chord well held, the flat model can be about right. With no vertical bracing, the rods can get over twice its force.
# - Hold the bottom chord: run it to the columns, and use vertical bracings.

# %% tags=["fold", "sources"]
views.folded(
    "The source and this lesson",
    """The lesson follows Niewiadomski and Zamorowski (2017). The panels, bay, depths, load, the sections other than the rods, and
    the places of two vertical bracings are *inferred* from their results. They count nodes from 1, and take **tension as negative**.""",
    views.table(
        ["The paper's name", "In this lesson"],
        [
            ("N1, N2", "the flat model, with its load along the chord or on the nodes"),
            ("K1, K2; K3", "a sine with no vertical bracing, or with one; a beam's curve"),
            ("W1, W2", "one truss in space, with a full or a short bottom chord"),
            (
                "A1 to A6",
                "the tilt model with K2, K3, and W1 or W2; odd numbers have the full chord. Our example is A1",
            ),
            ("P0", "the roof in space, with no bow"),
            (
                "P1 to P4",
                "the roof in space with one vertical bracing, then two; odd numbers have the full chord",
            ),
        ],
    ),
    """In Table 4, rods 1 to 4 run from the eaves to the ridge, and rod 5 is the other rod of the fourth panel.
    Chords 6 and 7 are the bracing's two chords at midspan.""",
    views.compare_table(published.figures("niewiadomski_zamorowski", "Table 4"), "Table 4"),
    """Table 3 has each node's bow, the movement of its top and bottom, and its force. For A5 and A6 the single
    truss has an HEA 100 bottom chord and a bow of 48 mm, both *inferred*.""",
    views.compare_table(published.figures("niewiadomski_zamorowski", "Table 3"), "Table 3", folded=True),
    """**References.** Niewiadomski, L. and Zamorowski, J. (2017), Wstępne imperfekcje łukowe w analizie połaciowych stężeń poprzecznych, *Zeszyty Naukowe Politechniki Częstochowskiej, Budownictwo* 23, 231–244, doi:10.17512/znb.2017.1.23 (in Polish). EN 1993-1-1:2005, 5.3.3.""",
)
