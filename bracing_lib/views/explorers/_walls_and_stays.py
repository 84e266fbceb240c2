"""Lesson 05: a wall bracing, and stays to a bottom flange."""

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models import Stay, WallBracing, check_bars, strut_resistance
from bracing_lib.published import lecture_members as example
from bracing_lib.sections import section
from bracing_lib.views._canvas.chart import bar_rows, utilisation_rows
from bracing_lib.views._canvas.style import ACCENT, LOAD, kN, number
from bracing_lib.views._scene.bracings import swaying_wall
from bracing_lib.views._scene.members import stayed_girder
from bracing_lib.views.explorers._explorer import Choice, Explorer, Goal, Preset, Slider, View, panel, refusal

_F_Y, _F_U = eurocode.strengths("S235", 0)
_DIAGONALS = ("RD 20", "RD 25", "RD 30", "RD 36", "CHS 88.9x4", "CHS 114.3x4", "CHS 139.7x4")


def _draw_wall(height: float, bay: float, columns: int, N_Ed: float, wind: float, diagonal: str) -> View:
    bar, V_Ed = section(diagonal), columns * N_Ed * u.kN
    H_phi = eurocode.sway_force(eurocode.sway_imperfection(height * u.m, columns), V_Ed)
    F, rods = wind * u.kN + H_phi, bar.family == "RD"
    wall = WallBracing(height * u.m, bay * u.m, example.COLUMN.A, example.STRUT.A, bar.A, rods)
    forces = wall.solve(F)
    alpha_cr = eurocode.sway_critical_factor(F, V_Ed, wall.height, forces.sway)
    scene = swaying_wall(wall, columns, N_Ed * u.kN, F, forces, falls=alpha_cr <= 1)
    if alpha_cr <= 1:
        reason = f"The wall is too soft to hold its columns upright: α_cr = {alpha_cr:.2f}, below 1."
        return refusal("Unstable", f"{reason} Use thicker diagonals, or a wider bay.", scene)
    drawing = panel()
    diagonals = check_bars(
        bar, forces.diagonals + wall.squeeze(N_Ed * u.kN), wall.diagonal_length, _F_Y, _F_U, on_plan=wall.bay
    )
    # On its way to the X, the eaves strut has all of F.
    strut = check_bars(example.STRUT, [-F], wall.bay, _F_Y, on_plan=wall.bay)
    column = check_bars(example.COLUMN, forces.columns - N_Ed * u.kN, wall.height, _F_Y)
    drawing.title((5, 14), "Horizontal load [kN]")
    bar_rows(drawing, (135, 28, 435, 84), [("wind", wind, LOAD), ("leaning columns", H_phi / u.kN, ACCENT)])
    drawing.title((5, 112), "Utilisation")
    ratios = {
        "rod, at its thread" if rods else "tube": diagonals.utilisation,
        "eaves strut": strut.utilisation,
        "column, axial only": column.utilisation,
    }
    utilisation_rows(drawing, (135, 126, 435, 210), ratios)
    drawing.text((5, 260), f"uplift on one foundation: {kN(forces.uplift)}", anchor="start")
    drawing.text((5, 286), f"critical load factor α_cr = {number(alpha_cr)}", anchor="start")
    sentence = (
        f"The diagonal carries {kN(diagonals.E_d)} and {'passes' if diagonals.passes else 'fails'}. "
        f"The leeward column gets {kN(-forces.columns.min())} more compression."
    )
    sentence += "" if rods else " The columns squeeze the tubes as well."
    sentence += "" if column.passes else " The column fails."
    sentence += "" if strut.passes else " The eaves strut fails."
    sentence += "" if alpha_cr >= 10 else " α_cr is below 10, so these first-order forces are too low."
    drawing.alt = f"The load on a side wall, and how hard its members work. {sentence}"
    facts = {"lean": H_phi, "N": diagonals.E_d, "lifts": forces.uplift}
    return View(drawing, sentence, max(ratios.values()) <= 1 and alpha_cr >= 10, scene, **facts)


