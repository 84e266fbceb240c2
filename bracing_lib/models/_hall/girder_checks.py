"""Checks of what spans the hall: its trusses with their vertical bracing, or its I-girders."""

from dataclasses import replace
from itertools import pairwise
from math import hypot

import numpy as np

from bracing_lib import eurocode
from bracing_lib.models._hall.cases import RoofCases
from bracing_lib.models._hall.member_check import MemberCheck, bars_check, leaving, row
from bracing_lib.models._members.bars import check_bars
from bracing_lib.models._members.beam_column import BeamColumn
from bracing_lib.models._members.buckling import Critical, critical_forces, lateral_resistance
from bracing_lib.models._members.check import Check, Working, worst
from bracing_lib.models._members.classes import CLASS_4, TUBES, moduli, section_class
from bracing_lib.models._roofs.spatial_roof import RoofResult
from bracing_lib.sections import section


def _longest_gap(cases: RoofCases, nodes: tuple[int, ...]) -> float:
    holds = [0, *nodes, cases.hall.panels]
    return cases.hall.spacing * max(after - before for before, after in pairwise(holds))


def check_truss(cases: RoofCases) -> list[MemberCheck]:
    hall, roofs = cases.hall, cases.in_space
    top, depths = section(hall.top_chord), hall.girder.depths.tolist()
    in_top = np.concatenate([[-cases.flat[0].top_chord], *(roof.top.ravel() for roof in roofs)])
    top_check = check_bars(top, in_top, hall.slope_length, hall.strengths(top)[0], on_plan=hall.spacing)
    web, posts = np.vstack([roof.web for roof in roofs]), np.vstack([roof.posts for roof in roofs])
    web_checks = [
        bars_check(hall, hall.web_members, forces, hypot(hall.spacing, depths[node]), hall.spacing)
        for forces, (node, _) in zip(web.T, hall.girder.diagonal_ends)
    ]
    post_checks = [
        bars_check(hall, hall.web_members, forces, depth, on_plan=0.0)
        for forces, depth in zip(posts.T, depths[1:])
    ]
    rows = [
        row(f"top chord {hall.top_chord}", top_check),
        row(f"bottom chord {hall.bottom_chord}", _bottom_in_tension(cases)),
    ]
    lifted = cases.lifted
    still_pulls = isinstance(lifted, RoofResult) and not lifted.frame.cautions and lifted.bottom.min() > -1
    if lifted and not still_pulls:
        rows.append(row(f"bottom chord {hall.bottom_chord}", _bottom_under_uplift(cases)))
    others = [
        row(f"truss diagonal {hall.web_members}", worst(*web_checks)),
        row(f"post {hall.web_members}", worst(*post_checks)),
    ]
    if {section(hall.top_chord).family, section(hall.bottom_chord).family} & set(TUBES):
        others = [leaving(each, "its joints to a hollow chord, by EN 1993-1-8, section 7") for each in others]
    if hall.vertical_nodes:
        others.append(row(f"vertical bracing {hall.vertical_bars}", _vertical_bracing(cases)))
    if isinstance(cases.lifted, Exception):
        left = "uplift, under which the roof does not stand"
        others = [leaving(each, left) for each in others]
    return rows + others


def _bottom_in_tension(cases: RoofCases) -> Check:
    chord, working = section(cases.hall.bottom_chord), Working()
    f_y = cases.hall.strengths(chord)[0]
    N = np.concatenate([roof.bottom.ravel() for roof in cases.gravity]).clip(min=0)
    bending = np.concatenate([roof.bottom_bending.ravel() for roof in cases.gravity])
    i = (N / chord.A + bending).argmax()
    N_Ed, M_z_Ed = float(N[i]), float(bending[i] * chord.W_el_z)
    N_t_Rd = working.step(eurocode.tension_resistance, chord.A, f_y)
    M_y_Rd, M_z_Rd = (W * f_y for W in moduli(chord, plastic=False))
    share = (
        working.step(eurocode.linear_interaction, N_Ed, N_t_Rd, 0.0, M_y_Rd, M_z_Ed, M_z_Rd) - N_Ed / N_t_Rd
    )
    return Check(
        "tension with sideways bending",
        N_Ed,
        N_t_Rd,
        share,
        "6.2.1(7), elastic, with no holes",
        working=tuple(working),
    )


