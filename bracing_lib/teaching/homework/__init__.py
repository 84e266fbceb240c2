"""Homework with its own numbers for each student. docs/homework.md is the manual."""

from bracing_lib.teaching._revision.revision import MixedPractice
from bracing_lib.teaching.homework._handouts.make import make
from bracing_lib.teaching.homework._marking.grade import Marking, grade
from bracing_lib.teaching.homework._notebooks.form import instructor_form
from bracing_lib.teaching.homework._notebooks.practice import Practice, practice
from bracing_lib.teaching.homework._sets.definition import available, copy_set
from bracing_lib.teaching.homework._sites.gradebook import gradebook
from bracing_lib.teaching.homework._sites.nbgrader import export_nbgrader
from bracing_lib.teaching.homework._sites.pack import pack
from bracing_lib.teaching.homework._sites.quiz import quiz
from bracing_lib.teaching.homework._sites.report import Written

__all__ = [
    "Marking",
    "MixedPractice",
    "Practice",
    "Written",
    "available",
    "copy_set",
    "export_nbgrader",
    "grade",
    "gradebook",
    "instructor_form",
    "make",
    "pack",
    "practice",
    "quiz",
]