def wall_bracing() -> Explorer:
    """The lecture's Example 3."""
    return Explorer(
        "Wall bracing",
        _draw_wall,
        [
            Slider("height", "Height [m]", 6, 4, 12, 0.5),
            Slider("bay", "Bay [m]", 6, 3, 9, 0.5),
            Slider("columns", "Columns in the wall", 11, 2, 25, 1),
            Slider("N_Ed", "Force in each column [kN]", 160, 50, 1000, 10),
            Slider("wind", "Wind [kN]", 82.2, 0, 200, 0.2),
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
                lambda s: s["good"] and s["diagonal"][0] == "C" and s["wind"] >= 82,
            ),
            Goal(
                "Keep the uplift on a foundation under 60 kN, in this wind",
                lambda s: s["lifts"] < 60e3 and s["wind"] >= 82,
            ),
            Goal("Make the wall fall with no wind", lambda s: not s["stands"] and s["wind"] == 0),
        ],
        name="wall_bracing",
    )


def _draw_stay(effort: float, girder: str, angle: int, bay: float, spacing: float, hinge: bool) -> View:
    beam, angle_bar = section(girder), section("L 60x60x6")
    stay, M_c_Rd = Stay(beam.h, angle * u.deg, bay * u.m), beam.W_pl_y * _F_Y
    i_f_z = eurocode.flange_radius(beam.b, beam.t_f, beam.h, beam.t_w)
    M = M_c_Rd * (1 if hinge else effort / 100)
    if hinge:
        L_c = eurocode.stable_length(beam.i_z, _F_Y)
    else:
        L_c = eurocode.restraint_spacing(i_f_z, _F_Y, M_c_Rd, M)
    N_f = eurocode.flange_force(M, beam.h)
    Q = eurocode.hinge_connection_force(N_f) if hinge else eurocode.splice_force(N_f, 1)
    sentence = (
        f"Under {number(M / u.kNm)} kNm a stay carries {kN(stay.force(Q))}. "
        + (
            f"A plastic hinge needs a stay at the hinge itself, and the next within {number(L_c / u.m)} m."
            if hinge
            else f"Stays may be at most {number(L_c / u.m)} m apart."
        )
        + (
            " "
            if stay.purlin_is_simple
            else " L_2 < 8·L_1, so the stays prop the purlin and take its load too."
        )
    ).strip()
    drawing = panel(f"How near the stays are to each of their limits. {sentence}")
    ratios = {
        "stay: N / N_b,Rd": stay.force(Q) / strut_resistance(angle_bar, stay.length, _F_Y),
        "8·L_1 / L_2": 8 * stay.L_1 / stay.L_2,
        f"spacing / {'L_stable' if hinge else 'L_c'}": spacing * u.m / L_c,
    }
    drawing.title((5, 14), "How near to the limit?")
    utilisation_rows(drawing, (135, 30, 435, 150), ratios)
    lines = [
        f"on the flange: Q = {kN(Q)}",
        f"in the L 60×60×6 stay: ±{kN(stay.force(Q))}",
        f"L_1 = {number(stay.L_1 / u.m, 2)} m, L_2 = {number(stay.L_2 / u.m)} m",
    ]
    for i, text in enumerate(lines):
        drawing.text((5, 210 + 28 * i), text, anchor="start")
    scene = stayed_girder(beam, stay, spacing * u.m, holds=spacing * u.m <= L_c)
    return View(drawing, sentence, max(ratios.values()) <= 1 + 1e-9, scene, N=stay.force(Q), L_c=L_c)


def stays() -> Explorer:
    """Stays to the compressed bottom flange of an S235 girder."""
    girders = ("IPE 400", "IPE 500", "IPE 600", "HEA 550", "HEA 800", "HEA 1000")
    return Explorer(
        "Stays to a bottom flange",
        _draw_stay,
        [
            Slider("effort", "Moment [% of resistance]", 83, 20, 100, 1, lambda s: not s["hinge"]),
            Choice("girder", "Girder", "HEA 550", girders),
            Slider("angle", "Angle of the stay [°]", 45, 45, 60, 1),
            Slider("bay", "Bay [m]", 6, 4, 9, 0.5),
            Slider("spacing", "Spacing of stays [m]", 4, 1, 9, 0.5),
            Choice("hinge", "Plastic hinge here", False),
        ],
        [
            Preset(
                "4 A deep girder", {"girder": "HEA 1000"}, "The stays now reach too far along the purlin."
            ),
            Preset(
                "5 A plastic hinge",
                {"hinge": True},
                "A yielded flange has no stiffness of its own, and the stay's force triples.",
            ),
        ],
        goals=[
            Goal("Pass every limit with an HEA 800", lambda s: s["good"] and s["girder"] == "HEA 800"),
            Goal("Pass every limit at a plastic hinge", lambda s: s["good"] and s["hinge"]),
        ],
        name="stays",
    )
