"""The list of the kinds of frame. A new kind takes one module beside this one, and a place in this list."""

from collections.abc import Callable
from dataclasses import fields
from typing import Any

from bracing_lib.models._frames.frame import Frame
from bracing_lib.models._frames.i_girder import GirderFrame
from bracing_lib.models._frames.truss import TrussFrame

FRAME_KINDS: tuple[type[Frame], ...] = (GirderFrame, TrussFrame)  # the usual kind comes last


def kind_given(value_of: Callable[[str], Any]) -> type[Frame]:
    """The first kind whose own argument has a value."""
    return next(kind for kind in FRAME_KINDS if not kind.chosen_by or value_of(kind.chosen_by))


def frame_of(hall: Any) -> Frame:
    """From the arguments of a `Hall`."""
    kind = kind_given(lambda key: getattr(hall, key))
    return kind(*(getattr(hall, field.name) for field in fields(kind)))


def other_kinds(kind: type[Frame]) -> list[type[Frame]]:
    return [other for other in FRAME_KINDS if other is not kind]
