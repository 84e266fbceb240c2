"""Homework inside a notebook: practice, and the instructor's form."""
