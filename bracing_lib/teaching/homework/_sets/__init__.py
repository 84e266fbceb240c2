"""A set of questions, and each student's variant of it."""
