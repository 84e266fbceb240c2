"""One key frame of a scene as a Drawing."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.views._canvas.camera import Camera
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import CAUTION, COMPRESSION, FAIL, INK, MUTED, PASS, TENSION

_STEEL, _GROUND = "#8A939B", "#EEF1E8"


def _mixed(parts: list[list[float]], shares: list[dict[str, Any]], size: int) -> Floats:
    total = np.zeros(size)
    for share in shares:
        part = parts[share["of"]]
        total[: len(part)] += share["weight"] * np.array(part)
    return total


def _colour(value: float, largest: float, unit: str) -> str:
    if not unit:
        if value > 0.7:
            return FAIL if value > 1 else CAUTION
        return PASS if value > 0 else _STEEL
    if abs(value) <= 0.01 * largest:
        return _STEEL
    return TENSION if value > 0 else COMPRESSION


def still_picture(data: Mapping[str, Any], width: int, height: int) -> Drawing:
    frame, members = data["frames"][data["rest"]], data["members"]
    base = np.reshape(data["points"], (-1, 3)).astype(float)
    moved = base + _mixed(data["shapes"], frame["shapes"], base.size).reshape(-1, 3)
    values = _mixed(data["values"], frame["values"], len(members))
    arrows = []
    for arrow in data["arrows"]:
        at, by = moved[arrow["at"]], frame["loads"] * np.array(arrow["by"])
        arrows.append([at, at + by] if arrow["pulls"] else [at - by, at])
    extent = np.vstack([base, moved, *arrows])
    camera = Camera(extent, (14, 34, width - 14, height - 30), data["view"]["turn"], data["view"]["tilt"])
    flat, near = camera(moved), camera.nearness(moved)

    drawing = Drawing(data["alt"], height, width)
    if data["ground"] is not None:
        (x0, y0, _), (x1, y1, _) = base.min(axis=0), base.max(axis=0)
        corners = [(x, y, data["ground"]) for x, y in ((x0, y0), (x1, y0), (x1, y1), (x0, y1))]
        drawing.area(camera(corners), _GROUND)
    faces = [face for face in data["faces"] if face["role"] in ("plate", "glass")]
    order = [(near[face["at"]].mean(), -1 - i) for i, face in enumerate(faces)]
    order += [(near[member["path"]].mean(), i) for i, member in enumerate(members) if i not in frame["gone"]]
    lit = set(range(len(members)) if frame["lit"] is None else frame["lit"])
    largest = np.abs(values[sorted(lit)]).max(initial=1e-9)
    for _, i in sorted(order):
        if i < 0:
            face = faces[-1 - i]
            drawing.area(
                [flat[at] for at in face["at"]], face["colour"], 0.3 if face["role"] == "glass" else 1
            )
            continue
        path, depth, colour = members[i]["path"], members[i]["depth"], members[i].get("colour")
        is_slack = bool(members[i].get("rod") and frame["values"] and data["unit"] and values[i] <= 0)
        colour = (colour or _colour(values[i], largest, data["unit"])) if i in lit else _STEEL
        drawing.line([flat[at] for at in path], colour, max(depth * camera.scale, 1.2), dashed=is_slack)
    for at in data["supports"]:
        drawing.dot(flat[at], INK, 6)
    for arrow, ends in zip(data["arrows"], arrows):
        tail, tip = camera(ends)
        drawing.arrow(tail, tip, arrow["colour"], 2)
    drawing.note([(8, 14)], frame["text"], anchor="start")
    drawing.note([(8, height - 12)], data["note"], MUTED, "start")
    for label in data["labels"]:
        x, y = flat[label["at"]]
        drawing.note([(x + dx, y + dy) for dy in (0, -16, 16) for dx in (0, 30, -30)], label["text"])
    return drawing
