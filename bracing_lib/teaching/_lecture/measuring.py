"""About how much room text, maths and tables take on a projector, in px of a screen of 1280 × 720.

No browser is at hand when a lecture is made. Where a guess is too small, the page makes that step's type smaller.
"""

from collections.abc import Iterable
from math import ceil, inf
from typing import Any, NamedTuple

EM = 27.0
_LETTER, _LINE, _GAP = 0.455 * EM, 1.3 * EM, 0.55 * EM
_TABLE_EM = 24.0


class Size(NamedTuple):
    width: float
    height: float


def maths_size(node: Any) -> Size:
    """Of an element of MathML, in em."""
    parts = [maths_size(child) for child in node.find_all(recursive=False)]
    if not parts:
        spacing = 0.45 if node.name == "mo" and node.text not in "()," else 0.0
        return Size(0.53 * len(node.text) + spacing + (0.3 if node.name == "mspace" else 0), 1.2)
    widths, heights = zip(*parts)
    if node.name in ("mfrac", "mtable"):
        return Size(max(widths) + 0.2, sum(heights))
    if node.name in ("msub", "msup", "msubsup"):
        return Size(widths[0] + 0.72 * max(widths[1:]), heights[0] + 0.15)
    if node.name in ("msqrt", "mroot"):
        return Size(sum(widths) + 1, max(heights) + 0.3)
    return Size(sum(widths), max(heights))


def _wrapped(sizes: Iterable[Size], width: float) -> float:
    """The height of pieces that wrap like words. They cannot be broken."""
    rows, used = [0.0], 0.0
    for size in sizes:
        if size.width > width:
            return inf
        if used + size.width > width:
            rows, used = [*rows, 0.0], 0.0
        rows[-1], used = max(rows[-1], size.height), used + size.width
    return sum(rows)


def _table_height(table: Any, width: float) -> float:
    rows = [
        [len(cell.text) * 0.47 * _TABLE_EM for cell in row.find_all(["th", "td"])]
        for row in table.find_all("tr")
    ]
    wanted = [max(column) for column in zip(*rows)]
    room = width - 1.2 * _TABLE_EM * len(wanted)
    if sum(wanted) > 2 * room and width < 900:
        return inf
    shares = [each**0.8 for each in wanted]  # a browser spares the narrow columns
    given = wanted if sum(wanted) <= room else [room * share / sum(shares) for share in shares]
    lines = [max(ceil(cell / max(column, 1)) for cell, column in zip(row, given)) for row in rows]
    return sum(count * 1.25 * _TABLE_EM + 0.5 * _TABLE_EM for count in lines)


def height_of(element: Any, width: float) -> float:
    """`element` is BeautifulSoup's. The gap below it is included."""
    if table := element.find("table"):
        return _table_height(table, width) + _GAP
    if equations := element.select(".equation"):
        sizes = [[maths_size(each) for each in equation.find_all("math")] for equation in equations]
        in_px = [[Size(EM * (w + 0.3), EM * (h + 0.4)) for w, h in pieces] for pieces in sizes]
        titles = sum(height_of(each, width) for each in element.select(".calculation-title"))
        return sum(_wrapped(pieces, width) + _GAP / 2 for pieces in in_px) + titles
    is_boxed = bool(element.select("li, blockquote, .bracing-box, .lecture-option"))
    words = [Size(_LETTER * (len(word) + 1), _LINE) for word in element.text.split()]
    padding = 0.6 * EM * len(element.select(".bracing-box, .lecture-option"))
    return (
        _wrapped(words, width - 2.2 * EM * is_boxed)
        + 0.12 * EM * len(element.find_all("math"))
        + _GAP
        + padding
    )
