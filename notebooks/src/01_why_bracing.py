# %% [markdown]
# # 01 · Why bracing?
#
# **Wind blows on the end of this hall. The frames are strong only in their own plane, so how does the wind get to the ground?**

# %% tags=["fold", "opening"]
# Set-up, and the picture
import matplotlib.pyplot as plt
import numpy as np

from bracing_lib import eurocode, published, views
from bracing_lib import units as u
from bracing_lib.sections import section
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers

lesson = Lesson("01")
views.hall()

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
# ## Only triangles keep their shape
#
# Bracing has two jobs. It **carries loads** that act across the frames, and it **holds compressed
# members** so that they cannot buckle sideways. Both need a shape that does not fold.
#
# Feel it yourself. This pinned rectangle is 4 m wide and 3 m high. **Drag the green handle** to push and pull it through a spring, or
# focus the handle and use the arrow keys. Then add a diagonal, and try again.

# %% tags=["fold"]
explorers.pinned_bay().with_goals()

# %% [markdown]
# Under a pull of 10 kN, the diagonal carried 12.5 kN. That is 10 kN × 5 m / 4 m.

# %% [markdown] tags=["formula"]
# Only the horizontal part of a diagonal's force $N$ resists the push $F$. For a diagonal of length $l$ in a bay of width $b$:
#
# $$ N = F\,\frac{l}{b} $$

# %% [markdown]
# Reverse the wind and that diagonal must push. Whether it can depends on its shape. Turn these, and learn to know them on a site:

# %% tags=["fold"]
views.close_up("shapes")

# %% [markdown]
# You have two choices, and the calculation must follow the one that you make.
#
# | | Rods | Rigid bars |
# |:--|:--|:--|
# | Typical section | round bar with a turnbuckle | tube, or a pair of angles |
# | In compression | goes slack, so you need an X | works, so check it for buckling |
# | In the model | only the bar in tension | both bars |
#
# In practice you may ignore a bar's own weight if its ends are at most 6 m apart on plan.
#
# Bars are not the only way to stop a rectangle from folding:
#
# | Bracing by | What you calculate | Lesson |
# |:--|:--|:--|
# | a concrete plate | the forces on the plate; it holds its beams fully | [05](05_wall_bracing_and_stays.ipynb) |
# | corrugated sheeting | whether it is stiff enough to hold a purlin | [02](02_corrugated_sheeting.ipynb) |
# | bars | the forces on them, their resistance, and the extra forces in the frames | [04](04_wind_and_imperfection.ipynb) |

# %% tags=["fold"]
views.three_bays()

# %% [markdown] tags=["exercise"]
# **Exercise 1.** A pinned bay is 6 m wide and 8 m high, with crossed rods. A force of 30 kN pushes
# at its top. Find the force in the working rod, in kN.

# %% tags=["fold"]
lesson.exercise(1)

# %% [markdown]
# ## Follow the wind
#
# A load needs an unbroken **path** to the ground. Move the first slider from step 1 to step 6, or press **Play**. Then take bracings away.
# *Transverse* means across the hall, along a girder, and *longitudinal* along the hall. *Upper* and *lower* mean at the top and
# the bottom chords. A *chord* is the top or bottom bar of a truss, and a *gable* is an end wall.
# This hall is tested under snow, and under a wind that lifts its roof.

# %% tags=["fold"]
explorers.load_path().with_goals()

# %% [markdown]
# ## Where each bracing goes
#
# These rules come from practice. They are not in the Eurocode. The *ridge* is the top line of a roof, the *eaves* are
# its low edges, and a *valley* is where two roofs meet.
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

# %% tags=["fold"]
explorers.bracing_layout().with_goals()

# %% [markdown]
# ## One girder, several critical lengths
#
# Bracing's second job is to shorten the length over which a member buckles. But a member can buckle in several ways, and each has its own length.
# *Flexural* buckling is bending alone. In *lateral-torsional* buckling a beam moves sideways and twists.
# A *stay* is a short bar from a purlin to the bottom flange.

# %% tags=["fold"]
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
# For flexural buckling over a critical length $L_\mathrm{cr}$, Euler's critical force is $N_\mathrm{cr} = \pi^2 E I / L_\mathrm{cr}^2$, with $E$ = 210 GPa.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** A top chord with $I_\mathrm{z}$ = 373 cm⁴ has purlins every 2 m. The bracing has a node
# at every 2nd purlin. Find the chord's critical force out of its plane, in kN.

# %% tags=["fold"]
lesson.exercise(2)

# %% [markdown] tags=["example"]
# ## Worked example: a brace shortens the buckling length

# %%
channel, steel = section("C 300p"), "S235"
L, N_Ed = 3 * u.m, 650 * u.kN
f_y, f_u = eurocode.strengths(steel, channel.t_max)

