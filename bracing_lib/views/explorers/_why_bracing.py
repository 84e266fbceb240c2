"""Lesson 01: the wind's path through a hall, and the rules for placing bracings."""

import numpy as np

from bracing_lib import units as u
from bracing_lib.models import BRACING_FAMILIES, check_layout, wind_path
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, COMPRESSION, FAINT, INK, LOAD, MUTED, TENSION
from bracing_lib.views._figures.hall import draw_hall, family_key
from bracing_lib.views.explorers._explorer import Choice, Explorer, Preset, Slider, View

_CARRIES = {
    "cladding": "The wind presses on the cladding, which spans up and down between the girts.",
    "girts": "The girts bend, and hand the load to the gable posts.",
    "gable posts": "Each post is a beam: half of its load goes to the ground, half up to the roof.",
    "roof bracing": "The transverse roof bracing is a truss lying flat. It spans to the side walls.",
    "wall bracing": "The diagonals in the side walls bring the load down.",
    "foundations": "The load reaches the ground, and tries to lift one foot of each braced bay.",
}
_BREAKS = {
    "roof bracing": "The path breaks at the roof: nothing holds the heads of the gable posts, and "
    "the trusses bend sideways.",
    "wall bracing": "The path breaks at the walls: the roof is stiff, but the columns under it "
    "fall like dominoes.",
}


def _draw_path(step: int, turn: int, **ticked: bool) -> View:
    present = [name for name in BRACING_FAMILIES if ticked[name.replace(" ", "_")]]
    path = wind_path(present)
    gap = next((i for i, link in enumerate(path) if not link.met), len(path))
    here = path[min(step - 1, gap)]
    sentence = _CARRIES[here.text] if here.met else _BREAKS[here.text]
    if here.met and gap < len(path):
        sentence += f" Further on, the {path[gap].text} is missing."
    drawing = Drawing(f"A hall with these bracings: {', '.join(present) or 'none'}. {sentence}")
    draw_hall(drawing, (10, 10, 640, 425), present, turn, here.text, not here.met)
    drawing.key((10, 446), family_key(present))

    drawing.title((660, 20), "The wind's path")
    for i, link in enumerate(path):
        if i < gap:
            mark, colour = "✓", LOAD
        else:
            mark, colour = ("✗", COMPRESSION) if i == gap else ("–", MUTED)
        drawing.text((660, 52 + 30 * i), f"{mark}  {i + 1} {link.text}", colour, "start", 17, link is here)
    upper, lower = ("upper transverse" in present, "lower transverse" in present)
    linked = "vertical" in present
    duties = {
        "top chords held": upper,
        "bottom chords held": lower or (upper and linked),
        "frames share a side load": any("longitudinal" in name for name in present),
    }
    drawing.title((660, 270), "Other duties")
    for i, (duty, met) in enumerate(duties.items()):
        drawing.text(
            (660, 302 + 30 * i), f"{'✓' if met else '✗'}  {duty}", LOAD if met else MUTED, "start", 17
        )
    return View(drawing, sentence, gap == len(path))


def load_path() -> Explorer:
    """Switch each family of bracing on and off, and follow the wind."""
    usual = ("upper transverse", "vertical", "wall")
    return Explorer(
        "The wind's path",
        _draw_path,
        [
            Slider("step", "Follow the wind, step", 1, 1, 6, 1),
            Slider("turn", "Angle of view [°]", 50, 15, 80, 5),
            *(Choice(n.replace(" ", "_"), n.capitalize(), n in usual) for n in BRACING_FAMILIES),
        ],
        [
            Preset(
                "1 No wall bracing",
                {"wall": False, "step": 6},
                "A perfect roof bracing is useless if nothing takes its load down.",
            ),
            Preset(
                "2 Longitudinal only",
                {"upper_transverse": False, "upper_longitudinal": True, "step": 6},
                "A longitudinal bracing spans the wrong way for this wind.",
            ),
            Preset(
                "3 No vertical bracing",
                {"vertical": False, "step": 6},
                "The wind still gets down, but nothing holds the bottom chords.",
            ),
        ],
    )


def _draw_layout(bays: int, bay: float, span: float, every: int, wall: int, vertical: int) -> View:
    braced = {*range(0, bays, every), bays - 1}
    lines = [span * u.m * (i + 1) / (vertical + 1) for i in range(vertical)]
    rules = check_layout(span * u.m, bay * u.m, bays, braced, min(wall, bays) - 1, lines)
    broken = [rule.text for rule in rules if not rule.met]
    sentence = f"Not met: {'; '.join(broken)}." if broken else "The layout meets all the rules."
    drawing = Drawing(f"Plan of a roof of {bays} bays with {len(braced)} bracings. {sentence}")
    xs, ys = np.linspace(50, 800, bays + 1).tolist(), np.linspace(70, 260, 7).tolist()
    for i in range(bays):
        drawing.note([((xs[i] + xs[i + 1]) / 2, 46)], str(i + 1), MUTED, size=14)
        for y, below in zip(ys, ys[1:]) if i in braced else []:
            drawing.line([(xs[i], y), (xs[i + 1], below)], TENSION)
            drawing.line([(xs[i], below), (xs[i + 1], y)], TENSION)
    for y in ys:
        drawing.line([(50, y), (800, y)], FAINT, 1.5)
    for x in xs:
        drawing.line([(x, 70), (x, 260)], INK, 2)
    for line in lines:
        y = 70 + 190 * line / (span * u.m)
        drawing.line([(50, y), (800, y)], ACCENT, 3)
    for y in (63, 267):
        drawing.line([(xs[min(wall, bays) - 1], y), (xs[min(wall, bays)], y)], COMPRESSION, 7)
    drawing.key(
        (50, 16), [("roof bracing", TENSION), ("wall bracing", COMPRESSION), ("vertical bracing", ACCENT)]
    )
    drawing.dimension((50, 290), (800, 290), f"{bays * bay:g} m")
    drawing.dimension((820, 70), (820, 260), f"{span:g} m")
    for i, rule in enumerate(rules):
        mark, colour = ("✓", LOAD) if rule.met else ("✗", COMPRESSION)
        drawing.text((50 + 420 * (i // 4), 350 + 32 * (i % 4)), f"{mark}  {rule.text}", colour, "start", 17)
    return View(drawing, sentence, not broken)


def bracing_layout() -> Explorer:
    """Pick a layout and have it checked against the lecture's rules."""
    return Explorer(
        "Where the bracings go",
        _draw_layout,
        [
            Slider("bays", "Bays", 13, 3, 24, 1),
            Slider("bay", "Bay [m]", 6, 4, 12, 0.5),
            Slider("span", "Span [m]", 24, 12, 48, 3),
            Slider("every", "Brace every n-th bay, n", 12, 2, 24, 1),
            Slider("wall", "Wall bracing in bay", 1, 1, 24, 1),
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
    )
