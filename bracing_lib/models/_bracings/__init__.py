"""Flat bracings, in the roof and in a wall."""
