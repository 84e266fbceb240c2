"""Where bracings go, and the wind's way through them. The rules are the lecture's, not clauses."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from bracing_lib import units as u
from bracing_lib._inputs import checks as check
from bracing_lib.models._hall.inputs import HallInputs

BRACING_FAMILIES = (
    "upper transverse",
    "upper longitudinal",
    "lower transverse",
    "lower longitudinal",
    "vertical",
    "wall",
)
# The widest gaps that the rules allow.
BAYS_BETWEEN_ROOF_BRACINGS = 8
BETWEEN_ROOF_BRACINGS = 60 * u.m
BETWEEN_VERTICALS = 15 * u.m
_AT_RIDGE, _VERTICALS_APART = "vertical_at_ridge", "verticals_apart"


@dataclass(frozen=True)
class Rule:
    """Something that a layout should have, and whether it does. `key` names the rule, and `text` puts it in words."""

    text: str
    met: bool
    key: str = field(default="", compare=False)


def wind_path(present: Collection[str]) -> tuple[Rule, ...]:
    """The links from the gable to the ground, given the families of bracing that are present.

    Gable posts pass both chords of the end truss, so either transverse bracing can hold them.
    """
    for name in present:
        check.choice(BRACING_FAMILIES, family=name)
    roof = "upper transverse" in present or "lower transverse" in present
    links = {
        "cladding": True,
        "girts": True,
        "gable posts": True,
        "roof bracing": roof,
        "wall bracing": "wall" in present,
        "foundations": True,
    }
    return tuple(Rule(name, there, key=name) for name, there in links.items())


def check_layout(
    span: float, bay: float, bays: int, braced: Collection[int], wall: int, vertical: Sequence[float]
) -> tuple[Rule, ...]:
    """The spacing rules, for a hall or for one part of it between expansion joints.

    "The middle" is read as the middle third, and "at the ridge" as within 3 m of it.

    Args:
        span: in mm.
        bay: the distance between two frames, in mm.
        bays: how many there are.
        braced: the bays with a transverse roof bracing, counted from 0.
        wall: the bay with the wall bracing, counted from 0.
        vertical: each vertical bracing's distance from one eaves, in mm.
    """
    check.length(span=span, bay=bay)
    check.count(1, 200, bays=bays)
    for number in [*braced, wall]:
        check.count(0, bays - 1, bay_number=number)
    for x in vertical:
        check.between(200, span, vertical=x)
    gap = max((b - a for a, b in pairwise(sorted(braced))), default=bays)
    free = max(b - a for a, b in pairwise(sorted([0, *vertical, span])))
    return (
        Rule("roof bracing in both end bays", 0 in braced and bays - 1 in braced),
        Rule("roof bracing at least every 8th bay", gap <= BAYS_BETWEEN_ROOF_BRACINGS),
        Rule("roof bracings at most 60 m apart", gap * bay <= BETWEEN_ROOF_BRACINGS),
        Rule("wall bracing under a roof bracing", wall in braced),
        Rule("wall bracing in the middle of the hall", bays / 3 <= wall + 1 and wall <= 2 * bays / 3),
        Rule("vertical bracing at the ridge", any(abs(x - span / 2) <= 3000 for x in vertical), _AT_RIDGE),
        Rule("vertical bracings at most 15 m apart", free <= BETWEEN_VERTICALS + 0.001, _VERTICALS_APART),
    )


def broken_rules(hall: HallInputs) -> list[str]:
    """The rules of `check_layout` that a hall does not meet. I-girders have stays for vertical bracings."""
    braced = [number - 1 for number in hall.braced_bays]
    lines = [node * hall.spacing for node in hall.vertical_nodes] if hall.k_bays else []
    broken = []
    for wall in hall.wall_bays:
        for rule in check_layout(hall.span, hall.bay, hall.bays, braced, wall - 1, lines):
            applies = hall.frame.truss or rule.key not in (_AT_RIDGE, _VERTICALS_APART)
            if applies and not rule.met and rule.text not in broken:
                broken.append(rule.text)
    return broken
