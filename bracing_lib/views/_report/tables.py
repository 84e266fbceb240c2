"""A hall's results as tables and charts, for a notebook and for the report."""

import html
from collections.abc import Sequence
from math import inf
from typing import Any

from bracing_lib import units as u
from bracing_lib._inputs.errors import InputError
from bracing_lib.models import (
    Candidate,
    Hall,
    JointedBar,
    MemberCheck,
    check_hall,
    compare_methods,
    hall_warnings,
)
from bracing_lib.models._hall import file as hall_file
from bracing_lib.models._verdict.cases import MODELS
from bracing_lib.models._verdict.forces import TOO_FLEXIBLE, UNSOLVED, UNSTABLE
from bracing_lib.models._verdict.table import NOT_DESCRIBED, WITH_NO_ROW
from bracing_lib.views._canvas.progress import progress_bar
from bracing_lib.views._canvas.style import CAUTION, FAIL, PASS, number, rich
from bracing_lib.views._canvas.text import Html, box, say, table
from bracing_lib.views._figures.methods import draw_methods

_MARKS = {"passes": "✓ passes", "fails": "✗ FAILS", "open": "◐ in part"}
VERDICT_COLOURS = {"passes": PASS, "fails": FAIL, "open": CAUTION}
_WITH_NO_FORCES = {
    UNSTABLE: "The hall is unstable.",
    TOO_FLEXIBLE: "The hall is beyond the limits of the theory.",
    UNSOLVED: "There is no verdict on this hall.",
}
_SIZES = {"kN": u.kN, "kNm": u.kNm, "mm": u.mm}


def hall_table(hall: Hall) -> str:
    """Every input, as the hall's file has it."""
    rows = []
    for name, values in hall_file.as_tables(hall).items():
        entries = [f"{key.replace('_', ' ')}: {_in_words(value)}" for key, value in values.items()]
        rows.append((name.replace("_", " ").capitalize(), "; ".join(entries)))
    return table(["", "Input"], rows).markup


def _in_words(value: Any) -> str:
    if isinstance(value, tuple):
        return ", ".join(map(str, value)) or "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return str(value).replace("cm4", "cm⁴")


def method_comparison(hall: Hall) -> Html:
    """The `hall`'s diagonal, purlin, vertical bracing and bottom chord by every method."""
    drawing, sentence, safe = draw_methods(compare_methods(hall))
    return Html(drawing.img() + box(rich(sentence), PASS if safe else FAIL).markup, drawing)


def _amount(value: float, unit: str) -> str:
    return f"{number(value / _SIZES[unit])}\u00a0{unit}"


def demand(row: MemberCheck) -> str:
    """What the member carries, against what it can."""
    check = row.check
    if row.no_forces:
        return ""
    if not row.unit:
        return f"α_cr = {number(check.R_d)}"
    if check.R_d == inf:
        return _amount(check.E_d, row.unit)
    words = f"{_amount(check.E_d, row.unit)} of {_amount(check.R_d, row.unit)}"
    from_force = round(check.E_d / check.R_d, 2)
    from_bending = round(check.utilisation, 2) - from_force
    if from_bending >= 0.005 and check.bending >= 0.005:
        return f"{words} uses {from_force:.2f}, and bending uses {from_bending:.2f}"
    return words


def mark(row: MemberCheck) -> str:
    """The utilisation and the verdict."""
    if row.no_forces == UNSOLVED:
        return "no verdict"
    if row.check.R_d == inf:
        return "reported"
    digits = 3 if 1 < row.check.utilisation < 1.005 else 2  # so that what fails never reads 1.00
    return (
        f"{row.check.utilisation:.{digits}f} {_MARKS[row.verdict]}" if row.check.R_d else _MARKS[row.verdict]
    )


def remarks(row: MemberCheck) -> str:
    left = f"Not checked: {row.check.not_checked}." if row.check.not_checked else ""
    return " ".join(filter(None, [f"{row.check.basis.rstrip('.')}.", row.check.note, left]))


def headline(rows: Sequence[MemberCheck]) -> Html:
    """What fails and what is left. It never says that all is well, since a column is always left."""
    failing = [row for row in rows if row.verdict == "fails"]
    sentences = [
        f"{words} {row.check.basis}"
        for cause, words in _WITH_NO_FORCES.items()
        for row in rows
        if row.no_forces == cause
    ][:1]
    if failing:
        sentences.append(f"These fail: {'; '.join(f'{row.member} ({row.check.name})' for row in failing)}.")
    elif not sentences:
        sentences.append("No check fails.")
    failed = {row.member for row in failing}
    partly = dict.fromkeys(row.member for row in rows if row.verdict == "open" and row.member not in failed)
    if partly:
        sentences.append(f"Only partly checked, so not shown to be safe: {'; '.join(partly)}.")
    return box(rich(" ".join(sentences)), FAIL if failing else CAUTION)


def warning_boxes(hall: Hall) -> list[Html]:
    return [box(f"<b>Warning.</b> {html.escape(text)}", CAUTION) for text in hall_warnings(hall)]


