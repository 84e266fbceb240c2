"""The homework folder, and the sheets in it."""
