"""Lay a wide picture out again for an upright phone: squeeze its lines, and find room for its labels."""

import textwrap
from collections.abc import Collection, Sequence

from bracing_lib.views._canvas.shapes import Label, Shape, measured_label, meet

NARROW = 440  # on a screen 390 px wide, a label of 15 px is then over 12 px


def squeezed(shapes: Sequence[Shape], factor: float, down: float) -> list[Shape]:
    def across(shape: Shape, x: float) -> float:
        return x * factor if shape.pin is None else x + shape.pin[0] * (factor - 1)

    return [
        shape._replace(points=[(across(shape, x), y * down) for x, y in shape.points]) for shape in shapes
    ]


def placed(
    labels: Sequence[Label], optional: Collection[Label], factor: float, down: float, room: int
) -> list[Label]:
    """Each label near its squeezed place. A long one wraps, and an optional one with no room goes."""
    done: list[Label] = []
    for label in sorted(labels, key=lambda each: each in optional):
        width = label.box[2] - label.box[0]
        lines = (
            textwrap.wrap(label.text, int(len(label.text) * (room - 30) / width))
            if width > room - 16
            else [label.text]
        )
        for row, text in enumerate(lines):
            x, y = label.at[0] * factor, max(label.at[1] * down, 10) + 18 * row
            for shift in (0,) if label in optional else (0, 17, -17, 34, -34, 51, 68):
                trial = measured_label((x, y + shift), text, *label[2:6])
                inwards = max(4 - trial.box[0], 0) + min(room - 4 - trial.box[2], 0)
                trial = measured_label((x + inwards, y + shift), text, *label[2:6])
                if trial.box[1] >= 0 and not any(meet(trial.box, other.box, 3) for other in done):
                    done.append(trial)
                    break
            else:
                done += [] if label in optional else [trial]
    return done
