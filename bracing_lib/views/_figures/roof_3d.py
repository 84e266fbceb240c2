"""A solved roof in three dimensions, coloured by force."""

import numpy as np

from bracing_lib.models import RoofResult, SpatialRoof
from bracing_lib.views._canvas.camera import Camera
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.shapes import Box
from bracing_lib.views._figures.bracing_plan import FORCE_KEY


def draw_roof(drawing: Drawing, box: Box, roof: SpatialRoof, result: RoofResult, turn: float) -> str:
    """Offsets and displacements along the hall are magnified. Returns a caption that says how much."""
    frame = result.frame
    straight = frame.points.copy()
    straight[:, 1] = np.round(straight[:, 1] / (roof.bay / 2)) * roof.bay / 2
    moved = frame.points + frame.displacements[:, :3] - straight
    scale = 25 if np.abs(moved[:, 1]).max() * 25 < 0.6 * roof.bay else 5
    points = Camera(straight, box, turn, tilt=27)(straight + moved * (1, scale, 1))
    size = np.abs(frame.forces).max()
    ends, forces = frame.ends.tolist(), frame.forces.tolist()
    for i in np.argsort(np.abs(frame.forces)).tolist():
        force = forces[i] if abs(forces[i]) > 1e-4 * size else 0.0
        drawing.member([points[ends[i][0]], points[ends[i][1]]], force, size)
    return f"sideways movement × {scale}"


def roof_3d(roof: SpatialRoof, result: RoofResult, turn: float = 25) -> Drawing:
    """A `roof`'s deformed shape and axial forces, from its `result`, seen from `turn` degrees round."""
    drawing = Drawing(
        f"{roof.trusses} trusses with their purlins and bracings in three dimensions. The top chords "
        "are in compression and the bottom chords in tension.",
        420,
    )
    caption = draw_roof(drawing, (40, 45, 860, 380), roof, result, turn)
    drawing.title((10, 16), f"Axial forces; {caption}")
    drawing.key((10, 404), FORCE_KEY[:2])
    return drawing