def _bottom_under_uplift(cases: RoofCases) -> Check:
    """The bottom chord as a strut between its holds, unless the whole roof buckles sooner.

    The wind adds to the uplift's force: the bracing's chord forces turn at the ridge, and so
    lift one truss of the braced bay.
    """
    hall, lifted, name = cases.hall, cases.lifted, "buckling under uplift"
    chord = section(hall.bottom_chord)
    N_Ed = float(cases.gravity[0].bottom.max()) * cases.uplift / hall.roof_load
    if not isinstance(lifted, RoofResult):
        return Check(name, N_Ed, 0.0, basis=f"The roof is unstable under uplift. {lifted}")
    N_Ed = float(-lifted.bottom.min())
    if lifted.frame.cautions:
        return Check(name, N_Ed, 0.0, basis=f"It has buckled. {' '.join(lifted.frame.cautions)}")
    between_holds = _longest_gap(cases, hall.vertical_nodes)
    about_y, about_z = critical_forces(chord, hall.spacing, between_holds)
    N_cr_z = min(about_z.value, lifted.frame.critical_factor * N_Ed)
    N_cr = about_y, Critical(N_cr_z, about_z.working)
    M_z_Ed = float(lifted.bottom_bending.max()) * chord.W_el_z
    found = BeamColumn(chord, hall.strengths(chord)[0], N_Ed, 0.0, M_z_Ed, N_cr).check()
    return replace(found, name=name, basis=f"{found.basis}, N_cr = {N_cr_z / 1000:.1f} kN")


def _vertical_bracing(cases: RoofCases) -> Check:
    """The strut of a K, and the ties, are free sideways over the whole bay."""
    hall = cases.hall
    forces = np.max([np.abs(roof.vertical).max(axis=0) for roof in cases.gravity], axis=0)
    in_strut, in_diagonal = forces[:2].max(), forces[2:].max()
    length = hypot(hall.bay / 2, hall.girder.depths[list(hall.vertical_nodes)].max())
    if isinstance(cases.lifted, RoofResult):  # it holds m compressed chords, as by 5.3.3(4)
        holding = hall.m * eurocode.splice_force(max(float(-cases.lifted.bottom.min()), 0.0), hall.m)
        forces = np.abs(cases.lifted.vertical).max(axis=0)
        in_strut = max(in_strut, forces[:2].max() + holding)
        in_diagonal = max(in_diagonal, forces[2:].max() + holding * length / hall.bay)
    return worst(
        bars_check(hall, hall.vertical_bars, [in_strut, -in_strut], hall.bay, hall.bay),
        bars_check(hall, hall.vertical_bars, [in_diagonal, -in_diagonal], length, hall.bay / 2),
    )


def check_i_girder(cases: RoofCases) -> list[MemberCheck]:
    """Its moment includes the bracing's chord force, which acts on the top flange and turns at the ridge."""
    hall, girder = cases.hall, section(cases.hall.i_girder)
    f_y = hall.strengths(girder)[0]
    grade = section_class(girder, f_y, N_Ed=0.0)
    M_roof = hall.roof_load * hall.bay * hall.span**2 / 8
    from_bracing = max(cases.flat[0].top_chord - M_roof / girder.h, 0.0)
    moments = {"gravity": M_roof + from_bracing * (girder.h + hall.rise)}
    if cases.uplift:
        from_wind = float(np.abs(hall.roof_bracing.solve(cases.wind).chords).max())
        moments["uplift"] = cases.uplift * hall.bay * hall.span**2 / 8 + from_wind * (girder.h + hall.rise)
    between_stays = _longest_gap(cases, hall.stay_nodes) * hall.slope_length / hall.spacing
    lengths = {"gravity": hall.slope_length, "uplift": between_stays}
    left = (
        CLASS_4
        if grade == 4
        else "deflection, which usually decides a rolled girder, and any moment at the columns"
    )
    rows = []
    for load, M_Ed in moments.items():
        working = Working()
        M_cr = working.step(eurocode.critical_moment, girder.I_z, girder.I_t, girder.I_w, lengths[load])
        M_b_Rd = lateral_resistance(
            girder, moduli(girder, grade <= 2)[0], f_y, Critical(M_cr, Working()), working
        )
        basis = f"6.3.2.2, class {grade}, held every {lengths[load] / 1000:.2f} m"
        found = Check(f"bending, {load}", M_Ed, M_b_Rd, basis=basis, left=left, working=tuple(working))
        rows.append(row(f"girder {girder.name}", found, "kNm"))
    return rows
