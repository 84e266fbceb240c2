# %% [markdown]
# # For instructors: make and mark homework
#
# Every student gets the same questions with their own numbers. You need no Python.
#
# 1. Choose **Run ▸ Run All Cells**, so that the form appears.
# 2. Export your class list from Moodle, Canvas or Excel, as CSV or xlsx. Drag it into the file list on the left.
# 3. Type its name, choose the sets (Ctrl-click for several) and press **Make the sheets**.
# 4. Give each student their file from the new folder's `sheets`. Keep the rest: it holds the answers.
# 5. Drag in the zip of notebooks that the course site gives back, type its name, and press **Mark**.
#    You get `grades.csv`, `summary.html` and a page for each student in `feedback`.
#
# > Work on your own computer. Binder keeps nothing, and a class list does not belong on a public server.

# %%
from bracing_lib.teaching import homework

homework.instructor_form()

# %% [markdown]
# To see a set before you choose it, open [the practice notebook](homework_practice.ipynb).
#
# Students hold a library that can compute every answer. Own numbers stop them from copying each other's
# results, and do no more than that. The manual's page `docs/homework.md` explains the marking, and how to
# change ranges, marks and tolerances.
