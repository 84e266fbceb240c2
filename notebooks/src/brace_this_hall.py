# %% [markdown]
# # Brace this hall
#
# **Nine halls stand as bare frames. How little steel can you add, and still keep each one up?**

# %% tags=["fold", "opening"]
from bracing_lib.views import explorers

explorers.brace_this_hall().with_goals()

# %% [markdown] tags=["notebook"]
# Choose **Run ▸ Run All Cells** to wake the game. Your best scores are kept in the folder `my-answers`.

# %% [markdown]
# ## How to play
#
# 1. Tap bays of the roof and the walls, or use the numbered buttons. Choose the sizes.
# 2. Apply the loads: snow, uplift, and wind from either end. The verdict is the same as in the
#    [design studio](design_studio.ipynb) and its report.
# 3. If something fails, watch how. Mend it, and load the hall again.
#
# ## The score
#
# - It starts as our lightest bracing's weight over yours. You **win** a level at 90 %, with no rule broken.
# - Each rule of practice from [lesson 01](01_why_bracing.ipynb) that you break takes a quarter of it.
# - Each loading after the first takes 2 % of it, so think before you test.
#
# Our lightest bracings come from a search, which may have missed a better one. Can you beat it?
