"""What gives way in a roof, when, and what would hold it, in a builder's words."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bracing_lib.analysis import Collapse
from bracing_lib.models._roofs.steelwork import GirderIndices

_ALONG_THE_HALL = 1  # the direction y, which is sideways for a truss


class Diagnosis(NamedTuple):
    member: str
    what: str
    cure: str


def reworded(error: Collapse, diagnosis: Diagnosis) -> Collapse:
    error.member = diagnosis.member
    error.args = (f"{diagnosis.what}, {error.when}. {diagnosis.cure}.",)
    return error


def diagnose(error: Collapse, trusses: Sequence[GirderIndices], holds: int, uplift: bool) -> Diagnosis:
    """From the point that moves most in the error's mode. `holds` counts the vertical bracings."""
    moves = np.abs(error.mode)
    point, direction = divmod(int(moves.argmax()), 3)
    sideways = direction == _ALONG_THE_HALL
    top_nodes = [node for truss in trusses for node in truss.top_nodes]
    if sideways and moves[top_nodes, direction].max() > 0.6 * moves.max():
        point = top_nodes[moves[top_nodes, direction].argmax()]  # the bottom chords only follow

    paths = error.shape.paths
    for number, truss in enumerate(trusses, 1):
        which = f" of truss {number}" if len(trusses) > 1 else ""
        if any(point in paths[member] for member in truss.top):
            at_purlins = moves[truss.top_nodes, direction].max() > 0.5 * moves.max()
            return _top_chord(which, sideways, at_purlins)
        if point in truss.bottom_nodes.values() or any(point in paths[i] for i in truss.bottom.values()):
            if sideways:
                return _bottom_chord(which, holds, reaches_columns=0 in truss.bottom_nodes, uplift=uplift)
            return Diagnosis(
                "bottom chord", f"The bottom chord{which} buckles upright", "Use a deeper bottom chord"
            )
    return Diagnosis("vertical bracing", "The vertical bracing folds", "Use stiffer bars in it")


def _top_chord(which: str, sideways: bool, at_purlins: bool) -> Diagnosis:
    if not at_purlins:
        way = "sideways" if sideways else "upright"
        return Diagnosis(
            "top chord",
            f"The top chord{which} buckles {way} between the purlins",
            "Use a heavier top chord, more panels or a deeper truss",
        )
    if sideways:
        return Diagnosis(
            "roof bracing",
            f"The top chord{which} bows sideways and takes the purlins with it",
            "Use thicker roof diagonals, or more roof bracings so that each holds fewer trusses",
        )
    return Diagnosis(
        "top chord", f"The top chord{which} sags too far", "Use a deeper truss or heavier chords"
    )


def _bottom_chord(which: str, holds: int, reaches_columns: bool, uplift: bool) -> Diagnosis:
    if uplift and not reaches_columns and holds < 2:
        swings = "swings about its one hold, like a see-saw" if holds else "swings sideways"
        return Diagnosis(
            "bottom chord",
            f"Uplift compresses the bottom chord{which}. It stops short of the columns, so it {swings}",
            "Run it on to the columns, or hold it with two vertical bracings",
        )
    more = "Add a vertical bracing" if reaches_columns else "Run it on to the columns, add a vertical bracing"
    if uplift:
        return Diagnosis(
            "bottom chord",
            f"Uplift compresses the bottom chord{which}, and it buckles sideways",
            f"{more}, or use a wider bottom chord",
        )
    return Diagnosis(
        "bottom chord",
        f"The trusses tip over: the bottom chord{which} swings out sideways",
        f"{more}, or use a wider bottom chord or thicker roof diagonals",
    )
