"""A hall's calculation report: one HTML file that prints well and needs no network."""

import html
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from typing import Any

from bracing_lib import eurocode
from bracing_lib._inputs.errors import InputError, InstabilityError
from bracing_lib._inputs.files import first_free, write_new
from bracing_lib.models import (
    Hall,
    check_layout,
    compare_methods,
    lightest_diagonal,
    nodal_loads,
    wall_loads,
)
from bracing_lib.models._hall import file as hall_file
from bracing_lib.sections import section
from bracing_lib.views._canvas.page import page
from bracing_lib.views._canvas.style import COMPRESSION, MUTED, kN, number, rich
from bracing_lib.views._canvas.text import box, table, verdict
from bracing_lib.views._figures.bracing_plan import bracing_forces, roof_plan
from bracing_lib.views._figures.leaning_truss import truss_elevation
from bracing_lib.views._figures.methods import draw_methods
from bracing_lib.views._figures.wall import wall_drawing
from bracing_lib.views._maths.hand_calculation import hand_calculation
from bracing_lib.views._maths.mathml import offline_equation
from bracing_lib.views._report.tables import member_checks, proposal

_ASSUMED = (
    "The loads are design values. The full roof load and the full wind act together, and every "
    "truss carries the same load.",
    "Wind blows along the ridge, with pressure coefficients of 0.8 and 0.5 on the gables. Walls "
    "pass half of their load to the roof.",
    "The roof bracing that holds the most trusses is analysed, with those trusses. One of "
    "several takes the windward gable, with an internal suction of 0.3, and its share of "
    "the friction.",
    "Under uplift the bottom chords are checked with the same wind on the bracing. An uplift of "
    "zero leaves this case out.",
    "All top chords bow the same way, with the wind. Bottom chords are straight. Chords are "
    "continuous; all other members are pin-ended.",
    "Each vertical bracing is a K in the braced bay, with ties to the other trusses. Each side "
    "wall has one braced bay.",
    "Purlins are simply supported at every top node. Each slope counts as a roof of its own for "
    "the sheeting, with k = 4.",
    "First-generation Eurocodes with recommended values: E = 210 000 MPa, G = 81 000 MPa, γ_M0 "
    "= γ_M1 = 1.0. Hollow sections are hot-finished.",
)
_NOT_CHECKED = (
    "Connections, threads, net sections, foundations, gable posts, girts, and the sheeting's "
    "own resistance.",
    "The class of the sections: purlins are taken as class 1 or 2, and struts as class 1 to 3.",
    "Wind across the hall, the frames in their own plane, and bending of the columns.",
    "Bending of the top chord, upright bending of the bottom chord, and "
    "bending of diagonals under their own weight; weak-axis bending and "
    "the interaction of 6.3.3 in purlins.",
    "The force at splices, 5.3.3(4); the bracing's forces under uplift; the eaves purlins.",
    "Deflections, fatigue, fire, cranes, temperature, earthquakes and erection.",
)


class _Writer(list[str]):
    def heading(self, text: str) -> None:
        self.append(f"<h2>{rich(text)}</h2>")

    def text(self, text: str) -> None:
        self.append(f"<p>{rich(text)}</p>")

    def items(self, lines: tuple[str, ...] | list[str]) -> None:
        self.append(f"<ul>{''.join(f'<li>{rich(line)}</li>' for line in lines)}</ul>")

    def show(self, function: Callable[..., float], *args: Any) -> float:
        shown = hand_calculation(function, *args)
        rows = "".join(
            offline_equation(x.name, x.working, x.value, x.unit, True) for x in shown.lines
        )
        clause = f'<span style="font-weight:normal;color:{MUTED}">{rich(shown.clause)}</span>'
        self.append(f'<div class="together"><h3>{rich(shown.title)} {clause}</h3>{rows}</div>')
        return shown.value


def hall_table(hall: Hall) -> str:
    def shown(value: Any) -> str:
        if isinstance(value, tuple):
            return ", ".join(map(str, value)) or "none"
        return ("no", "yes")[value] if isinstance(value, bool) else str(value).replace("cm4", "cm⁴")

    rows = [
        (
            name.capitalize(),
            "; ".join(f"{key.replace('_', ' ')}: {shown(value)}" for key, value in values.items()),
        )
        for name, values in hall_file._written(hall).items()
    ]
    return table(["", "Input"], rows).markup


def _sheeting(out: _Writer, hall: Hall) -> None:
    model, s = hall.sheeted_purlin, section(hall.purlin)
    down, up = model.restraint(), model.restraint(uplift=True)
    out.heading("3 Sheeting as a restraint")
    out.show(eurocode.required_shear_stiffness, s.I_w, s.I_t, s.I_z, s.h, hall.bay)
    out.show(
        eurocode.sheeting_shear_stiffness,
        hall.sheet_thickness,
        model.b_roof,
        hall.spacing,
        hall.sheet_depth,
    )
    out.append(
        verdict(
            "Required / provided" + ("" if hall.every_rib else " (0.2·S_cs)"), down.S_req, down.S
        ).markup
    )
    out.show(eurocode.required_rotational_stiffness, s.W_pl_y * hall.f_y, s.I_z, up.K_theta)
    out.text(
        f"That is needed under uplift. The screws and the sheet offer {number(up.C_theta_k / 1e3)} kNm/m by (BB.4). "
        f"The purlin is {down.verdict} under gravity, and {up.verdict} under uplift."
    )


