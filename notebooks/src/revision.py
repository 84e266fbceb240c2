# %% [markdown]
# # Revision
#
# **The formulas on one page, and then questions until you know them.**
#
# <a href="#mixed-practice">Go straight to the practice</a>

# %% tags=["fold", "opening"]
from bracing_lib import views
from bracing_lib.teaching import homework

views.formula_sheet()

# %% [markdown] tags=["notebook"]
# <span id="mixed-practice"></span>

# %% [markdown]
# ## Mixed practice
#
# Questions come from all lessons, mixed as in an examination. Only your first try counts. What you get wrong comes back
# after three others, and a sum comes back with new numbers.

# %% tags=["fold"]
homework.MixedPractice()

# %% [markdown] tags=["notebook"]
# Choose **Run ▸ Run All Cells** to wake the practice. Your progress is kept in the folder `my-answers`.
