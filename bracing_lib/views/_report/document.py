"""A hall's calculation report: one HTML file that prints well and needs no network."""

import html
from collections.abc import Callable
from dataclasses import replace
from datetime import date
from importlib.metadata import version
from pathlib import Path
from typing import Any

from bracing_lib import eurocode
from bracing_lib._inputs.errors import InputError, InstabilityError
from bracing_lib._inputs.files import first_free, write_new
from bracing_lib.models import (
    Hall,
    MemberCheck,
    check_layout,
    compare_methods,
    lightest_diagonal,
    nodal_loads,
    roof_weight,
    wall_loads,
    wall_share,
)
from bracing_lib.models._hall import file as hall_file
from bracing_lib.sections import section
from bracing_lib.views._canvas.page import page
from bracing_lib.views._canvas.style import CAUTION, FAIL, MUTED, PASS, kN, number, rich
from bracing_lib.views._canvas.text import box, table
from bracing_lib.views._figures.bracing_plan import bracing_forces, roof_plan
from bracing_lib.views._figures.leaning_truss import truss_elevation
from bracing_lib.views._figures.methods import draw_methods
from bracing_lib.views._figures.wall import wall_drawing
from bracing_lib.views._maths.hand_calculation import hand_calculation
from bracing_lib.views._maths.mathml import offline_equation
from bracing_lib.views._report.tables import all_checks, checks_table, proposal
from bracing_lib.views._scene.hall import checked_hall
from bracing_lib.views._scene.script import embedded

_ASSUMED = (
    "The loads are design values. The full roof load and the full wind act together, and every "
    "frame carries the same load.",
    "Wind blows along the ridge, from either end, with pressure coefficients of 0.8 and 0.5 on the "
    "gables. Walls pass half of their load to the roof.",
    "The roof bracing that holds the most girders is analysed, with those girders. One of several "
    "takes its own gable, with the pressure inside the hall, and its share of the friction.",
    "Under uplift the same wind acts on the bracing. An uplift of zero leaves this case out.",
    "All top chords bow the same way, with the wind or against it. Chords are continuous; all other "
    "members are pin-ended, and rigid ones carry 1.35 times their own weight.",
    "Threads comply with EN 1090. An angle has two bolts close together in one leg at each end, and "
    "a pair of angles is packed so that it acts as one.",
    "Each vertical bracing is a K in the braced bay, with ties to the other trusses. The eaves strut, "
    "and not the eaves purlin, takes the reaction of the roof bracing.",
    "Purlins are simply supported at every top node, with their webs square to the slope. Each slope "
    "counts as a roof of its own for the sheeting, with k = 4.",
    "First-generation Eurocodes with recommended values: E = 210 000 MPa, G = 81 000 MPa, γ_M0 "
    "= γ_M1 = 1.0, γ_M2 = 1.25. Hollow sections are hot-finished unless marked CF.",
)
_NOT_CHECKED = (
    "Gussets, bolts and welds, foundations, gable posts, girts, sag rods, stays, and the sheeting's "
    "own resistance.",
    "Wind across the hall, the frames in their own plane, and bending of the columns.",
    "The higher suction on the edges and corners of the roof, and drifted snow.",
    "Moments in the chords from the stiffness of their joints, and the force at splices, 5.3.3(4).",
    "Deflections, fatigue, fire, cranes, temperature, earthquakes and erection.",
)


class _Writer(list[str]):
    def heading(self, text: str) -> None:
        self.append(f"<h2>{rich(text)}</h2>")

    def text(self, text: str) -> None:
        self.append(f"<p>{rich(text)}</p>")

    def items(self, lines: tuple[str, ...] | list[str]) -> None:
        self.append(f"<ul>{''.join(f'<li>{rich(line)}</li>' for line in lines)}</ul>")

    def show(self, function: Callable[..., float], *args: Any, name: str = "") -> float:
        shown = hand_calculation(function, *args)
        *lines, last = shown.lines
        lines.append(replace(last, name=name or last.name))
        rows = "".join(offline_equation(line.name, line.working, line.result) for line in lines)
        clause = f'<span style="font-weight:normal;color:{MUTED}">{rich(shown.clause)}</span>'
        self.append(f'<div class="together"><h4>{rich(shown.title)} {clause}</h4>{rows}</div>')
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
        for name, values in hall_file.as_tables(hall).items()
    ]
    return table(["", "Input"], rows).markup


