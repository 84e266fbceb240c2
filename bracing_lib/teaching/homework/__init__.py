"""Homework with its own numbers for each student. docs/homework.md is the manual."""

from bracing_lib.teaching.homework._form import instructor_form
from bracing_lib.teaching.homework._grade import Marking, grade
from bracing_lib.teaching.homework._make import make
from bracing_lib.teaching.homework._nbgrader import export_nbgrader
from bracing_lib.teaching.homework._practice import Practice, practice
from bracing_lib.teaching.homework._sets import available, copy_set

__all__ = [
    "Marking",
    "Practice",
    "available",
    "copy_set",
    "export_nbgrader",
    "grade",
    "instructor_form",
    "make",
    "practice",
]
