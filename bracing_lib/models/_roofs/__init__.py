"""Trusses and roofs in three dimensions."""
