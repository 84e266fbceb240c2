"""Lesson 09's challenge: brace a bare hall with the least steel. The verdict is `check_hall`'s."""

from functools import cache, partial
from typing import Any

from bracing_lib import units as u
from bracing_lib.analysis import Collapse
from bracing_lib.models import Bracings, Hall, HallFrame, MemberCheck, bracing_mass, check_hall, design_uplift
from bracing_lib.models._hall.layout import broken_rules
from bracing_lib.models._verdict.joint_checks import by_member
from bracing_lib.models._verdict.trial import braced_with
from bracing_lib.views._canvas.chart import bar_rows, utilisation_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import BAR, REFERENCE
from bracing_lib.views._scene import hall as scenes
from bracing_lib.views._scene.scene import Scene
from bracing_lib.views.explorers._explorer import Bays, Choice, Explorer, Goal, Preset, Settings, View, panel
from bracing_lib.views.explorers._levels import BAYS, LEVELS, RODS, TUBES, design, lightest

_LEFT_BY_A_BROKEN_RULE = 0.75  # of the score
_ALWAYS_CHARTED = ("roof diagonal", "wall diagonal", "vertical bracing")
_CURES = {
    "roof diagonal": "Make it thicker, or brace more bays of the roof",
    "wall diagonal": "Make it thicker, or brace more bays of the walls",
    "vertical bracing": "Use a wider tube",
    "bottom chord": "Hold it with a vertical bracing",
    "eaves strut": "Give the wind a shorter way down",
    "roof bracing": "Use thicker rods in the roof",
    "side wall": "Use thicker rods in the walls",
}


@cache
def _record(level: str) -> float:
    return bracing_mass(*design(level, **lightest(level)))


def _unbraced(frames: Hall, bracings: Bracings) -> tuple[Scene, str]:
    """With no bracing in its roof or in its walls, it is no hall yet, and there is nothing to check."""
    model = HallFrame(frames, bracings)
    try:
        shape = model.solve().shape
    except Collapse as error:
        return scenes.collapse(model, error), f"Under snow and wind it falls. {error}"
    reason = (
        "Nothing takes the wind across the roof, so the top chords bend sideways. Brace a bay of the roof."
    )
    return scenes.bent(model, shape, reason, "The chords bend sideways"), reason


def _why_it_fails(row: MemberCheck) -> str:
    load = "uplift" if row.case.uplift else "snow"
    if not row.check.R_d:
        return f"Under {load} and wind it falls. {row.check.basis}"
    cure = _CURES.get(row.kind, "Brace more bays of the roof")
    used = f"{row.check.utilisation:.2f} by the {row.model}"
    return f"Under {load} and wind the {row.kind} fails: {row.check.name}, {used}. {cure}."


def _score(level: str, hall: Hall, mass: float) -> tuple[float, str]:
    """Our lightest bracing's weight over this one's. Breaking a rule of practice never pays."""
    score, broken = _record(level) / mass, broken_rules(hall)
    sentence = f"It stands, with {mass:.0f} kg of bracing against our {_record(level):.0f} kg."
    if broken:
        score = min(score, 1.0) * _LEFT_BY_A_BROKEN_RULE ** len(broken)
        sentence += f" But lesson 01 asks for: {'; '.join(broken)}."
    if not broken and mass < _record(level) - 0.5:
        return score, f"{sentence} You have beaten our search!"
    return score, f"{sentence} Score: {100 * score:.0f} %."


