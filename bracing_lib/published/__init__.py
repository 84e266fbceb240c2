"""The sources' examples: their inputs, and their printed results beside the library's.

Printed values are only ever compared with. No calculation returns one.
"""

from collections.abc import Callable
from functools import cache

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib.published import (
    biegus_czepizak,
    gremza_zamorowski,
    lecture_members,
    lecture_roof,
    lecture_sheeting,
    niewiadomski_zamorowski,
)
from bracing_lib.published._figure import Figure

__all__ = [
    "Figure",
    "biegus_czepizak",
    "figures",
    "gremza_zamorowski",
    "lecture_members",
    "lecture_roof",
    "lecture_sheeting",
    "niewiadomski_zamorowski",
]

_EXAMPLES: dict[str, Callable[[], list[Figure]]] = {
    "lecture_sheeting": lecture_sheeting.figures,
    "lecture_roof": lecture_roof.figures,
    "lecture_members": lecture_members.figures,
    "biegus_czepizak": biegus_czepizak.figures,
    "niewiadomski_zamorowski": niewiadomski_zamorowski.figures,
    "gremza_zamorowski": gremza_zamorowski.figures,
}


@cache
def _computed(example: str) -> tuple[Figure, ...]:
    return tuple(_EXAMPLES[example]())


def figures(example: str | None = None, *containing: str) -> list[Figure]:
    """Every printed figure; or those of one example whose item contains any of the texts."""
    if example is None:
        return [figure for name in _EXAMPLES for figure in _computed(name)]
    check.choice(_EXAMPLES, example=example)
    found = _computed(example)
    for text in containing:
        if not any(text in figure.item for figure in found):
            raise InputError(f"No figure of {example} contains {text!r}")
    return [f for f in found if not containing or any(text in f.item for text in containing)]
