"""Lesson 05: stays to a bottom flange."""

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models import Stay, strut_resistance
from bracing_lib.sections import section
from bracing_lib.views._canvas.chart import utilisation_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import kN, number
from bracing_lib.views._scene.members import stayed_girder
from bracing_lib.views.explorers._explorer import Choice, Explorer, Goal, Preset, Slider, View, panel

_F_Y, _ = eurocode.strengths("S235", 0)
_ANGLE = "L 60x60x6"


def _draw(effort: float, girder: str, angle: int, bay: float, spacing: float, hinge: bool) -> View:
    beam = section(girder)
    stay = Stay(beam.h, angle * u.deg, bay * u.m)
    M_c_Rd = beam.W_pl_y * _F_Y
    if hinge:
        M = M_c_Rd
        L_c = eurocode.stable_length(beam.i_z, _F_Y)
        Q = eurocode.hinge_connection_force(eurocode.flange_force(M, beam.h))
    else:
        M = M_c_Rd * (effort / 100)
        i_f_z = eurocode.flange_radius(beam.b, beam.t_f, beam.h, beam.t_w)
        L_c = eurocode.restraint_spacing(i_f_z, _F_Y, M_c_Rd, M)
        Q = eurocode.splice_force(eurocode.flange_force(M, beam.h), m=1)
    ratios = {
        "stay: N / N_b,Rd": stay.force(Q) / strut_resistance(section(_ANGLE), stay.length, _F_Y),
        "8·L_1 / L_2": 8 * stay.L_1 / stay.L_2,
        f"spacing / {'L_stable' if hinge else 'L_c'}": spacing * u.m / L_c,
    }

    sentence = _sentence(stay, M, Q, L_c, hinge)
    drawing = panel(f"How near the stays are to each of their limits. {sentence}")
    _draw_limits(drawing, stay, Q, ratios)
    scene = stayed_girder(beam, stay, spacing * u.m, holds=spacing * u.m <= L_c)
    scene.hold_camera((-1500, 2500), (-900, 12 * u.m), (-600, 600))
    return View(drawing, sentence, max(ratios.values()) <= 1 + 1e-9, scene, N=stay.force(Q), L_c=L_c)


def _sentence(stay: Stay, M: float, Q: float, L_c: float, hinge: bool) -> str:
    sentence = f"Under {number(M / u.kNm)} kNm a stay carries {kN(stay.force(Q))}."
    if hinge:
        sentence += (
            f" A plastic hinge needs a stay at the hinge itself, and the next within {number(L_c / u.m)} m."
        )
    else:
        sentence += f" Stays may be at most {number(L_c / u.m)} m apart."
    if not stay.purlin_is_simple:
        sentence += " L_2 < 8·L_1, so the stays prop the purlin and take its load too."
    return sentence


def _draw_limits(drawing: Drawing, stay: Stay, Q: float, ratios: dict[str, float]) -> None:
    drawing.title((5, 14), "How near to the limit?")
    utilisation_rows(drawing, (135, 30, 435, 150), ratios)
    lines = [
        f"on the flange: Q = {kN(Q)}",
        f"in the L 60×60×6 stay: ±{kN(stay.force(Q))}",
        f"L_1 = {number(stay.L_1 / u.m, 2)} m, L_2 = {number(stay.L_2 / u.m)} m",
    ]
    for i, text in enumerate(lines):
        drawing.text((5, 210 + 28 * i), text, anchor="start")


def stays() -> Explorer:
    """Stays to the compressed bottom flange of an S235 girder."""
    girders = ("IPE 400", "IPE 500", "IPE 600", "HEA 550", "HEA 800", "HEA 1000")
    return Explorer(
        "Stays to a bottom flange",
        _draw,
        [
            Slider(
                "effort",
                "Moment [% of resistance]",
                value=83,
                low=20,
                high=100,
                step=1,
                active=lambda s: not s["hinge"],
            ),
            Choice("girder", "Girder", "HEA 550", girders),
            Slider("angle", "Angle of the stay [°]", value=45, low=45, high=60, step=1),
            Slider("bay", "Bay [m]", value=6, low=4, high=9, step=0.5),
            Slider("spacing", "Spacing of stays [m]", value=4, low=1, high=9, step=0.5),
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
