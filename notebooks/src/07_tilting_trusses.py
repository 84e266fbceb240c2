# %% [markdown]
# # 07 · Tilting trusses
#
# **The code's model of a roof bracing is flat. What does it miss about the truss that hangs below?**
#
# A truss with a bowed top chord is no longer upright. After this lesson you can:
#
# - find the force on the bracing from the lean of the posts;
# - estimate the bottom chord's sideways movement in three ways;
# - tell for which roofs the flat model is good enough.
#
# We follow Niewiadomski and Zamorowski (2017). Their hall has a span of 24 m and rods Ø20, and each
# bracing holds four trusses. The panels, bay, depths, load and other sections are *inferred* from their
# results. Choose **Run ▸ Run All Cells**, then read on.

# %%
from math import cos, pi, sin, sqrt  # for your answers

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
girder = TrussGirder(L, 8, 1.8 * u.m, 2.4 * u.m, "warren", "HEA 120", "HEA 120", A_web=10 * u.cm**2)
views.truss_elevation(girder, P, held_at=[4])

# %% [markdown]
# ## Predict

# %%
lesson.predict()

# %% [markdown]
# ## A leaning post
#
# Look along the truss. Its top has moved sideways by the bow, and by the bracing's deflection. The
# truss can carry load only in its own, leaning, plane. So the vertical load $P$ needs a horizontal partner.

# %%
views.leaning_post()

# %% [markdown]
# Take moments about the foot of the post. This is the paper's formula (1):

# %%
load, H, h, Delta_u = sp.symbols(r"P H h \Delta{u}", positive=True)
sp.Eq(H, sp.solve(load * Delta_u - H * h, H)[0])

# %% [markdown]
# The same force $H$ acts on the **bottom chord**, the other way. That chord is a long, slender beam,
# so it gives way. Then the post leans further, and $H$ grows. The flat model has no bottom chord,
# so it cannot see this.
#
# ## How far does the bottom chord move?
#
# The paper tries three ways. Here a vertical bracing holds the chord at the ridge, node 4.
#
# 1. **Sine waves** between the points that are held: K1 with no vertical bracing, K2 with one.
# 2. **The curve of a loaded beam**, K3: pinned at the eaves, and fixed at each vertical bracing.
# 3. **Analyse one truss** in space, with its top nodes held on the bow. In W1 the bottom chord runs on
#    to the columns (dashed in the first drawing). In W2 it stops one node short.
#
# The first two need a size. The paper fits $L/1600$ for a chord that reaches the columns, and $L/700$
# for one that does not. Those sizes belong to *this* truss; only the third way finds its own.

# %%
e_0 = views.show(eurocode.bow_imperfection, L, m)
sways = {
    "K2, sine": bottom_chord_shape("sine", 8, held_at=[4], amplitude=L / 1600),
    "K3, beam": bottom_chord_shape("beam", 8, held_at=[4], amplitude=L / 1600),
    "W1": girder.sway(P, e_0, held_at=[4], to_columns=True),
    "W2": girder.sway(P, e_0, held_at=[4], to_columns=False),
}
views.plot(range(1, 8), sways, "bottom node", "Sideways movement [mm], positive as the bow", dots=True)

# %% [markdown]
# The bottom chord moves **against** the bow, by a large part of the bow itself. A short chord (W2)
# moves over twice as far, because its ends are free.
#
# With no vertical bracing the shape is one wave, K1. With two, K3 has an inner span that is fixed at both ends:

# %%
shapes = {
    "K1: no vertical bracing": bottom_chord_shape("sine", 12, held_at=[], amplitude=1),
    "K3: bracings at nodes 4 and 8": bottom_chord_shape("beam", 12, held_at=[4, 8], amplitude=1),
}
views.plot(range(1, 12), shapes, "bottom node of a truss with 12 panels", "Shape", dots=True)

# %% [markdown]
# ## Worked example: model A1
#
# Take the sine shape K2. Start with a rigid bracing, and look at node 2, 6 m from the eaves:

# %%
u_top, u_bottom = girder.sine_bow(e_0)[2], sways["K2, sine"][1]  # the sways start at node 1
H_2 = views.show(tilt_force, P, Delta_u=u_top - u_bottom, h=girder.depths[2])

# %% [markdown]
# Four trusses load the bracing, so it deflects, and that adds to the lean. Iterate, as in
# [lesson 04](04_wind_and_imperfection.ipynb). The first round adds a few per cent, and the next almost nothing.

# %%
bracing = RoofBracing(L, 8, bay, section("HEA 120").A, section("IPE 160").A, section("RD 20").A)
A1 = tilt(bracing, girder, P, m, e_0, sways["K2, sine"])
views.table(
    ["Round", *(f"H at node {i} [kN]" for i in range(1, 5))],
    [(n, *(step[1:5] / u.kN)) for n, step in enumerate(A1.steps[:4])],
)

# %%
views.bracing_forces(bracing, A1.forces, "Model A1: tilt forces of four trusses")

