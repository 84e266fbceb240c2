"""A lesson's experiment: an explorer cut down to one control, and to the one quantity that it is about."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from bracing_lib import units as u
from bracing_lib.views._canvas.chart import Chart
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import BAR, COMPRESSION, INK, MUTED, REFERENCE, TENSION, kN, number
from bracing_lib.views._scene.scene import RUNS_OFF
from bracing_lib.views._scene.still import extent_of
from bracing_lib.views.explorers._explorer import Choice, Explorer, Slider, View, panel
from bracing_lib.views.explorers._parabolic import draw_load

Facts = Mapping[str, Any]
ChartAndSentence = tuple[Drawing, str]  # a chart, and a sentence
_BOX = (60, 44, 425, 280)


def _two_bars(title: str, most: float, values: Mapping[str, float], right: float = 1.6) -> Chart:
    """The first is the one to compare with."""
    chart = Chart(panel(), _BOX, (-0.6, right), (0, most), title, x_ticks=dict(enumerate(values)))
    for place, (value, colour) in enumerate(zip(values.values(), (REFERENCE, BAR))):
        chart.bars([place], [value], 0.6, colour)
        x, y = chart.at(place, min(value, 0.88 * most))
        chart.drawing.text((x, y - 13), number(value) if np.isfinite(value) else "no end", size=17, bold=True)
    return chart


def _then_and_now(title: str, most: float, start: float, now: float) -> Chart:
    return _two_bars(title, most, {"at the start": start, "now": now})


def _sheeting(start: Facts, now: Facts) -> ChartAndSentence:
    values = {"at the start": start["S"] / 1e6, "now": now["S"] / 1e6}
    chart = _two_bars("Shear stiffness S of the sheet [MN]", 35, values, right=2.4)
    chart.level(now["S_req"] / 1e6, "the purlin needs")
    outcome = "holds the purlin" if now["held"] else "no longer holds the purlin, which swings out"
    resistance = number(now["M_b_Rd"] / u.kNm)
    return chart.drawing, f"The sheet gives S = {kN(now['S'])}. It {outcome}: M_b,Rd = {resistance} kNm."


def _stabilising(start: Facts, now: Facts) -> ChartAndSentence:
    chart = _then_and_now("Sideways load, in all [kN]", 30, start["whole"] / u.kN, now["whole"] / u.kN)
    share = f"{100 * now['share']:.2f} %"
    return (
        chart.drawing,
        f"The chord pushes sideways with {kN(now['whole'])} in all: {share} of its compression.",
    )


def _thinner_rods(start: Facts, now: Facts) -> ChartAndSentence:
    N = now.get("N_rod", np.inf)
    chart = _then_and_now("Force in the end rod [kN]", 100, start["N_rod"] / u.kN, N / u.kN)
    if not now["stands"]:
        return chart.drawing, "The bow runs away, and the force has no end. The roof buckles sideways."
    return chart.drawing, f"The end rod carries {kN(N)}, and {'holds' if now['passes'] else 'snaps'}."


def _leaning_columns(start: Facts, now: Facts) -> ChartAndSentence:
    chart = _then_and_now("Force in the diagonal [kN]", 20, start["N"] / u.kN, now["N"] / u.kN)
    return (
        chart.drawing,
        f"The leaning columns push with {kN(now['lean'])}, so the diagonal carries {kN(now['N'])}.",
    )


def _varying_force(_: Facts, now: Facts) -> ChartAndSentence:
    drawing, chord = panel(), now["chord"]
    draw_load(drawing, (60, 44, 425, 250), chord)
    for x, place, anchor in ((60, "support", "start"), (242, "midspan", "middle"), (425, "support", "end")):
        drawing.text((x, 276), place, MUTED, anchor)
    drawing.key((20, 305), [("the Eurocode's, as at the start", REFERENCE), ("now", BAR)])
    at_end, in_middle = (number(float(q), 2) for q in chord.load(np.array([0, 0.5])))
    return drawing, f"The load is {in_middle} kN/m at midspan, and {at_end} kN/m at the supports."


def _swinging_chord(start: Facts, now: Facts) -> ChartAndSentence:
    drawing, along = panel(), np.linspace(0, 1, len(now["top"]))
    title, across = "One truss, from above", "left ← sideways [mm] → right"
    chart = Chart(drawing, (30, 40, 425, 240), (-70, 70), (0, 1), title, across, y_ticks={})
    chart.curve(start["bottom"], along, REFERENCE)
    chart.curve(now["top"], along, COMPRESSION)
    chart.curve(now["bottom"], along, TENSION, dots=True)
    drawing.key(
        (8, 305), [("top chord", COMPRESSION), ("bottom chord", TENSION), ("at the start", REFERENCE)]
    )
    swing = f"The bottom chord moves up to {-now['bottom'].min():.0f} mm to the left."
    return drawing, f"{swing} The rods get {now['ratio']:.2f} times the force of the flat model."


def _straight_model(_: Facts, now: Facts) -> ChartAndSentence:
    real, modelled = now["real"], now["share"] * now["real"]
    chart = _two_bars(
        "Bottom chord, sideways bending [MPa]", 25, {"the real roof": real, "this model": modelled}
    )
    return chart.drawing, f"This model finds {100 * now['share']:.0f} % of the bottom chord's bending."


def _better_assumption(_: Facts, now: Facts) -> ChartAndSentence:
    real = now["results"]["spatial"].diagonal
    flat, varying = (100 * now["results"][method].diagonal / real for method in ("code", "parabolic"))
    shares = {"constant chord force": flat, "varying chord force": varying}
    chart = _two_bars("End rod [% of its real force]", 130, shares)
    chart.level(100, colour=INK)
    return (
        chart.drawing,
        f"The rod really carries {kN(real)}. With the varying force you find {varying:.0f} % of that.",
    )


def _open_door(start: Facts, now: Facts) -> ChartAndSentence:
    then, uplift = (facts["uplift"] / u.kPa for facts in (start, now))
    chart = _then_and_now("Net uplift on the roof [kPa]", 1.2, then, uplift)
    return chart.drawing, f"The wind lifts the roof by {uplift:.2f} kPa more than it weighs."


# The other explorers show only one chart as they are.
_ONE_QUANTITY: dict[str, Callable[[Facts, Facts], ChartAndSentence]] = {
    "sheeting": _sheeting,
    "stabilising_force": _stabilising,
    "wind_and_imperfection": _thinner_rods,
    "wall_bracing": _leaning_columns,
    "parabolic_force": _varying_force,
    "tilting_trusses": _swinging_chord,
    "spatial_imperfections": _straight_model,
    "every_method": _better_assumption,
    "wind_and_snow": _open_door,
}
_NEVER_GOOD = ("every_method",)  # its own verdict is on another method, which is the safe one
_NO_GHOST = ("load_path", "spatial_imperfections")  # their scenes have their own comparison


class _Focus:
    """Draws as a `whole` explorer does, with one chart, one camera and a ghost of the start."""

    def __init__(self, whole: Explorer) -> None:
        self.whole = whole

    @cached_property
    def start(self) -> View:
        return self.whole.view()

    @cached_property
    def room(self) -> Any:
        """All that the scene holds at the start, and at the ends of the control."""
        control = self.whole.controls[0]
        ends = (control.low, control.high) if isinstance(control, Slider) else control.options
        scenes = [
            view.scene for view in (self.start, *(self.whole.view(**{control.name: end}) for end in ends))
        ]
        points = np.vstack([extent_of(scene.data) for scene in scenes if scene])
        return _outermost(points)

    def draw(self, **settings: Any) -> View:
        view, name = self.whole.draw(**settings), self.whole.name
        if view.scene and self.start.scene and name not in _NO_GHOST:
            view.scene.room, view.scene.note = self.room, view.scene.note.replace(RUNS_OFF, "")
            if any(settings[each] != value for each, value in self.whole.defaults.items()):
                view.scene.ghost_of(self.start.scene)
        if name not in _ONE_QUANTITY:
            return view
        drawing, sentence = _ONE_QUANTITY[name](self.start.facts, view.facts)
        drawing.alt = f"A chart of this result: {sentence}"
        good = view.good and name not in _NEVER_GOOD
        return View(drawing, sentence, good, view.beside, **view.facts)


def _outermost(points: Any) -> Any:
    """The furthest point in each of many directions: enough to stand for them all."""
    directions = np.array(np.meshgrid(*[range(-4, 5)] * 3)).reshape(3, -1)
    return points[np.unique((points @ directions).argmax(axis=0))]


def _narrowed(control: Slider | Choice, step: float, options: Sequence[str]) -> Slider | Choice:
    if isinstance(control, Slider):
        return replace(control, step=step or control.step)
    offered = {label: value for label, value in control.named_options if not options or label in options}
    return replace(control, options=list(offered.values()), labels=list(offered))


def experiment(
    whole: Explorer,
    controls: Sequence[str],
    task: str,
    start: Mapping[str, Any] | None = None,
    step: float = 0,
    options: Sequence[str] = (),
) -> Explorer:
    """A slider may get a coarser `step`, and a list fewer `options`, by their names on screen."""
    explorer, plain = (whole.only(*controls, task=task, **(start or {})) for _ in range(2))
    explorer.controls = plain.controls = tuple(_narrowed(each, step, options) for each in plain.controls)
    explorer.draw = _Focus(plain).draw
    return explorer
