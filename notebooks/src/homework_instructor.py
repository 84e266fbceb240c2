# %% [markdown]
# # For instructors: make and mark homework
#
# Every student gets the same questions with their own numbers. You need no Python.
#
# 1. Choose **Run ▸ Run All Cells**, so that the form appears.
# 2. Export your class list from Moodle, Canvas or Excel, as CSV or xlsx. Drag it into the file list on the left.
# 3. Go through the tabs in order. Each writes new files beside this notebook, and overwrites nothing of yours.
#
# | Tab | You give it | You get |
# |:--|:--|:--|
# | Make | the class list, and the sets (Ctrl-click for several) | `sheets` for students, and `print.html` for paper. Keep the rest: it holds the answers |
# | Hand out | Moodle's grading worksheet | a zip that gives each student their own sheet |
# | Mark | the site's zip of notebooks, and any answers from paper | `summary.html`: read it first. Correct marks in `overrides.csv`, and mark again |
# | Return | a fresh worksheet, or Canvas's gradebook | a zip of feedback, and the list with its grades filled in |
# | Moodle quiz | the sets | a quiz to import, for a course with no Python |
#
# > Work on your own computer. Binder keeps nothing, and a class list does not belong on a public server.

# %%
from bracing_lib.teaching import homework

homework.instructor_form()

# %% [markdown]
# To see a set before you choose it, open [the practice notebook](homework_practice.ipynb).
#
# Students hold a library that can compute every answer. Own numbers make a classmate's results
# wrong, and get them noticed; they do no more than that. The manual's page `docs/homework.md` explains the marking, and how to
# change ranges, marks and tolerances.
