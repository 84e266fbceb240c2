"""Sentences, tables and boxes for a notebook or a page. All text is escaped."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from bracing_lib.published import Figure
from bracing_lib.views._canvas.style import AMBER, COMPRESSION, TENSION, number, rich
from bracing_lib.views._maths.formula import display_maths, symbol


@dataclass(frozen=True)
class Html:
    """Finished markup that a notebook displays."""

    markup: str = field(repr=False)

    def _repr_html_(self) -> str:
        return self.markup


def box(markup: str, colour: str = TENSION) -> Html:
    return Html(
        f'<div style="border-left:5px solid {colour};background:{colour}14;padding:.5em .9em;'
        f'margin:.4em 0;max-width:56em;line-height:1.45">{markup}</div>'
    )


def fold(summary: str, markup: str) -> str:
    return (
        f'<details style="margin:.35em 0"><summary style="cursor:pointer">{rich(summary)}</summary>'
        f'<div style="margin-left:1.2em">{markup}</div></details>'
    )


def say(text: str) -> Html:
    """A finding in a box. Write q_d for a subscript."""
    return box(rich(text))


def verdict(what: str, E_d: float, R_d: float, unit: str = "kN") -> Html:
    """A demand against a resistance, both in N and mm, shown in kN, kNm or kNm/m."""
    scale = {"kN": 1e3, "kNm": 1e6, "kNm/m": 1e3}.get(unit, 1.0)
    passes = E_d <= R_d
    return box(
        f"{rich(what)}: {number(E_d / scale)} {rich(unit)} / {number(R_d / scale)} {rich(unit)} = "
        f"{E_d / R_d:.2f} <b>{'≤ 1, passes ✓' if passes else '&gt; 1, fails ✗'}</b>",
        TENSION if passes else COMPRESSION,
    )


def table(
    header: Sequence[str], rows: Iterable[Sequence[str | float | Html]], digits: int = 3
) -> Html:
    """A table; numbers get `digits` significant digits."""

    def cell(value: str | float | Html, tag: str = "td") -> str:
        if isinstance(value, Html):
            text = f'<span style="white-space:nowrap">{value.markup}</span>'
        else:
            text = rich(
                str(value) if isinstance(value, str | int) else number(float(value), digits)
            )
        return f'<{tag} style="text-align:left;padding:.25em .6em">{text}</{tag}>'

    head = "".join(cell(name, "th") for name in header)
    body = "".join(f"<tr>{''.join(map(cell, row))}</tr>" for row in rows)
    return Html(
        '<div style="overflow-x:auto"><table style="font-size:1em;margin:.3em 0;table-layout:auto">'
        f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"
    )


def compare(figures: Sequence[Figure]) -> Html:
    """A source's printed figures beside ours, with the reason for each difference."""
    reasons = list(dict.fromkeys(figure.remark for figure in figures if figure.remark))
    rows = [
        (
            figure.item,
            figure.printed_text.replace("-", "−"),
            figure.computed_text.replace("-", "−"),
            figure.status + (f" ({reasons.index(figure.remark) + 1})" if figure.remark else ""),
        )
        for figure in figures
    ]
    notes = "".join(f"<li>{rich(reason)}</li>" for reason in reasons)
    grid = table(["Figure", "Printed", "Ours", "Status"], rows).markup
    return box(f"<b>The source and this workbook</b>{grid}<ol>{notes}</ol>", AMBER)


def compare_table(figures: Sequence[Figure], title: str, folded: bool = False) -> Html:
    """A printed table with our value in each cell. Items read "table, column, row"."""
    reasons = list(dict.fromkeys(figure.remark for figure in figures if figure.remark))
    cells: dict[str, dict[str, str]] = {}
    for f in figures:
        column, row = f.item.split(", ", 1)[1].rsplit(", ", 1)
        row, _, unit = row.partition(" [")
        mark = "" if f.status == "agrees" else f" ({reasons.index(f.remark) + 1})"
        text = f'{f.computed_text}<br><i style="opacity:.7">{f.printed_text}</i>{mark}'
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
        "Ours, with the <i>printed</i> value under it. A number in brackets marks a difference."
        f"{table(['', *columns], rows).markup}<ol>{notes}</ol>"
    )
    return box(fold(title, body) if folded else f"<b>{rich(title)}.</b> {body}", AMBER)


def equations(named: Mapping[str, Any] | None = None, /, **more: Any) -> Html:
    """sympy results, one under another, each after its name."""
    import sympy

    rows = []
    for name, result in {**(named or {}), **more}.items():
        left = re.sub(r"[A-Za-z]\w*", lambda word: symbol(word[0]), name)
        rows.append(f"{left} &= {sympy.latex(result)}")
    return Html(display_maths(rows))
