"""A joint to scale, from its face and from its edge, whole or as it fails."""

from math import cos, pi, sin

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib.models import JOINT_MODES, JointedBar, JointFailure
from bracing_lib.models._joints.failures import BOLTS, GUSSET, HOLES
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.narrowing import NARROW
from bracing_lib.views._canvas.shapes import Point
from bracing_lib.views._canvas.style import ACCENT, FAIL, INK, LOAD, MUTED
from bracing_lib.views._figures.joint_shapes import Outline, Pieces, Places, box, pieces, ragged

_GUSSET, _STEEL, _BAR, _DARK, _WHITE = "#E4E7EA", "#B9C2CA", "#9AA5AE", "#4A5158", "#FFFFFF"
_LEFT, _RIGHT = 18, 372  # of the parts on the sheet; a failure and the load's arrow need the rest
_FACE, _EDGE = 122, 282  # the levels of the two views
_FURTHEST = 20  # pixels by which a failure opens


class _Sheet:
    """Draws outlines in mm. What goes with the load is drawn further to the right."""

    def __init__(self, drawing: Drawing, at: Places, opened: float, largest: float) -> None:
        self.drawing, self.at = drawing, at
        self.scale = min((_RIGHT - _LEFT) / (at.far - at.root), 88 / at.half_gusset(at.root), largest)
        at.lengthen_bar(at.root + (_RIGHT - _LEFT) / self.scale)
        self.shift = opened * _FURTHEST / self.scale

    def point(self, x: float, y: float, moves: bool = False, level: float = _FACE) -> Point:
        return _LEFT + self.scale * (x + moves * self.shift - self.at.root), level + self.scale * y

    def part(
        self, outline: Outline, fill: str, moves: bool = False, level: float = _FACE, edge: str = _DARK
    ) -> None:
        points = [self.point(x, y, moves, level) for x, y in outline]
        self.drawing.area(points, fill)
        self.drawing.line([*points, points[0]], edge, 2.5 if edge == FAIL else 1)

    def crack(self, outline: Outline) -> None:
        self.drawing.line([self.point(x, y) for x, y in outline], FAIL, 3.5)


def _slot(left: float, right: float, radius: float) -> Outline:
    """A circle, drawn out from one centre to another."""
    angles = [pi * (i / 8 - 0.5) for i in range(9)]
    right_end = [(right + radius * cos(angle), radius * sin(angle)) for angle in angles]
    return right_end + [(left - radius * cos(angle), -radius * sin(angle)) for angle in angles]


def _draw_face(sheet: _Sheet, end: JointedBar, parts: Pieces, failure: JointFailure | None) -> None:
    at, bar = sheet.at, end.bar
    for outline, moves in parts.gusset:
        sheet.part(outline, _GUSSET, moves)
    height = at.half_gusset(at.root)
    sheet.part(box(at.root - 8 / sheet.scale, at.root, -height, height), _DARK)  # the frame
    for outline, moves in parts.plate:
        sheet.part(outline, _STEEL, moves)
        xs = [x for x, y in outline if y == at.top]
        if end.is_angle and xs:  # its other leg stands up along the heel
            sheet.part(box(min(xs), max(xs), at.top, at.top + bar.t_w), _DARK, moves)
    if end.has_end_plate:
        for side in (-1, 1):
            weld = box(*at.welds, side * bar.h / 2, side * (bar.h / 2 + 1.4 * end.throat))
            sheet.part(weld, ACCENT, parts.welds_move, edge=ACCENT)
    for outline, moves in parts.bar:
        sheet.part(outline, _BAR, moves)
    for crack in parts.cracks:
        sheet.crack(crack)
    _draw_bolts(sheet, end, parts, failure)


def _draw_bolts(sheet: _Sheet, end: JointedBar, parts: Pieces, failure: JointFailure | None) -> None:
    """Their shanks, with the heads left off so that the holes are seen."""
    mode = failure.mode if failure else ""
    for x in sheet.at.holes:
        if mode == HOLES and failure:
            is_hidden = failure.place == GUSSET
            stretched = _slot(x, x + sheet.shift, end.d_0 / 2)
            sheet.part(stretched, _STEEL if is_hidden else _WHITE, edge=FAIL)
        sheet.part(_slot(x, x, end.joint.d / 2), FAIL if mode == BOLTS else INK, parts.bolts_move)


