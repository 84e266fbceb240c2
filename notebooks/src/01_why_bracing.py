# %% [markdown]
# # 01 · Why bracing?
#
# **Wind blows on the end of this hall. How does it get to the ground?**
#
# The frames cannot take it there: they are strong only in their own plane. After this lesson you can:
#
# - follow a load from the cladding to the foundations, and spot a missing link;
# - say what each family of bracing does, and where it goes;
# - show how a brace shortens a buckling length, and why that stops helping.
#
# Choose **Run ▸ Run All Cells**, then read on. New here? See [Start here](00_start_here.ipynb).

# %%
from math import cos, pi, sin, sqrt  # for your answers

from bracing_lib import InstabilityError, eurocode, published, views
from bracing_lib import units as u
from bracing_lib.analysis import PlaneTruss
from bracing_lib.sections import section
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers

lesson = Lesson("01")
views.hall()

# %% [markdown]
# ## Predict

# %%
lesson.predict()

# %% [markdown]
# ## Only triangles keep their shape
#
# Bracing has two jobs. It **carries loads** that act across the frames, and it **holds compressed
# members** so that they cannot buckle sideways. Both need a shape that does not fold.

# %%
views.three_bays()

# %% [markdown]
# Ask the solver to push a pinned rectangle, 4 m wide and 3 m high, with 10 kN:

# %%
corners = [(0, 0), (4 * u.m, 0), (0, 3 * u.m), (4 * u.m, 3 * u.m)]
held = [(True, True), (True, True), (False, False), (False, False)]
rectangle = [(0, 2), (1, 3), (2, 3)]  # each bar joins two corners
push = [(0, 0), (0, 0), (10 * u.kN, 0), (0, 0)]
try:
    PlaneTruss(corners, rectangle, EA=1e8, held=held).solve(push)
except InstabilityError as error:
    print(error)

# %% [markdown]
# Stronger bars would not help. Add one diagonal, and the rectangle becomes two triangles:

# %%
braced = PlaneTruss(corners, [*rectangle, (0, 3)], EA=1e8, held=held).solve(push)
views.say(f"The diagonal pulls with {braced.forces[3] / u.kN:.1f} kN, which is 10 kN × 5 m / 4 m.")

# %% [markdown]
# Reverse the wind and that diagonal must push. You have two choices, and the calculation must
# follow the one that you make.
#
# | | Rods | Rigid bars |
# |:--|:--|:--|
# | Typical section | round bar with a turnbuckle | tube, or a pair of angles |
# | In compression | goes slack, so you need an X | works, so check it for buckling |
# | In the model | only the bar in tension | both bars |
#
# The lecture lets you ignore a bar's own weight if its ends are at most 6 m apart on plan.
#
# Bars are not the only way to stop a rectangle from folding:
#
# | Bracing by | What you calculate | Lesson |
# |:--|:--|:--|
# | a concrete plate | the forces on the plate; it holds its beams fully | [05](05_wall_bracing_and_stays.ipynb) |
# | corrugated sheeting | whether it is stiff enough to hold a purlin | [02](02_corrugated_sheeting.ipynb) |
# | bars | the forces on them, their resistance, and the extra forces in the frames | [04](04_wind_and_imperfection.ipynb) |
#
# ## Explore: follow the wind
#
# Move the first slider from step 1 to step 6. Then take bracings away. The numbered buttons jump
# to each finding.
#
# 1. Remove the **wall** bracing. How far does the wind get?
# 2. Can the **longitudinal** roof bracing replace the transverse one?
# 3. Remove the **vertical** bracing. The wind does not mind. What does?

# %%
explorers.load_path()

# %% [markdown]
# ## Where each bracing goes
#
# *Transverse* means across the hall, along a girder. *Upper* and *lower* mean at the top and the
# bottom chords. These rules come from practice and from the lecture. They are not clauses.
#
# | Family | Its job | Where |
# |:--|:--|:--|
# | upper transverse | carries wind on the gable; holds the top chords | at both ends and at expansion joints; at least every 8th bay and every 60 m |
# | upper longitudinal | spreads a side load over several frames | along eaves and valleys; with no crane, the roofing usually does this job |
# | lower transverse | holds the bottom chords | as the upper one, but only with cranes or strong uplift |
# | lower longitudinal | spreads crane loads | along eaves and valleys, in the same halls |
# | vertical | keeps the trusses upright, also during erection | at the ridge, eaves and valleys, under skylights; at most 15 m apart |
# | wall | takes everything down to the ground | under a transverse bracing, near the middle, so that the hall can expand both ways |
#
# The hall above has its wall bracing in the end bays, which gives the wind the shortest way. In a
# long hall that would fight thermal expansion. Inside a building, use a portal instead of an X so
# that people can pass. Bracing *in* the plane of the frames is rare in halls; it reduces their sway.
#
# In the layout below, the columns count as the vertical bracing at the eaves.
#
# 1. This layout breaks three rules. **Mend it** with as few bracings as you can.
# 2. Now **widen** the hall. At which span do you need more vertical bracing?

# %%
explorers.bracing_layout()

