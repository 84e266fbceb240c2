"""What gives way in a roof, when, and what would hold it, in a builder's words."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bracing_lib.analysis import Collapse


class Built(NamedTuple):
    """The numbers that one truss got in a frame."""

    top_nodes: list[int]
    bottom_nodes: dict[int, int]
    top: list[int]
    bottom: dict[int, int]  # by panel
    diagonals: list[int]
    posts: list[int]


def explain(error: Collapse, trusses: Sequence[Built], holds: int, uplift: bool) -> Collapse:
    """The error, reworded from its mode. `holds` counts the vertical bracings."""
    moves = np.abs(error.mode)
    point, direction = divmod(int(moves.argmax()), 3)
    top_nodes = [node for truss in trusses for node in truss.top_nodes]
    if direction == 1 and moves[top_nodes, 1].max() > 0.6 * moves.max():
        point = top_nodes[moves[top_nodes, 1].argmax()]  # the bottom chords only follow
    for number, truss in enumerate(trusses, 1):
        which = f" of truss {number}" if len(trusses) > 1 else ""
        reaches_columns = 0 in truss.bottom_nodes
        if any(point in error.shape.paths[member] for member in truss.top):
            at_purlins = moves[truss.top_nodes, direction].max() > 0.5 * moves.max()
            what, cure = _top_chord(which, sideways=direction == 1, at_purlins=at_purlins)
            break
        on_chord = any(point in error.shape.paths[member] for member in truss.bottom.values())
        if on_chord or point in truss.bottom_nodes.values():
            if direction == 1:
                what, cure = _bottom_chord(which, holds, reaches_columns, uplift)
            else:
                what, cure = f"The bottom chord{which} buckles upright", "Use a deeper bottom chord"
            break
    else:
        what, cure = "The vertical bracing folds", "Use stiffer bars in it"
    error.args = (f"{what}, {error.when}. {cure}.",)
    return error


def _top_chord(which: str, sideways: bool, at_purlins: bool) -> tuple[str, str]:
    if not at_purlins:
        way = "sideways" if sideways else "upright"
        return (
            f"The top chord{which} buckles {way} between the purlins",
            "Use a heavier top chord, more panels or a deeper truss",
        )
    if sideways:
        return (
            f"The top chord{which} bows sideways and takes the purlins with it",
            "Use thicker roof diagonals, or more roof bracings so that each holds fewer trusses",
        )
    return f"The top chord{which} sags too far", "Use a deeper truss or heavier chords"


def _bottom_chord(which: str, holds: int, reaches_columns: bool, uplift: bool) -> tuple[str, str]:
    if uplift and not reaches_columns and holds < 2:
        swings = "swings about its one hold, like a see-saw" if holds else "swings sideways"
        return (
            f"Uplift compresses the bottom chord{which}. It stops short of the columns, so it {swings}",
            "Run it on to the columns, or hold it with two vertical bracings",
        )
    more = "Add a vertical bracing" if reaches_columns else "Run it on to the columns, add a vertical bracing"
    if uplift:
        return (
            f"Uplift compresses the bottom chord{which}, and it buckles sideways",
            f"{more}, or use a wider bottom chord",
        )
    return (
        f"The trusses tip over: the bottom chord{which} swings out sideways",
        f"{more}, or use a wider bottom chord or thicker roof diagonals",
    )
