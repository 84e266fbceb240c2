"""Lesson 12: pull on the end of a diagonal until something breaks."""

from functools import partial
from typing import Any

from bracing_lib import units as u
from bracing_lib.models import JOINT_MODES, Joint, JointedBar, JointFailure, smallest_joint
from bracing_lib.models._joints.failures import WELD
from bracing_lib.models._joints.jointed_bar import STANDARD_BOLTS, STANDARD_PLATES
from bracing_lib.sections import section
from bracing_lib.views._canvas.chart import bar_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, BAR, FAIL, REFERENCE, kN
from bracing_lib.views._figures.joint import draw_joint
from bracing_lib.views.explorers._explorer import (
    Choice,
    Explorer,
    Goal,
    Preset,
    Settings,
    Slider,
    View,
    panel,
)

_BARS = ("L 70x70x7", "FL 80x8", "RD 30", "CHS 76.1x4")
_LARGEST = 300  # kN, on the slider and the chart
_WELD_LENGTH = 130.0
_FULLY_OPEN = 1.3  # times the resistance
_SCALE = 0.8  # pixels for each mm, whatever the sizes
_WEAKEST = "the weakest"


def _draw(pull: float, bar: str, show: str, secret: bool, throat: float, **sizes: Any) -> View:
    """With `secret`, the resistances are told only once something has broken."""
    if _has_welds({"bar": bar}):
        sizes |= {"throat": throat, "weld_length": _WELD_LENGTH}
    end = JointedBar(section(bar), Joint(**sizes))
    if end.faults:
        return _cannot_be_made(end)
    N, R_d = pull * u.kN, end.weakest.check.R_d
    holds = min(R_d, end.bar_resistance) >= N
    asked_for = next((each for each in end.failures if each.mode == show), None)
    if secret and holds:
        sentence = f"At {pull:g} kN, everything holds. Pull harder."
    elif asked_for:
        sentence = f"If nothing else broke first, {_in_words(asked_for)}."
    else:
        sentence = ("This joint has no welds. " if show == WELD else "") + _what_breaks(end)
    drawing = panel(f"The force at which each part fails. {sentence}")
    _draw_resistances(drawing, end, N, is_known=not (secret and holds))
    scale = None if secret else _SCALE
    picture = draw_joint(end, asked_for, scale=scale) if asked_for else _pulled(end, N, scale)
    return View(drawing, sentence, holds, picture, R_d=R_d, share=R_d / end.bar_resistance)


def _pulled(end: JointedBar, N: float, scale: float | None) -> Drawing:
    label, R_d = f"{N / u.kN:g} kN" if N else "", end.weakest.check.R_d
    if min(R_d, end.bar_resistance) >= N:
        return draw_joint(end, pull=label, scale=scale)
    if end.bar_resistance < R_d:
        return draw_joint(end, pull=label, bar_fails=True, scale=scale)
    beyond = min((N / R_d - 1) / (_FULLY_OPEN - 1), 1)
    return draw_joint(end, end.weakest, 0.3 + 0.7 * beyond, label, scale=scale)


def _has_welds(settings: Settings) -> bool:
    return settings["bar"].startswith(("RD", "CHS"))


def _cannot_be_made(end: JointedBar) -> View:
    sentence = " ".join(end.faults)
    drawing = panel(f"This joint cannot be made. {sentence}")
    drawing.text((220, 145), "It cannot be made", FAIL, size=22, bold=True)
    drawing.text((220, 178), "So it has no resistance.", size=17)
    return View(drawing, sentence, False, draw_joint(end, scale=_SCALE))


def _in_words(failure: JointFailure) -> str:
    return f"{failure.mode} at {kN(failure.check.R_d)} ({failure.check.name})"


def _what_breaks(end: JointedBar) -> str:
    R_d, of_bar = end.weakest.check.R_d, end.bar_resistance
    if of_bar < R_d:
        return f"The bar itself gives way first, at {kN(of_bar)}. Its joint is good for {kN(R_d)}."
    return f"First {_in_words(end.weakest)}. That is {100 * R_d / of_bar:.0f} % of what the bar could carry."


def _draw_resistances(drawing: Drawing, end: JointedBar, N: float, is_known: bool) -> None:
    drawing.title((5, 14), "Design resistance [kN]")
    least = min(end.weakest.check.R_d, end.bar_resistance)
    rows: list[tuple[str, float | str, str]] = []
    for mode in JOINT_MODES:
        R_d = next((each.check.R_d for each in end.failures if each.mode == mode), None)
        if R_d and is_known:
            rows.append((mode + (" ◀" if R_d == least else ""), R_d / u.kN, ACCENT if R_d == least else BAR))
        elif R_d:
            rows.append((mode, "?", BAR))
    own = "the rod's thread" if end.bar.family == "RD" else "the bar yields"
    rows.append((own, end.bar_resistance / u.kN, REFERENCE))
    bar_rows(drawing, (170, 32, 438, 290), rows, (N / u.kN, "pull") if N else None, largest=_LARGEST)


def _is_smallest(bar: str, s: Settings) -> bool:
    """No standard joint that is stronger than the bar has fewer bolts, smaller ones or thinner plates."""
    if s["bar"] != bar or s["share"] < 1:
        return False
    ours = smallest_joint(section(bar), JointedBar(section(bar), Joint()).bar_resistance).joint
    return (s["bolts"], s["d"], s["plate"]) <= (ours.bolts, ours.d, ours.plate)


def bolted_joint() -> Explorer:
    """The end of a diagonal in S235, with bolts of grade 8.8. The welds of an end plate are 130 mm long."""
    return Explorer(
        "The joint",
        _draw,
        [
            Slider("pull", "Pull [kN]", value=0, low=0, high=_LARGEST, step=10),
            Choice("bar", "Diagonal", _BARS[0], _BARS),
            Slider("bolts", "Bolts", value=2, low=1, high=6, step=1),
            Choice("d", "Size", 16, STANDARD_BOLTS, labels=[f"M{d}" for d in STANDARD_BOLTS]),
            Choice("plate", "Plates [mm]", 10, STANDARD_PLATES[:6]),
            Slider("e_1", "End distance [mm]", value=40, low=15, high=100, step=5),
            Slider("p_1", "Pitch [mm]", value=55, low=30, high=130, step=5, active=lambda s: s["bolts"] > 1),
            Slider("throat", "Welds' throat [mm]", value=3, low=3, high=8, step=1, active=_has_welds),
            Choice("show", "Let me see", _WEAKEST, (_WEAKEST, *JOINT_MODES)),
        ],
        [
            Preset(
                "1 Larger bolts", {"d": 20}, "Larger bolts hardly help, since they were not the weak part."
            ),
            Preset("2 Spread them out", {"p_1": 90}, "The same two bolts, further apart, carry far more."),
            Preset("3 A rod", {"bar": "RD 30", "d": 20, "plate": 12}, "A rod's weak place is its thread."),
        ],
        goals=[
            Goal("Find the smallest joint that is stronger than the rod", partial(_is_smallest, "RD 30")),
            Goal("Do the same for the tube", partial(_is_smallest, "CHS 76.1x4")),
            Goal(
                "Get 75 % of the angle's strength. Why is there no more to get?",
                lambda s: s["bar"].startswith("L") and s["share"] >= 0.745,
            ),
        ],
        fixed={"secret": False},
        name="bolted_joint",
    )