def _wind(out: _Writer, hall: Hall) -> None:
    wind = hall.hall_wind
    out.heading("4 Wind")
    out.show(
        eurocode.gable_force, wind.c_windward * wind.q_p, wind.c_leeward * wind.q_p, wind.gable_area
    )
    if wind.friction:
        A_fr = out.show(
            eurocode.friction_area,
            wind.roof_girth + 2 * hall.height,
            wind.length,
            hall.span,
            wind.h_ridge,
        )
        out.show(eurocode.friction_force, wind.c_fr, wind.q_p, A_fr)
    else:
        out.text("There is no friction to count, by EN 1991-1-4, 5.3(4) and 7.5(3).")
    out.text(
        f"Of this, {kN(wind.at_roof)} reaches the roof, and {kN(hall.wind_on_bracing)} acts on the bracing below."
    )


def _roof(out: _Writer, hall: Hall) -> None:
    bracing, N_Ed = hall.roof_bracing, float(hall.girder.top_compression(hall.P).max())
    out.heading("5 Roof bracing by the code's model")
    out.text(
        f"The bracing holds m = {hall.m} trusses, each with N_Ed = {kN(N_Ed, 4)} in its top chord."
    )
    e_0 = out.show(eurocode.bow_imperfection, hall.span, hall.m)
    try:
        result = bracing.stabilise(N_Ed, hall.m, nodal_loads(hall.wind_on_bracing, hall.panels))
    except InstabilityError as error:
        out.append(box(rich(str(error)), COMPRESSION).markup)
    else:
        steps = [(i, step.delta_q, step.q_d) for i, step in enumerate(result.steps[:4])]
        out.append(
            table(
                ["Step", "δ_q [mm]", "q_d [kN/m]"],
                [*steps, ("limit", result.delta_q, result.q_d)],
                4,
            ).markup
        )
        out.show(eurocode.stabilising_load, hall.m * N_Ed, e_0, hall.span, result.delta_q)
        out.append(bracing_forces(bracing, result.forces, "Wind + bow").svg())
    _resistance(out, hall, hall.roof_diagonal, bracing.diagonal_length)
    out.heading("6 The same bracing by every method")
    drawing, sentence, _ = draw_methods(compare_methods(hall))
    out.append(drawing.svg())
    out.text(sentence)
    out.append(proposal(lightest_diagonal(hall)).markup)


def _resistance(out: _Writer, hall: Hall, name: str, length: float) -> None:
    bar = section(name)
    out.show(eurocode.tension_resistance, bar.A, hall.f_y)
    if bar.family != "RD":
        N_cr = out.show(eurocode.euler_force, bar.I_min, length)
        out.show(eurocode.buckling_resistance, bar.A, hall.f_y, N_cr, bar.curve())


def _wall(out: _Writer, hall: Hall) -> None:
    N_Ed, F = wall_loads(hall)
    out.heading("7 Wall bracing")
    phi = out.show(eurocode.sway_imperfection, hall.height, hall.bays + 1)
    out.show(eurocode.sway_force, phi, (hall.bays + 1) * N_Ed)
    out.text(f"With half of the wind at the roof, each side wall takes {kN(F)}.")
    out.append(wall_drawing(hall.wall_bracing, F).svg())
    _resistance(out, hall, hall.wall_diagonal, hall.wall_bracing.diagonal_length)


def _report(hall: Hall) -> str:
    out, braced = _Writer(), tuple(number - 1 for number in hall.braced_bays)
    out.append(f"<p><b>{html.escape(hall.name)}</b></p>")
    out.text(
        f"Written by the bracing workbook {version('bracing-workbook')}. This is a teaching exercise, not a design."
    )
    out.heading("1 Verdicts")
    out.append(member_checks(hall).markup)
    lines = [node * hall.spacing for node in hall.vertical_nodes]
    unmet = [
        r.text
        for r in check_layout(hall.span, hall.bay, hall.bays, braced, hall.wall_bay - 1, lines)
        if not r.met
    ]
    out.text(
        f"Rules of practice that are not met: {'; '.join(unmet)}."
        if unmet
        else "The layout meets the rules of practice."
    )
    out.heading("2 The hall, and what is assumed")
    out.append(hall_table(hall))
    out.append(roof_plan(hall.span, hall.panels, hall.bay, hall.bays, braced).svg())
    out.append(truss_elevation(hall.girder, hall.P, hall.vertical_nodes).svg())
    out.items(_ASSUMED)
    for part in (_sheeting, _wind, _roof, _wall):
        part(out, hall)
    out.heading("8 What was not checked")
    out.items(_NOT_CHECKED)
    return page("Bracing calculation", "\n".join(out))


def write_report(
    hall: Hall, path: str | Path | None = None, *, beside: str | Path = "hall.toml"
) -> Path:
    """Write the report to the new file `path`, or under the first free name `beside` a hall file."""
    if path is None:
        if not Path(beside).name:
            raise InputError("Give the hall's file a name first")
        stem = Path(beside).stem
        path = first_free(
            lambda n: Path(beside).with_name(f"{stem}{f'-{n}' if n > 1 else ''}.html")
        )
    write_new(Path(path), _report(hall).encode())
    return Path(path)