# %% [markdown]
# ## The whole hall in space
#
# Now drop the assumed shapes. Build all eight trusses with their bows, purlins, rods and vertical
# bracings, and find equilibrium in the **deformed** shape. That is a second-order analysis, and it is
# our reference. The paper's four halls are P1 to P4; we add one with no vertical bracing.

# %%
halls = {
    "P1: one vertical bracing": ([4], True),
    "P2: one, short chord": ([4], False),
    "P3: two vertical bracings": ([3, 5], True),  # their places are inferred
    "P4: two, short chord": ([3, 5], False),
    "no vertical bracing": ([], True),
}
largest = {}
for name, (vertical, to_columns) in halls.items():
    roof = SpatialRoof(
        girder, 8, bay, "IPE 160", "RD 20", braced=[0, 6], vertical=vertical, to_columns=to_columns
    )
    largest[name] = roof.analyse(P, top=girder.sine_bow(e_0)).diagonals.max() / u.kN

flat = bracing.stabilise(girder.top_compression(P).max(), m, wind=np.zeros(9))
code = flat.forces.diagonals.max() / u.kN
views.bar_chart("Largest force in a rod [kN]", largest, limit=(code, "the code's flat model"), most=True)

# %% [markdown]
# The flat model is on the safe side for only one of these five halls. It also holds two errors that
# partly cancel: it overrates the chord force near the supports ([lesson 06](06_parabolic_force.ipynb)),
# and it ignores the bottom chord. When the bottom chord is poorly held, the second error wins.
#
# Keep the sizes in mind. These forces come from imperfection alone, and wind adds to them.
#
# ## Explore
#
# Each move solves four trusses in space, so the picture follows when you let go of a slider.
# The numbered buttons jump to each finding.
#
# 1. Remove the **vertical bracing**. By what factor is the code's model wrong? Try an HEA 100 bottom chord too.
# 2. Reset, and stop the bottom chord **short of the columns**. Its end bars carry no axial force, so why does it matter?
# 3. Reset, and find a roof for which the flat model is **safe**.

# %%
explorers.tilting_trusses()

# %% [markdown]
# ## Exercises
#
# **Exercise 1.** A post is 2.5 m high and carries 30 kN. Its top is 36 mm to one side of the drawn plane,
# and its foot is 14 mm to the other side. Find $H$ in kN.

# %%
answer = None  # kN
lesson.check(1, answer)

# %% [markdown]
# **Exercise 2.** A truss spans 30 m, with a sine bow of 48 mm. Its bottom chord has the shape K2, with a size of
# 20 mm and a vertical bracing at the ridge. The bracing is rigid. Find $\Delta u$ at 5 m from the eaves, in mm.

# %%
answer = None  # mm
lesson.check(2, answer)

# %% [markdown]
# **Exercise 3.** A bracing has six panels of 4 m in a bay of 6 m, and holds 5 trusses. From the eaves to the
# ridge, each truss gives 0.5, 0.7 and 0.6 kN; the other half is the same. Find the force in the end rod, in kN.

# %%
answer = None  # kN
lesson.check(3, answer)

# %% [markdown]
# **Exercise 4 (design).** The bracing can take 0.8 kN from a node of each truss. The node carries 28 kN on a post
# 2.1 m high, and its top is 38 mm out of plane. How far, in mm, may the bottom chord move?

# %%
answer = None  # mm
lesson.check(4, answer)

# %% [markdown]
# ## The source and this lesson
#
# The paper's flat models A1 to A6 use K2, K3, and W1 or W2. The odd numbers have a chord that reaches
# the columns. N1 and N2 are the code's model, with its load spread along the chord or put on the nodes.
# P0 is the perfect hall. The paper counts nodes from 1, and takes **tension as negative**.
#
# In Table 4, rods 1 to 4 run from the eaves to the ridge, and rod 5 is the other rod of the fourth panel.
# Chords 6 and 7 are the bracing's two chords at midspan.

# %%
views.compare_table(published.figures("niewiadomski_zamorowski", "Table 4"), "Table 4")

# %% [markdown]
# Table 3 has each node's bow, the movement of its top and bottom, and its force. For A5 and A6 the single
# truss has an HEA 100 bottom chord and a bow of 48 mm, both *inferred*.

# %%
views.compare_table(
    published.figures("niewiadomski_zamorowski", "Table 3"), "Table 3 (click to open)", folded=True
)

# %% [markdown]
# ## Summary
#
# - A leaning post loads the bracing with $H = P\,\Delta u / h$, and the bottom chord with the same force.
# - The bottom chord moves against the bow, which increases $\Delta u$. The flat model misses this.
# - With two vertical bracings the flat model was about right. With none, the rods got 2.6 times its force.
# - Hold the bottom chord: run it to the columns, and use vertical bracings.
#
# **References.** Niewiadomski, L. and Zamorowski, J. (2017), Wstępne imperfekcje łukowe w analizie połaciowych
# stężeń poprzecznych, *Zeszyty Naukowe Politechniki Częstochowskiej, Budownictwo* 23, 231–244,
# doi:10.17512/znb.2017.1.23 (in Polish). EN 1993-1-1:2005, 5.3.3.
#
# Next: [08 · Spatial imperfections](08_spatial_imperfections.ipynb).
