"""A printed figure beside the value that the library computes for it."""

import csv
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

Inputs = Literal["printed", "inferred"]

NOT_EXPLAINED = "The gap is not explained."
TOO_SMALL = (
    "Too small to tell: the printed value is at most twice its tolerance, so a match says little "
    "about its size or sign. It is not counted as an agreement."
)


def rounding(printed: str) -> float:
    """One unit of the last printed decimal (half a unit of a whole number), or 0.1 % if more."""
    decimals = len(printed.partition(".")[2])
    return max(10.0**-decimals if decimals else 0.5, 0.001 * abs(float(printed)))


def _matches(printed: str, value: float | None, tolerance: float) -> bool:
    return value is not None and bool(abs(value - float(printed)) <= tolerance * (1 + 1e-9))


@dataclass(frozen=True)
class Figure:
    source: str
    item: str
    printed_text: str  # as the source gives it, with a decimal point
    computed: float | None
    status: str  # "agrees", "differs" or "not reproducible"
    remark: str
    tolerance: float = 0.0  # absolute, in the figure's unit
    inputs: Inputs = "inferred"  # "printed" only if the source gives all that our value needs
    too_small: bool = False  # within its tolerance, but too small for that to count
    explained: bool = False  # it differs, and the reading in its remark gives the printed value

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

    @property
    def tolerance_text(self) -> str:
        return f"{self.tolerance:.3g}"

    @property
    def within_rounding(self) -> bool:
        return _matches(self.printed_text, self.computed, rounding(self.printed_text))


class Figures(list[Figure]):
    """The figures of one source. The status is worked out, never typed.

    `inputs` holds for each figure that does not name its own.
    """

    def __init__(self, source: str, inputs: Inputs = "inferred") -> None:
        super().__init__()
        self.source, self.inputs = source, inputs

    def add(
        self,
        item: str,
        printed: str,
        computed: float,
        why: str = "",
        within: float = 0.0,
        note: str = "",
        *,
        reading: float | None = None,
        inputs: Inputs | None = None,
    ) -> None:
        """`why` is the remark if the values differ, and `note` the remark if they agree.

        The tolerance is the printed `rounding`, or the absolute `within` if that is more.
        A printed value of at most twice its tolerance cannot agree, so nor can an opposite sign.
        `why` explains a gap only if `reading`, the value that it leads to, is the printed one
        to its rounding.
        """
        tolerance = max(rounding(printed), within)
        close = _matches(printed, computed, tolerance)
        too_small = close and abs(float(printed)) <= 2 * tolerance
        explained = not close and _matches(printed, reading, rounding(printed))
        if too_small:
            status, remark = "not reproducible", TOO_SMALL
        elif close:
            status, remark = "agrees", note
        elif explained:
            status, remark = "differs", why
        elif reading is None:
            status, remark = "differs", f"{NOT_EXPLAINED} {why}".strip()
        else:
            status, remark = "differs", f"{NOT_EXPLAINED} This reading does not close it: {why}"
        self.append(
            Figure(
                self.source,
                item,
                printed,
                float(computed),
                status,
                remark,
                tolerance,
                inputs or self.inputs,
                too_small,
                explained,
            )
        )

    def unreproducible(self, item: str, printed: str, why: str, ours: float | None = None) -> None:
        """A figure whose inputs or method the source does not give, so ours are inferred."""
        ours = None if ours is None else float(ours)
        status, tolerance = "not reproducible", rounding(printed)
        self.append(Figure(self.source, item, printed, ours, status, why, tolerance, "inferred"))


def printed_table(name: str) -> list[dict[str, str]]:
    """A source's table, kept as text in a CSV file beside this one."""
    with (Path(__file__).parent / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def numbered_remarks(figures: Iterable[Figure]) -> dict[str, int]:
    """Each different remark with its number as a footnote, from 1."""
    remarks = dict.fromkeys(figure.remark for figure in figures if figure.remark)
    return {remark: number for number, remark in enumerate(remarks, 1)}
