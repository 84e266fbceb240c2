"""Readers of other people's files: tables, class lists and notebooks."""