def _sheeting(out: _Writer, hall: Hall) -> None:
    model, purlin = hall.sheeted_purlin, section(hall.purlin)
    down, up = model.restraint(), model.restraint(uplift=True)
    out.heading("3 Sheeting as a restraint")
    if down.S:
        out.show(eurocode.required_shear_stiffness, purlin.I_w, purlin.I_t, purlin.I_z, purlin.h, hall.bay)
        t_cor = out.show(eurocode.core_thickness, hall.sheet_thickness)
        out.show(eurocode.sheeting_shear_stiffness, t_cor, model.b_roof, hall.spacing, hall.sheet_depth)
        share = "" if hall.every_rib else "With a screw in every second rib, a fifth counts. "
        holds = "holds" if down.holds_bending else "does not hold"
        out.text(
            f"{share}The purlin needs {kN(down.S_req)} and has {kN(down.S)}: the sheet {holds} its top flange."
        )
    else:
        out.text(down.remark)
    if up.C_theta_k:
        out.show(eurocode.required_rotational_stiffness, purlin.W_pl_y * model.f_y, purlin.I_z, up.K_theta)
        out.text(
            f"That is needed under uplift. The screws and the sheet offer {number(up.C_theta_k / 1e3)} kNm/m by (BB.4)."
        )
    out.text(f"The purlin is {down.verdict} under gravity, and {up.verdict} under uplift.")


def _wind(out: _Writer, hall: Hall) -> None:
    wind = hall.hall_wind
    out.heading("4 Wind")
    out.show(eurocode.gable_force, wind.c_windward * wind.q_p, wind.c_leeward * wind.q_p, wind.gable_area)
    if wind.friction:
        A_fr = out.show(
            eurocode.friction_area, wind.roof_girth + 2 * hall.height, wind.length, hall.span, wind.h_ridge
        )
        out.show(eurocode.friction_force, wind.c_fr, wind.q_p, A_fr)
    else:
        out.text("There is no friction to count, by EN 1991-1-4, 5.3(4) and 7.5(3).")
    out.text(
        f"Of this, {kN(wind.at_roof)} reaches the roof, and {kN(hall.wind_on_bracing)} acts on the bracing below."
    )
    if hall.uplift is None:
        out.show(eurocode.net_uplift, hall.wind, roof_weight(hall))


def _roof(out: _Writer, hall: Hall) -> None:
    bracing, N_Ed = hall.roof_bracing, float(hall.top_compression(hall.roof_load).max())
    out.heading("5 Roof bracing by the Eurocode's model")
    out.text(f"The bracing holds m = {hall.m} girders, each with N_Ed = {kN(N_Ed, 4)} along its top.")
    e_0 = out.show(eurocode.bow_imperfection, hall.span, hall.m)
    try:
        result = bracing.stabilise(N_Ed, hall.m, nodal_loads(hall.wind_on_bracing, hall.panels))
    except InstabilityError as error:
        out.append(box(rich(str(error)), FAIL).markup)
    else:
        steps = [(i, step.delta_q, step.q_d) for i, step in enumerate(result.steps[:4])]
        out.append(
            table(
                ["Step", "δ_q [mm]", "q_d [kN/m]"], [*steps, ("limit", result.delta_q, result.q_d)], 4
            ).markup
        )
        out.show(eurocode.stabilising_load, hall.m * N_Ed, e_0, hall.span, result.delta_q)
        out.append(bracing_forces(bracing, result.forces, "Wind + bow").svg())
    out.heading("6 The same bracing by every method")
    drawing, sentence, _ = draw_methods(compare_methods(hall))
    out.append(drawing.svg())
    out.text(sentence)
    out.append(proposal(lightest_diagonal(hall)).markup)


