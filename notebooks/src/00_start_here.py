# %% [markdown]
# # 00 · Start here
#
# A steel hall is a row of flat frames. Each frame is strong in its own plane and almost helpless
# across it, like a playing card on its edge. **Bracing** turns the row of cards into a building.
# This workbook shows how much force the bracing must carry, where Eurocode 3 gets that force from,
# and when the code's simple model is not enough.
#
# > **This is teaching material, not a design tool.** It leaves out things that a real design needs,
# > such as connections and national annexes. It follows the first generation of the Eurocodes.
#
# ## Run a cell
#
# Grey boxes are *code cells*. Click the one below and press **Shift + Enter**. To run a whole
# lesson, choose **Run ▸ Run All Cells**. You need very little Python: it is your calculator.

# %%
from math import cos, pi, sin, sqrt  # for your answers

from bracing_lib import eurocode, views
from bracing_lib import units as u
from bracing_lib.teaching import Lesson

lesson = Lesson("00")
views.roof_plan(span=24 * u.m, panels=8, bay=6 * u.m, bays=9, braced=(0, 8))

# %% [markdown]
# You should see a roof from above. If a cell ever says `NameError`, a name is misspelt, or a cell above it has not run
# yet: choose **Run ▸ Run All Cells**.
#
# Each lesson asks you to predict something before it calculates. A wrong guess is useful: you will
# remember the answer.

# %%
lesson.predict()

# %% [markdown]
# ## Units
#
# Inside the library every value is in **newtons and millimetres**. So stress is in MPa, and a line
# load in N/mm is the same number as in kN/m. *Multiply* by a unit to put a value in, and *divide*
# by a unit to read it out. Python uses a decimal point, and `**` for a power.
#
# `views.show` runs a formula of the library and writes it out as you would by hand.
# Change 24 to 30 and run the cell again.

# %%
L = 24 * u.m
e_0 = views.show(eurocode.bow_imperfection, L=L, m=5)

# %% [markdown]
# Now remove `* u.m` and run it again. The last line of the error tells you what is wrong.
# Put it back before you go on.
#
# ## Check an answer
#
# **Exercise 1.** A line load of 1.5 kN/m acts on a span of 24 m. What is the reaction at each end,
# in kN? Replace `None` with your answer. A sum such as `2 * 3 / 4` will do. So will `sqrt(2)`, `pi` and
# `cos(50 * u.deg)`, in every lesson. Try a wrong answer too.

# %%
answer = None  # kN
lesson.check(1, answer)

