"""A hall's results as tables and charts, for a notebook and for the report."""

from collections.abc import Sequence

from bracing_lib import units as u
from bracing_lib._inputs.errors import InstabilityError
from bracing_lib.models import (
    Candidate,
    Hall,
    MemberCheck,
    check_roof,
    check_wall,
    compare_methods,
)
from bracing_lib.views._canvas.style import COMPRESSION, TENSION, number, rich
from bracing_lib.views._canvas.text import Html, box, say, table
from bracing_lib.views._figures.methods import draw_methods


def method_comparison(hall: Hall) -> Html:
    """Diagonal, purlin, vertical bracing and bottom chord by every method."""
    drawing, sentence, safe = draw_methods(compare_methods(hall))
    return Html(
        drawing._repr_html_() + box(rich(sentence), TENSION if safe else COMPRESSION).markup
    )


def _check_row(each: MemberCheck) -> list[str]:
    scale, check = {"kN": u.kN, "kNm": u.kNm}.get(each.unit, 1), each.check
    ratio = f"{check.utilisation:.2f} " if check.R_d else ""
    forces = (
        f"{number(check.E_d / scale)} / {number(check.R_d / scale)} {each.unit}"
        if each.unit
        else ""
    )
    return [
        each.member,
        check.name,
        forces,
        f"{ratio}{'✓ passes' if check.passes else '✗ FAILS'}".replace(" ", "\u00a0"),
        each.basis,
    ]


def member_checks(hall: Hall) -> Html:
    """Every member's check, under one verdict."""
    checks, trouble = check_wall(hall), []
    try:
        checks = check_roof(hall) + checks
    except InstabilityError as error:
        trouble.append(f"The roof is unstable, so its members have no forces. {error}")
    failing = [f"{each.member} ({each.check.name})" for each in checks if not each.check.passes]
    trouble += [f"These fail: {'; '.join(failing)}."] if failing else []
    verdict = box(
        rich(" ".join(trouble) or f"All {len(checks)} checks pass."),
        COMPRESSION if trouble else TENSION,
    )
    header = ["Member", "Check", "Effect / resistance", "Utilisation", "EN 1993-1-1"]
    return Html(verdict.markup + table(header, map(_check_row, checks)).markup)


def proposal(tried: Sequence[Candidate]) -> Html:
    """The last few candidates of `lightest_diagonal`, and its choice."""

    def cell(utilisation: float | None) -> str:
        if utilisation is None:
            return ""
        return "unstable" if utilisation == float("inf") else f"{utilisation:.2f}"

    best = tried[-1]
    rows = [(c.section.name, c.section.mass, cell(c.by_code), cell(c.in_space)) for c in tried[-5:]]
    grid = table(
        ["Diagonal", "Mass [kg/m]", "Utilisation, the code's model", "Utilisation, spatial"], rows
    )
    text = (
        f"The lightest {best.section.family} that passes by both is {best.section.name}."
        if best.passes
        else f"No {best.section.family} in the catalogue passes."
    )
    return Html(grid.markup + say(text).markup)
