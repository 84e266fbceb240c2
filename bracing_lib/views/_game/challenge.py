"""The game: brace a bare hall with the least steel. The verdict is `check_hall`'s."""

from functools import cache, partial
from typing import Any, ClassVar, NamedTuple

from bracing_lib import units as u
from bracing_lib._course import LESSON_FILES, lesson_about
from bracing_lib._inputs import checks as check
from bracing_lib.models import Bracings, Hall, HallFrame, MemberCheck, check_hall, design_uplift
from bracing_lib.models._hall.layout import broken_rules
from bracing_lib.models._hall.walls import FIRST_ORDER_IS_ENOUGH, wall_critical_factor
from bracing_lib.models._members.check import Working
from bracing_lib.models._verdict.cases import LoadCase
from bracing_lib.models._verdict.forces import UNSOLVED
from bracing_lib.models._verdict.joint_checks import by_member
from bracing_lib.models._verdict.loaded import loaded_frame
from bracing_lib.models._verdict.trial import braced_with
from bracing_lib.views._canvas.chart import bar_rows, utilisation_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import BAR, REFERENCE
from bracing_lib.views._game.levels import (
    LEVELS,
    MOST_BAYS,
    PANELS,
    PURLINS,
    RODS,
    TUBES,
    added_steel,
    design,
    lightest,
)
from bracing_lib.views._scene import hall as scenes
from bracing_lib.views._scene.scene import Scene
from bracing_lib.views.explorers._explorer import Bays, Choice, Explorer, Goal, Preset, Settings, View, panel

_LEFT_BY_A_BROKEN_RULE = 0.75  # of the score
_LEFT_BY_A_LOADING = 0.98  # by each after the first
_TO_WIN = 0.9  # our steel over the player's
_ALWAYS_CHARTED = ("roof diagonal", "wall diagonal", "vertical bracing")
_CURES = {
    "roof diagonal": "Make it thicker, or brace more bays of the roof",
    "wall diagonal": "Make it thicker, or brace more bays of the walls",
    "vertical bracing": "Use a wider tube",
    "bottom chord": "Hold it with a vertical bracing",
    "eaves strut": "Give the wind a shorter way down",
    "roof bracing": "Use thicker rods in the roof",
    "side wall": "It is too soft. Use thicker rods in the walls",
    "girder": "Hold its bottom flange with more stays",
    "joint of wall diagonal": "Share the force among more bays of the walls",
}


class Outcome(NamedTuple):
    scene: Scene
    sentence: str
    lesson: str = ""  # the one to go back to
    score: float = 0.0
    is_won: bool = False


@cache
def _record(level: str) -> float:
    return added_steel(level, *design(level, **lightest(level)))


def _unloaded(frames: Hall, bracings: Bracings, sentence: str) -> Outcome:
    alt = "A hall's bare frames, with the bracings that you have added."
    return Outcome(scenes.bare_frames(frames, bracings, alt), sentence)


def _unbraced(frames: Hall, bracings: Bracings) -> Outcome:
    """With no bracing in its roof or in its walls, it is no hall yet, and there is nothing to check."""
    model, shape, _, error, _ = loaded_frame(frames, bracings, LoadCase())
    if error:
        return Outcome(scenes.collapse(model, error), f"Under load and wind it falls. {error}", "01")
    reason = (
        "Nothing takes the wind across the roof, so the top chords bend sideways. Brace a bay of the roof."
    )
    return Outcome(scenes.bent(model, shape, reason, "The chords bend sideways"), reason, "01")


