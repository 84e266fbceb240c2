# %% [markdown]
# # Practise with your own numbers
#
# Each lesson from 02 to 08 has a set of homework questions. Here you can draw a variant, work it by
# hand, and have it marked as an instructor would mark it.

# %%
from bracing_lib import views
from bracing_lib.teaching import homework

views.table(["Set", "About"], homework.available().items())

# %% [markdown]
# Choose a set. Change the number for a new variant; the same number always gives the same one.

# %%
problem = homework.practice("wind-iteration", 1)
problem

# %% [markdown]
# Put your answers between the brackets, in order, such as `problem.mark(35.2, 9.1)`. You may stop part-way.
# If you slip early, later answers that follow from your own still earn their marks.

# %%
problem.mark()

# %% [markdown]
# Back to [Start here](00_start_here.ipynb).
