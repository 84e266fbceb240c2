"""Lesson 01: the rules for placing bracings."""

import numpy as np

from bracing_lib import units as u
from bracing_lib.models import check_layout
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, BAR, CAUTION, FAIL, FAINT, INK, MUTED, PASS
from bracing_lib.views.explorers._explorer import Choice, Explorer, Goal, Preset, Slider, View, panel

_PIXELS_PER_METRE = 3.2


def _draw(bays: int, bay: float, span: float, every: int, wall: int, vertical: int) -> View:
    braced = {*range(0, bays, every), bays - 1}
    wall = min(wall, bays)
    lines = [span * u.m * (i + 1) / (vertical + 1) for i in range(vertical)]
    rules = check_layout(span * u.m, bay * u.m, bays, braced, wall - 1, lines)
    broken = [rule.text for rule in rules if not rule.met]
    sentence = f"Not met: {'; '.join(broken)}." if broken else "The layout meets all the rules."

    drawing = panel(f"The rules of practice. {sentence}")
    drawing.title((5, 14), f"Rules of practice, for {bays * bay:g} m × {span:g} m")
    for i, rule in enumerate(rules):
        mark, colour = ("✓", PASS) if rule.met else ("✗", FAIL)
        drawing.text((5, 52 + 38 * i), f"{mark}  {rule.text}", colour, "start", 17)
    return View(
        drawing, sentence, not broken, _plan(bays, bay, span, braced, wall, lines), bracings=len(braced)
    )


def _plan(bays: int, bay: float, span: float, braced: set[int], wall: int, lines: list[float]) -> Drawing:
    """`braced` counts from 0, and `wall` from 1. The vertical bracings are at `lines`, in mm."""
    plan = panel(f"Plan of a roof of {bays} bays with {len(braced)} bracings.")
    plan.title((5, 14), "Plan of the roof")
    right, bottom = 15 + min(_PIXELS_PER_METRE * bays * bay, 365), 62 + _PIXELS_PER_METRE * span
    if right < 15 + _PIXELS_PER_METRE * bays * bay - 0.5:
        plan.text((435, 14), "too long: drawn shorter", MUTED, "end")
    xs, ys = np.linspace(15, right, bays + 1).tolist(), np.linspace(62, bottom, 7).tolist()
    for i in range(bays):
        plan.note([((xs[i] + xs[i + 1]) / 2, 42)], str(i + 1), MUTED)
        if i not in braced:
            continue
        for y, below in zip(ys, ys[1:]):
            plan.line([(xs[i], y), (xs[i + 1], below)], BAR)
            plan.line([(xs[i], below), (xs[i + 1], y)], BAR)
    for y in ys:
        plan.line([(15, y), (right, y)], FAINT, 1.5)
    for x in xs:
        plan.line([(x, 62), (x, bottom)], INK, 1.5)
    for line in lines:
        y = 62 + _PIXELS_PER_METRE * line / u.m
        plan.line([(15, y), (right, y)], ACCENT, 3)
    for y in (56, bottom + 6):
        plan.line([(xs[wall - 1], y), (xs[wall], y)], CAUTION, 7)
    plan.dimension((15, bottom + 24), (right, bottom + 24), f"{bays * bay:g} m")
    plan.dimension((right + 10, 62), (right + 10, bottom), f"{span:g} m")
    plan.key((15, 284), [("roof bracing", BAR), ("wall bracing", CAUTION), ("vertical bracing", ACCENT)])
    return plan


def bracing_layout() -> Explorer:
    """Pick a layout and have it checked against the lecture's rules."""
    return Explorer(
        "Where the bracings go",
        _draw,
        [
            Slider("bays", "Bays", value=13, low=3, high=24, step=1),
            Slider("bay", "Bay [m]", value=6, low=4, high=12, step=0.5),
            Slider("span", "Span [m]", value=24, low=12, high=48, step=3),
            Slider("every", "Brace every n-th bay, n", value=12, low=2, high=24, step=1),
            Slider("wall", "Wall bracing in bay", value=1, low=1, high=24, step=1),
            Choice("vertical", "Vertical bracings", 1, (0, 1, 3)),
        ],
        [
            Preset(
                "1 Mend it",
                {"every": 6, "wall": 7},
                "One more roof bracing, with the wall bracing under it, mends all three.",
            ),
            Preset(
                "2 A wide hall",
                {"every": 6, "wall": 7, "span": 36},
                "Above a span of 30 m, one vertical bracing is not enough.",
            ),
        ],
        goals=[
            Goal(
                "Meet every rule in 13 bays with three roof bracings",
                lambda s: s["good"] and (s["bays"], s["bracings"]) == (13, 3),
            ),
            Goal("Meet them for a span of 36 m", lambda s: s["good"] and s["span"] == 36),
        ],
        name="bracing_layout",
    )
