"""Predictions, exercises and their self-checks."""

from bracing_lib.teaching._lesson import Lesson

__all__ = ["Lesson"]
