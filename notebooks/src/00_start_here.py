# %% [markdown]
# # 00 · Start here
#
# **A steel hall is a row of flat frames, like playing cards on edge. Why does it not fall over?**

# %% tags=["fold", "opening"]
# Set-up, and the picture
from bracing_lib import eurocode, views
from bracing_lib import units as u
from bracing_lib.models import example_hall
from bracing_lib.teaching import Lesson

lesson = Lesson("00")
views.plain_hall(example_hall())

# %% [markdown] tags=["notebook"]
# Choose **Run ▸ Run All Cells** to wake the pictures. Then drag the hall to turn it, and try **Close up**.

# %% [markdown] tags=["no-lecture"]
# ## The lessons
#
# Each takes 30 to 45 minutes and stands alone. If you have time for only two, take 03 and 04.
#
# <!-- the list of lessons -->
#
# To use at any time: the [design studio](design_studio.ipynb), the game [Brace this hall](brace_this_hall.ipynb),
# the [glossary](glossary.ipynb), and the formulas and practice for [revision](revision.ipynb).
#
# > **This is teaching material, not a design tool.** It leaves out things that a real design needs,
# > such as wind across the hall, and the foundations. It follows the first generation of the Eurocodes.

# %% [markdown] tags=["predict", "no-lecture"]
# ## Predict
#
# Choose before you read on. A wrong guess is useful: you will remember the answer.

# %% tags=["fold"]
lesson.predict()

# %% [markdown] tags=["experiment"]
# ## Experiment

# %% tags=["fold"]
lesson.experiment()

# %% tags=["fold"]
lesson.finding()

# %% [markdown]
# In every drawing, **blue is tension** (positive), **orange is compression** (negative), a **dashed** bar is slack,
# and loads are **green**. Point at a member, or tap it, to see its name and its force.
#
# ## Check an answer
#
# An answer box takes a decimal comma, a unit or a sum: `2,5`, `2500 N` and `5 * 2^2 / 8` are all the same.
# Press Enter to mark it. Try a wrong answer too: the box often knows which slip you made.

# %% [markdown] tags=["exercise"]
# **Exercise 1.** A line load of 1.5 kN/m acts on a span of 24 m. What is the reaction at each end, in kN?

# %% tags=["fold"]
lesson.exercise(1)

# %% [markdown]
# ## Units
#
# Inside the library every value is in **newtons and millimetres**. So stress is in MPa, and a line load in N/mm is
# the same number as in kN/m. A formula is shown as you would write it by hand, with its clause.
# This one is only a sample; lesson 03 explains it:

# %%
L = 24 * u.m
e_0 = views.show(eurocode.bow_imperfection, L=L, m=5)

# %% [markdown] tags=["notebook"]
# Grey boxes are *code cells*. Click the one above, change the span `L`, and press **Shift + Enter**. *Multiply* by a unit to put
# a value in, and *divide* by a unit to read it out. Now remove `* u.m`, and read the error. Put it back before you go on.
#
# In a lesson, you may change any input of a worked example. Then choose **Run ▸ Run All Cells**, and the
# numbers and the words below it follow. The sizes in a lesson's first picture are in its first cell; click the pale line to open it.
#
# A pale line such as `lesson.exercise(1)` is a folded cell. You do not need to read it. If a cell says `NameError`,
# a cell above it has not run yet: choose **Run ▸ Run All Cells**.
#
# ## Write up your own working
#
# The package *handcalcs* turns your own Python into a hand calculation for a report. Write one step on each line, with its
# unit as a comment. Python uses a decimal point, and `**` for a power. Add a line for the reaction `R` above `return`, and run the cell.

# %% tags=["notebook"]
from handcalcs.decorator import handcalc


@handcalc(jupyter_display=True, precision=1)
def my_beam(q, L, W_el):
    M = q * L**2 / 8  # kNm
    sigma = 1000 * M / W_el  # MPa
    return sigma


stress = my_beam(q=1.5, L=24, W_el=557)  # kN/m, m and cm³

# %% [markdown] tags=["notebook"]
# ## Keep your work
#
# **Ctrl + S** saves a lesson. Your choices and answers are kept in the folder `my-answers`; delete it to start afresh.
# Starting the workbook again never replaces a lesson that you have changed. For a clean copy, rename yours and start again.
#
# > **On Binder nothing is kept.** It closes after about ten minutes without activity. Before a break, choose
# > **File ▸ Download**. To go on later, start Binder again and drag your file into the file list on the left.
#
# For more exercises, with new numbers each time, open [the practice notebook](homework_practice.ipynb).

# %% [markdown] tags=["no-lecture"]
# ## To look up
#
# The [glossary](glossary.ipynb) names each part of a hall, and has the terms and symbols, with their Polish names.
#
# <details><summary><b>Sources</b></summary>
#
# Lessons 01 to 09 follow one lecture and three papers; the later ones name their own sources. Where our result differs from a printed one, the lesson's last part shows both, with the reason if we know it. We read the sources without their drawings, so some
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
# - EN 1990:2002, EN 1991-1-3:2003, EN 1991-1-4:2005, EN 1993-1-1:2005, EN 1993-1-3:2006 and EN 1993-1-8:2005.
#
# </details>
