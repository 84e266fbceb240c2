"""Sentences, tables and boxes for a notebook or a page. All text is escaped."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain, repeat

from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import BAR, FAIL, PASS, number, rich

_A_NUMBER = re.compile(r"[−\d.\s%]+")


@dataclass(frozen=True)
class Html:
    """Finished markup that a notebook displays."""

    markup: str = field(repr=False)
    drawing: Drawing | None = field(default=None, repr=False)  # one that is in the markup

    def _repr_html_(self) -> str:
        return self.markup

    __html__ = _repr_html_  # so that a template does not escape it


def box(markup: str, colour: str = BAR) -> Html:
    return Html(
        f'<div class="bracing-box" style="border-left:5px solid {colour};background:{colour}14;padding:.5em .9em;'
        f'margin:.4em 0;max-width:56em;line-height:1.45">{markup}</div>'
    )


def fold(summary: str, markup: str) -> str:
    return (
        f'<details style="margin:.35em 0"><summary style="cursor:pointer">{rich(summary)}</summary>'
        f'<div style="margin-left:1.2em">{markup}</div></details>'
    )


def say(text: str) -> Html:
    """Show a `text` in a box, as a finding. Write q_d for a subscript."""
    return box(rich(text))


def verdict(what: str, E_d: float, R_d: float, unit: str = "kN") -> Html:
    """Show a demand against a resistance, with a tick or a cross.

    Args:
        what: is being checked.
        E_d: the demand, in N and mm.
        R_d: the resistance, in N and mm.
        unit: in which to show both: "kN", "kNm" or "kNm/m".
    """
    scale = {"kN": 1e3, "kNm": 1e6, "kNm/m": 1e3}.get(unit, 1.0)
    passes = E_d <= R_d
    return box(
        f"{rich(what)}: {number(E_d / scale)} {rich(unit)} / {number(R_d / scale)} {rich(unit)} = "
        f"{E_d / R_d:.2f} <b>{'≤ 1, passes ✓' if passes else '&gt; 1, fails ✗'}</b>",
        PASS if passes else FAIL,
    )


def table(
    header: Sequence[str],
    rows: Iterable[Sequence[str | float | Html]],
    digits: int = 3,
    tints: Sequence[str] = (),
) -> Html:
    """Show a table.

    Args:
        header: the columns' names.
        rows: of texts and numbers.
        digits: the significant digits of each number.
        tints: a colour, or "", for each row.
    """

    def cell(value: str | float | Html, tag: str = "td") -> str:
        if isinstance(value, Html):
            text = f'<span style="white-space:nowrap">{value.markup}</span>'
        else:
            text = rich(str(value) if isinstance(value, str | int) else number(float(value), digits))
        whole = ";white-space:nowrap" if _A_NUMBER.fullmatch(text) else ""  # a phone would break it in two
        return f'<{tag} style="text-align:left;padding:.25em .6em{whole}">{text}</{tag}>'

    head = "".join(cell(name, "th") for name in header)
    body = ""
    for row, tint in zip(rows, chain(tints, repeat(""))):
        look = f' style="background:{tint}26;border-left:5px solid {tint}"' if tint else ""
        body += f"<tr{look}>{''.join(map(cell, row))}</tr>"
    return Html(
        '<div class="bracing-table" style="overflow-x:auto">'
        '<table style="font-size:1em;margin:.3em 0;table-layout:auto">'
        f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"
    )
