# %% [markdown]
# # Design studio
#
# **Take a hall of your own from its site to a report.**

# %% tags=["fold", "opening"]
from bracing_lib import views

views.DesignStudio()

# %% [markdown] tags=["notebook"]
# Choose **Run ▸ Run All Cells** to wake the studio. Your halls are kept in the folder `my-answers`.

# %% [markdown]
# ## What is checked
#
# Every member must pass by three models, under snow or uplift, with the wind from either end, as
# [lesson 09](09_your_own_hall.ipynb) explains. A row with no tick was checked only in part, and says what is left for you.
#
# > **This is teaching material, not a design tool.** It leaves out wind across the hall, the columns' bending and the foundations.
# > The report lists all that was not checked.
#
# **Find sections** makes whatever fails heavier, and the rest lighter. Where no size is the cure, it says what is.
# To size one member alone, open its row and choose **Find the lightest that passes**. The suggested proportions and bracings are rules of thumb, so try your own.