# %% tags=["fold"]
# Text
views.prose(f"""
A channel {channel.name} in {steel} is {L / u.m:g} m long and carries {N_Ed / u.kN:g} kN.
It can buckle in three ways, and the lowest critical force wins.
""")

# %% tags=["fold"]
views.channel_modes(channel, L)

# %% [markdown]
# First, **flexural** buckling about the weak axis:

# %%
N_cr_z = views.show(eurocode.euler_force, I=channel.I_z, L_cr=L)

# %% [markdown]
# An open section can also **twist** about its shear centre, which lies $y_\mathrm{s}$ outside the
# centroid of a channel. The torsion constant $I_\mathrm{t}$ and the warping constant $I_\mathrm{w}$ resist the twist.
# $G$ is the shear modulus, and $L_\mathrm{T}$ is the length that is free to twist.

# %% tags=["fold"]
views.sketch("channel")

# %%
i_0 = views.show(eurocode.polar_radius, channel.A, channel.I_y, channel.I_z, channel.y_s)
N_cr_T = views.show(eurocode.torsional_force, channel.I_t, channel.I_w, i_0, L_T=L)

# %% [markdown]
# Because the two centres differ, twisting also causes bending about the strong axis. This
# **torsional-flexural** mode is lower than either of its parts.

# %%
N_cr_y = eurocode.euler_force(channel.I_y, L)
N_cr_TF = views.show(eurocode.torsional_flexural_force, N_cr_y, N_cr_T, channel.y_s, i_0)

# %% [markdown]
# The lowest critical force gives the resistance. A channel takes buckling curve c, which sets the factor $\alpha$.

# %%
N_b_Rd = views.show(eurocode.buckling_resistance, channel.A, f_y, min(N_cr_z, N_cr_TF), curve="c")
views.verdict("With no brace", N_Ed, N_b_Rd)

# %% [markdown]
# Add a brace that holds the weak axis, and so shortens the longest free length. It is fixed at the
# centroid, so it does not stop the twist.

# %%
L_braced = 2 * L / 3  # the longest free length
N_cr_z_braced = eurocode.euler_force(channel.I_z, L_braced)
N_b_braced = eurocode.buckling_resistance(channel.A, f_y, min(N_cr_z_braced, N_cr_TF), "c")
views.verdict(f"Braced at {L_braced / u.m:.3g} m", N_Ed, N_b_braced)

# %% [markdown]
# Would more braces help further? A **parameter study** answers that: calculate many cases in a loop, and plot them.

# %%
lengths = np.linspace(L / 2, L, 7)
flexural = [eurocode.euler_force(channel.I_z, x) / u.kN for x in lengths]

plt.figure(figsize=(4.4, 3), layout="constrained")
plt.plot(lengths / u.m, flexural, "o-", color="indigo", label="flexural, weak axis")
plt.axhline(N_cr_TF / u.kN, color="green", label="torsional-flexural")
plt.xlabel("distance between braces [m]")
plt.ylabel("critical force [kN]")
plt.legend()
plt.show()

# %% tags=["fold"]
# Text
if min(flexural) > N_cr_TF / u.kN:
    words = "The torsional-flexural mode is the lowest at every distance, so these braces add nothing."
elif max(flexural) < N_cr_TF / u.kN:
    words = "The flexural mode is still the lowest at every distance here, so closer braces would help."
else:
    words = "Where the lines cross, the torsional-flexural mode has taken over."
views.prose(words)

# %% [markdown]
# **A brace helps only against the mode that it holds.**
# To stop flexural buckling, hold the centroid. To stop a mode with twist, hold the section against rotation, or hold its compressed flange.

# %% [markdown] tags=["exercise"]
# ## Design
#
# **Exercise 3 (design).** A strut has $I_\mathrm{z}$ = 473 cm⁴ and $N_\mathrm{cr,TF}$ = 2200 kN. Below which
# distance between weak-axis braces, in m, do more braces stop helping?

# %% tags=["fold"]
lesson.exercise(3)

# %% [markdown]
# ## Test yourself
#
# Six examination questions. The last two look ahead to lessons 02 and 04.

# %% tags=["fold"]
lesson.quiz()

# %% [markdown] tags=["summary"]
# ## What to remember
#
# - The wind's path is cladding, girts, gable posts, roof bracing, wall bracing, foundations.
#   One missing link breaks it.
# - Bracing makes triangles. Rods only pull; rigid bars also push, and can buckle.
# - Each form of instability has its own critical length, and a brace shortens only some of them.

# %% tags=["fold", "sources"]
views.folded(
    "The source and this lesson",
    "The rules of practice and the examination topics are the lecture's. The torsional length of the channel is *inferred*.",
    views.compare(published.figures("lecture_members", "channel")),
    """**References.** Michałowski, T. (2025), *Metal Structures, Lecture X: Bracing systems*. EN 1993-1-1:2005, 6.3.1. EN 1993-1-3:2006, 6.2.3.""",
)
