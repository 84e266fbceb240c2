"""Elastic constants of steel. EN 1993-1-1:2005, 3.2.6."""

E = 210_000.0  # MPa
G = 81_000.0  # MPa
