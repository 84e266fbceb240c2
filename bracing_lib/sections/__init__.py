"""Steel sections by name. docs/library.md gives the origin of the tables."""

from bracing_lib.sections._catalogue import family, section
from bracing_lib.sections._section import Section, flat_bar, round_bar

__all__ = ["Section", "family", "flat_bar", "round_bar", "section"]
