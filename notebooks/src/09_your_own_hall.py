# %% [markdown]
# # 09 · Your own hall
#
# **You now know five ways to find the forces in a roof bracing. Which one would you trust for a whole hall, like this one?**

# %% tags=["fold", "opening"]
# Set-up, and the picture
from dataclasses import replace

from bracing_lib import eurocode, views
from bracing_lib import units as u
from bracing_lib.models import example_hall, lightest_diagonal, roof_weight, wall_loads
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers

lesson = Lesson("09")
example = example_hall()
views.loaded_hall(example)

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

# %% [markdown] tags=["notebook"]
# ## Describe the hall once
#
# Read the lesson once with the example hall. Then change any field, and press **Calculate**. Type a size or a load
# such as `24 m` or `1.2 kPa`. To use your hall in the rest of this lesson, choose **Run ▸ Run All Cells**: the form keeps what you typed.
#
# **Save** writes `my-hall.toml`, a small text file that you can also edit, or send to someone. On Binder, download it before you leave.

# %% tags=["fold"]
form = views.HallForm("my-hall.toml", start=example)
form

# %% tags=["fold", "no-lecture"]
hall = form.hall
braced = tuple(number - 1 for number in hall.braced_bays)
views.roof_plan(hall.span, hall.panels, hall.bay, hall.bays, braced)

# %% [markdown] tags=["example"]
# ## The whole chain
#
# **Sheeting** ([lesson 02](02_corrugated_sheeting.ipynb)) decides what the purlins can carry.

# %% tags=["fold"]
purlin = hall.sheeted_purlin
views.say(
    f"The purlins are {purlin.restraint().verdict} under gravity, "
    f"and {purlin.restraint(uplift=True).verdict} under uplift."
)

# %% [markdown]
# **Wind** ([lesson 04](04_wind_and_imperfection.ipynb)) acts on the gables. Here the gable posts span from
# the ground to the roof, so half of it arrives at the roof. The coefficients follow from the hall's shape: a long, low one has 0.7 on the
# gable that faces the wind, and 0.3 on the other. For those, or if you have a site and no design pressures yet, see [lesson 11](11_wind_and_snow.ipynb).

# %%
wind = hall.hall_wind
w_windward, w_leeward = wind.c_windward * wind.q_p, wind.c_leeward * wind.q_p
F_w = views.show(eurocode.gable_force, w_windward, w_leeward, wind.gable_area)
views.say(
    f"Half of that is {F_w / 2 / u.kN:.1f} kN. Friction adds {wind.friction_at_roof / u.kN:.1f} kN, "
    f"so {wind.at_roof / u.kN:.1f} kN reaches the roof."
)

# %% [markdown]
# The air inside the hall has a pressure too, with the coefficient $c_\mathrm{pi}$. Suction inside pulls both gables
# inwards. It cancels for the whole hall, but not for one gable.

# %% tags=["fold"]
w_gable = views.show(eurocode.net_pressure, wind.q_p, c_pe=wind.c_windward, c_pi=-0.3)

# %% tags=["fold"]
from_gable = w_gable * wind.gable_area / 2
if len(hall.braced_bays) == 1:
    words = f"This hall has one roof bracing, which takes both gables: {hall.wind_on_bracing / u.kN:.1f} kN."
else:
    words = (
        f"Half of that gable's load is {from_gable / u.kN:.1f} kN. With its share of the friction, "
        f"the bracing behind it takes {hall.wind_on_bracing / u.kN:.1f} kN."
    )
views.say(words)

# %% [markdown] tags=["exercise"]
# **Exercise 1.** A hall spans 20 m, and is 7 m high at the eaves and 8 m at the ridge. The wind presses on its gable with
# 0.6 kPa, and the posts span from the ground to the roof. What force, in kN, reaches the roof?

# %% tags=["fold"]
lesson.exercise(1)

# %% [markdown]
# The same wind sucks on the roof, and only the roof's own weight holds it down. This **uplift** compresses the bottom chords.
# The formula has one coefficient for the suction outside, and one for the pressure inside.