# %% [markdown]
# ## Keep your work
#
# > **On Binder nothing is kept.** The session ends after about ten minutes without activity, and
# > your changes go with it. Before a break, choose **File ▸ Download**. To go on later, start Binder
# > again and drag your file into the file list on the left.
#
# On your own computer, **Ctrl + S** saves. Starting the workbook again never replaces a lesson that
# you have changed. For a clean copy, rename yours and start again.
#
# ## The lessons
#
# Each takes 30 to 45 minutes and runs on its own, but later ones build on earlier ideas. If you have time for only two, take 03 and 04.
#
# | Lesson | The question |
# |:--|:--|
# | [01 · Why bracing?](01_why_bracing.ipynb) | How does the wind get to the ground? |
# | [02 · Corrugated sheeting](02_corrugated_sheeting.ipynb) | Can a thin sheet stop a beam from buckling? |
# | [03 · The stabilising force](03_stabilising_force.ipynb) | Why does a vertical load push the roof sideways? |
# | [04 · Wind and imperfection](04_wind_and_imperfection.ipynb) | How thick must the rods be? |
# | [05 · Wall bracing and stays](05_wall_bracing_and_stays.ipynb) | What holds the columns, and the bottom flange? |
# | [06 · The parabolic force](06_parabolic_force.ipynb) | Is a constant chord force always on the safe side? |
# | [07 · Tilting trusses](07_tilting_trusses.ipynb) | What does the flat model miss? |
# | [08 · Spatial imperfections](08_spatial_imperfections.ipynb) | How do imperfections go into a 3D model? |
# | [09 · Your own hall](09_your_own_hall.ipynb) | Which method would you trust? |
#
# For more exercises with new numbers each time, open [the practice notebook](homework_practice.ipynb).
# Instructors have [their own notebook](homework_instructor.ipynb) for making and marking homework.
#
# ## Symbols and colours
#
# In drawings, **blue is tension** (positive), **orange is compression** (negative), a **dashed** bar
# is slack, and loads are **green**. In a formula of the standard, $N_\mathrm{Ed}$ is a positive
# compression.
#
# | Symbol | In code | Meaning |
# |:--|:--|:--|
# | $L$ | `L`, `span` | span of a girder, and of the bracing |
# | $a$ | `a`, `spacing` | length of a panel: the distance between the purlins of the bracing |
# | $b$ | `b`, `bay` | bay: the distance between girders |
# | $m$ | `m` | number of members that one bracing restrains (the unit metre is `u.m`) |
# | $\alpha_\mathrm{m}$ | `alpha_m` | reduction factor for $m$ members |
# | $e_0$ | `e_0` | initial bow |
# | $q_\mathrm{d}$ | `q_d` | equivalent stabilising load |
# | $\delta_\mathrm{q}$ | `delta_q` | deflection of the bracing in its own plane |
# | $\phi$ | `phi` | initial sway of columns |
# | $\bar\lambda$, $\chi$ | `lambda_bar`, `chi` | relative slenderness, and reduction factor for buckling |
# | Ed, Rd, cr | | subscripts: design effect, design resistance, elastic critical value |
#
# Where a lesson follows a clause or a paper, it keeps that source's letters and says what they mean. So $s$ is the
# purlin spacing in lesson 02, but $x/L$ in lesson 06.
#
# ## Words
#
# | English | Polish | What it is |
# |:--|:--|:--|
# | bracing system | stężenia | members that hold the frames upright and straight |
# | roof slope (the lecture's *tract*) | połać | one plane of the roof |
# | ridge | kalenica | the highest line of the roof |
# | eaves (the lecture's *hood*) | okap | the lower edge of a slope |
# | valley | kosz | where two slopes meet at their lower edges |
# | skylight | świetlik | a glazed part of the roof |
# | rigging screw, turnbuckle | śruba rzymska | a sleeve that tightens a rod |
# | purlin | płatew | a beam from girder to girder, under the roofing |
# | truss | wiązar | a girder made of bars |
# | top, bottom chord | pas górny, dolny | the top or bottom member of a truss |
# | gable | ściana szczytowa | an end wall |
# | gable post | słup ściany szczytowej | an upright beam in the gable |
# | girt | rygiel ścienny | a level beam behind the wall cladding |
# | eaves strut | rygiel okapowy | the bar that joins the heads of the columns |
# | stay | zastrzał | a short inclined bar from a purlin to a bottom flange |
# | windward, leeward | nawietrzna, zawietrzna | the side that the wind comes from, and the other side |
# | uplift | podrywanie | wind suction that lifts the roof |
# | hogging moment | moment ujemny | bending that compresses the bottom flange |
#
# ## Sources
#
# The lessons follow one lecture and three papers. Where our result differs from a printed one, the
# lesson shows both, with the reason if we know it. We read the sources without their drawings, so some
# dimensions are worked back from their results; these are marked *inferred*.
#
# - Michałowski, T. (2025). *Metal Structures, Lecture X: Bracing systems.*
# - Biegus, A. and Czepiżak, D. (2017). Equivalent stabilizing force of the simply supported roof
#   girders including the longitudinal variability of the compression force acting in the restrained
#   chord. *Civil and Environmental Engineering Reports* 25(2), 43–57.
# - Niewiadomski, L. and Zamorowski, J. (2017). Wstępne imperfekcje łukowe w analizie połaciowych
#   stężeń poprzecznych. *Zeszyty Naukowe Politechniki Częstochowskiej, Budownictwo* 23, 231–244.
# - Gremza, G. and Zamorowski, J. (2021). Analysis of load capacity of roof trusses with imperfections
#   and the issue of equivalent load adoption. *Acta Sci. Pol. Architectura* 20(1), 65–76.
# - EN 1993-1-1:2005, EN 1993-1-3:2006 and EN 1991-1-4:2005.
