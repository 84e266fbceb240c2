"""Lesson 05: a wall bracing, and stays to a bottom flange."""

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib._inputs.errors import InstabilityError
from bracing_lib.models import Stay, WallBracing, check_bars, strut_resistance
from bracing_lib.published import lecture_members as example
from bracing_lib.sections import section
from bracing_lib.views._canvas.chart import bar_rows, utilisation_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, LOAD, kN, number
from bracing_lib.views._figures.bracing_plan import FORCE_KEY
from bracing_lib.views._figures.girder import draw_stay
from bracing_lib.views._figures.wall import draw_wall_forces
from bracing_lib.views.explorers._explorer import Choice, Explorer, Preset, Slider, View

_F_Y, _F_U = eurocode.strengths("S235", 0)
_DIAGONALS = ("RD 20", "RD 25", "RD 30", "RD 36", "CHS 88.9x4", "CHS 114.3x4", "CHS 139.7x4")


def _draw_wall(height: float, bay: float, columns: int, N_Ed: float, wind: float, diagonal: str) -> View:
    bar, V_Ed = section(diagonal), columns * N_Ed * u.kN
    H_phi = eurocode.sway_force(eurocode.sway_imperfection(height * u.m, columns), V_Ed)
    F, rods = wind * u.kN + H_phi, bar.family == "RD"
    wall = WallBracing(height * u.m, bay * u.m, example.COLUMN.A, example.STRUT.A, bar.A, rods)
    drawing = Drawing("")
    drawing.title((10, 16), "Forces [kN]")
    forces = draw_wall_forces(drawing, (85, 75, 410, 410), wall, F)
    drawing.key((10, 462), FORCE_KEY)
    alpha_cr = eurocode.sway_critical_factor(F, V_Ed, wall.height, forces.sway)
    if alpha_cr <= 1:
        raise InstabilityError(
            f"The wall is too soft to hold its columns upright: α_cr = {alpha_cr:.2f}, below 1."
        )
    diagonals = check_bars(
        bar, forces.diagonals + wall.squeeze(N_Ed * u.kN), wall.diagonal_length, _F_Y, _F_U, on_plan=wall.bay
    )
    # On its way to the X, the eaves strut has all of F.
    strut = check_bars(example.STRUT, [-F], wall.bay, _F_Y, on_plan=wall.bay)
    column = check_bars(example.COLUMN, forces.columns - N_Ed * u.kN, wall.height, _F_Y)
    drawing.title((470, 16), "Horizontal load [kN]")
    bar_rows(drawing, (620, 40, 890, 130), [("wind", wind, LOAD), ("leaning columns", H_phi / u.kN, ACCENT)])
    drawing.title((470, 185), "Utilisation")
    ratios = {
        "rod, at its thread" if rods else "tube": diagonals.utilisation,
        "eaves strut": strut.utilisation,
        "column, axial only": column.utilisation,
    }
    utilisation_rows(drawing, (620, 205, 890, 315), ratios)
    for i, text in enumerate(
        [
            f"sway at the eaves: {number(forces.sway)} mm",
            f"uplift on one foundation: {kN(forces.uplift)}",
            f"critical load factor α_cr = {number(alpha_cr)}",
        ]
    ):
        drawing.text((470, 360 + 28 * i), text, anchor="start", size=16)
    sentence = (
        f"The diagonal carries {kN(diagonals.E_d)} and {'passes' if diagonals.passes else 'fails'}. "
        f"The leeward column gets {kN(-forces.columns.min())} more compression."
    )
    sentence += "" if rods else " The diagonal's force includes the squeeze from the columns."
    sentence += "" if column.passes else " The column fails."
    sentence += "" if strut.passes else " The eaves strut fails."
    sentence += "" if alpha_cr >= 10 else " α_cr is below 10, so these first-order forces are too low."
    drawing.alt = f"A braced bay of a side wall with its forces. {sentence}"
    return View(drawing, sentence, max(ratios.values()) <= 1 and alpha_cr >= 10)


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
    drawing = Drawing(f"Section through two girders and their stays. {sentence}")
    draw_stay(drawing, 30, stay, f"Q = {kN(Q)}", f"±{kN(stay.force(Q))}")
    ratios = {
        "force in the L 60×60×6 stay / N_b,Rd": stay.force(Q)
        / strut_resistance(angle_bar, stay.length, _F_Y),
        "8·L_1 / L_2": 8 * stay.L_1 / stay.L_2,
        f"spacing of stays / {'L_stable' if hinge else 'L_c'}": spacing * u.m / L_c,
    }
    drawing.title((10, 292), "How near to the limit?")
    utilisation_rows(drawing, (300, 310, 880, 445), ratios)
    return View(drawing, sentence, max(ratios.values()) <= 1 + 1e-9)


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
    )