# %%
w_up = views.show(eurocode.net_uplift, hall.wind, roof_weight(hall), c_pe=hall.roof_suction)

# %% [markdown]
# The bracing also holds $m$ trusses, each with a **bow** ([lesson 03](03_stabilising_force.ipynb)).
# Each **side wall** ([lesson 05](05_wall_bracing_and_stays.ipynb)) takes half of the roof's wind, and its own leaning columns.

# %%
e_0 = views.show(eurocode.bow_imperfection, hall.span, hall.m)
N_column, F_wall = wall_loads(hall)
views.say(f"Each column carries {N_column / u.kN:.0f} kN, and each side wall {F_wall / u.kN:.1f} kN.")

# %% [markdown]
# ## Three models, one verdict
#
# How much of that does a rod get? It depends on how much of the hall you model.
#
# | Model | What is in it |
# |:--|:--|
# | flat model | one roof bracing, or one wall bracing, in its own plane: the Eurocode's way |
# | braced unit | one roof bracing with the trusses that it holds, in space |
# | whole frame | every frame, purlin and bracing, standing on the columns |
#
# All three get the same wind, on the same gable posts. Here is what they find. The worst is in bold.

# %% tags=["fold"]
views.model_comparison(hall, "roof diagonal", "wall diagonal", "truss diagonal")

# %% [markdown]
# In the example hall, the whole frame gives the roof rod only a little over half of the flat model's force. Why?
#
# The purlins run from gable to gable, and are far stiffer than the rods. So in the whole frame both bracings move
# together, and **share** the two gables: each gets $(0.7 + 0.3)/2 = 0.5$ times the wind pressure. The other two models leave
# the first bracing alone with its gable, at $0.7 + 0.3 = 1.0$, where the 0.3 is the suction inside. Neither is a mistake. Purlins with tight joints do share the load,
# and purlins whose bolts slip in their holes do not. The same goes for the eaves struts between two wall bracings.
#
# The whole frame is not always the kind one. Its columns grip both chords of each truss, so some of the truss's diagonals carry more.
#
# So each member must pass by **all three**, under every load case: snow or uplift, wind from either end, suction or pressure
# inside, and a bow either way. It gets a tick only if everything that can govern it was checked; otherwise its row says what is left for you.
# Wind **across** the hall is not checked here, so the frames are at best checked in part. The bracings can earn whole ticks.
# The diagonals' joints are the subject of [lesson 12](12_the_joint.ipynb).

# %% tags=["fold", "no-lecture"]
views.member_checks(hall)

# %% [markdown]
# Here is the hall, coloured by those checks. Press **Play** to see what would fail first.

# %% tags=["fold"]
views.hall_scene(hall)

# %% [markdown]
# ## Five methods, side by side
#
# Back to one bracing by itself. The first method below is the flat model, and the last is the braced unit.
#
# | Method | What it assumes | Lesson |
# |:--|:--|:--|
# | the Eurocode's flat model | the largest chord force everywhere; no bottom chord | [04](04_wind_and_imperfection.ipynb) |
# | varying chord force | the real force in each panel; no bottom chord | [06](06_parabolic_force.ipynb) |
# | tilt model | leaning posts, with the bottom chord's movement from one truss | [07](07_tilting_trusses.ipynb) |
# | loads on both chords | a straight roof in space, with tilt loads on both chords | [08](08_spatial_imperfections.ipynb) |
# | spatial, second order | the bowed roof in space: **the reference** | [08](08_spatial_imperfections.ipynb) |
#
# Every method gives the diagonals about the same force from wind, so take the wind away to see how they differ.
# (Only the two spatial methods also pass wind on to the vertical bracing and the bottom chord.)

# %% tags=["fold"]
views.method_comparison(replace(hall, site=None, wind=0))

# %% [markdown]
# For the example hall without wind, no simple method is safe for everything.
#
# - The **Eurocode's model** is near for the diagonal, because its two errors cancel: it overestimates the chord force near the supports, and it ignores the bottom chord.
# - The **varying chord force** mends only the error that was on the safe side, and gives about half of the real force.
#   It still has no bottom chord, so do not use it alone for a truss.
# - The **tilt model** is within a fifth for all four results, but low for most.
# - **Loads on both chords** find the bottom chord's bending and the vertical bracing, and miss half of the diagonal's force.

