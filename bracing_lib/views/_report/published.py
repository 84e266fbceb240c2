"""A source's printed figures beside ours, as tables."""

from collections.abc import Sequence

from bracing_lib.published import Figure
from bracing_lib.published._figure import numbered_remarks
from bracing_lib.views._canvas.style import CAUTION, rich
from bracing_lib.views._canvas.text import Html, box, fold, table


def compare(figures: Sequence[Figure]) -> Html:
    """A source's printed `figures`, from a module of `published`, beside ours, with a remark on each difference."""
    reasons = numbered_remarks(figures)
    rows = [
        (
            figure.item,
            figure.printed_text.replace("-", "−"),
            figure.computed_text.replace("-", "−"),
            f"±{figure.tolerance_text}",
            figure.inputs,
            figure.status + (f" ({reasons[figure.remark]})" if figure.remark else ""),
        )
        for figure in figures
    ]
    notes = "".join(f"<li>{rich(reason)}</li>" for reason in reasons)
    grid = table(["Figure", "Printed", "Ours", "Tolerance", "Inputs", "Status"], rows).markup
    return box(f"<b>The source and this workbook</b>{grid}<ol>{notes}</ol>", CAUTION)


def _inputs_legend(figures: Sequence[Figure]) -> str:
    kinds = {figure.inputs for figure in figures}
    if kinds == {"inferred"}:
        return "All of ours rest on inferred inputs."
    if "inferred" in kinds:
        return "† marks inferred inputs; the others are printed."
    return "All of ours come from printed inputs."


def compare_table(figures: Sequence[Figure], title: str, folded: bool = False) -> Html:
    """A printed table with our value in each cell. Items read "table, column, row".

    Args:
        figures: from a module of `published`.
        title: above the table.
        folded: it is hidden until the title is clicked.
    """
    reasons = numbered_remarks(figures)
    all_inferred = all(figure.inputs == "inferred" for figure in figures)
    cells: dict[str, dict[str, str]] = {}
    for f in figures:
        column, row = f.item.split(", ", 1)[1].rsplit(", ", 1)
        row, _, unit = row.partition(" [")
        mark = "" if f.status == "agrees" else f" ({reasons[f.remark]})"
        dagger = "†" if f.inputs == "inferred" and not all_inferred else ""
        printed = f"<i>{f.printed_text}</i> <small>±{f.tolerance_text}</small>"
        text = f'{f.computed_text}{dagger}<br><span style="opacity:.7">{printed}</span>{mark}'
        cells.setdefault(row, {})[f"{column} [{unit}" if unit else column] = text.replace("-", "−")
    columns: list[str] = []
    for filled in sorted(cells.values(), key=len, reverse=True):
        for before, column in zip(["", *filled], filled):
            if column not in columns:
                at = columns.index(before) + 1 if before else 0
                # No row orders it against the columns that this row lacks, so their names do.
                while at < len(columns) and columns[at] not in filled and columns[at] < column:
                    at += 1
                columns.insert(at, column)
    rows: list[list[str | Html]] = [
        [name, *(Html(row.get(c, "")) for c in columns)] for name, row in cells.items()
    ]
    notes = "".join(f"<li>{rich(reason)}</li>" for reason in reasons)
    body = (
        "Ours, with the <i>printed</i> value and its tolerance under it. A number in brackets marks "
        f"a figure that does not count as agreeing. {_inputs_legend(figures)}"
        f"{table(['', *columns], rows).markup}<ol>{notes}</ol>"
    )
    return box(fold(title, body) if folded else f"<b>{rich(title)}.</b> {body}", CAUTION)
