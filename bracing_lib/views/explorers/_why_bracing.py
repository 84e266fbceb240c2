"""Lesson 01: the wind's path through a hall."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bracing_lib import units as u
from bracing_lib.analysis import FrameShape
from bracing_lib.models import BRACING_FAMILIES, Bracings, HallFrame, Rule, example_hall, wind_path
from bracing_lib.models._verdict.cases import LoadCase
from bracing_lib.models._verdict.loaded import loaded_frame
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import FAIL, MUTED, PASS, kN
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
_WHERE = {"roof bracing": "roof", "wall bracing": "walls"}  # the links that can be missing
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


class _Stands(NamedTuple):
    """The hall under wind alone."""

    model: HallFrame
    shape: FrameShape


class _Fails(NamedTuple):
    scene: Scene
    reason: str


def _bracings(present: tuple[str, ...]) -> Bracings:
    def bays_with(family: str, bays: tuple[int, ...] = (1, 5)) -> tuple[int, ...]:
        return bays if family in present else ()

    return Bracings(
        roof=bays_with("upper transverse"),
        wall=bays_with("wall", (1,)),
        vertical=bays_with("vertical"),
        lower=bays_with("lower transverse"),
        along_top="upper longitudinal" in present,
        along_bottom="lower longitudinal" in present,
    )


@lru_cache(maxsize=16)
def _analysed(present: tuple[str, ...]) -> _Stands | _Fails:
    """It must stand under snow, and under uplift."""
    bracings = _bracings(present)
    has_roof_bracing = bool(bracings.roof or bracings.lower)
    for uplift in (False, True):
        loaded = loaded_frame(_HALL, bracings, LoadCase(uplift))
        if loaded.collapse:
            return _Fails(hall_scenes.collapse(loaded.model, loaded.collapse), str(loaded.collapse))
        if loaded.cautions or not has_roof_bracing:
            return _bent_far(loaded.model, loaded.shape, has_roof_bracing)
    loaded = loaded_frame(replace(_HALL, roof_load=1e-9), bracings, LoadCase())
    return _Stands(loaded.model, loaded.shape)


def _bent_far(model: HallFrame, shape: FrameShape, has_roof_bracing: bool) -> _Fails:
    """It finds a balance, but far from where it was built."""
    far = f"{np.abs(shape.displacements[:, 1]).max():.0f} mm sideways"
    if has_roof_bracing:
        reason = f"Uplift compresses the bottom chords, and they buckle {far}. Hold them."
    else:
        reason = f"Only the chords' own stiffness is left, so they bend {far}. Brace a bay of the roof."
    return _Fails(hall_scenes.bent(model, shape, reason, f"The chords bend {far}"), reason)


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


def _draw_path(step: int, turn: int, brief: bool, **ticked: bool) -> View:
    """If it is `brief`, there are no steps: only whether the path is whole."""
    present = tuple(name for name in BRACING_FAMILIES if ticked[name.replace(" ", "_")])
    path, outcome = wind_path(present), _analysed(present)
    gap = next((i for i, link in enumerate(path) if not link.met), len(path))
    forces: dict[str, str] = {}
    if isinstance(outcome, _Fails):
        scene, sentence = outcome.scene, outcome.reason
        if gap < len(path):
            sentence = f"The path breaks at the {_WHERE[path[gap].key]}. {sentence}"
    elif brief:
        sentence = "The path is whole, so the hall stands."
        scene = hall_scenes.standing(
            outcome.model, outcome.shape, sentence, "It stands, and hardly moves", moves=False
        )
        scene.note = ""
    else:
        steps = {f"{i} {name.capitalize()}": kinds for i, (name, kinds) in enumerate(_LIT.items(), 1)}
        scene = hall_scenes.wind_path(outcome.model, outcome.shape, steps, step - 1, turn)
        sentence, forces = _CARRIES[path[step - 1].key], _link_forces(outcome.model, outcome.shape)

    drawing = panel(f"The wind's path with these bracings: {', '.join(present) or 'none'}. {sentence}")
    _draw_links(drawing, path, len(path) + 1 if brief else step, gap, forces, pitch=46 if brief else 26)
    if not brief:
        _draw_duties(drawing, present)
    stands = isinstance(outcome, _Stands)
    return View(drawing, sentence, stands and gap == len(path), scene, stands=stands, gap=gap)


def _draw_links(
    drawing: Drawing, path: Sequence[Rule], step: int, gap: int, forces: dict[str, str], pitch: int
) -> None:
    """`gap` is the place of the first link that is missing."""
    drawing.title((5, 16), "The wind's path")
    for i, link in enumerate(path):
        if i < gap:
            mark, colour = "✓", PASS
        else:
            mark, colour = ("✗", FAIL) if i == gap else ("–", MUTED)
        y, is_current = 18 + pitch * (i + 1), i == min(step - 1, gap)
        drawing.text((5, y), f"{mark}  {i + 1} {link.text}", colour, "start", 17, bold=is_current)
        if link.key in forces and i < step:
            drawing.text((200, y), forces[link.key], anchor="start", size=16)


def _draw_duties(drawing: Drawing, present: tuple[str, ...]) -> None:
    upper, lower = "upper transverse" in present, "lower transverse" in present
    duties = {
        "top chords held": upper,
        "bottom chords held": lower or (upper and "vertical" in present),
        "frames share a crane's load (optional)": any("longitudinal" in name for name in present),
    }
    drawing.title((5, 218), "Other duties")
    for i, (duty, met) in enumerate(duties.items()):
        drawing.text((5, 246 + 26 * i), f"{'✓' if met else '✗'}  {duty}", PASS if met else MUTED, "start", 17)


def load_path() -> Explorer:
    """Switch each family of bracing on and off, and follow the wind."""
    usual = ("upper transverse", "vertical", "wall")
    return Explorer(
        "The wind's path",
        _draw_path,
        [
            Slider("step", "Follow the wind, step", value=1, low=1, high=6, step=1),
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
        fixed={"turn": 52, "brief": False},
        name="load_path",
    )
