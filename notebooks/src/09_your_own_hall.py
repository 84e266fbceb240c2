# %% [markdown]
# # 09 · Your own hall
#
# **You now know five ways to find the forces in a roof bracing. Which one would you trust for *your* hall?**
#
# Here they all work on one hall. After this lesson you can:
#
# - take a hall through the whole chain, from the sheeting to the wall bracing;
# - say when the code's model is safe for it, and by how much it is wrong when it is not;
# - choose the lightest diagonal, and hand in a calculation report.
#
# This lesson builds on lessons 02 to 08. The text describes the example hall, so read it once before you
# change anything. Choose **Run ▸ Run All Cells**.

# %%
from dataclasses import replace
from math import cos, pi, sin, sqrt  # for your answers

from bracing_lib import eurocode, views
from bracing_lib import units as u
from bracing_lib.models import example_hall, lightest_diagonal, roof_weight, wall_loads
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers

lesson = Lesson("09")
example = example_hall()
views.truss_elevation(example.girder, example.P, held_at=example.vertical_nodes)

# %% [markdown]
# ## Predict

# %%
lesson.predict()

# %% [markdown]
# ## Describe the hall once
#
# Change any field and press **Calculate**. Every size and load needs its unit, such as `24 m` or `1.2 kPa`.
#
# To use your hall in the rest of this lesson, press **Save** and then choose **Run ▸ Run All Cells**. The form
# opens `my-hall.toml` whenever that file exists. It is a small text file that you can also edit, or send to someone.
# On Binder, download it before you leave.

# %%
form = views.HallForm("my-hall.toml", start=example)
form

# %%
hall = form.hall
braced = tuple(number - 1 for number in hall.braced_bays)
views.roof_plan(hall.span, hall.panels, hall.bay, hall.bays, braced)

# %% [markdown]
# ## The whole chain
#
# **Sheeting** ([lesson 02](02_corrugated_sheeting.ipynb)) decides what the purlins can carry.

# %%
purlin = hall.sheeted_purlin
views.say(
    f"The purlins are {purlin.restraint().verdict} under gravity, "
    f"and {purlin.restraint(uplift=True).verdict} under uplift."
)

# %% [markdown]
# **Wind** ([lesson 04](04_wind_and_imperfection.ipynb)) acts on the gables. Here the gable posts span from
# the ground to the roof, so half of it arrives at the roof. If there are several roof bracings, the first takes
# the pressure on its gable and its share of the friction. Suction inside the hall adds 0.3 to that gable's coefficient.

# %%
wind = hall.hall_wind
w_windward, w_leeward = wind.c_windward * wind.q_p, wind.c_leeward * wind.q_p
F_w = views.show(eurocode.gable_force, w_windward, w_leeward, wind.gable_area)
views.say(
    f"Friction adds {wind.friction / u.kN:.1f} kN. In all, {wind.at_roof / u.kN:.1f} kN reaches the roof, "
    f"and {hall.wind_on_bracing / u.kN:.1f} kN acts on one bracing."
)

# %% [markdown]
# The same wind sucks on the roof, and only the roof's own weight holds it down. This **uplift** compresses the bottom chords.

# %%
w_up = views.show(eurocode.net_uplift, hall.wind, roof_weight(hall))

# %% [markdown]
# The bracing also holds $m$ trusses, each with a **bow** ([lesson 03](03_stabilising_force.ipynb)).
# Each **side wall** ([lesson 05](05_wall_bracing_and_stays.ipynb)) takes half of the roof's wind, and its own leaning columns.

# %%
e_0 = views.show(eurocode.bow_imperfection, hall.span, hall.m)
N_column, F_wall = wall_loads(hall)
views.say(f"Each column carries {N_column / u.kN:.0f} kN, and each wall bracing {F_wall / u.kN:.1f} kN.")

# %% [markdown]
# Now check the members. The roof bracing must pass by the code's model **and** by the spatial analysis. A member gets
# a tick only if what normally governs it was checked; otherwise its row says what is left for you.

# %%
views.member_checks(hall)