def _failed(level: str, hall: Hall, rows: list[MemberCheck]) -> Outcome:
    row = max(rows, key=lambda each: each.check.utilisation)
    load = "uplift" if row.case.uplift else "load"
    lesson, alpha_cr = lesson_about(row.kind), wall_critical_factor(hall, Working())
    if row.check.R_d:
        cure = _CURES.get(row.kind, "Brace more bays of the roof")
        if row.kind == "purlin" and LEVELS[level].has_purlins_to_choose:
            cure = "With no sheet on it, it tips over. Try a wider flange"
        if row.kind == "wall diagonal" and alpha_cr < FIRST_ORDER_IS_ENOUGH and not row.case.uplift:
            cure = f"With α_cr = {alpha_cr:.1f} the wall is so soft that its sway adds to the force. Use thicker rods"
            lesson = lesson_about("side wall")
        used = f"{row.check.utilisation:.2f} by the {row.model}"
        sentence = f"Under {load} and wind the {row.kind} fails: {row.check.name}, {used}. {cure}."
    else:
        sentence = f"Under {load} and wind it falls. {row.check.basis}"
    (seen,) = by_member([row])
    return Outcome(scenes.failing(hall, seen, sentence), sentence, lesson)


def _stood(level: str, hall: Hall, mass: float, loadings: int) -> Outcome:
    """The score is our lightest steel over this. Breaking a rule of practice never pays."""
    scene = scenes.loaded_hall(hall)
    scene.plays = False
    share, broken = _record(level) / mass, broken_rules(hall)
    words = [f"It stands, with {mass:.0f} kg of steel against our {_record(level):.0f} kg."]
    if broken:
        share = min(share, 1.0) * _LEFT_BY_A_BROKEN_RULE ** len(broken)
        words.append(f"But each of these rules that it breaks costs a quarter: {'; '.join(broken)}.")
    elif mass < _record(level) - 0.5:
        words.append("You have beaten our search!")
    else:
        words.append("You have won this level." if share >= _TO_WIN else "To win, take some steel away.")
    score = share * _LEFT_BY_A_LOADING ** (loadings - 1)
    words.append(f"Score: {100 * score:.0f} %" + (f", after {loadings} loadings." if loadings > 1 else "."))
    return Outcome(scene, " ".join(words), "01" if broken else "", score, share >= _TO_WIN)


def _chart(level: str, mass: float, rows: list[MemberCheck], sentence: str) -> Drawing:
    frames, drawing = (
        LEVELS[level].frames,
        panel(f"The weight of the bracing, and how hard it works. {sentence}"),
    )
    sizes = f"Span {frames.span / u.m:g} m, height {frames.height / u.m:g} m"
    loads, uplift = f"Down {frames.roof_load / u.kPa:g}, wind {frames.wind / u.kPa:g}", design_uplift(frames)
    loads += f", uplift {uplift / u.kPa:.2f} kPa" if uplift else " kPa, no net uplift"
    drawing.text((5, 14), f"{sizes}, {frames.bays} bays of {frames.bay / u.m:g} m", anchor="start")
    drawing.text((5, 35), loads, anchor="start")
    drawing.title((5, 66), "Steel that you have added [kg]")
    bar_rows(
        drawing, (135, 80, 435, 134), [("yours", mass, BAR), ("our lightest", _record(level), REFERENCE)]
    )

    used: dict[str, float] = {}
    for row in sorted(by_member(rows), key=lambda row: row.check.utilisation, reverse=True):
        used.setdefault(row.kind, row.check.utilisation)
    if used and all(row.check.R_d for row in rows):
        yours = [kind for kind in _ALWAYS_CHARTED if kind in used]
        others = [kind for kind in used if kind not in yours][:2]
        drawing.title((5, 156), "Utilisation")
        utilisation_rows(drawing, (135, 168, 435, 296), {kind: used[kind] for kind in yours + others})
    return drawing