def _chart(level: str, mass: float, rows: list[MemberCheck], sentence: str) -> Drawing:
    frames, drawing = LEVELS[level], panel(f"The weight of the bracing, and how hard it works. {sentence}")
    sizes = f"Span {frames.span / u.m:g} m, height {frames.height / u.m:g} m, {BAYS} bays of {frames.bay / u.m:g} m"
    loads = f"Down {frames.roof_load / u.kPa:g}, wind {frames.wind / u.kPa:g}"
    drawing.text((5, 14), sizes, anchor="start")
    drawing.text((5, 35), f"{loads}, uplift {design_uplift(frames) / u.kPa:.2f} kPa", anchor="start")
    drawing.title((5, 66), "Steel in the bracing [kg]")
    bar_rows(
        drawing, (135, 80, 435, 134), [("yours", mass, BAR), ("our lightest", _record(level), REFERENCE)]
    )

    used: dict[str, float] = {}
    for row in sorted(rows, key=lambda row: row.check.utilisation, reverse=True):
        used.setdefault(row.kind, row.check.utilisation)
    if used and all(row.check.R_d for row in rows):
        yours = [kind for kind in _ALWAYS_CHARTED if kind in used]
        others = [kind for kind in used if kind not in yours][:2]
        drawing.title((5, 156), "Utilisation")
        utilisation_rows(drawing, (135, 168, 435, 296), {kind: used[kind] for kind in yours + others})
    return drawing


def _draw(level: str, loaded: bool, **choices: Any) -> View:
    frames, bracings = design(level, **choices)
    hall = braced_with(frames, bracings) if bracings.roof and bracings.wall else None
    mass = bracing_mass(frames, bracings)
    rows = by_member(check_hall(hall)) if hall and loaded else []
    stands, score = bool(rows) and all(row.verdict != "fails" for row in rows), 0.0
    if not loaded:
        sentence = f"Your bracing weighs {mass:.0f} kg. When you are ready, apply the loads."
        scene = scenes.bare_frames(
            frames, bracings, "A hall's bare frames, with the bracings that you have added."
        )
    elif hall is None:
        scene, sentence = _unbraced(frames, bracings)
    elif stands:
        score, sentence = _score(level, hall, mass)
        scene = scenes.loaded_hall(hall)
        scene.plays = False
    else:
        worst = max(rows, key=lambda row: row.check.utilisation)
        sentence = _why_it_fails(worst)
        scene = scenes.failing(hall, worst, sentence)
    scenes.add_bays(scene, HallFrame(frames, bracings))
    drawing = _chart(level, mass, rows, sentence)
    return View(
        drawing, sentence, stands or not loaded, scene, stands=stands, mass=mass, score=score, hall=hall
    )


def _is_won(level: str, s: Settings) -> bool:
    return s["level"] == level and s["stands"] and s["score"] >= 0.9


def brace_this_hall() -> Explorer:
    """Three halls with bare frames. Add bracings bay by bay, choose their sizes, and load them."""
    first = next(iter(LEVELS))
    plenty = {
        "roof": (1, 2, 4, 5),
        "wall": (2, 4),
        "vertical": (1, 5),
        "roof_rod": "RD 24",
        "wall_rod": "RD 24",
    }
    return Explorer(
        "Brace this hall",
        _draw,
        [
            Choice("level", "Level", first, tuple(LEVELS)),
            Bays.of("roof", "Roof bracing in bays", BAYS),
            Bays.of("wall", "Wall bracing in bays", BAYS),
            Bays.of("vertical", "Vertical bracing in bays", BAYS),
            Choice("roof_rod", "Rods in the roof", "RD 16", RODS, lambda s: bool(s["roof"])),
            Choice("wall_rod", "Rods in the walls", "RD 16", RODS, lambda s: bool(s["wall"])),
            Choice("tube", "Vertical bracing's tubes", TUBES[2], TUBES, lambda s: bool(s["vertical"])),
            Choice("loaded", "Apply the loads", False),
        ],
        [
            Preset("1 No bracing", {"loaded": True}, "Frames alone are a row of dominoes."),
            Preset(
                "2 Walls only", {"loaded": True, "wall": (1,)}, "The wind needs a way across the roof too."
            ),
            Preset("3 Plenty of steel", {"loaded": True, **plenty}, "Now take away all that you can."),
        ],
        goals=[Goal(f"Level {level[0]}: score 90 %", partial(_is_won, level)) for level in LEVELS],
        name="brace_this_hall",
    )
