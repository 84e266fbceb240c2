"""Checks of a hall's roof, and the lightest roof diagonal that passes.

The roof bracing must pass by both the code's model and the spatial analysis.
"""

from contextlib import suppress
from dataclasses import dataclass, replace
from math import hypot, inf

from numpy.typing import ArrayLike

from bracing_lib import eurocode
from bracing_lib._inputs.errors import InstabilityError
from bracing_lib.models._hall.cases import RoofCases
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.girder_checks import check_i_girder, check_truss
from bracing_lib.models._hall.loads import design_uplift, load_is_too_low, roof_weight, uplift_is_too_low
from bracing_lib.models._hall.member_check import MemberCheck, bars_check, leaving, row
from bracing_lib.models._members.check import Check
from bracing_lib.sections import Section, family, section

_MEAN_FACTOR = 1.45  # between 1.35 on weight and 1.5 on snow: for a first idea of the service load


def _check_purlins(cases: RoofCases) -> list[MemberCheck]:
    """The web stands square to the slope, so a part of the load bends it about its weak axis."""
    hall = cases.hall
    cos, sin = hall.spacing / hall.slope_length, 2 * hall.rise / hall.panels / hall.slope_length
    between_rods = hall.bay / (hall.sag_rods + 1)

    def check(square: float, down_slope: float, uplift: bool) -> MemberCheck:
        M_y_Ed, M_z_Ed = square * hall.bay**2 / 8, down_slope * between_rods**2 / 8
        N_Ed = cases.purlin_compression(uplift)
        return row(f"purlin {hall.purlin}", hall.sheeted_purlin.check(N_Ed, M_y_Ed, M_z_Ed, uplift))

    q = hall.roof_load * hall.spacing
    rows = [check(q * cos, q * sin, uplift=False)]
    sag = 5 * q / _MEAN_FACTOR * hall.bay**4 / (384 * eurocode.E * section(hall.purlin).I_y)
    if sag > hall.bay / 200:
        rows = [leaving(rows[0], f"deflection, which is about L/{hall.bay / sag:.0f} in service")]
    if suction := design_uplift(hall, on_purlins=True):
        weight = roof_weight(hall, with_girders=False) * hall.spacing
        rows.append(check(suction * hall.slope_length, weight * sin, uplift=True))
    return rows


def _check_diagonals(hall: Hall, forces: ArrayLike) -> Check:
    length = hypot(hall.slope_length, hall.bay)
    return bars_check(hall, hall.roof_diagonal, forces, length, hall.roof_bracing.diagonal_length)


def check_roof(hall: Hall) -> list[MemberCheck]:
    """Purlins, roof bracing, and trusses with their vertical bracing or I-girders."""
    cases = RoofCases(hall)
    rows = [
        *_check_purlins(cases),
        row(f"roof diagonal {hall.roof_diagonal}", _check_diagonals(hall, cases.diagonals)),
        *(check_i_girder(cases) if hall.i_girder else check_truss(cases)),
    ]
    if load_is_too_low(hall):
        rows = [leaving(each, "a roof load that includes the roof's own weight") for each in rows]
    if uplift_is_too_low(hall):
        lower = [each for each in rows if each.member.startswith("bottom chord")][-1:]
        rows = [leaving(each, "the uplift that this wind gives") if each in lower else each for each in rows]
    if not cases.cautions:
        return rows
    beyond = Check("within the limits of the theory", 1.0, 0.0, basis=" ".join(cases.cautions))
    doubted = [leaving(each, "its force, which is beyond the theory") for each in rows]
    return [*doubted, row("spatial analysis", beyond, unit="")]


@dataclass(frozen=True)
class Candidate:
    """A roof diagonal's utilisation by each method: infinite if unstable, None if not reached.

    For a roof of I-girders, `in_space` is by the flat methods too.
    """

    section: Section
    by_code: float
    in_space: float | None

    @property
    def passes(self) -> bool:
        return self.in_space is not None and self.in_space <= 1


def _try_diagonal(hall: Hall, bar: Section) -> Candidate | None:
    """None for a section of class 4, whose resistance is not known here."""
    trial = replace(hall, roof_diagonal=bar.name)
    cases = RoofCases(trial)
    try:
        flat = _check_diagonals(trial, cases.flat[0].diagonals)
    except InstabilityError:
        return Candidate(bar, inf, None)
    if flat.left:
        return None
    if not flat.passes:
        return Candidate(bar, flat.utilisation, None)
    with suppress(InstabilityError):
        if not cases.cautions:
            return Candidate(bar, flat.utilisation, _check_diagonals(trial, cases.diagonals).utilisation)
    return Candidate(bar, flat.utilisation, inf)


def lightest_diagonal(hall: Hall, kind: str | None = None) -> list[Candidate]:
    """Try a family of sections, lightest first, with the whole analysis redone for each.

    `kind` is the hall's own family unless given. The list ends with the first that passes, if any.
    """
    own = section(hall.roof_diagonal)
    sizes, tried = family(kind or own.family + (" CF" if own.cold_formed else "")), []
    for bar in sizes:
        if (candidate := _try_diagonal(hall, bar)) is None:
            continue
        tried.append(candidate)
        if candidate.passes:
            break
        if [each.in_space for each in tried].count(inf) == 1 and candidate.in_space == inf:
            heaviest = _try_diagonal(hall, sizes[-1])
            if heaviest and heaviest.in_space == inf:  # the diagonal is not what gives way
                return [*tried, heaviest]
    return tried
