"""What the figures add up to. The docs page opens with it, and `bracing verify` ends with it."""

from collections import Counter
from collections.abc import Sequence
from textwrap import fill

from bracing_lib.published._figure import Figure

OUTCOMES = (
    "Agree: rounding",
    "Agree: tolerance",
    "Too small",
    "Differ: explained",
    "Differ: not explained",
    "Not reproducible",
)
# The count with 10 % stiffer beams. tests/published/test_summary.py measures it.
AGREE_WITH_STIFFER_BEAMS = 558


def outcome(figure: Figure) -> str:
    """The one of OUTCOMES that counts this figure."""
    if figure.status == "agrees":
        return "Agree: rounding" if figure.within_rounding else "Agree: tolerance"
    if figure.status == "differs":
        return "Differ: explained" if figure.explained else "Differ: not explained"
    return "Too small" if figure.too_small else "Not reproducible"


def _row(source: str, inputs: str, figures: Sequence[Figure]) -> list[str]:
    counts = Counter(map(outcome, figures))
    return [source, inputs, str(len(figures)), *(str(counts[name]) for name in OUTCOMES)]


def _table(figures: Sequence[Figure]) -> str:
    """In Markdown, padded so that it also reads as plain text."""
    by_source: dict[str, list[Figure]] = {}
    for figure in figures:
        by_source.setdefault(figure.source, []).append(figure)
    rows = [["Source", "Inputs", "Figures", *OUTCOMES]]
    for source, group in {**by_source, "All": list(figures)}.items():
        for inputs in ("printed", "inferred"):
            rows.append(_row(source, inputs, [f for f in group if f.inputs == inputs]))
    widths = [max(map(len, column)) for column in zip(*rows)]
    rows.insert(1, ["-" * (width - 1) + ("-" if i < 2 else ":") for i, width in enumerate(widths)])
    aligns = ["<", "<", *">" * (len(widths) - 2)]
    padded = [[f"{c:{a}{w}}" for c, a, w in zip(row, aligns, widths)] for row in rows]
    return "\n".join(f"| {' | '.join(row)} |" for row in padded)


def summary(figures: Sequence[Figure]) -> str:
    """The counts of all the published figures, their rules, and what they can show."""
    agreeing = sum(figure.status == "agrees" for figure in figures)
    rules = (
        "A figure agrees at its *rounding* within one unit of the last printed decimal (half a "
        "unit of a whole number) or 0.1 %. Other agreements need the wider *tolerance* that we "
        "set for their table. A figure within its tolerance is *too small* to tell if the printed "
        'value is at most twice that tolerance. Its status is then "not reproducible", so no '
        "opposite sign agrees. A difference is *explained* only if a stated reading of the source "
        "gives the printed value to its rounding."
    )
    limits = (
        "Agreement from *printed* inputs checks our calculation. *Inferred* inputs were worked "
        "back from the same printed results, so agreement from them shows only that our reading "
        "is consistent. Many figures repeat or follow from one another. The count is no measure "
        "of accuracy: with I_y and I_z of every beam in the spatial models 10 % too large, "
        f"{AGREE_WITH_STIFFER_BEAMS} figures agree, against {agreeing}."
    )
    return "\n\n".join([_table(figures), fill(rules, 100), fill(limits, 100)])