def _wall(out: _Writer, hall: Hall) -> None:
    N_Ed, F = wall_loads(hall)
    out.heading("7 Wall bracing")
    phi = out.show(eurocode.sway_imperfection, hall.height, hall.bays + 1)
    out.show(eurocode.sway_force, phi, (hall.bays + 1) * N_Ed)
    on_one = F * wall_share(hall)
    shared = f" The busiest of its bracings takes {kN(on_one)}." if len(hall.wall_bays) > 1 else ""
    out.text(f"With half of the wind at the roof, each side wall takes {kN(F)}.{shared}")
    out.append(wall_drawing(hall.wall_bracing, on_one).svg())


def _working(out: _Writer, checks: list[MemberCheck]) -> None:
    out.heading("8 The governing check of each member")
    for member in dict.fromkeys(each.member for each in checks):
        rows = [each for each in checks if each.member == member]
        check = max((each.check for each in rows), key=lambda each: each.utilisation)
        out.append(f"<h3>{rich(member[0].upper() + member[1:])}: {rich(check.name)}</h3>")
        out.text(f"{check.basis.rstrip('.')}.")
        for function, arguments, name in check.working:
            out.show(function, *arguments, name=name)
        words = "fails" if not check.passes else "is met"
        left = f" Not checked: {check.left}." if check.left else ""
        used = f"Utilisation {check.utilisation:.2f}: this" if check.R_d else "This"
        colour = CAUTION if check.left else PASS
        out.append(box(rich(f"{used} check {words}.{left}"), colour if check.passes else FAIL).markup)


def _rules_of_practice(hall: Hall) -> str:
    braced = [number - 1 for number in hall.braced_bays]
    lines = [] if hall.i_girder else [node * hall.spacing for node in hall.vertical_nodes]
    unmet = dict.fromkeys(
        rule.text
        for wall in hall.wall_bays
        for rule in check_layout(hall.span, hall.bay, hall.bays, braced, wall - 1, lines)
        if not rule.met and not (hall.i_girder and "vertical" in rule.text)
    )
    if unmet:
        return f"Rules of practice that are not met: {'; '.join(unmet)}."
    return "The layout meets the rules of practice."


def _report(hall: Hall) -> str:
    out, braced = _Writer(), tuple(number - 1 for number in hall.braced_bays)
    author = html.escape(hall.author) or '<span class="blank"></span>'
    out.append(f"<p><b>{html.escape(hall.name)}</b><br>Author: {author}<br>Date: {date.today()}</p>")
    out.text(
        f"Written by the bracing workbook {version('bracing-workbook')}. This is a teaching exercise, not a design."
    )
    out.heading("1 Verdicts")
    checks, unstable = all_checks(hall)
    out.append(checks_table(hall, checks, unstable).markup)
    out.text(_rules_of_practice(hall))
    if hall.bays * hall.panels <= 200:  # a larger hall is slow to solve, and a tangle to look at
        out.append(embedded(checked_hall(hall, checks)))
    out.heading("2 The hall, and what is assumed")
    out.append(hall_table(hall))
    out.append(roof_plan(hall.span, hall.panels, hall.bay, hall.bays, braced).svg())
    if not hall.i_girder:
        out.append(truss_elevation(hall.girder, hall.P, hall.vertical_nodes).svg())
    out.items(_ASSUMED)
    for part in (_sheeting, _wind, _roof, _wall):
        part(out, hall)
    _working(out, checks)
    out.heading("9 What was not checked")
    out.items(_NOT_CHECKED)
    return page("Bracing calculation", "\n".join(out))


def write_report(hall: Hall, path: str | Path | None = None, *, beside: str | Path = "hall.toml") -> Path:
    """Write the report to the new file `path`, or under the first free name `beside` a hall file."""
    if path is None:
        if not Path(beside).name:
            raise InputError("Give the hall's file a name first")
        stem = Path(beside).stem
        path = first_free(lambda n: Path(beside).with_name(f"{stem}{f'-{n}' if n > 1 else ''}.html"))
    write_new(Path(path), _report(hall).encode())
    return Path(path)
