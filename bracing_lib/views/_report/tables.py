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
    hall_warnings,
)
from bracing_lib.views._canvas.style import CAUTION, FAIL, PASS, number, rich
from bracing_lib.views._canvas.text import Html, box, say, table
from bracing_lib.views._figures.methods import draw_methods


def method_comparison(hall: Hall) -> Html:
    """Diagonal, purlin, vertical bracing and bottom chord by every method."""
    drawing, sentence, safe = draw_methods(compare_methods(hall))
    return Html(drawing._repr_html_() + box(rich(sentence), PASS if safe else FAIL).markup, drawing)


_MARKS = {"passes": "✓ passes", "fails": "✗ FAILS", "open": "◐ in part"}


def _check_row(each: MemberCheck) -> list[str | Html]:
    scale, check = {"kN": u.kN, "kNm": u.kNm}.get(each.unit, 1), each.check
    forces = ""
    if each.unit:
        forces = f"{number(check.E_d / scale)} / {number(check.R_d / scale)} {each.unit}".replace(
            " ", "\u00a0"
        )
        forces += f" + {check.bending:.2f} from bending" if check.bending >= 0.005 else ""
    ratio = f"{check.utilisation:.2f} " if check.R_d else ""
    mark = f"{ratio}{_MARKS[each.verdict]}"
    left = f". Not checked: {check.left}." if check.left else ""
    return [
        each.member,
        check.name,
        forces,
        Html(mark if each.verdict == "passes" else f"<b>{mark}</b>"),
        each.basis + left,
    ]


def all_checks(hall: Hall) -> tuple[list[MemberCheck], str]:
    """The rows; and the reason, if the roof is unstable and so has none."""
    try:
        return check_roof(hall) + check_wall(hall), ""
    except InstabilityError as error:
        return check_wall(hall), f"The roof is unstable, so its members have no forces. {error}"


def headline(checks: Sequence[MemberCheck], unstable: str = "") -> str:
    """What fails and what is left. It never says that all is well, since a column is always left."""
    failing = [f"{each.member} ({each.check.name})" for each in checks if each.verdict == "fails"]
    partly = dict.fromkeys(each.member for each in checks if each.verdict == "open")
    sentences = [unstable] if unstable else []
    if failing:
        sentences.append(f"These fail: {'; '.join(failing)}.")
    elif not unstable:
        sentences.append("No check fails.")
    if partly:
        sentences.append(f"Only partly checked, so not shown to be safe: {'; '.join(partly)}.")
    return " ".join(sentences)


def checks_table(hall: Hall, checks: Sequence[MemberCheck], unstable: str) -> Html:
    fails = bool(unstable) or any(each.verdict == "fails" for each in checks)
    boxes = [box(rich(headline(checks, unstable)), FAIL if fails else CAUTION)]
    boxes += [box(f"<b>Warning.</b> {rich(text)}", CAUTION) for text in hall_warnings(hall)]
    header = ["Member", "Check", "Effect / resistance", "Utilisation", "Basis (EN 1993-1-1)"]
    tints = [{"fails": FAIL, "open": CAUTION}.get(each.verdict, "") for each in checks]
    return Html(
        "".join(each.markup for each in [*boxes, table(header, map(_check_row, checks), tints=tints)])
    )


def member_checks(hall: Hall) -> Html:
    """Every member's check, under one verdict."""
    return checks_table(hall, *all_checks(hall))


def proposal(tried: Sequence[Candidate]) -> Html:
    """The last few candidates of `lightest_diagonal`, and its choice."""

    def cell(utilisation: float | None) -> str:
        if utilisation is None:
            return ""
        return "unstable" if utilisation == float("inf") else f"{utilisation:.2f}"

    if not tried:
        return say("Every section of that family is of class 4 here.")
    best = tried[-1]
    rows = [(c.section.name, c.section.mass, cell(c.by_code), cell(c.in_space)) for c in tried[-5:]]
    grid = table(
        ["Diagonal", "Mass [kg/m]", "Utilisation, the Eurocode's model", "Utilisation, spatial"], rows
    )
    text = (
        f"The lightest {best.section.family} that passes by both is {best.section.name}."
        if best.passes
        else f"No {best.section.family} in the catalogue passes."
    )
    if best.in_space == float("inf"):
        text += " The roof gives way whatever its diagonals are, so mend that first."
    return Html(grid.markup + say(text).markup)
