# %% [markdown]
# # Glossary
#
# **What is that part called, and what does it do?**

# %% tags=["fold", "opening"]
from bracing_lib import views

views.NamedHall()

# %% [markdown] tags=["notebook"]
# Choose **Run ▸ Run All Cells** to wake the hall, and to fill the tables below.

# %% [markdown]
# ## The parts of a hall

# %% tags=["fold"]
views.glossary("parts")

# %% [markdown]
# ## Other terms
#
# Seven of the Polish names come from the lecture. The others are our translations, so your lecturer may use other words.

# %% tags=["fold"]
views.glossary("terms")

# %% [markdown]
# ## Symbols
#
# In a formula of the Eurocode, $N_\mathrm{Ed}$ is a positive compression. Where a lesson follows a clause or a paper, it keeps that
# source's letters and says what they mean. So $s$ is the purlin spacing in lesson 02, but $x/L$ in lesson 06.

# %% tags=["fold"]
views.glossary("symbols")