# %% [markdown]
# ## Worked example: a brace shortens the buckling length
#
# A channel C 300p in S235 is 3 m long and carries 650 kN. It can buckle in several ways, and the
# lowest critical force wins. First, **flexural** buckling about the weak axis:

# %%
channel, L, N_Ed, f_y = section("C 300p"), 3 * u.m, 650 * u.kN, 235 * u.MPa
N_cr_z = views.show(eurocode.euler_force, I=channel.I_z, L_cr=L)

# %% [markdown]
# An open section can also **twist** about its shear centre, which lies $y_\mathrm{s}$ outside the
# centroid of a channel.

# %%
i_0 = views.show(eurocode.polar_radius, channel.A, channel.I_y, channel.I_z, channel.y_s)
N_cr_T = views.show(eurocode.torsional_force, channel.I_t, channel.I_w, i_0, L_T=L)

# %% [markdown]
# Because the two centres differ, twisting drags in bending about the strong axis. This
# **torsional-flexural** mode is lower than either of its parts.

# %%
N_cr_y = eurocode.euler_force(channel.I_y, L)
N_cr_TF = views.show(eurocode.torsional_flexural_force, N_cr_y, N_cr_T, channel.y_s, i_0)

# %%
N_b_Rd = views.show(eurocode.buckling_resistance, channel.A, f_y, min(N_cr_z, N_cr_TF), curve="c")
views.verdict("With no brace", N_Ed, N_b_Rd)

# %% [markdown]
# Add a brace that holds the weak axis, so that the longest free length is 2 m. It is fixed at the
# centroid, so it does not stop the twist.

# %%
N_cr_z_braced = eurocode.euler_force(channel.I_z, 2 * u.m)
N_b_braced = eurocode.buckling_resistance(channel.A, f_y, min(N_cr_z_braced, N_cr_TF), "c")
views.verdict("Braced at 2 m", N_Ed, N_b_braced)

# %% [markdown]
# Would more braces help further? No: the torsional-flexural mode has taken over.

# %%
lengths = [1.5 + 0.1 * i for i in range(16)]
curves = {
    "flexural, weak axis": [eurocode.euler_force(channel.I_z, x * u.m) / u.kN for x in lengths],
    "torsional-flexural": [N_cr_TF / u.kN] * len(lengths),
}
views.plot(lengths, curves, "distance between braces [m]", "Critical force [kN]")

# %% [markdown]
# **A brace helps only against the mode that it holds.** To stop flexural buckling, hold the centroid.
# To stop a mode with twist, hold the section against rotation, or hold its compressed flange.
#
# ## One girder, several critical lengths

# %%
views.critical_lengths()

# %% [markdown]
# | Form of instability | Critical length is based on | In the drawing |
# |:--|:--|:--|
# | flexural, in the plane of the frame | the span; roof bracing does nothing here | A |
# | flexural, out of the plane | the distance between purlins **that are tied to the bracing** | B |
# | lateral-torsional, top flange compressed | the same purlins, because they hold that flange | B |
# | lateral-torsional, bottom flange compressed, with stays | the distance between stays | C |
# | the same, with no stays | the span, because nothing holds that flange between the columns | A |
#
# The compressed zone D is **too short** for the last case: a point of zero moment is not a support.
# A purlin that meets no node of the bracing holds nothing: it moves along with the girders.
#
# ## Exercises
#
# **Exercise 1.** A pinned bay is 6 m wide and 8 m high, with crossed rods. A force of 30 kN pushes
# at its top. Find the force in the working rod, in kN.

# %%
answer = None  # kN
lesson.check(1, answer)

# %% [markdown]
# **Exercise 2.** A top chord with $I_\mathrm{z}$ = 373 cm⁴ has purlins every 2 m. The bracing has a node
# at every 2nd purlin. Find the chord's critical force out of its plane, in kN.

# %%
answer = None  # kN
lesson.check(2, answer)

# %% [markdown]
# **Exercise 3 (design).** A strut has $I_\mathrm{z}$ = 473 cm⁴ and $N_\mathrm{cr,TF}$ = 2200 kN. Below which
# distance between weak-axis braces, in m, do more braces stop helping?

# %%
answer = None  # m
lesson.check(3, answer)

# %% [markdown]
# ## Examination topics
#
# One question for each topic that the lecture lists. The last two look ahead to lessons 02 and 04.

# %%
lesson.quiz()

# %% [markdown]
# ## The source and this lesson
#
# The torsional length of the channel is *inferred*.

# %%
views.compare(published.figures("lecture_members", "channel"))

# %% [markdown]
# ## Summary
#
# - The wind's path is cladding, girts, gable posts, roof bracing, wall bracing, foundations.
#   One missing link breaks it.
# - Bracing makes triangles. Rods only pull; rigid bars also push, and can buckle.
# - Each form of instability has its own critical length, and a brace shortens only some of them.
#
# **References.** Michałowski, T. (2025), *Metal Structures, Lecture X: Bracing systems*.
# EN 1993-1-1:2005, 6.3.1. EN 1993-1-3:2006, 6.2.3.
#
# Next: [02 · Corrugated sheeting](02_corrugated_sheeting.ipynb).