def _draw(level: str, loaded: bool, loadings: int, **choices: Any) -> View:
    check.choice(LEVELS, level=level)
    check.count(1, 10**6, loadings=loadings)
    frames, bracings = design(level, **choices)
    doors, mass = LEVELS[level].doors, added_steel(level, frames, bracings)
    blocked = [bay for bay in bracings.wall if bay in doors]
    can_be_built = bracings.roof and bracings.wall and not blocked
    hall = braced_with(frames, bracings) if can_be_built else None
    rows = check_hall(hall) if hall and loaded else []
    stands = bool(rows) and not any(row.verdict == "fails" or row.no_forces for row in rows)
    if blocked:
        outcome = _unloaded(
            frames, bracings, f"Your rods cross the door in bay {blocked[0]}. Take them away."
        )
    elif not loaded:
        outcome = _unloaded(
            frames, bracings, f"You have added {mass:.0f} kg. When you are ready, apply the loads."
        )
    elif hall is None:
        outcome = _unbraced(frames, bracings)
    elif unsolved := [row for row in rows if row.no_forces == UNSOLVED]:
        outcome = _unloaded(frames, bracings, f"{unsolved[0].check.basis} Change something, and try again.")
    elif stands:
        outcome = _stood(level, hall, mass, loadings)
    else:
        outcome = _failed(level, hall, rows)

    scenes.add_bays(outcome.scene, HallFrame(frames, bracings), doors)
    sentence = outcome.sentence + (f" Go back to lesson {outcome.lesson}." if outcome.lesson else "")
    return View(
        _chart(level, mass, rows, outcome.sentence),
        sentence,
        stands or not (loaded or blocked),
        outcome.scene,
        level=level,
        stands=stands,
        mass=mass,
        score=outcome.score,
        won=outcome.is_won,
        hall=hall,
        lesson=LESSON_FILES.get(outcome.lesson, ""),
    )


def _is_won(level: str, s: Settings) -> bool:
    return s["level"] == level and s["won"]


def _has_trusses(s: Settings) -> bool:
    return bool(LEVELS[s["level"]].frames.frame.truss)


class Game(Explorer):
    """Its front ends take the loads off at each change, count the loadings, and keep the best scores."""

    levels: ClassVar[dict[str, dict[str, Any]]] = {
        name: {
            "brief": f"{level.brief} (Lesson\u00a0{level.lesson})",
            "bays": level.frames.bays,
            "doors": level.doors,
        }
        for name, level in LEVELS.items()
    }


def brace_this_hall() -> Explorer:
    """Nine halls with bare frames. Add bracings bay by bay, choose their sizes, and load them.

    Bays that a level's hall does not have are ignored. The setting `loadings` counts the tries so far.
    """
    first = next(iter(LEVELS))
    plenty = {
        "roof": (1, 2, 4, 5),
        "wall": (2, 4),
        "vertical": (1, 5),
        "roof_rod": "RD 24",
        "wall_rod": "RD 24",
    }
    return Game(
        "Brace this hall",
        _draw,
        [
            Choice("level", "Level", first, tuple(LEVELS)),
            Bays.of("roof", "Roof bracing in bays", MOST_BAYS),
            Bays.of("wall", "Wall bracing in bays", MOST_BAYS),
            Bays.of("vertical", "Vertical bracing in bays", MOST_BAYS, _has_trusses),
            Bays.of("stays", "Stays at purlins", PANELS - 1, lambda s: not _has_trusses(s)),
            Choice("roof_rod", "Rods in the roof", "RD 16", RODS, lambda s: bool(s["roof"])),
            Choice("wall_rod", "Rods in the walls", "RD 16", RODS, lambda s: bool(s["wall"])),
            Choice(
                "tube",
                "Vertical bracing's tubes",
                TUBES[2],
                TUBES,
                lambda s: bool(s["vertical"]) and _has_trusses(s),
            ),
            Choice(
                "purlin", "Purlins", PURLINS[0], PURLINS, lambda s: LEVELS[s["level"]].has_purlins_to_choose
            ),
            Choice("loaded", "Apply the loads", False),
        ],
        [
            Preset("1 No bracing", {"loaded": True}, "Frames alone are a row of dominoes."),
            Preset(
                "2 Walls only", {"loaded": True, "wall": (1,)}, "The wind needs a way across the roof too."
            ),
            Preset("3 Plenty of steel", {"loaded": True, **plenty}, "Now take away all that you can."),
        ],
        goals=[Goal(f"Win level {level[0]}", partial(_is_won, level)) for level in LEVELS],
        fixed={"loadings": 1},
        name="brace_this_hall",
    )