def verdict_table(rows: Sequence[MemberCheck]) -> Html:
    header = ["Member", "Check", "It carries", "Utilisation", "Governed by", "Basis (EN 1993-1-1)"]
    cells: list[list[str | Html]] = []
    tints = []
    for row in rows:
        stands_out = row.verdict != "passes"
        used = Html(f"<b>{mark(row)}</b>" if stands_out else mark(row))
        cells.append(
            [row.member, row.check.name, demand(row), used, f"{row.model}: {row.case}", remarks(row)]
        )
        tints.append(VERDICT_COLOURS[row.verdict] if stands_out else "")
    return table(header, cells, tints=tints)


def checks_table(hall: Hall, rows: Sequence[MemberCheck]) -> Html:
    no_row = f"No row covers {'; '.join(WITH_NO_ROW.values())}."
    parts = [headline(rows), *warning_boxes(hall), verdict_table(rows), say(f"{no_row} {not_described()}")]
    return Html("".join(part.markup for part in parts))


def not_described() -> str:
    return f"A hall cannot describe {', '.join(NOT_DESCRIBED[:-1])} or {NOT_DESCRIBED[-1]}, so they are not checked."


def left_unchecked(rows: Sequence[MemberCheck]) -> dict[str, str]:
    """Each limit state or action that some row leaves, with the kinds of member that leave it."""
    kinds: dict[str, list[str]] = {}
    for row in rows:
        for what in row.check.unchecked:
            kinds.setdefault(what.value, []).append(row.kind)
    return {what: ", ".join(dict.fromkeys(each)) for what, each in kinds.items()}


def member_checks(hall: Hall) -> Html:
    """Every row of `models.check_hall(hall)`, under one verdict."""
    return checks_table(hall, check_hall(hall, progress_bar(hall)))


def by_model_table(rows: Sequence[MemberCheck]) -> Html:
    """For each member that several models see: its force and its utilisation by each."""

    def cell(row: MemberCheck, model: str) -> Html:
        if model not in row.by_model:
            return Html("–")
        check = row.by_model[model]
        words = _amount(check.E_d, row.unit) + (f" ({check.utilisation:.2f})" if check.R_d < inf else "")
        if check.name != row.check.name:
            words += f"<br>{rich(check.name)}"
        return Html(f"<b>{words}</b>" if model == row.model else words)

    cells: list[list[str | Html]] = [
        [f"{row.kind}: {row.check.name}", *(cell(row, model) for model in MODELS)]
        for row in rows
        if len(row.by_model) > 1 and not row.joint
    ]
    return table(["Force (utilisation)", *(model.capitalize() for model in MODELS)], cells)


def model_comparison(hall: Hall, *kinds: str) -> Html:
    """The `hall`'s forces by each model of `check_hall`, with the governing one in bold.

    `kinds` picks members, such as "roof diagonal"; with none, all are shown.
    """
    rows = check_hall(hall, progress_bar(hall))
    return by_model_table([row for row in rows if not kinds or row.kind in kinds])


def governed_by(rows: Sequence[MemberCheck], combination: str) -> list[str]:
    """The members whose strength is most used under this combination."""
    most_used: dict[str, MemberCheck] = {}
    for row in sorted(rows, key=lambda row: row.check.utilisation, reverse=True):
        if row.unit in ("kN", "kNm") and not row.joint:
            most_used.setdefault(row.kind, row)
    return [kind for kind, row in most_used.items() if row.case.combination == combination]


def combination_table(hall: Hall) -> Html:
    """For a `hall` that has a site: each combination, and the members that it governs in `check_hall`."""
    if not hall.site_loads:
        raise InputError("This hall has no site; give it one with site=Site(...)")
    rows = check_hall(hall, progress_bar(hall))
    cells = [
        (
            f"{name}: {each.factors}",
            f"{abs(each.roof_load) / u.kPa:.2f} {'up' if each.roof_load < 0 else 'down'}",
            f"{each.wind / u.kPa:.2f}",
            ", ".join(governed_by(rows, name)) or "nothing",
        )
        for name, each in hall.site_loads.combinations.items()
    ]
    return table(["Combination", "Roof [kPa]", "Wind [kPa]", "It governs"], cells)


def joint_table(end: JointedBar) -> Html:
    """Every way in which the `end` of a bar can fail in tension, weakest first."""
    rows = [(each.check.name, each.check.R_d / u.kN, each.check.basis) for each in end.failures]
    return table(["Failure", "Resistance [kN]", "Clause"], rows)


def proposal(tried: Sequence[Candidate]) -> Html:
    """The last few of the candidates that `lightest_diagonal` has `tried`, and its choice."""

    def cell(utilisation: float | None) -> str:
        if utilisation is None:
            return ""
        return "unstable" if utilisation == inf else f"{utilisation:.2f}"

    if not tried:
        return say("Every section of that family is of class 4 here.")
    best = tried[-1]
    rows = [(c.section.name, c.section.mass, cell(c.by_code), cell(c.in_space)) for c in tried[-5:]]
    grid = table(
        ["Diagonal", "Mass [kg/m]", "Utilisation, flat model", "Utilisation, all three models"], rows
    )
    if best.passes:
        text = f"The lightest {best.section.family} that passes by all three is {best.section.name}."
    else:
        text = f"No {best.section.family} in the catalogue passes."
    if best.in_space == inf:
        text += " The hall gives way whatever its roof diagonals are, so mend that first."
    return Html(grid.markup + say(text).markup)