# %% [markdown] tags=["formula"]
# Wind makes these errors matter less. If a method is wrong by a factor $k$ for the bow, and right for the wind, it is wrong in all by:
#
# $$ \frac{N_\mathrm{wind} + k\,N_\mathrm{bow}}{N_\mathrm{wind} + N_\mathrm{bow}} $$

# %% [markdown] tags=["exercise"]
# **Exercise 2.** In a rod, the Eurocode's model gives 30 kN from wind and 6 kN from the bow. A spatial analysis finds
# 2.5 times as much from the bow, and the same from wind. What is the ratio of the real total to the Eurocode's?

# %% tags=["fold"]
lesson.exercise(2)

# %% [markdown] tags=["explore"]
# ## Explore

# %% tags=["fold"]
explorers.every_method(hall).with_goals()

# %% [markdown]
# ### A map of where the Eurocode's model is safe
#
# Each cell is a whole hall, solved twice. Its number is the diagonal's real force over the Eurocode's, so
# **above 1 the Eurocode's model is unsafe**. The other parameters stay as in the hall above.

# %% tags=["fold"]
views.SafetyMap(hall, x="wind", y="vertical bracings")

# %% [markdown]
# A cell a little above 1 is no surprise. The reference pins every truss at one end, which raises the force in
# that end's rod by a few per cent. The large numbers come from a bottom chord that is free to move.
#
# ## The lightest diagonal
#
# You cannot just divide the force by $f_\mathrm{y}$: a thinner rod lets the roof bow further, so its force grows (the feedback $r$ of lesson 04). So each candidate gets its own
# iteration, and its own spatial analysis if the Eurocode's model passes it. RD 10 is a round bar of 10 mm.

# %% tags=["fold"]
tried = lightest_diagonal(hall, progress=views.progress_bar(hall))
views.proposal(tried)

# %% [markdown] tags=["exercise"]
# **Exercise 3 (design).** An end rod Ø20 carries 20 kN from wind, plus 14 kN/(1 − $r$) from the bow, and $r$ = 0.15.
# Assume that $r$ grows in proportion to 1/area, and that the 14 kN does not change. Find the utilisation of a rod Ø14
# with $f_\mathrm{y}$ = 235 MPa. Ignore the thread.

# %% tags=["fold"]
lesson.exercise(3)

# %% [markdown] tags=["notebook"]
# For tubes, write `lightest_diagonal(hall, "CHS")` in the folded cell above the exercise; for flats, `"FL"`.
# Angles can work like rods: set **roof cross** in the form to `tension only`. Tubes that are joined where they cross are `joined`.
#
# ## The report
#
# Press **Write report** in the form above. You get one HTML file with the assumptions, drawings, each member's working and the verdicts,
# and a list of what was **not** checked. Read that list before you trust the ticks.

# %% [markdown]
# ## Brace this hall
#
# Now it is your turn. The game [Brace this hall](brace_this_hall.ipynb) gives you bare frames, and judges your bracing by this lesson's checks.

# %% [markdown] tags=["summary"]
# ## What to remember
#
# - With wind, and a bottom chord that is well held, the Eurocode's model is close for the roof diagonals.
# - It says nothing about the vertical bracing, or about the bottom chord's bending.
# - A model of one part and a model of the whole hall can both be right, and differ. Design for the worst of them.
# - Removing one simplification from a model can make it less safe.
# - If the bottom chord can move, analyse the roof in space, or hold the chord.

# %% tags=["fold", "sources"]
views.folded(
    "The sources and this lesson",
    """No source compares all five methods, so there are no printed figures to check against. The 2021 paper recommends loads on both
    chords (its N3s) for the **bottom chord**. Its own Table 3 also shows them giving low forces in the roof diagonals.
    Lesson 00 lists the lecture and the three papers.""",
)
