"""A printed figure beside the value that the library computes for it."""

import csv
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Figure:
    source: str
    item: str
    printed_text: str  # as the source gives it, with a decimal point
    computed: float | None
    status: str  # "agrees", "differs" or "not reproducible"
    remark: str

    @property
    def printed(self) -> float:
        return float(self.printed_text)

    @property
    def computed_text(self) -> str:
        if self.computed is None:
            return "–"
        decimals = len(self.printed_text.partition(".")[2])
        if decimals == 0 and abs(self.computed) < 100:
            decimals = 2
        return f"{round(self.computed, decimals) + 0.0:.{decimals}f}"


class Figures(list[Figure]):
    """The figures of one source. The status is worked out, never typed."""

    def __init__(self, source: str) -> None:
        super().__init__()
        self.source = source

    def add(
        self,
        item: str,
        printed: str,
        computed: float,
        why: str = "",
        within: float = 0.0,
        note: str = "",
    ) -> None:
        """`why` is the reason if the values differ, and `note` the remark if they agree.

        They agree within 0.1 %, one unit of the last printed decimal (half a unit of a whole
        number), or the absolute tolerance `within`, which `note` must then state.
        """
        decimals = len(printed.partition(".")[2])
        rounding = max(10.0**-decimals if decimals else 0.5, 0.001 * abs(float(printed)))
        gap = abs(computed - float(printed)) / (1 + 1e-9)
        if gap <= max(rounding, within):
            status, remark = "agrees", note
        else:
            status, remark = "differs", why
        self.append(Figure(self.source, item, printed, float(computed), status, remark))

    def unreproducible(self, item: str, printed: str, why: str, ours: float | None = None) -> None:
        """A figure whose inputs or method the source does not give."""
        ours = None if ours is None else float(ours)
        self.append(Figure(self.source, item, printed, ours, "not reproducible", why))


def printed_table(name: str) -> list[dict[str, str]]:
    """A source's table, kept as text in a CSV file beside this one."""
    with (Path(__file__).parent / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def numbered_remarks(figures: Iterable[Figure]) -> dict[str, int]:
    """Each different remark with its number as a footnote, from 1."""
    remarks = dict.fromkeys(figure.remark for figure in figures if figure.remark)
    return {remark: number for number, remark in enumerate(remarks, 1)}
