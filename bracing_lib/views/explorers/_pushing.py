"""Lessons 01 and 03: structures to push and pull by hand."""

import numpy as np

from bracing_lib import units as u
from bracing_lib._inputs.errors import InstabilityError
from bracing_lib.analysis import PlaneTruss
from bracing_lib.models import BowedChord
from bracing_lib.views._canvas.chart import Chart
from bracing_lib.views._canvas.style import BAR, LOAD, kN
from bracing_lib.views._scene.pushed import BayState, bay_on_a_spring, chord_to_pull
from bracing_lib.views.explorers._explorer import Choice, Explorer, Goal, Preset, Slider, View, panel

_BOX = (55, 44, 425, 270)
_CORNERS = [(0.0, 0.0), (4 * u.m, 0.0), (0.0, 3 * u.m), (4 * u.m, 3 * u.m)]
_HELD = [(True, True), (True, True), (False, False), (False, False)]
_FRAME = [(0, 2), (1, 3), (2, 3)]
_DIAGONALS = {"none": [], "one rod": [(0, 3)], "crossed rods": [(0, 3), (1, 2)], "one tube": [(0, 3)]}
_HANDS = np.linspace(-1.6 * u.m, 1.6 * u.m, 21).tolist()
_SPRING_STIFFNESS = 10 * u.kN / _HANDS[-1]
_OUTCOMES = {
    (False, False): "It folds either way, with no force at all. Stronger bars would not help.",
    (False, True): "The rod holds a pull to the right. Push to the left, and it goes slack: the bay folds.",
    (True, True): "It holds both ways. The spring gives, and the triangles keep their shape.",
}
_BOWS = list(range(-120, 121, 8))  # mm


def _follow(chart: Chart, xs: list[float], ys: list[float]) -> None:
    """A curve, and a dot on it that follows the handle."""
    chart.curve(xs, ys, BAR)
    for step, (x, y) in enumerate(zip(xs, ys)):
        chart.drawing.dot(chart.at(x, y), LOAD, 15)
        chart.drawing.at_step(step)


def _bay_state(bars: list[tuple[int, int]], rods: bool, hand: float) -> BayState:
    """A bay that holds hardly moves, so the spring takes all of the hand's movement."""
    F, slack = _SPRING_STIFFNESS * hand, np.zeros(len(bars))
    if not hand:
        return BayState(0, 0, 0, slack, "Take hold of the spring")
    tension_only = [rods and bar not in _FRAME for bar in bars]
    try:
        result = PlaneTruss(_CORNERS, bars, 1e8, _HELD, tension_only).solve([(0, 0), (0, 0), (0, 0), (F, 0)])
    except InstabilityError:
        return BayState(hand, hand, 0, slack, "It folds, with no force")
    words = f"It holds your {'pull' if F > 0 else 'push'} of {kN(abs(F))}"
    return BayState(hand, result.displacements[3, 0], F, result.forces.round(3), words)


def _draw_bay(diagonal: str) -> View:
    bars, rods = _FRAME + _DIAGONALS[diagonal], "rod" in diagonal
    states = [_bay_state(bars, rods, hand) for hand in _HANDS]
    holds = bool(states[0].force), bool(states[-1].force)
    sentence = _OUTCOMES[holds]
    drawing = panel(f"The force in your hand against how far it moves. {sentence}")
    axes = ((-1.7, 1.7), (-11, 11), "What your hand feels [kN]", "push ← your hand moves [m] → pull")
    _follow(
        Chart(drawing, _BOX, *axes), [hand / u.m for hand in _HANDS], [each.force / u.kN for each in states]
    )
    scene = bay_on_a_spring(_CORNERS, bars, rods, states, f"A pinned rectangle on a spring. {sentence}")
    return View(drawing, sentence, all(holds), scene)


def pinned_bay() -> Explorer:
    """A pinned rectangle, 4 m wide and 3 m high, to push and pull through a spring."""
    return Explorer(
        "Push a pinned bay",
        _draw_bay,
        [Choice("diagonal", "Diagonal", "none", tuple(_DIAGONALS))],
        [
            Preset("1 One rod", {"diagonal": "one rod"}, "Wind blows both ways, so one rod is not enough."),
            Preset("2 One tube", {"diagonal": "one tube"}, "A tube can push as well as pull."),
        ],
        goals=[
            Goal("Hold it both ways with one bar", lambda s: s["diagonal"] == "one tube"),
            Goal("Hold it both ways with bars that cannot push", lambda s: s["diagonal"] == "crossed rods"),
        ],
        name="pinned_bay",
    )


def _draw_bow(N_Ed: float) -> View:
    chord = BowedChord(24 * u.m, 8, _BOWS[-1], N_Ed * u.kN, N_Ed * u.kN)
    per_mm = float(chord.purlin_forces()[1]) / chord.e_0
    sentence = f"Each 10 mm of bow puts {kN(10 * per_mm)} on an inner purlin, the way the chord already bows."
    if not N_Ed:
        sentence = "With no compression, the bow does nothing to the purlins."
    drawing = panel(f"The force on a purlin against the bow. {sentence}")
    chart = Chart(drawing, _BOX, (-130, 130), (-3.2, 3.2), "Force on an inner purlin [kN]", "bow e_0 [mm]")
    _follow(chart, [float(bow) for bow in _BOWS], [bow * per_mm / u.kN for bow in _BOWS])
    return View(drawing, sentence, True, chord_to_pull(chord, 7 * u.m, _BOWS), per_mm=per_mm)


def pulled_bow() -> Explorer:
    """A compressed chord of 24 m, with purlins at 3 m. Pull its bow, and see what they must carry."""
    return Explorer(
        "Pull the bow",
        _draw_bow,
        [Slider("N_Ed", "Compression in the chord [kN]", value=300, low=0, high=600, step=50)],
        [
            Preset("1 No compression", {"N_Ed": 0}, "A bow alone is harmless."),
            Preset("2 Twice the force", {"N_Ed": 600}, "Twice the compression does what twice the bow does."),
        ],
        goals=[
            Goal("Make the bow harmless", lambda s: s["per_mm"] == 0),
            Goal("Get 2 kN on a purlin from a bow of 80 mm", lambda s: 80 * s["per_mm"] >= 1.99 * u.kN),
        ],
        name="pulled_bow",
    )
