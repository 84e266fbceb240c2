"""Steel sections by name. docs/library.md gives the origin of the tables."""

from bracing_lib.sections._catalogue import Section, family, round_bar, section

__all__ = ["Section", "family", "round_bar", "section"]
