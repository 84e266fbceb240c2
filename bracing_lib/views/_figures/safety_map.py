"""Where the Eurocode's model is safe: a map over two of a hall's parameters."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from bracing_lib import units as u
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import ConvergenceError, InputError, InstabilityError
from bracing_lib.models import Hall, code_shortfall
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import MUTED
from bracing_lib.views._figures.methods import SAFE_UP_TO


class _Axis(NamedTuple):
    unit: str
    values: Sequence[Any]
    change: Callable[[Hall, Any], Hall]


def with_vertical(hall: Hall, count: int) -> Hall:
    """The hall with `count` vertical bracings, spread as evenly as its nodes allow."""
    nodes = {min(max(round(hall.panels * (i + 1) / (count + 1)), 1), hall.panels - 1) for i in range(count)}
    return replace(hall, vertical_nodes=tuple(nodes))


def with_depth(hall: Hall, depth: float) -> Hall:
    """The hall with its trusses scaled to this depth at the ridge, in m."""
    return replace(
        hall,
        depth_at_ridge=depth * u.m,
        depth_at_eaves=depth * u.m * hall.depth_at_eaves / hall.depth_at_ridge,
    )


def with_span(hall: Hall, span: float) -> Hall:
    """The hall stretched to this span, in m. Its gable posts stay under the same purlins."""
    posts = hall.gable_post_spacing and hall.gable_post_spacing * span * u.m / hall.span
    return replace(hall, span=span * u.m, gable_post_spacing=posts)


AXES = {
    "vertical bracings": _Axis("", (0, 1, 2, 3), with_vertical),
    "bottom chord": _Axis(
        "", [f"HEA {h}" for h in range(100, 201, 20)], lambda h, v: replace(h, bottom_chord=v)
    ),
    "wind": _Axis("kPa", (0, 0.1, 0.25, 0.5, 1, 1.5), lambda h, v: replace(h, site=None, wind=v * u.kPa)),
    "roof load": _Axis(
        "kPa", (0.5, 1, 1.5, 2, 2.5, 3), lambda h, v: replace(h, site=None, roof_load=v * u.kPa)
    ),
    "span": _Axis("m", (15, 18, 21, 24, 30, 36), with_span),
    "bay": _Axis("m", (4, 5, 6, 7, 8, 9), lambda h, v: replace(h, bay=v * u.m)),
    "depth at the ridge": _Axis("m", (1.6, 2, 2.4, 2.8, 3.2, 3.6), with_depth),
    "roof diagonal": _Axis(
        "",
        [f"RD {d}" for d in (12, 16, 20, 24, 30, 36)],
        lambda h, v: replace(h, roof_diagonal=v, roof_cross=None, roof_joint=None),
    ),
}
_BANDS = [
    (SAFE_UP_TO, "#A9D7B0", "the Eurocode is safe"),
    (1.1, "#FBF1B8", "1.0 to 1.1"),
    (1.5, "#F3B8B8", "1.1 to 1.5"),
    (float("inf"), "#D9707A", "over 1.5, or unstable"),
]


def safety_map(hall: Hall, x: str, y: str, on_progress: Callable[[float], None] = lambda _: None) -> Drawing:
    """The roof diagonal's force by spatial analysis over the Eurocode's, for each pair of values.

    Args:
        hall: gives every other parameter.
        x: the parameter across, such as "wind"; a wrong name gets the list.
        y: the parameter up.
        on_progress: is called with the share of the map that is done.
    """
    check.choice(AXES, x=x, y=y)
    if x == y:
        raise InputError("Choose two different parameters for the map")
    if not hall.frame.truss:
        raise InputError(
            f"The map needs the spatial analysis of trusses, and this roof has {hall.frame.plural}"
        )
    across, up = AXES[x], AXES[y]
    drawing, said = Drawing(""), []
    width, height = 740 / len(across.values), 330 / len(up.values)
    for j, y_value in enumerate(up.values):
        top = 390 - (j + 1) * height
        drawing.text((140, top + height / 2), f"{y_value} {up.unit}".strip(), anchor="end")
        for i, x_value in enumerate(across.values):
            try:
                ratio = code_shortfall(up.change(across.change(hall, x_value), y_value))
                text = f"{ratio:.2f}"
                colour = next(fill for most, fill, _ in _BANDS if ratio <= most)
            except ConvergenceError:
                text, colour = "not solved", "#EEEEEE"
            except InstabilityError:
                text, colour = "unstable", _BANDS[-1][1]
            except InputError:
                text, colour = "no such hall", "#EEEEEE"
            left = 150 + i * width
            drawing.rectangle((left + 1, top + 1, left + width - 1, top + height - 1), colour)
            drawing.text((left + width / 2, top + height / 2), text, size=17)
            said.append(text)
            on_progress(len(said) / (len(across.values) * len(up.values)))
    for i, x_value in enumerate(across.values):
        drawing.text((150 + (i + 0.5) * width, 405), f"{x_value} {across.unit}".strip())
    drawing.title((10, 16), "Force in the roof diagonal: spatial analysis / the Eurocode's model")
    drawing.text((140, 46), y, MUTED, "end")
    drawing.text((520, 430), x, MUTED)
    drawing.key((150, 464), [(words, fill) for _, fill, words in _BANDS])
    drawing.alt = (
        f"Map of the real over the Eurocode's force against {x} and {y}, row by row: {', '.join(said)}."
    )
    return drawing
