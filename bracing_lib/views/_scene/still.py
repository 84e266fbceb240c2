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


def points_at_rest(data: Mapping[str, Any]) -> Floats:
    base = np.reshape(data["points"], (-1, 3)).astype(float)
    return base + _mixed(data["shapes"], data["frames"][data["rest"]]["shapes"], base.size).reshape(-1, 3)


def _arrow_ends(data: Mapping[str, Any], moved: Floats) -> list[list[Floats]]:
    ends = []
    for arrow in data["arrows"]:
        at, by = moved[arrow["at"]], data["frames"][data["rest"]]["loads"] * np.array(arrow["by"])
        ends.append([at, at + by] if arrow["pulls"] else [at - by, at])
    return ends


def extent_of(data: Mapping[str, Any]) -> Floats:
    """The points before they move and at rest, and the ends of the arrows."""
    moved = points_at_rest(data)
    return np.vstack([np.reshape(data["points"], (-1, 3)), moved, *_arrow_ends(data, moved)])


def still_picture(data: Mapping[str, Any], width: int, height: int) -> Drawing:
    frame, base, moved = (
        data["frames"][data["rest"]],
        np.reshape(data["points"], (-1, 3)),
        points_at_rest(data),
    )
    box = (14, 34, width - 14, height - 30)
    camera = Camera(extent_of(data), box, data["view"]["turn"], data["view"]["tilt"])
    flat = camera(moved)

    drawing = Drawing(data["alt"], height, width)
    if data["ground"] is not None:
        (x0, y0, _), (x1, y1, _) = base.min(axis=0), base.max(axis=0)
        corners = [(x, y, data["ground"]) for x, y in ((x0, y0), (x1, y0), (x1, y1), (x0, y1))]
        drawing.area(camera(corners), _GROUND)
    if data["order"]:
        for face in (data["faces"][i] for i in _back_to_front(data["order"], 0, camera)):
            drawing.area([flat[at] for at in face["at"]], face["colour"], edge=0.6)
    _draw_structure(drawing, data, camera, moved)
    for at in data["supports"]:
        drawing.dot(flat[at], INK, 6)
    for arrow, ends in zip(data["arrows"], _arrow_ends(data, moved)):
        tail, tip = camera(ends)
        drawing.arrow(tail, tip, arrow["colour"], 2)
    drawing.note([(8, 14)], frame["text"], anchor="start")
    drawing.note([(8, height - 12)], data["note"], MUTED, "start")
    for label in data["labels"]:
        x, y = flat[label["at"]]
        if label["to"] is not None:
            drawing.line([(x, y), flat[label["to"]]], INK, 1)
        drawing.note([(x + dx, y + dy) for dy in (0, -16, 16) for dx in (0, 30, -30)], label["text"])
    return drawing


def _back_to_front(order: list[dict[str, Any]], part: int | None, camera: Camera) -> list[int]:
    """The solid faces that look towards the eye."""
    if part is None:
        return []
    plane = order[part]
    near, far = ("front", "back") if camera.nearness(plane["normal"])[0] > 0 else ("back", "front")
    behind, before = (_back_to_front(order, plane[side], camera) for side in (far, near))
    return [*behind, *plane["facing"][near], *before]


def _draw_structure(drawing: Drawing, data: Mapping[str, Any], camera: Camera, moved: Floats) -> None:
    """Plates and members, the farthest first."""
    frame, members = data["frames"][data["rest"]], data["members"]
    values = _mixed(data["values"], frame["values"], len(members))
    flat, near = camera(moved), camera.nearness(moved)
    lit = set(range(len(members)) if frame["lit"] is None else frame["lit"])
    largest = np.abs(values[sorted(lit)]).max(initial=1e-9)
    faces = [face for face in data["faces"] if face["role"] in ("plate", "glass")]
    order = [(near[face["at"]].mean(), -1 - i) for i, face in enumerate(faces)]
    order += [(near[member["path"]].mean(), i) for i, member in enumerate(members) if i not in frame["gone"]]
    for _, i in sorted(order):
        if i < 0:
            face = faces[-1 - i]
            opacity = 0.3 if face["role"] == "glass" else 1
            drawing.area([flat[at] for at in face["at"]], face["colour"], opacity)
            continue
        path, depth, colour = members[i]["path"], members[i]["depth"], members[i].get("colour")
        is_slack = bool(members[i].get("rod") and frame["values"] and data["unit"] and values[i] <= 0)
        colour = (colour or _colour(values[i], largest, data["unit"])) if i in lit else _STEEL
        drawing.line([flat[at] for at in path], colour, max(depth * camera.scale, 1.2), dashed=is_slack)
    for member in map(int, frame["failing"]):
        middle = camera(moved[members[member]["path"]].mean(axis=0))
        drawing.note(middle, "✗", FAIL, size=17)
