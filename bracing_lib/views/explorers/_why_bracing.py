"""Lesson 01: the wind's path through a hall, and the rules for placing bracings."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from bracing_lib import units as u
from bracing_lib.analysis import Collapse, FrameShape
from bracing_lib.models import BRACING_FAMILIES, Bracings, HallFrame, check_layout, example_hall, wind_path
from bracing_lib.views._canvas.style import ACCENT, BAR, CAUTION, FAIL, FAINT, INK, MUTED, PASS, kN
from bracing_lib.views._scene import hall as hall_scenes
from bracing_lib.views._scene.scene import Scene
from bracing_lib.views.explorers._explorer import Choice, Explorer, Goal, Preset, Slider, View, panel

_CARRIES = {
    "cladding": "The wind presses on the cladding, which spans up and down between the girts.",
    "girts": "The girts bend, and hand the load to the gable posts.",
    "gable posts": "Each post is a beam: half of its load goes to the ground, half up to the roof.",
    "roof bracing": "The transverse roof bracing is a truss lying flat. It spans to the side walls.",
    "wall bracing": "The diagonals in the side walls bring the load down.",
    "foundations": "The load reaches the ground, and tries to lift one foot of each braced bay.",
}
_LIT = {
    "cladding": (),
    "girts": ("girt",),
    "gable posts": ("gable post", "cleat"),
    "roof bracing": ("cleat", "roof diagonal", "lower diagonal", "purlin", "top chord"),
    "wall bracing": ("eaves strut", "wall diagonal", "column"),
    "foundations": ("wall diagonal", "column"),
}
_HALL = replace(
    example_hall(),
    span=18 * u.m,
    panels=6,
    bays=5,
    braced_bays=(1, 5),
    wall_bay=1,
    vertical_nodes=(3,),
    top_chord="HEA 120",
    bottom_chord="2L 70x70x7",
    uplift=0.7 * u.kPa,
    gable_post_spacing=6 * u.m,
)


@lru_cache(maxsize=16)
def _analysed(present: tuple[str, ...]) -> tuple[HallFrame, FrameShape] | tuple[Scene, str]:
    """The hall under wind alone, if it stands under snow and under uplift; or else how it fails."""
    ends = [
        (1, 5) if name in present else ()
        for name in ("upper transverse", "wall", "vertical", "lower transverse")
    ]
    bracings = Bracings(
        ends[0],
        ends[1][:1],
        ends[2],
        ends[3],
        "upper longitudinal" in present,
        "lower longitudinal" in present,
    )
    for uplift in (False, True):
        model = HallFrame(_HALL, bracings, uplift)
        try:
            result = model.solve()
        except Collapse as error:
            return hall_scenes.collapse(model, error), str(error)
        has_roof_bracing = bool(bracings.roof or bracings.lower)
        if result.cautions or not has_roof_bracing:  # it finds a balance, but far from where it was built
            far = f"{np.abs(result.shape.displacements[:, 1]).max():.0f} mm sideways"
            reason = f"Only the chords' own stiffness is left, so they bend {far}. Brace a bay of the roof."
            if has_roof_bracing:
                reason = f"Uplift compresses the bottom chords, and they buckle {far}. Hold them."
            return hall_scenes.bent(model, result.shape, reason, f"The chords bend {far}"), reason
    model = HallFrame(replace(_HALL, roof_load=1e-9), bracings)
    return model, model.solve().shape


def _link_forces(model: HallFrame, shape: FrameShape) -> dict[str, str]:
    def pull(*kinds: str) -> str:
        forces = [force for member, force in zip(model.members, shape.forces) if member.kind in kinds]
        return kN(max(forces, default=0.0))

    wind = model.hall.hall_wind
    return {
        "cladding": f"{kN(wind.on_gables)} on both gables",
        "gable posts": f"{kN(wind.on_gables / 2)} goes up",
        "roof bracing": f"a rod pulls {pull('roof diagonal', 'lower diagonal')}",
        "wall bracing": f"a rod pulls {pull('wall diagonal')}",
    }


def _draw_path(step: int, turn: int, **ticked: bool) -> View:
    present = tuple(name for name in BRACING_FAMILIES if ticked[name.replace(" ", "_")])
    path, outcome, forces = wind_path(present), _analysed(present), {}
    gap = next((i for i, link in enumerate(path) if not link.met), len(path))
    if isinstance(outcome[0], Scene) or isinstance(outcome[1], str):
        scene, sentence, stands = outcome[0], str(outcome[1]), False
        if gap < len(path):
            sentence = (
                f"The path breaks at the {path[gap].text.split()[0].replace('wall', 'walls')}. {sentence}"
            )
    else:
        steps = {f"{i} {name.capitalize()}": kinds for i, (name, kinds) in enumerate(_LIT.items(), 1)}
        scene = hall_scenes.wind_path(outcome[0], outcome[1], steps, step - 1, turn)
        sentence, stands, forces = _CARRIES[path[step - 1].text], True, _link_forces(outcome[0], outcome[1])
    assert isinstance(scene, Scene)
    drawing = panel(f"The wind's path with these bracings: {', '.join(present) or 'none'}. {sentence}")
    drawing.title((5, 16), "The wind's path")
    for i, link in enumerate(path):
        if i < gap:
            mark, colour = "✓", PASS
        else:
            mark, colour = ("✗", FAIL) if i == gap else ("–", MUTED)
        drawing.text(
            (5, 44 + 26 * i), f"{mark}  {i + 1} {link.text}", colour, "start", 17, i == min(step - 1, gap)
        )
        if link.text in forces and i < step:
            drawing.text((200, 44 + 26 * i), forces[link.text], anchor="start", size=16)
    upper, lower, linked = (name in present for name in ("upper transverse", "lower transverse", "vertical"))
    duties = {
        "top chords held": upper,
        "bottom chords held": lower or (upper and linked),
        "frames share a crane's load (optional)": any("longitudinal" in name for name in present),
    }
    drawing.title((5, 218), "Other duties")
    for i, (duty, met) in enumerate(duties.items()):
        drawing.text((5, 246 + 26 * i), f"{'✓' if met else '✗'}  {duty}", PASS if met else MUTED, "start", 17)
    return View(drawing, sentence, stands and gap == len(path), scene, stands=stands, gap=gap)


def load_path() -> Explorer:
    """Switch each family of bracing on and off, and follow the wind."""
    usual = ("upper transverse", "vertical", "wall")
    return Explorer(
        "The wind's path",
        _draw_path,
        [
            Slider("step", "Follow the wind, step", 1, 1, 6, 1),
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
                "The wind still gets down, but nothing holds the bottom chords against uplift.",
            ),
        ],
        goals=[
            Goal(
                "Make the roof fold while the walls stand",
                lambda s: not s["stands"] and s["wall"] and s["gap"] == 3,
            ),
            Goal("Make it fail although the wind gets down", lambda s: not s["stands"] and s["gap"] == 6),
            Goal("Make it stand with no vertical bracing", lambda s: s["stands"] and not s["vertical"]),
        ],
        fixed={"turn": 52},
        name="load_path",
    )


def _draw_layout(bays: int, bay: float, span: float, every: int, wall: int, vertical: int) -> View:
    braced = {*range(0, bays, every), bays - 1}
    lines = [span * u.m * (i + 1) / (vertical + 1) for i in range(vertical)]
    rules = check_layout(span * u.m, bay * u.m, bays, braced, min(wall, bays) - 1, lines)
    broken = [rule.text for rule in rules if not rule.met]
    sentence = f"Not met: {'; '.join(broken)}." if broken else "The layout meets all the rules."
    plan = panel(f"Plan of a roof of {bays} bays with {len(braced)} bracings.")
    plan.title((5, 14), "Plan of the roof")
    xs, ys = np.linspace(15, 380, bays + 1).tolist(), np.linspace(62, 212, 7).tolist()
    for i in range(bays):
        plan.note([((xs[i] + xs[i + 1]) / 2, 42)], str(i + 1), MUTED)
        for y, below in zip(ys, ys[1:]) if i in braced else []:
            plan.line([(xs[i], y), (xs[i + 1], below)], BAR)
            plan.line([(xs[i], below), (xs[i + 1], y)], BAR)
    for y in ys:
        plan.line([(15, y), (380, y)], FAINT, 1.5)
    for x in xs:
        plan.line([(x, 62), (x, 212)], INK, 1.5)
    for line in lines:
        y = 62 + 150 * line / (span * u.m)
        plan.line([(15, y), (380, y)], ACCENT, 3)
    for y in (56, 218):
        plan.line([(xs[min(wall, bays) - 1], y), (xs[min(wall, bays)], y)], CAUTION, 7)
    plan.dimension((15, 238), (380, 238), f"{bays * bay:g} m")
    plan.dimension((390, 62), (390, 212), f"{span:g} m")
    plan.key((15, 284), [("roof bracing", BAR), ("wall bracing", CAUTION), ("vertical bracing", ACCENT)])
    drawing = panel(f"The rules of practice. {sentence}")
    drawing.title((5, 14), f"Rules of practice, for {bays * bay:g} m × {span:g} m")
    for i, rule in enumerate(rules):
        mark, colour = ("✓", PASS) if rule.met else ("✗", FAIL)
        drawing.text((5, 52 + 38 * i), f"{mark}  {rule.text}", colour, "start", 17)
    return View(drawing, sentence, not broken, plan, bracings=len(braced))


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
        goals=[
            Goal(
                "Meet every rule in 13 bays with three roof bracings",
                lambda s: s["good"] and (s["bays"], s["bracings"]) == (13, 3),
            ),
            Goal("Meet them for a span of 36 m", lambda s: s["good"] and s["span"] == 36),
        ],
        name="bracing_layout",
    )