# %% [markdown]
# ## Five methods, side by side
#
# | Method | What it assumes | Lesson |
# |:--|:--|:--|
# | the code's flat model | the largest chord force everywhere; no bottom chord | [04](04_wind_and_imperfection.ipynb) |
# | varying chord force | the real force in each panel; no bottom chord | [06](06_parabolic_force.ipynb) |
# | tilt model | leaning posts, with the bottom chord's movement from one truss | [07](07_tilting_trusses.ipynb) |
# | loads on both chords | a straight roof in space, with tilt loads on both chords (N3s) | [08](08_spatial_imperfections.ipynb) |
# | spatial, second order | the bowed roof in space: **the reference** | [08](08_spatial_imperfections.ipynb) |
#
# Every method gives the diagonals about the same force from wind, so take the wind away to see how they differ.
# (Only the two spatial methods also pass wind on to the vertical bracing and the bottom chord.)

# %%
views.method_comparison(replace(hall, wind=0))

# %% [markdown]
# For the example hall without wind, no simple method is safe for everything.
#
# - The **code's model** is near for the diagonal, because its two errors cancel.
# - The **varying chord force** mends only the error that was on the safe side, and gives about half of the real force.
#   It still has no bottom chord, so do not use it alone for a truss.
# - The **tilt model** is within a fifth for all four results, but low for most.
# - **Loads on both chords** find the bottom chord's bending and the vertical bracing, and miss half of the diagonal's force.
#
# ## Explore
#
# The picture follows when you let go of a slider. The numbered buttons jump to each finding.
#
# 1. Take the **wind** down to zero. Why did the methods seem to agree?
# 2. Now remove the **vertical bracing**. Which methods notice?
# 3. Put the wind **back**. Is the code's model good enough now?

# %%
explorers.every_method(hall)

# %% [markdown]
# ### A map of where the code's model is safe
#
# Each cell is a whole hall, solved twice. Its number is the diagonal's real force over the code's, so
# **above 1 the code's model is unsafe**. Pick any two parameters; the others stay as in your hall.

# %%
views.SafetyMap(hall, x="wind", y="vertical bracings")

# %% [markdown]
# A cell a little above 1 is no surprise. The reference pins every truss at one end, which raises the force in
# that end's rod by a few per cent. The large numbers come from a bottom chord that is free to move.
#
# ## The lightest diagonal
#
# You cannot just divide the force by $f_\mathrm{y}$: a thinner rod attracts more force. So each candidate gets its own
# iteration, and its own spatial analysis if the code's model passes it. For tubes, write `lightest_diagonal(hall, "CHS")`.

# %%
tried = lightest_diagonal(hall)
views.proposal(tried)

# %% [markdown]
# ## The report
#
# Press **Write report** in the form above. You get one HTML file with the assumptions, drawings, each member's working and the verdicts,
# and a list of what was **not** checked. Read that list: connections and deflections often decide a real bracing.
#
# ## Exercises
#
# **Exercise 1.** A hall spans 20 m, and is 7 m high at the eaves and 8 m at the ridge. The wind presses on its gable with
# 0.6 kPa, and the posts span from the ground to the roof. What force, in kN, reaches the roof?

# %%
answer = None  # kN
lesson.check(1, answer)

# %% [markdown]
# **Exercise 2.** In a rod, the code's model gives 30 kN from wind and 6 kN from the bow. A spatial analysis finds
# 2.5 times as much from the bow, and the same from wind. What is the ratio of the real total to the code's?

# %%
answer = None  # a ratio
lesson.check(2, answer)

# %% [markdown]
# **Exercise 3 (design).** An end rod Ø20 carries 20 kN from wind, plus 14 kN/(1 − $r$) from the bow, and $r$ = 0.15.
# Assume that $r$ grows in proportion to 1/area, and that the 14 kN does not change. Find the utilisation of a rod Ø14
# with $f_\mathrm{y}$ = 235 MPa.

# %%
answer = None  # a ratio
lesson.check(3, answer)

# %% [markdown]
# ## The sources and this lesson
#
# > No source compares all five methods, so there are no printed figures to check against. The 2021 paper recommends
# > loads on both chords for the **bottom chord**. Its own Table 3 also shows them giving low forces in the roof diagonals.
#
# ## Summary
#
# - With wind, and a bottom chord that is well held, the code's model is close for the roof diagonals.
# - It says nothing about the vertical bracing, or about the bottom chord's bending.
# - Removing one simplification from a model can make it less safe.
# - If the bottom chord can move, analyse the roof in space, or hold the chord.
#
# **References.** The lecture and the three papers are listed in [Start here](00_start_here.ipynb).
