"""Lesson 09's challenge: brace a bare hall with the least steel."""

from functools import cache, partial
from typing import Any

from bracing_lib import units as u
from bracing_lib.models import Trial, bracing_mass, design_uplift, try_bracings
from bracing_lib.views._canvas.chart import bar_rows, utilisation_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import BAR, REFERENCE, kN
from bracing_lib.views._scene import hall as scenes
from bracing_lib.views._scene.scene import Scene
from bracing_lib.views.explorers._explorer import Bays, Choice, Explorer, Goal, Preset, Settings, View, panel
from bracing_lib.views.explorers._levels import BAYS, LEVELS, RODS, TUBES, design, lightest


@cache
def _record(level: str) -> float:
    return bracing_mass(*design(level, **lightest(level)))


def _failure(trial: Trial) -> tuple[Scene, str]:
    case = f"Under {'uplift' if trial.model.uplift else 'snow'} and wind"
    if trial.collapse:
        return scenes.collapse(trial.model, trial.collapse), f"{case} it falls. {trial.collapse}"
    kind, (member, check) = max(trial.worst.items(), key=lambda each: each[1][1].utilisation)
    how = "snaps at its thread" if "thread" in check.name else "buckles"
    cures = {
        "bottom chord": "Hold it with a vertical bracing",
        "eaves strut": "Give the wind a shorter way down",
    }
    reason = (
        f"{case} a {kind} {how}: it carries {kN(check.E_d)}, and is used to {check.utilisation:.2f}. "
        f"{cures.get(kind, 'Make it thicker, or share its load between more bays')}."
    ).replace("a eaves", "an eaves")
    scene = scenes.standing(trial.model, trial.shape, reason, text="The load comes on…", moves=False)
    scenes.add_failure(scene, trial.model, member, f"A {kind} {how}".replace("A eaves", "An eaves"), {0: 1.0})
    scene.plays = True
    return scene, reason


def _scores(drawing: Drawing, level: str, mass: float, trials: list[Trial]) -> None:
    hall = LEVELS[level]
    lines = [
        f"Span {hall.span / u.m:g} m, height {hall.height / u.m:g} m, {BAYS} bays of {hall.bay / u.m:g} m",
        f"Down {hall.roof_load / u.kPa:g}, wind {hall.wind / u.kPa:g}, uplift {design_uplift(hall) / u.kPa:.2f} kPa",
    ]
    for i, text in enumerate(lines):
        drawing.text((5, 14 + 21 * i), text, anchor="start")
    drawing.title((5, 66), "Steel in the bracing [kg]")
    bar_rows(
        drawing, (135, 80, 435, 134), [("yours", mass, BAR), ("our lightest", _record(level), REFERENCE)]
    )
    used: dict[str, float] = {}
    for kind, (_, check) in (each for trial in trials for each in trial.worst.items()):
        used[kind] = max(used.get(kind, 0.0), check.utilisation)
    if used:
        drawing.title((5, 156), "Utilisation")
        utilisation_rows(drawing, (135, 168, 435, 296), used)


def _draw(level: str, loaded: bool, **choices: Any) -> View:
    hall, bracings = design(level, **choices)
    mass, trials = bracing_mass(hall, bracings), try_bracings(hall, bracings) if loaded else []
    stands = bool(trials) and trials[-1].utilisation <= 1
    if not loaded:
        sentence = f"Your bracing weighs {mass:.0f} kg. When you are ready, apply the loads."
        scene = scenes.bare_frames(
            hall, bracings, "A hall's bare frames, with the bracings that you have added."
        )
    else:
        hardest = max(trials, key=lambda trial: trial.utilisation)
        if stands:
            score = (
                "You have beaten our search!"
                if mass < _record(level) - 0.5
                else f"Score: {100 * _record(level) / mass:.0f} %."
            )
            sentence = (
                f"It stands, with {mass:.0f} kg of bracing against our {_record(level):.0f} kg. {score}"
            )
            scene = scenes.standing(hardest.model, hardest.shape, "Your hall under its loads. It stands.")
        else:
            scene, sentence = _failure(hardest)
        scenes.add_bays(scene, hardest.model)
    drawing = panel(f"The weight of the bracing, and how hard it works. {sentence}")
    _scores(drawing, level, mass, trials)
    return View(
        drawing,
        sentence,
        stands or not loaded,
        scene,
        stands=stands,
        mass=mass,
        score=_record(level) / max(mass, 1),
    )


def _is_won(level: str, s: Settings) -> bool:
    return s["level"] == level and s["stands"] and s["score"] >= 0.9


def brace_this_hall() -> Explorer:
    """Three halls with bare frames. Add bracings bay by bay, choose their sizes, and load them."""
    first = next(iter(LEVELS))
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
            Preset(
                "3 Plenty of steel",
                {
                    "loaded": True,
                    "roof": (1, 5),
                    "wall": (1, 5),
                    "vertical": (1, 5),
                    "roof_rod": "RD 24",
                    "wall_rod": "RD 24",
                },
                "Now take away all that you can.",
            ),
        ],
        goals=[Goal(f"Level {level[0]}: score 90 %", partial(_is_won, level)) for level in LEVELS],
        name="brace_this_hall",
    )
