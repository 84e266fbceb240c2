"""Lesson 05: a wall bracing."""

from typing import NamedTuple

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models import Check, WallBracing, WallForces, check_bars
from bracing_lib.published import lecture_members as example
from bracing_lib.sections import Section, section
from bracing_lib.views._canvas.chart import bar_rows, utilisation_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, LOAD, kN, number
from bracing_lib.views._scene.bracings import how_it_fails, swaying_wall
from bracing_lib.views.explorers._explorer import Choice, Explorer, Goal, Preset, Slider, View, panel, refusal

_F_Y, _F_U = eurocode.strengths("S235", 0)
_DIAGONALS = ("RD 20", "RD 25", "RD 30", "RD 36", "CHS 88.9x4", "CHS 114.3x4", "CHS 139.7x4")


def _draw(
    height: float, bay: float, columns: int, N_Ed: float, wind: float, diagonal: str, drawn: int
) -> View:
    bar = section(diagonal)
    rods = bar.family == "RD"
    wall = WallBracing(height * u.m, bay * u.m, example.COLUMN.A, example.STRUT.A, bar.A, rods)
    V_Ed = columns * N_Ed * u.kN
    H_phi = eurocode.sway_force(eurocode.sway_imperfection(wall.height, columns), V_Ed)
    F = wind * u.kN + H_phi
    forces = wall.solve(F)
    alpha_cr = eurocode.sway_critical_factor(F, V_Ed, wall.height, forces.sway)

    checks = _checks(wall, bar, forces, F, N_Ed * u.kN)
    failing = {name: how_it_fails(check) for name, check in checks._asdict().items() if not check.passes}
    scene = swaying_wall(wall, columns, drawn, N_Ed * u.kN, F, forces, alpha_cr <= 1, failing)
    scene.hold_camera((0,), (-24 * u.m, 19 * u.m), (0, 13 * u.m))
    if alpha_cr <= 1:
        reason = f"The wall is too soft to hold its columns upright: α_cr = {alpha_cr:.2f}, below 1."
        return refusal("Unstable", f"{reason} Use thicker diagonals, or a wider bay.", scene)

    sentence = _sentence(checks, forces, alpha_cr, rods)
    drawing = panel(f"The load on a side wall, and how hard its members work. {sentence}")
    _draw_loads(drawing, wind, H_phi / u.kN)
    _draw_results(drawing, checks, forces, alpha_cr, rods)
    good = all(check.passes for check in checks) and alpha_cr >= 10
    return View(drawing, sentence, good, scene, lean=H_phi, N=checks.diagonal.E_d, lifts=forces.uplift)


class _Checks(NamedTuple):
    diagonal: Check
    strut: Check
    column: Check


def _checks(wall: WallBracing, bar: Section, forces: WallForces, F: float, N_Ed: float) -> _Checks:
    in_diagonals = forces.diagonals + wall.squeeze(N_Ed)
    return _Checks(
        diagonal=check_bars(bar, in_diagonals, wall.diagonal_length, _F_Y, _F_U, on_plan=wall.bay),
        # On its way to the X, the eaves strut has all of F.
        strut=check_bars(example.STRUT, [-F], wall.bay, _F_Y, on_plan=wall.bay),
        column=check_bars(example.COLUMN, forces.columns - N_Ed, wall.height, _F_Y),
    )


def _sentence(checks: _Checks, forces: WallForces, alpha_cr: float, rods: bool) -> str:
    sentence = (
        f"The diagonal carries {kN(checks.diagonal.E_d)} and {'passes' if checks.diagonal.passes else 'fails'}. "
        f"The leeward column gets {kN(-forces.columns.min())} more compression."
    )
    if not rods:
        sentence += " The columns squeeze the tubes as well."
    if not checks.column.passes:
        sentence += " The column fails."
    if not checks.strut.passes:
        sentence += " The eaves strut fails."
    if alpha_cr < 10:
        sentence += " α_cr is below 10, so these first-order forces are too low."
    return sentence


def _draw_loads(drawing: Drawing, wind: float, lean: float) -> None:
    drawing.title((5, 14), "Horizontal load [kN]")
    bar_rows(
        drawing, (135, 28, 435, 84), [("wind", wind, LOAD), ("leaning columns", lean, ACCENT)], largest=100
    )


def _draw_results(drawing: Drawing, checks: _Checks, forces: WallForces, alpha_cr: float, rods: bool) -> None:
    drawing.title((5, 112), "Utilisation")
    ratios = {
        "rod, at its thread" if rods else "tube": checks.diagonal.utilisation,
        "eaves strut": checks.strut.utilisation,
        "column, axial only": checks.column.utilisation,
    }
    utilisation_rows(drawing, (135, 126, 435, 210), ratios)
    drawing.text((5, 260), f"uplift on one foundation: {kN(forces.uplift)}", anchor="start")
    drawing.text((5, 286), f"critical load factor α_cr = {number(alpha_cr)}", anchor="start")


def wall_bracing() -> Explorer:
    """The lecture's Example 3."""
    return Explorer(
        "Wall bracing",
        _draw,
        [
            Slider("height", "Height [m]", value=6, low=4, high=12, step=0.5),
            Slider("bay", "Bay [m]", value=6, low=3, high=9, step=0.5),
            Slider("columns", "Columns in the wall", value=11, low=2, high=25, step=1),
            Slider("N_Ed", "Force in each column [kN]", value=160, low=50, high=1000, step=10),
            Slider("wind", "Wind [kN]", value=82.2, low=0, high=200, step=0.2),
            Choice("diagonal", "Rods (RD) or tubes (CHS)", "RD 30", _DIAGONALS),
        ],
        [
            Preset(
                "1 A narrow bay", {"bay": 3}, "Half of the bay doubles the column's force and the uplift."
            ),
            Preset(
                "2 Heavy columns",
                {"columns": 21, "N_Ed": 700},
                "The leaning columns now push half as hard as the wind, and they never stop.",
            ),
            Preset(
                "3 Tubes",
                {"diagonal": "CHS 139.7x4"},
                "A smaller force than in the rod, but over twice the steel.",
            ),
        ],
        goals=[
            Goal(
                "Pass with tubes, under this wind",
                lambda s: s["good"] and s["diagonal"].startswith("CHS") and s["wind"] >= 82,
            ),
            Goal(
                "Keep the uplift on a foundation under 60 kN, in this wind",
                lambda s: s["lifts"] < 60e3 and s["wind"] >= 82,
            ),
            Goal("Make the wall fall with no wind", lambda s: not s["stands"] and s["wind"] == 0),
        ],
        fixed={"drawn": 6},
        name="wall_bracing",
    )