def _draw_edge(sheet: _Sheet, end: JointedBar, parts: Pieces, failure: JointFailure | None) -> None:
    """Through the line of bolts. The gusset's upper face is at y = 0."""
    t_gusset, t = end.joint.plate, end.thickness / end.planes
    layers = [(parts.gusset, _GUSSET, 0.0, t_gusset), (parts.plate, _STEEL, -t, 0.0)]
    if end.planes == 2:
        layers.append((parts.plate, _STEEL, t_gusset, t_gusset + t))
    reach = min(end.bar.b / 2, 24 / sheet.scale)  # a wide tube is cut off
    layers.insert(0, (parts.bar, _BAR, -t / 2 - reach, -t / 2 + reach))
    for outlines, fill, top, bottom in layers:
        for outline, moves in outlines:
            xs = [x for x, _ in outline]
            sheet.part(box(min(xs), max(xs), top, bottom), fill, moves, _EDGE)

    d, lowest = end.joint.d, t_gusset + t * (end.planes - 1)
    is_sheared = failure is not None and failure.mode == BOLTS
    fill = FAIL if is_sheared else INK
    for x in sheet.at.holes:
        upper, lower = parts.bolts_move, parts.bolts_move and not is_sheared
        halves = (-t, 0.0, -t - 0.6 * d, -t, upper), (0.0, lowest, lowest, lowest + 0.6 * d, lower)
        for top, bottom, head_top, head_bottom, moves in halves:
            sheet.part(box(x - d / 2, x + d / 2, top, bottom), fill, moves, _EDGE)
            sheet.part(box(x - 0.8 * d, x + 0.8 * d, head_top, head_bottom), fill, moves, _EDGE)


def _draw_dimensions(sheet: _Sheet, end: JointedBar) -> None:
    at, drawing, level = sheet.at, sheet.drawing, 224
    spans = [(0.0, at.holes[0], f"e_1 {end.e_1:g}")]
    if end.joint.bolts > 1:
        pitches = f"{end.joint.bolts - 1} × " if end.joint.bolts > 2 else ""
        spans.append((at.holes[0], at.holes[-1], f"{pitches}p_1 {end.p_1:g}"))
    if end.has_end_plate:
        spans.append((*at.welds, f"L_w {end.weld_length:g}"))
    for start, stop, text in spans:
        left, right = sheet.point(start, 0)[0], sheet.point(stop, 0)[0]
        drawing.dimension((left, level), (right, level), "")
        middle = (left + right) / 2
        drawing.note([(middle + aside, level + 14) for aside in (0, 12, 24, 36, 48, 60, 80)], text, MUTED)
    x = sheet.point(at.plate_end if end.has_end_plate else (at.tip + at.far) / 2, 0)[0] + 8
    top, bottom = sheet.point(0, 0)[1], sheet.point(0, at.bottom)[1]
    drawing.dimension((x, top), (x, bottom), "")
    drawing.note([(x + 8, max(bottom + 12, top + 24))], f"e_2 {end.e_2:g}", MUTED)


def _thicknesses(end: JointedBar) -> str:
    if end.has_end_plate:
        return f"plates {end.joint.plate:g} thick; 4 welds, a = {end.throat:g}"
    return f"gusset {end.joint.plate:g} thick"


def draw_joint(
    end: JointedBar,
    failure: JointFailure | None = None,
    opened: float = 1.0,
    pull: str = "",
    bar_fails: bool = False,
    scale: float | None = None,
) -> Drawing:
    """`opened` is how far the failure has gone, from 0 to 1, and `pull` labels the load.

    A `scale`, in pixels for each mm, is kept as long as the joint fits.
    """
    title = f"{end.bar.name}, {end.joint.bolts} M{end.joint.d}"
    if failure or bar_fails:
        title = failure.mode.capitalize() if failure else "The bar gives way"
    drawing = Drawing(f"{title}. The joint of {end.bar.name}, to scale: {end}.", 320, NARROW)
    drawing.text((5, 13), title, FAIL if failure or bar_fails else INK, "start", 16, bold=True)
    at = Places(end)
    sheet, parts = _Sheet(drawing, at, opened if failure else 0.0, scale or 1.6), pieces(end, at, failure)
    is_shrunk = scale and sheet.scale < scale
    drawing.note([(435, 13)], "drawn smaller, in mm" if is_shrunk else "to scale, in mm", MUTED, "end")
    _draw_face(sheet, end, parts, failure)
    _draw_edge(sheet, end, parts, failure)
    if bar_fails:
        across = (-end.bar.h / 2, end.bar.h / 2) if end.has_end_plate else (at.top, at.bottom)
        sheet.crack(ragged(at.far - 20, *across))
    tail = sheet.point(at.far, 0, moves=True)
    drawing.arrow((tail[0] + 4, _FACE), (tail[0] + 42, _FACE), LOAD, 3)
    drawing.note([(min(tail[0] + 62, 438), _FACE - 20)], pull, LOAD, "end")
    _draw_dimensions(sheet, end)
    drawing.note([(438, _EDGE + 28)], _thicknesses(end), MUTED, "end")
    return drawing


def joint(end: JointedBar, mode: str = "") -> Drawing:
    """The `end` of a bar, to scale. With a `mode` from `models.JOINT_MODES`, it is shown failing that way."""
    check.instance(JointedBar, end=end)
    if not mode:
        return draw_joint(end)
    check.choice(JOINT_MODES, mode=mode)
    for failure in end.failures:
        if failure.mode == mode:
            return draw_joint(end, failure)
    raise InputError(f"The joint of {end.bar.name} has no welds")
