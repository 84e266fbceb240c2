"""Homework for other systems."""
