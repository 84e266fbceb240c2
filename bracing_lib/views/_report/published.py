"""A source's printed figures beside ours, as tables."""

from collections.abc import Sequence

from bracing_lib.published import Figure
from bracing_lib.published._figure import numbered_remarks
from bracing_lib.views._canvas.style import CAUTION
from bracing_lib.views._canvas.templates import part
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
    grid = table(["Figure", "Printed", "Ours", "Tolerance", "Inputs", "Status"], rows)
    return box(part("views/_report/published.html.j2", "comparison", grid, reasons).markup, CAUTION)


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
        text = part("views/_report/published.html.j2", "cell", f, dagger, mark).markup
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
    grid = table(["", *columns], rows)
    body = part(
        "views/_report/published.html.j2",
        "printed_table",
        "" if folded else title,
        _inputs_legend(figures),
        grid,
        reasons,
    ).markup
    return box(fold(title, body) if folded else body, CAUTION)
